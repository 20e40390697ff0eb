#include <fmt/format.h>

#include <filesystem>

#include "cli/commands.hpp"
#include "codec/asn1/files.hpp"
#include "codec/text/values.hpp"
#include "conformance/win/tables.hpp"
#include "control/site_file.hpp"
#include "engine/program/program.hpp"
#include "gateway/config.hpp"
#include "scenarios/embedded.hpp"
#include "scenarios/library.hpp"

namespace tcaptain::cli {
namespace {

std::string check_scenario(const engine::Scenario& scenario) {
    check_playable(scenario);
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

// The keys tell what kind of file it is.
std::string check_file(const std::string& path) {
    std::error_code ignored;
    const bool is_built_in = std::ranges::count(scenarios::embedded_files(), path, &scenarios::EmbeddedFile::path) != 0;
    if ((path.find_first_of("./") == std::string::npos || is_built_in) && !std::filesystem::exists(path, ignored))
        return check_scenario(*engine::load_scenario(path));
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
    if (has_any({"flow", "roles", "variables", "dictionary"}))
        return check_scenario(*engine::read_scenario(document, path));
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
    for (const text::Yaml& file : arguments.all("FILE")) {
        std::puts(text::printable(fmt::format("{} is valid: {}", file.text, check_file(file.text))).c_str());
    }
    return Exit::ok;
}

}  // namespace

Command check_command() {
    return {"check",
            "Validate a scenario, test case, site, profile, gateway or dictionary file, or an ASN.1 module",
            {{"FILE", "FILE", "The file", true, true}},
            check};
}

}  // namespace tcaptain::cli
