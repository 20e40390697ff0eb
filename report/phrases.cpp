#include "report/phrases.hpp"

#include <fmt/core.h>

#include <nlohmann/json.hpp>

#include "codec/text/values.hpp"
#include "dataplane/time.hpp"
#include "report/checks.hpp"

namespace tcaptain::report::phrases {

const Json& member(const Json& object, const char* key) {
    static const Json absent;
    const auto found = object.find(key);
    return found == object.end() ? absent : *found;
}

// The numbers of a result that was read from a file may be out of any range.
std::string count(const Json& number) {
    if (number.is_null()) return "-";
    return text::format_count(static_cast<u64>(std::llround(std::clamp(number.get<double>(), 0.0, 9e18))));
}

std::string seconds(const Json& number, double scale) {
    if (number.is_null()) return "-";
    return text::format_duration(from_seconds(std::clamp(number.get<double>() * scale, 0.0, 9e9)));
}

std::string microseconds(const Json& number) { return seconds(number, 1e-6); }

std::string words(const Json& text) {
    return text.is_null() ? "-" : text::printable(text.get_ref<const std::string&>());
}

std::string scenario_names(const Json& result) {
    if (result.contains("cases")) return words(result.at("suite"));
    if (result.at("scenarios").size() > few_scenarios) return count(result.at("scenarios").size()) + " scenarios";
    std::string names;
    for (const Json& scenario : result.at("scenarios"))
        names += (names.empty() ? "" : ", ") + words(scenario.at("name"));
    return names;
}

std::string unmet(const Json& requirements) { return checks::misses(requirements); }

std::string outcome_of(const Json& trial) {
    std::string outcome = trial.at("passed") == true ? "passed" : unmet(trial.at("requirements"));
    if (trial.at("generator_limited") == true) outcome += "; tcaptain was the limit";
    return outcome;
}

std::string limit_of(const Json& cycle) {
    const Json& limit = cycle.at("limit");
    if (limit == "max_open") return "our own --max-open";
    if (limit == "own_ids") return "our own transaction IDs";
    if (limit == "peer_lets_go") return "the peer ending held dialogues; try --keep-alive";
    if (limit == "silence") return "silence";
    return words(cycle.at("shown_by").is_null() ? limit : cycle.at("shown_by"));
}

bool found_ceiling(const Json& cycle) { return cycle.at("limit") == "refusal" || cycle.at("limit") == "silence"; }

std::string counts_in_words(const Json& counts) {
    std::string text;
    for (const auto& [label, value] : counts.items()) {
        if (value != 0) text += fmt::format("{}{} {}", text.empty() ? "" : ", ", count(value), words(label));
    }
    return text;
}

}  // namespace tcaptain::report::phrases
