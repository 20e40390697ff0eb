#include "report/compare/wording.hpp"

#include <fmt/core.h>

#include <nlohmann/json.hpp>

#include "report/phrases.hpp"

namespace tcaptain::report::comparison {
namespace {

using namespace phrases;

// "camel-call, step 5 releaseCall: p99"
std::string name_of(const Json& row, std::string_view measure) {
    if (measure == "capacity_per_second") return "capacity";
    const bool is_step = !row.at("step").is_null();
    const std::string subject = is_step ? words(row.at("scenario")) + ", " + label_of(row) : label_of(row);
    if (measure == "per_second") return subject + ": the rate";
    if (measure == "error_share") return subject + ": the share that met an error";
    if (measure == "failed_share") return subject + ": the share that failed";
    return fmt::format("{}: {}{}", subject, measure.substr(0, measure.find('_')),
                       is_step ? "" : " of the first answer");
}

// "went from 5.00 ms to 5.75 ms (+15.0%)"
std::string movement(std::string_view measure, const Json& figure) {
    std::string text =
        fmt::format("went from {} to {}{}", value_text(measure, figure.at("old")),
                    value_text(measure, figure.at("new")), measure.ends_with("per_second") ? " a second" : "");
    if (!figure.at("change").is_null()) text += " (" + change_text(figure) + ")";
    return figure.at("reason").is_null() ? text : text + "; " + words(figure.at("reason"));
}

std::string run_line(const char* which, const Json& run) {
    std::string line = fmt::format("{}  {}, from {}", which, words(run.at("file")), date(run.at("started_at")));
    if (!member(run, "title").is_null()) line += ": " + words(run.at("title"));
    const std::string tags = tags_in_words(run);
    return line + (tags.empty() ? "" : " (" + tags + ")") + "\n";
}

std::string three_lines(const Json& row) {
    std::string lines[] = {"    old   ", "    new   ", "    change"};
    for (const Column& column : columns) {
        const Json& figure = row.at("figures").at(column.measure);
        const Json& verdict = figure.at("verdict");
        const char* mark = verdict == "worse" ? "!" : verdict == "unclear" ? "?" : " ";
        lines[0] += fmt::format("{:>10} ", value_text(column.measure, figure.at("old")));
        lines[1] += fmt::format("{:>10} ", value_text(column.measure, figure.at("new")));
        lines[2] += fmt::format("{:>10}{}", change_text(figure), mark);
    }
    std::string text = (row.at("step").is_null() ? "" : "  ") + label_of(row) + "\n";
    for (const std::string& line : lines) text += line.substr(0, line.find_last_not_of(' ') + 1) + "\n";
    return text;
}

bool has_moved(const Json& row) {
    return std::ranges::any_of(row.at("figures"), [](const Json& figure) {
        return !figure.at("verdict").is_null() && figure.at("verdict") != "same";
    });
}

std::string figures_table(const Json& comparison) {
    const bool is_large = comparison.at("new").at("scenarios").size() > few_scenarios;
    std::string above;
    std::string body;
    size_t left_out = 0;
    for (const Json& row : comparison.at("rows")) {
        if (const Json& capacity = member(row.at("figures"), "capacity_per_second"); !capacity.is_null()) {
            above = "\nThe capacity " + movement("capacity_per_second", capacity) + "\n";
        } else if (!is_large || row.at("scenario").is_null()) {
            body += three_lines(row);
        } else if (has_moved(row)) {
            body += (row.at("step").is_null() ? "" : words(row.at("scenario")) + ",") + three_lines(row);
        } else {
            ++left_out;
        }
    }
    if (body.empty()) return above;
    std::string heading = fmt::format("\n{:9}", "");
    for (const Column& column : columns) heading += fmt::format("{:>11}", column.heading);
    if (left_out > 0) body += fmt::format("Rows with no change are left out ({}); --html has them.\n", left_out);
    return above + heading + "\n" + body;
}

std::string list_under(const char* heading, const std::vector<std::string>& lines) {
    std::string text;
    for (const std::string& line : lines) text += "  " + words(line) + "\n";
    return text.empty() ? text : fmt::format("\n{}\n{}", heading, text);
}

}  // namespace

std::string label_of(const Json& row) {
    if (row.contains("trial_rate")) return fmt::format("At {} a second", count(row.at("trial_rate")));
    if (!row.at("step").is_null()) return "step " + words(row.at("step"));
    return row.at("scenario").is_null() ? "All scenarios" : words(row.at("scenario"));
}

std::string value_text(std::string_view measure, const Json& value) {
    if (value.is_null()) return "-";
    if (measure.ends_with("_us")) return microseconds(value);
    return measure.ends_with("_share") ? percent(value) : rate(value);
}

std::string change_text(const Json& figure) {
    if (figure.at("change").is_null()) return figure.at("old") == 0 && figure.at("new") > 0 ? "from 0" : "";
    const double change = figure.at("change");
    if (std::abs(change) < 0.0005) return "0.0%";
    return change >= 9 ? fmt::format("x{:.0f}", change + 1) : fmt::format("{:+.1f}%", 100 * change);
}

std::vector<std::string> changes(const Json& comparison, std::string_view verdict) {
    std::multimap<double, std::string, std::greater<>> by_size;
    for (const Json& row : comparison.at("rows")) {
        for (const auto& [measure, figure] : row.at("figures").items()) {
            if (figure.at("verdict") != verdict) continue;
            const Json& change = figure.at("change");
            by_size.emplace(change.is_null() ? HUGE_VAL : std::abs(change.get<double>()),
                            name_of(row, measure) + " " + movement(measure, figure));
        }
    }
    std::vector<std::string> lines;
    lines.reserve(by_size.size());
    for (const auto& [size, line] : by_size) lines.push_back(line);
    return lines;
}

std::vector<std::string> largest_changes(const Json& comparison, std::string_view verdict) {
    const size_t most = verdict == "worse" ? 20 : 4;
    std::vector<std::string> lines = changes(comparison, verdict);
    if (const size_t all = lines.size(); all > most + 1) {
        lines.resize(most);
        lines.push_back(fmt::format("and {} more", all - most));
    }
    return lines;
}

std::string verdict_line(const Json& comparison) {
    const std::string tolerance = percent(comparison.at("tolerance"));
    const Json& differences = comparison.at("differences");
    std::string unlike = differences.empty() ? "" : words(differences[0]);
    if (differences.size() > 1) unlike += fmt::format(" (and {} more)", differences.size() - 1);
    if (const auto worse = changes(comparison, "worse"); !worse.empty()) {
        return fmt::format("FAILED: {} beyond {}{} {}.{}",
                           worse.size() == 1 ? "a regression" : fmt::format("{} regressions", worse.size()), tolerance,
                           worse.size() == 1 ? ":" : ". The largest:", worse[0],
                           unlike.empty() ? "" : " But the runs are not comparable: " + unlike + ".");
    }
    if (!unlike.empty()) return fmt::format("NOT COMPARABLE: {}.", unlike);
    std::string text = "PASSED: no regression beyond " + tolerance;
    const auto add = [&](const char* verdict, const char* what) {
        const size_t size = changes(comparison, verdict).size();
        if (size > 0) text += fmt::format("; {} figure{} {}", size, size == 1 ? "" : "s", what);
    };
    add("better", "improved");
    add("unclear", "moved further, but that may be noise");
    return text + ".";
}

std::string summary(const Json& comparison) {
    return heading_lines(comparison) + run_line("Old", comparison.at("old")) + run_line("New", comparison.at("new")) +
           figures_table(comparison) + list_under("Worse (!)", largest_changes(comparison, "worse")) +
           list_under("Better", largest_changes(comparison, "better")) +
           list_under("May be noise (?)", largest_changes(comparison, "unclear")) +
           list_under("Not comparable", comparison.at("differences")) + list_under("Notes", comparison.at("notes")) +
           "\n" + verdict_line(comparison) + "\n";
}

std::vector<Finding> findings(const Json& comparison) {
    using State = Finding::State;
    Finding alike{"the runs are comparable", "yes", State::met};
    if (comparison.at("comparable") == false) {
        alike.actual.clear();
        for (const Json& one : comparison.at("differences"))
            alike.actual += (alike.actual.empty() ? "" : "; ") + words(one);
        const bool is_the_cause = comparison.at("passed") == false && comparison.at("regressions") == 0;
        alike.state = is_the_cause ? State::missed : State::not_judged;
    }
    std::vector<Finding> all{alike};
    for (const Json& row : comparison.at("rows")) {
        for (const auto& [measure, figure] : row.at("figures").items()) {
            const Json& verdict = figure.at("verdict");
            if (verdict.is_null()) continue;
            Finding finding{name_of(row, measure), movement(measure, figure), State::met};
            if (verdict == "unclear") finding.state = State::not_judged;
            if (verdict == "worse") finding.state = State::missed;
            finding.kind = "regression";
            all.push_back(std::move(finding));
        }
    }
    return all;
}

}  // namespace tcaptain::report::comparison
