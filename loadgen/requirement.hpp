// What a run must meet: "p99<5ms", "failed<0.1%", "rate>=10k".
#pragma once

#include <string>
#include <vector>

#include "engine/tally/tally.hpp"

namespace tcaptain::loadgen {

struct Requirement {
    enum class Measure : u8 { percentile, mean, failed, timed_out, unsent, completed, rate };
    enum class Comparison : u8 { below, at_most, equal, at_least, above };

    std::string text;
    Measure measure = Measure::failed;
    double percent = 0;
    Comparison comparison = Comparison::equal;
    double limit = 0;
    bool relative = false;  ///< The limit is a fraction of the offered dialogues.
};

struct Verdict {
    std::string requirement;
    std::string actual;
    bool met = false;
};

/// Throws InputError.
Requirement parse_requirement(std::string_view text);

/// Adds "failed=0" unless one of them already speaks of failed or completed dialogues.
std::vector<Requirement> with_default(std::vector<Requirement> requirements);

std::vector<Verdict> judge(const std::vector<Requirement>& requirements, const engine::Outcomes& outcomes,
                           const engine::Histogram& latency, double completed_per_second);

bool all_met(const std::vector<Verdict>& verdicts) noexcept;

}  // namespace tcaptain::loadgen
