#include "codec/tcap/write.hpp"

namespace tcaptain::tcap {
namespace {

void write_pdu(ber::Writer& out, const DialogueView& portion) noexcept {
    constexpr u8 version_1[] = {0x07, 0x80};
    if (portion.pdu == DialoguePdu::abort) {
        out.integer(tag::abort_source, portion.from_provider ? 1 : 0);
    } else {
        out.element(tag::version, version_1);
        out.nest(tag::context, [&] { out.element(ber::tag::oid, portion.context); });
    }
    if (portion.pdu == DialoguePdu::response) {
        out.nest(tag::result, [&] { out.integer(ber::tag::integer, portion.refused ? 1 : 0); });
        out.nest(tag::diagnostic, [&] {
            out.nest(portion.from_provider ? tag::from_provider : tag::from_user,
                     [&] { out.integer(ber::tag::integer, portion.diagnostic); });
        });
    }
    if (!portion.user_information.empty()) out.element(tag::user_information, portion.user_information);
}

void write_itu_portion(ber::Writer& out, const DialogueView& portion) noexcept {
    if (portion.pdu == DialoguePdu::none) return;
    if (portion.pdu == DialoguePdu::other) return out.element(tag::dialogue_portion, portion.user_information);
    const u8 pdu = portion.pdu == DialoguePdu::abort      ? tag::abrt
                   : portion.pdu == DialoguePdu::response ? tag::aare
                                                          : tag::aarq;
    out.nest(tag::dialogue_portion, [&] {
        out.nest(ber::tag::external, [&] {
            out.element(ber::tag::oid, portion.pdu == DialoguePdu::unidirectional ? unstructured_dialogue_oid
                                                                                  : structured_dialogue_oid);
            out.nest(tag::single_type, [&] { out.nest(pdu, [&] { write_pdu(out, portion); }); });
        });
    });
}

// ANSI's Abort has a place of its own for the user's information, and no ABRT.
void write_ansi_portion(ber::Writer& out, const Envelope& envelope) noexcept {
    const DialogueView& portion = envelope.dialogue;
    const bool is_abort = envelope.type == MessageType::abort;
    if (portion.pdu == DialoguePdu::none || (is_abort && !envelope.cause && portion.pdu != DialoguePdu::response))
        return;
    out.nest(ansi::dialogue_portion, [&] {
        out.element(ansi::version, {&ansi::version_1996, 1});
        if (portion.pdu != DialoguePdu::other && !portion.context.empty())
            ansi::is_integer_context(portion.context) ? out.raw(portion.context)
                                                      : out.element(ansi::object_context, portion.context);
        if (!is_abort && !portion.user_information.empty())
            out.element(ansi::user_information, portion.user_information);
    });
}

void write_ansi_package(ber::Writer& out, const Dialect& dialect, const Envelope& envelope, Bytes otid, Bytes dtid,
                        Bytes components) noexcept {
    out.nest(ansi::package_tag(envelope.type, envelope.permission), [&] {
        out.nest(ansi::transaction_id, [&] {
            if (has_otid(envelope.type)) out.raw(otid);
            if (has_dtid(envelope.type)) out.raw(dtid);
        });
        write_ansi_portion(out, envelope);
        const Bytes information = envelope.dialogue.user_information;
        if (envelope.cause) {
            out.integer(ansi::abort_cause, dialect.number(*envelope.cause));
        } else if (envelope.type == MessageType::abort) {
            out.element(dialect.user_abort_tag, information.empty() ? ansi::no_abort_information : information);
        } else if (!components.empty() || envelope.dialogue.pdu == DialoguePdu::none) {
            out.element(ansi::component_portion, components);
        }
    });
}

void write_ansi_component(ber::Writer& out, const Dialect& dialect, const ComponentView& component) noexcept {
    out.nest(ansi::component_tag(component.type, true), [&] {
        const u8 ids[] = {component.invoke_id, component.linked_id.value_or(0)};
        out.element(ansi::component_ids, Bytes(ids).first(component.linked_id ? 2 : 1));
        if (u8 code[4]; component.type == ComponentType::invoke || component.type == ComponentType::error) {
            out.element(ansi::code_tag(component.type, component.code.national),
                        {code, ansi::write_code(component.type, component.code.local, code)});
        }
        component.parameter.empty() ? out.element(dialect.empty_parameters_tag, {}) : out.raw(component.parameter);
    });
}

}  // namespace

// ANSI counts from 1, and has four invoke problems to ITU's eight.
u8 problem::number(Variant variant, ProblemType type, u8 problem) noexcept {
    constexpr u8 invoke_problems[] = {1, 2, 3, 3, 3, 4, 4, 2};
    if (variant == Variant::itu) return problem;
    return type == ProblemType::invoke ? invoke_problems[problem % std::size(invoke_problems)]
                                       : static_cast<u8>(problem + 1);
}

void write(ber::Writer& out, const Dialect& dialect, const ComponentView& component) noexcept {
    if (dialect.is_ansi()) return write_ansi_component(out, dialect, component);
    const auto code_and_parameter = [&] {
        const CodeView& code = component.code;
        code.global.empty() ? out.integer(ber::tag::integer, code.local) : out.element(ber::tag::oid, code.global);
        out.raw(component.parameter);
    };
    out.nest(static_cast<u8>(component.type), [&] {
        out.element(ber::tag::integer, {&component.invoke_id, 1});
        if (component.linked_id) out.element(tag::linked_id, {&*component.linked_id, 1});
        if (component.type == ComponentType::invoke || component.type == ComponentType::error) {
            code_and_parameter();
        } else if (!component.parameter.empty()) {
            out.nest(ber::tag::sequence, code_and_parameter);
        }
    });
}

void write(ber::Writer& out, const Dialect& dialect, const Reject& reject) noexcept {
    const Bytes id = reject.invoke_id ? Bytes(&*reject.invoke_id, 1) : Bytes{};
    const u8 code[] = {ansi::problem_type_number(reject.type),
                       problem::number(dialect.variant, reject.type, reject.problem)};
    if (dialect.is_ansi()) {
        return out.nest(ansi::reject, [&] {
            out.element(ansi::component_ids, id);
            out.element(ansi::problem, code);
            out.element(dialect.empty_parameters_tag, {});
        });
    }
    out.nest(static_cast<u8>(ComponentType::reject), [&] {
        out.element(id.empty() ? ber::tag::null : ber::tag::integer, id);
        out.integer(static_cast<u8>(reject.type), reject.problem);
    });
}

void write(ber::Writer& out, const Dialect& dialect, const Envelope& envelope, Bytes otid, Bytes dtid,
           Bytes components) noexcept {
    if (dialect.is_ansi()) return write_ansi_package(out, dialect, envelope, otid, dtid, components);
    out.nest(static_cast<u8>(envelope.type), [&] {
        if (has_otid(envelope.type)) out.element(tag::otid, otid);
        if (has_dtid(envelope.type)) out.element(tag::dtid, dtid);
        envelope.cause ? out.integer(tag::abort_cause, dialect.number(*envelope.cause))
                       : write_itu_portion(out, envelope.dialogue);
        if (!components.empty()) out.element(tag::component_portion, components);
    });
}

}  // namespace tcaptain::tcap
