#include "loadgen/soak.hpp"

#include <fmt/core.h>

namespace tcaptain::loadgen {
namespace {

constexpr u64 refusals_at_a_ceiling = 20;  // In a row, so that a peer that drops a few is not taken to be full.
constexpr double probes_a_second = 20;
constexpr Duration settling = 100ms;

class Soaker {
public:
    Soaker(OpeningSide& side, Recorder& recorder, const SoakSettings& settings, Soak& soak)
        : side_(side),
          runner_(side.runner()),
          recorder_(recorder),
          settings_(settings),
          soak_(soak),
          ids_(side.node().shards().size(), settings.max_open) {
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
        peak_ = std::max(peak_, ids_.distinct());
        soak_.ids = ids_.findings();
        soak_.ids_unseen = status_.events_dropped;
        const auto& shards = side_.node().shards();
        soak_.own_wraps = status_.ids_issued / (shards[0]->transactions.table().share() * shards.size());
    }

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
        side_.each([&](Opener& opener) { opener.release(how, settings_.plan); });
        wait_until([&] { return status_.held == 0; });
        side_.each([](Opener& opener) { opener.withdraw(); });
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
        release(recorder_.is_stopping() && settings_.release == Release::silence ? Release::abort : settings_.release);
        if (!recorder_.is_stopping()) recover(cycle, last_heard);
        cycle.duplicate_ids = soak_.ids.duplicates - duplicates;
        if (!soak_.cycles.empty() && soak_.cycles.back().found_ceiling() && cycle.found_ceiling()) {
            Cycle& previous = soak_.cycles.back();
            previous.leaked = previous.ceiling - std::min(previous.ceiling, cycle.ceiling);
        }
        // A ceiling that dips and returns was no leak.
        if (cycle.found_ceiling()) {
            highest_ceiling_ = std::max(highest_ceiling_, cycle.ceiling);
            soak_.leaked = highest_ceiling_ - cycle.ceiling;
        }
        soak_.cycles.push_back(cycle);
    }

    Cycle fill() {
        announce("filling");
        recorder_.take_lap();
        peak_ = 0;
        const Time start = runner_.now();
        const u64 lost = status_.lost_while_held;
        size_t slots = 0;
        for (const auto& shard : side_.node().shards()) slots += shard->transactions.table().slots();
        const auto lets_go = [&] {
            return status_.lost_while_held - lost > std::max<u64>(peak_, refusals_at_a_ceiling);
        };
        Time last_growth = start;
        size_t seen = 0;
        const auto stuck = [&] {
            if (std::exchange(seen, peak_) != peak_) last_growth = runner_.now();
            return runner_.now() - last_growth > settings_.recovery_patience;
        };
        offer_until(settings_.plan, [&] {
            return stuck() || status_.refused_in_a_row >= refusals_at_a_ceiling || status_.held >= slots || lets_go();
        });

        Cycle cycle{.ceiling = soak_.ids_unseen == 0 ? peak_ : status_.held,
                    .fill = std::max(last_growth, start + Recorder::tick) - start};
        const auto lap = recorder_.take_lap();
        const auto commonest = std::ranges::max_element(lap->failures, {}, &engine::FailureCount::count);
        const engine::Cause cause =
            commonest == lap->failures.end() ? engine::Cause::link_down : commonest->failure.cause;
        if (recorder_.is_stopping()) return cycle;
        if (status_.held >= slots) {
            cycle.limit = side_.node().shards()[0]->transactions.table().is_bound_by_ids() ? Cycle::Limit::own_ids
                                                                                           : Cycle::Limit::max_open;
            return cycle;
        }
        cycle.limit = lets_go()                         ? Cycle::Limit::peer_lets_go
                      : cause == engine::Cause::timeout ? Cycle::Limit::silence
                      : cause < engine::Cause::timeout  ? Cycle::Limit::link
                                                        : Cycle::Limit::refusal;
        if (commonest != lap->failures.end())
            cycle.shown_by = name(commonest->failure, *side_.mix().scenarios[commonest->scenario], commonest->step);
        return cycle;
    }

    void recover(Cycle& cycle, Time last_heard) {
        announce("waiting for the peer to recover");
        const Time released = runner_.now();
        std::optional<Time> accepted;
        const Plan probes = Plan::constant(probes_a_second, settings_.recovery_patience);
        offer_until(probes, [&] {
            if (status_.held > 0) accepted = status_.first_held;
            return accepted.has_value();
        });
        if (!accepted && status_.held > 0) accepted = status_.first_held;
        release(settings_.release == Release::silence ? Release::abort : settings_.release);
        if (recorder_.is_stopping()) return;
        soak_.recovered = accepted.has_value();
        if (!accepted) return;
        cycle.recovery = *accepted - released;
        // The peer lets go of abandoned dialogues over as long a time as it took them on.
        const bool walked_away = settings_.release == Release::silence;
        if (walked_away && cycle.found_ceiling()) cycle.cleanup = *accepted - last_heard;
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
    size_t peak_ = 0;
    u64 highest_ceiling_ = 0;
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
