// A result as a table for spreadsheets.
#pragma once

#include <nlohmann/json_fwd.hpp>
#include <string>

namespace tcaptain::report {

/// A row for each interval and scenario; for `conform` each case, and for `compare` each figure.
std::string to_csv(const nlohmann::ordered_json& result);

/// Quoted, and with an apostrophe before what a spreadsheet would take for a formula, a number or a date.
std::string csv_text(std::string_view text);

}  // namespace tcaptain::report
