// Text and structured octets. Expected octets are worked out from the standards' figures; tshark judges them too, in
// tests/cli/text_test.cpp.
#include <gmock/gmock.h>

#include "codec/dictionary/sms.hpp"
#include "codec/dictionary/user_information.hpp"
#include "tests/codec/vectors.hpp"

namespace tcaptain::test::forms {
namespace {

using dictionary::Type;
using dictionary::Value;
using testing::HasSubstr;
using text::Yaml;

Yaml yaml(const std::string& written) { return text::parse_yaml("value: " + written, "call.yaml").at("value"); }

const Type* type_of(const std::string& expression) {
    static std::deque<dictionary::Dictionary> kept;
    const std::string types = R"(
types:
  Ussd: {sequence: {scheme: ussd_scheme, string: gsm7}}
  Pair: {sequence: {first: integer, where: "[0] location_area optional"}}
  Numbers: {sequence_of: octets}
  Release: {choice: {all: cause, some: "[2] Pair"}}
  Grown:
    sequence:
      pair: "[1] Pair optional or_hex"
      number: "[2] called_number optional or_hex"
      list: "[3] Numbers optional or_hex"
      held: "[4] containing Pair optional or_hex"
)";
    const std::string document = "name: forms\noperations: {try: {code: 1, argument: " + expression + "}}" + types;
    return kept.emplace_back(text::parse_yaml(document, "forms.yaml")).operations[0].argument;
}

Value value_of(const std::string& type, const std::string& written) { return to_value(type_of(type), yaml(written)); }

std::string content_of(const std::string& type, const std::string& written) {
    return text::to_hex(ber::after_header(constant_octets(value_of(type, written))));
}

// On one line and without quotes, for comparing.
std::string flat(const Yaml& node) {
    if (node.is_scalar()) return node.text;
    std::string items;
    for (const Yaml& item : node.items)
        items += (items.empty() ? "" : ", ") + (node.is_map() ? item.key + ": " : "") + flat(item);
    return node.is_map() ? "{" + items + "}" : "[" + items + "]";
}

std::string read_as(const std::string& type, const std::string& content) {
    const Type* known = type_of(type);
    return flat(describe_readably(known, hex(tlv(text::to_hex(Octets{static_cast<u8>(known->tags[0])}), content))));
}

bool accepts(const std::string& type, const std::string& written, const std::string& content) {
    const Value value = value_of(type, written);
    return value.leaf.same_value(value.content, hex(content));
}

std::string why_refused(const std::string& type, const std::string& written) {
    return refusal([&] { (void)value_of(type, written); });
}

struct Example {
    std::string type;
    std::string written;
    std::string content;
};

void expect_both_ways(const std::vector<Example>& examples) {
    for (const Example& one : examples) {
        EXPECT_EQ(content_of(one.type, one.written), text::to_hex(hex(one.content))) << one.written;
        EXPECT_EQ(read_as(one.type, one.content), flat(yaml(one.written)));
    }
}

TEST(Forms, AreWrittenAndReadByTheirKeys) {
    expect_both_ways({
        {"plmn", "{mcc: '001', mnc: '01'}", "00f110"},
        {"plmn", "{mcc: '310', mnc: '012'}", "132010"},
        {"cell", "{mcc: '001', mnc: '01', lac: 10113, cell: 12821}", "00f110 2781 3215"},
        {"cell", "{mcc: '001', mnc: '01', lac: 1}", "00f110 0001"},
        {"eutran_cell", "{mcc: '001', mnc: '01', cell: 268435455}", "00f110 0fffffff"},
        {"cause", "{cause: normal_clearing, location: remote_public, standard: 0}", "8490"},
        {"cause", "{cause: 97, location: user, standard: 0, diagnostics: '2c'}", "80e12c"},
        {"time_and_zone", "'2009-07-21T21:12:36+06:30'", "0290701212216362"},
        {"time_and_zone", "'2026-12-31T23:59:59-05:00'", "02622113329595 0a"},
        {"short_date_time", "'2026-01-02T03:04:05'", "621020304050"},
        {"ntp_time", "'1970-01-01T00:00:00Z'", "83aa7e80"},
        {"ntp_time", "'2036-02-07T06:28:17Z'", "00000001"},
        {"gsn_address", "192.0.2.1", "04c0000201"},
        {"gsn_address", "'2001:db8::1'", "50 20010db8 00000000 00000000 00000001"},
        {"labels", "ims.example", "03696d73 076578616d706c65"},
        {"position", "{latitude: 45.000005, longitude: -89.999989, uncertainty: 10}", "10 400000 c00000 0a"},
        {"ss_code", "cfu", "21"},
        {"ss_code", "{code: cd}", "24"},  // Alone it would be hex.
        {"ss_status", "{provisioned: true, active: true}", "05"},
        {"period", "{period: indefinite, value: 0}", "0600"},
        {"trigger_list", "{triggers: [1, 40]}", "0128"},
        {"ansi_digits", "{point_code: 0-0-10, ssn: 8, type: 0, nature: 49}", "0031d3 0a0000 08"},
        {"generic_digits", "{digits: '12345', type: 1}", "21 214305"},
        {"sms_address", "'447700900123'", "0c91 447700091032"},
        {"sms_address", "{digits: '12345', nature: unknown}", "0581 2143f5"},
        {"sms_address", "hellohello", "12d0 e8329bfd4697d9ec37"},
        {"utf8", "Ж", "d096"},
    });
}

TEST(Forms, EachSampleIsReadBackAsWhatItSends) {
    for (const dictionary::Form& form : dictionary::forms()) {
        const Type* type = type_of(std::string(form.name));
        const Octets sent = constant_octets(to_value(type, yaml(std::string(form.sample))));
        const Yaml read = describe_for_sending(type, sent);
        EXPECT_NE(read.text, text::to_hex(ber::after_header(sent))) << form.name << " is left in hex";
        EXPECT_EQ(constant_octets(to_value(type, read)), sent) << form.name;
    }
}

TEST(Forms, HexStillMeansTheSameOctets) {
    for (const dictionary::Form& form : dictionary::forms()) {
        EXPECT_EQ(content_of(std::string(form.name), "'0x12 34:cd'"), "1234cd") << form.name;
        EXPECT_EQ(content_of(std::string(form.name), "{hex: '00'}"), "00") << form.name;
    }
}

TEST(Forms, BitsThatNoKeyTellsAreNotLost) {
    EXPECT_EQ(read_as("ss_status", "f5"), "{provisioned: true, active: true, hex: f5}");
    EXPECT_EQ(flat(describe_for_sending(type_of("ss_status"), hex("0401f5"))), "f5");
    EXPECT_EQ(read_as("time_and_zone", "0290311212216362"), "0290311212216362");  // The 13th month
    EXPECT_EQ(read_as("cause", "048090"), "048090");                              // With a recommendation
}

TEST(Forms, OnlyWrittenKeysAreCompared) {
    EXPECT_TRUE(accepts("cause", "{cause: user_busy}", "8491"));
    EXPECT_TRUE(accepts("cause", "{cause: user_busy}", "849101"));
    EXPECT_FALSE(accepts("cause", "{cause: user_busy}", "8490"));
    EXPECT_FALSE(accepts("cause", "{cause: user_busy}", "84"));
    EXPECT_FALSE(accepts("cause", "{cause: user_busy, location: user}", "8491"));
    EXPECT_FALSE(accepts("ss_status", "{active: false}", "05"));
    EXPECT_FALSE(accepts("labels", "{name: a}", "01610162"));
}

TEST(Forms, MistakesAreNamed) {
    EXPECT_THAT(why_refused("plmn", "{mcc: 1, mnc: '01'}"), HasSubstr("call.yaml:1: \"1\" is not an MCC of 3 digits"));
    EXPECT_THAT(why_refused("cell", "{mcc: '001', mnc: '01'}"), HasSubstr("\"lac\" is missing"));
    EXPECT_THAT(why_refused("cell", "{mcc: $a, mnc: $b, lac: 1}"), HasSubstr("shares an octet"));
    EXPECT_THAT(why_refused("cell", "London"), HasSubstr("neither hex nor a value such as {mcc"));
    EXPECT_THAT(why_refused("cause", "user_bussy"), HasSubstr("did you mean \"user_busy\""));
    EXPECT_THAT(why_refused("cause", "102"), HasSubstr("write {cause: 102}"));
    EXPECT_THAT(why_refused("date_time", "2026-02-30 12:00:00"), HasSubstr("is not a time"));
    EXPECT_THAT(why_refused("date_time", "2026-02-03T12:00:00Z"), HasSubstr("no time zone"));
}

TEST(Forms, ScriptsKeepTheirHexAndGetTheKeysBesideIt) {
    Yaml readable = Yaml::map();
    const Octets element = hex(tlv("30", tlv("a1", "020105 800500f1100001") + tlv("82", "04102143")));
    EXPECT_EQ(flat(describe(type_of("Grown"), element, &readable)), "{pair: 020105800500f1100001, number: 04102143}");
    EXPECT_EQ(flat(readable), "{pair: {first: 5, where: {mcc: 001, mnc: 01, lac: 1}}, number: {digits: 1234}}");
}

TEST(Forms, AFieldThatWasHexTakesBothForms) {
    const std::string octets = "a103020105820404102143a3030401aa8403300100";
    EXPECT_EQ(content_of("Grown", "{pair: '020105', number: '04102143', list: '0401aa', held: '300100'}"), octets);
    EXPECT_EQ(content_of("Grown", "{pair: {first: 5}, number: {digits: '1234'}, list: [aa], held: {hex: '300100'}}"),
              octets);
    EXPECT_EQ(content_of("Grown", "{pair: {}}"), "a100");
    EXPECT_EQ(constant_octets(value_of("Release or_hex", "'8090'")), hex("04028090"));
    EXPECT_EQ(constant_octets(value_of("Release or_hex", "{some: {first: 1}}")), hex("a203020101"));
}

TEST(Ussd, TextFollowsTheCodingScheme) {
    const std::string seven_bits = tlv("04", "c834");
    const std::string eight_bits = tlv("04", "4869");
    const std::string ucs2 = tlv("04", "00480069");
    const std::pair<std::string, std::string> schemes[] = {
        {"00", seven_bits}, {"0e", seven_bits}, {"10", seven_bits}, {"1f", seven_bits},
        {"24", seven_bits}, {"38", seven_bits}, {"40", seven_bits}, {"4c", seven_bits},
        {"55", eight_bits}, {"58", ucs2},       {"88", seven_bits}, {"94", eight_bits},
        {"98", ucs2},       {"a4", seven_bits}, {"f1", seven_bits}, {"f5", eight_bits}};
    for (const auto& [scheme, string] : schemes) {
        const std::string content = tlv("04", scheme) + string;
        EXPECT_EQ(content_of("Ussd", "{scheme: '" + scheme + "', string: Hi}"), content);
        EXPECT_THAT(read_as("Ussd", content), HasSubstr("string: Hi}")) << scheme;
    }
    expect_both_ways({{"Ussd", "{scheme: ucs2, string: Ж😀}", "040148" + tlv("04", "0416 d83dde00")},
                      {"Ussd", "{scheme: 8bit, string: é}", "040144 0401e9"},
                      {"Ussd", R"({scheme: {scheme: 17}, string: "en\rЖ"})", "040111 0404 6537 0416"},
                      {"Ussd", R"({scheme: gsm7, string: "1\r\n2"})", "04010f 0404 b1864206"}});
}

TEST(Ussd, WhatCannotBeTextIsRefusedOrLeftInHex) {
    EXPECT_THAT(why_refused("Ussd", "{scheme: '60', string: Hi}"), HasSubstr("compressed"));
    EXPECT_THAT(why_refused("Ussd", "{scheme: '44', string: Ж}"), HasSubstr("\"Ж\" is not in the 8-bit"));
    EXPECT_THAT(why_refused("Ussd", "{scheme: '11', string: Hello}"), HasSubstr("language"));
    EXPECT_THAT(read_as("Ussd", "040148 0403004800"), HasSubstr("{hex: 004800}"));
    EXPECT_THAT(read_as("Ussd", "040148 0402001b"), HasSubstr("{hex: 001b}"));  // It would drive a terminal.
    EXPECT_THAT(read_as("Ussd", "040148 0402d83d"), HasSubstr("{hex: d83d}"));
}

TEST(Ussd, ALeadingDollarSurvivesImport) {
    const Type* type = type_of("Ussd");
    const Octets element = hex(tlv("30", "040148 0404 00240035"));
    EXPECT_EQ(flat(describe_readably(type, element)), "{scheme: ucs2, string: $5}");
    EXPECT_EQ(flat(describe_for_sending(type, element)), "{scheme: ucs2, string: $$5}");
}

const std::string address = "0c91447700091032";
const std::string stamp = "62101021000000";
const std::string deliver = "type: deliver, from: '447700900123', time: '2026-01-01T12:00:00Z', ";

TEST(ShortMessage, IsWrittenAndReadByItsKeys) {
    expect_both_ways({
        {"sms", "{" + deliver + "text: Hello}", "04" + address + "0000" + stamp + "05 c8329bfd06"},
        {"sms", "{" + deliver + "text: Ж, class: 0, more: true, status_report: true}",
         "20" + address + "0018" + stamp + "02 0416"},
        {"sms", "{" + deliver + "text: Hi, part: {number: 1, of: 2, reference: 7}}",
         "44" + address + "0000" + stamp + "09 050003070201 9069"},
        {"sms", "{" + deliver + "data: '0001', header: '05040b8423f0', coding: 245}",
         "44" + address + "00f5" + stamp + "09 0605040b8423f0 0001"},
        {"sms", "{type: submit, reference: 0, to: '447700900123', validity: 1d, text: Hello}",
         "11 00" + address + "0000 a7 05 c8329bfd06"},
        {"sms", "{type: submit, reference: 9, to: '447700900123', validity: '2026-01-01T12:00:00Z', text: ''}",
         "19 09" + address + "0000" + stamp + "00"},
        {"sms",
         "{type: status_report, reference: 9, to: '447700900123', time: '2026-01-01T12:00:00Z', discharged: "
         "'2026-01-01T12:00:00Z', status: 0}",
         "06 09" + address + stamp + stamp + "00"},
        {"sms", "{type: command, reference: 1, command: 2, number: 9, to: '447700900123', data: ''}",
         "02 01 00 02 09" + address + "00"},
        {"sms_report", "{type: deliver_report}", "0000"},
        {"sms_report", "{type: deliver_report, cause: 211}", "00d300"},
        {"sms_report", "{type: submit_report, time: '2026-01-01T12:00:00Z', text: Hi}", "01 06" + stamp + "00 02 c834"},
    });
}

TEST(ShortMessage, ALongTextIsCutBetweenCharacters) {
    const auto parts = [](const std::string& text) {
        return dictionary::count_sms_parts(yaml("{to: '1', text: '" + text + "'}"));
    };
    const auto part = [](const std::string& text, int number) {
        return read_as("sms",
                       content_of("sms", "{to: '1', part: " + std::to_string(number) + ", text: '" + text + "'}"));
    };
    EXPECT_EQ(parts(std::string(160, 'a')), 1);
    EXPECT_EQ(parts(std::string(159, 'a') + "€"), 2);
    EXPECT_EQ(parts(std::string(306, 'a')), 2);
    EXPECT_EQ(parts(std::string(307, 'a')), 3);
    EXPECT_EQ(parts("Ж" + std::string(69, 'a')), 1);
    EXPECT_EQ(parts("Ж" + std::string(134, 'a')), 3);
    EXPECT_THAT(part(std::string(152, 'a') + "€ and the rest", 2),
                HasSubstr("text: € and the rest, part: {number: 2, of: 2,"));
    EXPECT_THAT(part(std::string(66, 'a') + "😀 and the rest", 2), HasSubstr("text: 😀 and the rest,"));
}

TEST(ShortMessage, IsMatchedByMeaning) {
    const std::string in_ucs2 = "00 0c81447700091032 4008 42013132959540 04 00480069";
    EXPECT_TRUE(accepts("sms", "{from: '447700900123', text: Hi}", in_ucs2));
    EXPECT_TRUE(accepts("sms", "{from: '447700900123'}", in_ucs2));
    for (const char* other : {"text: Ho", "alphabet: gsm7", "class: 1", "more: false", "protocol: 0",
                              "time: '2026-01-01T12:00:00Z'", "part: {number: 1, of: 2}"})
        EXPECT_FALSE(accepts("sms", "{from: '447700900123', " + std::string(other) + "}", in_ucs2)) << other;
    EXPECT_FALSE(accepts("sms", "{from: '447700900124'}", in_ucs2));
    EXPECT_FALSE(accepts("sms", "{from: {digits: '447700900123', nature: international}}", in_ucs2));
    EXPECT_FALSE(accepts("sms", "{to: '447700900123'}", in_ucs2));
    EXPECT_FALSE(accepts("sms", "{from: '447700900123'}", in_ucs2 + "00"));
    EXPECT_FALSE(accepts("sms_report", "{type: deliver_report}", "00d300"));
}

TEST(ShortMessage, MistakesAreNamed) {
    EXPECT_THAT(why_refused("sms", "{text: Hi}"), HasSubstr("\"from\" on its way to a phone"));
    EXPECT_THAT(why_refused("sms", "{from: '1', validity: 1d}"), HasSubstr("unknown key \"validity\""));
    EXPECT_THAT(why_refused("sms", "{from: A name too long}"), HasSubstr("at most 11 characters"));
    EXPECT_THAT(why_refused("sms", "{to: '123456789012345678901'}"), HasSubstr("at most 12"));
    EXPECT_THAT(why_refused("sms", "{to: '1', text: Ж, alphabet: gsm7}"), HasSubstr("not in the GSM 7-bit alphabet"));
    EXPECT_THAT(why_refused("sms", "{to: '1', text: " + std::string(161, 'a') + "}"),
                HasSubstr("needs 2 short messages"));
    EXPECT_THAT(why_refused("sms", "{to: '1', text: " + std::string(154, 'a') + ", part: {number: 1, of: 2}}"),
                HasSubstr("the message holds 153"));
    EXPECT_THAT(why_refused("sms", "{to: '1', text: " + std::string(40000, 'a') + "}"), HasSubstr("at most 255 parts"));
}

TEST(UserInformation, IsWrittenAndReadByItsFields) {
    const auto map = [](const std::string& pdu) { return tlv("28", "060704000001010101" + tlv("a0", pdu)); };
    const std::pair<std::string, std::string> examples[] = {
        {"{map-open: {destinationReference: {digits: '001010123456789', plan: 6}, originationReference: "
         "'447700900004'}}",
         map("a014 80099600010121436587f9 810791447700090040")},
        {"{map-accept: {}}", map("a100")},
        {"{map-refuse: {reason: invalidDestinationReference}}", map("a3030a0101")},
        {"{map-userAbort: {map-UserAbortChoice: {applicationProcedureCancellation: callRelease}}}", map("a403830103")},
        {"{cap-u-abort-reason: congestion}", tlv("28", "060704000001010202 a0030a0105")},
        {"{cap-gprs-reference: {originationReference: 7}}", tlv("28", "060704000001010502 a007 3005 a103020107")},
        {"[{map-close: {}}, {syntax: 2.999.1, octets: aa}]", map("a200") + tlv("28", "0603883701 8101aa")}};
    for (const auto& [written, octets] : examples) {
        EXPECT_EQ(text::to_hex(constant_octets(dictionary::user_information_value(yaml(written)))), octets);
        EXPECT_EQ(flat(dictionary::describe_user_information_for_sending(hex(octets)).value_or(Yaml{})),
                  flat(yaml(written)));
    }
    EXPECT_THAT(refusal([] { (void)dictionary::user_information_value(yaml("{map-opne: {}}")); }),
                HasSubstr("\"map-open\""));
}

}  // namespace
}  // namespace tcaptain::test::forms
