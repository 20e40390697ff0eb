#include <gtest/gtest.h>

#include <algorithm>
#include <random>

#include "codec/tcap/build.hpp"
#include "codec/tcap/decoder.hpp"
#include "tests/capture/frames.hpp"
#include "tests/codec/same_message.hpp"

namespace tcaptain::test {
namespace {

using tcap::ComponentType;
using tcap::Damage;
using tcap::MessageType;
using text::to_hex;

constexpr const char* sms_gateway = "04000001001403";

struct Parsed {
    explicit Parsed(const std::string& written) : octets(hex(written)) { tcap::parse(octets, message); }
    [[nodiscard]] std::string at(Slice slice) const { return to_hex(slice.in(octets)); }

    Octets octets;
    tcap::Message message;
};

TEST(Tcap, IdsOfEveryLengthMixInOneMessage) {
    for (size_t origin = 1; origin <= 4; ++origin) {
        for (size_t destination = 1; destination <= 4; ++destination) {
            const Parsed parsed(resume(be(1, origin), be(2, destination)));
            EXPECT_EQ(parsed.message.damage, Damage::none);
            EXPECT_EQ(parsed.at(parsed.message.otid), be(1, origin));
            EXPECT_EQ(parsed.at(parsed.message.dtid), be(2, destination));
        }
    }
    EXPECT_NE(tcap::TransactionId::from(hex("0001")), tcap::TransactionId::from(hex("01")));
    EXPECT_EQ(tcap::TransactionId::from(hex("010203")).number(), 0x010203U);
}

TEST(Tcap, NoVersionAndOddUserInformationDoNotLoseTheBegin) {
    const Parsed parsed(begin(
        "01", dialogue(tlv("60", tlv("a1", tlv("06", sms_gateway)) + "be03 28ff01")) + components(invoke(0x80, 45))));
    EXPECT_EQ(parsed.message.damage, Damage::none);
    EXPECT_TRUE(parsed.message.dialogue.version.empty());
    EXPECT_EQ(parsed.at(parsed.message.dialogue.context), sms_gateway);
    EXPECT_EQ(parsed.at(parsed.message.dialogue.user_information), "28ff01");
    EXPECT_EQ(parsed.at(parsed.message.components()[0].invoke_id), "80");
}

// The classes of Q.774's tables of abnormal situations.
TEST(Tcap, DamageIsClassed) {
    std::string many;
    for (int i = 0; i < 65; ++i) many += result(1);
    const std::pair<std::string, Damage> cases[] = {
        {"6603 480101", Damage::unrecognized_message_type},
        {"", Damage::badly_formatted_transaction},
        {"6210 480101", Damage::badly_formatted_transaction},
        {begin(""), Damage::incorrect_transaction},
        {begin("0102030405"), Damage::incorrect_transaction},
        {begin("01", "6c09 a1"), Damage::badly_formatted_transaction},
        {"6200", Damage::incorrect_transaction},
        {begin("01", "490102"), Damage::incorrect_transaction},
        {"6503 480101", Damage::incorrect_transaction},
        {"6100", Damage::incorrect_transaction},
        {tlv("67", "490101" + components(result(1))), Damage::incorrect_transaction},
        {begin("01", "6b02 0500"), Damage::dialogue_portion},
        {begin("01", dialogue("6004 80020780")), Damage::dialogue_portion},
        {begin("01", components("a503 020101")), Damage::unrecognized_component},
        {begin("01", components("a103 020101")), Damage::mistyped_component},
        {begin("01", components("a107 02020101 020101")), Damage::mistyped_component},
        {begin("01", components(invoke(1, 1, "0400 0400"))), Damage::mistyped_component},
        {begin("01", components("a406 020101 840100")), Damage::mistyped_component},
        {begin("01", components("a109 020101")), Damage::badly_structured_component},
        {begin("01", components(invoke(1, 1, "0405"))), Damage::badly_structured_component},
        {begin("01", components(many)), Damage::too_many_components},
    };
    for (const auto& [written, damage] : cases) {
        const Parsed parsed(written);
        EXPECT_EQ(parsed.message.damage, damage) << written;
        EXPECT_TRUE(parsed.message.fault) << written;
    }
}

TEST(Tcap, WhatCameBeforeTheDamageIsKept) {
    const Parsed too_short("6520 48020102 490103");
    EXPECT_EQ(too_short.at(too_short.message.otid), "0102");
    EXPECT_EQ(too_short.at(too_short.message.dtid), "03");
    const Parsed second_component(begin("01", components(result(1) + "a500")));
    EXPECT_EQ(second_component.message.component_count, 1);
    EXPECT_EQ(second_component.message.fault.offset, 12U);
}

TEST(Tcap, BuildsWhatQ773Prescribes) {
    const auto built = [](const tcap::MessageParts& parts) { return to_hex(ber::encode(tcap::build(parts))); };
    const auto id = [](u8 value) { return ber::raw({value}); };
    const ber::Tree code = ber::primitive(0x02, {45});
    const ber::Tree value = ber::primitive(0x04, {0xAA});
    EXPECT_EQ(built({.otid = id(1),
                     .dialogue = {.pdu = tcap::DialoguePdu::request, .context = hex(sms_gateway)},
                     .components = {{.invoke_id = id(2), .code = code, .parameter = value}}}),
              begin("01", request(sms_gateway) + components(invoke(2, 45, "0401aa"))));
    EXPECT_EQ(
        built({.type = MessageType::continue_,
               .otid = id(1),
               .dtid = id(2),
               .components =
                   {{.invoke_id = id(3), .linked_id = id(4), .code = code},
                    {.type = ComponentType::result_not_last, .invoke_id = id(3), .code = code, .parameter = value},
                    {.type = ComponentType::result, .invoke_id = id(3), .code = code},
                    {.type = ComponentType::error, .invoke_id = id(3), .code = code},
                    {.type = ComponentType::reject, .problem = 2}}}),
        resume("01", "02",
               components("a109 020103 800104 02012d  a70b 020103 3006 02012d 0401aa  a203 020103"
                          "a306 020103 02012d  a405 0500 800102")));
    EXPECT_EQ(built({.type = MessageType::abort, .dtid = id(1), .abort_cause = 4}), "67064901014a0104");
    EXPECT_EQ(built({.type = MessageType::abort,
                     .dtid = id(1),
                     .dialogue = {.pdu = tcap::DialoguePdu::response,
                                  .refused = true,
                                  .diagnostic = 2,
                                  .context = hex(sms_gateway)}}),
              tlv("67", "490101" + response(sms_gateway, "a203020101 a305a103020102")));
}

// Each mutant meets a decoder that has just learned its parent, where a mask that is too loose would show.
void expect_agreement(const std::vector<Octets>& messages) {
    for (const Simd simd : supported_simd()) {
        SCOPED_TRACE(name(simd));
        std::mt19937 random(7);
        tcap::Message reference;
        size_t recognised = 0;
        for (const Octets& original : messages) {
            tcap::Decoder decoder(simd);
            for (size_t round = 0; round < original.size() * 10; ++round) {
                const u64 layout = decoder.decode(original).layout;
                Octets mutant = original;
                mutant[round % mutant.size()] ^= static_cast<u8>(1 << random() % 8);
                if (random() % 4 == 0) mutant[random() % mutant.size()] = static_cast<u8>(random());
                if (random() % 16 == 0) mutant.resize(random() % mutant.size());
                const tcap::Decoded decoded = decoder.decode(mutant);
                tcap::parse(mutant, reference);
                ASSERT_TRUE(same(decoded.message, reference)) << to_hex(mutant);
                if (layout != 0 && decoded.layout == layout) ++recognised;
            }
        }
        EXPECT_GT(recognised, messages.size() * 10);
    }
}

TEST(VectorDecoder, AgreesWithTheParserAtEverySize) {
    std::vector<Octets> messages{hex(finish("01")), hex(resume("01", "02"))};
    for (size_t size = 0; size < 250; ++size) {
        messages.push_back(
            hex(begin("01", components(invoke(1, 2, tlv("30", tlv("04", std::string(2 * size, '5')))) + result(1)))));
    }
    expect_agreement(messages);
}

TEST(VectorDecoder, AgreesWithTheParserOnEveryAnsiPackageAndItsMutants) {
    const std::string portion = tlv("f9", "da0101 dc03883701" + tlv("fd", "2805 020100 8100") + "800105 a203800101");
    const std::string every_kind = ansi_components(
        ansi_invoke("0102", "090d", "88051252551032" + tlv("bf8218", "9f82190101")) + "ed09 cf0103 d0020301 f000" +
        ansi_result("04", "960110") + "ee05 cf0105 f200  eb0b cf0106 d40181 f2039a0188  ec08 cf00 d5020101 f000");
    std::vector<Octets> messages;
    for (const std::string& rest : {every_kind, portion + every_kind, portion + ansi_components("")}) {
        for (const char* tag : {"e2", "e3", "e4"}) messages.push_back(hex(package(tag, "01020304", rest)));
        for (const char* tag : {"e5", "e6"}) messages.push_back(hex(package(tag, "01020304 05060708", rest)));
        messages.push_back(hex(package("e1", "", rest)));
    }
    for (const char* reason : {"d70104", "f807 2805 020100 8100", "d800"})
        messages.push_back(hex(package("f6", "01020304", reason)));
    expect_agreement(messages);
}

TEST(VectorDecoder, AgreesWithTheParserOnForeignMessagesAndTheirMutants) {
    SKIP_WITHOUT_SHARED();
    std::vector<Octets> messages;
    for (const Row& row : read_vectors("tcap.tsv")) messages.push_back(hex(row.at("hex")));
    expect_agreement(messages);
}

TEST(VectorDecoder, StaysRightWithMoreLayoutsThanItCanRemember) {
    tcap::Decoder decoder;
    std::mt19937 random(3);
    for (int round = 0; round < 100'000; ++round) {
        const auto code = static_cast<u8>(random() % 100);
        const Octets octets =
            hex(begin(be(random(), 4), components(invoke(1, code, tlv("04", std::string(random() % 8 * 2, '1'))))));
        ASSERT_EQ(decoder.decode(octets).message.components()[0].code.local, code);
    }
}

}  // namespace
}  // namespace tcaptain::test
