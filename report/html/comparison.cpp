#include "report/html/comparison.hpp"

#include <fmt/core.h>

#include "report/compare/likeness.hpp"
#include "report/compare/wording.hpp"
#include "report/html/curves.hpp"
#include "report/html/parts.hpp"
#include "report/markup.hpp"
#include "report/phrases.hpp"

namespace tcaptain::report::html {
namespace {

using namespace phrases;

std::string runs_section(const Json& compared) {
    Table table{{"<", "<Old", "<New"}};
    const auto add = [&](const char* label, const auto& describe) {
        const std::string before = describe(compared.at("old"));
        const std::string after = describe(compared.at("new"));
        if (!before.empty() || !after.empty()) table.rows.push_back({{label, before, after}});
    };
    add("File", [](const Json& run) { return words(run.at("file")); });
    add("Title", [](const Json& run) { return member(run, "title").is_null() ? "" : words(run.at("title")); });
    add("Tags", tags_in_words);
    add("Ran", [](const Json& run) { return date(run.at("started_at")) + ", for " + seconds(run.at("elapsed_s")); });
    add("Dialogues", [](const Json& run) { return count(run.at("dialogues").at("offered")); });
    add("Own verdict", [](const Json& run) { return run.at("passed") == true ? "passed" : "not passed"; });
    return section("runs", "The runs", "",
                   render(table) + "<h3>The old command</h3>\n" + preformatted(command_line_of(compared.at("old"))) +
                       "<h3>The new command</h3>\n" + preformatted(command_line_of(compared.at("new"))));
}

std::string findings_section(const Json& compared) {
    std::string markup;
    const auto add = [&](const char* heading, const std::vector<std::string>& lines) {
        if (lines.empty()) return;
        markup += fmt::format("<h3>{}</h3>\n<ul>", heading);
        for (const std::string& line : lines) markup += "<li>" + escape_markup(line) + "</li>\n";
        markup += "</ul>\n";
    };
    add("Why the runs are not comparable", compared.at("differences"));
    add("Worse", comparison::largest_changes(compared, "worse"));
    add("Better", comparison::largest_changes(compared, "better"));
    add("Moved, but may be noise", comparison::largest_changes(compared, "unclear"));
    add("Notes", compared.at("notes"));
    return section("changes", "What changed", "", markup);
}

// The verdict is in words as well as in colour, for print.
std::string change_cell(const Json& figure) {
    const Json& verdict = figure.at("verdict");
    const Colour colour = verdict == "worse" ? Colour::red : verdict == "better" ? Colour::green : Colour::grey;
    std::string text = comparison::change_text(figure);
    if (colour != Colour::grey) text = fmt::format("<b>{} {}</b>", words(verdict), text);
    if (verdict == "unclear") text = "noise? " + text;
    return fmt::format("<td class=\"{}\">{}</td>", class_of(colour), text);
}

std::string side_by_side_section(const Json& compared) {
    std::string body;
    for (const Json& row : compared.at("rows")) {
        if (!row.at("figures").contains("per_second")) continue;
        std::string lines[3];
        for (const comparison::Column& column : comparison::columns) {
            const Json& figure = row.at("figures").at(column.measure);
            lines[0] += "<td>" + comparison::value_text(column.measure, figure.at("old")) + "</td>";
            lines[1] += "<td>" + comparison::value_text(column.measure, figure.at("new")) + "</td>";
            lines[2] += change_cell(figure);
        }
        body += fmt::format(
            "<tbody><tr class=\"{}\"><td class=\"words\" rowspan=\"3\">{}</td><td>old</td>{}</tr>\n"
            "<tr><td>new</td>{}</tr>\n<tr><td></td>{}</tr></tbody>\n",
            row.at("step").is_null() ? "whole" : "indented", escape_markup(comparison::label_of(row)), lines[0],
            lines[1], lines[2]);
    }
    if (body.empty()) return {};
    std::string head = "<th></th><th></th>";
    for (const comparison::Column& column : comparison::columns) head += fmt::format("<th>{}</th>", column.heading);
    const std::string note =
        compared.at("old").contains("trials")
            ? "The rates that both searches tried. Only the capacity is judged."
            : fmt::format(
                  "A scenario is timed to its first answer, and a step from the message before it. A figure is worse "
                  "when it moves by over {} (a latency also by {}) and noise does not explain that. The maximum is "
                  "not judged.",
                  percent(compared.at("tolerance")), microseconds(compared.at("floor_us")));
    return section(
        "sides", "Side by side", note,
        fmt::format("<div class=\"scrolls\"><table><thead><tr>{}</tr></thead>\n{}</table></div>\n", head, body));
}

template <typename Curve>
Chart overlaid(const Axis& x, const Axis& y, const Json& before, const Json& after, const Curve& curve) {
    return {x,
            y,
            {{"Old", Colour::grey, Series::Style::dashes, curve(before)},
             {"New", Colour::blue, Series::Style::line, curve(after)}}};
}

// The fastest tenth would stretch the axis until a difference elsewhere could not be seen.
std::vector<Point> curve_from_p10(const Json& latency) {
    std::vector<Point> points = percentile_curve(latency);
    std::erase_if(points, [](const Point& point) { return point.x < -std::log10(0.9); });
    return points;
}

std::string percentiles_overlaid(const Json& compared) {
    constexpr size_t most_charts = 40;
    std::vector<Chart> charts;
    const auto add = [&](const std::string& title, const comparison::Counterparts& owners) {
        if (!owners.both() || charts.size() == most_charts) return;
        charts.push_back(overlaid({"Percentile", Axis::Scale::nines}, {"Latency", Axis::Scale::latency},
                                  owners.before->at("latency_us"), owners.after->at("latency_us"), curve_from_p10));
        charts.back().title = title;
    };
    const Json& before = compared.at("old");
    const Json& after = compared.at("new");
    const auto scenarios = comparison::counterparts(before.at("scenarios"), after.at("scenarios"));
    if (scenarios.size() > 1) add("All scenarios: first answer", {&before, &after});
    for (const comparison::Counterparts& scenario : scenarios) {
        if (!scenario.both()) continue;
        const std::string name = words(scenario.after->at("name"));
        add(name + ": first answer", scenario);
        const auto steps = comparison::counterparts(scenario.before->at("steps"), scenario.after->at("steps"));
        if (steps.size() < 2) continue;
        for (const comparison::Counterparts& step : steps)
            add(fmt::format("{}: step {} {}", name, count(step.either().at("step")), words(step.either().at("name"))),
                step);
    }
    return section("percentiles", "Latency by percentile",
                   charts.size() == most_charts ? fmt::format("Only the first {} are drawn.", most_charts) : "",
                   in_columns(charts));
}

std::string timelines_overlaid(const Json& compared) {
    std::vector<Chart> charts;
    const auto add = [&](const Axis& y, OverTime what) {
        charts.push_back(overlaid({"Time since the start", Axis::Scale::seconds}, y, compared.at("old").at("timeline"),
                                  compared.at("new").at("timeline"),
                                  [&](const Json& timeline) { return time_curve(timeline, what); }));
    };
    add({"Completed a second"}, OverTime::completed);
    add({"Not completed a second"}, OverTime::not_completed);
    add({"First answer, p50", Axis::Scale::latency}, OverTime::p50);
    add({"First answer, p99", Axis::Scale::latency}, OverTime::p99);
    return section("rate", "Over time", "", in_columns(charts));
}

std::string searches_overlaid(const Json& compared) {
    const Json& capacity = compared.at("rows").at(0).at("figures").at("capacity_per_second");
    const std::string figures = render(Tiles{{"Old capacity a second", count(capacity.at("old"))},
                                             {"New capacity a second", count(capacity.at("new"))},
                                             {"Change", comparison::change_text(capacity)}});
    std::vector<Chart> charts;
    for (const char* key : {"p50", "p99"}) {
        Series failed{"Failed trial", Colour::red, Series::Style::crosses};
        const auto curve = [&](const Json& trials) {
            std::vector<Point> points;
            for (const Json& trial : trials) {
                if (trial.at("latency_us").at(key).is_null() || !member(trial, "set_aside").is_null()) continue;
                points.push_back({trial.at("rate"), trial.at("latency_us").at(key).get<double>()});
                if (trial.at("passed") == false) failed.points.push_back(points.back());
            }
            std::ranges::stable_sort(points, {}, &Point::x);
            return points;
        };
        charts.push_back(overlaid({"Offered rate (dialogues a second)"}, {key, Axis::Scale::latency},
                                  compared.at("old").at("trials"), compared.at("new").at("trials"), curve));
        charts.back().series.push_back(failed);
    }
    return figures + findings_section(compared) + section("capacity", "Latency against rate", "", in_columns(charts));
}

}  // namespace

std::string comparison_sections(const Json& compared) {
    if (compared.at("old").contains("trials"))
        return searches_overlaid(compared) + side_by_side_section(compared) + runs_section(compared);
    return findings_section(compared) + side_by_side_section(compared) + percentiles_overlaid(compared) +
           timelines_overlaid(compared) + runs_section(compared);
}

}  // namespace tcaptain::report::html
