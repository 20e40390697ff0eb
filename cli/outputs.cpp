#include "cli/outputs.hpp"

#include <filesystem>
#include <nlohmann/json.hpp>

#include "codec/text/output.hpp"
#include "loadgen/report/result.hpp"
#include "loadgen/report/summary.hpp"

namespace tcaptain::cli {
namespace {

using loadgen::Json;

struct Format {
    const char* option;
    const char* help;
    std::string (*render)(const Json& result);
};

constexpr Format formats[] = {
    {"--json", "Write the result as JSON; - is standard output", loadgen::to_text},
};

void write_whole(const std::string& path, const std::string& content) {
    text::OutputFile file(path);
    if (file.write(content)) file.commit();
}

}  // namespace

Options output_options() {
    Options options;
    for (const Format& format : formats) options.push_back({format.option, "FILE", format.help});
    return options;
}

void refuse_overwriting_input(const Arguments& arguments, const text::Node& output) {
    for (const char* name : {"SCENARIO", "RESULT", "--site", "--feed"}) {
        for (const text::Node& input : arguments.all(name)) {
            std::error_code ignored;
            if (std::filesystem::equivalent(input.text, output.text, ignored))
                output.fail(output.text + " is an input, and would be lost");
        }
    }
}

Outputs::Outputs(const Arguments& arguments) {
    for (const Format& format : formats) {
        const text::Node* path = arguments.find(format.option);
        if (path == nullptr) continue;
        if (std::ranges::count(files_, path->text, &File::path) != 0) path->fail("another output goes there already");
        refuse_overwriting_input(arguments, *path);
        std::error_code ignored;
        const bool replaceable =
            path->text != "-" && !std::filesystem::is_other(path->text, ignored) && !path->text.starts_with("/dev/");
        if (replaceable) text::OutputFile{path->text};
        if (path->text == "-") terminal_ = stderr;
        files_.push_back({path->text, format.render, replaceable});
    }
}

bool Outputs::has_files() const noexcept { return std::ranges::any_of(files_, &File::replaceable); }

void Outputs::save(const Json& result) const {
    for (const File& file : files_) {
        if (file.replaceable) write_whole(file.path, file.render(result));
    }
}

Exit Outputs::publish(const Json& result) const {
    std::fputs(loadgen::summarise(result).c_str(), terminal_);
    std::fflush(terminal_);
    std::exception_ptr first_error;
    for (const File& file : files_) {
        try {
            write_whole(file.path, file.render(result));
        } catch (const InputError&) {
            if (!first_error) first_error = std::current_exception();
        }
    }
    if (first_error) std::rethrow_exception(first_error);
    return result.at("passed") == true ? Exit::ok : Exit::requirement_failed;
}

}  // namespace tcaptain::cli
