#include "cli/outputs.hpp"

#include <fmt/core.h>
#include <unistd.h>

#include <cstring>
#include <filesystem>
#include <nlohmann/json.hpp>

#include "codec/text/output.hpp"
#include "codec/text/values.hpp"
#include "report/csv.hpp"
#include "report/html/page.hpp"
#include "report/junit.hpp"
#include "report/result.hpp"
#include "report/summary.hpp"

namespace tcaptain::cli {
namespace {

using report::Json;

struct Format {
    const char* option;
    const char* help;
    std::string (*render)(const Json& result);
};

constexpr Format formats[] = {
    {"--json", "Write the result as JSON; - is standard output", report::to_text},
    {"--html", "Write the result as one self-contained page", report::to_html},
    {"--junit", "Write each requirement, finding or case as a JUnit test case", report::to_junit},
    {"--csv", "Write a table for spreadsheets: the timeline, the cases or the figures compared", report::to_csv},
};

void write_whole(const std::string& path, const std::string& content) {
    text::OutputFile file(path);
    if (!file.write(content))
        throw InputError(fmt::format("cannot write {}: the pipe is closed", path == "-" ? "standard output" : path));
    file.commit();
}

// Under any of its names, and whether or not it exists yet.
std::filesystem::path identity_of(const std::string& path) {
    std::error_code error;
    const auto resolved = std::filesystem::weakly_canonical(std::filesystem::absolute(path, error), error);
    return error || path == "-" ? std::filesystem::path(path) : resolved;
}

void refuse_shared_outputs(const Arguments& arguments) {
    std::vector<const char*> options{"--pcap", "--hdr-log"};
    for (const Format& format : formats) options.push_back(format.option);
    std::vector<std::filesystem::path> taken;
    for (const char* option : options) {
        const text::Yaml* path = arguments.find(option);
        if (path == nullptr || path->text == "/dev/null") continue;
        taken.push_back(identity_of(path->text));
        if (std::ranges::count(taken, taken.back()) > 1) path->fail("another output goes there already");
    }
}

// Names such as /dev/stdout may lead to an ordinary file, which is still not ours to replace.
bool is_replaceable(const std::string& path) {
    std::error_code ignored;
    return path != "-" && !std::filesystem::is_other(path, ignored) &&
           (!path.starts_with("/dev/") || path.starts_with("/dev/shm/"));
}

std::string parse_title(std::string_view title) {
    if (text::trim(title).empty()) throw InputError("the title is empty");
    return std::string(text::trim(title));
}

std::pair<std::string, std::string> parse_tag(std::string_view tag) {
    const size_t equals = tag.find('=');
    if (equals == std::string_view::npos || text::trim(tag.substr(0, equals)).empty())
        throw InputError("write NAME=VALUE, such as build=4.2.1");
    return {std::string(text::trim(tag.substr(0, equals))), std::string(text::trim(tag.substr(equals + 1)))};
}

}  // namespace

Options output_options() {
    Options options;
    for (const Format& format : formats) options.push_back({format.option, "FILE", format.help});
    options.push_back({"--title", "TEXT", "Heads the report"});
    options.push_back({"--tag", "NAME=VALUE", "A fact to show under the title, such as build=4.2.1", true});
    return options;
}

void refuse_overwriting_input(const Arguments& arguments, const text::Yaml& output) {
    for (const char* name : {"SCENARIO", "MIX", "RESULT", "OLD", "NEW", "SUITE", "CASE", "CONFIG", "--site", "--feed",
                             "--profile", "--http-token-file"}) {
        for (const text::Yaml& input : arguments.all(name)) {
            std::error_code ignored;
            const std::string without_weight = input.text.substr(0, input.text.find_last_of(":="));
            if (std::filesystem::equivalent(input.text, output.text, ignored) ||
                (name == std::string_view("SCENARIO") &&
                 std::filesystem::equivalent(without_weight, output.text, ignored)))
                output.fail(output.text + " is an input, and would be lost");
        }
    }
}

Outputs::Outputs(const Arguments& arguments) : title_(arguments.parsed("--title", parse_title)) {
    for (const text::Yaml& given : arguments.all("--tag")) {
        auto tag = given.parsed(parse_tag);
        if (std::ranges::any_of(tags_, [&](const auto& known) { return known.first == tag.first; }))
            given.fail(fmt::format("{} is given twice", text::printable(tag.first)));
        tags_.push_back(std::move(tag));
    }
    refuse_shared_outputs(arguments);
    for (const Format& format : formats) {
        const text::Yaml* path = arguments.find(format.option);
        if (path == nullptr) continue;
        refuse_overwriting_input(arguments, *path);
        const bool replaceable = is_replaceable(path->text);
        if (replaceable) text::OutputFile{path->text};
        // Opening a pipe would wait for its reader, and closing it again would end that.
        if (!replaceable && path->text != "-" && access(path->text.c_str(), W_OK) != 0)
            throw InputError(fmt::format("cannot write {}: {}", path->text, std::strerror(errno)));
        if (path->text == "-") terminal_ = stderr;
        files_.push_back({path->text, format.render, replaceable});
    }
}

bool Outputs::has_files() const noexcept { return std::ranges::any_of(files_, &File::replaceable); }

Json Outputs::headed(Json result) const {
    if (title_) result["title"] = *title_;
    for (const auto& [name, value] : tags_) result["tags"][name] = value;
    return result;
}

void Outputs::write(const Json& result, bool is_final, Errors& errors) const {
    for (const File& file : files_) {
        if (is_final || file.replaceable) errors.during([&] { write_whole(file.path, file.render(result)); });
    }
}

void Outputs::save(const Json& so_far) const {
    Errors errors;
    write(headed(so_far), false, errors);
    errors.raise();
}

Exit Outputs::publish(const Json& final) const {
    const Json result = headed(final);
    Errors errors;
    std::fputs(report::summarise(result).c_str(), terminal_);
    if (std::fflush(terminal_) != 0 || std::ferror(terminal_) != 0)
        errors.add(fmt::format("cannot write the summary: {}", std::strerror(errno)));
    write(result, true, errors);
    errors.raise();
    return result.at("passed") == true ? Exit::ok : Exit::requirement_failed;
}

}  // namespace tcaptain::cli
