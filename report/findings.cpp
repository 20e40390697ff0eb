#include "report/findings.hpp"

#include <fmt/core.h>

#include <nlohmann/json.hpp>

#include "report/cases.hpp"
#include "report/checks.hpp"
#include "report/compare/wording.hpp"
#include "report/phrases.hpp"
#include "report/summary.hpp"

namespace tcaptain::report {
namespace {

using namespace phrases;
using State = Finding::State;
using Findings = std::vector<Finding>;

State met_if(bool met) noexcept { return met ? State::met : State::missed; }

void add_requirements(Findings& findings, const Json& requirements, const std::string& where) {
    for (const Json& one : requirements)
        findings.push_back({.name = words(one.at("requirement")),
                            .actual = checks::finding(one) + where,
                            .state = met_if(one.at("met") == true),
                            .wording = checks::demand(one)});
}

const char* what_ended_search(const Json& limit) {
    if (limit == "peer") return "it failed at a higher rate";
    if (limit == "generator") return "tcaptain was the limit";
    if (limit == "max_rate") return "--max-rate was reached";
    if (limit == "no_recovery") return "the peer did not recover from overload";
    return "the search did not end";
}

void add_capacity_findings(Findings& findings, const Json& result) {
    const Json& best = result.at("best_trial");
    const bool confirmed = result.at("confirmed") == true;
    findings.push_back({"a capacity is found and confirmed",
                        best.is_null() ? "no rate met the requirements"
                                       : fmt::format("{} dialogues a second{}", count(result.at("capacity_per_second")),
                                                     confirmed ? "" : ", not confirmed"),
                        met_if(confirmed)});
    const Json& limit = result.at("limit");
    findings.push_back(
        {"the limit is the peer's", what_ended_search(limit), limit == "peer" ? State::met : State::not_judged});
    const Json& shown = best.is_null() ? result.at("first_failing_trial") : best;
    if (shown.is_null()) return;
    const Json& trial = result.at("trials").at(shown.get<size_t>());
    add_requirements(findings, trial.at("requirements"), fmt::format(" at {} a second", count(trial.at("rate"))));
}

void add_cycles(Findings& findings, const Json& result) {
    const Json& cycles = result.at("cycles");
    const auto never_held = std::find_if(cycles.begin(), cycles.end(), [](const Json& cycle) {
        return (cycle.at("ceiling") == 0 && cycle.at("limit") != "stopped" && cycle.at("limit") != "inconclusive") ||
               cycle.at("limit") == "link";
    });
    const bool held = never_held == cycles.end();
    const Json& shown = held ? telling_cycle(cycles) : *never_held;
    findings.push_back({"the peer's ceiling is found",
                        fmt::format("{} dialogues; the limit was {}", count(shown.at("ceiling")), limit_of(shown)),
                        held && !found_ceiling(shown) ? State::not_judged : met_if(held)});
    const bool measured = result.at("leak_measured") == true;
    findings.push_back({"no IDs leak",
                        measured ? count(result.at("leaked")) + " leaked" : "needs two cycles that reach a ceiling",
                        measured ? met_if(result.at("leaked") == 0) : State::not_judged});
    Json slowest;
    for (const Json& cycle : cycles) slowest = std::max(slowest, cycle.at("recovery_s"));
    if (result.at("recovered") != true) {
        findings.push_back({"the peer recovers", "it accepted no dialogue after the release", State::missed});
    } else if (slowest.is_null()) {
        findings.push_back({"the peer recovers", "no cycle was completed", State::not_judged});
    } else {
        findings.push_back({"the peer recovers", "within " + seconds(slowest), State::met});
    }
}

void add_duplicates(Findings& findings, const Json& result) {
    const Json& duplicates = result.at("duplicate_ids");
    const Json& ids = result.at("peer_ids");
    Finding finding{"no ID is given to two live dialogues"};
    if (duplicates.is_null()) {
        finding.actual = "too many IDs to follow at this rate";
    } else if (ids.at("seen") == 0) {
        finding.actual = "no ID of the peer's was seen";
    } else {
        finding.actual = fmt::format("{} duplicates among {} IDs", count(duplicates), count(ids.at("seen")));
        if (duplicates != 0) finding.actual += "; the first was " + words(member(ids, "first_duplicate"));
        finding.state = met_if(duplicates == 0);
    }
    findings.push_back(std::move(finding));
}

void add_case(Findings& findings, const Json& one) {
    const Json& verdict = one.at("verdict");
    std::string detail = words(one.at("title")) + "\n" + expected_and_received(one);
    for (const Json& check : one.at("not_observed")) detail += "  not observed: " + words(check) + "\n";
    findings.push_back({words(one.at("id")), words(verdict == "pass" ? verdict : one.at("reason")),
                        verdict == "skipped" ? State::not_judged : met_if(verdict == "pass"), std::move(detail),
                        one.at("duration_s").get<double>(), verdict == "fail" ? "fail" : "inconclusive"});
}

}  // namespace

std::vector<Finding> findings_of(const Json& result) {
    if (result.at("command") == "compare") return comparison::findings(result);
    Findings findings;
    for (const Json& one : member(result, "cases")) add_case(findings, one);
    if (result.contains("trials")) add_capacity_findings(findings, result);
    if (!member(result, "cycles").empty()) add_cycles(findings, result);
    if (result.contains("cycles")) add_duplicates(findings, result);
    if (const Json& reason = member(result, "inconclusive"); !reason.is_null())
        findings.push_back({"the measurement is conclusive", words(reason), State::missed, {}, 0, "inconclusive"});
    add_requirements(findings, member(result, "requirements"), "");
    if (result.at("finished") == false) {
        findings.push_back({"the run finishes", "saved after " + seconds(result.at("elapsed_s")), State::missed});
    } else if (result.at("passed") != true && std::ranges::count(findings, State::missed, &Finding::state) == 0) {
        findings.push_back({"the run passes", verdict_of(result), State::missed});
    }
    return findings;
}

}  // namespace tcaptain::report
