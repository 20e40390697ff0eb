#include "loadgen/trial.hpp"

#include <fmt/core.h>

#include <cmath>

#include "codec/text/values.hpp"
#include "loadgen/silences.hpp"

namespace tcaptain::loadgen {
namespace {

using engine::Histogram;

constexpr double tolerated_overload = 0.02;
constexpr double telling_overload = 0.04;
constexpr u64 answers_to_judge_growth = 20;
constexpr int gaps_in_a_stall = 10;
constexpr u64 completions_to_judge_pace = 100;

Duration own_delay(const Trial& trial) noexcept {
    return trial.tally->behind[static_cast<size_t>(engine::Cause::generator_behind)];
}

/// Where the median would lie in nearly every repeat: three standard errors of its rank to either side.
struct MedianRange {
    explicit MedianRange(const Histogram& latency) {
        const double width = 150 / std::sqrt(double(latency.count()));
        low = latency.percentile(50 - width);
        middle = latency.percentile(50);
        high = latency.percentile(50 + width);
    }

    Duration low;
    Duration middle;
    Duration high;
};

/// Of the median latency, from the second quarter of a trial to its last.
struct Growth {
    Duration amount{};
    bool is_overload = false;
    bool is_sensitive = false;
};

Growth growth_over(const std::vector<Histogram>& quarters, Duration length) {
    if (quarters.size() < 4 || std::min(quarters[1].count(), quarters[3].count()) < answers_to_judge_growth) return {};
    const MedianRange early(quarters[1]);
    const MedianRange late(quarters[3]);
    const Duration amount = std::max(late.middle - early.middle, Duration::zero());
    const Duration scatter = (early.high - early.middle) + (late.middle - late.low);
    const Duration apart = length / 2;
    return {amount, amount > apart * tolerated_overload && amount > scatter, scatter <= apart * telling_overload};
}

// A trial that is short next to the timeout can pass while the peer's queue grows without bound. A queue before the
// first answer shows in the latency, and one at any step in the pace at which dialogues complete.
Verdict keeps_up(const Trial& trial, const Growth& growth) {
    const char* name = "keeps up";
    const Figures& figures = trial.figures;
    if (figures.generator_limited())
        return {name, fmt::format("tcaptain could not offer this rate: {}", engine::name(figures.limited_by)), false};
    const u64 completed = trial.tally->outcomes().completed;
    const double in_time = figures.completed_per_second * to_seconds(figures.offered_for);
    if (!growth.is_overload && completed >= completions_to_judge_pace &&
        in_time * (1 + telling_overload) < double(completed))
        return {name, fmt::format("only {} completed a second", text::format_count(u64(figures.completed_per_second))),
                false};
    return {name, "the median grew by " + text::format_duration(growth.amount), !growth.is_overload};
}

}  // namespace

bool was_disturbed(const Trial& trial) noexcept { return own_delay(trial) > trial.figures.offered_for / 100; }

Trial run_trial(OpeningSide& side, Recorder& recorder, const CapacitySettings& settings, double rate, Duration length,
                Duration usual_latency) {
    Plan plan = Plan::constant(rate, length);
    plan.poisson = settings.poisson;
    plan.warm_up = settings.warm_up;
    Trial trial{.rate = rate, .tally = side.make_tally()};
    recorder.take_lap();
    recorder.activity = fmt::format("trial at {} a second", text::format_count(u64(rate)));
    const Time start = side.runner().now() + 1ms;
    const Opener::Status before = side.status();
    Silences silences(start, before);
    std::vector<Histogram> quarters;
    recorder.chore = [&] {
        const Time now = side.runner().now();
        silences.look(now, side.status());
        if (quarters.size() == 4 || now < start + plan.warm_up + length * (quarters.size() + 1) / 4) return;
        const auto lap = recorder.take_lap();
        quarters.push_back(lap->latency());
        trial.tally->add(*lap);
    };
    const Duration offered_for = run_load(side, recorder, plan, start);
    recorder.chore = {};
    const auto rest = recorder.take_lap();
    if (quarters.size() == 3) quarters.push_back(rest->latency());
    trial.tally->add(*rest);

    const engine::Tally& tally = *trial.tally;
    const Histogram latency = tally.latency();
    trial.figures = figures_of(tally, offered_for, side.node().shards().size());
    trial.verdicts = judge(settings.requirements, evidence_of(tally, side.mix(), trial.figures));
    const Growth growth = growth_over(quarters, length);
    trial.is_sensitive = growth.is_sensitive;
    trial.verdicts.push_back(keeps_up(trial, growth));
    // A failure is ours, too, if the slow dialogues spent most of their time with us.
    if (!trial.passed() && was_disturbed(trial) && !trial.figures.generator_limited() &&
        tally.outcomes().not_completed() == 0 && tally.queueing.percentile(99) > latency.percentile(99) / 2) {
        trial.figures.limited_by = engine::Cause::generator_behind;
        trial.verdicts.back() = keeps_up(trial, growth);
    }
    // Nothing is heard either while we stand still ourselves, from a full peer that ignores Begins, or between the
    // answers of a very slow one.
    const Opener::Status after = side.status();
    const Histogram completed = tally.latency(&engine::Tally::OfScenario::completed_latency);
    if (completed.count() > 0) usual_latency = std::min(usual_latency, completed.min());
    const Duration stall = silences.stall(usual_latency);
    const bool was_made_up_for = after.late > before.late || completed.max() - stall / 2 > usual_latency;
    const Duration usual_gap = (side.runner().now() - start) / std::max<i64>(i64(after.heard - before.heard), 1);
    if (stall / 2 > own_delay(trial) && was_made_up_for && stall > gaps_in_a_stall * usual_gap) trial.stall = stall;
    return trial;
}  // NOLINT(clang-analyzer-cplusplus.NewDeleteLeaks): the trial owns its tally.

}  // namespace tcaptain::loadgen
