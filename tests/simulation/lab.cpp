#include "tests/simulation/lab.hpp"

#include "conformance/nodes.hpp"
#include "conformance/suite.hpp"

namespace tcaptain::test {

using namespace conformance;
using namespace engine;
using namespace loadgen;

Mix mix_of(const std::vector<std::string>& scenarios, const CaseOptions& options) {
    Mix mix;
    for (const std::string& text : scenarios) {
        const bool is_name = text.find('\n') == std::string::npos;
        auto node = built_in_node(text, options.profile);
        mix.scenarios.push_back(node      ? std::move(node)
                                : is_name ? load_scenario(text, options)
                                          : read_scenario(text::parse_yaml(text, "test.yaml"), "test.yaml", options));
        mix.weights.push_back(mix.has_cases() ? 1 : double(mix.scenarios.size()));
    }
    return mix;
}

FailureCounts failures_of(const Tally& tally, const Mix& mix) {
    FailureCounts counts;
    for (const FailureCount& one : tally.failures)
        counts[name(one.failure, *mix.scenarios[one.scenario], one.step)] += one.count;
    return counts;
}

Lab::Lab(u64 seed) : simulation(seed), settings{.max_open = 4096, .seed = seed} {
    settings.node.stack.virtual_time = simulation.time();
}

Lab::~Lab() = default;

void Lab::watch(const PlayedSide& side) {
    for (const auto& shard : side.node().shards()) simulation.add(*shard);
}

void Lab::start_client(const std::vector<std::string>& scenarios, const std::string& site) {
    client_mix_ = mix_of(scenarios, cases);
    settings.node.simulation_seed = scramble(++settings.seed);
    client = std::make_unique<OpeningSide>(site_of(site, true), &simulation, client_mix_, settings, simulation);
    recorder = std::make_unique<Recorder>(*client, controls, std::vector<Observer*>{});
    watch(*client);
}

void Lab::start_server(const std::vector<std::string>& scenarios, const std::string& site,
                       const std::string& emulation) {
    kill_server();
    server_mix_ = mix_of(scenarios, cases);
    settings.node.simulation_seed = scramble(++settings.seed);
    SideSettings own = settings;
    own.timeout = 6 * settings.timeout;
    if (!emulation.empty()) parse_emulation(emulation, own.emulation);
    server =
        std::make_unique<AnsweringSide>(site_of(site, false), &simulation, server_mix_, own, simulation, make_nodes);
    served_ = server->make_tally();
    watch(*server);
}

void Lab::kill_server() {
    if (!server) return;
    for (const auto& shard : server->node().shards()) simulation.remove(shard.get());
    server.reset();
}

const Tally& Lab::load(const Plan& plan) {
    await_link(*client, controls, 5min);
    offered_for_ = run_load(*client, *recorder, plan, simulation.now());
    loaded_ = recorder->take_lap();
    return *loaded_;
}

std::vector<CaseResult> Lab::conform(const ConformSettings& how) {
    await_link(*client, controls, 5min);
    std::vector<CaseResult> results;
    run_conform(*client, *recorder, how, results);
    return results;
}

const Tally& Lab::served() {
    simulation.wait(10ms);
    server->collect(*served_);
    return *served_;
}

}  // namespace tcaptain::test
