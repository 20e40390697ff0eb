// Writes TCAP messages that are not known until they are sent, without allocating.
#pragma once

#include "codec/ber/writer.hpp"
#include "codec/tcap/dialect.hpp"

namespace tcaptain::tcap {

/// Q.773 4.2.4, table 26 to 29. They are written in ANSI's numbers where that is spoken.
namespace problem {
constexpr u8 unrecognized_component = 0, mistyped_component = 1, badly_structured_component = 2;
constexpr u8 duplicate_invoke_id = 0, unrecognized_operation = 1, mistyped_argument = 2, resource_limitation = 3,
             unrecognized_linked_id = 5, linked_response_unexpected = 6, unexpected_linked_operation = 7;
constexpr u8 unrecognized_invoke_id = 0, answer_unexpected = 1, mistyped_result = 2;
constexpr u8 unrecognized_error = 2, unexpected_error = 3, mistyped_error_parameter = 4;

/// The number on the wire.
u8 number(Variant variant, ProblemType type, u8 problem) noexcept;
}  // namespace problem

/// Global when `global` is not empty.
struct CodeView {
    i32 local = 0;
    Bytes global;
    bool national = false;

    bool operator==(const CodeView& other) const noexcept {
        return equal(global, other.global) && national == other.national && (!global.empty() || local == other.local);
    }
};

struct ComponentView {
    ComponentType type = ComponentType::invoke;
    u8 invoke_id = 0;
    std::optional<u8> linked_id;
    CodeView code;
    Bytes parameter;  ///< One whole element, or none.
};

struct Reject {
    std::optional<u8> invoke_id;
    ProblemType type = ProblemType::general;
    u8 problem = 0;
};

struct DialogueView {
    DialoguePdu pdu = DialoguePdu::none;  ///< With `other`, the portion is the user information alone.
    bool refused = false;
    bool from_provider = false;
    u8 diagnostic = 0;
    Bytes context;
    Bytes user_information;
    bool with_version = true;
};

/// A message, less its IDs and components.
struct Envelope {
    MessageType type = MessageType::abort;
    DialogueView dialogue;
    std::optional<AbortCause> cause;
    bool permission = true;
};

void write(ber::Writer& out, const Dialect& dialect, const ComponentView& component) noexcept;
void write(ber::Writer& out, const Dialect& dialect, const Reject& reject) noexcept;
/// `components` are whole ones, side by side.
void write(ber::Writer& out, const Dialect& dialect, const Envelope& envelope, Bytes otid, Bytes dtid,
           Bytes components = {}) noexcept;

}  // namespace tcaptain::tcap
