#include "engine/scenario/head.hpp"

#include <fmt/core.h>

#include <filesystem>

#include "codec/text/values.hpp"
#include "control/address_file.hpp"
#include "engine/scenario/parts.hpp"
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

Protocol read_protocol(const ScenarioFile& file, Scenario& scenario) {
    const Yaml* named = file.document.find("dictionary");
    const Yaml* variant = file.document.find("tcap");
    const bool says_ansi = variant != nullptr && variant->parsed(dictionary::names_ansi);
    const bool is_responders = file.document.find("case") != nullptr && (named == nullptr || named->is_null());
    const Dictionary& dictionary = *scenario.dictionaries.emplace_back(
        is_responders ? scenario.profile.dictionaries[says_ansi ? 1 : 0] : read_dictionary(named, file.path));
    if (variant != nullptr && !dictionary.name.empty() && dictionary.is_ansi != says_ansi)
        variant->fail("the dictionary is for the other TCAP");
    return {&dictionary, says_ansi || dictionary.is_ansi ? scenario.profile.ansi : tcap::Dialect{}};
}

Role read_role(const Yaml& yaml) {
    constexpr std::string_view sides[] = {"opening", "answering"};
    yaml.allow_keys(with_title_form_keys({"ssn", "gt", "routed_gt", "routed_imsi", "pc", "address_pc", "side"}));
    Role role{{yaml.key, static_cast<u8>(yaml.at("ssn").integer(2, 255))}};
    role.address = yaml;
    std::erase_if(role.address.items, [](const Yaml& entry) { return entry.key == "ssn" || entry.key == "side"; });
    if (const Yaml* title = yaml.find("gt")) {
        PartySettings party;
        read_title_value(*title, party);
        if (party.has_one_title()) role.title = party.title.digits;
    }
    if (const Yaml* point_code = yaml.find("pc")) role.point_code = *point_code;
    if (const Yaml* side = yaml.find("side"))
        role.side = Side(side->parsed([&](std::string_view word) { return text::parse_choice("side", word, sides); }));
    return role;
}

bool is_scenario(std::string_view path) {
    return !path.starts_with("dictionaries/") && !path.starts_with("parts/") && !path.starts_with("profiles/");
}

}  // namespace

ScenarioFile open_scenario(const std::string& name, const std::string& beside) {
    for (const auto& file : scenarios::embedded_files()) {
        if (file.path == name && is_scenario(name)) return {text::parse_yaml(file.text, name), name};
    }
    const std::string path = std::filesystem::path(beside).parent_path() / name;
    std::error_code ignored;
    if (name.find_first_of("./") == std::string::npos && !std::filesystem::exists(path, ignored))
        throw InputError(text::unknown("scenario", name, built_in_scenario_names()));
    return {text::read_yaml_file(path), path};
}

Yaml resolve_document(const Yaml& written, const std::string& path, const Profile& profile) {
    if (!written.is_map()) written.fail("this is not a scenario; see \"tcaptain show sri-sm\" for one");
    written.check_format();
    written.allow_keys({"format", "name", "description", "tcap", "dictionary", "include", "parts", "roles", "variables",
                        "case", "whenever", "flow"});
    return resolve_parts(written, path, profile);
}

Protocol read_head(const ScenarioFile& file, Scenario& scenario) {
    const Protocol protocol = read_protocol(file, scenario);
    if (const Yaml* roles = file.document.find("roles")) {
        for (const Yaml& yaml : roles->entries()) {
            Role role = read_role(yaml);
            if (std::ranges::count(scenario.roles, role.name, &Role::name) == 0)
                scenario.roles.push_back(std::move(role));
        }
    }
    if (const Yaml* variables = file.document.find("variables")) {
        for (const Yaml& yaml : variables->entries()) {
            Variable variable = read_variable(yaml, scenario.variables.size());
            const auto known = std::ranges::find(scenario.variables, variable.name, &Variable::name);
            if (known == scenario.variables.end()) {
                scenario.variables.push_back(std::move(variable));
            } else if (known->count == 0) {
                *known = std::move(variable);
            }
        }
    }
    return protocol;
}

}  // namespace tcaptain::engine
