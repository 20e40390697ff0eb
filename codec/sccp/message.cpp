#include "codec/sccp/message.hpp"

#include "codec/sccp/address.hpp"

namespace tcaptain::sccp {
namespace {

constexpr u8 end_of_options = 0x00;
constexpr u8 segmentation_option = 0x10;

// Where the pointer at `at` leads. One of two octets counts from its second octet (Q.713 2.3).
template <size_t width>
size_t follow(Bytes octets, size_t at) noexcept {
    const size_t distance = width == 1 ? octets[at] : load<u16>(&octets[at]);
    return distance == 0 ? 0 : at + width - 1 + distance;
}

template <size_t length_width>
bool read_part(Bytes octets, size_t start, size_t parts_start, Bytes& part) noexcept {
    if (start < parts_start || start + length_width > octets.size()) return false;
    const size_t size = length_width == 1 ? octets[start] : load<u16>(&octets[start]);
    if (size > octets.size() - start - length_width) return false;
    part = {octets.data() + start + length_width, size};
    return true;
}

Fault read_options(Bytes octets, size_t at, Message& message) noexcept {
    if (at > octets.size()) return {"the pointer to the optional part leads outside the message", 0};
    while (at < octets.size() && octets[at] != end_of_options) {
        Bytes value;
        if (!read_part<1>(octets, at + 1, 0, value)) return {"an optional parameter runs past the end", at};
        if (octets[at] == segmentation_option) {
            if (value.size() != 4) return {"the segmentation parameter is not four octets", at};
            message.segmentation = {(value[0] & 0x80) != 0, (value[0] & 0x40) != 0, static_cast<u8>(value[0] & 0xF),
                                    load<u32>(value.data()) >> 8};
        }
        at += 2 + value.size();
    }
    return {};
}

// The variable parts may stand in any order, and octets may trail them.
template <size_t width, bool extended>
Fault read_parts(Bytes octets, Message& message) noexcept {
    constexpr size_t pointers = extended ? 3 : 2;
    constexpr size_t parts = pointers + (extended ? 4 : 3) * width;
    if (octets.size() < parts) return {"the message is cut short", octets.size()};
    if (!read_part<1>(octets, follow<width>(octets, pointers), parts, message.called)) {
        return {"the called address lies outside the message", pointers};
    }
    if (!read_part<1>(octets, follow<width>(octets, pointers + width), parts, message.calling)) {
        return {"the calling address lies outside the message", pointers + width};
    }
    if (!read_part<width>(octets, follow<width>(octets, pointers + 2 * width), parts, message.data)) {
        return {"the data lies outside the message", pointers + 2 * width};
    }
    if constexpr (extended) {
        message.hop_counter = octets[2];
        const size_t options = follow<width>(octets, pointers + 3 * width);
        if (options != 0) return read_options(octets, options, message);
    }
    return {};
}

u8* write_number(u8* at, size_t value, size_t width) noexcept {
    for (size_t i = 0; i < width; ++i) *at++ = static_cast<u8>(value >> 8 * i);
    return at;
}

}  // namespace

Fault parse(Bytes octets, Message& message) noexcept {
    if (octets.size() < 2) return {"the message is cut short", octets.size()};
    if (!is_connectionless(octets[0])) return {"not a connectionless SCCP message type", 0};
    message = {.type = MessageType{octets[0]}};
    if (is_returned(message.type)) {
        message.return_cause = octets[1];
    } else {
        message.protocol_class = octets[1] & 0xF;
        message.return_on_error = (octets[1] & 0x80) != 0;
        if (message.protocol_class > 1) return {"the protocol class is not 0 or 1", 1};
    }
    if (!is_extended(message.type)) return read_parts<1, false>(octets, message);
    return is_long(message.type) ? read_parts<2, true>(octets, message) : read_parts<1, true>(octets, message);
}

void write(const Message& message, u8* out) noexcept {
    const bool extended = is_extended(message.type);
    const size_t width = is_long(message.type) ? 2 : 1;
    *out++ = static_cast<u8>(message.type);
    *out++ =
        is_returned(message.type) ? message.return_cause : class_octet(message.protocol_class, message.return_on_error);
    if (extended) *out++ = message.hop_counter;
    u8* pointer = out;
    u8* at = out + (extended ? 4 : 3) * width;
    const auto point_here = [&] {
        pointer = write_number(pointer, static_cast<size_t>(at - pointer) - (width - 1), width);
    };
    const auto add_part = [&](Bytes part, size_t length_width) {
        point_here();
        at = copy(write_number(at, part.size(), length_width), part);
    };
    add_part(message.called, 1);
    add_part(message.calling, 1);
    add_part(message.data, width);
    if (const auto& segment = message.segmentation) {
        point_here();
        *at++ = segmentation_option;
        *at++ = 4;
        *at++ = static_cast<u8>((segment->first ? 0x80 : 0) | (segment->in_sequence ? 0x40 : 0) | segment->remaining);
        *write_number(at, segment->reference, 3) = end_of_options;
    } else if (extended) {
        write_number(pointer, 0, width);
    }
}

std::string_view name(MessageType type) noexcept {
    switch (type) {
        case MessageType::udt: return "UDT";
        case MessageType::udts: return "UDTS";
        case MessageType::xudt: return "XUDT";
        case MessageType::xudts: return "XUDTS";
        case MessageType::ludt: return "LUDT";
        default: return "LUDTS";
    }
}

Fault parse(Bytes data, NetworkVariant variant, Management& management) noexcept {
    if (data.size() < 3 + point_code_size(variant)) return {"the management message is cut short", data.size()};
    management = {ManagementType{data[0]}, data[1], read_point_code(&data[2], variant)};
    return {};
}

size_t write(const Management& management, NetworkVariant variant, u8* out) noexcept {
    out[0] = static_cast<u8>(management.type);
    out[1] = management.ssn;
    *write_point_code(management.point_code, variant, out + 2) = 0;  // Multiplicity unknown
    return 3 + point_code_size(variant);
}

}  // namespace tcaptain::sccp
