#include "engine/tally/tally.hpp"

namespace tcaptain::engine {
namespace {

// Past this many kinds, further ones keep their cause and lose the rest.
constexpr size_t max_detailed_failures = 200;
constexpr size_t cause_count = static_cast<size_t>(Cause::not_as_expected) + 1;

}  // namespace

Outcomes& Outcomes::operator+=(const Outcomes& other) noexcept {
    unsent += other.unsent;
    started += other.started;
    completed += other.completed;
    failed += other.failed;
    timed_out += other.timed_out;
    return *this;
}

Tally::Tally(const std::vector<size_t>& message_counts) : scenarios(message_counts.size()) {
    for (size_t i = 0; i < scenarios.size(); ++i) {
        scenarios[i].steps.resize(message_counts[i]);
        scenarios[i].failed_at.resize(message_counts[i]);
    }
    failures.reserve(max_detailed_failures + cause_count);
}

void Tally::count(const Failure& failure, size_t scenario, size_t step, u64 dialogues, Bytes sample) noexcept {
    for (FailureCount& known : failures) {
        if (known.failure != failure || known.scenario != scenario) continue;
        known.count += dialogues;
        return;
    }
    const Failure lumped{failure.cause, 0, "other"};
    if (failures.size() >= max_detailed_failures && failure != lumped) return count(lumped, 0, 0, dialogues);
    sample = sample.first(std::min(sample.size(), FailureCount::max_sample_size));
    failures.push_back({failure, static_cast<u8>(scenario), static_cast<u16>(step), dialogues, sample.size()});
    copy(failures.back().sample_store.data(), sample);
}

void Tally::add(const Tally& other) noexcept {
    for (size_t i = 0; i < scenarios.size(); ++i) {
        OfScenario& own = scenarios[i];
        own.outcomes += other.scenarios[i].outcomes;
        own.transactions += other.scenarios[i].transactions;
        for (size_t label = 0; label < max_labels; ++label) {
            own.named[label] += other.scenarios[i].named[label];
            own.tolerated[label] += other.scenarios[i].tolerated[label];
            own.errors[label] += other.scenarios[i].errors[label];
        }
        own.latency.add(other.scenarios[i].latency);
        own.completed_latency.add(other.scenarios[i].completed_latency);
        own.failed_latency.add(other.scenarios[i].failed_latency);
        own.completions.add(other.scenarios[i].completions);
        own.first_answers.add(other.scenarios[i].first_answers);
        for (size_t step = 0; step < own.steps.size(); ++step) {
            own.steps[step].add(other.scenarios[i].steps[step]);
            own.failed_at[step] += other.scenarios[i].failed_at[step];
        }
    }
    for (const FailureCount& one : other.failures) count(one.failure, one.scenario, one.step, one.count, one.sample());
    queueing.add(other.queueing);
    unsent += other.unsent;
    for (size_t i = 0; i < behind.size(); ++i) behind[i] += other.behind[i];
}

void Tally::clear() noexcept {
    for (OfScenario& scenario : scenarios) {
        scenario.outcomes = {};
        scenario.transactions = 0;
        scenario.named = scenario.tolerated = scenario.errors = {};
        scenario.latency.clear();
        scenario.completed_latency.clear();
        scenario.failed_latency.clear();
        scenario.completions = scenario.first_answers = {};
        for (Histogram& step : scenario.steps) step.clear();
        std::ranges::fill(scenario.failed_at, 0);
    }
    failures.clear();
    queueing.clear();
    unsent = 0;
    behind = {};
}

Outcomes Tally::outcomes() const noexcept {
    Outcomes total{.unsent = unsent};
    for (const OfScenario& scenario : scenarios) total += scenario.outcomes;
    return total;
}

Histogram Tally::latency(Histogram OfScenario::* which) const {
    Histogram total;
    for (const OfScenario& scenario : scenarios) total.add(scenario.*which);
    return total;
}

}  // namespace tcaptain::engine
