// The sections of the page that take a run apart by scenario. Each is empty when the result has nothing for it.
#pragma once

#include <nlohmann/json_fwd.hpp>
#include <string>

namespace tcaptain::report::html {

std::string dialogues_section(const nlohmann::ordered_json& result);
/// Named outcomes, errors and what was tolerated.
std::string outcomes_section(const nlohmann::ordered_json& result);
std::string scenarios_over_time(const nlohmann::ordered_json& result);

}  // namespace tcaptain::report::html
