#include <fmt/core.h>

#include "cli/commands.hpp"
#include "codec/text/values.hpp"
#include "conformance/suite.hpp"

namespace tcaptain::cli {
namespace {

// With no word to offer, the shell falls back on file names.
constexpr const char* script = R"(# Completion of tcaptain for bash, and for zsh after bashcompinit.
_tcaptain() {{
    local word=${{COMP_WORDS[COMP_CWORD]}} before=${{COMP_WORDS[COMP_CWORD - 1]}} flags='' valued='' names=''
    COMPREPLY=()
    if ((COMP_CWORD == 1)); then
        flags=--version names='{}'
    else
        case ${{COMP_WORDS[1]}} in
{}        esac
    fi
    if [[ " $valued " == *" $before "* ]]; then return; fi
    if [[ $word == -* ]]; then names="--help $flags $valued"; fi
    COMPREPLY=($(compgen -W "$names" -- "$word"))
}}
complete -o default -F _tcaptain tcaptain
)";

std::string built_in_names(const Command& command, const Option& argument) {
    std::string names;
    if (argument.names == "SUITE") {
        for (const conformance::Suite& suite : conformance::suites) names += fmt::format("{} ", suite.name);
    }
    if (argument.names == "SCENARIO" || command.name == "show") {
        for (const std::string& name : engine::built_in_scenario_names()) names += name + " ";
    }
    if (command.name == "serve") {
        for (const conformance::BuiltInNode& node : conformance::built_in_nodes) names += fmt::format("{} ", node.name);
    }
    return names;
}

std::string branch(const Command& command) {
    std::string flags, valued, names;
    for (const Option& option : command.options) {
        if (!option.names.starts_with('-')) {
            names += built_in_names(command, option);
            continue;
        }
        for (const std::string& name : text::split(option.names, ','))
            (option.value.empty() ? flags : valued) += name + " ";
    }
    return fmt::format("        {}) flags='{}' valued='{}' names='{}' ;;\n", command.name, text::trim(flags),
                       text::trim(valued), text::trim(names));
}

Exit completion(const Arguments& /*arguments*/) {
    std::string commands, branches;
    for (const Command& command : all_commands()) {
        commands += command.name + " ";
        branches += branch(command);
    }
    std::fputs(fmt::format(script, text::trim(commands), branches).c_str(), stdout);
    return Exit::ok;
}

}  // namespace

Command completion_command() { return {"completion", "Print the completion script for bash", {}, completion}; }

}  // namespace tcaptain::cli
