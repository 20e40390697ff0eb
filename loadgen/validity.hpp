// Whether tcaptain itself, its host or its device shaped a run's figures. Each doubt is a clause for a sentence.
#pragma once

#include "loadgen/capacity.hpp"
#include "loadgen/soak.hpp"

namespace tcaptain::loadgen {

using Doubts = std::vector<std::string>;

/// What a limit of our own, by its name among the causes of failure, did to a run.
std::string doubt_for_limit(std::string_view cause);

/// About how dialogues were offered. A delay is held against the percentiles that the requirements judge, too.
Doubts doubts_about_load(const engine::Tally& tally, const Figures& figures,
                         const std::vector<Requirement>& requirements);

/// About the trials that decided a search, and about what ended the fills of a soak.
Doubts doubts_about(const Capacity& capacity, const std::vector<Requirement>& requirements);
Doubts doubts_about(const Soak& soak);

/// About whether `serve` had time for all that came.
Doubts doubts_about_serving(const Counters& counters, Duration elapsed, size_t shards);

/// About what was lost on our side of the link. `missed_frames` are those that the devices had no room for.
Doubts doubts_about_losses(const Counters& counters, u64 missed_frames);

}  // namespace tcaptain::loadgen
