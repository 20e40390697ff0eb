#include "cli/command.hpp"

#include <CLI/CLI.hpp>
#include <cstdio>
#include <cstring>

#include "cli/cluster.hpp"
#include "cli/mix_file.hpp"
#include "codec/text/values.hpp"
#include "dataplane/device/ports.hpp"

namespace tcaptain::cli {
namespace {

std::string last_name(const Option& option) { return text::split(option.names, ',').back(); }

void declare(const Command& command, CLI::App& app) {
    CLI::App* parser = app.add_subcommand(command.name, command.summary);
    for (const Option& option : command.options) {
        if (option.value.empty()) {
            parser->add_flag(option.names, option.help)->disable_flag_override();
            continue;
        }
        const bool positional = !option.names.starts_with('-');
        CLI::Option* declared = parser->add_option(option.names, CLI::callback_t{}, option.help);
        declared->type_name(positional ? "" : option.value)->required(option.required);
        if (!option.implied.empty()) declared->expected(0, 1)->default_str(option.implied);
        if (option.repeatable) declared->multi_option_policy(CLI::MultiOptionPolicy::TakeAll);
        if (option.repeatable && positional) declared->expected(1, -1)->allow_extra_args();
    }
}

// CLI11 would only say that the word was not expected.
void refuse_unknown_words(const std::vector<Command>& commands, const std::vector<std::string>& words) {
    if (words.size() < 2 || words[1].starts_with('-')) return;
    std::vector<std::string> known;
    const auto command = std::ranges::find(commands, words[1], &Command::name);
    if (command == commands.end()) {
        for (const Command& other : commands) known.push_back(other.name);
        throw InputError(text::unknown("command", words[1], known));
    }
    known = {"--help"};
    for (const Option& option : command->options) {
        if (option.names.starts_with('-')) known.push_back(last_name(option));
    }
    for (const std::string& word : words) {
        if (word == "--") return;
        const std::string name = word.substr(0, word.find('='));
        if (name.starts_with("--") && std::ranges::find(known, name) == known.end()) {
            throw InputError(text::unknown("option", name, known));
        }
    }
}

Arguments collect(const Command& command, const CLI::App& parser) {
    Arguments arguments;
    for (const Option& option : command.options) {
        const std::string name = last_name(option);
        const auto& values = parser.get_option(name)->results();
        if (values.size() > 1 && !option.repeatable && !option.value.empty()) {
            throw InputError(name + " is given more than once");
        }
        for (const std::string& value : values) {
            arguments.given[name].push_back(text::Yaml::string(value));
            arguments.given[name].back().place.source = std::make_shared<const std::string>(name);
        }
    }
    return arguments;
}

Exit run(const std::vector<Command>& commands, const std::string& version, int argc, char** argv) {
    const std::vector<std::string> words(argv, argv + argc);
    refuse_unknown_words(commands, words);
    CLI::App app("A TCAP load generator, conformance tester and gateway.", "tcaptain");
    app.set_version_flag("--version", version);
    app.require_subcommand(0, 1);
    for (const Command& command : commands) declare(command, app);
    try {
        app.parse(argc, argv);
    } catch (const CLI::ParseError& error) {
        if (error.get_exit_code() != 0) throw InputError(std::string(error.what()) + "; see --help");
        app.exit(error);
        return Exit::ok;
    }
    for (const Command& command : commands) {
        const CLI::App& parser = *app.get_subcommand(command.name);
        if (!parser.parsed()) continue;
        Arguments arguments = collect(command, parser);
        arguments.command_line = words;
        adapt_to_part(command, arguments);
        for (const std::string& note : expand_mix_file(command, arguments))
            std::fprintf(stderr, "tcaptain: warning: %s\n", text::printable(note).c_str());
        return command.run(arguments);
    }
    std::fputs(app.help().c_str(), stderr);
    return Exit::bad_input;
}

}  // namespace

const text::Yaml* Arguments::find(std::string_view name) const {
    const auto values = all(name);
    return values.empty() ? nullptr : &values.back();
}

std::span<const text::Yaml> Arguments::all(std::string_view name) const {
    const auto found = given.find(name);
    return found == given.end() ? std::span<const text::Yaml>{} : found->second;
}

Exit dispatch(const std::vector<Command>& commands, const std::string& version, int argc, char** argv) {
    try {
        const Exit status = run(commands, version, argc, argv);
        if (std::fflush(stdout) == 0 && std::ferror(stdout) == 0) return status;
        std::fprintf(stderr, "tcaptain: cannot write to standard output: %s\n", std::strerror(errno));
    } catch (const LinkError& error) {
        std::fprintf(stderr, "tcaptain: %s\n", error.what());
        return Exit::no_link;
    } catch (const std::bad_alloc&) {
        std::fputs("tcaptain: not enough memory; most is taken by --max-open (a gateway's max_open) and by feeds\n",
                   stderr);
    } catch (const std::exception& error) {
        std::fflush(stdout);
        std::fprintf(stderr, "tcaptain: %s\n", error.what());
    }
    return Exit::bad_input;
}

}  // namespace tcaptain::cli
