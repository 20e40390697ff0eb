// Deliberate faults in single elements of a test case's message. What encloses them stays right.
#pragma once

#include "engine/scenario/scenario.hpp"

namespace tcaptain::loadgen {

/// Keeps the node, which may be null, for `apply_faults`. Throws InputError unless the tester of a case sends it.
text::Node read_faults(const text::Node* node, const Scenario& scenario, Role sender);

/// `tree` is the message as built, holes and all. Throws InputError.
void apply_faults(const Message& message, tcap::Variant variant, ber::Node& tree);

}  // namespace tcaptain::loadgen
