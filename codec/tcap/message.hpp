// TCAP messages, as places in their octets. ANSI's (T1.114) take the names of their ITU (Q.773) counterparts.
#pragma once

#include <array>
#include <optional>
#include <string_view>

#include "codec/bytes.hpp"
#include "codec/error.hpp"

namespace tcaptain::tcap {

enum class Variant : u8 { itu, ansi };

/// ITU's message types are application tags, and ANSI's private ones.
constexpr Variant variant_of(Bytes octets) noexcept {
    return !octets.empty() && octets[0] >= 0xC0 ? Variant::ansi : Variant::itu;
}

enum class MessageType : u8 {
    unknown = 0,
    unidirectional = 0x61,
    begin = 0x62,
    end = 0x64,
    continue_ = 0x65,
    abort = 0x67
};

enum class ComponentType : u8 { invoke = 0xA1, result = 0xA2, error = 0xA3, reject = 0xA4, result_not_last = 0xA7 };

/// With ITU's numbers. A Dialect gives ANSI's.
enum class AbortCause : u8 {
    unrecognized_message_type = 0,
    unrecognized_transaction_id = 1,
    badly_formatted_transaction_portion = 2,
    incorrect_transaction_portion = 3,
    resource_limitation = 4,
    // ANSI only
    permission_to_release_problem,
    unrecognized_dialogue_portion,
    badly_structured_dialogue_portion,
    missing_dialogue_portion,
    inconsistent_dialogue_portion,
};

/// `transaction` is ANSI's alone.
enum class ProblemType : u8 { general = 0x80, invoke = 0x81, result = 0x82, error = 0x83, transaction = 0x84 };

/// `other` is a dialogue portion with a user's own abstract syntax. ANSI has no PDUs: its dialogue portion counts as
/// the one that ITU would have in that message, or as `other` in a later message that names no context.
enum class DialoguePdu : u8 { none, request, response, abort, unidirectional, other };

namespace tag {
constexpr u8 otid = 0x48, dtid = 0x49, abort_cause = 0x4A, dialogue_portion = 0x6B, component_portion = 0x6C,
             linked_id = 0x80, single_type = 0xA0, aarq = 0x60, aare = 0x61, abrt = 0x64, version = 0x80,
             abort_source = 0x80, context = 0xA1, result = 0xA2, diagnostic = 0xA3, from_user = 0xA1,
             from_provider = 0xA2, user_information = 0xBE;
}

constexpr std::array<u8, 7> structured_dialogue_oid{0x00, 0x11, 0x86, 0x05, 0x01, 0x01, 0x01};
constexpr std::array<u8, 7> unstructured_dialogue_oid{0x00, 0x11, 0x86, 0x05, 0x01, 0x02, 0x01};

constexpr bool has_otid(MessageType type) noexcept {
    return type == MessageType::begin || type == MessageType::continue_;
}
constexpr bool has_dtid(MessageType type) noexcept {
    return type == MessageType::continue_ || type == MessageType::end || type == MessageType::abort;
}

/// One to four octets. IDs of different lengths are different IDs.
struct TransactionId {
    std::array<u8, 4> octets{};
    u8 size = 0;

    static TransactionId from(Bytes id) noexcept {
        if (id.size() == 4) return {load<std::array<u8, 4>>(id.data()), 4};
        TransactionId result{.size = static_cast<u8>(id.size() < 4 ? id.size() : 4)};
        copy(result.octets.data(), id.first(result.size));
        return result;
    }
    [[nodiscard]] Bytes bytes() const noexcept {
        if (size > octets.size()) __builtin_unreachable();
        return {octets.data(), size};
    }
    /// The octets read as a number, first octet highest.
    [[nodiscard]] u32 number() const noexcept { return size == 0 ? 0 : load_be32(octets.data()) >> 8 * (4 - size); }
    bool operator==(const TransactionId&) const = default;
};

/// An operation or error code. ANSI's private codes are `local`; an operation's is its family * 256 + its specifier.
struct Code {
    enum class Form : u8 { absent, local, global, national } form = Form::absent;
    i32 local = 0;
    Slice global;  ///< The content of the OBJECT IDENTIFIER.
    bool operator==(const Code&) const = default;
};

struct Component {
    ComponentType type = ComponentType::invoke;
    ProblemType problem_type = ProblemType::general;
    u8 problem = 0;    ///< As on the wire.
    bool last = true;  ///< False in ANSI's Invoke (not last).
    Slice invoke_id;   ///< One octet; empty in a Reject that could not derive it, and in an ANSI Invoke that has none.
    Slice linked_id;
    Code code;
    Slice parameter;  ///< With its tag and length.
    bool operator==(const Component&) const = default;
};

struct DialoguePortion {
    DialoguePdu pdu = DialoguePdu::none;
    bool refused = false;        ///< A response's result is not "accepted".
    bool from_provider = false;  ///< The source of an abort or of a response's diagnostic.
    u8 diagnostic = 0;
    bool indirect_reference = false;  ///< Which Q.773 does not allow beside the direct one.
    bool unrecognized = false;        ///< An ANSI dialogue portion is damaged by an element of an unknown tag.
    Slice version;                    ///< The content of the BIT STRING, or ANSI's octet; peers may leave it out.
    Slice context;           ///< The content of the OBJECT IDENTIFIER. ANSI's integer context is whole, with its tag.
    Slice security;          ///< ANSI's security context and confidentiality, whole and unread.
    Slice user_information;  ///< The EXTERNALs, unread.
    Slice portion;           ///< The content of the whole dialogue portion.
    bool operator==(const DialoguePortion&) const = default;
};

/// Where a message is damaged, which decides the answer that Q.774 prescribes.
enum class Damage : u8 {
    none,
    unrecognized_message_type,
    badly_formatted_transaction,
    incorrect_transaction,
    dialogue_portion,
    unrecognized_component,
    mistyped_component,
    badly_structured_component,
    too_many_components,
};

constexpr bool in_transaction_portion(Damage damage) noexcept {
    return damage != Damage::none && damage < Damage::dialogue_portion;
}

/// For a damaged transaction portion (Q.774 table 7).
constexpr AbortCause abort_cause_for(Damage damage) noexcept {
    if (damage == Damage::unrecognized_message_type) return AbortCause::unrecognized_message_type;
    return damage == Damage::badly_formatted_transaction ? AbortCause::badly_formatted_transaction_portion
                                                         : AbortCause::incorrect_transaction_portion;
}

struct MessageHead {
    MessageType type = MessageType::unknown;
    Damage damage = Damage::none;
    Variant variant = Variant::itu;
    bool permission = true;  ///< False in ANSI's Query and Conversation without permission to release.
    u8 component_count = 0;
    std::optional<u8> abort_cause;  ///< As on the wire.
    Slice abort_information;        ///< The content of ANSI's user abort information.
    Slice otid;                     ///< Empty when absent or not derivable.
    Slice dtid;
    DialoguePortion dialogue;
    Component damaged;  ///< As far as it could be read, when the damage is in a component.
    Fault fault;        ///< Says more about `damage`.
};

/// A damaged message still holds all that came before the damage.
struct Message : MessageHead {
    static constexpr size_t max_components = 64;
    static constexpr size_t max_size = 0xFFFF;

    std::array<Component, max_components> component_store;

    [[nodiscard]] std::span<const Component> components() const noexcept {
        return {component_store.data(), component_count};
    }
};

/// The complete scalar parser. Parameters and user information are delimited but not read.
void parse(Bytes octets, Variant variant, Message& message) noexcept;
inline void parse(Bytes octets, Message& message) noexcept { parse(octets, variant_of(octets), message); }

std::string_view name(MessageType type, Variant variant = Variant::itu) noexcept;
std::string_view name(ComponentType type) noexcept;
std::string_view name(ProblemType type) noexcept;
}  // namespace tcaptain::tcap
