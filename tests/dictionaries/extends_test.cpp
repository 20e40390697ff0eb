#include <gmock/gmock.h>

#include "scenarios/library.hpp"
#include "tests/dictionaries/values.hpp"
#include "tests/support/files.hpp"
#include "tests/support/refusal.hpp"

namespace tcaptain::test {
namespace {

class Extends : public testing::Test {
protected:
    std::shared_ptr<const dictionary::Dictionary> open(const std::string& text) {
        return scenarios::open_dictionary(text::Yaml::string(scratch.write("d.yaml", "name: d\n" + text)), "");
    }

    ScratchDir scratch;
};

TEST_F(Extends, AVendorsOperationJoinsEveryVersion) {
    const auto vendor = open(R"(extends: map
operations: {lookUp: {code: 120, argument: LookUp}}
types: {LookUp: {sequence: {imsi: IMSI, more: ExtensionContainer optional}}})");
    for (const char* context : {"0.4.0.0.1.0.14.1", "0.4.0.0.1.0.14.2", "0.4.0.0.1.0.14.3"})
        EXPECT_EQ(octets_of(argument_of(vendor->for_context(ber::oid_content(context)), "lookUp"), "imsi: '00101'"),
                  "300504030001f1");
    const auto& second = vendor->for_context(ber::oid_content("0.4.0.0.1.0.14.2"));
    EXPECT_EQ(octets_of(argument_of(second, "sendAuthenticationInfo"), "'00101'"), "04030001f1");
    EXPECT_EQ(vendor->subsystems, scenarios::built_in_dictionary("map")->subsystems);
}

TEST_F(Extends, AnExtensionContainerGetsTypesWhereverItStands) {
    const auto vendor = open(R"(extends: map
types:
  PrivateExtension: {fields: {extType: {type: any optional, by: extId, cases: {2.999.1: Credit}}}}
  Credit: {sequence: {balance: "[0] integer"}})");
    const auto* type = operation_called(vendor->operations, "cancelLocation").result;
    const std::string hex = "3010 300e a00c 300a 0603883701 3003800105";
    EXPECT_EQ(octets_of(type, "extensionContainer: {privateExtensionList: [{extId: 2.999.1, extType: {balance: 5}}]}"),
              tidy(hex));
    EXPECT_THAT(shown_as(type, hex), testing::HasSubstr("balance: 5"));
}

TEST_F(Extends, AModuleTakesItsMissingImportsFromTheDictionaryBelow) {
    scratch.write("vendor.asn",
                  R"(V DEFINITIONS IMPLICIT TAGS ::= BEGIN IMPORTS SubscriberIdentity FROM MAP-CommonDataTypes;
        Pin ::= [5] OCTET STRING
        ask OPERATION ::= {ARGUMENT SEQUENCE {who [0] SubscriberIdentity, pin Pin} CODE local:121} END)");
    const auto vendor = open("extends: [map, vendor.asn]\ntypes: {Pin: {as: tbcd}}");
    EXPECT_EQ(octets_of(argument_of(*vendor, "ask"), "{who: {imsi: '00101'}, pin: '123'}"),
              tidy("300b a00580030001f1 850221f3"));
}

TEST_F(Extends, AChangeAddsMovesRenamesAndDropsFields) {
    scratch.write("base.yaml",
                  "name: b\noperations: {op: {code: 1, argument: T}}\ntypes: {T: '[1] S', S: {sequence: {a: integer, "
                  "b: null, c: boolean}}}");
    const auto changed =
        open("extends: base.yaml\ntypes: {T: {without: [b], fields: {n: '[0] null before=a'}, rename: {c: flag}}}");
    for (const char* value : {"{a: 1, n: true, flag: true}", "{a: 1, n: true, c: true}"})
        EXPECT_EQ(octets_of(argument_of(*changed, "op"), value), "a10880000201010101ff");
    EXPECT_THAT(refusal([&] { octets_of(argument_of(*changed, "op"), "{a: 1, n: true, c: true, flag: true}"); }),
                testing::HasSubstr("are one field"));
}

TEST_F(Extends, AMistakeNamesItsLineAndCause) {
    const std::pair<const char*, const char*> cases[] = {
        {"extends: mpa", R"(d.yaml:2: unknown dictionary "mpa"; did you mean "map"?)"},
        {"extends: gone.yaml", "d.yaml:2: there is no dictionary file"},
        {"extends: d.yaml", "d.yaml:2: a dictionary extends itself"},
        {"extends: map\nwithout: [rest]", R"(d.yaml:3: unknown name "rest"; did you mean "reset"?)"},
        {"extends: map\ntypes: {ResetArg: {without: [hlr-list]}}", "d.yaml:3: unknown field \"hlr-list\""},
        {"extends: map\ntypes: {RestArg: {without: [a]}}", "no extended file has \"RestArg\""},
        {"extends: map\ntypes: {ResetArg: {as: tbcd}}", "d.yaml:3: \"as\" gives one single value"},
        {"extends: map\noperations: {rest: {argument: octets}}", "d.yaml:3: the key \"code\" is missing"},
        {"contexts: {a: 2.999.1}\nversions: {map-v2: [b]}", "d.yaml:3: no context has such a name"}};
    for (const auto& one : cases) EXPECT_THAT(refusal([&] { open(one.first); }), testing::HasSubstr(one.second));
}

}  // namespace
}  // namespace tcaptain::test
