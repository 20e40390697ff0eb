#include "loadgen/capacity.hpp"

#include <fmt/core.h>

#include "codec/text/values.hpp"

namespace tcaptain::loadgen {
namespace {

using Limit = Capacity::Limit;

constexpr double lowest_rate = 1;
constexpr int max_confirmations = 6;
constexpr double tolerated_overload = 0.02;
constexpr u64 answers_to_judge_growth = 200;

class Search {
public:
    Search(OpeningSide& side, Recorder& recorder, const CapacitySettings& settings, Capacity& capacity)
        : side_(side), recorder_(recorder), settings_(settings), capacity_(capacity) {}

    void run() {
        double passing = 0;
        std::optional<double> failing;
        for (double rate = std::min(settings_.first_rate, settings_.highest_rate); rate >= lowest_rate;) {
            const auto passed = attempt(rate, settings_.trial, false);
            if (!passed) return;
            (*passed ? passing : failing.emplace()) = rate;
            if (failing ? *failing - passing <= std::max(settings_.precision * passing, 1.0) && passing > 0
                        : rate >= settings_.highest_rate)
                break;
            rate = failing ? std::floor((passing + *failing) / 2) : std::min(2 * rate, settings_.highest_rate);
        }
        // Each failure of the longer trial takes a bigger step down.
        double step = settings_.precision;
        for (int attempts = 0; attempts < max_confirmations && passing >= lowest_rate && !capacity_.confirmed;
             ++attempts) {
            const auto passed = attempt(passing, settings_.confirmation, true);
            if (!passed) return;
            capacity_.confirmed = *passed;
            passing = std::floor(passing * (1 - std::min(std::exchange(step, 2 * step), 0.5)));
        }
        const auto& above = capacity_.first_failing;
        capacity_.limit = !above                                                 ? Limit::highest_rate
                          : capacity_.trials[*above].figures.generator_limited() ? Limit::generator
                                                                                 : Limit::peer;
    }

private:
    // Nothing when the search cannot go on.
    std::optional<bool> attempt(double rate, Duration length, bool confirms) {
        Trial trial;
        // A failure that a stall of our own may explain is tried once more.
        for (int tries = 0; tries < 2 && (tries == 0 || (!trial.passed() && was_disturbed(trial))); ++tries) {
            if (!await_recovery()) return std::nullopt;
            trial = measure(rate, length);
            if (recorder_.is_stopping()) return std::nullopt;
            overloaded_ = !trial.passed();
        }
        trial.confirms = confirms;
        capacity_.trials.push_back(std::move(trial));
        conclude();
        return !overloaded_;
    }

    static bool was_disturbed(const Trial& trial) noexcept {
        return !trial.figures.generator_limited() &&
               trial.tally->behind[size_t(engine::Cause::generator_behind)] > trial.figures.offered_for / 100;
    }

    // A trial that is short next to the timeout can pass while the peer's queue grows without bound, so the median
    // latency of its last quarter is held against that of its second.
    Trial measure(double rate, Duration length) {
        Plan plan = Plan::constant(rate, length);
        plan.poisson = settings_.poisson;
        plan.warm_up = settings_.warm_up;
        Trial trial{.rate = rate, .tally = side_.make_tally()};
        recorder_.take_lap();
        recorder_.activity = fmt::format("trial at {} a second", text::format_count(u64(rate)));
        const Time start = side_.runner().now() + 1ms;
        std::vector<engine::Histogram> quarters;
        recorder_.chore = [&] {
            if (quarters.size() == 4 ||
                side_.runner().now() < start + plan.warm_up + length * (quarters.size() + 1) / 4)
                return;
            const auto lap = recorder_.take_lap();
            quarters.push_back(lap->latency());
            trial.tally->add(*lap);
        };
        const Duration offered_for = run_load(side_, recorder_, plan, start);
        recorder_.chore = {};
        const auto rest = recorder_.take_lap();
        if (quarters.size() == 3) quarters.push_back(rest->latency());
        trial.tally->add(*rest);
        trial.figures = figures_of(*trial.tally, offered_for, side_.node().shards().size());
        trial.verdicts = judge(settings_.requirements, evidence_of(*trial.tally, side_.mix(), trial.figures));
        const bool enough = quarters.size() == 4 && quarters[1].count() >= answers_to_judge_growth;
        const Duration growth =
            enough ? std::max(quarters[3].percentile(50) - quarters[1].percentile(50), Duration::zero()) : Duration();
        const Duration noise = enough ? quarters[1].percentile(50) / 4 : Duration();
        const bool grows = to_seconds(growth) > tolerated_overload * to_seconds(length) / 2 && growth > noise;
        trial.verdicts.push_back({"keeps up", "the median grew by " + text::format_duration(growth),
                                  !grows && !trial.figures.generator_limited()});
        return trial;
    }  // NOLINT(clang-analyzer-cplusplus.NewDeleteLeaks): the trial owns its tally.

    // The peer may still be working off dialogues that we have given up, so single ones are sent until one is answered.
    bool await_recovery() {
        const Plan probe = Plan::constant(1000, forever, 1);
        const Time deadline = side_.runner().now() + settings_.recovery_patience;
        while (overloaded_ && capacity_.best && !recorder_.is_stopping()) {
            recorder_.take_lap();
            recorder_.activity = "letting the peer recover";
            run_load(side_, recorder_, probe, side_.runner().now());
            overloaded_ = recorder_.take_lap()->outcomes().completed == 0;
            if (!overloaded_ || side_.runner().now() < deadline) continue;
            capacity_.limit = Limit::no_recovery;
            return false;
        }
        return !recorder_.is_stopping();
    }

    // The answer is the confirmed trial, and until then the fastest that passed below every one that failed.
    void conclude() {
        const std::vector<Trial>& trials = capacity_.trials;
        auto& best = capacity_.best;
        auto& failing = capacity_.first_failing;
        best.reset();
        for (size_t i = 0; i < trials.size(); ++i) {
            if (!trials[i].passed() && (!failing || trials[i].rate <= trials[*failing].rate)) failing = i;
        }
        for (size_t i = 0; i < trials.size(); ++i) {
            const bool below_failures = !failing || trials[i].rate < trials[*failing].rate;
            if (trials[i].passed() && below_failures && (!best || trials[i].rate >= trials[*best].rate)) best = i;
        }
        if (trials.back().confirms && trials.back().passed()) best = trials.size() - 1;
    }

    OpeningSide& side_;
    Recorder& recorder_;
    const CapacitySettings& settings_;
    Capacity& capacity_;
    bool overloaded_ = false;
};

}  // namespace

void run_capacity(OpeningSide& side, Recorder& recorder, const CapacitySettings& settings, Capacity& capacity) {
    Search(side, recorder, settings, capacity).run();
}

}  // namespace tcaptain::loadgen
