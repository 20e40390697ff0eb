#include "engine/program/pattern.hpp"

namespace tcaptain::engine {
namespace {

using tcap::ComponentType;
using Finding = Findings::Finding;

bool accepts(const dictionary::Value& value, ber::Tag tag) noexcept {
    return tag == value.tag || (value.example && value.declared != nullptr && value.declared->accepts(tag));
}

const char* field_of(const dictionary::Value& value) noexcept {
    return value.path.empty() ? nullptr : value.path.c_str();
}

bool seek(ber::Reader& reader, const Pattern::Field& field, ber::Element& element) noexcept {
    while (reader.next(element)) {
        if (accepts(*field.value, element.tag)) return true;
    }
    return false;
}

// A peer may add EXTERNALs of other abstract syntaxes.
bool is_of_same_syntax(const dictionary::Value& wanted, const ber::Element& external) noexcept {
    if (wanted.children.empty()) return true;
    const dictionary::Value& syntax = wanted.children[0];
    if (syntax.tag != ber::tag::oid || !syntax.variable.empty() || syntax.example) return true;
    ber::Element found;
    return ber::Reader(external.content).next_if(ber::tag::oid, found) && equal(found.content, syntax.content);
}

Failure survey_children(const Pattern::Field& parent, Bytes content, Bytes whole, Findings& findings,
                        Pattern::Parts* parts) noexcept;

bool is_used(const Pattern::Field& field) noexcept {
    return field.is_constant || field.use.action != Use::Action::none;
}

// A value that is part of something more is checked inside its `holder`, which is otherwise its own content.
Failure survey_value(const Pattern::Field& field, Bytes holder, Bytes whole, Findings& findings) noexcept {
    const Use& use = field.use;
    const Bytes own = field.value->leaf.own_octets(holder);
    const auto finding_at = [&](Bytes octets) {
        return Finding{.kind = Finding::Kind::value, .found = Slice::of(octets, whole), .field = &field};
    };
    const bool is_there = own.data() != nullptr;
    if (use.is_key && is_there) findings.set_key(finding_at(own));
    if (use.action == Use::Action::learn || use.action == Use::Action::renew) {
        if (own.size() > use.cell->capacity || (!is_there && field.must_be_there))
            return {Cause::wrong_parameter, 0, field_of(*field.value)};
        if (is_there) findings.add_keep(finding_at(own));
    } else if (is_used(field)) {
        findings.add_check(finding_at(holder));
    }
    return {};
}

Failure survey_field(const Pattern::Field& field, const ber::Element& element, Bytes whole, Findings& findings,
                     Pattern::Parts* parts = nullptr) noexcept {
    if (element.tag != field.value->tag) return {};  // Another alternative of an example.
    if (const Failure failure = survey_value(field, element.content, whole, findings)) return failure;
    if (!field.value->has_pieces)
        return is_used(field) ? Failure{} : survey_children(field, element.content, whole, findings, parts);
    for (const Pattern::Field& piece : field.children) {
        if (piece.value->variable.empty()) continue;
        if (const Failure failure = survey_value(piece, element.content, whole, findings)) return failure;
    }
    return {};
}

Failure survey_children(const Pattern::Field& parent, Bytes content, Bytes whole, Findings& findings,
                        Pattern::Parts* parts) noexcept {
    ber::Reader after_last(content);
    ber::Element element;
    for (const Pattern::Field& child : parent.children) {
        ber::Reader reader = after_last;
        bool found = seek(reader, child, element);
        if (found) after_last = reader;
        // A SET has no order. Fields that share a tag are told apart by order alone.
        const auto shares_tag = [&](const Pattern::Field& other) {
            return &other != &child && other.value->tag == child.value->tag;
        };
        if (!found && !parent.value->is_list && std::ranges::none_of(parent.children, shares_tag)) {
            reader = ber::Reader(content);
            found = seek(reader, child, element);
        }
        const auto position = static_cast<size_t>(&child - parent.children.data());
        const auto bit = static_cast<u16>(position < Pattern::Parts::max_fields ? 1U << position : 0);
        const bool is_in_another_part = parts != nullptr && (parts->more_follow || (parts->seen & bit) != 0);
        if (!found && child.must_be_there && !child.value->is_default && !is_in_another_part)
            return {Cause::missing_parameter, 0, field_of(*child.value)};
        if (!found) continue;
        if (parts != nullptr) parts->seen |= bit;
        if (child.value->leaf.is_part()) element.content = content;  // A USSD string, beside its coding scheme
        if (const Failure failure = survey_field(child, element, whole, findings)) return failure;
    }
    if (!parent.counts_items) return {};
    size_t count = 0;
    for (ber::Reader reader(content); reader.next(element);) ++count;
    return count == parent.children.size() ? Failure{} : Failure{Cause::wrong_parameter, 0, field_of(*parent.value)};
}

}  // namespace

bool has_code(const tcap::Component& component, const dictionary::Code& code, Bytes octets) noexcept {
    if (!code.global.empty())
        return component.code.form == tcap::Code::Form::global && equal(component.code.global.in(octets), code.global);
    return component.code.form == (code.national ? tcap::Code::Form::national : tcap::Code::Form::local) &&
           component.code.local == code.local;
}

Failure complaint_in(const tcap::Component& component) noexcept {
    if (component.type == ComponentType::error) return {Cause::return_error, component.code.local};
    if (component.type == ComponentType::reject)
        return {Cause::reject, static_cast<u8>(component.problem_type) << 8 | component.problem};
    return {};
}

Failure explain_surplus(const tcap::Component& component) noexcept {
    if (const Failure complaint = complaint_in(component)) return complaint;
    return component.type == ComponentType::invoke ? Failure{Cause::unexpected_operation, component.code.local}
                                                   : Failure{Cause::unexpected_component};
}

Pattern::Pattern(const WrittenComponent& wanted, Bindings& bindings) : wanted_(&wanted) {
    id_place_ = bindings.place_of(wanted.id);
    if (wanted.linked) linked_place_ = bindings.place_of(*wanted.linked);
    if (wanted.id.form == InvokeId::Form::any_in_use) ids_in_use_ = bindings.own_invoke_ids();
    if (wanted.parameter) parameter_ = compile(*wanted.parameter, wanted.parameter->example, bindings);
}

// Inside an example a field is looked for only when something is to be done with it.
Pattern::Field Pattern::compile(const dictionary::Value& value, bool in_example, Bindings& bindings) {
    const bool takes_any_value = in_example || value.example;
    Field field{.value = &value,
                .must_be_there = !in_example,
                .is_constant = !takes_any_value && value.variable.empty() &&
                               (value.children.empty() || value.has_pieces) && !ber::is_constructed(value.tag),
                .counts_items = value.is_list && !takes_any_value};
    ++size_;
    if (!value.variable.empty()) field.use = bindings.to_receive(value);
    if (takes_any_value && field.use.action == Use::Action::check) field.use.action = Use::Action::none;
    field.must_be_there |= field.use.action == Use::Action::require;
    bool has_work_inside = false;
    for (const dictionary::Value& child : value.children) {
        const Field& added = field.children.emplace_back(compile(child, takes_any_value, bindings));
        has_work_inside |= added.use.action != Use::Action::none || added.use.is_key || !added.children.empty();
        field.must_be_there |= added.must_be_there;
    }
    if (takes_any_value && !has_work_inside) field.children.clear();
    const bool looks_inside =
        !field.children.empty() && (!ber::is_constructed(value.tag) || value.tag == ber::Tree::bare);
    if (looks_inside || (value.leaf.is_part() && field.use.cell)) layout_decides_ = false;
    return field;
}

Failure Pattern::match_kind(const tcap::Component& found, Bytes octets, bool in_parts) const noexcept {
    const WrittenComponent& wanted = *wanted_;
    bool same = wanted.type == found.type ||
                (in_parts && wanted.type == ComponentType::result && found.type == ComponentType::result_not_last);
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

Failure Pattern::survey_id(const InvokeId& id, std::optional<u32> kept, Slice found,
                           Findings& findings) const noexcept {
    const bool may_be_null = id.form == InvokeId::Form::null || id.form == InvokeId::Form::either ||
                             (id.form == InvokeId::Form::any_in_use && wanted_->type == ComponentType::reject);
    if (found.empty()) return {may_be_null ? Cause::none : Cause::wrong_invoke_id};
    if (id.form == InvokeId::Form::null) return {Cause::wrong_invoke_id};
    if (id.form == InvokeId::Form::any_in_use) {
        findings.add_check({.kind = Finding::Kind::id_among, .found = found, .ids = &ids_in_use_});
    } else if (kept) {
        findings.add_check({Finding::Kind::kept_id_is, id.offset, *kept, found});
    } else {
        findings.add_check({Finding::Kind::id_is, id.written(), 0, found});
    }
    return {};
}

Failure Pattern::survey(const tcap::Component& found, Bytes octets, Findings& findings, Parts* parts) const noexcept {
    const WrittenComponent& wanted = *wanted_;
    if (wanted.type != ComponentType::invoke) {
        if (const Failure failure = survey_id(wanted.id, id_place_, found.invoke_id, findings)) return failure;
    } else {
        if ((id_place_ && found.invoke_id.empty()) || (wanted.refuses_link && !found.linked_id.empty()))
            return {Cause::wrong_invoke_id};
        if (id_place_) findings.add_keep({Finding::Kind::id_is, 0, *id_place_, found.invoke_id});
        const Failure failure =
            wanted.linked ? survey_id(*wanted.linked, linked_place_, found.linked_id, findings) : Failure{};
        if (failure) return failure;
    }
    if (!parameter_) return {};
    ber::Element element;
    const bool present = ber::Reader(found.parameter.in(octets)).next(element);
    if (present && element.tag == parameter_->value->tag) {
        if (parts != nullptr) parts->seen |= Parts::any_parameter;
        return survey_field(*parameter_, element, octets, findings, parts);
    }
    if (!parameter_->must_be_there) return {};
    const bool is_in_other_parts = !present && parts != nullptr && (parts->more_follow || parts->seen != 0);
    if (is_in_other_parts) return survey_children(*parameter_, {}, octets, findings, parts);
    return {present ? Cause::wrong_parameter : Cause::missing_parameter};
}

Failure Pattern::survey_externals(Bytes externals, Bytes octets, Findings& findings) const noexcept {
    if (!parameter_) return {};
    ber::Reader after_last(externals);
    for (const Field& wanted : parameter_->children) {
        ber::Reader reader = after_last;
        ber::Element external;
        bool found = false;
        while (!found && seek(reader, wanted, external)) found = is_of_same_syntax(*wanted.value, external);
        if (!found && wanted.must_be_there) return {Cause::missing_parameter, 0, field_of(*wanted.value)};
        if (!found) continue;
        after_last = reader;
        if (const Failure failure = survey_field(wanted, external, octets, findings)) return failure;
    }
    return {};
}

Failure Findings::check(Bytes octets, const Memory& memory) const noexcept {
    for (const Finding& finding : std::span(checks_.data(), check_count_)) {
        const Bytes found = finding.found.in(octets);
        if (finding.kind == Finding::Kind::value) {
            const Pattern::Field& field = *finding.field;
            u8 scratch[Source::scratch_size];
            const Bytes wanted = field.is_constant ? Bytes(field.value->content) : field.use.value(memory, scratch);
            if (!field.value->leaf.same_value(wanted, found))
                return {Cause::wrong_parameter, 0, field_of(*field.value)};
            continue;
        }
        const bool is_right = finding.kind == Finding::Kind::id_is ? found[0] == finding.number
                              : finding.kind == Finding::Kind::kept_id_is
                                  ? found[0] == u8(memory.octets[finding.place] + finding.number)
                                  : (*finding.ids)[found[0]];
        if (!is_right) return {Cause::wrong_invoke_id};
    }
    return {};
}

void Findings::keep(Bytes octets, const Memory& memory) const noexcept {
    for (const Finding& finding : std::span(keeps_.data(), keep_count_)) {
        const Bytes found = finding.found.in(octets);
        if (finding.kind != Finding::Kind::value) {
            memory.octets[finding.place] = found[0];
            continue;
        }
        const Use& use = finding.field->use;
        if (use.action == Use::Action::renew || use.cell->leaf(memory) == nullptr)
            use.cell->fill(memory, *use.leaf, found);
    }
}

std::optional<u64> Findings::key(Bytes octets) const noexcept {
    if (key_.field == nullptr) return std::nullopt;
    return hash_of(key_.field->value->leaf, key_.found.in(octets));
}

}  // namespace tcaptain::engine
