#include "report/html/page.hpp"

#include <fmt/core.h>

#include <nlohmann/json.hpp>

#include "codec/text/values.hpp"
#include "dataplane/counters.hpp"
#include "report/findings.hpp"
#include "report/html/cases.hpp"
#include "report/html/comparison.hpp"
#include "report/html/curves.hpp"
#include "report/html/parts.hpp"
#include "report/html/scenarios.hpp"
#include "report/html/style.hpp"
#include "report/markup.hpp"
#include "report/phrases.hpp"
#include "report/summary.hpp"

namespace tcaptain::report {
namespace {

using namespace html;
using namespace phrases;

std::string subject_of(const Json& result) {
    return fmt::format("tcaptain {} {}", words(result.at("command")), scenario_names(result));
}

std::string occasion_of(const Json& result) {
    if (result.at("command") == "compare") {
        return fmt::format("{}: {} (new) against {} (old).", subject_of(result), words(result.at("new").at("file")),
                           words(result.at("old").at("file")));
    }
    return fmt::format("{}, from {} for {}.", subject_of(result), date(result.at("started_at")),
                       seconds(result.at("elapsed_s")));
}

// What a reader must know before relying on the figures.
std::string caveats(const Json& result) {
    std::string markup;
    if (const Json& runs = member(result, "merged_from"); !runs.empty())
        markup += paragraph(fmt::format("Merged from {} runs; the command shown is the first one's.", runs.size()));
    for (const Json& warning : member(result, "warnings")) markup += paragraph("Warning: " + words(warning) + ".");
    if (member(result, "built_in_peer") == true)
        markup += paragraph("The peer was tcaptain's own built-in one, not a real node.");
    for (const Json& doubt : member(result, "doubts")) markup += paragraph("Not valid: " + words(doubt) + ".");
    if (member(result, "generator_limited") == true && member(result, "doubts").empty())
        markup += paragraph("tcaptain itself was the limit, so the peer may be able to do more.");
    if (member(result, "finished") == false) {
        markup += paragraph("This was saved while the run was going on.");
    } else if (member(result, "stopped") == true && result.at("command") != "serve") {
        markup += paragraph("The run was stopped before its planned end.");
    }
    return markup;
}

std::string verdict(const Json& result) {
    const bool judged = result.at("command") != "serve" || result.contains("requirements");
    std::string sentence = verdict_of(result);
    std::string word = "SERVED";
    if (const size_t colon = sentence.find(": "); judged && colon != std::string::npos) {
        word = sentence.substr(0, colon);
        sentence.erase(0, colon + 2);
        if (!sentence.starts_with("tcaptain") && sentence.find(' ') < sentence.find_first_of("-_:<=>"))
            sentence[0] = static_cast<char>(std::toupper(static_cast<u8>(sentence[0])));
    }
    Colour colour = result.at("passed") == true ? Colour::green : Colour::red;
    if (word != "PASSED" && word != "FAILED") colour = Colour::amber;
    if (!judged) colour = Colour::blue;
    return fmt::format("<header id=\"verdict\" class=\"{}\"><h1>{}</h1>\n{}{}{}</header>\n", class_of(colour),
                       escape_markup(word), paragraph(sentence), paragraph(occasion_of(result)), caveats(result));
}

std::string title_block(const Json& result) {
    std::string markup;
    if (const Json& title = member(result, "title"); !title.is_null())
        markup += "<h1>" + escape_markup(words(title)) + "</h1>\n";
    std::string tags;
    for (const auto& [name, value] : member(result, "tags").items())
        tags +=
            fmt::format("<div><dt>{}</dt><dd>{}</dd></div>", escape_markup(words(name)), escape_markup(words(value)));
    if (!tags.empty()) markup += "<dl>" + tags + "</dl>\n";
    return markup.empty() ? markup : "<div id=\"title\">" + markup + "</div>\n";
}

std::string key_figures(const Json& result) {
    Tiles tiles;
    const auto add = [&](const std::string& label, const std::string& value) { tiles.emplace_back(label, value); };
    const Json& all = member(result, "dialogues");
    if (result.contains("cases")) {
        const Json& verdicts = result.at("verdicts");
        add("Passed", count(verdicts.at("pass")));
        add("Failed", count(verdicts.at("fail")));
        add("Inconclusive", count(verdicts.at("inconclusive")));
        add("Skipped", count(verdicts.at("skipped")));
    } else if (result.contains("trials")) {
        add("Capacity a second", count(result.at("capacity_per_second")));
        if (const Json& best = result.at("best_trial"); !best.is_null()) {
            const Json& latency = result.at("trials").at(best.get<size_t>()).at("latency_us");
            add("p50 at capacity", microseconds(latency.at("p50")));
            add("p99 at capacity", microseconds(latency.at("p99")));
        }
        add("Trials", count(result.at("trials").size()));
    } else if (const Json& cycles = member(result, "cycles"); !cycles.empty()) {
        add(found_ceiling(telling_cycle(cycles)) ? "Ceiling" : "Most held", count(telling_cycle(cycles).at("ceiling")));
        add("IDs leaked", result.at("leak_measured") == true ? count(result.at("leaked")) : "-");
        add("Duplicate IDs", count(result.at("duplicate_ids")));
        add("Cycles", count(cycles.size()));
    } else {
        if (result.contains("completed_per_second")) add("Completed a second", rate(result.at("completed_per_second")));
        add("Succeeded", percent(share_completed(all)));
        add("Not completed",
            count(all.at("unsent").get<double>() + all.at("failed").get<double>() + all.at("timed_out").get<double>()));
        // Fast refusals would flatter the figures.
        const bool apart = member(member(result, "failed_latency_us"), "count") > 0;
        if (const Json& latency = member(result, apart ? "completed_latency_us" : "latency_us");
            member(latency, "count") > 0) {
            for (const std::string key : {"p50", "p99", "max"})
                add(apart ? key + " of completed" : "Latency " + key, microseconds(latency.at(key)));
        }
    }
    return render(tiles);
}

std::string checks_section(const Json& result) {
    constexpr std::pair<const char*, Colour> states[] = {
        {"met", Colour::none}, {"MISSED", Colour::red}, {"not judged", Colour::grey}};
    Table table{{"<Check", "<Found", "Outcome"}};
    for (const Finding& finding : findings_of(result)) {
        const auto& [state, colour] = states[static_cast<size_t>(finding.state)];
        const std::string check =
            finding.wording.empty() ? finding.name : fmt::format("{} ({})", finding.wording, finding.name);
        table.rows.push_back({{check, finding.actual, state}, colour});
    }
    return section("checks", "Checks", "", render(table));
}

std::string peer_ids_section(const Json& result) {
    const Json& ids = member(result, "peer_ids");
    if (ids.is_null()) return {};
    const Table table{
        {"Seen", "Lowest", "Highest", "Wraps", "Soonest reuse", "First duplicate"},
        {{{count(ids.at("seen")), words(ids.at("lowest")), words(ids.at("highest")), count(ids.at("wraps")),
           seconds(ids.at("shortest_reuse_s")), words(ids.at("first_duplicate"))}}}};
    return section("ids", "The peer's transaction IDs", "",
                   ids.at("revealed") == false ? paragraph("Never seen: the peer sends no Continue in this scenario.")
                                               : render(table));
}

std::string steps(const Json& result) {
    Table table{{"<", "Count", "p50", "p90", "p99", "p99.9", "p99.99", "max"}};
    const auto add = [&](const std::string& label, const Json& latency, bool indented) {
        Row row{{label, count(latency.at("count"))}, Colour::none, indented};
        for (const char* key : {"p50", "p90", "p99", "p99_9", "p99_99", "max"})
            row.cells.push_back(microseconds(latency.at(key)));
        table.rows.push_back(std::move(row));
    };
    if (result.at("latency_us").at("count") != 0) {
        add("Due time to first answer", result.at("latency_us"), false);
        add("of which in our own queue", result.at("queue_us"), true);
        if (member(member(result, "failed_latency_us"), "count") > 0) {
            add("those that completed", result.at("completed_latency_us"), true);
            add("those that did not", result.at("failed_latency_us"), true);
        }
    }
    for (const Json& scenario : result.at("scenarios")) {
        if (scenario.at("steps").empty() && scenario.at("latency_us").at("count") == 0) continue;
        add(words(scenario.at("name")), scenario.at("latency_us"), false);
        for (const Json& step : scenario.at("steps"))
            add(fmt::format("step {} {}", count(step.at("step")), words(step.at("name"))), step.at("latency_us"), true);
    }
    return section("steps", "Latency by scenario and step",
                   "A step is timed from the message before it, so it holds none of our own queueing.", render(table));
}

std::string failures_section(const Json& result) {
    Table table{{"<Cause", "Dialogues", "<Scenario", "<First at step"}};
    std::string samples;
    for (const Json& sample : failures_by_count(result)) {
        const std::string cause = words(sample.at("cause"));
        const std::string scenario = words(member(sample, "scenario"));
        table.rows.push_back({{cause, count(sample.at("count")), scenario, words(member(sample, "step"))}});
        if (!sample.contains("decoded")) continue;
        samples +=
            fmt::format("<h3>{} in {}: the first such message</h3>\n{}", escape_markup(cause), escape_markup(scenario),
                        preformatted(fmt::format("{}\n\n{}", text::trim(sample.at("decoded").get<std::string>()),
                                                 words(member(sample, "hex")))));
    }
    return section("failures", "Failures", "", table.rows.empty() ? paragraph("None.") : render(table) + samples);
}

std::string network_section(const Json& result) {
    Table links{{"<Link", "<State at the end"}};
    for (const Json& link : result.at("links")) {
        const bool is_fine = link.at("state") == "up" || result.at("command") == "serve";
        links.rows.push_back(
            {{words(link.at("ends")), words(link.at("detail"))}, is_fine ? Colour::none : Colour::red});
    }
    Table counters{{"<Counter worth notice", "Count"}};
    for (const CounterName& counter : counter_names) {
        const std::string name(counter.name);
        const Json& value = member(result.at("counters"), name.c_str());
        if (counter.notice && value > 0) counters.rows.push_back({{name, count(value)}});
    }
    return section(
        "network", "Network", "",
        render(links) + (counters.rows.empty() ? paragraph("No layer counted a drop, error or retransmission.")
                                               : render(counters)));
}

std::string command(const Json& result) {
    std::string details = "tcaptain " + words(result.at("version"));
    if (const Json& seed = member(result, "seed"); seed.is_number()) details += ", seed " + seed.dump();
    if (const Json& part = member(result, "part"); member(part, "of") > 1 && part.contains("index"))
        details += fmt::format(", part {} of {}", count(part.at("index")), count(part.at("of")));
    return section("command", "Command", "", preformatted(command_line_of(result)) + paragraph(details + "."));
}

}  // namespace

std::string to_html(const Json& result) {
    const std::string name = member(result, "title").is_null() ? subject_of(result) : words(result.at("title"));
    // The policy is a second line of defence: should a name ever get through as markup, it still loads and runs
    // nothing.
    std::string page = fmt::format(R"(<!DOCTYPE html>
<html lang="en"><head><meta charset="utf-8">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'; img-src data:">
<meta name="viewport" content="width=device-width, initial-scale=1">
<link rel="icon" href="data:,">
<title>{}</title>
<style>{}</style></head>
<body>)",
                                   escape_markup(name), style_sheet);
    page += title_block(result) + verdict(result);
    if (result.at("command") == "compare") return page + comparison_sections(result) + "</body></html>\n";
    page += key_figures(result);
    if (result.contains("cases")) {
        page += case_sections(result);
    } else {
        for (const auto part :
             {checks_section, capacity_section, cycles_section, peer_ids_section, dialogues_section, outcomes_section,
              timeline_sections, scenarios_over_time, percentile_section, steps, failures_section}) {
            page += part(result);
        }
    }
    return page + network_section(result) + command(result) + "</body></html>\n";
}

}  // namespace tcaptain::report
