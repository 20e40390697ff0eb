// Tables and charts as HTML. They take plain text and escape it, so a caller cannot forget to.
#pragma once

#include <optional>
#include <string>
#include <vector>

namespace tcaptain::report::html {

/// Named in the style sheet.
enum class Colour { none, grey, blue, teal, amber, purple, green, red };
const char* class_of(Colour colour) noexcept;

struct Row {
    std::vector<std::string> cells;
    Colour colour = Colour::none;
    bool indented = false;
};

struct Table {
    std::vector<std::string> headings;  ///< A column holds figures, unless its heading starts with a <.
    std::vector<Row> rows;
};

struct Axis {
    enum class Scale {
        amount,   ///< Even, from 0.
        ordinal,  ///< Even, in whole numbers from 1.
        seconds,  ///< Even, from 0, shown in a unit that suits.
        latency,  ///< Logarithmic, of microseconds.
        nines,    ///< 1 is the 90th percentile, 2 the 99th.
    };

    std::string title;
    Scale scale = Scale::amount;
};

struct Point {
    double x = 0;
    std::optional<double> y;  ///< Without one, the line has a gap.
};

struct Series {
    enum class Style { line, dashes, dots, crosses };

    std::string name;  ///< For the legend, which leaves out a series with no name.
    Colour colour = Colour::blue;
    Style style = Style::line;
    std::vector<Point> points;
};

struct Chart {
    Axis x;
    Axis y;
    std::vector<Series> series;
    std::string title;
};

/// Key figures: a label and a value each.
using Tiles = std::vector<std::pair<std::string, std::string>>;

/// Empty when there are no rows.
std::string render(const Table& table);
/// Empty when there are no points.
std::string render(const Chart& chart);

std::string render(const Tiles& tiles);
/// Two abreast where there is room.
std::string in_columns(const std::vector<Chart>& charts);

std::string paragraph(const std::string& text);
std::string preformatted(const std::string& text);
/// The table goes beside the chart where there is room, else below.
std::string beside(const Chart& chart, const Table& table);
/// Empty when `content`, which is markup, is.
std::string section(const char* id, const std::string& title, const std::string& note, const std::string& content);

}  // namespace tcaptain::report::html
