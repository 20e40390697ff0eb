// Messages of dialogues that are open, and those that belong to none.
#include "gateway/relay.hpp"

#include "codec/tcap/rewrite.hpp"

namespace tcaptain::gateway {
namespace {

using Found = tcap::Table::Found;
using tcap::MessageType;

constexpr size_t timers_per_round = 256;

}  // namespace

Relay::Edition::Edition(const Rules& own_rules, size_t sides)
    : rules(&own_rules),
      credits(own_rules.members),
      statistics{.sides = std::vector<Traffic>(sides), .routes = std::vector<Traffic>(own_rules.routes.size())} {}

Relay::Relay(Shard& shard, const Layout& layout, Shared& shared, const Rules& rules)
    : shard_(shard),
      layout_(layout),
      shared_(shared),
      now_(shard.clock.now()),
      edition_(rules, layout.sides.size()),
      exits_(shard, layout, shared),
      pools_(layout, shared, exits_, now_),
      table_(shard.site.ids, shard.index, shared.crossings.shards(),
             std::max<size_t>(layout.max_open / shared.crossings.shards(), 1)),
      back_legs_(table_.slots()),
      dialogues_(table_.slots()),
      timers_(static_cast<u32>(table_.slots()), now_),
      associations_(shard.m3ua.link_count()) {
    for (Account& account : associations_) account.keep_to_one_shard();
    shard.sccp.attach(*this);
}

void Relay::swap_edition(Edition& edition) noexcept {
    std::swap(edition_, edition);
    editions_ = (editions_ + 1) & 0xFFFFFF;
    for (Account& account : associations_) account.forget_pace();
}

bool Relay::poll() noexcept {
    exits_.survey();
    bool any = exits_.crossings().drain(
        [&](const sccp::Unitdata& unitdata, tcap::Errand errand) { on_crossed(unitdata, errand); });
    size_t budget = timers_per_round;
    while (const auto handle = timers_.next_expired(now_, budget)) {
        any = true;
        on_timer(*handle);
    }
    return sweep() || any || budget == 0;
}

void Relay::on_unitdata(const sccp::Unitdata& unitdata) noexcept {
    const u8 side = exits_.side_of(unitdata.channel);
    if (side == front) exits_.note_origin(unitdata.channel, unitdata.label.opc);
    if (side != front && !unitdata.return_cause) pools_.on_heard(side);
    on_message(side, unitdata);
}

void Relay::on_crossed(const sccp::Unitdata& unitdata, tcap::Errand errand) noexcept {
    if (!errand.is_outgoing) return on_message(errand.side, unitdata);
    if (!exits_.send_here(errand.side, unitdata)) count(Drop::not_sent);
}

void Relay::on_message(u8 side, const sccp::Unitdata& unitdata) noexcept {
    const tcap::Message& message = decoder_.decode(unitdata.data).message;
    const Arrival arrival{{unitdata, message}, side};
    const bool is_returned = unitdata.return_cause.has_value();
    const bool opens = message.type == MessageType::begin || message.type == MessageType::unidirectional;
    const bool is_damaged = in_transaction_portion(message.damage);
    if (opens && !is_returned && !is_damaged) return on_opening(arrival);

    Slice own_id;
    if (is_returned) {
        own_id = message.otid;  // What comes back is a message of ours.
    } else if (!opens) {
        own_id = message.dtid;
    }
    const tcap::Table::Found found = table_.find(own_id.in(unitdata.data));
    if (found.kind == Found::Kind::elsewhere) {
        exits_.crossings().pass(found.place, unitdata, {.side = side});
        return;
    }
    // Only its own back end may speak for a dialogue, and only a side that has been told the ID.
    std::optional<Handle> handle;
    if (found.kind == Found::Kind::open) {
        const RelayedDialogue& dialogue = dialogues_[found.place];
        const bool is_same_variant = dialogue.is_ansi == (message.variant == tcap::Variant::ansi);
        if ((side == front || side == dialogue.backend) && (is_same_variant || is_damaged) &&
            leg(found.place, side != front).peer_id.size != 0)
            handle = found.place;
    }
    if (is_returned && handle) return on_returned(*handle, arrival);
    if (is_returned) return count(Drop::returned_late);
    if (handle && !is_damaged) return on_answer(*handle, arrival);
    count(is_damaged ? Drop::malformed : Drop::unknown_id);
    on_abnormal(handle, arrival);
}

[[gnu::flatten]] bool Relay::forward(Handle handle, const Arrival& arrival) noexcept {
    const RelayedDialogue& dialogue = dialogues_[handle];
    const bool to_front = arrival.side != front;
    Leg& far = leg(handle, to_front);
    far.priority = arrival.unitdata.label.priority & Leg::priority_mask;
    const tcap::Rewrite rewrite(arrival.unitdata.data, arrival.message, table_.id_of(table_[handle]), far.peer_id);
    const bool sent = send(to_front ? front : dialogue.backend, far, dialogue.network_indicator, rewrite.size(),
                           [&](u8* out) { rewrite.write(out); });
    edition_.statistics.relayed += sent ? 1 : 0;
    return sent;
}

[[gnu::flatten]] void Relay::on_answer(Handle handle, const Arrival& arrival) noexcept {
    RelayedDialogue& dialogue = dialogues_[handle];
    const tcap::Message& message = arrival.message;
    const bool goes_on = message.type == MessageType::continue_;
    if (!dialogue.is_answered) {
        dialogue.is_answered = true;
        tally(dialogue, [&](Traffic& traffic) { traffic.record_answer(now_ - dialogue.begun); });
        if (goes_on) {  // Q.774 3.3.3.2.2: its address holds for the rest of the transaction.
            Leg& near = leg(handle, arrival.side == front);
            near.peer_id = tcap::TransactionId::from(message.otid.in(arrival.unitdata.data));
            near.peer.assign(arrival.unitdata.calling);
            near.dpc = arrival.unitdata.reply_code(layout_.site.variant);
        }
    }
    const bool sent = forward(handle, arrival);
    if (sent && goes_on) return timers_.start(handle, now_ + std::chrono::milliseconds(dialogue.idle_ms));
    if (!sent) {
        count(Drop::not_sent);
        if (goes_on) abort_leg(handle, arrival.side == front, tcap::AbortCause::resource_limitation);
        abort_leg(handle, arrival.side != front, tcap::AbortCause::resource_limitation);
    }
    const bool has_ended = sent && message.type == MessageType::end;
    tally(dialogue, [&](Traffic& traffic) { ++(has_ended ? traffic.ended : traffic.aborted); });
    release(handle);
}

// It goes back to its sender with the IDs that it came with. Of a first segment, those are all that can be restored.
void Relay::on_returned(Handle handle, const Arrival& arrival) noexcept {
    const RelayedDialogue& dialogue = dialogues_[handle];
    const tcap::Message& message = arrival.message;
    const bool to_front = arrival.side != front;
    const Leg& sender = leg(handle, to_front);
    const tcap::TransactionId own = table_.id_of(table_[handle]);
    u8 buffer[sccp::max_user_data + 16];
    ber::Writer stub(buffer);
    write(stub, dialect(dialogue.is_ansi), {message.type}, sender.peer_id.bytes(), own.bytes());
    Bytes restored = stub.written();
    if (!in_transaction_portion(message.damage) && arrival.unitdata.data.size() <= sccp::max_user_data) {
        const tcap::Rewrite rewrite(arrival.unitdata.data, message, sender.peer_id, own);
        rewrite.write(buffer);
        restored = {buffer, rewrite.size()};
    }
    const u8 side = to_front ? front : dialogue.backend;
    const bool is_same_association = side != front || sender.outages == stamp(sender.channel);
    const RoutingLabel label{
        .opc = sender.dpc,
        .dpc = PointCode{sender.opc},
        .network_indicator = layout_.sides[side].network_indicator.value_or(dialogue.network_indicator),
        .sls = sender.sls};
    exits_.send_back(side,
                     {is_same_association ? sender.channel : m3ua::no_channel,
                      {},
                      label,
                      sender.own.bytes(),
                      sender.peer.bytes(),
                      restored,
                      dialogue.returns},
                     *arrival.unitdata.return_cause);
    if (dialogue.is_answered) return;
    if (!dialogue.returns) abort_leg(handle, to_front, tcap::AbortCause::resource_limitation);
    tally(dialogue, [](Traffic& traffic) { ++traffic.aborted; });
    release(handle);
}

// The user that is told of the end is the peer on the other leg.
void Relay::on_abnormal(std::optional<Handle> handle, const Arrival& arrival) noexcept {
    const tcap::Remedy remedy = tcap::remedy_for(arrival.message, handle.has_value());
    if (remedy.aborts_sender) answer(arrival, {.cause = remedy.cause});
    if (!remedy.ends_transaction || !handle) return;
    abort_leg(*handle, arrival.side != front, remedy.cause);
    tally(dialogues_[*handle], [](Traffic& traffic) { ++traffic.aborted; });
    release(*handle);
}

}  // namespace tcaptain::gateway
