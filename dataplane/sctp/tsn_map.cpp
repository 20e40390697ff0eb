#include "dataplane/sctp/tsn_map.hpp"

namespace tcaptain::sctp {

void TsnMap::reset(Tsn first_expected) noexcept {
    cumulative_ = highest_ = first_expected - 1;
    duplicate_count_ = 0;
    bits_ = {};
}

void TsnMap::add_among_gaps(Tsn tsn) noexcept {
    const auto flip = [&](Tsn which) { bits_[which % span / 64] ^= u64{1} << which % 64; };
    flip(tsn);
    if (before(highest_, tsn)) highest_ = tsn;
    while (has(cumulative_ + 1)) flip(++cumulative_);
}

Tsn TsnMap::find(Tsn tsn, bool arrived) const noexcept {
    for (; !before(highest_, tsn); tsn = (tsn | 63) + 1) {
        const u64 word = bits_[tsn % span / 64];
        const u64 wanted = (arrived ? word : ~word) >> tsn % 64;
        if (wanted == 0) continue;
        tsn += std::countr_zero(wanted);
        break;
    }
    return before(highest_, tsn) ? highest_ + 1 : tsn;
}

size_t TsnMap::write_sack(size_t window, MutableBytes room) noexcept {
    size_t size = sack_header_size;
    size_t gaps = 0;
    for (Tsn end = cumulative_ + 1; before(end, highest_) && size + 4 <= room.size(); size += 4, ++gaps) {
        const Tsn start = find(end, true);
        end = find(start, false);
        store_be32(&room[size], (start - cumulative_) << 16 | (end - 1 - cumulative_));
    }
    size_t duplicates = 0;
    for (; duplicates < duplicate_count_ && size + 4 <= room.size(); size += 4) {
        store_be32(&room[size], duplicates_[duplicates++]);
    }
    duplicate_count_ = 0;
    store_be32(room.data(), size_t{chunk_tag(ChunkType::sack)} << 16 | size);
    store_be32(&room[4], cumulative_);
    store_be32(&room[8], window);
    store_be32(&room[12], gaps << 16 | duplicates);
    return size;
}

}  // namespace tcaptain::sctp
