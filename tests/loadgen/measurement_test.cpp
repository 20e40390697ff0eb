// load, capacity and soak in virtual time, against emulated peers whose truth is known.
#include <gtest/gtest.h>

#include "loadgen/capacity.hpp"
#include "loadgen/soak.hpp"
#include "tests/simulation/lab.hpp"

namespace tcaptain::test {
namespace {

using namespace engine;
using namespace loadgen;

class Measurement : public testing::Test {
protected:
    void start(const std::string& scenario, const std::string& emulation, const std::string& client = "",
               const std::string& server = "") {
        lab.simulation.faults("lab").delay = 10us;
        lab.start_server({scenario}, server_site + server, emulation);
        lab.start_client({scenario}, client_site + client);
        await_link(*lab.client, lab.controls, 10s);
    }

    Capacity capacity(const std::string& emulation, const std::vector<std::string>& rules,
                      CapacitySettings settings = {.trial = 2s, .confirmation = 6s}) {
        start("sri-sm", emulation);
        for (const std::string& rule : rules) settings.requirements.push_back(parse_requirement(rule));
        settings.requirements = with_default(settings.requirements);
        Capacity found;
        run_capacity(*lab.client, *lab.recorder, settings, found);
        return found;
    }

    Soak soak(const std::string& emulation, SoakSettings settings = {}, const std::string& client = "",
              const std::string& server = "") {
        settings.max_open = lab.settings.max_open;
        start("camel-call", emulation, client, server);
        Soak found;
        run_soak(*lab.client, *lab.recorder, settings, found);
        const Outcomes outcomes = (lab.recorder->flush(), lab.recorder->total().outcomes());
        EXPECT_EQ(outcomes.started, outcomes.completed + outcomes.failed + outcomes.timed_out);
        return found;
    }

    static double milliseconds(Duration time) { return to_seconds(time) * 1000; }

    void SetUp() override { lab.settings.max_open = 100'000; }

    Lab lab;
};

using Load = Measurement;
using CapacitySearch = Measurement;
using Soaking = Measurement;

TEST_F(Load, MeasuresAKnownDelay) {
    start("camel-call", "delay=5ms");
    const Tally& tally = lab.load(Plan::constant(1000, 2s));
    EXPECT_NEAR(milliseconds(tally.latency().percentile(50)), 5, 0.1);
    EXPECT_NEAR(milliseconds(tally.scenarios[0].steps[4].percentile(50)), 5, 0.1);
    EXPECT_LT(tally.queueing.max(), 20us);
    EXPECT_NEAR(lab.figures().completed_per_second, 1000, 1);
    EXPECT_FALSE(lab.figures().generator_limited());
}

// A fifth of the dialogues are due during the stall, and wait from a second down to nothing.
TEST_F(Load, AStalledPeerCannotHide) {
    start("sri-sm", "stall=1s@2s");
    const Tally& tally = lab.load(Plan::constant(1000, 5s));
    EXPECT_EQ(tally.outcomes().completed, 5000U);
    EXPECT_NEAR(milliseconds(tally.latency().percentile(90)), 500, 5);
    EXPECT_LT(tally.latency().percentile(79), 1ms);
}

TEST_F(Load, AShutWindowCannotHideAndIsShownAsOurQueue) {
    start("sri-sm", "");
    lab.simulation.after(2s, [&] { lab.simulation.faults("lab").cut = true; });
    lab.simulation.after(2600ms, [&] { lab.simulation.faults("lab").cut = false; });
    const Tally& tally = lab.load(Plan::constant(10'000, 5s));
    EXPECT_EQ(tally.outcomes().completed, 50'000U);
    // Retransmission at 250 and 750 ms ends it.
    EXPECT_NEAR(milliseconds(tally.latency().percentile(90)), 250, 20);
    EXPECT_NEAR(milliseconds(tally.queueing.percentile(90)), 250, 20);
    EXPECT_EQ(lab.figures().limited_by, Cause::sctp_window);
}

TEST_F(Load, TimedOutDialoguesStayInThePercentiles) {
    start("sri-sm", "drop=10%");
    const Tally& tally = lab.load(10'000);
    EXPECT_NEAR(double(tally.outcomes().timed_out), 1000, 100);
    EXPECT_EQ(tally.latency().count(), 10'000U);
    EXPECT_GE(tally.latency().percentile(95), 5s);
}

TEST_F(Load, RunningOutOfOurOwnIdsIsReportedAsOurs) {
    start("sri-sm", "delay=100ms", "tid_range: 1-10");
    const Outcomes outcomes = lab.load(Plan::constant(1000, 2s)).outcomes();
    EXPECT_EQ(outcomes.offered(), 2000U);
    EXPECT_EQ(lab.failures(), (FailureCounts{{"own_ids_exhausted", outcomes.unsent}}));
    EXPECT_NEAR(double(outcomes.completed), 300, 11);  // 100 a second, through the second of grace too
    EXPECT_TRUE(lab.figures().generator_limited());
}

TEST_F(Load, ARateBeyondTheGeneratorSaysSo) {
    start("sri-sm", "");
    lab.simulation.remove(lab.client->node().shards()[0].get());
    lab.simulation.add(&lab, [&, next = Time()]() mutable {  // A core that manages a round every 10 ms
        if (lab.simulation.now() >= next) next = (lab.client->node().shards()[0]->poll(), lab.simulation.now() + 10ms);
        return next;
    });
    EXPECT_EQ(lab.load(Plan::constant(1000, 2s)).outcomes().completed, 2000U);
    EXPECT_EQ(lab.figures().limited_by, Cause::generator_behind);
}

TEST_F(Load, BeingALittleLateIsNoLimitBesideALongLatency) {
    start("sri-sm", "delay=124ms");
    lab.simulation.remove(lab.client->node().shards()[0].get());
    lab.simulation.add(&lab, [&, next = Time()]() mutable {
        if (lab.simulation.now() >= next) next = (lab.client->node().shards()[0]->poll(), lab.simulation.now() + 4ms);
        return next;
    });
    const Tally& tally = lab.load(Plan::constant(500, 1s));
    EXPECT_GT(tally.behind[size_t(Cause::generator_behind)], 100ms);
    EXPECT_EQ(tally.outcomes().completed, 500U);
    EXPECT_EQ(lab.figures().limited_by, Cause::none);
}

TEST_F(Load, ALateAnswerIsNotCreditedToTheNextOwnerOfItsId) {
    lab.settings.timeout = 200ms;
    start("sri-sm", "delay=300ms", "tid_range: 1-20");
    const Outcomes outcomes = lab.load(Plan::constant(100, 3s)).outcomes();
    EXPECT_EQ(outcomes.completed, 0U);
    EXPECT_NEAR(double(outcomes.timed_out), 210, 10);  // Each late End frees its ID, 300 ms after it was taken.
    EXPECT_EQ(lab.figures().limited_by, Cause::own_ids_resting);
    EXPECT_EQ(lab.client->counters().tcap_ids_reused_unanswered, 0U);
}

TEST_F(Load, AnIdRestsWhereItsSlotHasOthers) {
    lab.settings.timeout = 200ms;
    lab.settings.max_open = 16;
    start("sri-sm", "", "tid_range: 1-48");
    lab.settings.max_open = 1000;
    lab.start_server({"sri-sm"}, server_site, "delay=700ms");
    EXPECT_EQ(lab.load(Plan::constant(100, 3s)).outcomes().completed, 0U);
    EXPECT_GE(lab.served().outcomes().started, 47U);  // Of 48 IDs, in 16 slots
}

TEST_F(Load, ARestThatIsTooShortIsCounted) {
    lab.settings.timeout = 200ms;
    start("sri-sm", "delay=300ms", "tid_range: 1-20\ntid_rest: 50ms");
    lab.load(Plan::constant(100, 1s));
    EXPECT_GE(lab.client->counters().tcap_ids_reused_unanswered, 10U);
}

TEST_F(Load, AnUnansweredIdComesBackAfterItsRest) {
    lab.settings.timeout = 200ms;
    start("sri-sm", "drop=100%", "tid_range: 1-10\ntid_rest: 800ms");
    EXPECT_EQ(lab.load(Plan::constant(100, 2500ms)).outcomes().started, 30U);
    EXPECT_EQ(lab.client->counters().tcap_ids_reused_unanswered, 20U);
}

TEST_F(Load, TimeoutsTakeNoRoomWhereIdsArePlenty) {
    lab.settings.timeout = 50ms;
    lab.settings.max_open = 10;
    start("sri-sm", "drop=100%");
    EXPECT_EQ(lab.load(Plan::constant(100, 2s)).outcomes().timed_out, 200U);
    EXPECT_EQ(lab.client->counters().tcap_ids_reused_unanswered, 0U);
}

TEST_F(Load, LongCallsInAMixDoNotStretchTheRate) {
    lab.start_server({"camel-prepaid", "sri-sm"});
    lab.start_client({"camel-prepaid", "sri-sm"});
    EXPECT_EQ(lab.load(Plan::constant(500, 3s)).outcomes().completed, 1500U);
    EXPECT_NEAR(lab.figures().completed_per_second, 500, 5);
}

TEST_F(Load, ScatteredAnswersDoNotStretchTheRate) {
    start("sri-sm", "delay=100ms..4s");
    lab.load(Plan::constant(1000, 1s));
    EXPECT_NEAR(lab.figures().completed_per_second, 1000, 20);
}

TEST_F(Load, AQueueAtThePeerDoesLowerTheRate) {
    start("camel-call", "capacity=400,delay=60ms..90ms");
    EXPECT_EQ(lab.load(Plan::constant(1000, 1s)).outcomes().completed, 1000U);
    EXPECT_NEAR(lab.figures().completed_per_second, 400, 10);
}

TEST_F(Load, FastRefusalsStayOutOfTheLatencyOfTheCompleted) {
    start("sri-sm", "max-dialogues=10,delay=100ms");
    const Tally::OfScenario& tally = lab.load(1000).scenarios[0];
    EXPECT_LT(tally.latency.percentile(50), 1ms);
    EXPECT_NEAR(milliseconds(tally.completed_latency.min()), 100, 1);
    EXPECT_LT(tally.failed_latency.max(), 1ms);
    EXPECT_EQ(tally.completed_latency.count(), tally.outcomes.completed);
    EXPECT_EQ(tally.failed_latency.count(), tally.outcomes.failed);
}

TEST_F(Load, APeerThatIsStoppedForAWhileHasNotLostItsLink) {
    lab.settings.timeout = 500ms;
    start("sri-sm", "");
    Shard& peer = *lab.server->node().shards()[0];
    lab.simulation.after(200ms, [&] { lab.simulation.remove(&peer); });
    lab.simulation.after(2200ms, [&] { lab.simulation.add(peer); });
    const Outcomes outcomes = lab.load(Plan::constant(1000, 3s)).outcomes();
    EXPECT_EQ(lab.client->counters().sctp_associations_lost, 0U);
    EXPECT_EQ(lab.failures(), (FailureCounts{{"sctp_window", outcomes.unsent}, {"timeout", outcomes.timed_out}}));
    EXPECT_FALSE(lab.figures().generator_limited());
}

TEST_F(Load, TheWarmUpIsLeftOut) {
    start("sri-sm", "stall=500ms@0s");
    Plan plan = Plan::constant(1000, 1s);
    plan.warm_up = 1s;
    const Tally& tally = lab.load(plan);
    EXPECT_EQ(tally.outcomes().offered(), 1000U);
    EXPECT_LT(tally.latency().max(), 1ms);
    EXPECT_EQ(lab.served().outcomes().started, 2000U);
}

TEST_F(Load, AMixKeepsItsWeights) {
    lab.start_server({"camel-call", "sri-sm"});
    lab.start_client({"sri-sm", "camel-call"});  // 1 to 2
    const Tally& tally = lab.load(3000);
    EXPECT_NEAR(double(tally.scenarios[0].outcomes.completed), 1000, 3);
    EXPECT_EQ(tally.outcomes().completed, 3000U);
}

TEST_F(Load, FollowsTheControlsAndDrainsWhenStopped) {
    start("sri-sm", "delay=300ms");
    lab.simulation.after(1s, [&] { lab.controls.rate = 2000; });
    lab.simulation.after(2s, [&] { lab.controls.paused = true; });
    lab.simulation.after(4s, [&] { lab.controls.paused = false; });
    lab.simulation.after(5s, [&] { lab.controls.stops = 1; });
    const Outcomes outcomes = lab.load(Plan::constant(1000, 1h)).outcomes();
    EXPECT_NEAR(double(outcomes.completed), 1000 + 2000 + 2000, 70);
    EXPECT_EQ(outcomes.not_completed(), 0U);
}

TEST_F(Load, AtTheMaximumRateTheWindowSetsThePace) {
    start("sri-sm", "delay=10ms");
    Plan plan = Plan::constant(max_rate, 1s);
    plan.window = 20;
    EXPECT_EQ(lab.load(plan).outcomes().unsent, 0U);
    EXPECT_NEAR(lab.figures().completed_per_second, 2000, 25);
    EXPECT_FALSE(lab.figures().generator_limited());
}

TEST_F(Load, ALongTimelineStaysBoundedAndLosesNothing) {
    start("sri-sm", "");
    lab.recorder = std::make_unique<Recorder>(*lab.client, lab.controls, std::vector<Observer*>{}, 1ms);
    lab.load(Plan::constant(1000, 10s));
    lab.recorder->flush();
    u64 completed = 0;
    for (const Sample& sample : lab.recorder->timeline()) completed += sample.outcomes.completed;
    EXPECT_EQ(completed, 10'000U);
    EXPECT_LE(lab.recorder->timeline().size(), Recorder::max_samples);
}

TEST_F(CapacitySearch, FindsTheEmulatedCapacity) {
    const Capacity found = capacity("capacity=20k", {"p99<50ms"});
    EXPECT_NEAR(found.per_second(), 20'000, 1000);
    EXPECT_TRUE(found.confirmed);
    EXPECT_EQ(found.limit, Capacity::Limit::peer);
    EXPECT_EQ(found.trials.back().figures.offered_for, 6s);
}

TEST_F(CapacitySearch, AnswersWithTheConfirmedRateThoughAFasterShortTrialPassed) {
    const Capacity found = capacity("capacity=20k", {"p99<50ms"});
    EXPECT_TRUE(std::ranges::any_of(found.trials, [](const Trial& t) { return t.rate == 20'000 && t.passed(); }));
    EXPECT_TRUE(found.trials.at(found.best.value()).confirms);
    EXPECT_EQ(found.per_second(), 19'845);
}

TEST_F(CapacitySearch, IsNotFooledByAQueueThatTheTimeoutOutlasts) {
    EXPECT_NEAR(capacity("capacity=3k,delay=exponential:5ms", {}).per_second(), 3000, 150);
}

TEST_F(CapacitySearch, SearchesDownwardsAndSaysHowThePeerFails) {
    const Capacity found = capacity("max-dialogues=30,delay=100ms", {});
    EXPECT_NEAR(found.per_second(), 300, 15);
    const Tally& past = *found.trials.at(found.first_failing.value()).tally;
    EXPECT_TRUE(failures_of(past, lab.client->mix()).contains("p_abort:resource_limitation"));
}

TEST_F(CapacitySearch, FindsNoneWhenNoRateIsGoodEnough) {
    const Capacity found = capacity("delay=100ms", {"p99<50ms"});
    EXPECT_EQ(found.per_second(), 0);
    EXPECT_FALSE(found.confirmed);
}

TEST_F(CapacitySearch, SaysWhenTheLimitWasOurs) {
    lab.start_server({"sri-sm"}, server_site, "delay=100ms");
    lab.start_client({"sri-sm"}, std::string(client_site) + "tid_range: 1-500");
    await_link(*lab.client, lab.controls, 10s);
    Capacity found;
    run_capacity(*lab.client, *lab.recorder, {.trial = 2s, .confirmation = 6s, .requirements = with_default({})},
                 found);
    EXPECT_EQ(found.limit, Capacity::Limit::generator);
    EXPECT_NEAR(found.per_second(), 5000, 250);
}

TEST_F(CapacitySearch, ReportsAStallAndRepeatsItsTrial) {
    lab.settings.timeout = 2s;
    const Capacity found = capacity("capacity=3k,stall=1s@1s", {"p99<100ms"}, {.trial = 500ms, .confirmation = 1500ms});
    EXPECT_NEAR(found.per_second(), 3000, 100);
    const auto stalled = std::ranges::find(found.trials, Trial::SetAside::peer_stalled, &Trial::set_aside);
    ASSERT_NE(stalled, found.trials.end());
    EXPECT_NEAR(milliseconds(stalled->stall), 1000, 100);
    Outcomes listed = found.probes;
    for (const Trial& trial : found.trials) listed += trial.tally->outcomes();
    EXPECT_EQ(listed.offered(), lab.recorder->total().outcomes().offered());
}

TEST_F(CapacitySearch, RepeatsTheFailureThatBoundsTheAnswer) {
    // Too short to be seen as a stall
    const Capacity found =
        capacity("capacity=500,stall=70ms@1500ms", {"max<60ms"}, {.first_rate = 100, .trial = 1s, .confirmation = 3s});
    EXPECT_EQ(found.trials.at(1).set_aside, Trial::SetAside::passed_again);
    EXPECT_NEAR(found.per_second(), 500, 20);
}

TEST_F(CapacitySearch, GivesTheTrueReasonWhenItIsShortOfCpu) {
    start("sri-sm", "");
    lab.simulation.remove(lab.client->node().shards()[0].get());
    lab.simulation.add(&lab, [&, next = Time()]() mutable {
        if (lab.simulation.now() >= next) next = (lab.client->node().shards()[0]->poll(), lab.simulation.now() + 10ms);
        return next;
    });
    Capacity found;
    run_capacity(*lab.client, *lab.recorder, {.precision = 0.5, .trial = 500ms, .requirements = with_default({})},
                 found);
    EXPECT_EQ(found.trials.at(0).set_aside, Trial::SetAside::generator_stalled);
    EXPECT_EQ(found.trials.at(1).verdicts.back().actual, "tcaptain could not offer this rate: generator_behind");
    EXPECT_EQ(found.limit, Capacity::Limit::generator);
}

TEST_F(CapacitySearch, IsInconclusiveWhereLuckDecides) {
    lab.settings.timeout = 200ms;
    const Capacity found = capacity("drop=0.3%", {}, {.first_rate = 50, .trial = 1s, .confirmation = 2s});
    EXPECT_NE(found.inconclusive.find("at any rate"), std::string::npos) << found.inconclusive;
}

TEST_F(CapacitySearch, IsInconclusiveWhereTrialsAreShortBesideTheLatency) {
    const Capacity found =
        capacity("capacity=500,delay=60ms..2s", {}, {.first_rate = 200, .trial = 1s, .confirmation = 2s});
    EXPECT_NE(found.inconclusive.find("raise --trial"), std::string::npos) << found.per_second();
}

TEST_F(Soaking, AStallIsNoLeak) {
    const Soak found =
        soak("max-dialogues=3000,stall=6s@8s", {.plan = Plan::constant(1000, forever), .cycles = 2, .hold = 1s});
    EXPECT_EQ(found.cycles.at(1).stalls, 1U);
    EXPECT_EQ(found.cycles[1].ceiling, 3000U);
    EXPECT_EQ(found.leaked, 0U);
}

TEST_F(Soaking, SlowsDownForAPeerThatTheFillOutruns) {
    const Soak found = soak("max-dialogues=2000,capacity=200", {.plan = Plan::constant(1000, forever), .cycles = 1});
    EXPECT_EQ(found.ceiling, 2000U);
    EXPECT_EQ(found.cycles.at(0).stalls, 0U);
    EXPECT_LE(found.cycles[0].slowed_to.value(), 200);
}

TEST_F(Soaking, AStallIsNoCeiling) {
    lab.settings.timeout = 500ms;
    const Soak found = soak("max-dialogues=5000,stall=1s@200ms,cleanup=1m", {.cycles = 1});
    EXPECT_EQ(found.ceiling, 5000U);
    EXPECT_EQ(found.cycles.at(0).stalls, 1U);
    EXPECT_FALSE(found.cycles[0].slowed_to);
}

TEST_F(Soaking, IsInconclusiveWhenAStallOutlastsItsPatience) {
    lab.settings.timeout = 500ms;
    const Soak found = soak("max-dialogues=5000,stall=12s@100ms,cleanup=1m",
                            {.plan = Plan::constant(1000, forever), .cycles = 1, .recovery_patience = 8s});
    EXPECT_EQ(found.cycles.at(0).limit, Cycle::Limit::inconclusive);
    EXPECT_NE(found.inconclusive.find("stalled and not full"), std::string::npos) << found.inconclusive;
    EXPECT_FALSE(found.ceiling);
}

TEST_F(Soaking, FindsTheExactCeilingAndNoLeak) {
    const Soak found = soak("max-dialogues=5000");
    ASSERT_EQ(found.cycles.size(), 3U);
    for (const Cycle& cycle : found.cycles) {
        EXPECT_EQ(cycle.ceiling, 5000U);
        EXPECT_EQ(cycle.shown_by, "p_abort:resource_limitation");
        EXPECT_LT(cycle.recovery.value(), 100ms);
    }
    EXPECT_EQ(found.leaked + found.ids.duplicates, 0U);
    EXPECT_TRUE(found.recovered);
}

TEST_F(Soaking, FindsALeak) {
    const Soak found = soak("max-dialogues=5000,leak=1%", {.release = Release::abort});
    EXPECT_EQ(found.cycles.at(0).ceiling, 5000U);
    EXPECT_NEAR(double(found.cycles[0].leaked.value()), 50, 25);
    EXPECT_EQ(found.leaked, 5000 - found.cycles.at(2).ceiling);
    EXPECT_NEAR(double(found.leaked), 100, 35);
}

TEST_F(Soaking, FindsDuplicateIdsAndDoesNotTakeThemForALeak) {
    const Soak found = soak("max-dialogues=5000,duplicate-ids=1%");
    EXPECT_EQ(found.ids.duplicates, lab.server_failures()["emulated_drop"]);
    EXPECT_NEAR(double(found.ids.duplicates), 150, 45);
    EXPECT_EQ(found.cycles.at(2).ceiling, 5000U);
    EXPECT_EQ(found.leaked, 0U);
}

TEST_F(Soaking, TellsSilenceAtTheCeilingFromAFewDrops) {
    const Soak found =
        soak("max-dialogues=5000,exhausted=silence,drop=5%", {.plan = Plan::constant(500, forever), .cycles = 2});
    EXPECT_EQ(found.cycles.at(1).ceiling, 5000U);
    EXPECT_EQ(found.cycles[1].limit, Cycle::Limit::silence);
}

TEST_F(Soaking, WalkingAwayMeasuresThePeersCleanUpTimer) {
    const Soak found = soak("max-dialogues=1000,cleanup=40s", {.cycles = 2, .release = Release::silence});
    for (const Cycle& cycle : found.cycles) {
        EXPECT_EQ(cycle.ceiling, 1000U);
        EXPECT_NEAR(milliseconds(cycle.cleanup.value()), 40'000, 100);
    }
}

TEST_F(Soaking, SaysWhenThePeerNeverRecovers) {
    const Soak found = soak("max-dialogues=100,leak=100%");
    EXPECT_EQ(found.cycles.size(), 1U);
    EXPECT_FALSE(found.recovered);
}

TEST_F(Soaking, HeldDialoguesOutliveThePeersTimerOnlyWhenKeptAlive) {
    EXPECT_EQ(soak("max-dialogues=100,cleanup=10s", {.cycles = 1, .hold = 60s, .keep_alive = 4s})
                  .cycles.at(0)
                  .dropped_by_peer,
              0U);
    Soak found;
    run_soak(*lab.client, *lab.recorder, {.cycles = 1, .max_open = 1000, .hold = 60s}, found);
    EXPECT_EQ(found.cycles.at(0).dropped_by_peer, 100U);
}

TEST_F(Soaking, OurOwnLimitsAreReportedAsOurs) {
    const Soak found = soak("", {.cycles = 2}, "tid_range: 1-300");
    EXPECT_EQ(found.cycles.at(1).ceiling, 300U);
    EXPECT_EQ(found.cycles[1].limit, Cycle::Limit::own_ids);
    EXPECT_FALSE(found.cycles[0].leaked);
}

TEST_F(Soaking, ASteadyRunSeesTheRangeItsWrapsAndTheSoonestReuse) {
    const Soak found = soak("", {.plan = Plan::constant(1000, 10s), .steady = true}, "tid_range: 1-4000",
                            "tid_range: 256-3255\ntid_length: 2");
    EXPECT_EQ(found.ids.lowest.number(), 256U);
    EXPECT_EQ(found.ids.highest.number(), 3255U);
    EXPECT_EQ(found.ids.wraps, 3U);
    EXPECT_NEAR(milliseconds(found.ids.shortest_reuse.value()), 3000, 1);
    EXPECT_EQ(found.ids.duplicates, 0U);
    EXPECT_EQ(found.own_wraps, 2U);
}

}  // namespace
}  // namespace tcaptain::test
