#include "dataplane/sctp/handshake.hpp"

#include <sodium.h>

#include <stdexcept>

namespace tcaptain::sctp {
namespace {

constexpr size_t fixed_size = 16;

static_assert(std::has_unique_object_representations_v<Cookie>, "padding would put stack contents on the wire");

// False when the parameters after this one are not to be read.
bool read_parameter(const Tlv& tlv, Init& init) noexcept {
    switch (tlv.tag) {
        case parameter::ipv4_address:
            if (tlv.value.size() == 4) init.offer.add(ip::Address{load_be32(tlv.value.data())});
            return true;
        case parameter::host_name: init.refusal = cause::unresolvable_address; return true;
        case parameter::cookie:
        case parameter::ipv6_address:
        case parameter::unrecognized:
        case parameter::cookie_preservative:
        case parameter::address_types: return true;
        default:
            if (reports_unknown(tlv.tag) && init.unknown_count < init.unknown_store.size()) {
                init.unknown_store[init.unknown_count++] = tlv.whole;
            }
            return skips_unknown(tlv.tag);
    }
}

}  // namespace

void Offer::add(ip::Address address) noexcept {
    const bool known = std::ranges::count(addresses(), address) != 0;
    if (!known && is_unicast(address) && address_count < address_store.size()) address_store[address_count++] = address;
}

std::optional<Init> parse_init(const Tlv& chunk, ip::Address source) noexcept {
    const u8* at = chunk.value.data();
    if (chunk.value.size() < fixed_size || load_be32(at) == 0) return std::nullopt;
    Init init{.offer = {load_be32(at), load_be32(at + 4), load_be16(at + 8), load_be16(at + 10), load_be32(at + 12)}};
    Offer& offer = init.offer;
    offer.add(source);
    if (offer.outbound_streams == 0 || offer.inbound_streams == 0 || offer.window < 1500) {
        init.refusal = cause::invalid_parameter;
    }
    const Bytes parameters = chunk.value.subspan(fixed_size);
    init.cookie = find_tlv(parameters, parameter::cookie).value_or(Bytes{});
    TlvReader reader(parameters);
    for (Tlv tlv; reader.next(tlv);) {
        if (!read_parameter(tlv, init)) return init;
    }
    if (!reader.rest().empty()) return std::nullopt;
    return init;
}

InitWriter::InitWriter(const Offer& offer) noexcept
    : octets_{}, parameters_(MutableBytes(octets_).subspan(fixed_size)) {
    store_be32(octets_.data(), offer.tag);
    store_be32(&octets_[4], offer.window);
    store_be16(&octets_[8], offer.outbound_streams);
    store_be16(&octets_[10], offer.inbound_streams);
    store_be32(&octets_[12], offer.first_tsn);
    if (offer.address_count == 1) return;  // The packet's source says it, also behind a NAT.
    for (const ip::Address address : offer.addresses())
        parameters_.add_number(parameter::ipv4_address, number(address));
}

Bytes InitWriter::bytes() const noexcept { return {octets_.data(), fixed_size + parameters_.unpadded_size()}; }

Secret::Secret(std::optional<u64> seed) {
    if (sodium_init() < 0) throw std::runtime_error("libsodium has no source of random numbers");
    if (seed) {
        store(signing_key_.data(), *seed);
        store(random_key_.data(), *seed);
    } else {
        randombytes_buf(signing_key_.data(), signing_key_.size());
        randombytes_buf(random_key_.data(), random_key_.size());
    }
}

u64 Secret::random() noexcept {
    u8 counter[sizeof drawn_];
    u8 hash[crypto_shorthash_BYTES];
    store(counter, ++drawn_);
    crypto_shorthash(hash, counter, sizeof counter, random_key_.data());
    return load<u64>(hash);
}

u32 Secret::random_tag() noexcept { return std::max<u32>(static_cast<u32>(random()), 1); }

Secret::Sealed Secret::seal(const Cookie& cookie) const noexcept {
    Sealed sealed;
    store(sealed.data(), cookie);
    crypto_generichash(&sealed[sizeof cookie], sealed.size() - sizeof cookie, sealed.data(), sizeof cookie,
                       signing_key_.data(), signing_key_.size());
    return sealed;
}

std::optional<Cookie> Secret::open(Bytes sealed) const noexcept {
    if (sealed.size() != sizeof(Sealed)) return std::nullopt;
    const auto cookie = load<Cookie>(sealed.data());
    if (sodium_memcmp(seal(cookie).data(), sealed.data(), sealed.size()) != 0) return std::nullopt;
    return cookie;
}

}  // namespace tcaptain::sctp
