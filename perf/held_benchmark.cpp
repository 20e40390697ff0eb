// held_benchmark SITE OPEN DURATION: the rate of sri-sm while OPEN camel-call dialogues stay open in the same table.
// The peer is "serve sri-sm camel-call".
#include <fmt/core.h>

#include "cli/rig.hpp"
#include "codec/text/values.hpp"
#include "control/site_file.hpp"
#include "loadgen/load.hpp"

namespace tcaptain::perf {
namespace {

using namespace engine;
using namespace loadgen;

constexpr size_t sri_sm = 0, camel_call = 1;
constexpr size_t window = 2048;  // As "load --rate max" has.

std::unique_ptr<Tally> play(OpeningSide& side, size_t scenario, Plan plan, size_t held_after) {
    plan.window = window;
    side.each([&](Opener& opener) {
        opener.play_only(scenario);
        opener.offer(plan, side.runner().now());
    });
    while (side.status().offering || side.open() > side.status().held) side.runner().wait(100ms);
    auto tally = side.make_tally();
    side.collect(*tally);
    if (!tally->failures.empty() || side.status().held != held_after) throw std::runtime_error("dialogues failed");
    return tally;
}

double measure(const std::string& site, size_t open, Duration duration) {
    Mix mix{.weights = {1, 1}};
    for (const char* name : {"sri-sm", "camel-call"}) mix.scenarios.push_back(load_scenario(name));
    SideSettings settings;
    settings.max_open += open;
    cli::Rig rig(read_site(text::parse_yaml(site, "SITE"), text::Yaml::map(), true), mix, Side::opening, settings, "");
    OpeningSide& side = rig.opening();
    await_link(side, Controls{}, 1min);
    side.each([](Opener& opener) { opener.hold({}); });
    play(side, camel_call, Plan::constant(max_rate, forever, open), open);
    return figures_of(*play(side, sri_sm, Plan::constant(max_rate, duration), open), duration, 1).completed_per_second;
}

}  // namespace
}  // namespace tcaptain::perf

int main(int argc, char** argv) try {
    using namespace tcaptain;
    if (argc != 4) throw InputError("usage: held_benchmark SITE OPEN DURATION");
    fmt::print("{:.0f}\n",
               perf::measure(argv[1], text::parse_count(argv[2], 1, 1'000'000'000), text::parse_duration(argv[3])));
} catch (const std::exception& error) {
    std::fprintf(stderr, "held_benchmark: %s\n", error.what());
    return 1;
}
