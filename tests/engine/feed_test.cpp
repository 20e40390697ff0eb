#include "engine/scenario/feed.hpp"

#include <nlohmann/json.hpp>

#include "codec/text/file.hpp"
#include "tests/support/refusal.hpp"
#include "tests/support/traffic.hpp"

namespace tcaptain::test {
namespace {

using engine::Feed;
using testing::ElementsAre;
using testing::HasSubstr;

Feed parse(const std::string& octets) {
    return engine::parse_feed(text::decode_text(octets, "f.csv"), "f.csv", {"msisdn", "imsi", "service_key", "code"});
}

std::string fault_in(const std::string& octets) {
    return refusal([&] { parse(octets); });
}

std::string as_utf16(const std::string& ascii) {
    std::string octets = "\xFF\xFE";
    for (const char character : ascii) octets += {character, '\0'};
    return octets;
}

TEST(Feed, ReadsTheSameHoweverItWasSaved) {
    const std::string plain = "msisdn,imsi\n4477,0012\n4478,0013\n";
    for (const std::string& octets : Values{
             plain,
             "\xEF\xBB\xBF" + plain,
             as_utf16(plain),
             "msisdn,imsi\r\n4477,0012\r\n4478,0013",
             "msisdn;imsi\n4477;0012\n4478;0013\n",
             "msisdn\timsi\n4477\t0012\n4478\t0013\n",
             "\"msisdn\",\"imsi\"\n\"4477\", \"0012\"\n\"4478\" ,\"0013\"",
             "\n,\nmsisdn,imsi,,\n\n4477,0012,,\n , \n4478,0013\n\n",
             "Subscribers, lab 2; \"new\"\nmsisdn;imsi\n4477;0012\n4478;0013\n",
             "MSISDN\nmsisdn,imsi\n4477,0012\n4478,0013\n",
             " MSISDN , Imsi \n4477,0012\n4478,0013\n",
             "sep=:\nmsisdn:imsi\n4477:0012\n4478:0013\n",
             "msisdn,imsi\n4477,=\"0012\"\n4478,\"=\"\"0013\"\"\"\n",
             "msisdn,imsi\n'4477,'0012\n4478,'0013\n",
             "msisdn,note,imsi\n4477,\"two\nlines, \"\"quoted\"\"\",0012\n4478,,0013\n",
         }) {
        SCOPED_TRACE(octets);
        const Feed feed = parse(octets);
        ASSERT_EQ(feed.columns.size(), 2U);
        EXPECT_THAT(feed.columns[0]->values, ElementsAre("4477", "4478"));
        EXPECT_THAT(feed.columns[1]->values, ElementsAre("0012", "0013"));
    }
}

TEST(Feed, KeepsWhatOnlyLooksLikeASpreadsheetsNumber) {
    EXPECT_THAT(parse("code\n4e11\n#100#\n2.999.0\n+44 7700\n").columns[0]->values,
                ElementsAre("4e11", "#100#", "2.999.0", "+44 7700"));
}

TEST(Feed, RefusesANumberThatASpreadsheetRewrote) {
    for (const std::string number : {"4.477E+11", "4,477E+11", "4E+11", "4.477e11", "1.010000000000001E+15", "1.000"}) {
        EXPECT_THAT(fault_in("imsi;msisdn\n1;2\n\n1;" + number), HasSubstr("f.csv:4: msisdn is " + number));
        EXPECT_THAT(fault_in("msisdn\n2\n" + number), testing::AllOf(HasSubstr("f.csv:3:"), HasSubstr("spreadsheet")));
    }
}

TEST(Feed, ReadsARewrittenNumberThatHasAllItsDigits) {
    EXPECT_THAT(parse("msisdn;x\n4.47700900001E+11\n4,47700900010e11\n447700900001.0\n100.00\n").columns[0]->values,
                ElementsAre("447700900001", "447700900010", "447700900001", "100"));
}

TEST(Feed, SkipsCommentsButNoValueThatStartsLikeOne) {
    EXPECT_THAT(parse("msisdn\n# gone\n#4477\n#N/A\n1\n").columns[0]->values, ElementsAre("#N/A", "1"));
    EXPECT_THAT(parse("code\n# gone\n#4477\n\"# 1\"\n").columns[0]->values, ElementsAre("#4477", "# 1"));
}

TEST(Feed, NamesTheRowOfEachFault) {
    EXPECT_THAT(fault_in("msisdn,imsi\n1,2\n,2\n"), HasSubstr("f.csv:3: this row has no value for msisdn"));
    EXPECT_THAT(fault_in("sep=,\nmsisdn,imsi\n1\n"), HasSubstr("f.csv:3: this row has no value for imsi"));
    EXPECT_THAT(fault_in("msisdn,note\n1,\"a\nb\"\n1,2,3\n"), HasSubstr("f.csv:4: this row has 3 cells"));
    EXPECT_THAT(fault_in("msisdn\n1\n\"2\n3\n"), HasSubstr("f.csv:3: a quote is never closed"));
    EXPECT_THAT(fault_in("msisdn\n\"1\"2\n"), HasSubstr("f.csv:2: a cell goes on"));
    EXPECT_THAT(fault_in("msisdn,MSISDN\n1,2\n"), HasSubstr("f.csv:1: two columns are named"));
    EXPECT_THAT(fault_in("msisdn\n"), HasSubstr("no rows"));
    EXPECT_THAT(fault_in(" \n"), HasSubstr("empty"));
}

TEST(Feed, SuggestsAVariableForAColumnThatMatchesNone) {
    EXPECT_THAT(fault_in("Subscribers\nowner;msidsn\nx;1\n"), HasSubstr("did you mean \"msisdn\"?"));
    EXPECT_THAT(fault_in("447700900001\n447700900002\n"), HasSubstr("a row of names, from: msisdn, imsi"));
    EXPECT_THAT(parse("Service Key,imzi\n1,2\n").warnings, ElementsAre(HasSubstr("did you mean \"imsi\"?")));
}

TEST(Feed, RefusesWhatIsPastItsLimits) {
    EXPECT_THAT(fault_in("msisdn\n1" + std::string(Feed::max_columns, ',')), HasSubstr("at most 1,024 cells"));
    EXPECT_THROW(engine::parse_feed("msisdn\n1\n" + std::string(Feed::max_lines - 1, '\n'), "f.csv", {"msisdn"}),
                 InputError);
    const ScratchDir scratch;
    const std::string large = scratch.write("large.csv", "msisdn\n");
    std::filesystem::resize_file(large, Feed::max_file_size + 1);
    EXPECT_THAT(refusal_of(load({"sri", "--feed", large})), HasSubstr("at most 512 MiB"));
}

TEST(Feed, AValueThatDoesNotSuitItsFieldIsRefusedWithItsRow) {
    const ScratchDir scratch;
    const std::string feed = scratch.write("f.csv", "msisdn\n447700900001\n\nunknown\n");
    EXPECT_THAT(refusal_of(load({"sri", "--feed", feed})), HasSubstr("f.csv:4: msisdn"));
    EXPECT_THAT(refusal_of(load({"sri", "--feed-order", "random"})), HasSubstr("needs --feed"));
}

TEST(Feed, RowsGoOnTheWireWholeInOrderOrAtRandom) {
    SKIP_WITHOUT_PROGRAM("tshark");
    const ScratchDir scratch;
    std::string rows = "IMSI;Calling\n";
    for (int i = 0; i < 10; ++i)
        rows += "00101000000077" + std::to_string(i) + ";+44 7700 90077" + std::to_string(i) + "\n";
    const std::string feed = scratch.write("f.csv", rows);
    const auto rows_sent = [&](const std::string& order) {
        const std::string capture = scratch.path(order + ".pcap");
        result_of(load(
            {"camel-call", "--count", "20", "--feed", feed, "--feed-order", order, "--seed", "1", "--pcap", capture}));
        Fields found = dissect(capture, {"e212.imsi", "e164.calling_party_number.digits"});
        std::string sent;
        for (const std::string& imsi : found["e212.imsi"]) {
            EXPECT_EQ(imsi.substr(0, 14), "00101000000077");
            EXPECT_EQ(found["e164.calling_party_number.digits"].at(sent.size()), "44770090077" + imsi.substr(14));
            sent += imsi.back();
        }
        return sent;
    };
    const std::string in_order = "01234567890123456789";
    EXPECT_EQ(rows_sent("sequential"), in_order);
    EXPECT_THAT(rows_sent("random"), testing::AllOf(testing::SizeIs(20), testing::Ne(in_order)));
}

}  // namespace
}  // namespace tcaptain::test
