#include "gateway/exits.hpp"

namespace tcaptain::gateway {
namespace {

constexpr auto relaxed = std::memory_order_relaxed;
constexpr Duration status_test_interval = 5s;  // T(stat.info), Q.714 annex C.4

void set_bit(std::atomic<u32>& mask, u32 bit, bool value) noexcept {
    if (((mask.load(relaxed) & bit) != 0) != value) mask.fetch_xor(bit, relaxed);
}

}  // namespace

Exits::Exits(Shard& shard, const Layout& layout, Shared& shared)
    : shard_(shard),
      layout_(layout),
      shared_(shared),
      crossings_(shared.crossings, shard.index, shard.counters),
      sides_(layout.sides.size()) {
    for (const Channel& own : shard.transport->channels()) channels_.push_back({layout.side_of_link[own.link]});
    for (Way& way : sides_) way.usable.reserve(channels_.size());
}

void Exits::survey() noexcept {
    u64 continuing = 0;  // The sides with an association that has lived through the round.
    for (Way& way : sides_) way.usable.clear();
    for (size_t index = 0; index < channels_.size(); ++index) {
        const m3ua::Link& link = shard_.m3ua.link(index);
        ChannelState& state = channels_[index];
        const bool is_same = state.outages == link.outages();
        state.outages = link.outages();
        if (!is_same) state.origin.reset();
        if (!link.is_active() || (state.side != front && link.stage() < Stage::congested)) continue;
        sides_[state.side].usable.push_back(static_cast<u8>(index));
        if (is_same) continuing |= u64{1} << state.side;
    }
    for (size_t side = 0; side < sides_.size(); ++side) publish(static_cast<u8>(side), (continuing >> side & 1) != 0);
    if (status_test_at_ <= shard_.clock.now()) test_subsystems();
}

void Exits::publish(u8 side, bool continues) noexcept {
    Way& way = sides_[side];
    SideState& state = shared_.sides[side];
    const u32 own = 1U << shard_.index;
    const bool was_usable = way.was_usable;
    way.was_usable = !way.usable.empty();
    bool is_lost = false;  // To every shard, so its open dialogues are lost too.
    if (was_usable && !continues) is_lost = (state.reachable.fetch_and(~own, relaxed) & ~own) == 0;
    if (is_lost && side != front) {
        for (auto& prohibited : state.prohibited) prohibited.store(false, relaxed);
        state.timeouts.store(0, relaxed);
        state.retry_at.store(0, relaxed);
        state.epoch.fetch_add(1, relaxed);
        state.changes.fetch_add(1, std::memory_order_release);
    }
    set_bit(state.reachable, own, !way.usable.empty());
    if (shared_.crossings.shards() > 1) set_bit(state.has_room, own, !way.usable.empty() && is_open(side));
}

void Exits::on_subsystem(u8 index, const sccp::Management& news) noexcept {
    const bool prohibited = news.type == sccp::ManagementType::prohibited;
    if (side_of(index) == front || news.point_code != channel(index).settings.dpc ||
        news.type == sccp::ManagementType::congested)
        return;
    SideState& state = shared_.sides[side_of(index)];
    const bool was_prohibited = state.prohibited[news.ssn].exchange(prohibited, relaxed);
    if (was_prohibited || !prohibited) return;
    state.changes.fetch_add(1, std::memory_order_release);
    status_test_at_ = std::min(status_test_at_, shard_.clock.now() + status_test_interval);
}

void Exits::test_subsystems() noexcept {
    status_test_at_ = never;
    for (size_t side = 1; side < sides_.size(); ++side) {
        for (size_t ssn = 0; ssn < 256; ++ssn) {
            if (!shared_.sides[side].prohibited[ssn].load(relaxed)) continue;
            status_test_at_ = shard_.clock.now() + status_test_interval;
            if (sides_[side].usable.empty()) continue;
            const u8 index = sides_[side].usable[0];
            const Side& settings = layout_.sides[side];
            shard_.sccp.test_subsystem(
                index,
                {.opc = settings.opc,
                 .dpc = channel(index).settings.dpc,
                 .network_indicator = settings.network_indicator.value_or(layout_.site.network_indicator)},
                static_cast<u8>(ssn));
        }
    }
}

m3ua::Opening Exits::choose_backend(u8 side, u8 sls) const noexcept {
    const std::vector<u8>& usable = sides_[side].usable;
    for (size_t step = 0; step < usable.size(); ++step) {
        const u8 index = usable[usable.size() == 1 ? 0 : (sls + step) % usable.size()];
        if (has_room(index)) return {index, sls, channel(index).settings.dpc};
    }
    return {m3ua::no_channel, sls, layout_.sides[side].dpc};
}

std::optional<m3ua::Opening> Exits::choose_client(PointCode wanted, u8 sls) const noexcept {
    const std::vector<u8>& usable = sides_[front].usable;
    u8 index = stand_in(front, {.dpc = wanted, .sls = sls});
    if (index == m3ua::no_channel && wanted == layout_.sides[front].dpc && !usable.empty()) {
        index = usable[sls % usable.size()];
        if (channel(index).settings.listens()) wanted = channels_[index].origin.value_or(wanted);
    }
    const bool can_send = index == m3ua::no_channel ? other_shard(front).has_value() : has_room(index);
    return can_send ? std::optional(m3ua::Opening{index, sls, wanted}) : std::nullopt;
}

// Clients that connect to us are strangers to each other, so each gets only what is for its own point code.
u8 Exits::stand_in(u8 side, const RoutingLabel& label) const noexcept {
    const std::vector<u8>& usable = sides_[side].usable;
    for (size_t step = 0; step < usable.size(); ++step) {
        const u8 index = usable[(label.sls + step) % usable.size()];
        const m3ua::Link& link = shard_.m3ua.link(index);
        if (side == front ? link.stands_in_for(label.dpc) : link.reaches(label.dpc)) return index;
    }
    return m3ua::no_channel;
}

std::optional<size_t> Exits::other_shard(u8 side) const noexcept {
    const u32 others = shared_.sides[side].reachable.load(relaxed) & ~(1U << shard_.index);
    return others == 0 ? std::nullopt : std::optional<size_t>(std::countr_zero(others));
}

void Exits::send_back(u8 side, const sccp::Unitdata& unitdata, u8 cause) noexcept {
    if (!unitdata.return_on_error) return;
    if (unitdata.channel != m3ua::no_channel && shard_.m3ua.link(unitdata.channel).reaches(unitdata.label.opc))
        return shard_.sccp.send_back(unitdata, cause);
    sccp::Unitdata undelivered = unitdata;
    undelivered.return_cause = cause;
    if (send_here(side, undelivered)) return;
    if (const auto other = other_shard(side)) crossings_.pass(*other, undelivered, {.is_outgoing = true, .side = side});
}

bool Exits::send_here(u8 side, const sccp::Unitdata& unitdata) noexcept {
    const RoutingLabel& label = unitdata.label;
    u8 index = stand_in(side, {.dpc = unitdata.return_cause ? label.opc : label.dpc, .sls = label.sls});
    if (index == m3ua::no_channel) return false;
    if (!unitdata.return_cause)
        return shard_.sccp.send(index, label, unitdata.called, unitdata.calling, unitdata.data.size(),
                                [&](u8* out) { copy(out, unitdata.data); });
    shard_.sccp.send_back({index, {}, label, unitdata.called, unitdata.calling, unitdata.data, true},
                          *unitdata.return_cause);
    return true;
}

}  // namespace tcaptain::gateway
