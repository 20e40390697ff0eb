#include <fmt/format.h>

#include <filesystem>

#include "cli/commands.hpp"
#include "cli/mix_file.hpp"
#include "cli/run_options.hpp"
#include "codec/asn1/files.hpp"
#include "codec/text/values.hpp"
#include "conformance/win/tables.hpp"
#include "control/site_file.hpp"
#include "engine/program/program.hpp"
#include "engine/scenario/numbers.hpp"
#include "gateway/config.hpp"
#include "scenarios/embedded.hpp"
#include "scenarios/library.hpp"

namespace tcaptain::cli {
namespace {

std::string check_scenario(const engine::Scenario& scenario, const Site& site) {
    check_playable(scenario, site);
    for (const std::string& warning : review_numbers(scenario))
        std::fprintf(stderr, "tcaptain: warning: %s\n", warning.c_str());
    std::vector<std::string> roles;
    for (const engine::Side side : {engine::Side::opening, engine::Side::answering}) {
        for (const engine::Role& role : scenario.roles) {
            if (role.side == side) roles.push_back(role.name);
        }
    }
    return fmt::format("the scenario {}, {} messages between {} and {}", scenario.name, scenario.messages.size(),
                       fmt::join(roles.begin(), roles.end() - 1, ", "), roles.back());
}

std::string describe_dictionary(const dictionary::Dictionary& dictionary) {
    return fmt::format("the dictionary {}, {} operations", dictionary.name, dictionary.operations.size());
}

// As each command would read it that the file is for, short of a link.
std::string check_mix(const text::Yaml& document, const std::string& path, const Site& site) {
    std::string description;
    for (const Command& command : {load_command(), serve_command(), capacity_command(), soak_command()}) {
        if (command.name != "load" && document.find(command.name) == nullptr) continue;
        const engine::Side side = command.name == "serve" ? engine::Side::answering : engine::Side::opening;
        Arguments arguments;
        arguments.given["SCENARIO"] = {text::Yaml::string(path)};
        expand_mix_file(command, arguments);
        const loadgen::Mix mix = mix_from(arguments, side);
        const size_t requirements = requirements_from(arguments, mix, side).size();
        plan_from(arguments, 1, 1s);
        settings_from(arguments, 1s);
        if (command.name != "load") continue;
        for (const auto& scenario : mix.scenarios) check_playable(*scenario, site);
        description = fmt::format("a mix, with scenarios: {}, requirements: {}", mix.scenarios.size(), requirements);
    }
    return description;
}

// The keys tell what kind of file it is. Scenarios are checked for the site.
std::string check_file(const std::string& path, const Site& played_at) {
    std::error_code ignored;
    const bool is_built_in = std::ranges::count(scenarios::embedded_files(), path, &scenarios::EmbeddedFile::path) != 0;
    if ((path.find_first_of("./") == std::string::npos || is_built_in) && !std::filesystem::exists(path, ignored))
        return check_scenario(*engine::load_scenario(path), played_at);
    if (asn1::is_asn1_path(path)) return describe_dictionary(*scenarios::open_dictionary(text::Yaml::string(path), ""));
    const text::Yaml document = text::read_yaml_file(path);
    const auto has_any = [&](std::initializer_list<const char*> keys) {
        return std::ranges::any_of(keys, [&](const char* key) { return document.find(key) != nullptr; });
    };
    if (!document.is_map() || document.items.empty()) document.fail("this is not a scenario, site or dictionary file");
    if (has_any({"front", "backends", "routes"})) {
        const gateway::Config config = gateway::read_config(document, path);
        return fmt::format("a gateway, with back ends: {}, routes: {}", config.layout.sides.size() - 1,
                           config.rules->routes.size());
    }
    if (is_mix(document)) return check_mix(document, path, played_at);
    if (has_any({"flow", "roles", "variables", "dictionary"}))
        return check_scenario(*engine::read_scenario(document, path), played_at);
    // A dictionary gives each operation a map, and a profile only its code.
    const auto gives_codes = [&](const char* key) {
        return document.find(key) != nullptr && !document.at(key).items.empty() &&
               document.at(key).items[0].is_scalar();
    };
    if (has_any({"responder", "blue_book", "timers", "ssn", "second_ssn", "second_gt", "unassigned_id", "argument",
                 "echoes", "skip", "ansi", "nodes", "subscribers", "services", "win"}) ||
        (!has_any({"name", "types", "subsystems"}) && (gives_codes("operations") || gives_codes("errors") ||
                                                       (gives_codes("contexts") && !has_any({"operations"}))))) {
        const win::Tables tables{engine::Profile(document)};
        return "a profile";
    }
    if (has_any({"operations", "types", "contexts", "errors", "extends"})) {
        const dictionary::Dictionary dictionary(document, scenarios::shelf());
        return describe_dictionary(dictionary);
    }
    const Site site = read_site(document, text::Yaml::map(), true);
    std::string text = site.has_device() ? "a site" : "a site with no device";
    for (const LinkSettings& link : site.links) text += link.local.empty() ? "" : ", " + to_string(link);
    return text;
}

Exit check(const Arguments& arguments) {
    const text::Yaml* site_file = arguments.find("--site");
    const Site site =
        site_file != nullptr ? read_site(text::read_yaml_file(site_file->text), text::Yaml::map(), true) : Site();
    for (const text::Yaml& file : arguments.all("FILE")) {
        std::puts(text::printable(fmt::format("{} is valid: {}", file.text, check_file(file.text, site))).c_str());
    }
    return Exit::ok;
}

}  // namespace

Command check_command() {
    return {"check",
            "Validate a scenario, test case, mix, site, profile, gateway or dictionary file, or an ASN.1 module",
            {{"FILE", "FILE", "The file", true, true}, {"--site", "FILE", "Where the scenarios are to be played"}},
            check};
}

}  // namespace tcaptain::cli
