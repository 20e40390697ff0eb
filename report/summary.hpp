// A result as text for people.
#pragma once

#include <nlohmann/json_fwd.hpp>
#include <string>

namespace tcaptain::report {

std::string summarise(const nlohmann::ordered_json& result);

/// The answer in a sentence or two, starting with PASSED or FAILED.
std::string verdict_of(const nlohmann::ordered_json& result);

}  // namespace tcaptain::report
