// What TCAP makes of a wrong message, and how it is answered. The transaction sublayer, every TC-user and the
// gateway share this.
#pragma once

#include "codec/tcap/write.hpp"
#include "dataplane/sccp/layer.hpp"

namespace tcaptain::tcap {

/// What is done about a message that no transaction can take. The message itself is always discarded.
struct Remedy {
    bool aborts_sender = false;     ///< A P-Abort goes to its originating ID.
    bool ends_transaction = false;  ///< The one that its destination ID names, whose user is told.
    AbortCause cause = AbortCause::unrecognized_transaction_id;
};

/// Q.774 table 7, for a message whose transaction portion is damaged or whose destination ID is not assigned.
Remedy remedy_for(const MessageHead& message, bool dtid_is_assigned) noexcept;

/// Writes the Abort for the originating ID of a message, and addresses it back to where that came from.
sccp::Unitdata abort_sender(const sccp::Unitdata& received, const MessageHead& message, const Dialect& dialect,
                            NetworkVariant network, const Envelope& abort, ber::Writer& out) noexcept;

/// Q.773 4.2.2
namespace diagnostic {
constexpr u8 context_not_supported = 2, no_common_dialogue_portion = 2;
}

/// ITU answers all but an unknown version alike.
enum class DialogueFault : u8 { none, unrecognized, badly_structured, missing, inconsistent, unknown_version };

/// Of a Begin or Unidirectional (Q.774 3.2.2.1).
DialogueFault judge_opening(const Message& message, Bytes octets) noexcept;
/// Of a Continue or End, in a dialogue that was opened with a context or without.
DialogueFault judge_answer(const Message& message, Bytes octets, bool has_context, bool first_answer) noexcept;
/// Whether these are EXTERNALs that each name their syntax, and only by a direct reference.
bool is_valid_user_information(Bytes externals) noexcept;

/// The Abort that answers the fault.
Envelope answer_to(DialogueFault fault, Variant variant, Bytes context) noexcept;

/// For the component at which a message is damaged. Nothing when there is none, or it is itself a Reject (table 5).
std::optional<Reject> reject_for_damage(const Message& message, Bytes octets) noexcept;

}  // namespace tcaptain::tcap
