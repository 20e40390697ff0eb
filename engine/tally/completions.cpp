#include "engine/tally/completions.hpp"

#include <algorithm>
#include <span>

namespace tcaptain::engine {

void Completions::add(const Completions& other) noexcept {
    if (other.leaders_ == 0) return;
    const Completion first = leaders_ > 0 && first_.time <= other.first_.time ? first_ : other.first_;
    const Time last = std::max(last_, other.last_);
    std::array<Completion, 2 * kept> store;
    auto* end = std::copy_n(latest_.begin(), std::min<u64>(leaders_, kept), store.begin());
    end = std::copy_n(other.latest_.begin(), std::min<u64>(other.leaders_, kept), end);
    const std::span<Completion> both(store.begin(), end);
    std::ranges::sort(both, {}, [](const Completion& one) { return std::pair(one.time, one.number); });
    leaders_ = 0;
    overtaken_ += other.overtaken_;
    for (const Completion& one : both) record(one.number, one.time);
    first_ = first;
    last_ = last;
}

// Each of the last leaders gives an estimate, and the shortest owes the least to the length of its own journey.
Duration Completions::span() const noexcept {
    if (leaders_ == 0) return {};
    const Completion& last = latest_[(leaders_ - 1) % kept];
    Duration shortest = last.time - first_.time;
    for (u64 back = 1; back < std::min<u64>({leaders_, overtaken_ + 1, kept}); ++back) {
        const Completion& leader = latest_[(leaders_ - 1 - back) % kept];
        if (leader.number <= first_.number) return {};  // So few leaders that no queue can have formed them
        const double share = double(leader.number - first_.number) / double(last.number - first_.number);
        shortest = from_seconds(std::min(to_seconds(shortest), to_seconds(leader.time - first_.time) / share));
    }
    return shortest;
}

}  // namespace tcaptain::engine
