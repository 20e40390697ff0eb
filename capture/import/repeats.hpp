// Finds the stretches of a dialogue in which one role repeats a request and the other answers each.
#pragma once

#include "capture/import/tracker.hpp"
#include "codec/dictionary/dictionary.hpp"

namespace tcaptain::importing {

/// A message, reduced to what decides that.
struct Outline {
    enum class Kind : u8 { other, request, answer };

    Role sender = opener;
    Kind kind = Kind::other;  ///< A Continue with only invokes of one operation, or with only last results.
    dictionary::Code operation;
    bool usually_repeats = false;  ///< Even one such request makes a stretch.
    std::vector<int> invoke_ids;   ///< Sorted.
};

/// How many messages from the first on can form an `any_number` block (docs/scenarios.md); 0 when none can.
size_t repeated_stretch(std::span<const Outline> messages);

}  // namespace tcaptain::importing
