// What a run must meet, as it is written: "p99<5ms", "sri-sm:failed<0.1%", "error.systemFailure=0", "valid".
#pragma once

#include <string>
#include <vector>

#include "codec/text/document.hpp"

namespace tcaptain::loadgen {

struct Requirement {
    enum class Measure : u8 { percentile, mean, failed, timed_out, unsent, completed, error, outcome, rate, valid };
    enum class Comparison : u8 { below, at_most, equal, at_least, above };

    std::string text;
    text::Place place;
    std::string scope;  ///< Empty for the whole run; else SCENARIO, SCENARIO/STEP, SCENARIO/steps or steps.
    Measure measure = Measure::failed;
    double percent = 0;
    std::string label;  ///< The name of the error or the outcome.
    Comparison comparison = Comparison::equal;
    double limit = 0;
    bool relative = false;    ///< The limit is a fraction of the offered dialogues.
    bool is_default = false;  ///< It leaves out the failures that the other rules speak of.

    [[nodiscard]] bool is_about_time() const noexcept { return measure <= Measure::mean; }
    [[nodiscard]] bool is_about_count() const noexcept { return !is_about_time() && measure < Measure::rate; }
    [[nodiscard]] bool is_about_failures() const noexcept {
        return measure == Measure::failed || measure == Measure::completed;
    }
    [[nodiscard]] bool allows(double actual) const noexcept;
};

/// The word that stands for every step in a scope.
constexpr std::string_view every_step = "steps";

/// Throws InputError.
Requirement parse_requirement(std::string_view text);

/// Adds "failed=0" unless one of them already speaks of the whole run's failed or completed dialogues.
std::vector<Requirement> with_default(std::vector<Requirement> requirements);

}  // namespace tcaptain::loadgen
