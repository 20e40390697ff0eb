// Text and user information between peers that wrote them differently: what is the same, and what is not.
#include "tests/engine/charts.hpp"

namespace tcaptain::test {
namespace {

// The server's verdict on the client's Begin.
FailureCounts verdict_on(const std::string& sent, const std::string& expected) {
    const auto scenario = [](const std::string& begin) {
        return chart({"a -> b: " + begin, "b -> a: {end: }"}, "v: '001010000000001'");
    };
    return Played(scenario(sent), scenario(expected)).lab.server_failures();
}

bool is_accepted(const std::string& sent, const std::string& expected) { return verdict_on(sent, expected).empty(); }

std::string opening_with(const std::string& information) {
    return "{begin: {context: networkUnstructuredSsContext-v2" +
           (information.empty() ? "" : ", user_information: " + information) + "}}";
}

TEST(Texts, UserInformationIsExpectedByItsWrittenFields) {
    const std::string wanted = opening_with("{map-open: {originationReference: '4477'}}");
    EXPECT_TRUE(is_accepted(
        opening_with("{map-open: {destinationReference: '1', originationReference: '4477', msisdn: '2'}}"), wanted));
    EXPECT_TRUE(is_accepted(
        opening_with("[{syntax: 2.999.1, octets: '01'}, {map-open: {originationReference: '4477'}}]"), wanted));
    // In the indefinite form
    EXPECT_TRUE(is_accepted(opening_with("'2880 060704000001010101 a080 a080 8103914477 0000 0000 0000'"), wanted));
    for (const char* other : {"", "{map-open: {}}", "{map-open: {originationReference: '4478'}}", "{map-accept: {}}",
                              "{syntax: 2.999.1, value: a0058103914477}"})
        EXPECT_FALSE(is_accepted(opening_with(other), wanted)) << other;
}

TEST(Texts, AnExampleOfUserInformationAcceptsAnyOrNone) {
    const std::string example = opening_with("{example: {map-open: {destinationReference: {digits: $v, plan: 6}}}}");
    for (const char* other : {"", "{map-open: {}}", "{map-open: {destinationReference: {hex: '24020301803988f2'}}}",
                              "{syntax: 2.999.1, octets: '01'}"})
        EXPECT_EQ(verdict_on(opening_with(other), example), FailureCounts{}) << other;
}

TEST(Texts, UssdIsReadByTheSchemeThatCameWithIt) {
    const auto ussd = [](const std::string& scheme, const std::string& text) {
        return fmt::format(
            "{{begin: {{context: networkUnstructuredSsContext-v2}}, components: [{{invoke: "
            "unstructuredSS-Notify, with: {{ussd-DataCodingScheme: {}, ussd-String: {}}}}}]}}",
            scheme, text);
    };
    const std::string wanted = ussd("{example: gsm7}", "Balance");
    for (const char* scheme : {"gsm7", "'01'", "8bit", "ucs2"}) {
        EXPECT_TRUE(is_accepted(ussd(scheme, "Balance"), wanted)) << scheme;
        EXPECT_FALSE(is_accepted(ussd(scheme, "Balanc"), wanted)) << scheme;
    }
    EXPECT_FALSE(is_accepted(ussd("ucs2", "Balance"), ussd("gsm7", "Balance")));
}

std::string delivery(const std::string& message) {
    return "{begin: {context: shortMsgMT-RelayContext-v3}, components: [{invoke: mt-ForwardSM, with: {sm-RP-DA: {imsi: "
           "'00101'}, sm-RP-OA: {noSM-RP-OA: true}, sm-RP-UI: " +
           message + "}}]}";
}

TEST(Texts, AShortMessageIsExpectedByItsWrittenKeys) {
    const std::string wanted = delivery("{from: Bank, text: Hello}");
    EXPECT_TRUE(is_accepted(
        delivery("{from: Bank, text: Hello, alphabet: ucs2, more: true, time: '2030-01-01T00:00:00Z'}"), wanted));
    for (const char* other :
         {"{from: Bank, text: Hullo}", "{from: Bang, text: Hello}", "{to: Bank, text: Hello}", "'04'"})
        EXPECT_FALSE(is_accepted(delivery(other), wanted)) << other;
    // Around a variable, the other keys still count.
    EXPECT_TRUE(is_accepted(delivery("{from: '12', text: Hello}"), delivery("{from: $v, text: Hello}")));
    EXPECT_FALSE(is_accepted(delivery("{from: '12', text: Hullo}"), delivery("{from: $v, text: Hello}")));
}

TEST(Texts, ALongTextIsExpectedWholeUnderAnyReference) {
    const auto scenario = [](const std::string& ending, const std::string& more) {
        return chart({"a -> b: " + delivery("{from: Bank, text: " + std::string(200, 'a') + ending + more + "}"),
                      "b -> a: {end: , components: [{result: }]}"});
    };
    Played(scenario("b", ", part: {reference: 77}"), scenario("b", "")).expect_clean();
    EXPECT_EQ(Played(scenario("c", ""), scenario("b", "")).lab.server_failures(),
              each_fails("wrong_parameter:sm-RP-UI"));
}

}  // namespace
}  // namespace tcaptain::test
