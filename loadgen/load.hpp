// Offers a plan's dialogues and waits for them to end; and the other side of that.
#pragma once

#include "loadgen/judge.hpp"
#include "loadgen/recorder.hpp"

namespace tcaptain::loadgen {

/// The figures that follow from a tally.
struct Figures {
    Duration offered_for{};
    double completed_per_second = 0;
    /// What kept dialogues from being sent on time if that shaped the figures.
    engine::Cause limited_by = engine::Cause::none;

    [[nodiscard]] bool generator_limited() const noexcept { return engine::is_ours(limited_by); }
};

/// Completed dialogues a second: over the time for which they were offered, or longer if the peer fell behind.
double rate_of(const engine::Tally::OfScenario& scenario, Duration offered_for) noexcept;

Figures figures_of(const engine::Tally& tally, Duration offered_for, size_t shards);

/// Returns for how long dialogues were offered, after the warm-up. What became of them is in the recorder.
Duration run_load(OpeningSide& side, Recorder& recorder, const Plan& plan, Time start);

/// Waits until no dialogue is open, or abandons them on a second stop.
void drain(PlayedSide& side, Recorder& recorder, Time deadline = never);

/// Answers until it is stopped or the time is over.
void run_serve(AnsweringSide& side, Recorder& recorder, Duration duration);

}  // namespace tcaptain::loadgen
