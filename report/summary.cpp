#include "report/summary.hpp"

#include <fmt/core.h>

#include <nlohmann/json.hpp>

#include "codec/text/values.hpp"
#include "dataplane/counters.hpp"
#include "report/cases.hpp"
#include "report/checks.hpp"
#include "report/compare/wording.hpp"
#include "report/phrases.hpp"

namespace tcaptain::report {
namespace {

using namespace phrases;

std::string latency_row(const std::string& label, const Json& latency) {
    std::string row = fmt::format("{:<30.30}", label);
    for (const char* key : {"p50", "p90", "p99", "p99_9", "p99_99", "max"})
        row += fmt::format("{:>9}", microseconds(latency.at(key)));
    return row + "\n";
}

std::string latencies(const Json& result) {
    if (result.at("latency_us").at("count") == 0) return {};
    std::string text = fmt::format("\n{:<30}{:>9}{:>9}{:>9}{:>9}{:>9}{:>9}\n", "Latency", "p50", "p90", "p99", "p99.9",
                                   "p99.99", "max");
    text += latency_row("due to first answer", result.at("latency_us"));
    text += latency_row("  of which in our own queue", result.at("queue_us"));
    // Fast refusals would flatter the figures, and timeouts would hide them.
    if (const Json& failed = member(result, "failed_latency_us"); !failed.is_null() && failed.at("count") != 0) {
        if (const Json& completed = member(result, "completed_latency_us");
            !completed.is_null() && completed.at("count") != 0)
            text += latency_row("  those that completed", completed);
        text += latency_row("  those that did not", failed);
    }
    const Json& scenarios = result.at("scenarios");
    size_t left_out = 0;
    for (const Json& scenario : scenarios) {
        const Json& outcomes = scenario.at("dialogues");
        if (scenarios.size() > few_scenarios && outcomes.at("failed") == 0 && outcomes.at("timed_out") == 0) {
            ++left_out;
            continue;
        }
        if (scenarios.size() > 1) text += latency_row(words(scenario.at("name")), scenario.at("latency_us"));
        if (scenario.at("steps").size() < 2) continue;
        for (const Json& step : scenario.at("steps")) {
            text += latency_row(fmt::format("  step {} {}", count(step.at("step")), words(step.at("name"))),
                                step.at("latency_us"));
        }
    }
    if (left_out > 0)
        text += fmt::format("Scenarios with no failure are left out ({}); --json and --html have them.\n", left_out);
    return text;
}

std::string dialogues(const Json& result) {
    const Json& all = result.at("dialogues");
    std::string text = "Dialogues  ";
    text += result.at("command") == "serve"
                ? count(all.at("started")) + " started"
                : fmt::format("{} offered, {} unsent", count(all.at("offered")), count(all.at("unsent")));
    text += fmt::format(", {} completed, {} failed, {} timed out\n", count(all.at("completed")),
                        count(all.at("failed")), count(all.at("timed_out")));
    if (all.at("completed") != all.at("offered"))
        text += fmt::format("           {} succeeded\n", percent(share_completed(all)));
    if (result.value("transactions", u64{0}) > all.at("started").get<u64>())
        text += fmt::format("           in {} transactions\n", count(result.at("transactions")));
    for (const auto& [key, heading] :
         {std::pair("outcomes", "Outcomes"), {"errors", "Errors"}, {"tolerated", "Tolerated"}}) {
        if (const std::string counts = counts_in_words(member(result, key)); !counts.empty())
            text += fmt::format("{:<11}{}\n", heading, counts);
    }
    if (!result.contains("completed_per_second")) return text;
    text += fmt::format("Rate       {} completed a second, offered for {}\n", count(result.at("completed_per_second")),
                        seconds(result.at("offered_for_s")));
    if (result.at("generator_limited") == true) {
        text += fmt::format("Limit      tcaptain itself, not the peer ({})\n", words(result.at("limited_by")));
    } else if (!result.at("limited_by").is_null()) {
        text += "Limit      the peer or the link, whose window held dialogues back\n";
    }
    return text;
}

// A timeout has no message to show, so that may fall to a rarer failure.
std::string what_arrived(const std::vector<Json>& commonest_first) {
    constexpr size_t most_lines = 24;
    const auto shown = std::ranges::find_if(commonest_first, [](const Json& one) { return one.contains("decoded"); });
    if (shown == commonest_first.end()) return {};
    std::string text = fmt::format("\nWhat arrived for {} in {}, the first time\n", words(shown->at("cause")),
                                   words(member(*shown, "scenario")));
    std::string_view rest = text::trim(shown->at("decoded").get_ref<const std::string&>());
    for (size_t lines = 0; !rest.empty(); ++lines) {
        if (lines == most_lines) return text + "  ... --html and --json have all of it\n";
        const size_t end = std::min(rest.find('\n'), rest.size());
        text += fmt::format("  {:.200}\n", text::printable(rest.substr(0, end)));
        rest.remove_prefix(std::min(end + 1, rest.size()));
    }
    return text;
}

std::string failures(const Json& result) {
    const std::vector<Json> samples = failures_by_count(result);
    std::string text;
    for (const Json& sample : samples) {
        text += fmt::format("{:>13}  {}", count(sample.at("count")), words(sample.at("cause")));
        if (sample.contains("step"))
            text += fmt::format("  ({}, first at step {})", words(sample.at("scenario")), words(sample.at("step")));
        text += "\n";
    }
    return text.empty() ? text : "\nNot completed\n" + text + what_arrived(samples);
}

std::string network(const Json& result) {
    std::string text;
    for (const CounterName& counter : counter_names) {
        const u64 value = result.at("counters").value(std::string(counter.name), u64{0});
        if (counter.notice && value > 0) text += fmt::format("{:>13}  {}\n", text::format_count(value), counter.name);
    }
    for (const Json& link : result.at("links")) {
        if (link.at("state") != "up" && result.at("command") != "serve")
            text += fmt::format("  {}: {}\n", words(link.at("ends")), words(link.at("detail")));
    }
    return text.empty() ? text : "\nNetwork\n" + text;
}

std::string trials(const Json& result) {
    std::string text =
        fmt::format("{:>11}{:>9}{:>11}{:>9}{:>9}{:>9}\n", "Rate", "Length", "Completed", "p50", "p99", "max");
    for (const Json& trial : result.at("trials")) {
        const Json& latency = trial.at("latency_us");
        text += fmt::format("{:>11}{:>9}{:>11}{:>9}{:>9}{:>9}  {}\n", count(trial.at("rate")),
                            seconds(trial.at("offered_for_s")), count(trial.at("dialogues").at("completed")),
                            microseconds(latency.at("p50")), microseconds(latency.at("p99")),
                            microseconds(latency.at("max")), outcome_of(trial));
    }
    if (const Json& probes = member(result, "probes"); !probes.is_null() && probes.at("offered") != 0) {
        text += fmt::format("Between trials, {} single dialogues asked whether the peer had recovered; {} completed.\n",
                            count(probes.at("offered")), count(probes.at("completed")));
    }
    return text;
}

std::string warnings(const Json& result) {
    std::string text;
    for (const std::string& warning : id_warnings(result)) text += fmt::format("Warning: {}.\n", warning);
    return text;
}

std::string stalls_in(const Json& trials) {
    Json longest;
    for (const Json& trial : trials) longest = std::max(longest, member(trial, "stall_s"));
    return longest.is_null() ? "" : "; the peer stalled for " + seconds(longest);
}

std::string cycles(const Json& result) {
    if (result.at("cycles").empty()) return {};
    std::string text = fmt::format("{:>5}{:>12}{:>9}{:>12}{:>10}{:>10}  Limit\n", "Cycle", "Ceiling", "Leaked",
                                   "Duplicates", "Recovery", "Clean-up");
    size_t number = 0;
    for (const Json& cycle : result.at("cycles")) {
        text +=
            fmt::format("{:>5}{:>12}{:>9}{:>12}{:>10}{:>10}  {}\n", ++number, count(cycle.at("ceiling")),
                        count(cycle.at("leaked")), count(cycle.at("duplicate_ids")), seconds(cycle.at("recovery_s")),
                        seconds(cycle.at("cleanup_s")), limit_of(cycle) + troubles_of(cycle));
    }
    return text + "\n";
}

std::string peer_ids(const Json& result) {
    const Json& ids = result.at("peer_ids");
    if (ids.at("revealed") == false) return "Peer IDs   never seen: the peer sends no Continue in this scenario\n";
    if (ids.at("seen") == 0) return "Peer IDs   none seen\n";
    std::string text = fmt::format("Peer IDs   {} seen, from {} to {}, {} wraps; ", count(ids.at("seen")),
                                   words(ids.at("lowest")), words(ids.at("highest")), count(ids.at("wraps")));
    text += ids.at("shortest_reuse_s").is_null()
                ? "no reuse seen\n"
                : fmt::format("soonest reuse after {}\n", seconds(ids.at("shortest_reuse_s")));
    if (ids.at("missed") != 0) text += "           too many to follow at this rate, so duplicates are not judged\n";
    return text;
}

std::string capacity_verdict(const Json& result) {
    const Json& limit = result.at("limit");
    std::string text = result.at("best_trial").is_null()
                           ? "no rate met the requirements"
                           : fmt::format("{}{} dialogues a second{}", limit == "peer" ? "" : "at least ",
                                         count(result.at("capacity_per_second")),
                                         result.at("confirmed") == true ? "" : ", not confirmed");
    text += stalls_in(result.at("trials"));
    if (limit == "generator") return text + "; tcaptain was the limit, not the peer";
    if (limit == "max_rate") return text + "; --max-rate was reached";
    if (limit == "no_recovery") text += "; the peer did not recover from overload";
    if (result.at("first_failing_trial").is_null()) return text;
    const Json& trial = result.at("trials").at(result.at("first_failing_trial").get<size_t>());
    text += fmt::format(". At {} a second, {}", count(trial.at("rate")), unmet(trial.at("requirements")));
    for (const auto& [cause, number] : trial.at("failures").items())
        text += fmt::format("; {} {}", count(number), text::printable(cause));
    return text;
}

std::string soak_verdict(const Json& result) {
    std::string text;
    if (!result.at("cycles").empty()) {
        const Json& cycle = telling_cycle(result.at("cycles"));
        const std::string held = count(cycle.at("ceiling"));
        if (found_ceiling(cycle)) {
            text = fmt::format("the ceiling is {} dialogues, shown by {}; ", held, limit_of(cycle));
        } else if (cycle.at("limit") == "inconclusive") {
            text = fmt::format("the peer held {} dialogues; ", held);
        } else {
            text = fmt::format("no ceiling of the peer's up to {} dialogues, where the limit was {}; ", held,
                               limit_of(cycle));
        }
        text +=
            result.at("leak_measured") == true ? count(result.at("leaked")) + " IDs leaked; " : "leaks not measured; ";
    }
    const bool judged = !result.at("duplicate_ids").is_null() && result.at("peer_ids").at("seen") != 0;
    text += judged ? count(result.at("duplicate_ids")) + " duplicate IDs" : "duplicate IDs not judged";
    return result.at("recovered") == true ? text : text + "; the peer did not recover";
}

/// One that stands whatever else is in doubt.
bool has_fault(const Json& result) {
    return member(result, "recovered") == false || member(result, "duplicate_ids") > 0 || member(result, "leaked") > 0;
}

std::string load_verdict(const Json& result) {
    const std::string missed = unmet(result.at("requirements"));
    if (missed.empty()) return checks::findings(result.at("requirements"));
    return result.contains("stopped_by") ? missed + "; the run was stopped early, as it could no longer pass" : missed;
}

// The default alone is said well enough by the verdict.
std::string requirements(const Json& result) {
    const Json& verdicts = member(result, "requirements");
    if (verdicts.size() == 1 && verdicts[0].contains("excused")) return {};
    size_t width = 0;
    for (const Json& one : verdicts) width = std::max(width, words(one.at("requirement")).size());
    std::string text;
    for (const Json& one : verdicts)
        text += fmt::format("{:>13}  {:<{}}  {}\n", one.at("met") == true ? "met" : "MISSED",
                            words(one.at("requirement")), width, checks::finding(one));
    return text.empty() ? text : "\nRequirements\n" + text;
}

}  // namespace

std::string verdict_of(const Json& result) {
    if (result.at("command") == "compare") return comparison::verdict_line(result);
    std::string text;
    if (result.contains("trials")) text = capacity_verdict(result);
    if (result.contains("cycles")) text = soak_verdict(result);
    if (result.contains("cases")) text = case_totals(result);
    // A search's only requirement of its own is `valid`, and it has said so if tcaptain ended it.
    if (result.contains("requirements") && member(result, "limit") != "generator")
        text += (text.empty() ? "" : "; ") + load_verdict(result);
    const bool is_judged = !text.empty();
    if (!is_judged) text = fmt::format("Served {} dialogues", count(result.at("dialogues").at("started")));
    if (const std::string limit = checks::own_limit(result); text.find("tcaptain was the limit") == std::string::npos)
        text += limit.empty() ? "" : "; " + limit;
    if (!is_judged) return text + ".";
    if (member(result, "stopped") == true && !result.contains("cases") && result.at("command") != "serve" &&
        result.at("dialogues").at("offered") == 0)
        text += "; stopped before any dialogue was offered";
    if (result.at("finished") == false) return fmt::format("UNFINISHED: {}.", text);
    if (const Json& reason = member(result, "inconclusive"); !reason.is_null())
        return fmt::format("{}: {}. As measured: {}.", has_fault(result) ? "FAILED" : "INCONCLUSIVE", words(reason),
                           text);
    return fmt::format("{}: {}.", result.at("passed") == true ? "PASSED" : "FAILED", text);
}

std::string summarise(const Json& result) {
    if (result.at("command") == "compare") return comparison::summary(result);
    if (result.contains("cases")) {
        const std::string details = heading_lines(result) + case_details(result);
        return details + (details.empty() || details.ends_with("\n\n") ? "" : "\n") + verdict_of(result) + "\n";
    }
    std::string text;
    if (result.contains("trials")) {
        text = trials(result);
    } else if (result.contains("cycles")) {
        text = cycles(result) + dialogues(result) + peer_ids(result) + latencies(result);
    } else {
        text = dialogues(result) + latencies(result);
    }
    return heading_lines(result) + text + failures(result) + network(result) + requirements(result) + "\n" +
           warnings(result) + verdict_of(result) + "\n";
}

}  // namespace tcaptain::report
