// Overload control for one back end or client, shared by the shards.
#pragma once

#include <atomic>
#include <limits>

#include "codec/bytes.hpp"
#include "dataplane/time.hpp"

namespace tcaptain::gateway {

struct Limit {
    Duration interval{};  ///< Between new dialogues; 0 for no limit.
    Duration burst{};     ///< How far ahead of that pace they may run.
    i64 open = std::numeric_limits<i64>::max();
};

class alignas(64) Account {
public:
    enum class Admission : u8 { admitted, too_fast, too_many };

    /// An admitted dialogue counts as open until `close` or `take_back`.
    [[nodiscard]] Admission admit(const Limit& limit, Time now) noexcept {
        if (add_open(1) >= limit.open) return refuse(Admission::too_many);
        if (limit.interval == Duration::zero()) return Admission::admitted;
        // The generic cell rate algorithm (I.371).
        const i64 present = now.time_since_epoch().count();
        i64 due = due_.load(relaxed);
        do {
            if (due - limit.burst.count() > present) return refuse(Admission::too_fast);
        } while (!due_.compare_exchange_weak(due, std::max(due, present) + limit.interval.count(), relaxed));
        return Admission::admitted;
    }

    /// Only one thread will ever admit and close, which then need no locked instruction.
    void keep_to_one_shard() noexcept { is_shared_ = false; }

    void close() noexcept { add_open(-1); }
    /// For a dialogue that was admitted here but shed elsewhere.
    void take_back(const Limit& limit) noexcept {
        close();
        due_.fetch_sub(limit.interval.count(), relaxed);
    }
    /// After a change of the limit, whose old pace may have run far ahead.
    void forget_pace() noexcept { due_.store(0, relaxed); }

    [[nodiscard]] i64 open() const noexcept { return open_.load(relaxed); }

private:
    static constexpr auto relaxed = std::memory_order_relaxed;

    i64 add_open(i64 change) noexcept {
        if (is_shared_) return open_.fetch_add(change, relaxed);
        const i64 before = open();
        open_.store(before + change, relaxed);
        return before;
    }

    Admission refuse(Admission admission) noexcept {
        close();
        return admission;
    }

    std::atomic<i64> open_ = 0;
    std::atomic<i64> due_ = 0;
    bool is_shared_ = true;
};

}  // namespace tcaptain::gateway
