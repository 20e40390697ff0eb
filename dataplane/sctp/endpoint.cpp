#include "dataplane/sctp/endpoint.hpp"

namespace tcaptain::sctp {

using State = Association::State;

Endpoint::Endpoint(const Site& site, size_t shard, const DeviceFinder& find_device, Counters& counters, Clock& clock,
                   std::optional<u64> seed)
    : Transport(site, shard), host_(counters, clock), context_{host_, counters, clock.now(), user_, Secret(seed)} {
    associations_.reserve(channels_.size());
    for (Channel& channel : channels_) {
        std::vector<size_t> interfaces;
        interfaces.reserve(channel.settings.local.size());
        for (const Interface& local : channel.settings.local)
            interfaces.push_back(host_.add(local, find_device(local.device)));
        associations_.emplace_back(context_, channel, std::move(interfaces));
    }
    // Any shard may be handed an ARP request or a ping for an address on a device that it shares.
    for (const LinkSettings& link : site.links) {
        for (const Interface& local : link.local) {
            const auto uses_device = [&](const Channel& channel) {
                return std::ranges::count(channel.settings.local, local.device, &Interface::device) != 0;
            };
            if (std::ranges::any_of(channels_, uses_device)) host_.add(local, find_device(local.device));
        }
    }
}

bool Endpoint::transmit() noexcept {
    bool any = false;
    for (Association& association : associations_) any |= association.transmit();
    host_.flush();
    return any;
}

void Endpoint::shut_down() noexcept {
    context_.closing = true;
    for (Association& association : associations_) association.shut_down();
}

bool Endpoint::is_closed() const noexcept {
    return std::ranges::all_of(associations_, [](const Association& one) { return one.state() == State::closed; });
}

bool Endpoint::is_addressed_to(const Association& association, const Packet& packet) const noexcept {
    return association.link().local_port == packet.header.destination_port &&
           association.link().has_local(host_.interface(packet.from.interface).address);
}

Association* Endpoint::find(const Packet& packet, std::span<const ip::Address> addresses) noexcept {
    Association* free = nullptr;
    for (Association& association : associations_) {
        if (!is_addressed_to(association, packet)) continue;
        if (association.link().listens() && association.state() == State::closed) {
            if (free == nullptr) free = &association;
        } else if (association.channel().peer_port == packet.header.source_port &&
                   std::ranges::any_of(addresses, [&](ip::Address address) { return association.has_peer(address); })) {
            return &association;
        }
    }
    return free;
}

void Endpoint::on_packet(ip::Hop from, Bytes octets) noexcept {
    Packet packet{from, CommonHeader::read(octets), octets.subspan(common_header_size)};
    TlvReader reader(packet.chunks);
    if (!reader.next(packet.first) || packet.header.source_port == 0) {
        ++context_.counters.sctp_malformed;
        return;
    }
    packet.rest = reader.rest();
    const ChunkType type = type_of(packet.first);
    if (type == ChunkType::init) return on_init(packet);
    if (type == ChunkType::cookie_echo) return on_cookie_echo(packet);

    // RFC 9260 8.5 and 8.5.1
    const bool reflected = (type == ChunkType::abort || type == ChunkType::shutdown_complete) &&
                           (flags_of(packet.first) & flag::reflected_tag) != 0;
    bool known_peer = false;
    for (Association& association : associations_) {
        if (association.state() == State::closed || association.channel().peer_port != packet.header.source_port ||
            !is_addressed_to(association, packet) || (type == ChunkType::shutdown_ack && !association.is_up())) {
            continue;
        }
        if (packet.header.tag != 0 &&
            packet.header.tag == (reflected ? association.peer_tag() : association.our_tag())) {
            return reflected ? association.on_reflected(packet.first) : association.on_chunks(from, packet.chunks);
        }
        known_peer |= association.has_peer(from.remote);
    }
    if (known_peer) {
        ++context_.counters.sctp_bad_tag;
    } else {
        on_out_of_the_blue(packet);
    }
}

void Endpoint::on_init(const Packet& packet) noexcept {
    const auto init = parse_init(packet.first, packet.from.remote);
    if (!init || packet.header.tag != 0 || !packet.rest.empty()) {
        ++context_.counters.sctp_malformed;
        return;
    }
    const Offer& theirs = init->offer;
    Association* association = find(packet, theirs.addresses());
    if (association == nullptr || context_.closing) {
        const bool full = std::ranges::any_of(associations_, [&](const Association& one) {
            return one.link().listens() && is_addressed_to(one, packet);
        });
        ++(full ? context_.counters.sctp_too_many_associations : context_.counters.sctp_out_of_the_blue);
        return refuse(packet, theirs.tag, full ? cause::out_of_resource : cause::user_abort);
    }
    const LinkSettings& link = association->link();
    if (!(link.listens() ? link.allows(packet.from.remote) : association->has_peer(packet.from.remote))) {
        ++context_.counters.sctp_peer_not_allowed;
        return refuse(packet, theirs.tag, cause::user_abort);
    }
    const auto is_known = [&](ip::Address address) { return association->has_peer(address); };
    const bool adds_addresses =
        association->state() > State::cookie_wait && !std::ranges::all_of(theirs.addresses(), is_known);
    if (init->refusal != 0 || adds_addresses) {
        ++context_.counters.sctp_protocol_violation;
        return refuse(packet, theirs.tag, init->refusal != 0 ? init->refusal : cause::restart_with_new_addresses);
    }
    auto cookie = association->on_init(theirs);
    if (!cookie) return;
    cookie->link = static_cast<u32>(association->channel().link);
    cookie->peer_port = packet.header.source_port;
    InitWriter answer(cookie->ours);
    answer.add(parameter::cookie, context_.secret.seal(*cookie));
    for (const Bytes unknown : init->unknown()) answer.add(parameter::unrecognized, unknown);
    reply(packet, theirs.tag, chunk_tag(ChunkType::init_ack), answer.bytes());
}

// RFC 9260 5.1.5
void Endpoint::on_cookie_echo(const Packet& packet) noexcept {
    const auto cookie = context_.secret.open(packet.first.value);
    if (!cookie || cookie->ours.tag != packet.header.tag || cookie->peer_port != packet.header.source_port) {
        ++context_.counters.sctp_bad_cookie;
        return;
    }
    Association* association = find(packet, cookie->theirs.addresses());
    if (association == nullptr || association->channel().link != cookie->link ||
        (context_.closing && !association->is_up())) {
        ++context_.counters.sctp_too_many_associations;
        return refuse(packet, cookie->theirs.tag, cause::out_of_resource);
    }
    const bool repeated = association->our_tag() == cookie->ours.tag && association->peer_tag() == cookie->theirs.tag;
    if (context_.now > cookie->expires && !repeated) {
        ++context_.counters.sctp_stale_cookie;
        u8 staleness[4];
        store_be32(staleness, std::min<i64>((context_.now - cookie->expires) / 1us, 0xFFFFFFFF));
        return reply(packet, cookie->theirs.tag, chunk_tag(ChunkType::error),
                     ErrorCause(cause::stale_cookie, staleness).bytes());
    }
    if (!association->on_cookie(*cookie, packet.from)) {
        ++context_.counters.sctp_bad_cookie;
    } else if (!packet.rest.empty()) {
        association->on_chunks(packet.from, packet.rest);
    }
}

// RFC 9260 8.4
void Endpoint::on_out_of_the_blue(const Packet& packet) noexcept {
    ++context_.counters.sctp_out_of_the_blue;
    ChunkType answer = ChunkType::abort;
    TlvReader reader(packet.chunks);
    for (Tlv chunk; reader.next(chunk);) {
        const ChunkType type = type_of(chunk);
        if (type == ChunkType::abort || type == ChunkType::shutdown_complete || type == ChunkType::cookie_ack ||
            (type == ChunkType::error && find_tlv(chunk.value, cause::stale_cookie))) {
            return;
        }
        if (type == ChunkType::shutdown_ack) answer = ChunkType::shutdown_complete;
    }
    reply(packet, packet.header.tag, chunk_tag(answer, flag::reflected_tag));
}

void Endpoint::refuse(const Packet& packet, u32 tag, u16 cause) noexcept {
    reply(packet, tag, chunk_tag(ChunkType::abort), ErrorCause(cause).bytes());
}

void Endpoint::reply(const Packet& packet, u32 tag, u16 chunk, Bytes value) noexcept {
    u8* answer = host_.begin_reply();
    if (answer == nullptr) return;
    const CommonHeader header{packet.header.destination_port, packet.header.source_port, tag};
    TlvWriter chunks({header.write(answer), chunk_header_size + pad4(value.size())});
    host_.send_packet(common_header_size + chunks.add(chunk, value).written().size());
}

}  // namespace tcaptain::sctp
