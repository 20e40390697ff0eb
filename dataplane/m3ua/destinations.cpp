#include "dataplane/m3ua/destinations.hpp"

namespace tcaptain::m3ua {
namespace {

// Many signalling end points never answer a DAUD.
constexpr Duration audit_patience = 1s;

}  // namespace

void Destinations::reset(bool audit) noexcept {
    range_count_ = unavailable_count_ = 0;
    congested_until_ = no_user_part_until_ = {};
    unknown_until_ = audit ? peer_.now + audit_patience : Time{};
    audit_at_ = audit ? peer_.now : never;
}

Destinations::Range Destinations::read_range(const u8* at, bool available) noexcept {
    const u32 wild = (1U << std::min<u8>(at[0], 24)) - 1;
    const u32 code = load_be32(at) & 0xFFFFFF;
    return {code & ~wild, code | wild, available};
}

bool Destinations::look_up(PointCode code) const noexcept {
    for (size_t i = range_count_; i-- > 0;) {
        if (ranges_[i].lowest <= number(code) && number(code) <= ranges_[i].highest) return ranges_[i].available;
    }
    return true;
}

void Destinations::record(const Range& range) noexcept {
    const auto covered = [&](const Range& old) { return range.lowest <= old.lowest && old.highest <= range.highest; };
    const auto around = [&](const Range& old) { return old.lowest <= range.lowest && range.highest <= old.highest; };
    Range* first = ranges_.data();
    Range* end = std::remove_if(first, first + range_count_, covered);
    if (!range.available || std::any_of(first, end, around)) {
        if (end == first + ranges_.size()) end = std::shift_left(first, end, 1);
        *end++ = range;
    }
    range_count_ = end - first;
    unavailable_count_ = std::count_if(first, end, [](const Range& one) { return !one.available; });
}

Stage Destinations::stage() const noexcept {
    if (!is_available(peer_.channel.settings.dpc)) return Stage::destination_unavailable;
    if (peer_.now < unknown_until_) return Stage::auditing;
    if (peer_.now < no_user_part_until_) return Stage::user_part_unavailable;
    return peer_.now < congested_until_ ? Stage::congested : Stage::up;
}

void Destinations::on_message(const Message& message, Bytes whole) noexcept {
    const auto affected = find_tlv(message.parameters, tag::affected_point_code);
    if (!affected || affected->empty()) return peer_.send_error(ErrorCode::missing_parameter, whole);
    if (affected->size() % 4 != 0) return peer_.send_error(ErrorCode::parameter_field_error, whole);
    for (size_t at = 0; at < affected->size(); at += 4) {
        if (message.kind == Kind::daud) {
            answer_audit(message, &(*affected)[at]);
        } else {
            on_report(message, &(*affected)[at]);
        }
    }
}

void Destinations::on_report(const Message& message, const u8* affected) noexcept {
    const M3uaSettings& settings = peer_.settings();
    Counters& counters = peer_.counters;
    const Range range = read_range(affected, message.kind != Kind::duna);
    const u32 target = number(peer_.channel.settings.dpc);
    const bool ours = range.lowest <= target && target <= range.highest;
    if (ours) unknown_until_ = {};
    if (message.kind == Kind::scon) {
        ++counters.m3ua_scon;
        const bool over = find_tlv_number(message.parameters, tag::congestion) == 0U;
        if (ours) congested_until_ = over ? Time{} : peer_.now + settings.congestion_hold;
    } else if (message.kind == Kind::dupu) {
        ++counters.m3ua_dupu;
        const bool sccp =
            (find_tlv_number(message.parameters, tag::user_cause).value_or(0) & 0xFFFF) == service_indicator_sccp;
        if (ours && sccp) no_user_part_until_ = peer_.now + settings.retry;
    } else {
        if (message.kind == Kind::duna) ++counters.m3ua_duna;
        if (message.kind == Kind::dava) ++counters.m3ua_dava;
        if (message.kind == Kind::drst) ++counters.m3ua_drst;
        record(range);
        if (!range.available && settings.audits) audit_at_ = std::min(audit_at_, peer_.now + settings.retry);
    }
}

void Destinations::audit() noexcept {
    const auto ask = [&](u32 code) {
        Parameters parameters;
        peer_.contexts.add_to(parameters.add_number(tag::network_appearance, peer_.settings().network_appearance));
        peer_.send(Kind::daud, parameters.add_number(tag::affected_point_code, code).written());
    };
    const PointCode target = peer_.channel.settings.dpc;
    if (peer_.now < unknown_until_ || !is_available(target)) ask(number(target));
    audit_at_ = is_available(target) ? never : peer_.now + peer_.settings().retry;
}

void Destinations::answer_audit(const Message& message, const u8* affected) const noexcept {
    const Range range = read_range(affected, true);
    const u32 own = number(peer_.channel.settings.opc.value_or(peer_.site.opc));
    const bool given = peer_.channel.settings.opc || peer_.site.opc_given;
    const bool here = !given || (range.lowest <= own && own <= range.highest);
    Parameters parameters;
    parameters.add_number(tag::network_appearance, find_tlv_number(message.parameters, tag::network_appearance));
    parameters.add_number(tag::routing_context, find_tlv_number(message.parameters, tag::routing_context));
    parameters.add_number(tag::affected_point_code, here && given ? own : load_be32(affected));
    peer_.send(here ? Kind::dava : Kind::duna, parameters.written());
}

}  // namespace tcaptain::m3ua
