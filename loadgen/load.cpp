#include "loadgen/load.hpp"

namespace tcaptain::loadgen {
namespace {

constexpr double limiting_share_of_run = 0.1;
constexpr Duration shortest_limiting_time = 50ms;  // Below this, a machine's ordinary hiccups would count.
constexpr double telling_share = 0.05;
constexpr Duration serve_drain = 2s;

// Being late matters only where it is a real part of the latency, or of the run.
bool lateness_shows(const engine::Tally& tally, Duration offered_for) {
    const engine::Histogram& queue = tally.queueing;
    if (queue.max() == Duration::zero()) return true;  // No dialogue had a due time, so it is the rate that suffered.
    const auto is_part_of = [](Duration part, Duration whole) { return part > whole * telling_share; };
    const engine::Histogram latency = tally.latency();
    return is_part_of(queue.percentile(99), offered_for) || is_part_of(queue.mean(), latency.mean()) ||
           std::ranges::any_of(std::array{50, 90, 99}, [&](double percent) {
               return is_part_of(queue.percentile(percent), latency.percentile(percent));
           });
}

}  // namespace

double rate_of(const engine::Tally::OfScenario& scenario, Duration offered_for) noexcept {
    const Duration span = std::max({offered_for, scenario.completions.span(), scenario.first_answers.span()});
    return span > Duration::zero() ? double(scenario.outcomes.completed) / to_seconds(span) : 0;
}

Figures figures_of(const engine::Tally& tally, Duration offered_for, size_t shards) {
    Figures figures{offered_for};
    for (const engine::Tally::OfScenario& scenario : tally.scenarios)
        figures.completed_per_second += rate_of(scenario, offered_for);
    const double much =
        double(shards) * std::max(limiting_share_of_run * to_seconds(offered_for), to_seconds(shortest_limiting_time));
    // A generator that spent long waiting for a window had time to spare, however busy it was in between.
    for (const engine::Cause cause :
         {engine::Cause::generator_behind, engine::Cause::sctp_window, engine::Cause::open_limit,
          engine::Cause::own_ids_exhausted, engine::Cause::own_ids_resting}) {
        if (to_seconds(tally.behind[static_cast<size_t>(cause)]) > much) figures.limited_by = cause;
    }
    if (figures.limited_by != engine::Cause::none && tally.unsent == 0 && !lateness_shows(tally, offered_for))
        figures.limited_by = engine::Cause::none;
    u64 most = 0;
    for (const engine::FailureCount& one : tally.failures) {
        if (!engine::is_ours(one.failure.cause) || one.count <= most) continue;
        figures.limited_by = one.failure.cause;
        most = one.count;
    }
    return figures;
}

Duration run_load(OpeningSide& side, Recorder& recorder, const Plan& plan, Time start) {
    Runner& runner = side.runner();
    const Controls& controls = recorder.controls;
    const std::string activity = recorder.activity;
    const Time measured_from = start + plan.warm_up;
    Time end = measured_from + plan.duration;
    if (!recorder.is_stopping()) side.each([&](Opener& opener) { opener.offer(plan, start); });
    std::optional<double> rate;
    while (side.status().offering) {
        recorder.activity = runner.now() < start           ? "waiting to start"
                            : runner.now() < measured_from ? "warming up"
                            : controls.paused              ? "paused"
                                                           : activity;
        recorder.wait();
        const auto wanted = controls.paused     ? 0.0
                            : controls.rate > 0 ? std::optional<double>(controls.rate)
                                                : std::nullopt;
        if (std::exchange(rate, wanted) != wanted) side.each([&](Opener& opener) { opener.change_rate(rate); });
        if (!recorder.is_stopping()) continue;
        end = std::min(end, runner.now());
        side.each([&](Opener& opener) { controls.stops > 1 ? opener.cancel() : opener.stop(); });
    }
    const Time last_opened = side.status().last_opened;
    side.each([](Opener& opener) { opener.cancel(); });
    drain(side, recorder);
    recorder.activity = activity;
    if (runner.now() < end || plan.count != unlimited) {  // The count came first: each dialogue takes its turn of time.
        const Duration turn = plan.window || plan.phases[0].to == 0 ? Duration() : from_seconds(1 / plan.phases[0].to);
        end = std::min(end, last_opened + turn);
    }
    return std::max(end - measured_from, Duration::zero());
}

void drain(PlayedSide& side, Recorder& recorder, Time deadline) {
    recorder.activity = "draining";
    while (side.open() > 0 && recorder.controls.stops < 2 && side.runner().now() < deadline) recorder.wait();
    side.abandon();
}

void run_serve(AnsweringSide& side, Recorder& recorder, Duration duration) {
    while (!recorder.is_stopping() && recorder.elapsed() < duration) recorder.wait();
    side.close();
    drain(side, recorder, side.runner().now() + serve_drain);
}

}  // namespace tcaptain::loadgen
