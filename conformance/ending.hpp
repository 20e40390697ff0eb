// How the built-in nodes count a dialogue that is over.
#pragma once

#include "engine/tally/tally.hpp"

namespace tcaptain::conformance {

inline void count_ending(engine::Tally& tally, size_t scenario, engine::Failure failure) noexcept {
    engine::Outcomes& outcomes = tally.scenarios[scenario].outcomes;
    if (!failure) {
        ++outcomes.completed;
        return;
    }
    ++(failure.cause == engine::Cause::timeout ? outcomes.timed_out : outcomes.failed);
    tally.count(failure, scenario, 0, 1);
}

}  // namespace tcaptain::conformance
