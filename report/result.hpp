// A run's result as JSON (docs/results.md). The summary and every other output are made from that.
#pragma once

#include <map>
#include <nlohmann/json_fwd.hpp>

#include "loadgen/capacity.hpp"
#include "loadgen/soak.hpp"

namespace tcaptain::report {

using Json = nlohmann::ordered_json;

/// What was asked for.
struct RunInfo {
    std::string command;
    std::vector<std::string> command_line;
    std::chrono::system_clock::time_point started_at;
    u64 seed = 0;
    loadgen::Share part;
    bool built_in_peer = false;
    std::map<std::string, std::string> options;  ///< Those that shape the traffic, as given.
};

/// The keys that every result has. `links` and `counters` are as they were when traffic stopped.
Json common_result(const RunInfo& info, const loadgen::Recorder& recorder, const std::vector<LinkStatus>& links,
                   const Counters& counters, bool finished);

// Each adds its command's keys, and "passed".
void add_load(Json& result, const engine::Tally& tally, const loadgen::Mix& mix, const loadgen::Figures& figures,
              const std::vector<loadgen::Requirement>& requirements);
/// With no requirements, it judges nothing.
void add_serve(Json& result, const engine::Tally& tally, const loadgen::Mix& mix,
               const std::vector<loadgen::Requirement>& requirements);
void add_capacity(Json& result, const loadgen::Capacity& capacity, const loadgen::Mix& mix);
void add_soak(Json& result, const loadgen::Soak& soak, const loadgen::SoakSettings& settings, const loadgen::Mix& mix);

/// In UTC, to the millisecond.
std::string iso_8601(std::chrono::system_clock::time_point time);
/// To the microsecond.
double unix_seconds(std::chrono::system_clock::time_point time) noexcept;

Json to_json(const engine::Outcomes& outcomes);
/// Percentiles in microseconds, which are null when it is empty, and the histogram itself.
Json to_json(const engine::Histogram& histogram);
/// Sums the transactions, outcomes, errors and tolerated operations of the result's scenarios.
void add_totals_of_scenarios(Json& result);
/// What the result's counts say about our own transaction IDs.
std::vector<std::string> id_warnings(const Json& result);
Json to_json(const std::vector<loadgen::Verdict>& verdicts);

/// Indented, with text that is not UTF-8 mended.
std::string to_text(const Json& json);

}  // namespace tcaptain::report
