// A result as one page that needs no script and no other file.
#pragma once

#include <nlohmann/json_fwd.hpp>
#include <string>

namespace tcaptain::report {

/// No string of the result is trusted. Throws InputError, or the JSON library's errors for a missing key.
std::string to_html(const nlohmann::ordered_json& result);

}  // namespace tcaptain::report
