// Ethernet and IPv4 (RFC 791) headers.
#pragma once

#include <optional>

#include "dataplane/ip/address.hpp"

namespace tcaptain::ip {

constexpr u16 ethertype_ipv4 = 0x0800, ethertype_arp = 0x0806, ethertype_vlan = 0x8100;
constexpr u8 protocol_icmp = 1, protocol_sctp = 132;
constexpr size_t ethernet_header_size = 14;
constexpr size_t header_size = 20;

struct Frame {
    Mac destination;
    Mac source;
    u16 vlan = 0;
    u16 ethertype = 0;
    Bytes payload;
};

inline std::optional<Frame> parse_frame(Bytes octets) noexcept {
    if (octets.size() < ethernet_header_size + 4) return std::nullopt;
    const bool tagged = load_be16(&octets[12]) == ethertype_vlan;
    const size_t header = ethernet_header_size + (tagged ? 4 : 0);
    return std::optional<Frame>(std::in_place, load<Mac>(octets.data()), load<Mac>(&octets[6]),
                                static_cast<u16>(tagged ? load_be16(&octets[14]) & 0xFFF : 0),
                                load_be16(&octets[header - 2]), octets.subspan(header));
}

struct Packet {
    Address source{};
    Address destination{};
    u8 protocol = 0;
    bool fragment = false;
    Bytes header;
    Bytes payload;
};

inline std::optional<Packet> parse_packet(Bytes octets) noexcept {
    if (octets.size() < header_size || octets[0] >> 4 != 4) return std::nullopt;
    const size_t header = (octets[0] & size_t{0xF}) * 4;
    const size_t total = load_be16(&octets[2]);
    if (header < header_size || total < header || total > octets.size()) return std::nullopt;
    return Packet{.source = Address{load_be32(&octets[12])},
                  .destination = Address{load_be32(&octets[16])},
                  .protocol = octets[9],
                  .fragment = (load_be16(&octets[6]) & 0x3FFF) != 0,
                  .header = octets.first(header),
                  .payload = octets.subspan(header, total - header)};
}

/// RFC 1071, in the order in which it is stored. 0 over octets that hold a right one.
inline u16 checksum(Bytes octets) noexcept {
    u64 sum = 0;
    size_t at = 0;
    for (; at + 4 <= octets.size(); at += 4) sum += load<u32>(&octets[at]);
    for (; at < octets.size(); ++at) sum += u64{octets[at]} << 8 * (at % 2);
    while (sum >> 16 != 0) sum = (sum & 0xFFFF) + (sum >> 16);
    return static_cast<u16>(~sum);
}

}  // namespace tcaptain::ip
