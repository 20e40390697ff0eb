// What the peer does with its transaction IDs, worked out from the shards' events in fixed memory.
#pragma once

#include <deque>

#include "loadgen/opener.hpp"

namespace tcaptain::loadgen {

struct IdFindings {
    u64 given = 0;
    u64 duplicates = 0;  ///< Given while another live dialogue had the same.
    std::optional<tcap::TransactionId> first_duplicate;
    tcap::TransactionId lowest;
    tcap::TransactionId highest;
    u64 wraps = 0;  ///< Falls from the top of the range seen to its bottom, of IDs that mostly rise.
    std::optional<Duration> shortest_reuse;
};

class PeerIds {
public:
    PeerIds(size_t shards, size_t max_open);

    RecordRing& ring(size_t shard) noexcept { return rings_[shard]; }
    /// Takes in the events up to `time`, by which every shard has sent its own.
    void catch_up(Time time);
    void apply(const IdEvent& event) noexcept;

    [[nodiscard]] IdFindings findings() const noexcept;
    /// How many different IDs are in use.
    [[nodiscard]] size_t distinct() const noexcept { return distinct_; }

private:
    /// Remembers about the last million IDs to end, which holds the ones that are reused soonest.
    struct Ended {
        u64 key;
        Time time;
    };

    /// Adds or removes one use of the ID, and returns how many others there are (more than one may count as one).
    size_t add_use(const tcap::TransactionId& id) noexcept;
    size_t remove_use(const tcap::TransactionId& id) noexcept;
    [[nodiscard]] u32* small_count(const tcap::TransactionId& id) const noexcept;
    [[nodiscard]] size_t home(u32 number) const noexcept { return scale_below(scramble(number), capacity_); }
    [[nodiscard]] size_t after(size_t place) const noexcept { return place + 1 == capacity_ ? 0 : place + 1; }
    void note_order(const tcap::TransactionId& id) noexcept;

    std::deque<RecordRing> rings_;
    std::vector<IdEvent> pending_;
    size_t capacity_;
    size_t used_ = 0;
    PageArray<u32> live_;    ///< IDs of four octets, by linear probing; 0 marks a free place.
    PageArray<u32> counts_;  ///< Shorter IDs, and the ID 0, by index.
    PageArray<Ended> ended_;
    size_t distinct_ = 0;
    u32 previous_ = 0;
    u64 rises_ = 0;
    IdFindings findings_;
};

}  // namespace tcaptain::loadgen
