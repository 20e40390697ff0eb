#include "codec/tcap/message.hpp"

#include "codec/tcap/parser.hpp"

namespace tcaptain::tcap {

void parse(Bytes octets, Variant variant, Message& message) noexcept {
    static_cast<MessageHead&>(message) = {.variant = variant};
    if (octets.empty() || octets.size() > Message::max_size) {
        message.damage = Damage::badly_formatted_transaction;
        message.fault = {"the message is empty or too long", 0};
        return;
    }
    if (variant == Variant::ansi) return parse_ansi(octets, message);
    parse_itu(octets, message);
}

std::string_view name(MessageType type, Variant variant) noexcept {
    const bool is_ansi = variant == Variant::ansi;
    switch (type) {
        case MessageType::unidirectional: return "unidirectional";
        case MessageType::begin: return is_ansi ? "query" : "begin";
        case MessageType::end: return is_ansi ? "response" : "end";
        case MessageType::continue_: return is_ansi ? "conversation" : "continue";
        case MessageType::abort: return "abort";
        default: return "unknown";
    }
}

std::string_view name(ComponentType type) noexcept {
    switch (type) {
        case ComponentType::invoke: return "invoke";
        case ComponentType::result: return "result";
        case ComponentType::error: return "error";
        case ComponentType::reject: return "reject";
        default: return "result_not_last";
    }
}

std::string_view name(ProblemType type) noexcept {
    switch (type) {
        case ProblemType::general: return "general";
        case ProblemType::invoke: return "invoke";
        case ProblemType::result: return "result";
        case ProblemType::error: return "error";
        default: return "transaction";
    }
}

}  // namespace tcaptain::tcap
