// Several results as one (docs/clusters.md).
#pragma once

#include "report/saved_result.hpp"

namespace tcaptain::report {

/// Merges results of load, or of serve, and lists what is amiss under "warnings". One result of any command comes
/// back as it is. A load is judged by `requirements`, or by the results' own when there are none. Throws InputError.
Json merge_results(const std::vector<SavedResult>& results, std::vector<loadgen::Requirement> requirements);

}  // namespace tcaptain::report
