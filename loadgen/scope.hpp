// What the names in a requirement stand for, and whether they can occur at all.
#pragma once

#include <functional>

#include "loadgen/evidence.hpp"
#include "loadgen/requirement.hpp"

namespace tcaptain::loadgen {

/// Points into the evidence.
struct Scope {
    struct Step {
        const Evidence::OfScenario* scenario;
        const Evidence::Step* step;
    };

    bool is_of_steps = false;
    std::vector<const Evidence::OfScenario*> scenarios;  ///< Unless it is of steps.
    std::vector<Step> steps;
};

Scope scope_of(const Requirement& requirement, const Evidence& evidence);

/// The errors that a scenario's dictionaries have. It is asked only about an error that has not been met.
using KnownErrors = std::function<std::vector<dictionary::Operation>(const Evidence::OfScenario&)>;

// These throw InputError, with a suggestion, at a requirement about something that cannot occur.
void check_names(const std::vector<Requirement>& requirements, const Evidence& evidence, const KnownErrors& known);
/// Before a run.
void check_names(const std::vector<Requirement>& requirements, const Mix& mix, engine::Side side);

}  // namespace tcaptain::loadgen
