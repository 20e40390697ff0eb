#include "report/compare/likeness.hpp"

#include <fmt/format.h>

#include <set>

#include "codec/text/values.hpp"
#include "report/compare/noise.hpp"
#include "report/phrases.hpp"

namespace tcaptain::report::comparison {
namespace {

using namespace phrases;

// Chance should hardly ever make two runs of one plan look unlike.
constexpr double errors_for_a_difference = 4;

const char* kind_of(const SavedResult& run) {
    if (run.json.at("command") == "capacity") return "a search for capacity";
    if (run.json.at("command") == "load" || (run.json.at("command") == "soak" && run.json.at("mode") == "steady"))
        return "a load";
    throw InputError(fmt::format("{} is a result of {}; compare takes those of load, soak --steady and capacity",
                                 run.path, words(run.json.at("command"))));
}

// Empty when it was not given. The first release stored only the command line.
std::string option_of(const Json& result, const std::string& name) {
    if (result.contains("options")) return text::lower(text::trim(result.at("options").value(name.substr(2), "")));
    const std::vector<std::string> line = result.at("command_line");
    std::string value;
    for (size_t i = 0; i < line.size(); ++i) {
        if (line[i] == name && i + 1 < line.size()) value = line[i + 1];
        if (line[i].starts_with(name + "=")) value = line[i].substr(name.size() + 1);
    }
    return text::lower(text::trim(value));
}

bool is_paced(const Json& result) { return option_of(result, "--rate") != "max"; }

bool mean_the_same(const std::string& one, const std::string& other) {
    const auto agree = [&](const auto& parse) {
        try {
            return parse(one) == parse(other);
        } catch (const InputError&) {
            return false;
        }
    };
    return one == other || agree(text::parse_duration) || agree(text::parse_quantity);
}

void check_options(Likeness& likeness, const Json& before, const Json& after) {
    constexpr std::pair<const char*, const char*> shaping[] = {
        {"--arrivals", "constant"}, {"--timeout", "5s"}, {"--window", "2048"}, {"--trial", "10s"}};
    for (const auto& [name, usual] : shaping) {
        std::string values[] = {option_of(before, name), option_of(after, name)};
        std::ranges::replace(values, std::string(), std::string(usual));
        if (mean_the_same(values[0], values[1])) continue;
        likeness.differences.push_back(
            text::printable(fmt::format("{} was {} in the old run and {} in the new", name, values[0], values[1])));
    }
}

void check_soundness(Likeness& likeness, const Json& result, const char* which) {
    const auto add = [&](std::vector<std::string>& to, const std::string& text) {
        to.push_back(fmt::format("the {} run {}", which, text));
    };
    if (result.at("finished") == false) add(likeness.differences, "did not finish");
    if (result.at("dialogues").at("started") == 0) add(likeness.differences, "started no dialogue");
    if (result.at("generator_limited") == true) {
        add(likeness.differences, "was limited by tcaptain, not by the peer");
    } else if (const Json& doubts = member(result, "doubts"); !doubts.empty()) {
        add(likeness.differences, "is not valid: " + words(doubts.at(0)));
    }
    if (const Json& reason = member(result, "inconclusive"); !reason.is_null())
        add(likeness.differences, "was inconclusive: " + words(reason));
    if (result.at("stopped") == true) add(likeness.notes, "was stopped before its planned end");
    for (const Json& warning : member(result, "warnings")) add(likeness.notes, "has a warning: " + words(warning));
}

bool shares_differ(noise::Share one, noise::Share other, double by) {
    if (one.value() > other.value()) std::swap(one, other);
    return other.value() > one.value() * (1 + by) && noise::share_is_higher(one, other, errors_for_a_difference);
}

// Another outcome is another path through the scenario, with its own costs.
void check_outcomes(Likeness& likeness, const Counterparts& scenario) {
    if (!scenario.before->contains("outcomes")) return;
    for (const auto& entry : member(*scenario.after, "outcomes").items()) {
        const auto share_in = [&](const Json& one) {
            return noise::Share{one.at("outcomes").value(entry.key(), 0.0), one.at("dialogues").at("completed")};
        };
        const noise::Share before = share_in(*scenario.before);
        const noise::Share after = share_in(*scenario.after);
        if (!shares_differ(before, after, 0.1)) continue;
        likeness.differences.push_back(fmt::format("{} had the outcome {} in {} of the old run and {} of the new",
                                                   words(scenario.after->at("name")), words(entry.key()),
                                                   percent(before.value()), percent(after.value())));
    }
}

void check_mix(Likeness& likeness, const Json& before, const Json& after) {
    const auto scenarios = counterparts(before.at("scenarios"), after.at("scenarios"));
    const bool same_scenarios = std::ranges::all_of(scenarios, &Counterparts::both);
    if (!same_scenarios) {
        likeness.same_offer = false;
        likeness.differences.push_back(
            fmt::format("the old run played {} and the new {}", scenario_names(before), scenario_names(after)));
    }
    for (const Counterparts& scenario : scenarios) {
        if (!scenario.both()) continue;
        const std::string name = words(scenario.after->at("name"));
        const noise::Share old_share{scenario.before->at("dialogues").at("started"),
                                     before.at("dialogues").at("started")};
        const noise::Share new_share{scenario.after->at("dialogues").at("started"),
                                     after.at("dialogues").at("started")};
        if (same_scenarios && shares_differ(old_share, new_share, 0.05)) {
            likeness.same_offer = false;
            likeness.differences.push_back(fmt::format("{} was {} of the old mix and {} of the new", name,
                                                       percent(old_share.value()), percent(new_share.value())));
        }
        check_outcomes(likeness, scenario);
        for (const Counterparts& step : counterparts(scenario.before->at("steps"), scenario.after->at("steps"))) {
            constexpr int seen_by_chance = 20;  // A rare branch may be missing from one run.
            if (step.both() || step.either().at("latency_us").at("count") < seen_by_chance) continue;
            likeness.differences.push_back(fmt::format("only the {} run has the step {} of {}",
                                                       step.before != nullptr ? "old" : "new",
                                                       words(step.either().at("name")), name));
        }
    }
}

void check_offer(Likeness& likeness, const Json& before, const Json& after) {
    const auto offer_of = [](const Json& result) {
        return noise::Share{result.at("dialogues").at("offered"), result.at("offered_for_s")};
    };
    const noise::Share old_offer = offer_of(before);
    const noise::Share new_offer = offer_of(after);
    if (old_offer.value() == 0 || new_offer.value() == 0) return;
    const bool is_random = option_of(before, "--arrivals") == "poisson" || option_of(after, "--arrivals") == "poisson";
    const double by_one = 1 / old_offer.part + 1 / new_offer.part;
    const double allowed = 0.03 + errors_for_a_difference * (is_random ? std::sqrt(by_one) : by_one);
    const bool rates_differ = std::abs(std::log(new_offer.value() / old_offer.value())) > allowed;
    if (is_paced(before) != is_paced(after)) {
        likeness.same_offer = false;
        likeness.differences.push_back(fmt::format("only the {} run had --rate max", is_paced(after) ? "old" : "new"));
    } else if (is_paced(before) && rates_differ) {
        likeness.same_offer = false;
        likeness.differences.push_back(fmt::format("the old run offered {} dialogues a second and the new {}",
                                                   rate(old_offer.value()), rate(new_offer.value())));
    } else if (const std::string one = option_of(before, "--rate"), other = option_of(after, "--rate");
               (one + other).find("..") != std::string::npos || (one + other).find(',') != std::string::npos) {
        if (one != other) likeness.differences.emplace_back("the runs had different ramps or steps of --rate");
    }
    if (std::max(old_offer.whole, new_offer.whole) > 2 * std::min(old_offer.whole, new_offer.whole)) {
        likeness.notes.push_back(fmt::format("the old run offered its load for {} and the new for {}",
                                             seconds(old_offer.whole), seconds(new_offer.whole)));
    }
}

void check_searches(Likeness& likeness, const Json& before, const Json& after) {
    const auto rules_of = [](const Json& result) {
        std::set<std::string> rules;
        for (const Json& trial : result.at("trials")) {
            for (const Json& one : trial.at("requirements")) rules.insert(words(one.at("requirement")));
        }
        return fmt::format("{}", fmt::join(rules, ", "));
    };
    if (rules_of(before) != rules_of(after)) {
        likeness.differences.push_back(
            fmt::format("the old search required {} and the new {}", rules_of(before), rules_of(after)));
    }
    for (const auto& [result, which] : {std::pair(&before, "old"), {&after, "new"}}) {
        if (result->at("limit") == "max_rate")
            likeness.notes.push_back(fmt::format("the {} search reached --max-rate, so its peer can do more", which));
        if (result->at("confirmed") == false && !result->at("best_trial").is_null())
            likeness.differences.push_back(fmt::format("the {} capacity was not confirmed", which));
    }
}

}  // namespace

std::vector<Counterparts> counterparts(const Json& old_list, const Json& new_list) {
    std::vector<Counterparts> pairs;
    for (const Json& item : old_list) pairs.push_back({&item});
    std::vector<const Json*> unpaired;
    for (const Json& item : new_list) unpaired.push_back(&item);
    for (const bool by_number : {true, false}) {
        for (Counterparts& pair : pairs) {
            if (pair.after != nullptr) continue;
            const auto found = std::ranges::find_if(unpaired, [&](const Json* item) {
                return item->at("name") == pair.before->at("name") &&
                       (!by_number || member(*item, "step") == member(*pair.before, "step"));
            });
            if (found == unpaired.end()) continue;
            pair.after = *found;
            unpaired.erase(found);
        }
    }
    for (const Json* item : unpaired) pairs.push_back({nullptr, item});
    return pairs;
}

Likeness likeness_of(const SavedResult& old_run, const SavedResult& new_run) {
    const std::string_view old_kind = kind_of(old_run);
    if (old_kind != kind_of(new_run)) {
        throw InputError(fmt::format("the runs are not comparable: {} is {} and {} is {}", old_run.path, old_kind,
                                     new_run.path, kind_of(new_run)));
    }
    const Json& before = old_run.json;
    const Json& after = new_run.json;
    Likeness likeness;
    if (before.contains("trials")) {
        check_searches(likeness, before, after);
    } else {
        check_offer(likeness, before, after);
    }
    check_mix(likeness, before, after);
    check_options(likeness, before, after);
    if (before.at("built_in_peer") != after.at("built_in_peer")) {
        likeness.differences.push_back(fmt::format("only the {} run was against tcaptain's built-in peer",
                                                   before.at("built_in_peer") == true ? "old" : "new"));
    }
    check_soundness(likeness, before, "old");
    check_soundness(likeness, after, "new");
    if (before == after) likeness.notes.emplace_back("both files hold the same run");
    if (after.at("started_at_unix") < before.at("started_at_unix"))
        likeness.notes.emplace_back("the new run began before the old one");
    return likeness;
}

}  // namespace tcaptain::report::comparison
