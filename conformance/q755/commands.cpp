// Carrying out commands (Q.755.2 5.3.4.2.3 to 5.3.4.2.5).
#include "conformance/q755/responder.hpp"

namespace tcaptain::q755 {

void Responder::run(Test& test) noexcept {
    while (test.waiting() != nullptr && test.waiting()->service != Service::wait) {
        const Test::Queued command = test.commands[test.next];
        const auto dialogue = resolve(test, command);
        ++test.next;
        const Bytes echo = command.echo.in(test.echoes);
        if (!dialogue) {
            ++shard_.counters.responder_commands_dropped;
        } else if (handles_dialogue(command.service)) {
            if (test.unnamed == dialogue) test.unnamed.reset();
            handle_dialogue(*dialogue, command.service, echo);
        } else {
            handle_component(*dialogue, command.service, echo);
        }
    }
    // A last wait adds nothing, as the responder always waits (note 7), and with no dialogue left it would never end.
    if (test.next + 1 == test.command_count && test.dialogue_count == 0) ++test.next;
    settle(test);
}

std::optional<tcap::Handle> Responder::by_reference(const Test& test, u8 reference) const noexcept {
    for (const Handle dialogue : std::span(test.dialogues).first(test.dialogue_count)) {
        if (states_[dialogue].reference == reference) return dialogue;
    }
    return std::nullopt;
}

// A reference that is not in use names a new dialogue if that is going to be begun, and else, as in both annexes,
// the one on which the command came.
std::optional<tcap::Handle> Responder::resolve(Test& test, const Test::Queued& command) noexcept {
    if (const auto known = command.reference ? by_reference(test, *command.reference) : test.unnamed) return known;
    const auto rest = std::span(test.commands).first(test.command_count).subspan(test.next);
    const auto decisive = std::ranges::find_if(rest, [&](const Test::Queued& later) {
        return later.reference == command.reference && handles_dialogue(later.service);
    });
    if (decisive == rest.end() || !opens_dialogue(decisive->service)) {
        if (!command.carrier || !command.reference) return command.carrier;
        std::optional<u8>& reference = states_[*command.carrier].reference;
        if (reference) return std::nullopt;
        reference = command.reference;
        return command.carrier;
    }
    const auto dialogue = test.dialogue_count < Test::max_dialogues ? dialogues_.open(test.route) : std::nullopt;
    if (!dialogue) return std::nullopt;
    start(*dialogue);
    join(test, *dialogue);
    states_[*dialogue].reference = command.reference;
    if (!command.reference) test.unnamed = dialogue;
    return dialogue;
}

void Responder::handle_dialogue(Handle dialogue, Service service, Bytes echo) noexcept {
    constexpr u8 nothing_to_echo[] = {ber::tag::octet_string, 0};
    DialogueState& state = states_[dialogue];
    // Once the dialogue is established, the dialogue portion is a single EXTERNAL.
    const bool single =
        service == Service::abort ? !dialogues_.has_context(dialogue) : dialogues_.is_established(dialogue);
    ber::Buffer<sccp::max_user_data> information;
    // Q.787 wants user abort information in a Blue Book Abort, whatever the command brought.
    if (service == Service::abort && single && echo.empty()) echo = nothing_to_echo;
    const size_t echoes = single || service == Service::abort ? 1 : profile_.echoes;
    if (!echo.empty()) {
        for (size_t i = 0; i < echoes; ++i) write_external_echo(information, echo);
    }
    ber::Reader unknown({state.unknown, state.unknown_size});
    state.unknown_size = 0;
    for (ber::Element external; (!single || information.written().empty()) && unknown.next(external);)
        information.raw(external.whole);

    const Bytes user_information = information.overflowed() ? Bytes{} : information.written();
    const Bytes proposed = service == Service::uni_1993 || service == Service::begin_1993 ? codes_.context : Bytes{};
    const Bytes accepted = state.negotiates ? codes_.context : Bytes{};
    bool done = true;
    if (service == Service::begin_1988 || service == Service::begin_1993) {
        done = dialogues_.begin(dialogue, proposed, user_information);
    } else if (service == Service::continue_) {
        done = dialogues_.continue_(dialogue, accepted, user_information);
    } else {
        finish(dialogue);
        if (opens_dialogue(service)) done = dialogues_.unidirectional(dialogue, proposed, user_information);
        if (service == Service::basic_end) done = dialogues_.end(dialogue, accepted, user_information);
        if (service == Service::local_end) dialogues_.release(dialogue);
        if (service == Service::abort) dialogues_.abort(dialogue, user_information);
    }
    if (!done) ++shard_.counters.responder_commands_dropped;
}

void Responder::handle_component(Handle dialogue, Service service, Bytes echo) noexcept {
    DialogueState& state = states_[dialogue];
    ber::Buffer<sccp::max_user_data> parameter;
    if (!echo.empty() && is_ansi_) parameter.nest(tcap::ansi::parameter_set, [&] { write_echo(parameter, echo); });
    if (!echo.empty() && !is_ansi_) write_echo(parameter, echo);
    const auto pending = std::span(state.pending).first(state.pending_count);
    const auto invoke = [&](u8 operation_class, std::optional<u8> linked_id) {
        return dialogues_.invoke(dialogue, state.next_invoke_id++, linked_id, codes_.supplier[operation_class - 1],
                                 parameter.written(), tcap::OperationClass{operation_class}, profile_.invoke_timer,
                                 operation_class);
    };
    bool done = false;
    if (service >= Service::invoke_class_1 && service <= Service::invoke_class_4) {
        done = invoke(static_cast<u8>(1 + u8(service) - u8(Service::invoke_class_1)), {});
    } else if (service == Service::cancel) {
        const auto oldest = dialogues_.oldest_invocation(dialogue);
        done = oldest.has_value();
        if (done) dialogues_.cancel(dialogue, *oldest);
    } else if (!pending.empty()) {
        const Pending oldest = pending[0];
        const size_t form = oldest.global ? 1 : 0;
        if (service == Service::invoke_linked) done = invoke(1, oldest.id);
        if (service == Service::result_not_last || service == Service::result_last) {
            done = dialogues_.result(dialogue, oldest.id, codes_.consumer[form], parameter.written(),
                                     service == Service::result_last);
        }
        if (service == Service::error)
            done = dialogues_.error(dialogue, oldest.id, codes_.supplier_error[form], parameter.written());
        if (service == Service::reject)
            done =
                dialogues_.reject(dialogue, {oldest.id, tcap::ProblemType::invoke, tcap::problem::resource_limitation});
        if (done && service >= Service::result_last) {
            std::shift_left(pending.begin(), pending.end(), 1);
            --state.pending_count;
        }
    }
    if (!done) ++shard_.counters.responder_commands_dropped;
}

}  // namespace tcaptain::q755
