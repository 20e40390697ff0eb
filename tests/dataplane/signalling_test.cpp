// M3UA, SCCP and TCAP against a scripted peer. The octets are written out from RFC 4666, Q.713 and Q.773.
#include <fmt/core.h>
#include <gmock/gmock.h>

#include "codec/text/values.hpp"
#include "tests/simulation/lab.hpp"
#include "tests/simulation/sctp_host.hpp"

namespace tcaptain::test {
namespace {

using loadgen::Plan;
using testing::ElementsAre;
using testing::HasSubstr;
using testing::IsEmpty;
using testing::StartsWith;
using text::parse_hex;
using text::to_hex;
using Messages = std::vector<std::string>;

constexpr const char* chat = R"(
roles: {a: {ssn: 8}, b: {ssn: 6}}
flow:
  - a -> b: {begin: , components: [{invoke: 1}]}
  - b -> a: {continue: , components: [{result: }]}
  - a -> b: {continue: , components: [{invoke: 2}]}
  - b -> a: {end: }
)";

std::string tidy(const std::string& hex) { return to_hex(parse_hex(hex)); }
size_t size_of(const std::string& hex) { return parse_hex(hex).size(); }
std::string sized(const std::string& hex) { return fmt::format("{:02x}{}", size_of(hex), tidy(hex)); }
std::string ber(const std::string& tag, const std::string& content) { return tag + sized(content); }

std::string m3ua(int kind, const std::string& parameters = "") {
    return fmt::format("0100{:04x}{:08x}{}", kind, 8 + size_of(parameters), tidy(parameters));
}
std::string parameter(int tag, const std::string& value) {
    return fmt::format("{:04x}{:04x}{}{}", tag, 4 + size_of(value), tidy(value),
                       std::string(2 * (pad4(size_of(value)) - size_of(value)), '0'));
}
std::string data(u32 opc, u32 dpc, const std::string& sccp) {
    return parameter(0x0210, fmt::format("{:08x}{:08x}03000005", opc, dpc) + sccp);
}
std::string udt(const std::string& called, const std::string& calling, const std::string& payload,
                const std::string& head = "0981") {
    return fmt::format("{}03{:02x}{:02x}", head, 3 + size_of(called), 3 + size_of(called) + size_of(calling)) +
           sized(called) + sized(calling) + sized(payload);
}
std::string segment(int flags, int reference, const std::string& payload) {
    return fmt::format("11010f040608{:02x}", 8 + size_of(payload)) + sized("4206") + sized("4208") + sized(payload) +
           fmt::format("1004{:02x}{:06x}00", flags, reference);
}
std::string error(int code) { return fmt::format("000c0008{:08x}", code); }
std::string notify(int status) { return fmt::format("000d0008{:08x}", status); }
std::string begin(const std::string& otid, const std::string& invoke = "020105 020101") {
    return ber("62", ber("48", otid) + ber("6c", ber("a1", invoke)));
}

class Signalling : public testing::Test {
protected:
    Messages hear(Duration duration = 5ms, SctpHost* host = nullptr) {
        lab.simulation.wait(duration);
        Messages heard;
        for (const auto& one : std::exchange((host != nullptr ? host : peer.get())->received, {}))
            heard.push_back(to_hex(one.message));
        return heard;
    }
    Messages say(const std::string& message, u16 stream = 0, SctpHost* host = nullptr) {
        EXPECT_TRUE((host != nullptr ? host : peer.get())->queue().push(stream, parse_hex(message)));
        return hear(5ms, host);
    }

    /// Our node answers, and the script connects to it.
    void serve(const std::string& site = "", const std::string& scenario = chat) {
        lab.start_server({scenario}, server_site + site);
        peer = std::make_unique<SctpHost>(lab.simulation, site_of(client_site, true), 1);
        hear();
    }
    void serve_active(const std::string& site = "", const std::string& scenario = chat) {
        serve(site, scenario);
        say(m3ua(0x0301));
        say(m3ua(0x0401));
    }
    /// Our node connects to the script, and this is what it says first.
    Messages connect(const std::string& site = "") {
        peer = std::make_unique<SctpHost>(lab.simulation, site_of(server_site, false), 1);
        lab.start_client({chat}, client_site + site);
        return hear();
    }
    void connect_active(const std::string& site = "") {
        connect(site);
        say(m3ua(0x0304));
        say(m3ua(0x0403));
        say(m3ua(0x0202, parameter(0x12, "00000002")));
    }

    /// Sends SCCP to the answering node, or to the opening one.
    Messages transfer(const std::string& sccp) {
        return say(m3ua(0x0101, lab.server ? data(1, 2, sccp) : data(2, 1, sccp)), 1);
    }
    /// The TCAP messages that a TCAP message draws.
    Messages tcap(const std::string& message) { return tcap_in(transfer(udt("4206", "4208", message))); }
    static Messages tcap_in(Messages messages) {
        for (std::string& message : messages) {
            const Octets octets = parse_hex(message);
            m3ua::Data parsed;
            sccp::Message unitdata;
            EXPECT_FALSE(parse(octets, parsed) || parse(parsed.payload, unitdata)) << message;
            message = to_hex(unitdata.data);
        }
        return messages;
    }
    /// Opens one dialogue, and returns the M3UA message of its Begin.
    std::string open_one() {
        lab.client->each([&](loadgen::Opener& opener) { opener.offer(one_, lab.simulation.now()); });
        return hear().at(0);
    }
    FailureCounts client_failures() { return failures_of(*lab.recorder->take_lap(), lab.client->mix()); }
    Stage stage() { return (lab.client ? lab.client->links() : lab.server->links())[0].stage; }
    Counters counters() { return lab.client ? lab.client->counters() : lab.server->counters(); }

    Lab lab;
    std::unique_ptr<SctpHost> peer;

private:
    Plan one_ = Plan::constant(1000, loadgen::forever, 1);
};

using M3ua = Signalling;
using Sccp = Signalling;
using Transaction = Signalling;

TEST_F(M3ua, AnAspComesUpWithItsSettingsAndAuditsItsDestination) {
    EXPECT_THAT(
        connect(
            "routing_context: [7, 0]\ndpc: 2-3-4\nm3ua: {asp_id: 9, traffic_mode: override, network_appearance: 5}"),
        ElementsAre(m3ua(0x0301, "00110008 00000009")));
    EXPECT_THAT(say(m3ua(0x0304)), ElementsAre(m3ua(0x0401, "000b0008 00000001 0006000c 00000007 00000000")));
    EXPECT_THAT(say(m3ua(0x0403)),
                ElementsAre(m3ua(0x0203, "02000008 00000005 0006000c 00000007 00000000 00120008 0000101c")));
    EXPECT_EQ(stage(), Stage::auditing);
    say(m3ua(0x0202, parameter(0x12, "0000101c")));
    EXPECT_THAT(open_one(), HasSubstr(tidy("02000008 00000005 00060008 00000007 0210")));
}

TEST_F(M3ua, RequestsAreRepeatedAndTheirRefusalIsExplained) {
    connect("m3ua: {retry: 3s}");
    EXPECT_THAT(hear(2900ms), IsEmpty());
    EXPECT_THAT(hear(200ms), ElementsAre(m3ua(0x0301)));
    EXPECT_THAT(say(m3ua(0x0304)), ElementsAre(m3ua(0x0401)));  // No routing context is not context 0.
    say(m3ua(0x0000, error(0x19)));
    try {
        await_link(*lab.client, lab.controls, 1s);
        FAIL();
    } catch (const LinkError& failure) {
        EXPECT_THAT(failure.what(), testing::AllOf(HasSubstr("M3UA: ASP Active"), HasSubstr("ERR 25")));
    }
}

TEST_F(M3ua, RegistersItsKeyAndActivatesTheContextThatItIsGiven) {
    connect("opc: 77\nm3ua: {register: true}");
    EXPECT_THAT(say(m3ua(0x0304)), ElementsAre(m3ua(0x0901, parameter(0x0207, "020a0008 00000001 020b0008 0000004d"))));
    EXPECT_THAT(say(m3ua(0x0902, parameter(0x0208, "020a0008 00000001 02120008 00000000 00060008 0000002a"))),
                ElementsAre(m3ua(0x0401, "00060008 0000002a")));
}

TEST_F(M3ua, AnSgpAnswersEachRequest) {
    serve("routing_context: 7\nopc: 2");
    EXPECT_THAT(say(m3ua(0x0401)), ElementsAre(HasSubstr(error(6))));
    EXPECT_THAT(say(m3ua(0x0301)), ElementsAre(m3ua(0x0304), m3ua(0x0001, notify(0x10002))));
    EXPECT_THAT(transfer(udt("4206", "4208", begin("01"))), ElementsAre(HasSubstr(error(6))));
    EXPECT_THAT(say(m3ua(0x0401, "00060008 00000008")), ElementsAre(HasSubstr(error(0x19) + "0006000800000008")));
    EXPECT_THAT(say(m3ua(0x0401, "000b0008 00000003")), ElementsAre(HasSubstr(error(5))));
    EXPECT_THAT(say(m3ua(0x0401, "00060008 00000007")),
                ElementsAre(m3ua(0x0403, "00060008 00000007"), HasSubstr(notify(0x10003))));
    EXPECT_THAT(say(m3ua(0x0303, "00090007 aabbcc00")), ElementsAre(m3ua(0x0306, "00090007 aabbcc00")));
    EXPECT_THAT(say(m3ua(0x0203, "0012000c 00000002 00000003")),
                ElementsAre(m3ua(0x0202, "00120008 00000002"), m3ua(0x0201, "00120008 00000003")));
    EXPECT_THAT(say(m3ua(0x0901, parameter(0x0207, "020a0008 00000004 020b0008 00000009"))),
                ElementsAre(m3ua(0x0902, parameter(0x0208, "020a0008 00000004 02120008 00000000 00060008 00000009"))));
    EXPECT_THAT(say(m3ua(0x0903, "00060008 00000009")),
                ElementsAre(m3ua(0x0904, parameter(0x0209, "00060008 00000009 02130008 00000000"))));
    EXPECT_EQ(say(m3ua(0x0402)).at(0), m3ua(0x0404));
    EXPECT_THAT(say(m3ua(0x0302)), ElementsAre(m3ua(0x0305)));
}

TEST_F(M3ua, WhatIsWrongDrawsItsError) {
    serve_active("routing_context: 7");
    const std::string payload = data(1, 2, udt("4206", "4208", begin("01")));
    EXPECT_THAT(say("0200030100000008"), ElementsAre(HasSubstr(error(1))));
    EXPECT_THAT(say(m3ua(0x0701)), ElementsAre(HasSubstr(error(3))));
    EXPECT_THAT(say(m3ua(0x0309)), ElementsAre(HasSubstr(error(4))));
    EXPECT_THAT(say(m3ua(0x0101, payload), 0), ElementsAre(HasSubstr(error(9))));
    EXPECT_THAT(say(m3ua(0x0101, "00060008 00000008" + payload), 1), ElementsAre(HasSubstr(error(0x19))));
    EXPECT_THAT(say(m3ua(0x0203)), ElementsAre(HasSubstr(error(0x16))));
    EXPECT_THAT(say("0100000000000009"), IsEmpty());
    EXPECT_THAT(say(m3ua(0x0101, payload + "00060008 00000007"), 1), ElementsAre(StartsWith("01000101")));
}

TEST_F(M3ua, DataUsesOnlyTheStreamsThatThePeerAccepts) {
    lab.start_server({chat}, std::string(server_site) + "sctp: {streams: 3}");
    peer = std::make_unique<SctpHost>(lab.simulation, site_of(client_site, true), 1);
    hear();
    say(m3ua(0x0301));
    say(m3ua(0x0401));
    ASSERT_TRUE(peer->queue().push(16, parse_hex(m3ua(0x0101, data(1, 2, udt("4206", "4208", begin("01")))))));
    lab.simulation.wait(5ms);
    EXPECT_EQ(peer->received.at(0).stream, 2);  // SLS 5, over streams 1 and 2
}

TEST_F(M3ua, InOverrideModeANewAspDisplacesTheOld) {
    serve();
    SctpHost second(lab.simulation, site_of("device: memif:lab\nlocal: 192.0.2.3\nremote: 192.0.2.2", true), 2);
    hear();
    for (SctpHost* host : {peer.get(), &second}) {
        say(m3ua(0x0301), 0, host);
        say(m3ua(0x0401, "000b0008 00000001"), 0, host);
    }
    EXPECT_THAT(hear(), ElementsAre(m3ua(0x0001, notify(0x20002))));
    say(m3ua(0x0302), 0, &second);
    EXPECT_THAT(hear(), ElementsAre(m3ua(0x0001, notify(0x10004))));
}

TEST_F(M3ua, ADisplacedAspWaitsUntilItIsNeeded) {
    connect_active();
    say(m3ua(0x0001, notify(0x20002)));
    EXPECT_THAT(hear(10s), IsEmpty());
    EXPECT_EQ(stage(), Stage::standby);
    EXPECT_THAT(say(m3ua(0x0001, notify(0x10004))), ElementsAre(m3ua(0x0401)));
}

TEST_F(M3ua, HeartbeatsStartAfterAspUpAndEndADeafAssociation) {
    connect("m3ua: {heartbeat: 1s, retry: 1h}");
    EXPECT_THAT(hear(5s), IsEmpty());
    say(m3ua(0x0304));
    for (int beat = 0; beat < 5; ++beat) {
        ASSERT_THAT(hear(995ms), ElementsAre(StartsWith("01000303")));
        say(m3ua(0x0306));
    }
    hear(3s);
    EXPECT_EQ(counters().m3ua_heartbeat_lost, 1U);
    EXPECT_EQ(peer->downs, 1);
}

TEST_F(M3ua, NetworkManagementStopsNewDialoguesUnderItsCause) {
    connect_active("m3ua: {congestion_hold: 300ms, retry: 200ms}");
    const auto later = [&](Duration delay, const std::string& message) {
        lab.simulation.after(delay,
                             [this, message] { peer->queue().push(message[5] == '1' ? 1 : 0, parse_hex(message)); });
    };
    const auto management = [](const std::string& what) {
        return m3ua(0x0101, data(2, 1, udt("4201", "4201", what + "06020000")));
    };
    later(100ms, m3ua(0x0201, parameter(0x12, "00000009")));  // Another destination
    later(205ms, m3ua(0x0201, parameter(0x12, "03000000")));  // 0 to 7
    later(305ms, m3ua(0x0202, parameter(0x12, "00000002")));
    later(1005ms, m3ua(0x0204, parameter(0x12, "00000002")));
    later(2005ms, m3ua(0x0205, parameter(0x12, "00000002") + "02040008 00010003"));
    later(2505ms, m3ua(0x0205, parameter(0x12, "00000002") + "02040008 00010005"));  // ISUP
    later(3005ms, management("02"));
    later(9005ms, management("01"));
    lab.load(Plan::constant(100, 10s));
    EXPECT_EQ(lab.failures(), (FailureCounts{{"destination_unavailable", 10},
                                             {"congested", 30},
                                             {"user_part_unavailable", 20},
                                             {"subsystem_prohibited", 600},
                                             {"timeout", 340}}));
    EXPECT_THAT(hear(), testing::Contains(HasSubstr("050306020000")));  // SST
}

TEST_F(M3ua, EveryPairOfRolesCarriesDialogues) {
    for (const auto& [client, server] :
         {std::pair("asp", "sgp"), {"sgp", "asp"}, {"ipsp", "ipsp"}, {"ipsp-double", "ipsp-double"}}) {
        Lab own;
        own.start_server({chat}, fmt::format("{}routing_context: 3\nm3ua: {{role: {}}}", server_site, server));
        own.start_client({chat}, fmt::format("{}routing_context: 3\nm3ua: {{role: {}, traffic_mode: loadshare}}",
                                             client_site, client));
        EXPECT_EQ(own.load(20).outcomes().completed, 20U) << client;
    }
}

TEST_F(Sccp, AnswersAStatusTestForItsOwnSubsystemOnly) {
    serve_active();
    EXPECT_THAT(transfer(udt("4201", "43010001", "0306020000")),
                ElementsAre(m3ua(0x0101, data(2, 1, udt("43010001", "43020001", "0106020000", "0900")))));
    EXPECT_THAT(transfer(udt("4201", "43010001", "0307020000")), IsEmpty());
}

TEST_F(Sccp, ReassemblesInterleavedMessages) {
    serve_active();
    const std::string first = begin("01");
    const std::string second = begin("02");
    EXPECT_THAT(transfer(segment(0x82, 1, first.substr(0, 10))), IsEmpty());
    EXPECT_THAT(transfer(segment(0x81, 2, second.substr(0, 16))), IsEmpty());
    EXPECT_THAT(transfer(segment(0x01, 1, first.substr(10, 10))), IsEmpty());
    EXPECT_THAT(tcap_in(transfer(segment(0x00, 2, second.substr(16)))), ElementsAre(HasSubstr("490102")));
    EXPECT_THAT(tcap_in(transfer(segment(0x00, 1, first.substr(20)))), ElementsAre(HasSubstr("490101")));
}

TEST_F(Sccp, ReassemblyHasATimerAndABound) {
    serve_active("sccp: {reassembly_timeout: 20s}");
    for (int reference = 0; reference < 1030; ++reference) transfer(segment(0x82, reference, "6201"));
    EXPECT_EQ(counters().sccp_reassembly_full, 6U);
    transfer(segment(0x00, 5, "00"));
    EXPECT_EQ(counters().sccp_segment_out_of_order, 1U);
    hear(14s);
    EXPECT_EQ(counters().sccp_reassembly_timeout, 0U);
    hear(8s);
    EXPECT_EQ(counters().sccp_reassembly_timeout, 1023U);
}

TEST_F(Sccp, AReturnedMessageFailsItsDialogueByCause) {
    connect_active();
    transfer(udt("4208", "4206", tcap_in({open_one()})[0], "0a01"));
    // Only the first segment of a long message comes back.
    transfer(udt("4208", "4206", tcap_in({open_one()})[0].substr(0, 20), "0a03"));
    EXPECT_EQ(client_failures(),
              (FailureCounts{{"returned:no_translation_for_address", 1}, {"returned:subsystem_failure", 1}}));
}

TEST_F(Sccp, LongMessagesPassInEveryFormAndVariant) {
    const auto scenario = [](size_t size) {
        return fmt::format(
            "roles: {{a: {{ssn: 8}}, b: {{ssn: 6}}}}\nflow:\n- a -> b: {{begin: , components: [{{invoke: 1, with: "
            "{{raw: 0482{:04x}{}}}}}]}}\n- b -> a: {{end: }}",
            size, std::string(2 * size, 'a'));
    };
    for (const char* site : {"variant: ansi", "variant: china\ncalled_gt: 447700900001",
                             "variant: japan\nsccp: {message: xudt, class: 0}", "sccp: {message: ludt}"}) {
        for (const size_t size : {200, 225, 226, 250, 3000}) {
            Lab own;
            own.start_server({scenario(size)}, server_site + std::string(site));
            own.start_client({scenario(size)}, client_site + std::string(site));
            EXPECT_EQ(own.load(3).outcomes().completed, 3U) << site << ", " << size;
        }
    }
    EXPECT_THROW(lab.start_client({scenario(3900)}), InputError);
    // The answering side cannot know beforehand how long the addresses will be.
    const std::string long_answer = fmt::format(
        "roles: {{a: {{ssn: 8}}, b: {{ssn: 6}}}}\nflow:\n- a -> b: {{begin: }}\n"
        "- b -> a: {{end: , components: [{{invoke: 1, with: {{raw: 04820ed8{}}}}}]}}",
        std::string(size_t{2} * 3800, 'a'));
    lab.start_server({long_answer});
    lab.start_client({long_answer}, client_site + std::string("called_gt: 447700900001\ncalling_gt: 447700900002"));
    lab.load(2);
    EXPECT_EQ(lab.server_failures(), (FailureCounts{{"message_too_long", 2}}));
}

TEST_F(Transaction, IdsAreEchoedAtTheirOwnLength) {
    serve_active("tid_range: 256-511\ntid_length: 2");
    EXPECT_THAT(tcap(begin("07", "020180 020101")), ElementsAre(tidy("650e 48020100 490107 6c05 a203 020180")));
    EXPECT_THAT(tcap(begin("000007", "02017f 020101")), ElementsAre(tidy("6510 48020101 4903000007 6c05 a203 02017f")));
    EXPECT_THAT(tcap("6580 480107 49020100 6c80 a18106 020101 020102 0000 0000"), ElementsAre("6403490107"));
    EXPECT_EQ(lab.served().outcomes().completed, 1U);
}

TEST_F(Transaction, ContinueForAnUnknownIdDrawsAProviderAbort) {
    serve_active();
    EXPECT_THAT(tcap("6509 480107 4904aabbccdd"), ElementsAre("67064901074a0101"));
    EXPECT_THAT(tcap("6406 4904aabbccdd"), IsEmpty());
    EXPECT_EQ(counters().tcap_unknown_id, 2U);
}

TEST_F(Transaction, DamagedMessagesAreAnsweredAsTable7Says) {
    serve_active("tid_range: 1-9\ntid_length: 1");
    EXPECT_THAT(tcap("6603 480107"), ElementsAre("67064901074a0100"));
    EXPECT_THAT(tcap("6209 480107"), ElementsAre("67064901074a0102"));
    EXPECT_THAT(tcap("6202 4800"), IsEmpty());
    tcap(begin("07"));
    EXPECT_THAT(tcap("6509 480107 490101 5f0100"), ElementsAre(StartsWith("67064901074a01")));
    EXPECT_EQ(lab.server_failures(), (FailureCounts{{"malformed_message", 1}}));
    EXPECT_EQ(counters().tcap_malformed, 4U);
}

TEST_F(Transaction, AFullTableRefusesWithResourceLimitation) {
    serve_active("tid_range: 1-2");
    tcap(begin("01"));
    tcap(begin("02"));
    EXPECT_THAT(tcap(begin("03")), ElementsAre("67064901034a0104"));
}

TEST_F(Transaction, AnUnknownOperationIsRejected) {
    serve_active();
    EXPECT_THAT(tcap(begin("07", "020105 020163")), ElementsAre(tidy("640d 490107 6c08 a406 020105 810101")));
}

TEST_F(Transaction, TheAddressOfTheFirstContinueHoldsForTheDialogue) {
    connect_active("tid_range: 1-9\ntid_length: 1");
    EXPECT_THAT(open_one(), HasSubstr(udt("4206", "43010008", "620d 480101 6c08 a106 020101 020101")));
    const std::string elsewhere = "1206001204447700090010";
    EXPECT_THAT(say(m3ua(0x0101, data(9, 1, udt("4208", elsewhere, "6510 4804aabbccdd 490101 6c05 a203 020101"))), 1),
                ElementsAre(testing::AllOf(
                    HasSubstr("0000000100000009"),
                    HasSubstr(udt(elsewhere, "43010008", "6513 480101 4904aabbccdd 6c08 a106 020102 020102")))));
}

TEST_F(Transaction, AnAnswerAfterTheTimeoutIsLateAndNeverReachesTheSlotsNextOwner) {
    lab.settings.max_open = 1;
    connect_active("tid_range: 1-9\ntid_length: 1");
    open_one();
    EXPECT_THAT(hear(4990ms), IsEmpty());
    EXPECT_EQ(lab.client->open(), 1U);
    hear(10ms);
    open_one();
    EXPECT_THAT(tcap("6403 490101"), IsEmpty());
    EXPECT_EQ(counters().tcap_late, 1U);
    EXPECT_EQ(counters().tcap_unknown_id, 0U);
    EXPECT_EQ(lab.client->open(), 1U);
}

TEST_F(Transaction, NoDamageAtAnyLayerStopsTheNode) {
    serve_active("tid_range: 1-200\ntid_length: 1", "camel-call");
    const std::string initial_dp = ber(
        "62", "480107" + ber("6b", ber("28", "060700118605010101" + ber("a0", ber("60", "a109060704000001003201")))) +
                  ber("6c", ber("a1", "020101 020100" + ber("30", "800164 9f3804 91447700"))));
    const Messages samples{
        m3ua(0x0101, data(1, 2, udt("4292", "4292", initial_dp))),
        m3ua(0x0101, data(1, 2, segment(0x81, 1, initial_dp))),
        m3ua(0x0101, data(1, 2, udt("4292", "4292", "6515 480107 490101 6c0d a10b 020102 020118 3003800107"))),
        m3ua(0x0101, data(1, 2, udt("4201", "4201", "0392020000"))),
        m3ua(0x0201, "0012000c 03000002 00000003"),
        m3ua(0x0901, parameter(0x0207, "020a0008 00000004 020b0008 00000009")),
        m3ua(0x0401, "00060008 00000007")};
    Random random(1);
    for (int round = 0; round < 300; ++round) {
        for (int i = 0; i < 100; ++i) {
            Octets octets = parse_hex(samples[random.below(samples.size())]);
            for (u64 changes = random.below(4); changes > 0; --changes)
                octets[random.below(octets.size())] = u8(random.below(random.chance(0.5) ? 16 : 256));
            octets.resize(random.chance(0.05) ? 1 + random.below(octets.size()) : octets.size());
            peer->queue().push(1, octets);
        }
        hear(200ms);
        say(m3ua(0x0301));
        say(m3ua(0x0401));
    }
    hear(31s);
    EXPECT_THAT(tcap(initial_dp), ElementsAre(StartsWith("65")));
    for (const u64 count : {counters().m3ua_malformed, counters().sccp_malformed, counters().tcap_malformed})
        EXPECT_GT(count, 100U);
}

}  // namespace
}  // namespace tcaptain::test
