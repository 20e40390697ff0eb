// The simulated WIN nodes beyond what YD/T 1307 asks of them, their tables, and the language of parts. In virtual time.
#include <fmt/core.h>
#include <gmock/gmock.h>

#include "conformance/suite.hpp"
#include "conformance/win/tables.hpp"
#include "engine/scenario/parts.hpp"
#include "tests/conformance/tap.hpp"
#include "tests/support/refusal.hpp"

namespace tcaptain::test {
namespace {

using namespace conformance;
using namespace engine;
using namespace loadgen;
using testing::HasSubstr;

struct Roles {
    const char* node;
    const char* tester;
    const char* under_test;
};
constexpr Roles at_switch{"win-ssp", "SCP, HLR", "SSP, IP"}, at_ip{"win-ip", "SCP", "IP, SSP"},
    at_scp{"win-scp", "SSP, IP, SCP2", "SCP"}, at_hlr{"win-hlr", "SSP, VMSC, SCP", "HLR"};

std::string win_case(const Roles& roles, const std::string& flow) {
    return fmt::format("dictionary: ansi41\ninclude: win\ncase: {{tester: [{}], under_test: [{}]}}\nflow:\n{}\n",
                       roles.tester, roles.under_test, flow);
}

/// Why the flow does not pass against that node; empty when it does. The node must then hold no transaction.
std::string play(const Roles& roles, const std::string& flow, const std::string& profile = {}) {
    Lab lab;
    lab.cases.profile = profile_of(profile);
    lab.start_server({roles.node});
    lab.start_client({win_case(roles, flow)});
    const CaseResult result = lab.conform().at(0);
    lab.simulation.wait(100ms);
    if (result.verdict == CaseResult::Verdict::pass) {
        EXPECT_EQ(lab.server->open(), 0U);
    }
    return result.verdict == CaseResult::Verdict::pass ? "" : "failed " + result.reason;
}

TEST(Suite, EachChapterPassesAgainstItsOwnNodeAlone) {
    for (const auto& [chapter, size] : {std::pair("ssp", 88U), {"scp", 111U}, {"ip", 20U}, {"hlr", 28U}}) {
        Lab lab;
        lab.start_server({std::string("win-") + chapter});
        lab.start_client(cases_named(std::string("ydt1307/") + chapter, lab.cases));
        const auto results = lab.conform();
        EXPECT_EQ(results.size(), size);
        for (const CaseResult& result : results)
            EXPECT_EQ(result.verdict, CaseResult::Verdict::pass) << result.scenario->name << " " << result.reason;
        EXPECT_EQ(lab.server->open(), 0U);
        EXPECT_EQ(lab.server_failures(), FailureCounts{});
    }
}

TEST(Suite, ACaseFailsANodeThatIsProvisionedOtherwise) {
    const std::array<const char*, 4> wrongs[] = {
        {"ssp-2.1.1", "win-ssp", "win: {switch: {WINCapability: {TriggerCapability: '0f0f03'}}}", "TriggerCapability"},
        {"ssp-12.1.2", "win-ssp", "win: {details: {PilotNumber: omit}}", "missing_parameter:PilotNumber"},
        {"ssp-16.1.1", "win-ssp", "win: {announcements: {long: {lasts: omit}}}", "wrong_parameter"},
        {"scp-1.1.1", "win-scp", "services: {barred: {result: {AccessDeniedReason: busy}}}", "AccessDeniedReason"},
        {"scp-3.1.2", "win-scp", "services: {routed: {result: {DisplayText: omit}}}", "missing_parameter:DisplayText"},
        {"scp-3.2.1", "win-scp", "win: {home: ['999']}", "MIN/HLRMismatch"},
        {"scp-5.1.1", "win-scp", "services: {announcement: {directive: {AnnouncementList: ['3f018100']}}}",
         "AnnouncementList"},
        {"scp-6.1.1", "win-scp", "services: {impatient: {patience: omit}}", "nothing came"},
        {"scp-10.1.1", "win-scp", "services: {long_collection: {reset_timer: omit}}", "nothing came"},
        {"ip-1.2.2", "win-ip", "win: {resources: {standard: '0104'}}", "unexpected"},
        {"hlr-7.1.2", "win-hlr", "services: {locked: {data: writable}}", "ModificationResultList"}};
    for (const auto& [id, node, profile, reason] : wrongs) {
        Lab lab;
        lab.cases.profile = profile_of(profile);
        lab.start_server({node});
        lab.cases = {};
        lab.start_client({std::string("ydt1307/") + id});
        const CaseResult result = lab.conform().at(0);
        EXPECT_EQ(result.verdict, CaseResult::Verdict::fail) << id;
        EXPECT_THAT(result.reason, HasSubstr(reason)) << id;
    }
}

TEST(Nodes, AreToldApartByGlobalTitleOrOperationWhenTheyShareASubsystem) {
    const std::string flow = "- {use: call_reaches_ip}\n- {use: direct}\n- {use: directed}\n- {use: end_both}";
    EXPECT_EQ(play(at_switch, flow, "nodes: {IP: {ssn: 8}}"), "");
    EXPECT_EQ(play(at_switch, flow, "nodes: {SSP: {gt: '2125550191'}, IP: {ssn: 8, gt: '2125550192'}}"), "");
}

TEST(Nodes, RefuseAnotherNodesOperationAndRejectAnUnknownOne) {
    EXPECT_EQ(play(at_hlr, R"(
- {use: query, to: HLR, invoke: TBusy, with: {use: TBUSY}}
- {use: error, from: HLR, to: SSP, error: OperationNotSupported}
- {use: query, to: HLR, invoke: SMSRequest, with: {}}
- {use: error, from: HLR, to: SSP, error: OperationNotSupported}
- SSP -> HLR: {query: , components: [{invoke: "2559"}]}
- HLR -> SSP: {response: , components: [{reject: invoke, problem: 2}]}
- SSP -> HLR: {query: }
- HLR -> SSP: {response: , components: []})"),
              "");
}

TEST(Nodes, NameTheFaultyParameter) {
    EXPECT_EQ(play(at_scp, R"(
- {use: query, invoke: TBusy, with: {use: TBUSY, TriggerType: {omit: true}}}
- SCP -> SSP: {response: , components: [{error: MissingParameter, with: {FaultyParameter: 9f8217}}]}
- {use: query, invoke: TBusy, with: {use: TBUSY}, faults: {MSCID: {content: "01"}}}
- SCP -> SSP: {response: , components: [{error: ParameterError, with: {FaultyParameter: "95"}}]})"),
              "");
}

TEST(Nodes, RejectAMistypedResultInAUnidirectionalWhichFailsACaseOfAcceptance) {
    const std::string flow = "- {use: call_reaches_scp}\n- {use: orreq, with: {AccessDeniedReason: {hex: ''}}}\n";
    EXPECT_EQ(play(at_switch, flow + "- SSP -> SCP: {transaction: reject, unidirectional: }"), "");
    EXPECT_THAT(play(at_switch, flow + "- silence:"), HasSubstr("reject"));
}

TEST(Nodes, CountAnEventForNoSubscriberAsAFailure) {
    Lab lab;
    lab.start_server({"win-ssp"});
    lab.start_client(
        {win_case(at_switch, "- event: {at: SSP, powerOn: {MobileIdentificationNumber: '3125550198'}}\n- silence:")});
    EXPECT_EQ(lab.conform().at(0).verdict, CaseResult::Verdict::pass);
    EXPECT_EQ(lab.server_failures(), (FailureCounts{{"return_error:UnrecognizedMIN", 1}}));
}

TEST(Nodes, HoldThousandsOfCallsOfOneSubscriberAndFreeThemByTheGuardTimer) {
    Lab lab;
    lab.settings.max_open = 10'000;
    lab.start_server({"win-ssp"});
    lab.start_client({win_case(at_switch, "- {use: call_reaches_ip}\n- silence: 10m")});
    await_link(*lab.client, lab.controls, 1min);
    const Plan plan = Plan::constant(2000, forever, 3000);
    lab.client->each([&](Opener& tester) { tester.offer(plan, lab.simulation.now()); });
    lab.simulation.wait(5s);
    EXPECT_EQ(lab.server->open(), 6000U);
    Tap deaf(*lab.client);
    deaf.inspect = [](const sccp::Unitdata&, Octets&) { return false; };
    lab.simulation.wait(60s);
    EXPECT_EQ(lab.server->open(), 0U);
    EXPECT_EQ(lab.server_failures(), (FailureCounts{{"timeout", 6000}}));
}

TEST(Nodes, OutliveDamagedAndLostMessagesWithAFullTableAndKeepNothing) {
    Lab lab;
    lab.cases = {.profile = profile_of("timers: {call: 2s, service: 1s, quiet: 10ms, disconnect: 20ms}"),
                 .concurrent = true};
    const auto names = cases_named("ydt1307", lab.cases);
    lab.settings.timeout = 100ms;
    lab.settings.max_open = 200;
    lab.start_server(names);
    lab.settings.max_open = 4096;
    lab.start_client(names);
    Tap tap(*lab.server);
    u64 state = 0;
    tap.inspect = [&](const sccp::Unitdata&, Octets& message) {
        const u64 chance = scramble(++state);
        if (chance % 4 == 0) message[(chance >> 8) % message.size()] ^= static_cast<u8>(1U << (chance >> 32) % 8);
        return chance % 50 != 1;
    };
    const Outcomes outcomes = lab.load(Plan::constant(2000, forever, 30'000)).outcomes();
    EXPECT_GT(outcomes.completed, 1000U);
    EXPECT_GT(outcomes.failed, 1000U);
    lab.simulation.wait(5s);
    EXPECT_EQ(lab.server->open(), 0U);
    EXPECT_EQ(tap.shard.transactions.table().open(), 0U);
    tap.inspect = nullptr;
    EXPECT_EQ(lab.load(Plan::constant(200, forever, 1000)).outcomes().completed, 1000U);
}

TEST(Switch, AsksNobodyAboutACallThatMeetsNoTriggerAndTheHlrAboutABusyMobileWithNone) {
    EXPECT_EQ(play(at_switch, R"(
- {use: dial, who: locked}
- silence:
- {use: call_to, who: locked, event: busy}
- {use: query, to: HLR, invoke: TransferToNumberRequest, with: {use: TRANUMREQ, who: locked, RedirectionReason: busy}}
)"),
              "");
}

TEST(Switch, ReportsAResourceThatIsNotSeizedOrHasHadItsCall) {
    EXPECT_EQ(play(at_switch, R"(
- {use: call_reaches_ip}
- {use: disconnect}
- {use: connect}
- {use: report_failure, with: {FailureType: failureAtMSC}}
- {use: connect, with: {DestinationDigits: "555019099999999"}}
- {use: report_failure, with: {FailureType: failureAtMSC}}
- {use: seize}
- {use: seized}
- {use: connect}
- {use: ask_for_instructions})"),
              "");
}

TEST(Switch, TakesAnotherNumberForAnIpElsewhereAndLetsResetTimerKeepTheCall) {
    EXPECT_EQ(play(at_switch, R"(
- {use: call_reaches_scp}
- {use: connect, with: {DestinationDigits: "2125550190"}}
- silence: 900ms
- {use: tell, invoke: ResetTimer}
- silence: 900ms
- SSP -> SCP: {abort: , timeout: 200ms})",
                   "timers: {call: 1s}"),
              "");
}

TEST(Peripheral, TakesItsTimeOverAnAnnouncementAndOneDirectiveAtATime) {
    EXPECT_EQ(play(at_ip, R"(
- {use: call_reaches_ip}
- {use: direct, with: {use: announce, which: long}}
- {use: direct}
- {use: error, from: IP, to: SCP, error: OperationSequenceProblem, in: conversation}
- silence: 29s
- {use: directed}
- {use: direct, with: {use: announce, DigitCollectionControl: c4043c0705}}
- silence: 6s
- {use: directed}
- {use: direct, with: {ExecuteScript: {ScriptName: "09"}}}
- {use: error, from: IP, to: SCP, error: UnrecognizedParameterValue, in: conversation}
- {use: direct, with: {use: script, name: collect, variable: integer}}
- {use: keys}
- {use: directed, with: {ScriptResult: "042143"}}
- {use: direct, with: {use: collect}}
- {use: disconnect}
- {use: directed, with: {}})"),
              "");
}

TEST(Scp, ServesASubscriberAndServiceThatTheProfileAddsByMinOrImsi) {
    EXPECT_EQ(play(at_scp, R"(
- {use: query, invoke: TBusy, with: {use: TBUSY, who: new}}
- {use: response, result: TBusy, with: {AccessDeniedReason: inactive}}
- {use: query, invoke: TBusy, with: {use: TBUSY, MobileIdentificationNumber: omit, IMSI: "001016465550123"}}
- {use: response, result: TBusy, with: {AccessDeniedReason: inactive}})",
                   "subscribers: {new: {min: '6465550123', esn: 8a000100, mdn: '6465550124', service: idle}}\n"
                   "services: {idle: {result: {AccessDeniedReason: inactive, NoAnswerTime: 5}}}"),
              "");
}

TEST(Scp, EndsOneTransactionWhenTheOtherIsAborted) {
    EXPECT_EQ(play(at_scp, R"(
- {use: scp_connects}
- {use: scp_directs}
- IP -> SCP: {abort: }
- {use: disconnect}
- {use: deny}
- {use: scp_connects}
- {use: scp_directs}
- {use: ask_for_instructions}
- {use: error, from: SCP, to: IP, error: OperationSequenceProblem, in: conversation}
- SSP -> SCP: {abort: }
- {use: instreq})"),
              "");
}

TEST(Scp, RepeatsResetTimerMoreOftenThanATransactionHasInvocations) {
    std::string flow = "- {use: scp_connects, service: long_collection}\n- {use: direct, with: omit}\n";
    for (int i = 0; i < 40; ++i) flow += "- {use: tell, invoke: ResetTimer}\n";
    EXPECT_EQ(play(at_scp, flow + "- {use: directed}\n- {use: deny}\n- {use: instreq}",
                   "services: {long_collection: {reset_timer: 1s}}"),
              "");
}

TEST(Hlr, AnswersForNumbersAndMobilesThatItCannotReach) {
    EXPECT_EQ(play(at_hlr, R"(
- {use: query, to: HLR, invoke: LocationRequest, with: {use: LOCREQ, Digits: "2125550198"}}
- use: response
  from: HLR
  result: LocationRequest
  with: {ElectronicSerialNumber: "00000000", MobileIdentificationNumber: "0000000000", MSCID: $win.hlr.MSCID,
         AccessDeniedReason: unassignedNumber}
- {use: query, to: HLR, invoke: LocationRequest, with: {use: LOCREQ, Digits: "4155550198"}}
- {use: error, from: HLR, to: SSP, error: MIN/HLRMismatch}
- {use: query, to: HLR, invoke: LocationRequest, with: {use: LOCREQ, who: roaming, WINCapability: omit}}
- {use: query, from: HLR, to: VMSC, invoke: RoutingRequest, with: omit}
- {use: response, from: VMSC, to: HLR, result: RoutingRequest, with: {MSCID: 1-1, AccessDeniedReason: busy}}
- {use: response, from: HLR, result: LocationRequest, with: {use: locreq, who: roaming, AccessDeniedReason: busy}}
- {use: query, to: HLR, invoke: LocationRequest, with: {use: LOCREQ, who: roaming, TriggerType: Location}}
- {use: query, from: HLR, to: VMSC, invoke: RoutingRequest, with: omit}
- VMSC -> HLR: {abort: }
- {use: error, from: HLR, to: SSP, error: SystemFailure}
- {use: query, to: HLR, invoke: TransferToNumberRequest, with: {use: TRANUMREQ, who: locked}}
- {use: response, from: HLR, result: TransferToNumberRequest, with: {Digits: "", AccessDeniedReason: noPageResponse}}
- {use: query, to: HLR, invoke: RegistrationNotification, with: {use: REGNOT, ElectronicSerialNumber: 8a000002}}
- {use: error, from: HLR, to: SSP, error: UnrecognizedESN})"),
              "");
}

TEST(Records, KeepWhatIsChangedAndUndoARequestThatMustSucceedWhole) {
    const auto modify = [](const char* rule, const char* elements, const char* result) {
        return fmt::format(
            "- {{use: query, from: SCP, to: HLR, invoke: Modify, with: {{DatabaseKey: '011252551010', "
            "ModificationRequestList: [{{AllOrNone: {}, ServiceDataAccessElementList: [{{ServiceID: '80', "
            "DataAccessElementList: [{}]}}]}}]}}}}\n"
            "- {{use: response, from: HLR, to: SCP, result: Modify, with: {{ModificationResultList: [{{{}}}]}}}}\n",
            rule, elements, result);
    };
    const auto holds = [](const char* value, const char* key = "011252551010") {
        return fmt::format(
            "- {{use: query, from: SCP, to: HLR, invoke: Search, with: {{use: SEARCH, key: '{}'}}}}\n"
            "- {{use: response, from: HLR, to: SCP, result: Search, with: {{ServiceDataAccessElementList: "
            "[{{DataAccessElementList: [{{DataID: c7, DataValue: '{}'}}]}}]}}}}\n",
            key, value);
    };
    const char* both = "{DataID: c7, Change: replace, DataValue: '0a0b'}, {DataID: ee, Change: delete}";
    EXPECT_EQ(play(at_hlr, modify("allOrNone", both, "DataResult: unsuccessful") + holds("00") +
                               modify("eachOnItsOwn", both,
                                      "ServiceDataResultList: [{DataUpdateResultList: [{DataID: c7, DataResult: "
                                      "successful}, {DataID: ee, DataResult: unsuccessful}]}]") +
                               holds("0a0b") + holds("00", "011252551040") +
                               modify("allOrNone", "{DataID: c7, Change: setToDefault}", "DataResult: successful") +
                               holds("00")),
              "");
    const char* add = "{DataID: c7, Change: add, DataValue: '07'}";
    const std::string removed = modify("allOrNone", add, "DataResult: unsuccessful") +
                                modify("allOrNone", "{DataID: c7, Change: delete}", "DataResult: successful");
    EXPECT_THAT(play(at_hlr, removed + holds("00")), HasSubstr("missing_parameter"));
    EXPECT_EQ(play(at_hlr, removed + modify("allOrNone", add, "DataResult: successful") + holds("07")), "");
}

TEST(Tables, AnErrorGivesTheLineAndTheCause) {
    const std::pair<const char*, const char*> wrongs[] = {
        {"subscribers: {barred: {min: '123'}}", "is not a MIN"},
        {"subscribers: {barred: {esn: xyz}}", "is not an ESN"},
        {"subscribers: {barred: {service: bared}}", "did you mean \"barred\""},
        {"subscribers: {barred: {triggers: [T_Bussy]}}", "did you mean \"T_Busy\""},
        {"subscribers: {barred: {imsi: '1'}}", "imsi"},
        {"subscribers: {new: {min: '6465550123'}}", "esn"},
        {"services: {barred: {result: {AccessDenied: 1}}}", "unknown field"},
        {"services: {barred: {result: {ActionCode: {hex: '63'}}}}", "does not define this value"},
        {"services: {barred: {result: {Digits: $number}}}", "no variables"},
        {"services: {announcement: {directive: {ActionCode: 1}}}", "unknown field"},
        {"services: {new: {seize: {SpecializedResource: '01'}}}", "both seize and directive"},
        {"services: {new: {trigger: true}}", "needs a number"},
        {"services: {new: {number: '8005550101'}}", "announcement has this number too"},
        {"services: {new: {number: '1234567890123456'}}", "1 to 15 digits"},
        {"services: {impatient: {patience: 0s}}", "from 1 ms"},
        {"services: {locked: {data: sealed}}", "sealed"},
        {"win: {resources: {prefix: '12345678'}}", "at most 7 digits"},
        {"win: {announcements: {short: {code: zz}}}", "\"zz\" is not"},
        {"win: {strangers: {foreign_min: '1'}}", "is not a MIN"},
        {"win: {swich: {}}", "did you mean \"switch\""}};
    for (const auto& [yaml, cause] : wrongs) {
        const std::string complaint = refusal([text = yaml] { const win::Tables tables(profile_of(text)); });
        EXPECT_THAT(complaint, testing::StartsWith("profile.yaml:2:")) << yaml;
        EXPECT_THAT(complaint, HasSubstr(cause)) << yaml;
    }
}

TEST(Tables, OneMobileMayServeSeveralSubscribersExceptAtASimulatedNode) {
    Lab lab;
    lab.cases.profile = profile_of("subscribers: {routed: {min: '3125550101'}}");
    EXPECT_NO_THROW(win::Tables{lab.cases.profile});
    EXPECT_THAT(refusal([&] { lab.start_server({"win-scp"}); }), HasSubstr("barred and routed apart"));
}

std::string resolved(const std::string& parts, const std::string& value) {
    const text::Yaml document = text::parse_yaml("parts: " + parts + "\nvalue: " + value, "test.yaml");
    return to_yaml(resolve_parts(document, "test.yaml", {}));
}

TEST(Parts, AreFilledChangedAndSpliced) {
    const std::array<const char*, 3> examples[] = {
        {"{p: {a: 1, b: 2}}", "{use: p, b: 3, c: 4}", "{a: 1, b: 3, c: 4}"},
        {"{p: {a: 1, b: 2}}", "{use: p, a: omit}", "{b: 2}"},
        {"{p: [1, 2], q: [{use: p}, 3]}", "[0, {use: q}]", "[0, 1, 2, 3]"},
        {"{p: {takes: {x: , y: 5}, is: {<x>s: a<y>, k: <y>}}}", "{use: p, x: key}", "{keys: a5, k: 5}"},
        {"{p: {takes: {x: }, is: [0, <x>]}}", "{use: p, x: [1, 2]}", "[0, 1, 2]"},
        {"{p: {takes: {x: omit}, is: {a: 1, b: <x>}}}", "{use: p}", "{a: 1}"},
        {"{p: {takes: {x: }, is: {use: <x>, b: 2}}, q: {a: 1}}", "{use: p, x: q}", "{a: 1, b: 2}"},
        {"{p: {takes: {x: }, is: $timers.<x>}}", "[{use: p, x: quiet}, $call, $$a.b]", "[200ms, $call, $$a.b]"}};
    for (const auto& [parts, value, result] : examples) EXPECT_EQ(resolved(parts, value), resolved("{}", result));
}

TEST(Parts, AnErrorGivesTheCauseAndNoFileGrowsWithoutBound) {
    std::string doubling = "{p0: [1, 1]";
    for (int i = 1; i <= 25; ++i) doubling += fmt::format(", p{0}: [{{use: p{1}}}, {{use: p{1}}}]", i, i - 1);
    const std::array<std::string, 3> wrongs[] = {
        {"{location: 1}", "{use: locatoin}", "did you mean \"location\""},
        {"{p: {takes: {x: }, is: 1}}", "{use: p}", "needs \"x\""},
        {"{p: [1]}", "{use: p, x: 1}", "unknown key"},
        {"{p: {a: 1}}", "{use: p, b: omit}", "no such entry"},
        {"{p: {takes: {x: 1}, iz: 1}}", "{use: p}", "iz"},
        {"{}", "$subscribers.bared.min", "did you mean \"barred\""},
        {"{p: {use: p}}", "{use: p}", "64 deep"},
        {doubling + "}", "{use: p25}", "500,000"},
        {"{p: {takes: {x: }, is: {use: p, x: <x><x><x><x>}}}", "{use: p, x: a}", "500,000"},
        {"{}\ninclude: nowhere.yaml", "1", "nowhere.yaml"}};
    for (const auto& wrong : wrongs) {
        const std::string complaint = refusal([&] { resolved(wrong[0], wrong[1]); });
        EXPECT_THAT(complaint, testing::StartsWith("test.yaml:")) << wrong[1];
        EXPECT_THAT(complaint, HasSubstr(wrong[2])) << wrong[1];
    }
}

TEST(Parts, AStepHasTheLineOfItsUseAndACaseMayReplaceAVariable) {
    EXPECT_THAT(play(at_switch, "- {use: call_reaches_scp}\n- {use: hang_up}\n- {use: report_failure, with: omit}"),
                HasSubstr("at line 7, conversation: nothing came"));
    const Mix mix = mix_of({"variables: {resource: '7'}\n" + win_case(at_scp, "- {use: scp_connects}")});
    EXPECT_EQ(mix.scenarios[0]->variable("resource", {}).column->values, std::vector<std::string>{"7"});
    EXPECT_EQ(mix.scenarios[0]->variables.size(), 2U);
}

TEST(NamedNodes, AnErrorInTheFlowGivesItsCause) {
    const std::pair<const char*, const char*> wrongs[] = {
        {"- SCP -> HLR: {query: }", "between the tester and a node under test"},
        {"- SCP -> SPP: {query: }", "did you mean"},
        {"- event: {dial: }", "an event is written"},
        {"- event: {at: SSP, dail: }", "did you mean \"dial\""},
        {"- any_order: [{SCP -> SSP: {query: }}, {SSP -> SCP: {response: }}]", "messages of one side"},
        {"- optional: [{pause: 1s}]", "this block needs a message"},
        {"- SSP -> SCP: {conversation: }", "opens a transaction with a query"}};
    for (const auto& [flow, cause] : wrongs)
        EXPECT_THAT(refusal([text = flow] { mix_of({win_case(at_switch, text)}); }), HasSubstr(cause));
}

TEST(NamedNodes, ForTheUserAnEventIsWordsAndNoMessage) {
    const Mix mix = mix_of({"ydt1307/ssp-3.1.1"}, {.external = true});
    const Scenario& scenario = *mix.scenarios[0];
    EXPECT_EQ(scenario.flow[0].text, "dial at=SSP MobileIdentificationNumber=3125550101 Digits=2125550150");
    EXPECT_EQ(scenario.messages[0].sender, Side::answering);
}

}  // namespace
}  // namespace tcaptain::test
