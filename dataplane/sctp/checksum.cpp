#include "dataplane/sctp/checksum.hpp"

#include <isa-l/crc.h>
#include <nmmintrin.h>

namespace tcaptain::sctp {

// ISA-L runs three lanes at once, which takes longer to set up than a short packet takes.
constexpr size_t longest_without_lanes = 256;

// DPDK's libraries need SSE4.2 too.
[[gnu::target("sse4.2")]] u32 checksum(Bytes packet) noexcept {
    const u32 header = _mm_crc32_u32(static_cast<u32>(_mm_crc32_u64(0xFFFFFFFF, load<u64>(packet.data()))), 0);
    const Bytes chunks = packet.subspan(common_header_size);
    if (chunks.size() <= longest_without_lanes && chunks.size() % 4 == 0) {
        u64 crc = header;
        size_t at = 0;
        for (; at + 8 <= chunks.size(); at += 8) crc = _mm_crc32_u64(crc, load<u64>(&chunks[at]));
        if (at < chunks.size()) crc = _mm_crc32_u32(static_cast<u32>(crc), load<u32>(&chunks[at]));
        return ~static_cast<u32>(crc);
    }
    return ~crc32_iscsi(const_cast<u8*>(chunks.data()), static_cast<int>(chunks.size()), header);
}

}  // namespace tcaptain::sctp
