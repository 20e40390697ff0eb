// Runs loads, and has tshark read what they sent.
#pragma once

#include <gmock/gmock.h>

#include <map>
#include <nlohmann/json_fwd.hpp>
#include <set>

#include "tests/support/process.hpp"

namespace tcaptain::test {

using Json = nlohmann::ordered_json;
using Values = std::vector<std::string>;
/// For each of tshark's fields, its values in the whole capture, in order.
using Fields = std::map<std::string, Values>;

/// The preference that has tshark read ANSI-41 on the subsystems of an SCP and an IP too.
constexpr const char* win_subsystems = "ansi_map.map.ssn:5-14,238-241";

/// `load` with these arguments, and with patience enough for a busy machine.
Command load(const Command& arguments);

/// Expects the command to pass.
Json result_of(const Command& command);

/// Expects exit status 2, and returns the message.
std::string refusal_of(const Command& command);

/// Also expects good checksums in every frame, and no remark from tshark's expert.
Fields dissect(const std::string& capture, const Values& fields, const Command& options = {});

inline std::set<std::string> distinct(const Values& values) { return {values.begin(), values.end()}; }

}  // namespace tcaptain::test
