#include <gmock/gmock.h>

#include <random>

#include "codec/dictionary/alphabet.hpp"
#include "codec/dictionary/value.hpp"
#include "codec/tcap/message.hpp"
#include "scenarios/library.hpp"
#include "tests/codec/vectors.hpp"

namespace tcaptain::test {
namespace {

using dictionary::Dictionary;
using testing::HasSubstr;
using text::to_hex;

constexpr const char* sample = R"(
name: sample
operations:
  try: {code: 1, argument: Everything}
types:
  Colour: {enumerated: {red: 0, green: 1}}
  Either: {choice: {left: "[0] integer", right: "[1] Pair"}}
  Pair: {sequence: {first: integer, second: "[0] integer optional"}}
  Numbers: {sequence_of: integer}
  Everything:
    sequence:
      flag: "[0] boolean optional"
      colour: "[1] Colour optional"
      nothing: "[2] null optional"
      bits: "[3] bits optional"
      oid: "[4] oid optional"
      text: "[5] text optional"
      ussd: "[6] gsm7 optional"
      imsi: "[7] tbcd optional"
      address: "[8] address optional"
      called: "[9] called_number optional"
      calling: "[10] calling_number optional"
      generic: "[11] generic_number optional"
      either: "[12] Either optional"
      wrapped: "[13] explicit integer optional"
      held: "[14] containing Pair optional"
      numbers: "[15] Numbers optional"
      opaque: "[16] opaque optional"
      any: "[17] any optional"
      far: "[APPLICATION 50] octets optional"
)";

const dictionary::Type* everything() {
    static const Dictionary loaded(text::parse_yaml(sample, "sample.yaml"));
    return loaded.operations[0].argument;
}

std::string encoded(const dictionary::Type* type, const std::string& yaml) {
    const dictionary::Value value = dictionary::to_value(type, text::parse_yaml(yaml, "call.yaml"));
    return to_hex(ber::encode(to_node(value, [](const dictionary::Value&) { return size_t{0}; })));
}

std::string shown(const std::string& fields) { return text::to_yaml(describe(everything(), hex(tlv("30", fields)))); }

// X.690, TS 29.002 17.7.8, Q.763 3.9, 3.10 and 3.26
TEST(Dictionary, EveryTypeIsWrittenAndReadAsItsStandardSays) {
    const Row cases{{"flag: true", "8001ff"},
                    {"colour: green", "810101"},
                    {"colour: 9", "810109"},
                    {"nothing: true", "8200"},
                    {"bits: \"101\"", "830205a0"},
                    {"oid: \"2.999.3\"", "8403883703"},
                    {"text: Hi", "85024869"},
                    {"ussd: hellohello", "8609e8329bfd4697d9ec37"},
                    {"imsi: \"00101\"", "87030001f1"},
                    {"address: \"447\"", "88039144f7"},
                    {"address: {digits: \"0770\", nature: national}", "8803a17007"},
                    {"called: \"447\"", "890484104407"},
                    {"calling: {digits: \"12\", nature: national, indicators: 1}", "8a03031121"},
                    {"generic: {digits: \"123\", qualifier: 6}", "8b050684132103"},
                    {"either: {left: -1}", "ac038001ff"},
                    {"wrapped: 5", "ad03020105"},
                    {"held: {first: 1}", "8e053003020101"},
                    {"numbers: [1, 2]", "af06020101020102"},
                    {"opaque: \"0500\"", "b0020500"},
                    {"any: \"0401aa\"", "b1030401aa"},
                    {"far: \"0102\"", "5f32020102"},
                    {"extra: \"9f630101\"", "9f630101"},
                    {"flag: {hex: \"0102\"}", "80020102"}};
    for (const auto& [yaml, field] : cases) {
        EXPECT_EQ(encoded(everything(), yaml), tlv("30", field)) << yaml;
        EXPECT_EQ(shown(field), yaml + "\n");
    }
}

TEST(Dictionary, ValuesAreComparedByMeaning) {
    EXPECT_EQ(shown("800101"), "flag: true\n");
    EXPECT_EQ(shown("8904841044f7"), "called: \"447\"\n");
    const auto leaf = [](const char* yaml) {
        return to_value(everything(), text::parse_yaml(yaml, "")).children[0].leaf;
    };
    EXPECT_TRUE(leaf("address: 12").same_value(hex("9121"), hex("a121")));
    EXPECT_FALSE(leaf("address: 12").same_value(hex("9121"), hex("9131")));
    EXPECT_FALSE(leaf("address: {digits: 12, nature: international}").same_value(hex("9121"), hex("a121")));
    EXPECT_FALSE(leaf("flag: true").same_value(hex("ff"), hex("00")));
}

TEST(Dictionary, APeersControlCharactersAreShownAsHex) {
    EXPECT_EQ(shown("85031b5b41"), "text: {hex: \"1b5b41\"}\n");
    EXPECT_EQ(shown("8503610a62"), "text: \"a\\nb\"\n");
}

// TS 23.038 6.1.2.3.1
TEST(Dictionary, SevenSpareBitsAreFilledWithACarriageReturn) {
    EXPECT_EQ(to_hex(encode_ussd("1234567", dictionary::Alphabet::gsm7)), "31d98c56b3dd1a");
    EXPECT_EQ(dictionary::Characters::read_ussd(hex("31d98c56b3dd1a"), dictionary::Alphabet::gsm7).value().utf8(),
              "1234567");
    EXPECT_EQ(to_hex(encode_ussd("€", dictionary::Alphabet::gsm7)), "9b32");
    EXPECT_EQ(to_hex(encode_ussd("à", dictionary::Alphabet::gsm7)), "7f");
    EXPECT_THROW(encode_ussd("ж", dictionary::Alphabet::gsm7), InputError);
}

TEST(Dictionary, AWrongValueNamesItsLineAndCause) {
    const Row cases{{"flag: true\ncolor: red", "call.yaml:2: unknown field \"color\"; did you mean \"colour\"?"},
                    {"colour: gren", "did you mean \"green\"?"},
                    {"held: {second: 1}", "\"held.first\" is missing"},
                    {"either: {left: 1, right: 2}", "exactly one alternative"},
                    {"imsi: 12x", "not a string of digits"},
                    {"raw: '0405aa'", "give whole elements, each with its tag and length"},
                    {"raw: '04000400'", "holds 2 elements"}};
    for (const auto& one : cases)
        EXPECT_THAT(refusal([&] { encoded(everything(), one.first); }), HasSubstr(one.second));
}

TEST(Dictionary, AWrongFileNamesItsLineAndCause) {
    const Row cases{{"types:\n  A: intger", "d.yaml:3: unknown type \"intger\"; did you mean \"integer\"?"},
                    {"types:\n  A: {sequence: {a: A}}", "d.yaml:3: the type \"A\" contains itself"},
                    {"types:\n  A: [0]", "d.yaml:3: put quotes"},
                    {"types:\n  A:\n    choice:\n      a: integer\n      b: integer", "d.yaml:6: each alternative"},
                    {"types:\n  A: '[x] integer'", "d.yaml:3: \"x\" is not a whole number"},
                    {"operations:\n  go: {argument: octets}", "d.yaml:3: the key \"code\" is missing"},
                    {"contexts:\n  c: 7", "d.yaml:3: \"7\" is not an object identifier"},
                    {"types:\n  A: {type: unsigned, size: 5}", "d.yaml:3: such a number has 1, 2, 3 or 4 octets"},
                    {"types:\n  A: {type: octets, names: {a: 1}}", "d.yaml:3: this type takes no \"names\""},
                    {"types:\n  A: {type: octets, size: 4..2}", "d.yaml:3: a range starts with its lower end"},
                    {"types:\n  A: {tag: 1}", "d.yaml:3: a type has exactly one form"},
                    {"types:\n  A: {parameters: [esn, esn*]}", "d.yaml:3: \"esn\" is listed twice"},
                    {"format: 2", "d.yaml:2: format 2 needs a newer tcaptain"}};
    for (const auto& one : cases) {
        EXPECT_THAT(refusal([&] { const Dictionary loaded(text::parse_yaml("name: d\n" + one.first, "d.yaml")); }),
                    HasSubstr(one.second));
    }
}

TEST(Dictionary, OnlyThePartThatCannotBeSentBackBecomesRaw) {
    const auto for_sending = [](const std::string& fields) {
        return text::to_yaml(describe_for_sending(everything(), hex(tlv("30", fields))));
    };
    EXPECT_EQ(for_sending("800101 8e05 3003800102"), "flag: true\nheld: {raw: \"8e053003800102\"}\n");
    // An unknown field would be sent after the known one.
    EXPECT_EQ(for_sending("9f630101 800101"), "raw: \"30079f630101800101\"\n");
}

TEST(BuiltInDictionaries, LoadAndKnowTheStandardCodes) {
    EXPECT_THAT(scenarios::dictionary_names(), testing::IsSupersetOf({"camel", "inap", "map"}));
    for (const auto& [name, code, operation] :
         {std::tuple{"map", 45, "sendRoutingInfoForSM"}, {"camel", 60, "initialDPSMS"}, {"inap", 20, "connect"}}) {
        const auto* found = find(scenarios::built_in_dictionary(name)->operations, {.local = code});
        ASSERT_NE(found, nullptr);
        EXPECT_EQ(found->name, operation);
    }
    EXPECT_EQ(scenarios::guess_dictionary(ber::oid_content("0.4.0.0.1.0.50.1"), 6, 6)->name, "camel");
    EXPECT_EQ(scenarios::guess_dictionary({}, 6, 0)->name, "map");
    EXPECT_EQ(scenarios::guess_dictionary({}, 99, 0), nullptr);
    EXPECT_EQ(scenarios::guess_dictionary({}, 239, 0), nullptr);
    for (const u8 ssn : Octets{6, 99, 146})
        EXPECT_EQ(scenarios::guess_dictionary({}, ssn, 0, tcap::Variant::ansi)->name, "ansi41");
}

// ANSI's parameter set has no order, and is sent in that of the dictionary.
Octets normal_form(Bytes parameter) {
    Octets normal = ber::normalise(parameter);
    ber::Element set;
    if (!ber::Reader(normal).next(set) || set.tag != 0xF2) return normal;
    std::multimap<ber::Tag, Bytes> members;
    ber::Reader reader(set.content);
    for (ber::Element member; reader.next(member);) members.emplace(member.tag, member.whole);
    Octets sorted;
    for (const auto& [tag, member] : members) append(sorted, member);
    return sorted;
}

// Whatever a peer sent, under whichever dictionary, `import` must be able to write it down and send it again.
TEST(BuiltInDictionaries, ForeignParametersAndTheirMutantsCanBeWrittenBack) {
    SKIP_WITHOUT_SHARED();
    std::mt19937 random(11);
    size_t by_name = 0;
    for (const Row& row : read_vectors("tcap.tsv")) {
        const Octets octets = hex(row.at("hex"));
        tcap::Message message;
        tcap::parse(octets, message);
        for (const tcap::Component& component : message.components()) {
            for (const std::string& name : scenarios::dictionary_names()) {
                const auto* operation =
                    find(scenarios::built_in_dictionary(name)->operations, {.local = component.code.local});
                if (operation == nullptr || component.parameter.empty()) continue;
                const auto* type =
                    component.type == tcap::ComponentType::invoke ? operation->argument : operation->result;
                for (int round = 0; round < 30; ++round) {
                    Octets parameter = to_octets(component.parameter.in(octets));
                    if (round > 0) parameter[random() % parameter.size()] ^= static_cast<u8>(1 << random() % 8);
                    ber::Element element;
                    if (!ber::Reader(parameter).next(element)) continue;
                    const std::string yaml =
                        text::to_yaml(text::Yaml::map("example", describe_for_sending(type, element.whole)));
                    const Octets sent = hex(encoded(type, yaml));
                    if (round > 0) continue;
                    if (!yaml.starts_with("example: {raw")) ++by_name;
                    // Only a boolean's true and an ISUP number's filler may differ.
                    const Octets expected = normal_form(parameter);
                    const Octets actual = normal_form(sent);
                    EXPECT_TRUE(std::ranges::equal(actual, expected,
                                                   [](u8 ours, u8 theirs) {
                                                       return ours == theirs || (ours == 0xFF && theirs == 1) ||
                                                              ours == (theirs & 0xF);
                                                   }))
                        << row.at("name") << " as " << name;
                }
            }
        }
    }
    EXPECT_GT(by_name, 60U);
}

}  // namespace
}  // namespace tcaptain::test
