#include "engine/play/answerer.hpp"

#include "engine/play/addresses.hpp"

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
      emulates_(emulation.holds_answers() || emulation.duplicate_ids > 0),
      numbers_(programs_.size(), shard.index) {
    emulation_.capacity /= double(shards_);
    if (emulation_.max_dialogues)
        emulation_.max_dialogues = (*emulation_.max_dialogues + shards_ - 1 - shard.index) / shards_;
    rivals_.resize(programs_.size());
    for (size_t i = 0; i < programs_.size(); ++i) {
        likenesses_.emplace_back(*programs_[i].scenario);
        for (size_t later = i + 1; later < programs_.size(); ++later) {
            if (open_alike(*programs_[i].scenario, *programs_[later].scenario)) rivals_[i].push_back(later);
        }
    }
    if (shard.site.sccp.calling.title.indicator == 0) return;
    for (const Program& program : programs_)
        own_addresses_.push_back(own_address(shard.site, program.scenario->party(Role::answering).ssn));
}

Answerer::Match Answerer::try_scenario(size_t scenario, const tcap::Incoming& incoming, u8* invoke_ids,
                                       Cell* cells) noexcept {
    Program& program = programs_[scenario];
    for (size_t i = 0; i < program.cells; ++i) cells[i].size_plus_one = 0;
    Match match{scenario};
    match.edge = follow(program, program.start, incoming, {numbers_[scenario], invoke_ids, cells}, match.failure);
    return match;
}

Answerer::Match Answerer::find_scenario(const tcap::Incoming& incoming, u8* invoke_ids, Cell* cells) noexcept {
    Match nearest;
    for (size_t scenario = 0; scenario < programs_.size(); ++scenario) {
        const Match match = try_scenario(scenario, incoming, invoke_ids, cells);
        if (match.edge != nullptr)
            return rivals_[scenario].empty() ? match : prefer_likest(scenario, incoming, invoke_ids, cells);
        if (match.failure.cause > nearest.failure.cause) nearest = match;
    }
    return nearest;
}

[[gnu::noinline]] Answerer::Match Answerer::prefer_likest(size_t first, const tcap::Incoming& incoming, u8* invoke_ids,
                                                          Cell* cells) noexcept {
    size_t best = first;
    i64 highest = likenesses_[first].of(incoming);
    for (const size_t rival : rivals_[first]) {
        const i64 likeness = likenesses_[rival].of(incoming);
        if (likeness <= highest || try_scenario(rival, incoming, invoke_ids, cells).edge == nullptr) continue;
        best = rival;
        highest = likeness;
    }
    return try_scenario(best, incoming, invoke_ids, cells);  // Each try overwrites what the dialogue remembers.
}

[[gnu::flatten]] void Answerer::on_begin(Handle handle, const tcap::Incoming& begin) noexcept {
    u8 invoke_ids[WrittenComponent::max_registers] = {};
    const Match match = find_scenario(begin, invoke_ids, memory_of(handle).cells);
    Dialogue& dialogue = start(handle, match.scenario, numbers_[match.scenario], true);
    numbers_[match.scenario] += shards_;
    std::memcpy(dialogue.invoke_ids, invoke_ids, sizeof invoke_ids);
    dialogue.node = programs_[match.scenario].start;
    if (!own_addresses_.empty()) transactions_.table()[handle].own = own_addresses_[match.scenario];
    if (match.edge == nullptr) return refuse(handle, begin, match);
    if (admit(handle)) proceed(handle, match.edge->next);
}

void Answerer::on_unidirectional(const tcap::Incoming& incoming) noexcept {
    u8 invoke_ids[WrittenComponent::max_registers];
    Cell cells[Cell::max_per_dialogue];
    const Match match = find_scenario(incoming, invoke_ids, cells);
    Outcomes& outcomes = tally_->scenarios[match.scenario].outcomes;
    ++outcomes.started;
    ++(match.edge != nullptr ? outcomes.completed : outcomes.failed);
    if (match.edge == nullptr) tally_->count(match.failure, match.scenario, 0, 1, incoming.octets);
}

// As a real node would: a context that it knows is offered instead, and an unknown operation is rejected.
[[gnu::noinline]] void Answerer::refuse(Handle handle, const tcap::Incoming& begin, const Match& match) noexcept {
    const tcap::Message& message = begin.message;
    const bool requested = message.dialogue.pdu == tcap::DialoguePdu::request;
    const Bytes context = message.dialogue.context.in(begin.octets);
    if (match.failure.cause == Cause::malformed_message) {
        answer_abnormal(handle, begin);
    } else if (match.failure.cause == Cause::unexpected_context && requested) {
        const Octets& known = programs_[match.scenario].scenario->messages[0].dialogue.context;
        transactions_.send(
            handle, {.dialogue = {tcap::DialoguePdu::response, true, false, tcap::diagnostic::context_not_supported,
                                  known.empty() ? context : Bytes(known)}});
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
    fail(handle, match.failure, begin.octets);
}

bool Answerer::admit(Handle handle) noexcept {
    const bool exhausted = emulation_.max_dialogues && transactions_.table().open() > *emulation_.max_dialogues;
    if (!closed_ && !exhausted && !random_.chance(emulation_.drop)) return true;
    if (closed_ || (exhausted && !emulation_.silent_when_exhausted))
        transactions_.abort(handle, tcap::AbortCause::resource_limitation);
    transactions_.end(handle);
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

void Answerer::proceed(Handle handle, Program::Index next) noexcept {
    Dialogue& dialogue = dialogues_[handle];
    if (!emulates_ || programs_[dialogue.scenario].nodes[next].kind != Program::Node::Kind::send)
        return advance(handle, next);
    dialogue.node = next;
    const Time time = answer_time(transactions_.table()[handle].state == tcap::State::initiation_received);
    if (time <= now_) return answer(handle);
    dialogue.held = true;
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
    dialogues_[handle].held = false;
    borrowed_id_ = duplicates ? &other : nullptr;
    advance(handle, dialogues_[handle].node);
    borrowed_id_ = nullptr;
    if (first && !duplicates) last_answered_ = handle;
    if (!duplicates || !is_open(handle)) return;
    transactions_.end(handle);
    fail(handle, {Cause::emulated_drop});
}

void Answerer::on_timer(Handle handle) noexcept { dialogues_[handle].held ? answer(handle) : Player::on_timer(handle); }

void Answerer::on_message(Handle handle, const tcap::Incoming& incoming) noexcept {
    const Dialogue& dialogue = dialogues_[handle];
    const bool goes_on = incoming.message.type == MessageType::continue_;
    if (goes_on && incoming.message.component_count == 0) {  // A keep-alive restarts the wait.
        const Program::Node& node = programs_[dialogue.scenario].nodes[dialogue.node];
        if (node.kind == Program::Node::Kind::expect) wait(handle, node);
    } else if (goes_on && dialogue.held) {  // The next request has come before the delay is over.
        answer(handle);
        if (!is_open(handle)) return;
    }
    Player::on_message(handle, incoming);
}

void Answerer::retire(Handle handle, Ending /*ending*/) noexcept {
    const bool was_admitted = dialogues_[handle].node != programs_[dialogues_[handle].scenario].start;
    was_admitted&& random_.chance(emulation_.leak) ? transactions_.end(handle) : transactions_.release(handle);
}

}  // namespace tcaptain::engine
