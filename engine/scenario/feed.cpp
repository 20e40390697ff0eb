#include "engine/scenario/feed.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <filesystem>
#include <set>

#include "codec/text/file.hpp"
#include "codec/text/values.hpp"
#include "engine/scenario/overrides.hpp"
#include "engine/scenario/texts.hpp"

namespace tcaptain::engine {
namespace {

constexpr std::string_view usual_separators = ",;\t|";
constexpr size_t header_within_rows = 20;
constexpr u64 feed_salt = 0;  // A scenario's own variables count from 1.

// Spreadsheets keep leading zeros when a cell is written ="0012" or '0012.
std::string_view without_text_marks(std::string_view cell) noexcept {
    cell = text::trim(cell);
    if (cell.size() >= 3 && cell.starts_with("=\"") && cell.ends_with('"')) {
        cell = cell.substr(2, cell.size() - 3);
    } else if (cell.starts_with('\'')) {
        cell.remove_prefix(1);
        if (cell.ends_with('\'')) cell.remove_suffix(1);
    }
    return text::trim(cell);
}

/// The rows that are not blank, quoted as in RFC 4180.
class Rows {
public:
    Rows(std::string_view text, char separator, int first_line)
        : text_(text), separator_(separator), next_line_(first_line) {}

    /// False at the end, or at a fault. Empty cells at the end of a row are left out.
    bool next() {
        for (cells.clear(); cells.empty() && at_ < text_.size();) {
            line = next_line_;
            starts_quoted = text_[at_] == '"';
            for (char end = separator_; end == separator_; ++at_) {
                if (cells.size() == Feed::max_columns) fault = "a row has at most 1,024 cells";
                if (fault == nullptr) cells.emplace_back(without_text_marks(read_cell()));
                if (fault != nullptr) return false;
                end = at_ < text_.size() ? text_[at_] : '\n';
            }
            ++next_line_;
            while (!cells.empty() && cells.back().empty()) cells.pop_back();
        }
        return !cells.empty();
    }

    std::vector<std::string> cells;
    int line = 0;
    bool starts_quoted = false;
    const char* fault = nullptr;

private:
    std::string_view read_to_separator() noexcept {
        const size_t start = at_;
        while (at_ < text_.size() && text_[at_] != separator_ && text_[at_] != '\n') ++at_;
        return text_.substr(start, at_ - start);
    }

    std::string_view read_cell() {
        while (at_ < text_.size() && text_[at_] == ' ' && separator_ != ' ') ++at_;
        if (at_ == text_.size() || text_[at_] != '"') return read_to_separator();
        quoted_.clear();
        for (++at_; at_ < text_.size(); ++at_) {
            const bool is_quote = text_[at_] == '"';
            if (is_quote) ++at_;  // A second one stands for itself.
            if (is_quote && !text_.substr(at_).starts_with('"')) {
                if (!text::trim(read_to_separator()).empty()) fault = "a cell goes on after its closing quote";
                return quoted_;
            }
            if (text_[at_] == '\n') ++next_line_;
            quoted_ += text_[at_];
        }
        fault = "a quote is never closed";
        return {};
    }

    std::string_view text_;
    char separator_;
    int next_line_;
    size_t at_ = 0;
    std::string quoted_;
};

// "Service Key" names the variable service_key.
std::string plain_name(std::string_view name) {
    std::string plain = text::lower(name.substr(name.starts_with('$') ? 1 : 0));
    std::erase_if(plain, [](char c) { return c == ' ' || c == '_' || c == '-' || c == '\n'; });
    return plain;
}

std::set<std::string> plain_names(const std::vector<std::string>& names) {
    std::set<std::string> plain;
    for (const std::string& name : names) plain.insert(plain_name(name));
    return plain;
}

// The header is the early row that names the most variables, under the separator that splits it most.
Rows find_header(std::string_view content, const text::Place& file, const std::vector<std::string>& variables) {
    std::string_view separators = usual_separators;
    int first_line = 1;
    const std::string_view first = content.substr(0, content.find('\n'));
    if (const size_t quote = first.starts_with('"') ? 1 : 0;
        first.size() > quote + 4 && text::lower(first.substr(quote, 4)) == "sep=") {
        separators = first.substr(quote + 4, 1);
        content.remove_prefix(std::min(first.size() + 1, content.size()));
        ++first_line;
    }
    const std::set<std::string> wanted = plain_names(variables);
    std::optional<Rows> best;
    std::pair<size_t, size_t> best_score{0, SIZE_MAX};
    std::string hint;
    for (const char separator : separators) {
        Rows rows(content, separator, first_line);
        for (size_t row = 0; row < header_within_rows && rows.next(); ++row) {
            size_t named = 0;
            for (const std::string& cell : rows.cells) {
                named += wanted.count(plain_name(cell));
                if (best || !hint.empty() || cell.empty()) continue;
                if (std::string guess = text::unknown("column", cell, variables); guess.ends_with('?'))
                    hint = std::move(guess);
            }
            const std::pair score{named, rows.cells.size()};
            if (score <= best_score || (best && named == best_score.first && rows.line > best->line)) continue;
            best = rows;
            best_score = score;
        }
        if (!best && hint.empty() && rows.fault != nullptr) hint = fmt::format("line {}: {}", rows.line, rows.fault);
    }
    if (best) return *best;
    if (text::trim(content).empty()) file.fail("the feed is empty");
    if (hint.empty()) hint = fmt::format("start it with a row of names, from: {}", fmt::join(variables, ", "));
    file.fail("no column of the feed is named after a variable; " + text::printable(hint));
}

// 4.477E+11, 4,477E+11, 4E+11 or 447700900123.0, but not the hex 4e11.
bool was_made_a_float(std::string_view cell) noexcept {
    const auto skip = [&](std::string_view characters, size_t at_most = SIZE_MAX) {
        const std::string_view skipped = cell.substr(0, std::min(cell.find_first_not_of(characters), at_most));
        cell.remove_prefix(skipped.size());
        return skipped;
    };
    if (cell.find_first_of(".,+", 1) == std::string_view::npos) return false;
    constexpr std::string_view decimal = "0123456789";
    skip("+", 1);
    if (skip(decimal).empty()) return false;
    const std::string_view fraction = skip(".,", 1).empty() ? "" : skip(decimal);
    if (cell.empty()) return !fraction.empty() && fraction.find_first_not_of('0') == std::string_view::npos;
    if (skip("eE", 1).empty()) return false;
    skip("+", 1);
    return !skip(decimal).empty() && cell.empty();
}

// The whole number behind 447700900123.0 or 4.47700900123E+11, when every digit of it is written.
std::optional<std::string> whole_number_in(std::string_view cell) {
    constexpr size_t digits_of_a_double = 15;
    if (cell.starts_with('+')) cell.remove_prefix(1);
    const size_t exponent_at = std::min(cell.find_first_of("eE"), cell.size());
    const size_t point = std::min(cell.find_first_of(".,"), exponent_at);
    std::string digits(cell.substr(0, exponent_at));
    if (point < exponent_at) digits.erase(point, 1);
    size_t length = point;
    if (exponent_at < cell.size()) {
        const std::string_view exponent = cell.substr(cell.find_first_not_of("eE+", exponent_at));
        if (exponent.size() > 3) return std::nullopt;
        length += std::stoul(std::string(exponent));
    } else if (point <= 3 && digits.size() == point + 3) {
        return std::nullopt;  // 1,000 may be a thousand.
    }
    if (length > digits.size() || length > digits_of_a_double ||
        digits.find_first_not_of('0', length) != std::string::npos)
        return std::nullopt;
    return digits.substr(0, length);
}

// In a file of one column, 447,700,900,101 is saved without quotes.
bool are_thousands(const std::vector<std::string>& cells) {
    const auto is_group = [](const std::string& cell) { return cell.size() == 3 && text::all_digits(cell); };
    return cells.size() >= 3 && !cells[0].empty() && cells[0].size() <= 3 && text::all_digits(cells[0]) &&
           std::all_of(cells.begin() + 1, cells.end(), is_group);
}

// A service code such as #100# is a value, and so is a spreadsheet's #N/A, which must not pass unnoticed.
bool is_comment(const std::string& cell, const std::string& column) {
    if (!cell.starts_with('#')) return false;
    if (cell.size() == 1 || cell[1] == ' ') return true;
    const bool holds_identities = column.ends_with("msisdn") || column.ends_with("imsi") || column == "min";
    return holds_identities && cell.find_first_not_of("0123456789+-() ", 1) == std::string::npos;
}

void add_value(Column& column, std::string value, int line) {
    const auto fail = [&](const std::string& cause) { text::Place{column.place.source, line}.fail(cause); };
    if (value.empty()) fail(fmt::format("this row has no value for {}", column.name));
    if (was_made_a_float(value)) {
        const std::optional<std::string> whole = whole_number_in(value);
        if (!whole)
            fail(
                fmt::format("{} is {:.40}: a spreadsheet has rewritten this number, and may have lost digits. Format "
                            "the column as text and enter the numbers again",
                            column.name, value));
        value = whole.value_or(value);
    }
    column.values.push_back(std::move(value));
    column.lines.push_back(line);
}

}  // namespace

Feed parse_feed(std::string_view content, const std::string& source, const std::vector<std::string>& variables) {
    const text::Place file{std::make_shared<const std::string>(source)};
    if (variables.empty()) file.fail("a feed gives values to variables, and these scenarios have none");
    const auto lines = static_cast<size_t>(std::ranges::count(content, '\n') + (content.ends_with('\n') ? 0 : 1));
    if (lines > Feed::max_lines) file.fail("a feed has at most 20,000,000 lines");

    Rows rows = find_header(content, file, variables);
    const text::Place header{file.source, rows.line};
    const size_t width = rows.cells.size();
    const std::set<std::string> wanted = plain_names(variables);
    Feed feed;
    std::vector<std::pair<size_t, Column>> used;
    std::set<std::string> seen;
    for (size_t i = 0; i < width; ++i) {
        const std::string& name = rows.cells[i];
        if (name.empty()) continue;
        if (!seen.insert(plain_name(name)).second)
            header.fail(fmt::format("two columns are named \"{:.80}\"", text::printable(name)));
        if (wanted.contains(plain_name(name))) {
            used.emplace_back(i, Column{.name = name, .place = header});
        } else {
            feed.warnings.push_back(text::printable(
                fmt::format("{}: a column is not used: {}", source, text::unknown("variable", name, variables))));
        }
    }
    if (lines * used.size() > Feed::max_values) file.fail("a feed has at most 50,000,000 values in its used columns");
    for (auto& [position, column] : used) column.values.reserve(lines);

    const std::string first_column = plain_name(rows.cells[0]);
    std::vector<int> comments;
    while (rows.next()) {
        if (!rows.starts_quoted && is_comment(rows.cells[0], first_column)) {
            comments.push_back(rows.line);
            continue;
        }
        if (width == 1 && are_thousands(rows.cells)) rows.cells = {fmt::format("{}", fmt::join(rows.cells, ","))};
        if (rows.cells.size() > width) {
            text::Place{file.source, rows.line}.fail(fmt::format(
                "this row has {} cells, and the header names {}; a spreadsheet may have put a comma in a number",
                rows.cells.size(), width));
        }
        for (auto& [position, column] : used)
            add_value(column, position < rows.cells.size() ? std::move(rows.cells[position]) : "", rows.line);
    }
    if (rows.fault != nullptr) text::Place{file.source, rows.line}.fail(rows.fault);
    if (!comments.empty())
        feed.warnings.push_back(
            text::printable(fmt::format("{}:{}: rows that start with # are skipped as comments ({} in all)", source,
                                        comments[0], comments.size())));
    if (used[0].second.values.empty()) header.fail("the feed has no rows below its header");
    for (auto& [position, column] : used) feed.columns.push_back(std::make_shared<const Column>(std::move(column)));
    return feed;
}

std::vector<std::string> apply_feed(const std::string& path, bool random,
                                    std::span<const std::unique_ptr<Scenario>> scenarios) {
    std::vector<std::string> names;
    const std::vector<Variable*> variables = variables_of(scenarios);
    for (const Variable* variable : variables) {
        if (std::ranges::count(names, variable->name) == 0) names.push_back(variable->name);
    }
    std::error_code unknown_size;
    if (std::filesystem::file_size(path, unknown_size) > Feed::max_file_size && !unknown_size)
        throw InputError(fmt::format("{}: a feed is at most {} MiB", path, Feed::max_file_size >> 20));
    Feed feed = parse_feed(text::read_text_file(path, Feed::max_file_size), path, names);
    for (const auto& column : feed.columns) {
        const std::string name = plain_name(column->name);
        for (Variable* variable : variables) {
            if (plain_name(variable->name) != name) continue;
            *variable = {.name = variable->name,
                         .place = column->place,
                         .column = column,
                         .count = column->values.size(),
                         .random = random,
                         .is_given = true,
                         .salt = feed_salt,
                         .is_checked = variable->is_checked};
        }
    }
    for (const auto& scenario : scenarios) follow_coding_schemes(*scenario);
    return std::move(feed.warnings);
}

}  // namespace tcaptain::engine
