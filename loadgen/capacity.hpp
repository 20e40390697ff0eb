// Finds the highest rate at which the peer meets the requirements.
#pragma once

#include "loadgen/load.hpp"

namespace tcaptain::loadgen {

struct CapacitySettings {
    double first_rate = 1000;
    double highest_rate = max_rate;
    double precision = 0.02;
    Duration trial = 10s;
    Duration confirmation = 30s;
    Duration warm_up{};
    Duration recovery_patience = 60s;
    bool poisson = false;
    std::vector<Requirement> requirements;
};

struct Trial {
    /// Why a trial has no say in the answer.
    enum class SetAside : u8 { no, peer_stalled, generator_stalled, passed_again, stopped };

    double rate = 0;
    bool confirms = false;
    std::unique_ptr<engine::Tally> tally;
    Figures figures;
    std::vector<Verdict> verdicts;  ///< The last says whether the peer kept up.
    Duration stall{};               ///< The longest time for which the peer answered nothing.
    bool is_sensitive = false;      ///< A small overload would have stood out from the scatter of its latencies.
    SetAside set_aside = SetAside::no;

    [[nodiscard]] bool passed() const noexcept { return all_met(verdicts); }
    [[nodiscard]] bool kept_up() const noexcept { return verdicts.back().met; }
    [[nodiscard]] bool counts() const noexcept { return set_aside == SetAside::no; }
};

struct Capacity {
    enum class Limit : u8 { peer, generator, highest_rate, no_recovery, stopped };

    std::vector<Trial> trials;
    std::optional<size_t> best;           ///< The trial whose rate is the answer.
    std::optional<size_t> first_failing;  ///< The slowest one above it.
    bool confirmed = false;
    Limit limit = Limit::stopped;
    std::string inconclusive;  ///< The reason, if it is.
    engine::Outcomes probes;   ///< The single dialogues between trials.

    [[nodiscard]] double per_second() const noexcept { return best ? trials[*best].rate : 0; }
};

/// Keeps `capacity` up to date as it goes.
void run_capacity(OpeningSide& side, Recorder& recorder, const CapacitySettings& settings, Capacity& capacity);

}  // namespace tcaptain::loadgen
