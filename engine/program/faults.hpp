// Deliberate faults in single elements of a message. What encloses them stays right.
#pragma once

#include "engine/scenario/scenario.hpp"

namespace tcaptain::engine {

/// `tree` is the message as built, holes and all. Throws InputError.
void apply_faults(const WrittenMessage& message, tcap::Variant variant, ber::Tree& tree);

}  // namespace tcaptain::engine
