// CRC32c of an SCTP packet (RFC 9260 appendix A).
#pragma once

#include "codec/bytes.hpp"

namespace tcaptain::sctp {

constexpr size_t common_header_size = 12;

/// As if the packet's own checksum were zero. The packet holds at least its common header.
u32 checksum(Bytes packet) noexcept;

inline void set_checksum(MutableBytes packet, u32 value) noexcept { store(&packet[8], value); }

inline bool has_good_checksum(Bytes packet) noexcept {
    return packet.size() >= common_header_size && checksum(packet) == load<u32>(&packet[8]);
}

}  // namespace tcaptain::sctp
