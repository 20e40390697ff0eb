// What `show DICTIONARY/OPERATION` prints is a valid scenario that names every field.
#include <gmock/gmock.h>

#include "codec/text/values.hpp"
#include "engine/program/program.hpp"
#include "scenarios/library.hpp"
#include "scenarios/sketch.hpp"
#include "tests/support/refusal.hpp"
#include "tests/support/traffic.hpp"

namespace tcaptain::test::show {
namespace {

using testing::ContainsRegex;
using testing::HasSubstr;

// What `tcaptain check` does with a scenario.
std::string check(const std::string& scenario) {
    return refusal([&] {
        engine::check_playable(*engine::read_scenario(text::parse_yaml(scenario, "shown.yaml"), "shown.yaml"));
    });
}

std::vector<std::string> names_in(const dictionary::Dictionary& dictionary) {
    std::vector<std::string> names;
    for (const std::string& line : text::split(scenarios::list_sketches(dictionary), '\n')) {
        if (const size_t space = line.find(' '); space != std::string::npos) names.push_back(line.substr(0, space));
    }
    return names;
}

TEST(Show, EveryOperationAndErrorOfEveryDictionaryPassesCheck) {
    size_t count = 0;
    for (const std::string& reference : scenarios::dictionary_names()) {
        const dictionary::Dictionary& dictionary = *scenarios::built_in_dictionary(reference);
        for (const std::string& name : names_in(dictionary)) {
            ++count;
            EXPECT_EQ(check(scenarios::sketch(dictionary, reference, name, false)), "accepted")
                << reference << "/" << name;
            EXPECT_EQ(check(scenarios::sketch(dictionary, reference, name, true)), "accepted")
                << reference << "/" << name << " --all";
        }
    }
    EXPECT_GT(count, 700);
}

TEST(Show, NamesEachFieldWithItsTypeAndWhetherItIsOptional) {
    const std::string shown = run(tcaptain({"show", "map/updateLocation"})).out;
    EXPECT_THAT(shown, HasSubstr("  - vlr -> hlr:\n      begin: {context: networkLocUpContext-v3}\n"));
    EXPECT_THAT(shown, ContainsRegex("\n +imsi: \"001010123456789\" +# IMSI, tbcd, 3..8 octets; mandatory\n"));
    EXPECT_THAT(shown, ContainsRegex("\n +# lmsi: \"01010101\" +# LMSI, octets, 4 octets; optional\n"));
    EXPECT_THAT(shown, ContainsRegex("result: updateLocation\n.*\n +hlr-Number: "));
    EXPECT_THAT(run(tcaptain({"show", "map-v2/updateLocation"})).out,
                testing::AllOf(HasSubstr("networkLocUpContext-v2"), testing::Not(HasSubstr("vlr-Capability"))));
    EXPECT_THAT(run(tcaptain({"show", "map/roamingNotAllowed"})).out,
                HasSubstr("roamingNotAllowedCause: plmnRoamingNotAllowed"));
    EXPECT_THAT(run(tcaptain({"show", "map/"})).out, ContainsRegex("\n  updateLocation +2\n"));
    EXPECT_THAT(refusal_of(tcaptain({"show", "map/updateLocatoin"})), HasSubstr("did you mean \"updateLocation\""));
}

TEST(Show, WhatItPrintsPlaysAndTsharkReadsIt) {
    SKIP_WITHOUT_PROGRAM("tshark");
    const ScratchDir folder;
    for (const char* name :
         {"map/updateLocation", "map/mo-ForwardSM", "map/mt-ForwardSM", "camel/initialDP", "ansi41/LocationRequest"}) {
        SCOPED_TRACE(name);
        const std::string file = folder.write("shown.yaml", run(tcaptain({"show", name})).out);
        EXPECT_EQ(run(load({file, "--count", "1", "--pcap", folder.path("shown.pcap")})).status, 0);
        EXPECT_THAT(dissect(folder.path("shown.pcap"), {"frame.protocols"})["frame.protocols"],
                    testing::Contains(ContainsRegex("gsm_map|camel|ansi_map")));
    }
}

TEST(Show, ATypeThatHoldsItselfIsWrittenOutOnce) {
    const ScratchDir folder;
    const std::string dictionary = folder.write("trees.yaml", R"(
name: trees
operations: {grow: {code: 1, argument: Formula, result: Tree}}
types:
  Formula: {choice: {sum: "[0] Terms", constant: "[1] integer"}}
  Terms: {sequence: {left: "[0] Formula", right: "[1] Formula"}}
  Tree: {sequence: {label: integer, children: Trees optional}}
  Trees: {sequence_of: Tree}
)");
    const Finished shown = run(tcaptain({"show", dictionary + "/grow", "--all"}));
    EXPECT_THAT(shown.out, ContainsRegex("- \\{label: 1\\} +# Tree; as above"));
    EXPECT_LT(shown.out.size(), 3000);
    EXPECT_EQ(check(shown.out), "accepted");
}

}  // namespace
}  // namespace tcaptain::test::show
