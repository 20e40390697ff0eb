#include "report/phrases.hpp"

#include <fmt/core.h>

#include <nlohmann/json.hpp>

#include "codec/text/utf8.hpp"
#include "codec/text/values.hpp"
#include "dataplane/time.hpp"
#include "report/checks.hpp"

namespace tcaptain::report::phrases {
namespace {

std::string shell_quoted(const std::string& word) {
    const auto is_plain = [](char character) {
        return std::isalnum(static_cast<u8>(character)) != 0 ||
               std::string_view("_-+=/.,:@%").find(character) != std::string_view::npos;
    };
    if (!word.empty() && std::ranges::all_of(word, is_plain)) return word;
    // The page cannot show control characters, so such a word is written with escapes.
    const bool showable = text::printable(text::mend_utf8(word)) == word;
    std::string quoted = showable ? "'" : "$'";
    for (const char character : word) {
        if (showable) {
            quoted += character == '\'' ? std::string(R"('\'')") : std::string(1, character);
        } else {
            quoted +=
                is_plain(character) ? std::string(1, character) : fmt::format("\\{:03o}", static_cast<u8>(character));
        }
    }
    return quoted + "'";
}

}  // namespace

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

std::string rate(const Json& number) {
    return number > 0 && number < 100 ? fmt::format("{:.3g}", number.get<double>()) : count(number);
}

std::string percent(const Json& share) {
    if (share.is_null()) return "-";
    const double value = 100 * share.get<double>();
    const double to_the_edge = std::min(std::abs(value), std::abs(100 - value));
    const double decimals = to_the_edge > 0 ? std::clamp(1 - std::floor(std::log10(to_the_edge)), 1.0, 12.0) : 1;
    std::string text = fmt::format("{:.{}f}", value, static_cast<int>(decimals));
    text.erase(text.find_last_not_of('0') + 1);
    if (text.ends_with('.')) text.pop_back();
    return text + "%";
}

std::string date(const Json& text) {
    const std::string time = words(text);
    const bool is_iso = time.size() >= 20 && time[10] == 'T' && time.ends_with('Z');
    return is_iso ? fmt::format("{} {} UTC", time.substr(0, 10), time.substr(11, 8)) : time;
}

std::string words(const Json& text) {
    return text.is_null() ? "-" : text::printable(text.get_ref<const std::string&>());
}

std::string tags_in_words(const Json& result) {
    std::string text;
    for (const auto& [name, value] : member(result, "tags").items())
        text += fmt::format("{}{}={}", text.empty() ? "" : ", ", words(name), words(value));
    return text;
}

std::string heading_lines(const Json& result) {
    std::string text = member(result, "title").is_null() ? "" : words(result.at("title")) + "\n";
    if (const std::string tags = tags_in_words(result); !tags.empty()) text += tags + "\n";
    return text.empty() ? text : text + "\n";
}

std::string command_line_of(const Json& result) {
    std::string line;
    for (const Json& word : result.at("command_line"))
        line += (line.empty() ? "" : " ") + shell_quoted(word.get<std::string>());
    return line;
}

std::vector<Json> failures_by_count(const Json& result) {
    std::vector<Json> samples = result.at("failure_samples");
    std::ranges::stable_sort(samples, std::greater(), [](const Json& one) { return one.at("count").get<double>(); });
    return samples;
}

Json share_completed(const Json& dialogues) {
    const double offered = dialogues.at("offered");
    return offered > 0 ? Json(dialogues.at("completed").get<double>() / offered) : Json();
}

std::string scenario_names(const Json& result) {
    if (result.at("command") == "compare") return scenario_names(result.at("new"));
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
    if (const Json& stall = member(trial, "stall_s"); !stall.is_null())
        outcome += "; the peer stalled for " + seconds(stall);
    const Json& reason = member(trial, "set_aside");
    if (reason == "generator_stalled") outcome += "; tcaptain was held up";
    if (reason == "passed_again") outcome += "; it passed when repeated";
    if (reason == "stopped") outcome += "; cut short";
    if (!reason.is_null()) outcome += ", so it does not count";
    return outcome;
}

std::string limit_of(const Json& cycle) {
    const Json& limit = cycle.at("limit");
    if (limit == "max_open") return "our own --max-open";
    if (limit == "own_ids") return "our own transaction IDs";
    if (limit == "peer_lets_go") return "the peer ending held dialogues; try --keep-alive";
    if (limit == "silence" || limit == "inconclusive") return words(limit);
    return words(cycle.at("shown_by").is_null() ? limit : cycle.at("shown_by"));
}

std::string troubles_of(const Json& cycle) {
    std::string text;
    if (const u64 stalls = cycle.value("stalls", u64{0}); stalls > 0)
        text += stalls == 1 ? "; the peer stalled once" : fmt::format("; the peer stalled {} times", stalls);
    if (const Json& rate = member(cycle, "slowed_to_per_second"); !rate.is_null())
        text += fmt::format("; filled at {} a second, as the peer is slower than --rate", count(rate));
    return text;
}

bool found_ceiling(const Json& cycle) { return cycle.at("limit") == "refusal" || cycle.at("limit") == "silence"; }

const Json& telling_cycle(const Json& cycles) {
    const Json* telling = &cycles.at(0);
    for (const Json& cycle : cycles) {
        if (found_ceiling(cycle) && (!found_ceiling(*telling) || cycle.at("ceiling") > telling->at("ceiling")))
            telling = &cycle;
    }
    return *telling;
}

std::string counts_in_words(const Json& counts) {
    std::string text;
    for (const auto& [label, value] : counts.items()) {
        if (value != 0) text += fmt::format("{}{} {}", text.empty() ? "" : ", ", count(value), words(label));
    }
    return text;
}

}  // namespace tcaptain::report::phrases
