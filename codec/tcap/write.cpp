// The two uses of encoding.hpp: octets on the packet path, and trees for templates.
#include "codec/tcap/write.hpp"

#include "codec/tcap/build.hpp"
#include "codec/tcap/encoding.hpp"

namespace tcaptain::tcap {
namespace {

using DirectComponent = encoding::ComponentFields<Bytes, CodeView>;

std::optional<Bytes> content_of(const std::optional<u8>& id) noexcept {
    return id ? std::optional(Bytes(&*id, 1)) : std::nullopt;
}

// An envelope speaks in ITU's terms. ANSI has no dialogue PDUs, and its Abort has a place of its own for the user's
// information.
void adapt_to_ansi(encoding::MessageFields<Bytes>& fields) noexcept {
    DialogueView& dialogue = fields.dialogue;
    if (fields.type == MessageType::abort) {
        fields.abort_information = dialogue.user_information;
        dialogue.user_information = {};
        if (!fields.abort_cause && dialogue.pdu != DialoguePdu::response) dialogue.pdu = DialoguePdu::none;
    }
    if (dialogue.pdu == DialoguePdu::other) {  // A later message has the usual portion, without a context.
        dialogue.pdu = DialoguePdu::response;
        dialogue.context = {};
    }
}

}  // namespace

// ANSI counts from 1, and has four invoke problems to ITU's eight.
u8 problem::number(Variant variant, ProblemType type, u8 problem) noexcept {
    constexpr u8 invoke_problems[] = {1, 2, 3, 3, 3, 4, 4, 2};
    if (variant == Variant::itu) return problem;
    return type == ProblemType::invoke ? invoke_problems[problem % std::size(invoke_problems)]
                                       : static_cast<u8>(problem + 1);
}

[[gnu::flatten]] void write(ber::Writer& out, const Dialect& dialect, const ComponentView& component) noexcept {
    DirectComponent fields{.type = component.type,
                           .invoke_id = Bytes(&component.invoke_id, 1),
                           .linked_id = content_of(component.linked_id),
                           .code = component.code};
    if (!component.parameter.empty()) fields.parameter = component.parameter;
    encoding::component(out, dialect, fields);
}

[[gnu::flatten]] void write(ber::Writer& out, const Dialect& dialect, const Reject& reject) noexcept {
    encoding::component(out, dialect,
                        DirectComponent{.type = ComponentType::reject,
                                        .invoke_id = content_of(reject.invoke_id),
                                        .problem_type = reject.type,
                                        .problem = problem::number(dialect.variant, reject.type, reject.problem)});
}

[[gnu::flatten]] void write(ber::Writer& out, const Dialect& dialect, const Envelope& envelope, Bytes otid, Bytes dtid,
                            Bytes components) noexcept {
    encoding::MessageFields<Bytes> fields{.type = envelope.type,
                                          .permission = envelope.permission,
                                          .otid = otid,
                                          .dtid = dtid,
                                          .dialogue = envelope.dialogue,
                                          .has_components = !components.empty()};
    if (envelope.cause) fields.abort_cause = dialect.number(*envelope.cause);
    if (dialect.is_ansi()) {
        adapt_to_ansi(fields);
    } else if (envelope.cause) {
        fields.dialogue.pdu = DialoguePdu::none;  // An ITU Abort has the one or the other.
    }
    encoding::message(out, dialect, fields, [&] { out.raw(components); });
}

Octets integer_context(i64 number) {
    return ber::encode(ber::primitive(ansi::integer_context, ber::integer_content(number)));
}

ber::Tree build(ComponentType type, const CodeView& code, const Dialect& dialect) {
    ber::TreeWriter out;
    encoding::code(out, dialect.variant, type, code);
    return std::move(out).result();
}

ber::Tree build(const MessageParts& parts, const Dialect& dialect) {
    const DialogueParts& dialogue = parts.dialogue;
    const encoding::MessageFields<ber::Tree> fields{.type = parts.type,
                                                    .permission = parts.permission,
                                                    .otid = parts.otid,
                                                    .dtid = parts.dtid,
                                                    .abort_cause = parts.abort_cause,
                                                    .dialogue = {.pdu = dialogue.pdu,
                                                                 .refused = dialogue.refused,
                                                                 .from_provider = dialogue.from_provider,
                                                                 .diagnostic = dialogue.diagnostic,
                                                                 .context = dialogue.context,
                                                                 .user_information = dialogue.user_information,
                                                                 .with_version = dialogue.with_version},
                                                    .abort_information = parts.abort_information,
                                                    .has_components = !parts.components.empty()};
    ber::TreeWriter out;
    encoding::message(out, dialect, fields, [&] {
        for (const ComponentParts& component : parts.components) encoding::component(out, dialect, component);
    });
    return std::move(out).result();
}

}  // namespace tcaptain::tcap
