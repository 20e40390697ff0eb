// A result read back from its file.
#pragma once

#include <nlohmann/json.hpp>

#include "report/result.hpp"

namespace tcaptain::report {

struct SavedResult {
    std::string path;
    Json json;
};

/// Checks every key that this release knows, so that what uses the result need not. Throws InputError.
SavedResult read_result(const std::string& path);

/// The inverse of `to_json(Histogram)`. Throws InputError.
engine::Histogram histogram_of(const Json& latency);

}  // namespace tcaptain::report
