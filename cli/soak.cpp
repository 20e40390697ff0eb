#include <fmt/core.h>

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

constexpr double usual_rate = 10'000;

void refuse_options(const Arguments& arguments, std::initializer_list<const char*> names, std::string_view reason) {
    for (const char* name : names) {
        if (const text::Yaml* given = arguments.find(name)) given->fail(reason);
    }
}

SoakSettings soak_from(const Arguments& arguments, size_t max_open) {
    constexpr std::string_view releases[] = {"end", "abort", "silence"};
    SoakSettings soak{
        .plan = plan_from(arguments, usual_rate, 1h), .steady = arguments.has("--steady"), .max_open = max_open};
    if (soak.steady) {
        refuse_options(arguments, {"--cycles", "--release", "--hold", "--keep-alive", "--recovery-timeout"},
                       "a steady soak holds no dialogues");
        return soak;
    }
    refuse_options(arguments, {"--count", "--require", "--warm-up", "--stop-early"}, "this is for --steady");
    soak.plan.duration = forever;
    soak.duration = arguments.parsed("--duration", parse_length).value_or(forever);
    soak.cycles = arguments.parsed("--cycles", text::parse_count, 1, 1'000'000)
                      .value_or(arguments.has("--duration") ? unlimited : soak.cycles);
    soak.release = static_cast<Release>(
        arguments
            .parsed("--release",
                    [&](std::string_view word) { return text::parse_choice("way to release", word, releases); })
            .value_or(0));
    soak.hold = arguments.parsed("--hold", text::parse_duration).value_or(soak.hold);
    soak.keep_alive = arguments.parsed("--keep-alive", parse_length).value_or(soak.keep_alive);
    soak.recovery_patience = arguments.parsed("--recovery-timeout", parse_length).value_or(soak.recovery_patience);
    return soak;
}

Exit soak(const Arguments& arguments) {
    const SideSettings settings = settings_from(arguments, 5s);
    const SoakSettings plan = soak_from(arguments, settings.max_open);
    const Mix mix = mix_from(arguments);
    const auto requirements = requirements_from(arguments, mix);
    for (const auto& scenario : mix.scenarios) {
        if (scenario->test_case)
            throw InputError("a soak needs a scenario; test cases are for conform, load and capacity");
        if (plan.steady || reveals_peer_id(*scenario)) continue;
        throw InputError(
            fmt::format("{} never reveals the peer's transaction ID: the peer answers with no Continue, so no dialogue "
                        "can be held. "
                        "Use a scenario such as camel-call, or --steady to churn through our own IDs",
                        text::printable(scenario->name)));
    }

    Run run(arguments, mix, Side::opening, settings, "Soaking " + names_of(mix));
    Recorder& recorder = run.recorder();
    Soak found;
    const auto describe = [&](Json& result) {
        const Duration offered_for = found.offered_for > Duration::zero() ? found.offered_for : recorder.elapsed();
        if (plan.steady)
            add_load(result, recorder.total(), mix,
                     figures_of(recorder.total(), offered_for, recorder.side.node().shards().size()), requirements);
        add_soak(result, found, plan, mix);
        add_doubts(result, doubts_about(found));
    };
    if (arguments.has("--stop-early")) run.stop_when_hopeless(requirements, plan.plan);
    run_soak(run.rig().opening(), recorder, plan, found, run.begin(describe, 250ms));
    return run.finish();
}

}  // namespace

Command soak_command() {
    const Options own{{"--cycles", "N", "How often to fill and release (3, or until --duration is over)"},
                      {"--release", "HOW", "end, abort, or silence to walk away"},
                      {"--hold", "TIME", "How long to stay at the ceiling"},
                      {"--keep-alive", "TIME", "Send an empty Continue on each held dialogue this often"},
                      {"--recovery-timeout", "TIME", "How long the peer may take to accept dialogues again (2m)"},
                      {"--steady", "", "Play whole dialogues (for 1h) and watch the peer's IDs, holding none"}};
    return {"soak", "Exhaust, release and refill the peer's transaction IDs (at 10k a second)",
            own + pace_options() + opening_options() + run_options(), soak};
}

}  // namespace tcaptain::cli
