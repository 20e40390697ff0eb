// Component handling and the invocation state machines (Q.774 3.2.1.1, 3.2.2.2).
#include "dataplane/tcap/dialogues.hpp"

namespace tcaptain::tcap {
namespace {

std::optional<u8> id_in(Slice place, Bytes octets) noexcept {
    return place.empty() ? std::nullopt : std::optional(place.in(octets)[0]);
}

// Table 5: these are the problems that the peer's component sublayer finds, rather than its user.
bool is_sublayers_problem(Variant variant, ProblemType type, u8 code) noexcept {
    if (type == ProblemType::general || type == ProblemType::transaction) return true;
    return type == ProblemType::invoke ? code == problem::number(variant, type, problem::unrecognized_linked_id)
                                       : code <= problem::number(variant, type, problem::answer_unexpected);
}

}  // namespace

template <typename View>
bool Dialogues::enqueue(Handle handle, const View& component) noexcept {
    Queue*& queue = states_[handle].queue;
    if (queue == nullptr) queue = queues_.take();
    ber::Writer out(MutableBytes(queue->octets).subspan(queue->size));
    write(out, dialect_, component);
    if (!out.overflowed()) queue->size += out.written().size();
    return !out.overflowed();
}

bool Dialogues::invoke(Handle handle, u8 invoke_id, std::optional<u8> linked_id, const CodeView& code, Bytes parameter,
                       OperationClass operation_class, Duration timeout, u8 operation) noexcept {
    DialogueState& state = states_[handle];
    if (state.invocation_count == max_invocations ||
        std::ranges::count(state.invocations(), invoke_id, &Invocation::id) != 0)
        return false;
    const bool queued = enqueue(handle, ComponentView{ComponentType::invoke, invoke_id, linked_id, code, parameter});
    if (queued)
        state.invocation_store[state.invocation_count++] = {never, timeout, invoke_id, operation_class, operation};
    return queued;
}

bool Dialogues::result(Handle handle, u8 invoke_id, const CodeView& code, Bytes parameter, bool last) noexcept {
    const ComponentType type = last ? ComponentType::result : ComponentType::result_not_last;
    return enqueue(handle, ComponentView{type, invoke_id, {}, code, parameter});
}

bool Dialogues::error(Handle handle, u8 invoke_id, const CodeView& code, Bytes parameter) noexcept {
    return enqueue(handle, ComponentView{ComponentType::error, invoke_id, {}, code, parameter});
}

bool Dialogues::reject(Handle handle, const Reject& reject) noexcept {
    if (reject.invoke_id && reject.type >= ProblemType::result) forget(handle, find_sent(handle, *reject.invoke_id));
    return enqueue(handle, reject);
}

void Dialogues::cancel(Handle handle, u8 invoke_id) noexcept {
    DialogueState& state = states_[handle];
    const auto invocation = std::ranges::find(state.invocations(), invoke_id, &Invocation::id);
    if (invocation == state.invocations().end()) return;
    const bool unsent = invocation->deadline == never;
    forget(handle, &*invocation);
    if (!unsent) return;
    Queue& queue = *state.queue;
    ber::Reader reader({queue.octets, queue.size});
    for (ber::Element component; reader.next(component);) {
        const bool is_invoke = component.tag == u8(ComponentType::invoke) || component.tag == ansi::invoke;
        if (!is_invoke || component.content[2] != invoke_id) continue;
        const size_t start = component.whole.data() - queue.octets;
        queue.size -= component.whole.size();
        std::memmove(queue.octets + start, queue.octets + start + component.whole.size(), queue.size - start);
        return;
    }
}

std::optional<u8> Dialogues::oldest_invocation(Handle handle) const noexcept {
    return states_[handle].invocation_count == 0 ? std::nullopt : std::optional(states_[handle].invocation_store[0].id);
}

Dialogues::Invocation* Dialogues::find_sent(Handle handle, u8 invoke_id) noexcept {
    for (Invocation& invocation : states_[handle].invocations()) {
        if (invocation.id == invoke_id && invocation.deadline != never) return &invocation;
    }
    return nullptr;
}

void Dialogues::forget(Handle handle, const Invocation* invocation) noexcept {
    if (invocation == nullptr) return;
    DialogueState& state = states_[handle];
    const auto rest = state.invocations().subspan(invocation - state.invocation_store.data());
    std::shift_left(rest.begin(), rest.end(), 1);
    --state.invocation_count;
}

void Dialogues::rearm(Handle handle) noexcept {
    Time next = states_[handle].guard;
    for (const Invocation& invocation : states_[handle].invocations()) next = std::min(next, invocation.deadline);
    if (next == never) return transactions_.stop_timer(handle);
    transactions_.start_timer(handle, next);
}

bool Dialogues::expire_invocations(Handle handle) noexcept {
    const u32 serial = transactions_.table()[handle].serial;
    while (state_of(handle) > State::ended && transactions_.table()[handle].serial == serial) {
        const auto invocations = states_[handle].invocations();
        const auto expired =
            std::ranges::find_if(invocations, [&](const Invocation& one) { return one.deadline <= now_; });
        if (expired == invocations.end()) {
            rearm(handle);
            return true;
        }
        const u8 id = expired->id;
        forget(handle, &*expired);
        user_.on_cancel(handle, id);
    }
    return false;
}

// The Reject waits for the user's next message.
ComponentIndication Dialogues::reject_locally(std::optional<Handle> handle, const Reject& found) noexcept {
    if (handle) reject(*handle, found);
    return {.kind = ComponentIndication::Kind::local_reject,
            .invoke_id = found.invoke_id,
            .problem_type = found.type,
            .problem = problem::number(dialect_.variant, found.type, found.problem)};
}

ComponentIndication Dialogues::judge(std::optional<Handle> handle, const Component& component, Bytes octets) noexcept {
    ComponentIndication indication{ComponentIndication::Kind::invoke,
                                   id_in(component.invoke_id, octets),
                                   id_in(component.linked_id, octets),
                                   {},
                                   component.parameter.in(octets),
                                   component.problem_type,
                                   component.problem};
    if (component.code.form != Code::Form::absent)
        indication.code = {component.code.local, component.code.global.in(octets),
                           component.code.form == Code::Form::national};
    const auto own_id = component.type == ComponentType::invoke ? indication.linked_id : indication.invoke_id;
    const Invocation* own = handle && own_id ? find_sent(*handle, *own_id) : nullptr;
    if (own != nullptr) indication.operation = own->operation;

    if (component.type == ComponentType::invoke) {
        return own_id && own == nullptr ? reject_locally(handle, {indication.invoke_id, ProblemType::invoke,
                                                                  problem::unrecognized_linked_id})
                                        : indication;
    }
    if (component.type == ComponentType::reject) {
        indication.kind = is_sublayers_problem(dialect_.variant, component.problem_type, component.problem)
                              ? ComponentIndication::Kind::remote_reject
                              : ComponentIndication::Kind::user_reject;
        if (own != nullptr && component.problem_type <= ProblemType::invoke) forget(*handle, own);
        return indication;
    }
    const bool is_error = component.type == ComponentType::error;
    const ProblemType type = is_error ? ProblemType::error : ProblemType::result;
    if (own == nullptr) return reject_locally(handle, {own_id, type, problem::unrecognized_invoke_id});
    if (own->operation_class != OperationClass::both &&
        own->operation_class != (is_error ? OperationClass::failure_only : OperationClass::success_only)) {
        return reject_locally(handle, {own_id, type, problem::answer_unexpected});
    }
    indication.kind = is_error                                  ? ComponentIndication::Kind::error
                      : component.type == ComponentType::result ? ComponentIndication::Kind::result
                                                                : ComponentIndication::Kind::result_not_last;
    if (indication.kind != ComponentIndication::Kind::result_not_last) forget(*handle, own);
    return indication;
}

// What follows a damaged component is dropped.
std::span<const ComponentIndication> Dialogues::take_components(std::optional<Handle> handle,
                                                                const Incoming& incoming) noexcept {
    const Message& message = incoming.message;
    size_t count = 0;
    for (const Component& component : message.components())
        indications_[count++] = judge(handle, component, incoming.octets);
    if (const auto damage = reject_for_damage(message, incoming.octets)) {
        if (handle && damage->invoke_id && message.damaged.type != ComponentType::invoke)
            forget(*handle, find_sent(*handle, *damage->invoke_id));
        indications_[count++] = reject_locally(handle, *damage);
    } else if (message.damage > Damage::dialogue_portion) {
        indications_[count++] = reject_locally({}, {.problem = problem::mistyped_component});
    }
    return {indications_.data(), count};
}

}  // namespace tcaptain::tcap
