#include "loadgen/evidence.hpp"

#include "engine/scenario/errors.hpp"
#include "loadgen/load.hpp"

namespace tcaptain::loadgen {
namespace {

NamedCounts failing_errors(const engine::Tally& tally, const engine::Scenario& scenario, size_t index) {
    NamedCounts counts;
    for (const engine::FailureCount& one : tally.failures) {
        if (one.scenario != index || one.failure.cause != engine::Cause::return_error) continue;
        const std::string cause = name(one.failure, scenario, one.step);
        counts[cause.substr(cause.find(':') + 1)] += one.count;
    }
    return counts;
}

// The Begin that starts a journey has nothing before it to be timed from.
bool is_timed(const engine::WrittenMessage& message, engine::Side side) noexcept {
    return message.sender != side && !message.prearranged && (side == engine::Side::opening || message.index != 0);
}

Evidence::OfScenario evidence_of_scenario(const engine::Tally& tally, const Mix& mix, size_t index, engine::Side side) {
    const engine::Scenario& scenario = *mix.scenarios[index];
    const engine::Tally::OfScenario& counted = tally.scenarios[index];
    Evidence::OfScenario own{.name = scenario.name,
                             .dialogues = counted.outcomes,
                             .latency = &counted.latency,
                             .errors = errors_met(tally, mix, index),
                             .failing_errors = failing_errors(tally, scenario, index)};
    for (const engine::WrittenMessage& message : scenario.messages) {
        if (is_timed(message, side) && message.index < counted.steps.size())
            own.steps.push_back({message.index + 1, message.name, &counted.steps[message.index]});
    }
    for (size_t label = 0; label < scenario.outcomes.size(); ++label)
        own.outcomes[scenario.outcomes[label]] = counted.named[label];
    for (const engine::FailureCount& one : tally.failures) {
        const engine::Cause cause = one.failure.cause;
        if (one.scenario == index &&
            (cause == engine::Cause::emulated_drop || cause == engine::Cause::emulated_refusal))
            own.emulated_failures += one.count;
    }
    return own;
}

}  // namespace

NamedCounts errors_met(const engine::Tally& tally, const Mix& mix, size_t scenario) {
    NamedCounts counts = failing_errors(tally, *mix.scenarios[scenario], scenario);
    const std::vector<std::string> accepted = errors_of(*mix.scenarios[scenario]).names;
    for (size_t label = 0; label < accepted.size(); ++label) {
        if (const u64 count = tally.scenarios[scenario].errors[label]) counts[accepted[label]] += count;
    }
    return counts;
}

Evidence evidence_of(const engine::Tally& tally, const Mix& mix, const Figures& figures, engine::Side side) {
    Evidence evidence{.dialogues = tally.outcomes(),
                      .completed_per_second = figures.completed_per_second,
                      .is_served = side == engine::Side::answering};
    for (size_t index = 0; index < mix.scenarios.size(); ++index) {
        Evidence::OfScenario& own = evidence.scenarios.emplace_back(evidence_of_scenario(tally, mix, index, side));
        if (side == engine::Side::opening) {
            own.completed_per_second = rate_of(tally.scenarios[index], figures.offered_for);
        } else if (own.dialogues.completed > 0) {
            own.completed_per_second =
                figures.completed_per_second * double(own.dialogues.completed) / double(evidence.dialogues.completed);
        }
    }
    return evidence;
}

}  // namespace tcaptain::loadgen
