#include <fmt/core.h>

#include "cli/commands.hpp"
#include "loadgen/scenario/scenario.hpp"
#include "scenarios/library.hpp"

namespace tcaptain::cli {
namespace {

Exit list(const Arguments& /*arguments*/) {
    std::string text = "Scenarios\n";
    for (const std::string& name : loadgen::built_in_scenario_names())
        text += fmt::format("  {:<18}{}\n", name, loadgen::load_scenario(name)->description);
    text += "\nDictionaries\n";
    for (const std::string& name : scenarios::dictionary_names())
        text += fmt::format("  {:<18}{}\n", name, scenarios::built_in_dictionary(name)->description);
    std::fputs(text.c_str(), stdout);
    return Exit::ok;
}

}  // namespace

Command list_command() { return {"list", "List the built-in scenarios and dictionaries", {}, list}; }

}  // namespace tcaptain::cli
