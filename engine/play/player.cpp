#include "engine/play/player.hpp"

namespace tcaptain::engine {
namespace {

using Opcode = Instruction::Kind;
using tcap::Handle;
using tcap::MessageType;

constexpr size_t max_stimuli_waiting = 64;

/// Those that answer unasked dialogues are in no result of their own.
std::vector<size_t> message_counts(const std::vector<Program>& programs, bool with_services) {
    std::vector<size_t> counts;
    for (const Program& program : programs) {
        if (with_services || program.service == nullptr) counts.push_back(program.scenario->messages.size());
    }
    return counts;
}

std::vector<Program> with_timeout(std::vector<Program> programs, Duration timeout) {
    for (Program& program : programs) program.set_timeout(timeout);
    return programs;
}

}  // namespace

size_t Player::octets_per_slot(std::span<const Program> programs) noexcept {
    size_t largest = 0;
    for (const Program& program : programs) {
        if (program.memory_size > Program::octets_in_slot)
            largest = std::max(largest, (MemoryPool::rounded(program.memory_size) + program.slots - 1) / program.slots);
    }
    return sizeof(Journey) + largest;
}

Player::Player(Shard& shard, std::vector<Program> programs, Duration timeout, u64 seed)
    : Actor(shard, message_counts(programs, false)),
      transactions_(shard.transactions),
      now_(shard.clock.now()),
      programs_(with_timeout(std::move(programs), timeout)),
      timeout_(timeout),
      random_(seed + shard.index),
      journeys_(transactions_.table().slots()),
      sifter_(programs_),
      entrances_(programs_, sifter_, shard.index, shard.site.shard_count()),
      user_(transactions_.attach(*this)),
      unmeasured_(std::make_unique<Tally>(message_counts(programs_, true))),
      waiting_room_(programs_, transactions_.table().slots()) {
    for (const Program& program : programs_) {
        MemoryPool*& pool = pools_.emplace_back();
        if (program.memory_size <= Program::octets_in_slot) continue;
        const auto same_size =
            std::ranges::find(pool_store_, MemoryPool::rounded(program.memory_size), &MemoryPool::block_size);
        pool = same_size != pool_store_.end()
                   ? &*same_size
                   : &pool_store_.emplace_back(program.memory_size, transactions_.table().slots());
    }
    stimuli_.reserve(max_stimuli_waiting);
}

[[gnu::noinline]] void Player::equip(Handle home) noexcept {
    Journey& journey = journeys_[home];
    const Program& program = programs_[journey.program];
    if (MemoryPool* pool = pools_[journey.program]) store<void*>(journey.memory, pool->take());
    spare_slots_ += program.slots - 1;
    if (program.has_itinerary)
        itinerary_of(home) = {transactions_.table()[home].dpc, static_cast<u16>(program.slots - 1)};
}

void Player::address(Journey& journey, Handle leg, const Sending& sending) noexcept {
    const Route& route = *sending.route;
    const Memory memory = memory_of(journey);
    tcap::Transaction& transaction = transactions_.table()[leg];
    route.own.write(memory, shard_.site.variant, transaction.own);
    route.peer.write(memory, shard_.site.variant, transaction.peer);
    if (route.own.point_code) transaction.opc = number(*route.own.point_code) & 0xFFFFFF;
    if (route.peer.point_code) transaction.dpc = *route.peer.point_code;
    journeys_[leg].has_portion = sending.has_portion;
    ++tally_of(journey).scenarios[journey.program].transactions;
}

Failure Player::transmit(const Memory& memory, Handle leg, Sending& sending) noexcept {
    HoleValues holes;
    sending.encoding.fill(memory, holes);
    const bool first_answer =
        sending.as_first_answer && transactions_.table()[leg].state == tcap::State::initiation_received;
    ber::Template& octets = first_answer ? *sending.as_first_answer : sending.encoding.octets;
    return {transactions_.send(leg, sending.type, octets, holes.values, borrowed_id_) ? Cause::none
                                                                                      : why_not_sent(leg)};
}

[[gnu::flatten]] Failure Player::send(Handle home, Sending& sending) noexcept {
    Journey& journey = journeys_[home];
    journey.since = now_;
    if (programs_[journey.program].has_itinerary) return send_on_leg(home, sending);
    const bool has_ended = transactions_.table()[home].state == tcap::State::ended;
    if (sending.starts_leg) {
        if (has_ended) transactions_.reopen(home);
        address(journey, home, sending);
    } else if (has_ended) {
        return sending.after_peers_end();
    }
    return transmit(memory_of(journey), home, sending);
}

[[gnu::noinline]] Cause Player::why_not_sent(Handle leg) noexcept {
    const bool is_too_long = shard_.counters.sccp_message_too_long != too_long_seen_;
    too_long_seen_ = shard_.counters.sccp_message_too_long;
    if (is_too_long) return Cause::message_too_long;
    return transactions_.has_lost_link(leg) ? Cause::link_down : Cause::send_queue_full;
}

void Player::advance(Handle home, Index index) noexcept {
    Journey& journey = journeys_[home];
    Program& program = programs_[journey.program];
    for (;;) {
        const Instruction& instruction = program.instructions[index];
        journey.instruction = index;
        if (instruction.kind == Opcode::send) {
            if (const Failure failure = send(home, program.sendings[instruction.operand])) return fail(home, failure);
            index = instruction.next;
        } else if (instruction.kind == Opcode::wait) {
            if (instruction.listens) listen(home, instruction);
            return start_wait(home, instruction);
        } else if (instruction.kind == Opcode::done) {
            return complete(home, instruction.written != nullptr ? instruction.written->outcome : std::nullopt);
        } else if (!perform(home, index)) {
            return;
        }
    }
}

[[gnu::noinline]] bool Player::perform(Handle home, Index& index) noexcept {
    Journey& journey = journeys_[home];
    const Program& program = programs_[journey.program];
    const Instruction& instruction = program.instructions[index];
    const Memory memory = memory_of(journey);
    const auto computed = [&] { return program.formulas[instruction.operand].number(memory, random_); };
    const Step* step = instruction.written;
    Failure failure;
    index = instruction.next;
    switch (instruction.kind) {
        case Opcode::pause: {
            const Duration length = step->expression
                                        ? std::clamp(Duration(computed()), Duration::zero(), step->pause.first)
                                        : step->pause.draw(random_);
            transactions_.start_timer(home, now_ + length);
            return false;
        }
        case Opcode::close: close_leg(home, instruction.operand); break;
        case Opcode::set: program.formulas[instruction.operand].store(instruction.cell, memory, random_); break;
        case Opcode::expect:
            if (computed() == 0) failure = {Cause::not_as_expected, 0, step->text.c_str()};
            break;
        case Opcode::branch: {
            const bool holds = computed() != 0;
            index = instruction.targets[holds ? 0 : 1].next;
            if (!holds || step->kind != Step::Kind::while_) break;
            const auto turns = static_cast<u16>(load<u16>(memory.octets + program.turns_place) + 1);
            store(memory.octets + program.turns_place, turns);
            if (turns > Program::max_turns) failure = {Cause::endless_loop};
            break;
        }
        case Opcode::choose: {
            const u64 drawn = random_.next();
            const auto is_drawn = [&](const Instruction::Target& target) { return drawn < target.below; };
            index = std::find_if(instruction.targets.begin(), instruction.targets.end() - 1, is_drawn)->next;
            break;
        }
        case Opcode::stimulus:
            if (home != alone_) break;
            if (stimuli_.size() < max_stimuli_waiting) stimuli_.push_back(&step->text);
            // Our next message must not overtake the user.
            return program.instructions[index].kind != Opcode::send;
        case Opcode::count_error: count_error(journey, instruction.operand); break;
        case Opcode::inconclusive: failure = {Cause::inconclusive, 0, step->text.c_str()}; break;
        default: break;
    }
    if (failure) fail(home, failure);
    return !failure;
}

void Player::on_timer(Handle home) noexcept {
    const Journey& journey = journeys_[home];
    const Instruction& instruction = instruction_of(journey);
    if (instruction.kind == Opcode::pause) return advance(home, instruction.next);
    if (home == alone_ && !stimuli_.empty()) return;  // The wait begins anew when they are done.
    const bool met_outage = transactions_.has_met_outage(home);
    if (!instruction.lapses || journey.is_gathering) {
        // A peer that has stopped acknowledging is late like any other. Only a case must not be judged by that.
        const bool blames_link = home == alone_ ? met_outage : transactions_.has_lost_link(home);
        return fail(home, {blames_link ? Cause::link_down : Cause::timeout});
    }
    if (met_outage && !shard_.m3ua.is_silent()) return fail(home, {Cause::link_down});
    // Silence says nothing of a message that the node has not received yet.
    if (home == alone_ && !shard_.m3ua.is_drained()) return start_wait(home, instruction);
    stop_listening(home);
    if (transactions_.table()[home].state == tcap::State::initiation_sent) transactions_.rest(home, false);
    advance(home, instruction.next);
}

[[gnu::noinline]] void Player::rest_ids(Handle home, bool is_unanswered) noexcept {
    if (!programs_[journeys_[home].program].has_itinerary) {
        if (is_open(home)) transactions_.rest(home, is_unanswered);
        return;
    }
    for (const Leg& leg : legs_of(home)) {
        if (leg.is_used && !leg.has_ended && is_open(leg.handle)) transactions_.rest(leg.handle, is_unanswered);
    }
}

Cause Player::why_no_slot() const noexcept {
    constexpr size_t one_in = 10;  // With fewer of them resting, the IDs would soon have run out anyway.
    const tcap::Table& table = transactions_.table();
    if (table.resting() * one_in >= table.slots()) return Cause::own_ids_resting;
    return table.is_bound_by_ids() ? Cause::own_ids_exhausted : Cause::open_limit;
}

void Player::record_first_answer(Journey& journey) noexcept {
    journey.awaits_first_answer = false;
    --awaiting_first_answer_;
    const Duration latency = now_ - journey.since + Duration(static_cast<i64>(journey.waited));
    tally_of(journey).scenarios[journey.program].latency.record(latency);
    journey.waited = static_cast<float>(latency.count());
    journey.has_latency = true;
}

// A journey counts once, however often it meets the error.
void Player::count_error(Journey& journey, size_t label) noexcept {
    if (const std::optional<u32> place = programs_[journey.program].errors_place) {
        u8& met = memory_of(journey).octets[*place + label / 8];
        const auto own_bit = static_cast<u8>(1U << label % 8);
        if ((met & own_bit) != 0) return;
        met |= own_bit;
    }
    ++tally_of(journey).scenarios[journey.program].errors[label];
}

void Player::complete(Handle home, std::optional<u8> outcome) noexcept {
    Journey& journey = journeys_[home];
    Tally::OfScenario& tally = tally_of(journey).scenarios[journey.program];
    ++tally.outcomes.completed;
    if (outcome) ++tally.named[*outcome];
    if (journey.has_latency) tally.completed_latency.record(Duration(static_cast<i64>(journey.waited)));
    tally.completions.record(journey.number, now_);
    awaiting_first_answer_ -= journey.awaits_first_answer ? 1 : 0;  // Its scenario has no answer.
    conclude(home, Ending::completed);
}

[[gnu::noinline]] void Player::fail(Handle home, const Failure& failure, Bytes sample) noexcept {
    Journey& journey = journeys_[home];
    // One that got no answer stays in the percentiles, with the time that it waited.
    if (journey.awaits_first_answer) record_first_answer(journey);
    Tally& tally = tally_of(journey);
    Outcomes& outcomes = tally.scenarios[journey.program].outcomes;
    ++(failure.cause == Cause::timeout ? outcomes.timed_out : outcomes.failed);
    const size_t step = instruction_of(journey).step;
    tally.count(failure, journey.program, step, 1, sample);
    std::vector<u64>& failed_at = tally.scenarios[journey.program].failed_at;
    if (step < failed_at.size()) ++failed_at[step];
    if (journey.has_latency)
        tally.scenarios[journey.program].failed_latency.record(Duration(static_cast<i64>(journey.waited)));
    // The ID of a transaction that we have not answered has been told to nobody.
    if (programs_[journey.program].has_itinerary ||
        transactions_.table()[home].state != tcap::State::initiation_received)
        rest_ids(home, failure.cause == Cause::timeout || failure.cause == Cause::link_down);
    const bool peer_has_it = transactions_.table()[home].state >= tcap::State::initiation_received;
    if (!programs_[journey.program].has_itinerary && peer_has_it) send_empty(home, MessageType::abort);
    conclude(home, failure.cause == Cause::timeout ? Ending::timed_out : Ending::failed);
}

inline void Player::conclude(Handle home, Ending ending) noexcept {
    Journey& journey = journeys_[home];
    const Program& program = programs_[journey.program];
    --open_;
    journey.is_playing = false;
    if (pools_[journey.program] != nullptr || program.slots > 1 || program.service != nullptr || plays_alone_)
        release_extras(home, ending);
    if (program.service != nullptr) return transactions_.release(home);
    retire(home, ending);
}

[[gnu::noinline]] void Player::release_extras(Handle home, Ending ending) noexcept {
    Journey& journey = journeys_[home];
    const Program& program = programs_[journey.program];
    if (program.has_itinerary) {
        stop_listening(home);
        for (Leg& leg : legs_of(home)) vacate(home, leg, false);
    }
    spare_slots_ -= program.has_itinerary ? itinerary_of(home).spare_slots : program.slots - 1;
    if (MemoryPool* pool = pools_[journey.program]) pool->give_back(memory_of(journey).octets);
    if (program.service != nullptr) {
        Tally::OfScenario& host = tally_->scenarios[program.host];
        ++host.tolerated[ending == Ending::completed ? program.service->served : program.service->failed];
        ++host.transactions;
    }
    if (home != alone_) return;
    last_instruction_ = journey.instruction;
    alone_ = no_handle;
}

// The layer below counts a message that cannot be sent, and the peer's own timer then ends the dialogue.
void Player::send_empty(Handle leg, MessageType type) noexcept {
    const bool has_portion = type == MessageType::abort && journeys_[leg].has_portion;
    transactions_.send(leg, {type, {.pdu = has_portion ? tcap::DialoguePdu::abort : tcap::DialoguePdu::none}});
}

void Player::abandon() noexcept {
    for (Handle home = 0; open_ > 0 && home < transactions_.table().slots(); ++home) {
        if (journeys_[home].is_playing) fail(home, {Cause::abandoned});
    }
}

void Player::play_alone() noexcept {
    plays_alone_ = true;
    stimuli_.clear();
}

Player::Solo Player::solo() const noexcept {
    return {stimuli_.empty() ? nullptr : stimuli_.front(), last_instruction_};
}

void Player::stimulus_done() noexcept {
    if (!stimuli_.empty()) stimuli_.erase(stimuli_.begin());
    if (alone_ == no_handle) return;
    const Instruction& instruction = instruction_of(journeys_[alone_]);
    if (instruction.kind == Opcode::wait) return start_wait(alone_, instruction);
    if (instruction.kind == Opcode::stimulus && stimuli_.empty()) advance(alone_, instruction.next);
}

}  // namespace tcaptain::engine
