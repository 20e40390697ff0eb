// The service switching point: events meet its triggers, and it connects callers to resources.
#include "conformance/win/host.hpp"

namespace tcaptain::win {
namespace {

using State = Leg::State;

constexpr u8 autonomous_registration = 3, call_origination = 4;                           // SystemAccessType
constexpr std::array<u8, 2> normal_clearing{0x80, 0x90}, unallocated_number{0x80, 0x81};  // Q.850

class Switch final : public Entity {
public:
    using Entity::Entity;

    [[nodiscard]] bool supports(Op op) const noexcept override {
        return op == Op::routreq || op == Op::connres || op == Op::disconnres || op == Op::resettimer ||
               (op >= Op::dial && op <= Op::hang_up);
    }

    MaybeRefusal on_invoke(const Invoke& invoke) noexcept override {
        switch (invoke.op) {
            case Op::dial:
            case Op::power_on:
            case Op::profile_needed: return from_mobile(invoke);
            case Op::incoming_call:
            case Op::busy:
            case Op::no_answer: return to_mobile(invoke);
            case Op::routreq: return give_route(invoke);
            default: return in_call(invoke);
        }
    }

    void on_answer(const Answer& answer) noexcept override {
        if (answer.op == Op::connfailrpt) return;
        const Leg leg = host_[answer.dialogue];
        host_.conclude(answer.dialogue);
        if (leg.called && arms_location(answer.parameters))
            locate(leg.called, leg.call_number, Trigger::location, answer.origin);
    }

private:
    Handle ask(Peer peer, Op op, const sccp::Unitdata& cause, ber::Writer& known, const Subscriber* subscriber,
               u32 call_number) noexcept {
        known.nest(words_.billing_id, [&] {
            known.raw(Parameters{tables_.of_switch}[words_.mscid]);
            known.raw(std::array{u8(call_number >> 16), u8(call_number >> 8), u8(call_number), u8{0}});
        });
        const Subscriber& party = subscriber != nullptr ? *subscriber : nobody_;
        return host_.ask(*this, peer, cause, op, {known.written(), party.identity, party.details, tables_.of_switch});
    }

    MaybeRefusal ask(Peer peer, Op op, const Invoke& event, ber::Writer& known, const Subscriber* subscriber) noexcept {
        if (ask(peer, op, event.origin, known, subscriber, ++calls_) != no_dialogue) return {};
        return Refusal{Error::resource_shortage};
    }

    MaybeRefusal trigger(Trigger type, Op op, const Invoke& event, ber::Writer& known,
                         const Subscriber* subscriber) noexcept {
        known.octet(words_.trigger_type, type);
        return ask(Peer::scp, op, event, known, subscriber);
    }

    MaybeRefusal from_mobile(const Invoke& event) noexcept {
        const Subscriber* caller = nullptr;
        if (const MaybeRefusal refusal = identify(event.parameters, caller)) return refusal;
        ParameterBuffer known;
        if (event.op != Op::dial) {
            const bool registers = event.op == Op::power_on;
            known.octet(words_.qualification_code, validation_and_profile);
            known.octet(words_.system_access_type, registers ? autonomous_registration : call_origination);
            return ask(Peer::hlr, registers ? Op::regnot : Op::qualreq, event, known, caller);
        }
        known.raw(event.parameters.find(words_.digits).whole);
        const Number dialled = Number::of_digits(event.parameters[words_.digits]);
        if (dialled.size() > 0 && dialled[0] == Number::star) return ask(Peer::hlr, Op::featreq, event, known, caller);
        if (const Service* service = tables_.by_number(dialled); service != nullptr && service->is_trigger)
            return trigger(Trigger::called_number, Op::anlyzd, event, known, caller);
        if (caller->has(Trigger::all_calls)) return trigger(Trigger::all_calls, Op::orreq, event, known, caller);
        return {};
    }

    MaybeRefusal to_mobile(const Invoke& event) noexcept {
        const Number number = Number::of_digits(event.parameters[words_.mdn]);
        const Subscriber* called = tables_.by_mdn(number);
        const auto has = [&](Trigger type) { return called != nullptr && called->has(type); };
        ParameterBuffer known;
        if (event.op != Op::incoming_call) {
            if (called == nullptr) return Refusal{Error::unrecognized_min};
            const bool is_busy = event.op == Op::busy;
            known.octet(words_.redirection_reason, is_busy ? RedirectionReason::busy : RedirectionReason::no_answer);
            const Trigger type = is_busy ? Trigger::busy : Trigger::no_answer;
            if (has(type)) return trigger(type, is_busy ? Op::tbusy : Op::tnoanswer, event, known, called);
            return ask(Peer::hlr, Op::tranumreq, event, known, called);
        }
        if (has(Trigger::advanced_termination)) {
            write_digits(known, words_.digits, DigitsType::dialed, number);
            return trigger(Trigger::advanced_termination, Op::anlyzd, event, known, called);
        }
        if (has(Trigger::resource_available))
            return trigger(Trigger::resource_available, Op::favail, event, known, called);
        return locate(number, ++calls_, Trigger::mobile_termination, event.origin);
    }

    MaybeRefusal locate(Number number, u32 call_number, Trigger type, const sccp::Unitdata& cause) noexcept {
        ParameterBuffer known;
        write_digits(known, words_.digits, DigitsType::dialed, number);
        known.octet(words_.trigger_type, type);
        const Handle dialogue = ask(Peer::hlr, Op::locreq, cause, known, tables_.by_mdn(number), call_number);
        if (dialogue == no_dialogue) return Refusal{Error::resource_shortage};
        if (type == Trigger::mobile_termination) host_[dialogue].called = number;
        host_[dialogue].call_number = call_number;
        return {};
    }

    [[nodiscard]] bool arms_location(Parameters result) const noexcept {
        if (result.has(words_.access_denied_reason) || result.has(words_.termination_list)) return false;
        ber::Reader lists(result[words_.trigger_address_list]);
        for (ber::Element list; lists.next(list);) {
            const Bytes triggers = Parameters{list.content}[words_.win_trigger_list];
            if (std::ranges::count(triggers, static_cast<u8>(Trigger::location)) != 0) return true;
        }
        return false;
    }

    MaybeRefusal give_route(const Invoke& invoke) noexcept {
        if (host_[invoke.dialogue].state != State::idle) return Refusal{Error::operation_sequence_problem};
        const Subscriber* called = nullptr;
        if (const MaybeRefusal refusal = identify(invoke.parameters, called)) return refusal;
        ParameterBuffer route;
        write_digits(route, words_.digits, DigitsType::destination, tables_.roaming_number);
        host_.owe(invoke);
        host_.conclude(invoke.dialogue, {route.written(), tables_.of_switch});
        return {};
    }

    // A call is `connected` from ConnectResource until DisconnectResource, and `released` once its caller has gone.
    MaybeRefusal in_call(const Invoke& invoke) noexcept {
        constexpr Refusal out_of_turn{Error::operation_sequence_problem};
        if (invoke.dialogue == no_dialogue) return out_of_turn;
        State& state = host_[invoke.dialogue].state;
        if (invoke.op == Op::connres) {
            if (state != State::asking) return out_of_turn;
            state = State::connected;
            if (host_.call(Number::of_digits(invoke.parameters[words_.destination_digits]), invoke.dialogue) ==
                Reached::vacant) {
                state = State::asking;
                report_failure(invoke.dialogue, FailureType::failure_at_msc, unallocated_number);
            }
            return {};
        }
        if (invoke.op == Op::hang_up && state == State::asking) {
            state = State::released;
            return {};
        }
        if (state != State::connected) return out_of_turn;
        if (invoke.op == Op::resettimer) return {};  // Like any message, it has restarted the guard timer.
        state = invoke.op == Op::hang_up ? State::released : State::asking;
        if (invoke.op == Op::hang_up) report_failure(invoke.dialogue, FailureType::call_abandoned, normal_clearing);
        host_.let_go(invoke.dialogue);
        return {};
    }

    void report_failure(Handle dialogue, FailureType type, Bytes cause) noexcept {
        ParameterBuffer report;
        report.octet(words_.failure_type, type);
        report.element(words_.failure_cause, cause);
        host_.tell(dialogue, Op::connfailrpt, {report.written()});
    }

    const Subscriber nobody_;
    u32 calls_ = 0;
};

}  // namespace

std::unique_ptr<Entity> make_switch(Host& host) { return std::make_unique<Switch>(host); }

}  // namespace tcaptain::win
