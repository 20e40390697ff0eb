#include "engine/program/expectation.hpp"

namespace tcaptain::engine {
namespace {

using tcap::ComponentType;
using tcap::DialoguePdu;
using tcap::MessageType;

// A refusal, error or reject says more than the mismatch that it also is.
Failure complaint_in(const tcap::Component& component) noexcept {
    if (component.type == ComponentType::error) return {Cause::return_error, component.code.local};
    if (component.type == ComponentType::reject)
        return {Cause::reject, static_cast<u8>(component.problem_type) << 8 | component.problem};
    return {};
}

bool has_code(const tcap::Component& component, const dictionary::Code& code, Bytes octets) noexcept {
    if (!code.global.empty())
        return component.code.form == tcap::Code::Form::global && equal(component.code.global.in(octets), code.global);
    return component.code.form == (code.national ? tcap::Code::Form::national : tcap::Code::Form::local) &&
           component.code.local == code.local;
}

Failure match_kind(const WrittenComponent& wanted, const tcap::Component& found, Bytes octets) noexcept {
    bool same = wanted.type == found.type;
    if (same && wanted.type == ComponentType::reject) {
        same = wanted.problem_type == found.problem_type && wanted.problem == found.problem;
    } else if (same && found.code.form != tcap::Code::Form::absent) {  // A result without a parameter has no code.
        same = has_code(found, *wanted.code, octets);
    }
    if (same) return {};
    if (const Failure complaint = complaint_in(found)) return complaint;
    if (found.code.form == tcap::Code::Form::absent || found.code.form == tcap::Code::Form::global)
        return {Cause::unexpected_component};
    return has_code(found, wanted.code.value_or(dictionary::Code{-1}), octets)
               ? Failure{Cause::unexpected_component}
               : Failure{Cause::unexpected_operation, found.code.local};
}

bool accepts(const dictionary::Value& value, ber::Tag tag) noexcept {
    return tag == value.tag || (value.example && value.declared != nullptr && value.declared->accepts(tag));
}

// In a test case, an End that holds what a Continue should have is judged by its components first.
bool ends_too_soon(const WrittenMessage& expected, const tcap::Message& message) noexcept {
    return message.type == MessageType::end && expected.type == MessageType::continue_ && !expected.may_end &&
           !expected.written.is_null() && !expected.components.empty() &&
           expected.components.size() == message.component_count;
}

const char* field_of(const dictionary::Value& value) noexcept {
    return value.path.empty() ? nullptr : value.path.c_str();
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

Expectation::Expectation(const WrittenMessage& expected, const Binder& bind) : expected_(&expected) {
    size_t checks = 2 * expected.components.size();
    for (const WrittenComponent& component : expected.components) {
        auto& parameter = parameters_.emplace_back();
        if (component.parameter) parameter = compile(*component.parameter, component.parameter->example, bind, checks);
    }
    for (Plan& plan : plans_) plan.checks.resize(checks);
}

Expectation::Pattern Expectation::compile(const dictionary::Value& value, bool loose, const Binder& bind,
                                          size_t& checks) {
    Pattern pattern{&value, loose};
    ++checks;
    if (!value.variable.empty()) pattern.use = bind(value);
    if (loose || value.example) pattern.use.source.reset();
    bool remembers = false;
    for (const dictionary::Value& child : value.children) {
        const Pattern& added = pattern.children.emplace_back(compile(child, loose || value.example, bind, checks));
        remembers |= added.use.cell || !added.children.empty();
    }
    if ((loose || value.example) && !remembers) pattern.children.clear();
    if (!pattern.children.empty() && !ber::is_constructed(value.tag)) layout_decides_ = false;
    return pattern;
}

Failure Expectation::match(const tcap::Incoming& incoming, const Memory& memory) noexcept {
    const u64 key = layout_decides_ && incoming.layout != 0 ? incoming.layout << 1 | u64{incoming.first_answer} : 0;
    Plan& plan = plans_[incoming.layout % plans_.size()];
    if (key == 0 || plan.key != key) {
        plan.key = key;
        plan.count = 0;
        plan.failure = match_head(incoming);
        if (!plan.failure && !expected_->any_components) plan.failure = match_components(incoming, plan);
    }
    if (plan.failure) return plan.failure;
    for (const Check& check : std::span(plan.checks.data(), plan.count)) {
        const Bytes found = check.place.in(incoming.octets);
        if (check.kind == Check::Kind::keep_id) {
            memory.invoke_ids[check.number] = found[0];
        } else if (check.kind != Check::Kind::value) {
            const auto wanted = static_cast<u8>(
                check.kind == Check::Kind::id_is ? check.number : memory.invoke_ids[check.number] + check.offset);
            if (found[0] != wanted) return {Cause::wrong_invoke_id};
        } else if (const Use& use = check.pattern->use; use.cell) {
            Cell& cell = memory.cells[*use.cell];
            if (found.size() > sizeof cell.octets) return {Cause::wrong_parameter, 0, field_of(*check.pattern->value)};
            cell.size_plus_one = static_cast<u8>(found.size() + 1);
            copy(cell.octets, found);
        } else {
            const dictionary::Value& value = *check.pattern->value;
            u8 scratch[Source::scratch_size];
            const Bytes wanted = use.source ? use.source->value(memory.number, scratch) : Bytes(value.content);
            if (!value.leaf.same_value(wanted, found)) return {Cause::wrong_parameter, 0, field_of(value)};
        }
    }
    return ends_too_soon(*expected_, incoming.message) ? Failure{Cause::unexpected_message, i32(MessageType::end)}
                                                       : Failure{};
}

Failure Expectation::match_head(const tcap::Incoming& incoming) const noexcept {
    const tcap::Message& message = incoming.message;
    const tcap::DialogueParts& wanted = incoming.first_answer ? expected_->first_dialogue : expected_->dialogue;
    const bool same_refusal = message.dialogue.refused == wanted.refused &&
                              (!wanted.refused || message.dialogue.diagnostic == wanted.diagnostic);
    const bool same_type = message.type == expected_->type ||
                           (expected_->may_end && message.type == MessageType::end) ||
                           ends_too_soon(*expected_, message);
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
    if (!expected_->written.is_null()) return match_case_dialogue(incoming);
    if (message.type == MessageType::abort) return {};
    // A request must be answered in kind (Q.774 3.2.2.1), so here even a dialogue portion too many matters.
    if (wanted.pdu == DialoguePdu::none && message.type != MessageType::begin) return {};
    const bool same_context = (message.dialogue.pdu == wanted.pdu || incoming.dialect.is_ansi()) &&
                              equal(message.dialogue.context.in(incoming.octets), wanted.context);
    return same_context ? Failure{} : Failure{Cause::unexpected_context};
}

// A test case is about these very fields, so each must be as written.
Failure Expectation::match_case_dialogue(const tcap::Incoming& incoming) const noexcept {
    const tcap::DialoguePortion& found = incoming.message.dialogue;
    const tcap::DialogueParts& wanted = expected_->dialogue;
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

Failure Expectation::match_id(const InvokeId& id, Slice found, Plan& plan) const noexcept {
    if (found.empty()) return {id.form == InvokeId::Form::number ? Cause::wrong_invoke_id : Cause::none};
    if (id.form == InvokeId::Form::null) return {Cause::wrong_invoke_id};
    const auto kept = id.register_for(other(expected_->sender));
    plan.checks[plan.count++] = kept ? Check{Check::Kind::kept_id_is, *kept, found, nullptr, id.offset}
                                     : Check{Check::Kind::id_is, id.written(), found};
    return {};
}

Failure Expectation::match_components(const tcap::Incoming& incoming, Plan& plan) const noexcept {
    const auto found = incoming.message.components();
    for (size_t i = 0; i < std::max(found.size(), parameters_.size()); ++i) {
        if (i == found.size()) return {Cause::missing_component, 0, expected_->components[i].name.c_str()};
        if (i == parameters_.size()) {
            if (const Failure complaint = complaint_in(found[i])) return complaint;
            return found[i].type == ComponentType::invoke ? Failure{Cause::unexpected_operation, found[i].code.local}
                                                          : Failure{Cause::unexpected_component};
        }
        const WrittenComponent& wanted = expected_->components[i];
        if (const Failure failure = match_kind(wanted, found[i], incoming.octets)) return failure;
        if ((wanted.id_register && found[i].invoke_id.empty()) || (wanted.refuses_link && !found[i].linked_id.empty()))
            return {Cause::wrong_invoke_id};
        if (wanted.id_register)
            plan.checks[plan.count++] = {Check::Kind::keep_id, *wanted.id_register, found[i].invoke_id};
        if (wanted.type != ComponentType::invoke) {
            if (const Failure failure = match_id(wanted.id, found[i].invoke_id, plan)) return failure;
        } else if (wanted.linked) {
            if (const Failure failure = match_id(*wanted.linked, found[i].linked_id, plan)) return failure;
        }
        if (!parameters_[i]) continue;
        const Pattern& pattern = *parameters_[i];
        ber::Element element;
        const bool present = ber::Reader(found[i].parameter.in(incoming.octets)).next(element);
        if (present && element.tag == pattern.value->tag) {
            if (const Failure failure = match_element(pattern, element, incoming.octets, plan)) return failure;
        } else if (!pattern.loose) {
            return {present ? Cause::wrong_parameter : Cause::missing_parameter};
        }
    }
    return {};
}

Failure Expectation::match_element(const Pattern& pattern, const ber::Element& element, Bytes whole,
                                   Plan& plan) const noexcept {
    const dictionary::Value& value = *pattern.value;
    if (element.tag != value.tag) return {};  // Another alternative of an example.
    const bool is_constant = value.variable.empty() && !pattern.loose && !value.example && value.children.empty() &&
                             !ber::is_constructed(value.tag);
    if (is_constant || pattern.use.source || pattern.use.cell) {
        plan.checks[plan.count++] = {Check::Kind::value, 0, Slice::of(element.content, whole), &pattern};
        return {};
    }
    return match_children(pattern, element.content, whole, plan);
}

Failure Expectation::match_children(const Pattern& pattern, Bytes content, Bytes whole, Plan& plan) const noexcept {
    const dictionary::Value& parent = *pattern.value;
    const auto seek = [](ber::Reader& reader, const Pattern& child, ber::Element& element) {
        while (reader.next(element)) {
            if (accepts(*child.value, element.tag)) return true;
        }
        return false;
    };
    ber::Reader after_last(content);
    ber::Element element;
    for (const Pattern& child : pattern.children) {
        ber::Reader reader = after_last;
        bool found = seek(reader, child, element);
        if (found) after_last = reader;
        // A SET has no order. Fields that share a tag are told apart by order alone.
        const auto shares_tag = [&](const Pattern& other) {
            return &other != &child && other.value->tag == child.value->tag;
        };
        if (!found && !parent.is_list && std::ranges::none_of(pattern.children, shares_tag))
            found = seek(reader = ber::Reader(content), child, element);
        if (!found && !child.loose) return {Cause::missing_parameter, 0, field_of(*child.value)};
        if (const Failure failure = found ? match_element(child, element, whole, plan) : Failure{}) return failure;
    }
    if (!parent.is_list || pattern.loose || parent.example) return {};
    size_t count = 0;
    for (ber::Reader reader(content); reader.next(element);) ++count;
    return count == pattern.children.size() ? Failure{} : Failure{Cause::wrong_parameter, 0, field_of(parent)};
}

}  // namespace tcaptain::engine
