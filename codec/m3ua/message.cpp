#include "codec/m3ua/message.hpp"

namespace tcaptain::m3ua {
namespace {

Fault parse_header(Bytes octets, Message& message) noexcept {
    if (octets.size() < header_size) return {"the header is cut short", octets.size()};
    if (octets[0] != version) return {"the version is not 1", 0};
    const size_t length = load_be32(&octets[4]);
    // Some peers count the last padding without sending it.
    if (length < header_size || length > pad4(octets.size())) return {"the length does not fit the message", 4};
    message = {Kind{load_be16(&octets[2])}, octets.subspan(header_size, std::min(length, octets.size()) - header_size)};
    return {};
}

Fault check_end(const TlvReader& reader, Bytes octets) noexcept {
    if (reader.rest().empty()) return {};
    return {"a parameter's length does not fit the message", static_cast<size_t>(reader.rest().data() - octets.data())};
}

}  // namespace

Fault parse(Bytes octets, Message& message) noexcept {
    if (const Fault fault = parse_header(octets, message)) return fault;
    TlvReader reader(message.parameters);
    for (Tlv tlv; reader.next(tlv);) {
    }
    return check_end(reader, octets);
}

Fault parse(Bytes octets, Data& data) noexcept {
    Message message;
    if (const Fault fault = parse_header(octets, message)) return fault;
    data = {};
    TlvReader reader(message.parameters);
    for (Tlv tlv; reader.next(tlv);) {
        const u8* value = tlv.value.data();
        if (tlv.tag == tag::protocol_data && tlv.value.size() >= 12) {
            read_protocol_data(tlv.value, data);
        } else if (tlv.tag == tag::routing_context && tlv.value.size() >= 4) {
            data.routing_context = load_be32(value);
        } else if (tlv.tag == tag::network_appearance && tlv.value.size() >= 4) {
            data.network_appearance = load_be32(value);
        }
    }
    if (const Fault fault = check_end(reader, octets)) return fault;
    return data.payload.data() == nullptr ? Fault{"DATA has no protocol data", header_size} : Fault{};
}

DataHeader::DataHeader(std::optional<u32> network_appearance, std::optional<u32> routing_context) noexcept {
    TlvWriter writer(options_);
    writer.add_number(tag::network_appearance, network_appearance).add_number(tag::routing_context, routing_context);
    size_ = header_size + writer.written().size() + 16;
}

std::string_view name(Kind kind) noexcept {
    constexpr std::pair<Kind, std::string_view> names[] = {{Kind::err, "ERR"},
                                                           {Kind::ntfy, "NTFY"},
                                                           {Kind::data, "DATA"},
                                                           {Kind::duna, "DUNA"},
                                                           {Kind::dava, "DAVA"},
                                                           {Kind::daud, "DAUD"},
                                                           {Kind::scon, "SCON"},
                                                           {Kind::dupu, "DUPU"},
                                                           {Kind::drst, "DRST"},
                                                           {Kind::aspup, "ASPUP"},
                                                           {Kind::aspdn, "ASPDN"},
                                                           {Kind::beat, "BEAT"},
                                                           {Kind::aspup_ack, "ASPUP_ACK"},
                                                           {Kind::aspdn_ack, "ASPDN_ACK"},
                                                           {Kind::beat_ack, "BEAT_ACK"},
                                                           {Kind::aspac, "ASPAC"},
                                                           {Kind::aspia, "ASPIA"},
                                                           {Kind::aspac_ack, "ASPAC_ACK"},
                                                           {Kind::aspia_ack, "ASPIA_ACK"},
                                                           {Kind::reg_req, "REG_REQ"},
                                                           {Kind::reg_rsp, "REG_RSP"},
                                                           {Kind::dereg_req, "DEREG_REQ"},
                                                           {Kind::dereg_rsp, "DEREG_RSP"}};
    for (const auto& [known, text] : names) {
        if (known == kind) return text;
    }
    return {};
}

std::string_view name(ErrorCode code) noexcept {
    switch (code) {
        case ErrorCode::invalid_version: return "invalid version";
        case ErrorCode::unsupported_message_class: return "unsupported message class";
        case ErrorCode::unsupported_message_type: return "unsupported message type";
        case ErrorCode::unsupported_traffic_mode: return "unsupported traffic mode type";
        case ErrorCode::unexpected_message: return "unexpected message";
        case ErrorCode::protocol_error: return "protocol error";
        case ErrorCode::invalid_stream: return "invalid stream identifier";
        case ErrorCode::management_blocking: return "refused, management blocking";
        case ErrorCode::asp_id_required: return "ASP identifier required";
        case ErrorCode::invalid_asp_id: return "invalid ASP identifier";
        case ErrorCode::invalid_parameter_value: return "invalid parameter value";
        case ErrorCode::parameter_field_error: return "parameter field error";
        case ErrorCode::unexpected_parameter: return "unexpected parameter";
        case ErrorCode::destination_status_unknown: return "destination status unknown";
        case ErrorCode::invalid_network_appearance: return "invalid network appearance";
        case ErrorCode::missing_parameter: return "missing parameter";
        case ErrorCode::invalid_routing_context: return "invalid routing context";
        case ErrorCode::no_configured_as: return "no configured AS for ASP";
    }
    return "unknown error";
}

}  // namespace tcaptain::m3ua
