// `load` and `serve` as two ASPs of osmo-stp, which runs on Linux's SCTP.
#include <gmock/gmock.h>

#include <set>

#include "codec/text/values.hpp"
#include "tests/interop/guest.hpp"
#include "tests/interop/runs.hpp"

namespace tcaptain::test {
namespace {

using testing::AllOf;
using testing::ElementsAre;
using testing::HasSubstr;

constexpr const char* first_asp = " --local 192.0.2.11 --opc 1 --dpc 2 --routing-context 101";
constexpr const char* second_asp = " --local 192.0.2.12 --opc 2 --dpc 1 --routing-context 102";

Command attached(Guest& stp, const Command& command) {
    return stp.network().inside(command +
                                Command{"--device", "af_packet:" + stp.add_interface(), "--remote", Guest::address});
}

bool has_active_server(Guest& stp) {
    return stp.ask_stp("show cs7 instance 0 as all").find("AS_ACTIVE") != std::string::npos;
}

/// Returns the results of `load` and `serve`. The window keeps the STP's queues short, as it drops what overflows.
std::pair<Result, Result> complete_through_stp(Guest& stp, const std::string& loading, const std::string& serving,
                                               std::uint64_t dialogues, int window = 16) {
    EXPECT_TRUE(eventually([&] { return !has_active_server(stp); }));
    Running server(attached(stp, serve(serving)));
    // osmo-stp answers an audit with DAVA for any route in its configuration, even while nothing is attached there.
    EXPECT_TRUE(eventually([&] { return has_active_server(stp); })) << server.output();
    const std::string pace = " --rate max --window " + std::to_string(window) + " --count " + std::to_string(dialogues);
    const Result loaded = Running(attached(stp, load(loading + pace))).wait();
    const Result served = server.stop();
    SCOPED_TRACE(stp.console());
    expect_all_completed(loaded, dialogues);
    expect_all_completed(served, dialogues);
    return {loaded, served};
}

TEST(Stp, TwoAspsCompleteTenThousandCalls) {
    SKIP_WITHOUT_GUEST();
    const std::string scenario = "camel-call";
    Guest stp;
    const auto [loaded, served] = complete_through_stp(stp, scenario + first_asp, scenario + second_asp, 10'000);
    EXPECT_EQ(served.counters.at("m3ua_data_received"), 30'000U);
    EXPECT_EQ(loaded.counters.at("m3ua_data_received"), 20'000U);
}

void expect_segments(const Result& sender, const Result& receiver, std::uint64_t at_least) {
    EXPECT_GE(sender.counters.at("sccp_segments_sent"), at_least);
    EXPECT_EQ(receiver.counters.at("sccp_segments_received"), sender.counters.at("sccp_segments_sent"));
}

TEST(Stp, CallsPassInSegmentsWhenMessagesMustBeSmall) {
    SKIP_WITHOUT_GUEST();
    const std::string scenario = "camel-call --set sccp.max_message_size=80";
    Guest stp;
    const auto [loaded, served] = complete_through_stp(stp, scenario + first_asp, scenario + second_asp, 500, 4);
    expect_segments(loaded, served, 1000);
    expect_segments(served, loaded, 1000);
}

TEST(Stp, ALargeParameterPassesInSegments) {
    SKIP_WITHOUT_GUEST();
    const ScratchDir scratch;
    const std::string scenario = scratch.write("bulky.yaml", bulky_scenario(2000));
    Guest stp;
    const auto [loaded, served] = complete_through_stp(stp, scenario + first_asp, scenario + second_asp, 200, 2);
    // No segment holds more than 255 octets.
    expect_segments(loaded, served, 1600);
    expect_segments(served, loaded, 1600);
}

// The node knows another IMSI, MSC and VLR than our scenarios do, so a later leg can only have them from its answers.
// osmo-stp 1.6 translates no titles: it passes them on by the label's point code.
void expect_journeys_on_titles(Guest& stp) {
    const ScratchDir scratch;
    const std::string capture = scratch.path("run.pcap");
    const std::string journeys = "mt-sms mt-call attach --route-on gt";
    complete_through_stp(
        stp,
        journeys + first_asp + " --e214 00101=4477009 --calling-gt 447700900001" +
            " --var msisdn=447700900123 --var imsi=001010000000555 --seed 1" + " --set sctp.bundling=false --pcap " +
            capture,
        journeys + second_asp + " --var imsi=001010000000777 --var msc=447700900888 --var vlr=447700900999", 30, 1);
    const auto of_begins = [&](int operation) {
        const Finished read = run({"tshark", "-r", capture, "-Y",
                                   "tcap.begin_element && gsm_old.localValue == " + std::to_string(operation),
                                   "-Tfields", "-Eseparator=/s", "-Eoccurrence=l", "-esccp.called.ri",
                                   "-esccp.called.np", "-esccp.called.digits", "-ee212.imsi"});
        std::set<std::string> lines;
        for (const std::string& line : text::split(read.out, '\n')) lines.insert(line);
        lines.erase("");
        return lines;
    };
    EXPECT_THAT(of_begins(45), ElementsAre("0x00 0x01 447700900123")) << "SendRoutingInfoForSM";
    EXPECT_THAT(of_begins(44), ElementsAre("0x00 0x01 447700900888 001010000000777")) << "MT-ForwardSM";
    EXPECT_THAT(of_begins(22), ElementsAre("0x00 0x01 447700900123")) << "SendRoutingInfo";
    EXPECT_THAT(of_begins(4), ElementsAre("0x00 0x01 447700900999 001010000000777")) << "ProvideRoamingNumber";
    EXPECT_THAT(of_begins(56), ElementsAre("0x00 0x07 447700900000005 001010000000555")) << "SendAuthenticationInfo";
    EXPECT_THAT(of_begins(2), ElementsAre("0x00 0x07 447700900000005 001010000000555")) << "UpdateLocation";
}

TEST(Stp, AspsThatItDoesNotKnowRegisterAndJourneysPassOnGlobalTitles) {
    SKIP_WITHOUT_GUEST();
    Guest stp;
    complete_through_stp(stp, "camel-call --set m3ua.register=true --local 192.0.2.21 --opc 21 --dpc 22",
                         "camel-call --set m3ua.register=true --local 192.0.2.22 --opc 22 --dpc 21", 200);
    SKIP_WITHOUT_PROGRAM("tshark");
    expect_journeys_on_titles(stp);
}

TEST(Stp, AnAbsentDestinationIsBlamedOnM3ua) {
    SKIP_WITHOUT_GUEST();
    Guest stp;
    // Point code 22 has a route only while its ASP is registered.
    const Finished loaded = run(attached(
        stp, tcaptain(words(
                 "load camel-call --connect-timeout 10s --local 192.0.2.11 --opc 1 --dpc 22 --routing-context 101"))));
    EXPECT_EQ(loaded.status, 3);
    EXPECT_THAT(loaded.err, AllOf(HasSubstr("M3UA"), HasSubstr("point code 22 is unavailable (DUNA)")));
}

}  // namespace
}  // namespace tcaptain::test
