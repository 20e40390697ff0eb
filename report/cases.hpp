// The verdicts of a conformance run, as JSON and as text.
#pragma once

#include <nlohmann/json_fwd.hpp>

#include "conformance/conform.hpp"

namespace tcaptain::report {

/// Adds the command's keys and "passed", and takes out those of load, which say nothing here.
void add_cases(nlohmann::ordered_json& result, const std::string& suite,
               const std::vector<conformance::CaseResult>& cases);

std::string case_line(const conformance::CaseResult& result);

/// Of one of the result's cases, as indented lines; empty when it has neither.
std::string expected_and_received(const nlohmann::ordered_json& one);

/// For each case that failed or was inconclusive: where, what was expected and what came.
std::string case_details(const nlohmann::ordered_json& result);

/// "171 passed, 2 failed"
std::string case_totals(const nlohmann::ordered_json& result);

}  // namespace tcaptain::report
