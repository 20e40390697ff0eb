// Finds the journey for a Begin or Unidirectional of the peer.
#include "engine/play/player.hpp"

namespace tcaptain::engine {
namespace {

using tcap::Handle;

Waiter& waiter_in(const Memory& memory, const Program& program) noexcept {
    return *reinterpret_cast<Waiter*>(memory.octets + Itinerary::waiter_place(program.scenario->leg_count));
}

std::optional<u64> key_in(const tcap::Incoming& opening, Program& program, const Instruction& wait,
                          Findings& scratch) noexcept {
    for (const Edge& edge : wait.edges) {
        if (!edge.opens) continue;
        if (const auto key = program.expectations[edge.expectation].key(opening, scratch)) return key;
    }
    return std::nullopt;
}

}  // namespace

[[gnu::noinline]] void Player::listen(Handle home, const Instruction& wait) noexcept {
    const Memory memory = memory_of(journeys_[home]);
    u8 scratch[Source::scratch_size];
    const auto key =
        wait.key ? std::optional(hash_of(*wait.key->leaf, wait.key->value(memory, scratch))) : std::nullopt;
    waiting_room_.enter(waiter_in(memory, programs_[journeys_[home].program]), home, wait.operand,
                        transactions_.table()[home].sls, key);
}

void Player::stop_listening(Handle home) noexcept {
    const Program& program = programs_[journeys_[home].program];
    if (program.listens) waiting_room_.leave(waiter_in(memory_of(journeys_[home]), program));
}

const Edge* Player::edge_for(Handle home, const tcap::Incoming& opening, Failure& failure) noexcept {
    Journey& journey = journeys_[home];
    Program& program = programs_[journey.program];
    if (journey.is_gathering) return nullptr;
    for (const Edge& edge : instruction_of(journey).edges) {
        Expectation& expectation = program.expectations[edge.expectation];
        Failure mismatch = expectation.match(opening, memory_of(journey));
        if (mismatch && edge.opens) {
            const Sifting sifting = sifter_.judge({program, {&edge, 1}, edge.leg, opening, memory_of(journey)});
            if (sifting.verdict != Sifting::Verdict::refused || expectation.is_damaged_as_written(opening.message))
                mismatch = {};
        }
        if (!mismatch)
            mismatch = edge.opens ? check_arrival({home, no_handle, edge.leg}, edge, opening)
                                  : Failure{Cause::wrong_transaction};
        if (!mismatch) return &edge;
        if (mismatch.cause > failure.cause) failure = mismatch;
    }
    return nullptr;
}

WaitingRoom::Found Player::find_waiter(const tcap::Incoming& opening, Fit fit) noexcept {
    const auto ask = [&](Handle home) {
        Failure failure;
        if (edge_for(home, opening, failure) != nullptr) return WaitingRoom::Answer::this_one;
        if (failure.cause > suspect_.failure.cause) suspect_ = {home, failure};
        // Only their values tell apart the journeys that wait at one instruction.
        return !failure || failure.cause == Cause::wrong_parameter ? WaitingRoom::Answer::try_next
                                                                   : WaitingRoom::Answer::none_will;
    };
    WaitingRoom::Found best;
    size_t count = 0;
    for (const WaitingRoom::Listener& listener : waiting_room_.listeners()) {
        const size_t index = count++;
        if (listener.waiting == 0) continue;
        Program& program = programs_[listener.program];
        const Instruction& wait = program.instructions[listener.instruction];
        WaitingRoom::Found found;
        if (wait.key && fit == Fit::close) {
            if (const auto key = key_in(opening, program, wait, sifter_.scratch()))
                found = waiting_room_.by_key(index, *key, ask);
        } else {
            found = waiting_room_.by_sls(index, opening.origin.label.sls, fit == Fit::loose, ask);
        }
        if (found.is_better_than(best)) best = found;
    }
    return best;
}

[[gnu::noinline]] void Player::answer_from(const Whereabouts& own, Handle slot) noexcept {
    tcap::Transaction& transaction = transactions_.table()[slot];
    transaction.own = own.address_at(PointCode{transaction.opc}, shard_.site.variant);
}

[[gnu::noinline]] bool Player::hand_over(Handle slot, const tcap::Incoming& opening, Fit fit) noexcept {
    if (fit == Fit::close) suspect_ = {};
    const WaitingRoom::Found found = find_waiter(opening, fit);
    if (found.waiter == nullptr) return false;
    const Handle home = found.waiter->journey;
    Journey& journey = journeys_[home];
    Failure unused;
    const Edge* edge = edge_for(home, opening, unused);
    if (edge == nullptr) return false;
    ++tally_of(journey).scenarios[journey.program].transactions;
    if (slot != no_handle) {
        adopt(home, edge->leg, slot);
        journeys_[slot].has_portion = opening.message.dialogue.pdu != tcap::DialoguePdu::none;
        if (edge->own_address) answer_from(*edge->own_address, slot);
    }
    receive({home, slot, edge->leg}, opening);
    return true;
}

// An STP may deliver it on any link, and so to another shard than the journey's.
[[gnu::noinline]] bool Player::place_elsewhere(Handle slot, const tcap::Incoming& opening) noexcept {
    if (!waiting_room_.is_empty() && hand_over(slot, opening, Fit::loose)) return true;
    if (waiting_room_.listeners().empty() || !transactions_.pass_on(opening)) return false;
    if (slot != no_handle) transactions_.release(slot);
    return true;
}

// Under load a stray Begin may be anyone's, unless the run is one of cases, to which the node says nothing else.
void Player::blame(const tcap::Incoming& opening) noexcept {
    const Suspect suspect = waiting_room_.is_empty() ? Suspect{} : suspect_;
    if (suspect.home != no_handle && (plays_alone_ || programs_[journeys_[suspect.home].program].scenario->test_case)) {
        fail(suspect.home, suspect.failure, opening.octets);
    } else if (alone_ != no_handle) {
        fail(alone_, explain_unexpected(opening), opening.octets);
    }
}

bool Player::start_with_unidirectional(const tcap::Incoming& incoming, const Entrances::Match& match) noexcept {
    if (transactions_.table().is_full()) {
        ++shard_.counters.tcap_table_full;
        return false;
    }
    const sccp::Unitdata& origin = incoming.origin;
    const Handle home = transactions_.open({origin.channel, origin.label.sls, origin.reply_code(shard_.site.variant)},
                                           {user_, incoming.message.variant});
    tcap::Transaction& transaction = transactions_.table()[home];
    transaction.state = tcap::State::ended;
    transaction.opc = number(origin.label.dpc) & 0xFFFFFF;
    transaction.priority = origin.label.priority & tcap::Transaction::priority_mask;
    transaction.peer.assign(origin.calling);
    transactions_.follow_network(home, origin.label.network_indicator);
    start_answering(home, incoming, match);
    if (match.edge != nullptr) {
        take_opening(home, no_handle, incoming, match);
    } else {
        fail(home, match.failure, incoming.octets);
    }
    return true;
}

tcap::Claim Player::claim(const tcap::Incoming& opening) noexcept {
    const std::optional<u8> ssn = transactions_.called_subsystem(opening);
    tcap::Claim claim;
    for (const Program& program : programs_) {
        if (program.instructions.empty() || !program.scenario->speaks(opening.message.variant)) continue;
        claim.speaks_its_tcap = true;
        claim.has_its_subsystem |= std::ranges::any_of(program.scenario->roles, [&](const Role& role) {
            return role.side == program.side && subsystem_of(role, *program.scenario, program.side, shard_.site) == ssn;
        });
    }
    claim.expects_it = entrances_.find(opening).edge != nullptr || find_waiter(opening, Fit::loose).waiter != nullptr;
    return claim;
}

}  // namespace tcaptain::engine
