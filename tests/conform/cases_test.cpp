// The suites against the built-in nodes, sound and tampered with, and the language of cases. All in virtual time.
#include <fmt/core.h>
#include <gmock/gmock.h>

#include <set>
#include <sstream>

#include "codec/text/values.hpp"
#include "loadgen/conform/suite.hpp"
#include "tests/conform/tap.hpp"
#include "tests/support/files.hpp"
#include "tests/support/refusal.hpp"

namespace tcaptain::test {
namespace {

using namespace loadgen;
using tcap::ComponentType;
using tcap::MessageType;
using testing::HasSubstr;
using Verdict = CaseResult::Verdict;
using Names = std::vector<std::string>;

struct KnownSuite {
    const char* name;
    size_t size;
    const char* table = nullptr;  ///< In ../shared/cases.
};

constexpr KnownSuite known_suites[] = {
    {"q787", 173, "q787.tsv"},      {"q787-1993", 136, "q787.tsv"},  {"q755", 5},
    {"ydt1152", 97, "ydt1152.tsv"}, {"ydt1307", 247, "ydt1307.tsv"},
};

void PrintTo(const KnownSuite& suite, std::ostream* out) { *out << suite.name; }  // NOLINT: GoogleTest's name

/// A tester and the built-in node, with short timers and a tap at each.
struct Bench {
    Bench(const Names& names, const CaseOptions& options) {
        lab.cases = options;
        lab.settings.timeout = options.profile.answer_timeout;
        lab.settings.max_open = 256;
        lab.start_server(names);
        lab.start_client(names);
        node.emplace(*lab.server);
        tester.emplace(*lab.client);
    }

    Lab lab;
    std::optional<Tap> node;
    std::optional<Tap> tester;
};

CaseOptions brisk(const std::string& more = {}) {
    return {.profile = profile_of(
                "timers: {answer: 400ms, quiet: 10ms, invoke: 100ms, disconnect: 50ms, service: 2s}\n" + more)};
}

tcap::Message parsed(Bytes octets) {
    tcap::Message message;
    parse(octets, message);
    return message;
}

/// One wrong thing that a node could do in a case.
struct Tampering {
    std::string kind;
    size_t number;  ///< Of the message: among the node's, or for an extra answer among the tester's.
    std::function<void(Octets&)> change;  ///< Null drops the message.
    bool is_allowed = false;              ///< The case itself offers this as an alternative.
    Octets extra;
};

bool lets_the_node_be_silent(const std::vector<Step>& steps) {
    return std::ranges::any_of(steps, [](const Step& step) {
        return step.kind == Step::Kind::optional || std::ranges::any_of(step.branches, [&](const auto& branch) {
                   return branch[0].kind == Step::Kind::silence || lets_the_node_be_silent(branch);
               });
    });
}

bool has_alternatives(const Scenario& scenario) {
    return std::ranges::count(scenario.flow, Step::Kind::one_of, &Step::kind) != 0;
}

template <typename Predicate>
bool offers(const Scenario& scenario, const Predicate& is_it) {
    return has_alternatives(scenario) && std::ranges::any_of(scenario.messages, [&](const Message& message) {
               return message.sender == Role::answering && is_it(message);
           });
}

std::function<void(Octets&)> set_octet(size_t place, u8 value) {
    return [=](Octets& octets) { octets.at(place) = value; };
}

std::function<void(Octets&)> flip(Slice field) {
    return [=](Octets& octets) { octets.at(field.offset) ^= 0x40; };
}

// The last octet of the element after the IDs: the problem of a Reject, or the code of an error.
size_t place_of_code(Bytes octets, size_t component_number) {
    ber::Element element;
    EXPECT_TRUE(ber::Reader(octets).next(element));
    ber::Element portion;
    for (ber::Reader parts(element.content); parts.next(element);) portion = element;
    ber::Reader components(portion.content);
    for (size_t i = 0; i <= component_number; ++i) EXPECT_TRUE(components.next(element));
    ber::Reader fields(element.content);
    EXPECT_TRUE(fields.next(element) && fields.next(element));
    return &element.content.back() - octets.data();
}

void add_component_tamperings(const Scenario& scenario, size_t number, Bytes octets, std::vector<Tampering>& all) {
    const tcap::Message message = parsed(octets);
    // A case about transactions leaves the content of the components to the node.
    const bool is_free = std::ranges::any_of(scenario.messages, [&](const Message& expected) {
        const bool fits = expected.type == message.type || (expected.may_end && message.type == MessageType::end);
        return expected.any_components && fits && !scenario.test_case->components_only;
    });
    for (size_t i = 0; i < message.components().size(); ++i) {
        const tcap::Component& component = message.components()[i];
        // The ID of an invoke is the node's own choice.
        const Slice id = component.type == ComponentType::invoke ? component.linked_id : component.invoke_id;
        if (!id.empty()) all.push_back({"wrong invoke ID", number, flip(id), is_free});
        if (component.type == ComponentType::error)
            all.push_back({"wrong error", number, flip({u16(place_of_code(octets, i)), 1}), is_free});
        for (u8 problem = 0; component.type == ComponentType::reject && problem < 8; ++problem) {
            if (problem == component.problem) continue;
            const bool is_allowed = offers(scenario, [&](const Message& expected) {
                return std::ranges::any_of(expected.components, [&](const Component& one) {
                    return one.type == ComponentType::reject && one.problem_type == component.problem_type &&
                           one.problem == problem;
                });
            });
            all.push_back({"wrong problem", number, set_octet(place_of_code(octets, i), problem), is_allowed});
        }
    }
}

// What a case never accepts in place of silence: an abort for lack of resources, and a stray operation.
void add_extra_answers(const Scenario& scenario, size_t number, Bytes tester_id, std::vector<Tampering>& all) {
    u8 buffers[3][64];
    ber::Writer abort(buffers[0]), invoke(buffers[1]), unidirectional(buffers[2]);
    write(abort, scenario.dialect, {.cause = tcap::AbortCause::resource_limitation}, {}, tester_id);
    write(invoke, scenario.dialect, tcap::ComponentView{.code = {77}});
    write(unidirectional, scenario.dialect, {MessageType::unidirectional}, {}, {}, invoke.written());
    if (!tester_id.empty())
        all.push_back({"an abort where silence is due", number, {}, false, to_octets(abort.written())});
    all.push_back({"an operation where silence is due", number, {}, false, to_octets(unidirectional.written())});
}

/// Every way to spoil the exchange that a sound node had.
std::vector<Tampering> tamperings_of(const CaseResult& sound) {
    const Scenario& scenario = *sound.scenario;
    std::vector<Tampering> all;
    std::set<Octets> node_ids;
    Octets tester_id;
    size_t from_tester = 0;
    size_t from_node = 0;
    for (const CaseResult::Traced& traced : sound.messages) {
        const tcap::Message message = parsed(traced.octets);
        const Octets otid = to_octets(message.otid.in(traced.octets));
        if (traced.sent) {
            if (!otid.empty() && otid.size() <= 4) tester_id = otid;
            const CaseResult::Traced* next = &traced == &sound.messages.back() ? nullptr : &traced + 1;
            if (next != nullptr && next->sent && next->time - traced.time >= scenario.test_case->profile.quiet / 2)
                add_extra_answers(scenario, from_tester, tester_id, all);
            ++from_tester;
            continue;
        }
        const size_t number = from_node++;
        all.push_back({"dropped", number, {}, lets_the_node_be_silent(scenario.flow)});
        if (!message.dtid.empty()) all.push_back({"wrong destination ID", number, flip(message.dtid)});
        if (!otid.empty() && !node_ids.insert(otid).second)
            all.push_back({"changed originating ID", number, flip(message.otid)});
        for (u8 cause = 0; message.abort_cause && cause <= 10; ++cause) {
            if (cause == message.abort_cause) continue;
            all.push_back({"wrong cause", number, set_octet(traced.octets.size() - 1, cause),
                           scenario.messages.back().any_abort ||
                               offers(scenario, [&](const Message& one) { return one.abort_cause == cause; })});
        }
        add_component_tamperings(scenario, number, traced.octets, all);
    }
    return all;
}

CaseResult play_with(Bench& bench, const Tampering& tampering) {
    size_t seen = 0;
    Tap& tap = tampering.extra.empty() ? *bench.tester : *bench.node;
    tap.inspect = [&](const sccp::Unitdata& origin, Octets& message) {
        if (seen++ != tampering.number) return true;
        if (tampering.change) tampering.change(message);
        if (!tampering.extra.empty()) tap.answer(origin, tampering.extra);
        return tampering.change || !tampering.extra.empty();
    };
    CaseResult result = bench.lab.conform().at(0);
    tap.inspect = nullptr;
    EXPECT_GT(seen, tampering.number);
    return result;
}

class EachSuite : public testing::TestWithParam<KnownSuite> {
protected:
    CaseOptions options_ = brisk();
    const Names names_ = cases_named(GetParam().name, options_);
};

TEST_P(EachSuite, HasTheCasesOfItsTable) {
    EXPECT_EQ(names_.size(), GetParam().size);
    if (GetParam().table == nullptr) return;
    SKIP_WITHOUT_SHARED();
    std::istringstream lines(read_file(shared_path("cases") / GetParam().table));
    Names listed;
    std::string line;
    for (std::getline(lines, line); std::getline(lines, line);) {
        const Names cells = text::split(line, '\t');
        if (!options_.edition_1993 || cells.at(2) == "both") listed.push_back(cells.at(0));
    }
    Names ids;
    for (const std::string& name : names_) ids.push_back(case_id(*load_scenario(name, options_)));
    std::ranges::sort(listed);
    std::ranges::sort(ids);
    EXPECT_EQ(ids, listed);
}

TEST_P(EachSuite, PassesWithTheUsualTimersInUnder50Seconds) {
    Bench bench(names_, {.edition_1993 = options_.edition_1993});
    Duration total{};
    const auto results = bench.lab.conform();
    ASSERT_EQ(results.size(), GetParam().size);
    for (const CaseResult& result : results) {
        EXPECT_EQ(result.verdict, Verdict::pass) << result.scenario->name << " " << result.reason;
        total += result.duration;
    }
    EXPECT_LT(total, 50s);
}

// After each failure the case is played again, with the node as that left it.
TEST_P(EachSuite, NoticesEveryTamperingThatACaseDoesNotAllowAndThenPassesAgain) {
    std::map<std::string, int> noticed;
    for (const std::string& name : names_) {
        Bench bench({name}, options_);
        const CaseResult sound = bench.lab.conform().at(0);
        ASSERT_EQ(sound.verdict, Verdict::pass) << name << " " << sound.reason;
        size_t failures = 0;
        for (const Tampering& tampering : tamperings_of(sound)) {
            const std::string what = fmt::format("{}, message {}: {}", name, tampering.number, tampering.kind);
            const CaseResult result = play_with(bench, tampering);
            failures += result.verdict == Verdict::fail ? 1 : 0;
            ++noticed[tampering.kind + (result.verdict == Verdict::pass ? ", allowed" : "")];
            EXPECT_TRUE(result.verdict != Verdict::pass || tampering.is_allowed) << what;
            const CaseResult again = bench.lab.conform().at(0);
            EXPECT_EQ(again.verdict, Verdict::pass) << "after " << what << " " << again.reason;
        }
        EXPECT_GT(failures, 0U) << name;
    }
    for (const auto& [kind, count] : noticed) RecordProperty(kind, count);
}

TEST_P(EachSuite, APeerThatSaysNothingPassesNoCase) {
    Bench bench(names_, options_);
    bench.node->inspect = [](const sccp::Unitdata&, Octets&) { return false; };
    for (const CaseResult& result : bench.lab.conform()) {
        EXPECT_EQ(result.verdict, Verdict::fail) << result.scenario->name;
        EXPECT_THAT(result.reason, HasSubstr("nothing came")) << result.scenario->name;
    }
}

// The node hears nothing after a case's first message, so it is left with commands, dialogues and timers.
TEST_P(EachSuite, ACaseThatIsCutShortDoesNotSpoilTheNext) {
    for (const size_t spoilt : {0, 1}) {
        Bench bench(names_, options_);
        size_t played = 0;
        size_t heard = 0;
        bench.node->inspect = [&](const sccp::Unitdata&, Octets&) { return played % 2 != spoilt || heard++ == 0; };
        const auto results = bench.lab.conform({.on_result = [&](const CaseResult&) {
            ++played;
            heard = 0;
        }});
        for (size_t i = 1 - spoilt; i < results.size(); i += 2)
            EXPECT_EQ(results[i].verdict, Verdict::pass) << results[i].scenario->name << " " << results[i].reason;
        EXPECT_GT(std::ranges::count(results, Verdict::fail, &CaseResult::verdict), 0);
    }
}

void expect_clean_load(const Names& names, CaseOptions options, double rate, u64 count) {
    options.concurrent = true;
    Lab lab;
    lab.cases = options;
    lab.start_server(names);
    lab.start_client(names);
    Plan plan = Plan::constant(rate, forever, count);
    plan.poisson = true;
    const Tally& tally = lab.load(plan);
    EXPECT_EQ(tally.outcomes().completed, count) << names[0];
    for (size_t i = 0; i < names.size(); ++i) EXPECT_GT(tally.scenarios[i].outcomes.completed, 0U) << names[i];
    EXPECT_EQ(lab.failures(), FailureCounts{}) << names[0];
    EXPECT_EQ(lab.server_failures(), FailureCounts{}) << names[0];
    EXPECT_EQ(lab.server->open(), 0U) << names[0];
}

TEST_P(EachSuite, EveryCaseRunsAsLoadAlone) {
    for (const std::string& name : names_) expect_clean_load({name}, options_, 10'000, 200);
}

TEST_P(EachSuite, RunsAsLoadInAMix) { expect_clean_load(names_, options_, 20'000, 100 * names_.size()); }

INSTANTIATE_TEST_SUITE_P(, EachSuite, testing::ValuesIn(known_suites), [](const auto& suite) {
    std::string name = suite.param.name;
    std::ranges::replace(name, '-', '_');
    return name;
});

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
    for (const Component& invoke : mix.scenarios[0]->messages[0].components) EXPECT_TRUE(invoke.parameter.has_value());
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
        {begin + "{A -> B: {end: , faults: {dtid: {omit: true}}}}", "only the tester"},
        {begin + "{A -> B: {end: {portion: '0500'}}}", "write \"any\""},
        {begin + "{one_of: [[{A -> B: {end: }}], [{B -> A: {end: }}]]}", "begins with a message of the node"},
        {begin + "{optional: [{B -> A: {end: }}]}", "begins with a message of the node"},
        {begin + "{any_order: [{B -> A: {end: }}, {A -> B: {end: }}]}", "messages of the node"},
        {begin + "{idle: {invoce: 1}}", "did you mean \"invoke\""},
        {"{event: {dial: }}", "an event is written"},
        {"{use: nothing}", "unknown part"},
        {"{silence: $timers.quite}", "did you mean \"quiet\""}};
    for (const auto& one : wrong) {
        const std::string error =
            refusal([&] { compile(*mix_of({case_of(one.first)}).scenarios[0], Role::opening, 1); });
        EXPECT_THAT(error, testing::StartsWith("test.yaml:4")) << one.first;
        EXPECT_THAT(error, HasSubstr(one.second)) << one.first;
    }
    std::string many;
    for (int i = 0; i < 17; ++i) many += fmt::format("{{B -> A: {{begin: , transaction: t{}}}}}, ", i);
    EXPECT_THAT(refusal([&] { mix_of({case_of(many)}); }), HasSubstr("at most 16 transactions"));
    EXPECT_THAT(refusal([&] { mix_of({case_of(begin, "not_observd: []")}); }), HasSubstr("\"not_observed\"?"));
    EXPECT_THAT(refusal([&] { mix_of({case_of(begin, "tester: SCP, under_test: SCP")}); }), HasSubstr("named twice"));
    EXPECT_THAT(refusal([&] { mix_of({"q787/2.1.6", "sri-sm"}).check(); }), HasSubstr("cannot be in one run"));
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
