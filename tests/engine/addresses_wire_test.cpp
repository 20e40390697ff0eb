// What tshark reads of the addresses and routing labels that options give.
#include <nlohmann/json.hpp>

#include "tests/support/traffic.hpp"

namespace tcaptain::test {
namespace {

using testing::HasSubstr;

class AddressesOnTheWire : public testing::Test {
protected:
    void SetUp() override { SKIP_WITHOUT_PROGRAM("tshark"); }

    /// Of the messages that the filter shows, in their order.
    void expect_fields(const Command& arguments, const Fields& expected, const std::string& filter = "tcap.otid") {
        // One message a packet, so that the filter tells them apart.
        result_of(load(arguments + Command{"--pcap", scratch.path("run.pcap"), "--set", "sctp.bundling=false"}));
        Values names;
        for (const auto& [name, values] : expected) names.push_back(name);
        Fields found = dissect(scratch.path("run.pcap"), names, {"-Y", filter});
        for (const auto& [name, values] : expected) EXPECT_EQ(found[name], values) << name;
    }

    ScratchDir scratch;
    std::string site = scratch.write(
        "site.yaml", "format: 1\ncalled_gt: {digits: \"447700900009\", translation_type: 17, numbering_plan: 7}\n");
};

TEST_F(AddressesOnTheWire, EachOptionShowsInItsField) {
    const std::string scenario = scratch.write("routed.yaml", R"(
variables: {imsi: ["001010123456789", "001020123456789"]}
flow: [{play: send-auth-info, to: {routed_imsi: $imsi}}])");
    expect_fields({scenario,
                   "--count",
                   "2",
                   "--route-on",
                   "gt",
                   "--e214",
                   "00101=447700",
                   "--e214",
                   "00102=1555",
                   "--calling-gt",
                   "447700900100..447700900199",
                   "--called-pc",
                   "true",
                   "--calling-pc",
                   "0-0-7",
                   "--sls-bits",
                   "5",
                   "--sls",
                   "3,30",
                   "--priority",
                   "2"},
                  {{"sccp.called.ri", {"0x00", "0x00"}},
                   {"sccp.called.np", {"0x07", "0x07"}},
                   {"sccp.called.digits", {"447700012345678", "15550123456789"}},
                   {"sccp.called.pc", {"2", "2"}},
                   {"sccp.calling.digits", {"447700900100", "447700900101"}},
                   {"sccp.calling.pc", {"7", "7"}},
                   {"m3ua.protocol_data_sls", {"3", "30"}},
                   {"m3ua.protocol_data_mp", {"2", "2"}}});
}

TEST_F(AddressesOnTheWire, AnOptionChangesOnlyWhatItNames) {
    expect_fields(
        {"sri-sm", "--count", "1", "--site", site, "--called-gt", "447700900002", "--set", "called_gt.nature=3",
         "--set", "calling_gt.translation_type=5", "--calling-gt", "447700900001", "--route-on", "ssn"},
        {{"sccp.called.digits", {"447700900002"}},
         {"sccp.called.tt", {"0x11"}},
         {"sccp.called.np", {"0x07"}},
         {"sccp.called.nai", {"0x03"}},
         {"sccp.called.ri", {"0x01"}},
         {"sccp.calling.tt", {"0x05"}}});
}

TEST_F(AddressesOnTheWire, AKeyThatWouldBeLostIsRefused) {
    EXPECT_THAT(refusal_of(load({"sri-sm", "--called-gt", "4477", "--set", "called_gt.nonsense=1"})),
                HasSubstr("unknown key \"nonsense\""));
    EXPECT_THAT(refusal_of(load({"sri-sm", "--opc", "1", "--set", "opc.nonsense=1"})), HasSubstr("keys below it"));
    EXPECT_THAT(refusal_of(load({"sri-sm", "--e214", "00101=447700"})), HasSubstr("needs --route-on gt"));
    EXPECT_THAT(refusal_of(load({"sri-sm", "--route-on", "gt", "--e214", "00101"})), HasSubstr("00101=447700"));
}

// An ITU link carries 272 octets, of which the routing label takes 4.
TEST_F(AddressesOnTheWire, AFullShortMessageFitsOneUdt) {
    const std::string scenario = scratch.write("full-sms.yaml", R"(
dictionary: map
roles: {smsc: {ssn: 8}, msc: {ssn: 8}}
flow:
  - smsc -> msc:
      begin: {context: shortMsgMT-RelayContext-v3}
      components:
        - invoke: mt-ForwardSM
          example:
            sm-RP-DA: {imsi: "001010000000000"}
            sm-RP-OA: {serviceCentreAddressOA: "447700900001"}
            sm-RP-UI: "04 0c91447700091032 00 04 62101021000000 8c )" +
                                                                    std::string(280, '4') + R"("
  - msc -> smsc: {end: , components: [{result: }]})");
    expect_fields({scenario, "--count", "1", "--called-gt", "447700900002", "--calling-gt", "447700900001"},
                  {{"sccp.message_type", {"0x09"}}, {"m3ua.parameter_length", {"283"}}});
}

}  // namespace
}  // namespace tcaptain::test
