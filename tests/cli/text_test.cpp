// Text, short messages, user information and structured octets, as tshark reads them and as peers match them.
#include <fmt/core.h>

#include <nlohmann/json.hpp>

#include "tests/support/traffic.hpp"

namespace tcaptain::test::text_on_the_wire {
namespace {

using testing::ElementsAre;
using testing::HasSubstr;

class Text : public testing::Test {
protected:
    void SetUp() override { SKIP_WITHOUT_PROGRAM("tshark"); }

    /// Plays both roles, which must accept each other, and returns the capture.
    std::string play(const std::string& scenario, int count = 1) {
        const std::string capture = folder.path(fmt::format("{}.pcap", ++captures_));
        const Json result = result_of(
            load({folder.write("played.yaml", scenario), "--count", std::to_string(count), "--pcap", capture}));
        EXPECT_EQ(result["dialogues"]["completed"], count);
        return capture;
    }

    /// Every message's parameters and user information in hex.
    static Values octets_in(const std::string& capture) {
        Values found;
        std::istringstream lines(run(tcaptain({"decode", capture, "--json"})).out);
        for (std::string line; std::getline(lines, line);) {
            const Json message = Json::parse(line);
            found.push_back(message.value("dialogue", Json::object()).value("user_information", ""));
            for (const Json& component : message["components"]) found.push_back(component.value("parameter", ""));
        }
        return found;
    }

    /// Returns the imported scenario.
    std::string expect_import_to_send_the_same(const std::string& capture) {
        std::string imported = run(tcaptain({"import", capture})).out;
        EXPECT_EQ(octets_in(play(imported)), octets_in(capture)) << imported;
        return imported;
    }

    ScratchDir folder;

private:
    int captures_ = 0;
};

std::string ussd(const std::string& argument, const std::string& result, const std::string& variables = "",
                 const std::string& settings = "") {
    return fmt::format(R"(
dictionary: map
roles: {{hlr: {{ssn: 6}}, service: {{ssn: 147}}}}
variables: {{{}}}
flow:
  - hlr -> service:
      begin: {{context: networkUnstructuredSsContext-v2, {}}}
      components: [{{invoke: processUnstructuredSS-Request, with: {{{}}}}}]
  - service -> hlr: {{end: , components: [{{result: processUnstructuredSS-Request, with: {{{}}}}}]}}
)",
                       variables, settings, argument, result);
}

std::string in_scheme(const std::string& scheme, const std::string& text) {
    return "ussd-DataCodingScheme: " + scheme + ", ussd-String: " + text;
}

TEST_F(Text, UssdFollowsItsCodingScheme) {
    const std::string capture = play(ussd(in_scheme("'48'", "Balance"), in_scheme("'0f'", "'1234567'")));
    EXPECT_THAT(dissect(capture, {"gsm_map.ussd_string"})["gsm_map.ussd_string"],
                ElementsAre("Balance", testing::StartsWith("1234567")));
    EXPECT_THAT(run(tcaptain({"decode", capture})).out, HasSubstr("ussd-String: Balance"));
    EXPECT_THAT(
        run(tcaptain({"decode", capture, "--json", "--values"})).out,
        HasSubstr(R"("value":{"ussd-DataCodingScheme":"48","ussd-String":{"hex":"00420061006c0061006e00630065"}},)"
                  R"("readable":{"ussd-DataCodingScheme":"ucs2","ussd-String":"Balance"})"));
    EXPECT_THAT(expect_import_to_send_the_same(capture), HasSubstr("ussd-String: Balance"));
}

TEST_F(Text, AVariableTextFollowsTheSchemeOfEachPlace) {
    const std::string twice = "}}, {invoke: unstructuredSS-Notify, with: {" + in_scheme("8bit", "$text");
    const std::string capture = play(
        ussd(in_scheme("$scheme", "$text") + twice, in_scheme("$scheme", "Остаток"), "scheme: '48', text: [One, Two]"),
        2);
    EXPECT_THAT(dissect(capture, {"gsm_map.ussd_string"})["gsm_map.ussd_string"],
                testing::UnorderedElementsAre("One", "One", "Two", "Two", "Остаток", "Остаток"));
}

TEST_F(Text, ASchemeThatWouldNotSuitItsTextIsRefused) {
    const auto check = [&](const std::string& scenario) {
        return refusal_of(tcaptain({"check", folder.write("wrong.yaml", scenario)}));
    };
    EXPECT_THAT(check(ussd(in_scheme("$scheme", "Hi"), in_scheme("gsm7", "Hi"), "scheme: ['0f', '48']")),
                HasSubstr("one alphabet"));
    EXPECT_THAT(check(ussd(in_scheme("gsm7", "$text"), in_scheme("ucs2", "$text"), "text: Hi")),
                HasSubstr("cannot be sent back"));
}

TEST_F(Text, MapOpenTakesVariablesThatThePeerCanSendBack) {
    const std::string scenario = R"(
dictionary: map
roles: {hlr: {ssn: 6}, service: {ssn: 147}}
variables: {imsi: {from: "001010000000001", to: "001010000000002"}}
flow:
  - hlr -> service:
      begin:
        context: networkUnstructuredSsContext-v2
        user_information: {map-open: {destinationReference: {digits: $imsi, plan: 6}, originationReference: "447700900004"}}
  - service -> hlr:
      continue: {user_information: {map-accept: {}}}
      components: [{invoke: activateTraceMode, with: {imsi: $imsi, traceReference: "01", traceType: 1}}]
  - hlr -> service:
      abort: {user_information: {map-userAbort: {map-UserAbortChoice: {applicationProcedureCancellation: callRelease}}}}
)";
    Fields found =
        dissect(play(scenario, 2), {"e212.imsi", "e164.msisdn", "gsm_map.dialogue.applicationProcedureCancellation",
                                    "gsm_map.dialogue.MAP_DialoguePDU"});
    EXPECT_THAT(found["e212.imsi"], testing::UnorderedElementsAre("001010000000001", "001010000000001",
                                                                  "001010000000002", "001010000000002"));
    EXPECT_THAT(found["e164.msisdn"], ElementsAre("447700900004", "447700900004"));
    EXPECT_THAT(found["gsm_map.dialogue.applicationProcedureCancellation"], ElementsAre("3", "3"));
    EXPECT_EQ(distinct(found["gsm_map.dialogue.MAP_DialoguePDU"]), (std::set<std::string>{"0", "1", "4"}));

    const std::string capture = play(scenario);
    EXPECT_THAT(run(tcaptain({"decode", capture})).out,
                HasSubstr("destinationReference: {digits: \"001010000000001\", plan: 6}"));
    EXPECT_THAT(run(tcaptain({"decode", capture, "--json", "--values"})).out,
                HasSubstr(R"("readable":{"map-accept":{}})"));
    EXPECT_THAT(expect_import_to_send_the_same(capture), HasSubstr("destinationReference: {digits: $imsi, plan: 6}"));
}

std::string terminating(const std::string& message, const std::string& variables = "") {
    return fmt::format(R"(
dictionary: map
roles: {{smsc: {{ssn: 8}}, msc: {{ssn: 8}}}}
variables: {{{}}}
flow:
  - smsc -> msc:
      begin: {{context: shortMsgMT-RelayContext-v3}}
      components:
        - invoke: mt-ForwardSM
          with: {{sm-RP-DA: {{imsi: "001010000000001"}}, sm-RP-OA: {{serviceCentreAddressOA: "447700900001"}}, sm-RP-UI: {}}}
  - msc -> smsc: {{end: , components: [{{result: mt-ForwardSM, with: {{sm-RP-UI: {{type: deliver_report}}}}}}]}}
)",
                       variables, message);
}

std::string originating(const std::string& message, const std::string& variables = "") {
    return fmt::format(R"(
dictionary: map
roles: {{msc: {{ssn: 8}}, smsc: {{ssn: 8}}}}
variables: {{{}}}
flow:
  - msc -> smsc:
      begin: {{context: shortMsgMO-RelayContext-v3}}
      components:
        - invoke: mo-ForwardSM
          with: {{sm-RP-DA: {{serviceCentreAddressDA: "447700900001"}}, sm-RP-OA: {{msisdn: "447700900002"}}, sm-RP-UI: {}}}
  - smsc -> msc: {{end: , components: [{{result: mo-ForwardSM, with: {{sm-RP-UI: {{type: submit_report}}}}}}]}}
)",
                       variables, message);
}

TEST_F(Text, ADeliverHasItsSenderTextAndOptions) {
    const std::string capture =
        play(terminating("{from: My Bank, text: Привет 😀, class: 0, time: '2026-03-04T05:06:07+01:00'}"));
    const Fields expected{{"gsm_sms.tp-oa", {"My Bank"}},
                          {"gsm_sms.sms_text", {"Привет 😀"}},
                          {"gsm_sms.tp-dcs", {"24"}},
                          {"gsm_sms.scts.month", {"3"}},
                          {"gsm_sms.scts.seconds", {"7"}}};
    for (const auto& [field, values] : expected) EXPECT_EQ(dissect(capture, {field})[field], values) << field;
    EXPECT_THAT(expect_import_to_send_the_same(capture), HasSubstr("from: My Bank"));
}

TEST_F(Text, ASubmitTakesVariables) {
    const std::string variables =
        "to: {from: '447700900998', to: '447700900999'}, text: ['a{b}', Second €], id: {from: 7, to: 8}";
    Fields found = dissect(play(originating("{to: $to, text: $text, reference: $id, validity: 1d}", variables), 2),
                           {"gsm_sms.tp-da", "gsm_sms.sms_text", "gsm_sms.tp-mr", "gsm_sms.vp.validity_period"});
    EXPECT_THAT(found["gsm_sms.tp-da"], ElementsAre("447700900998", "447700900999"));
    EXPECT_THAT(found["gsm_sms.sms_text"], ElementsAre("a{b}", "Second €"));
    EXPECT_THAT(found["gsm_sms.tp-mr"], ElementsAre("7", "8"));
    EXPECT_THAT(found["gsm_sms.vp.validity_period"], ElementsAre("167", "167"));
}

TEST_F(Text, ALongTextIsSentInParts) {
    const std::string first(153, 'a');
    const std::string second(153, 'b');
    const std::string capture =
        play(terminating("{from: '447700900123', part: {reference: $id}, text: " + first + second + "c}", "id: 9"));
    Fields found = dissect(capture,
                           {"gsm_sms.sms_text", "gsm_sms.udh.mm.msg_id", "gsm_sms.udh.mm.msg_part",
                            "gsm_sms.udh.mm.msg_parts", "gsm_map.sm.moreMessagesToSend_element", "tcap.begin_element"},
                           {"-o", "gsm_sms.reassemble:FALSE"});
    EXPECT_THAT(found["gsm_sms.sms_text"], ElementsAre(first, second, "c"));
    EXPECT_THAT(found["gsm_sms.udh.mm.msg_id"], ElementsAre("9", "9", "9"));
    EXPECT_THAT(found["gsm_sms.udh.mm.msg_part"], ElementsAre("1", "2", "3"));
    EXPECT_THAT(found["gsm_sms.udh.mm.msg_parts"], ElementsAre("3", "3", "3"));
    EXPECT_EQ(found["gsm_map.sm.moreMessagesToSend_element"].size(), 2);
    EXPECT_EQ(found["tcap.begin_element"].size(), 1);
    // Every part goes to the subscriber of the variable, once that is a range.
    EXPECT_THAT(expect_import_to_send_the_same(capture), testing::Not(HasSubstr("sm-RP-DA: {imsi: \"")));
}

TEST_F(Text, TimesAndCausesAreWhatTsharkReads) {
    const std::string capture = play(R"(
dictionary: camel
roles: {ssf: {ssn: 146}, scf: {ssn: 146}}
variables: {cause: [user_busy, 102], lac: {from: 1, to: 2}}
flow:
  - ssf -> scf:
      begin: {context: capssf-scfGenericAC}
      components:
        - invoke: initialDP
          with:
            serviceKey: 1
            callingPartysCategory: payphone
            cause: {cause: $cause, location: transit}
            timeAndTimezone: "2026-01-31T12:30:00-05:00"
            locationInformation:
              geographicalInformation: {latitude: -33.5, longitude: 151.25, uncertainty: 10}
              cellGlobalIdOrServiceAreaIdOrLAI: {laiFixedLength: {mcc: "001", mnc: "01", lac: $lac}}
  - scf -> ssf: {end: , components: [{invoke: releaseCall, with: {allCallSegments: {cause: $cause}}}]}
)",
                                     2);
    Fields found = dissect(capture, {"camel.cause_indicator", "camel.callingPartysCategory", "camel.timeAndTimezone",
                                     "gsm_map.laiFixedLength", "gsm_a.gad.sign_of_latitude"});
    EXPECT_THAT(found["camel.cause_indicator"], testing::UnorderedElementsAre("17", "17", "102", "102"));
    EXPECT_THAT(found["camel.callingPartysCategory"], ElementsAre("15", "15"));
    EXPECT_THAT(found["camel.timeAndTimezone"], testing::Each("026210132103000a"));
    EXPECT_THAT(found["gsm_map.laiFixedLength"], ElementsAre("00f1100001", "00f1100002"));
    EXPECT_THAT(found["gsm_a.gad.sign_of_latitude"], ElementsAre("1", "1"));
}

}  // namespace
}  // namespace tcaptain::test::text_on_the_wire
