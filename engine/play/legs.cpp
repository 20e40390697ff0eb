// The legs of a journey that has an itinerary: opening them, taking those that the peer opens, and giving them up.
#include "engine/play/player.hpp"

namespace tcaptain::engine {
namespace {

using tcap::Handle;

// Until the peer gives an ID, a leg has one that the peer has not assigned: next to a live one if any is known.
tcap::TransactionId unassigned_id(const Profile& profile, bool is_ansi, std::span<const Leg> legs,
                                  const tcap::Table& table) noexcept {
    tcap::TransactionId id = profile.unassigned_id;
    if (is_ansi) id.size = tcap::ansi::id_size;  // Its IDs have one length, so a shorter one is filled with zeros.
    for (const Leg& leg : legs) {
        if (leg.is_live && table[leg.handle].peer_id == id) id.octets[0] ^= 0x80;
    }
    return id;
}

/// Another subsystem at the same place.
sccp::PackedAddress beside(const sccp::PackedAddress& known, std::optional<u8> ssn, NetworkVariant variant) noexcept {
    sccp::Address address;
    if (parse(known.bytes(), variant, address) || !address.ssn) return known;
    address.ssn = ssn;
    u8 octets[sccp::max_address_size];
    sccp::PackedAddress packed;
    packed.assign({octets, sccp::write(address, variant, octets)});
    return packed;
}

}  // namespace

u8 Player::leg_in(Handle slot) noexcept {
    const std::span<const Leg> legs = legs_of(home_of(slot));
    return static_cast<u8>(
        std::ranges::find_if(legs, [&](const Leg& leg) { return leg.is_used && leg.handle == slot; }) - legs.begin());
}

void Player::vacate(Handle home, Leg& leg, bool keeps_slot) noexcept {
    if (!leg.is_used) return;
    if (leg.is_live) send_empty(leg.handle, tcap::MessageType::abort);
    if (leg.alias.size != 0) transactions_.give_back_alias(leg.alias);
    if (leg.handle == home || keeps_slot) {
        transactions_.table()[leg.handle].state = tcap::State::ended;  // The home's timer is the journey's.
    } else {
        transactions_.release(leg.handle);
    }
    leg = {};
}

void Player::adopt(Handle home, size_t leg, Handle slot) noexcept {
    Itinerary& itinerary = itinerary_of(home);
    vacate(home, legs_of(home)[leg], false);
    legs_of(home)[leg] = {.handle = slot, .is_used = true, .is_live = transactions_.table()[slot].peer_id.size != 0};
    if (slot == home) {
        itinerary.home_is_used = true;
        return;
    }
    journeys_[slot] = {.program = journeys_[home].program, .is_leg = true, .number = home};
    if (itinerary.spare_slots == 0) return;
    --itinerary.spare_slots;
    --spare_slots_;
}

// All legs of a journey keep to one link and SLS, so that their messages arrive in order.
Cause Player::open_leg(Handle home, const Sending& sending) noexcept {
    const WrittenMessage& message = *sending.message;
    const tcap::Table& table = transactions_.table();
    const Program& program = programs_[journeys_[home].program];
    const Itinerary& itinerary = itinerary_of(home);
    const sccp::PackedAddress caller = table[home].peer;
    Leg& leg = legs_of(home)[message.leg];
    Handle slot = home;
    if (leg.is_used) {
        slot = leg.handle;
        vacate(home, leg, true);
        transactions_.reopen(slot);
        leg = {.handle = slot, .is_used = true};
    } else {
        if (itinerary.home_is_used && table.is_full()) return why_no_slot();
        if (itinerary.home_is_used) slot = transactions_.open({table[home].channel, table[home].sls}, {user_});
        adopt(home, message.leg, slot);
    }
    tcap::Transaction& transaction = table[slot];
    transaction.opc = program.side == Side::opening ? number(shard_.site.opc) & 0xFFFFFF : table[home].opc;
    transaction.dpc = itinerary.dpc;
    transaction.network_indicator = table[home].network_indicator;
    transaction.is_ansi = message.protocol.dialect.is_ansi() ? 1 : 0;
    if (program.keeps_legs_open)
        transaction.peer_id = unassigned_id(program.scenario->profile, transaction.is_ansi != 0, legs_of(home), table);
    address(journeys_[home], slot, sending);
    if (const RouteEnd& peer = sending.route->peer; peer.follows_caller)
        transaction.peer = beside(caller, peer.address.ssn, shard_.site.variant);
    if (message.id_length == 0 || message.id_length == shard_.site.ids.length) return Cause::none;
    const auto alias = transactions_.take_alias(slot, message.id_length);
    leg.alias = alias.value_or(tcap::TransactionId{});
    return alias ? Cause::none : Cause::own_ids_exhausted;
}

[[gnu::noinline]] Failure Player::send_on_leg(Handle home, Sending& sending) noexcept {
    const WrittenMessage& message = *sending.message;
    const Program& program = programs_[journeys_[home].program];
    Leg& leg = legs_of(home)[message.leg];
    if (sending.route && (sending.starts_leg || !leg.is_used)) {
        if (const Cause cause = open_leg(home, sending); cause != Cause::none) return {cause};
    }
    if (!leg.is_used) return {Cause::wrong_transaction};
    if (leg.has_ended && !program.scenario->test_case) return sending.after_peers_end();

    tcap::Transaction& transaction = transactions_.table()[leg.handle];
    if (message.second_address && program.side == Side::opening) transaction.own = program.second_address;
    const bool is_unanswered = transaction.state == tcap::State::initiation_sent;
    const tcap::TransactionId* borrowed_before = borrowed_id_;
    if (leg.alias.size != 0) borrowed_id_ = &leg.alias;
    const Failure failure = transmit(memory_of(journeys_[home]), leg.handle, sending);
    borrowed_id_ = borrowed_before;
    if (program.keeps_legs_open) transaction.state = is_unanswered ? tcap::State::initiation_sent : tcap::State::active;
    // The peer may well ignore an End or Abort with faults.
    if (message.is_last() && message.faults.is_null()) leg.is_live = false;
    return failure;
}

void Player::close_leg(Handle home, size_t leg) noexcept {
    const Program& program = programs_[journeys_[home].program];
    Handle slot = home;
    if (program.has_itinerary) {
        Leg& closing = legs_of(home)[leg];
        closing.is_live = false;
        if (!closing.is_used || program.keeps_legs_open) return;
        slot = closing.handle;
    }
    transactions_.table()[slot].state = tcap::State::ended;
}

}  // namespace tcaptain::engine
