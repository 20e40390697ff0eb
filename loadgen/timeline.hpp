// A run interval by interval, in bounded memory.
#pragma once

#include "engine/tally/tally.hpp"

namespace tcaptain::loadgen {

/// One interval of a run.
struct Sample {
    Duration end{};  ///< Since the start of the run.
    Duration length{};
    engine::Outcomes outcomes;
    size_t open = 0;
    u64 answers = 0;
    Duration p50{};
    Duration p90{};
    Duration p99{};
    Duration max{};

    void set_latency(const engine::Histogram& latency) noexcept;
};

/// When it is full, neighbours are joined: counts add up, and percentiles keep the worse.
class Timeline {
public:
    /// `interval` is the usual length of what is added.
    Timeline(size_t capacity, Duration interval) noexcept
        : capacity_(capacity / 2 * 2), interval_(interval), resolution_(interval) {}

    void add(const Sample& sample);

    [[nodiscard]] const std::vector<Sample>& samples() const noexcept { return samples_; }
    /// As it was added.
    [[nodiscard]] const Sample& latest() const noexcept { return latest_; }

private:
    size_t capacity_;
    Duration interval_;
    Duration resolution_;
    std::vector<Sample> samples_;
    Sample latest_;
};

struct ScenarioTimeline {
    Timeline own;
    std::vector<Timeline> steps;  ///< For each message. They hold only latency.

    /// `whole` is the run's sample of this interval.
    void add(const Sample& whole, const engine::Tally::OfScenario& interval, const engine::Outcomes& so_far);
};

/// One for each scenario of the tally. The more there are, the fewer samples each keeps.
std::vector<ScenarioTimeline> scenario_timelines(const engine::Tally& tally, Duration interval);

}  // namespace tcaptain::loadgen
