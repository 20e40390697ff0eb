// A gateway between whole nodes, in virtual time.
#include <gmock/gmock.h>

#include "conformance/conform.hpp"
#include "conformance/nodes.hpp"
#include "conformance/suite.hpp"
#include "gateway/report.hpp"
#include "tests/conformance/tap.hpp"
#include "tests/support/refusal.hpp"

namespace tcaptain::gateway {
namespace {

using loadgen::Plan;
using test::FailureCounts;
using testing::ElementsAre;
using testing::HasSubstr;

const std::string shed = "p_abort:resource_limitation";

// A call that lasts a second.
constexpr const char* call = R"(
roles: {a: {ssn: 146}, b: {ssn: 146}}
flow:
  - a -> b: {begin: , components: [{invoke: 0}]}
  - b -> a: {continue: , components: [{result: }]}
  - pause: 1s
  - a -> b: {continue: , components: [{invoke: 24}]}
  - b -> a: {end: }
)";

constexpr const char* ansi_call = R"(
tcap: ansi
roles: {a: {ssn: 8}, b: {ssn: 6}}
flow:
  - a -> b: {query: , components: [{invoke: 0x0901}]}
  - b -> a: {conversation: {permission: false}, components: [{result: }]}
  - a -> b: {conversation: , components: [{invoke: 0x0902}]}
  - b -> a: {response: , components: [{result: }]}
)";

struct File {
    std::string a = "weight: 3";
    std::string b = "weight: 1";
    std::string routes = "[{to: [a, b]}]";
    std::string front = "max_associations: 3";
    std::string more;

    [[nodiscard]] text::Yaml document() const {
        return text::parse_yaml(
            "max_open: 8192\nfront: {device: 'memif:lab', local: 192.0.2.2, " + front +
                "}\nbackends:\n  a: {device: 'memif:a', local: 198.51.100.1, remote: 198.51.100.2, " + a +
                "}\n  b: {device: 'memif:b', local: 203.0.113.1, remote: 203.0.113.2, " + b + "}\nroutes: " + routes +
                "\n" + more,
            "gateway.yaml");
    }
};

class Relaying : public testing::Test {
protected:
    struct Server {
        loadgen::Mix mix;
        std::unique_ptr<loadgen::AnsweringSide> side;
    };

    void TearDown() override {
        if (!gateway_) return;
        const Status& last = status();
        for (const auto& side : last.sides) {
            EXPECT_GE(side.traffic.begun, side.traffic.ended + side.traffic.aborted + side.traffic.timed_out);
        }
        u64 left = 0;
        for (const auto& side : last.sides)
            left += side.traffic.begun - side.traffic.ended - side.traffic.aborted - side.traffic.timed_out;
        EXPECT_EQ(left, last.open) << "every dialogue is accounted for";
    }

    void start_gateway(const File& file = {}) {
        Node::Options options{.simulation_seed = 77};
        options.stack.virtual_time = lab_.simulation.time();
        gateway_ =
            std::make_unique<Gateway>(read_config(file.document(), ""), &lab_.simulation, options, lab_.simulation);
        for (const auto& shard : gateway_->node().shards()) lab_.simulation.add(*shard);
    }

    void serve(size_t index, loadgen::Mix mix, const std::string& emulation = {}, const std::string& site = {}) {
        kill(index);
        Server& server = servers_[index];
        server.mix = std::move(mix);
        loadgen::SideSettings settings = lab_.settings;
        settings.timeout = 1min;
        settings.node.simulation_seed = scramble(++lab_.settings.seed);
        if (!emulation.empty()) parse_emulation(emulation, settings.emulation);
        const std::string link =
            index == 0 ? "device: memif:a\nlocal: 198.51.100.2\n" : "device: memif:b\nlocal: 203.0.113.2\n";
        server.side = std::make_unique<loadgen::AnsweringSide>(
            test::site_of(link + "tid_range: 1-4000\n" + site, false), &lab_.simulation, server.mix, settings,
            lab_.simulation, conformance::make_nodes);
        lab_.simulation.add(*server.side->node().shards()[0]);
    }

    void kill(size_t index) {
        if (servers_[index].side) lab_.simulation.remove(servers_[index].side->node().shards()[0].get());
        servers_[index].side.reset();
    }

    void start(const std::string& scenario, const File& file = {}, const std::string& client = {}) {
        serve(0, test::mix_of({scenario}));
        serve(1, test::mix_of({scenario}));
        start_gateway(file);
        lab_.start_client({scenario}, test::client_site + client);
        lab_.simulation.wait(3s);
    }

    const engine::Outcomes& load(double rate, u64 count) {
        return lab_.load(Plan::constant(rate, loadgen::forever, count)).scenarios[0].outcomes;
    }

    engine::Outcomes served(size_t index) {
        lab_.simulation.wait(10ms);
        const auto tally = servers_[index].side->make_tally();
        servers_[index].side->collect(*tally);
        return tally->scenarios[0].outcomes;
    }

    const Status& status() { return gateway_->status(); }
    u64 dropped(Drop drop) { return status().drops[static_cast<size_t>(drop)]; }

    // Whether a frame that is sent on the way holds these octets.
    void watch_for(const Octets& octets, u64& seen) {
        lab_.simulation.inspect = [octets, &seen](MutableBytes frame) {
            seen += std::ranges::search(frame, octets).empty() ? 0 : 1;
            return true;
        };
    }

    std::vector<conformance::CaseResult> conform(const std::string& cases, const std::string& responder) {
        loadgen::Mix node{.weights = {1}};
        node.scenarios.push_back(conformance::built_in_node(responder, {}));
        serve(0, std::move(node));
        start_gateway({.routes = "[{to: a}]", .more = "health: {timeouts: 0}"});
        cases_.scenarios = conformance::load_scenarios(cases, {});
        cases_.weights.assign(cases_.scenarios.size(), 1);
        lab_.settings.node.simulation_seed = 5;
        lab_.client = std::make_unique<loadgen::OpeningSide>(test::site_of(test::client_site, true), &lab_.simulation,
                                                             cases_, lab_.settings, lab_.simulation);
        lab_.simulation.add(*lab_.client->node().shards()[0]);
        lab_.recorder =
            std::make_unique<loadgen::Recorder>(*lab_.client, lab_.controls, std::vector<loadgen::Observer*>{});
        lab_.simulation.wait(3s);
        lab_.recorder->start(lab_.simulation.now());
        std::vector<conformance::CaseResult> results;
        run_conform(*lab_.client, *lab_.recorder, {}, results);
        return results;
    }

    loadgen::Mix cases_;
    test::Lab lab_;
    std::array<Server, 2> servers_;
    std::unique_ptr<Gateway> gateway_;
};

class EitherTcap : public Relaying, public testing::WithParamInterface<const char*> {};

TEST_P(EitherTcap, SharesByWeightBetweenBackEndsWithTheSameIds) {
    start(GetParam(), {}, "tid_range: 1-4000\n");
    EXPECT_EQ(load(50'000, 100'000).completed, 100'000);
    EXPECT_EQ(lab_.failures(), FailureCounts{});
    EXPECT_EQ(served(0).completed, 75'000);
    EXPECT_EQ(served(1).completed, 25'000);
    EXPECT_EQ(status().open, 0);
    EXPECT_EQ(status().routes[0].traffic.ended, 100'000);
}

INSTANTIATE_TEST_SUITE_P(, EitherTcap, testing::Values("camel-call", ansi_call),
                         [](const auto& one) { return one.index == 0 ? "itu" : "ansi"; });

TEST_F(Relaying, EachSideHasItsOwnLengthOfId) {
    start("update-location", {.more = "tid_length: 3"}, "tid_length: 1\n");
    serve(0, test::mix_of({"update-location"}), {}, "tid_length: 2\n");
    lab_.simulation.wait(10s);
    EXPECT_EQ(load(1000, 1000).completed, 1000);
    EXPECT_EQ(served(0).completed, 750);
}

TEST_F(Relaying, SegmentedMessagesAndUnidirectionalsPass) {
    const std::string big = "{raw: '048203e8" + std::string(2000, 'a') + "'}";
    const std::string roles = "roles: {a: {ssn: 8}, b: {ssn: 6}}\nflow:\n";
    const std::vector<std::string> scenarios{roles + "  - a -> b: {begin: , components: [{invoke: 1, with: " + big +
                                                 "}]}\n  - b -> a: {end: , components: [{result: , with: " + big +
                                                 "}]}\n",
                                             roles + "  - a -> b: {unidirectional: , components: [{invoke: 2}]}\n"};
    serve(0, test::mix_of(scenarios));
    start_gateway({.routes = "[{to: a}]"});
    lab_.start_client(scenarios);
    lab_.simulation.wait(3s);
    load(1000, 300);
    EXPECT_EQ(lab_.failures(), FailureCounts{});
    const auto tally = servers_[0].side->make_tally();
    lab_.simulation.wait(10ms);
    servers_[0].side->collect(*tally);
    EXPECT_NEAR(double(tally->scenarios[0].outcomes.completed), 100, 1);
    EXPECT_EQ(tally->scenarios[0].outcomes.completed + tally->scenarios[1].outcomes.completed, 300);
    EXPECT_GE(status().counters.sccp_segments_sent, 990);
    EXPECT_EQ(status().open, 0);
}

TEST_F(Relaying, ADeadBackEndFailsOnlyItsOwnDialogues) {
    start(call);
    lab_.settings.timeout = 30s;
    u64 at_its_loss = 0;
    lab_.simulation.after(2s, [&] { kill(1); });
    lab_.simulation.after(20s, [&] { at_its_loss = status().sides[2].traffic.begun; });
    const engine::Outcomes outcomes = load(100, 3000);
    const Traffic lost = status().sides[2].traffic;
    EXPECT_EQ(status().sides[2].health, Status::Health::down);
    EXPECT_EQ(lost.begun, at_its_loss);
    EXPECT_LT(lost.begun - lost.ended, 25 * 4) << "a second of calls, and those sent until SCTP fell silent";
    EXPECT_EQ(outcomes.failed + outcomes.timed_out, lost.begun - lost.ended);
    EXPECT_EQ(outcomes.completed, served(0).completed + lost.ended);
    EXPECT_EQ(status().open, 0);

    serve(1, test::mix_of({call}));
    lab_.simulation.wait(5s);
    EXPECT_EQ(load(100, 400).completed, 400);
    EXPECT_EQ(served(1).completed, 100);
}

TEST_F(Relaying, TheDialoguesOfABackEndThatLeavesAreAbortedAtOnce) {
    start(call);
    lab_.simulation.after(500ms, [&] { servers_[1].side->node().shards()[0]->shut_down(); });
    lab_.simulation.after(520ms, [&] { EXPECT_EQ(dropped(Drop::backend_lost), 100); });
    EXPECT_EQ(load(1000, 400).completed, 300);
    EXPECT_EQ(lab_.failures(), (FailureCounts{{shed, 100}}));
}

TEST_F(Relaying, ABackEndThatStopsAnsweringIsLeftOutUntilItAnswersAgain) {
    start("sri-sm", {.more = "timers: {answer: 200ms}\nhealth: {timeouts: 5, retry: 2s}"});
    serve(1, test::mix_of({"sri-sm"}), "stall=10s@0s");
    lab_.simulation.wait(5s);
    lab_.simulation.after(5s, [&] { EXPECT_EQ(status().sides[2].health, Status::Health::silent); });
    const engine::Outcomes outcomes = load(100, 2000);
    EXPECT_LE(outcomes.failed + outcomes.timed_out, 20);
    EXPECT_EQ(status().sides[2].health, Status::Health::up);
    EXPECT_GT(status().sides[2].traffic.ended, 200);
}

TEST_F(Relaying, AProhibitedSubsystemGetsNoDialoguesUntilItsTestIsAnswered) {
    start(call);
    // UDT with SCMG: subsystem 146 at point code 2 is prohibited.
    const Octets prohibited{0x09, 0x00, 0x03, 0x05, 0x07, 0x02, 0x42, 0x01, 0x02,
                            0x42, 0x01, 0x05, 0x02, 146,  0x02, 0x00, 0x00};
    lab_.simulation.after(500ms, [&] {
        m3ua::Layer& m3ua = servers_[0].side->node().shards()[0]->m3ua;
        u8 channel = 0;
        copy(m3ua.begin_transfer(channel, {.opc = PointCode{2}, .dpc = PointCode{1}}, prohibited.size()), prohibited);
        m3ua.end_transfer();
    });
    EXPECT_EQ(load(1000, 400).completed, 100);
    EXPECT_EQ(status().sides[1].health, Status::Health::prohibited);
    EXPECT_EQ(load(1000, 100).completed, 100);
    EXPECT_EQ(served(1).completed, 200);
    lab_.simulation.wait(5s);
    EXPECT_EQ(status().sides[1].health, Status::Health::up);
}

TEST_F(Relaying, AReloadLosesNoDialogue) {
    start(call);
    lab_.simulation.after(999'500us, [&] {
        gateway_->reload(File{.a = "drain: true", .routes = "[{name: new, to: [b, a]}]"}.document(), "");
    });
    EXPECT_EQ(load(1000, 2000).completed, 2000);
    EXPECT_NEAR(double(served(0).completed), 750, 1);
    EXPECT_EQ(status().sides[1].health, Status::Health::draining);
    EXPECT_EQ(status().routes[0].name, "new");
    EXPECT_EQ(status().routes[0].traffic.begun, status().routes[0].traffic.ended);
}

TEST_F(Relaying, ABadReloadLeavesTheOldRules) {
    start("sri-sm");
    const auto fault_in = [&](const File& file) {
        return test::refusal([&] { gateway_->reload(file.document(), ""); });
    };
    EXPECT_THAT(fault_in({.routes = "[{to: [a, c]}]"}),
                testing::AllOf(HasSubstr("gateway.yaml:6"), HasSubstr("\"c\"")));
    EXPECT_THAT(fault_in({.b = "dpc: 7"}), testing::AllOf(HasSubstr("gateway.yaml:5"), HasSubstr("restart")));
    EXPECT_EQ(status().reloads_refused, 2);
    EXPECT_EQ(load(1000, 400).completed, 400);
    EXPECT_EQ(served(0).completed, 300);
}

TEST_F(Relaying, ThreeTimesTheLimitStillCompletesTheLimit) {
    start("camel-call", {.a = "limit: {rate: 2k}", .routes = "[{to: a}]"});
    const engine::Outcomes outcomes = load(6000, 30'000);
    EXPECT_GE(outcomes.completed, 10'000);
    EXPECT_LE(outcomes.completed, 10'000 + 101) << "the burst";
    EXPECT_EQ(lab_.failures(), (FailureCounts{{shed, 30'000 - outcomes.completed}}));
    EXPECT_EQ(served(0).started, outcomes.completed) << "no established dialogue is shed";
    EXPECT_EQ(dropped(Drop::backend_rate), 30'000 - outcomes.completed);
}

TEST_F(Relaying, AFullBackEndPassesItsShareToTheOthers) {
    start(call, {.a = "weight: 3, limit: {open: 50}", .b = "limit: {open: 200}"});
    EXPECT_EQ(load(1000, 300).completed, 250);
    EXPECT_EQ(served(0).completed, 50);
    EXPECT_EQ(dropped(Drop::backend_open), 50);
}

TEST_F(Relaying, ClientsHaveLimitsOfTheirOwn) {
    start(call, {.front = "limit: {open: 10}"});
    EXPECT_EQ(load(1000, 100).completed, 10);
    EXPECT_EQ(dropped(Drop::client_open), 90);
    gateway_->reload(
        File{.front = "limit: {open: 10}",
             .more = "clients: {other: {opc: 9}, ours: {address: 192.0.2.0/24, opc: 1, limit: {rate: 100, burst: 0s}}}"}
            .document(),
        "");
    EXPECT_NEAR(double(load(1000, 1000).completed), 100, 10);
    EXPECT_GE(dropped(Drop::client_rate), 900);
}

TEST_F(Relaying, ABackEndThatTakesNothingDoesNotHoldUpTheOther) {
    start("sri-sm", {.a = "sctp: {send_buffer: 65536, max_retransmits: 100, path_max_retransmits: 100}",
                     .more = "health: {timeouts: 0}"});
    lab_.simulation.faults("a").cut = true;
    const engine::Tally& tally = lab_.load(Plan::constant(10'000, loadgen::forever, 20'000));
    EXPECT_GT(tally.scenarios[0].outcomes.completed, 19'700);
    EXPECT_EQ(tally.scenarios[0].outcomes.failed, 0);
    EXPECT_LT(tally.scenarios[0].latency.percentile(98), 1ms);
}

TEST_F(Relaying, TheFewestOpenFavoursTheFasterBackEnd) {
    start("sri-sm", {.a = "weight: 1", .routes = "[{to: [a, b], by: fewest_open}]"});
    serve(0, test::mix_of({"sri-sm"}), "delay=90ms");
    serve(1, test::mix_of({"sri-sm"}), "delay=10ms");
    lab_.simulation.wait(5s);
    EXPECT_EQ(load(5000, 10'000).completed, 10'000);
    EXPECT_NEAR(double(served(1).completed), 9000, 200);
}

TEST_F(Relaying, AHashKeepsASubscriberOnOneBackEnd) {
    start(
        "dictionary: map\nroles: {a: {ssn: 8}, b: {ssn: 6}}\nvariables: {n: {from: 447700900000, to: "
        "447700900999}}\nflow:\n"
        "  - a -> b: {begin: , components: [{invoke: sendRoutingInfoForSM, with: {msisdn: $n, sm-RP-PRI: true, "
        "serviceCentreAddress: 1}}]}\n  - b -> a: {end: }\n",
        {.routes = "[{to: [a, b], by: {hash: msisdn}, dictionary: map}]"});
    load(10'000, 1000);  // Each of the scenario's numbers once
    const u64 first = served(0).completed;
    EXPECT_NEAR(double(first), 750, 50);
    gateway_->reload(File{.routes = "[{to: [b, a], by: {hash: msisdn}, dictionary: map}]"}.document(), "");
    load(10'000, 3000);
    EXPECT_EQ(served(0).completed, 3 * first);
}

TEST_F(Relaying, TranslatesTheCalledTitle) {
    start("sri-sm", {.routes = "[{called_gt: '4477', to: a, translate: {strip: 2, prefix: '0099'}}]"},
          "called_gt: '447700900123'\n");
    u64 seen = 0;
    watch_for({0x00, 0x99, 0x77, 0x00, 0x09, 0x10, 0x32}, seen);
    EXPECT_EQ(load(100, 10).completed, 10);
    EXPECT_EQ(seen, 20) << "to the back end and in its answers, but never to the client";
}

TEST_F(Relaying, RepliesGoToThePointCodeInEachPeersAddressAndKeepTheirPriority) {
    serve(0, test::mix_of({call}), {}, "calling_pc: 22\n");
    start_gateway({.routes = "[{to: a}]"});
    lab_.start_client({call}, test::client_site + std::string("calling_pc: 11\npriority: 3\n"));
    lab_.simulation.wait(3s);
    std::vector<std::pair<u32, int>> labels;
    test::Tap client(*lab_.client);
    test::Tap back_end(*servers_[0].side);
    client.inspect = back_end.inspect = [&](const sccp::Unitdata& origin, Octets&) {
        labels.emplace_back(number(origin.label.dpc), origin.label.priority);
        return true;
    };
    EXPECT_EQ(load(100, 1).completed, 1);
    using testing::Pair;
    EXPECT_THAT(labels, ElementsAre(Pair(2, 3), Pair(11, 3), Pair(22, 3), Pair(11, 3)));

    // So does what the gateway returns or aborts itself.
    for (const char* routes : {"[{called_ssn: 9, to: a}]", "[{refuse: true}]"}) {
        labels.clear();
        gateway_->reload(File{.routes = routes}.document(), "");
        load(100, 1);
        EXPECT_THAT(labels, ElementsAre(Pair(11, 3))) << routes;
    }
}

TEST_F(Relaying, WhatHasNoRouteIsReturnedOrElseAborted) {
    const auto failures = [&](const std::string& routes) {
        gateway_->reload(File{.routes = routes}.document(), "");
        load(100, 3);
        return lab_.failures();
    };
    start("sri-sm");
    EXPECT_EQ(failures("[{called_ssn: 9, to: a}]"), (FailureCounts{{"returned:no_translation_for_address", 3}}));
    EXPECT_EQ(failures("[{refuse: true}]"), (FailureCounts{{shed, 3}}));
    EXPECT_EQ(failures("[{refuse: context}]"), (FailureCounts{{"dialogue_refused:2", 3}}));
    EXPECT_EQ(failures("[{refuse: silence}]"), (FailureCounts{{"timeout", 3}}));
    EXPECT_EQ(dropped(Drop::no_route), 3);
    EXPECT_EQ(dropped(Drop::refused_by_route), 9);

    lab_.simulation.remove(lab_.client->node().shards()[0].get());
    lab_.start_client({"sri-sm"}, std::string(test::client_site) + "sccp: {return_on_error: false}\n");
    EXPECT_EQ(failures("[{called_ssn: 9, to: a}]"), (FailureCounts{{shed, 3}}));
}

// The back end is a second gateway, which has no route.
TEST_F(Relaying, AReturnedMessageGoesBackWithItsOwnId) {
    Node::Options options{.simulation_seed = 78};
    options.stack.virtual_time = lab_.simulation.time();
    const Gateway beyond(
        read_config(text::parse_yaml("{max_open: 10, front: {device: 'memif:a', local: 198.51.100.2}, backends: {z: "
                                     "{device: 'memif:z', local: 192.0.2.9}}, routes: [{refuse: return}]}",
                                     ""),
                    ""),
        &lab_.simulation, options, lab_.simulation);
    lab_.simulation.add(*beyond.node().shards()[0]);
    start_gateway({.routes = "[{to: a}]"});
    lab_.start_client({"sri-sm"}, std::string(test::client_site) + "tid_length: 2\n");
    lab_.simulation.wait(3s);
    load(100, 10);
    EXPECT_EQ(lab_.failures(), (FailureCounts{{"returned:no_translation_for_address", 10}}));
    EXPECT_EQ(status().open, 0);
}

TEST_F(Relaying, PrearrangedEndsAreFreedWhenIdle) {
    start(
        "roles: {a: {ssn: 8}, b: {ssn: 6}}\nflow: [{a -> b: {begin: }}, {b -> a: {continue: }}, {a -> b: {end: "
        "{prearranged: true}}}]\n",
        {.routes = "[{to: a, idle: 1m}]"});
    EXPECT_EQ(load(1000, 100).completed, 100);
    lab_.simulation.wait(59s);
    EXPECT_EQ(status().open, 100);
    lab_.simulation.wait(2s);
    EXPECT_EQ(status().open, 0);
    EXPECT_EQ(status().sides[1].open, 0);
    EXPECT_EQ(dropped(Drop::idle), 100);
}

TEST_F(Relaying, AFullTableShedsNewDialogues) {
    start(call, {.more = "tid_range: 1-100"});
    EXPECT_EQ(load(1000, 150).completed, 100);
    EXPECT_EQ(dropped(Drop::table_full), 50);
}

TEST_F(Relaying, StoppingLetsOpenDialoguesFinish) {
    start(call);
    lab_.simulation.after(499'500us, [&] { gateway_->close(); });
    EXPECT_NEAR(double(load(1000, 1000).completed), 500, 1);
    EXPECT_NEAR(double(dropped(Drop::shutting_down)), 500, 1);
}

TEST_F(Relaying, OnlyListedPeersMayAssociate) {
    start("sri-sm", {.front = "allow: 192.0.2.77"});
    EXPECT_EQ(status().sides[front].health, Status::Health::down);
    EXPECT_GT(status().counters.sctp_peer_not_allowed, 0);
}

TEST_F(Relaying, ShardsRelayForEachOther) {
    start("camel-call", {.more = "cpus: 0-2"});
    ASSERT_EQ(gateway_->node().shards().size(), 3);
    EXPECT_EQ(load(20'000, 10'000).completed, 10'000);
    EXPECT_EQ(served(0).completed, 7500);
    EXPECT_GT(status().counters.shard_crossings, 10'000);
}

TEST_F(Relaying, TheLogTellsEachSubjectOnceInTenSeconds) {
    start("sri-sm", {.routes = "[{refuse: true}]"});
    Log log;
    const auto news = [&] { return log.news(status(), lab_.simulation.now()); };
    EXPECT_THAT(news(), ElementsAre("front is up", "a is up", "b is up"));
    load(1000, 5);
    EXPECT_THAT(news(), ElementsAre("dropped, refused_by_route: 5"));
    load(1000, 2000);
    EXPECT_THAT(news(), ElementsAre());
    lab_.simulation.wait(10s);
    EXPECT_THAT(news(), ElementsAre("dropped, refused_by_route: 2,000"));
    EXPECT_THAT(to_metrics(status()), HasSubstr("tcaptain_gateway_drops_total{reason=\"refused_by_route\"} 2005\n"));
}

class Conformance : public Relaying,
                    public testing::WithParamInterface<std::tuple<const char*, const char*, size_t>> {};

// They have back ends that open dialogues, a changed calling address, every length form, and damaged messages.
TEST_P(Conformance, TheCasesPassThroughIt) {
    const auto [suite, responder, count] = GetParam();
    const auto results = conform(suite, responder);
    EXPECT_EQ(results.size(), count);
    for (const conformance::CaseResult& result : results)
        EXPECT_EQ(result.verdict, conformance::CaseResult::Verdict::pass)
            << result.scenario->name << ": " << result.reason;
    EXPECT_GT(status().sides[front].traffic.begun, 40);
    EXPECT_GT(dropped(Drop::malformed), 10);
}

INSTANTIATE_TEST_SUITE_P(, Conformance,
                         testing::Values(std::tuple("q787", "q755", 173), std::tuple("ydt1152", "q755-ansi", 97)),
                         [](const auto& one) { return std::get<0>(one.param); });

}  // namespace
}  // namespace tcaptain::gateway
