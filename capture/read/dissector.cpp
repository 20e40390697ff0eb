#include "capture/read/dissector.hpp"

#include <fmt/core.h>

#include "capture/read/variant.hpp"
#include "codec/m3ua/message.hpp"
#include "codec/text/values.hpp"

namespace tcaptain::capture {
namespace {

constexpr u16 sctp_over_udp_port = 9899;  // RFC 6951

// Message class and type. The adaptation layers share one header and one register of classes.
constexpr u16 m2ua_data = 0x0601;       // RFC 3331 3.3.1.1
constexpr u16 sua_data = 0x0701;        // RFC 3868 3.2.1
constexpr u16 m2pa_user_data = 0x0B01;  // RFC 4165 2.3.1
constexpr u16 m2ua_protocol_data = 0x0300;
constexpr u16 m2ua_protocol_data_with_priority = 0x0301;
constexpr u16 draft_m3ua_protocol_data = 0x0002;
constexpr size_t m2pa_sequence_numbers = 8;

// Equipment often sends protocol identifier 0, or the right one in the wrong byte order.
bool may_be_sigtran(const UserMessage& message) noexcept {
    const auto is_registered = [](u16 port) { return port == 2904 || port == m3ua::default_port || port == 3565; };
    const auto is_known = [](u32 id) { return id == 0 || (id >= 2 && id <= 5); };
    return is_known(message.protocol_id) || is_known(__builtin_bswap32(message.protocol_id)) ||
           is_registered(message.source_port) || is_registered(message.destination_port);
}

// Cisco's ITP logs each message to syslog as "msu=HEX".
Octets logged_message(Bytes payload) {
    const std::string_view line(reinterpret_cast<const char*>(payload.data()), payload.size());
    const size_t at = line.starts_with('<') ? line.find(",msu=") : std::string_view::npos;
    if (at == std::string_view::npos) return {};
    const std::string_view hex = line.substr(at + 5);
    const size_t size = std::min(hex.find_first_not_of("0123456789ABCDEFabcdef"), hex.size());
    return text::parse_hex(hex.substr(0, size - size % 2));
}

}  // namespace

Dissector::Dissector(const Options& options, Sink sink)
    : variant_(options.variant),
      sink_(std::move(sink)),
      ip_(notes_),
      sctp_(options.keep_retransmissions, notes_),
      segments_(notes_) {}

void Dissector::add(const Packet& packet) {
    packet_ = packet;
    const Bytes octets = packet.octets;
    if (const auto network = strip_link(packet.link, octets)) {
        const auto datagram = ip_.read(*network, packet);
        if (datagram && datagram->protocol == protocol_sctp) add_sctp(*datagram);
        if (datagram && datagram->protocol == protocol_udp) add_udp(*datagram);
        return;
    }
    switch (packet.link) {
        case LinkType::mtp2_with_header:
            if (octets.size() >= 4) add_mtp2(octets.subspan(4), octets[1] == 1);
            break;
        case LinkType::mtp2: add_mtp2(octets, false); break;
        case LinkType::mtp3: add_mtp3(octets); break;
        case LinkType::sccp: add_sccp(octets, {}); break;
        default: note(Note::unknown_link);
    }
}

void Dissector::add_udp(Datagram datagram) {
    if (datagram.payload.size() < 8) return;
    const u8* ports = datagram.payload.data();
    datagram.payload = datagram.payload.subspan(8);
    if (load_be16(ports) == sctp_over_udp_port || load_be16(ports + 2) == sctp_over_udp_port) {
        add_sctp(datagram);
    } else {
        add_mtp3(logged_message(datagram.payload));
    }
}

void Dissector::add_sctp(const Datagram& datagram) {
    sctp_.start(datagram, packet_.frame);
    for (UserMessage message; sctp_.next(message);) {
        if (may_be_sigtran(message)) add_adaptation(message);
    }
}

void Dissector::add_adaptation(const UserMessage& message) {
    const Bytes octets = message.octets;
    if (octets.size() < m3ua::header_size || octets[0] != m3ua::version) {
        if (message.protocol_id != 0) note(Note::damaged_adaptation);
        return;
    }
    const Bytes body = octets.subspan(m3ua::header_size);
    switch (load_be16(&octets[2])) {
        case static_cast<u16>(m3ua::Kind::data): add_m3ua(octets, body); break;
        case m2ua_data:
            if (const auto data = find_tlv(body, m2ua_protocol_data)) {
                add_mtp3(*data);
            } else if (const auto more = find_tlv(body, m2ua_protocol_data_with_priority); more && !more->empty()) {
                add_mtp3(more->subspan(1));
            } else {
                note(Note::damaged_adaptation);
            }
            break;
        case m2pa_user_data:  // Empty when it only acknowledges; else a priority octet comes first.
            if (body.size() > m2pa_sequence_numbers) add_mtp3(body.subspan(m2pa_sequence_numbers + 1));
            break;
        case sua_data: note(Note::sua); break;
        default: break;
    }
}

void Dissector::add_m3ua(Bytes octets, Bytes parameters) {
    m3ua::Data data;
    if (!m3ua::parse(octets, data)) {
        if (data.label.service_indicator != service_indicator_sccp) return;
        add_sccp(data.payload, {.label = data.label, .routing_context = data.routing_context});
    } else if (const auto whole = find_tlv(parameters, draft_m3ua_protocol_data)) {
        add_mtp3(*whole);
    } else {
        note(Note::damaged_adaptation);
    }
}

// Q.703 2.3.3 and Annex A. The length indicator only tells messages from fill-in and status units: it stops at 63, and
// probes get it wrong. A check sequence at the end does no harm, as SCCP is read by its pointers.
void Dissector::add_mtp2(Bytes octets, bool extended) {
    const size_t header_size = extended ? 6 : 3;
    if (octets.size() <= header_size) return;
    const int length = extended ? load<u16>(&octets[4]) & 0x1FF : octets[2] & 0x3F;
    if (length > 2) add_mtp3(octets.subspan(header_size));
}

void Dissector::add_mtp3(Bytes octets) {
    if (octets.empty() || (octets[0] & 0xF) != service_indicator_sccp) return;
    Unit unit;
    if (!read_mtp3(octets, variant_, unit)) {
        deliver(unit);
    } else if (!may_be_connection_oriented(octets)) {
        note(Note::damaged_sccp);
    }
}

void Dissector::add_sccp(Bytes octets, Unit unit) {
    if (!read_sccp(octets, variant_, unit)) {
        deliver(unit);
    } else if (octets.empty() || !is_connection_oriented(octets[0])) {
        note(Note::damaged_sccp);
    }
}

void Dissector::deliver(Unit& unit) {
    unit.frame = packet_.frame;
    unit.time = packet_.time;
    if (!unit.sccp.segmentation || segments_.add(unit)) sink_(unit);
}

std::vector<std::string> Dissector::finish(const File& file) {
    if (notes_.count(Note::unknown_link) > 0 && notes_.count(Note::unknown_link) == file.frames()) {
        throw InputError(
            fmt::format("{}: link type {} is not supported; use Ethernet, Linux cooked, raw IP, MTP2, MTP3 or SCCP",
                        file.name(), static_cast<u16>(packet_.link)));
    }
    ip_.finish();
    sctp_.finish();
    segments_.finish();
    std::vector<std::string> warnings = notes_.lines();
    if (const auto offset = file.cut_off_at()) {
        warnings.push_back(fmt::format("offset {}: the capture is cut off after frame {}", *offset, file.frames()));
    }
    for (std::string& warning : warnings) warning = fmt::format("{}: {}", file.name(), warning);
    return warnings;
}

}  // namespace tcaptain::capture
