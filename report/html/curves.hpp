// The sections of the page that have a chart. Each is empty when the result has nothing for it.
#pragma once

#include <nlohmann/json_fwd.hpp>
#include <string>

#include "report/html/parts.hpp"

namespace tcaptain::report::html {

std::string capacity_section(const nlohmann::ordered_json& result);
std::string cycles_section(const nlohmann::ordered_json& result);
/// Rate, open dialogues and latency over time.
std::string timeline_sections(const nlohmann::ordered_json& result);
/// Throws InputError for a damaged histogram.
std::string percentile_section(const nlohmann::ordered_json& result);

// Curves for other sections' charts.
std::vector<Point> percentile_curve(const nlohmann::ordered_json& latency);
enum class OverTime { completed, not_completed, p50, p99 };
std::vector<Point> time_curve(const nlohmann::ordered_json& timeline, OverTime what);

}  // namespace tcaptain::report::html
