#include "loadgen/soak.hpp"

#include <fmt/core.h>

#include "codec/text/values.hpp"
#include "loadgen/silences.hpp"

namespace tcaptain::loadgen {
namespace {

constexpr u64 refusals_at_a_ceiling = 20;  // In a row, so that a peer that drops a few is not taken to be full.
constexpr double probes_a_second = 20;
constexpr Duration settling = 100ms;
constexpr int most_rounds = 12;
constexpr u64 swapped_at_a_time = 10;
constexpr u64 most_swapped = 30;
constexpr double swaps_a_second = 200;
constexpr Duration quiet_after_late_answers = 250ms;
constexpr Duration second_thoughts = 2s;

using Limit = Cycle::Limit;

const engine::FailureCount* commonest_failure(const engine::Tally& tally) {
    const auto found = std::ranges::max_element(tally.failures, {}, &engine::FailureCount::count);
    return found == tally.failures.end() ? nullptr : &*found;
}

double fastest_rate(const Plan& plan) noexcept {
    double fastest = 0;
    for (const Phase& phase : plan.phases) fastest = std::max({fastest, phase.from, phase.to});
    return fastest;
}

class Soaker {
public:
    Soaker(OpeningSide& side, Recorder& recorder, const SoakSettings& settings, Soak& soak)
        : side_(side),
          runner_(side.runner()),
          recorder_(recorder),
          settings_(settings),
          soak_(soak),
          ids_(side.node().shards().size(), settings.max_open),
          pace_(settings.plan) {
        for (const auto& shard : side_.node().shards()) slots_ += shard->transactions.table().slots();
        side_.each([&](Opener& opener) { opener.watch(&ids_.ring(opener.shard().index)); });
        recorder_.chore = [this] { follow_ids(); };
    }
    Soaker(const Soaker&) = delete;
    Soaker& operator=(const Soaker&) = delete;

    ~Soaker() {
        recorder_.chore = {};
        side_.each([](Opener& opener) {
            opener.cancel();
            opener.watch(nullptr);
        });
    }

    void churn() {
        soak_.offered_for = run_load(side_, recorder_, settings_.plan, runner_.now());
        follow_ids();
    }

    void cycle() {
        side_.each([&](Opener& opener) { opener.hold(settings_.keep_alive); });
        while (soak_.cycles.size() < settings_.cycles && recorder_.elapsed() < settings_.duration && soak_.recovered &&
               !recorder_.is_stopping()) {
            run_cycle();
        }
        drain(side_, recorder_);
    }

private:
    void follow_ids() {
        const Time time = runner_.now();
        status_ = side_.status();
        ids_.catch_up(time);
        if (in_use() > peak_) last_growth_ = time;
        peak_ = std::max(peak_, in_use());
        if (silences_) silences_->look(time, status_);
        soak_.ids = ids_.findings();
        soak_.ids_unseen = status_.events_dropped;
        const auto& shards = side_.node().shards();
        soak_.own_wraps = status_.ids_issued / (shards[0]->transactions.table().share() * shards.size());
    }

    /// How many of the peer's IDs our dialogues have.
    [[nodiscard]] u64 in_use() const noexcept { return status_.events_dropped == 0 ? ids_.distinct() : status_.held; }

    void announce(std::string_view what) {
        recorder_.activity = fmt::format("cycle {}: {}", soak_.cycles.size() + 1, what);
    }

    template <typename Done>
    void wait_until(const Done& done) {
        for (follow_ids(); recorder_.controls.stops < 2 && !done();) recorder_.wait();
    }

    void wait_for(Duration duration) {
        const Time end = runner_.now() + duration;
        wait_until([&] { return runner_.now() >= end || recorder_.is_stopping(); });
    }

    // Offers dialogues until `enough`, then waits until each of them is held or has failed.
    template <typename Enough>
    void offer_until(const Plan& plan, const Enough& enough) {
        side_.each([&](Opener& opener) { opener.offer(plan, opener.shard().clock.now()); });
        wait_until([&] { return !status_.offering || recorder_.is_stopping() || enough(); });
        side_.each([](Opener& opener) { opener.withdraw(); });
        wait_until([&] { return side_.open() == status_.held; });
        follow_ids();
    }

    void release(Release how) {
        side_.each([&](Opener& opener) { opener.release(how, pace_); });
        wait_until([&] { return status_.held == 0; });
        side_.each([](Opener& opener) { opener.withdraw(); });
    }

    [[nodiscard]] Release spoken_release() const noexcept {
        return settings_.release == Release::silence ? Release::abort : settings_.release;
    }

    void run_cycle() {
        const Time start = runner_.now();
        const u64 duplicates = soak_.ids.duplicates;
        const u64 lost = status_.lost_while_held;
        Cycle cycle = fill();
        announce("holding");
        wait_for(settings_.hold);
        cycle.dropped_by_peer = status_.lost_while_held - lost;
        announce("releasing");
        const Time last_heard =
            settings_.keep_alive == Duration::zero() ? start : std::max(start, runner_.now() - settings_.keep_alive);
        release(recorder_.is_stopping() ? spoken_release() : settings_.release);
        if (!recorder_.is_stopping()) recover(cycle, last_heard);
        cycle.duplicate_ids = soak_.ids.duplicates - duplicates;
        if (!soak_.cycles.empty() && soak_.cycles.back().found_ceiling() && cycle.found_ceiling()) {
            Cycle& previous = soak_.cycles.back();
            previous.leaked = previous.ceiling - std::min(previous.ceiling, cycle.ceiling);
        }
        // A ceiling that dips and returns was no leak.
        if (cycle.found_ceiling()) {
            soak_.ceiling = std::max(soak_.ceiling.value_or(0), cycle.ceiling);
            soak_.leaked = *soak_.ceiling - cycle.ceiling;
        }
        soak_.cycles.push_back(cycle);
        // Two ceilings, of which one is the last, answer the question whatever happened in other cycles.
        if (cycle.limit == Limit::inconclusive) soak_.inconclusive = cycle.doubt;
        if (cycle.found_ceiling() && std::ranges::count_if(soak_.cycles, &Cycle::found_ceiling) > 1)
            soak_.inconclusive.clear();
    }

    // A round ends when the peer takes no more. It may be full, stalled or outrun, and only in the first case is the
    // fill over.
    Cycle fill() {
        const Time start = runner_.now();
        peak_ = 0;
        lost_before_ = status_.lost_while_held;
        duplicates_before_ = soak_.ids.duplicates;
        Cycle cycle;
        for (int rounds = 1;; ++rounds) {
            Round round = fill_round();
            cycle.ceiling = peak_;
            cycle.fill = std::max(last_growth_ - start, Recorder::tick);
            std::optional<Limit> limit = round.limit;
            if (!limit) limit = test_ceiling(round, cycle);
            if (!limit && rounds == most_rounds) {
                cycle.doubt = fmt::format("{} times the peer took no more dialogues, and then had room again", rounds);
                limit = Limit::inconclusive;
            }
            if (limit) {
                cycle.limit = *limit;
                break;
            }
            if (round.stalled) ++cycle.stalls;
            if (!round.stalled) slow_down(round);
        }
        // The peer then has dialogues that we know nothing of, and keeps them through later cycles.
        if (cycle.found_ceiling() && status_.answered_twice + status_.lost_while_held > 0 &&
            side_.counters().tcap_ids_reused_unanswered > 0) {
            cycle.limit = Limit::inconclusive;
            cycle.doubt =
                "late answers seem to have reached the next owners of their IDs; widen --tid-range or raise --tid-rest";
        }
        if (fastest_rate(pace_) < fastest_rate(settings_.plan)) cycle.slowed_to = fastest_rate(pace_);
        return cycle;
    }

    struct Round {
        std::optional<Limit> limit;  ///< One that is not the peer's ceiling.
        double taken_a_second = 0;
        bool timed_out = false;  ///< The peer may still have dialogues that we have given up.
        bool stalled = false;
    };

    Round fill_round() {
        announce("filling");
        recorder_.take_lap();
        const Time start = runner_.now();
        const u64 before = in_use();
        last_growth_ = start;
        silences_.emplace(start, status_);
        offer_until(pace_, [&] {
            return status_.refused_in_a_row >= refusals_at_a_ceiling || other_limit() ||
                   runner_.now() - last_growth_ > settings_.recovery_patience;
        });
        const auto lap = recorder_.take_lap();
        const engine::Outcomes outcomes = lap->outcomes();
        Round round{.limit = other_limit(), .timed_out = outcomes.timed_out > 0};
        if (peak_ >= before + refusals_at_a_ceiling)
            round.taken_a_second = double(peak_ - before) / to_seconds(std::max(last_growth_ - start, Recorder::tick));
        // A journey with several legs needs more than its one slot.
        const engine::FailureCount* commonest = commonest_failure(*lap);
        if (!round.limit && outcomes.failed + outcomes.timed_out == 0 && commonest != nullptr) {
            if (commonest->failure.cause == engine::Cause::own_ids_exhausted) round.limit = Limit::own_ids;
            if (commonest->failure.cause == engine::Cause::open_limit) round.limit = Limit::max_open;
        }
        if (!round.limit && round.timed_out) await_quiet(runner_.now() + settings_.recovery_patience);
        round.stalled = silences_->stall({}) >= side_.timeout() / 2;
        silences_.reset();
        return round;
    }

    [[nodiscard]] std::optional<Limit> other_limit() const {
        if (recorder_.is_stopping()) return Limit::stopped;
        if (status_.held >= slots_)
            return side_.node().shards()[0]->transactions.table().is_bound_by_ids() ? Limit::own_ids : Limit::max_open;
        if (status_.lost_while_held - lost_before_ > std::max(peak_, refusals_at_a_ceiling)) return Limit::peer_lets_go;
        return std::nullopt;
    }

    // Each late answer draws an abort, which frees an ID at the peer.
    void await_quiet(Time deadline) {
        u64 late = status_.late;
        Time last_late = runner_.now();
        wait_until([&] {
            if (std::exchange(late, status_.late) != status_.late) last_late = runner_.now();
            return runner_.now() >= std::min(last_late + quiet_after_late_answers, deadline) || recorder_.is_stopping();
        });
    }

    void slow_down(const Round& round) {
        constexpr double margin = 0.8;
        double rate = fastest_rate(pace_) / 2;
        if (round.taken_a_second > 0) rate = std::min(rate, margin * round.taken_a_second);
        if (pace_.window && round.taken_a_second == 0) rate = swaps_a_second;
        pace_ = Plan::constant(std::max(std::floor(rate), 1.0), forever);
    }

    struct Swap {
        std::unique_ptr<engine::Tally> lap;
        u64 released = 0;
        bool took_some = false;
        bool answered_late = false;
    };

    // Gives a few IDs back, and slowly offers more dialogues than that.
    Swap swap(u64 ceiling, Time deadline) {
        Swap outcome;
        const double rate = std::min(swaps_a_second, fastest_rate(pace_));
        const u64 shards = side_.node().shards().size();
        const u64 held = status_.held;
        if (ceiling < held + most_swapped) {
            const Plan few = Plan::constant(fastest_rate(pace_), forever, std::max(swapped_at_a_time, shards));
            side_.each([&](Opener& opener) { opener.release(spoken_release(), few); });
            wait_until([&] { return !status_.offering || runner_.now() >= deadline || recorder_.is_stopping(); });
            side_.each([](Opener& opener) { opener.withdraw(); });
            outcome.released = held - status_.held;
        }
        const u64 count = ceiling - std::min(ceiling, in_use()) + refusals_at_a_ceiling * shards;
        wait_until([&] {
            return status_.ids_resting == 0 || status_.held + status_.ids_resting + count <= slots_ ||
                   runner_.now() >= deadline || recorder_.is_stopping();
        });
        recorder_.take_lap();
        const u64 late = status_.late;
        offer_until(Plan::constant(rate, forever, count), [] { return false; });
        outcome.lap = recorder_.take_lap();
        outcome.took_some = status_.first_held != never;
        outcome.answered_late = status_.late != late;
        return outcome;
    }

    // A full peer takes as many dialogues as it is given back, and no more. One that is stalled takes none, and one
    // that was outrun takes them all. Returns nothing when the peer has room.
    std::optional<Limit> test_ceiling(Round& round, Cycle& cycle) {
        announce("testing the ceiling");
        const Time start = runner_.now();
        const Time deadline = start + settings_.recovery_patience;
        bool only_refused = !round.timed_out;
        u64 released = 0;
        for (int agreeing = 0;;) {
            const Swap one = swap(cycle.ceiling, deadline);
            if (const auto limit = other_limit()) {
                cycle.ceiling = peak_;
                return limit;
            }
            // Releasing one of two dialogues that share an ID frees it at the peer, while we still count it.
            released += one.released;
            if (peak_ > cycle.ceiling + std::min(released, soak_.ids.duplicates - duplicates_before_)) return {};

            const engine::FailureCount* commonest = commonest_failure(*one.lap);
            const engine::Cause cause = commonest != nullptr ? commonest->failure.cause : engine::Cause::none;
            if (commonest != nullptr)
                cycle.shown_by = name(commonest->failure, *side_.mix().scenarios[commonest->scenario], commonest->step);
            if (cause > engine::Cause::sctp_window && cause < engine::Cause::timeout) return Limit::link;
            const bool is_clear = commonest != nullptr && one.lap->unsent == 0 && !one.answered_late;
            only_refused &= is_clear && one.lap->outcomes().timed_out == 0;
            agreeing = is_clear && one.took_some ? agreeing + 1 : 0;
            round.stalled |= !one.took_some && !only_refused;
            // A peer may keep an ID out of use for a while. If it has answered every Begin, its word is taken.
            if (agreeing == 2 || (only_refused && agreeing == 0 && runner_.now() - start >= second_thoughts))
                return cause == engine::Cause::timeout ? Limit::silence : Limit::refusal;
            if (agreeing == 0 && runner_.now() >= deadline && !only_refused) {
                cycle.doubt = doubt_after(one);
                return Limit::inconclusive;
            }
            if (one.answered_late) await_quiet(deadline);
            // What looks like a leak may be IDs that the peer is slow to free.
            if (agreeing == 1 && cycle.ceiling < soak_.ceiling.value_or(0)) wait_for(second_thoughts);
        }
    }

    [[nodiscard]] std::string doubt_after(const Swap& last) const {
        if (last.answered_late)
            return fmt::format("the peer answers after the timeout of {}, even at a slow pace; raise --timeout",
                               text::format_duration(side_.timeout()));
        if (last.lap->unsent > 0) {
            const auto is_own = [](const engine::FailureCount& one) { return engine::is_ours(one.failure.cause); };
            return std::ranges::any_of(last.lap->failures, is_own)
                       ? "too few of our own IDs were free to test the ceiling; widen --tid-range or raise --max-open"
                       : "the peer stopped taking messages from the association";
        }
        return fmt::format("for {} the peer accepted no dialogue{}, so it may be stalled and not full",
                           text::format_duration(settings_.recovery_patience),
                           peak_ > 0 ? ", even after some were released" : "");
    }

    void recover(Cycle& cycle, Time last_heard) {
        announce("waiting for the peer to recover");
        const Time released = runner_.now();
        recorder_.take_lap();
        std::optional<Time> accepted;
        const Plan probes = Plan::constant(probes_a_second, settings_.recovery_patience);
        offer_until(probes, [&] {
            if (status_.held > 0) accepted = status_.first_held;
            return accepted.has_value();
        });
        if (!accepted && status_.held > 0) accepted = status_.first_held;
        release(spoken_release());
        if (recorder_.is_stopping()) return;
        soak_.recovered = accepted.has_value();
        if (!accepted) return;
        cycle.recovery = *accepted - released;
        // The peer lets go of abandoned dialogues over as long a time as it took them on.
        const bool walked_away = settings_.release == Release::silence;
        const bool kept_asking = recorder_.take_lap()->unsent == 0;
        if (walked_away && cycle.found_ceiling() && kept_asking) cycle.cleanup = *accepted - last_heard;
        if (soak_.cycles.size() + 1 < settings_.cycles)
            wait_for(settling + (walked_away ? released - last_heard : Duration()));
    }

    OpeningSide& side_;
    Runner& runner_;
    Recorder& recorder_;
    const SoakSettings& settings_;
    Soak& soak_;
    PeerIds ids_;
    Opener::Status status_;
    size_t slots_ = 0;
    Plan pace_;  ///< The planned one, until the peer proves slower.

    // Of the fill in hand
    u64 peak_ = 0;
    Time last_growth_{};
    u64 lost_before_ = 0;
    u64 duplicates_before_ = 0;
    std::optional<Silences> silences_;
};

}  // namespace

bool reveals_peer_id(const engine::Scenario& scenario) noexcept {
    return std::ranges::any_of(scenario.messages, [](const engine::WrittenMessage& message) {
        return message.sender == engine::Side::answering && message.leg == 0 &&
               message.type == tcap::MessageType::continue_;
    });
}

void run_soak(OpeningSide& side, Recorder& recorder, const SoakSettings& settings, Soak& soak, Time start) {
    Soaker soaker(side, recorder, settings, soak);
    if (const Time now = side.runner().now(); now < start) side.runner().wait(start - now);
    settings.steady ? soaker.churn() : soaker.cycle();
}

}  // namespace tcaptain::loadgen
