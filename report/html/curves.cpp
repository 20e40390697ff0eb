#include "report/html/curves.hpp"

#include <fmt/core.h>

#include <nlohmann/json.hpp>

#include "report/hdr.hpp"
#include "report/html/parts.hpp"
#include "report/phrases.hpp"

namespace tcaptain::report::html {
namespace {

using namespace phrases;
using Scale = Axis::Scale;
using Style = Series::Style;
using Figure = std::optional<double>;

Figure figure(const Json& object, const char* key) {
    const Json& value = member(object, key);
    return value.is_null() ? Figure() : value.get<double>();
}

std::string latency_text(const Figure& value) { return microseconds(value ? Json(*value) : Json()); }

// One or more samples of the timeline.
struct Stretch {
    double start = 0;
    double end = 0;
    double offered = 0;
    double completed = 0;
    double not_completed = 0;
    double open = 0;
    std::array<Figure, 4> latency;  // p50, p90, p99 and max, each the worst of its samples.

    [[nodiscard]] double rate(double dialogues) const noexcept { return end > start ? dialogues / (end - start) : 0; }

    void extend(const Stretch& next) {
        end = next.end;
        offered += next.offered;
        completed += next.completed;
        not_completed += next.not_completed;
        open = std::max(open, next.open);
        for (size_t i = 0; i < latency.size(); ++i) latency[i] = std::max(latency[i], next.latency[i]);
    }
};

using Stretches = std::vector<Stretch>;

Stretches stretches_of(const Json& timeline) {
    Stretches all;
    for (const Json& sample : timeline) {
        const auto number = [&](const char* key) { return figure(sample, key).value_or(0); };
        all.push_back(
            {number("end_s") - number("length_s"),
             number("end_s"),
             number("offered"),
             number("completed"),
             number("unsent") + number("failed") + number("timed_out"),
             number("open"),
             {figure(sample, "p50_us"), figure(sample, "p90_us"), figure(sample, "p99_us"), figure(sample, "max_us")}});
    }
    // A run ends with a sliver of an interval, whose rate means nothing.
    if (all.size() > 1) {
        Stretch& before = all[all.size() - 2];
        if (all.back().end - all.back().start < (before.end - before.start) / 4) {
            before.extend(all.back());
            all.pop_back();
        }
    }
    return all;
}

Stretches few_enough_for_a_table(const Stretches& all) {
    constexpr size_t most_rows = 10;
    const size_t in_a_row = (all.size() + most_rows - 1) / most_rows;
    Stretches rows;
    for (size_t i = 0; i < all.size(); ++i) {
        if (i % in_a_row == 0) {
            rows.push_back(all[i]);
        } else {
            rows.back().extend(all[i]);
        }
    }
    return rows;
}

std::string until(const Stretch& stretch) {
    if (stretch.end < 600) return seconds(stretch.end);
    const auto whole = std::llround(std::min(stretch.end, 1e10));
    return fmt::format("{}:{:02}:{:02}", whole / 3600, whole / 60 % 60, whole % 60);
}

// Drawn as steps while they are wide enough to see, since a figure holds for its whole interval.
template <typename Value>
std::vector<Point> over_time(const Stretches& all, const Value& value) {
    constexpr size_t most_steps = 120;
    std::vector<Point> points;
    for (const Stretch& stretch : all) {
        if (all.size() <= most_steps) points.push_back({stretch.start, value(stretch)});
        points.push_back({stretch.end, value(stretch)});
    }
    return points;
}

Axis time_axis() { return {"Time since the start", Scale::seconds}; }

std::string rate_section(const Stretches& all, bool serving) {
    const auto rate_of = [&](double Stretch::* dialogues) {
        return over_time(all, [&](const Stretch& one) { return one.rate(one.*dialogues); });
    };
    const std::string offered = serving ? "Started" : "Offered";
    Chart chart{time_axis(),
                {"Dialogues a second"},
                {{"Completed", Colour::blue, Style::line, rate_of(&Stretch::completed)},
                 {offered, Colour::grey, Style::dashes, rate_of(&Stretch::offered)}}};
    if (std::ranges::any_of(all, [](const Stretch& one) { return one.not_completed > 0; }))
        chart.series.push_back({"Not completed", Colour::red, Style::line, rate_of(&Stretch::not_completed)});
    Table table{{"Until", offered + "/s", "Completed/s", "Not completed"}};
    for (const Stretch& row : few_enough_for_a_table(all)) {
        table.rows.push_back(
            {{until(row), count(row.rate(row.offered)), count(row.rate(row.completed)), count(row.not_completed)}});
    }
    return section("rate", "Rate over time", "", beside(chart, table));
}

std::string open_section(const Stretches& all) {
    Chart chart{time_axis(), {"Open dialogues"}, {{"", Colour::blue, Style::line, {{0, 0}}}}};
    for (const Stretch& one : all) chart.series[0].points.push_back({one.end, one.open});
    Table table{{"Until", "Most open"}};
    for (const Stretch& row : few_enough_for_a_table(all)) table.rows.push_back({{until(row), count(row.open)}});
    return section("open", "Open dialogues over time",
                   "Counted at the end of each interval, so a short peak can be missed.", beside(chart, table));
}

std::string latency_section(const Stretches& all) {
    if (std::ranges::none_of(all, [](const Stretch& one) { return one.latency[0].has_value(); })) return {};
    constexpr std::pair<const char*, Colour> lines[] = {
        {"p50", Colour::blue}, {"p90", Colour::teal}, {"p99", Colour::amber}, {"max", Colour::purple}};
    Chart chart{time_axis(), {"Latency", Scale::latency}};
    for (size_t i = std::size(lines); i-- > 0;) {
        chart.series.push_back({lines[i].first, lines[i].second, i == 3 ? Style::dashes : Style::line,
                                over_time(all, [&](const Stretch& one) { return one.latency[i]; })});
    }
    Table table{{"Until", "p50", "p90", "p99", "max"}};
    for (const Stretch& row : few_enough_for_a_table(all)) {
        table.rows.push_back({{until(row)}});
        for (const Figure& value : row.latency) table.rows.back().cells.push_back(latency_text(value));
    }
    return section("latency", "Latency over time",
                   "From the due time to the first answer. A dialogue with no answer counts when it times out. "
                   "A row that spans several intervals shows the worst of them.",
                   beside(chart, table));
}

}  // namespace

std::vector<Point> time_curve(const Json& timeline, OverTime what) {
    return over_time(stretches_of(timeline), [&](const Stretch& one) -> Figure {
        if (what == OverTime::completed) return one.rate(one.completed);
        if (what == OverTime::not_completed) return one.rate(one.not_completed);
        return one.latency[what == OverTime::p50 ? 0 : 2];
    });
}

std::vector<Point> percentile_curve(const Json& latency) {
    if (member(latency, "histogram").is_null() || latency.at("count") == 0) return {};
    const auto time = [&](const char* key) {
        return Duration(
            std::llround(std::clamp(latency.at(key).get<double>() * 1e3, 0.0, double(engine::Histogram::highest))));
    };
    const engine::Histogram histogram =
        decode_hdr(latency.at("histogram").get_ref<const std::string&>(), time("min"), time("max"));
    // Past one in `count`, there is only the maximum.
    const double nines = std::clamp(std::log10(double(histogram.count())), 1.0, 6.0);
    constexpr int steps = 240;
    std::vector<Point> points{{0, double(histogram.min().count()) / 1e3}};
    for (int step = 1; step <= steps; ++step) {
        const double x = nines * step / steps;
        points.push_back({x, double(histogram.percentile(100 - 100 * std::pow(10, -x)).count()) / 1e3});
    }
    return points;
}

std::string capacity_section(const Json& result) {
    Series median{"p50", Colour::blue};
    Series tail{"p99", Colour::amber};
    Series passed{"Passed trial", Colour::green, Style::dots};
    Series failed{"Failed trial", Colour::red, Style::crosses};
    Table table{{"Rate", "Length", "Completed/s", "p50", "p99", "max", "<Outcome"}};
    for (const Json& trial : member(result, "trials")) {
        const Json& latency = trial.at("latency_us");
        const double rate = trial.at("rate");
        const bool good = trial.at("passed") == true;
        const bool counts = member(trial, "set_aside").is_null();
        if (counts) {
            median.points.push_back({rate, figure(latency, "p50")});
            tail.points.push_back({rate, figure(latency, "p99")});
            Series& marks = good ? passed : failed;
            marks.points.push_back(tail.points.back());
        }
        std::string outcome = outcome_of(trial) + (trial.at("confirms") == true ? "; the longer trial" : "");
        for (const auto& [cause, number] : trial.at("failures").items())
            outcome += fmt::format("; {} {}", count(number), cause);
        table.rows.push_back({{count(rate), seconds(trial.at("offered_for_s")), count(trial.at("completed_per_second")),
                               microseconds(latency.at("p50")), microseconds(latency.at("p99")),
                               microseconds(latency.at("max")), outcome},
                              !counts ? Colour::grey
                              : good  ? Colour::none
                                      : Colour::red});
    }
    if (table.rows.empty()) return {};
    Series answer{"Capacity", Colour::grey, Style::dashes};
    for (Series* series : {&median, &tail}) {
        std::ranges::stable_sort(series->points, {}, &Point::x);
        for (const Point& point : series->points) {
            if (point.y && !result.at("best_trial").is_null())
                answer.points.push_back({result.at("capacity_per_second").get<double>(), point.y});
        }
    }
    if (!answer.points.empty()) {
        const auto [lowest, highest] = std::ranges::minmax(answer.points, {}, &Point::y);
        answer.points = {lowest, highest};
    }
    const Chart chart{
        {"Offered rate (dialogues a second)"}, {"Latency", Scale::latency}, {answer, median, tail, passed, failed}};
    return section("capacity", "Latency against rate",
                   "Each trial that counts is marked at its p99. The table lists them in the order in which they ran.",
                   render(chart) + render(table));
}

std::string cycles_section(const Json& result) {
    constexpr size_t rows_at_each_end = 25;
    constexpr size_t most_points = 2000;
    const Json& cycles = member(result, "cycles");
    Series ceiling{"Ceiling", Colour::blue};
    Series sound{"No fault seen", Colour::green, Style::dots};
    Series faulty{"Leak or duplicate IDs", Colour::red, Style::crosses};
    Table table{{"Cycle", "Ceiling", "Leaked", "Duplicates", "Fill", "Recovery", "Clean-up", "<Limit"}};
    size_t number = 0;
    for (const Json& cycle : cycles) {
        const Point point{double(++number), figure(cycle, "ceiling")};
        const bool has_fault = figure(cycle, "leaked") > 0 || figure(cycle, "duplicate_ids") > 0;
        if (number % (cycles.size() / most_points + 1) == 0) ceiling.points.push_back(point);
        if (has_fault && faulty.points.size() < most_points) faulty.points.push_back(point);
        if (!has_fault && cycles.size() <= 2 * rows_at_each_end) sound.points.push_back(point);
        if (number > rows_at_each_end && number + rows_at_each_end <= cycles.size()) continue;
        table.rows.push_back(
            {{count(number), count(cycle.at("ceiling")), count(cycle.at("leaked")), count(cycle.at("duplicate_ids")),
              seconds(cycle.at("fill_s")), seconds(cycle.at("recovery_s")), seconds(cycle.at("cleanup_s")),
              limit_of(cycle) + troubles_of(cycle)},
             has_fault ? Colour::red : Colour::none});
    }
    std::string note =
        "Each cycle holds dialogues until no more open, then releases them. "
        "What it leaked shows as a lower ceiling in the next.";
    if (table.rows.size() < cycles.size())
        note += fmt::format(" The table has the first and last {} cycles.", rows_at_each_end);
    const Chart chart{{"Cycle", Scale::ordinal}, {"Dialogues held at once"}, {ceiling, sound, faulty}};
    return section("cycles", "Soak cycles", note, render(chart) + render(table));
}

std::string timeline_sections(const Json& result) {
    const Stretches all = stretches_of(member(result, "timeline"));
    if (all.empty()) return {};
    // With fewer samples than this for each cycle, the curve would only show where they happened to fall.
    const bool shows_open = all.size() >= 5 * member(result, "cycles").size();
    return rate_section(all, result.at("command") == "serve") + (shows_open ? open_section(all) : "") +
           latency_section(all);
}

std::string percentile_section(const Json& result) {
    const Json& latency = result.at("latency_us");
    const Json& queue = result.at("queue_us");
    if (latency.at("count") == 0) return {};
    Chart chart{{"Percentile", Scale::nines},
                {"Latency", Scale::latency},
                {{"Due time to first answer", Colour::blue, Style::line, percentile_curve(latency)},
                 {"In our own queue", Colour::grey, Style::dashes, percentile_curve(queue)}}};
    const bool apart = member(member(result, "failed_latency_us"), "count") > 0;
    const Json& completed = member(result, "completed_latency_us");
    Table table{{"<", "Latency", "Own queue"}};
    if (apart) {
        chart.series.push_back({"Those that completed", Colour::teal, Style::line, percentile_curve(completed)});
        table.headings.emplace_back("Completed");
    }
    for (const char* key : {"min", "mean", "p50", "p90", "p99", "p99_9", "p99_99", "max"}) {
        std::string label = key;
        std::ranges::replace(label, '_', '.');
        table.rows.push_back({{label, microseconds(member(latency, key)), microseconds(member(queue, key))}});
        if (apart) table.rows.back().cells.push_back(microseconds(member(completed, key)));
    }
    table.rows.push_back({{"Dialogues", count(latency.at("count")), count(queue.at("count"))}});
    if (apart) table.rows.back().cells.push_back(count(member(completed, "count")));
    return section("percentiles", "Latency by percentile",
                   result.contains("trials") ? "Over all the trials, including those that overloaded the peer." : "",
                   beside(chart, table));
}

}  // namespace tcaptain::report::html
