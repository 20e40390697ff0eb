// What a journey does with a message on one of its legs.
#include "engine/play/player.hpp"

namespace tcaptain::engine {
namespace {

using tcap::Handle;
using tcap::MessageType;

// TS 29.002 15.2.1: the node names the version that it has, or is so old that it knows no dialogue portion.
bool asks_for(const WrittenMessage& older, const tcap::Incoming& abort) noexcept {
    const tcap::Message& message = abort.message;
    const tcap::DialoguePortion& portion = message.dialogue;
    if (portion.refused && !portion.from_provider)
        return portion.diagnostic == tcap::diagnostic::context_not_supported &&
               equal(portion.context.in(abort.octets), older.named_context);
    if (older.dialogue.pdu != tcap::DialoguePdu::none) return false;
    if (portion.refused) return portion.diagnostic == tcap::diagnostic::no_common_dialogue_portion;
    if (message.abort_cause)
        return *message.abort_cause == abort.dialect.number(tcap::AbortCause::incorrect_transaction_portion);
    return portion.pdu == tcap::DialoguePdu::none;
}

}  // namespace

void Player::on_message(Handle leg, const tcap::Incoming& incoming) noexcept {
    if (programs_[journeys_[leg].program].has_itinerary) return receive_on_leg(leg, incoming);
    receive({leg, leg, 0}, incoming);
}

[[gnu::noinline]] void Player::receive_on_leg(Handle slot, const tcap::Incoming& incoming) noexcept {
    const Handle home = home_of(slot);
    const Program& program = programs_[journeys_[home].program];
    const u8 number = leg_in(slot);
    if (number == program.scenario->leg_count) return fail(home, {Cause::wrong_transaction}, incoming.octets);
    tcap::Transaction& transaction = transactions_.table()[slot];
    Leg& leg = legs_of(home)[number];
    const bool goes_on = incoming.message.type == MessageType::continue_;
    leg.is_live = goes_on;
    leg.has_ended = !goes_on;
    if (program.keeps_legs_open) transaction.state = tcap::State::active;
    if (program.scenario->test_case && goes_on &&
        !equal(incoming.message.otid.in(incoming.octets), transaction.peer_id.bytes()))
        return fail(home, {Cause::wrong_transaction}, incoming.octets);
    receive({home, slot, number}, incoming);
}

void Player::receive(const Arrival& arrival, const tcap::Incoming& incoming) noexcept {
    Journey& journey = journeys_[arrival.home];
    Program& program = programs_[journey.program];
    if (journey.awaits_first_answer) {
        record_first_answer(journey);
        tally_of(journey).scenarios[journey.program].first_answers.record(journey.number, now_);
    }
    const std::span<const Edge> edges = program.instructions[journey.instruction].edges;
    const Memory memory = memory_of(journey);
    Failure failure;
    for (const Edge& edge : edges.first(journey.is_gathering ? 0 : edges.size())) {
        Expectation& expectation = program.expectations[edge.expectation];
        Failure mismatch = expectation.match(incoming, memory);
        if (!mismatch && (edge.leg != arrival.leg || !edge.is_plain)) {
            mismatch = check_arrival(arrival, edge, incoming);
            if (!mismatch) count_errors(arrival, incoming, 0);
        }
        if (!mismatch) {
            expectation.keep(incoming, memory);
            return take(arrival, edge);
        }
        if (mismatch.cause == Cause::timeout) return fail(arrival.home, mismatch, incoming.octets);
        if (mismatch.cause > failure.cause) failure = mismatch;
    }
    sift(arrival, edges, incoming, failure);
}

[[gnu::noinline]] Failure Player::check_arrival(const Arrival& arrival, const Edge& edge,
                                                const tcap::Incoming& incoming) const noexcept {
    const Journey& journey = journeys_[arrival.home];
    const Program& program = programs_[journey.program];
    const WrittenMessage& written = program.scenario->messages[edge.step];
    const Instruction& wait = instruction_of(journey);
    if (edge.leg != arrival.leg) return {Cause::wrong_transaction};
    if (written.second_address && program.side == Side::opening &&
        !is_same_party(incoming.origin.called, program.second_address.bytes(), shard_.site.variant))
        return {Cause::wrong_address};
    if (edge.subsystem && transactions_.called_subsystem(incoming).value_or(*edge.subsystem) != edge.subsystem)
        return {Cause::wrong_address};
    // The wait is as long as its most patient edge.
    const bool is_timed = written.timeout && !wait.is_silence && edge.limit < wait.length;
    const bool has_begun_waiting = program.side == Side::opening || journey.instruction != program.start;
    if (is_timed && has_begun_waiting && now_ > transactions_.deadline(arrival.home) - wait.length + edge.limit)
        return {Cause::timeout};
    return {};
}

[[gnu::noinline]] void Player::count_errors(const Arrival& arrival, const tcap::Incoming& incoming, u64 left) noexcept {
    Journey& journey = journeys_[arrival.home];
    const Program& program = programs_[journey.program];
    const auto components = incoming.message.components();
    for (size_t i = 0; i < components.size(); ++i) {
        if (components[i].type != tcap::ComponentType::error || (left >> i & 1) != 0) continue;
        const auto is_it = [&](const WrittenError& error) {
            return error.sender != program.side && error.legs[arrival.leg] &&
                   has_code(components[i], *error.component->code, incoming.octets);
        };
        const auto error = std::ranges::find_if(program.errors, is_it);
        if (error != program.errors.end()) count_error(journey, error->label);
    }
}

inline void Player::take(const Arrival& arrival, const Edge& edge) noexcept {
    Journey& journey = journeys_[arrival.home];
    const Program& program = programs_[journey.program];
    if (program.listens) stop_listening(arrival.home);
    if (program.side == Side::opening || journey.instruction != program.start)
        tally_of(journey).scenarios[journey.program].steps[edge.step].record(now_ - journey.since);
    journey.since = now_;
    if (edge.ends_leg) end_leg(arrival);
    proceed(arrival.home, edge.next);
}

[[gnu::noinline]] void Player::end_leg(const Arrival& arrival) noexcept {
    if (!is_live(arrival)) return;
    send_empty(arrival.slot, MessageType::end);
    close_leg(arrival.home, arrival.leg);
}

bool Player::is_live(const Arrival& arrival) noexcept {
    if (arrival.slot == no_handle) return false;
    if (programs_[journeys_[arrival.home].program].has_itinerary) return legs_of(arrival.home)[arrival.leg].is_live;
    return transactions_.table()[arrival.slot].state >= tcap::State::initiation_received;
}

[[gnu::noinline]] void Player::sift(const Arrival& arrival, std::span<const Edge> edges, const tcap::Incoming& incoming,
                                    Failure failure) noexcept {
    Journey& journey = journeys_[arrival.home];
    Program& program = programs_[journey.program];
    const Sifting sifting =
        sifter_.sift({program, edges, arrival.leg, incoming, memory_of(journey), journey.is_gathering});
    if (sifting.verdict == Sifting::Verdict::refused) {
        // Where components are awaited or rules apply, that the message is not as written says nothing.
        const auto is_awaited = [&](const Edge& edge) { return program.scenario->messages[edge.step].is_awaited; };
        if (sifting.failure &&
            (sifting.failure.cause > failure.cause || sifting.rules_apply || std::ranges::all_of(edges, is_awaited)))
            failure = sifting.failure;
        if (!excuse(arrival, edges, incoming, failure)) reject(arrival, incoming, failure);
        return;
    }
    const bool takes_edge = sifting.verdict >= Sifting::Verdict::carried_on;
    const bool awaits_rest = sifting.verdict == Sifting::Verdict::progressed && sifting.edge->opens;
    failure = takes_edge && !sifting.edge->is_plain && !sifting.edge->opens
                  ? check_arrival(arrival, *sifting.edge, incoming)
                  : Failure{};
    if (!failure) failure = obey_rules(arrival, incoming, awaits_rest || sifting.verdict == Sifting::Verdict::finished);
    if (failure) return fail(arrival.home, failure, incoming.octets);
    count_errors(arrival, incoming, sifting.verdict == Sifting::Verdict::carried_on ? sifting.left : 0);

    if (sifting.verdict >= Sifting::Verdict::progressed) journey.is_gathering = !takes_edge;
    if (awaits_rest) {
        stop_listening(arrival.home);
        advance(arrival.home, sifting.edge->rest);
    } else if (sifting.verdict == Sifting::Verdict::carried_on) {
        carry_on(arrival, sifting, incoming);
    } else if (takes_edge) {
        take(arrival, *sifting.edge);
    } else if (sifting.verdict == Sifting::Verdict::finished) {
        finish_by_rule(arrival, edges, sifting.outcome);
    }
}

// The time of an answer counts for its step, whatever the outcome.
void Player::finish_by_rule(const Arrival& arrival, std::span<const Edge> edges, u8 outcome) noexcept {
    Journey& journey = journeys_[arrival.home];
    if (const auto edge = std::ranges::find(edges, arrival.leg, &Edge::leg); edge != edges.end() && !edge->opens)
        tally_of(journey).scenarios[journey.program].steps[edge->step].record(now_ - journey.since);
    end_leg(arrival);
    complete(arrival.home, outcome);
}

// `accepts` is for a Begin that the flow does not answer yet, or ever.
Failure Player::obey_rules(const Arrival& arrival, const tcap::Incoming& incoming, bool accepts) noexcept {
    const Journey& journey = journeys_[arrival.home];
    for (const u8 tolerance : sifter_.tolerances()) ++tally_of(journey).scenarios[journey.program].tolerated[tolerance];
    if (!is_live(arrival)) return {};
    const bool is_first_answer = transactions_.table()[arrival.slot].state == tcap::State::initiation_received;
    if (sifter_.answers_overflowed()) return {Cause::message_too_long};
    if (sifter_.answers().empty() && !(accepts && is_first_answer)) return {};
    tcap::Envelope envelope{MessageType::continue_};
    if (is_first_answer && incoming.message.dialogue.pdu == tcap::DialoguePdu::request)
        envelope.dialogue = {.pdu = tcap::DialoguePdu::response,
                             .context = incoming.message.dialogue.context.in(incoming.octets)};
    return {transactions_.send(arrival.slot, envelope, sifter_.answers()) ? Cause::none : why_not_sent(arrival.slot)};
}

void Player::apply_rules_only(Handle home, const tcap::Incoming& incoming) noexcept {
    Journey& journey = journeys_[home];
    const Arrival arrival{home, home, 0};
    if (sifter_.sift({programs_[journey.program], {}, 0, incoming, memory_of(journey)}).verdict ==
        Sifting::Verdict::tolerated)
        (void)obey_rules(arrival, incoming, false);
}

// The next instruction is a wait, so the journey is still there afterwards.
void Player::carry_on(const Arrival& arrival, const Sifting& sifting, const tcap::Incoming& incoming) noexcept {
    Journey& journey = journeys_[arrival.home];
    tcap::Message rest;
    Sifter::filter(incoming.message, sifting.left, rest);
    rest.dialogue = {};
    stop_listening(arrival.home);
    tally_of(journey).scenarios[journey.program].steps[sifting.edge->step].record(now_ - journey.since);
    journey.since = now_;
    advance(arrival.home, sifting.edge->next);
    receive(arrival, {incoming.octets, rest, 0, incoming.origin, incoming.dialect});
}

bool Player::excuse(const Arrival& arrival, std::span<const Edge> edges, const tcap::Incoming& incoming,
                    const Failure& failure) noexcept {
    Journey& journey = journeys_[arrival.home];
    Program& program = programs_[journey.program];
    const tcap::Message& message = incoming.message;
    for (const Edge& edge : edges) {
        const Expectation& expectation = program.expectations[edge.expectation];
        if (edge.leg != arrival.leg || !expectation.is_damaged_as_written(message)) continue;
        expectation.keep_written_ids(memory_of(journey));
        journey.is_gathering = false;
        take(arrival, edge);
        return true;
    }
    if (message.damage != tcap::Damage::none) return false;
    if (message.type == MessageType::abort) {
        if (incoming.first_answer && fall_back(arrival, edges, incoming)) return true;
        const Rule* rule = rule_about(StandingRule::Kind::abort, program, arrival.leg);
        if (rule != nullptr) finish_by_rule(arrival, edges, *rule->written->outcome);
        return rule != nullptr;
    }
    // An empty Continue only accepts the dialogue, or keeps it alive.
    const auto is_exact = [&](const Edge& edge) { return program.scenario->messages[edge.step].is_exact; };
    const bool allows_nothing =
        program.scenario->test_case || instruction_of(journey).is_silence || std::ranges::any_of(edges, is_exact);
    return message.type == MessageType::continue_ && message.component_count == 0 && !message.dialogue.refused &&
           failure.cause != Cause::unexpected_context && !allows_nothing;
}

bool Player::fall_back(const Arrival& arrival, std::span<const Edge> edges, const tcap::Incoming& abort) noexcept {
    Journey& journey = journeys_[arrival.home];
    const Program& program = programs_[journey.program];
    const auto edge = std::ranges::find(edges, arrival.leg, &Edge::leg);
    if (edge == edges.end()) return false;
    const WrittenMessage* begin = program.scenario->messages[edge->step].first_of_leg;
    for (const Fallback& fallback : program.fallbacks) {
        if (fallback.refused != begin || !asks_for(*fallback.instead, abort)) continue;
        ++tally_of(journey).scenarios[journey.program].tolerated[fallback.tolerance];
        stop_listening(arrival.home);
        advance(arrival.home, fallback.start);
        return true;
    }
    return false;
}

void Player::reject(const Arrival& arrival, const tcap::Incoming& incoming, Failure failure) noexcept {
    if (!failure) failure = explain_unexpected(incoming);
    const bool is_case = programs_[journeys_[arrival.home].program].scenario->test_case.has_value();
    if (arrival.slot != no_handle && !is_case) {
        // A peer that has restarted no longer knows the dialogue.
        const Failure forgotten{Cause::p_abort, incoming.dialect.number(tcap::AbortCause::unrecognized_transaction_id)};
        if (failure == forgotten && transactions_.has_met_outage(arrival.slot)) failure = {Cause::link_down};
        if (is_live(arrival)) answer_abnormal(arrival.slot, incoming);
    }
    fail(arrival.home, failure, incoming.octets);
}

void Player::on_damaged(Handle leg, const tcap::Incoming& incoming) noexcept {
    const Handle home = home_of(leg);
    const Program& program = programs_[journeys_[home].program];
    if (const u8 number = program.has_itinerary ? leg_in(leg) : 0;
        program.has_itinerary && number < program.scenario->leg_count) {
        legs_of(home)[number].is_live &= program.side == Side::opening && program.scenario->test_case;
        legs_of(home)[number].has_ended = true;
        if (excuse({home, leg, number}, instruction_of(journeys_[home]).edges, incoming, {})) return;
    }
    const bool is_damaged = in_transaction_portion(incoming.message.damage);
    fail(home, {is_damaged ? Cause::malformed_message : Cause::released_without_permission}, incoming.octets);
}

// An Abort would only come back too.
void Player::on_returned(Handle leg, u8 cause) noexcept {
    const Handle home = home_of(leg);
    transactions_.end(leg);
    note_if_ended(leg);
    fail(home, {Cause::returned, cause});
}

void Player::note_if_ended(Handle slot) noexcept {
    const Handle home = home_of(slot);
    if (is_open(slot) || !programs_[journeys_[home].program].has_itinerary) return;
    for (Leg& leg : legs_of(home)) leg.is_live &= leg.handle != slot;
}

void Player::answer_abnormal(Handle leg, const tcap::Incoming& incoming) noexcept {
    const tcap::Message& message = incoming.message;
    const bool begins = message.type == MessageType::begin;
    const Bytes context = message.dialogue.context.in(incoming.octets);
    const auto fault = begins
                           ? judge_opening(message, incoming.octets)
                           : judge_answer(message, incoming.octets, journeys_[leg].has_portion, incoming.first_answer);
    if (fault != tcap::DialogueFault::none) {
        transactions_.send(leg, answer_to(fault, message.variant, context));
    } else if (const auto reject = reject_for_damage(message, incoming.octets)) {
        end_with(leg, *reject, begins ? context : Bytes{});
    }
    note_if_ended(leg);
}

void Player::end_with(Handle leg, const tcap::Reject& reject, Bytes accepted_context) noexcept {
    ber::Buffer<16> component;
    write(component, transactions_.dialect_of(leg), reject);
    const auto pdu = accepted_context.empty() ? tcap::DialoguePdu::none : tcap::DialoguePdu::response;
    transactions_.send(leg, {MessageType::end, {.pdu = pdu, .context = accepted_context}}, component.written());
}

}  // namespace tcaptain::engine
