// Dialogue handling (Q.774 3.2.1.2, 3.2.2.1).
#include "dataplane/tcap/dialogues.hpp"

namespace tcaptain::tcap {
namespace {

Bytes user_information_of(const Incoming& incoming) noexcept {
    const DialoguePortion& dialogue = incoming.message.dialogue;
    if (incoming.dialect.is_ansi()) {
        const bool is_abort = incoming.message.type == MessageType::abort;
        return (is_abort ? incoming.message.abort_information : dialogue.user_information).in(incoming.octets);
    }
    return (dialogue.pdu == DialoguePdu::other ? dialogue.portion : dialogue.user_information).in(incoming.octets);
}

DialogueFault with_user_information(DialogueFault fault, const Incoming& incoming) noexcept {
    const bool fits = (incoming.dialect.is_ansi() || is_valid_user_information(user_information_of(incoming))) &&
                      incoming.message.dialogue.context.size <= Dialogues::max_context_size;
    return fault == DialogueFault::none && !fits ? DialogueFault::badly_structured : fault;
}

bool has_dialogue_portion(const Message& message) noexcept {
    return message.dialogue.pdu != DialoguePdu::none || message.damage == Damage::dialogue_portion;
}

}  // namespace

Route Route::back_from(const sccp::Unitdata& origin, NetworkVariant network) noexcept {
    Route route{{origin.channel, origin.label.sls, origin.reply_code(network)},
                origin.label.dpc,
                origin.label.network_indicator};
    route.own.assign(origin.called);
    route.peer.assign(origin.calling);
    return route;
}

Dialogues::Dialogues(Transactions& transactions, User& user, Variant variant, bool blue_book, const Time& now)
    : transactions_(transactions),
      user_(user),
      dialect_(transactions.dialect(variant)),
      speaker_{transactions.attach(*this), variant},
      blue_book_(blue_book),
      now_(now),
      states_(transactions.table().slots()),
      queues_(transactions.table().slots()) {}

Claim Dialogues::claim(const Incoming& opening) noexcept {
    const std::optional<u8> ssn = transactions_.called_subsystem(opening);
    return {opening.message.variant == speaker_.variant, ssn && user_.has_subsystem(*ssn)};
}

void Dialogues::reset(Handle handle) noexcept {
    DialogueState& state = states_[handle];
    state.guard = never;
    state.queue = nullptr;
    state.begun = state.has_portion = false;
    state.context_size = state.invocation_count = 0;
}

std::optional<Handle> Dialogues::open(const Route& route) noexcept {
    if (transactions_.table().is_full()) return std::nullopt;
    const Handle handle = transactions_.open(route.opening, speaker_);
    Transaction& transaction = transactions_.table()[handle];
    transaction.opc = number(route.opc) & 0xFFFFFF;
    transaction.own = route.own;
    transaction.peer = route.peer;
    if (route.network_indicator) transactions_.follow_network(handle, *route.network_indicator);
    reset(handle);
    return handle;
}

void Dialogues::release(Handle handle) noexcept {
    if (concluding_ == handle) return;
    if (states_[handle].queue != nullptr) queues_.give_back(states_[handle].queue);
    transactions_.release(handle);
}

void Dialogues::conclude(Handle handle, const Indication& indication) noexcept {
    transactions_.end(handle);
    concluding_ = handle;
    user_.on_indication(handle, indication);
    concluding_.reset();
    release(handle);
}

void Dialogues::indicate(std::optional<Handle> handle, Indication::Kind kind, const Incoming& incoming) noexcept {
    const Indication indication{kind,
                                incoming.message.dialogue.context.in(incoming.octets),
                                user_information_of(incoming),
                                incoming.message.abort_cause,
                                take_components(handle, incoming),
                                &incoming.origin,
                                incoming.message.permission};
    if (indication.ends_dialogue()) return conclude(*handle, indication);
    user_.on_indication(handle, indication);
}

void Dialogues::on_begin(Handle handle, const Incoming& begin) noexcept {
    reset(handle);
    const Bytes context = begin.message.dialogue.context.in(begin.octets);
    const DialogueFault fault = with_user_information(judge_opening(begin.message, begin.octets), begin);
    if (blue_book_ && has_dialogue_portion(begin.message)) {
        transactions_.abort(handle, AbortCause::incorrect_transaction_portion);
        return release(handle);
    }
    if (fault != DialogueFault::none) {
        send(handle, answer_to(fault, begin.dialect.variant, context));
        return release(handle);
    }
    DialogueState& state = states_[handle];
    state.begun = true;
    state.has_portion = has_dialogue_portion(begin.message);
    state.context_size = static_cast<u8>(copy(state.context, context) - state.context);
    indicate(handle, Indication::Kind::begin, begin);
}

void Dialogues::on_unidirectional(const Incoming& incoming) noexcept {
    if (blue_book_ && has_dialogue_portion(incoming.message)) return;
    if (with_user_information(judge_opening(incoming.message, incoming.octets), incoming) != DialogueFault::none)
        return;
    indicate({}, Indication::Kind::unidirectional, incoming);
}

void Dialogues::on_message(Handle handle, const Incoming& incoming) noexcept {
    const Message& message = incoming.message;
    if (message.type == MessageType::abort) {
        const bool by_provider = message.abort_cause || message.dialogue.from_provider ||
                                 (has_context(handle) && message.damage != Damage::none);
        return indicate(handle, by_provider ? Indication::Kind::provider_abort : Indication::Kind::user_abort,
                        incoming);
    }
    // The timers' turn comes after the messages', but an answer that is too late must not pass for that.
    if (message.type == MessageType::continue_ && !expire_invocations(handle)) return;
    const DialogueFault fault = with_user_information(
        judge_answer(message, incoming.octets, has_context(handle), incoming.first_answer), incoming);
    if (fault == DialogueFault::none)
        return indicate(handle, message.type == MessageType::end ? Indication::Kind::end : Indication::Kind::continue_,
                        incoming);
    if (message.type == MessageType::continue_ && blue_book_) {
        transactions_.abort(handle, AbortCause::incorrect_transaction_portion);
    } else if (message.type == MessageType::continue_) {
        send(handle, answer_to(fault, incoming.dialect.variant, {}));
    }
    conclude(handle, {Indication::Kind::provider_abort});
}

void Dialogues::on_damaged(Handle handle, const Incoming& incoming) noexcept {
    const Damage damage = incoming.message.damage;
    const AbortCause cause =
        in_transaction_portion(damage) ? abort_cause_for(damage) : AbortCause::permission_to_release_problem;
    conclude(handle, {.kind = Indication::Kind::provider_abort, .cause = incoming.dialect.number(cause)});
}

void Dialogues::on_returned(Handle handle, u8 cause) noexcept {
    user_.on_indication(handle, {.kind = Indication::Kind::notice, .cause = cause});
}

void Dialogues::on_timer(Handle handle) noexcept {
    if (!expire_invocations(handle) || states_[handle].guard > now_) return;
    set_guard_timer(handle, never);
    user_.on_guard_timer(handle);
}

void Dialogues::set_guard_timer(Handle handle, Time deadline) noexcept {
    states_[handle].guard = deadline;
    rearm(handle);
}

bool Dialogues::send(Handle handle, const Envelope& envelope) noexcept {
    DialogueState& state = states_[handle];
    Queue* queue = envelope.type == MessageType::abort ? nullptr : std::exchange(state.queue, nullptr);
    const bool sent =
        transactions_.send(handle, envelope, queue == nullptr ? Bytes{} : Bytes(queue->octets, queue->size));
    if (queue != nullptr) queues_.give_back(queue);
    for (Invocation& invocation : state.invocations())
        invocation.deadline = std::min(invocation.deadline, now_ + invocation.timeout);
    rearm(handle);
    return sent;
}

bool Dialogues::begin(Handle handle, Bytes context, Bytes user_information, bool permission) noexcept {
    DialogueState& state = states_[handle];
    if (state.begun || context.size() > max_context_size || (blue_book_ && !context.empty())) return false;
    state.begun = true;
    state.context_size = static_cast<u8>(copy(state.context, context) - state.context);
    state.has_portion = !context.empty();
    const DialogueView portion{.pdu = context.empty() ? DialoguePdu::none : DialoguePdu::request,
                               .context = context,
                               .user_information = user_information};
    return send(handle, {MessageType::begin, portion, {}, permission});
}

bool Dialogues::unidirectional(Handle handle, Bytes context, Bytes user_information) noexcept {
    const DialogueState& state = states_[handle];
    const DialogueView portion{.pdu = context.empty() ? DialoguePdu::none : DialoguePdu::unidirectional,
                               .context = context,
                               .user_information = user_information};
    const bool allowed =
        !state.begun && state.queue != nullptr && state.queue->size > 0 && (!blue_book_ || context.empty());
    const bool sent = allowed && send(handle, {MessageType::unidirectional, portion});
    release(handle);
    return sent;
}

bool Dialogues::answer(Handle handle, MessageType type, Bytes context, Bytes user_information,
                       bool permission) noexcept {
    const DialogueState& state = states_[handle];
    if (state_of(handle) < State::initiation_received) return false;
    DialogueView portion{.context = context.empty() ? Bytes(state.context, state.context_size) : context,
                         .user_information = user_information};
    if (has_context(handle) && !user_information.empty()) portion.pdu = DialoguePdu::other;
    if (has_context(handle) && state_of(handle) == State::initiation_received) portion.pdu = DialoguePdu::response;
    return send(handle, {type, portion, {}, permission});
}

bool Dialogues::continue_(Handle handle, Bytes context, Bytes user_information, bool permission) noexcept {
    return answer(handle, MessageType::continue_, context, user_information, permission);
}

bool Dialogues::end(Handle handle, Bytes context, Bytes user_information) noexcept {
    const bool sent = answer(handle, MessageType::end, context, user_information, true);
    release(handle);
    return sent;
}

// Before the peer has answered there is no ID to send an Abort to (3.3.3.2.4).
void Dialogues::abort(Handle handle, Bytes user_information) noexcept {
    const DialoguePdu pdu = has_context(handle)        ? DialoguePdu::abort
                            : user_information.empty() ? DialoguePdu::none
                                                       : DialoguePdu::other;
    if (state_of(handle) >= State::initiation_received)
        send(handle, {.dialogue = {.pdu = pdu, .user_information = user_information}});
    release(handle);
}

void Dialogues::refuse(Handle handle, Bytes proposed_context) noexcept {
    if (state_of(handle) != State::initiation_received || !has_context(handle)) return abort(handle, {});
    send(handle,
         {.dialogue = {DialoguePdu::response, true, false, diagnostic::context_not_supported, proposed_context}});
    release(handle);
}

}  // namespace tcaptain::tcap
