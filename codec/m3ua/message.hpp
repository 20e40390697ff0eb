// M3UA messages (RFC 4666 3).
#pragma once

#include <string_view>

#include "codec/error.hpp"
#include "codec/mtp3.hpp"
#include "codec/tlv.hpp"

namespace tcaptain::m3ua {

constexpr u32 payload_protocol_id = 3;
constexpr u16 default_port = 2905;
constexpr u8 version = 1;
constexpr size_t header_size = 8;

/// Message class in the high octet, type in the low.
enum class Kind : u16 {
    err = 0x0000,
    ntfy = 0x0001,
    data = 0x0101,
    duna = 0x0201,
    dava = 0x0202,
    daud = 0x0203,
    scon = 0x0204,
    dupu = 0x0205,
    drst = 0x0206,
    aspup = 0x0301,
    aspdn = 0x0302,
    beat = 0x0303,
    aspup_ack = 0x0304,
    aspdn_ack = 0x0305,
    beat_ack = 0x0306,
    aspac = 0x0401,
    aspia = 0x0402,
    aspac_ack = 0x0403,
    aspia_ack = 0x0404,
    reg_req = 0x0901,
    reg_rsp = 0x0902,
    dereg_req = 0x0903,
    dereg_rsp = 0x0904,
};

namespace tag {
constexpr u16 info = 0x0004, routing_context = 0x0006, diagnostic = 0x0007, heartbeat_data = 0x0009,
              traffic_mode = 0x000B, error_code = 0x000C, status = 0x000D, asp_id = 0x0011,
              affected_point_code = 0x0012, network_appearance = 0x0200, user_cause = 0x0204, congestion = 0x0205,
              routing_key = 0x0207, registration_result = 0x0208, deregistration_result = 0x0209, local_key_id = 0x020A,
              destination_point_code = 0x020B, protocol_data = 0x0210, registration_status = 0x0212,
              deregistration_status = 0x0213;
}

/// RFC 4666 3.8.1
enum class ErrorCode : u32 {
    invalid_version = 0x01,
    unsupported_message_class = 0x03,
    unsupported_message_type = 0x04,
    unsupported_traffic_mode = 0x05,
    unexpected_message = 0x06,
    protocol_error = 0x07,
    invalid_stream = 0x09,
    management_blocking = 0x0D,
    asp_id_required = 0x0E,
    invalid_asp_id = 0x0F,
    invalid_parameter_value = 0x11,
    parameter_field_error = 0x12,
    unexpected_parameter = 0x13,
    destination_status_unknown = 0x14,
    invalid_network_appearance = 0x15,
    missing_parameter = 0x16,
    invalid_routing_context = 0x19,
    no_configured_as = 0x1A,
};

struct Message {
    Kind kind = Kind::err;
    Bytes parameters;  ///< Whole TLVs, in any order.
};

/// Checks the header and that the parameters fill the message.
Fault parse(Bytes octets, Message& message) noexcept;

struct Data {
    std::optional<u32> network_appearance;
    std::optional<u32> routing_context;  ///< None is not the same as 0.
    RoutingLabel label;
    Bytes payload;
};

/// Parses a whole DATA message.
Fault parse(Bytes octets, Data& data) noexcept;

inline void read_protocol_data(Bytes value, Data& data) noexcept {
    data.label = {
        PointCode{load_be32(&value[0])}, PointCode{load_be32(&value[4])}, value[8], value[9], value[10], value[11]};
    data.payload = value.subspan(12);
}

/// What `parse` gives for the usual DATA: perhaps one routing context, then the protocol data. False for any other.
inline bool parse_usual(Bytes octets, Data& data) noexcept {
    constexpr size_t shortest = header_size + 8 + 16;
    if (octets.size() < shortest || load_be32(&octets[0]) != (u32{version} << 24 | u16(Kind::data)) ||
        load_be32(&octets[4]) != octets.size())
        return false;
    size_t at = header_size;
    if (load_be32(&octets[at]) == (u32{tag::routing_context} << 16 | 8)) {
        data.routing_context = load_be32(&octets[at + 4]);
        at += 8;
    }
    const size_t length = load_be16(&octets[at + 2]);
    if (load_be16(&octets[at]) != tag::protocol_data || length < 16 || at + pad4(length) != octets.size()) return false;
    read_protocol_data(octets.subspan(at + 4, length - 4), data);
    return true;
}

inline bool is_data(Bytes octets) noexcept { return octets.size() >= 4 && load_be16(&octets[2]) == u16(Kind::data); }

inline void write_header(Kind kind, size_t message_size, u8* out) noexcept {
    store_be32(out, u32{version} << 24 | static_cast<u16>(kind));
    store_be32(out + 4, message_size);
}

/// The part of DATA before its payload, encoded once for an association.
class DataHeader {
public:
    static constexpr size_t max_size = header_size + 16 + 16;

    explicit DataHeader(std::optional<u32> network_appearance = {}, std::optional<u32> routing_context = {}) noexcept;

    [[nodiscard]] size_t message_size(size_t payload_size) const noexcept { return pad4(size_ + payload_size); }

    /// Writes all of a message but its payload, and returns where that goes.
    u8* write(const RoutingLabel& label, size_t payload_size, u8* out) const noexcept {
        const size_t total = message_size(payload_size);
        store(out + total - 4, u32{0});
        write_header(Kind::data, total, out);
        std::memcpy(out + header_size, options_, sizeof options_);
        u8* at = out + size_ - 16;
        store_be32(at, size_t{tag::protocol_data} << 16 | (16 + payload_size));
        store_be32(at + 4, number(label.opc));
        store_be32(at + 8, number(label.dpc));
        at[12] = label.service_indicator;
        at[13] = label.network_indicator;
        at[14] = label.priority;
        at[15] = label.sls;
        return at + 16;
    }

private:
    u8 options_[16] = {};
    size_t size_;
};

/// As RFC 4666 abbreviates it; empty when it is not defined.
std::string_view name(Kind kind) noexcept;
std::string_view name(ErrorCode code) noexcept;

}  // namespace tcaptain::m3ua
