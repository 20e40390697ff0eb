// Seeded runs over a bad network. A failure names its seed, and replays from it.
#include <fmt/core.h>
#include <gtest/gtest.h>

#include "tests/interop/numbered_messages.hpp"
#include "tests/simulation/lab.hpp"
#include "tests/simulation/sctp_host.hpp"

namespace tcaptain::test {
namespace {

constexpr u64 seeds = 1000;
constexpr const char* first_end = "device: [memif:a, memif:b]\nlocal: [192.0.2.1, 198.51.100.1]\n";
constexpr const char* second_end = "device: [memif:a, memif:b]\nlocal: [192.0.2.2, 198.51.100.2]\n";
constexpr const char* to_first = "remote: [192.0.2.1, 198.51.100.1]\n";
constexpr const char* to_second = "remote: [192.0.2.2, 198.51.100.2]\n";

void spoil(Simulation& simulation, Random& random) {
    const double loss = random.chance(0.2) ? 0.2 : 0.2 * random.fraction();
    for (const char* segment : {"a", "b"}) {
        simulation.faults(segment) = {.delay = 50us * (1 + random.below(100)),
                                      .loss = loss,
                                      .duplication = 0.1 * random.fraction(),
                                      .reordering = 0.2 * random.fraction(),
                                      .damage = 0.01 * random.fraction(),
                                      .device_full = 0.05 * random.fraction()};
    }
}

void heal(Simulation& simulation) { simulation.faults("a") = simulation.faults("b") = {}; }

/// Sends its numbered messages from the start on each association, and checks those that it receives.
struct Talker {
    Talker(Simulation& simulation, const Site& site, u64 seed, NumberedMessages own_plan)
        : host(simulation, site, seed), plan(own_plan), checker(plan) {
        host.when_up = [this] {
            if (fault.empty()) fault = checker.fault();
            checker = MessageChecker(plan);
            sent = received = 0;
        };
        host.when_message = [this](u16 stream, Bytes message) {
            checker.receive(stream, NumberedMessages::ppid, message);
            ++received;
        };
        host.each_round = [this] {
            while (host.is_up() && sent < plan.count && host.queue().window_is_open() &&
                   host.queue().push(plan.stream(sent), NumberedMessages::message(sent)))
                ++sent;
        };
    }

    [[nodiscard]] bool is_done() const {
        return host.is_up() && received == plan.count && sent == plan.count && host.association().holds_nothing();
    }

    SctpHost host;
    NumberedMessages plan;
    MessageChecker checker;
    std::string fault;
    u32 sent = 0;
    u32 received = 0;
};

Site varied_site(const std::string& yaml, Random& random) {
    Site site = site_of(yaml + "max_associations: 1\n", true);
    SctpSettings& sctp = site.links[0].sctp;
    sctp.rto_min = sctp.rto_initial = 20ms * (1 + random.below(5));
    sctp.rto_max = 400ms;
    sctp.heartbeat = 500ms;
    sctp.streams = u16(4 + random.below(20));
    sctp.bundling = random.chance(0.8);
    sctp.send_buffer = 1 << 16;
    sctp.receive_window = 1500 << random.below(8);
    if (random.chance(0.5)) sctp.initial_tsn = u32(0 - random.below(200));
    return site;
}

TEST(SeededSctp, DeliversOnceAndInOrderThroughLossACutAndARestart) {
    Counters total;
    for (u64 seed = 0; seed < seeds; ++seed) {
        SCOPED_TRACE(fmt::format("seed {}", seed));
        Random random(seed);
        Simulation simulation(seed);
        spoil(simulation, random);
        const NumberedMessages plan{.count = 300};
        const Site second_site = varied_site(std::string(second_end) + (random.chance(0.3) ? to_first : ""), random);
        Talker first(simulation, varied_site(std::string(first_end) + to_second, random), 3 * seed, plan);
        auto second = std::make_unique<Talker>(simulation, second_site, 3 * seed + 1, plan);

        const u64 cut_at = random.below(plan.count);
        ASSERT_TRUE(simulation.run_until([&] { return first.received > cut_at && second->host.is_up(); }, 10min));
        simulation.faults(random.chance(0.7) ? "a" : "b").cut = true;
        if (random.chance(0.5)) {
            simulation.wait(1ms * random.below(300));
            ASSERT_EQ(second->fault + second->checker.fault(), "");
            second.reset();
            simulation.wait(1ms * random.below(3000));
            second = std::make_unique<Talker>(simulation, second_site, 3 * seed + 2, plan);
        }
        ASSERT_TRUE(simulation.run_until([&] { return first.is_done() && second->is_done(); }, 10min));
        ASSERT_EQ(first.fault + first.checker.fault() + second->fault + second->checker.fault(), "");
        ASSERT_EQ(first.host.counters.sctp_protocol_violation + second->host.counters.sctp_protocol_violation, 0U);

        heal(simulation);
        first.host.endpoint.shut_down();
        second->host.endpoint.shut_down();
        ASSERT_TRUE(
            simulation.run_until([&] { return first.host.endpoint.is_closed() && second->host.endpoint.is_closed(); }));
        simulation.wait(200ms);
        ASSERT_EQ(simulation.buffers_in_use(), 0U);
        total += first.host.counters;
    }
    // The runs met what they are meant to.
    for (const u64 count :
         {total.sctp_fast_retransmits, total.sctp_timeouts, total.sctp_duplicate_data, total.sctp_path_changes,
          total.sctp_bad_checksum, total.sctp_associations_lost, total.sctp_window_probes}) {
        EXPECT_GT(count, 100U);
    }
    EXPECT_GT(total.sctp_restarts, 10U);
}

TEST(SeededSctp, StreamSequenceNumbersWrap) {
    Simulation simulation;
    Random random(1);
    simulation.faults("a") = {.loss = 0.01, .reordering = 0.02};
    const NumberedMessages plan{.count = 70'000, .streams = 1};
    Talker first(simulation, varied_site(std::string(first_end) + to_second, random), 1, plan);
    Talker second(simulation, varied_site(second_end, random), 2, plan);
    ASSERT_TRUE(simulation.run_until([&] { return first.is_done() && second.is_done(); }, 30min));
    EXPECT_EQ(first.checker.fault() + second.checker.fault(), "");
    EXPECT_EQ(first.host.ups, 1);
}

TEST(SeededDialogues, EveryDialogueIsAccountedForOnce) {
    engine::Outcomes total;
    for (u64 seed = 0; seed < seeds; ++seed) {
        SCOPED_TRACE(fmt::format("seed {}", seed));
        Random random(seed);
        Lab lab(seed * 10);
        spoil(lab.simulation, random);
        lab.settings.timeout = 2s;
        lab.settings.max_open = 256;
        const std::string more = fmt::format(
            "sctp: {{rto_min: 30ms, rto_initial: 30ms, rto_max: 300ms}}\nsccp: {{max_message_size: {}, "
            "reassembly_timeout: 5s}}\n",
            random.chance(0.3) ? 80 : 265);
        const std::vector<std::string> scenarios{"sri-sm", "camel-call"};
        lab.start_server(scenarios, second_end + more);
        lab.start_client(scenarios, std::string(first_end) + to_second + more);
        await_link(*lab.client, lab.controls, 10min);
        lab.simulation.after(1ms * random.below(500), [&] { lab.simulation.faults("a").cut = true; });
        const bool restarts = random.chance(0.5);
        if (restarts)
            lab.simulation.after(1ms * random.below(400), [&] { lab.start_server(scenarios, second_end + more); });

        const engine::Outcomes outcomes = lab.load(loadgen::Plan::constant(200, 500ms)).outcomes();
        ASSERT_EQ(outcomes.offered(), 100U);
        ASSERT_EQ(outcomes.started, outcomes.completed + outcomes.failed + outcomes.timed_out);
        u64 explained = 0;
        for (const auto& [cause, count] : lab.failures()) {
            explained += count;
            // A message that was lost, repeated or out of turn would show as one of the other causes.
            ASSERT_TRUE(cause == "link_down" || cause == "timeout" || cause == "sctp_window") << cause;
        }
        ASSERT_EQ(explained, outcomes.not_completed());

        heal(lab.simulation);
        const auto table_of = [](const loadgen::PlayedSide& side) -> auto& {
            return side.node().shards()[0]->transactions.table();
        };
        ASSERT_TRUE(lab.simulation.run_until([&] { return table_of(*lab.server).open() == 0; }));
        ASSERT_EQ(table_of(*lab.client).open(), 0U);
        const engine::Outcomes served = lab.served().outcomes();
        ASSERT_EQ(served.started, served.completed + served.failed + served.timed_out);
        ASSERT_LE(served.started, outcomes.started);
        ASSERT_TRUE(restarts || served.completed >= outcomes.completed);
        lab.client->disconnect();
        lab.server->disconnect();
        lab.simulation.wait(200ms);
        ASSERT_EQ(lab.simulation.buffers_in_use(), 0U);
        total += outcomes;
    }
    EXPECT_GT(total.completed, total.offered() / 2);
    EXPECT_GT(total.not_completed(), 1000U);
}

TEST(Failover, CuttingThePrimaryPathLosesNoDialogue) {
    Lab lab;
    lab.start_server({"camel-call"}, second_end);
    lab.start_client({"camel-call"}, std::string(first_end) + to_second);
    lab.simulation.after(2s, [&] { lab.simulation.faults("a").cut = true; });
    lab.simulation.after(6s, [&] { lab.simulation.faults("a").cut = false; });
    lab.simulation.after(12s, [&] { lab.simulation.faults("b").cut = true; });
    const auto& tally = lab.load(loadgen::Plan::constant(2000, 15s));
    EXPECT_EQ(tally.outcomes().completed, 30'000U);
    EXPECT_LT(tally.latency().max(), 1s);
    EXPECT_EQ(lab.client->counters().sctp_path_changes, 2U);  // Away, and back before the second cut.
    EXPECT_EQ(lab.client->counters().sctp_associations_lost, 0U);
}

TEST(Failover, ARestartedPeerFailsOnlyTheDialoguesOfTheOutage) {
    for (const Duration outage : {Duration(100ms), Duration(3s), Duration(20s)}) {
        Lab lab;
        lab.start_server({"camel-call"});
        lab.start_client({"camel-call"});
        lab.simulation.after(2s, [&] { lab.kill_server(); });
        lab.simulation.after(2s + outage, [&] { lab.start_server({"camel-call"}); });
        const auto outcomes = lab.load(loadgen::Plan::constant(1000, 30s)).outcomes();
        // Until the association is given up, a peer that is gone looks like one that is late.
        FailureCounts failures = lab.failures();
        if (outage > lab.settings.timeout) failures["link_down"] += failures["timeout"] + failures["sctp_window"];
        EXPECT_EQ(failures["link_down"], outcomes.not_completed());
        EXPECT_GE(outcomes.not_completed(), u64(outage / 1ms));
        EXPECT_LE(outcomes.not_completed(), u64((outage + 1600ms) / 1ms));  // RTO.Max, then the wait to reconnect
    }
}

}  // namespace
}  // namespace tcaptain::test
