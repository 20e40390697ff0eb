// INIT, INIT ACK and the state cookie (RFC 9260 3.3.2, 3.3.3, 5.1.3).
#pragma once

#include <array>

#include "dataplane/sctp/wire.hpp"
#include "dataplane/site.hpp"

namespace tcaptain::sctp {

/// What one end says about itself.
struct Offer {
    u32 tag = 0;
    u32 window = 0;
    u16 outbound_streams = 0;
    u16 inbound_streams = 0;
    Tsn first_tsn = 0;
    u32 address_count = 0;
    std::array<ip::Address, LinkSettings::max_addresses> address_store{};

    [[nodiscard]] std::span<const ip::Address> addresses() const noexcept {
        return {address_store.data(), address_count};
    }
    /// Repeats, and addresses past the limit, are left out.
    void add(ip::Address address) noexcept;
};

struct Init {
    Offer offer;      ///< Its first address is the packet's source.
    u16 refusal = 0;  ///< The cause to abort with, if any.
    Bytes cookie;
    size_t unknown_count = 0;
    std::array<Bytes, 8> unknown_store;

    /// Whole parameters that the sender wants reported.
    [[nodiscard]] std::span<const Bytes> unknown() const noexcept { return {unknown_store.data(), unknown_count}; }
};

/// Nothing when the chunk is to be discarded silently.
std::optional<Init> parse_init(const Tlv& chunk, ip::Address source) noexcept;

/// The value of an INIT or INIT ACK.
class InitWriter {
public:
    explicit InitWriter(const Offer& offer) noexcept;

    void add(u16 parameter, Bytes value) noexcept { parameters_.add(parameter, value); }
    [[nodiscard]] Bytes bytes() const noexcept;

private:
    std::array<u8, 512> octets_;  ///< Fits the smallest MTU.
    TlvWriter parameters_;
};

/// All that is needed to make an association, kept by the peer instead of by us.
struct Cookie {
    Offer ours;
    Offer theirs;
    u64 tie = 0;  ///< The tie-tags of the association that was there when the INIT came (5.2.2).
    Time expires{};
    u32 link = 0;
    u32 peer_port = 0;
};

/// The source of unguessable tags and of cookie signatures.
class Secret {
public:
    using Sealed = std::array<u8, sizeof(Cookie) + 16>;

    /// Repeatable when given a seed, for simulations.
    explicit Secret(std::optional<u64> seed);

    u64 random() noexcept;
    u32 random_tag() noexcept;

    [[nodiscard]] Sealed seal(const Cookie& cookie) const noexcept;
    [[nodiscard]] std::optional<Cookie> open(Bytes sealed) const noexcept;

private:
    std::array<u8, 32> signing_key_{};
    std::array<u8, 16> random_key_{};
    u64 drawn_ = 0;
};

}  // namespace tcaptain::sctp
