// The page of a conformance run: its cases, each with a sequence chart.
#pragma once

#include <nlohmann/json_fwd.hpp>
#include <string>

namespace tcaptain::report::html {

/// The cases that need attention, a table of all, and then each in full.
std::string case_sections(const nlohmann::ordered_json& result);

}  // namespace tcaptain::report::html
