#include "capture/read/ip.hpp"

namespace tcaptain::capture {
namespace {

constexpr u16 ethertype_ipv4 = 0x0800;
constexpr u16 ethertype_ipv6 = 0x86DD;
constexpr size_t max_datagram_size = 0xFFFF;
constexpr std::chrono::seconds reassembly_time{60};  // RFC 8200 4.5

namespace extension {
constexpr u8 hop_by_hop = 0, routing = 43, fragment = 44, authentication = 51, destination = 60;
}

constexpr bool is_vlan(u16 ethertype) noexcept {
    return ethertype == 0x8100 || ethertype == 0x88A8 || ethertype == 0x9100;
}

Bytes after_ethertype(Bytes frame, size_t type_at, size_t header_size) noexcept {
    if (frame.size() < header_size) return {};
    u16 type = load_be16(&frame[type_at]);
    Bytes rest = frame.subspan(header_size);
    for (; is_vlan(type) && rest.size() >= 4; rest = rest.subspan(4)) type = load_be16(&rest[2]);
    return type == ethertype_ipv4 || type == ethertype_ipv6 ? rest : Bytes{};
}

}  // namespace

std::optional<Bytes> strip_link(LinkType link, Bytes frame) noexcept {
    switch (link) {
        case LinkType::ethernet: return after_ethertype(frame, 12, 14);
        case LinkType::linux_cooked: return after_ethertype(frame, 14, 16);
        case LinkType::linux_cooked_v2: return after_ethertype(frame, 0, 20);
        case LinkType::null:
        case LinkType::loop: return frame.subspan(std::min<size_t>(frame.size(), 4));
        case LinkType::raw_ip:
        case LinkType::raw_ip_old:
        case LinkType::ipv4:
        case LinkType::ipv6: return frame;
        default: return std::nullopt;
    }
}

std::nullopt_t IpReader::refuse(Note note, const Packet& packet) noexcept {
    notes_.add(note, packet.frame);
    return std::nullopt;
}

std::optional<Datagram> IpReader::read(Bytes octets, const Packet& packet) {
    if (octets.empty()) return std::nullopt;
    if (octets[0] >> 4 == 4) return read_v4(octets, packet);
    if (octets[0] >> 4 == 6) return read_v6(octets, packet);
    return refuse(Note::damaged_ip, packet);
}

std::optional<Datagram> IpReader::read_v4(Bytes octets, const Packet& packet) {
    const size_t header_size = (octets[0] & 0xF) * size_t{4};
    if (octets.size() < std::max<size_t>(header_size, 20)) return refuse(Note::short_frame, packet);
    size_t size = load_be16(&octets[2]);
    if (size == 0) size = octets.size();  // Captured before segmentation offload filled it in
    if (header_size < 20 || size < header_size) return refuse(Note::damaged_ip, packet);
    const Datagram datagram{octets[9], octets.first(std::min(size, octets.size())).subspan(header_size),
                            size > octets.size()};
    const u16 place = load_be16(&octets[6]);
    if ((place & 0x3FFF) == 0) return datagram;
    return reassemble(
        {octets.subspan(12, 8), load_be16(&octets[4]), (place & 0x1FFF) * size_t{8}, (place & 0x2000) != 0}, datagram,
        packet);
}

std::optional<Datagram> IpReader::read_v6(Bytes octets, const Packet& packet) {
    constexpr size_t header_size = 40;
    if (octets.size() < header_size) return refuse(Note::short_frame, packet);
    const size_t size = header_size + load_be16(&octets[4]);
    Datagram datagram{octets[6], octets.first(std::min(size, octets.size())).subspan(header_size),
                      size > octets.size()};
    for (;;) {
        const u8 kind = datagram.protocol;
        const Bytes header = datagram.payload;
        if (kind != extension::hop_by_hop && kind != extension::routing && kind != extension::fragment &&
            kind != extension::authentication && kind != extension::destination) {
            return datagram;
        }
        size_t length = 8;
        if (header.size() >= length && kind != extension::fragment) {
            length += header[1] * size_t{kind == extension::authentication ? 4U : 8U};
        }
        if (header.size() < length) return refuse(datagram.cut_short ? Note::short_frame : Note::damaged_ip, packet);
        datagram.protocol = header[0];
        datagram.payload = header.subspan(length);
        if (kind != extension::fragment) continue;
        const size_t place = load_be16(&header[2]);
        return reassemble({octets.subspan(8, 32), load_be32(&header[4]), place & 0xFFF8, (place & 1) != 0}, datagram,
                          packet);
    }
}

std::optional<Datagram> IpReader::reassemble(const Fragment& fragment, const Datagram& piece, const Packet& packet) {
    if (piece.protocol != protocol_sctp) return std::nullopt;
    if (piece.cut_short) return refuse(Note::short_frame, packet);
    const size_t end = fragment.offset + piece.payload.size();
    if (piece.payload.empty() || end > max_datagram_size || (fragment.more && end % 8 != 0)) {
        return refuse(Note::damaged_ip, packet);
    }
    Key key{fragment.id, {}};
    copy(key.second.data(), fragment.addresses);
    Assembly* assembly = pending_.find(key);
    if (assembly == nullptr || packet.time - assembly->started > reassembly_time) {
        assembly = &pending_.start(key, packet.frame);
        assembly->started = packet.time;
    }
    if (assembly->octets.size() < end) {
        assembly->octets.resize(end);
        assembly->present.resize((end + 7) / 8);
    }
    copy(&assembly->octets[fragment.offset], piece.payload);
    for (size_t unit = fragment.offset / 8; unit * 8 < end; ++unit) {
        if (!assembly->present[unit]) ++assembly->present_count;
        assembly->present[unit] = true;
    }
    if (!fragment.more) assembly->size = end;
    if (assembly->size != assembly->octets.size() || assembly->present_count < assembly->present.size()) {
        return std::nullopt;
    }
    whole_ = std::move(assembly->octets);
    pending_.remove(key);
    return Datagram{piece.protocol, whole_};
}

}  // namespace tcaptain::capture
