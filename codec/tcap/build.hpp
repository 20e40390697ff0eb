// Builds TCAP messages as BER trees. IDs are trees too, so that they can be holes.
#pragma once

#include "codec/ber/tree.hpp"
#include "codec/tcap/encoding.hpp"

namespace tcaptain::tcap {

struct DialogueParts {
    DialoguePdu pdu = DialoguePdu::none;
    bool with_version = true;
    bool refused = false;
    bool from_provider = false;
    u8 diagnostic = 0;
    Octets context;
    Octets user_information;  ///< Whole EXTERNALs.
};

using ComponentParts = encoding::ComponentFields<ber::Tree, ber::Tree>;

struct MessageParts {
    MessageType type = MessageType::begin;
    ber::Tree otid;  ///< Content only; used where the type has one.
    ber::Tree dtid;
    std::optional<u8> abort_cause;
    DialogueParts dialogue;
    std::vector<ComponentParts> components;
    bool permission = true;
    Octets abort_information;  ///< ANSI's; whole EXTERNALs.
};

/// ANSI's integer application context, in the form that a DialogueParts takes.
Octets integer_context(i64 number);

/// The element that holds the operation or error code in a component of this type.
ber::Tree build(ComponentType type, const CodeView& code, const Dialect& dialect);
ber::Tree build(const MessageParts& parts, const Dialect& dialect = {});

}  // namespace tcaptain::tcap
