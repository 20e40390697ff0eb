// The page of a comparison, below its verdict.
#pragma once

#include <nlohmann/json_fwd.hpp>
#include <string>

namespace tcaptain::report::html {

std::string comparison_sections(const nlohmann::ordered_json& compared);

}  // namespace tcaptain::report::html
