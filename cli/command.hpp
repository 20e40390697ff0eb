// What a command declares and receives. Only command.cpp sees the option parser, which is slow to compile.
#pragma once

#include <map>
#include <optional>
#include <string>
#include <vector>

#include "codec/text/document.hpp"

namespace tcaptain::cli {

enum class Exit { ok = 0, requirement_failed = 1, bad_input = 2, no_link = 3 };

struct Option {
    std::string names;  ///< "--rate", "-o,--output", or in capitals for a positional argument.
    std::string value;  ///< What the help shows for the value; empty for a flag.
    std::string help;
    bool repeatable = false;
    bool required = false;
    std::string implied;  ///< When not empty, the value may be left out and is then this.
};

using Options = std::vector<Option>;

inline Options operator+(Options first, const Options& second) {
    first.insert(first.end(), second.begin(), second.end());
    return first;
}

/// The options given, under their last name. Each value is a scalar whose errors name the option.
struct Arguments {
    std::map<std::string, std::vector<text::Yaml>, std::less<>> given;
    std::vector<std::string> command_line;

    /// Null when the option was not given.
    [[nodiscard]] const text::Yaml* find(std::string_view name) const;
    [[nodiscard]] std::span<const text::Yaml> all(std::string_view name) const;
    [[nodiscard]] bool has(std::string_view name) const { return find(name) != nullptr; }

    /// `parser(value, extra...)` when the option was given.
    template <typename Parser, typename... Extra>
    auto parsed(std::string_view name, const Parser& parser, const Extra&... extra) const {
        const text::Yaml* value = find(name);
        return value == nullptr ? std::nullopt : std::optional(value->parsed(parser, extra...));
    }
};

struct Command {
    std::string name;
    std::string summary;
    Options options;
    Exit (*run)(const Arguments& arguments);  ///< Throws InputError for a wrong option or file.
};

/// Parses the command line, runs the command that it names, and reports what that throws.
Exit dispatch(const std::vector<Command>& commands, const std::string& version, int argc, char** argv);

}  // namespace tcaptain::cli
