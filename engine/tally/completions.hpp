// Over how long a time the journeys of one scenario completed, leaving out how long each of them lasts.
#pragma once

#include <array>

#include "codec/bytes.hpp"
#include "dataplane/time.hpp"

namespace tcaptain::engine {

/// It follows the leaders: the journeys that complete before any that started after them. A long call is overtaken,
/// and so stretches nothing. A queue at the peer holds up the leaders too.
class Completions {
public:
    /// A scenario's journeys are numbered in the order in which they start.
    void record(u64 number, Time now) noexcept {
        last_ = now;
        if (leaders_ == 0) first_ = {number, now};
        if (leaders_ > 0 && number < latest_[(leaders_ - 1) % kept].number) {
            ++overtaken_;
            return;
        }
        latest_[leaders_++ % kept] = {number, now};
    }

    void add(const Completions& other) noexcept;

    [[nodiscard]] Time first() const noexcept { return leaders_ == 0 ? never : first_.time; }
    [[nodiscard]] Time last() const noexcept { return last_; }
    /// From the first completion to where the last would be, if all journeys lasted equally long.
    [[nodiscard]] Duration span() const noexcept;

private:
    /// The very last leader is just the journey that started last, however long it is. The others are ever shorter.
    static constexpr size_t kept = 16;

    struct Completion {
        u64 number = 0;
        Time time{};
    };

    u64 leaders_ = 0;
    u64 overtaken_ = 0;
    Completion first_;
    Time last_{};
    std::array<Completion, kept> latest_{};  ///< A ring of leaders.
};

}  // namespace tcaptain::engine
