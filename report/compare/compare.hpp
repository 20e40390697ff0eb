// Two results, figure by figure, as JSON (docs/comparing.md). Every output of compare is made from that.
#pragma once

#include "report/saved_result.hpp"

namespace tcaptain::report::comparison {

struct Settings {
    double tolerance = 0.1;
    Duration floor = 100us;  ///< A latency that moves by less has not changed.
    bool strict = false;     ///< Runs that are not comparable fail too.
};

/// Throws InputError for results of kinds that cannot be compared.
Json compare(const SavedResult& old_run, const SavedResult& new_run, const Settings& settings);

}  // namespace tcaptain::report::comparison
