#include "dataplane/sctp/checksum.hpp"

#include <isa-l/crc.h>
#include <nmmintrin.h>

namespace tcaptain::sctp {

// DPDK's libraries need SSE4.2 too.
[[gnu::target("sse4.2")]] u32 checksum(Bytes packet) noexcept {
    const u32 header = _mm_crc32_u32(static_cast<u32>(_mm_crc32_u64(0xFFFFFFFF, load<u64>(packet.data()))), 0);
    const Bytes chunks = packet.subspan(common_header_size);
    return ~crc32_iscsi(const_cast<u8*>(chunks.data()), static_cast<int>(chunks.size()), header);
}

}  // namespace tcaptain::sctp
