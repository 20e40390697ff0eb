// Our SCTP against usrsctp, the FreeBSD stack, over a veth pair.
#include <gmock/gmock.h>

#include "tests/support/network.hpp"

namespace tcaptain::test {
namespace {

using testing::HasSubstr;
using testing::Not;
using testing::StartsWith;

enum class Client : bool { ours, theirs };

class Usrsctp : public testing::TestWithParam<Client> {
protected:
    struct Wire {
        Wire() {
            ours.add_veth("eth0", theirs, "eth0");
            theirs.add_address("eth0", "192.0.2.2");
        }
        Namespace ours;
        Namespace theirs;
    };

    /// Returns our side's verdict and counters.
    static std::string exchange(const Wire& wire, int tries_left = 5) {
        const bool we_connect = GetParam() == Client::ours;
        const std::string folder = build_dir() / "tests/interop";
        const Command ours =
            wire.ours.inside({folder + "/endpoint_peer", "200000", "150s", "af_packet:eth0", "192.0.2.1"});
        const Command theirs = wire.theirs.inside(
            {folder + "/usrsctp_peer", "--local", "192.0.2.2", "--messages", "200000", "--deadline", "150s"});
        Process server(we_connect ? theirs : ours);
        EXPECT_TRUE(server.wait_for("listening")) << server.output();
        Process client(we_connect ? ours + Command{"192.0.2.2"} : theirs + Command{"--remote", "192.0.2.1"});
        // That is its own fault, and says nothing about our stack (usrsctp_peer.cpp).
        Process& usrsctp = we_connect ? server : client;
        if (usrsctp.wait().status != 0 && usrsctp.output().find("usrsctp has stalled") != std::string::npos &&
            tries_left > 0) {
            (we_connect ? client : server).stop(SIGKILL);
            return exchange(wire, tries_left - 1);
        }
        for (Process* side : {&client, &server}) {
            EXPECT_EQ(side->wait().status, 0);
            EXPECT_THAT(side->output(), StartsWith("pass: sent 200000, received 200000"));
        }
        const std::string report = (we_connect ? client : server).output();
        for (const char* fault : {"malformed", "bad_checksum", "protocol_violation", "invalid_stream"}) {
            EXPECT_THAT(report, Not(HasSubstr(fault)));
        }
        return report;
    }
};

TEST_P(Usrsctp, EveryMessageArrivesOnceAndInOrder) {
    SKIP_WITHOUT_NETWORK();
    exchange(Wire());
}

TEST_P(Usrsctp, EveryMessageArrivesOnceAndInOrderDespiteLoss) {
    SKIP_WITHOUT_PACKET_LOSS();
    const Wire wire;
    const SctpLoss loss(wire.theirs, "eth0", 2);
    EXPECT_THAT(exchange(wire), HasSubstr("sctp_fast_retransmits"));
    // The messages fill more than 25,000 packets each way, of which 2% is 500.
    EXPECT_GT(loss.dropped().inbound, 250U);
    EXPECT_GT(loss.dropped().outbound, 250U);
}

INSTANTIATE_TEST_SUITE_P(, Usrsctp, testing::Values(Client::ours, Client::theirs),
                         [](const auto& test) { return test.param == Client::ours ? "WeConnect" : "TheyConnect"; });

}  // namespace
}  // namespace tcaptain::test
