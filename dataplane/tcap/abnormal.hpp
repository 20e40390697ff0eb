// What TCAP makes of a wrong dialogue portion or component, and how it is answered. Every TC-user shares this.
#pragma once

#include "codec/tcap/write.hpp"

namespace tcaptain::tcap {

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
