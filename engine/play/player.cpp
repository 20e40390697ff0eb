#include "engine/play/player.hpp"

namespace tcaptain::engine {
namespace {

using Kind = Program::Node::Kind;
using tcap::Handle;
using tcap::MessageType;

Bytes send_back(const Sending::Hole& hole, const Cell& cell, u8* scratch) noexcept {
    const Bytes kept(cell.octets, cell.size_plus_one - size_t{1});
    auto came_as = hole.use.came_as;
    digits::Digits digits;
    return came_as && came_as->read(kept, digits) ? Bytes(scratch, hole.number.write(digits, scratch)) : kept;
}

std::vector<size_t> message_counts(const std::vector<Program>& programs) {
    std::vector<size_t> counts;
    counts.reserve(programs.size());
    for (const Program& program : programs) counts.push_back(program.scenario->messages.size());
    return counts;
}

}  // namespace

Player::Player(Shard& shard, std::vector<Program> programs, Duration timeout, u64 seed)
    : Actor(shard, message_counts(programs)),
      transactions_(shard.transactions),
      now_(shard.clock.now()),
      programs_(std::move(programs)),
      timeout_(timeout),
      random_(seed + shard.index),
      dialogues_(transactions_.table().slots()),
      cells_each_(std::ranges::max_element(programs_, {}, &Program::cells)->cells),
      cells_(cells_each_ * transactions_.table().slots()),
      unmeasured_(make_tally()) {
    transactions_.attach(*this);
}

[[gnu::flatten]] bool Player::send(Handle handle, Handle via, Sending& sending) noexcept {
    // Left uninitialised: clearing them would cost more than the message.
    union Holes {
        Holes() noexcept {}  // NOLINT(modernize-use-equals-default)
        Bytes values[ber::Template::max_holes];
    } holes;
    u8 scratch[ber::Template::max_holes][Source::scratch_size];
    const Memory memory = memory_of(handle);
    size_t index = tcap::first_free_hole;
    for (const Sending::Hole& hole : sending.holes) {
        if (hole.id_register) {
            scratch[index][0] = static_cast<u8>(memory.invoke_ids[*hole.id_register] + hole.id_offset);
            holes.values[index] = {scratch[index], 1};
        } else if (hole.use.cell && memory.cells[*hole.use.cell].size_plus_one != 0) {
            holes.values[index] = send_back(hole, memory.cells[*hole.use.cell], scratch[index]);
        } else {
            holes.values[index] = hole.use.source->value(memory.number, scratch[index]);
        }
        ++index;
    }
    const bool first_answer =
        sending.as_first_answer && transactions_.table()[via].state == tcap::State::initiation_received;
    return transactions_.send(via, sending.message->type, first_answer ? *sending.as_first_answer : sending.octets,
                              holes.values, borrowed_id_);
}

void Player::advance(Handle handle, Program::Index index) noexcept {
    Dialogue& dialogue = dialogues_[handle];
    Program& program = programs_[dialogue.scenario];
    for (;; index = program.nodes[index].next) {
        const Program::Node& node = program.nodes[index];
        dialogue.node = index;
        switch (node.kind) {
            case Kind::done: return complete(handle);
            case Kind::pause: return transactions_.start_timer(handle, now_ + node.pause.draw(random_));
            case Kind::expect: return wait(handle, node);
            case Kind::send:
                dialogue.since = now_;
                if (!send(handle, handle, program.sendings[node.sending])) return fail(handle, {why_not_sent(handle)});
                break;
            default:
                if (!perform(handle, node)) return;
        }
    }
}

Cause Player::why_not_sent(Handle handle) noexcept {
    const u64 too_long = shard_.counters.sccp_message_too_long;
    if (std::exchange(too_long_seen_, too_long) != too_long) return Cause::message_too_long;
    return transactions_.has_met_outage(handle) ? Cause::link_down : Cause::send_queue_full;
}

const Program::Edge* Player::follow(Program& program, Program::Index node, const tcap::Incoming& incoming,
                                    const Memory& memory, Failure& failure) noexcept {
    for (const Program::Edge& edge : program.nodes[node].edges) {
        const Failure mismatch = program.expectations[edge.expectation].match(incoming, memory);
        if (!mismatch) return &edge;
        if (mismatch.cause > failure.cause) failure = mismatch;
    }
    return nullptr;
}

void Player::record_first_answer(Dialogue& dialogue) noexcept {
    dialogue.awaits_first_answer = false;
    --awaiting_first_answer_;
    tally_of(dialogue).scenarios[dialogue.scenario].latency.record(now_ - dialogue.since +
                                                                   Duration(static_cast<i64>(dialogue.queued)));
}

void Player::on_message(Handle handle, const tcap::Incoming& incoming) noexcept {
    Dialogue& dialogue = dialogues_[handle];
    Program& program = programs_[dialogue.scenario];
    if (dialogue.awaits_first_answer) record_first_answer(dialogue);
    Failure failure;
    if (const Program::Edge* edge = follow(program, dialogue.node, incoming, memory_of(handle), failure)) {
        record_step(dialogue, *edge);
        return proceed(handle, edge->next);
    }
    // An empty Continue only accepts the dialogue, or keeps it alive.
    const tcap::Message& message = incoming.message;
    if (message.type == MessageType::continue_ && message.component_count == 0 &&
        message.damage == tcap::Damage::none && !message.dialogue.refused &&
        failure.cause != Cause::unexpected_context) {
        return;
    }
    if (!failure) failure = explain_unexpected(incoming);
    // A peer that has restarted no longer knows the dialogue.
    const Failure forgotten{Cause::p_abort, incoming.dialect.number(tcap::AbortCause::unrecognized_transaction_id)};
    if (failure == forgotten && transactions_.has_met_outage(handle)) failure = {Cause::link_down};
    answer_abnormal(handle, incoming);
    fail(handle, failure, incoming.octets);
}

void Player::on_damaged(Handle handle, const tcap::Incoming& incoming) noexcept {
    const bool is_damaged = in_transaction_portion(incoming.message.damage);
    fail(handle, {is_damaged ? Cause::malformed_message : Cause::released_without_permission}, incoming.octets);
}

void Player::on_returned(Handle handle, u8 cause) noexcept {
    transactions_.end(handle);  // An Abort would only come back too.
    fail(handle, {Cause::returned, cause});
}

void Player::on_timer(Handle handle) noexcept {
    const Dialogue& dialogue = dialogues_[handle];
    const Program::Node& node = programs_[dialogue.scenario].nodes[dialogue.node];
    if (node.kind == Kind::pause) return advance(handle, node.next);
    fail(handle, {transactions_.has_met_outage(handle) ? Cause::link_down : Cause::timeout});
}

void Player::complete(Handle handle) noexcept {
    Dialogue& dialogue = dialogues_[handle];
    Tally& tally = tally_of(dialogue);
    ++tally.scenarios[dialogue.scenario].outcomes.completed;
    tally.first_completion = std::min(tally.first_completion, now_);
    tally.last_completion = now_;
    awaiting_first_answer_ -= dialogue.awaits_first_answer ? 1 : 0;  // Its scenario has no answer.
    --open_;
    retire(handle, Ending::completed);
}

void Player::fail(Handle handle, const Failure& failure, Bytes sample) noexcept {
    Dialogue& dialogue = dialogues_[handle];
    // One that got no answer stays in the percentiles, with the time that it waited.
    if (dialogue.awaits_first_answer) record_first_answer(dialogue);
    Tally& tally = tally_of(dialogue);
    Outcomes& outcomes = tally.scenarios[dialogue.scenario].outcomes;
    ++(failure.cause == Cause::timeout ? outcomes.timed_out : outcomes.failed);
    tally.count(failure, dialogue.scenario, programs_[dialogue.scenario].step_at(dialogue.node), 1, sample);
    if (transactions_.table()[handle].state >= tcap::State::initiation_received) send_empty(handle, MessageType::abort);
    --open_;
    retire(handle, failure.cause == Cause::timeout ? Ending::timed_out : Ending::failed);
}

// The layer below counts a message that cannot be sent, and the peer's own timer then ends the dialogue.
void Player::send_empty(Handle handle, MessageType type) noexcept {
    const bool with_dialogue =
        programs_[dialogues_[handle].scenario].scenario->messages[0].dialogue.pdu != tcap::DialoguePdu::none;
    transactions_.send(handle, {type,
                                {.pdu = type == MessageType::abort && with_dialogue ? tcap::DialoguePdu::abort
                                                                                    : tcap::DialoguePdu::none}});
}

void Player::answer_abnormal(Handle handle, const tcap::Incoming& incoming) noexcept {
    const tcap::Message& message = incoming.message;
    if (!is_open(handle)) return;
    const bool begins = message.type == MessageType::begin;
    const Bytes context = message.dialogue.context.in(incoming.octets);
    const bool has_context =
        programs_[dialogues_[handle].scenario].scenario->messages[0].dialogue.pdu != tcap::DialoguePdu::none;
    const auto fault = begins ? judge_opening(message, incoming.octets)
                              : judge_answer(message, incoming.octets, has_context, incoming.first_answer);
    if (fault != tcap::DialogueFault::none) {
        transactions_.send(handle, answer_to(fault, message.variant, context));
    } else if (const auto reject = reject_for_damage(message, incoming.octets)) {
        end_with(handle, *reject, begins ? context : Bytes{});
    }
}

void Player::end_with(Handle handle, const tcap::Reject& reject, Bytes accepted_context) noexcept {
    u8 buffer[16];
    ber::Writer component(buffer);
    write(component, transactions_.dialect(), reject);
    const auto pdu = accepted_context.empty() ? tcap::DialoguePdu::none : tcap::DialoguePdu::response;
    transactions_.send(handle, {MessageType::end, {.pdu = pdu, .context = accepted_context}}, component.written());
}

void Player::abandon() noexcept {
    for (Handle handle = 0; open_ > 0 && handle < transactions_.table().slots(); ++handle) {
        if (is_open(handle) && !dialogues_[handle].is_leg) fail(handle, {Cause::abandoned});
    }
}

}  // namespace tcaptain::engine
