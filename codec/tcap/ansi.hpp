// The tags of ANSI TCAP (T1.114.3).
#pragma once

#include "codec/tcap/message.hpp"

namespace tcaptain::tcap::ansi {

constexpr u8 unidirectional = 0xE1, query = 0xE2, query_without_permission = 0xE3, response = 0xE4, conversation = 0xE5,
             conversation_without_permission = 0xE6, abort = 0xF6;
constexpr u8 transaction_id = 0xC7, dialogue_portion = 0xF9, component_portion = 0xE8, abort_cause = 0xD7,
             user_abort = 0xF8, primitive_user_abort = 0xD8;
constexpr u8 version = 0xDA, integer_context = 0xDB, object_context = 0xDC, user_information = 0xFD,
             integer_security = 0x80, object_security = 0x81, confidentiality = 0xA2;
constexpr u8 invoke = 0xE9, result = 0xEA, error = 0xEB, reject = 0xEC, invoke_not_last = 0xED, result_not_last = 0xEE;
constexpr u8 component_ids = 0xCF, national_operation = 0xD0, private_operation = 0xD1, national_error = 0xD3,
             private_error = 0xD4, problem = 0xD5, parameter_sequence = 0xF0, parameter_set = 0xF2;

constexpr size_t id_size = 4;
constexpr u8 version_1996 = 0x01, version_2000 = 0x02;

/// An EXTERNAL with no data. T1.114 allows empty user abort information, but Wireshark and jSS7 do not.
constexpr std::array<u8, 7> no_abort_information{0x28, 0x05, 0x02, 0x01, 0x00, 0x81, 0x00};

constexpr u8 package_tag(MessageType type, bool permission) noexcept {
    switch (type) {
        case MessageType::begin: return permission ? query : query_without_permission;
        case MessageType::continue_: return permission ? conversation : conversation_without_permission;
        case MessageType::end: return response;
        case MessageType::abort: return abort;
        default: return unidirectional;
    }
}

constexpr bool withholds_permission(u8 package) noexcept {
    return package == query_without_permission || package == conversation_without_permission;
}

constexpr u8 component_tag(ComponentType type, bool last) noexcept {
    switch (type) {
        case ComponentType::invoke: return last ? invoke : invoke_not_last;
        case ComponentType::result: return result;
        case ComponentType::error: return error;
        case ComponentType::reject: return reject;
        default: return result_not_last;
    }
}

constexpr u8 code_tag(ComponentType type, bool national) noexcept {
    if (type == ComponentType::invoke) return national ? national_operation : private_operation;
    return national ? national_error : private_error;
}

constexpr u8 problem_type_number(ProblemType type) noexcept { return static_cast<u8>(static_cast<u8>(type) - 0x7F); }

/// No object identifier in use starts like the whole element that stands for an integer context.
constexpr bool is_integer_context(Bytes context) noexcept {
    return context.size() > 2 && context[0] == integer_context && context[1] == context.size() - 2;
}

}  // namespace tcaptain::tcap::ansi
