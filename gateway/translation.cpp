#include "gateway/translation.hpp"

namespace tcaptain::gateway {
namespace {

// 0 when there is none. ANSI puts the subsystem first (T1.112.3 3.4).
size_t point_code_offset(Bytes address, NetworkVariant variant) noexcept {
    const bool is_ansi = variant == NetworkVariant::ansi;
    if (address.empty() || (address[0] & (is_ansi ? 2 : 1)) == 0) return 0;
    const size_t offset = is_ansi ? 1 + (address[0] & 1) : 1;
    return offset + sccp::point_code_size(variant) <= address.size() ? offset : 0;
}

}  // namespace

bool Translation::translate(sccp::PackedAddress& packed, NetworkVariant variant) const noexcept {
    sccp::Address address;
    if (parse(packed.bytes(), variant, address)) return false;
    if (title) address.title = *title;
    const digits::Digits& old = address.title.digits;
    const size_t kept = old.size - std::min(strip, old.size);
    if (prefix.size + kept > digits::Digits::capacity) return false;
    digits::Digits changed = prefix;
    std::copy_n(old.values + old.size - kept, kept, changed.values + prefix.size);
    changed.size += kept;
    address.title.digits = changed;
    if (ssn) address.ssn = ssn;
    address.route_on_ssn = route_on_ssn.value_or(address.route_on_ssn && !title) || address.title.indicator == 0;
    u8 octets[sccp::max_address_size];
    const size_t size = write(address, variant, octets);
    if (size > sccp::PackedAddress::capacity) return false;
    packed.assign({octets, size});
    return true;
}

std::optional<PointCode> point_code_of(Bytes address, NetworkVariant variant) noexcept {
    const size_t offset = point_code_offset(address, variant);
    return offset == 0 ? std::nullopt : std::optional(sccp::read_point_code(&address[offset], variant));
}

void replace_point_code(sccp::PackedAddress& address, PointCode code, NetworkVariant variant) noexcept {
    if (const size_t offset = point_code_offset(address.bytes(), variant); offset != 0)
        sccp::write_point_code(code, variant, address.octets + offset);
}

}  // namespace tcaptain::gateway
