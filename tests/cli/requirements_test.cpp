// Requirements, mix files and doubtful numbers, as a user meets them.
#include <csignal>

#include "report/checks.hpp"
#include "tests/support/runs.hpp"

namespace tcaptain::test {
namespace {

using testing::AllOf;

constexpr const char* lookup_head = R"(name: lookup
dictionary: map
roles: {smsc: {ssn: 8}, hlr: {ssn: 6}}
variables:
  msisdn: "447700900123"
flow:
  - smsc -> hlr:
      begin: {context: shortMsgGatewayContext-v3}
      components:
        - {invoke: sendRoutingInfoForSM, with: {msisdn: $msisdn, sm-RP-PRI: true, serviceCentreAddress: "447700900001"}}
)";
constexpr const char* unknown_answer = "  - hlr -> smsc: {end: , components: [{error: unknownSubscriber}]}\n";
constexpr const char* result_answer = "  - hlr -> smsc: {end: , components: [{result: }]}\n";

class Judging : public testing::Test {
protected:
    static std::string refused(const Command& arguments) {
        const Finished finished = run(tcaptain(arguments));
        EXPECT_EQ(finished.status, 2) << finished.out;
        return finished.err;
    }

    static std::string last_line(const std::string& text) { return text.substr(text.rfind('\n', text.size() - 2) + 1); }

    static std::string with(std::string text, const std::string& old_part, const std::string& new_part) {
        return text.replace(text.find(old_part), old_part.size(), new_part);
    }

    ScratchDir scratch;
    std::string unknown = scratch.write("unknown.yaml", std::string(lookup_head) + unknown_answer);
    std::string lookup = scratch.write("lookup.yaml", std::string(lookup_head) + result_answer);
    std::string json = scratch.path("run.json");
    std::string device = "memif:rules" + std::to_string(getpid());
    Command client{"--device", device, "--local", "127.0.0.1", "--remote", "127.0.0.2", "--connect-timeout", "3m"};
    Command server{"--device", device, "--local", "127.0.0.2", "--duration", "5m"};
};

TEST(Checks, AreWordedPlainly) {
    const auto missed = [](const char* rule, const char* actual) {
        return report::checks::misses(Json::array({{{"requirement", rule}, {"actual", actual}, {"met", false}}}));
    };
    EXPECT_EQ(missed("failed=0", "1"), "1 dialogue failed, and none may");
    EXPECT_EQ(missed("p99.9<5ms", "7.20 ms"), "the p99.9 latency was 7.20 ms, and must be below 5 ms");
    EXPECT_EQ(missed("a:rate>=1.9k", "900 a second"),
              "the rate of a was 900 a second, and must be at least 1,900 a second");
    EXPECT_EQ(missed("a:outcome.busy>=10%", "0%"), "no a dialogue ended as busy, and at least 10% must");
    EXPECT_EQ(missed("error.x<3%", "4.5%"), "4.5% of the dialogues met the error x, and fewer than 3% may");
    EXPECT_EQ(missed("steps:max<50ms", "900 ms at a/b"),
              "the highest latency of any step was 900 ms at a/b, and must be below 50 ms");
    EXPECT_EQ(missed("mean<1s", "nothing was measured"),
              "nothing was measured to show that the mean latency is below 1 s");
}

TEST_F(Judging, AnAcceptedErrorIsShownAndCanBeBoundAfterwards) {
    const Finished load = run(tcaptain({"load", unknown, "--count", "20", "--timeout", "2m", "--json", json}));
    EXPECT_EQ(load.status, 0) << load.err;
    EXPECT_THAT(load.out, HasSubstr("Errors     20 unknownSubscriber"));
    EXPECT_EQ(read_json(json)["errors"], Json({{"unknownSubscriber", 20}}));
    const Finished judged = run(tcaptain({"report", json, "--require", "error.unknownSubscriber<3%"}));
    EXPECT_EQ(judged.status, 1);
    EXPECT_THAT(last_line(judged.out), HasSubstr("FAILED: 100% of the dialogues met the error unknownSubscriber"));
    EXPECT_EQ(run(tcaptain({"report", json, "--require", "error.systemFailure=0"})).status, 0);
    EXPECT_THAT(refused({"report", json, "--require", "error.systemFailur=0"}), HasSubstr("\"systemFailure\"?"));
    EXPECT_THAT(refused({"report", json, "--require", "lokup:p99<1s"}), HasSubstr("\"lookup\"?"));
}

TEST_F(Judging, ServeJudgesTheOtherSideAndMergedPartsKeepTheirExcuses) {
    Process serve(tcaptain(Command{"serve", unknown, "--require", "completed>=100", "--json", json} + server));
    Command merge{"report"};
    for (const std::string part : {"1", "2"}) {
        merge.push_back(scratch.path("run.part" + part + ".json"));
        const Finished load =
            run(tcaptain(Command{"load", lookup, "--count", "20", "--timeout", "2m", "--part", part + "/2", "--require",
                                 "error.unknownSubscriber<=20", "--json", json} +
                         client));
        EXPECT_EQ(load.status, 0) << load.out << load.err;
    }
    const Finished served = serve.stop(SIGTERM);
    EXPECT_EQ(served.status, 1);
    EXPECT_THAT(last_line(served.out), HasSubstr("FAILED: 20 dialogues completed, and at least 100 must"));
    EXPECT_EQ(run(tcaptain({"report", json, "--require", "completed=20"})).status, 0);
    const Finished merged = run(tcaptain(merge));
    EXPECT_EQ(merged.status, 0);
    EXPECT_THAT(merged.out, HasSubstr("20 dialogues met the error unknownSubscriber; no other dialogue failed"));
}

TEST_F(Judging, AServeToWhichNothingCameHasShownNothing) {
    const Finished served = run(tcaptain({"serve", "sri-sm", "--device", device, "--local", "127.0.0.2", "--duration",
                                          "50ms", "--require", "failed=0"}));
    EXPECT_EQ(served.status, 1);
    EXPECT_THAT(served.out, HasSubstr("FAILED: nothing was measured"));
}

TEST_F(Judging, TheVerdictSaysWhenTcaptainWasTheLimit) {
    const Finished load = run(tcaptain({"load", "sri-sm", "--count", "20", "--max-open", "2", "--emulate", "delay=50ms",
                                        "--timeout", "2m", "--require", "failed<=100%", "--json", json}));
    EXPECT_EQ(load.status, 0);
    EXPECT_THAT(last_line(load.out), AllOf(HasSubstr("PASSED"), HasSubstr("tcaptain was the limit")));
    EXPECT_EQ(read_json(json)["valid"], false);
    const Finished judged = run(tcaptain({"report", json, "--require", "valid", "--require", "failed<=100%"}));
    EXPECT_EQ(judged.status, 1);
    EXPECT_THAT(last_line(judged.out), HasSubstr("FAILED: tcaptain was the limit"));
}

TEST_F(Judging, ARuleThatCannotBeMetStopsTheRun) {
    const Finished load =
        run(long_load({"--emulate", "delay=20ms", "--require", "max<1ms", "--stop-early", "--json", json}));
    EXPECT_EQ(load.status, 1);
    EXPECT_THAT(last_line(load.out), HasSubstr("stopped early"));
    EXPECT_EQ(read_json(json)["stopped_by"], "max<1ms");
}

TEST_F(Judging, AMixFileHoldsTheScenariosTheRateAndTheRules) {
    const std::string mix = scratch.write("mix.yaml", R"(mix:
  send-auth-info: 75%
  lookup.yaml: 25%
rate: 200
duration: 500ms
timeout: 2m
variables: {msisdn: [447700900001, 447700900002]}
require:
  - lookup: p99<2m
  - completed>=100
serve:
  require: [completed=300]
)");
    EXPECT_THAT(run(tcaptain({"check", mix})).out, HasSubstr("a mix, with scenarios: 2, requirements: 2"));
    Process serve(tcaptain(Command{"serve", mix} + server));
    const Finished load =
        run(tcaptain(Command{"load", mix, "--scale", "3", "--require", "steps:max<2m", "--json", json} + client));
    EXPECT_EQ(load.status, 0) << load.out << load.err;
    const Json result = read_json(json);
    EXPECT_EQ(result["dialogues"]["offered"], 300);
    EXPECT_NEAR(result["scenarios"][1]["dialogues"]["started"].get<double>(), 75, 2);
    Command rules;
    for (const Json& verdict : result["requirements"]) rules.push_back(verdict["requirement"]);
    EXPECT_EQ(rules, (Command{"lookup:p99<2m", "completed>=100", "steps:max<2m"}));
    EXPECT_THAT(serve.stop(SIGTERM).out, HasSubstr("PASSED: 300 dialogues completed"));

    run(tcaptain({"load", mix, "--duration", "50ms", "--json", json}));
    EXPECT_EQ(read_json(json)["dialogues"]["offered"], 10);
    EXPECT_THAT(refused({"load", mix, "--json", lookup}), HasSubstr("is an input"));
    EXPECT_THAT(refused({"load", mix, "--json", mix}), HasSubstr("is an input"));
}

TEST_F(Judging, AMistakeInAMixFileNamesItsLine) {
    const std::pair<const char*, const char*> mistakes[] = {
        {"mix: [sri-sm]\nrtae: 5", R"(:2: unknown key "rtae"; did you mean "rate"?)"},
        {"mix:\n  sri-smm: 1", R"(:2: unknown scenario "sri-smm")"},
        {"mix:\n  sri-sm: 0", ":2: a weight must be above 0"},
        {"mix: [sri-sm]\nduration: 5", ":2: "},
        {"mix: [sri-sm]\nrequire:\n- p99<5ms\n- sri:p99<5ms", ":4: 'sri:p99<5ms': unknown scenario"},
        {"mix: [sri-sm]\nserve: {rate: 5}", R"(:2: unknown key "rate")"},
        {"mix: [sri-sm]\nload: {json: out.json}", R"(:2: unknown key "json")"},
        {"mix:\nrate: 5", ":1: a mix needs a scenario"},
        {"rate: 5", "\"mix\" is missing"}};
    for (const auto& [text, message] : mistakes) {
        const std::string mix = scratch.write("mix.yaml", text);
        EXPECT_THAT(refused({"check", mix}), HasSubstr(message)) << text;
    }
    EXPECT_THAT(refused({"load", "sri-sm", "--rate", "max", "--scale", "2"}), HasSubstr("no rate to multiply"));
}

TEST_F(Judging, AClosingTerminalDrainsAndWrites) {
    std::signal(SIGHUP, SIG_DFL);  // The program leaves it ignored if it finds it so.
    Process load(long_load({"--emulate", "delay=500ms", "--json", json}));
    ASSERT_TRUE(load.wait_for("started/s"));
    kill(load.pid(), SIGHUP);
    std::this_thread::sleep_for(std::chrono::milliseconds(50));
    EXPECT_THAT(load.stop(SIGHUP).out, HasSubstr("PASSED"));
    const Json result = read_json(json);
    EXPECT_EQ(result["finished"], true);
    EXPECT_EQ(result["dialogues"]["completed"], result["dialogues"]["started"]);
}

TEST_F(Judging, ALinkThatNeverComesUpLeavesTheEarlierCapture) {
    const std::string capture = scratch.write("run.pcap", "earlier");
    const Finished load = run(tcaptain({"load", "sri-sm", "--device", device, "--local", "127.0.0.1", "--remote",
                                        "127.0.0.2", "--connect-timeout", "50ms", "--pcap", capture}));
    EXPECT_EQ(load.status, 3);
    EXPECT_EQ(read_file(capture), "earlier");
    EXPECT_EQ(run(tcaptain({"load", "sri-sm", "--count", "1", "--timeout", "2m", "--pcap", capture})).status, 0);
    EXPECT_THAT(run(tcaptain({"decode", capture})).out, HasSubstr("sendRoutingInfoForSM"));
    for (const auto& file : std::filesystem::directory_iterator(scratch.path("")))
        EXPECT_NE(file.path().extension(), ".part");
}

TEST_F(Judging, ANumberThatCannotBeMeantIsRefusedWithItsLine) {
    const auto fed = [&](const std::string& scenario, const std::string& rows) {
        return refused({"load", scenario, "--feed", scratch.write("f.csv", rows)});
    };
    EXPECT_THAT(fed("send-auth-info", "imsi\n001010000000001\n1010000000002\n"),
                AllOf(HasSubstr("f.csv:3:"), HasSubstr("lost the zeros of 001010000000002")));
    EXPECT_THAT(fed("send-auth-info", "imsi\n12\n"), HasSubstr("f.csv:2: imsi 12 has 2 digits"));
    EXPECT_THAT(fed("send-auth-info", "imsi\n0010100000000000001\n"), HasSubstr("has 19 digits"));
    EXPECT_THAT(fed("sri-sm", "msisdn\n4477009000a1\n"), HasSubstr("only decimal digits"));
    EXPECT_THAT(refused({"load", "sri-sm", "--var", "msisdn=4477009000000000"}), HasSubstr("an MSISDN has 1 to 15"));

    const auto checked = [&](const std::string& number) {
        return run(tcaptain({"check", scratch.write("s.yaml", with(read_file(lookup), "\"447700900123\"", number))}));
    };
    EXPECT_THAT(checked("447700900000-447700900999").err,
                AllOf(HasSubstr("s.yaml:5:"), HasSubstr("{from: 447700900000, to: 447700900999}")));
    EXPECT_THAT(checked("*100#").err, AllOf(HasSubstr("s.yaml:5:"), HasSubstr("needs quotes: \"*100#\"")));
    EXPECT_THAT(checked("#100#").err, AllOf(HasSubstr("s.yaml:5:"), HasSubstr("needs quotes: \"#100#\"")));
    // A scenario may be wrong on purpose.
    const Finished odd = checked("4477009000000000");
    EXPECT_EQ(odd.status, 0);
    EXPECT_THAT(odd.err, AllOf(HasSubstr("warning"), HasSubstr("s.yaml:5: msisdn 4477009000000000 has 16 digits")));
    EXPECT_EQ(checked("+44 7700 900-123").err, "");
}

TEST_F(Judging, NumbersGoOutAsTheyWereMeant) {
    const std::string feed = scratch.write("f.csv",
                                           "# my numbers\nmsisdn\n+44 (0)7700 900001\n# 447700900091\n#447700900092\n"
                                           "4.47700900002E+11\n447700900003.0\n447,700,900,004\n\"447,700,900,005\"\n"
                                           "４４７７００９００００６\n");
    const std::string capture = scratch.path("run.pcap");
    const Finished load =
        run(tcaptain({"load", lookup, "--count", "6", "--timeout", "2m", "--feed", feed, "--pcap", capture}));
    EXPECT_THAT(load.err, HasSubstr("f.csv:4: rows that start with # are skipped as comments (2 in all)"));
    const std::string decoded = run(tcaptain({"decode", capture})).out;
    for (const char last : std::string("23456"))
        EXPECT_EQ(occurrences(decoded, std::string("44770090000") + last), 1U) << last;
    EXPECT_EQ(occurrences(decoded, "447700900001"), 7U);  // The service centre too, in each.
}

TEST_F(Judging, CheckAndLoadAgreeOnALongMessage) {
    const std::string scenario =
        scratch.write("long.yaml",
                      "roles: {a: {ssn: 8}, b: {ssn: 6}}\nflow:\n- a -> b: {begin: , components: [{invoke: 1, with: "
                      "{raw: 04820f3c" +
                          std::string(size_t{2} * 3900, 'a') + "}}]}\n- b -> a: {end: }\n");
    for (const char* command : {"check", "load"})
        EXPECT_THAT(refused({command, scenario}), AllOf(HasSubstr("long.yaml:3:"), HasSubstr("16 segments")));
    const std::string site = scratch.write("site.yaml", "sccp: {message: ludt}\n");
    EXPECT_EQ(run(tcaptain({"check", scenario, "--site", site})).status, 0);
    EXPECT_EQ(run(tcaptain({"load", scenario, "--site", site, "--count", "1", "--timeout", "2m"})).status, 0);
}

}  // namespace
}  // namespace tcaptain::test
