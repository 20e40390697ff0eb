// Reads the steps of a scenario, and checks that they make TCAP dialogues.
#pragma once

#include "engine/scenario/head.hpp"

namespace tcaptain::engine {

/// Fills in a new scenario from its file. `depth` is how many others it is played inside. Throws InputError.
void read_whole(const ScenarioFile& written, const CaseOptions& options, size_t depth, Scenario& scenario);

}  // namespace tcaptain::engine
