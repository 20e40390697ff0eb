// A lock-free ring from every shard to every other.
#pragma once

#include <deque>

#include "dataplane/record_ring.hpp"

namespace tcaptain {

class Mailboxes {
public:
    explicit Mailboxes(size_t shards) : shards_(shards) {
        for (size_t i = 0; i < shards * (shards - 1); ++i) rings_.emplace_back(ring_size);
    }

    [[nodiscard]] size_t shards() const noexcept { return shards_; }
    RecordRing& ring(size_t from, size_t to) noexcept {
        return rings_[from * (shards_ - 1) + to - (to > from ? 1 : 0)];
    }

    /// Hands a burst of the records that wait for shard `to` to `take`. False when there were none.
    template <typename Take>
    bool drain(size_t to, const Take& take) noexcept {
        bool any = false;
        for (size_t from = 0; from < shards_; ++from) {
            if (from == to) continue;
            RecordRing& inbox = ring(from, to);
            Bytes record;
            for (size_t count = 0; count < burst && inbox.read(record); ++count) {
                take(record);
                any = true;
            }
            inbox.release();
        }
        return any;
    }

private:
    static constexpr size_t ring_size = 2 << 20;
    static constexpr size_t burst = 1024;

    size_t shards_;
    std::deque<RecordRing> rings_;
};

}  // namespace tcaptain
