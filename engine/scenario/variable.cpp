#include "engine/scenario/variable.hpp"

#include <fmt/core.h>

#include "codec/text/values.hpp"

namespace tcaptain::engine {
namespace {

using text::Yaml;

u64 range_end(const Yaml& yaml, size_t& width) {
    std::string_view digits = text::trim(yaml.scalar());
    if (digits.starts_with('+')) digits.remove_prefix(1);
    if (digits.empty() || digits.size() > 16 || !text::all_digits(digits))
        yaml.fail("the end of a range is 1 to 16 decimal digits");
    width = digits.size();
    return std::stoull(std::string(digits));
}

}  // namespace

std::string Variable::text(u64 row) const {
    return column ? column->values[row] : fmt::format("{:0{}}", first + row, width);
}

Variable read_variable(const Yaml& yaml, size_t position) {
    constexpr std::string_view orders[] = {"sequential", "random"};
    Variable variable{.name = yaml.key, .place = yaml.place, .salt = position + 1};
    const Yaml* values = &yaml;
    if (yaml.is_map()) {
        yaml.allow_keys({"from", "to", "values", "order", "check"});
        if (const Yaml* check = yaml.find("check")) variable.is_checked = check->boolean();
        if (const Yaml* order = yaml.find("order")) {
            variable.random =
                order->parsed([&](std::string_view word) { return text::parse_choice("order", word, orders); }) == 1;
        }
        values = yaml.find("values");
        if (values != nullptr && (yaml.find("from") != nullptr || yaml.find("to") != nullptr))
            yaml.fail("give values or a range, not both");
    }
    if (values == nullptr) {
        const u64 last = range_end(yaml.at("to"), variable.width);
        variable.first = range_end(yaml.at("from"), variable.width);
        if (last < variable.first) yaml.fail("\"to\" is below \"from\"");
        variable.count = last - variable.first + 1;
        return variable;
    }
    Column column{.name = yaml.key, .place = yaml.place};
    for (const Yaml& value : values->elements()) {
        column.values.push_back(value.scalar());
        column.lines.push_back(value.place.line);
    }
    if (column.values.empty()) yaml.fail("a variable needs a value, a list, or {from: ..., to: ...}");
    variable.count = column.values.size();
    variable.column = std::make_shared<const Column>(std::move(column));
    return variable;
}

}  // namespace tcaptain::engine
