// A comparison in words, the same in the terminal, the page and JUnit.
#pragma once

#include <nlohmann/json_fwd.hpp>

#include "report/findings.hpp"

namespace tcaptain::report::comparison {

using Json = nlohmann::ordered_json;

struct Column {
    const char* measure;  ///< Its key among a row's figures.
    const char* heading;
};

constexpr Column columns[] = {{"per_second", "A second"}, {"failed_share", "Failed"}, {"p50_us", "p50"},
                              {"p90_us", "p90"},          {"p99_us", "p99"},          {"max_us", "max"}};

/// "All scenarios", "camel-call", "step 5 releaseCall" or "At 2,000 a second"
std::string label_of(const Json& row);
/// With its unit.
std::string value_text(std::string_view measure, const Json& value);
/// "+15.2%", or nothing when there is none to tell.
std::string change_text(const Json& figure);
/// A line for each figure with this verdict, the largest change first.
std::vector<std::string> changes(const Json& comparison, std::string_view verdict);
/// The first few of them, and how many more there are.
std::vector<std::string> largest_changes(const Json& comparison, std::string_view verdict);

/// Starts with PASSED, FAILED or NOT COMPARABLE.
std::string verdict_line(const Json& comparison);
std::string summary(const Json& comparison);
std::vector<Finding> findings(const Json& comparison);

}  // namespace tcaptain::report::comparison
