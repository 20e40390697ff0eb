// When each dialogue is due. The times do not depend on when dialogues are really sent or answered.
#pragma once

#include <limits>
#include <optional>
#include <vector>

#include "dataplane/random.hpp"
#include "dataplane/time.hpp"

namespace tcaptain::loadgen {

constexpr u64 unlimited = std::numeric_limits<u64>::max();
constexpr Duration forever = 100 * 365 * 24h;
constexpr double max_rate = 1e9;

/// A stretch over which the rate, in dialogues a second, moves evenly.
struct Phase {
    Duration length = forever;
    double from = 0;
    double to = 0;
};

struct Plan {
    std::vector<Phase> phases{Phase{}};  ///< Repeated until the end.
    bool poisson = false;
    /// With phases at `max_rate`: as fast as the peer answers, with this many dialogues waiting for a first answer.
    std::optional<size_t> window;
    Duration warm_up{};  ///< At the first rate, before the rest; its dialogues are left out of the figures.
    Duration duration = forever;
    u64 count = unlimited;

    static Plan constant(double rate, Duration duration, u64 count = unlimited) {
        return {.phases = {{forever, rate, rate}}, .duration = duration, .count = count};
    }
};

/// One of several generators that share a plan takes every `of`th dialogue.
struct Share {
    u64 index = 0;
    u64 of = 1;

    [[nodiscard]] u64 part(u64 total) const noexcept {
        return total == unlimited ? total : (total + of - 1 - index) / of;
    }
};

class Schedule {
public:
    /// Nothing is ever due.
    Schedule() = default;
    /// The plan outlives the schedule. `start` is that of the warm-up.
    Schedule(const Plan& plan, Share share, Time start, u64 seed) noexcept;

    /// `never` once there are no more.
    [[nodiscard]] Time due() const noexcept { return due_; }
    void advance() noexcept {
        if (due_ >= measured_from_ && --left_ == 0) return finish();
        step(1);
    }
    /// Passes over the dialogues that were due by `time`, and returns how many of them were to be measured.
    u64 skip(Time time) noexcept;

    /// For a run with no pace: the next dialogue is due now, and those before it never were.
    void forget_overdue(Time now) noexcept {
        if (due_ <= now) due_ = now < end_ ? now : never;
    }
    /// Likewise: one has been opened, and the next is due at the same moment.
    void count_one() noexcept {
        if (due_ >= measured_from_ && --left_ == 0) finish();
    }

    /// From `now` on, this rate in place of the plan's; nothing returns to the plan.
    void change_rate(Time now, std::optional<double> rate, bool keep_overdue) noexcept;
    void stop(Time now) noexcept;

    [[nodiscard]] Time measured_from() const noexcept { return measured_from_; }
    [[nodiscard]] Time end() const noexcept { return end_; }
    [[nodiscard]] bool is_over(Time now) const noexcept { return due_ == never && (left_ == 0 || now >= end_); }

private:
    struct Segment {
        Time start{};
        Time end{};
        double rate = 0;   ///< At its start.
        double slope = 0;  ///< Dialogues a second, per second.

        [[nodiscard]] double dialogues_until(Time time) const noexcept;
    };

    [[nodiscard]] Segment segment_at(Time time) const noexcept;
    void step(u64 dialogues) noexcept;
    void locate() noexcept;
    void finish() noexcept {
        left_ = 0;
        due_ = never;
    }

    const Plan* plan_ = nullptr;
    double stride_ = 1;
    double phase_shift_ = 0;
    Random random_{0};
    Time measured_from_{};
    Time end_{};
    u64 left_ = 0;
    std::optional<double> changed_rate_;
    Segment segment_;
    double in_segment_ = 0;  ///< How many dialogues it holds.
    double position_ = 0;    ///< How many of them come before the one that is due.
    Time due_ = never;
};

}  // namespace tcaptain::loadgen
