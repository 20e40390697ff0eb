// Reads the steps of a scenario, and checks that they make TCAP dialogues.
#pragma once

#include "engine/scenario/head.hpp"

namespace tcaptain::engine {

/// Fills in a new scenario from its file. A service is one that a standing rule plays. Throws InputError.
void read_whole(const ScenarioFile& written, const CaseOptions& options, bool is_service, Scenario& scenario);

}  // namespace tcaptain::engine
