#include "report/csv.hpp"

#include <fmt/format.h>

#include <nlohmann/json.hpp>

#include "codec/text/utf8.hpp"
#include "codec/text/values.hpp"
#include "report/phrases.hpp"

namespace tcaptain::report {
namespace {

using namespace phrases;

bool starts_formula(std::string_view text) {
    constexpr std::string_view signs[] = {"=", "+", "-", "@", "＝", "＋", "－", "＠"};
    text.remove_prefix(std::min(text.find_first_not_of(" \""), text.size()));
    return std::ranges::any_of(signs, [&](std::string_view sign) { return text.starts_with(sign); });
}

bool looks_like_value(const std::string& text) {
    const bool is_numeric = text.find_first_of("0123456789") != std::string::npos &&
                            text.find_first_not_of("0123456789.,:/+-eE%$() ") == std::string::npos;
    return is_numeric || text::lower(text) == "true" || text::lower(text) == "false";
}

std::string csv_cell(const Json& value) {
    if (value.is_null()) return {};
    if (value.is_string()) return csv_text(value.get_ref<const std::string&>());
    return value.is_number_float() ? fmt::format("{:.13g}", value.get<double>()) : value.dump();
}

std::string csv_table(const std::vector<const char*>& columns, const std::vector<Json>& rows) {
    std::string table = fmt::format("{}\r\n", fmt::join(columns, ","));
    for (const Json& row : rows) {
        for (size_t i = 0; i < columns.size(); ++i) table += (i == 0 ? "" : ",") + csv_cell(member(row, columns[i]));
        table += "\r\n";
    }
    // Excel reads UTF-8 only after a byte order mark, which would trouble scripts that have no need of it.
    const bool is_ascii = std::ranges::all_of(table, [](char octet) { return static_cast<u8>(octet) < 0x80; });
    return is_ascii ? table : "\xEF\xBB\xBF" + table;
}

// Each dialogue is in one row, so that a column's sum is the run's total.
std::vector<Json> interval_rows(const Json& result) {
    std::vector<Json> rows;
    const auto add = [&](Json point, const Json& scenario) {
        const double length = point.at("length_s");
        point["scenario"] = scenario;
        point["end_unix"] = result.at("started_at_unix").get<double>() + point.at("end_s").get<double>();
        if (length > 0) point["completed_per_second"] = point.at("completed").get<double>() / length;
        rows.push_back(std::move(point));
    };
    const Json& scenarios = result.at("scenarios");
    const bool apart = scenarios.size() > 1 && scenarios[0].contains("timeline");
    for (const Json& point : result.at("timeline")) {
        if (!apart) {
            add(point, scenarios.size() == 1 ? scenarios[0].at("name") : Json());
        } else if (point.at("unsent") != 0) {
            Json unsent{{"end_s", point.at("end_s")}, {"length_s", point.at("length_s")}};
            for (const char* key : {"offered", "unsent"}) unsent[key] = point.at("unsent");
            for (const char* key : {"started", "completed", "failed", "timed_out", "open"}) unsent[key] = 0;
            add(std::move(unsent), Json());
        }
    }
    for (size_t i = 0; apart && i < scenarios.size(); ++i) {
        for (const Json& point : member(scenarios[i], "timeline")) add(point, scenarios[i].at("name"));
    }
    std::ranges::stable_sort(rows, {}, [](const Json& row) { return row.at("end_s").get<double>(); });
    return rows;
}

std::vector<Json> figure_rows(const Json& comparison) {
    std::vector<Json> rows;
    for (const Json& row : comparison.at("rows")) {
        for (const auto& [measure, figure] : row.at("figures").items()) {
            rows.push_back(figure);
            rows.back()["measure"] = measure;
            for (const char* key : {"scenario", "step", "trial_rate"}) rows.back()[key] = member(row, key);
        }
    }
    return rows;
}

}  // namespace

std::string csv_text(std::string_view text) {
    const std::string plain = text::printable(text::mend_utf8(text));
    std::string cell = starts_formula(plain) || looks_like_value(plain) ? "\"'" : "\"";
    for (size_t at = 0; at < plain.size(); ++at) {
        cell += plain[at];
        if (plain[at] == '"') cell += '"';
        // Where semicolons part the columns, a new cell starts here in spite of the quotes.
        if (plain[at] == ';' && starts_formula(std::string_view(plain).substr(at + 1))) cell += '\'';
    }
    return cell + '"';
}

std::string to_csv(const Json& result) {
    if (result.contains("cases"))
        return csv_table({"id", "title", "verdict", "reason", "duration_s"}, result.at("cases"));
    if (result.at("command") == "compare") {
        return csv_table({"scenario", "step", "trial_rate", "measure", "old", "new", "change", "verdict", "reason"},
                         figure_rows(result));
    }
    return csv_table({"end_s", "length_s", "scenario", "offered", "unsent", "started", "completed", "failed",
                      "timed_out", "open", "completed_per_second", "p50_us", "p90_us", "p99_us", "max_us", "end_unix"},
                     interval_rows(result));
}

}  // namespace tcaptain::report
