// Which elements a TCAP message has, and in what order: Q.773 4.2 and T1.114.3. Nothing else writes TCAP.
//
// `Out` is a ber::Writer, which gives octets, or a ber::TreeWriter, which gives a tree for a template.
// `Content` is what that writer takes for an ID or a parameter: Bytes, or a ber::Tree that may have holes.
#pragma once

#include <algorithm>

#include "codec/tcap/write.hpp"

namespace tcaptain::tcap::encoding {

/// Each field that is present is written, and numbers are those of the wire.
template <typename Content>
struct MessageFields {
    MessageType type;
    bool permission;
    Content otid;
    Content dtid;
    std::optional<u8> abort_cause;
    DialogueView dialogue;
    Bytes abort_information;
    bool has_components;
};

/// `Code` is a CodeView, or a Content that is the whole element.
template <typename Content, typename Code>
struct ComponentFields {
    ComponentType type = ComponentType::invoke;
    std::optional<Content> invoke_id;  ///< Content only. An ITU Reject without one sends NULL.
    std::optional<Content> linked_id;  ///< Content only.
    std::optional<Code> code;
    std::optional<Content> parameter;
    ProblemType problem_type = ProblemType::general;
    u8 problem = 0;  ///< As on the wire.
    bool last = true;
};

constexpr bool starts_with_code(ComponentType type) noexcept {
    return type == ComponentType::invoke || type == ComponentType::error;
}

template <typename Out>
void code(Out& out, Variant variant, ComponentType type, const CodeView& value) {
    if (variant == Variant::ansi) {
        // An operation code has two octets and an error code one, unless the number needs more.
        const auto number = static_cast<u32>(value.local);
        const size_t size = std::max<size_t>(type == ComponentType::invoke ? 2 : 1, (std::bit_width(number) + 7) / 8);
        u8 content[sizeof number];
        ber::write_big_endian(content, number, size);
        out.element(ansi::code_tag(type, value.national), Bytes(content, size));
    } else if (value.global.empty()) {
        out.integer(ber::tag::integer, value.local);
    } else {
        out.element(ber::tag::oid, value.global);
    }
}

template <typename Out, typename Content>
void code(Out& out, Variant /*variant*/, ComponentType /*type*/, const Content& whole_element) {
    out.raw(whole_element);
}

// ITU

/// The content of an AARQ, AARE, ABRT or AUDT.
template <typename Out>
void itu_dialogue_pdu(Out& out, const DialogueView& dialogue) {
    constexpr u8 version_1[] = {0x07, 0x80};
    if (dialogue.pdu == DialoguePdu::abort) {
        out.integer(tag::abort_source, dialogue.from_provider ? 1 : 0);
    } else {
        if (dialogue.with_version) out.element(tag::version, Bytes(version_1));
        out.nest(tag::context, [&] { out.element(ber::tag::oid, dialogue.context); });
    }
    if (dialogue.pdu == DialoguePdu::response) {
        const u8 source = dialogue.from_provider ? tag::from_provider : tag::from_user;
        out.nest(tag::result, [&] { out.integer(ber::tag::integer, dialogue.refused ? 1 : 0); });
        out.nest(tag::diagnostic,
                 [&] { out.nest(source, [&] { out.integer(ber::tag::integer, dialogue.diagnostic); }); });
    }
    if (!dialogue.user_information.empty())
        out.nest(tag::user_information, [&] { out.raw(dialogue.user_information); });
}

constexpr u8 itu_pdu_tag(DialoguePdu pdu) noexcept {
    switch (pdu) {
        case DialoguePdu::response: return tag::aare;
        case DialoguePdu::abort: return tag::abrt;
        default: return tag::aarq;  // An AUDT has the same tag, in another abstract syntax.
    }
}

template <typename Out>
void itu_dialogue_portion(Out& out, const DialogueView& dialogue) {
    if (dialogue.pdu == DialoguePdu::other) return out.element(tag::dialogue_portion, dialogue.user_information);
    const Bytes syntax =
        dialogue.pdu == DialoguePdu::unidirectional ? unstructured_dialogue_oid : structured_dialogue_oid;
    const auto pdu = [&] { out.nest(itu_pdu_tag(dialogue.pdu), [&] { itu_dialogue_pdu(out, dialogue); }); };
    out.nest(tag::dialogue_portion, [&] {
        out.nest(ber::tag::external, [&] {
            out.element(ber::tag::oid, syntax);
            out.nest(tag::single_type, pdu);
        });
    });
}

template <typename Out, typename Content, typename Code>
void itu_component(Out& out, const ComponentFields<Content, Code>& fields) {
    const auto code_and_parameter = [&] {
        if (fields.code) code(out, Variant::itu, fields.type, *fields.code);
        if (fields.parameter) out.raw(*fields.parameter);
    };
    out.nest(static_cast<u8>(fields.type), [&] {
        if (fields.invoke_id) {
            out.element(ber::tag::integer, *fields.invoke_id);
        } else {
            out.element(ber::tag::null, Bytes());
        }
        if (fields.linked_id) out.element(tag::linked_id, *fields.linked_id);
        if (fields.type == ComponentType::reject) {
            out.integer(static_cast<u8>(fields.problem_type), fields.problem);
        } else if (starts_with_code(fields.type)) {
            code_and_parameter();
        } else if (fields.code && fields.parameter) {  // A result names its operation only beside a parameter.
            out.nest(ber::tag::sequence, code_and_parameter);
        }
    });
}

template <typename Out, typename Content, typename Components>
void itu_message(Out& out, const MessageFields<Content>& fields, const Components& components) {
    out.nest(static_cast<u8>(fields.type), [&] {
        if (has_otid(fields.type)) out.element(tag::otid, fields.otid);
        if (has_dtid(fields.type)) out.element(tag::dtid, fields.dtid);
        if (fields.abort_cause) out.integer(tag::abort_cause, *fields.abort_cause);
        if (fields.dialogue.pdu != DialoguePdu::none) itu_dialogue_portion(out, fields.dialogue);
        if (fields.has_components) out.nest(tag::component_portion, components);
    });
}

// ANSI

template <typename Out>
void ansi_dialogue_portion(Out& out, const DialogueView& dialogue) {
    if (dialogue.pdu == DialoguePdu::other) return out.element(ansi::dialogue_portion, dialogue.user_information);
    out.nest(ansi::dialogue_portion, [&] {
        if (dialogue.with_version) out.element(ansi::version, Bytes(&ansi::version_1996, 1));
        if (ansi::is_integer_context(dialogue.context)) {
            out.element(ansi::integer_context, dialogue.context.subspan(2));
        } else if (!dialogue.context.empty()) {
            out.element(ansi::object_context, dialogue.context);
        }
        if (!dialogue.user_information.empty())
            out.nest(ansi::user_information, [&] { out.raw(dialogue.user_information); });
    });
}

template <typename Out, typename Content, typename Code>
void ansi_component(Out& out, const Dialect& dialect, const ComponentFields<Content, Code>& fields) {
    out.nest(ansi::component_tag(fields.type, fields.last), [&] {
        out.nest(ansi::component_ids, [&] {
            if (fields.invoke_id) out.raw(*fields.invoke_id);
            if (fields.linked_id) out.raw(*fields.linked_id);
        });
        if (fields.type == ComponentType::reject) {
            const u8 problem[] = {ansi::problem_type_number(fields.problem_type), fields.problem};
            out.element(ansi::problem, Bytes(problem));
        } else if (fields.code && starts_with_code(fields.type)) {
            code(out, Variant::ansi, fields.type, *fields.code);
        }
        if (fields.parameter) {
            out.raw(*fields.parameter);
        } else {
            out.element(dialect.empty_parameters_tag, Bytes());
        }
    });
}

template <typename Out, typename Content, typename Components>
void ansi_package(Out& out, const Dialect& dialect, const MessageFields<Content>& fields,
                  const Components& components) {
    const bool has_dialogue = fields.dialogue.pdu != DialoguePdu::none;
    out.nest(ansi::package_tag(fields.type, fields.permission), [&] {
        out.nest(ansi::transaction_id, [&] {
            if (has_otid(fields.type)) out.raw(fields.otid);
            if (has_dtid(fields.type)) out.raw(fields.dtid);
        });
        if (has_dialogue) ansi_dialogue_portion(out, fields.dialogue);
        if (fields.abort_cause) {
            out.element(ansi::abort_cause, Bytes(&*fields.abort_cause, 1));
        } else if (fields.type == MessageType::abort) {
            const Bytes information = fields.abort_information;
            out.element(dialect.user_abort_tag, information.empty() ? Bytes(ansi::no_abort_information) : information);
        } else if (fields.has_components || !has_dialogue) {  // A package has at least one of the two portions.
            out.nest(ansi::component_portion, components);
        }
    });
}

// Either

template <typename Out, typename Content, typename Code>
void component(Out& out, const Dialect& dialect, const ComponentFields<Content, Code>& fields) {
    if (dialect.is_ansi()) return ansi_component(out, dialect, fields);
    itu_component(out, fields);
}

/// `components()` writes the content of the component portion.
template <typename Out, typename Content, typename Components>
void message(Out& out, const Dialect& dialect, const MessageFields<Content>& fields, const Components& components) {
    if (dialect.is_ansi()) return ansi_package(out, dialect, fields, components);
    itu_message(out, fields, components);
}

}  // namespace tcaptain::tcap::encoding
