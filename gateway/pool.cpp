#include "gateway/pool.hpp"

#include "dataplane/random.hpp"

namespace tcaptain::gateway {
namespace {

template <typename Visit>
void for_each_bit(u64 bits, const Visit& visit) noexcept {
    for (; bits != 0; bits &= bits - 1) visit(static_cast<size_t>(std::countr_zero(bits)));
}

}  // namespace

bool Pools::is_alive(u8 side, u8 ssn) const noexcept {
    const SideState& state = shared_.sides[side];
    return state.reachable.load(std::memory_order_relaxed) != 0 &&
           !state.prohibited[layout_.sides[side].called.ssn.value_or(ssn)].load(std::memory_order_relaxed) &&
           state.retry_at.load(std::memory_order_relaxed) <= now_.time_since_epoch().count();
}

size_t Pools::favourite(const Rules& rules, const Route& route, u64 candidates, u64 hash,
                        std::span<i64> credits) const noexcept {
    size_t best = std::countr_zero(candidates);
    if ((candidates & (candidates - 1)) == 0) return best;  // It is the only one.
    double lowest = std::numeric_limits<double>::infinity();
    i64 total = 0;
    for_each_bit(candidates, [&](size_t index) {
        const Route::Member& member = route.pool[index];
        // Smooth weighted round robin, which also breaks the ties of the fewest open.
        total += member.weight;
        credits[index] += member.weight;
        double cost = -double(credits[index]);
        if (route.policy == Route::Policy::fewest_open) {
            cost = double(shared_.sides[member.side].account.open()) / member.weight + cost * 1e-15;
        } else if (route.policy == Route::Policy::hash) {  // Rendezvous hashing moves only a lost back end's keys.
            cost = Random(hash ^ rules.backends[member.side].salt).exponential() / member.weight;
        }
        if (cost >= lowest) return;
        lowest = cost;
        best = index;
    });
    // The other policies ignore credit, which must not pile up meanwhile.
    credits[best] = route.policy == Route::Policy::round_robin ? credits[best] - total : 0;
    return best;
}

Choice Pools::choose(const Rules& rules, const Route& route, const Incoming& opening, u8 ssn,
                     std::span<i64> credits) noexcept {
    u64 candidates = 0;
    for (size_t index = 0; index < route.pool.size(); ++index) {
        const Route::Member& member = route.pool[index];
        if (member.weight > 0 && !rules.backends[member.side].drains && is_alive(member.side, ssn))
            candidates |= u64{1} << index;
    }
    const bool is_sticky = route.policy == Route::Policy::hash;
    const u64 hash = is_sticky ? route.hash(opening, layout_.site.variant) : 0;
    Choice choice;
    while (candidates != 0) {
        const size_t index = favourite(rules, route, candidates, hash, credits.subspan(route.first_member));
        const u8 side = route.pool[index].side;
        SideState& state = shared_.sides[side];
        // A subscriber does not move to another back end just because its own is busy.
        candidates = is_sticky ? 0 : candidates & ~(u64{1} << index);
        choice.drop = Drop::backend_slow;
        if (!exits_.is_open(side)) continue;
        const Account::Admission admission = state.account.admit(rules.backends[side].limit, now_);
        choice.drop = admission == Account::Admission::too_fast ? Drop::backend_rate : Drop::backend_open;
        if (admission != Account::Admission::admitted) continue;
        // One that is taken for dead gets a single dialogue now and then, to show that it is not.
        if (state.retry_at.load(std::memory_order_relaxed) != 0)
            state.retry_at.store((now_ + rules.retry).time_since_epoch().count(), std::memory_order_relaxed);
        return {side};
    }
    return choice;
}

void Pools::on_timeout(u8 side, const Rules& rules) noexcept {
    SideState& state = shared_.sides[side];
    if (rules.timeouts_until_dead == 0) return;
    const auto timeouts = state.timeouts.fetch_add(1, std::memory_order_relaxed) + 1;
    const bool is_dead_already = state.retry_at.load(std::memory_order_relaxed) != 0;
    if (timeouts < rules.timeouts_until_dead || is_dead_already) return;
    state.retry_at.store((now_ + rules.retry).time_since_epoch().count(), std::memory_order_relaxed);
    state.epoch.fetch_add(1, std::memory_order_relaxed);
    state.changes.fetch_add(1, std::memory_order_release);
}

}  // namespace tcaptain::gateway
