#include "report/html/scenarios.hpp"

#include <fmt/core.h>

#include <nlohmann/json.hpp>

#include "report/html/curves.hpp"
#include "report/phrases.hpp"

namespace tcaptain::report::html {
namespace {

using namespace phrases;

double failed_in(const Json& scenario) {
    const Json& counts = scenario.at("dialogues");
    return counts.at("failed").get<double>() + counts.at("timed_out").get<double>();
}

// A result with no `errors` has those that failed a dialogue among its failures.
Json errors_of(const Json& result, const Json& scenario) {
    if (scenario.contains("errors")) return scenario.at("errors");
    constexpr std::string_view prefix = "return_error:";
    Json errors = Json::object();
    for (const Json& sample : result.at("failure_samples")) {
        const std::string cause = sample.at("cause");
        if (member(sample, "scenario") == scenario.at("name") && cause.starts_with(prefix))
            errors[cause.substr(prefix.size())] = sample.at("count");
    }
    return errors;
}

}  // namespace

std::string dialogues_section(const Json& result) {
    Table table{{"<Scenario", "Offered", "Unsent", "Started", "Completed", "Failed", "Timed out", "Succeeded"}};
    const auto add = [&](const std::string& label, const Json& outcomes) {
        table.rows.push_back({{label}});
        for (const char* key : {"offered", "unsent", "started", "completed", "failed", "timed_out"})
            table.rows.back().cells.push_back(count(outcomes.at(key)));
        table.rows.back().cells.push_back(percent(share_completed(outcomes)));
    };
    const Json& scenarios = result.at("scenarios");
    add(scenarios.size() == 1 ? scenario_names(result) : "All", result.at("dialogues"));
    for (const Json& scenario : scenarios) {
        if (scenarios.size() == 1) break;
        add(words(scenario.at("name")), scenario.at("dialogues"));
        table.rows.back().indented = true;
    }
    const char* note = result.contains("trials") ? "Over all the trials, including those that overloaded the peer."
                       : member(result, "cycles").empty()
                           ? ""
                           : "A cycle opens dialogues until the peer takes no more, so some are meant to fail.";
    return section("dialogues", "Dialogues", note, render(table));
}

std::string outcomes_section(const Json& result) {
    Table table{{"<Scenario", "<Kind", "<Name", "Count", "Share of those started"}};
    for (const Json& scenario : result.at("scenarios")) {
        const double started = scenario.at("dialogues").at("started");
        std::string name = words(scenario.at("name"));
        const auto add = [&](const char* kind, const Json& counts, bool with_share) {
            for (const auto& [label, number] : counts.items()) {
                if (number == 0) continue;
                const Json share = with_share && started > 0 ? Json(number.template get<double>() / started) : Json();
                table.rows.push_back({{std::exchange(name, ""), kind, words(label), count(number), percent(share)}});
            }
        };
        add("outcome", member(scenario, "outcomes"), true);
        add("error", errors_of(result, scenario), true);
        add("tolerated", member(scenario, "tolerated"), false);  // One dialogue may have several.
    }
    return section("outcomes", "Outcomes and errors", "", render(table));
}

std::string scenarios_over_time(const Json& result) {
    constexpr size_t most_drawn = 16;
    std::vector<const Json*> drawn;
    for (const Json& scenario : result.at("scenarios")) {
        if (!member(scenario, "timeline").empty()) drawn.push_back(&scenario);
    }
    if (drawn.size() < 2) return {};
    std::string note;
    if (drawn.size() > most_drawn) {
        note = fmt::format("The {} of {} with the most failures, then the most dialogues. --csv has them all.",
                           most_drawn, drawn.size());
        std::ranges::stable_sort(drawn, std::greater(), [](const Json* one) {
            return std::pair(failed_in(*one), one->at("dialogues").at("started").get<double>());
        });
        drawn.resize(most_drawn);
    }
    std::string markup;
    for (const Json* scenario : drawn) {
        const auto series = [&](const char* name, Colour colour, Series::Style style, OverTime what) {
            return Series{name, colour, style, time_curve(scenario->at("timeline"), what)};
        };
        const Axis time{"Time since the start", Axis::Scale::seconds};
        const std::string name = words(scenario->at("name"));
        Chart rates{time,
                    {"Dialogues a second"},
                    {series("Completed", Colour::blue, Series::Style::line, OverTime::completed)},
                    name + ": rate"};
        if (failed_in(*scenario) > 0)
            rates.series.push_back(
                series("Not completed", Colour::red, Series::Style::dashes, OverTime::not_completed));
        const Chart latencies{time,
                              {"First answer", Axis::Scale::latency},
                              {series("p99", Colour::amber, Series::Style::dashes, OverTime::p99),
                               series("p50", Colour::blue, Series::Style::line, OverTime::p50)},
                              name + ": latency"};
        markup += in_columns({rates, latencies});
    }
    return section("scenarios", "Each scenario over time", note, markup);
}

}  // namespace tcaptain::report::html
