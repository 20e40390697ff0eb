#include "cli/commands.hpp"
#include "cli/run.hpp"
#include "cli/run_options.hpp"

namespace tcaptain::cli {
namespace {

using namespace engine;
using namespace loadgen;
using namespace report;

Exit serve(const Arguments& arguments) {
    const Duration duration = arguments.parsed("--duration", parse_length).value_or(forever);
    const Mix mix = mix_from(arguments, Side::answering);
    const auto requirements = requirements_from(arguments, mix, Side::answering);
    SideSettings settings = settings_from(arguments, 30s);
    if (!arguments.has("--max-open") && (mix.needs(Counterpart::responder) || mix.needs(Counterpart::win_nodes)))
        settings.max_open = 250'000;  // The responder keeps 1 kB for each.
    // Each shard needs a place more, for the Begin that it is refusing.
    if (!arguments.has("--max-open") && settings.emulation.max_dialogues)
        settings.max_open = *settings.emulation.max_dialogues + 2 * Site::max_shards;

    Run run(arguments, mix, Side::answering, settings, "Serving " + names_of(mix));
    if (arguments.has("--stop-early")) run.stop_when_hopeless(requirements, {});
    run.begin([&](Json& result) { add_serve(result, run.recorder().total(), mix, requirements); });
    run_serve(run.rig().answering(), run.recorder(), duration);
    return run.finish();
}

}  // namespace

Command serve_command() {
    const Options own{{"--duration", "TIME", "Stop by itself after this long"},
                      {"--require", "RULE", "Judge the other side: 'completed>=1k', 'steps:p99<50ms', valid", true},
                      stop_early_option()};
    return {"serve", "Answer as the HLR, SCP or other node, until stopped", own + run_options(Side::answering), serve};
}

}  // namespace tcaptain::cli
