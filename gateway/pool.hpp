// Chooses the back end for a new dialogue.
#pragma once

#include "gateway/exits.hpp"
#include "gateway/statistics.hpp"

namespace tcaptain::gateway {

struct Choice {
    u8 side = front;                 ///< The front when there is none,
    Drop drop = Drop::backend_down;  ///< and then why.
};

/// One for each shard.
class Pools {
public:
    Pools(const Layout& layout, Shared& shared, const Exits& exits, const Time& now)
        : layout_(layout), shared_(shared), exits_(exits), now_(now) {}

    /// The dialogue is admitted to the account of the back end that is chosen. `ssn` is the called one, and `credits`
    /// are the round robin's, one for each member of the rules.
    [[nodiscard]] Choice choose(const Rules& rules, const Route& route, const Incoming& opening, u8 ssn,
                                std::span<i64> credits) noexcept;

    void on_heard(u8 side) noexcept {
        SideState& state = shared_.sides[side];
        if (state.timeouts.load(std::memory_order_relaxed) == 0) return;
        state.timeouts.store(0, std::memory_order_relaxed);
        state.retry_at.store(0, std::memory_order_relaxed);
    }
    void on_timeout(u8 side, const Rules& rules) noexcept;

private:
    [[nodiscard]] bool is_alive(u8 side, u8 ssn) const noexcept;
    [[nodiscard]] size_t favourite(const Rules& rules, const Route& route, u64 candidates, u64 hash,
                                   std::span<i64> credits) const noexcept;

    const Layout& layout_;
    Shared& shared_;
    const Exits& exits_;
    const Time& now_;
};

}  // namespace tcaptain::gateway
