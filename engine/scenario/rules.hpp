// Reads the standing rules under `whenever`.
#pragma once

#include "engine/scenario/scenario.hpp"

namespace tcaptain::engine {

/// Adds the rule, for the legs of `messages`, which are those of its own file's flow. Throws InputError.
void read_rule(const text::Yaml& yaml, const Protocol& protocol, std::span<const WrittenMessage* const> messages,
               Scenario& scenario);

}  // namespace tcaptain::engine
