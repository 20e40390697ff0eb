// The devices that a host may lack, kernel SCTP and a PCI port, inside the guest against our own stack outside.
#include <gmock/gmock.h>
#include <netinet/in.h>
#include <sys/socket.h>

#include "dataplane/descriptor.hpp"
#include "tests/interop/guest.hpp"
#include "tests/interop/runs.hpp"

namespace tcaptain::test {
namespace {

using testing::AllOf;
using testing::HasSubstr;

constexpr const char* for_console = " --max-open 10k --quiet --json -";

Command outside(Guest& guest, const Command& command) {
    return guest.network().inside(command + Command{"--device", "af_packet:" + guest.add_interface()});
}

TEST(KernelDevice, ServesOurOwnStack) {
    SKIP_WITHOUT_GUEST();
    Guest guest(
        {.stp = false, .program = serve(std::string("camel-call --device kernel --local 192.0.2.1") + for_console)});
    Running client(outside(guest, load("camel-call --local 192.0.2.11 --remote 192.0.2.1 --rate max --count 5000")));
    expect_all_completed(client.wait(), 5000);
    expect_all_completed(read_result(guest.stop_program()), 5000);
}

TEST(KernelDevice, LoadsOurOwnStackWithMessagesThatSctpFragments) {
    SKIP_WITHOUT_GUEST();
    const ScratchDir scratch;
    const std::string file = scratch.write("bulky.yaml", bulky_scenario(3000));
    const std::string scenario = file + " --set sccp.message=ludt --set sccp.max_message_size=4000";
    Guest guest(
        {.stp = false,
         .program = load(scenario + " --device kernel --remote 192.0.2.12 --rate max --count 1000" + for_console),
         .files = {file}});
    Running server(outside(guest, serve(scenario + " --local 192.0.2.12")));
    const Result loaded = read_result(guest.wait_for_program());
    expect_all_completed(loaded, 1000);
    EXPECT_EQ(loaded.counters.at("sccp_segments_sent"), 0U);
    expect_all_completed(server.stop(), 1000);
}

TEST(KernelDevice, BothStacksFailOverWhenMultihomed) {
    SKIP_WITHOUT_GUEST();
    SKIP_WITHOUT_PACKET_LOSS();
    // Linux makes whichever address answers its INIT the primary, so it is left to learn the second from our INIT ACK.
    Guest guest(
        {.stp = false,
         .multihomed = true,
         .program = load(std::string("camel-call --device kernel --local 192.0.2.1,198.51.100.1 --remote 192.0.2.12"
                                     " --rate max --window 16 --count 5000") +
                         for_console)});
    // About a tenth of the run passes before the first network goes silent.
    guest.network().nft(
        "add table bridge wire\n"
        "add counter bridge wire cut\n"
        "add chain bridge wire passing { type filter hook forward priority 0; }\n"
        "add rule bridge wire passing ip daddr 192.0.2.0/24 quota over 400 kbytes counter name cut drop");
    Running server(outside(guest, serve("camel-call --local 192.0.2.12,198.51.100.12")));
    expect_all_completed(read_result(guest.wait_for_program()), 5000);
    const Result served = server.stop();
    expect_all_completed(served, 5000);
    EXPECT_GT(guest.network().counted("bridge wire", "cut"), 0U);
    EXPECT_GT(served.counters.at("sctp_path_changes"), 0U);
}

TEST(KernelDevice, AKernelWithoutSctpIsNamedWithTheAlternatives) {
    if (Descriptor(socket(AF_INET, SOCK_STREAM, IPPROTO_SCTP)).is_open()) GTEST_SKIP() << "this kernel has SCTP";
    const Finished loaded = run(load("sri-sm --device kernel --local 127.0.0.1 --remote 127.0.0.2"));
    EXPECT_EQ(loaded.status, 3);
    EXPECT_THAT(loaded.err, AllOf(HasSubstr("SCTP: this kernel has none"), HasSubstr("modprobe sctp"),
                                  HasSubstr("af_packet:"), HasSubstr("memif:")));
}

struct Nic {
    const char* model;
    const char* driver;
};

class PciPort : public testing::TestWithParam<Nic> {};

TEST_P(PciPort, LoadsOurOwnStack) {
    SKIP_WITHOUT_GUEST();
    std::vector<std::string> drivers;
    for (const auto& entry : std::filesystem::directory_iterator(TCAPTAIN_DPDK_DRIVERS)) {
        const std::string name = entry.path().filename();
        if (name.starts_with(GetParam().driver) || name.starts_with("librte_mempool_ring.")) {
            drivers.push_back(entry.path());
        }
    }
    Guest guest({.stp = false,
                 .program = load(std::string("camel-call --device pci:") + Guest::nic_address +
                                 " --local 192.0.2.1 --remote 192.0.2.12 --rate max --count 5000" + for_console),
                 .files = drivers,
                 .dpdk_nic = GetParam().model});
    Running server(outside(guest, serve("camel-call --local 192.0.2.12")));
    expect_all_completed(read_result(guest.wait_for_program()), 5000);
    expect_all_completed(server.stop(), 5000);
}

INSTANTIATE_TEST_SUITE_P(, PciPort,
                         testing::Values(Nic{"e1000", "librte_net_e1000."},
                                         Nic{"virtio-net-pci", "librte_net_virtio."}),
                         [](const auto& test) { return test.index == 0 ? "E1000" : "Virtio"; });

TEST(PciAddress, OneThatDoesNotExistIsNamed) {
    const Finished loaded = run(load("sri-sm --device pci:fffe:ff:1f.7 --local 192.0.2.1 --remote 192.0.2.2"));
    EXPECT_EQ(loaded.status, 3);
    EXPECT_THAT(loaded.err, HasSubstr("pci:fffe:ff:1f.7: there is no such PCI device"));
}

}  // namespace
}  // namespace tcaptain::test
