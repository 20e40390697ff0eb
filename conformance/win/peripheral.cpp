// The intelligent peripheral: it lends a resource to a call, plays announcements and collects digits.
#include "conformance/win/host.hpp"

namespace tcaptain::win {
namespace {

using State = Leg::State;

constexpr size_t first_digit_time_octet = 3;  // Of DigitCollectionControl
constexpr Duration usual_first_digit_time = 15s;

class Peripheral final : public Entity {
public:
    using Entity::Entity;

    [[nodiscard]] bool supports(Op op) const noexcept override {
        return op == Op::seizeres || op == Op::srfdir || op == Op::keys || op == Op::resource_failure;
    }

    MaybeRefusal on_invoke(const Invoke& invoke) noexcept override {
        constexpr Refusal out_of_turn{Error::operation_sequence_problem};
        if (invoke.dialogue == no_dialogue) return out_of_turn;
        State& state = host_[invoke.dialogue].state;
        if (invoke.op == Op::seizeres && state == State::idle) return seize(invoke);
        if (invoke.op == Op::srfdir && state == State::connected) return direct(invoke);
        if (invoke.op == Op::seizeres || invoke.op == Op::srfdir || state == State::idle) return out_of_turn;
        if (invoke.op == Op::resource_failure) {
            state = State::out_of_order;
            host_.set_alarm(invoke.dialogue, {});
        } else if (state == State::collecting || state == State::collecting_in_script) {
            complete(invoke.dialogue, Number::of_digits(invoke.parameters[words_.digits]));
        }
        return {};
    }

    // Whatever answers InstructionRequest, there are no more instructions.
    void on_answer(const Answer& answer) noexcept override { host_.conclude(answer.dialogue); }

    void on_alarm(Handle dialogue) noexcept override { complete(dialogue, {}); }

    // An empty result says that the caller has gone.
    void on_alone(Handle dialogue) noexcept override {
        Leg& leg = host_[dialogue];
        const bool was_out_of_order = leg.state == State::out_of_order;
        leg.state = State::released;
        if (was_out_of_order || leg.owed == Op::none) return;
        host_.set_alarm(dialogue, {});
        host_.report(dialogue, {});
    }

    // The digits after the prefix are the transaction's place in the table.
    Reached on_call(Number number, Handle caller) noexcept override {
        const size_t prefix = tables_.resource_prefix.size();
        if (!number.starts_with(tables_.resource_prefix)) return Reached::elsewhere;
        u64 place = 0;
        for (size_t i = prefix; i < number.size(); ++i) place = place * 10 + number[i];
        const auto dialogue = static_cast<Handle>(place);
        if (!host_.is_open_at(place, *this) || host_[dialogue].called != number) return Reached::vacant;
        Leg& leg = host_[dialogue];
        leg.called = {};
        host_.pair(dialogue, caller);
        if (leg.state == State::out_of_order) return Reached::answered;
        leg.state = State::connected;
        host_.tell(dialogue, Op::instreq);
        return Reached::answered;
    }

private:
    MaybeRefusal seize(const Invoke& invoke) noexcept {
        const Parameters& asked = invoke.parameters;
        if (!asked.has(words_.specialized_resource) && !asked.has(words_.private_resource))
            return Refusal{Error::missing_parameter, words_.specialized_resource};
        for (const u8 kind : asked[words_.specialized_resource]) {
            if (std::ranges::count(tables_.resources, kind) == 0)
                return Refusal{Error::unrecognized_parameter_value, words_.specialized_resource};
        }
        if (asked.has(words_.private_resource) && !equal(asked[words_.private_resource], tables_.private_resource))
            return Refusal{Error::unrecognized_parameter_value, words_.private_resource};
        static_assert(Tables::resource_suffix_digits == 8);
        constexpr u32 numbers = 100'000'000;
        if (invoke.dialogue >= numbers) return Refusal{Error::resource_shortage};
        Leg& leg = host_[invoke.dialogue];
        leg.state = State::connecting;
        leg.called = tables_.resource_prefix;
        for (u32 unit = numbers / 10; unit > 0; unit /= 10)
            leg.called = leg.called.with(u8(invoke.dialogue / unit % 10));
        ParameterBuffer result;
        write_digits(result, words_.destination_digits, DigitsType::destination, leg.called);
        host_.owe(invoke);
        host_.report(invoke.dialogue, {result.written()});
        return {};
    }

    MaybeRefusal direct(const Invoke& invoke) noexcept {
        const Parameters& asked = invoke.parameters;
        if (asked.has(words_.execute_script)) return run_script(invoke);
        if (!asked.has(words_.announcement_list)) return Refusal{Error::missing_parameter, words_.announcement_list};
        Duration time{};
        bool is_known = true;
        asked.below(words_.announcement_list).each(words_.announcement_code, [&](Parameters code) {
            const auto found = std::ranges::find_if(
                tables_.announcements, [&](const Announcement& one) { return equal(one.code, code.octets); });
            is_known &= found != tables_.announcements.end();
            if (is_known) time += found->lasts;
        });
        if (!is_known) return Refusal{Error::unrecognized_parameter_value, words_.announcement_code};
        const Bytes control = asked[words_.digit_collection_control];
        if (!control.empty())
            time +=
                control.size() > first_digit_time_octet ? control[first_digit_time_octet] * 1s : usual_first_digit_time;
        begin(invoke, control.empty() ? State::playing : State::collecting, time);
        return {};
    }

    MaybeRefusal run_script(const Invoke& invoke) noexcept {
        const Parameters script = invoke.parameters.below(words_.execute_script);
        const bool collects = equal(script[words_.script_name], tables_.collecting_script);
        if (!collects && !equal(script[words_.script_name], tables_.playing_script))
            return Refusal{Error::unrecognized_parameter_value, words_.script_name};
        if (!script.has(words_.script_argument)) return Refusal{Error::missing_parameter, words_.script_argument};
        begin(invoke, State::collecting_in_script, collects ? usual_first_digit_time : Duration::zero());
        return {};
    }

    void begin(const Invoke& invoke, State state, Duration time) noexcept {
        host_[invoke.dialogue].state = state;
        host_.owe(invoke);
        if (time == Duration::zero()) return complete(invoke.dialogue, {});
        host_.set_alarm(invoke.dialogue, time);
    }

    void complete(Handle dialogue, Number keyed) noexcept {
        ParameterBuffer result;
        if (host_[dialogue].state == State::collecting_in_script) {
            result.nest(words_.script_result, [&] { write_counted_digits(result, keyed); });
        } else {
            write_digits(result, words_.digits, DigitsType::dialed, keyed);
        }
        host_[dialogue].state = State::connected;
        host_.set_alarm(dialogue, {});
        host_.report(dialogue, {result.written()});
    }
};

}  // namespace

std::unique_ptr<Entity> make_peripheral(Host& host) { return std::make_unique<Peripheral>(host); }

}  // namespace tcaptain::win
