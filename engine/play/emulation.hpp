// The faults and limits that an answering node can be given, so that a measurement has a known truth.
#pragma once

#include <optional>

#include "engine/scenario/delay.hpp"

namespace tcaptain::engine {

struct Emulation {
    Delay delay;          ///< Before every answer.
    double capacity = 0;  ///< Begins a second, served from one queue; 0 for no limit.
    std::optional<u64> max_dialogues;
    bool silent_when_exhausted = false;
    double leak = 0;
    double drop = 0;
    double duplicate_ids = 0;
    Duration stall{};
    Duration stall_at{};              ///< After the first Begin.
    std::optional<Duration> cleanup;  ///< How long it waits for the other side.

    [[nodiscard]] bool holds_answers() const noexcept {
        return !delay.is_zero() || capacity > 0 || stall > Duration::zero();
    }
};

/// Adds "delay=5ms,drop=1%". Throws InputError.
void parse_emulation(std::string_view text, Emulation& emulation);

}  // namespace tcaptain::engine
