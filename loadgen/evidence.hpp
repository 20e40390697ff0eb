// The figures that requirements are held against, by name, whether they come from a run or from saved results.
#pragma once

#include <deque>
#include <map>

#include "engine/scenario/scenario.hpp"
#include "engine/tally/tally.hpp"

namespace tcaptain::loadgen {

struct Figures;
struct Mix;

using NamedCounts = std::map<std::string, u64>;

struct Evidence {
    struct Step {
        size_t number = 0;  ///< From 1.
        std::string name;
        const engine::Histogram* latency = nullptr;
    };
    struct OfScenario {
        std::string name;
        engine::Outcomes dialogues;
        double completed_per_second = 0;
        const engine::Histogram* latency = nullptr;
        std::vector<Step> steps;  ///< Those that are timed.
        NamedCounts outcomes;     ///< Each that it names, even with 0.
        NamedCounts errors;       ///< The journeys that met each.
        NamedCounts failing_errors;
        u64 emulated_failures = 0;  ///< That `serve` was asked to cause.
    };

    engine::Outcomes dialogues;
    double completed_per_second = 0;
    std::vector<OfScenario> scenarios;
    bool is_served = false;
    /// How tcaptain, its host or its device shaped the figures.
    std::vector<std::string> doubts;
    /// The histograms that no tally holds.
    std::deque<engine::Histogram> own_histograms;
};

/// It points into the tally, and has no doubts yet.
Evidence evidence_of(const engine::Tally& tally, const Mix& mix, const Figures& figures,
                     engine::Side side = engine::Side::opening);

/// How many journeys of one scenario met each error, whether they completed or not.
NamedCounts errors_met(const engine::Tally& tally, const Mix& mix, size_t scenario);

}  // namespace tcaptain::loadgen
