// Shares, conditions, loops, expressions, and scenarios that play others.
#include "engine/scenario/overrides.hpp"
#include "tests/engine/charts.hpp"

namespace tcaptain::test {
namespace {

const std::string opens = "a -> b: {begin: }";
const std::string accepts = "b -> a: {continue: }";
const std::string closes = "a -> b: {end: }";

std::string invoking(const std::string& ends, const std::string& component) {
    return "{" + ends + ": {continue: , components: [" + component + "]}}";
}

/// An invoke that carries an integer.
std::string with_count(const std::string& count) {
    return "{invoke: sendAuthenticationInfo, with: {imsi: '001', numberOfRequestedVectors: " + count + "}}";
}

TEST(Choose, TakesEachBranchInItsShareAndTheOtherSideFollows) {
    const std::string scenario =
        chart({opens, accepts,
               "choose: [{share: $busy, outcome: busy, flow: [{a -> b: {end: , components: [{invoke: 1}]}}]}, "
               "{share: 0%, outcome: never, flow: [{a -> b: {abort: }}]}, {flow: [" +
                   invoking("a -> b", "{invoke: 2}") + "]}]",
               "b -> a: {end: , components: [{result: }]}"},
              "busy: 25%");
    Played played(scenario, scenario, 2000);
    played.expect_clean();
    ASSERT_EQ(played.outcomes().size(), 1U);
    EXPECT_NEAR(double(played.outcomes().at("busy")), 500, 60);
    EXPECT_EQ(played.lab.served().scenarios[0].named, played.tally->scenarios[0].named);
}

TEST(Choose, AnAnswerRefersToTheInvokeOfWhicheverBranchWasTaken) {
    const std::string scenario = chart({opens, accepts,
                                        "choose: [{share: 50%, flow: [" + invoking("a -> b", "{invoke: 2}") +
                                            "]}, {flow: [" + invoking("a -> b", "{invoke: 1}, {invoke: 2}") + "]}]",
                                        "b -> a: {end: , components: [{result: 2}]}"});
    Played(scenario, scenario, 50).expect_clean();
}

TEST(Loop, RunsOnWhatThePeerGrantsAndTakesNewInvokeIds) {
    const std::string grant = invoking("b -> a", "{result: }, " + with_count("$granted"));
    const Lines steps{
        "a -> b: {begin: , components: [{invoke: 1}]}",
        grant,
        "set: {left: 10s}",
        "{while: $left > $granted * 1s, flow: [{pause: $granted * 1s}, {set: {left: $left - $granted * 1s}}, " +
            invoking("a -> b", "{invoke: 1}") + ", " + grant + "]}",
        "set: {rest: $left / 1s}",
        "a -> b: {end: , components: [" + with_count("$rest") + "]}"};
    Lab lab;
    lab.start_server({chart(steps, "granted: 4")});
    lab.start_client({chart(steps, "granted: 1")});
    Tap tap(*lab.server);
    std::vector<int> ids;
    std::vector<i64> seconds;
    int rest = 0;
    tap.inspect = [&](const sccp::Unitdata&, Octets& octets) {
        ids.push_back(parsed(octets).components()[0].invoke_id.in(octets)[0]);
        seconds.push_back(lab.simulation.now().time_since_epoch() / 1ms);
        rest = octets.back();
        return true;
    };
    EXPECT_EQ(lab.load(1).outcomes().completed, 1U);
    EXPECT_EQ(lab.served().outcomes().completed, 1U);
    EXPECT_EQ(ids, (std::vector<int>{1, 2, 3, 4}));
    EXPECT_NEAR(double(seconds.back() - seconds.front()), 8000, 50);
    EXPECT_EQ(rest, 2);
}

TEST(Loop, MayOpenADialogueInEachTurnAndNeverRunsForEver) {
    const std::string scenario = chart({"{repeat: 3, flow: [{" + opens + "}, {b -> a: {end: }}]}",
                                        "a -> c: {begin: , components: [{invoke: 1}]}", "c -> a: {end: }"});
    Played played(scenario, scenario, 20);
    played.expect_clean();
    EXPECT_EQ(played.tally->scenarios[0].transactions, 80U);
    const std::string endless = chart({opens, accepts, "{while: 1, flow: [{set: {n: 1}}]}", closes});
    EXPECT_EQ(Played(endless, endless).failures(), each_fails("endless_loop"));
}

TEST(Condition, MayLeaveOutAWholeDialogue) {
    const std::string scenario =
        chart({opens, "b -> a: {end: }", "{if: $n % 2 == 0, flow: [{a -> c: {begin: }}, {c -> a: {end: }}]}"},
              "n: {from: 1, to: 9}");
    Played played(scenario, scenario);
    EXPECT_EQ(played.tally->scenarios[0].transactions, 6U);
    played.lab.simulation.wait(31s);
    played.expect_clean();
}

TEST(Expression, GivesWhatArithmeticDoes) {
    const auto holds = [](const std::string& condition) {
        const std::string scenario =
            chart({opens, "b -> a: {end: , components: [" + with_number("$m") + "]}", "expect: \"" + condition + "\""},
                  "m: '447700900123', i: '00101', t: 1m30s, minus: -4");
        return Played(scenario, scenario, 1).tally->outcomes().completed == 1;
    };
    for (const char* truth :
         {"1 + 2 * 3 == 7", "(1 + 2) * 3 == 9", "7 / 2 == 3 and 7 % 2 == 1", "1 / 0 == 0", "10 - 3 - 2 == 5",
          "$minus == -4 and -$minus == 4", "not 1 > 2 or 0", "$t == 90s and $t / 100ms == 900",
          "min(1s, $t) * 2 == 2000ms", "max(3, 4) >= 4", "$i == '00101' and $i != '101' and $i == 101",
          "join($i, last($m, 3)) == 00101123", "first($m, 4) == '4477' and after($m, 9) == '123' and length($m) == 12",
          "first($i, 99) == $i and length(after($i, 99)) == 0", "$m + 1 == 447700900124",
          "random(5, 5) == 5 and 1s..2s >= 1s and exponential($t) >= 0s", "length(join(join($m, $m), $m)) == 32"})
        EXPECT_TRUE(holds(truth)) << truth;
    for (const char* falsehood : {"1 == 2", "$i == '101'", "$t < 1m", "1 and 0"})
        EXPECT_FALSE(holds(falsehood)) << falsehood;
}

TEST(Expression, AMistakeIsNamedWithItsLine) {
    const std::pair<std::string, const char*> cases[] = {
        {"expect: 1 +", "the expression ends where a number"},
        {"expect: 1 2", "an operator is wanted at \"2\""},
        {"expect: left > 1", "a variable is written $left"},
        {"expect: $lefty > 1", "did you mean \"left\""},
        {"expect: $left > 1", "\">\" does not take a time and a number"},
        {"expect: lenght(12)", "did you mean \"length\""},
        {"expect: " + std::string(20, '(') + "1" + std::string(20, ')'), "at most 16 deep"},
        {"pause: $left / 1s", "this gives a number, where a time is wanted"},
        {"{if: $x, flow: [{set: {x: $x + 1}}]}", "$x is used before it has a value"},
        {"choose: [{share: 30%}, {share: 60%}]", "the shares come to 90%"},
        {"outcome: early", "its dialogues must have ended"},
        {"{while: 1, flow: [" + invoking("b -> a", "") + "]}", "must also send the message after it"}};
    for (const auto& [step, message] : cases) {
        const std::string error = mistake_in(chart({opens, accepts, step, closes}, "left: 5s"));
        EXPECT_THAT(error, testing::StartsWith("test.yaml:7: "));
        EXPECT_THAT(error, testing::HasSubstr(message));
    }
}

TEST(Play, AScenarioIsAStepOfAnotherInItsOwnProtocol) {
    const std::string scenario =
        "flow: [{play: sri-sm}, {play: camel-call}, {play: registration, roles: {vlr: v, hlr: h}}]\n";
    Played played(scenario, scenario, 50);
    played.expect_clean();
    EXPECT_EQ(played.tally->scenarios[0].transactions, 150U);
}

TEST(Variables, TheCommandLineOverridesThemAndHasAnAnswerChecked) {
    const Lines steps{opens, "b -> a: {end: , components: [" + with_number("{example: $m}") + "]}"};
    const auto completed = [&](const std::string& setting) {
        const std::string client = chart(steps, "m: {values: " + setting + ", check: true}");
        return Played(client, chart(steps, "m: [11, 12]")).tally->outcomes().completed;
    };
    EXPECT_EQ(completed("[11, 12]"), 4U);
    EXPECT_EQ(completed("[11, 13]"), 2U);

    const loadgen::Mix mix = mix_of({chart(steps, "m: 1")});
    const auto values = [&](const std::string& setting) {
        engine::override_variable(text::Yaml::string(setting), mix.scenarios);
        const engine::Variable& variable = mix.scenarios[0]->variables[0];
        return fmt::format("{} from {} to {}", variable.count, variable.text(0), variable.text(variable.count - 1));
    };
    EXPECT_EQ(values("m=007"), "1 from 007 to 007");
    EXPECT_EQ(values("m=0098..0101"), "4 from 0098 to 0101");
    EXPECT_EQ(values("m = 1, 5,9"), "3 from 1 to 9");
    EXPECT_THAT(refusal([&] { values("n=1"); }), testing::HasSubstr("unknown variable \"n\""));
    EXPECT_THAT(refusal([&] { values("m=1,,2"); }), testing::HasSubstr("a value is empty"));
    EXPECT_THAT(refusal([&] { values("m"); }), testing::HasSubstr("write NAME=VALUE"));
}

}  // namespace
}  // namespace tcaptain::test
