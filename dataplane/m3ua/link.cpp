#include "dataplane/m3ua/link.hpp"

#include <algorithm>

namespace tcaptain::m3ua {

using Role = M3uaSettings::Role;

Link::Link(Channel& channel, const Site& site, bool originates, Counters& counters, const Time& now) noexcept
    : peer_{channel, site, counters, now},
      local_(peer_),
      remote_(peer_),
      destinations_(peer_),
      priority_(site.priority),
      originates_(originates) {
    const std::vector<u8>& allowed = site.sls_values;
    for (size_t sls = 0; sls < allowed_sls_.size(); ++sls) {
        const bool stays = allowed.empty() || std::ranges::binary_search(allowed, sls);
        allowed_sls_[sls] = stays ? static_cast<u8>(sls) : allowed[sls % allowed.size()];
    }
}

void Link::on_up() noexcept {
    const M3uaSettings& settings = peer_.settings();
    up_ = true;
    last_origin_.reset();
    heartbeat_at_ = settings.heartbeat == Duration::zero() ? never : peer_.now + settings.heartbeat;
    heartbeats_unanswered_ = 0;
    peer_.contexts = {};
    for (const u32 context : settings.routing_contexts) peer_.contexts.add(context);
    // RFC 4666 1.4.7: DATA stays off stream 0 wherever there is another.
    const size_t data_streams = channel().queue.streams() - 1;
    for (size_t sls = 0; sls < stream_of_sls_.size(); ++sls) {
        stream_of_sls_[sls] = static_cast<u16>(data_streams == 0 ? 0 : 1 + sls % data_streams);
    }
    const bool waits = settings.role == Role::sgp || (settings.role == Role::ipsp && channel().settings.listens());
    if (!waits) local_.start();
}

void Link::on_down() noexcept {
    up_ = false;
    heartbeat_at_ = never;
    local_.reset();
    remote_.reset();
    update();
}

void Link::stop() noexcept {
    local_.stop();
    update();
}

void Link::update() noexcept {
    const bool ours = local_.state() == LocalAsp::State::active;
    const bool theirs = remote_.state() == RemoteAsp::State::active;
    const Role role = peer_.settings().role;
    const bool active = role == Role::ipsp_double ? ours && theirs : ours || theirs;
    if (active)
        header_ = DataHeader(peer_.settings().network_appearance, theirs ? remote_.context() : peer_.contexts.first());
    if (active == active_) return;
    active_ = active;
    if (active) last_error_.reset();
    if (!active) ++outages_;
    destinations_.reset(active && originates_ && role == Role::asp && peer_.settings().audits);
}

Stage Link::stage() const noexcept {
    if (active_) return destinations_.stage();
    switch (local_.state()) {
        case LocalAsp::State::going_up: return Stage::no_aspup_ack;
        case LocalAsp::State::registering: return Stage::not_registered;
        case LocalAsp::State::activating: return Stage::no_aspac_ack;
        case LocalAsp::State::standby: return Stage::standby;
        default: return remote_.state() == RemoteAsp::State::down ? Stage::no_aspup : Stage::no_aspac;
    }
}

bool Link::poll() noexcept {
    local_.poll();
    destinations_.poll();
    if (peer_.now < heartbeat_at_) return true;
    heartbeat_at_ = peer_.now + peer_.settings().heartbeat;
    if (local_.state() <= LocalAsp::State::going_up && remote_.state() == RemoteAsp::State::down) return true;
    if (heartbeats_unanswered_ == 2) {  // RFC 4666 4.3.4.6
        ++peer_.counters.m3ua_heartbeat_lost;
        return false;
    }
    peer_.send(Kind::beat, Parameters().add_number(tag::heartbeat_data, ++heartbeats_unanswered_).written());
    return true;
}

bool Link::refuse(u64& counter, ErrorCode code, Bytes octets, std::optional<u32> context) noexcept {
    ++counter;
    peer_.send_error(code, octets, context);
    return false;
}

bool Link::accept(u16 stream, Bytes octets, Data& data) noexcept {
    Counters& counters = peer_.counters;
    const M3uaSettings& settings = peer_.settings();
    if (parse(octets, data)) {
        return refuse(counters.m3ua_malformed,
                      octets[0] == version ? ErrorCode::protocol_error : ErrorCode::invalid_version, octets);
    }
    if (stream == 0 && channel().queue.streams() > 1)
        return refuse(counters.m3ua_malformed, ErrorCode::invalid_stream, octets);
    // DATA may overtake the ASP Active Ack, which travels on another stream.
    if (!active_ && local_.state() < LocalAsp::State::activating) {
        return refuse(counters.m3ua_data_while_inactive, ErrorCode::unexpected_message, octets, data.routing_context);
    }
    if (!is_our_context(data.routing_context)) {
        return refuse(counters.m3ua_wrong_routing_context, ErrorCode::invalid_routing_context, octets,
                      data.routing_context);
    }
    if (data.network_appearance && settings.network_appearance &&
        data.network_appearance != settings.network_appearance) {
        return refuse(counters.m3ua_malformed, ErrorCode::invalid_network_appearance, octets);
    }
    if (!is_our_point_code(data.label.dpc)) {
        ++counters.m3ua_wrong_point_code;
        return false;
    }
    note_data(data.label.opc);
    return true;
}

void Link::on_management(Bytes octets) noexcept {
    Message message;
    if (!parse(octets, message)) {
        heartbeats_unanswered_ = 0;
        dispatch(message, octets);
        update();
    } else if (octets.size() >= 4 && load_be16(&octets[2]) == u16(Kind::err)) {
        ++peer_.counters.m3ua_malformed;  // An ERR never draws another.
    } else {
        refuse(peer_.counters.m3ua_malformed,
               octets[0] == version ? ErrorCode::protocol_error : ErrorCode::invalid_version, octets);
    }
}

void Link::dispatch(const Message& message, Bytes octets) noexcept {
    switch (message.kind) {
        case Kind::err:
            ++peer_.counters.m3ua_errors_received;
            last_error_ = find_tlv_number(message.parameters, tag::error_code);
            return;
        case Kind::beat: return peer_.send(Kind::beat_ack, message.parameters);
        case Kind::beat_ack:
        case Kind::dereg_rsp: return;
        case Kind::ntfy: ++peer_.counters.m3ua_notify; [[fallthrough]];
        case Kind::aspup_ack:
        case Kind::aspdn_ack:
        case Kind::aspac_ack:
        case Kind::aspia_ack:
        case Kind::reg_rsp: return local_.on_message(message);
        case Kind::aspup:
        case Kind::aspdn:
        case Kind::aspac:
        case Kind::aspia:
        case Kind::reg_req:
        case Kind::dereg_req:
            if (peer_.settings().role == Role::asp) return peer_.send_error(ErrorCode::unexpected_message, octets);
            return remote_.on_request(message, octets);
        case Kind::duna:
        case Kind::dava:
        case Kind::daud:
        case Kind::scon:
        case Kind::dupu:
        case Kind::drst: return destinations_.on_message(message, octets);
        default: {
            const u8 message_class = octets[2];
            const bool known_class = message_class <= 4 || message_class == 9;
            peer_.send_error(known_class ? ErrorCode::unsupported_message_type : ErrorCode::unsupported_message_class,
                             octets);
        }
    }
}

}  // namespace tcaptain::m3ua
