// What tshark reads in our captures.
#include <nlohmann/json.hpp>

#include "engine/scenario/scenario.hpp"
#include "tests/support/traffic.hpp"

namespace tcaptain::test {
namespace {

using testing::UnorderedElementsAreArray;

/// Expects each field to have just these values, in any order.
void expect_on_wire(const Command& arguments, const Fields& expected, const Command& tshark_options = {}) {
    const ScratchDir scratch;
    result_of(load(arguments + Command{"--pcap", scratch.path("run.pcap")}));
    Values names;
    for (const auto& [name, values] : expected) names.push_back(name);
    Fields found = dissect(scratch.path("run.pcap"), names, tshark_options);
    for (const auto& [name, values] : expected) EXPECT_THAT(found[name], UnorderedElementsAreArray(values)) << name;
}

Command one_sri_sm(const Command& options) { return Command{"sri-sm", "--count", "1"} + options; }

class Wire : public testing::Test {
    void SetUp() override { SKIP_WITHOUT_PROGRAM("tshark"); }
};

// Of each MAP scenario that the next test leaves out, from TS 29.002 17.5. A result with no parameter has no code.
const std::map<std::string, Values>& map_operations() {
    static const std::map<std::string, Values> all{{"activate-ss", {"12", "12"}},
                                                   {"any-time-interrogation", {"71", "71"}},
                                                   {"attach", {"56", "56", "2", "7", "7", "2"}},
                                                   {"busy-hour", {}},
                                                   {"cancel-location", {"3"}},
                                                   {"check-imei", {"43", "43"}},
                                                   {"deactivate-ss", {"13", "13"}},
                                                   {"erase-ss", {"11", "11"}},
                                                   {"insert-subscriber-data", {"7"}},
                                                   {"interrogate-ss", {"14", "14"}},
                                                   {"locate", {"85", "85", "83", "83"}},
                                                   {"mt-call", {"22", "4", "4", "22"}},
                                                   {"mt-sms", {"45", "45", "44"}},
                                                   {"provide-roaming-number", {"4", "4"}},
                                                   {"provide-subscriber-info", {"70", "70"}},
                                                   {"provide-subscriber-location", {"83", "83"}},
                                                   {"purge-ms", {"67", "67"}},
                                                   {"register-ss", {"10", "10"}},
                                                   {"sri-lcs", {"85", "85"}}};
    return all;
}

// The operation codes are those of TS 29.002, TS 29.078, ETS 300 374-1 and ANSI-41. An ITU result with no parameter has
// no code, and tshark gives an ANSI result that of its invoke.
TEST_F(Wire, EveryBuiltInScenarioHasItsOperationsAndDigits) {
    const std::string imsi = "001010000000000";
    const std::string first = "447700900000";
    const std::string min = "5550000000";
    const std::map<std::string, Fields> expected{
        {"analyzed-information",
         {{"ansi_tcap.private", {"2368", "2368"}},
          {"ansi_map.triggerType", {"31"}},
          {"ansi_map.actionCode", {"1"}},
          {"ansi_map.billingID", {"00010100000100"}}}},
        {"location-request",
         {{"ansi_tcap.private", {"2319", "2319"}},
          {"ansi_map.bcd_digits", {min, "2125550100", "5550000001", "2125550199"}},
          {"ansi_map.mscid", {"000101", "000102"}}}},
        {"origination",
         {{"ansi_tcap.private", {"2351", "2351"}},
          {"ansi_map.triggerType", {"1"}},
          {"ansi_map.electronicSerialNumber", {"ff000000"}},
          {"ansi_map.terminationList", {"1"}}}},
        {"registration",
         {{"ansi_tcap.private", {"2317", "2317"}},
          {"ansi_map.bcd_digits", {min}},
          {"ansi_map.qualificationInformationCode", {"3"}},
          {"ansi_map.originationIndicator", {"7"}}}},
        {"routing-request",
         {{"ansi_tcap.private", {"2320", "2320"}},
          {"ansi_map.bcd_digits", {min, "2125550199"}},
          {"ansi_map.type_of_digits", {"6"}}}},
        {"camel-call",
         {{"camel.local", {"0", "23", "20", "24", "24", "22"}},
          {"camel.serviceKey", {"100"}},
          {"camel.callReferenceNumber", {"00000000"}},
          {"camel.timeAndTimezone", {"0262101321030000"}},
          {"e212.imsi", {imsi}},
          {"e164.calling_party_number.digits", {first}}}},
        {"camel-prepaid",
         {{"camel.local", {"0", "23", "35", "31", "24", "36", "24", "22"}},
          {"camel.serviceKey", {"200"}},
          {"e164.calling_party_number.digits", {first}},
          {"camel.maxCallPeriodDuration", {"3000"}},
          {"camel.timeIfNoTariffSwitch", {"20"}}}},
        {"camel-sms",
         {{"camel.local", {"60", "63", "65", "64"}},
          {"camel.eventTypeSMS", {"1", "3", "2", "3"}},
          {"e212.imsi", {imsi}}}},
        {"camel-gprs",
         {{"camel.local", {"78", "81", "71", "75", "72", "80"}},
          {"camel.volumeIfNoTariffSwitch", {"1000"}},
          {"camel.maxTransferredVolume", {"1000000"}}}},
        {"inap-translation",
         {{"inap.code.local", {"0", "20"}},
          {"inap.serviceKey", {"10"}},
          {"e164.calling_party_number.digits", {first}}}},
        {"mo-forward-sm",
         {{"gsm_old.localValue", {"46"}},
          {"e164.msisdn", {"447700900001", first, "447700900500"}},
          {"gsm_sms.tp-da", {"447700900500"}},
          {"gsm_sms.sms_text", {"Hello"}}}},
        {"mt-forward-sm",
         {{"gsm_old.localValue", {"44"}},
          {"e212.imsi", {imsi}},
          {"gsm_sms.tp-oa", {"447700900123"}},
          {"gsm_sms.sms_text", {"Hello"}}}},
        {"send-auth-info",
         {{"gsm_old.localValue", {"56", "56"}}, {"e212.imsi", {imsi}}, {"gsm_map.ms.xres", {"1011121314151617"}}}},
        {"sri",
         {{"gsm_old.localValue", {"22", "22"}},
          {"e164.msisdn", {first, "447700900001", "447700900900", "447700900002"}}}},
        {"sri-sm",
         {{"gsm_old.localValue", {"45", "45"}},
          {"e164.msisdn", {"447700900000000", "447700900001", "447700900002"}},
          {"e212.imsi", {"001010123456789"}}}},
        {"update-location",
         {{"gsm_old.localValue", {"2", "7", "2"}},
          {"e212.imsi", {imsi}},
          {"e164.msisdn", {"447700900002", "447700900003", "447700900123", "447700900004"}}}},
        {"ussd",
         {{"gsm_old.localValue", {"59", "60", "60", "59"}},
          {"e164.msisdn", {"447700900004", first}},
          {"gsm_map.ussd_string", {"*100#", "1 Balance 2 Top up", "1", "Your balance is 12.50"}}}}};
    for (const std::string& name : engine::built_in_scenario_names()) {
        SCOPED_TRACE(name);
        if (name == "announcement" || name == "prepaid-call" || map_operations().contains(name)) continue;
        ASSERT_TRUE(expected.contains(name));
        expect_on_wire({name, "--count", "1"}, expected.at(name), {"-o", win_subsystems});
    }
}

TEST_F(Wire, APrepaidCallHasItsEventsAndGrantsInEachPhase) {
    const std::pair<std::string, std::string> contexts[] = {
        {"2", "0.4.0.0.1.0.50.1"}, {"3", "0.4.0.0.1.21.3.4"}, {"4", "0.4.0.0.1.23.3.4"}};
    for (const auto& [phase, context] : contexts) {
        const ScratchDir scratch;
        const std::string capture = scratch.path("run.pcap");
        result_of(load({"prepaid-call", "--count", "200", "--seed", "1", "--pcap", capture, "--var", "phase=" + phase,
                        "--var", "mean_length=100ms", "--var", "granted=1"}));
        Fields found = dissect(capture, {"tcap.application_context_name", "camel.local", "camel.callReferenceNumber",
                                         "camel.legActive", "camel.maxCallPeriodDuration"});
        EXPECT_THAT(distinct(found["tcap.application_context_name"]), testing::ElementsAre(context));
        EXPECT_THAT(distinct(found["camel.local"]),
                    UnorderedElementsAreArray({"0", "22", "23", "24", "31", "35", "36"}));
        EXPECT_THAT(distinct(found["camel.legActive"]), UnorderedElementsAreArray({"0", "1"}));
        EXPECT_THAT(distinct(found["camel.maxCallPeriodDuration"]), testing::ElementsAre("1"));
        EXPECT_EQ(distinct(found["camel.callReferenceNumber"]).size(), 200U);
    }
}

/// Plays each once, in one journey, as tshark is slow to start.
void expect_of_all(const Values& names, const Command& options, const Fields& expected) {
    const ScratchDir scratch;
    std::string text = "flow:\n";
    for (const std::string& name : names) text += "  - play: " + name + "\n";
    expect_on_wire(Command{scratch.write("all.yaml", text), "--count", "1"} + options, expected);
}

TEST_F(Wire, TheOtherMapScenariosHaveTheirOperations) {
    Command names;
    Values codes;
    for (const auto& [name, own] : map_operations()) {
        if (name == "busy-hour") continue;
        names.push_back(name);
        codes.insert(codes.end(), own.begin(), own.end());
    }
    std::ranges::reverse(names);  // So that the MSC is first met as a node that answers.
    expect_of_all(names, {}, {{"gsm_old.localValue", codes}});
}

TEST_F(Wire, TheBusyHourHasEachOfItsOperations) {
    const ScratchDir scratch;
    result_of(
        load({"busy-hour", "--count", "1000", "--rate", "5k", "--seed", "1", "--pcap", scratch.path("run.pcap")}));
    EXPECT_EQ(distinct(dissect(scratch.path("run.pcap"), {"gsm_old.localValue"})["gsm_old.localValue"]),
              distinct({"2", "4", "7", "14", "22", "45", "56", "67", "71"}));
}

TEST_F(Wire, OlderMapVersionsHaveTheirContextsAndOperations) {
    const Command names{"attach", "mt-sms", "mt-call", "mo-forward-sm", "cancel-location", "check-imei"};
    const auto contexts = [](const Values& families) {
        Values both_ways;
        for (const std::string& family : families) both_ways.insert(both_ways.end(), 2, "0.4.0.0.1.0." + family + ".2");
        return both_ways;
    };
    expect_of_all(
        names + Command{"purge-ms"}, {"--var", "map_version=2"},
        {{"tcap.application_context_name", contexts({"14", "1", "20", "25", "5", "3", "21", "2", "13", "27"})},
         {"gsm_sms.sms_text", {"Hello", "Hello"}}});
    expect_of_all(names + Command{"interrogate-ss", "ussd"}, {"--var", "map_version=1", "--var", "ss_version=1"},
                  {{"tcap.application_context_name", {}},
                   {"gsm_old.localValue", {"9",  "9",  "2", "7",  "7",  "2",  "45", "45", "46", "22", "4", "4",
                                           "22", "46", "3", "43", "43", "54", "19", "19", "54", "14", "14"}}});
}

// tshark takes the two later results for those of other operations, so they are read as TCAP alone.
TEST_F(Wire, AnAnnouncementHasItsPackagesAndOperations) {
    const Command one{"announcement", "--count", "1"};
    expect_on_wire(
        one,
        {{"ansi_tcap.private", {"2377", "2377", "2373", "2378"}},
         {"ansi_map.bcd_digits", {"2125550198"}},
         {"ansi_map.announcementCode1", {"3f018100"}}},
        {"-o", win_subsystems, "-Y", "ansi_tcap.queryWithPerm_element || ansi_tcap.conversationWithoutPerm_element"});
    expect_on_wire(one,
                   {{"ansi_tcap.ComponentPDU", {"9", "9", "9", "10", "10", "10"}},
                    {"ansi_tcap.conversationWithoutPerm_element", {"1", "1", "1"}},
                    {"ansi_tcap.conversationWithPerm_element", {"1"}},
                    {"ansi_tcap.response_element", {"1"}}},
                   {"-o", win_subsystems, "--disable-protocol", "ansi_map"});
}

TEST_F(Wire, EachRegistrationHasItsOwnMinAndEsn) {
    const ScratchDir scratch;
    const std::string capture = scratch.path("run.pcap");
    result_of(load({"registration", "--count", "300", "--pcap", capture}));
    Fields found = dissect(capture, {"ansi_map.bcd_digits", "ansi_map.electronicSerialNumber"});
    EXPECT_EQ(distinct(found["ansi_map.bcd_digits"]).size(), 300U);
    EXPECT_EQ(distinct(found["ansi_map.electronicSerialNumber"]).size(), 300U);
}

TEST_F(Wire, EachDialogueHasItsOwnMsisdnAndAnIdFromTheRange) {
    const ScratchDir scratch;
    const std::string capture = scratch.path("run.pcap");
    result_of(load({"sri-sm", "--count", "300", "--tid-length", "2", "--tid-range", "1-1000", "--pcap", capture}));
    Fields found = dissect(capture, {"e164.msisdn", "tcap.otid", "tcap.dtid"});
    std::erase_if(found["e164.msisdn"], [](const std::string& number) { return number.size() != 15; });
    EXPECT_EQ(found["e164.msisdn"].size(), 300U);
    EXPECT_EQ(distinct(found["e164.msisdn"]).size(), 300U);
    EXPECT_EQ(found["tcap.otid"].size(), 300U);
    EXPECT_THAT(found["tcap.dtid"], UnorderedElementsAreArray(found["tcap.otid"]));
    for (const std::string& id : found["tcap.otid"]) {
        EXPECT_EQ(id.size(), 4U);
        EXPECT_THAT(std::stoi(id, nullptr, 16), testing::AllOf(testing::Ge(1), testing::Le(1000)));
    }
}

TEST_F(Wire, ByDefaultAnUntaggedUdtIsRoutedOnItsSubsystem) {
    expect_on_wire(one_sri_sm({}), {{"vlan.id", {}},
                                    {"m3ua.routing_context", {}},
                                    {"m3ua.network_appearance", {}},
                                    {"sccp.message_type", {"0x09", "0x09"}},
                                    {"sccp.class", {"0x01", "0x01"}},
                                    {"sccp.called.ri", {"0x01", "0x01"}},
                                    {"sccp.called.digits", {}}});
}

struct Variant {
    std::string name;
    std::string standard;  ///< As tshark calls it.
    std::string opc;
    std::string dpc;
    Values numbers;  ///< Of those two point codes.
    int title_indicators;
};

const std::vector<Variant>& variants() {
    static const std::vector<Variant> all{{"itu", "ITU", "2-100-3", "7-1-5", {"4899", "14349"}, 4},
                                          {"ansi", "ANSI", "10-20-30", "200-1-2", {"660510", "13107458"}, 2},
                                          {"china", "Chinese ITU", "10-20-30", "200-1-2", {"660510", "13107458"}, 4},
                                          {"japan", "Japan", "40000", "300", {"40000", "300"}, 4}};
    return all;
}

Command options_of(const Variant& variant) {
    return one_sri_sm({"--variant", variant.name, "--opc", variant.opc, "--dpc", variant.dpc});
}

// Only the Begin is shown, so that a swap of the two ends would be seen.
Command begin_in(const Variant& variant) { return {"-o", "mtp3.standard:" + variant.standard, "-Y", "tcap.otid"}; }

TEST_F(Wire, AnsiTcapRunsOverEachVariant) {
    for (const Variant& variant : variants()) {
        SCOPED_TRACE(variant.name);
        expect_on_wire(
            {"registration", "--count", "1", "--variant", variant.name, "--opc", variant.opc, "--dpc", variant.dpc},
            {{"m3ua.protocol_data_dpc", variant.numbers},
             {"sccp.called.ssn", {"6", "7"}},
             {"ansi_tcap.private", {"2317", "2317"}},
             {"ansi_map.bcd_digits", {"5550000000"}}},
            {"-o", "mtp3.standard:" + variant.standard});
    }
}

TEST_F(Wire, EachVariantHasItsPointCodesAndSubsystems) {
    for (const Variant& variant : variants()) {
        SCOPED_TRACE(variant.name);
        Fields expected{{"m3ua.protocol_data_opc", {variant.numbers[0]}},
                        {"m3ua.protocol_data_dpc", {variant.numbers[1]}},
                        {"sccp.called.ssn", {"6"}},
                        {"sccp.calling.ssn", {"8"}},
                        {"gsm_old.localValue", {"45"}}};
        if (variant.name == "ansi" || variant.name == "china") {
            expected.insert(
                {{"sccp.calling.network", {"10"}}, {"sccp.calling.cluster", {"20"}}, {"sccp.calling.member", {"30"}}});
        } else {
            expected["sccp.calling.pc"] = {variant.numbers[0]};
        }
        expect_on_wire(options_of(variant), expected, begin_in(variant));
        expect_on_wire(options_of(variant),
                       {{"m3ua.protocol_data_dpc", variant.numbers},
                        {"sccp.called.ssn", {"6", "8"}},
                        {"gsm_old.localValue", {"45", "45"}}},
                       {"-o", "mtp3.standard:" + variant.standard});
    }
}

TEST_F(Wire, EachVariantHasEachOfItsGlobalTitleIndicators) {
    for (const Variant& variant : variants()) {
        for (int indicator = 1; indicator <= variant.title_indicators; ++indicator) {
            const std::string number = std::to_string(indicator);
            SCOPED_TRACE(variant.name + " " + number);
            const std::string called = indicator == 2 ? "447700900004" : "44770090004";  // 2 cannot tell an odd count.
            expect_on_wire(
                options_of(variant) + Command{"--set", "called_gt.digits=" + called, "--set",
                                              "called_gt.indicator=" + number, "--calling-gt", "447700900001"},
                {{"sccp.called.gti", {"0x0" + number, variant.name == "ansi" ? "0x02" : "0x04"}},
                 {"sccp.called.ri", {"0x00", "0x00"}},
                 {"sccp.called.digits", {called, "447700900001"}},
                 {"sccp.calling.digits", {"447700900001", called}},
                 {"sccp.called.ssn", {"6", "8"}},
                 {"gsm_old.localValue", {"45", "45"}}},
                {"-o", "mtp3.standard:" + variant.standard});
        }
    }
}

TEST_F(Wire, TheCalledTitleCanFollowTheMsisdn) {
    expect_on_wire({"sri-sm", "--count", "2", "--called-gt", "$msisdn", "--calling-gt", "447700900001"},
                   {{"sccp.called.digits", {"447700900000000", "447700900000001", "447700900001", "447700900001"}}});
}

TEST_F(Wire, XudtLudtAndClassZeroCarryTheSameDialogue) {
    const Values operations{"45", "45"};
    expect_on_wire(one_sri_sm({"--set", "sccp.message=xudt"}),
                   {{"sccp.message_type", {"0x11", "0x11"}}, {"gsm_old.localValue", operations}});
    expect_on_wire(one_sri_sm({"--set", "sccp.message=ludt"}),
                   {{"sccp.message_type", {"0x13", "0x13"}}, {"gsm_old.localValue", operations}});
    expect_on_wire(one_sri_sm({"--set", "sccp.class=0"}),
                   {{"sccp.class", {"0x00", "0x00"}}, {"gsm_old.localValue", operations}});
}

TEST_F(Wire, SegmentsAreReassembled) {
    expect_on_wire(one_sri_sm({"--set", "sccp.message=xudt", "--set", "sccp.max_message_size=80"}),
                   {{"sccp.segmentation.remaining", {"0x01", "0x00", "0x01", "0x00"}},
                    {"gsm_old.localValue", {"45", "45"}},
                    {"e212.imsi", {"001010123456789"}}});
}

TEST_F(Wire, DataCarriesTheRoutingContextAndNetworkAppearance) {
    const ScratchDir scratch;
    const std::string capture = scratch.path("run.pcap");
    result_of(load(one_sri_sm({"--routing-context", "77", "--set", "m3ua.network_appearance=9", "--pcap", capture})));
    Fields found = dissect(capture, {"m3ua.routing_context", "m3ua.network_appearance"}, {"-Y", "tcap"});
    EXPECT_THAT(found["m3ua.routing_context"], testing::AllOf(testing::SizeIs(testing::Ge(2)), testing::Each("77")));
    EXPECT_THAT(found["m3ua.network_appearance"], testing::AllOf(testing::SizeIs(testing::Ge(2)), testing::Each("9")));
}

}  // namespace
}  // namespace tcaptain::test
