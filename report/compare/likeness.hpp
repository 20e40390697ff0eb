// Whether two runs asked the same of their peers, and measured them soundly.
#pragma once

#include "report/saved_result.hpp"

namespace tcaptain::report::comparison {

struct Likeness {
    std::vector<std::string> differences;  ///< Each keeps the runs from being comparable.
    std::vector<std::string> notes;        ///< Worth knowing, but no more.
    bool same_offer = true;                ///< When false, their rates say nothing of the peers.
};

/// Throws InputError unless both are loads or both are searches for capacity.
Likeness likeness_of(const SavedResult& old_run, const SavedResult& new_run);

/// The same scenario or step in the two runs. One that a run lacks is null.
struct Counterparts {
    const Json* before = nullptr;
    const Json* after = nullptr;

    [[nodiscard]] const Json& either() const noexcept { return after != nullptr ? *after : *before; }
    [[nodiscard]] bool both() const noexcept { return before != nullptr && after != nullptr; }
};

/// By name. Items of one name are paired by their `step` where they can be, and otherwise in their order.
std::vector<Counterparts> counterparts(const Json& old_list, const Json& new_list);

}  // namespace tcaptain::report::comparison
