#include <fmt/core.h>

#include "cli/commands.hpp"
#include "codec/text/values.hpp"
#include "conformance/suite.hpp"
#include "scenarios/library.hpp"

namespace tcaptain::cli {
namespace {

std::string row(std::string_view name, std::string_view description) {
    return fmt::format("  {:<27} {}\n", name, description);
}

std::string everything() {
    std::string text = "Scenarios\n";
    for (const std::string& name : engine::built_in_scenario_names())
        text += row(name, engine::load_scenario(name)->description);
    text += "\nSuites, whose cases \"list SUITE\" shows\n";
    for (const conformance::Suite& suite : conformance::suites) text += row(suite.name, suite.description);
    text += "\nNodes, for \"serve\"\n";
    for (const conformance::BuiltInNode& node : conformance::built_in_nodes) text += row(node.name, node.description);
    text += "\nDictionaries\n";
    for (const std::string& name : scenarios::dictionary_names())
        text += row(name, scenarios::shelf().file(text::Yaml::string(name)).document->at("description").text);
    return text;
}

Exit list(const Arguments& arguments) {
    const text::Yaml* suite = arguments.find("SUITE");
    std::string text = suite == nullptr ? everything() : "";
    if (suite != nullptr) {
        for (const auto& scenario : conformance::load_scenarios(suite->text, {}))
            text += row(text::printable(scenario->name), text::printable(scenario->description));
    }
    std::fputs(text.c_str(), stdout);
    return Exit::ok;
}

}  // namespace

Command list_command() {
    return {"list",
            "List the built-in scenarios, suites and dictionaries",
            {{"SUITE", "NAME", "List this suite's cases instead"}},
            list};
}

}  // namespace tcaptain::cli
