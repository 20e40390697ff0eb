// The scenario language: what is refused, and what a role accepts from a peer that plays something else.
#include <fmt/core.h>
#include <gmock/gmock.h>

#include "codec/text/values.hpp"
#include "tests/simulation/lab.hpp"

namespace tcaptain::test {
namespace {

using testing::HasSubstr;

constexpr const char* head =
    "dictionary: map\nroles: {a: {ssn: 8}, b: {ssn: 6}}\nvariables: {n: {from: '0998', to: '1001'}, m: [12, "
    "345]}\nflow:\n";

/// One step a line, from line 5.
std::string flow(const std::vector<std::string>& steps) {
    std::string text = head;
    for (const std::string& step : steps) text += "- " + step + "\n";
    return text;
}

std::string ask(const std::string& number = "$n") {
    return "a -> b: {begin: {context: shortMsgGatewayContext-v3}, components: [{invoke: sendRoutingInfoForSM, with: "
           "{msisdn: " +
           number + ", sm-RP-PRI: true, serviceCentreAddress: '1'}}]}";
}
std::string reply(const std::string& components, const std::string& type = "end: ") {
    return "b -> a: {" + type + ", components: [" + components + "]}";
}
std::string result(const std::string& imsi, const std::string& more = "") {
    return "{result: , with: {imsi: " + imsi + ", locationInfoWithLMSI: {networkNode-Number: '2'}" + more + "}}";
}
std::string invoke(char role, int operation, const std::string& type = "continue") {
    return fmt::format("{} -> {}: {{{}: , components: [{{invoke: {}}}]}}", role, role == 'a' ? 'b' : 'a', type,
                       operation);
}
std::string answer(char role) {
    return fmt::format("{} -> {}: {{continue: , components: [{{result: }}]}}", role, role == 'a' ? 'b' : 'a');
}
std::string list(const std::vector<std::string>& steps) {
    std::string text;
    for (const std::string& step : steps) text += (text.empty() ? "[{" : ", {") + step + "}";
    return text + "]";
}

/// How four dialogues fail when the two sides play these flows.
FailureCounts play(const std::vector<std::string>& client, const std::vector<std::string>& server) {
    Lab lab;
    lab.start_server({flow(server)});
    lab.start_client({flow(client)});
    EXPECT_EQ(lab.load(4).outcomes().started, 4U);
    return lab.failures();
}

FailureCounts all(const std::string& cause) { return {{cause, 4}}; }

TEST(Scenario, AMistakeIsNamedWithItsLine) {
    const std::string end = "b -> a: {end: }";
    const std::pair<std::vector<std::string>, const char*> cases[] = {
        {{"a -> b: {begin: , components: [{invoke: updateLocaton}]}", end},
         "test.yaml:5: unknown operation \"updateLocaton\"; did you mean \"updateLocation\"?"},
        {{ask(), "b -> c: {end: }"}, "test.yaml:6: unknown role \"c\""},
        {{ask("$x"), end}, "test.yaml:5: unknown variable \"x\""},
        {{ask("'12z'"), end}, "test.yaml:5:"},
        {{ask()}, "must finish with an end"},
        {{ask(), end, end}, "test.yaml:7: the dialogue has ended"},
        {{end}, "the first message"},
        {{ask(), invoke('a', 1), end}, "test.yaml:6: a cannot send again until b has answered"},
        {{ask(), reply("{result: updateLocation}")}, "no invoke of this operation"},
        {{ask(), reply("{result: , id: 9}")}, "no invoke with the id 9"},
        {{ask(), reply("{result: {imsi: '1'}}")}, "under \"with:\""},
        {{ask(), reply("{result: , with: {imsi: '1'}}")}, "mandatory field \"locationInfoWithLMSI\""},
        {{ask(), reply("{invoke: 99, with: {raw: '0403aa'}}")}, "with its tag and length"},
        {{ask(), "b -> a: {end: , abort: }"}, "one of begin, continue"},
        {{ask(), "paws: 1s", end}, "did you mean \"pause\"?"},
        {{ask(), invoke('b', 1), "optional: " + list({invoke('a', 2)}), end},
         "test.yaml:7: the role that begins this block"},
        {{ask(), invoke('b', 1), "one_of: [" + list({end}) + ", " + list({"a -> b: {end: }"}) + "]"},
         "the same role must begin"},
        {{ask(), reply("{invoke: 99, with: {raw: 04820fa0" + std::string(8000, 'a') + "}}")},
         "SCCP carries at most 3,952"},
    };
    for (const auto& [steps, message] : cases) {
        try {
            check_playable(*mix_of({flow(steps)}).scenarios[0]);
            ADD_FAILURE() << "accepted: " << message;
        } catch (const InputError& error) {
            EXPECT_THAT(error.what(), HasSubstr(message));
        }
    }
}

TEST(Scenario, AnAnswerIsMatchedByMeaning) {
    const std::vector<std::string> client{ask(), reply(result("'001'"))};
    EXPECT_EQ(play(client, {ask(), reply(result("'001'", ", mwd-Set: true, extra: '9f630100'"))}), FailureCounts{});
    EXPECT_EQ(play(client, {ask(), reply("{result: , with: {raw: '3080 04810200f1 a080 8102a1f2 0000 0000'}}")}),
              FailureCounts{});
    EXPECT_EQ(play({ask(), reply(result("{example: '001'}"))}, {ask(), reply(result("'00101999'"))}), FailureCounts{});
    EXPECT_EQ(play({ask(), reply("{result: }")}, client), FailureCounts{});
    EXPECT_EQ(play(client, {ask(), "b -> a: {continue: }", reply(result("'001'"))}), FailureCounts{});
}

TEST(Scenario, AWrongAnswerIsCountedUnderItsCause) {
    const std::vector<std::string> client{ask(), reply(result("'001'"))};
    const std::pair<std::string, const char*> cases[] = {
        {reply(result("'002'")), "wrong_parameter:imsi"},
        {reply("{result: , with: {raw: '3004 040200f1'}}"), "missing_parameter:locationInfoWithLMSI"},
        {reply("{result: }"), "missing_parameter"},
        {reply("{error: unknownSubscriber}"), "return_error:unknownSubscriber"},
        {reply("{reject: invoke, problem: 2}"), "reject:invoke_2"},
        {reply("{invoke: alertServiceCentre}"), "unexpected_operation:alertServiceCentre"},
        {reply(result("'001'") + ", {invoke: 99}"), "unexpected_operation:99"},
        {reply(""), "missing_component:sendRoutingInfoForSM result"},
        {reply(result("'001'"), "end: {context: shortMsgGatewayContext-v2}"), "unexpected_context"},
        {reply(result("'001'"), "end: {dialogue: false}"), "unexpected_context"},
        {"b -> a: {abort: }", "user_abort"},
        {"b -> a: {abort: {refuse: 2}}", "dialogue_refused:2"},
        {"b -> a: {abort: {cause: resource_limitation}}", "p_abort:resource_limitation"},
        {"b -> a: {end: {prearranged: true}}", "timeout"},
    };
    for (const auto& [step, cause] : cases) {
        EXPECT_EQ(play(client, {ask(), step}), all(cause)) << step;
        EXPECT_EQ(play({ask(), step}, {ask(), step}), FailureCounts{}) << step;
    }
    EXPECT_EQ(play(client, {ask(), reply(result("'001'"), "continue: "), "a -> b: {end: }"}),
              all("unexpected_message:continue"));
    EXPECT_EQ(play(client, {"a -> b: {begin: {context: networkLocUpContext-v3}}", reply("")}),
              all("dialogue_refused:2"));
}

TEST(Scenario, AResultMustAnswerTheRightInvoke) {
    const std::string two = "a -> b: {begin: , components: [{invoke: 1, id: 5}, {invoke: 1, id: -7}]}";
    const std::string others = "a -> b: {begin: , components: [{invoke: 1}, {invoke: 1}]}";
    EXPECT_EQ(play({two, reply("{result: , id: -7}, {invoke: 3, linked: 5}")},
                   {others, reply("{result: , id: 2}, {invoke: 3, linked: 1}")}),
              FailureCounts{});
    EXPECT_EQ(play({two, reply("{result: , id: -7}")}, {others, reply("{result: , id: 1}")}), all("wrong_invoke_id"));
}

TEST(Scenario, AVariableThatIsSentBackIsRememberedAndChecked) {
    const std::vector<std::string> echo{ask(), reply(result("$n"))};
    EXPECT_EQ(play(echo, {ask("$m"), reply(result("$m"))}), FailureCounts{});
    // The server's own values run 0998, 0999, 1000, 1001, as the client's do; one constant fits one of them.
    EXPECT_EQ(play(echo, {ask("$m"), reply(result("$n"))}), FailureCounts{});
    EXPECT_EQ(play(echo, {ask(), reply(result("'0999'"))}), (FailureCounts{{"wrong_parameter:imsi", 3}}));
    EXPECT_EQ(play({ask("$m"), reply("{result: }")}, {ask("'345'"), reply("{result: }")}),
              (FailureCounts{{"user_abort", 2}}));
}

TEST(Scenario, TheWaitingRoleFollowsAlternativesOptionsAndRepeats) {
    const std::string begin = invoke('a', 1, "begin");
    const std::string end = "b -> a: {end: }";
    const std::vector<std::string> client{
        begin, "optional: " + list({invoke('b', 2)}),
        "any_number: " + list({invoke('b', 7), answer('a'), invoke('b', 8), answer('a')}),
        "one_of: [" + list({end}) + ", " + list({invoke('b', 3), "a -> b: {end: }"}) + "]"};
    EXPECT_EQ(play(client, client), FailureCounts{});
    EXPECT_EQ(play(client, {begin, end}), FailureCounts{});
    EXPECT_EQ(play(client, {begin, invoke('b', 8), answer('a'), invoke('b', 8), answer('a'), invoke('b', 7),
                            answer('a'), invoke('b', 3), "a -> b: {end: }"}),
              FailureCounts{});
    EXPECT_EQ(play(client, {begin, invoke('b', 7), answer('a'), invoke('b', 2), end}),
              all("unexpected_operation:updateLocation"));
}

TEST(Scenario, APauseExtendsTheOtherRolesTimeoutAndAStepCanSetItsOwn) {
    const std::string begin = invoke('a', 1, "begin");
    const std::vector<std::string> slow{begin, "pause: 20s", "b -> a: {end: }"};
    EXPECT_EQ(play(slow, slow), FailureCounts{});
    EXPECT_EQ(play({begin, "b -> a: {end: }"}, slow), all("timeout"));
    EXPECT_EQ(play({begin, "b -> a: {end: , timeout: 21s}"}, slow), FailureCounts{});
}

TEST(Scenario, UnidirectionalsAreCountedAtBothEnds) {
    Lab lab;
    lab.start_server({flow({invoke('a', 1, "unidirectional")})});
    lab.start_client({flow({invoke('a', 1, "unidirectional")})});
    EXPECT_EQ(lab.load(5).outcomes().completed, 5U);
    EXPECT_EQ(lab.served().outcomes().completed, 5U);
}

TEST(Range, EachNumberIsEncodedAsIfItWereWrittenOut) {
    using dictionary::Kind;
    const auto range = [](const char* from, const char* to) {
        const auto mix = mix_of(
            {fmt::format("roles: {{a: {{ssn: 8}}, b: {{ssn: 6}}}}\nvariables: {{n: {{from: '{}', to: '{}'}}}}\n"
                         "flow: [{{a -> b: {{unidirectional: , components: [{{invoke: 1}}], to: {{gt: $n}}}}}}]\n",
                         from, to)});
        return mix.scenarios[0]->variable("n", {});
    };
    // Across a million, of odd and even length, with leading zeros, short, and too wide for tables.
    const engine::Variable ranges[] = {range("447700900999990", "447700903000010"), range("2125550100", "2125550199"),
                                       range("001010000000000", "001010000999999"), range("00100", "99999"),
                                       range("447700900000000", "447709900000000")};
    for (const Kind kind : {Kind::tbcd, Kind::called_number, Kind::ansi_digits}) {
        const dictionary::Type type{.kind = kind};
        const dictionary::Leaf leaf{&type, dictionary::NumberFormat::usual(kind)};
        for (const engine::Variable& variable : ranges) {
            const engine::Source source(variable, leaf, "n", 0);
            for (u64 step = 0; step < 1000; ++step) {
                const u64 index = (step < 30 ? step : step * 7'654'321) % variable.count;
                u8 scratch[engine::Source::scratch_size];
                ASSERT_EQ(to_octets(source.value(index, scratch)), leaf.encode(variable.text(index)))
                    << variable.text(index);
            }
        }
    }
}

}  // namespace
}  // namespace tcaptain::test
