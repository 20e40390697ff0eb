#include "capture/import/import.hpp"

#include <filesystem>

#include "cli/capture_options.hpp"
#include "cli/commands.hpp"
#include "codec/text/output.hpp"
#include "engine/program/program.hpp"
#include "scenarios/library.hpp"

namespace tcaptain::cli {
namespace {

// A scenario names a dictionary file relative to itself.
std::string reference_to(const std::string& dictionary, const std::string& destination) {
    if (scenarios::built_in_dictionary(text::lower(dictionary)) != nullptr) return text::lower(dictionary);
    const auto file = std::filesystem::absolute(dictionary);
    if (destination == "-") return file.lexically_normal();
    return "." / std::filesystem::proximate(file, std::filesystem::absolute(destination).parent_path());
}

// A real dialogue can pass a scenario's limits. The file is still of use, once it is edited.
void warn_if_unplayable(const std::string& scenario, const std::string& destination) {
    const std::string name = destination == "-" ? "output" : destination;
    try {
        check_playable(*engine::read_scenario(text::parse_yaml(scenario, name), name));
    } catch (const InputError& error) {
        print_warnings({std::string("edit the scenario before you play it: ") + error.what()});
    }
}

Exit import_capture(const Arguments& arguments) {
    const std::string& capture = arguments.find("CAPTURE")->text;
    const std::string destination = arguments.has("--output") ? arguments.find("--output")->text : "-";
    capture::refuse_overwriting(destination);
    text::OutputFile output(destination);

    const auto dictionary = read_dictionary_option(arguments);
    const importing::Settings settings{
        .capture = read_capture_options(arguments),
        .frame = arguments.parsed("--frame", text::parse_count, u64{1}, u64{1} << 48),
        .dictionary = dictionary.get(),
        .dictionary_reference = dictionary ? reference_to(arguments.find("--dictionary")->text, destination) : ""};
    const importing::Imported imported = importing::import_dialogue(capture, settings);
    print_warnings(imported.warnings);
    warn_if_unplayable(imported.scenario, destination);
    output.write(imported.scenario);
    output.commit();
    if (destination != "-") std::fprintf(stderr, "Wrote %s: %s\n", destination.c_str(), imported.summary.c_str());
    return Exit::ok;
}

}  // namespace

Command import_command() {
    const Options options{
        {.names = "CAPTURE",
         .value = "FILE",
         .help = "A pcap or pcapng file, gzipped or not; - reads standard input",
         .required = true},
        {"--frame", "N", "Take the dialogue that holds this frame; by default the first complete one"},
        {"-o,--output", "FILE", "Where to write the scenario; by default standard output"},
    };
    return {"import", "Turn a captured dialogue into a scenario", options + capture_options(), import_capture};
}

}  // namespace tcaptain::cli
