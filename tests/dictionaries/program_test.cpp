// Modules and versions, through the program.
#include <gmock/gmock.h>

#include "scenarios/library.hpp"
#include "tests/capture/frames.hpp"
#include "tests/dictionaries/samples.hpp"
#include "tests/dictionaries/values.hpp"
#include "tests/support/traffic.hpp"

namespace tcaptain::test {
namespace {

using testing::ElementsAre;
using testing::HasSubstr;

std::string fault(const std::string& name) { return source_dir() / "tests/dictionaries/faults" / name; }

std::string output_of(const Command& arguments) {
    const Finished finished = run(tcaptain(arguments));
    EXPECT_EQ(finished.status, 0) << finished.err;
    return finished.out;
}

TEST(Versions, PhaseFourSendsItsOwnTags) {
    SKIP_WITHOUT_PROGRAM("tshark");
    const ScratchDir scratch;
    const std::string capture = scratch.path("sent.pcap");
    ASSERT_EQ(run(load({fault("cap4-gmsc.yaml"), "--count", "1", "--pcap", capture})).status, 0);
    Fields fields = dissect(capture, {"camel.gmscAddress", "camel.forwardingDestinationNumber"});
    EXPECT_THAT(fields["camel.gmscAddress"], ElementsAre("91447700090010"));
    EXPECT_THAT(fields["camel.forwardingDestinationNumber"], testing::IsEmpty());
}

TEST(Versions, ACaptureIsReadAndImportedByItsContext) {
    for (const char* command : {"decode", "import"}) {
        const std::string extension = output_of({command, fault("cap4-extension.pcap")});
        EXPECT_THAT(extension, HasSubstr("gmscAddress: \"447700900001\""));
        EXPECT_THAT(extension, HasSubstr("forwardingDestinationNumber"));
        const std::string message = output_of({command, fault("map-v2-forward-sm.pcap")});
        EXPECT_THAT(message, testing::AllOf(HasSubstr(" forwardSM"), testing::Not(HasSubstr("mo-ForwardSM"))));
    }
}

TEST(Versions, ScenariosForEachAreValid) {
    for (const char* name : {"cap3-release.yaml", "map-v2-auth.yaml", "location.yaml", "call-gap.yaml"})
        EXPECT_THAT(output_of({"check", fault(name)}), HasSubstr("is valid"));
}

TEST(Versions, InterleavedDialoguesKeepTheirOwn) {
    const auto frame = [](const std::string& tcap, bool is_answer) {
        return itu_mtp3(is_answer ? udt(tcap, "4208", "4206") : udt(tcap));
    };
    const std::string forward = components(invoke(1, 46, "3007 8500 8500 040100"));
    const std::string second = "04000001001502", third = "04000001001503";
    const ScratchDir scratch;
    const std::string capture = scratch.write(
        "mixed.pcap",
        pcap(141, {frame(begin("01", request(second)), false), frame(begin("02", request(third)), false),
                   frame(resume("11", "01", response(second)), true), frame(resume("12", "02", response(third)), true),
                   frame(resume("01", "11", forward), false), frame(resume("02", "12", forward), false),
                   frame(begin("03", forward), false)}));
    EXPECT_THAT(output_of({"decode", capture}), testing::ContainsRegex(" forwardSM.* mo-ForwardSM.* forwardSM"));
}

constexpr const char* vendor_module = R"(Vendor DEFINITIONS IMPLICIT TAGS ::= BEGIN
IMPORTS IMSI FROM Common;
lookUp OPERATION ::= {ARGUMENT SEQUENCE {imsi [0] IMSI} RESULT SEQUENCE {roaming BOOLEAN DEFAULT FALSE} CODE local:1}
END)";

std::string vendor_scenario(const std::string& dictionary, const std::string& result) {
    return "dictionary: " + dictionary + R"(
roles: {a: {ssn: 247}, b: {ssn: 247}}
variables: {imsi: {from: "001010000000007", to: "001010000000999"}}
flow:
  - a -> b: {begin: , components: [{invoke: lookUp, with: {imsi: $imsi}}]}
  - b -> a: {end: , components: [{result: lookUp, with: )" +
           result + "}]}\n";
}

TEST(Modules, AScenarioAndDecodeUseOneDirectlyOrThroughTheCommand) {
    const ScratchDir scratch;
    const std::string module = scratch.write("vendor.asn", vendor_module);
    scratch.write("common.asn1",
                  "Common DEFINITIONS ::= BEGIN IMSI ::= TBCD-STRING (SIZE (3..8)) TBCD-STRING ::= OCTET STRING END");
    const Finished made = run(tcaptain({"dictionary", module, "-o", scratch.path("vendor.yaml")}));
    EXPECT_THAT(made.err, testing::StartsWith("Wrote "));
    for (const char* dictionary : {"vendor.asn", "vendor.yaml"}) {
        const std::string scenario = scratch.write("s.yaml", vendor_scenario(dictionary, "{roaming: true}"));
        ASSERT_EQ(run(load({scenario, "--count", "2", "--pcap", scratch.path("p.pcap")})).status, 0);
        EXPECT_THAT(output_of({"decode", scratch.path("p.pcap"), "--dictionary", scratch.path(dictionary)}),
                    testing::AllOf(HasSubstr("imsi: \"001010000000007\""), HasSubstr("imsi: \"001010000000008\"")));
    }
}

TEST(Modules, TheCommandRefusesWhatWouldLoseAFile) {
    const ScratchDir scratch;
    const std::string module = scratch.write("vendor.txt", vendor_module);
    const std::string kept = scratch.write("kept.yaml", "name: kept\n");
    EXPECT_THAT(refusal_of(tcaptain({"dictionary", module, "-o", module})), HasSubstr("would replace"));
    EXPECT_THAT(refusal_of(tcaptain({"dictionary", scratch.write("bad.asn", "A DEFINITIONS ::=\nEND"), "-o", kept})),
                HasSubstr("bad.asn:2: expected \"BEGIN\""));
    EXPECT_EQ(read_file(kept), "name: kept\n");
    EXPECT_THAT(refusal_of(tcaptain({"dictionary", module, "--type", "IMSI=tcbd"})),
                HasSubstr("did you mean \"tbcd\""));
}

TEST(Modules, TheBuiltInFilesAreWhatTheStandardsGive) {
    SKIP_WITHOUT_SHARED();
    const ScratchDir scratch;
    const Finished finished = run({source_dir() / "tools/generate-dictionaries", build_dir() / "tcaptain",
                                   shared_path("asn1"), scratch.path("new")});
    ASSERT_EQ(finished.status, 0) << finished.err;
    for (const auto& file : std::filesystem::directory_iterator(source_dir() / "scenarios/dictionaries/standard"))
        EXPECT_TRUE(read_file(file.path()) == read_file(scratch.path("new") / file.path().filename())) << file.path();
}

TEST(Modules, TheMacrosOfMapVersionTwoGiveTheSameOperationsAsItsObjects) {
    SKIP_WITHOUT_SHARED();
    Command with_types{"dictionary", shared_path("asn1/map-v2-macros")};
    for (const auto& file : std::filesystem::directory_iterator(shared_path("asn1/map-v2"))) {
        if (file.path().string().ends_with("DataTypes.asn")) with_types.push_back(file.path());
    }
    const dictionary::Dictionary macros(text::parse_yaml(output_of(with_types), "macros"));
    const dictionary::Dictionary objects(
        text::parse_yaml(output_of({"dictionary", shared_path("asn1/map-v2")}), "objects"));
    const auto summary = [](const dictionary::Dictionary& dictionary) {
        std::vector<std::string> lines;
        for (const auto* table : {&dictionary.operations, &dictionary.errors}) {
            for (const dictionary::Operation& operation : *table) {
                std::string& line = lines.emplace_back(operation.name + " " + to_string(operation.code));
                for (const dictionary::Type* type : {operation.argument, operation.result}) {
                    line += " /";
                    if (type == nullptr) continue;
                    for (const text::Yaml& value : Sampler().values_of(*type)) line += " " + octets_of(type, value);
                }
            }
        }
        return lines;
    };
    EXPECT_EQ(macros.operations.size(), 46U);
    EXPECT_THAT(summary(macros), testing::ElementsAreArray(summary(objects)));
}

}  // namespace
}  // namespace tcaptain::test
