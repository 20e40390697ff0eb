// A generator and its peer, each with several shards on real threads.
#include <gtest/gtest.h>

#include "dataplane/sctp/endpoint.hpp"
#include "tests/simulation/lab.hpp"
#include "tests/threads/cables.hpp"

namespace tcaptain::test {
namespace {

using namespace engine;
using namespace loadgen;

/// An STP with two associations to each node. It passes requests straight on, and answers to the other association.
class CrossingStp final : private m3ua::Layer::User {
public:
    explicit CrossingStp(Cables& cables)
        : site_(site_of(R"(
max_associations: 1
links:
  - {device: memif:front, local: "192.0.2.9:1"}
  - {device: memif:front, local: "192.0.2.9:2"}
  - {device: memif:back1, local: "192.0.2.9:3"}
  - {device: memif:back2, local: "192.0.2.9:4"})",
                        false)),
          endpoint_(
              site_, 0, [&](const DeviceName& name) -> Device& { return device(cables, name); }, counters_, clock_),
          m3ua_(endpoint_, site_, 0, detours_, false, counters_, clock_.now()) {
        m3ua_.attach(*this);
        thread_ = std::jthread([this](const std::stop_token& stop) {
            for (; !stop.stop_requested(); std::this_thread::yield()) {
                clock_.update();
                endpoint_.receive();
                m3ua_.poll();
                endpoint_.transmit();
            }
        });
    }

private:
    Device& device(Cables& cables, const DeviceName& name) {
        auto& known = devices_[name.name];
        if (!known) known = std::move(cables.open({name, ip::mac_for(site_.links[0].local[0].address)})[0]);
        return *known;
    }

    void on_transfer(u8 channel, const RoutingLabel& label, Bytes payload) noexcept override {
        constexpr u8 routes[] = {2, 3, 1, 0};
        u8 out = routes[channel];
        if (!m3ua_.link(out).is_active()) out ^= 1;
        u8* room = m3ua_.begin_transfer(out, label, payload.size());
        if (room == nullptr) return;
        copy(room, payload);
        m3ua_.end_transfer();
    }

    Site site_;
    Counters counters_;
    Clock clock_;
    std::map<std::string, std::unique_ptr<Device>> devices_;
    sctp::Endpoint endpoint_;
    m3ua::Detours detours_{1};
    m3ua::Layer m3ua_;
    std::jthread thread_;
};

class Shards : public testing::Test {
protected:
    // Both of the client's shards share one device, so frames are steered between them too.
    void run(const std::string& second_remote) {
        const SideSettings settings{.timeout = 60s, .max_open = 4096};
        const std::string patient = "cpus: 0-1\nsctp: {max_retransmits: 1000}\n";
        const Mix mix = mix_of({"camel-call"});
        Cables cables;
        const CrossingStp stp(cables);
        ThreadRunner runner;
        AnsweringSide server(site_of(patient + R"(links:
  - {device: memif:back1, local: 192.0.2.2, remote: "192.0.2.9:3"}
  - {device: memif:back2, local: 192.0.2.2, remote: "192.0.2.9:4"})",
                                     false),
                             &cables, mix, settings, runner);
        OpeningSide client(
            site_of(patient + "device: memif:front\nlocal: 192.0.2.1\nlinks: [{remote: '192.0.2.9:1'}, {remote: '" +
                        second_remote + "'}]",
                    true),
            &cables, mix, settings, runner);
        for (const PlayedSide* side : std::initializer_list<const PlayedSide*>{&server, &client}) {
            for (const auto& shard : side->node().shards()) runner.start(*shard, {});
        }
        Controls controls;
        const auto links_up = [](const PlayedSide& side) {
            return std::ranges::count(side.links(), Stage::up, &LinkStatus::stage);
        };
        const long wanted = second_remote == "192.0.2.9:2" ? 4 : 3;
        for (const Time end = runner.now() + 60s; links_up(server) + links_up(client) < wanted && runner.now() < end;)
            runner.wait(1ms);
        runner.wait(10ms);
        Recorder recorder(client, controls, {}, 20ms);
        Plan plan = Plan::constant(max_rate, forever, dialogues);
        plan.window = 64;
        run_load(client, recorder, plan, runner.now());
        outcomes = recorder.take_lap()->outcomes();
        counters = client.counters();
        runner.stop();
    }

    static constexpr u64 dialogues = 10'000;
    Outcomes outcomes;
    Counters counters;
};

TEST_F(Shards, AnswersThatReturnOnTheOtherShardsAssociationCrossOver) {
    run("192.0.2.9:2");
    EXPECT_EQ(outcomes.completed, dialogues);
    EXPECT_EQ(counters.shard_crossings, 2 * dialogues);
    EXPECT_GT(counters.frames_steered, 100U);
}

TEST_F(Shards, AShardWhoseLinkIsDownSendsThroughAnother) {
    run("192.0.2.9:7");
    EXPECT_EQ(outcomes.completed, dialogues);
    EXPECT_EQ(counters.shard_crossings, 5 * dialogues / 2);  // All five messages of its half
}

}  // namespace
}  // namespace tcaptain::test
