// Builds TCAP messages as BER trees. IDs are nodes, so that they can be holes.
#pragma once

#include "codec/ber/tree.hpp"
#include "codec/tcap/dialect.hpp"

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

struct ComponentParts {
    ComponentType type = ComponentType::invoke;
    std::optional<ber::Tree> invoke_id;  ///< Content only. A Reject without one sends NULL.
    std::optional<ber::Tree> linked_id;  ///< Content only.
    std::optional<ber::Tree> code;
    std::optional<ber::Tree> parameter;
    ProblemType problem_type = ProblemType::general;
    u8 problem = 0;
    bool last = true;
};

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

ber::Tree build(const MessageParts& parts, const Dialect& dialect = {});

}  // namespace tcaptain::tcap
