#include "dataplane/m3ua/local_asp.hpp"

namespace tcaptain::m3ua {

void LocalAsp::settle(State state) noexcept {
    state_ = state;
    retry_at_ = never;
}

void LocalAsp::retry_later(State state) noexcept {
    state_ = state;
    retry_at_ = peer_.now + peer_.settings().retry;
}

void LocalAsp::request(State state) noexcept {
    retry_later(state);
    const M3uaSettings& settings = peer_.settings();
    std::optional<u32> mode;
    if (settings.traffic_mode != M3uaSettings::TrafficMode::unstated) mode = static_cast<u32>(settings.traffic_mode);
    Parameters parameters;
    if (state == State::going_up) {
        peer_.send(Kind::aspup, parameters.add_number(tag::asp_id, settings.asp_id).written());
    } else if (state == State::registering) {
        Parameters key;
        key.add_number(tag::local_key_id, 1).add_number(tag::routing_context, peer_.contexts.first());
        key.add_number(tag::traffic_mode, mode)
            .add_number(tag::destination_point_code, number(peer_.channel.settings.opc.value_or(peer_.site.opc)));
        key.add_number(tag::network_appearance, settings.network_appearance);
        peer_.send(Kind::reg_req, parameters.add(tag::routing_key, key.written()).written());
    } else {
        peer_.send(Kind::aspac, peer_.contexts.add_to(parameters.add_number(tag::traffic_mode, mode)).written());
    }
}

void LocalAsp::stop() noexcept {
    if (state_ != State::idle) peer_.send(Kind::aspdn);
    reset();
}

void LocalAsp::on_message(const Message& message) noexcept {
    switch (message.kind) {
        case Kind::aspup_ack:
            if (state_ == State::going_up) request(peer_.settings().registers ? State::registering : State::activating);
            break;
        case Kind::reg_rsp:
            if (state_ == State::registering) on_registration(message.parameters);
            break;
        case Kind::aspac_ack:
            if (state_ == State::activating) settle(State::active);
            break;
        // 4.3.4.2 and 4.3.4.4: the peer may take us down unasked, and we then try to return.
        case Kind::aspdn_ack:
            if (state_ != State::idle) retry_later(State::going_up);
            break;
        case Kind::aspia_ack:
            if (state_ == State::active) retry_later(State::activating);
            break;
        case Kind::ntfy: {
            const auto what = find_tlv_number(message.parameters, tag::status);
            if (state_ == State::active && what == status::alternate_asp_active) settle(State::standby);
            const bool needed = what == status::as_pending || what == status::as_inactive;
            if (state_ == State::standby && needed) request(State::activating);
            break;
        }
        default: break;
    }
}

void LocalAsp::on_registration(Bytes parameters) noexcept {
    constexpr u32 registered = 0, already_registered = 12;  // RFC 4666 3.6.2
    const Bytes result = find_tlv(parameters, tag::registration_result).value_or(Bytes{});
    const auto outcome = find_tlv_number(result, tag::registration_status);
    const auto context = find_tlv_number(result, tag::routing_context);
    if (!outcome || !context) {
        ++peer_.counters.m3ua_malformed;
    } else if (*outcome != registered && *outcome != already_registered) {
        registration_status_ = *outcome;
    } else {
        registration_status_ = 0;
        peer_.contexts = {};
        peer_.contexts.add(*context);
        request(State::activating);
    }
}

}  // namespace tcaptain::m3ua
