// The top level of a scenario file: its dictionary, roles and variables.
#include "engine/scenario/scenario.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <filesystem>

#include "codec/text/values.hpp"
#include "engine/scenario/flow.hpp"
#include "engine/scenario/parts.hpp"
#include "engine/scenario/test_case.hpp"
#include "scenarios/embedded.hpp"
#include "scenarios/library.hpp"

namespace tcaptain::engine {
namespace {

using dictionary::Dictionary;
using text::Yaml;

std::shared_ptr<const Dictionary> read_dictionary(const Yaml* yaml, const std::string& scenario_path) {
    if (yaml == nullptr || yaml->is_null()) return std::make_shared<const Dictionary>();
    return scenarios::open_dictionary(*yaml, scenario_path);
}

u64 range_end(const Yaml& yaml, size_t& width) {
    std::string_view digits = text::trim(yaml.scalar());
    if (digits.starts_with('+')) digits.remove_prefix(1);
    if (digits.empty() || digits.size() > 16 || !text::all_digits(digits))
        yaml.fail("the end of a range is 1 to 16 decimal digits");
    width = digits.size();
    return std::stoull(std::string(digits));
}

Variable read_variable(const Yaml& yaml, size_t position) {
    constexpr std::string_view orders[] = {"sequential", "random"};
    Variable variable{.name = yaml.key, .place = yaml.place, .salt = position + 1};
    const Yaml* values = &yaml;
    if (yaml.is_map()) {
        yaml.allow_keys({"from", "to", "values", "order"});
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

void read_roles(const Yaml& roles, Scenario& scenario) {
    if (roles.entries().size() != 2) roles.fail("a scenario has two roles, such as {smsc: {ssn: 8}, hlr: {ssn: 6}}");
    for (size_t i = 0; i < 2; ++i) {
        const Yaml& role = roles.items[i];
        role.allow_keys({"ssn"});
        scenario.parties[i] = {role.key, static_cast<u8>(role.at("ssn").integer(2, 255))};
    }
}

bool is_scenario(std::string_view path) {
    return !path.starts_with("dictionaries/") && !path.starts_with("parts/") && !path.starts_with("profiles/");
}

}  // namespace

const Variable& Scenario::variable(const std::string& wanted, const text::Place& place) const {
    std::vector<std::string> known;
    for (const Variable& one : variables) {
        if (one.name == wanted) return one;
        known.push_back(one.name);
    }
    place.fail(known.empty() ? fmt::format("\"{}\" is not among the variables of {}", wanted, name)
                             : text::unknown("variable", wanted, known));
}

std::unique_ptr<Scenario> read_scenario(const Yaml& written, const std::string& path, const CaseOptions& options) {
    if (!written.is_map()) written.fail("this is not a scenario; see \"tcaptain show sri-sm\" for one");
    written.check_format();
    written.allow_keys({"format", "name", "description", "tcap", "dictionary", "include", "parts", "roles", "variables",
                        "case", "flow"});
    const Yaml document = resolve_parts(written, path, options.profile);
    auto scenario = std::make_unique<Scenario>();
    const auto text_of = [&](std::string_view key) {
        const Yaml* yaml = document.find(key);
        return yaml == nullptr || yaml->is_null() ? std::string() : yaml->scalar();
    };
    scenario->name = text_of("name");
    if (scenario->name.empty()) scenario->name = std::filesystem::path(path).stem();
    scenario->description = text_of("description");
    const bool is_case = document.find("case") != nullptr;
    const Yaml* variant = document.find("tcap");
    const bool says_ansi = variant != nullptr && variant->parsed(dictionary::names_ansi);
    scenario->dictionary = is_case && text_of("dictionary").empty()
                               ? options.profile.dictionaries[says_ansi ? 1 : 0]
                               : read_dictionary(document.find("dictionary"), path);
    if (variant != nullptr && !scenario->dictionary->name.empty() && scenario->dictionary->is_ansi != says_ansi)
        variant->fail("the dictionary is for the other TCAP");
    if (says_ansi || scenario->dictionary->is_ansi) scenario->dialect = options.profile.ansi;
    scenario->parties = {{{"B", options.profile.ssn}, {"A", options.profile.ssn}}};
    if (!is_case || document.find("roles") != nullptr) read_roles(document.at("roles"), *scenario);
    if (const Yaml* variables = document.find("variables")) {
        for (const Yaml& yaml : variables->entries())
            scenario->variables.push_back(read_variable(yaml, scenario->variables.size()));
    }
    read_flow(is_case ? expand_case(document, options, *scenario) : document.at("flow"), *scenario);
    return scenario;
}

std::vector<std::string> built_in_scenario_names() {
    std::vector<std::string> names;
    for (const auto& file : scenarios::embedded_files()) {
        if (file.path.find('/') == std::string_view::npos) names.emplace_back(file.path);
    }
    return names;
}

std::unique_ptr<Scenario> load_scenario(const std::string& name, const CaseOptions& options) {
    for (const auto& file : scenarios::embedded_files()) {
        if (file.path == name && is_scenario(name))
            return read_scenario(text::parse_yaml(file.text, name), name, options);
    }
    std::error_code ignored;
    if (name.find_first_of("./") == std::string::npos && !std::filesystem::exists(name, ignored)) {
        throw InputError(text::unknown("scenario", name, built_in_scenario_names()));
    }
    return read_scenario(text::read_yaml_file(name), name, options);
}

}  // namespace tcaptain::engine
