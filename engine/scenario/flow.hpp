// Reads the steps of a scenario, and checks that they make a TCAP dialogue.
#pragma once

#include "engine/scenario/scenario.hpp"

namespace tcaptain::loadgen {

/// The scenario has its dictionary and parties, which are put in the order of their roles. Throws InputError.
void read_flow(const text::Node& flow, Scenario& scenario);

/// The message that the steps begin with when played as written; null when they have none.
const Message* first_message(std::span<const Step> steps) noexcept;

/// A request of an `any_number` block, with its reply if it has one.
struct Turn {
    const Message* request;
    const Message* reply = nullptr;
};
std::vector<Turn> turns_of(const Step& block);

}  // namespace tcaptain::loadgen
