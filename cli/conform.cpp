#include <fmt/core.h>

#include <filesystem>

#include "cli/commands.hpp"
#include "cli/link_options.hpp"
#include "cli/run.hpp"
#include "cli/run_options.hpp"
#include "cli/stimulus.hpp"
#include "codec/text/values.hpp"
#include "conformance/suite.hpp"
#include "report/cases.hpp"

namespace tcaptain::cli {
namespace {

using namespace conformance;
using namespace engine;
using namespace loadgen;
using namespace report;

// Each case once, in the order asked for.
Mix cases_from(const Arguments& arguments, const CaseOptions& options) {
    const std::string& suite = arguments.find("SUITE")->text;
    const bool built_in = std::ranges::count(suites, suite, &Suite::name) != 0;
    std::error_code ignored;
    if (!built_in && suite.find_first_of("./") == std::string::npos && !std::filesystem::exists(suite, ignored)) {
        std::vector<std::string> known = built_in_scenario_names();
        for (const Suite& one : suites) known.emplace_back(one.name);
        if (std::ranges::count(known, suite) == 0) throw InputError(text::unknown("suite", suite, known));
    }
    std::vector<std::string> names;
    if (!built_in || !arguments.has("CASE")) names.push_back(suite);
    for (const text::Yaml& name : arguments.all("CASE")) {
        const bool is_id = built_in && name.text.find('/') == std::string::npos &&
                           !std::filesystem::is_regular_file(name.text, ignored);
        names.push_back(is_id ? suite + "/" + name.text : name.text);
    }
    Mix mix;
    for (const std::string& name : names) {
        for (auto& scenario : load_scenarios(name, options)) {
            // The first steps of two scenarios may come from one file of parts, or one that both play.
            const auto is_same = [&](const auto& known) {
                return known->name == scenario->name && *known->flow[0].place.source == *scenario->flow[0].place.source;
            };
            if (std::ranges::none_of(mix.scenarios, is_same)) mix.scenarios.push_back(std::move(scenario));
        }
    }
    if (mix.scenarios.size() >= Player::max_scenarios) throw InputError("a run has at most 254 cases");
    return mix;
}

std::string suite_name(const Arguments& arguments) {
    const std::string& first = arguments.find("SUITE")->text;
    const bool is_alone = !arguments.has("CASE") || std::ranges::count(suites, first, &Suite::name) != 0;
    return is_alone ? first : fmt::format("{} files", 1 + arguments.all("CASE").size());
}

std::unique_ptr<Stimulus> stimulus_from(const Arguments& arguments) {
    const text::Yaml* command = arguments.find("--stimulus");
    if (command != nullptr && arguments.has("--prompt")) command->fail("give this or --prompt, not both");
    if (command != nullptr)
        return command_stimulus(command->text, arguments.parsed("--stimulus-timeout", parse_length).value_or(60s));
    return arguments.has("--prompt") ? operator_stimulus() : nullptr;
}

Exit conform(const Arguments& given) {
    Arguments arguments = given;
    arguments.given["--quiet"].emplace_back();  // A line for each case takes the place of the progress lines.
    const auto stimulus = stimulus_from(arguments);
    const CaseOptions options{.profile = profile_from(arguments), .external = stimulus != nullptr};
    Mix mix = cases_from(arguments, options);
    const std::string suite = suite_name(arguments);
    const std::string what =
        fmt::format("Running {} case{} of {}", mix.scenarios.size(), mix.scenarios.size() == 1 ? "" : "s", suite);
    apply_variables(arguments, mix);
    const auto first_to_ask = std::ranges::find_if(
        mix.scenarios, [](const auto& one) { return one->test_case && one->test_case->needs_stimulus; });
    ConformSettings settings{stimulus.get(),
                             !stimulus && !options.profile.responder && first_to_ask != mix.scenarios.end()};
    if (settings.probes) mix.scenarios.push_back(responder_probe(**first_to_ask, options));
    mix.weights.assign(mix.scenarios.size(), 1);
    SideSettings side = settings_from(arguments, options.profile.answer_timeout);
    side.max_open = 16;
    side.one_shard = true;

    Run run(arguments, mix, Side::opening, side, text::printable(what));
    if (!given.has("--quiet")) {
        settings.on_result = [&](const CaseResult& result) {
            std::fputs(case_line(result).c_str(), run.terminal());
            std::fflush(run.terminal());
        };
    }
    std::vector<CaseResult> results;
    run.begin([&](Json& result) { add_cases(result, suite, results); });
    run_conform(run.rig().opening(), run.recorder(), settings, results);
    return run.finish();
}

}  // namespace

Command conform_command() {
    const Options own{
        {"SUITE", "NAME", "q787, q787-1993, q755, ydt1152, ydt1307, or any scenario or case", false, true},
        {"CASE", "ID", "A case's number or a prefix of some, or more files", true},
        profile_option(),
        {"--stimulus", "COMMAND", "For a node with no responder: run this when the node must act"},
        {"--stimulus-timeout", "TIME", "How long that may take (60s)"},
        {"--prompt", "", "Or ask the operator"},
        {"--timeout", "TIME", "How long to wait for a message (the profile's, 5s)"},
        {"--connect-timeout", "TIME", "How long to wait for the link (10s)"},
        {"--seed", "N", "Repeats every random choice"},
        {"--pcap", "FILE", "Write every frame sent and received"},
        {"--quiet", "", "Show only the cases that do not pass"}};
    return {"conform", "Run a conformance suite, with a verdict for each case",
            own + variable_options() + link_options() + output_options(), conform};
}

}  // namespace tcaptain::cli
