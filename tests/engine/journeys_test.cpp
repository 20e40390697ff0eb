// Journeys of several roles and legs, and what scenarios and test cases share.
#include "tests/engine/charts.hpp"

namespace tcaptain::test {
namespace {

using testing::HasSubstr;
using Verdict = conformance::CaseResult::Verdict;

constexpr const char* subscribers =
    "m: {from: '447700900000', to: '447700900999'}, i: {from: '001010000000000', to: '001010000000999'}";

/// b gives an identity for a number, with which a then goes to c.
Lines two_legs(const std::string& between = "pause: 1ms", const std::string& second = "$i") {
    return {
        "a -> b: {begin: , components: [" + with_number("$m") + "]}",
        "b -> a: {end: , components: [{result: , with: {imsi: $i, locationInfoWithLMSI: {networkNode-Number: '2'}}}]}",
        between, "a -> c: {begin: , components: [" + with_number(second) + "]}",
        "c -> a: {end: , components: [" + with_number("$m") + "]}"};
}

TEST(Journey, VariablesPassFromOneLegToTheNextOnBothSides) {
    Played played(chart(two_legs(), subscribers), chart(two_legs(), "m: '1', i: {from: '5000', to: '5999'}"), 500);
    played.expect_clean();
    EXPECT_EQ(played.tally->scenarios[0].transactions, 1000U);
    EXPECT_EQ(played.lab.served().scenarios[0].transactions, 1000U);
}

TEST(Journey, ALaterBeginFindsItsJourneyByItsValuesInWhateverOrderTheyCome) {
    const std::string scenario = chart(two_legs("pause: 0s..3s"), subscribers);
    Played(scenario, scenario, 1000).expect_clean();
}

TEST(Journey, AWrongValueInTheSecondLegIsNoticed) {
    Played played(chart(two_legs("pause: 1ms", "'999'"), subscribers), chart(two_legs(), subscribers));
    EXPECT_EQ(played.tally->outcomes().completed, 0U);
    EXPECT_EQ(played.lab.served().outcomes().completed, 0U);
}

TEST(Journey, EachLegGoesToItsOwnRoleAndToATitleFromAnEarlierAnswer) {
    Lines steps = two_legs();
    steps[3] = "a -> c: {begin: , to: {gt: $i}, components: [" + with_number("$i") + "]}";
    Lab lab;
    lab.start_server({chart(steps, "m: '1', i: '447700900555'")});
    lab.start_client({chart(steps, subscribers)});
    Lines called;
    Tap tap(*lab.server);
    tap.inspect = [&](const sccp::Unitdata& origin, Octets&) {
        sccp::Address address;
        EXPECT_FALSE(parse(origin.called, NetworkVariant::itu, address));
        called.push_back(fmt::format("{} {}", *address.ssn, to_string(address.title.digits, digits::bcd_alphabet)));
        return true;
    };
    EXPECT_EQ(lab.load(1).outcomes().completed, 1U);
    EXPECT_EQ(called, (Lines{"6 ", "7 447700900555"}));
}

/// While a waits for b, b asks c, which is on a's side.
Lines nested_legs() {
    return {"a -> b: {begin: , components: [" + with_number("$m") + "]}", "pause: 0s..100ms",
            "b -> c: {begin: , components: [" + with_number("$m") + "]}",
            "c -> b: {end: , components: [" + with_number("$i") + "]}",
            "b -> a: {end: , components: [" + with_number("$i") + "]}"};
}

TEST(Journey, TheNodeMayOpenALeg) {
    const std::string scenario = chart(nested_legs(), subscribers);
    Played(scenario, scenario, 1000).expect_clean();
}

TEST(Journey, ABeginOnAnotherShardsLinkIsPassedToTheShardThatWaitsForIt) {
    const std::string scenario = chart(nested_legs(), subscribers);
    Lab lab;
    lab.start_server({scenario});
    lab.start_client(
        {scenario},
        "cpus: 0-1\ndevice: memif:lab\nremote: 192.0.2.2\nlinks: [{local: 192.0.2.1}, {local: 192.0.2.3}]\n");
    const auto& shards = lab.client->node().shards();
    ASSERT_EQ(shards.size(), 2U);
    // As an STP may: all that the server sends arrives at the first shard.
    Tap tap(*lab.server);
    tap.inspect = [&](const sccp::Unitdata& origin, Octets&) {
        const_cast<sccp::Unitdata&>(origin).channel = 0;  // NOLINT(cppcoreguidelines-pro-type-const-cast)
        return true;
    };
    EXPECT_EQ(lab.load(200).outcomes().completed, 200U);
    EXPECT_EQ(lab.client->counters().shard_crossings, 200U) << "a Begin and an End for half of the journeys";
}

TEST(Journey, AFailureAbortsEveryLegThatThePeerHolds) {
    const Lines opening{"a -> b: {begin: , transaction: x}", "b -> a: {continue: , transaction: x}",
                        "a -> b: {begin: , transaction: y}", "b -> a: {continue: , transaction: y}"};
    Lines client = opening;
    client.insert(client.end(), {"b -> a: {end: , transaction: x}", "b -> a: {end: , transaction: y}"});
    const std::string holds = chart({"a -> b: {begin: }", "b -> a: {continue: }", "a -> b: {end: }"});
    Played played(chart(client), holds);
    EXPECT_EQ(played.failures(), each_fails("timeout"));
    EXPECT_EQ(played.lab.server_failures(), (FailureCounts{{"user_abort", 8}}));
    Played(chart(client), chart(client)).expect_clean();
}

TEST(Journey, AnyScenarioRunsUnderConform) {
    const std::string scenario = chart(two_legs(), subscribers);
    EXPECT_EQ(Bench({scenario}, brisk()).lab.conform().at(0).verdict, Verdict::pass);
    Lines wrong = two_legs();
    wrong[4] = "c -> a: {end: , components: [{error: systemFailure}]}";
    Lab lab;
    lab.start_server({chart(wrong, subscribers)});
    lab.start_client({scenario});
    const conformance::CaseResult result = lab.conform().at(0);
    EXPECT_EQ(result.verdict, Verdict::fail);
    EXPECT_EQ(result.reason, "at line 9, sendRoutingInfoForSM: return_error:systemFailure");
}

TEST(Journey, ScenariosAndCasesOfBothTcapsShareARun) {
    const Lines mix{"q787/1.1.2.1.1.1",  "sri-sm",    "registration", "ydt1152/1.1.2.2.1.1.3",
                    "ydt1307/ssp-3.1.1", "camel-call"};
    Lab lab;
    lab.cases.concurrent = true;
    lab.start_server(mix);
    lab.start_client(mix);
    const engine::Tally& tally = lab.load(600);
    EXPECT_EQ(lab.failures(), FailureCounts{});
    for (const auto& scenario : tally.scenarios) EXPECT_NEAR(double(scenario.outcomes.completed), 100, 2);
}

TEST(Journey, RemembersManyLongVariables) {
    std::string variables;
    std::string invokes;
    for (int i = 0; i < 12; ++i) {
        variables += fmt::format("v{}: '{}', ", i, std::string(200, char('0' + i % 10)));
        invokes += fmt::format(
            "{{invoke: mt-ForwardSM, with: {{sm-RP-DA: {{imsi: '001'}}, sm-RP-OA: {{serviceCentreAddressOA: '1'}}, "
            "sm-RP-UI: $v{}}}}}, ",
            i);
    }
    const Lines echo{"a -> b: {begin: , components: [" + invokes + "]}",
                     "b -> a: {end: , components: [" + invokes + "]}"};
    std::string others = variables;
    std::ranges::replace(others, '5', 'a');
    others.replace(others.find("va:"), 3, "v5:");
    Played(chart(echo, variables), chart(echo, others)).expect_clean();
}

TEST(Journey, OneLegWithNothingToRememberTakesOnlyItsSlotWhateverElseIsInTheMix) {
    const loadgen::Mix mix = mix_of({"sri-sm", chart(two_legs(), subscribers)});
    for (const engine::Side side : {engine::Side::opening, engine::Side::answering}) {
        const auto programs = compile_all(mix.scenarios, side, 1, {});
        EXPECT_LE(programs[0].memory_size, engine::Program::octets_in_slot);
        EXPECT_GT(programs[1].memory_size, engine::Program::octets_in_slot);
        EXPECT_EQ(tcap::Transactions::octets_per_slot + engine::Player::octets_per_slot({programs.data(), 1}), 116U);
    }
}

TEST(OneLanguage, AScenarioMaySendFaults) {
    const std::string damaged = chart({"a -> b: {begin: , components: [{invoke: 1, faults: {code: {omit: true}}}]}",
                                       "b -> a: {end: , components: [{reject: general, problem: 1}]}"});
    EXPECT_EQ(Played(damaged, chart({"a -> b: {begin: , components: [{invoke: 1}]}", "b -> a: {end: }"})).failures(),
              FailureCounts{});
    Played(damaged, damaged).expect_clean();
    const std::string bad_answer = chart({"a -> b: {begin: }", "b -> a: {end: , faults: {dtid: {after: '0500'}}}"});
    Played(bad_answer, bad_answer).expect_clean();
    EXPECT_EQ(Played(chart({"a -> b: {begin: }", "b -> a: {end: }"}), bad_answer).failures(),
              each_fails("malformed_message"));
}

TEST(OneLanguage, AScenarioMayAskForSilence) {
    const std::string quiet = chart({"a -> b: {begin: }", "silence: 2s", "b -> a: {end: }"});
    Played(quiet, quiet).expect_clean();
    EXPECT_EQ(Played(quiet, chart({"a -> b: {begin: }", "pause: 1s", "b -> a: {end: }"})).failures(),
              each_fails("unexpected_message:end"));
}

TEST(OneLanguage, ACaseMayPauseRepeatAndUseVariablesAndServeAnswersIt) {
    const std::string own_case =
        "dictionary: map\ncase: {}\nvariables: {m: [11, 22]}\nflow:\n"
        "- B -> A: {begin: {context: networkLocUpContext-v3}, components: [" +
        with_number("$m") +
        "]}\n"
        "- any_number: [{A -> B: {continue: , components: [{invoke: 7}]}}, {B -> A: {continue: , components: [{result: "
        "}]}}]\n"
        "- pause: 20s\n"
        "- A -> B: {end: , components: [" +
        with_number("$m") + "]}\n";
    Played(own_case, own_case).expect_clean();
}

TEST(Alternatives, EachHasItsOwnTimeout) {
    const auto flow = [](const std::string& first, const std::string& second) {
        return chart(
            {"a -> b: {begin: , components: [{invoke: 45}]}", "one_of: [[{" + first + "}], [{" + second + "}]]"});
    };
    const std::string result = "b -> a: {end: , components: [{result: }]}";
    const std::string error = "b -> a: {end: , timeout: 50ms, components: [{error: 1}]}";
    EXPECT_EQ(Played(flow(result, error), flow(result, error), 4, "delay=200ms").failures(), FailureCounts{});
    EXPECT_EQ(Played(flow(result, error), flow(error, result), 4, "delay=20ms").failures(), FailureCounts{});
    EXPECT_EQ(Played(flow(result, error), flow(error, result), 4, "delay=200ms").failures(), each_fails("timeout"));
}

TEST(Alternatives, WhatComesInTheSecondIsRememberedAndWhatFailsLeavesNothing) {
    const auto from_b = [](const std::string& components) {
        return "b -> a: {continue: , components: [" + components + "]}";
    };
    const std::string reply =
        "a -> b: {continue: , components: [{result: sendRoutingInfoForSM}, " + with_number("$m") + "]}";
    const Lines client{"a -> b: {begin: }",
                       "one_of: [[{" + from_b(with_number("$m") + ", " + with_number("'5'")) + "}], [{" +
                           from_b(with_number("{example: '1'}") + ", " + with_number("$m")) + "}], [{" +
                           from_b("{invoke: 99}") + "}]]",
                       reply, "b -> a: {end: }"};
    const Lines server{"a -> b: {begin: }", from_b(with_number("'6'") + ", " + with_number("$m")), reply,
                       "b -> a: {end: }"};
    Played(chart(client, "m: '111'"), chart(server, "m: '222'")).expect_clean();

    // The first alternative has seen 6 as $m before it fails, and the one that matches says nothing of $m.
    Lines forgetful = client;
    forgetful[1] = "one_of: [[{" + from_b(with_number("$m") + ", " + with_number("'5'")) + "}], [{" +
                   from_b(with_number("{example: '1'}") + ", " + with_number("{example: '1'}")) + "}]]";
    Lines wants_own = server;
    wants_own[2] = "a -> b: {continue: , components: [{result: sendRoutingInfoForSM}, " + with_number("'111'") + "]}";
    Played(chart(forgetful, "m: '111'"), chart(wants_own, "m: '222'")).expect_clean();
}

TEST(Alternatives, InACaseTheFirstAnswerHasTheDialoguePortionWhicheverThatIs) {
    const std::string own_case =
        "dictionary: map\ncase: {}\nflow:\n"
        "- B -> A: {begin: {context: networkLocUpContext-v3}}\n"
        "- optional: [{A -> B: {continue: }}, {B -> A: {continue: }}]\n"
        "- A -> B: {end: }\n";
    const std::string begin = "a -> b: {begin: {context: networkLocUpContext-v3}}";
    EXPECT_EQ(Played(own_case, chart({begin, "b -> a: {end: }"})).failures(), FailureCounts{});
    EXPECT_EQ(
        Played(own_case, chart({begin, "b -> a: {continue: }", "a -> b: {continue: }", "b -> a: {end: }"})).failures(),
        FailureCounts{});
    EXPECT_EQ(Played(own_case, chart({begin, "b -> a: {end: {dialogue: false}}"})).failures(),
              each_fails("wrong_dialogue_portion:missing"));
}

TEST(Journey, EachAnswerHasTheNetworkIndicatorOfItsOwnBegin) {
    Lab lab;
    lab.start_server({"sri-sm"}, server_site, "delay=2s");
    lab.start_client({"sri-sm"});
    Tap at_server(*lab.server);
    Tap at_client(*lab.client);
    u8 sent = 0;
    at_server.inspect = [&](const sccp::Unitdata& origin, Octets&) {
        const_cast<sccp::Unitdata&>(origin).label.network_indicator =
            sent++ % 4;  // NOLINT(cppcoreguidelines-pro-type-const-cast)
        return true;
    };
    std::vector<int> answered;
    at_client.inspect = [&](const sccp::Unitdata& origin, Octets&) {
        answered.push_back(origin.label.network_indicator);
        return true;
    };
    lab.load(4);
    EXPECT_EQ(answered, (std::vector<int>{0, 1, 2, 3}));
}

TEST(Journey, AMistakeInItsLegsIsNamedWithItsLine) {
    const std::pair<Lines, const char*> cases[] = {
        {{"a -> b: {begin: }", "a -> c: {begin: }", "b -> c: {begin: }"},
         "test.yaml:7: b and c are both on the answering side"},
        {{"a -> b: {begin: }", "a -> c: {begin: }", "b -> a: {end: }"}, "must finish with an end"},
        {{"a -> b: {begin: }", "b -> a: {end: , to: {ssn: 8}}"}, "test.yaml:6: only the message that opens"},
        {{"a -> b: {begin: , to: {tg: '1'}}", "b -> a: {end: }"}, "test.yaml:5: unknown key \"tg\""},
        {{"a -> b: {begin: , transaction: x}", "b -> a: {end: , transaction: y}"},
         "test.yaml:6: the first message of a transaction"}};
    for (const auto& [steps, message] : cases) EXPECT_THAT(mistake_in(chart(steps)), HasSubstr(message));
}

}  // namespace
}  // namespace tcaptain::test
