#include "report/html/parts.hpp"

#include <fmt/core.h>

#include "report/markup.hpp"

namespace tcaptain::report::html {

const char* class_of(Colour colour) noexcept {
    constexpr const char* names[] = {"", "grey", "blue", "teal", "amber", "purple", "green", "red"};
    return names[static_cast<size_t>(colour)];
}

std::string render(const Table& table) {
    if (table.rows.empty()) return {};
    const auto holds_words = [&](size_t column) { return table.headings.at(column).starts_with('<'); };
    const auto cell = [&](const char* tag, size_t column, std::string_view text) {
        return fmt::format("<{0}{1}>{2}</{0}>", tag, holds_words(column) ? " class=\"words\"" : "",
                           escape_markup(text));
    };
    std::string markup = "<div class=\"scrolls\"><table><thead><tr>";
    for (size_t i = 0; i < table.headings.size(); ++i)
        markup += cell("th", i, std::string_view(table.headings[i]).substr(holds_words(i) ? 1 : 0));
    markup += "</tr></thead><tbody>\n";
    for (const Row& row : table.rows) {
        markup += fmt::format("<tr class=\"{}{}\">", class_of(row.colour), row.indented ? " indented" : "");
        for (size_t i = 0; i < row.cells.size(); ++i) markup += cell("td", i, row.cells[i]);
        markup += "</tr>\n";
    }
    return markup + "</tbody></table></div>\n";
}

std::string render(const Tiles& tiles) {
    std::string markup;
    for (const auto& [label, value] : tiles)
        markup += fmt::format("<div><dt>{}</dt><dd>{}</dd></div>\n", escape_markup(label), escape_markup(value));
    return "<dl id=\"figures\">" + markup + "</dl>\n";
}

// Each pair has an element of its own, so that a printed page can end between two.
std::string in_columns(const std::vector<Chart>& charts) {
    std::vector<std::string> figures;
    for (const Chart& chart : charts) {
        if (std::string figure = render(chart); !figure.empty()) figures.push_back(std::move(figure));
    }
    std::string markup;
    for (size_t i = 0; i < figures.size(); i += 2)
        markup += "<div class=\"pair\">" + figures[i] + (i + 1 < figures.size() ? figures[i + 1] : "") + "</div>\n";
    return markup;
}

std::string paragraph(const std::string& text) { return text.empty() ? text : "<p>" + escape_markup(text) + "</p>\n"; }

std::string preformatted(const std::string& text) { return "<pre>" + escape_markup(text) + "</pre>\n"; }

std::string beside(const Chart& chart, const Table& table) {
    const std::string figure = render(chart);
    return figure.empty() ? render(table) : "<div class=\"beside\">" + figure + render(table) + "</div>\n";
}

std::string section(const char* id, const std::string& title, const std::string& note, const std::string& content) {
    if (content.empty()) return {};
    return fmt::format("<section id=\"{}\"><h2>{}</h2>\n{}{}</section>\n", id, escape_markup(title), paragraph(note),
                       content);
}

}  // namespace tcaptain::report::html
