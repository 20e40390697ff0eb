#include <gmock/gmock.h>

#include "control/site_file.hpp"
#include "tests/simulation/lab.hpp"
#include "tests/support/refusal.hpp"

namespace tcaptain::test {
namespace {

using testing::HasSubstr;

std::string fault_in(const std::string& yaml) {
    return refusal([&] { site_of(yaml, true); });
}

TEST(Site, ALinkWinsOverTheTopOfTheFileAndAnOptionOverBoth) {
    const Site site = read_site(text::parse_yaml(R"(
variant: china
device: af_packet:eth1
local: 192.0.2.1
vlan: 10
dpc: 1-2-3
sctp: {rto_min: 100ms, streams: 5}
links:
  - {remote: "192.0.2.2:3000", sctp: {streams: 9, heartbeat: 7s}}
  - {local: [192.0.2.1, 198.51.100.1], vlan: [10, 20], remote: 192.0.2.3, dpc: 7})",
                                                 "site"),
                                text::parse_yaml("{sctp: {heartbeat: 1s}, cpus: '2,4-5'}", "options"), true);
    ASSERT_EQ(site.links.size(), 2U);
    EXPECT_EQ(to_string(site.links[0]), "af_packet:eth1 192.0.2.1:2905 -> 192.0.2.2:3000");
    EXPECT_EQ(number(site.links[0].dpc), 0x010203U);
    EXPECT_EQ(number(site.links[1].dpc), 7U);
    EXPECT_EQ(site.links[0].sctp.streams, 9);
    EXPECT_EQ(site.links[1].sctp.streams, 5);
    EXPECT_EQ(site.links[0].sctp.rto_min, 100ms);
    EXPECT_EQ(site.links[0].sctp.heartbeat, 1s);
    EXPECT_EQ(site.links[1].local[1].vlan, 20);
    EXPECT_EQ(site.cpus, (std::vector{2, 4, 5}));
    EXPECT_EQ(site.shard_count(), 2U);
}

TEST(Site, AMistakeIsNamedWithItsLine) {
    const std::pair<const char*, const char*> cases[] = {
        {"opc: 1\nrouting_contex: 1", "site:2: unknown key \"routing_contex\"; did you mean \"routing_context\"?"},
        {"sctp:\n  rto_mn: 1s", "site:2: unknown key"},
        {"opc: 16384", "site:1:"},
        {"remote: 192.0.2.1", "needs a device"},
        {"device: memif:x", "needs a local address"},
        {"device: 'af_packet:eth0,qpairs=9'\nlocal: 192.0.2.1", "site:1:"},
        {"device: memif:x\nlocal: 192.0.2.300", "site:2: \"192.0.2.300\" is not an IPv4 address"},
        {"device: memif:x\nlocal: '2001:db8::1'", "IPv6"},
        {"device: memif:x\nlocal: 192.0.2.1\nremote: 192.0.2.1", "the local address too"},
        {"device: memif:x\nlocal: 192.0.2.1\nlinks: [{remote: 192.0.2.2}, {remote: 192.0.2.2}]", "an earlier one"},
        {"device: kernel\nvlan: 3", "the host's setting"},
        {"tid_length: 1\ntid_range: 1-256", "site:2: an ID of 1 octets is at most 255"},
        {"sctp: {rto_min: 2s, rto_max: 1s}", "rto_max must be from"},
        {"called_gt: 44x", "site:1:"},
        {"called_gt: {translation_type: 3}", "needs \"digits\""},
        {"calling_gt: 447700900100-447700900199", "447700900100..447700900199"},
        {"calling_gt: 99..100", "ends of one length"},
        {"route_on: title", "site:1:"},
        {"e214: {00101: 44x}", "site:1:"},
        {"e214: 00101", "00101=447700"},
        {"called_pc: 16384", "site:1:"},
        {"sls: 0-16", "an SLS of 4 bits is at most 15"},
        {"sls_bits: 6", "4, 5 or 8"},
        {"priority: 4", "site:1:"},
        {"format: 2", "site:1:"},
    };
    for (const auto& [yaml, message] : cases) EXPECT_THAT(fault_in(yaml), HasSubstr(message)) << yaml;
}

TEST(Site, AnOptionChangesOnlyWhatItNames) {
    const auto read = [](const char* file, const char* options) {
        return read_site(text::parse_yaml(file, "site"), text::parse_yaml(options, "options"), true);
    };
    const char* file = "{called_gt: {digits: 4477, nature: 3, route_on: ssn}, e214: {00101: 44, 00102: 45}}";
    const SccpSettings sccp = read(file, "{route_on: gt, called_gt: {translation_type: 9}, e214: {00102: 46}}").sccp;
    EXPECT_EQ(to_string(sccp.called.title.digits, digits::bcd_alphabet), "4477");
    EXPECT_EQ(sccp.called.title.nature, 3);
    EXPECT_EQ(sccp.called.title.translation_type, 9);
    EXPECT_FALSE(sccp.called.routes_on_ssn());
    EXPECT_TRUE(sccp.called_digits_are_fallback);
    ASSERT_EQ(sccp.e214_rules.size(), 2U);
    EXPECT_EQ(to_string(sccp.e214_rules[1].replacement, digits::bcd_alphabet), "46");
    EXPECT_THAT(refusal([&] { read("links: [{dpc: 1}]", "links: {dpc: 2}"); }), HasSubstr("all of the file's links"));
}

// Q.704 2.2, T1.111.4 2.2 and JT-Q704 2.2 give labels of 4, 7 and 5 octets, and China's is as long as ANSI's.
TEST(Site, AMessageMayFillWhatTheVariantsLabelLeavesOf272Octets) {
    for (const auto& [variant, size] : {std::pair("itu", 268U), {"ansi", 265U}, {"china", 265U}, {"japan", 267U}})
        EXPECT_EQ(site_of(std::string("variant: ") + variant, true).sccp.max_message_size, size) << variant;
}

TEST(Site, DialoguesAreSharedAmongLinksAndShardsAndSurviveTheLossOfOne) {
    for (const char* cpus : {"cpus: 0\n", "cpus: 0-1\n", "sls: 7\n"}) {
        Lab lab;
        lab.start_server(
            {"camel-call"},
            std::string("local: 192.0.2.2\nlinks: [{device: memif:a}, {device: memif:b, local: 198.51.100.2}]\n") +
                cpus);
        lab.start_client({"camel-call"}, std::string(R"(links:
  - {device: memif:a, local: 192.0.2.1, remote: 192.0.2.2}
  - {device: memif:b, local: 198.51.100.1, remote: 198.51.100.2}
)") + cpus);
        size_t frames[2] = {};
        lab.simulation.inspect = [&](Bytes frame) { return ++frames[frame[26] == 192 ? 0 : 1] > 0; };
        EXPECT_EQ(lab.load(1001).outcomes().completed, 1001U);
        EXPECT_NEAR(double(frames[0]) / double(frames[1]), 1, 0.05);
        lab.simulation.faults("a").cut = true;
        lab.simulation.wait(60s);
        EXPECT_EQ(lab.load(1000).outcomes().completed, 1000U) << cpus;
    }
}

TEST(Site, EachLayerThatDoesNotComeUpIsNamed) {
    const auto why = [](const std::string& server, const std::string& client = "") {
        Lab lab;
        lab.start_server({"sri-sm"}, "device: memif:lab\n" + server);
        lab.start_client({"sri-sm"}, client_site + client);
        try {
            await_link(*lab.client, lab.controls, 10s);
        } catch (const LinkError& error) {
            return std::string(error.what());
        }
        return std::string("up");
    };
    EXPECT_THAT(why("local: 192.0.2.3"), HasSubstr("ARP: no reply for 192.0.2.2"));
    EXPECT_THAT(why("local: 192.0.2.2\nvlan: 7"), HasSubstr("ARP:"));
    EXPECT_THAT(why("local: 192.0.2.2\nvlan: 7", "vlan: 7"), "up");
    EXPECT_THAT(why("local: 192.0.2.3", "next_hop: 192.0.2.3"), HasSubstr("SCTP: no answer to INIT"));
    EXPECT_THAT(why("local: 192.0.2.2:2906"), HasSubstr("SCTP: 192.0.2.2:2905 refused"));
    EXPECT_THAT(why("local: 192.0.2.2\nm3ua: {role: asp}"), HasSubstr("M3UA: no answer to ASP Up"));
    EXPECT_THAT(why("local: 192.0.2.2\nrouting_context: 1", "routing_context: 2"), HasSubstr("ERR 25"));
    EXPECT_THAT(why("local: 192.0.2.2\nopc: 9"), HasSubstr("point code 2 is unavailable"));
}

}  // namespace
}  // namespace tcaptain::test
