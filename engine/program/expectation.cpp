#include "engine/program/expectation.hpp"

#include <ranges>

namespace tcaptain::engine {
namespace {

using tcap::DialoguePdu;
using tcap::MessageType;

// Where the message is exact, an End that holds what a Continue should have is judged by its components first.
bool ends_too_soon(const WrittenMessage& expected, const tcap::Message& message) noexcept {
    return expected.is_exact && message.type == MessageType::end && expected.type == MessageType::continue_ &&
           !expected.takes_either_type && !expected.components.empty() &&
           expected.components.size() == message.component_count;
}

}  // namespace

Failure explain_unexpected(const tcap::Incoming& incoming) noexcept {
    const tcap::Message& message = incoming.message;
    if (message.damage != tcap::Damage::none) return {Cause::malformed_message};
    if (message.abort_cause) return {Cause::p_abort, *message.abort_cause};
    if (message.dialogue.refused) return {Cause::dialogue_refused, message.dialogue.diagnostic};
    if (message.type == MessageType::abort) return {Cause::user_abort};
    for (const tcap::Component& component : message.components()) {
        if (const Failure complaint = complaint_in(component)) return complaint;
    }
    return {Cause::unexpected_message, static_cast<i32>(message.type)};
}

Expectation::Expectation(const WrittenMessage& expected, Bindings& bindings) : expected_(&expected) {
    size_t findings = 0;
    const auto add = [&](const WrittenComponent& component) {
        const Pattern& pattern = patterns_.emplace_back(component, bindings);
        findings += pattern.size();
        layout_decides_ &= pattern.layout_decides();
    };
    const auto is_unusual = [](const WrittenComponent& one) { return one.is_optional && one.condition; };
    std::ranges::for_each(expected.components | std::views::filter(std::not_fn(is_unusual)), add);
    usual_count_ = patterns_.size();
    std::ranges::for_each(expected.components | std::views::filter(is_unusual), add);
    std::ranges::for_each(expected.substitutes, add);
    if (expected.information) layout_decides_ &= information_.emplace(*expected.information, bindings).layout_decides();
    for (Survey& survey : surveys_) survey.findings.make_room(findings + information_size());
}

inline Expectation::Survey& Expectation::survey(const tcap::Incoming& incoming) noexcept {
    const u64 key = layout_decides_ && incoming.layout != 0 ? incoming.layout << 1 | u64{incoming.first_answer} : 0;
    Survey& survey = surveys_[incoming.layout % surveys_.size()];
    if (key != 0 && survey.key == key) [[likely]]
        return survey;
    survey.key = key;
    survey.findings.clear();
    survey.failure = match_head(incoming);
    if (!survey.failure) survey.failure = survey_information(incoming, survey.findings);
    if (!survey.failure && !expected_->any_components) survey.failure = survey_components(incoming, survey.findings);
    return survey;
}

Failure Expectation::match(const tcap::Incoming& incoming, const Memory& memory) noexcept {
    const Survey& found = survey(incoming);
    if (found.failure) [[unlikely]]
        return found.failure;
    if (const Failure failure = found.findings.check(incoming.octets, memory)) return failure;
    return ends_too_soon(*expected_, incoming.message) ? Failure{Cause::unexpected_message, i32(MessageType::end)}
                                                       : Failure{};
}

std::optional<u64> Expectation::key(const tcap::Incoming& incoming, Findings& scratch) noexcept {
    // Most Begins are for another step, and would only push its own out of the surveys.
    const Bytes context = incoming.message.dialogue.context.in(incoming.octets);
    const bool is_begin = incoming.message.type == MessageType::begin;
    if (is_begin && !expected_->is_exact && !equal(context, expected_->dialogue.context)) return std::nullopt;
    if (const Survey& found = survey(incoming); !found.failure) return found.findings.key(incoming.octets);
    for (const tcap::Component& component : incoming.message.components()) {
        for (const Pattern& pattern : patterns_) {
            scratch.clear();
            if (pattern.match_kind(component, incoming.octets) || pattern.survey(component, incoming.octets, scratch))
                continue;
            if (const auto key = scratch.key(incoming.octets)) return key;
        }
    }
    return std::nullopt;
}

bool Expectation::is_damaged_as_written(const tcap::Message& message) const noexcept {
    return damaged_ && message.type == damaged_->type && message.damage == damaged_->damage &&
           message.component_count == damaged_->component_count && message.dialogue.pdu == damaged_->dialogue.pdu;
}

[[gnu::noinline]] Failure Expectation::match_head(const tcap::Incoming& incoming) const noexcept {
    const tcap::Message& message = incoming.message;
    const tcap::DialogueParts& wanted = incoming.first_answer ? expected_->first_dialogue : expected_->dialogue;
    const bool same_refusal = message.dialogue.refused == wanted.refused &&
                              (!wanted.refused || message.dialogue.diagnostic == wanted.diagnostic);
    const bool is_either_type = message.type == MessageType::end || message.type == MessageType::continue_;
    const bool same_type = message.variant == expected_->protocol.dialect.variant &&
                           (message.type == expected_->type || (expected_->takes_either_type && is_either_type) ||
                            ends_too_soon(*expected_, message));
    if (expected_->any_abort && same_type && message.damage == tcap::Damage::none) return {};
    if (message.damage != tcap::Damage::none || !same_type || message.abort_cause != expected_->abort_cause ||
        !same_refusal) {
        return explain_unexpected(incoming);
    }
    if (expected_->opens() && tcap::judge_opening(message, incoming.octets) != tcap::DialogueFault::none)
        return {Cause::malformed_message};
    if (incoming.dialect.enforces_permission && message.type != MessageType::end &&
        expected_->permission.value_or(message.permission) != message.permission)
        return {Cause::unexpected_message, 0, "permission"};
    if (expected_->needs_component && message.components().empty()) return {Cause::missing_component, 0, "any"};
    return match_portion(incoming);
}

Failure Expectation::match_portion(const tcap::Incoming& incoming) const noexcept {
    const tcap::Message& message = incoming.message;
    const tcap::DialogueParts& wanted = incoming.first_answer ? expected_->first_dialogue : expected_->dialogue;
    if (expected_->is_exact) return match_exact_portion(incoming);
    if (message.type == MessageType::abort) return {};
    // A request must be answered in kind (Q.774 3.2.2.1), so here even a dialogue portion too many matters.
    if (wanted.pdu == DialoguePdu::none && message.type != MessageType::begin) return {};
    const bool same_context = (message.dialogue.pdu == wanted.pdu || incoming.dialect.is_ansi()) &&
                              equal(message.dialogue.context.in(incoming.octets), wanted.context);
    return same_context ? Failure{} : Failure{Cause::unexpected_context};
}

Failure Expectation::survey_information(const tcap::Incoming& incoming, Findings& findings) const noexcept {
    // After the first answer there is no dialogue portion to hold it.
    const tcap::DialogueParts& wanted = incoming.first_answer ? expected_->first_dialogue : expected_->dialogue;
    const bool is_ansi_abort = !expected_->abort_information.empty();
    if (!information_ || (wanted.pdu == DialoguePdu::none && !is_ansi_abort)) return {};
    const Slice found = is_ansi_abort ? incoming.message.abort_information : incoming.message.dialogue.user_information;
    return information_->survey_externals(found.in(incoming.octets), incoming.octets, findings);
}

// A test case is about these very fields, so each must be as written.
Failure Expectation::match_exact_portion(const tcap::Incoming& incoming) const noexcept {
    const tcap::DialoguePortion& found = incoming.message.dialogue;
    const tcap::DialogueParts& wanted = incoming.first_answer ? expected_->first_dialogue : expected_->dialogue;
    // ANSI's user abort information may be empty, but not absent.
    if (incoming.dialect.is_ansi() && expected_->type == MessageType::abort && !expected_->abort_cause &&
        incoming.message.abort_information == Slice{})
        return {Cause::missing_parameter, 0, "abort_information"};
    if (expected_->any_context && found.context.empty()) return {Cause::wrong_dialogue_portion, 0, "missing"};
    if (wanted.pdu == DialoguePdu::other)
        return found.pdu != DialoguePdu::none ? Failure{} : Failure{Cause::wrong_dialogue_portion, 0, "missing"};
    // User information may come with any message of a dialogue that is established.
    if (found.pdu == DialoguePdu::other && wanted.pdu == DialoguePdu::none && !expected_->opens()) return {};
    // ANSI's may be there for its version alone, and its application leaves it to the node.
    if (incoming.dialect.is_ansi() && wanted.context.empty())
        return found.pdu == DialoguePdu::none && wanted.pdu != DialoguePdu::none
                   ? Failure{Cause::wrong_dialogue_portion, 0, "missing"}
                   : Failure{};
    if (found.pdu != wanted.pdu)
        return {Cause::wrong_dialogue_portion, 0, found.pdu == DialoguePdu::none ? "missing" : "pdu"};
    if (found.from_provider != wanted.from_provider) return {Cause::wrong_dialogue_portion, 0, "source"};
    if (found.diagnostic != wanted.diagnostic) return {Cause::wrong_dialogue_portion, 0, "diagnostic"};
    const bool names_context =
        wanted.pdu != DialoguePdu::none && wanted.pdu != DialoguePdu::abort && !expected_->any_context;
    if (names_context && equal(found.context.in(incoming.octets), wanted.context) == expected_->other_context)
        return {Cause::unexpected_context};
    return {};
}

[[gnu::noinline]] Failure Expectation::survey_components(const tcap::Incoming& incoming,
                                                         Findings& findings) const noexcept {
    const auto found = incoming.message.components();
    for (size_t i = 0; i < std::max(found.size(), usual_count_); ++i) {
        if (i == found.size()) return {Cause::missing_component, 0, patterns_[i].wanted().name.c_str()};
        if (i == usual_count_) return explain_surplus(found[i]);
        if (const Failure failure = patterns_[i].match_kind(found[i], incoming.octets)) return failure;
        if (const Failure failure = patterns_[i].survey(found[i], incoming.octets, findings)) return failure;
    }
    return {};
}

}  // namespace tcaptain::engine
