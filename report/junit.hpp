// A result as JUnit XML, for CI servers.
#pragma once

#include <nlohmann/json_fwd.hpp>
#include <string>

namespace tcaptain::report {

/// One test case for each finding.
std::string to_junit(const nlohmann::ordered_json& result);

}  // namespace tcaptain::report
