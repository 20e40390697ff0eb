#include "cli/cluster.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <cstdlib>
#include <filesystem>

#include "cli/outputs.hpp"
#include "codec/text/values.hpp"
#include "loadgen/schedule.hpp"

namespace tcaptain::cli {
namespace {

using loadgen::Share;
using text::Yaml;

constexpr i64 max_parts = 4096;
constexpr std::string_view placeholder = "{part}";

/// The environment variables in which a launcher gives a process its rank, from 0, and the number of ranks.
struct Launcher {
    const char* name;
    const char* rank;
    const char* size;
};

// The innermost first, as mpirun may run inside a Slurm step or a pod. A batch script has SLURM_PROCID too, but only
// a step has the number of its tasks.
constexpr Launcher launchers[] = {{"Open MPI", "OMPI_COMM_WORLD_RANK", "OMPI_COMM_WORLD_SIZE"},
                                  {"MPI", "PMI_RANK", "PMI_SIZE"},
                                  {"Slurm", "SLURM_PROCID", "SLURM_STEP_NUM_TASKS"},
                                  {"Kubernetes", "JOB_COMPLETION_INDEX", nullptr}};

std::string_view environment(const char* name) {
    const char* value = std::getenv(name);  // NOLINT(concurrency-mt-unsafe): no thread has started yet
    return value == nullptr ? "" : value;
}

text::Place place_called(const char* name) { return {std::make_shared<const std::string>(name)}; }

const Launcher* find_launcher() {
    const auto* found = std::ranges::find_if(launchers, [](const Launcher& one) {
        return !environment(one.rank).empty() && (one.size == nullptr || !environment(one.size).empty());
    });
    return found == std::end(launchers) ? nullptr : found;
}

u64 number_in(const char* variable, i64 lowest, i64 highest) {
    return place_called(variable).blame([&] { return text::parse_integer(environment(variable), lowest, highest); });
}

Share part_from(const Launcher& launcher, std::optional<u64> total) {
    if (launcher.size == nullptr && !total) {
        throw InputError(
            fmt::format("{} gives this process a rank in {}, but not the number of parts; add --part "
                        "auto/N, or --part 1/1 to play the whole run here",
                        launcher.name, launcher.rank));
    }
    const u64 of = launcher.size == nullptr ? *total : number_in(launcher.size, 1, max_parts);
    if (total.value_or(of) != of)
        throw InputError(fmt::format("--part: {} has started {} processes, not {}", launcher.name, of, *total));
    return {number_in(launcher.rank, 0, static_cast<i64>(of) - 1), of};
}

/// The part, and the launcher that chose it, if one did.
std::pair<Share, const Launcher*> find_part(const Yaml* option) {
    const auto words = option == nullptr ? std::vector<std::string>() : text::split(text::lower(option->text), '/');
    if (option != nullptr && (words[0] != "auto" || words.size() > 2)) return {option->parsed(parse_part), nullptr};
    const Launcher* launcher = find_launcher();
    if (launcher == nullptr && option != nullptr)
        option->fail("no rank from MPI, a Slurm step or a Kubernetes indexed Job is in the environment; give I/N");
    if (launcher == nullptr) return {};
    std::optional<u64> total;
    if (words.size() == 2) total = option->place.blame([&] { return text::parse_integer(words[1], 1, max_parts); });
    return {part_from(*launcher, total), launcher};
}

bool is_output(const std::string& option) {
    return option == "--pcap" || option == "--hdr-log" ||
           std::ranges::any_of(output_options(),
                               [&](const Option& output) { return output.names == option && output.value == "FILE"; });
}

// Standard output, pipes and devices keep their names, and so does a folder, which is refused later.
void mark_file(std::string& name, const std::string& number) {
    namespace fs = std::filesystem;
    fs::path path(name);
    std::error_code ignored;
    const bool special = fs::exists(path, ignored) && !fs::is_regular_file(path, ignored);
    if (name == "-" || !path.has_filename() || special || name.starts_with("/dev/std") || name.starts_with("/dev/fd/"))
        return;
    name = path.replace_filename(path.stem().string() + ".part" + number + path.extension().string());
}

}  // namespace

Share parse_part(std::string_view text) {
    const auto numbers = text::split(text, '/');
    if (numbers.size() != 2) throw InputError("write I/N, such as 2/4 for the second of four parts, or auto/N");
    const i64 of = text::parse_integer(numbers[1], 1, max_parts);
    const i64 index = text::parse_integer(numbers[0], 0, max_parts);
    if (index == 0 || index > of) throw InputError(fmt::format("the parts are numbered from 1 to {}", of));
    return {static_cast<u64>(index - 1), static_cast<u64>(of)};
}

void adapt_to_part(const Command& command, Arguments& arguments) {
    if (std::ranges::count(command.options, "--part", &Option::names) == 0) return;
    const auto [part, launcher] = find_part(arguments.find("--part"));
    if (command.name == "capacity" && part.of > 1) {
        throw InputError(
            "capacity cannot run in parts, as each would choose its next rate from its own share of the answers. Run "
            "load in parts at each rate, and judge them together with report");
    }
    const std::string number = std::to_string(part.index + 1);
    for (auto& [option, values] : arguments.given) {
        for (Yaml& value : values) {
            size_t at = value.text.find(placeholder);
            if (at == std::string::npos && part.of > 1 && is_output(option)) mark_file(value.text, number);
            for (; at != std::string::npos; at = value.text.find(placeholder, at))
                value.text.replace(at, placeholder.size(), number);
        }
    }
    Yaml settled = Yaml::string(fmt::format("{}/{}", number, part.of));
    settled.place = place_called("--part");
    arguments.given["--part"] = {settled};
    if (launcher == nullptr) return;
    const std::string note =
        fmt::format("This is part {} of {}, by its rank from {}\n", number, part.of, launcher->name);
    std::fputs(note.c_str(), stderr);
}

}  // namespace tcaptain::cli
