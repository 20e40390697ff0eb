// Everything is placed in per cent of the plot, so that the plot stretches to any width while its text keeps its size.
#include <fmt/core.h>

#include <algorithm>
#include <cmath>

#include "report/html/parts.hpp"
#include "report/markup.hpp"

namespace tcaptain::report::html {
namespace {

using Scale = Axis::Scale;
using Style = Series::Style;

// Bounds the number of ticks, whatever a result that was read from a file holds.
constexpr double largest_value = 1e15;
constexpr double shortest_latency = 1;

struct Range {
    double lowest = largest_value;
    double highest = 0;

    void include(double value) noexcept {
        value = std::clamp(value, 0.0, largest_value);
        lowest = std::min(lowest, value);
        highest = std::max(highest, value);
    }
};

struct Ruler {
    std::string title;
    double from = 0;
    double to = 1;
    bool logarithmic = false;
    std::vector<std::pair<double, std::string>> ticks;

    [[nodiscard]] double percent(double value) const noexcept {
        value = std::clamp(value, from, to);
        return 100 * (logarithmic ? std::log(value / from) / std::log(to / from) : (value - from) / (to - from));
    }
};

std::string abbreviated(double value) {
    if (value >= 1e9) return fmt::format("{:g}G", value / 1e9);
    if (value >= 1e6) return fmt::format("{:g}M", value / 1e6);
    return value >= 1e3 ? fmt::format("{:g}k", value / 1e3) : fmt::format("{:g}", value);
}

// The least of 1, 2, 5, 10, 20... that is at least `value`.
double round_up(double value) noexcept {
    const double decade = std::pow(10, std::floor(std::log10(value)));
    for (const double factor : {1, 2, 5}) {
        if (factor * decade >= value * 0.999) return factor * decade;
    }
    return 10 * decade;
}

Ruler even_ruler(const std::string& title, double highest, double unit, double least_step) {
    constexpr double most_steps = 6;
    const double step = round_up(std::max(highest / unit / most_steps, least_step));
    Ruler ruler{.title = title, .to = std::max(highest, step * unit)};
    for (int i = 0; i * step * unit <= ruler.to * 1.001; ++i)
        ruler.ticks.emplace_back(i * step * unit, abbreviated(i * step));
    return ruler;
}

Ruler seconds_ruler(const std::string& title, double highest) {
    constexpr std::pair<double, const char*> units[] = {{86400, "days"}, {3600, "hours"}, {60, "minutes"}};
    for (const auto& [unit, name] : units) {
        if (highest >= 4 * unit) return even_ruler(fmt::format("{} ({})", title, name), highest, unit, 1);
    }
    return even_ruler(title + " (seconds)", highest, 1, 0.001);
}

// The ends lie on 1, 2 or 5, so that a small difference still shows.
Ruler latency_ruler(const std::string& title, Range range) {
    const double from = 1 / round_up(1 / std::max(range.lowest, shortest_latency));
    const double to = round_up(std::max(range.highest, 1.5 * from));
    Ruler ruler{title + " (log scale)", from, to, true};
    for (int decade = 0; std::pow(10, decade) <= to; ++decade) {
        for (const double factor : {1, 2, 5}) {
            const double value = factor * std::pow(10, decade);
            if (value < 0.999 * from || value > 1.001 * to || (factor > 1 && to > 150 * from)) continue;
            ruler.ticks.emplace_back(value, decade >= 6   ? fmt::format("{:g} s", value / 1e6)
                                            : decade >= 3 ? fmt::format("{:g} ms", value / 1e3)
                                                          : fmt::format("{:g} µs", value));
        }
    }
    return ruler;
}

Ruler nines_ruler(const std::string& title, double highest) {
    constexpr const char* labels[] = {"0", "90", "99", "99.9", "99.99", "99.999", "99.9999"};
    Ruler ruler{.title = title + " (%, log scale)", .to = std::clamp(highest + 0.001, 1.0, 6.0)};
    for (int nines = 0; nines <= static_cast<int>(ruler.to); ++nines) ruler.ticks.emplace_back(nines, labels[nines]);
    return ruler;
}

Ruler ruler_for(const Axis& axis, Range range) {
    constexpr double headroom = 1.08;
    switch (axis.scale) {
        case Scale::seconds: return seconds_ruler(axis.title, range.highest);
        case Scale::latency: return latency_ruler(axis.title, range);
        case Scale::nines: return nines_ruler(axis.title, range.highest);
        case Scale::amount: return even_ruler(axis.title, range.highest * headroom, 1, 1);
        case Scale::ordinal: break;
    }
    Ruler ruler = even_ruler(axis.title, range.highest + 0.5, 1, 1);
    ruler.from = 0.5;
    ruler.ticks.erase(ruler.ticks.begin());
    return ruler;
}

std::string grid(const Ruler& x, const Ruler& y) {
    std::string markup;
    for (const auto& [value, label] : x.ticks) {
        markup += fmt::format(R"(<line x1="{0:.2f}%" x2="{0:.2f}%" y2="100%"/>)"
                              R"(<text x="{0:.2f}%" y="100%" dy="16" text-anchor="middle">{1}</text>)",
                              x.percent(value), label);
    }
    for (const auto& [value, label] : y.ticks) {
        markup += fmt::format(R"(<line y1="{0:.2f}%" y2="{0:.2f}%" x2="100%"/>)"
                              R"(<text y="{0:.2f}%" dx="-6" dy="4" text-anchor="end">{1}</text>)",
                              100 - y.percent(value), label);
    }
    return markup + fmt::format(R"(<rect width="100%" height="100%"/>)"
                                R"(<text class="title" x="50%" y="100%" dy="35" text-anchor="middle">{}</text>)"
                                R"(<text class="title" x="-52" y="-14">{}</text>)",
                                escape_markup(x.title), escape_markup(y.title));
}

std::string line(const Series& series, const Ruler& x, const Ruler& y) {
    std::string path;
    bool joined = false;
    for (const Point& point : series.points) {
        if (point.y) {
            // The step of no length makes a dot of a point that has no neighbour.
            path += fmt::format("{}{:.2f} {:.1f}{}", joined ? "L" : "M", x.percent(point.x), 100 - y.percent(*point.y),
                                joined ? "" : "h0");
        }
        joined = point.y.has_value();
    }
    return fmt::format(R"(<svg viewBox="0 0 100 100" preserveAspectRatio="none"><path class="{}{}" d="{}"/></svg>)",
                       class_of(series.colour), series.style == Style::dashes ? " dashes" : "", path);
}

std::string marks(const Series& series, const Ruler& x, const Ruler& y) {
    std::string markup = fmt::format(R"(<g class="{}">)", class_of(series.colour));
    for (const Point& point : series.points) {
        if (!point.y) continue;
        const double left = x.percent(point.x);
        const double top = 100 - y.percent(*point.y);
        markup += series.style == Style::dots
                      ? fmt::format(R"(<circle cx="{:.2f}%" cy="{:.2f}%" r="4"/>)", left, top)
                      : fmt::format(R"(<svg x="{:.2f}%" y="{:.2f}%"><path d="M-4-4l8 8m0-8l-8 8"/></svg>)", left, top);
    }
    return markup + "</g>";
}

std::string legend_entry(const Series& series) {
    constexpr const char* symbols[] = {R"(<path d="M1 6h18"/>)", R"(<path class="dashes" d="M1 6h18"/>)",
                                       R"(<circle cx="10" cy="6" r="4"/>)", R"(<path d="M6 2l8 8m0-8l-8 8"/>)"};
    if (series.name.empty() || series.points.empty()) return {};
    return fmt::format(R"(<span><svg class="{}" width="20" height="12" aria-hidden="true">{}</svg> {}</span> )",
                       class_of(series.colour), symbols[static_cast<size_t>(series.style)], escape_markup(series.name));
}

}  // namespace

std::string render(const Chart& chart) {
    Range across;
    Range up;
    for (const Series& series : chart.series) {
        for (const Point& point : series.points) {
            across.include(point.x);
            if (point.y) up.include(*point.y);
        }
    }
    if (up.lowest > up.highest) return {};
    const Ruler x = ruler_for(chart.x, across);
    const Ruler y = ruler_for(chart.y, up);
    std::string plot = grid(x, y);
    std::string legend;
    for (const Series& series : chart.series) {
        plot += "\n" + (series.style <= Style::dashes ? line(series, x, y) : marks(series, x, y));
        legend += legend_entry(series);
    }
    return fmt::format(R"(<figure>{}<div><svg class="chart" role="img" aria-label="{} against {}">{}</svg></div>)"
                       "<figcaption>{}</figcaption></figure>\n",
                       chart.title.empty() ? "" : "<h4>" + escape_markup(chart.title) + "</h4>", escape_markup(y.title),
                       escape_markup(x.title), plot, legend);
}

}  // namespace tcaptain::report::html
