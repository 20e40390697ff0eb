// The steps of a flow, and the rules that stand beside it.
#pragma once

#include <bitset>

#include "engine/scenario/delay.hpp"
#include "engine/scenario/expression.hpp"
#include "engine/scenario/written.hpp"

namespace tcaptain::engine {

struct Step {
    enum class Kind : u8 {
        message,
        pause,
        silence,
        set,
        expect,
        finish,
        stimulus,
        inconclusive,
        // Blocks. One side decides which way they go, and the other tells it from the next message.
        optional,
        one_of,
        any_number,
        any_order,
        versions,
        choose,
        if_,
        while_,
    } kind = Kind::message;

    text::Place place;
    const WrittenMessage* message = nullptr;
    Delay pause;  ///< With an expression, the most that it may give.
    std::optional<Expression> expression;
    std::string text;           ///< A stimulus, a reason, or the variable that is set.
    std::optional<u8> outcome;  ///< With which the journey finishes.
    std::vector<std::vector<Step>> branches;
    std::vector<text::Yaml> labels;  ///< Each branch's share or version.
    text::Yaml first_version;
    std::vector<u8> tolerances;  ///< Under which a fall back to each version is counted; none if there is none.
};

/// The message that the steps begin with when played as written; null when they have none.
const WrittenMessage* first_message(std::span<const Step> steps) noexcept;

/// The side that the first of the steps to need one waits for; nothing when none does.
std::optional<Side> first_actor(std::span<const Step> steps) noexcept;

/// The side that decides a block; nothing when it has no message, and so concerns one side alone.
std::optional<Side> decider(const Step& block) noexcept;

/// A request of an `any_number` block, with its reply if it has one.
struct Turn {
    const WrittenMessage* request;
    const WrittenMessage* reply = nullptr;
};
/// Throws InputError.
std::vector<Turn> turns_of(const Step& block);

constexpr size_t max_legs = 250;

/// What a side does with something that comes when the flow does not expect it.
struct StandingRule {
    enum class Kind : u8 { component, end, abort, note } kind = Kind::component;

    Protocol protocol;
    Side sender = Side::answering;
    text::Place place;
    std::bitset<max_legs> legs;
    WrittenComponent trigger;
    std::optional<WrittenComponent> answer;
    std::optional<u8> outcome;  ///< It ends the journey.
    u8 tolerance = 0;           ///< Under which it is counted otherwise.
    std::string note;           ///< The variable that tells whether the trigger has come.
};

}  // namespace tcaptain::engine
