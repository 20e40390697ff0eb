// From a frame to what IP carries: link headers, IPv4, IPv6 and their fragments.
#pragma once

#include <optional>

#include "capture/read/packet.hpp"
#include "capture/read/pending.hpp"

namespace tcaptain::capture {

constexpr u8 protocol_udp = 17;
constexpr u8 protocol_sctp = 132;

struct Datagram {
    u8 protocol = 0;
    Bytes payload;  ///< Valid until the next packet.
    bool cut_short = false;
};

/// What follows the link header, which is empty when that is not IP. Nothing when the link type carries no IP.
std::optional<Bytes> strip_link(LinkType link, Bytes frame) noexcept;

class IpReader {
public:
    explicit IpReader(Notes& notes) : notes_(notes), pending_(max_pending, Note::lone_ip_fragment, notes) {}

    /// Nothing for a damaged packet, or a fragment that completes none. Only SCTP is reassembled.
    std::optional<Datagram> read(Bytes octets, const Packet& packet);
    void finish() { pending_.give_up_all(); }

private:
    static constexpr size_t max_pending = 512;

    struct Fragment {
        Bytes addresses;
        u32 id = 0;
        size_t offset = 0;
        bool more = false;
    };
    struct Assembly {
        std::chrono::nanoseconds started{};
        Octets octets;
        std::vector<bool> present;  ///< For each eight octets.
        size_t present_count = 0;
        size_t size = 0;  ///< 0 until the last fragment has come.
    };
    using Key = std::pair<u32, std::array<u8, 32>>;

    std::optional<Datagram> read_v4(Bytes octets, const Packet& packet);
    std::optional<Datagram> read_v6(Bytes octets, const Packet& packet);
    std::optional<Datagram> reassemble(const Fragment& fragment, const Datagram& piece, const Packet& packet);
    std::nullopt_t refuse(Note note, const Packet& packet) noexcept;

    Notes& notes_;
    Pending<Key, Assembly> pending_;
    Octets whole_;
};

}  // namespace tcaptain::capture
