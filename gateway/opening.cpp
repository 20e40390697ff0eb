// New dialogues: routed, admitted or refused.
#include "gateway/relay.hpp"

namespace tcaptain::gateway {
namespace {

using Refusal = Route::Refusal;
using tcap::MessageType;

constexpr u8 no_translation_for_address = 1;  // Q.713 3.12

u32 milliseconds(Duration duration) noexcept { return static_cast<u32>(duration / 1ms); }

}  // namespace

[[gnu::flatten]] void Relay::on_opening(const Arrival& arrival) noexcept {
    if (closed_) return refuse(arrival, Drop::shutting_down, Refusal::abort);
    const bool is_ansi = arrival.message.variant == tcap::Variant::ansi;
    if (table_.is_full() || (is_ansi && shard_.site.ids.length != tcap::ansi::id_size))
        return refuse(arrival, Drop::table_full, Refusal::abort);
    if (arrival.side == front) return open_inward(arrival);
    open_outward(arrival);
}

void Relay::open_inward(const Arrival& arrival) noexcept {
    const Rules& rules = *edition_.rules;
    const sccp::Unitdata& unitdata = arrival.unitdata;
    const NetworkVariant variant = layout_.site.variant;
    const Route* route = rules.route_for(arrival, variant);
    if (route == nullptr) return refuse(arrival, Drop::no_route, Refusal::return_);
    const auto index = static_cast<u16>(route - rules.routes.data());
    const auto shed = [&](Drop drop, Refusal how = Refusal::abort) {
        ++edition_.statistics.routes[index].refused;
        refuse(arrival, drop, how);
    };
    if (route->refusal != Refusal::none) return shed(Drop::refused_by_route, route->refusal);
    if (!exits_.has_room(unitdata.channel)) return shed(Drop::client_slow, Refusal::silence);
    Leg far;
    far.peer.assign(unitdata.called);
    if (!route->called.apply(far.peer, variant)) return shed(Drop::bad_address, Refusal::return_);

    const Client* client = rules.client_for(exits_.channel(unitdata.channel).peer, unitdata.label.opc);
    Account& account = client != nullptr ? *client->account : associations_[unitdata.channel];
    const Limit& limit = client != nullptr ? client->limit : rules.association_limit;
    if (const Account::Admission admission = account.admit(limit, now_); admission != Account::Admission::admitted)
        return shed(admission == Account::Admission::too_fast ? Drop::client_rate : Drop::client_open);
    const Choice choice =
        pools_.choose(rules, *route, arrival, sccp::subsystem_of(far.peer.bytes(), variant), edition_.credits);
    if (choice.side == front) {
        account.take_back(limit);
        return shed(choice.drop);
    }
    const m3ua::Opening way = exits_.choose_backend(choice.side, unitdata.label.sls);
    far.channel = way.channel;
    far.dpc = way.dpc;
    begin(arrival, far,
          {.client = &account, .idle_ms = milliseconds(route->idle), .route = index, .backend = choice.side});
}

// A back end names its client by a point code that is not the gateway's own.
void Relay::open_outward(const Arrival& arrival) noexcept {
    const sccp::Unitdata& unitdata = arrival.unitdata;
    const PointCode named = sccp::point_code_of(unitdata.called, layout_.site.variant).value_or(unitdata.label.dpc);
    const auto way = exits_.choose_client(named != layout_.sides[arrival.side].opc ? named : layout_.sides[front].dpc,
                                          unitdata.label.sls);
    if (!way) return refuse(arrival, Drop::no_client, Refusal::return_);
    Leg far;
    far.peer.assign(unitdata.called);
    far.channel = way->channel;
    far.dpc = way->dpc;
    (void)shared_.sides[arrival.side].account.admit({}, now_);
    begin(arrival, far,
          {.idle_ms = milliseconds(edition_.rules->idle), .route = RelayedDialogue::no_route, .backend = arrival.side});
}

void Relay::begin(const Arrival& arrival, Leg& way, const RelayedDialogue& facts) noexcept {
    const sccp::Unitdata& unitdata = arrival.unitdata;
    const NetworkVariant variant = layout_.site.variant;
    const bool is_inward = arrival.side == front;
    const Side& far_side = layout_.sides[is_inward ? facts.backend : front];
    const Handle handle = table_.take();
    back_legs_.prefetch(table_.upcoming());
    dialogues_.prefetch(table_.upcoming());
    timers_.prefetch(table_.upcoming());
    RelayedDialogue& dialogue = dialogues_[handle] = facts;
    dialogue.begun = now_;
    dialogue.epoch = shared_.sides[facts.backend].epoch.load(std::memory_order_relaxed);
    dialogue.edition = editions_ & 0xFFFFFF;
    dialogue.network_indicator = unitdata.label.network_indicator;
    dialogue.is_ansi = arrival.message.variant == tcap::Variant::ansi;
    dialogue.returns = unitdata.return_on_error;
    table_[handle].state = tcap::State::active;

    Leg& near = leg(handle, is_inward);
    near.opc = number(unitdata.label.dpc) & 0xFFFFFF;
    near.dpc = unitdata.reply_code(variant);
    near.priority = unitdata.label.priority & Leg::priority_mask;
    near.peer_id = tcap::TransactionId::from(arrival.message.otid.in(unitdata.data));
    near.channel = unitdata.channel;
    near.outages = stamp(unitdata.channel) & 0x7F;
    near.sls = unitdata.label.sls;
    near.own.assign(unitdata.called);
    near.peer.assign(unitdata.calling);

    // Each peer must see the gateway's point code, or its answers would pass the gateway by.
    Leg& far = leg(handle, !is_inward);
    far.opc = number(far_side.opc) & 0xFFFFFF;
    far.dpc = way.dpc;
    far.peer_id = {};
    far.channel = way.channel;
    far.outages = stamp(way.channel) & 0x7F;
    far.sls = unitdata.label.sls;
    far.own = near.peer;
    far.peer = way.peer;
    replace_point_code(far.own, far_side.opc, variant);
    replace_point_code(far.peer, far.dpc, variant);
    const bool is_addressed = far_side.called.apply(far.peer, variant) && far_side.calling.apply(far.own, variant) &&
                              layout_.sides[arrival.side].calling.apply(near.own, variant);

    if (!is_addressed || !forward(handle, arrival)) {
        refuse(arrival, is_addressed ? Drop::not_sent : Drop::bad_address, Refusal::return_);
        tally(dialogue, [](Traffic& traffic) { ++traffic.refused; });
        return release(handle);
    }
    tally(dialogue, [](Traffic& traffic) { ++traffic.begun; });
    if (arrival.message.type == MessageType::unidirectional) {
        tally(dialogue, [](Traffic& traffic) { ++traffic.ended; });
        return release(handle);
    }
    timers_.start(handle, now_ + edition_.rules->answer_timeout);
}

// What cannot be returned is aborted. A Unidirectional can only be returned.
[[gnu::noinline]] void Relay::refuse(const Arrival& arrival, Drop drop, Refusal how) noexcept {
    count(drop);
    const Bytes context = arrival.message.dialogue.context.in(arrival.unitdata.data);
    if (how == Refusal::return_ && arrival.unitdata.return_on_error) {
        exits_.send_back(arrival.side, arrival.unitdata,
                         drop == Drop::not_sent ? sccp::cause_error_in_local_processing : no_translation_for_address);
    } else if (how == Refusal::silence || arrival.message.type == MessageType::unidirectional) {
        return;
    } else if (how == Refusal::context && !context.empty()) {
        answer(arrival, {.dialogue = {.pdu = tcap::DialoguePdu::response,
                                      .refused = true,
                                      .diagnostic = tcap::diagnostic::context_not_supported,
                                      .context = context}});
    } else {
        answer(arrival, {.cause = tcap::AbortCause::resource_limitation});
    }
}

[[gnu::noinline]] void Relay::answer(const Arrival& arrival, const tcap::Envelope& envelope) noexcept {
    ber::Buffer<255> out;
    const tcap::Dialect spoken = dialect(arrival.message.variant == tcap::Variant::ansi);
    sccp::Unitdata abort =
        tcap::abort_sender(arrival.unitdata, arrival.message, spoken, layout_.site.variant, envelope, out);
    if (out.overflowed() || !exits_.send(arrival.side, abort.channel, abort.label, abort.called, abort.calling,
                                         abort.data.size(), [&](u8* room) { copy(room, abort.data); }))
        count(Drop::not_sent);
}

}  // namespace tcaptain::gateway
