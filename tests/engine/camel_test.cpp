// The CAMEL, INAP and ANSI-41 scenarios against nodes that behave otherwise than ours, and what they need of the
// language.
#include "tests/engine/charts.hpp"
#include "tests/support/files.hpp"

namespace tcaptain::test {
namespace {

using testing::HasSubstr;

/// A dialogue in which each message is matched exactly.
std::string node(const Lines& steps, const std::string& context = "CAP-v2-gsmSSF-to-gsmSCF-AC",
                 const std::string& opening = "{invoke: initialDP}") {
    std::string text = fmt::format(
        "dictionary: {}\nroles: {{ssf: {{ssn: 146}}, scf: {{ssn: 146}}}}\nflow:\n"
        "- ssf -> scf: {{begin: {{context: {}}}, components: [{}]}}\n",
        context.starts_with("cs1") ? "inap" : "camel", context, opening);
    for (const std::string& step : steps) text += "- " + step + "\n";
    return text;
}

std::string scf(const std::string& components, const std::string& type = "continue") {
    return fmt::format("scf -> ssf: {{{}: , components: [{}]}}", type, components);
}

std::string ssf(const std::string& components, const std::string& type = "continue") {
    return fmt::format("ssf -> scf: {{{}: , components: [{}]}}", type, components);
}

std::string arms(const std::string& event, const std::string& mode) {
    return fmt::format(
        "{{invoke: requestReportBCSMEvent, with: {{bcsmEvents: [{{eventTypeBCSM: oAbandon, monitorMode: interrupted}}, "
        "{{eventTypeBCSM: {}, monitorMode: {}, legID: {{sendingSideID: '01'}}}}]}}}}, ",
        event, mode);
}

std::string event(const std::string& name, const std::string& type) {
    return fmt::format("{{invoke: eventReportBCSM, with: {{eventTypeBCSM: {}, miscCallInfo: {{messageType: {}}}}}}}",
                       name, type);
}

std::string grants(int tenths, const std::string& more = {}) {
    return fmt::format(
        "{{invoke: applyCharging, with: {{aChBillingChargingCharacteristics: {{timeDurationCharging: "
        "{{maxCallPeriodDuration: {}, {}}}}}}}}}, ",
        tenths, more);
}

std::string reports(int tenths, bool is_active) {
    return fmt::format(
        "{{invoke: applyChargingReport, with: {{timeDurationChargingResult: {{partyToCharge: {{receivingSideID: "
        "'01'}}, timeInformation: {{timeIfNoTariffSwitch: {}}}, legActive: {}}}}}}}, ",
        tenths, is_active);
}

std::string watches() { return arms("oDisconnect", "interrupted"); }
std::string answered() { return ssf(event("oAnswer", "notification")); }
std::string hung_up() { return event("oDisconnect", "request"); }
constexpr const char* goes_on = "{invoke: continue}";
constexpr const char* releases = "{invoke: releaseCall, example: '8090'}";

std::string with_variables(const std::string& name, const std::string& variables) {
    return fmt::format("variables: {{{}}}\nflow: [{{play: {}}}]\n", variables, name);
}

/// Both sides complete, and the opening one under this outcome or none.
void expect_outcome(const std::string& client, const std::string& server, const std::string& outcome = {}) {
    SCOPED_TRACE(client + "\n" + server);
    Played played(client, server);
    played.expect_clean();
    EXPECT_EQ(played.outcomes(), (outcome.empty() ? Labelled{} : Labelled{{outcome, 4}}));
}

TEST(CamelSwitch, CompletesWithTheStoredScps) {
    const auto peer = [](const char* name) { return read_file(source_dir() / "tests/engine/peers" / name); };
    expect_outcome("camel-call", peer("scp-continues.yaml"));
    Played tested("camel-prepaid", peer("scp-activity-test.yaml"));
    tested.expect_clean();
    EXPECT_EQ(tested.tolerated(), (Labelled{{"activityTest", 4}}));
}

TEST(CamelSwitch, ReportsEachEventInTheModeThatWasArmed) {
    const std::string interrupts = arms("oAnswer", "interrupted");
    const std::string requests = ssf(event("oAnswer", "request"));
    expect_outcome("camel-call", node({scf(interrupts + goes_on), requests, scf(goes_on), ssf(hung_up()), scf(goes_on),
                                       ssf("", "end")}));
    expect_outcome("camel-call", node({scf(arms("oDisconnect", "notifyAndContinue") + goes_on), answered(),
                                       ssf(event("oDisconnect", "notification"), "end")}));
    const std::string never_resumes = node({scf(interrupts + goes_on), requests, ssf(hung_up()), scf("", "end")});
    EXPECT_EQ(Played("camel-call", never_resumes).failures(), each_fails("timeout"));
}

TEST(CamelSwitch, SendsTheReportsThatWereAskedForAndNoOthers) {
    const std::string asks = "{invoke: callInformationRequest}, ";
    expect_outcome("camel-call",
                   node({scf(watches() + asks + grants(600) + goes_on), answered(),
                         ssf(reports(0, false) + "{invoke: callInformationReport}, " + hung_up()), scf("", "end")}));
    expect_outcome("camel-prepaid", node({scf(watches() + goes_on), answered(), scf(grants(600)),
                                          ssf(reports(20, false) + hung_up()), scf(releases, "end")}));
    expect_outcome("camel-prepaid", node({scf(watches() + goes_on), answered(), ssf(hung_up()), scf(releases, "end")}),
                   "uncharged");
}

TEST(CamelSwitch, ReportsOnTheLegThatWasAskedAbout) {
    const auto scp = [](const char* asked, const char* reported) {
        const std::string asks = fmt::format(
            "{{invoke: callInformationRequest, with: {{requestedInformationTypeList: [releaseCause], legID: "
            "{{sendingSideID: '{}'}}}}}}, ",
            asked);
        const std::string report = fmt::format(
            "{{invoke: callInformationReport, with: {{requestedInformationList: {{example: "
            "[{{requestedInformationType: releaseCause, "
            "requestedInformationValue: {{releaseCauseValue: '8090'}}}}]}}, legID: {{receivingSideID: '{}'}}}}}}, ",
            reported);
        return node({scf(watches() + asks + goes_on), answered(), ssf(report + hung_up()), scf("", "end")});
    };
    expect_outcome("camel-call", scp("01", "01"));
    expect_outcome("camel-call", scp("02", "02"));
    EXPECT_EQ(Played("camel-call", scp("01", "02")).tally->outcomes().failed, 4U);
}

TEST(CamelSwitch, NamesACallThatTheScpReleasesOrLeaves) {
    for (const char* name : {"camel-call", "camel-prepaid", "prepaid-call"}) {
        expect_outcome(name, node({scf(releases, "end")}), "released");
        expect_outcome(name, node({scf(goes_on, "end")}), "unmonitored");
        EXPECT_EQ(Played(name, node({scf("", "end")})).tally->outcomes().failed, 4U);
    }
    expect_outcome("camel-prepaid", node({scf(watches() + grants(600) + goes_on), answered(), scf(releases, "end")}),
                   "released");
}

TEST(CamelSwitch, LeavesACallWhoseRequestsAreCancelled) {
    expect_outcome("camel-prepaid",
                   node({scf(watches() + grants(600) + goes_on), answered(),
                         scf("{invoke: cancel, with: {allRequests: }}"), ssf("", "end")}),
                   "unmonitored");
}

// A soak holds millions of these.
TEST(CamelSwitch, KeepsACallInItsSlot) {
    const auto call = engine::load_scenario("camel-call");
    EXPECT_LE(compile(*call, engine::Side::opening, 0).memory_size, engine::Program::octets_in_slot);
}

TEST(CamelSwitch, TriesNoOtherPhase) {
    EXPECT_EQ(Played(with_variables("camel-call", "phase: 4"), node({scf(goes_on, "end")})).tally->outcomes().failed,
              4U);
    EXPECT_EQ(Played("camel-call", node({scf(goes_on, "end")}, "cap3-ssf-scfGenericAC")).tally->outcomes().failed, 4U);
}

TEST(CamelScp, TakesReportsWithoutTheirOptionalFieldsAndCallsThatFail) {
    const std::string instructs = scf("{invoke: requestReportBCSMEvent}, {invoke: connect}");
    const auto bare = [](const std::string& name) {
        return "{invoke: eventReportBCSM, with: {eventTypeBCSM: " + name + "}}";
    };
    Played(node({instructs, ssf(bare("oAnswer") + ", " + bare("oDisconnect")), scf(releases, "end")}), "camel-call")
        .expect_clean();
    Played(node({instructs, ssf("", "end")}), "camel-call").expect_clean();
    EXPECT_EQ(Played(node({instructs, answered(), ssf("", "end")}), "camel-call").lab.server_failures(),
              each_fails("missing_component:eventReportBCSM"));
}

TEST(CamelScp, NamesAnAbandonedCallAndMissesAReport) {
    const std::string instructs = "scf -> ssf: {await: [requestReportBCSMEvent, applyCharging, continue]}";
    Played abandoned(node({instructs, ssf(reports(0, false) + event("oAbandon", "notification"), "end")}),
                     "prepaid-call");
    abandoned.expect_clean();
    EXPECT_EQ(
        Played::labelled(abandoned.lab.server->mix().scenarios[0]->outcomes, abandoned.lab.served().scenarios[0].named),
        (Labelled{{"unanswered", 4}}));
    EXPECT_EQ(Played(node({instructs, answered(), ssf(hung_up(), "end")}), "camel-prepaid").lab.server_failures(),
              each_fails("missing_component:applyChargingReport"));
}

TEST(PrepaidCall, HasItsSharesAndAsManyRoundsAsItsLengthsNeed) {
    Played played(with_variables("prepaid-call", "mean_length: 3s"), "prepaid-call", 600);
    played.expect_clean();
    EXPECT_NEAR(double(played.outcomes().at("busy")), 72, 24);
    EXPECT_NEAR(double(played.outcomes().at("no_answer")), 48, 20);
    u64 rounds = 0;
    for (const engine::WrittenMessage& message : played.scenario().messages)
        rounds += message.name == "next_grant" ? played.tally->scenarios[0].steps[message.index].count() : 0;
    // 480 calls, each of which outlasts a grant of 1.5 s with a chance of e^-0.5
    EXPECT_NEAR(double(rounds), 480 / (std::exp(0.5) - 1), 150);
}

TEST(PrepaidCall, CountsFromTheAnswerAndEndsWhenTheLastGrantRunsOut) {
    const std::string endless = "busy: 0%, no_answer: 0%, mean_length: 100h, phase: ";
    for (const auto& [phase, context, last] :
         {std::tuple("2", "CAP-v2-gsmSSF-to-gsmSCF-AC", "{}"), {"4", "capssf-scfGenericAC", "true"}}) {
        expect_outcome(
            with_variables("prepaid-call", endless + phase),
            node({scf(watches() + goes_on), answered(), scf(grants(10)), ssf(reports(10, true)), scf(grants(7)),
                  ssf(reports(17, true)), scf(grants(3, std::string("releaseIfdurationExceeded: ") + last)),
                  ssf(reports(20, false), "end")},
                 context),
            "out_of_credit");
    }
}

TEST(PrepaidCall, ReportsABusyCallAsItWasArmed) {
    const std::string client = with_variables("prepaid-call", "busy: 100%, no_answer: 0%");
    const auto instructs = [](const std::string& armed) { return scf(armed + grants(600) + goes_on); };
    const std::string nothing = reports(0, false);
    expect_outcome(client, node({instructs(watches()), ssf(nothing, "end")}), "busy");
    expect_outcome(client,
                   node({instructs(arms("oCalledPartyBusy", "notifyAndContinue")),
                         ssf(nothing + event("oCalledPartyBusy", "notification"), "end")}),
                   "busy");
    expect_outcome(client,
                   node({instructs(arms("oCalledPartyBusy", "interrupted")),
                         ssf(nothing + event("oCalledPartyBusy", "request")), scf(goes_on, "end")}),
                   "busy");
}

TEST(CamelSms, FollowsTheScp) {
    const auto scp = [](const Lines& steps) { return node(steps, "cap3-sms-AC", "{invoke: initialDPSMS}"); };
    expect_outcome("camel-sms", scp({scf("{invoke: releaseSMS}", "end")}), "released");
    expect_outcome("camel-sms", scp({scf("{invoke: connectSMS}", "end")}), "unmonitored");
    expect_outcome("camel-sms", scp({scf("{invoke: requestReportSMSEvent, with: {sMSEvents: [{eventTypeSMS: "
                                         "o-smsSubmission, monitorMode: interrupted}]}}, {invoke: continueSMS}"),
                                     ssf("{invoke: eventReportSMS, with: {eventTypeSMS: o-smsSubmission, miscCallInfo: "
                                         "{messageType: request}}}"),
                                     scf("{invoke: continueSMS}", "end")}));
}

TEST(CamelGprs, ReportsNoVolumeWhenNoneWasGranted) {
    const std::string references =
        "{user_information: {cap-gprs-reference: {destinationReference: 1, originationReference: 77}}}";
    const std::string scp =
        node({"scf -> ssf: {end: " + references + ", await: [requestReportGPRSEvent, continueGPRS]}",
              "ssf -> scf: {begin: {context: cap3-gprssf-scfAC, user_information: {cap-gprs-reference: "
              "{destinationReference: 77}}}, components: [{invoke: eventReportGPRS}]}",
              scf("{result: }", "end")},
             "cap3-gprssf-scfAC", "{invoke: initialDPGPRS}");
    expect_outcome(with_variables("camel-gprs", "ssf_reference: 1"), scp, "uncharged");
    EXPECT_EQ(Played(with_variables("camel-gprs", "ssf_reference: 2"), scp).tally->outcomes().completed, 0U);
}

TEST(InapTranslation, TakesAnyRouteAndNamesARelease) {
    const auto scp = [](const Lines& steps) { return node(steps, "cs1-ssp-to-scp"); };
    expect_outcome("inap-translation", scp({scf(goes_on), ssf("", "end")}));
    expect_outcome("inap-translation", scp({scf(releases, "end")}), "released");
    EXPECT_EQ(Played("inap-translation", scp({scf("{invoke: furnishChargingInformation}", "end")})).failures(),
              each_fails("missing_component:connect"));
}

TEST(Ansi41, ADenialIsAnOutcome) {
    for (const char* name : {"location-request", "origination", "analyzed-information"})
        expect_outcome(name, with_variables(name, "denied: 100%"), "denied");
    const auto answers = [](const std::string& operation, const std::string& result) {
        return fmt::format(
            "dictionary: ansi41\nroles: {{a: {{ssn: 7}}, b: {{ssn: 6}}}}\nflow:\n- a -> b: {{query: , await: [{}]}}\n"
            "- b -> a: {{response: , components: [{{result: , with: {{{}}}}}]}}\n",
            operation, result);
    };
    expect_outcome("registration", answers("RegistrationNotification", "SystemMyTypeCode: 1, AuthorizationDenied: 2"),
                   "denied");
    expect_outcome("routing-request", answers("RoutingRequest", "MSCID: 1-3, AccessDeniedReason: 2"), "denied");
    EXPECT_EQ(Played("routing-request", answers("RoutingRequest", "MSCID: 1-3")).failures(),
              each_fails("missing_parameter:Digits"));
}

TEST(Ansi41, AnAwaitedPackageIsHeldToItsPermission) {
    const auto flow = [](const std::string& permission) {
        return "dictionary: ansi41\nroles: {a: {ssn: 7}, b: {ssn: 6}}\nflow:\n- a -> b: {query: , await: "
               "[SeizeResource]}\n"
               "- b -> a: {conversation: {permission: " +
               permission + "}, await: [{result: }]}\n- a -> b: {response: }\n";
    };
    Lab lab;
    lab.cases = brisk("ansi: {enforce_permission: true}");
    lab.start_server({flow("true")});
    lab.start_client({flow("false")});
    lab.load(4);
    EXPECT_EQ(lab.failures(), each_fails("unexpected_message:permission"));
}

TEST(Note, IsNoOrdinaryVariableAndToleratesNothing) {
    const std::string asks = "a -> b: {begin: , components: [{invoke: 1}]}";
    const Lines flow{asks, "b -> a: {end: , await: [{result: }]}"};
    const std::string noted = "whenever: [{invoke: 2, note: seen}]";
    EXPECT_EQ(Played(chart(flow, "", noted), chart({asks, "b -> a: {end: , await: [{result: }, {invoke: 2}]}"}))
                  .tally->outcomes()
                  .failed,
              4U);
    EXPECT_THAT(mistake_in(chart(flow, "seen: 1", noted)), HasSubstr("another variable has this name"));
    EXPECT_THAT(
        mistake_in(chart({"a -> b: {begin: , components: [" + with_number("$seen") + "]}", flow[1]}, "", noted)),
        HasSubstr("$seen is a note"));
    EXPECT_THAT(mistake_in(chart(flow, "", "whenever: [{invoke: 2, note: seen, outcome: x}]")), HasSubstr("outcome"));
    EXPECT_THAT(mistake_in(chart(flow, "n: 1", "whenever: [{invoke: sendIMSI, with: $n, note: seen}]")),
                HasSubstr("no variables"));
}

}  // namespace
}  // namespace tcaptain::test
