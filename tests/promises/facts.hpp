// What a run of the program shows, as lines of text that do not depend on chance or on the clock.
#pragma once

#include <nlohmann/json_fwd.hpp>
#include <set>
#include <string>

namespace tcaptain::test {

using Facts = std::set<std::string>;

/// Each match of the regular expression, or its first group if it has one.
Facts matches_in(const std::string& text, const std::string& pattern);

/// The path of each value, such as "scenarios[].dialogues.failed".
Facts keys_of(const nlohmann::json& json);
/// Each value whose path the regular expression finds, such as "scenarios[0].dialogues.failed = 2".
Facts values_of(const nlohmann::json& json, const std::string& pattern);
/// From a result of `conform`: each case's verdict, and the tester's messages in order.
Facts cases_of(const nlohmann::json& result);

/// Each TCAP message of a capture, with its routing label, its SCCP addresses and how often it was sent.
Facts messages_in(const std::string& capture);
/// The addresses of a capture's associations, and what SCTP and M3UA said to bring them up.
Facts links_in(const std::string& capture);

/// The name, the type and the labels' names of each metric in Prometheus text.
Facts metrics_in(const std::string& text);

}  // namespace tcaptain::test
