// Requirements on scenarios, steps, errors and outcomes, against peers whose truth is known.
#include "loadgen/scope.hpp"
#include "loadgen/validity.hpp"
#include "tests/engine/charts.hpp"

namespace tcaptain::test {
namespace {

using loadgen::NamedCounts;
using loadgen::Plan;
using testing::ElementsAre;
using testing::HasSubstr;
using testing::IsEmpty;

constexpr const char* asks_for_routing =
    "a -> b: {begin: {context: shortMsgGatewayContext-v3}, components: [{invoke: sendRoutingInfoForSM}]}";
constexpr const char* routing_result = "b -> a: {end: , components: [{result: }]}";
constexpr const char* unknown_subscriber = "b -> a: {end: , components: [{error: unknownSubscriber}]}";

std::string named_chart(const std::string& name, const Lines& steps, const std::string& more = {}) {
    return chart(steps, {}, fmt::format("name: {}\n{}", name, more));
}

// Of each four journeys, one gets an error.
std::string hlr_with_gaps() {
    return chart({asks_for_routing,
                  fmt::format("{{if: $n == 1, flow: [{{{}}}], else: [{{{}}}]}}", unknown_subscriber, routing_result)},
                 "n: [1, 2, 3, 4]");
}

std::string call_released_after(const std::string& pause) {
    Lines steps{"a -> b: {begin: , components: [{invoke: 1}]}",
                "b -> a: {name: grant, continue: , components: [{invoke: 2}]}",
                "a -> b: {name: report, continue: , components: [{invoke: 3}]}", "b -> a: {name: release, end: }"};
    if (!pause.empty()) steps.insert(steps.end() - 1, "pause: " + pause);
    return named_chart("call", steps);
}

std::vector<loadgen::Requirement> rules_of(const Lines& texts) {
    std::vector<loadgen::Requirement> rules;
    for (const std::string& text : texts) rules.push_back(loadgen::parse_requirement(text));
    return loadgen::with_default(std::move(rules));
}

class Rules : public testing::Test {
protected:
    void play(const Lines& client, const Lines& server, const std::string& emulation = {}) {
        lab.start_server(server, server_site, emulation);
        lab.start_client(client);
        tally = &lab.load(Plan::constant(1000, 300ms));
    }

    [[nodiscard]] loadgen::Evidence evidence() const { return evidence_of(*tally, lab.client->mix(), lab.figures()); }

    /// Each that is missed, with what was found.
    [[nodiscard]] Lines missed(const Lines& texts) const {
        check_names(rules_of(texts), lab.client->mix(), engine::Side::opening);
        Lines found;
        for (const loadgen::Verdict& verdict : judge(rules_of(texts), evidence())) {
            if (!verdict.met) found.push_back(verdict.requirement + " " + verdict.actual);
        }
        return found;
    }

    [[nodiscard]] bool is_hopeless(const std::string& text, std::optional<double> most) const {
        const std::vector rules{loadgen::parse_requirement(text)};
        return first_hopeless(rules, evidence(), most) != nullptr;
    }

    Lab lab;
    const engine::Tally* tally = nullptr;
};

TEST_F(Rules, ASlowStepCannotHideBehindAQuickFirstAnswer) {
    play({call_released_after("")}, {call_released_after("900ms")});
    EXPECT_THAT(missed({"max<50ms", "call/grant:max<50ms", "call/2:p99<50ms", "call/release:p50>850ms"}), IsEmpty());
    EXPECT_THAT(missed({"steps:max<50ms", "call/steps:mean<50ms", "call/release:max<50ms", "steps:p50>100ms"}),
                ElementsAre("steps:max<50ms 901 ms at call/release", "call/steps:mean<50ms 901 ms at call/release",
                            "call/release:max<50ms 901 ms", testing::EndsWith("at call/grant")));
}

TEST_F(Rules, AStepThatNeverCameIsNotMet) {
    play({call_released_after("")}, {call_released_after("1m")});
    EXPECT_THAT(missed({"failed<=100%", "call/release:max<50ms"}),
                ElementsAre("call/release:max<50ms nothing was measured"));
}

TEST_F(Rules, AScenarioIsJudgedByItself) {
    const std::string lookup = named_chart("lookup", {asks_for_routing, routing_result});
    play({lookup, call_released_after("")}, {hlr_with_gaps(), call_released_after("")});
    const u64 failed = tally->scenarios[0].outcomes.failed;
    EXPECT_NEAR(double(failed), 25, 1);
    EXPECT_THAT(missed({"call:failed=0", "lookup:failed>=24%", "lookup:failed<27%", "call:rate>650", "call:rate<680",
                        "lookup:rate<260", "lookup:p99<1ms"}),
                IsEmpty());
    // The other scenarios are still held to the default.
    EXPECT_THAT(missed({"call:failed<50%"}), ElementsAre("failed=0 " + std::to_string(failed)));
}

TEST_F(Rules, AnErrorThatARuleNamesLeavesTheDefaultButNoOtherRule) {
    play({named_chart("lookup", {asks_for_routing, routing_result})}, {hlr_with_gaps()});
    EXPECT_THAT(missed({}), ElementsAre("failed=0 75"));
    EXPECT_THAT(missed({"error.unknownSubscriber<30%", "lookup:error.unknownSubscriber=75"}), IsEmpty());
    EXPECT_THAT(missed({"error.unknownSubscriber<3%"}), ElementsAre("error.unknownSubscriber<3% 25%"));
    EXPECT_THAT(missed({"error.systemFailure<3%"}), ElementsAre("failed=0 75"));
    EXPECT_THAT(missed({"error.unknownSubscriber<30%", "failed=0"}), ElementsAre("failed=0 75"));
}

TEST(AcceptedErrors, AreCountedOnBothSidesHoweverTheyAreWritten) {
    const std::string clients[] = {
        chart({asks_for_routing, fmt::format("one_of: [[{{{}}}], [{{{}}}]]", routing_result, unknown_subscriber)}),
        chart({asks_for_routing, "b -> a: {end: , await: [{one_of: [{result: }, {error: unknownSubscriber}]}]}"}),
        chart({asks_for_routing, routing_result}, {}, "whenever: [{error: unknownSubscriber, outcome: unknown}]")};
    for (const std::string& client : clients) {
        SCOPED_TRACE(client);
        Played played(client, hlr_with_gaps(), 8);
        played.expect_clean();
        const NamedCounts expected{{"unknownSubscriber", 2}};
        EXPECT_EQ(errors_met(*played.tally, played.lab.client->mix(), 0), expected);
        EXPECT_EQ(errors_met(played.lab.served(), played.lab.server->mix(), 0), expected);
    }
}

TEST(AcceptedErrors, CountAJourneyOnce) {
    const std::string twice = chart({asks_for_routing, unknown_subscriber, asks_for_routing, unknown_subscriber});
    Played played(twice, twice, 8);
    played.expect_clean();
    EXPECT_EQ(errors_met(*played.tally, played.lab.client->mix(), 0), (NamedCounts{{"unknownSubscriber", 8}}));
}

TEST_F(Rules, AnOutcomeHasItsShare) {
    play({chart({asks_for_routing, routing_result}, {}, "whenever: [{error: unknownSubscriber, outcome: unknown}]")},
         {hlr_with_gaps()});
    EXPECT_THAT(missed({"outcome.unknown=25%", "outcome.unknown=75", "outcome.unknown>=30%"}),
                ElementsAre("outcome.unknown>=30% 25%"));
}

TEST(RuleNames, WhatCannotOccurIsRefusedWithASuggestion) {
    const loadgen::Mix mix =
        mix_of({named_chart("lookup", {asks_for_routing, routing_result}, "whenever: [{abort: , outcome: busy}]"),
                call_released_after("")});
    const auto refused = [&](const std::string& text, engine::Side side = engine::Side::opening) {
        return refusal([&] { check_names(rules_of({text}), mix, side); });
    };
    const std::pair<const char*, const char*> mistakes[] = {
        {"lokup:p99<5ms", R"(did you mean "lookup"?)"},
        {"cal/release:p99<5ms", R"(did you mean "call"?)"},
        {"call/relaese:p99<5ms", R"(did you mean "release"?)"},
        {"call/report:p99<5ms", "the choices are grant, release"},
        {"release:p99<5ms", R"(did you mean "call/release"?)"},
        {"step:p99<5ms", R"(did you mean "steps"?)"},
        {"steps:failed=0", "judged by its time"},
        {"error.unknownSubscribr<1%", R"(did you mean "unknownSubscriber"?)"},
        {"error.1<1%", R"(did you mean "unknownSubscriber"?)"},
        {"errors.systemFailure<1%", R"(did you mean "error"?)"},
        {"error<1%", "name the error"},
        {"outcome.bussy>1%", R"(did you mean "busy"?)"},
        {"call:outcome.busy>1%", "no outcome is named in call"},
        {"call:unsent=0", "belong to no scenario"},
        {"valid=1", "stands alone"}};
    for (const auto& [text, advice] : mistakes) EXPECT_THAT(refused(text), HasSubstr(advice)) << text;
    EXPECT_EQ(refused("error.200=0"), "accepted");
    EXPECT_EQ(refused("call/report:p99<5ms", engine::Side::answering), "accepted");
    EXPECT_THAT(refused("p99<5ms", engine::Side::answering), HasSubstr("'steps:'"));
}

// 300 dialogues so far: 75 have failed, and each took 20 ms.
TEST_F(Rules, OneIsHopelessOnlyWhenNoRestOfTheRunCanSaveIt) {
    play({named_chart("lookup", {asks_for_routing, routing_result})}, {hlr_with_gaps()}, "delay=20ms");
    for (const char* text : {"failed=0", "failed<75", "error.unknownSubscriber<=74", "max<10ms", "steps:max<10ms"})
        EXPECT_TRUE(is_hopeless(text, std::nullopt)) << text;
    for (const char* text : {"failed<=75", "failed=80", "failed<1%", "p99<10ms", "completed>1M", "mean<1ms", "max>1s"})
        EXPECT_FALSE(is_hopeless(text, std::nullopt)) << text;
    for (const char* text : {"failed<1%", "completed>99%"}) {
        EXPECT_TRUE(is_hopeless(text, 7400)) << text;
        EXPECT_FALSE(is_hopeless(text, 7600)) << text;
    }
    EXPECT_TRUE(is_hopeless("p99<10ms", 29'000));
    EXPECT_FALSE(is_hopeless("p99<10ms", 30'100));
}

TEST_F(Rules, APlanOffersNoMoreThanItIsSaidTo) {
    lab.start_server({"sri-sm"});
    lab.start_client({"sri-sm"});
    const Plan bursts{.phases = {{200ms, 500, 1500}, {100ms, 4000, 4000}}, .duration = 850ms};
    const auto offered = double(lab.load(bursts).outcomes().offered());
    EXPECT_GE(most_dialogues(bursts), offered);
    EXPECT_LE(most_dialogues(bursts), 1.5 * offered);
    EXPECT_EQ(most_dialogues(Plan::constant(10, loadgen::forever, 7)), 7);
    EXPECT_EQ(most_dialogues({.window = 1, .duration = 1s}), std::nullopt);
}

TEST_F(Rules, ASlowPeerLeavesTheFiguresValid) {
    play({"sri-sm"}, {"sri-sm"}, "delay=200ms");
    EXPECT_THAT(doubts_about_load(*tally, lab.figures(), {}), IsEmpty());
}

TEST_F(Rules, OurOwnLimitDoesNot) {
    lab.settings.max_open = 20;
    play({"sri-sm"}, {"sri-sm"}, "delay=200ms");
    EXPECT_THAT(doubts_about_load(*tally, lab.figures(), {}), ElementsAre(HasSubstr("--max-open")));
}

TEST(Validity, OurQueueCountsWhenItIsMuchOfAFigureThatMatters) {
    const auto doubts = [](Duration queued, Duration whole, const Lines& rules) {
        engine::Tally tally({2});
        tally.queueing.record(queued, 100);
        tally.scenarios[0].latency.record(whole, 100);
        return doubts_about_load(tally, {}, rules_of(rules));
    };
    EXPECT_THAT(doubts(4ms, 128ms, {"p99<200ms"}), IsEmpty());
    EXPECT_THAT(doubts(4ms, 5ms, {}), IsEmpty());
    EXPECT_THAT(doubts(4ms, 5ms, {"p99<3ms"}), ElementsAre(HasSubstr("4.00 ms of the p99 latency of 5.00 ms")));
    EXPECT_THAT(doubts(60ms, 128ms, {}), ElementsAre(HasSubstr("sent dialogues late")));
    EXPECT_THAT(loadgen::doubts_about_losses({}, 3), ElementsAre("3 frames found no room in the device"));
}

}  // namespace
}  // namespace tcaptain::test
