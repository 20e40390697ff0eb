// The sections of the page that have a chart. Each is empty when the result has nothing for it.
#pragma once

#include <nlohmann/json_fwd.hpp>
#include <string>

namespace tcaptain::report::html {

std::string capacity_section(const nlohmann::ordered_json& result);
std::string cycles_section(const nlohmann::ordered_json& result);
/// Rate, open dialogues and latency over time.
std::string timeline_sections(const nlohmann::ordered_json& result);
/// Throws InputError for a damaged histogram.
std::string percentile_section(const nlohmann::ordered_json& result);

}  // namespace tcaptain::report::html
