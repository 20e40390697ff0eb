// The built-in MAP scenarios against peers that TS 29.002 allows, and against broken ones.
#include "tests/engine/charts.hpp"
#include "tests/support/files.hpp"

namespace tcaptain::test {
namespace {

std::string peer(const std::string& name) { return read_file(source_dir() / "tests/engine/peers" / (name + ".yaml")); }

std::string begins(const std::string& context, const std::string& operation) {
    const std::string portion = context.ends_with("-v1") ? ", dialogue: false" : "";
    return fmt::format("a -> b: {{begin: {{context: {}{}}}, components: [{{invoke: {}}}]}}", context, portion,
                       operation);
}

std::string says(const std::string& ends, const std::string& type, const std::string& components = "") {
    return ends + ": {" + type + ": , components: [" + components + "]}";
}

TEST(MapPeer, ThatAnswersInAnotherLegalWayCompletes) {
    Played informed("sri-sm", peer("hlr-informs"));
    informed.expect_clean();
    EXPECT_EQ(informed.tolerated(), (Labelled{{"informServiceCentre", 4}}));
    Played("sri-sm", peer("hlr-result-then-end")).expect_clean();
    Played(peer("smsc-handshake"), "mt-forward-sm").expect_clean();
    Played(peer("smsc-v2"), "sri-sm").expect_clean();
    Played inserted("update-location", peer("hlr-two-inserts"));
    inserted.expect_clean();
    EXPECT_EQ(inserted.tolerated(), (Labelled{{"insertSubscriberData", 4}}));
}

struct Exchange {
    const char* scenario;
    const char* context;
    const char* operation;
    const char* result;
};

constexpr Exchange exchanges[] = {
    {"sri-sm", "shortMsgGatewayContext-v3", "sendRoutingInfoForSM",
     "with: {imsi: '00101', locationInfoWithLMSI: {networkNode-Number: '1'}}"},
    {"sri", "locationInfoRetrievalContext-v3", "sendRoutingInfo", "with: {imsi: '00101'}"},
    {"send-auth-info", "infoRetrievalContext-v3", "sendAuthenticationInfo", ""},
    {"update-location", "networkLocUpContext-v3", "updateLocation", "with: {hlr-Number: '1'}"},
    {"mo-forward-sm", "shortMsgMO-RelayContext-v3", "mo-ForwardSM", ""},
    {"mt-forward-sm", "shortMsgMT-RelayContext-v3", "mt-ForwardSM", ""},
    {"ussd", "networkUnstructuredSsContext-v2", "processUnstructuredSS-Request", ""}};

TEST(MapPeer, MayEndAfterItsResultButNotWithoutIt) {
    for (const Exchange& exchange : exchanges) {
        SCOPED_TRACE(exchange.scenario);
        const std::string request = begins(exchange.context, exchange.operation);
        const std::string result = fmt::format("{{result: , {}}}", exchange.result);
        const std::string empty_end = says("b -> a", "end");
        Played(exchange.scenario, chart({request, says("b -> a", "continue", result), empty_end})).expect_clean();
        EXPECT_EQ(Played(exchange.scenario, chart({request, empty_end})).failures(),
                  each_fails(fmt::format("missing_component:{} result", exchange.operation)));
        EXPECT_EQ(Played(exchange.scenario, chart({request, says("b -> a", "end", "{error: dataMissing}")})).failures(),
                  each_fails("return_error:dataMissing"));
    }
}

TEST(MapPeer, OfAnOlderVersionIsAskedAgainInThatVersion) {
    const auto hlr = [](const std::string& version, const std::string& asks_for_vectors, const std::string& number) {
        return chart({begins("infoRetrievalContext-v" + version, asks_for_vectors), says("b -> a", "end", "{result: }"),
                      begins("networkLocUpContext-v" + version, "updateLocation"),
                      says("b -> a", "continue", "{invoke: insertSubscriberData}"),
                      says("a -> b", "continue", "{result: }"),
                      says("b -> a", "end", "{result: , with: {raw: '" + number + "'}}")});
    };
    Played second("attach", hlr("2", "sendAuthenticationInfo", "3004 04029144"), 1);
    EXPECT_EQ(second.failures(), FailureCounts{});
    EXPECT_EQ(second.tolerated(), (Labelled{{"fallback to version 2", 2}}));
    Played first("attach", hlr("1", "sendParameters", "04029144"), 1);
    EXPECT_EQ(first.failures(), FailureCounts{});
    EXPECT_EQ(first.tolerated(), (Labelled{{"fallback to version 1", 2}}));
}

TEST(MapPeer, MaySendSeveralShortMessagesInOneDialogue) {
    for (const std::string version : {"3", "2"}) {
        const std::string operation = version == "3" ? "mt-ForwardSM" : "forwardSM";
        const auto delivers = [&](const std::string& more) {
            return fmt::format(
                "{{invoke: {}, with: {{sm-RP-DA: {{imsi: '00101'}}, sm-RP-OA: {{serviceCentreAddressOA: '1'}}, "
                "sm-RP-UI: '04'{}}}}}",
                operation, more);
        };
        const std::string first = delivers(", moreMessagesToSend: true");
        const std::string begin = fmt::format("a -> b: {{begin: {{context: shortMsgMT-RelayContext-v{}}}", version);
        const Lines rest{says("b -> a", "continue", "{result: }"), says("a -> b", "continue", delivers("")),
                         says("b -> a", "end", "{result: }")};
        for (Lines steps : {Lines{fmt::format("{}, components: [{}]}}", begin, first)},
                            Lines{begin + "}", says("b -> a", "continue"), says("a -> b", "continue", first)}}) {
            steps.insert(steps.end(), rest.begin(), rest.end());
            Played(chart(steps), "mt-forward-sm").expect_clean();
        }
    }
}

TEST(MapPeer, MayAddWhatItsProcedureAllows) {
    const std::string answered = says("a -> b", "continue", "{result: }");
    const std::string done = says("b -> a", "end", "{result: }");
    const auto tolerated = [](const std::string& scenario, const Lines& steps) {
        Played played(scenario, chart(steps));
        played.expect_clean();
        return played.tolerated();
    };
    EXPECT_EQ(tolerated("ussd", {begins("networkUnstructuredSsContext-v2", "processUnstructuredSS-Request"),
                                 says("b -> a", "continue", "{invoke: unstructuredSS-Notify}"), answered, done}),
              (Labelled{{"unstructuredSS-Notify", 4}}));
    EXPECT_EQ(
        tolerated("update-location",
                  {begins("networkLocUpContext-v3", "updateLocation"),
                   says("b -> a", "continue", "{invoke: activateTraceMode}"), answered,
                   says("b -> a", "end", "{invoke: forwardCheckSS-Indication}, {result: , with: {hlr-Number: '1'}}")}),
        (Labelled{{"activateTraceMode", 4}, {"forwardCheckSS-Indication", 4}}));
    EXPECT_EQ(tolerated("activate-ss", {begins("networkFunctionalSsContext-v2", "activateSS"),
                                        says("b -> a", "continue", "{invoke: getPassword, linked: 1}"),
                                        says("a -> b", "continue", "{result: , with: '0000'}"),
                                        "{play: insert-subscriber-data, roles: {hlr: b, vlr: c}}", done}),
              (Labelled{{"getPassword", 4}, {"insert-subscriber-data", 4}}));
}

TEST(Attach, NeedsAProfileWhereUpdateLocationAloneDoesNot) {
    const Lines update{begins("networkLocUpContext-v3", "updateLocation"),
                       says("b -> a", "end", "{result: , with: {hlr-Number: '1'}}")};
    Played("update-location", chart(update)).expect_clean();
    EXPECT_THAT(Played("attach", chart({"play: send-auth-info", update[0], update[1]})).failures(),
                testing::ElementsAre(testing::Pair("unexpected_component", 4)));
}

/// An HLR that may ask the VLR first, and then gives this route.
std::string routing_hlr(bool asks_vlr, const std::string& route) {
    Lines steps{begins("locationInfoRetrievalContext-v3",
                       "sendRoutingInfo, example: {msisdn: $msisdn, interrogationType: basicCall, "
                       "gmsc-OrGsmSCF-Address: '1'}")};
    if (asks_vlr) {
        steps.emplace_back(
            "b -> c: {begin: {context: roamingNumberEnquiryContext-v2}, components: [{invoke: provideRoamingNumber, "
            "with: {imsi: '00101', msisdn: $msisdn}}]}");
        steps.push_back(says("c -> b", "end", "{result: , with: $roaming}"));
    }
    steps.push_back(
        says("b -> a", "end", "{result: , with: {imsi: '00101', extendedRoutingInfo: {routingInfo: " + route + "}}}"));
    return chart(steps, "msisdn: '1', roaming: '2'");
}

TEST(MtCall, IsRoutedToTheNumberThatOurVlrGaveOrForwarded) {
    Played routed("mt-call", routing_hlr(true, "{roamingNumber: $roaming}"));
    routed.expect_clean();
    EXPECT_EQ(routed.outcomes(), Labelled{});
    const std::string forwards = "{forwardingData: {forwardedToNumber: '3'}}";
    EXPECT_EQ(Played("mt-call", routing_hlr(false, forwards)).outcomes(), (Labelled{{"forwarded", 4}}));
    EXPECT_EQ(Played("mt-call", routing_hlr(true, "{roamingNumber: '3'}")).failures(),
              each_fails("wrong_parameter:extendedRoutingInfo.routingInfo.roamingNumber"));
    EXPECT_EQ(Played("mt-call", routing_hlr(false, "{roamingNumber: '3'}")).tally->outcomes().failed, 4U);
}

TEST(Sri, NeedsTheImsiButTakesAnyRoute) {
    Played("sri", routing_hlr(false, "{forwardingData: {forwardedToNumber: '3'}}")).expect_clean();
    const std::string empty =
        chart({begins("locationInfoRetrievalContext-v3", "sendRoutingInfo"), says("b -> a", "end", "{result: }")});
    EXPECT_EQ(Played("sri", empty).failures(), each_fails("missing_parameter"));
}

TEST(Sri, AnswersAnHlrThatAsksOurVlr) {
    Played played("sri", routing_hlr(true, "{roamingNumber: $roaming}"));
    played.expect_clean();
    EXPECT_EQ(played.tolerated(), (Labelled{{"provide-roaming-number", 4}}));
}

TEST(SriSm, LivesInItsTransactionsSlotAndItsAnswerHasNoVariablePart) {
    const auto scenario = engine::load_scenario("sri-sm");
    for (const engine::Side side : {engine::Side::opening, engine::Side::answering}) {
        const engine::Program program = engine::compile(*scenario, side, 0);
        EXPECT_LE(program.memory_size, engine::Program::octets_in_slot);
        EXPECT_EQ(program.slots, 1U);
        // The MSISDN of the request, and the invoke ID of the answer
        for (const engine::Sending& sending : program.sendings) EXPECT_EQ(sending.encoding.holes.size(), 1U);
    }
}

TEST(BusyHour, HoldsABeginOnlyAgainstTheWaitsThatAJourneyCanReach) {
    const auto scenario = engine::load_scenario("busy-hour");
    const auto listeners = [&](engine::Side side) {
        return std::ranges::count(engine::compile(*scenario, side, 0).instructions, true,
                                  &engine::Instruction::listens);
    };
    EXPECT_EQ(listeners(engine::Side::opening), 3);    // The roaming number, in each version of the call
    EXPECT_EQ(listeners(engine::Side::answering), 2);  // The start, and the update of an attach
}

TEST(BusyHour, HasItsSharesAndServeFollowsEachJourney) {
    Played played("busy-hour", "busy-hour", 2000);
    played.expect_clean();
    const Labelled shares{{"send-auth-info", 32}, {"sri-sm", 30},       {"mt-call", 15},
                          {"update-location", 8}, {"attach", 6},        {"any-time-interrogation", 6},
                          {"purge-ms", 2},        {"interrogate-ss", 1}};
    const Labelled outcomes = played.outcomes();
    ASSERT_EQ(outcomes.size(), shares.size());
    for (const auto& [name, percent] : shares) {
        const double expected = 20.0 * double(percent);
        EXPECT_NEAR(double(outcomes.at(name)), expected, 4 * std::sqrt(expected)) << name;
    }
    EXPECT_EQ(Played::labelled(played.scenario().outcomes, played.lab.served().scenarios[0].named), outcomes);
    EXPECT_FALSE(played.scenario().pauses);
}

}  // namespace
}  // namespace tcaptain::test
