// How a case and its profile are read, and the verdict that they lead to, in virtual time.
#include <fmt/core.h>
#include <gmock/gmock.h>

#include "conformance/suite.hpp"
#include "tests/conformance/bench.hpp"
#include "tests/support/refusal.hpp"

namespace tcaptain::test {
namespace {

using namespace conformance;
using namespace engine;
using namespace loadgen;
using testing::HasSubstr;
using Verdict = CaseResult::Verdict;
using Names = std::vector<std::string>;

std::string case_of(const std::string& flow, const std::string& head = {}) {
    return fmt::format("format: 1\nname: own\ncase: {{{}}}\nflow: [{}]\n", head, flow);
}

TEST(Verdict, AFailureSaysWhichStepWhatWasExpectedAndWhatCame) {
    Bench bench({case_of("{B -> A: {begin: , ask: [uErrorReq, basicEndReq]}},\n"
                         "  {A -> B: {end: , components: [{result: }]}}")},
                brisk());
    const CaseResult result = bench.lab.conform().at(0);
    EXPECT_EQ(result.verdict, Verdict::fail);
    EXPECT_THAT(result.step, HasSubstr("line 5"));
    EXPECT_THAT(result.reason, HasSubstr("return_error:localSupplierError"));
    EXPECT_THAT(result.expected, HasSubstr("result"));
    EXPECT_EQ(result.received, result.messages.at(1).octets);
}

TEST(Verdict, AnEndThatComesTooSoonLeavesACaseOfComponentsInconclusive) {
    const std::string flow = "{B -> A: {begin: , ask: [basicEndReq]}}, {A -> B: {continue: }}";
    Bench bench({case_of(flow, "components_only: true"), case_of(flow)}, brisk());
    const auto results = bench.lab.conform();
    EXPECT_EQ(results.at(0).verdict, Verdict::inconclusive);
    EXPECT_EQ(results.at(1).verdict, Verdict::fail);
}

TEST(Verdict, ACaseOfComponentsTellsAnEarlyReleaseFromAWrongComponent) {
    const auto verdict = [](const std::string& commands, const std::string& rest) {
        const std::string flow = "{B -> A: {begin: , ask: [" + commands + "]}}, " + rest;
        return Bench({case_of(flow, "components_only: true")}, brisk()).lab.conform().at(0).verdict;
    };
    const std::string rejects = "{A -> B: {continue: , components: [{reject: invoke, problem: 3}]}}";
    EXPECT_EQ(verdict("uRejectReq, basicEndReq", rejects), Verdict::inconclusive);
    EXPECT_EQ(verdict("uAbortReq", rejects), Verdict::inconclusive);
    EXPECT_EQ(verdict("uErrorReq, basicEndReq", rejects), Verdict::fail);
    const std::string invokes = "{A -> B: {continue: , components: [{invoke: class1SupplierOperation, id: 1}]}}";
    EXPECT_EQ(verdict("class1invokeReq, continueReq, localEndReq", invokes + ", {idle: {invoke: 1}}"),
              Verdict::inconclusive);
    EXPECT_EQ(verdict("class1invokeReq, continueReq", invokes), Verdict::pass);
    EXPECT_EQ(verdict("linkedInvokeReq, continueReq", invokes), Verdict::fail);
}

TEST(CaseLanguage, SomeWantsAComponentAndAnyAContext) {
    const auto verdict = [](const std::string& commands, const std::string& expected) {
        const std::string flow = "{ask: [" + commands + "]}, {A -> B: {" + expected + "}}";
        Lab lab;
        lab.cases = brisk("contexts: {testing: 1.2.3}");
        lab.start_server({"q755"});
        lab.cases = brisk();
        lab.start_client({case_of(flow)});
        return lab.conform().at(0).verdict;
    };
    EXPECT_EQ(verdict("class2invokeReq, v1988beginReq", "begin: , components: some"), Verdict::pass);
    EXPECT_EQ(verdict("v1988beginReq", "begin: , components: some"), Verdict::fail);
    EXPECT_EQ(verdict("v1993beginReq", "begin: {context: any}"), Verdict::pass);
    EXPECT_EQ(verdict("v1993beginReq", "begin: {context: testing}"), Verdict::fail);
    EXPECT_EQ(verdict("v1988beginReq", "begin: {context: any}"), Verdict::fail);
}

TEST(CaseLanguage, ForTheUserCommandsAreSplitAtEachWaitAndEveryInvokeGetsTheArgument) {
    CaseOptions options = brisk("argument: '0401bb'");
    options.external = true;
    const Mix mix = mix_of({case_of("{B -> A: {begin: , ask: [class1invokeReq], components: [{invoke: 0}, "
                                    "{invoke: 0, ask: [continueReq, wait, basicEndReq]}]}}, {A -> B: {continue: }}, "
                                    "{B -> A: {continue: }}, {A -> B: {end: }}")},
                           options);
    Names steps;
    for (const Step& step : mix.scenarios[0]->flow)
        steps.push_back(step.message != nullptr ? step.message->name : step.text);
    EXPECT_EQ(steps, (Names{"begin", "class1invokeReq continueReq", "continue", "continue", "basicEndReq", "end"}));
    EXPECT_EQ(mix.scenarios[0]->messages[0].components.size(), 2U);
    for (const WrittenComponent& invoke : mix.scenarios[0]->messages[0].components)
        EXPECT_TRUE(invoke.parameter.has_value());
}

TEST(CaseLanguage, ANudgeIsLeftOutForANodeWithNoResponder) {
    for (const bool responder : {true, false}) {
        const auto scenario = load_scenario("ydt1152/2.1.4.1.1", brisk(fmt::format("responder: {}", responder)));
        EXPECT_EQ(scenario->test_case->needs_stimulus, responder);
        EXPECT_EQ(scenario->messages[0].components.size(), responder ? 2U : 1U);
    }
}

TEST(Verdict, AnAnsiUserAbortNeedsItsInformationElementEvenIfEmpty) {
    for (const bool has_element : {true, false}) {
        Bench bench({"ydt1152/1.1.2.2.1.1.3"}, brisk());
        bench.tester->inspect = [&](const sccp::Unitdata&, Octets& octets) {
            if (parsed(octets).abort_information.empty()) return true;
            octets.resize(8);  // The package's header and its ID
            if (has_element) octets.insert(octets.end(), {0xF8, 0});
            octets[1] = u8(octets.size() - 2);
            return true;
        };
        EXPECT_EQ(bench.lab.conform().at(0).verdict, has_element ? Verdict::pass : Verdict::fail);
    }
}

TEST(Verdict, Ydt1152PassesWithEveryOtherChoiceOfTheProfile) {
    CaseOptions options = brisk(
        "ansi: {causes: ydt1152, user_abort_tag: d8, empty_parameters: sequence, "
        "enforce_permission: true}\ncontexts: {testing: 5, negotiable: 6, unsupported: 7}");
    Bench bench(cases_named("ydt1152", options), options);
    for (const CaseResult& result : bench.lab.conform())
        EXPECT_EQ(result.verdict, Verdict::pass) << result.scenario->name << " " << result.reason;
}

TEST(Verdict, TheProfileSkipsCasesByPrefix) {
    Bench bench({"q787/2.1.6", "q787/2.1.7.1", "q787/1.3.1.1"}, brisk("skip: [2.1.7, 1.3.1.1.1]"));
    const auto results = bench.lab.conform();
    EXPECT_EQ(results.at(0).verdict, Verdict::pass);
    EXPECT_EQ(results.at(1).verdict, Verdict::skipped);
    EXPECT_EQ(results.at(2).verdict, Verdict::pass);
}

TEST(Verdict, ABlueBookNodePassesThe1993CasesAndFailsOneOfDialogues) {
    CaseOptions options = brisk("blue_book: true");
    EXPECT_EQ(Bench({"q787/2.1.9.1.2"}, options).lab.conform().at(0).verdict, Verdict::fail);
    const Names names = cases_named("q787-1993", options);
    Bench bench(names, options);
    for (const CaseResult& result : bench.lab.conform())
        EXPECT_EQ(result.verdict, Verdict::pass) << result.scenario->name << " " << result.reason;
}

TEST(Verdict, TheEditionsDifferInOneInvalidTag) {
    for (const auto& [is_1993, tag] : {std::pair(true, 0x1F), {false, 0x22}}) {
        CaseOptions options = brisk();
        options.edition_1993 = is_1993;
        const CaseResult result = Bench({"q787/2.2.3.1"}, options).lab.conform().at(0);
        EXPECT_TRUE(std::ranges::any_of(result.messages, [wanted = tag](const CaseResult::Traced& one) {
            return parsed(one.octets).damage != tcap::Damage::none && std::ranges::count(one.octets, wanted) != 0;
        }));
    }
}

TEST(CaseLanguage, AnErrorGivesTheLineAndTheCause) {
    const std::string begin = "{B -> A: {begin: }}, ";
    const std::pair<std::string, const char*> wrong[] = {
        {"{ask: [continueRequest]}", "did you mean \"continueReq\""},
        {"{ask: ['continueReq 256']}", "255"},
        {"{ask: ['continueReq echo=xy']}", "hex"},
        {"{ask: ['}']}", "a command is a service"},
        {"{silense: }", "did you mean \"silence\""},
        {"{silence: soon}", "soon"},
        {"{B -> C: {begin: }}", "unknown role"},
        {"{B -> A: {query: }}", "tcap: ansi"},
        {"{B -> A: {begin: , faults: {otit: {omit: true}}}}", "did you mean \"otid\""},
        {"{B -> A: {begin: , faults: {dtid: {omit: true}}}}", "there is no \"dtid\" here"},
        {"{B -> A: {begin: , faults: {otid: {lenght: '00'}}}}", "did you mean \"length\""},
        {"{B -> A: {begin: , faults: {otid: {tag: '01020304'}}}}", "1 to 3 octets"},
        {"{B -> A: {begin: , components: none}}", "a list of components"},
        {"{B -> A: {begin: {pdu: request}}}", "needs a context"},
        {begin + "{A -> B: {end: {portion: '0500'}}}", "write \"any\""},
        {begin + "{one_of: [[{A -> B: {end: }}], [{B -> A: {end: }}]]}", "the same role must begin"},
        {begin + "{optional: [{A -> B: {continue: }}]}, {B -> A: {end: }}", "must also send the message after it"},
        {begin + "{any_order: [{B -> A: {end: }}, {A -> B: {end: }}]}", "messages of one side"},
        {begin + "{idle: {invoce: 1}}", "did you mean \"invoke\""},
        {"{event: {dial: }}", "an event is written"},
        {"{use: nothing}", "unknown part"},
        {"{silence: $timers.quite}", "did you mean \"quiet\""}};
    for (const auto& one : wrong) {
        const std::string error =
            refusal([&] { compile(*mix_of({case_of(one.first)}).scenarios[0], Side::opening, 1); });
        EXPECT_THAT(error, testing::StartsWith("test.yaml:4")) << one.first;
        EXPECT_THAT(error, HasSubstr(one.second)) << one.first;
    }
    std::string many;
    for (int i = 0; i < 251; ++i) many += fmt::format("{{B -> A: {{begin: , transaction: t{}}}}}, ", i);
    EXPECT_THAT(refusal([&] { mix_of({case_of(many)}); }), HasSubstr("at most 250 transactions"));
    EXPECT_THAT(refusal([&] { mix_of({case_of(begin, "not_observd: []")}); }), HasSubstr("\"not_observed\"?"));
    EXPECT_THAT(refusal([&] { mix_of({case_of(begin, "tester: SCP, under_test: SCP")}); }), HasSubstr("named twice"));
}

TEST(Profile, AnErrorGivesTheLineAndTheCause) {
    const std::pair<const char*, const char*> wrong[] = {{"timer: {}", "did you mean \"timers\""},
                                                         {"timers: {quite: 1s}", "did you mean \"quiet\""},
                                                         {"timers: {quiet: 0s}", "from 1 ms to 30 days"},
                                                         {"timers: {invoke: 5}", "unit"},
                                                         {"timers: {quiet: 400ms}", "at least 3 times quiet"},
                                                         {"ssn: 1", "2 to 255"},
                                                         {"echoes: 9", "1 to 8"},
                                                         {"responder: perhaps", "true or false"},
                                                         {"unassigned_id: '0102030405'", "1 to 4 octets"},
                                                         {"argument: '0405aa'", "one whole element"},
                                                         {"second_gt: '4477009000014477009000014'", "24 digits"},
                                                         {"operations: {localConsumer: 5}", "unknown key"},
                                                         {"errors: {localSupplierError: x}", "x"},
                                                         {"contexts: {testing: testing}", "testing"},
                                                         {"ansi: {causes: itu}", "ydt1152"},
                                                         {"nodes: {SSP: {sn: 8}}", "did you mean \"ssn\""}};
    for (const auto& one : wrong) {
        const std::string error = refusal([&] { profile_of(one.first); });
        EXPECT_THAT(error, testing::StartsWith("profile.yaml:2")) << one.first;
        EXPECT_THAT(error, HasSubstr(one.second)) << one.first;
    }
}

}  // namespace
}  // namespace tcaptain::test
