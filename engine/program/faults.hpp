// Deliberate faults in single elements of a test case's message. What encloses them stays right.
#pragma once

#include "engine/scenario/scenario.hpp"

namespace tcaptain::engine {

/// Keeps the node, which may be null, for `apply_faults`. Throws InputError unless the tester of a case sends it.
text::Yaml read_faults(const text::Yaml* yaml, const Scenario& scenario, Role sender);

/// `tree` is the message as built, holes and all. Throws InputError.
void apply_faults(const WrittenMessage& message, tcap::Variant variant, ber::Tree& tree);

}  // namespace tcaptain::engine
