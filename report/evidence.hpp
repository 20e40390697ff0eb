// A result as something to judge, and the verdicts as keys of it.
#pragma once

#include "loadgen/validity.hpp"
#include "report/result.hpp"

namespace tcaptain::report {

/// Of a result of load or serve. Throws InputError for a histogram that cannot be read.
loadgen::Evidence evidence_of(const Json& result);

/// Throws InputError at a requirement about something that the result cannot have.
void check_names(const std::vector<loadgen::Requirement>& requirements, const Json& result);

/// Also of a result from before there was such a key.
loadgen::Doubts doubts_of(const Json& result);
/// Adds them to those that it has, and sets `valid`.
void add_doubts(Json& result, const loadgen::Doubts& doubts);

/// Sets `requirements`, and clears `passed` when one is missed. The result has all its doubts by now.
void add_verdicts(Json& result, const std::vector<loadgen::Requirement>& requirements, loadgen::Evidence evidence);

}  // namespace tcaptain::report
