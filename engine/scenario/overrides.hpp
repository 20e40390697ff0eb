// What the command line says of a run's variables.
#pragma once

#include "engine/scenario/scenario.hpp"

namespace tcaptain::engine {

using Scenarios = std::span<const std::unique_ptr<Scenario>>;

/// Those of the scenarios, and of the ones that their rules play, that have values to override.
std::vector<Variable*> variables_of(Scenarios scenarios);

/// "NAME=VALUE", "NAME=A..B" or "NAME=A,B,C", for every scenario that has the variable. Throws InputError.
void override_variable(const text::Yaml& setting, Scenarios scenarios);

/// Has the values that the answering side sends for the variable checked. Throws InputError when it sends none.
void check_variable(const text::Yaml& name, Scenarios scenarios);

}  // namespace tcaptain::engine
