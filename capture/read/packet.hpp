// One frame of a capture.
#pragma once

#include <chrono>

#include "codec/bytes.hpp"

namespace tcaptain::capture {

/// The LINKTYPE values of pcap and pcapng.
enum class LinkType : u16 {
    null = 0,
    ethernet = 1,
    raw_ip_old = 12,
    raw_ip = 101,
    loop = 108,
    linux_cooked = 113,
    mtp2_with_header = 139,
    mtp2 = 140,
    mtp3 = 141,
    sccp = 142,
    ipv4 = 228,
    ipv6 = 229,
    linux_cooked_v2 = 276,
};

struct Packet {
    u64 frame = 1;                    ///< Counted from 1, as Wireshark does.
    std::chrono::nanoseconds time{};  ///< Since 1970.
    LinkType link = LinkType::ethernet;
    Bytes octets;
};

}  // namespace tcaptain::capture
