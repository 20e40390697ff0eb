#include "engine/play/sifter.hpp"

namespace tcaptain::engine {
namespace {

using tcap::MessageType;
using Verdict = Sifting::Verdict;

constexpr u64 bit(size_t index) noexcept { return u64{1} << index; }

u64 all_components(const tcap::Message& message) noexcept {
    return message.component_count == 64 ? ~u64{0} : bit(message.component_count) - 1;
}

void keep_worse(Failure& failure, const Failure& other) noexcept {
    if (other.cause > failure.cause) failure = other;
}

/// Visits each edge of the leg, with the place where a journey notes what has come for it.
template <typename Visit>
void for_each_edge(const Sifter::Question& question, const Visit& visit) noexcept {
    size_t gathering = 0;
    for (const Edge& edge : question.edges) {
        const bool gathers = question.program.expectations[edge.expectation].message().is_awaited;
        // What a Begin has brought goes on at an instruction of its own, whose only edge it is.
        const size_t position = edge.opens || !gathers ? 0 : gathering++;
        u8* place = gathers ? question.memory.octets + question.program.gathered_place +
                                  position * question.program.gathered_size
                            : nullptr;
        visit(edge, place);
    }
}

Gathered gathered_at(const u8* place, const Sifter::Question& question) noexcept {
    if (!question.resumes || place == nullptr) return {};
    return question.program.gathered_size == sizeof(Gathered) ? load<Gathered>(place) : Gathered{load<u16>(place)};
}

const WrittenComponent* first_missing(const WrittenMessage& awaited, u16 items) noexcept {
    const auto is_missing = [&](const WrittenComponent& one) {
        return !one.is_optional && (items & bit(one.item)) == 0;
    };
    const auto found = std::ranges::find_if(awaited.components, is_missing);
    return found == awaited.components.end() ? nullptr : &*found;
}

Failure match_awaited_head(const Expectation& expectation, const Edge& edge, const tcap::Incoming& incoming) noexcept {
    const tcap::Message& message = incoming.message;
    const WrittenMessage& awaited = expectation.message();
    const bool right_type = edge.opens ? message.type == awaited.type
                                       : message.type == MessageType::continue_ || message.type == MessageType::end;
    if (!right_type || message.variant != awaited.protocol.dialect.variant) return explain_unexpected(incoming);
    if (edge.opens && tcap::judge_opening(message, incoming.octets) != tcap::DialogueFault::none)
        return {Cause::malformed_message};
    if (incoming.dialect.enforces_permission && message.type != MessageType::end &&
        awaited.permission.value_or(message.permission) != message.permission)
        return {Cause::unexpected_message, 0, "permission"};
    return edge.opens || incoming.first_answer ? expectation.match_portion(incoming) : Failure{};
}

}  // namespace

const Rule* rule_about(StandingRule::Kind kind, const Program& program, u8 leg) noexcept {
    const auto applies = [&](const Rule& rule) { return rule.written->kind == kind && rule.written->legs[leg]; };
    const auto found = std::ranges::find_if(program.rules, applies);
    return found == program.rules.end() ? nullptr : &*found;
}

Sifter::Sifter(std::span<const Program> programs) {
    for (const Program& program : programs) {
        for (const Expectation& expectation : program.expectations) {
            for (const Pattern& pattern : expectation.patterns()) findings_.make_room(pattern.size());
            findings_.make_room(expectation.information_size());
        }
        for (const Rule& rule : program.rules) findings_.make_room(rule.trigger ? rule.trigger->size() : 0);
    }
}

void Sifter::filter(const tcap::Message& whole, u64 wanted, tcap::Message& part) noexcept {
    static_cast<tcap::MessageHead&>(part) = whole;
    part.component_count = 0;
    for (size_t i = 0; i < whole.component_count; ++i) {
        if ((wanted & bit(i)) != 0) part.component_store[part.component_count++] = whole.component_store[i];
    }
}

Failure Sifter::fit(const Pattern& pattern, const tcap::Component& component, const Question& question,
                    Pattern::Parts* parts) noexcept {
    const Bytes octets = question.incoming.octets;
    findings_.clear();
    if (const Failure failure = pattern.match_kind(component, octets, parts != nullptr)) return failure;
    if (const Failure failure = pattern.survey(component, octets, findings_, parts)) return failure;
    return findings_.check(octets, question.memory);
}

Rule* Sifter::rule_for(const Question& question, const tcap::Component& component) noexcept {
    for (Rule& rule : question.program.rules) {
        if (rule.trigger && rule.written->legs[question.leg] && !fit(*rule.trigger, component, question)) return &rule;
    }
    return nullptr;
}

const Rule* Sifter::apply_rules(const Question& question, u64 components, Trial& trial) noexcept {
    const Rule* finishing = nullptr;
    const auto found = question.incoming.message.components();
    for (size_t i = 0; i < found.size(); ++i) {
        if ((components & bit(i)) == 0) continue;
        const Rule* rule = rule_for(question, found[i]);
        (rule != nullptr ? trial.ruled : trial.left) |= bit(i);
        if (rule != nullptr && rule->written->outcome && finishing == nullptr) finishing = rule;
    }
    return finishing;
}

bool Sifter::gather(const Question& question, const tcap::Component& component, Trial& trial, bool keeps) noexcept {
    for (const Pattern& pattern : question.program.expectations[trial.edge->expectation].patterns()) {
        const auto item = static_cast<u16>(bit(pattern.wanted().item));
        if ((trial.gathered.items & item) != 0) continue;
        const bool is_result = pattern.wanted().type == tcap::ComponentType::result;
        Pattern::Parts parts{trial.gathered.parts, is_result && component.type == tcap::ComponentType::result_not_last};
        if (const Failure failure = fit(pattern, component, question, is_result ? &parts : nullptr)) {
            // It is the component that was meant, if it fails for more than its kind.
            if (failure.cause > Cause::unexpected_operation) keep_worse(trial.failure, failure);
            continue;
        }
        if (keeps) findings_.keep(question.incoming.octets, question.memory);
        if (is_result) trial.gathered.parts = parts.more_follow ? parts.seen : 0;
        if (!parts.more_follow) trial.gathered.items |= item;
        return true;
    }
    return false;
}

Sifter::Trial Sifter::try_awaited(const Question& question, const Edge& edge, Gathered gathered, bool keeps) noexcept {
    const tcap::Message& message = question.incoming.message;
    Trial trial{{.edge = &edge}, gathered};
    trial.failure = match_awaited_head(question.program.expectations[edge.expectation], edge, question.incoming);
    if (trial.failure) return trial;
    findings_.clear();
    trial.failure = question.program.expectations[edge.expectation].survey_information(question.incoming, findings_);
    if (!trial.failure) trial.failure = findings_.check(question.incoming.octets, question.memory);
    if (trial.failure) return trial;
    if (keeps) findings_.keep(question.incoming.octets, question.memory);
    u64 untaken = 0;
    for (size_t i = 0; i < message.component_count; ++i) {
        if (!gather(question, message.component_store[i], trial, keeps)) untaken |= bit(i);
    }
    const Rule* finishing = apply_rules(question, untaken, trial);
    if (finishing != nullptr && trial.left == 0) {
        trial.verdict = Verdict::finished;
        trial.outcome = *finishing->written->outcome;
    } else if (finishing == nullptr) {
        conclude_awaited(question, untaken != all_components(message), trial);
    }
    if (trial.verdict != Verdict::refused || trial.left == 0) return trial;
    const tcap::Component& stray = message.component_store[std::countr_zero(trial.left)];
    if (!trial.failure || complaint_in(stray)) trial.failure = explain_surplus(stray);
    return trial;
}

void Sifter::conclude_awaited(const Question& question, bool took_any, Trial& trial) const noexcept {
    const tcap::Message& message = question.incoming.message;
    const WrittenMessage& awaited = question.program.expectations[trial.edge->expectation].message();
    const WrittenComponent* missing = first_missing(awaited, trial.gathered.items);
    const bool has_ended = message.type == MessageType::end || message.type == MessageType::unidirectional;
    const bool ends_too_soon = message.type == MessageType::end && !awaited.is_last() && !awaited.takes_either_type;
    if (trial.left != 0 || ends_too_soon) {
        const Instruction& next = question.program.instructions[trial.edge->next];
        const bool goes_on =
            !trial.edge->opens && !awaited.is_last() && std::ranges::count(next.edges, question.leg, &Edge::leg) != 0;
        if (missing == nullptr && goes_on) trial.verdict = Verdict::carried_on;
        if (trial.left != 0 || trial.verdict == Verdict::carried_on) return;
    }
    const bool wants_end =
        awaited.type == MessageType::end && !has_ended && (!awaited.takes_either_type || trial.gathered.items == 0);
    if (missing == nullptr && !wants_end && !ends_too_soon) {
        trial.verdict = Verdict::completed;
    } else if (!has_ended && (took_any || (trial.edge->opens && !message.dialogue.context.empty()))) {
        trial.verdict = Verdict::progressed;
    } else if (!has_ended && !trial.edge->opens) {
        trial.verdict = Verdict::tolerated;
    } else if (const Rule* rule =
                   has_ended ? rule_about(StandingRule::Kind::end, question.program, question.leg) : nullptr) {
        trial.verdict = Verdict::finished;
        trial.outcome = *rule->written->outcome;
    } else {
        trial.failure = missing != nullptr ? Failure{Cause::missing_component, 0, missing->name.c_str()}
                                           : Failure{Cause::unexpected_message, i32(message.type)};
    }
}

// Without what the rules cover, it may be the message that is written.
Sifter::Trial Sifter::try_exact(const Question& question, const Edge& edge, bool keeps) noexcept {
    const tcap::Incoming& incoming = question.incoming;
    Expectation& expectation = question.program.expectations[edge.expectation];
    Trial trial{{.edge = &edge}};
    if (question.program.rules.empty() || question.resumes) return trial;
    u64 unwritten = 0;
    size_t written = 0;
    for (size_t i = 0; i < incoming.message.component_count; ++i) {
        if (written < expectation.patterns().size() &&
            !fit(expectation.patterns()[written], incoming.message.component_store[i], question)) {
            ++written;
        } else {
            unwritten |= bit(i);
        }
    }
    const Rule* finishing = apply_rules(question, unwritten, trial);
    if (trial.ruled == 0) return trial;
    tcap::Message part;
    filter(incoming.message, ~trial.ruled, part);
    const tcap::Incoming rest{incoming.octets, part, 0, incoming.origin, incoming.dialect, incoming.first_answer};
    trial.failure = expectation.match(rest, question.memory);
    if (trial.failure) return trial;
    if (keeps) expectation.keep(rest, question.memory);
    trial.verdict = finishing != nullptr ? Verdict::finished : Verdict::completed;
    if (finishing != nullptr) trial.outcome = *finishing->written->outcome;
    return trial;
}

Sifter::Trial Sifter::try_edge(const Question& question, const Edge& edge, Gathered gathered, bool keeps) noexcept {
    const bool is_awaited = question.program.expectations[edge.expectation].message().is_awaited;
    return is_awaited ? try_awaited(question, edge, gathered, keeps) : try_exact(question, edge, keeps);
}

Sifter::Trial Sifter::try_rules_alone(const Question& question) noexcept {
    const tcap::Incoming& incoming = question.incoming;
    const MessageType type = incoming.message.type;
    Trial trial;
    if (type != MessageType::continue_ && type != MessageType::end) return trial;
    const Rule* finishing = apply_rules(question, all_components(incoming.message), trial);
    if (finishing == nullptr && type == MessageType::end)
        finishing = rule_about(StandingRule::Kind::end, question.program, question.leg);
    if (trial.left != 0 && trial.ruled != 0)
        trial.failure = explain_surplus(incoming.message.component_store[std::countr_zero(trial.left)]);
    if (trial.left != 0 || (finishing == nullptr && (trial.ruled == 0 || type == MessageType::end))) return trial;
    const auto edge = std::ranges::find(question.edges, question.leg, &Edge::leg);
    if (incoming.first_answer && edge != question.edges.end())
        trial.failure = question.program.expectations[edge->expectation].match_portion(incoming);
    if (trial.failure) return trial;
    trial.verdict = finishing != nullptr ? Verdict::finished : Verdict::tolerated;
    if (finishing != nullptr) trial.outcome = *finishing->written->outcome;
    return trial;
}

Sifter::Trial Sifter::best_trial(const Question& question) noexcept {
    const tcap::Message& message = question.incoming.message;
    Trial best;
    if (message.damage != tcap::Damage::none || message.type == MessageType::abort || message.dialogue.refused)
        return best;
    Failure nearest;
    bool has_seen_end = false;
    for_each_edge(question, [&](const Edge& edge, const u8* place) {
        const Gathered gathered = gathered_at(place, question);
        if (edge.leg != question.leg || (gathered.items & Gathered::ruled_out) != 0 ||
            best.verdict == Verdict::completed)
            return;
        const Trial trial = try_edge(question, edge, gathered, false);
        if (trial.verdict > best.verdict) best = trial;
        // An End lacks what the End was to bring, rather than what might have come before it.
        const bool is_the_end =
            message.type == MessageType::end && question.program.expectations[edge.expectation].message().is_last();
        if (is_the_end && !has_seen_end && trial.failure.cause == nearest.cause) nearest = trial.failure;
        has_seen_end |= is_the_end;
        keep_worse(nearest, trial.failure);
    });
    if (best.verdict != Verdict::refused) return best;
    best = try_rules_alone(question);
    keep_worse(best.failure, nearest);
    best.rules_apply = best.ruled != 0;
    return best;
}

Sifting Sifter::judge(const Question& question) noexcept { return best_trial(question); }

Sifting Sifter::sift(const Question& question) noexcept {
    answers_size_ = tolerance_count_ = 0;
    overflowed_ = false;
    const Trial best = best_trial(question);
    if (best.verdict == Verdict::refused) return best;
    const auto components = question.incoming.message.components();
    for (size_t i = 0; i < components.size(); ++i) {
        if ((best.ruled & bit(i)) != 0) obey(question, components[i]);
    }
    if (best.verdict < Verdict::progressed) return best;
    // Alternatives that begin alike all stay in the running, until one is complete.
    const bool is_decided = best.verdict != Verdict::progressed || best.edge->opens;
    for_each_edge(question, [&](const Edge& edge, u8* place) {
        if (is_decided ? &edge != best.edge : place == nullptr || edge.opens) return;
        Gathered gathered = gathered_at(place, question);
        const bool stays =
            edge.leg == question.leg && (gathered.items & Gathered::ruled_out) == 0 &&
            (&edge == best.edge || try_edge(question, edge, gathered, false).verdict >= Verdict::tolerated);
        gathered = stays ? try_edge(question, edge, gathered, true).gathered : Gathered{Gathered::ruled_out};
        if (place != nullptr) std::memcpy(place, &gathered, question.program.gathered_size);
    });
    return best;
}

void Sifter::obey(const Question& question, const tcap::Component& component) noexcept {
    Rule* rule = rule_for(question, component);
    if (rule == nullptr) return;  // What an earlier component has left in the memory has changed the verdict.
    findings_.keep(question.incoming.octets, question.memory);
    if (!rule->written->outcome) tolerances_[tolerance_count_++] = rule->written->tolerance;
    if (!rule->answer) return;
    HoleValues holes;
    holes.values[tcap::otid_hole] = holes.values[tcap::dtid_hole] = {};
    rule->answer->fill(question.memory, holes);
    const size_t size = rule->answer->octets.prepare(holes.values);
    overflowed_ |= size > answers_.size() - answers_size_;
    if (overflowed_) return;
    rule->answer->octets.write(holes.values, answers_.data() + answers_size_);
    answers_size_ += size;
}

}  // namespace tcaptain::engine
