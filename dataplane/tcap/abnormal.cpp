#include "dataplane/tcap/abnormal.hpp"

namespace tcaptain::tcap {
namespace {

struct Row {
    MessageType type;
    std::optional<bool> otid_is_derivable;  ///< Nothing where the table has a dash.
    std::optional<bool> dtid_is_assigned;
    Remedy remedy;
};

constexpr std::optional<bool> either;
constexpr bool derivable = true, not_derivable = false, assigned = true, unassigned = false;
constexpr Remedy discard;
constexpr Remedy discard_and_end{.ends_transaction = true};
constexpr Remedy send_abort{.aborts_sender = true};
constexpr Remedy send_abort_and_end{.aborts_sender = true, .ends_transaction = true};

// With no originating ID there is nobody to send an Abort to.
// clang-format off
constexpr Row table_7[] = {
    // Message type               Originating ID  Destination ID
    {MessageType::unidirectional, either,         either,         discard},
    {MessageType::begin,          not_derivable,  either,         discard},
    {MessageType::begin,          derivable,      either,         send_abort},
    {MessageType::continue_,      not_derivable,  either,         discard},
    {MessageType::continue_,      derivable,      unassigned,     send_abort},
    {MessageType::continue_,      derivable,      assigned,       send_abort_and_end},
    {MessageType::end,            either,         unassigned,     discard},
    {MessageType::end,            either,         assigned,       discard_and_end},
    {MessageType::abort,          either,         unassigned,     discard},
    {MessageType::abort,          either,         assigned,       discard_and_end},
    {MessageType::unknown,        not_derivable,  either,         discard},
    {MessageType::unknown,        derivable,      unassigned,     send_abort},
    {MessageType::unknown,        derivable,      assigned,       send_abort_and_end},
};
// clang-format on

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

AbortCause ansi_cause_of(DialogueFault fault) noexcept {
    switch (fault) {
        case DialogueFault::unrecognized: return AbortCause::unrecognized_dialogue_portion;
        case DialogueFault::badly_structured: return AbortCause::badly_structured_dialogue_portion;
        case DialogueFault::missing: return AbortCause::missing_dialogue_portion;
        default: return AbortCause::inconsistent_dialogue_portion;
    }
}

}  // namespace

Remedy remedy_for(const MessageHead& message, bool dtid_is_assigned) noexcept {
    const AbortCause cause = in_transaction_portion(message.damage) ? abort_cause_for(message.damage)
                                                                    : AbortCause::unrecognized_transaction_id;
    const auto fits = [](std::optional<bool> cell, bool value) { return !cell || *cell == value; };
    for (const Row& row : table_7) {
        if (row.type == message.type && fits(row.otid_is_derivable, !message.otid.empty()) &&
            fits(row.dtid_is_assigned, dtid_is_assigned))
            return {row.remedy.aborts_sender, row.remedy.ends_transaction, cause};
    }
    return discard;
}

sccp::Unitdata abort_sender(const sccp::Unitdata& received, const MessageHead& message, const Dialect& dialect,
                            NetworkVariant network, const Envelope& abort, ber::Writer& out) noexcept {
    write(out, dialect, abort, {}, message.otid.in(received.data));
    sccp::Unitdata answer{.channel = received.channel,
                          .label = received.label,
                          .called = received.calling,
                          .calling = received.called,
                          .data = out.written()};
    answer.label.opc = received.label.dpc;
    answer.label.dpc = received.reply_code(network);
    return answer;
}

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
        abort.cause = ansi_cause_of(fault);
    } else if (fault == DialogueFault::unknown_version) {
        abort.dialogue = {DialoguePdu::response, true, true, diagnostic::no_common_dialogue_portion, context};
    }
    return abort;
}

std::optional<Reject> reject_for_damage(const Message& message, Bytes octets) noexcept {
    if (message.damage <= Damage::dialogue_portion || message.damaged.type == ComponentType::reject)
        return std::nullopt;
    Reject reject{.problem = problem::badly_structured_component};
    if (message.damage == Damage::unrecognized_component) reject.problem = problem::unrecognized_component;
    if (message.damage == Damage::mistyped_component) reject.problem = problem::mistyped_component;
    if (!message.damaged.invoke_id.empty()) reject.invoke_id = message.damaged.invoke_id.in(octets)[0];
    return reject;
}

}  // namespace tcaptain::tcap
