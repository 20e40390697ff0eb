#include "dataplane/ip/host.hpp"

#include <algorithm>

#include "dataplane/sctp/checksum.hpp"

namespace tcaptain::ip {
namespace {

constexpr u8 arp_for_ipv4[] = {0, 1, 8, 0, 6, 4};
constexpr size_t arp_size = 28;
constexpr u16 arp_request = 1, arp_reply = 2;
constexpr u8 icmp_echo_reply = 0, icmp_unreachable = 3, icmp_echo = 8;
constexpr size_t min_frame_size = 60;

u8* write_ethernet(u8* frame, const Mac& destination, const Mac& source, u16 vlan, u16 ethertype) noexcept {
    store(frame, destination);
    store(frame + 6, source);
    u8* at = frame + 12;
    if (vlan != 0) {
        store_be32(at, size_t{ethertype_vlan} << 16 | vlan);
        at += 4;
    }
    store_be16(at, ethertype);
    return at + 2;
}

}  // namespace

Host::Host(Counters& counters, Clock& clock) : counters_(counters), clock_(clock) {
    neighbours_.reserve(max_neighbours);
}

size_t Host::add(const Interface& interface, Device& device) {
    const auto known = std::ranges::find(ports_, interface, &Port::interface);
    if (known != ports_.end()) return known - ports_.begin();
    if (std::ranges::find(devices_, &device) == devices_.end()) devices_.push_back(&device);
    ports_.push_back({interface, &device, Octets(interface.mtu + Device::max_link_header)});
    return ports_.size() - 1;
}

[[gnu::flatten]] bool Host::receive(User& user) noexcept {
    bool any = false;
    for (Device* device : devices_) {
        const auto frames = device->receive();
        if (frames.empty()) continue;
        any = true;
        clock_.update();  // So that no frame seems to have come sooner than it did.
        for (const Bytes frame : frames) on_frame(*device, frame, user);
    }
    return any;
}

void Host::flush() noexcept {
    for (Device* device : devices_) device->flush();
}

std::optional<size_t> Host::find_port(const Device& device, u16 vlan, Address address) const noexcept {
    for (size_t i = 0; i < ports_.size(); ++i) {
        const Port& port = ports_[i];
        if (port.interface.address == address && port.device == &device && port.interface.vlan == vlan) return i;
    }
    return std::nullopt;
}

void Host::on_frame(Device& device, Bytes octets, User& user) noexcept {
    ++counters_.frames_received;
    counters_.octets_received += octets.size();
    const auto frame = parse_frame(octets);
    if (!frame) {
        ++counters_.frame_malformed;
    } else if (frame->ethertype == ethertype_ipv4 && frame->destination == device.mac) {
        on_ip(device, *frame, user);
    } else if (frame->ethertype == ethertype_arp) {
        on_arp(device, *frame);
    } else {
        ++counters_.frames_for_others;
    }
}

void Host::on_ip(Device& device, const Frame& frame, User& user) noexcept {
    const auto packet = parse_packet(frame.payload);
    const auto port = packet ? find_port(device, frame.vlan, packet->destination) : std::nullopt;
    if (!packet || (port && !is_unicast(packet->source))) {
        ++counters_.ip_malformed;
    } else if (!port || (packet->protocol != protocol_sctp && packet->protocol != protocol_icmp)) {
        ++counters_.frames_for_others;
    } else if (checksum(packet->header) != 0) {
        ++counters_.ip_bad_checksum;
    } else if (packet->fragment) {
        ++counters_.ip_fragment;
    } else {
        sender_ = {*port, packet->source};
        sender_mac_ = frame.source;
        if (packet->protocol == protocol_icmp) {
            on_icmp(packet->payload);
        } else if (sctp::has_good_checksum(packet->payload)) {
            user.on_packet(sender_, packet->payload);
        } else {
            ++counters_.sctp_bad_checksum;
        }
    }
}

[[gnu::noinline]] void Host::on_icmp(Bytes message) noexcept {
    if (message.size() < 8 || checksum(message) != 0) {
        ++counters_.ip_malformed;
    } else if (message[0] == icmp_unreachable) {
        ++counters_.icmp_unreachable;
    } else if (message[0] != icmp_echo || header_size + message.size() > interface(sender_.interface).mtu) {
        ++counters_.frames_for_others;
    } else if (u8* reply = begin_reply()) {
        copy(reply, message);
        store(reply, u32{icmp_echo_reply});
        store(reply + 2, checksum({reply, message.size()}));
        send_ip(protocol_icmp, message.size());
        ++counters_.pings_answered;
    }
}

[[gnu::noinline]] void Host::on_arp(Device& device, const Frame& frame) noexcept {
    const Bytes arp = frame.payload;
    if (arp.size() < arp_size || !equal(arp.first(sizeof arp_for_ipv4), arp_for_ipv4)) {
        ++counters_.frame_malformed;
        return;
    }
    const auto mac = load<Mac>(&arp[8]);
    const Address sender{load_be32(&arp[14])};
    for (Neighbour& known : neighbours_) {
        const Port& port = ports_[known.hop.interface];
        if (known.hop.remote == sender && port.device == &device && port.interface.vlan == frame.vlan)
            learn(known, mac);
    }
    const auto port = find_port(device, frame.vlan, Address{load_be32(&arp[24])});
    if (!port) {
        ++counters_.frames_for_others;
    } else if (load_be16(&arp[6]) == arp_request) {
        send_arp(ports_[*port], arp_reply, mac, sender);
    }
}

void Host::send_arp(Port& port, u16 operation, const Mac& mac, Address address) noexcept {
    u8* frame = port.device->begin_frame();
    if (frame == nullptr) return;
    const Mac& own = port.device->mac;
    u8* arp = write_ethernet(frame, mac, own, port.interface.vlan, ethertype_arp);
    copy(arp, arp_for_ipv4);
    store_be16(arp + 6, operation);
    store(arp + 8, own);
    store_be32(arp + 14, number(port.interface.address));
    store(arp + 18, operation == arp_reply ? mac : Mac{});
    store_be32(arp + 24, number(address));
    send_frame(port, frame, arp + arp_size - frame);
}

Hop Host::next_hop(Hop hop) const noexcept {
    return {hop.interface, interface(hop.interface).next_hop.value_or(hop.remote)};
}

Host::Neighbour& Host::neighbour(Hop next) noexcept {
    const auto known = std::ranges::find(neighbours_, next, &Neighbour::hop);
    if (known != neighbours_.end()) return *known;
    if (neighbours_.size() < max_neighbours) return neighbours_.emplace_back(Neighbour{next});
    return neighbours_[next_evicted_++ % max_neighbours] = {next};
}

bool Host::is_resolved(Hop hop) const noexcept {
    const auto known = std::ranges::find(neighbours_, next_hop(hop), &Neighbour::hop);
    return known != neighbours_.end() && known->mac;
}

void Host::learn(Neighbour& neighbour, const Mac& mac) noexcept {
    neighbour.mac = mac;
    Port& port = ports_[neighbour.hop.interface];
    if (port.waiting_size == 0 || port.waiting_for != neighbour.hop.remote) return;
    if (u8* frame = port.device->begin_frame()) {
        copy(frame, Bytes(port.waiting).first(port.waiting_size));
        store(frame, mac);
        send_frame(port, frame, port.waiting_size);
    }
    port.waiting_size = 0;
}

void Host::request(Neighbour& neighbour) noexcept {
    if (clock_.now() < neighbour.next_request) return;
    neighbour.next_request = clock_.now() + arp_interval;
    send_arp(ports_[neighbour.hop.interface], arp_request, broadcast_mac, neighbour.hop.remote);
}

void Host::trust_sender() noexcept {
    if (!interface(sender_.interface).next_hop) learn(neighbour(sender_), sender_mac_);
}

void Host::doubt(Hop hop) noexcept { request(neighbour(next_hop(hop))); }

u8* Host::begin_packet(Hop to) noexcept {
    Port& port = ports_[to.interface];
    Neighbour& next = neighbour(next_hop(to));
    if (next.mac) return begin_ip(port, port.device->begin_frame(), *next.mac, to.remote);
    request(next);
    if (port.waiting_size != 0) ++counters_.arp_unresolved;
    port.waiting_size = 0;
    port.waiting_for = next.hop.remote;
    return begin_ip(port, port.waiting.data(), {}, to.remote);
}

u8* Host::begin_reply() noexcept {
    Port& port = ports_[sender_.interface];
    return begin_ip(port, port.device->begin_frame(), sender_mac_, sender_.remote);
}

u8* Host::begin_ip(Port& port, u8* frame, const Mac& mac, Address destination) noexcept {
    if (frame == nullptr) return nullptr;
    u8* packet = write_ethernet(frame, mac, port.device->mac, port.interface.vlan, ethertype_ipv4);
    outgoing_ = {&port, frame, packet, destination};
    return packet + header_size;
}

void Host::send_packet(size_t size) noexcept {
    const MutableBytes packet(outgoing_.packet + header_size, size);
    sctp::set_checksum(packet, outgoing_.port->device->fills_sctp_checksum ? 0 : sctp::checksum(packet));
    send_ip(protocol_sctp, size);
}

// Routers may fragment: chunks are cut to size when queued, so they could not follow a smaller path MTU.
void Host::send_ip(u8 protocol, size_t size) noexcept {
    constexpr size_t version_and_length = 0x45, time_to_live = 64;
    Port& port = *outgoing_.port;
    u8* header = outgoing_.packet;
    store_be32(header, version_and_length << 24 | (header_size + size));
    store_be32(header + 4, size_t{++identification_} << 16);
    store_be32(header + 8, time_to_live << 24 | size_t{protocol} << 16);
    store_be32(header + 12, number(port.interface.address));
    store_be32(header + 16, number(outgoing_.destination));
    store(header + 10, checksum({header, header_size}));
    const size_t frame_size = header + header_size + size - outgoing_.frame;
    if (outgoing_.frame == port.waiting.data()) {
        port.waiting_size = frame_size;
    } else {
        send_frame(port, outgoing_.frame, frame_size);
    }
}

void Host::send_frame(Port& port, u8* frame, size_t size) noexcept {
    if (size < min_frame_size) {
        std::memset(frame + size, 0, min_frame_size - size);
        size = min_frame_size;
    }
    ++counters_.frames_sent;
    counters_.octets_sent += size;
    port.device->send_frame(size);
}

}  // namespace tcaptain::ip
