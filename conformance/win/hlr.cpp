// The home location register: it gives out profiles and routes, and passes feature codes to the SCP.
#include "conformance/win/host.hpp"
#include "conformance/win/records.hpp"

namespace tcaptain::win {
namespace {

using State = Leg::State;

constexpr u8 unassigned_number = 1, busy = 3, no_page_response = 5;  // AccessDeniedReason
constexpr u8 forwarded_on_busy = 2, forwarded_on_no_answer = 3;      // DMH_RedirectionIndicator
constexpr u8 mobile_station = 1;                                     // TerminationTreatment

class Hlr final : public Entity {
public:
    explicit Hlr(Host& host) : Entity(host), records_(host) {}

    [[nodiscard]] bool supports(Op op) const noexcept override {
        return op == Op::qualreq || op == Op::regnot || op == Op::locreq || op == Op::featreq || op == Op::tranumreq ||
               op == Op::modify || op == Op::search;
    }

    MaybeRefusal on_invoke(const Invoke& invoke) noexcept override {
        if (host_[invoke.dialogue].state != State::idle) return Refusal{Error::operation_sequence_problem};
        if (invoke.op == Op::modify || invoke.op == Op::search) return records_.serve(invoke);
        if (invoke.op == Op::locreq) return locate(invoke);
        const Subscriber* subscriber = nullptr;
        if (const MaybeRefusal refusal = identify(invoke.parameters, subscriber)) return refusal;
        if (invoke.op == Op::featreq) return control_feature(invoke, *subscriber);
        if (invoke.op == Op::tranumreq) {
            forward(invoke, *subscriber);
        } else {
            qualify(invoke, *subscriber);
        }
        return {};
    }

    void on_answer(const Answer& answer) noexcept override {
        const Handle asker = host_.unpair(answer.dialogue);
        if (answer.error) {
            host_.conclude(asker, Refusal{answer.op == Op::featreq ? *answer.error : Error::system_failure});
        } else if (answer.op == Op::featreq) {
            host_.conclude(asker, {answer.parameters.octets});
        } else {
            route(asker, answer.parameters);
        }
        host_.conclude(answer.dialogue);
    }

    void on_alone(Handle dialogue) noexcept override { host_.conclude(dialogue, Refusal{Error::system_failure}); }

private:
    MaybeRefusal answer(const Invoke& invoke, Sources sources) noexcept {
        host_.owe(invoke);
        host_.conclude(invoke.dialogue, sources);
        return {};
    }

    MaybeRefusal relay(const Invoke& invoke, const Subscriber& subscriber, Peer peer, Op op, Sources sources) noexcept {
        const Handle onward = host_.ask(*this, peer, invoke.origin, op, sources);
        if (onward == no_dialogue) return Refusal{Error::resource_shortage};
        host_[invoke.dialogue].state = State::relaying;
        host_[invoke.dialogue].subscriber = &subscriber;
        host_.owe(invoke);
        host_.pair(invoke.dialogue, onward);
        return {};
    }

    // Only a switch that says what it can do with triggers is given any.
    [[nodiscard]] Bytes triggers_for(const Invoke& invoke, const Subscriber& subscriber) const noexcept {
        return invoke.parameters.has(words_.win_capability) ? Bytes(subscriber.trigger_addresses) : Bytes();
    }

    void qualify(const Invoke& invoke, const Subscriber& subscriber) noexcept {
        if (invoke.parameters.octet(words_.qualification_code) < validation_and_profile) {
            answer(invoke, {tables_.of_hlr});
        } else {
            answer(invoke, {tables_.of_hlr, subscriber.identity, triggers_for(invoke, subscriber)});
        }
    }

    MaybeRefusal control_feature(const Invoke& invoke, const Subscriber& subscriber) noexcept {
        const Service& service = *subscriber.service;
        if (service.relays_features)
            return relay(invoke, subscriber, Peer::scp, Op::featreq, {invoke.parameters.octets});
        ParameterBuffer otherwise;
        otherwise.octet(words_.feature_result, unsuccessful);
        return answer(invoke, {service.result ? Bytes(*service.result) : Bytes(), otherwise.written()});
    }

    MaybeRefusal locate(const Invoke& invoke) noexcept {
        const Number number = Number::of_digits(invoke.parameters[words_.digits]);
        const Subscriber* called = tables_.by_mdn(number);
        ParameterBuffer found;
        if (called == nullptr) {
            if (!tables_.is_home(number)) return Refusal{Error::min_hlr_mismatch};
            found.element(words_.esn, std::array<u8, 4>{});
            found.element(words_.min, std::array<u8, 5>{});
            found.octet(words_.access_denied_reason, unassigned_number);
            return answer(invoke, {found.written(), tables_.of_hlr});
        }
        const Bytes triggers = triggers_for(invoke, *called);
        if (invoke.parameters.octet(words_.trigger_type) == u8(Trigger::mobile_termination) &&
            called->has(Trigger::location) && !triggers.empty())
            return answer(invoke, {called->identity, triggers, tables_.of_hlr});
        if (called->service->roaming) {
            return relay(invoke, *called, Peer::serving_switch, Op::routreq,
                         {called->identity, invoke.parameters.octets, triggers, called->details});
        }
        const Parameters identity{called->identity};
        found.nest(words_.termination_list, [&] {
            found.nest(words_.local_termination, [&] {
                found.raw(identity.find(words_.esn).whole);
                found.octet(words_.termination_treatment, mobile_station);
                found.raw(identity.find(words_.min).whole);
            });
        });
        if (called->service->forward_to) found.octet(words_.redirection_indicator, forwarded_on_no_answer);
        return answer(invoke, {found.written(), called->identity, invoke.parameters.find(words_.mscid).whole});
    }

    void route(Handle asker, Parameters serving) noexcept {
        ParameterBuffer found;
        found.raw(serving.find(words_.mscid).whole);
        found.raw(serving.find(words_.access_denied_reason).whole);
        if (!serving.has(words_.access_denied_reason)) {
            if (!serving.has(words_.digits)) return host_.conclude(asker, Refusal{Error::system_failure});
            found.nest(words_.termination_list, [&] {
                found.nest(words_.intersystem_termination, [&] {
                    found.element(words_.destination_digits, serving[words_.digits]);
                    found.raw(serving.find(words_.mscid).whole);
                });
            });
        }
        if (found.overflowed()) return host_.conclude(asker, Refusal{Error::system_failure});
        host_.conclude(asker, {found.written(), host_[asker].subscriber->identity});
    }

    void forward(const Invoke& invoke, const Subscriber& subscriber) noexcept {
        const bool is_busy = invoke.parameters.octet(words_.redirection_reason) == u8(RedirectionReason::busy);
        const Number number = subscriber.service->forward_to;
        ParameterBuffer result;
        write_digits(result, words_.digits, DigitsType::destination, number);
        if (number) {
            result.octet(words_.redirection_indicator, is_busy ? forwarded_on_busy : forwarded_on_no_answer);
            result.nest(words_.termination_list, [&] {
                result.nest(words_.pstn_termination,
                            [&] { write_digits(result, words_.destination_digits, DigitsType::destination, number); });
            });
        } else {
            result.octet(words_.access_denied_reason, is_busy ? busy : no_page_response);
        }
        answer(invoke, {result.written()});
    }

    Records records_;
};

}  // namespace

std::unique_ptr<Entity> make_hlr(Host& host) { return std::make_unique<Hlr>(host); }

}  // namespace tcaptain::win
