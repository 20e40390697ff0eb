// Reads the steps of a scenario, and checks that they make a TCAP dialogue.
#pragma once

#include "engine/scenario/scenario.hpp"

namespace tcaptain::engine {

/// The scenario has its dictionary and parties, which are put in the order of their roles. Throws InputError.
void read_flow(const text::Yaml& flow, Scenario& scenario);

/// The message that the steps begin with when played as written; null when they have none.
const WrittenMessage* first_message(std::span<const Step> steps) noexcept;

/// A request of an `any_number` block, with its reply if it has one.
struct Turn {
    const WrittenMessage* request;
    const WrittenMessage* reply = nullptr;
};
std::vector<Turn> turns_of(const Step& block);

}  // namespace tcaptain::engine
