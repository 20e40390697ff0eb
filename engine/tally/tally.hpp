// What became of the dialogues of one stretch of time. A shard fills one while the last is being read.
#pragma once

#include <array>
#include <vector>

#include "engine/tally/completions.hpp"
#include "engine/tally/failure.hpp"
#include "engine/tally/histogram.hpp"

namespace tcaptain::engine {

struct Outcomes {
    u64 unsent = 0;
    u64 started = 0;
    u64 completed = 0;
    u64 failed = 0;
    u64 timed_out = 0;

    [[nodiscard]] u64 offered() const noexcept { return unsent + started; }
    [[nodiscard]] u64 not_completed() const noexcept { return unsent + failed + timed_out; }
    Outcomes& operator+=(const Outcomes& other) noexcept;
};

/// The dialogues of one scenario that failed in one way, and the first message that showed it.
struct FailureCount {
    static constexpr size_t max_sample_size = 1024;

    Failure failure;
    u8 scenario = 0;
    u16 step = 0;  ///< The index of the message that the sample's dialogue was waiting for or sending.
    u64 count = 0;
    size_t sample_size = 0;
    std::array<u8, max_sample_size> sample_store;

    [[nodiscard]] Bytes sample() const noexcept { return {sample_store.data(), sample_size}; }
};

class Tally {
public:
    /// How many outcomes and errors a scenario can name, and how many things it can tolerate.
    static constexpr size_t max_labels = 64;

    struct OfScenario {
        Outcomes outcomes;  ///< Unsent dialogues belong to no scenario.
        u64 transactions = 0;
        Histogram latency;  ///< From the due time to the first answer.
        /// The same, once it is known how the journey has ended.
        Histogram completed_latency;
        Histogram failed_latency;
        Completions completions;
        /// A queue before the first answer shows here, even where calls of any length blur it in the completions.
        Completions first_answers;
        /// For each message that is received, the time since the one before it.
        std::vector<Histogram> steps;
        std::vector<u64> failed_at;           ///< For each message, the journeys that failed awaiting or sending it.
        std::array<u64, max_labels> named{};  ///< The completed journeys, by the scenario's `outcomes`.
        std::array<u64, max_labels> tolerated{};  ///< By its `tolerances`.
        std::array<u64, max_labels> errors{};     ///< The journeys that met each error which it provides for.
    };

    /// One number of messages for each scenario.
    explicit Tally(const std::vector<size_t>& message_counts);

    void count(const Failure& failure, size_t scenario, size_t step, u64 dialogues, Bytes sample = {}) noexcept;
    void add(const Tally& other) noexcept;
    void clear() noexcept;

    [[nodiscard]] Outcomes outcomes() const noexcept;
    /// Over all scenarios.
    [[nodiscard]] Histogram latency(Histogram OfScenario::* which = &OfScenario::latency) const;

    std::vector<OfScenario> scenarios;
    std::vector<FailureCount> failures;
    Histogram queueing;  ///< From the due time until the Begin was handed to SCTP.
    u64 unsent = 0;
    /// For how long dialogues were overdue, by what held them up.
    std::array<Duration, static_cast<size_t>(Cause::link_down)> behind{};
};

}  // namespace tcaptain::engine
