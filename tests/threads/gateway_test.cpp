// A gateway with several shards on real threads, while its controlling thread reads and reloads it.
#include <gtest/gtest.h>

#include "gateway/gateway.hpp"
#include "tests/simulation/lab.hpp"
#include "tests/threads/cables.hpp"

namespace tcaptain::test {
namespace {

// The shards take the links in turn, so the first has the front and b, and the second has a. No limit is ever reached:
// they are there because the shards share their accounts.
text::Yaml gateway_file() {
    return text::parse_yaml(R"(
cpus: 0-1
max_open: 4096
timers: {answer: 1m}
front: {device: "memif:lab", local: 192.0.2.2, sctp: {max_retransmits: 1000}}
backends:
  a: {device: "memif:a", local: 198.51.100.1, remote: 198.51.100.2, sctp: {max_retransmits: 1000}, limit: {open: 4000}}
  b: {device: "memif:b", local: 203.0.113.1, remote: 203.0.113.2, sctp: {max_retransmits: 1000}, limit: {open: 4000}}
clients: {generator: {address: 192.0.2.1, limit: {open: 4000}}}
routes: [{to: [a, b]}])",
                            "gateway.yaml");
}

TEST(GatewayShards, RelayEveryDialogueWhileTheRulesAreReloaded) {
    constexpr u64 dialogues = 4000;
    const loadgen::SideSettings settings{.timeout = 60s, .max_open = 4096};
    const std::string patient = "sctp: {max_retransmits: 1000}\n";
    const loadgen::Mix mix = mix_of({"camel-call"});
    Cables cables;
    ThreadRunner runner;
    const loadgen::AnsweringSide a(site_of(patient + "device: memif:a\nlocal: 198.51.100.2", false), &cables, mix,
                                   settings, runner);
    const loadgen::AnsweringSide b(site_of(patient + "device: memif:b\nlocal: 203.0.113.2", false), &cables, mix,
                                   settings, runner);
    gateway::Gateway relay(gateway::read_config(gateway_file(), ""), &cables, {}, runner);
    loadgen::OpeningSide client(site_of(patient + client_site, true), &cables, mix, settings, runner);
    for (const Node* node : std::initializer_list<const Node*>{&a.node(), &b.node(), &relay.node(), &client.node()}) {
        for (const auto& shard : node->shards()) runner.start(*shard, {});
    }
    const auto wait_until = [&](const auto& condition) {
        for (const Time end = runner.now() + 60s; !condition() && runner.now() < end;) runner.wait(1ms);
    };
    wait_until([&] {
        const auto& sides = relay.status().sides;
        return std::ranges::count(sides, gateway::Status::Health::up, &gateway::Status::SideStatus::health) == 3;
    });
    loadgen::Controls controls;
    await_link(client, controls, 60s);

    loadgen::Recorder recorder(client, controls, {}, 20ms);
    recorder.chore = [&] {
        relay.reload(gateway_file(), "");
        relay.status();
    };
    loadgen::Plan plan = loadgen::Plan::constant(loadgen::max_rate, loadgen::forever, dialogues);
    plan.window = 64;
    run_load(client, recorder, plan, runner.now());
    const engine::Outcomes outcomes = recorder.take_lap()->outcomes();
    wait_until([&] { return relay.status().open == 0; });
    const gateway::Status status = relay.status();
    relay.close();
    relay.shut_down();
    runner.stop();

    EXPECT_EQ(outcomes.completed, dialogues);
    EXPECT_EQ(status.relayed, 5 * dialogues);
    EXPECT_EQ(status.sides[1].traffic.ended + status.sides[2].traffic.ended, dialogues);
    EXPECT_GE(status.sides[1].traffic.ended, dialogues / 4);
    EXPECT_GE(status.counters.shard_crossings, 5 * status.sides[1].traffic.ended);
    EXPECT_GE(status.reloads, 2U);
}

}  // namespace
}  // namespace tcaptain::test
