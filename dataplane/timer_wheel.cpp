#include "dataplane/timer_wheel.hpp"

#include <algorithm>

namespace tcaptain {

TimerWheel::TimerWheel(u32 handles, Time now) : entries_(size_t{first_timer} + handles) {
    for (u32 head = first_bucket; head < first_timer; ++head) entries_[head] = {head, head, 0};
    for (size_t level = 0; level < ticks_.size(); ++level) {
        ticks_[level] = static_cast<u64>(now.time_since_epoch().count()) >> tick_bits[level];
    }
}

void TimerWheel::unlink(u32 index) noexcept {
    Entry& entry = entries_[index];
    entries_[entry.previous].next = entry.next;
    entries_[entry.next].previous = entry.previous;
    entry.next = unlinked;
}

void TimerWheel::move(u32 index) noexcept {
    Entry& entry = entries_[index];
    if (entry.next != unlinked) unlink(index);
    size_t level = 0;
    while (level + 1 < ticks_.size() && entry.deadline >> tick_bits[level] >= ticks_[level] + buckets) ++level;
    // A coarse bucket is never the one being emptied, or an entry could be put back into it for ever.
    const u64 earliest = ticks_[level] + (level == 0 ? 0 : 1);
    const u32 head =
        bucket(level, std::clamp(entry.deadline >> tick_bits[level], earliest, ticks_[level] + buckets - 1));
    entry.next = head;
    entry.previous = entries_[head].previous;
    entries_[entry.previous].next = index;
    entries_[head].previous = index;
}

std::optional<u32> TimerWheel::next_expired(Time now, size_t& budget) noexcept {
    const auto time = static_cast<u64>(now.time_since_epoch().count());
    for (size_t level = 0; level < ticks_.size(); ++level) {
        // A fine bucket is emptied when its tick has ended, a coarse one when its tick begins.
        const u64 end = (time >> tick_bits[level]) + (level == 0 ? 0 : 1);
        while (ticks_[level] < end) {
            const u32 head = bucket(level, ticks_[level]);
            const u32 index = entries_[head].next;
            if (index == head) {
                ++ticks_[level];
                continue;
            }
            if (budget == 0) return std::nullopt;
            --budget;
            unlink(index);
            u64& deadline = entries_[index].deadline;
            if ((deadline & running) == 0) continue;
            if (deadline <= time) {
                deadline &= ~running;
                return index - first_timer;
            }
            move(index);
        }
    }
    return std::nullopt;
}

}  // namespace tcaptain
