// The suites against the built-in nodes, sound and tampered with, in virtual time.
#include <fmt/core.h>
#include <gmock/gmock.h>

#include <set>
#include <sstream>

#include "codec/text/values.hpp"
#include "conformance/suite.hpp"
#include "tests/conformance/bench.hpp"
#include "tests/support/files.hpp"

namespace tcaptain::test {
namespace {

using namespace conformance;
using namespace engine;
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
    return has_alternatives(scenario) && std::ranges::any_of(scenario.messages, [&](const WrittenMessage& message) {
               return message.sender == Side::answering && is_it(message);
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
    const bool is_free = std::ranges::any_of(scenario.messages, [&](const WrittenMessage& expected) {
        const bool fits =
            expected.type == message.type || (expected.takes_either_type && message.type == MessageType::end);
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
            const bool is_allowed = offers(scenario, [&](const WrittenMessage& expected) {
                return std::ranges::any_of(expected.components, [&](const WrittenComponent& one) {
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
    write(abort, scenario.protocol.dialect, {.cause = tcap::AbortCause::resource_limitation}, {}, tester_id);
    write(invoke, scenario.protocol.dialect, tcap::ComponentView{.code = {77}});
    write(unidirectional, scenario.protocol.dialect, {MessageType::unidirectional}, {}, {}, invoke.written());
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
            if (next != nullptr && next->sent && next->time - traced.time >= scenario.profile.quiet / 2)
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
                               offers(scenario, [&](const WrittenMessage& one) { return one.abort_cause == cause; })});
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

}  // namespace
}  // namespace tcaptain::test
