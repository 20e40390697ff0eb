#include "loadgen/timeline.hpp"

namespace tcaptain::loadgen {
namespace {

void join(Sample& first, const Sample& second) noexcept {
    first.end = second.end;
    first.length += second.length;
    first.outcomes += second.outcomes;
    first.open = std::max(first.open, second.open);
    first.answers += second.answers;
    for (const auto time : {&Sample::p50, &Sample::p90, &Sample::p99, &Sample::max})
        first.*time = std::max(first.*time, second.*time);
}

}  // namespace

void Sample::set_latency(const engine::Histogram& latency) noexcept {
    answers = latency.count();
    p50 = latency.percentile(50);
    p90 = latency.percentile(90);
    p99 = latency.percentile(99);
    max = latency.max();
}

void Timeline::add(const Sample& sample) {
    latest_ = sample;
    if (samples_.size() == capacity_) {
        for (size_t i = 0; i < capacity_ / 2; ++i) {
            samples_[i] = samples_[2 * i];
            join(samples_[i], samples_[2 * i + 1]);
        }
        samples_.resize(capacity_ / 2);
        resolution_ *= 2;
    }
    if (!samples_.empty() && samples_.back().length + interval_ / 2 < resolution_) {
        join(samples_.back(), sample);
    } else {
        samples_.push_back(sample);
    }
}

void ScenarioTimeline::add(const Sample& whole, const engine::Tally::OfScenario& interval,
                           const engine::Outcomes& so_far) {
    const u64 ended = so_far.completed + so_far.failed + so_far.timed_out;
    Sample sample{whole.end, whole.length, interval.outcomes, so_far.started - std::min(so_far.started, ended)};
    sample.set_latency(interval.latency);
    own.add(sample);
    for (size_t i = 0; i < steps.size(); ++i) {
        Sample of_step{whole.end, whole.length};
        of_step.set_latency(interval.steps[i]);
        steps[i].add(of_step);
    }
}

// The result is written anew every few seconds, so it must stay at a few megabytes however long the run and the mix.
std::vector<ScenarioTimeline> scenario_timelines(const engine::Tally& tally, Duration interval) {
    constexpr size_t samples_in_all = 16'384;
    size_t messages = 0;
    for (const engine::Tally::OfScenario& scenario : tally.scenarios) messages += scenario.steps.size();
    const auto share = [&](size_t among, size_t most) {
        return Timeline(std::clamp<size_t>(samples_in_all / std::max<size_t>(among, 1), 16, most), interval);
    };
    std::vector<ScenarioTimeline> timelines;
    timelines.reserve(tally.scenarios.size());
    for (const engine::Tally::OfScenario& scenario : tally.scenarios)
        timelines.push_back({share(tally.scenarios.size(), 4096), {scenario.steps.size(), share(messages, 128)}});
    return timelines;
}

}  // namespace tcaptain::loadgen
