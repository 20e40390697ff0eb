#include "conformance/conform.hpp"

#include <fmt/core.h>

#include "codec/text/values.hpp"
#include "conformance/suite.hpp"

namespace tcaptain::conformance {
namespace {

using Verdict = CaseResult::Verdict;

constexpr size_t trace_size = 1 << 20;
constexpr Duration link_patience = 10s;

// Messages that reached no transaction of the case.
u64 strays(const Counters& counters) noexcept {
    return counters.tcap_unknown_id + counters.tcap_late + counters.tcap_malformed + counters.tcap_unwanted_dialogue;
}

std::string expected_at(const engine::Program& program, engine::Index index) {
    const engine::Instruction& wait = program.instructions[index];
    std::string text;
    for (const engine::Edge& edge : wait.edges) {
        const text::Yaml& written = program.expectations[edge.expectation].message().written;
        text += (text.empty() ? "" : "or\n") + to_yaml(text::Yaml::map(written.key, written));
    }
    if (wait.is_silence)
        text += fmt::format("{}silence for {}\n", text.empty() ? "" : "or\n", text::format_duration(wait.length));
    return text;
}

bool asks_user(std::span<const engine::Step> steps) {
    return std::ranges::any_of(steps, [](const engine::Step& step) {
        return step.kind == engine::Step::Kind::stimulus || std::ranges::any_of(step.branches, asks_user);
    });
}

// Q.787 7.2.1 d: a test of components needs the transaction to outlive them.
bool ends_transaction(const engine::FailureCount& found, const engine::Scenario& scenario) {
    const engine::Failure& failure = found.failure;
    if (failure == engine::Failure{engine::Cause::unexpected_message, i32(tcap::MessageType::end)}) return true;
    if (failure.cause != engine::Cause::user_abort && failure.cause != engine::Cause::p_abort) return false;
    const engine::WrittenMessage& expected = scenario.messages[found.step];
    if (expected.type == tcap::MessageType::abort) return false;
    const u8 unknown_id = expected.protocol.dialect.number(tcap::AbortCause::unrecognized_transaction_id);
    return failure.cause == engine::Cause::user_abort ||
           (expected.name == "idle probe" && failure.detail == unknown_id);
}

class Examiner {
public:
    Examiner(loadgen::OpeningSide& side, loadgen::Recorder& recorder, const ConformSettings& settings)
        : side_(side), runner_(side.runner()), recorder_(recorder), settings_(settings), trace_(trace_size) {
        side_.each([&](loadgen::Opener& tester) { tester.shard().transactions.trace(&trace_); });
    }
    Examiner(const Examiner&) = delete;
    Examiner& operator=(const Examiner&) = delete;
    ~Examiner() {
        side_.each([](loadgen::Opener& tester) { tester.shard().transactions.trace(nullptr); });
    }

    CaseResult examine(size_t index) {
        const engine::Scenario& scenario = *side_.mix().scenarios[index];
        const engine::Profile& profile = scenario.profile;
        const auto skips = [&](const std::string& prefix) { return is_under(case_id(scenario), prefix); };
        if (recorder_.is_stopping()) return {&scenario, Verdict::skipped, "the run was stopped"};
        if (std::ranges::any_of(profile.skipped, skips)) return {&scenario, Verdict::skipped, "the profile skips it"};
        if (asks_user(scenario.flow) && settings_.stimulus == nullptr)
            return {&scenario, Verdict::skipped, "it has a stimulus for the user; see --stimulus and --prompt"};
        if (scenario.test_case && scenario.test_case->needs_stimulus && settings_.stimulus == nullptr) {
            if (!has_responder_)
                has_responder_ = settings_.probes ? play(side_.mix().scenarios.size() - 1).verdict == Verdict::pass
                                                  : profile.responder.value_or(true);
            if (!*has_responder_)
                return {&scenario, Verdict::skipped,
                        "the node must act, and takes no commands in band; see --stimulus and --prompt"};
        }
        return play(index);
    }

private:
    void idle_for(Duration duration) {
        for (const Time end = runner_.now() + duration; runner_.now() < end && !recorder_.is_stopping();)
            recorder_.wait(1ms);
    }

    void take_trace(CaseResult* result, Time start) {
        for (Bytes record; trace_.read(record);) {
            const auto head = load<tcap::Traced>(record.data());
            if (result != nullptr)
                result->messages.push_back(
                    {std::max(head.time - start, Duration::zero()), head.sent, to_octets(record.subspan(sizeof head))});
        }
        trace_.release();
    }

    // Returns why a stimulus failed, if one did.
    std::string await_end(const engine::Scenario& scenario, engine::Player::Solo& progress) {
        std::string failure;
        bool stimulating = false;
        for (bool open = true; open || stimulating; recorder_.wait(1ms)) {
            side_.each([&](const loadgen::Opener& tester) {
                open = tester.open() > 0 || tester.status().offering;
                progress = tester.solo();
            });
            if (!stimulating && progress.stimulus != nullptr && settings_.stimulus != nullptr && failure.empty() &&
                open) {
                settings_.stimulus->start(case_id(scenario), *progress.stimulus);
                stimulating = true;
            }
            if (stimulating && settings_.stimulus->poll(failure) != Stimulus::State::running) {
                stimulating = false;
                side_.each([](loadgen::Opener& tester) { tester.stimulus_done(); });
            }
            if (!recorder_.is_stopping() && failure.empty()) continue;
            if (stimulating) settings_.stimulus->cancel();
            stimulating = false;
            side_.each([](loadgen::Opener& tester) { tester.cancel(); });
            side_.abandon();
        }
        return failure;
    }

    CaseResult play(size_t index) {
        const engine::Scenario& scenario = *side_.mix().scenarios[index];
        const auto is_up = [&] { return std::ranges::count(side_.links(), Stage::up, &LinkStatus::stage) > 0; };
        for (const Time end = runner_.now() + patience_; !is_up() && runner_.now() < end && !recorder_.is_stopping();)
            recorder_.wait();
        patience_ = is_up() ? link_patience : Duration::zero();
        recorder_.activity = "case " + case_id(scenario);
        take_trace(nullptr, {});
        const u64 strays_before = strays(side_.counters());
        const Time start = runner_.now();
        side_.each([&](loadgen::Opener& tester) {
            tester.play_only(index);
            tester.play_alone();
            tester.offer(once_, start);
        });
        engine::Player::Solo progress;
        const std::string stimulus_failure = await_end(scenario, progress);

        CaseResult result{&scenario, Verdict::pass, {}, runner_.now() - start};
        const bool strayed = strays(side_.counters()) != strays_before;
        const auto lap = recorder_.take_lap();
        if (!lap->failures.empty()) explain(lap->failures[0], side_.programs()[index], progress.instruction, result);
        for (size_t outcome = 0; outcome < scenario.outcomes.size(); ++outcome) {
            if (lap->scenarios[index].named[outcome] != 0) result.reason = "outcome " + scenario.outcomes[outcome];
        }
        if (strayed && (result.verdict == Verdict::pass || lap->failures[0].failure.cause == engine::Cause::timeout)) {
            result.reason += result.reason.empty() ? "" : "; ";
            result.reason += "the node sent a message that is damaged, or for no transaction of the case";
            result.verdict = Verdict::fail;
        }
        if (!stimulus_failure.empty()) {
            result.verdict = Verdict::inconclusive;
            result.reason = stimulus_failure;
        }
        // What the node still has to say of this case must not be held against the next.
        if (result.verdict != Verdict::pass) idle_for(scenario.profile.quiet);
        take_trace(&result, start);
        return result;
    }

    static void explain(const engine::FailureCount& found, const engine::Program& program, engine::Index instruction,
                        CaseResult& result) {
        const engine::Scenario& scenario = *program.scenario;
        const engine::Failure& failure = found.failure;
        const std::string cause = name(failure, scenario, found.step);
        const bool ended_early =
            scenario.test_case && scenario.test_case->components_only && ends_transaction(found, scenario);
        const bool not_the_nodes =
            failure.cause < engine::Cause::malformed_message && failure.cause != engine::Cause::timeout;
        result.verdict = not_the_nodes || ended_early ? Verdict::inconclusive : Verdict::fail;
        if (failure.cause <= engine::Cause::link_down || failure.cause == engine::Cause::inconclusive) {
            result.reason =
                failure.cause == engine::Cause::inconclusive ? failure.field : "it could not be played: " + cause;
            return;
        }
        const engine::Instruction& waiting = program.instructions[instruction];
        const engine::WrittenMessage& message = scenario.messages[found.step];
        const bool only_silence = waiting.is_silence && waiting.edges.empty();
        result.step = fmt::format("line {}, {}", only_silence ? waiting.written->place.line : message.place.line,
                                  only_silence ? "silence" : message.name);
        result.expected = expected_at(program, instruction);
        result.received = to_octets(found.sample());
        result.reason = fmt::format("at {}: {}", result.step,
                                    failure.cause == engine::Cause::timeout ? "nothing came"
                                    : ended_early                           ? "the node ended the transaction too soon"
                                                                            : cause);
    }

    loadgen::OpeningSide& side_;
    Runner& runner_;
    loadgen::Recorder& recorder_;
    const ConformSettings& settings_;
    RecordRing trace_;
    const loadgen::Plan once_ = loadgen::Plan::constant(1000, loadgen::forever, 1);
    std::optional<bool> has_responder_;
    Duration patience_ = link_patience;
};

}  // namespace

void run_conform(loadgen::OpeningSide& side, loadgen::Recorder& recorder, const ConformSettings& settings,
                 std::vector<CaseResult>& results) {
    Examiner examiner(side, recorder, settings);
    for (size_t index = 0; index + (settings.probes ? 1 : 0) < side.mix().scenarios.size(); ++index) {
        results.push_back(examiner.examine(index));
        if (settings.on_result) settings.on_result(results.back());
    }
}

}  // namespace tcaptain::conformance
