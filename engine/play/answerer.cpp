#include "engine/play/answerer.hpp"

namespace tcaptain::engine {
namespace {

using tcap::Handle;
using tcap::MessageType;

constexpr Duration spin_for_holds_within = 50ms;

}  // namespace

Answerer::Answerer(Shard& shard, std::vector<Program> programs, const Emulation& emulation, Duration timeout, u64 seed)
    : Player(shard, std::move(programs), emulation.cleanup.value_or(timeout), seed),
      shards_(shard.site.shard_count()),
      emulation_(emulation),
      emulates_(emulation.holds_answers() || emulation.duplicate_ids > 0) {
    emulation_.capacity /= double(shards_);
    if (emulation_.max_dialogues)
        emulation_.max_dialogues = (*emulation_.max_dialogues + shards_ - 1 - shard.index) / shards_;
}

[[gnu::flatten]] void Answerer::on_begin(Handle handle, const tcap::Incoming& begin) noexcept {
    if (hand_over(handle, begin)) return;
    const Entrances::Match match = entrances_.find(begin);
    if (match.edge == nullptr && place_elsewhere(handle, begin)) return;
    start_answering(handle, begin, match);
    if (match.edge == nullptr) return refuse(handle, begin, match);
    if (admit(handle)) take_opening(handle, handle, begin, match);
}

void Answerer::on_unidirectional(const tcap::Incoming& incoming) noexcept {
    if (hand_over(no_handle, incoming)) return;
    const Entrances::Match match = entrances_.find(incoming);
    if (match.edge != nullptr || !place_elsewhere(no_handle, incoming)) start_with_unidirectional(incoming, match);
}

// As a real node would: a context that it knows is offered instead, and an unknown operation is rejected.
[[gnu::noinline]] void Answerer::refuse(Handle handle, const tcap::Incoming& begin,
                                        const Entrances::Match& match) noexcept {
    const tcap::Message& message = begin.message;
    const bool requested = message.dialogue.pdu == tcap::DialoguePdu::request;
    const Bytes context = message.dialogue.context.in(begin.octets);
    if (match.failure.cause == Cause::malformed_message) {
        answer_abnormal(handle, begin);
    } else if (match.failure.cause == Cause::unexpected_context && requested) {
        transactions_.send(
            handle, {.dialogue = {tcap::DialoguePdu::response, true, false, tcap::diagnostic::context_not_supported,
                                  entrances_.context_in_place_of(context, match.program)}});
    } else if (match.failure.cause == Cause::unexpected_operation) {
        const auto invoke = std::ranges::find(message.components(), match.failure.detail,
                                              [](const tcap::Component& one) { return one.code.local; });
        if (!invoke->invoke_id.empty())
            end_with(handle,
                     {invoke->invoke_id.in(begin.octets)[0], tcap::ProblemType::invoke,
                      tcap::problem::unrecognized_operation},
                     context);
    }
    if (!requested && is_open(handle)) transactions_.send(handle, {MessageType::abort});
    note_if_ended(handle);
    fail(handle, match.failure, begin.octets);
}

bool Answerer::admit(Handle handle) noexcept {
    const tcap::Table& table = transactions_.table();
    const bool exhausted = emulation_.max_dialogues && table.open() - table.resting() > *emulation_.max_dialogues;
    if (!closed_ && !exhausted && !random_.chance(emulation_.drop)) return true;
    if (closed_ || (exhausted && !emulation_.silent_when_exhausted))
        transactions_.abort(handle, tcap::AbortCause::resource_limitation);
    transactions_.end(handle);
    note_if_ended(handle);
    fail(handle, {closed_ ? Cause::abandoned : exhausted ? Cause::emulated_refusal : Cause::emulated_drop});
    return false;
}

[[gnu::noinline]] Time Answerer::answer_time(bool first) noexcept {
    first_begin_ = std::min(first_begin_, now_);
    const Time stall_start = first_begin_ + emulation_.stall_at;
    Time time = now_ >= stall_start ? std::max(now_, stall_start + emulation_.stall) : now_;
    if (first && emulation_.capacity > 0) {
        queue_free_at_ = std::max(queue_free_at_, to_seconds(time - first_begin_)) + 1 / emulation_.capacity;
        time = first_begin_ + from_seconds(queue_free_at_);
    }
    return time + emulation_.delay.draw(random_);
}

void Answerer::proceed(Handle handle, Index next) noexcept {
    if (!emulates_) return advance(handle, next);
    Journey& journey = journeys_[handle];
    const Instruction::Kind kind = programs_[journey.program].instructions[next].kind;
    const bool leads_to_answer =
        kind == Instruction::Kind::send || (kind >= Instruction::Kind::set && kind <= Instruction::Kind::choose);
    if (!leads_to_answer) return advance(handle, next);
    journey.instruction = next;
    const Time time = answer_time(transactions_.table()[handle].state == tcap::State::initiation_received);
    if (time <= now_) return answer(handle);
    journey.held = true;
    if (time - now_ < spin_for_holds_within) last_hold_ = std::max(last_hold_, time);
    transactions_.start_timer(handle, time);
}

// A node that gives one ID to two dialogues has overwritten the first one's entry, so only one is left open.
[[gnu::noinline]] void Answerer::answer(Handle handle) noexcept {
    const tcap::Table& table = transactions_.table();
    const bool first = table[handle].state == tcap::State::initiation_received;
    const bool duplicates = first && last_answered_ && table[*last_answered_].state == tcap::State::active &&
                            random_.chance(emulation_.duplicate_ids);
    const tcap::TransactionId other = duplicates ? table.id_of(table[*last_answered_]) : tcap::TransactionId{};
    journeys_[handle].held = false;
    borrowed_id_ = duplicates ? &other : nullptr;
    advance(handle, journeys_[handle].instruction);
    borrowed_id_ = nullptr;
    if (first && !duplicates) last_answered_ = handle;
    if (!duplicates || !journeys_[handle].is_playing) return;
    transactions_.end(handle);
    note_if_ended(handle);
    fail(handle, {Cause::emulated_drop});
}

void Answerer::on_timer(Handle handle) noexcept {
    if (journeys_[handle].held) return answer(handle);
    Player::on_timer(handle);
}

void Answerer::on_message(Handle handle, const tcap::Incoming& incoming) noexcept {
    const Handle home = home_of(handle);
    const Journey& journey = journeys_[home];
    const bool goes_on = incoming.message.type == MessageType::continue_;
    if (goes_on && incoming.message.component_count == 0) {  // A keep-alive restarts the wait.
        if (const Instruction& wait = instruction_of(journey); !wait.edges.empty()) start_wait(home, wait);
    } else if (goes_on && journey.held) {  // The next request has come before the delay is over.
        answer(home);
        if (!journey.is_playing || !is_open(handle)) return;
    }
    Player::on_message(handle, incoming);
}

void Answerer::retire(Handle handle, Ending /*ending*/) noexcept {
    const bool was_admitted = journeys_[handle].instruction != programs_[journeys_[handle].program].start;
    if (was_admitted && random_.chance(emulation_.leak)) return transactions_.end(handle);
    transactions_.release(handle);
}

}  // namespace tcaptain::engine
