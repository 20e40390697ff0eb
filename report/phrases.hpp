// The values of a result as people read them, in the same words in the summary, the page and JUnit.
#pragma once

#include <nlohmann/json_fwd.hpp>
#include <string>

namespace tcaptain::report::phrases {

using Json = nlohmann::ordered_json;

/// Null when there is no such key.
const Json& member(const Json& object, const char* key);

// Each gives "-" for null.
std::string count(const Json& number);
std::string seconds(const Json& number, double scale = 1);
std::string microseconds(const Json& number);
/// Without control characters.
std::string words(const Json& text);

/// More scenarios than this are not listed one by one in a title or a summary.
constexpr size_t few_scenarios = 10;

/// "sri-sm, camel-call", "173 scenarios", or the suite.
std::string scenario_names(const Json& result);
/// "3 dialogues failed, and none may"
std::string unmet(const Json& requirements);
/// "passed", or what was missed.
std::string outcome_of(const Json& trial);
/// What ended the fill.
std::string limit_of(const Json& cycle);
/// Whether that was the peer's own ceiling.
bool found_ceiling(const Json& cycle);

/// "12 busy, 3 no-answer", from a map of counts that may be null. Those that are 0 are left out.
std::string counts_in_words(const Json& counts);

}  // namespace tcaptain::report::phrases
