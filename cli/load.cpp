#include "cli/commands.hpp"
#include "cli/run.hpp"
#include "cli/run_options.hpp"

namespace tcaptain::cli {
namespace {

using namespace engine;
using namespace loadgen;
using namespace report;

// A smaller table starts sooner and stays in the cache.
size_t dialogues_needed(const Plan& plan, const Mix& mix, size_t usual) {
    const bool pauses = std::ranges::any_of(mix.scenarios, [](const auto& scenario) { return scenario->pauses; });
    const size_t needed = plan.window && !pauses ? std::max<size_t>(16 * *plan.window, 1 << 15) : usual;
    if (mix.has_cases()) return usual_open_cases;
    // Each shard must have room for its share of the count.
    return plan.warm_up > Duration::zero() ? needed
                                           : std::min<u64>(needed, std::max(plan.count, plan.count + Site::max_shards));
}

Exit load(const Arguments& arguments) {
    const Plan plan = plan_from(arguments, 1000, 10s);
    const Mix mix = mix_from(arguments);
    const auto requirements = requirements_from(arguments, mix);
    SideSettings settings = settings_from(arguments, 5s);
    if (!arguments.has("--max-open")) settings.max_open = dialogues_needed(plan, mix, settings.max_open);

    Run run(arguments, mix, Side::opening, settings, "Loading " + names_of(mix));
    Recorder& recorder = run.recorder();
    std::optional<Duration> offered_for;
    const auto describe = [&](Json& result) {
        const Duration so_far = std::clamp(recorder.elapsed() - plan.warm_up, Duration::zero(), plan.duration);
        add_load(result, recorder.total(), mix,
                 figures_of(recorder.total(), offered_for.value_or(so_far), recorder.side.node().shards().size()),
                 requirements);
    };
    if (arguments.has("--stop-early")) run.stop_when_hopeless(requirements, plan);
    offered_for = run_load(run.rig().opening(), recorder, plan, run.begin(describe, 50ms));
    return run.finish();
}

}  // namespace

Command load_command() {
    return {"load", "Open dialogues at a rate (1k a second for 10s); report outcomes and latency",
            pace_options() + opening_options() + run_options(), load};
}

}  // namespace tcaptain::cli
