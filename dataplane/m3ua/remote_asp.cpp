#include "dataplane/m3ua/remote_asp.hpp"

namespace tcaptain::m3ua {

using TrafficMode = M3uaSettings::TrafficMode;

void RemoteAsp::reset() noexcept {
    state_ = State::down;
    mode_ = TrafficMode::unstated;
    activated_ = {};
}

void RemoteAsp::notify(u32 what) const noexcept {
    Parameters parameters;
    peer_.send(Kind::ntfy, activated_.add_to(parameters.add_number(tag::status, what)).written());
}

void RemoteAsp::displace() noexcept {
    state_ = State::inactive;
    notify(status::alternate_asp_active);
}

void RemoteAsp::on_request(const Message& message, Bytes whole) noexcept {
    if (message.kind == Kind::aspup) {
        peer_.send(Kind::aspup_ack);
        if (state_ == State::active) peer_.send_error(ErrorCode::unexpected_message, whole);  // 4.3.4.1
        state_ = State::inactive;
    } else if (message.kind == Kind::aspdn) {
        peer_.send(Kind::aspdn_ack);
        reset();
    } else if (state_ == State::down) {
        peer_.send_error(ErrorCode::unexpected_message, whole);
    } else if (message.kind == Kind::aspac) {
        on_active(message.parameters, whole);
    } else if (message.kind == Kind::aspia) {
        Parameters parameters;
        if (const auto contexts = find_tlv(message.parameters, tag::routing_context))
            parameters.add(tag::routing_context, *contexts);
        peer_.send(Kind::aspia_ack, parameters.written());
        state_ = State::inactive;
    } else if (message.kind == Kind::reg_req) {
        on_register(message.parameters, whole);
    } else {
        on_deregister(message.parameters);
    }
}

// What is not configured is left to the peer: any routing context, and either traffic mode.
void RemoteAsp::on_active(Bytes parameters, Bytes whole) noexcept {
    const M3uaSettings& settings = peer_.settings();
    const auto mode = find_tlv_number(parameters, tag::traffic_mode);
    const bool known_mode = mode == u32(TrafficMode::override) || mode == u32(TrafficMode::loadshare);
    if (mode &&
        (!known_mode || (settings.traffic_mode != TrafficMode::unstated && *mode != u32(settings.traffic_mode)))) {
        return peer_.send_error(ErrorCode::unsupported_traffic_mode, whole);
    }
    const Bytes contexts = find_tlv(parameters, tag::routing_context).value_or(Bytes{});
    if (contexts.size() % 4 != 0) return peer_.send_error(ErrorCode::parameter_field_error, whole);
    const bool checked = !settings.routing_contexts.empty() && settings.role != M3uaSettings::Role::ipsp_double;
    Contexts asked;
    for (size_t at = 0; at < contexts.size(); at += 4) {
        const u32 context = load_be32(&contexts[at]);
        if (checked && !peer_.contexts.holds(context))
            return peer_.send_error(ErrorCode::invalid_routing_context, whole, context);
        asked.add(context);
    }
    Parameters answer;
    peer_.send(Kind::aspac_ack, asked.add_to(answer.add_number(tag::traffic_mode, mode)).written());
    activated_ = asked.empty() && checked ? peer_.contexts : asked;
    mode_ = mode ? static_cast<TrafficMode>(*mode) : settings.traffic_mode;
    state_ = State::active;
}

// A key gets the routing context that it names, else the number of its point code.
void RemoteAsp::on_register(Bytes parameters, Bytes whole) noexcept {
    constexpr u32 registered = 0, invalid_dpc = 2;  // RFC 4666 3.6.2
    if (!find_tlv(parameters, tag::routing_key)) return peer_.send_error(ErrorCode::missing_parameter, whole);
    TlvReader reader(parameters);
    for (Tlv key; reader.next(key);) {
        if (key.tag != tag::routing_key) continue;
        const auto dpc = find_tlv_number(key.value, tag::destination_point_code);
        const u32 context = dpc ? find_tlv_number(key.value, tag::routing_context).value_or(*dpc & 0xFFFFFF) : 0;
        if (dpc) peer_.contexts.add(context);
        Parameters result;
        result.add_number(tag::local_key_id, find_tlv_number(key.value, tag::local_key_id).value_or(0));
        result.add_number(tag::registration_status, dpc ? registered : invalid_dpc)
            .add_number(tag::routing_context, context);
        peer_.send(Kind::reg_rsp, Parameters().add(tag::registration_result, result.written()).written());
    }
}

void RemoteAsp::on_deregister(Bytes parameters) noexcept {
    constexpr u32 deregistered = 0, not_registered = 4, still_active = 5;  // RFC 4666 3.6.4
    const Bytes contexts = find_tlv(parameters, tag::routing_context).value_or(Bytes{});
    for (size_t at = 0; at + 4 <= std::min(contexts.size(), 4 * M3uaSettings::max_routing_contexts); at += 4) {
        const u32 context = load_be32(&contexts[at]);
        const bool in_use = state_ == State::active && activated_.holds(context);
        const u32 outcome = !peer_.contexts.holds(context) ? not_registered : in_use ? still_active : deregistered;
        if (outcome == deregistered) peer_.contexts.remove(context);
        Parameters result;
        result.add_number(tag::routing_context, context).add_number(tag::deregistration_status, outcome);
        peer_.send(Kind::dereg_rsp, Parameters().add(tag::deregistration_result, result.written()).written());
    }
}

}  // namespace tcaptain::m3ua
