// The values of a result as people read them, in the same words in the summary, the page and JUnit.
#pragma once

#include <nlohmann/json_fwd.hpp>
#include <string>
#include <vector>

namespace tcaptain::report::phrases {

using Json = nlohmann::ordered_json;

/// Null when there is no such key.
const Json& member(const Json& object, const char* key);

// Each gives "-" for null.
std::string count(const Json& number);
std::string seconds(const Json& number, double scale = 1);
std::string microseconds(const Json& number);
/// A count, or three digits of a rate below 100.
std::string rate(const Json& number);
/// "12.5%", of a share from 0 to 1. It has as many digits as keep it from reading as all or none when it is not.
std::string percent(const Json& share);
/// "2030-01-31 14:30:00 UTC", of a time in ISO 8601.
std::string date(const Json& text);
/// Without control characters.
std::string words(const Json& text);

/// More scenarios than this are not listed one by one in a title or a summary.
constexpr size_t few_scenarios = 10;

/// "build=4.2, site=lab"
std::string tags_in_words(const Json& result);
/// The title and the tags, a line each, and an empty line; or nothing.
std::string heading_lines(const Json& result);
/// Quoted for a shell.
std::string command_line_of(const Json& result);
/// Its `failure_samples`, the commonest first.
std::vector<Json> failures_by_count(const Json& result);
/// Of the dialogues that were offered, or null.
Json share_completed(const Json& dialogues);

/// "sri-sm, camel-call", "173 scenarios", or the suite.
std::string scenario_names(const Json& result);
/// "3 dialogues failed, and none may"
std::string unmet(const Json& requirements);
/// "passed", or what was missed.
std::string outcome_of(const Json& trial);
/// What ended the fill.
std::string limit_of(const Json& cycle);
/// "; the peer stalled once", and whatever else held up the fill; or nothing.
std::string troubles_of(const Json& cycle);
/// Whether that was the peer's own ceiling.
bool found_ceiling(const Json& cycle);
/// The cycle with the highest ceiling of the peer's, or else the first. There is at least one.
const Json& telling_cycle(const Json& cycles);

/// "12 busy, 3 no-answer", from a map of counts that may be null. Those that are 0 are left out.
std::string counts_in_words(const Json& counts);

}  // namespace tcaptain::report::phrases
