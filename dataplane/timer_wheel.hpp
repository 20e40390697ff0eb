// One timer for each of a fixed number of handles, at 16 octets each.
#pragma once

#include <array>
#include <optional>

#include "dataplane/pages.hpp"
#include "dataplane/time.hpp"

namespace tcaptain {

/// A timer never fires early, and at most one tick (16 µs) late. Stopping one, or moving it later, touches no list:
/// it stays where it is and is looked at again when that bucket comes round.
class TimerWheel {
public:
    static constexpr size_t octets_per_timer = 16;

    TimerWheel(u32 handles, Time now);

    void start(u32 handle, Time deadline) noexcept {
        Entry& entry = entries_[first_timer + handle];
        const u64 wanted = static_cast<u64>(deadline.time_since_epoch().count()) | running;
        const bool stays = entry.next != unlinked && wanted >= entry.deadline;
        entry.deadline = wanted;
        if (!stays) move(first_timer + handle);
    }

    void stop(u32 handle) noexcept { entries_[first_timer + handle].deadline &= ~running; }

    [[nodiscard]] Time deadline(u32 handle) const noexcept {
        return Time(Duration(static_cast<i64>(entries_[first_timer + handle].deadline)));
    }

    void prefetch(u32 handle) const noexcept { entries_.prefetch(first_timer + handle); }

    /// A timer that has run out, now stopped. Each entry looked at takes one from `budget`.
    std::optional<u32> next_expired(Time now, size_t& budget) noexcept;

private:
    static constexpr u32 buckets = 4096;
    static constexpr std::array<int, 3> tick_bits{14, 21, 28};
    static constexpr u32 unlinked = 0;
    static constexpr u32 first_bucket = 1;
    static constexpr u32 first_timer = first_bucket + buckets * tick_bits.size();
    static constexpr u64 running = 1;  ///< The lowest bit of a deadline.

    /// The buckets are the heads of circular lists.
    struct Entry {
        u32 next;
        u32 previous;
        u64 deadline;
    };
    static_assert(sizeof(Entry) == octets_per_timer);

    static u32 bucket(size_t level, u64 tick) noexcept {
        return static_cast<u32>(first_bucket + level * buckets + tick % buckets);
    }
    void unlink(u32 index) noexcept;
    void move(u32 index) noexcept;

    PageArray<Entry> entries_;
    std::array<u64, tick_bits.size()> ticks_{};  ///< The next bucket of each level to be emptied.
};

}  // namespace tcaptain
