#include "loadgen/capacity.hpp"

#include <fmt/core.h>

#include <cmath>

#include "codec/text/values.hpp"
#include "loadgen/trial.hpp"

namespace tcaptain::loadgen {
namespace {

using SetAside = Trial::SetAside;

constexpr double lowest_rate = 1;
constexpr int max_confirmations = 6;
constexpr int most_overturned = 6;

engine::Histogram completed_latency(const Trial& trial) {
    return trial.tally->latency(&engine::Tally::OfScenario::completed_latency);
}

double share_lost(const Trial& trial) noexcept {
    const engine::Outcomes outcomes = trial.tally->outcomes();
    return double(outcomes.not_completed()) / double(std::max<u64>(outcomes.offered(), 1));
}

/// Whether it failed only for dialogues that got no answer, while the peer had no queue.
bool failed_for_losses(const Trial& trial) {
    const engine::Outcomes outcomes = trial.tally->outcomes();
    return outcomes.timed_out > 0 && outcomes.timed_out == outcomes.not_completed() &&
           std::ranges::all_of(trial.verdicts, [](const Verdict& verdict) {
               return verdict.met || verdict.requirement.find("failed") != std::string::npos ||
                      verdict.requirement.find("timed_out") != std::string::npos;
           });
}

// A member that returns false, or nothing, has found that the search cannot go on.
class Search {
public:
    Search(OpeningSide& side, Recorder& recorder, const CapacitySettings& settings, Capacity& capacity)
        : side_(side), recorder_(recorder), settings_(settings), capacity_(capacity), trials_(capacity.trials) {}

    void run() {
        if (!narrow() || !confirm()) return;
        const auto above = capacity_.first_failing;
        if (above && trials_[*above].figures.generator_limited()) {
            capacity_.limit = Capacity::Limit::generator;
            return;
        }
        if (above && capacity_.inconclusive.empty()) doubt_length(trials_[*above]);
        if (above && capacity_.inconclusive.empty() && !doubt_losses(*above)) return;
        capacity_.limit = above ? Capacity::Limit::peer : Capacity::Limit::highest_rate;
    }

private:
    // One accident sends the search down to just below the rate at which it happened. So the failure that bounds the
    // answer is repeated, and if it then passes, the search goes on upwards.
    bool narrow() {
        if (!attempt(std::min(settings_.first_rate, settings_.highest_rate), false)) return false;
        for (int overturned = 0; overturned < most_overturned;) {
            if (const std::optional<double> rate = next_rate()) {
                if (!attempt(*rate, false)) return false;
                continue;
            }
            if (!capacity_.first_failing) return true;
            const std::optional<bool> passed = repeat(*capacity_.first_failing);
            if (!passed || !*passed) return passed.has_value();
            ++overturned;
        }
        capacity_.inconclusive =
            fmt::format("{} rates failed and then passed, so the peer's results do not repeat", most_overturned);
        return true;
    }

    [[nodiscard]] std::optional<double> next_rate() const {
        const double passing = capacity_.per_second();
        if (!capacity_.first_failing) {
            if (passing >= settings_.highest_rate) return std::nullopt;
            return std::min(2 * passing, settings_.highest_rate);
        }
        const double failing = trials_[*capacity_.first_failing].rate;
        const double middle = std::floor((passing + failing) / 2);
        if (failing - passing <= settings_.precision * passing || middle <= passing || middle < lowest_rate)
            return std::nullopt;
        return middle;
    }

    // Each failure of the longer trial takes a bigger step down. After a big one, the gap is halved again.
    bool confirm() {
        double step = settings_.precision;
        std::optional<double> failing;
        double rate = capacity_.per_second();
        for (int attempts = 0; rate >= lowest_rate && (capacity_.confirmed || attempts < max_confirmations);
             ++attempts) {
            std::optional<bool> passed = attempt(rate, true);
            if (passed == false && attempts > 0) passed = repeat(trials_.size() - 1);
            if (!passed) return false;
            if (!*passed) failing = rate;
            capacity_.confirmed |= *passed;
            if (!capacity_.confirmed) {
                rate = std::floor(rate * (1 - std::min(step, 0.5)));
                step *= 2;
                continue;
            }
            const double passing = capacity_.per_second();
            if (!failing || *failing - passing <= std::max(2 * settings_.precision * passing, 2.0)) break;
            rate = std::floor((passing + *failing) / 2);
        }
        return true;
    }

    /// Whether the rate passed. A trial that a stall of either side may have spoilt is run once more.
    std::optional<bool> attempt(double rate, bool confirms) {
        for (bool is_first = true;; is_first = false) {
            if (!await_recovery()) return std::nullopt;
            trials_.push_back(run_trial(side_, recorder_, settings_, rate,
                                        confirms ? settings_.confirmation : settings_.trial, usual_latency_));
            Trial& trial = trials_.back();
            trial.confirms = confirms;
            overloaded_ = !trial.passed();
            if (const engine::Histogram latency = completed_latency(trial); latency.count() > 0)
                usual_latency_ = std::min(usual_latency_, latency.min());
            if (recorder_.is_stopping()) {
                trial.set_aside = SetAside::stopped;
                return std::nullopt;
            }
            if (is_first && overloaded_ && was_disturbed(trial)) trial.set_aside = SetAside::generator_stalled;
            if (is_first && trial.stall > Duration::zero()) trial.set_aside = SetAside::peer_stalled;
            if (!trial.counts()) continue;
            conclude();
            return trial.passed();
        }
    }

    std::optional<bool> repeat(size_t failed) {
        const std::optional<bool> passed = attempt(trials_[failed].rate, trials_[failed].confirms);
        if (passed == true) trials_[failed].set_aside = SetAside::passed_again;
        conclude();
        return passed;
    }

    // The peer may still be stalled, or working off dialogues that we have given up, so single ones are sent until one
    // completes. A peer that has never completed one has nothing to recover to.
    bool await_recovery() {
        const Plan probe = Plan::constant(1000, forever, 1);
        const Time deadline = side_.runner().now() + settings_.recovery_patience;
        recorder_.activity = "letting the peer recover";
        while (overloaded_ && (capacity_.best || usual_latency_ != forever) && !recorder_.is_stopping()) {
            recorder_.take_lap();
            run_load(side_, recorder_, probe, side_.runner().now());
            const engine::Outcomes outcomes = recorder_.take_lap()->outcomes();
            capacity_.probes += outcomes;
            overloaded_ = outcomes.completed == 0;
            if (!overloaded_ || side_.runner().now() < deadline) continue;
            capacity_.limit = Capacity::Limit::no_recovery;
            return false;
        }
        recorder_.activity = "letting our IDs rest";
        while (side_.status().ids_resting > 0 && !recorder_.is_stopping()) recorder_.wait();
        return !recorder_.is_stopping();
    }

    // The answer is the fastest confirmed trial, and until then the fastest that passed below every one that failed.
    void conclude() {
        auto& best = capacity_.best;
        auto& failing = capacity_.first_failing;
        best.reset();
        failing.reset();
        for (size_t i = 0; i < trials_.size(); ++i) {
            const Trial& trial = trials_[i];
            if (trial.counts() && !trial.passed() && (!failing || trial.rate <= trials_[*failing].rate)) failing = i;
        }
        const auto rank = [&](size_t i) { return std::pair(trials_[i].confirms, trials_[i].rate); };
        for (size_t i = 0; i < trials_.size(); ++i) {
            const Trial& trial = trials_[i];
            const bool below_failures = !failing || trial.rate < trials_[*failing].rate;
            if (trial.counts() && trial.passed() && below_failures && (!best || rank(i) >= rank(*best))) best = i;
        }
    }

    // Where the answer rests on seeing a queue grow, the trials must be long next to the scatter of the latency.
    void doubt_length(const Trial& failing) {
        if (failing.kept_up()) return;
        const Trial* slowest = &failing;
        for (const Trial& trial : trials_) {
            if (trial.counts() && trial.rate < slowest->rate) slowest = &trial;
        }
        const engine::Histogram latency = completed_latency(*slowest);
        const bool hides_growth = capacity_.confirmed && !trials_[*capacity_.best].is_sensitive;
        const bool feigns_growth = latency.percentile(90) - latency.min() > failing.figures.offered_for / 4;
        if (hides_growth || feigns_growth) {
            capacity_.inconclusive = fmt::format(
                "trials of {} are too short to tell a growing queue from this peer's usual latency; raise --trial",
                text::format_duration(settings_.trial));
        }
    }

    // A peer that loses a few dialogues at any rate passes only the trials that are small enough to be lucky. At a
    // rate a quarter higher it loses no greater a share, whereas a peer at its limit loses all the excess.
    bool doubt_losses(size_t failing) {
        const double rate = std::min(std::ceil(1.25 * trials_[failing].rate), settings_.highest_rate);
        if (!capacity_.confirmed || !failed_for_losses(trials_[failing]) || rate < 1.1 * trials_[failing].rate)
            return true;
        const engine::Outcomes passed = trials_[*capacity_.best].tally->outcomes();
        if (!attempt(rate, false)) return false;
        constexpr double beyond_luck = 12;  // No trial escapes so many losses by chance.
        const Trial& faster = trials_.back();
        if (share_lost(faster) * double(passed.offered()) < beyond_luck + 2 * double(passed.not_completed())) {
            capacity_.inconclusive =
                "the peer leaves a few dialogues unanswered at any rate, so trials pass or fail by chance; allow for "
                "that, as with --require 'failed<5%'";
        }
        return true;
    }

    OpeningSide& side_;
    Recorder& recorder_;
    const CapacitySettings& settings_;
    Capacity& capacity_;
    std::vector<Trial>& trials_;
    bool overloaded_ = false;
    Duration usual_latency_ = forever;
};

}  // namespace

void run_capacity(OpeningSide& side, Recorder& recorder, const CapacitySettings& settings, Capacity& capacity) {
    Search(side, recorder, settings, capacity).run();
}

}  // namespace tcaptain::loadgen
