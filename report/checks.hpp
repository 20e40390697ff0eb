// Requirements and what was found of them, in plain words. Each takes entries of a result's `requirements`.
#pragma once

#include <nlohmann/json_fwd.hpp>
#include <string>

namespace tcaptain::report::checks {

/// "the p99 latency is below 5 ms"
std::string demand(const nlohmann::ordered_json& verdict);
/// "the p99 latency was 7.20 ms"
std::string finding(const nlohmann::ordered_json& verdict);

/// "the p99 latency was 7.20 ms, and must be below 5 ms; 3 dialogues failed, and none may"
std::string misses(const nlohmann::ordered_json& requirements);
/// What was found of each, or of the whole when there are many.
std::string findings(const nlohmann::ordered_json& requirements);

/// How tcaptain shaped the figures of a result, unless a missed `valid` says so already. Empty when it did not.
std::string own_limit(const nlohmann::ordered_json& result);

}  // namespace tcaptain::report::checks
