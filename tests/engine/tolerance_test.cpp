// Waiting for operations, standing rules and versions: what a correct node may do, and what a broken one may not.
#include "tests/engine/charts.hpp"

namespace tcaptain::test {
namespace {

constexpr const char* asks =
    "a -> b: {begin: {context: shortMsgGatewayContext-v3}, components: [{invoke: sendRoutingInfoForSM}]}";

std::string b_sends(const std::string& type, const std::string& components) {
    return "b -> a: {" + type + ": , components: [" + components + "]}";
}

/// How the client's journeys fail against a node that answers so.
FailureCounts against(const std::string& client, Lines answers) {
    answers.insert(answers.begin(), asks);
    return Played(client, chart(answers)).failures();
}

TEST(Await, TakesItsOperationsInAnyOrderAndPacking) {
    const std::string client = chart({asks,
                                      "b -> a: {end: , await: [{result: }, {invoke: 7}, {one_of: [{invoke: 8}, "
                                      "{invoke: 9}]}, {invoke: 10, optional: true}]}"});
    Played(client, client).expect_clean();
    const Lines legal[] = {
        {b_sends("end", "{invoke: 9}, {invoke: 7}, {result: }")},
        {b_sends("continue", ""), b_sends("continue", "{invoke: 8}"), b_sends("continue", "{result: }, {invoke: 7}"),
         b_sends("end", "")},
        {b_sends("continue", "{invoke: 10}"), b_sends("end", "{result: }, {invoke: 7}, {invoke: 8}")}};
    for (const Lines& answers : legal) EXPECT_EQ(against(client, answers), FailureCounts{}) << answers[0];

    const std::pair<Lines, const char*> broken[] = {
        {{b_sends("end", "{invoke: 9}, {invoke: 7}")}, "missing_component:sendRoutingInfoForSM result"},
        {{b_sends("continue", "{invoke: 9}, {invoke: 7}"), b_sends("end", "{error: systemFailure}")},
         "return_error:systemFailure"},
        {{b_sends("end", "{result: }, {invoke: 7}, {invoke: 8}, {invoke: 99}")}, "unexpected_operation:99"},
        {{b_sends("continue", "{invoke: 8}"), b_sends("end", "{result: }, {invoke: 7}, {invoke: 8}")},
         "unexpected_operation:deleteSubscriberData"},
        {{b_sends("continue", "{result: }, {invoke: 7}, {invoke: 8}"), "b -> a: {end: {prearranged: true}}"},
         "timeout"},
        {{b_sends("continue", "{result: }, {invoke: 7}, {invoke: 8}"), "b -> a: {abort: }"}, "user_abort"},
        {{"b -> a: {continue: {context: shortMsgGatewayContext-v2}}",
          b_sends("end", "{result: }, {invoke: 7}, {invoke: 8}")},
         "unexpected_context"},
        {{b_sends("end", "{result: , id: unused}, {invoke: 7}, {invoke: 8}")}, "wrong_invoke_id"}};
    for (const auto& [answers, cause] : broken) EXPECT_EQ(against(client, answers), each_fails(cause));
}

TEST(Await, FindsTheFieldsOfAResultInAnyOfItsParts) {
    const std::string client = chart(
        {asks,
         "b -> a: {end: , await: [{result: , with: {imsi: '001', locationInfoWithLMSI: {networkNode-Number: '2'}}}]}"});
    const auto part = [](const std::string& imsi, const std::string& place, bool last) {
        return fmt::format("{{result: , last: {}, with: {{imsi: {}, locationInfoWithLMSI: {}}}}}", last, imsi, place);
    };
    const std::string none = "{omit: true}";
    const std::string place = "{networkNode-Number: '2'}";
    EXPECT_EQ(
        against(client, {b_sends("continue", part("'001'", none, false)), b_sends("end", part(none, place, true))}),
        FailureCounts{});
    EXPECT_EQ(against(client, {b_sends("end", part("'001'", place, false) + ", {result: }")}), FailureCounts{});
    EXPECT_EQ(against(client, {b_sends("end", part("'001'", none, false) + ", {result: }")}),
              each_fails("missing_parameter:locationInfoWithLMSI"));
    EXPECT_EQ(against(client, {b_sends("end", part("'002'", none, false) + ", " + part(none, place, true))}),
              each_fails("wrong_parameter:imsi"));
    EXPECT_EQ(against(client, {b_sends("end", part("'001'", place, false))}),
              each_fails("missing_component:sendRoutingInfoForSM result"));
}

TEST(Await, AlternativesThatBeginAlikeAllStayInTheRunning) {
    const std::string client =
        chart({asks,
               "one_of: [[{b -> a: {end: , await: [{invoke: 7}, {invoke: 8}]}}, {outcome: first}], "
               "[{b -> a: {end: , await: [{invoke: 7}, {invoke: 9}]}}, {outcome: second}]]"});
    Played played(client, chart({asks, b_sends("continue", "{invoke: 7}"), b_sends("end", "{invoke: 9}")}));
    EXPECT_EQ(played.outcomes(), (Labelled{{"second", 4}}));
}

TEST(Await, OneMessageMayServeTwoSteps) {
    const std::string client = chart({asks, "b -> a: {await: [{invoke: 7}]}", "b -> a: {end: , await: [{result: }]}"});
    EXPECT_EQ(against(client, {b_sends("end", "{result: }, {invoke: 7}")}), FailureCounts{});
    EXPECT_EQ(against(client, {b_sends("end", "{invoke: 7}")}),
              each_fails("missing_component:sendRoutingInfoForSM result"));
}

TEST(Await, AnEmptyBeginIsAcceptedAndItsOperationAwaited) {
    const std::string server =
        chart({"a -> b: {begin: {context: shortMsgGatewayContext-v3}, await: [sendRoutingInfoForSM]}",
               b_sends("end", "{result: }")});
    const auto shakes_hands = [](const std::string& operation) {
        return chart({"a -> b: {begin: {context: shortMsgGatewayContext-v3}}", "b -> a: {continue: }",
                      "a -> b: {continue: , components: [{invoke: " + operation + ", id: 33}]}",
                      b_sends("end", "{result: }")});
    };
    Played(shakes_hands("sendRoutingInfoForSM"), server).expect_clean();
    EXPECT_EQ(Played(shakes_hands("99"), server).lab.server_failures(), each_fails("unexpected_operation:99"));
}

TEST(Await, EndOrContinueEndsTheDialogueIfTheNodeDoesNot) {
    const std::string client = chart({asks, "b -> a: {end_or_continue: , await: [{result: }]}"});
    Played(client, client).expect_clean();
    Played(client, chart({asks, b_sends("continue", "{result: }"), "a -> b: {end: }"})).expect_clean();
}

TEST(Without, RefusesAParameterThatHasTheField) {
    const auto client = [](const std::string& keys) {
        return chart({asks, "b -> a: {end: , await: [{invoke: informServiceCentre, " + keys + "}]}"});
    };
    const auto sends = [](const std::string& parameter) {
        return Lines{b_sends("end", "{invoke: informServiceCentre, with: " + parameter + "}")};
    };
    const std::string strict = client("without: storedMSISDN");
    EXPECT_EQ(against(strict, sends("{mw-Status: '010000'}")), FailureCounts{});
    EXPECT_EQ(against(strict, sends("{storedMSISDN: '1'}")), each_fails("wrong_parameter:storedMSISDN"));
    EXPECT_THAT(mistake_in(client("without: storedMSIDN")), testing::HasSubstr("did you mean \"storedMSISDN\""));
    EXPECT_THAT(mistake_in(client("without: storedMSISDN, example: {storedMSISDN: '1'}")),
                testing::HasSubstr("is written with storedMSISDN"));
}

TEST(Serve, TriesAScenarioAgainThatRefusedOnlyAValueOfTheSameLayout) {
    const auto exchange = [](const std::string& number) {
        return Lines{"a -> b: {begin: , components: [" + with_number(number) + "]}", b_sends("end", "{result: }")};
    };
    Lab lab;
    lab.start_server(
        {chart(exchange("'11'"), "", "name: eleven"), chart(exchange("{example: '33'}"), "", "name: any")});
    lab.start_client({chart(exchange("$n"), "n: ['22', '11']")});
    lab.load(200);
    for (const auto& scenario : lab.served().scenarios) EXPECT_EQ(scenario.outcomes.completed, 100U);
}

constexpr const char* rules =
    "whenever: [{invoke: 55, answer: result, from: b}, {invoke: 63}, {invoke: 22, outcome: released}, "
    "{error: unknownSubscriber, outcome: unknown}]";

TEST(StandingRule, AnswersAndCountsAtAnyPointOfTheFlowPausesToo) {
    const std::string client =
        chart({asks, b_sends("continue", "{invoke: 7}"), "pause: 10s", "a -> b: {end: , components: [{result: 7}]}"},
              "", rules);
    Played played(client,
                  chart({asks, b_sends("continue", "{invoke: 55}"), "a -> b: {continue: , components: [{result: }]}",
                         b_sends("continue", "{invoke: 63}, {invoke: 7}"), "pause: 1s",
                         b_sends("continue", "{invoke: 55}, {invoke: 55}"),
                         "a -> b: {continue: , components: [{result: , id: 4}, {result: , id: 5}]}",
                         "a -> b: {end: , components: [{result: 7}]}"}));
    played.expect_clean();
    EXPECT_EQ(played.tolerated(), (Labelled{{"sendIdentification", 12}, {"informServiceCentre", 4}}));
}

TEST(StandingRule, NamesAnOutcomeButHidesNoOtherFault) {
    for (const char* key : {"components", "await"}) {
        const std::string client = chart({asks, fmt::format("b -> a: {{end: , {}: [{{result: }}]}}", key)}, "", rules);
        const auto outcomes = [&](const Lines& server) { return Played(client, chart(server)).outcomes(); };
        EXPECT_EQ(outcomes({asks, b_sends("end", "{error: unknownSubscriber}, {invoke: 63}")}),
                  (Labelled{{"unknown", 4}}));
        EXPECT_EQ(outcomes({asks, b_sends("end", "{result: }, {invoke: 63}")}), Labelled{});
        Played(client, chart({asks, b_sends("continue", "{invoke: 22}"), "a -> b: {end: }"})).expect_clean();
        EXPECT_EQ(against(client, {b_sends("end", "{invoke: 63}")}),
                  each_fails("missing_component:sendRoutingInfoForSM result"));
        EXPECT_EQ(against(client, {b_sends("end", "{invoke: 63}, {error: systemFailure}")}),
                  each_fails("return_error:systemFailure"));
        EXPECT_EQ(against(client, {b_sends("end", "{invoke: 22}, {error: systemFailure}")}),
                  each_fails("return_error:systemFailure"));
        EXPECT_EQ(against(client, {b_sends("end", "{error: unknownSubscriber, id: unused}")}),
                  each_fails("return_error:unknownSubscriber"));
        EXPECT_EQ(against(client, {"b -> a: {abort: }"}), each_fails("user_abort"));
    }
}

TEST(StandingRule, DoesNotPutOffATimeout) {
    const std::string client = chart({asks, "b -> a: {end: , await: [{result: }]}"}, "", rules);
    const std::string chatter = "{repeat: 10, flow: [{pause: 1s}, {" + b_sends("continue", "{invoke: 63}") + "}]}";
    EXPECT_EQ(against(client, {chatter, b_sends("end", "{result: }")}), each_fails("timeout"));
}

TEST(StandingRule, MayNameAnEndOrAnAbort) {
    const std::string client = chart({asks, "b -> a: {end: , await: [{result: }]}"}, "",
                                     "whenever: [{end: , outcome: closed}, {abort: , outcome: torn}]");
    EXPECT_EQ(Played(client, chart({asks, b_sends("end", "")})).outcomes(), (Labelled{{"closed", 4}}));
    EXPECT_EQ(Played(client, chart({asks, "b -> a: {abort: }"})).outcomes(), (Labelled{{"torn", 4}}));
    EXPECT_EQ(Played(client, client).outcomes(), Labelled{});
}

TEST(StandingRule, PlaysAScenarioForADialogueThatTheNodeOpens) {
    const std::string client = chart({asks, b_sends("end", "{result: }")}, "", "whenever: [{play: send-auth-info}]");
    Played played(client,
                  chart({asks, "{play: send-auth-info, roles: {vlr: b, hlr: c}}", b_sends("end", "{result: }")}), 100);
    played.expect_clean();
    EXPECT_EQ(played.tolerated(), (Labelled{{"send-auth-info", 100}}));
    EXPECT_EQ(played.tally->scenarios[0].transactions, 200U);
}

std::string in_versions(const std::string& versions) {
    const std::string first_has_none = versions.ends_with('1') ? ", dialogue: {by_version: {1: false}}" : "";
    return chart({"versions: {try: [" + versions + "], flow: [{a -> b: {begin: {context: '0.4.0.0.1.0.20.<version>'" +
                  first_has_none +
                  "}, "
                  "components: [{invoke: 45}]}}, {" +
                  b_sends("end", "{result: }") + "}]}"});
}

TEST(Versions, FallBackToTheOneThatTheNodeAsksFor) {
    for (const char* version : {"3", "2", "1"}) {
        Played played(in_versions("3, 2, 1"), in_versions(version));
        EXPECT_EQ(played.failures(), FailureCounts{});
        const Labelled fallbacks{{std::string("fallback to version ") + version, 4}};
        EXPECT_EQ(played.tolerated(), version[0] == '3' ? Labelled{} : fallbacks);
        Played(in_versions(version), in_versions("3, 2, 1")).expect_clean();
    }
    EXPECT_EQ(Played(in_versions("2, 1"), in_versions("3")).failures(), each_fails("dialogue_refused:2"));
    EXPECT_EQ(against(in_versions("3, 2, 1"), {"b -> a: {abort: }"}), each_fails("user_abort"));
    EXPECT_EQ(against(in_versions("3, 2, 1"), {"b -> a: {abort: {cause: resource_limitation}}"}),
              each_fails("p_abort:resource_limitation"));
}

TEST(StandingRule, AMistakeIsNamedWithItsLine) {
    const std::pair<const char*, const char*> cases[] = {
        {"{error: systemFailure}", "test.yaml:7: error is a failure unless it is named"},
        {"{invoke: 1, anwser: result}", "did you mean \"answer\""},
        {"{invoke: 1, answer: yes}", "an answer is \"result\""},
        {"{invoke: 1, from: c}", "this role has no message"},
        {"{abort: , outcome: a b}", "an outcome's name has"},
        {"{play: sri-ms}", "did you mean \"sri-sm\""}};
    for (const auto& [rule, message] : cases)
        EXPECT_THAT(mistake_in(chart({asks, b_sends("end", "")}, "", fmt::format("whenever: [{}]", rule))),
                    testing::HasSubstr(message));
}

}  // namespace
}  // namespace tcaptain::test
