// Turns the shorthands of a test case (docs/test-cases.md) into plain steps, for one node and one way to prompt it.
#pragma once

#include "engine/scenario/scenario.hpp"

namespace tcaptain::engine {

/// Reads the `case` key into the scenario, whose own roles have been read, and returns its flow in plain steps.
/// Throws InputError.
text::Yaml expand_case(const text::Yaml& document, const CaseOptions& options, Scenario& scenario);

/// What answers a case that has been read whole.
Counterpart counterpart_of(const Scenario& scenario);

}  // namespace tcaptain::engine
