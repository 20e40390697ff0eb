#include <gmock/gmock.h>

#include <random>

#include "capture/read/dissector.hpp"
#include "tests/capture/frames.hpp"
#include "tests/support/process.hpp"

namespace tcaptain::test {
namespace {

using namespace std::chrono_literals;
using testing::ElementsAre;
using testing::HasSubstr;
using testing::IsEmpty;

struct Reading {
    std::vector<std::string> data;     ///< "FRAME:HEX"
    std::vector<capture::Unit> units;  ///< Their views are stale.
    std::vector<std::string> warnings;
};

Reading read_path(const std::string& path, const capture::Options& options = {}) {
    Reading reading;
    capture::File file(path);
    capture::Dissector dissector(options, [&](const capture::Unit& unit) {
        reading.data.push_back(std::to_string(unit.frame) + ":" + text::to_hex(unit.sccp.data));
        reading.units.push_back(unit);
    });
    for (capture::Packet packet; file.next(packet);) dissector.add(packet);
    reading.warnings = dissector.finish(file);
    return reading;
}

Reading read(const std::string& content, const capture::Options& options = {}) {
    return read_path(ScratchDir().write("in.pcap", content), options);
}

std::string association(const std::string& data, u32 tsn = 1) { return sctp(data_chunk(m3ua_data(udt(data)), tsn)); }
std::string part(const std::string& octets, size_t from, size_t size = 9999) {
    return text::to_hex(hex(octets)).substr(2 * from, 2 * size);
}

std::string pcapng(decltype(le)* number) {
    const auto block = [&](u32 type, const std::string& body) {
        const std::string size = number(12 + size_of(padded(body)), 4);
        return number(type, 4) + size + padded(body) + size;
    };
    const auto packet = [&](u32 interface, const std::string& frame) {
        return block(6, number(interface, 4) + number(0, 4) + number(2500, 4) + number(size_of(frame), 4) +
                            number(size_of(frame), 4) + frame);
    };
    const std::string milliseconds = number(9, 2) + number(1, 2) + "03000000";
    return binary(block(0x0A0D0D0A, number(0x1A2B3C4D, 4) + number(1, 2) + "0000 ffffffffffffffff") +
                  block(1, number(1, 2) + "0000 00000000") + block(1, number(141, 2) + "0000 00000000" + milliseconds) +
                  packet(0, ethernet(ipv4(association("aa")))) + block(5, be(0, 8) + be(0, 4)) +
                  packet(1, itu_mtp3(udt("bb"))) + block(3, number(999, 4) + ethernet(ipv4(association("cc", 2)))));
}

TEST(CaptureFile, PcapInBothByteOrdersAndResolutions) {
    for (const auto number : {le, be}) {
        EXPECT_EQ(read(pcap(142, {udt("aa")}, number)).units.at(0).time, 1s + 5us);
        EXPECT_EQ(read(pcap(142, {udt("aa")}, number, 0xA1B23C4D)).units.at(0).time, 1s + 5ns);
    }
}

TEST(CaptureFile, PcapngWithSeveralLinkTypesAndSections) {
    const Reading reading = read(pcapng(le) + pcapng(be), {.keep_retransmissions = true});
    ASSERT_THAT(reading.data, ElementsAre("1:aa", "2:bb", "3:cc", "4:aa", "5:bb", "6:cc"));
    EXPECT_EQ(reading.units[3].time, 2500us);
    EXPECT_EQ(reading.units[4].time, 2500ms);
}

TEST(CaptureFile, OneThatIsCutOffGivesAllItHolds) {
    const std::string whole = pcap(142, {udt("aa"), udt("bb")});
    for (size_t size = 24 + 29 + 1; size < whole.size(); ++size) {
        const Reading reading = read(whole.substr(0, size));
        EXPECT_THAT(reading.data, ElementsAre("1:aa"));
        EXPECT_THAT(reading.warnings,
                    ElementsAre(HasSubstr("in.pcap: offset 53: the capture is cut off after frame 1")));
    }
    const Reading reading = read(pcapng(le).substr(0, pcapng(le).size() - 1));
    EXPECT_THAT(reading.data, ElementsAre("1:aa", "2:bb"));
    EXPECT_THAT(reading.warnings, ElementsAre(HasSubstr("cut off after frame 2")));
}

TEST(CaptureFile, GzippedWholeInMembersOrCutOff) {
    const ScratchDir scratch;
    std::vector<std::string> frames(30'000);
    for (u32 i = 0; i < frames.size(); ++i) frames[i] = udt(be(i * 2654435761U, 4));
    const std::string plain = pcap(142, frames);
    const auto zip = [&](const std::string& content) {
        return run({"gzip", "-c", scratch.write("plain", content)}).out;
    };
    const std::string zipped = zip(plain);
    EXPECT_EQ(read(zipped).data, read(plain).data);
    const Reading members = read(zip(plain.substr(0, 1000)) + zip(plain.substr(1000)));
    EXPECT_EQ(members.data.size(), frames.size());
    EXPECT_THAT(members.warnings, IsEmpty());
    const Reading half = read(zipped.substr(0, zipped.size() / 2));
    EXPECT_GT(half.data.size(), 10'000U);
    EXPECT_THAT(half.warnings, ElementsAre(HasSubstr("cut off")));
    EXPECT_THAT(refusal([&] { read(zipped.substr(0, zipped.size() - 8) + "checksum"); }),
                HasSubstr("the gzip data is damaged"));
}

TEST(CaptureFile, AWrongFileNamesOffsetAndCause) {
    const Row cases{{"", "in.pcap: offset 0: the file is empty"},
                    {"62 06 48 04 00 00 00 01\n", "this is text"},
                    {binary("89504e47 0d0a1a0a"), "it starts with 89504e47"},
                    {binary("28b52ffd 0000"), "compressed with zstd"},
                    {pcap(1, {}).substr(0, 10), "header is cut off"},
                    {pcap(1, {}) + std::string(16, '\xFF'), "in.pcap: offset 24: frame 1 claims 4294967295 octets"},
                    {pcap(105, {"00"}), "link type 105 is not supported"},
                    {pcapng(le).substr(0, 28) + std::string(12, '\0'), "offset 28: a pcapng block claims 0 octets"},
                    {pcapng(le).erase(28, 48), "frame 1 names interface 0"}};
    for (const auto& one : cases) EXPECT_THAT(refusal([&] { read(one.first); }), HasSubstr(one.second));
}

std::vector<std::pair<int, std::string>> every_stack() {
    const std::string packet = association("aa");
    const std::string msu = itu_mtp3(udt("aa"));
    const auto over_sctp = [](const std::string& message, u32 protocol) {
        return ipv4(sctp(data_chunk(message, 1, 3, protocol)));
    };
    return {{1, ethernet(ipv4(packet)) + "deadbeef"},
            {1, ethernet(ipv4(packet), "88a8 0001 8100 0002 0800")},
            {1, ethernet(ipv6(packet), "86dd")},
            {113, "0000 0001 0006 0200000000010000 0800" + ipv4(packet)},
            {276, "0800 0000 00000002 0001 00 06 0200000000010000" + ipv4(packet)},
            {0, "02000000" + ipv4(packet)},
            {101, ipv4(packet)},
            {101, ipv6("8400 010400000000" + packet, "00")},
            {101, ipv6("26ab26ab" + be(8 + size_of(packet), 2) + "0000" + packet, "11")},
            {228, over_sctp(m3ua_data(udt("aa")), 0)},
            {228, over_sctp(sigtran("0601", parameter("0001", "00000001") + parameter("0300", msu)), 2)},
            {228, over_sctp(sigtran("0b01", "00000001 00000002 00" + msu), 5)},
            {140, "8080 12" + msu},
            {140, "8080 12" + msu + "beef"},
            {139, "00000001 8080 12" + msu},
            {139, "00010001 0080 0080 1200" + msu},
            {141, msu},
            {142, udt("aa")}};
}

TEST(Dissector, FindsSccpThroughEveryStack) {
    for (const auto& [link, frame] : every_stack()) {
        const Reading reading = read(pcap(link, {frame}));
        ASSERT_THAT(reading.data, ElementsAre("1:aa")) << frame;
        EXPECT_THAT(reading.warnings, IsEmpty()) << frame;
        if (link == 142) continue;
        EXPECT_EQ(number(reading.units[0].label->opc), 1U) << frame;
        EXPECT_EQ(number(reading.units[0].label->dpc), 2U) << frame;
    }
}

TEST(Dissector, BundledChunksAndRetransmissions) {
    const std::string first = data_chunk(m3ua_data(udt("aa")), 1);
    const std::string second = data_chunk(m3ua_data(udt("bb")), 2);
    const std::string sack = "03000010 00000001 0000ffff 00000000";
    const std::string file = pcap(228, {ipv4(sctp(sack + first + second)), ipv4(sctp(second)),
                                        ipv4(sctp(second, 0x9999)), ipv4(sctp(first, 0)), ipv4(sctp(first, 0))});
    const Reading reading = read(file);
    EXPECT_THAT(reading.data, ElementsAre("1:aa", "1:bb", "3:bb", "4:aa", "5:aa"));
    EXPECT_THAT(reading.warnings, ElementsAre(HasSubstr("retransmitted SCTP chunks left out: 1, first in frame 2")));
    EXPECT_EQ(read(file, {.keep_retransmissions = true}).data.size(), 6U);
}

TEST(Dissector, FragmentsAndSegmentsJoinInAnyOrder) {
    const std::string packet = association("aabbcc");
    const std::string message = m3ua_data(udt("aabbcc"));
    const auto piece = [&](size_t from, size_t size, u32 tsn, u8 flags) {
        return ipv4(sctp(data_chunk(part(message, from, size), tsn, flags)));
    };
    const auto segment = [](const std::string& sccp, u32 tsn) { return ipv4(sctp(data_chunk(m3ua_data(sccp), tsn))); };
    std::vector<std::vector<std::string>> sets{
        {ipv4(part(packet, 0, 16), 0x2000), ipv4(part(packet, 16, 24), 0x2002), ipv4(part(packet, 40), 5)},
        {ipv6("84000001 00000009" + part(packet, 0, 16), "2c"), ipv6("84000011 00000009" + part(packet, 16, 24), "2c"),
         ipv6("84000028 00000009" + part(packet, 40), "2c")},
        {piece(0, 10, 0xFFFFFFFF, 2), piece(10, 11, 0, 0), piece(21, 99, 1, 1)},
        {segment(xudt_segment("aa", true, 2), 1), segment(xudt_segment("bb", false, 1), 2),
         segment(xudt_segment("cc", false, 0), 3)}};
    for (std::vector<std::string>& frames : sets) {
        std::ranges::sort(frames);
        do {
            const Reading reading = read(pcap(101, frames));
            EXPECT_THAT(reading.data, ElementsAre("3:aabbcc")) << frames[0];
            EXPECT_THAT(reading.warnings, IsEmpty());
            const Reading incomplete = read(pcap(101, {frames[0], frames[1]}));
            EXPECT_THAT(incomplete.data, IsEmpty());
            EXPECT_THAT(incomplete.warnings, ElementsAre(HasSubstr("first in frame 1")));
        } while (std::ranges::next_permutation(frames).found);
    }
}

TEST(Dissector, ReassemblyHasATimerAndABound) {
    std::vector<std::string> late(30, "");
    late.front() = itu_mtp3(xudt_segment("aa", true, 1));
    late.back() = itu_mtp3(xudt_segment("bb", false, 0));
    EXPECT_THAT(read(pcap(141, late)).data, IsEmpty());

    size_t joined = 0;
    capture::Dissector dissector({}, [&](const capture::Unit&) { ++joined; });
    const auto add = [&](const std::string& sccp) {
        dissector.add({.link = capture::LinkType::sccp, .octets = hex(sccp)});
    };
    for (int reference = 0; reference < 5000; ++reference) add(xudt_segment("aa", true, 1, reference));
    add(xudt_segment("bb", false, 0, 4999));
    EXPECT_EQ(joined, 1U);
    add(xudt_segment("bb", false, 0, 0));
    EXPECT_EQ(joined, 1U);
}

TEST(Dissector, DetectsTheVariantUnlessItIsGiven) {
    struct Case {
        NetworkVariant variant;
        std::string label;
        std::string address;
        u32 opc;
    };
    const Case cases[] = {{NetworkVariant::itu, "02400000", "43020006", 1},
                          {NetworkVariant::itu, "02400000", "c3020006", 1},
                          {NetworkVariant::japan, "02a0 01b0 00", "4302a006", 0xB001},
                          {NetworkVariant::china, "020304 050607 00", "4302030406", 0x070605},
                          {NetworkVariant::china, "020304 050607 00", "13020304 06 001204 4477", 0x070605},
                          {NetworkVariant::ansi, "020304 050607 00", "c306020304", 0x070605},
                          {NetworkVariant::ansi, "020304 050607 09", "89060a2143", 0x070605}};
    for (const Case& one : cases) {
        const std::string sccp = udt("aa", one.address, one.address);
        for (const std::string& file :
             {pcap(141, {"83" + one.label + sccp}), pcap(228, {ipv4(sctp(data_chunk(m3ua_data(sccp, one.opc))))})}) {
            const capture::Unit unit = read(file).units.at(0);
            EXPECT_EQ(name(unit.variant), name(one.variant)) << one.address;
            EXPECT_EQ(number(unit.label->opc), one.opc);
        }
    }
    EXPECT_EQ(read(pcap(142, {udt("aa")}), {.variant = NetworkVariant::ansi}).units.at(0).variant,
              NetworkVariant::ansi);
}

TEST(Dissector, DamageIsCountedUnderAName) {
    const std::string good = ipv4(association("aa"));
    const Reading reading = read(
        pcap(228, {part(good, 0, 60), ipv4(sctp("00030000")), ipv4(sctp(data_chunk(sigtran("0101", "02100040"), 2))),
                   ipv4(sctp(data_chunk(m3ua_data("0900ffffff"), 3))), good}));
    EXPECT_THAT(reading.data, ElementsAre("5:aa"));
    EXPECT_THAT(reading.warnings,
                ElementsAre(HasSubstr("snapshot length"), HasSubstr("damaged SCTP packets: 1, first in frame 2"),
                            HasSubstr("damaged M3UA"), HasSubstr("SCCP messages that are damaged")));
}

TEST(Dissector, MutatedFramesNeverLeadOutsideThemselves) {
    std::mt19937 random(13);
    Octets frame;
    size_t found = 0;
    capture::Dissector dissector({.keep_retransmissions = true}, [&](const capture::Unit& unit) {
        ++found;
        for (const Bytes view : {unit.sccp.called, unit.sccp.calling, unit.sccp.data}) {
            const bool starts_inside =
                !std::less<>()(view.data(), frame.data()) && std::less<>()(view.data(), frame.data() + frame.size());
            ASSERT_TRUE(!starts_inside || view.data() - frame.data() + view.size() <= frame.size());
        }
    });
    for (const auto& [link, written] : every_stack()) {
        const Octets original = hex(written);
        for (int round = 0; round < 20'000; ++round) {
            frame = to_octets(Bytes(original).first(round % 8 == 0 ? 1 + random() % original.size() : original.size()));
            for (int i = 0; i <= round % 3; ++i) frame[random() % frame.size()] = static_cast<u8>(random());
            dissector.add({.link = static_cast<capture::LinkType>(link), .octets = frame});
        }
    }
    EXPECT_GT(found, 10'000U);
}

}  // namespace
}  // namespace tcaptain::test
