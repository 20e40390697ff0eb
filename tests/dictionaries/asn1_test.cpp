// The notation. Expected octets are worked out from X.680 and X.690; tests/codec/asn1c_test.cpp has a second judge.
#include <gmock/gmock.h>

#include "codec/asn1/translate.hpp"
#include "codec/text/plain_yaml.hpp"
#include "tests/dictionaries/values.hpp"
#include "tests/support/refusal.hpp"

namespace tcaptain::test {
namespace {

using testing::HasSubstr;

// The dictionary as it is read back from the file that the command would write.
struct Imported {
    explicit Imported(const std::vector<asn1::Source>& sources, asn1::Options options = {})
        : translation((options.name = "test", asn1::translate(sources, options))),
          direct(translation.dictionary),
          dictionary(text::parse_yaml(text::to_plain_yaml(translation.dictionary), "test.yaml")) {}
    explicit Imported(const std::string& module) : Imported(std::vector<asn1::Source>{{"m.asn", module}}) {}

    [[nodiscard]] std::string octets(const std::string& value) const {
        return octets_of(argument_of(dictionary, "op"), value);
    }

    asn1::Translation translation;
    dictionary::Dictionary direct;
    dictionary::Dictionary dictionary;
};

// The operation "op" takes a T, which the body defines from line 2 on.
std::string module_with(const std::string& body, const std::string& tags = "IMPLICIT TAGS") {
    return "M DEFINITIONS " + tags + " ::= BEGIN\n" + body + "\nop OPERATION ::= {ARGUMENT T CODE local:1}\nEND\n";
}

void expect_both_ways(const std::string& module, const std::string& value, const std::string& hex) {
    SCOPED_TRACE(module);
    const Imported imported(module);
    EXPECT_EQ(imported.octets(value), tidy(hex));
    EXPECT_EQ(imported.octets(shown_as(argument_of(imported.dictionary, "op"), hex)), tidy(hex));
    EXPECT_THAT(shown_as(argument_of(imported.dictionary, "op"), hex),
                testing::Not(testing::ContainsRegex("raw|extra")));
}

TEST(Asn1, TheModulesDefaultSaysWhetherATagWraps) {
    const std::string body =
        "T ::= SEQUENCE {a [0] INTEGER, b [1] IMPLICIT INTEGER, c [2] EXPLICIT INTEGER, d [3] CHOICE {n NULL}}";
    const std::string value = "{a: 1, b: 2, c: 3, d: {n: true}}";
    for (const char* tags : {"", "EXPLICIT TAGS"})
        expect_both_ways(module_with(body, tags), value, "3011 a003020101 810102 a203020103 a3020500");
    expect_both_ways(module_with(body), value, "300f 800101 810102 a203020103 a3020500");
    expect_both_ways(module_with(body, "AUTOMATIC TAGS"), value, "300f 800101 810102 a203020103 a3028000");
    expect_both_ways(module_with("T ::= [PRIVATE 40] EXPLICIT [APPLICATION n] BOOLEAN n INTEGER ::= 2"), "true",
                     "ff2803 4201ff");
}

TEST(Asn1, AutomaticTagsNumberTheRootBeforeTheAdditions) {
    expect_both_ways(module_with("T ::= SEQUENCE {a NULL, ..., [[2: b NULL, c NULL]], ..., d CHOICE {x NULL, y NULL}}",
                                 "AUTOMATIC TAGS"),
                     "{a: true, b: true, c: true, d: {y: true}}", "300a 8000 8200 8300 a1028100");
    // X.680 25.3: the tags of included components do not stop it, and are replaced.
    expect_both_ways(module_with("T ::= SEQUENCE {a NULL, COMPONENTS OF U} U ::= SEQUENCE {b [7] NULL, ..., c NULL}",
                                 "AUTOMATIC TAGS"),
                     "{a: true, b: true}", "3004 8000 8100");
}

TEST(Asn1, IncludedComponentsKeepTheTaggingOfTheirOwnModule) {
    const Imported imported({{"a.asn", module_with("IMPORTS U FROM B; T ::= SEQUENCE {COMPONENTS OF U, b [1] NULL}")},
                             {"b.asn", "B DEFINITIONS ::= BEGIN U ::= SEQUENCE {a [0] NULL, ..., later NULL} END"}});
    EXPECT_EQ(imported.octets("{a: true, b: true}"), "3006a00205008100");
    EXPECT_THAT(refusal([&] { (void)imported.octets("{a: true, later: true, b: true}"); }), HasSubstr("unknown field"));
}

TEST(Asn1, DefaultsAndAdditionsMayBeLeftOut) {
    const Imported imported(
        module_with("T ::= SEQUENCE {a BOOLEAN DEFAULT TRUE, b E DEFAULT y, c C DEFAULT n:'01'H, d SEQUENCE {i "
                    "INTEGER} DEFAULT {i 1}, ..., e NULL}"
                    "E ::= ENUMERATED {x, y} C ::= CHOICE {n OCTET STRING}"));
    EXPECT_EQ(imported.octets("{}"), "3000");
    const auto is_default = [&](const char* value) {
        return to_value(argument_of(imported.dictionary, "op"), text::parse_yaml(value, "")).children.at(0).is_default;
    };
    EXPECT_TRUE(is_default("a: true"));
    EXPECT_TRUE(is_default("b: 1"));
    EXPECT_FALSE(is_default("b: x"));
}

// The examples of X.680 20.6
TEST(Asn1, UnnumberedValuesGetTheLeastFreeNumbers) {
    expect_both_ways(module_with("T ::= ENUMERATED {a, b(0), c}"), "c", "0a0102");
    expect_both_ways(module_with("T ::= ENUMERATED {a, b(3), ..., c}"), "c", "0a0101");
    expect_both_ways(module_with("T ::= ENUMERATED {a, b, ..., c(3), d}"), "d", "0a0104");
    expect_both_ways(module_with("T ::= INTEGER {low(–1), high(top)} (low..high) top INTEGER ::= 300"), "high",
                     "0202012c");
}

TEST(Asn1, SizesAreEnforcedUnlessTheyAreExtensible) {
    const auto sends = [](const std::string& type, const std::string& value) {
        return refusal([&] {
                   (void)Imported(module_with("n INTEGER ::= 2 U ::= OCTET STRING T ::= " + type)).octets(value);
               }) == "accepted";
    };
    EXPECT_TRUE(sends("OCTET STRING (SIZE (1..n))", "'0102'"));
    EXPECT_FALSE(sends("OCTET STRING (SIZE (1..n))", "'010203'"));
    EXPECT_FALSE(sends("U (SIZE (1..<n))", "'0102'"));
    EXPECT_TRUE(sends("U (SIZE (1 | 3))", "'010203'"));
    EXPECT_TRUE(sends("U (SIZE (1..n, ...))", "'010203'"));
    EXPECT_FALSE(sends("NumericString (FROM (\"0\"..\"9\") ^ SIZE (4))", "'123'"));
    EXPECT_TRUE(sends("UTF8String (SIZE (1))", "é"));
    EXPECT_TRUE(sends("INTEGER (0..18446744073709551615)", "5"));
}

TEST(Asn1, ATypeMayContainItself) {
    expect_both_ways(module_with("T ::= F  F ::= CHOICE {item [0] INTEGER, not [1] T, and [2] SET OF F}"),
                     "{not: {and: [{item: 1}, {not: {item: 2}}]}}", "a10a a208 800101 a103800102");
    expect_both_ways(module_with("T ::= SEQUENCE {next T OPTIONAL}"), "{next: {next: {}}}", "300430023000");
}

TEST(Asn1, ParametersAreTypesValuesAndObjects) {
    // X.680 31.2.7 c: a tag on a parameter wraps.
    expect_both_ways(module_with("Box {X} ::= SEQUENCE {x [0] X} T ::= SEQUENCE {a Box {NULL}, b Box {Box {BOOLEAN}}}"),
                     "{a: {x: true}, b: {x: {x: true}}}", "3011 3004a0020500 3009a0073005a0030101ff");
    const Imported bounded(module_with(
        "B ::= CLASS {&most INTEGER} WITH SYNTAX {AT MOST &most} b B ::= {AT MOST 2}"
        "Inner {INTEGER: n} ::= OCTET STRING (SIZE (1..n)) Outer {B: bound} ::= Inner {bound.&most} T ::= Outer {b}"));
    EXPECT_EQ(bounded.octets("'0102'"), "04020102");
    EXPECT_THAT(refusal([&] { (void)bounded.octets("'010203'"); }), HasSubstr("at most 2"));
}

TEST(Asn1, ASetOfObjectsTypesAnOpenField) {
    const std::string module = module_with(
        "X ::= CLASS {&id INTEGER, &Type} WITH SYNTAX {&Type IS &id} one X ::= {BOOLEAN IS 1}"
        "Xs X ::= {one | {SEQUENCE {n INTEGER} IS 2}, ...}"
        "T ::= SEQUENCE {id X.&id ({Xs}), value [1] X.&Type ({Xs}{@id})}");
    expect_both_ways(module, "{id: 1, value: true}", "3008 020101 a1030101ff");
    expect_both_ways(module, "{id: 2, value: {n: 7}}", "300a 020102 a1053003020107");
    expect_both_ways(module, "{id: 3, value: '0500'}", "3007 020103 a1020500");
}

TEST(Asn1, AnOctetStringMayHoldAnEncoding) {
    for (const char* constraint : {"CONTAINING U", "CONSTRAINED BY {-- the BER of -- U}"}) {
        expect_both_ways(module_with(std::string("U ::= SEQUENCE {n INTEGER} T ::= [0] OCTET STRING (SIZE (1..9)) (") +
                                     constraint + ")"),
                         "{n: 7}", "80053003020107");
    }
}

TEST(Asn1, TelecomTypesAreKnownByNameAndTheUserAddsMore) {
    const std::string module = module_with(
        "T ::= SEQUENCE {i IMSI, m Msisdn, f OCTET STRING} IMSI ::= OCTET STRING (SIZE (3..8)) Msisdn ::= OCTET "
        "STRING");
    EXPECT_EQ(Imported(module).octets("{i: '00101', m: '4477', f: '12'}"), tidy("300c 04030001f1 04024477 040112"));
    const Imported told({{"m.asn", module}}, {.types = {{"Msisdn", "address"}, {"T.f", "tbcd"}}});
    EXPECT_EQ(told.octets("{i: '00101', m: '4477', f: '12'}"), tidy("300d 04030001f1 0403914477 040121"));
    EXPECT_THAT(refusal([&] { const Imported wrong({{"m.asn", module}}, {.types = {{"Msisnd", "address"}}}); }),
                HasSubstr("no OCTET STRING called \"Msisnd\""));
    expect_both_ways(module_with("T ::= IMSI IMSI ::= INTEGER"), "5", "020105");
}

TEST(Asn1, AMissingImportIsOpaqueAndNamed) {
    const std::string module =
        module_with("IMPORTS Gone, IMSI FROM Elsewhere;\nT ::= SEQUENCE {a [0] Gone, b [1] Gone, c Gone, i [2] IMSI}");
    expect_both_ways(module, "{a: '0500', b: '07', c: '020101', i: '00101'}", "300f a0020500 810107 020101 82030001f1");
    EXPECT_THAT(Imported(module).translation.warnings,
                testing::ElementsAre("m.asn:2: Gone is imported from Elsewhere, which is missing or lacks it, so it is "
                                     "opaque unless an extended dictionary has it",
                                     HasSubstr("IMSI is imported from Elsewhere")));
}

TEST(Asn1, ObjectsAndMacrosDefineTheSameApplication) {
    const std::string head =
        "M DEFINITIONS ::= BEGIN root OBJECT IDENTIFIER ::= {joint-iso-itu-t example(999)} Arg ::= INTEGER\n";
    const Imported objects(head + R"(
        ask OPERATION ::= {ARGUMENT Arg OPTIONAL TRUE RESULT SEQUENCE {n NULL} ERRORS {busy} CODE code}
        tell OPERATION ::= {RETURN RESULT TRUE CODE global: {root 7}}
        busy ERROR ::= {PARAMETER Arg CODE local: -2}
        code Code ::= local: 5
        asking APPLICATION-CONTEXT ::= {CONTRACT c DIALOGUE MODE structured APPLICATION CONTEXT NAME {root 1}}
        END)");
    const Imported macros(head + R"(
        Ask ::= OPERATION ARGUMENT arg Arg RESULT SEQUENCE {n NULL} ERRORS {Busy} LINKED {}
        Tell ::= OPERATION RESULT
        ask Ask ::= localValue 5
        tell Tell ::= globalValue {root 7}
        busy ERROR PARAMETER Arg ::= -2
        asking APPLICATION-CONTEXT INITIATOR CONSUMER OF {Package} ::= {root 1}
        END)");
    for (const Imported* imported : {&objects, &macros}) {
        const dictionary::Dictionary& found = imported->dictionary;
        ASSERT_EQ(found.operations.size(), 2U);
        EXPECT_EQ(found.operations[0].code.local, 5);
        EXPECT_EQ(octets_of(found.operations[0].argument, "1") + octets_of(found.operations[0].result, "n: true"),
                  "02010130020500");
        EXPECT_EQ(to_string(found.operations[1].code), "2.999.7");
        EXPECT_EQ(found.operations[1].result, nullptr);
        EXPECT_EQ(found.errors.at(0).code.local, -2);
        ASSERT_EQ(found.contexts.size(), 1U);
        EXPECT_EQ(found.contexts[0].name + " " + ber::oid_text(found.contexts[0].oid), "asking 2.999.1");
    }
}

TEST(Asn1, BitsAreWrittenByTheirNamesAndEndingZerosMeanNothing) {
    const Imported flags(module_with("T ::= BIT STRING {a(0), b(1), c(9)} (SIZE (4..16))"));
    EXPECT_EQ(flags.octets("[a, c]"), "0303068040");
    EXPECT_EQ(flags.octets("b|a"), "030204c0");
    EXPECT_EQ(flags.octets("[]"), "03020400");
    EXPECT_THAT(refusal([&] { (void)flags.octets("[a, cc]"); }), HasSubstr("did you mean \"c\""));

    dictionary::Type type{.kind = dictionary::Kind::bits, .names = {{"a", 0}}};
    const auto same = [&](const char* hex) {
        return dictionary::Leaf{.type = &type}.same_value(text::parse_hex("0780"), text::parse_hex(hex));
    };
    for (const char* hex : {"0480", "008000"}) EXPECT_TRUE(same(hex)) << hex;
    for (const char* hex : {"06c0", "008001", "00", "", "0880"}) EXPECT_FALSE(same(hex)) << hex;
    type.names.clear();
    EXPECT_FALSE(same("0480"));
}

TEST(Asn1, AnExtensionMarkerMayBeOneCharacter) {
    expect_both_ways(module_with("T ::= SEQUENCE {a NULL, …, b BOOLEAN}"), "{a: true}", "30020500");
}

TEST(Asn1, UndefinedBoundsDrawOneWarningForTheirFile) {
    const Imported loose(module_with("P{X} ::= SEQUENCE OF X\nT ::= INTEGER (least..most)"));
    EXPECT_THAT(loose.translation.warnings, testing::ElementsAre(HasSubstr("m.asn:3: least is not defined")));
}

TEST(Asn1, CommentsEndWhereTheirAuthorMeant) {
    expect_both_ways(module_with("-------\nT ::= -- a -- /* b /* c */ */ BOOLEAN--d\n--- e"), "true", "0101ff");
    const Imported prose(module_with("T ::= BOOLEAN -- true -- as a rule, it's so"));
    EXPECT_EQ(prose.octets("true"), "0101ff");
    EXPECT_THAT(prose.translation.warnings, testing::ElementsAre(HasSubstr("ends of their lines")));
}

TEST(Asn1, AWrongModuleGetsItsFileLineAndWhatWasExpected) {
    const std::pair<const char*, const char*> cases[] = {
        {"T ::= SEQUENCE {\na NULL\nb NULL}", R"(m.asn:4: expected "," or "}", but found "b")"},
        {"T ::= SEQUENCE {a OPTIONAL}", "m.asn:2: expected a type, but found \"OPTIONAL\""},
        {"T ::= OCTET (SIZE (1))", "m.asn:2: expected \"STRING\""},
        {"T SEQUENCE {}", "m.asn:2: expected \"::=\""},
        {"T ::= INTEGER (1..2", "m.asn:3: expected the \")\" that closes line 2"},
        {"T ::= INTEGER (1 2)", "m.asn:2: expected the end of the constraint"},
        {"T ::= INTEGER (5..1)", "m.asn:2: a range starts with its lower end"},
        {"T ::= OCTET STRING (SIZE (most))", "m.asn:2: unknown value \"most\""},
        {"Thing ::= NULL\nT ::= Thnig", R"(m.asn:3: unknown type "Thnig"; did you mean "Thing"?)"},
        {"T ::= NULL\nT ::= NULL", "m.asn:3: \"T\" is defined on line 2 already"},
        {"T ::= CHOICE {a NULL,\nb NULL}", "m.asn:3: each alternative of a choice needs a tag of its own"},
        {"T ::= SET {a NULL,\na BOOLEAN}", "m.asn:3: two fields are called \"a\""},
        {"T ::= SEQUENCE {t T}", "m.asn:2: the type \"T\" contains itself"},
        {"T ::= U U ::= T", "contains itself"},
        {"T ::= [2097152] NULL", "m.asn:2: expected a tag from 0 to 2097151"},
        {"T ::= NULL x OPERATION ::= {CODE local:2 ARGUMENT T}", "a clause of OPERATION in its order"},
        {"T ::= NULL /* open", "m.asn:2: expected a definition or \"END\", but found a comment that never ends"},
        {"IMPORTS A FROM B\nT ::= NULL", "m.asn:3: expected \",\" or \"FROM\", or a \";\" after the imports"}};
    for (const auto& one : cases)
        EXPECT_THAT(refusal([&] { const Imported wrong(module_with(one.first)); }), HasSubstr(one.second)) << one.first;
}

TEST(Asn1, AWrongModuleIsLeftOutOnlyIfNoOperationNeedsIt) {
    const asn1::Source broken{"b.asn", "B DEFINITIONS ::= BEGIN U ::= SEQUENCE { END"};
    EXPECT_THAT(Imported({{"m.asn", module_with("T ::= NULL")}, broken}).translation.warnings,
                testing::ElementsAre(HasSubstr("b.asn:1: expected")));
    EXPECT_THAT(refusal([&] { const Imported needs({{"m.asn", module_with("IMPORTS U FROM B; T ::= U")}, broken}); }),
                HasSubstr("b.asn:1: expected"));
    EXPECT_THAT(refusal([&] { const Imported alone(std::vector{broken}); }), HasSubstr("b.asn:1: expected"));
}

std::string repeated(const std::string& text, size_t count) {
    std::string all;
    for (size_t i = 0; i < count; ++i) all += text;
    return all;
}

TEST(Asn1, AModulePastALimitIsRefused) {
    const auto refusal_of = [](const std::string& body) {
        return refusal([&] { const Imported big(module_with(body)); });
    };
    EXPECT_THAT(refusal_of("T ::= " + repeated("SET OF ", 100'000) + "NULL"), HasSubstr("more than 64 deep"));
    EXPECT_THAT(refusal_of("T ::= INTEGER " + repeated("(", 100'000)), HasSubstr("more than 64 deep"));
    EXPECT_THAT(refusal_of("T ::= [a] NULL a INTEGER ::= b b INTEGER ::= a"), HasSubstr("refers to itself"));
    EXPECT_THAT(refusal_of("T ::= SEQUENCE {COMPONENTS OF T}"), HasSubstr("refers to itself"));
    EXPECT_THAT(refusal_of("G {X} ::= SEQUENCE {a G {SET OF X} OPTIONAL, b G {SEQUENCE OF X} OPTIONAL} T ::= G {NULL}"),
                HasSubstr("more than 20,000 types"));
    EXPECT_THAT(refusal_of(repeated(" ", size_t{4} << 20)), HasSubstr("limit of 4 MiB"));
    EXPECT_THAT(refusal_of(repeated(",", 2'000'000)), HasSubstr("more than 2,000,000 words"));
}

}  // namespace
}  // namespace tcaptain::test
