// Two tcaptain processes on Linux's Ethernet, with Linux as the bridge, the router and the judge.
#include <gmock/gmock.h>

#include "dataplane/descriptor.hpp"
#include "tests/interop/runs.hpp"
#include "tests/support/network.hpp"

#include <sched.h>
#include <sys/socket.h>

namespace tcaptain::test {
namespace {

using testing::AllOf;
using testing::HasSubstr;
using testing::Not;

constexpr const char* near_end = " --local 192.0.2.1 --remote 192.0.2.2";
constexpr const char* far_end = " --local 192.0.2.2";

/// Two hosts, each with eth0 and eth1, joined through a namespace that holds a bridge for each pair.
struct Lab {
    Lab() {
        for (const std::string number : {"0", "1"}) {
            wire.add_bridge("bridge" + number);
            near.add_veth("eth" + number, wire, "near" + number);
            far.add_veth("eth" + number, wire, "far" + number);
            for (const char* port : {"near", "far"})
                wire.ip({"link", "set", port + number, "master", "bridge" + number});
        }
    }

    /// The bridges drop, and count, the frames that match.
    void drop(const std::string& match) const {
        wire.nft(
            "add table bridge wire\n"
            "add counter bridge wire dropped\n"
            "add chain bridge wire passing { type filter hook forward priority 0; }\n"
            "add rule bridge wire passing " +
            match + " counter name dropped drop");
    }
    [[nodiscard]] std::uint64_t dropped() const { return wire.counted("bridge wire", "dropped"); }

    Namespace near;
    Namespace wire;
    Namespace far;
};

/// Returns the results of `load` and `serve`.
std::pair<Result, Result> complete(const Namespace& near, const std::string& loading, const Namespace& far,
                                   const std::string& serving, std::uint64_t dialogues = 20'000,
                                   const std::string& rate = "max") {
    Running server(far.inside(serve(serving)));
    EXPECT_TRUE(server.wait_for("Serving")) << server.output();
    const Result loaded =
        Running(near.inside(load(loading + " --rate " + rate + " --count " + std::to_string(dialogues)))).wait();
    const Result served = server.stop();
    expect_all_completed(loaded, dialogues);
    expect_all_completed(served, dialogues);
    return {loaded, served};
}

/// With the same options at both ends.
std::pair<Result, Result> complete(const Lab& lab, const std::string& options, std::uint64_t dialogues = 20'000) {
    return complete(lab.near, options + near_end, lab.far, options + far_end, dialogues);
}

std::string why_no_device(const std::string& kind) {
    const bool lacks_xdp = kind == "af_xdp" && !Descriptor(socket(AF_XDP, SOCK_RAW, 0)).is_open();
    return lacks_xdp ? "cannot open an AF_XDP socket, which needs root and CONFIG_XDP_SOCKETS" : why_no_network();
}

class HostDevice : public testing::TestWithParam<std::string> {
protected:
    void SetUp() override { SKIP_FOR_REASON(why_no_device(GetParam())); }
    static std::string on_eth0() { return " --device " + GetParam() + ":eth0"; }
};

TEST_P(HostDevice, CarriesDialogues) {
    const Lab lab;
    const auto [loaded, served] = complete(lab, "camel-call" + on_eth0());
    EXPECT_GE(lab.wire.frames_received("near0"), loaded.counters.at("frames_sent"));
    EXPECT_THAT(loaded.printed, AllOf(Not(HasSubstr("libbpf")), Not(HasSubstr("libxdp"))));
}

TEST_P(HostDevice, TagsEveryFrameWithItsVlan) {
    SKIP_WITHOUT_PACKET_LOSS();
    const Lab lab;
    lab.drop("@ll,96,32 != 0x81000064");  // IEEE 802.1Q: the tag's type, then priority 0 and VLAN 100.
    complete(lab, "camel-call --vlan 100" + on_eth0());
    EXPECT_EQ(lab.dropped(), 0U);
}

TEST_P(HostDevice, LinuxResolvesAndPingsOurAddress) {
    SKIP_WITHOUT_PROGRAM("ping");
    const Lab lab;
    lab.near.add_address("eth0", "192.0.2.1");
    Running server(lab.far.inside(serve("sri-sm" + on_eth0() + far_end)));
    const auto ping = [&](const std::string& options) { return run(lab.near.inside(words("ping -c 1 " + options))); };
    ASSERT_TRUE(eventually([&] { return ping("-W 1 192.0.2.2").status == 0; })) << server.output();
    for (const std::string size : {"0", "57", "1472"}) {
        const Finished pinged = ping("-W 60 -p a5 -s " + size + " 192.0.2.2");
        EXPECT_EQ(pinged.status, 0) << pinged.out;
        EXPECT_THAT(pinged.out, AllOf(Not(HasSubstr("wrong data")), Not(HasSubstr("BAD CHECKSUM"))));
    }
    EXPECT_NE(ping("-W 1 192.0.2.3").status, 0);
    const std::string mac = words(run(lab.far.inside({"cat", "/sys/class/net/eth0/address"})).out).at(0);
    EXPECT_THAT(run(lab.near.inside(words("ip neighbour show"))).out,
                AllOf(HasSubstr("192.0.2.2 dev eth0 lladdr " + mac), Not(HasSubstr("192.0.2.3 dev eth0 lladdr"))));
    EXPECT_GE(server.stop().counters.at("pings_answered"), 4U);
}

TEST_P(HostDevice, RefusesAnAddressThatTheHostOwns) {
    const Lab lab;
    lab.near.add_address("eth1", "192.0.2.1");
    const Finished loaded = run(lab.near.inside(load("sri-sm" + on_eth0() + near_end)));
    EXPECT_EQ(loaded.status, 2);
    EXPECT_THAT(loaded.err, HasSubstr("192.0.2.1 belongs to this host (on eth1)"));
    EXPECT_EQ(lab.wire.frames_received("near0"), 0U);
}

TEST_P(HostDevice, AnInterfaceWithoutCarrierIsBlamedOnEthernet) {
    const Lab lab;
    lab.wire.ip(words("link set near0 down"));
    ASSERT_TRUE(eventually(
        [&] { return run(lab.near.inside(words("ip link show eth0"))).out.find("NO-CARRIER") != std::string::npos; }));
    const Finished loaded =
        run(lab.near.inside(tcaptain(words("load sri-sm --connect-timeout 500ms" + on_eth0() + near_end))));
    EXPECT_EQ(loaded.status, 3);
    EXPECT_THAT(loaded.err, HasSubstr("Ethernet: the device has no link"));
}

// af_packet gives each shard a queue, and spreads frames over them by a hash. With af_xdp one shard works for both.
TEST_P(HostDevice, TwoShardsShareOneInterface) {
    SKIP_WITHOUT_PACKET_LOSS();
    cpu_set_t cpus{};
    sched_getaffinity(0, sizeof cpus, &cpus);
    if (!CPU_ISSET(0, &cpus) || !CPU_ISSET(1, &cpus)) GTEST_SKIP() << "this needs CPUs 0 and 1";
    const Lab lab;
    const ScratchDir scratch;
    const std::string near_site = scratch.write("near.yaml", R"(cpus: 0-1
links:
  - {local: 192.0.2.1, remote: 192.0.2.2}
  - {local: 192.0.2.3, remote: 192.0.2.4}
)");
    const std::string far_site =
        scratch.write("far.yaml", "cpus: 0-1\nlinks: [{local: 192.0.2.2}, {local: 192.0.2.4}]");
    const std::string options = "camel-call" + on_eth0() + " --site ";
    lab.wire.nft(
        "add table bridge wire\n"
        "add counter bridge wire first\n"
        "add counter bridge wire second\n"
        "add chain bridge wire passing { type filter hook forward priority 0; }\n"
        "add rule bridge wire passing ip saddr 192.0.2.1 sctp chunk data exists counter name first\n"
        "add rule bridge wire passing ip saddr 192.0.2.3 sctp chunk data exists counter name second");
    const auto [loaded, served] = complete(lab.near, options + near_site, lab.far, options + far_site, 20'000, "10k");
    EXPECT_GT(lab.wire.counted("bridge wire", "first"), 100U);
    EXPECT_GT(lab.wire.counted("bridge wire", "second"), 100U);
    for (const Result& side : {loaded, served}) {
        EXPECT_EQ(side.counters.at("sctp_associations_up"), 2U);
        EXPECT_EQ(side.counters.at("sctp_out_of_the_blue"), 0U);
    }
    // The hash differs at each boot, and may happen to put each association on its own shard's queue.
    if (GetParam() == "af_xdp") {
        EXPECT_GT(loaded.counters.at("frames_steered"), 100U);
    }
}

INSTANTIATE_TEST_SUITE_P(, HostDevice, testing::Values("af_packet", "af_xdp"),
                         [](const auto& test) { return test.param; });

TEST(AfXdp, RefusesToCutTheHostOff) {
    SKIP_WITHOUT_NETWORK();
    const Lab lab;
    lab.near.add_address("eth0", "192.0.2.9");
    const Finished loaded = run(lab.near.inside(load(std::string("sri-sm --device af_xdp:eth0") + near_end)));
    EXPECT_EQ(loaded.status, 2);
    EXPECT_THAT(loaded.err, AllOf(HasSubstr("192.0.2.9"), HasSubstr("Use af_packet:eth0")));
}

TEST(AfXdp, RefusesAnInterfaceWithSeveralQueues) {
    SKIP_WITHOUT_NETWORK();
    const Namespace host;
    host.ip(words("link add eth0 up numrxqueues 4 numtxqueues 4 type veth peer eth1 numrxqueues 4 numtxqueues 4"));
    const Finished loaded = run(host.inside(load(std::string("sri-sm --device af_xdp:eth0") + near_end)));
    EXPECT_EQ(loaded.status, 3);
    EXPECT_THAT(loaded.err, AllOf(HasSubstr("has 4 receive queues"), HasSubstr("ethtool -L eth0")));
}

TEST(AfXdp, RefusesAVlanOnAnInterfaceThatStripsTags) {
    SKIP_WITHOUT_NETWORK();
    const Namespace host;
    host.ip(words("link add eth0 up type veth peer eth1"));
    const Finished loaded = run(host.inside(load(std::string("sri-sm --vlan 100 --device af_xdp:eth0") + near_end)));
    EXPECT_EQ(loaded.status, 3);
    EXPECT_THAT(loaded.err, HasSubstr("ethtool -K eth0 rxvlan off"));
}

TEST(Router, DialoguesPassThroughTheNextHop) {
    SKIP_WITHOUT_NETWORK();
    const Namespace near;
    const Namespace router;
    const Namespace far;
    near.add_veth("eth0", router, "near");
    far.add_veth("eth0", router, "far");
    router.add_address("near", "192.0.2.254");
    router.add_address("far", "198.51.100.254");
    ASSERT_EQ(run(router.inside({"sh", "-c", "echo 1 >/proc/sys/net/ipv4/ip_forward"})).status, 0);
    complete(near, "camel-call --device af_packet:eth0 --local 192.0.2.1 --next-hop 192.0.2.254 --remote 198.51.100.2",
             far, "camel-call --device af_packet:eth0 --local 198.51.100.2 --next-hop 198.51.100.254");
}

class Mtu : public testing::TestWithParam<int> {};

// The veth pairs drop any frame beyond their MTU.
TEST_P(Mtu, PacketsFillItAndNeverExceedIt) {
    SKIP_WITHOUT_PACKET_LOSS();
    const Lab lab;
    const std::string mtu = std::to_string(GetParam());
    for (const Namespace* host : {&lab.near, &lab.far}) host->ip({"link", "set", "eth0", "mtu", mtu});
    for (const char* port : {"near0", "far0"}) lab.wire.ip({"link", "set", port, "mtu", mtu});
    lab.wire.nft(
        "add table bridge wire\n"
        "add counter bridge wire full\n"
        "add chain bridge wire passing { type filter hook forward priority 0; }\n"
        "add rule bridge wire passing ip length > " +
        std::to_string(GetParam() / 2) + " counter name full");
    const ScratchDir scratch;
    complete(lab,
             scratch.write("bulky.yaml", bulky_scenario(2000)) +
                 " --set sccp.message=ludt --set sccp.max_message_size=4000 --device af_packet:eth0 --mtu " + mtu,
             2000);
    EXPECT_GT(lab.wire.counted("bridge wire", "full"), 0U);
}

INSTANTIATE_TEST_SUITE_P(, Mtu, testing::Values(576, 9000), testing::PrintToStringParamName());

TEST(InterfaceMtu, OurSmallOneDoesNotLimitThePeer) {
    SKIP_WITHOUT_NETWORK();
    const Lab lab;
    const ScratchDir scratch;
    const std::string options = scratch.write("bulky.yaml", bulky_scenario(2000)) + " --device af_packet:eth0";
    complete(lab.near, options + " --mtu 576" + near_end, lab.far, options + far_end, 2000);
}

TEST(InterfaceMtu, OneBelowOursIsRefused) {
    SKIP_WITHOUT_NETWORK();
    const Lab lab;
    lab.near.ip(words("link set eth0 mtu 1400"));
    const Finished loaded = run(lab.near.inside(load(std::string("sri-sm --device af_packet:eth0") + near_end)));
    EXPECT_EQ(loaded.status, 3);
    EXPECT_THAT(loaded.err, HasSubstr("--mtu 1400"));
}

constexpr const char* near_homes =
    "camel-call --device af_packet:eth0,af_packet:eth1 --local 192.0.2.1,198.51.100.1 --remote 192.0.2.2,198.51.100.2";
constexpr const char* far_homes = "camel-call --device af_packet:eth0,af_packet:eth1 --local 192.0.2.2,198.51.100.2";

TEST(Multihoming, APrimaryPathThatGoesSilentLosesNoDialogue) {
    SKIP_WITHOUT_PACKET_LOSS();
    const Lab lab;
    lab.drop("iifname { near0, far0 } quota over 1 mbytes");  // About a fifth of the run.
    const auto [loaded, served] = complete(lab.near, near_homes, lab.far, far_homes, 6000, "2k");
    EXPECT_GT(lab.dropped(), 0U);
    EXPECT_GT(loaded.counters.at("sctp_path_changes"), 0U);
    EXPECT_EQ(loaded.counters.at("sctp_associations_up"), 1U);
}

TEST(Multihoming, TrafficLeavesAnInterfaceThatGoesDownAndReturnsToIt) {
    SKIP_WITHOUT_NETWORK();
    const Lab lab;
    Running server(lab.far.inside(serve(far_homes)));
    ASSERT_TRUE(server.wait_for("Serving")) << server.output();
    Running client(lab.near.inside(load(std::string(near_homes) + " --rate max --window 16 --duration 300s")));
    const auto carries_traffic = [&](const std::string& port) {
        const std::uint64_t before = lab.wire.frames_received(port);
        return eventually([&] { return lab.wire.frames_received(port) > before + 2000; });
    };
    ASSERT_TRUE(carries_traffic("near0")) << client.output();
    lab.near.ip(words("link set eth0 down"));
    ASSERT_TRUE(carries_traffic("near1")) << client.output();
    lab.near.ip(words("link set eth0 up"));
    ASSERT_TRUE(carries_traffic("near0")) << client.output();

    const Result loaded = client.stop();
    expect_all_completed(loaded, loaded.dialogues.at("offered"));
    expect_all_completed(server.stop(), loaded.dialogues.at("offered"));
    EXPECT_GE(loaded.counters.at("sctp_path_changes"), 2U);
}

}  // namespace
}  // namespace tcaptain::test
