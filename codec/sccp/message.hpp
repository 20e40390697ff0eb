// Connectionless SCCP messages (Q.713 4.10, 4.11, 4.18 to 4.21) and SCCP management (Q.713 5).
#pragma once

#include <array>
#include <optional>
#include <string_view>

#include "codec/error.hpp"
#include "codec/mtp3.hpp"

namespace tcaptain::sccp {

enum class MessageType : u8 { udt = 0x09, udts = 0x0A, xudt = 0x11, xudts = 0x12, ludt = 0x13, ludts = 0x14 };

constexpr bool is_connectionless(u8 type) noexcept { return type == 9 || type == 10 || (type >= 0x11 && type <= 0x14); }
/// A message that the network sends back because it could not deliver it.
constexpr bool is_returned(MessageType type) noexcept { return static_cast<u8>(type) % 2 == 0; }
constexpr bool is_extended(MessageType type) noexcept { return type >= MessageType::xudt; }
constexpr bool is_long(MessageType type) noexcept { return type >= MessageType::ludt; }

constexpr u8 management_ssn = 1;
constexpr size_t max_user_data = 3952;  // Q.713 3.20
constexpr size_t max_segments = 16;

/// Q.713 3.12, indexed by cause.
constexpr std::array<std::string_view, 15> return_cause_names{"no_translation_for_nature", "no_translation_for_address",
                                                              "subsystem_congestion",      "subsystem_failure",
                                                              "unequipped_user",           "mtp_failure",
                                                              "network_congestion",        "unqualified",
                                                              "error_in_transport",        "error_in_local_processing",
                                                              "cannot_reassemble",         "sccp_failure",
                                                              "hop_counter_violation",     "segmentation_not_supported",
                                                              "segmentation_failure"};
constexpr u8 cause_error_in_local_processing = 9;

/// Q.713 3.17
struct Segmentation {
    bool first = false;
    bool in_sequence = false;  ///< The whole message asked for class 1.
    u8 remaining = 0;
    u32 reference = 0;  ///< Three octets, the first lowest.
};

/// Views into the octets that it was parsed from. Addresses leave out their length octet.
struct Message {
    MessageType type = MessageType::udt;
    u8 protocol_class = 0;
    bool return_on_error = false;
    u8 return_cause = 0;
    u8 hop_counter = 15;
    Bytes called;
    Bytes calling;
    Bytes data;
    std::optional<Segmentation> segmentation;
};

Fault parse(Bytes octets, Message& message) noexcept;

/// What `parse` gives for a UDT whose parts follow each other. False for any other message.
inline bool parse_usual(Bytes octets, Message& message) noexcept {
    if (octets.size() < 8 || octets[0] != u8(MessageType::udt) || (octets[1] & 0xE) != 0 || octets[2] != 3)
        return false;
    const size_t calling = 3 + size_t{octets[3]};
    const size_t data = 4 + size_t{octets[4]};
    if (calling != 6 + size_t{octets[5]} || data >= octets.size() || calling >= data ||
        data != calling + 1 + octets[calling] || data + 1 + octets[data] > octets.size())
        return false;
    message.protocol_class = octets[1] & 1;
    message.return_on_error = (octets[1] & 0x80) != 0;
    message.called = octets.subspan(6, calling - 6);
    message.calling = octets.subspan(calling + 1, data - calling - 1);
    message.data = octets.subspan(data + 1, octets[data]);
    return true;
}

/// What `write` adds to the addresses and data.
constexpr size_t overhead(MessageType type, bool segmented) noexcept {
    const size_t segmentation = segmented ? 7 : 0;
    if (is_long(type)) return 15 + segmentation;
    return (is_extended(type) ? 10 : 8) + segmentation;
}

inline size_t encoded_size(const Message& message) noexcept {
    return overhead(message.type, message.segmentation.has_value()) + message.called.size() + message.calling.size() +
           message.data.size();
}

/// The most data that the length and pointer octets of this type allow beside addresses of this total size.
constexpr size_t data_limit(MessageType type, bool segmented, size_t addresses) noexcept {
    if (is_long(type)) return max_user_data;
    if (addresses > 240) return 0;
    return segmented ? 251 - addresses : is_extended(type) ? 254 : 255;
}

/// Writes a UDT up to its data, and returns where that goes.
inline u8* write_udt_header(u8 class_octet, Bytes called, Bytes calling, size_t data_size, u8* out) noexcept {
    out[0] = static_cast<u8>(MessageType::udt);
    out[1] = class_octet;
    out[2] = 3;
    out[3] = static_cast<u8>(3 + called.size());
    out[4] = static_cast<u8>(3 + called.size() + calling.size());
    out[5] = static_cast<u8>(called.size());
    out = copy(out + 6, called);
    *out = static_cast<u8>(calling.size());
    out = copy(out + 1, calling);
    *out = static_cast<u8>(data_size);
    return out + 1;
}

constexpr u8 class_octet(u8 protocol_class, bool return_on_error) noexcept {
    return static_cast<u8>(protocol_class | (return_on_error ? 0x80 : 0));
}

/// Writes `encoded_size` octets. The data must be within `data_limit`.
void write(const Message& message, u8* out) noexcept;

std::string_view name(MessageType type) noexcept;

enum class ManagementType : u8 { allowed = 1, prohibited = 2, status_test = 3, congested = 6 };

struct Management {
    static constexpr size_t max_size = 6;
    ManagementType type = ManagementType::allowed;
    u8 ssn = 0;
    PointCode point_code{};
};

Fault parse(Bytes data, NetworkVariant variant, Management& management) noexcept;
size_t write(const Management& management, NetworkVariant variant, u8* out) noexcept;

}  // namespace tcaptain::sccp
