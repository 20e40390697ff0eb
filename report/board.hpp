// The state of a run for other threads to read, as they may touch neither the recorder nor the shards.
#pragma once

#include <map>
#include <mutex>

#include "control/http/metrics.hpp"
#include "loadgen/recorder.hpp"

namespace tcaptain::report {

/// A histogram, cut down to what is shown of it.
struct Spread {
    u64 count = 0;
    double sum_s = 0;
    Duration p50{};
    Duration p90{};
    Duration p99{};
    Duration max{};
    std::vector<http::Metrics::Bucket> buckets;
};

/// All but `latest` are since the start.
struct Snapshot {
    struct OfScenario {
        std::string name;  ///< Unlike every other's.
        engine::Outcomes outcomes;
        Spread latency;
        loadgen::Sample latest;
    };
    struct Link {
        std::string name;  ///< Likewise.
        std::string ends;
        Stage stage = Stage::no_carrier;
        std::string detail;
    };

    loadgen::Sample latest;
    std::string activity;
    engine::Outcomes outcomes;
    Spread latency;
    Spread queueing;
    std::vector<OfScenario> scenarios;
    std::map<std::string, u64> failures;
    std::vector<Link> links;
    Counters counters;

    /// Of a count in the latest interval.
    [[nodiscard]] double per_second(u64 count) const noexcept {
        return latest.length > Duration::zero() ? double(count) / to_seconds(latest.length) : 0;
    }
};

class Board final : public loadgen::Observer {
public:
    /// May also be called between intervals, on the controlling thread.
    void on_interval(const loadgen::Recorder& recorder) override;
    /// From any thread.
    [[nodiscard]] std::shared_ptr<const Snapshot> read() const;

private:
    mutable std::mutex mutex_;
    std::shared_ptr<const Snapshot> snapshot_ = std::make_shared<Snapshot>();
};

/// How far people may steer a run.
enum class Steering : u8 {
    stop,   ///< It only answers.
    drain,  ///< It sets its own rates, and changing them would spoil what it measures.
    pace,
};

/// `name`, or "name#2" when that is among `taken`, to which it is added.
std::string distinct_name(const std::string& name, std::vector<std::string>& taken);

}  // namespace tcaptain::report
