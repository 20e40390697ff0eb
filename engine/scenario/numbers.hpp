// Subscribers' numbers that can be encoded, but are probably not what was meant.
#pragma once

#include "engine/scenario/scenario.hpp"

namespace tcaptain::engine {

/// Holds each IMSI and MSISDN of the scenario against E.212 and E.164, and returns warnings that name their lines.
/// A scenario may be wrong on purpose, but a feed or an option cannot say so: a wrong value there throws InputError.
std::vector<std::string> review_numbers(const Scenario& scenario);

}  // namespace tcaptain::engine
