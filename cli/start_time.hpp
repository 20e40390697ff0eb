// The value of --start-at.
#pragma once

#include <chrono>
#include <string_view>

namespace tcaptain::cli {

using WallTime = std::chrono::system_clock::time_point;

/// ISO 8601 with Z or an offset, a local HH:MM[:SS] on the day of `now`, or Unix seconds; any with a fraction.
/// Throws InputError, also for a time before `now` or over a year after it.
WallTime parse_start_time(std::string_view text, WallTime now);

}  // namespace tcaptain::cli
