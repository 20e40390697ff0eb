// Where a result goes: the terminal and the files that the options name.
#pragma once

#include <cstdio>
#include <nlohmann/json_fwd.hpp>

#include "cli/command.hpp"

namespace tcaptain::cli {

Options output_options();

/// Throws InputError when the option's file is one that the command reads.
void refuse_overwriting_input(const Arguments& arguments, const text::Yaml& output);

/// Gathers what goes wrong, so that one output that fails does not cost the others.
class Errors {
public:
    void add(const std::string& message) { text_ += (text_.empty() ? "" : "\ntcaptain: ") + message; }

    template <typename Task>
    void during(const Task& task) {
        try {
            task();
        } catch (const std::exception& error) {
            add(error.what());
        }
    }

    /// Throws InputError when there were any.
    void raise() const {
        if (!text_.empty()) throw InputError(text_);
    }

private:
    std::string text_;
};

class Outputs {
public:
    /// Finds out now whether the files can be written. Throws InputError.
    explicit Outputs(const Arguments& arguments);

    /// For people: standard output, unless a result goes there.
    [[nodiscard]] std::FILE* terminal() const noexcept { return terminal_; }
    /// Whether `save` has anything to do.
    [[nodiscard]] bool has_files() const noexcept;

    /// Replaces the files with the result so far. Pipes and devices get only the final one. Throws InputError.
    void save(const nlohmann::ordered_json& so_far) const;
    /// Prints the summary and writes every output that can be. Throws InputError.
    Exit publish(const nlohmann::ordered_json& final) const;

private:
    struct File {
        std::string path;
        std::string (*render)(const nlohmann::ordered_json& result);
        bool replaceable;
    };

    [[nodiscard]] nlohmann::ordered_json headed(nlohmann::ordered_json result) const;
    void write(const nlohmann::ordered_json& result, bool is_final, Errors& errors) const;

    std::optional<std::string> title_;
    std::vector<std::pair<std::string, std::string>> tags_;
    std::vector<File> files_;
    std::FILE* terminal_ = stdout;
};

}  // namespace tcaptain::cli
