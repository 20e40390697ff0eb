// The built-in scenarios against real nodes: each public dialogue is imported, and one side of it is played.
#include <regex>

#include "tests/engine/charts.hpp"
#include "tests/support/process.hpp"

namespace tcaptain::test {
namespace {

using engine::Side;

struct Captured {
    std::string capture;
    std::vector<int> frames;  ///< One of each dialogue.
    std::string built_in;
    Side side;  ///< Which the captured node plays.
    /// Where the capture lacks the end of the dialogue, these steps stand for it. They may be followed by rules.
    std::string rest;
};

std::string imported(const Captured& row, int frame) {
    const Finished finished =
        run(tcaptain({"import", shared_path("captures/" + row.capture), "--frame", std::to_string(frame)}));
    EXPECT_EQ(finished.status, 0) << finished.err;
    if (row.rest.empty()) return finished.out;
    const std::regex made_up_end("  - .*\n *end: \\{prearranged: true\\}\n");
    return std::regex_replace(finished.out, made_up_end, "") + row.rest + "\n";
}

void expect_to_complete(const std::vector<Captured>& rows) {
    for (const Captured& row : rows) {
        for (const int frame : row.frames) {
            SCOPED_TRACE(fmt::format("{} against frame {} of {}", row.built_in, frame, row.capture));
            const std::string node = imported(row, frame);
            const bool node_opens = row.side == Side::opening;
            Played played(node_opens ? node : row.built_in, node_opens ? row.built_in : node);
            EXPECT_EQ(played.failures(), FailureCounts{});
            EXPECT_EQ(played.tally->outcomes().completed, 4U);
            if (node_opens) played.expect_clean();
        }
    }
}

TEST(CapturedNode, AnswersEachMapScenario) {
    SKIP_WITHOUT_SHARED();
    expect_to_complete({{"CAP.pcap", {9, 33}, "ussd", Side::answering},
                        {"CAP.pcap", {10, 22, 34, 46}, "update-location", Side::answering},
                        {"CAP.pcap", {18, 42}, "any-time-interrogation", Side::answering},
                        {"CAP.pcap", {20, 44}, "sri-sm", Side::answering}});
}

TEST(CapturedNode, IsServedByEachMapScenario) {
    SKIP_WITHOUT_SHARED();
    const auto ends = [](const std::string& roles) { return "  - " + roles + ": {end: , await: [{result: }]}\n"; };
    const std::string chooses =
        "whenever: [{invoke: unstructuredSS-Request, answer: {result: , with: {ussd-DataCodingScheme: gsm7, "
        "ussd-String: '1'}}}]";
    const std::string takes_profile = "whenever: [{invoke: insertSubscriberData, answer: result}]";
    const std::string delivers =
        "  - msc-b -> msc-a: {continue: }\n  - msc-a -> msc-b: {continue: , components: [{invoke: forwardSM}]}\n";
    expect_to_complete(
        {{"CAP.pcap", {9, 33}, "ussd", Side::opening, chooses},
         {"CAP.pcap", {10, 22, 34, 46}, "update-location", Side::opening},
         {"CAP.pcap", {18, 42}, "any-time-interrogation", Side::opening},
         {"CAP.pcap", {20, 44}, "sri-sm", Side::opening},
         // The other dialogues of this capture differ from these only in their values.
         {"11.pcap", {1}, "cancel-location", Side::opening, ends("vlr -> hlr")},
         {"11.pcap", {2}, "send-auth-info", Side::opening, ends("hlr -> vlr")},
         {"11.pcap", {3}, "update-location", Side::opening, ends("hlr -> vlr") + takes_profile},
         {"gsm_map_with_ussd_string.pcap", {1}, "ussd", Side::opening, ends("scf -> hlr") + chooses},
         {"packlog-example.cap", {4}, "mt-forward-sm", Side::opening, delivers + ends("msc-b -> msc-a")}});
}

}  // namespace
}  // namespace tcaptain::test
