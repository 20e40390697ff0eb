#include "cli/commands.hpp"
#include "cli/run.hpp"
#include "cli/run_options.hpp"
#include "codec/text/values.hpp"
#include "report/evidence.hpp"

namespace tcaptain::cli {
namespace {

using namespace engine;
using namespace loadgen;
using namespace report;

double parse_trial_rate(std::string_view text) {
    const double rate = parse_rate(text);
    if (rate < 1) throw InputError("a trial's rate is at least 1");
    return rate;
}

CapacitySettings search_from(const Arguments& arguments) {
    CapacitySettings search{.poisson = is_poisson(arguments)};
    search.first_rate = arguments.parsed("--rate", parse_trial_rate).value_or(search.first_rate);
    search.highest_rate = arguments.parsed("--max-rate", parse_trial_rate).value_or(search.highest_rate);
    search.precision = arguments.parsed("--precision", text::parse_fraction).value_or(search.precision);
    if (search.precision < 0.001 || search.precision > 0.5) arguments.find("--precision")->fail("give 0.1% to 50%");
    search.trial = arguments.parsed("--trial", parse_length).value_or(search.trial);
    search.confirmation = arguments.parsed("--confirm", parse_length).value_or(3 * search.trial);
    search.warm_up = arguments.parsed("--warm-up", text::parse_duration).value_or(search.warm_up);
    search.recovery_patience = arguments.parsed("--recovery-timeout", parse_length).value_or(search.recovery_patience);
    return search;
}

Exit capacity(const Arguments& arguments) {
    CapacitySettings search = search_from(arguments);
    const Mix mix = mix_from(arguments);
    // Whether the answer is valid is asked of the whole search, since a trial that missed it would blame the peer.
    std::vector<Requirement> of_search;
    for (const Requirement& one : requirements_from(arguments, mix))
        (one.measure == Requirement::Measure::valid ? of_search : search.requirements).push_back(one);
    SideSettings settings = settings_from(arguments, 5s);
    if (mix.has_cases() && !arguments.has("--max-open")) settings.max_open = usual_open_cases;
    Run run(arguments, mix, Side::opening, settings, "Finding the capacity for " + names_of(mix));
    Capacity found;
    run.begin([&](Json& result) {
        add_capacity(result, found, mix);
        add_doubts(result, doubts_about(found, search.requirements));
        if (!of_search.empty()) add_verdicts(result, of_search, {});
    });
    run_capacity(run.rig().opening(), run.recorder(), search, found);
    return run.finish();
}

}  // namespace

Command capacity_command() {
    const Options own{{"--trial", "TIME", "How long each rate is held (10s)"},
                      {"--confirm", "TIME", "The length of the trial that confirms the answer (three trials)"},
                      {"--rate", "RATE", "The first rate to try (1k)"},
                      {"--max-rate", "RATE", "Never offer more than this"},
                      {"--precision", "SHARE", "How close to get (2%)"},
                      {"--recovery-timeout", "TIME", "How long an overloaded peer may take to answer again (60s)"}};
    return {"capacity", "Find the highest rate that meets --require", own + opening_options() + run_options(),
            capacity};
}

}  // namespace tcaptain::cli
