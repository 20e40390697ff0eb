#include "report/merge.hpp"

#include <fmt/format.h>

#include <map>
#include <set>

#include "codec/text/values.hpp"
#include "report/evidence.hpp"

namespace tcaptain::report {
namespace {

using Results = std::vector<SavedResult>;
/// The same thing in several results.
using Group = std::vector<const Json*>;

constexpr double enough_overlap = 0.9;

double number(const Json& json, const char* key) { return json.at(key).get<double>(); }
u64 count_at(const Json& json, const char* key) { return json.at(key).get<u64>(); }
std::string words_at(const Json& json, const char* key) { return json.at(key).get<std::string>(); }

bool any_has(const Group& group, const char* key, bool value) {
    return std::ranges::any_of(group, [&](const Json* one) { return one->at(key) == value; });
}

engine::Outcomes outcomes_of(const Json& json) {
    return {count_at(json, "unsent"), count_at(json, "started"), count_at(json, "completed"), count_at(json, "failed"),
            count_at(json, "timed_out")};
}

engine::Outcomes sum_dialogues(const Group& group) {
    engine::Outcomes sum;
    for (const Json* one : group) sum += outcomes_of(one->at("dialogues"));
    return sum;
}

engine::Histogram sum_histograms(const Group& group, const char* key) {
    engine::Histogram sum;
    for (const Json* one : group) sum.add(histogram_of(one->at(key)));
    return sum;
}

// Results of an earlier release do not tell completed from failed.
void add_latencies_by_ending(Json& merged, const Group& group) {
    for (const char* key : {"completed_latency_us", "failed_latency_us"}) {
        if (std::ranges::all_of(group, [&](const Json* one) { return one->contains(key); }))
            merged[key] = to_json(sum_histograms(group, key));
    }
}

Json sum_counts(const Group& group, const char* key) {
    Json sums = Json::object();
    for (const Json* one : group) {
        if (!one->contains(key)) continue;
        for (const auto& [name, value] : one->at(key).items()) sums[name] = sums.value(name, u64{0}) + value.get<u64>();
    }
    return sums;
}

// The items of each owner's list that agree in `keys`. Items that agree within one list, as when a mix has a scenario
// twice, stay apart.
std::vector<Group> group_items(const Group& owners, const char* list, std::initializer_list<const char*> keys) {
    std::vector<Group> groups;
    std::map<std::pair<std::string, size_t>, size_t> positions;
    for (const Json* owner : owners) {
        std::map<std::string, size_t> occurrences;
        for (const Json& item : owner->at(list)) {
            std::string identity;
            for (const char* key : keys) identity += item.value(key, Json()).dump();
            const auto [entry, is_new] = positions.try_emplace({identity, occurrences[identity]++}, groups.size());
            if (is_new) groups.emplace_back();
            groups[entry->second].push_back(&item);
        }
    }
    return groups;
}

// A result without the key is of a release in which nearly every journey had one leg.
u64 sum_transactions(const Group& group) {
    u64 sum = 0;
    for (const Json* one : group) sum += one->value("transactions", count_at(one->at("dialogues"), "started"));
    return sum;
}

Json merge_timelines(const Group& all, double first_start);

bool all_have(const Group& group, const char* key) {
    return std::ranges::all_of(group, [&](const Json* one) { return one->contains(key); });
}

// They serve only to show how much a step varies, so they are joined by their place and not by the clock.
Json merge_step_intervals(const Group& step) {
    Json merged = Json::array();
    for (const Json* one : step) {
        const Json& intervals = one->at("intervals");
        for (size_t i = 0; i < intervals.size(); ++i) {
            if (i == merged.size()) {
                merged.push_back(intervals[i]);
                continue;
            }
            merged[i]["count"] = count_at(merged[i], "count") + count_at(intervals[i], "count");
            for (const char* key : {"end_s", "length_s", "p50_us", "p90_us", "p99_us"})
                merged[i][key] = std::max(merged[i].at(key), intervals[i].at(key));
        }
    }
    return merged;
}

Json merge_scenario_timelines(const Group& all, const Group& scenario, double first_start) {
    Json parts = Json::array();
    for (const Json* run : all) {
        for (const Json& one : run->at("scenarios")) {
            if (std::ranges::count(scenario, &one) != 0)
                parts.push_back({{"started_at_unix", run->at("started_at_unix")}, {"timeline", one.at("timeline")}});
        }
    }
    Group group;
    for (const Json& part : parts) group.push_back(&part);
    return merge_timelines(group, first_start);
}

// A tag on which the runs differ, such as the host, lists their values.
Json merge_tags(const Group& all) {
    Json tags = Json::object();
    std::set<std::pair<std::string, std::string>> seen;
    for (const Json* one : all) {
        const Json own = one->value("tags", Json::object());
        for (const auto& [name, value] : own.items()) {
            if (!seen.emplace(name, value).second) continue;
            tags[name] = (tags.contains(name) ? tags[name].get<std::string>() + ", " : "") + value.get<std::string>();
        }
    }
    return tags;
}

Json merge_scenarios(const Group& all, double first_start) {
    Json scenarios = Json::array();
    for (const Group& scenario : group_items(all, "scenarios", {"name"})) {
        std::vector<Group> groups = group_items(scenario, "steps", {"step", "name"});
        std::ranges::stable_sort(groups, {}, [](const Group& step) { return count_at(*step[0], "step"); });
        Json steps = Json::array();
        for (const Group& step : groups) {
            steps.push_back({{"step", step[0]->at("step")},
                             {"name", step[0]->at("name")},
                             {"latency_us", to_json(sum_histograms(step, "latency_us"))}});
            if (all_have(step, "intervals")) steps.back()["intervals"] = merge_step_intervals(step);
        }
        scenarios.push_back({{"name", scenario[0]->at("name")},
                             {"dialogues", to_json(sum_dialogues(scenario))},
                             {"transactions", sum_transactions(scenario)},
                             {"outcomes", sum_counts(scenario, "outcomes")},
                             {"errors", sum_counts(scenario, "errors")},
                             {"tolerated", sum_counts(scenario, "tolerated")},
                             {"latency_us", to_json(sum_histograms(scenario, "latency_us"))},
                             {"steps", std::move(steps)}});
        add_latencies_by_ending(scenarios.back(), scenario);
        if (all_have(scenario, "failed_at")) scenarios.back()["failed_at"] = sum_counts(scenario, "failed_at");
        if (all_have(scenario, "timeline"))
            scenarios.back()["timeline"] = merge_scenario_timelines(all, scenario, first_start);
    }
    return scenarios;
}

Json merge_failure_samples(const Group& all) {
    Json samples = Json::array();
    for (const Group& failure : group_items(all, "failure_samples", {"cause", "scenario"})) {
        u64 total = 0;
        for (const Json* one : failure) total += count_at(*one, "count");
        samples.push_back(*failure[0]);
        samples.back()["count"] = total;
    }
    return samples;
}

// Long runs have longer intervals. The median is taken, since the last interval is short and a stall stretches others.
double coarsest_interval(const Group& all) {
    double coarsest = 1;
    for (const Json* one : all) {
        std::vector<double> lengths;
        for (const Json& point : one->at("timeline")) lengths.push_back(number(point, "length_s"));
        std::ranges::sort(lengths);
        if (!lengths.empty()) coarsest = std::max(coarsest, std::round(lengths[lengths.size() / 2]));
    }
    return coarsest;
}

// A part that started later is shifted by whole intervals. With a finer shift, one interval could get two of its points
// and the next none.
Json merge_timelines(const Group& all, double first_start) {
    static constexpr std::array percentiles{"p50_us", "p90_us", "p99_us", "max_us"};
    struct Interval {
        double end = 0;
        double length = 0;
        engine::Outcomes outcomes;
        u64 open = 0;
        std::array<std::optional<double>, percentiles.size()> worst;
    };
    const double width = coarsest_interval(all);
    std::map<i64, Interval> intervals;
    for (const Json* one : all) {
        const double shift = std::round((number(*one, "started_at_unix") - first_start) / width) * width;
        std::map<i64, Interval> of_this_run;  // Only their lengths and open dialogues
        for (const Json& point : one->at("timeline")) {
            const double end = shift + number(point, "end_s");
            const auto index = static_cast<i64>((end - number(point, "length_s") / 2) / width);
            Interval& interval = intervals[index];
            interval.end = std::max(interval.end, end);
            interval.outcomes += outcomes_of(point);
            for (size_t i = 0; i < percentiles.size(); ++i) {
                if (!point.at(percentiles[i]).is_null())
                    interval.worst[i] = std::max(interval.worst[i].value_or(0), number(point, percentiles[i]));
            }
            Interval& own = of_this_run[index];
            own.length += number(point, "length_s");
            own.open = std::max(own.open, count_at(point, "open"));
        }
        for (const auto& [index, own] : of_this_run) {
            intervals[index].length = std::max(intervals[index].length, own.length);
            intervals[index].open += own.open;
        }
    }
    Json timeline = Json::array();
    for (const auto& [index, interval] : intervals) {
        Json point{{"end_s", interval.end}, {"length_s", interval.length}};
        point.update(to_json(interval.outcomes));
        point["open"] = interval.open;
        for (size_t i = 0; i < percentiles.size(); ++i)
            point[percentiles[i]] = interval.worst[i] ? Json(*interval.worst[i]) : Json();
        timeline.push_back(std::move(point));
    }
    return timeline;
}

// The runs behind a result: itself, or those that it was merged from.
Json runs_of(const SavedResult& result) {
    const Json& json = result.json;
    if (json.contains("merged_from") && !json.at("merged_from").empty()) return json.at("merged_from");
    const bool is_load = json.at("command") == "load";
    const double offered_for = number(json, is_load ? "offered_for_s" : "elapsed_s");
    const double rate = is_load ? number(json, "completed_per_second") : 0;
    Json run{{"file", result.path}};
    for (const char* key : {"part", "finished", "seed", "started_at_unix", "elapsed_s"}) run[key] = json.at(key);
    run["offered_for_s"] = offered_for;
    run["rate_over_s"] = rate > 0 ? number(json.at("dialogues"), "completed") / rate : offered_for;
    return Json::array({run});
}

// A copy of a file is known by its content.
Json distinct_runs(const Results& results) {
    Json runs = Json::array();
    std::map<std::string, const SavedResult*> holders;
    for (const SavedResult& result : results) {
        for (const Json& run : runs_of(result)) {
            const Json identity{run.at("part"), run.at("seed"), run.at("started_at_unix"), run.at("elapsed_s")};
            const auto [holder, is_new] = holders.try_emplace(identity.dump(), &result);
            if (!is_new) {
                throw InputError(fmt::format("{} and {} hold the same run, which would be counted twice",
                                             holder->second->path, result.path));
            }
            runs.push_back(run);
        }
    }
    return runs;
}

/// For how long at least one of the runs was going on, when each lasts for its `length_key` from its start.
double time_covered(const Json& runs, const char* length_key, double first_start) {
    std::multimap<double, double> lengths;
    for (const Json& run : runs) lengths.emplace(number(run, "started_at_unix") - first_start, number(run, length_key));
    double covered = 0;
    double reached = 0;
    for (const auto& [start, length] : lengths) {
        covered += std::max(0.0, start + length - std::max(start, reached));
        reached = std::max(reached, start + length);
    }
    return covered;
}

void warn_of_parts(const Json& runs, Json& warnings) {
    constexpr size_t most_listed = 16;
    std::map<u64, std::map<u64, size_t>> times_seen;  // By the number of parts, then by the part
    for (const Json& run : runs) {
        ++times_seen[count_at(run.at("part"), "of")][count_at(run.at("part"), "index")];
        if (run.at("finished") == false)
            warnings.push_back(words_at(run, "file") + " is of an unfinished run, and has only its figures so far");
    }
    if (times_seen.size() > 1) warnings.push_back("the results are of runs with different numbers of parts");
    for (const auto& [of, parts] : times_seen) {
        if (of == 1) continue;
        for (const auto& [index, times] : parts) {
            if (times > 1) warnings.push_back(fmt::format("part {} of {} is here {} times", index, of, times));
        }
        std::vector<u64> missing;
        for (u64 index = 1; index <= of && missing.size() < most_listed; ++index) {
            if (!parts.contains(index)) missing.push_back(index);
        }
        if (missing.empty()) continue;
        warnings.push_back(fmt::format("of {} parts, these are missing: {}{}", of, fmt::join(missing, ", "),
                                       of - parts.size() > missing.size() ? " and more" : ""));
    }
}

void add_rate(Json& merged, const Group& all) {
    const Json runs = merged.at("merged_from");
    const double first_start = number(merged, "started_at_unix");
    const double offered_for = time_covered(runs, "offered_for_s", first_start);
    const double span = time_covered(runs, "rate_over_s", first_start);
    merged["offered_for_s"] = offered_for;
    merged["completed_per_second"] = span > 0 ? number(merged.at("dialogues"), "completed") / span : 0;
    merged["generator_limited"] = any_has(all, "generator_limited", true);
    merged["limited_by"] = nullptr;
    for (const Json* one : all) {
        if (one->at("generator_limited") == merged.at("generator_limited") && !one->at("limited_by").is_null())
            merged["limited_by"] = one->at("limited_by");
    }
    double longest = 0;
    for (const Json& run : runs) longest = std::max(longest, number(run, "offered_for_s"));
    if (longest >= enough_overlap * offered_for) return;
    merged["warnings"].push_back(fmt::format(
        "the runs did not all offer their load at the same time, so the rate is over the {} in which any did, and is "
        "not the sum of theirs; --start-at aligns them",
        text::format_duration(from_seconds(std::min(offered_for, 9e9)))));
}

std::vector<loadgen::Requirement> own_requirements(const Results& results) {
    std::vector<loadgen::Requirement> requirements;
    std::set<std::string> seen;
    for (const SavedResult& result : results) {
        const text::Place file{std::make_shared<const std::string>(result.path)};
        for (const Json& verdict : result.json.value("requirements", Json::array())) {
            const std::string rule = words_at(verdict, "requirement");
            if (!seen.insert(rule).second) continue;
            requirements.push_back(file.blame([&] { return loadgen::parse_requirement(rule); }));
            requirements.back().is_default = verdict.contains("excused");
        }
    }
    return requirements;
}

void judge_again(Json& result, const std::vector<loadgen::Requirement>& requirements) {
    check_names(requirements, result);
    result["passed"] = true;
    result.erase("stopped_by");
    add_verdicts(result, requirements, evidence_of(result));
}

void add_served_rate(Json& merged, const Group& all) {
    double sum = 0;
    for (const Json* one : all) sum += one->value("served_per_second", 0.0);
    merged["served_per_second"] = sum;
}

void check_mergeable(const Results& results) {
    const std::string command = text::printable(words_at(results[0].json, "command"));
    for (const SavedResult& result : results) {
        if (result.json.at("command") == results[0].json.at("command")) continue;
        throw InputError(fmt::format("{} is a result of {} and {} of {}; only those of one command can be merged",
                                     results[0].path, command, result.path,
                                     text::printable(words_at(result.json, "command"))));
    }
    if (command == "load" || command == "serve") return;
    const char* reason = command == "capacity" ? "each search tried its own rates at its own times"
                         : command == "soak"   ? "each saw only its own share of the peer's IDs, at its own times"
                                               : "they hold no histograms";
    throw InputError(fmt::format("results of {} cannot be merged: {}. Report them one at a time", command, reason));
}

Json merge(const Group& all, const Json& runs) {
    const Json& first = **std::ranges::min_element(all, {}, [](const Json* one) { return one->at("started_at_unix"); });
    const double first_start = number(first, "started_at_unix");
    double elapsed = 0;
    Json links = Json::array();
    for (const Json* one : all) {
        elapsed = std::max(elapsed, number(*one, "started_at_unix") - first_start + number(*one, "elapsed_s"));
        links.insert(links.end(), one->at("links").begin(), one->at("links").end());
    }
    return {{"format", 1},
            {"command", first.at("command")},
            {"passed", true},
            {"finished", !any_has(all, "finished", false)},
            {"stopped", any_has(all, "stopped", true)},
            {"version", first.at("version")},
            {"title", first.value("title", Json())},
            {"tags", merge_tags(all)},
            {"command_line", first.at("command_line")},
            {"started_at", first.at("started_at")},
            {"started_at_unix", first_start},
            {"elapsed_s", elapsed},
            {"seed", first.at("seed")},
            {"part", {{"index", 1}, {"of", 1}}},
            {"built_in_peer", any_has(all, "built_in_peer", true)},
            {"dialogues", to_json(sum_dialogues(all))},
            {"latency_us", to_json(sum_histograms(all, "latency_us"))},
            {"queue_us", to_json(sum_histograms(all, "queue_us"))},
            {"failures", sum_counts(all, "failures")},
            {"failure_samples", merge_failure_samples(all)},
            {"scenarios", merge_scenarios(all, first_start)},
            {"links", std::move(links)},
            {"counters", sum_counts(all, "counters")},
            {"timeline", merge_timelines(all, first_start)},
            {"merged_from", runs},
            {"warnings", Json::array()}};
}

}  // namespace

Json merge_results(const Results& results, std::vector<loadgen::Requirement> requirements) {
    const Json& first = results.at(0).json;
    const bool is_load = first.at("command") == "load";
    if (first.at("command") == "compare")
        throw InputError(results[0].path + " is a comparison; run compare again for another of its outputs");
    if (results.size() > 1) check_mergeable(results);
    if (!is_load && first.at("command") != "serve" && !requirements.empty())
        throw InputError("--require: only results of load and serve can be judged again");
    if (results.size() == 1) {
        Json result = first;
        if (!requirements.empty()) judge_again(result, requirements);
        Json warnings = Json::array();
        if (is_load && !result.contains("merged_from")) warn_of_parts(runs_of(results[0]), warnings);
        for (const Json& warning : warnings) {
            Json& known = result["warnings"];
            if (std::find(known.begin(), known.end(), warning) == known.end()) known.push_back(warning);
        }
        return result;
    }
    const Json runs = distinct_runs(results);
    Group all;
    for (const SavedResult& result : results) all.push_back(&result.json);
    Json merged = merge(all, runs);
    if (first.contains("options")) merged["options"] = first.at("options");
    add_totals_of_scenarios(merged);
    add_latencies_by_ending(merged, all);
    for (const std::string& warning : id_warnings(merged)) merged["warnings"].push_back(warning);
    warn_of_parts(runs, merged["warnings"]);
    for (const Json* one : all) add_doubts(merged, doubts_of(*one));
    if (is_load) add_rate(merged, all);
    if (!is_load) add_served_rate(merged, all);
    if (!requirements.empty()) {
        judge_again(merged, requirements);
    } else if (requirements = own_requirements(results); is_load || !requirements.empty()) {
        add_verdicts(merged, requirements, evidence_of(merged));
    }
    return merged;
}

}  // namespace tcaptain::report
