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
    bool has_only_begin = false;  ///< The node said no more, and the other one's messages would not be ours.
};

std::string imported(const Captured& row, int frame) {
    const Finished finished =
        run(tcaptain({"import", shared_path("captures/" + row.capture), "--frame", std::to_string(frame)}));
    EXPECT_EQ(finished.status, 0) << finished.err;
    if (row.rest.empty()) return finished.out;
    if (row.has_only_begin)
        return finished.out.substr(0, finished.out.find("\n  - ", finished.out.find("flow:\n") + 6) + 1) + row.rest;
    const std::regex made_up_end("  - .*\n *(end|response): \\{prearranged: true\\}\n");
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

// The reports of a call, and its release, as frames 4 and 5 of camel.pcap have them for another dialogue
constexpr const char* end_of_charged_call =
    "  - ssf -> scf: {continue: , components: [{invoke: applyChargingReport, with: {timeDurationChargingResult: "
    "{partyToCharge: {receivingSideID: '01'}, timeInformation: {example: {timeIfNoTariffSwitch: 26}}, legActive: "
    "false}}}, {invoke: eventReportBCSM, with: {eventTypeBCSM: oDisconnect}}]}\n"
    "  - scf -> ssf: {end: , components: [{invoke: releaseCall, example: '8490'}]}\n";

TEST(CapturedNode, AnswersEachCamelAndAnsi41Scenario) {
    SKIP_WITHOUT_SHARED();
    // This SCP interrupts the answer, and grants no time.
    const std::string call =
        "  - ssf -> scf: {await: [{eventReportBCSM: {eventTypeBCSM: oAnswer, miscCallInfo: {messageType: request}}}]}\n"
        "  - scf -> ssf: {await: [continue]}\n";
    const std::string tested = "  - ssf -> scf: {await: [{result: activityTest}]}\n";
    const std::string ends = "  - ssf -> scf: {await: [eventReportBCSM]}\n  - scf -> ssf: {end: }\n";
    const std::string tested_call = call + tested + ends;
    for (const char* name : {"camel-call", "camel-prepaid"}) {
        expect_to_complete({{"CAP.pcap", {28}, name, Side::answering, tested_call},
                            {"CAP.pcap", {52}, name, Side::answering, call + ends},
                            {"camel.pcap", {1}, name, Side::answering, end_of_charged_call}});
    }
    expect_to_complete({{"ansi_map_ota.pcap", {14}, "registration", Side::answering},
                        {"ansi_map_ota.pcap", {17, 21}, "location-request", Side::answering}});
}

TEST(CapturedNode, IsServedByEachCamelAndAnsi41Scenario) {
    SKIP_WITHOUT_SHARED();
    const std::string call =
        "  - scf -> ssf: {await: [requestReportBCSMEvent, connect]}\n"
        "  - ssf -> scf: {await: [{eventReportBCSM: {eventTypeBCSM: oAnswer}}]}\n"
        "  - ssf -> scf: {await: [{eventReportBCSM: {eventTypeBCSM: oDisconnect}}]}\n"
        "  - scf -> ssf: {end: , await: [releaseCall]}\n";
    const auto ends = [](const std::string& roles) { return "  - " + roles + ": {response: , await: [{result: }]}\n"; };
    expect_to_complete({{"CAP.pcap", {28, 52}, "camel-call", Side::opening, call, true},
                        {"camel.pcap", {1}, "camel-prepaid", Side::opening, end_of_charged_call},
                        {"ansi_map_ota.pcap", {14}, "registration", Side::opening},
                        {"ansi_map_ota.pcap", {17, 21}, "location-request", Side::opening},
                        {"ansi_map_ota.pcap", {22}, "routing-request", Side::opening, ends("vlr -> hlr")},
                        {"ansi_tcap_over_itu_sccp_over_mtp3_over_mtp2.pcap",
                         {1},
                         "origination",
                         Side::opening,
                         ends("server -> vlr")}});
}

}  // namespace
}  // namespace tcaptain::test
