// Our SCTP against a peer scripted chunk by chunk. The octets are written out from RFC 9260.
#include <fmt/core.h>
#include <gmock/gmock.h>

#include "codec/text/values.hpp"
#include "tests/simulation/lab.hpp"
#include "tests/simulation/sctp_host.hpp"

namespace tcaptain::test {
namespace {

using sctp::ChunkType;
using testing::ElementsAre;
using testing::IsEmpty;
using testing::StartsWith;
using text::parse_hex;
using text::to_hex;

constexpr u32 peer_tag = 0x11223344;

class SctpWire : public testing::Test, private ip::Host::User {
protected:
    struct Chunk {
        u32 tag;
        ChunkType type;
        std::string hex;
        Time time;
    };

    void start(const std::string& yaml = server_site) {
        Site site = site_of(yaml, false);
        site.links[0].sctp.initial_tsn = 1000;
        const bool listens = site.links[0].listens();
        ours = std::make_unique<SctpHost>(simulation, site, 7);
        const Interface own{site.links[0].local[0].device, ip::parse_address(listens ? "192.0.2.1" : "192.0.2.2")};
        device_ = std::move(simulation.open({own.device, ip::mac_for(own.address)})[0]);
        hop_ = {host_.add(own, *device_), site.links[0].local[0].address};
        simulation.add(this, [this] { return host_.receive(*this) ? simulation.now() : never; });
    }

    /// Sends a packet, and returns the chunks that come within a few round trips.
    std::vector<Chunk> send(u32 tag, const std::string& chunks) {
        clock_.update();
        const Octets octets = parse_hex(chunks);
        u8* packet = host_.begin_packet(hop_);
        copy(sctp::CommonHeader{source_port, 2905, tag}.write(packet), octets);
        host_.send_packet(sctp::common_header_size + octets.size());
        return listen(2ms);
    }
    std::vector<Chunk> send(const std::string& chunks) { return send(our_tag, chunks); }

    std::vector<Chunk> listen(Duration duration) {
        simulation.wait(duration);
        return std::exchange(heard_, {});
    }

    static std::string chunk(int type_and_flags, const std::string& value) {
        const size_t size = parse_hex(value).size();
        return fmt::format("{:04x}{:04x}{}{}", type_and_flags, 4 + size, to_hex(parse_hex(value)),
                           std::string(2 * (pad4(size) - size), '0'));
    }
    static std::string offer(u32 tag = peer_tag, u32 window = 100000, int out = 4, int in = 4) {
        return fmt::format("{:08x} {:08x} {:04x} {:04x} 00000001 ", tag, window, out, in);
    }
    static std::string data(u32 tsn, int stream, int sequence, const std::string& payload, int flags = 3) {
        return chunk(flags, fmt::format("{:08x}{:04x}{:04x}00000003", tsn, stream, sequence) + payload);
    }
    static std::string sack(u32 cumulative, u32 window, const std::string& gaps = "") {
        return chunk(0x0300,
                     fmt::format("{:08x}{:08x}{:04x}0000", cumulative, window, parse_hex(gaps).size() / 4) + gaps);
    }

    /// Sends INIT and returns the COOKIE ECHO that would follow.
    std::string cookie_for(const std::string& init) {
        const Octets answer = parse_hex(send(0, chunk(0x0100, init)).at(0).hex);
        our_tag = load_be32(&answer[4]);
        return chunk(0x0a00, to_hex(find_tlv(Bytes(answer).subspan(20), sctp::parameter::cookie).value()));
    }
    void establish(const std::string& init = offer(), const std::string& site = server_site) {
        start(site);
        const std::string echo = cookie_for(init);
        ASSERT_THAT(hex_of(send(echo)), ElementsAre("0b000004"));
    }

    static std::vector<std::string> hex_of(const std::vector<Chunk>& chunks) {
        std::vector<std::string> all;
        all.reserve(chunks.size());
        for (const Chunk& one : chunks) all.push_back(one.hex);
        return all;
    }
    static std::vector<u32> tsns_of(const std::vector<Chunk>& chunks) {
        std::vector<u32> tsns;
        for (const Chunk& one : chunks) {
            if (one.type == ChunkType::data) tsns.push_back(load_be32(&parse_hex(one.hex)[4]));
        }
        return tsns;
    }
    std::vector<std::string> delivered() {
        std::vector<std::string> all;
        for (const auto& one : std::exchange(ours->received, {})) all.push_back(to_hex(one.message));
        return all;
    }
    void queue(int count, size_t size) {
        while (count-- > 0) ASSERT_TRUE(ours->queue().push(1, Octets(size, 0xAB)));
    }

    Simulation simulation;
    std::unique_ptr<SctpHost> ours;
    u32 our_tag = 0;
    u16 source_port = 2905;
    size_t packets = 0;

private:
    void on_packet(ip::Hop /*from*/, Bytes packet) noexcept override {
        ++packets;
        TlvReader reader(packet.subspan(sctp::common_header_size));
        for (Tlv one; reader.next(one);)
            heard_.push_back(
                {sctp::CommonHeader::read(packet).tag, sctp::type_of(one), to_hex(one.whole), simulation.now()});
    }

    Counters counters_;
    Clock clock_{simulation.time()};
    std::unique_ptr<Device> device_;
    ip::Host host_{counters_, clock_};
    ip::Hop hop_;
    std::vector<Chunk> heard_;
};

TEST_F(SctpWire, KeepsNoStateUntilAValidCookieComesBack) {
    start();
    for (source_port = 1; source_port < 50; ++source_port) cookie_for(offer());
    std::string echo = cookie_for(offer());
    EXPECT_TRUE(ours->endpoint.is_closed());
    std::string forged = echo;
    forged[30] ^= 1;
    EXPECT_THAT(send(forged), IsEmpty());
    EXPECT_THAT(send(our_tag + 1, echo), IsEmpty());
    EXPECT_EQ(ours->counters.sctp_bad_cookie, 2U);
    EXPECT_TRUE(ours->endpoint.is_closed());
    EXPECT_EQ(send(echo + data(1, 1, 0, "aa")).at(0).tag, peer_tag);
    EXPECT_THAT(delivered(), ElementsAre("aa"));
}

TEST_F(SctpWire, AStaleCookieDrawsAnError) {
    start();
    const std::string echo = cookie_for(offer());
    listen(61s);
    EXPECT_THAT(hex_of(send(echo)), ElementsAre(StartsWith("0900000c00030008")));
    EXPECT_FALSE(ours->is_up());
}

TEST_F(SctpWire, ARepeatedCookieIsAcknowledgedAgainAndChangesNothing) {
    start();
    const std::string echo = cookie_for(offer());
    send(echo + data(1, 1, 0, "aa"));
    EXPECT_EQ(send(echo + data(1, 1, 0, "aa")).at(0).hex, "0b000004");
    EXPECT_EQ(ours->ups, 1);
    EXPECT_THAT(delivered(), ElementsAre("aa"));
}

TEST_F(SctpWire, RefusesAPeerThatIsNotAllowed) {
    start(std::string(server_site) + "allow: [198.51.100.0/24, 192.0.2.9]");
    const auto answer = send(0, chunk(0x0100, offer()));
    EXPECT_EQ(answer.at(0).type, ChunkType::abort);
    EXPECT_EQ(answer.at(0).tag, peer_tag);
    EXPECT_EQ(ours->counters.sctp_peer_not_allowed, 1U);
}

TEST_F(SctpWire, RefusesAnInitWithNoStreamsAndIgnoresOneWithNoTag) {
    start();
    EXPECT_THAT(hex_of(send(0, chunk(0x0100, offer(peer_tag, 100000, 0)))), ElementsAre("0600000800070004"));
    EXPECT_THAT(send(0, chunk(0x0100, offer(0))), IsEmpty());
    EXPECT_THAT(send(5, chunk(0x0100, offer())), IsEmpty());
}

TEST_F(SctpWire, UnknownParametersAreSkippedOrReportedAsTheirTopBitsSay) {
    start();
    const std::string answer = send(0, chunk(0x0100, offer() + "80000004 c0000004 40010004 c0020004")).at(0).hex;
    EXPECT_THAT(answer, testing::EndsWith("00080008c0000004"
                                          "0008000840010004"));
}

TEST_F(SctpWire, UnknownChunksAreSkippedOrReportedAsTheirTopBitsSay) {
    establish();
    EXPECT_THAT(send("3f000004" + data(1, 1, 0, "00")), IsEmpty());
    EXPECT_THAT(hex_of(send("7f000004" + data(1, 1, 0, "01"))), ElementsAre("0900000c000600087f000004"));
    EXPECT_THAT(send("bf000004" + data(1, 1, 0, "02")), IsEmpty());
    EXPECT_EQ(send("ff000004" + data(2, 1, 1, "03")).at(0).hex, "0900000c00060008ff000004");
    EXPECT_THAT(delivered(), ElementsAre("02", "03"));
}

TEST_F(SctpWire, AnswersPacketsOutOfTheBlueAsClause84Says) {
    start();
    const auto abort = send(0xCAFE, data(1, 1, 0, "aa"));
    EXPECT_THAT(hex_of(abort), ElementsAre("06010004"));
    EXPECT_EQ(abort.at(0).tag, 0xCAFEU);
    EXPECT_THAT(hex_of(send(0xCAFE, "08000004")), ElementsAre("0e010004"));
    for (const char* silent : {"06000004", "0e000004", "0b000004", "0900000c0003000800000001"})
        EXPECT_THAT(send(0xCAFE, silent), IsEmpty());
}

TEST_F(SctpWire, AWrongTagChangesNothing) {
    establish();
    EXPECT_THAT(send(our_tag + 1, data(1, 1, 0, "aa")), IsEmpty());
    send(our_tag + 1, "06000004");
    send(our_tag, "06010004");
    EXPECT_TRUE(ours->is_up());
    EXPECT_EQ(ours->counters.sctp_bad_tag, 3U);
    send(peer_tag, "06010004");
    EXPECT_EQ(ours->downs, 1);
}

TEST_F(SctpWire, ReportsGapsAndDuplicatesAtOnce) {
    establish();
    send(data(1, 1, 0, "01"));
    EXPECT_THAT(hex_of(send(data(3, 1, 2, "03") + data(4, 1, 3, "04") + data(6, 1, 5, "06"))), ElementsAre("03000018"
                                                                                                           "00000001"
                                                                                                           "000ffffd"
                                                                                                           "00020000"
                                                                                                           "00020003"
                                                                                                           "00050005"));
    EXPECT_THAT(hex_of(send(data(2, 1, 1, "02") + data(3, 1, 2, "03"))), ElementsAre("03000018"
                                                                                     "00000004"
                                                                                     "000fffff"
                                                                                     "00010001"
                                                                                     "00020002"
                                                                                     "00000003"));
    EXPECT_THAT(delivered(), ElementsAre("01", "02", "03", "04"));
}

TEST_F(SctpWire, DelaysTheSackOfALonePacketByItsSetting) {
    establish(offer(), std::string(server_site) + "sctp: {sack_delay: 100ms}");
    EXPECT_THAT(send(data(1, 1, 0, "01")), IsEmpty());
    EXPECT_THAT(listen(95ms), IsEmpty());
    EXPECT_EQ(listen(10ms).at(0).type, ChunkType::sack);
    send(data(2, 1, 1, "02"));
    EXPECT_EQ(send(data(3, 1, 2, "03")).at(0).type, ChunkType::sack);
}

TEST_F(SctpWire, AGapHoldsUpOnlyItsOwnStream) {
    establish();
    send(data(2, 1, 1, "12") + data(3, 2, 0, "21") + data(4, 1, 9, "ff", 7) + data(6, 3, 0, "32", 1) +
         data(5, 3, 0, "31", 2));
    EXPECT_THAT(delivered(), ElementsAre("21", "ff", "3132"));
    send(data(1, 1, 0, "11"));
    EXPECT_THAT(delivered(), ElementsAre("11", "12"));
}

TEST_F(SctpWire, EachDirectionHasItsOwnNumberOfStreams) {
    establish(offer(peer_tag, 100000, 3, 40));
    EXPECT_EQ(ours->queue().streams(), 17);
    EXPECT_THAT(hex_of(send(data(1, 3, 0, "aa") + data(2, 2, 0, "bb"))), ElementsAre("0900000c0001000800030000"));
    EXPECT_THAT(listen(30ms).at(0).hex, StartsWith("0300001000000002"));
    EXPECT_THAT(delivered(), ElementsAre("bb"));
}

TEST_F(SctpWire, AbortsOnEmptyDataAndOnASackForWhatWasNeverSent) {
    establish();
    EXPECT_THAT(hex_of(send(data(1, 1, 0, ""))), ElementsAre("0600000c0009000800000001"));
    const std::string echo = cookie_for(offer());
    send(echo);
    EXPECT_THAT(hex_of(send(sack(1005, 100000))), ElementsAre("06000008000d0004"));
}

TEST_F(SctpWire, StartsWithTheInitialWindowAndGrowsItInSlowStart) {
    establish();
    queue(30, 1400);
    EXPECT_THAT(tsns_of(listen(2ms)),
                ElementsAre(1000, 1001, 1002, 1003));  // 4,404 octets, and the one that crosses it
    EXPECT_THAT(tsns_of(send(sack(1001, 100000))), ElementsAre(1004, 1005, 1006));
}

TEST_F(SctpWire, RetransmitsAtTheThirdMissIndicationAndOnlyOnce) {
    establish();
    queue(5, 100);
    listen(2ms);
    EXPECT_THAT(send(sack(999, 100000, "00020002")), IsEmpty());
    EXPECT_THAT(send(sack(999, 100000, "00020002")), IsEmpty());  // Nothing new, so no indication.
    EXPECT_THAT(send(sack(999, 100000, "00020003")), IsEmpty());
    EXPECT_THAT(tsns_of(send(sack(999, 100000, "00020004"))), ElementsAre(1000));
    EXPECT_THAT(send(sack(999, 100000, "00020005")), IsEmpty());
}

TEST_F(SctpWire, BacksOffAndGivesUpAsItsTimersAreSet) {
    establish(offer(), std::string(server_site) +
                           "sctp: {rto_initial: 100ms, rto_min: 100ms, rto_max: 400ms, max_retransmits: 4}");
    queue(1, 10);
    const auto heard = listen(5s);
    std::vector<long> gaps;
    for (size_t i = 1; i < heard.size(); ++i) gaps.push_back((heard[i].time - heard[i - 1].time + 5ms) / 10ms * 10);
    EXPECT_THAT(gaps, ElementsAre(100, 200, 400, 400, 400));
    EXPECT_EQ(heard.back().type, ChunkType::abort);
    EXPECT_EQ(ours->downs, 1);
}

TEST_F(SctpWire, ProbesAShutWindowForAsLongAsThePeerAnswers) {
    establish();
    queue(1, 100);
    listen(2ms);
    send(sack(1000, 0));
    queue(3, 100);
    for (int probe = 0; probe < 30; ++probe) {
        std::vector<u32> tsns;
        while (tsns.empty() && ours->is_up()) tsns = tsns_of(listen(10ms));
        ASSERT_THAT(tsns, ElementsAre(1001));
        send(sack(1000, 0));
    }
    EXPECT_THAT(tsns_of(send(sack(1000, 100000))), testing::Contains(1001));
    EXPECT_THAT(tsns_of(send(sack(1001, 100000))), ElementsAre(1002, 1003));
    EXPECT_EQ(ours->counters.sctp_timeouts, 0U);
}

TEST_F(SctpWire, SendsAgainWhatThePeerTakesBack) {
    establish();
    queue(3, 100);
    listen(2ms);
    send(sack(999, 100000, "00020003"));
    EXPECT_THAT(tsns_of(send(sack(1000, 100000))), ElementsAre(1001, 1002));
}

TEST_F(SctpWire, FragmentsToTheMtu) {
    establish(offer(), std::string(server_site) + "mtu: 600");
    queue(1, 1200);
    EXPECT_THAT(hex_of(listen(2ms)),
                ElementsAre(StartsWith("00020238000003e800010000"), StartsWith("00000238000003e900010000"),
                            StartsWith("00010070000003ea00010000")));
}

TEST_F(SctpWire, BundlesWhatIsReady) {
    establish();
    packets = 0;
    queue(10, 100);
    EXPECT_EQ(listen(2ms).size(), 10U);
    EXPECT_EQ(packets, 1U);
}

TEST_F(SctpWire, CanSendOneMessageAPacket) {
    establish(offer(), std::string(server_site) + "sctp: {bundling: false}");
    packets = 0;
    queue(10, 100);
    EXPECT_EQ(listen(2ms).size(), 10U);
    EXPECT_EQ(packets, 10U);
}

TEST_F(SctpWire, EchoesHeartbeatsAndGivesUpWhenItsOwnGoUnanswered) {
    establish();
    EXPECT_THAT(hex_of(send(chunk(0x0400, "00010007abcdef"))), ElementsAre("0500000b00010007abcdef"));
    for (int beat = 0; beat < 20; ++beat) {
        std::vector<Chunk> heard;
        while (heard.empty()) heard = listen(10ms);
        ASSERT_EQ(heard[0].type, ChunkType::heartbeat);
        send("05" + heard[0].hex.substr(2));
    }
    EXPECT_TRUE(ours->is_up());
    listen(60s);
    EXPECT_EQ(ours->downs, 1);
}

TEST_F(SctpWire, ARestartReplacesTheAssociation) {
    establish();
    send(data(1, 1, 0, "aa"));
    const u32 old_tag = our_tag;
    const std::string echo = cookie_for(offer(0x55667788));
    EXPECT_NE(our_tag, old_tag);
    EXPECT_EQ(ours->downs, 0);
    EXPECT_EQ(send(echo + data(1, 1, 0, "bb")).at(0).tag, 0x55667788U);
    EXPECT_EQ(ours->counters.sctp_restarts, 1U);
    EXPECT_EQ(ours->ups, 2);
    EXPECT_THAT(delivered(), ElementsAre("aa", "bb"));
}

TEST_F(SctpWire, ARestartMayNotAddAddresses) {
    establish();
    EXPECT_THAT(hex_of(send(0, chunk(0x0100, offer(5) + "00050008c6336401"))), ElementsAre("06000008000b0004"));
    EXPECT_TRUE(ours->is_up());
}

TEST_F(SctpWire, CollidingInitsMakeOneAssociation) {
    start(client_site);
    const Octets init = parse_hex(listen(2ms).at(0).hex);
    const std::string echo = cookie_for(offer());
    EXPECT_EQ(our_tag, load_be32(&init[4]));  // 5.2.1
    EXPECT_THAT(hex_of(send(echo)), ElementsAre("0b000004"));
    EXPECT_THAT(send(chunk(0x0200, offer() + "00070008aabbccdd")), IsEmpty());
    EXPECT_EQ(ours->ups, 1);
}

TEST_F(SctpWire, ConnectsAgainAfterARefusal) {
    start(std::string(client_site) + "sctp: {reconnect: 3s}");
    our_tag = load_be32(&parse_hex(listen(2ms).at(0).hex)[4]);
    send("06000004");
    EXPECT_EQ(ours->association().stage(), Stage::refused);
    EXPECT_THAT(listen(2990ms), IsEmpty());
    our_tag = load_be32(&parse_hex(listen(20ms).at(0).hex)[4]);
    EXPECT_THAT(hex_of(send(chunk(0x0200, offer() + "00070008aabbccdd"))), ElementsAre("0a000008aabbccdd"));
    send("0b000004");
    EXPECT_TRUE(ours->is_up());
}

TEST_F(SctpWire, ShutsDownOnlyOnceItsDataIsAcknowledged) {
    establish();
    queue(1, 10);
    ours->endpoint.shut_down();
    EXPECT_THAT(hex_of(listen(2ms)), ElementsAre(StartsWith("0003")));
    EXPECT_THAT(hex_of(send(sack(1000, 100000))), ElementsAre("0700000800000000"));
    EXPECT_THAT(hex_of(send("08000004")), ElementsAre("0e000004"));
    EXPECT_EQ(ours->counters.sctp_shutdowns, 1U);
}

TEST_F(SctpWire, SurvivesAnyChunksFromItsPeer) {
    establish();
    Random random(1);
    const std::string samples[] = {data(2, 1, 1, "aabb", 2),          sack(999, 1000, "00020004"),
                                   chunk(0x0400, "00010008aabbccdd"), chunk(0x0500, "00010014" + std::string(32, '1')),
                                   chunk(0x0700, "000003e7"),         chunk(0x0100, offer() + "00050008c0000201")};
    for (int round = 0; round < 5000; ++round) {
        if (!ours->is_up()) {
            listen(2ms);
            const std::string echo = cookie_for(offer());
            send(echo);
        }
        if (ours->queue().empty()) queue(4, 50);
        Octets octets =
            parse_hex(samples[random.below(std::size(samples))] + samples[random.below(std::size(samples))]);
        for (u64 changes = random.below(4); changes > 0; --changes)
            octets[random.below(octets.size())] = u8(random.below(random.chance(0.5) ? 16 : 256));
        octets.resize(random.chance(0.2) ? 1 + random.below(octets.size()) : octets.size());
        send(to_hex(octets));
    }
    EXPECT_GT(ours->counters.sctp_malformed, 100U);
    EXPECT_GT(ours->ups, 10);
}

}  // namespace
}  // namespace tcaptain::test
