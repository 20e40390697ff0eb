#include "report/evidence.hpp"

#include <nlohmann/json.hpp>

#include "loadgen/scope.hpp"
#include "report/phrases.hpp"
#include "report/saved_result.hpp"
#include "scenarios/library.hpp"

namespace tcaptain::report {
namespace {

using loadgen::Evidence;

engine::Outcomes dialogues_of(const Json& owner) {
    const Json& dialogues = owner.at("dialogues");
    return {dialogues.at("unsent"), dialogues.at("started"), dialogues.at("completed"), dialogues.at("failed"),
            dialogues.at("timed_out")};
}

loadgen::NamedCounts named_counts(const Json& owner, const char* key) {
    loadgen::NamedCounts counts;
    for (const auto& [label, value] : phrases::member(owner, key).items()) counts[label] = value.get<u64>();
    return counts;
}

// Scenarios of one name share every scope, so the first may stand for them all.
void add_failures(const Json& result, Evidence& evidence) {
    constexpr std::string_view error_prefix = "return_error:";
    for (const Json& sample : result.at("failure_samples")) {
        const auto scenario =
            std::ranges::find(evidence.scenarios, sample.value("scenario", ""), &Evidence::OfScenario::name);
        if (scenario == evidence.scenarios.end()) continue;
        const auto& cause = sample.at("cause").get_ref<const std::string&>();
        const auto dialogues = sample.at("count").get<u64>();
        if (cause.starts_with("emulated_")) scenario->emulated_failures += dialogues;
        if (!cause.starts_with(error_prefix)) continue;
        const std::string error = cause.substr(error_prefix.size());
        scenario->failing_errors[error] += dialogues;
        if (!phrases::member(result, "errors").contains(error)) scenario->errors[error] += dialogues;
    }
}

// A result does not say which dictionaries its scenarios had. Of names that differ only in their case, a suggestion
// takes the first, so those of ITU come before ANSI's.
std::vector<dictionary::Operation> built_in_errors() {
    std::vector<dictionary::Operation> errors;
    for (const std::string& name : scenarios::dictionary_names()) {
        const dictionary::Dictionary& one = *scenarios::built_in_dictionary(name);
        errors.insert(one.is_ansi ? errors.end() : errors.begin(), one.errors.begin(), one.errors.end());
    }
    return errors;
}

}  // namespace

Evidence evidence_of(const Json& result) {
    Evidence evidence{.dialogues = dialogues_of(result), .is_served = result.at("command") == "serve"};
    evidence.completed_per_second =
        result.value(evidence.is_served ? "served_per_second" : "completed_per_second", 0.0);
    const auto latency_of = [&](const Json& owner) {
        return &evidence.own_histograms.emplace_back(histogram_of(owner.at("latency_us")));
    };
    for (const Json& scenario : result.at("scenarios")) {
        Evidence::OfScenario own{.name = scenario.at("name"),
                                 .dialogues = dialogues_of(scenario),
                                 .latency = latency_of(scenario),
                                 .outcomes = named_counts(scenario, "outcomes"),
                                 .errors = named_counts(scenario, "errors")};
        const double share = double(own.dialogues.completed) / double(std::max<u64>(evidence.dialogues.completed, 1));
        own.completed_per_second = scenario.value("completed_per_second", share * evidence.completed_per_second);
        for (const Json& step : scenario.at("steps"))
            own.steps.push_back({step.at("step"), step.at("name"), latency_of(step)});
        evidence.scenarios.push_back(std::move(own));
    }
    add_failures(result, evidence);
    return evidence;
}

void check_names(const std::vector<loadgen::Requirement>& requirements, const Json& result) {
    loadgen::check_names(requirements, evidence_of(result), [](const auto&) { return built_in_errors(); });
}

loadgen::Doubts doubts_of(const Json& result) {
    if (result.contains("doubts")) return result.at("doubts").get<loadgen::Doubts>();
    const Json& limit = phrases::member(result, "limited_by");
    if (phrases::member(result, "generator_limited") != true || !limit.is_string()) return {};
    return {loadgen::doubt_for_limit(limit.get_ref<const std::string&>())};
}

void add_doubts(Json& result, const loadgen::Doubts& doubts) {
    loadgen::Doubts all = result.value("doubts", loadgen::Doubts());
    for (const std::string& doubt : doubts) {
        if (std::ranges::count(all, doubt) == 0) all.push_back(doubt);
    }
    result["valid"] = all.empty();
    result["doubts"] = all;
}

void add_verdicts(Json& result, const std::vector<loadgen::Requirement>& requirements, Evidence evidence) {
    evidence.doubts = doubts_of(result);
    const std::vector<loadgen::Verdict> verdicts = judge(requirements, evidence);
    result["requirements"] = to_json(verdicts);
    result["passed"] = result.at("passed") == true && all_met(verdicts);
}

}  // namespace tcaptain::report
