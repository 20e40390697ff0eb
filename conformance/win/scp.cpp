// The service control point: it answers a switch from the table of services, perhaps after talking to the caller.
#include "conformance/win/host.hpp"
#include "conformance/win/records.hpp"

namespace tcaptain::win {
namespace {

using State = Leg::State;

constexpr u8 disconnect_call = 2;  // ActionCode
constexpr u8 replace = 4;          // Change

// The leg to the switch holds the call's state. Its partner is the leg to the IP, which stays `asking`.
class Scp final : public Entity {
public:
    explicit Scp(Host& host) : Entity(host), records_(host) {}

    [[nodiscard]] bool supports(Op op) const noexcept override {
        return op == Op::featreq || (op >= Op::orreq && op <= Op::tnoanswer) || op == Op::connfailrpt ||
               op == Op::instreq || op == Op::modify || op == Op::search || op >= Op::modify_data;
    }

    MaybeRefusal on_invoke(const Invoke& invoke) noexcept override {
        if (is_event(invoke.op)) return access_data(invoke);
        if (invoke.op == Op::instreq) return instruct(invoke);
        if (invoke.op == Op::connfailrpt) return take_failure(invoke);
        if (host_[invoke.dialogue].state != State::idle) return Refusal{Error::operation_sequence_problem};
        if (invoke.op == Op::modify || invoke.op == Op::search) return records_.serve(invoke);
        return serve(invoke);
    }

    // Whatever was wrong with the report, the switch has lost the call.
    void on_refused(const Invoke& invoke) noexcept override {
        if (invoke.op == Op::connfailrpt && host_[invoke.dialogue].state != State::asking) clear(invoke.dialogue);
    }

    void on_answer(const Answer& answer) noexcept override {
        const Handle call = host_[answer.dialogue].partner;
        switch (answer.op) {
            case Op::seizeres:
                if (answer.error) return end_call(call);
                return connect(call, answer.parameters);
            case Op::srfdir:
                if (answer.error) return disconnect(call);
                return end_call(call);
            case Op::connres: return end_call(answer.dialogue);
            case Op::disconnres: return clear(answer.dialogue);
            case Op::resettimer:
                if (host_[answer.dialogue].state == State::playing) host_.set_alarm(answer.dialogue, {});
                return;
            default: return host_.conclude(answer.dialogue);
        }
    }

    void on_alarm(Handle call) noexcept override {
        Leg& leg = host_[call];
        if (leg.state == State::playing) return reset_timer(call);
        if (leg.state != State::connecting) return end_call(call);
        // The switch may never have made the connection, so it is given time to say so.
        leg.state = State::disconnecting;
        host_.tell(call, Op::disconnres);
        host_.set_alarm(call, tables_.disconnect_pause);
    }

    void on_alone(Handle dialogue) noexcept override {
        if (host_[dialogue].state == State::asking) return host_.conclude(dialogue);
        disconnect(dialogue);
    }

private:
    MaybeRefusal serve(const Invoke& invoke) noexcept {
        const Subscriber* subscriber = nullptr;
        if (const MaybeRefusal refusal = identify(invoke.parameters, subscriber)) return refusal;
        const Service* service = tables_.by_number(Number::of_digits(invoke.parameters[words_.digits]));
        if (service == nullptr || (!service->result && service->seize.empty())) service = subscriber->service;
        Leg& leg = host_[invoke.dialogue];
        leg.service = service;
        // An HLR has no caller to connect.
        if (service->seize.empty() || invoke.op == Op::featreq) {
            host_.owe(invoke);
            end_call(invoke.dialogue);
            return {};
        }
        const Handle resource = host_.ask(*this, Peer::ip, invoke.origin, Op::seizeres, {service->seize});
        if (resource == no_dialogue) return Refusal{Error::resource_shortage};
        leg.state = State::seizing;
        host_.owe(invoke);
        host_.pair(invoke.dialogue, resource);
        return {};
    }

    void connect(Handle call, Parameters seized) noexcept {
        Leg& leg = host_[call];
        leg.state = State::connecting;
        host_.tell(call, Op::connres, {seized.octets, leg.service->connect});
        host_.set_alarm(call, leg.service->patience);
    }

    MaybeRefusal instruct(const Invoke& invoke) noexcept {
        const Leg& resource = host_[invoke.dialogue];
        if (resource.state != State::asking || resource.partner == no_dialogue || resource.owed != Op::none)
            return Refusal{Error::operation_sequence_problem};
        const Handle call = resource.partner;
        Leg& leg = host_[call];
        host_.owe(invoke);
        if (leg.state == State::seizing) {
            host_.conclude(invoke.dialogue, Refusal{Error::operation_sequence_problem});
        } else if (leg.state == State::connecting) {
            leg.state = State::playing;
            host_.tell(invoke.dialogue, Op::srfdir, {leg.service->directive});
            if (leg.service->reset_timer) {
                reset_timer(call);
            } else {
                host_.set_alarm(call, {});
            }
        }
        return {};
    }

    void reset_timer(Handle call) noexcept {
        host_[call].guard = host_[host_[call].partner].guard;  // The call lasts as long as the IP is waited for.
        host_.tell(call, Op::resettimer);
        host_.set_alarm(call, host_[call].service->reset_timer);
    }

    MaybeRefusal take_failure(const Invoke& invoke) noexcept {
        State& state = host_[invoke.dialogue].state;
        if (state < State::connecting) return Refusal{Error::operation_sequence_problem};
        if (state == State::playing &&
            invoke.parameters.octet(words_.failure_type) == u8(FailureType::call_abandoned)) {
            state = State::released;  // The IP notices too, and answers its directive.
            host_.set_alarm(invoke.dialogue, {});
        } else {
            clear(invoke.dialogue);
        }
        return {};
    }

    void disconnect(Handle call) noexcept {
        const State state = host_[call].state;
        if (state == State::connecting || state == State::playing) host_.tell(call, Op::disconnres);
        end_call(call);
    }

    void clear(Handle call) noexcept {
        ParameterBuffer result;
        result.octet(words_.action_code, disconnect_call);
        host_.conclude(call, {result.written()});
    }

    // The leg to the IP ends in turn, as it is then alone.
    void end_call(Handle call) noexcept {
        const std::optional<Octets>& result = host_[call].service->result;
        ParameterBuffer otherwise;
        otherwise.octet(words_.feature_result, unsuccessful);
        host_.conclude(call, {result ? Bytes(*result) : Bytes(), otherwise.written()});
    }

    MaybeRefusal access_data(const Invoke& event) noexcept {
        const bool modifies = event.op == Op::modify_data;
        const Parameters& asked = event.parameters;
        ParameterBuffer out;
        const auto item = [&] {
            out.raw(asked.find(words_.data_id).whole);
            if (!modifies) return;
            out.octet(words_.change, replace);
            out.raw(asked.find(words_.data_value).whole);
        };
        const auto service = [&] {
            out.nest(words_.data_access_element_list, [&] { out.nest(words_.data_access_element, item); });
            out.raw(asked.find(words_.service_id).whole);
        };
        const auto request = [&] {
            out.nest(words_.service_data_element_list, [&] { out.nest(words_.service_data_element, service); });
            if (modifies) out.raw(asked.find(words_.all_or_none).whole);
        };
        if (modifies) {
            out.nest(words_.modification_request_list, [&] { out.nest(words_.modification_request, request); });
        } else {
            request();
        }
        if (out.overflowed() || host_.ask(*this, Peer::other_scp, event.origin, modifies ? Op::modify : Op::search,
                                          {out.written(), asked.octets}) == no_dialogue)
            return Refusal{Error::resource_shortage};
        return {};
    }

    Records records_;
};

}  // namespace

std::unique_ptr<Entity> make_scp(Host& host) { return std::make_unique<Scp>(host); }

}  // namespace tcaptain::win
