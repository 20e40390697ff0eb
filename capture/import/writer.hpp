// Writes a captured dialogue in the language of docs/scenarios.md.
#pragma once

#include "capture/import/import.hpp"
#include "capture/import/tracker.hpp"

namespace tcaptain::importing {

/// `capture` is the file's name, for the description and warnings.
Imported write_scenario(const CapturedDialogue& dialogue, const std::string& capture, const Settings& settings);

}  // namespace tcaptain::importing
