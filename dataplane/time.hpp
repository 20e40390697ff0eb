// Protocol machines are handed the time, so that tests can run them on a clock of their own.
#pragma once

#include <chrono>

namespace tcaptain {

using namespace std::chrono_literals;
using Duration = std::chrono::nanoseconds;
using Time = std::chrono::steady_clock::time_point;

constexpr Time never = Time::max();

constexpr double to_seconds(Duration duration) noexcept { return static_cast<double>(duration.count()) / 1e9; }
constexpr Duration from_seconds(double seconds) noexcept { return Duration(static_cast<Duration::rep>(seconds * 1e9)); }

/// One shard's idea of the time, which stands still between updates.
class Clock {
public:
    /// Follows `virtual_time` when given one, else the system's steady clock.
    explicit Clock(const Time* virtual_time = nullptr) noexcept : virtual_time_(virtual_time) { update(); }

    void update() noexcept { now_ = virtual_time_ != nullptr ? *virtual_time_ : std::chrono::steady_clock::now(); }
    [[nodiscard]] const Time& now() const noexcept { return now_; }

private:
    const Time* virtual_time_;
    Time now_;
};

}  // namespace tcaptain
