// Histograms as text, in HdrHistogram's compressed V2 encoding, which its libraries read.
#pragma once

#include <string>

#include "engine/tally/histogram.hpp"

namespace tcaptain::report {

/// In base 64. The values are nanoseconds.
std::string encode_hdr(const engine::Histogram& histogram);

/// Reads what `encode_hdr` wrote. The encoding knows only the buckets of the least and greatest values, so those
/// are given too. Throws InputError.
engine::Histogram decode_hdr(std::string_view text, Duration min, Duration max);

}  // namespace tcaptain::report
