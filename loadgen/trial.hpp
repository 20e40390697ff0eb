// One rate, held for a while and judged.
#pragma once

#include "loadgen/capacity.hpp"

namespace tcaptain::loadgen {

/// `usual_latency` is the least that earlier trials have seen, or `forever`.
Trial run_trial(OpeningSide& side, Recorder& recorder, const CapacitySettings& settings, double rate, Duration length,
                Duration usual_latency);

/// Whether tcaptain itself was held up for long enough to spoil a percentile.
bool was_disturbed(const Trial& trial) noexcept;

}  // namespace tcaptain::loadgen
