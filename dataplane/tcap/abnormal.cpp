#include "dataplane/tcap/abnormal.hpp"

namespace tcaptain::tcap {
namespace {

// An absent version means the first, which in ITU is the first bit.
bool speaks_our_version(const Message& message, Bytes octets) noexcept {
    const Bytes bits = message.dialogue.version.in(octets);
    if (bits.empty()) return true;
    if (message.variant == Variant::ansi) return (bits[0] & (ansi::version_1996 | ansi::version_2000)) != 0;
    return bits.size() > 1 && (bits[1] & 0x80) != 0;
}

DialogueFault judge_structure(const Message& message) noexcept {
    if (message.damage != Damage::dialogue_portion && !message.dialogue.indirect_reference) return DialogueFault::none;
    return message.dialogue.unrecognized ? DialogueFault::unrecognized : DialogueFault::badly_structured;
}

}  // namespace

DialogueFault judge_opening(const Message& message, Bytes octets) noexcept {
    if (const DialogueFault fault = judge_structure(message); fault != DialogueFault::none) return fault;
    if (message.dialogue.pdu == DialoguePdu::none) return DialogueFault::none;
    const DialoguePdu wanted = message.type == MessageType::begin ? DialoguePdu::request : DialoguePdu::unidirectional;
    if (message.dialogue.pdu != wanted) return DialogueFault::inconsistent;
    return speaks_our_version(message, octets) ? DialogueFault::none : DialogueFault::unknown_version;
}

DialogueFault judge_answer(const Message& message, Bytes octets, bool has_context, bool first_answer) noexcept {
    if (const DialogueFault fault = judge_structure(message); fault != DialogueFault::none) return fault;
    const DialoguePortion& dialogue = message.dialogue;
    if (dialogue.pdu == DialoguePdu::none)
        return has_context && first_answer ? DialogueFault::missing : DialogueFault::none;
    const bool in_place =
        message.variant == Variant::ansi ||
        (dialogue.pdu == (first_answer ? DialoguePdu::response : DialoguePdu::other) && !dialogue.refused);
    return has_context && in_place && speaks_our_version(message, octets) ? DialogueFault::none
                                                                          : DialogueFault::inconsistent;
}

bool is_valid_user_information(Bytes externals) noexcept {
    constexpr u8 descriptor = 0x07;
    ber::Reader reader(externals);
    for (ber::Element external, field; reader.next_if(ber::tag::external, external);) {
        ber::Reader fields(external.content);
        if (!fields.next_if(ber::tag::oid, field)) return false;
        (void)fields.next_if(descriptor, field);
        if (!fields.next(field) || !fields.at_end() || (field.tag & ~0x23U) != 0x80) return false;
    }
    return reader.at_end();
}

Envelope answer_to(DialogueFault fault, Variant variant, Bytes context) noexcept {
    Envelope abort{.dialogue = {.pdu = DialoguePdu::abort, .from_provider = true}};
    if (variant == Variant::ansi) {
        abort.cause = fault == DialogueFault::unrecognized       ? AbortCause::unrecognized_dialogue_portion
                      : fault == DialogueFault::badly_structured ? AbortCause::badly_structured_dialogue_portion
                      : fault == DialogueFault::missing          ? AbortCause::missing_dialogue_portion
                                                                 : AbortCause::inconsistent_dialogue_portion;
    } else if (fault == DialogueFault::unknown_version) {
        abort.dialogue = {DialoguePdu::response, true, true, diagnostic::no_common_dialogue_portion, context};
    }
    return abort;
}

std::optional<Reject> reject_for_damage(const Message& message, Bytes octets) noexcept {
    if (message.damage <= Damage::dialogue_portion || message.damaged.type == ComponentType::reject)
        return std::nullopt;
    Reject reject{.problem = message.damage == Damage::unrecognized_component ? problem::unrecognized_component
                             : message.damage == Damage::mistyped_component   ? problem::mistyped_component
                                                                              : problem::badly_structured_component};
    if (!message.damaged.invoke_id.empty()) reject.invoke_id = message.damaged.invoke_id.in(octets)[0];
    return reject;
}

}  // namespace tcaptain::tcap
