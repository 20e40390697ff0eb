// Built-in, imported and users' own scenarios, played by the program.
#include <unistd.h>

#include <csignal>
#include <nlohmann/json.hpp>

#include "engine/scenario/scenario.hpp"
#include "tests/support/traffic.hpp"

namespace tcaptain::test {
namespace {

/// Runs `load` against a `serve` in another process, and returns the results of the two.
std::pair<Json, Json> load_and_serve(const Command& loading, const Command& serving) {
    static int runs = 0;
    const std::string device = "memif:traffic-" + std::to_string(getpid()) + "-" + std::to_string(++runs);
    Process server(tcaptain(Command{"serve"} + serving +
                            Command{"--device", device, "--local", "127.0.0.2", "--duration", "170s", "--json", "-"}));
    EXPECT_TRUE(server.wait_for("Serving")) << server.output();
    Json loaded =
        result_of(load(loading + Command{"--device", device, "--local", "127.0.0.1", "--remote", "127.0.0.2"}));
    return {loaded, Json::parse(server.stop(SIGTERM).out)};
}

void expect_all_to_complete(bool ansi) {
    Command names = engine::built_in_scenario_names();
    std::erase_if(names, [&](const std::string& name) {
        return engine::load_scenario(name)->protocol.dialect.is_ansi() != ansi;
    });
    EXPECT_GE(names.size(), 6U);
    for (int order = 0; order < 2; ++order, std::ranges::reverse(names)) {
        const Command short_calls = ansi ? Command{} : Command{"--var", "mean_length=100ms"};
        const Json result = result_of(load(names + short_calls + Command{"--count", "500", "--rate", "5k"}));
        EXPECT_EQ(result["dialogues"]["completed"], 500);
        ASSERT_EQ(result["scenarios"].size(), names.size());
        for (const Json& scenario : result["scenarios"]) EXPECT_GT(scenario["dialogues"]["completed"], 0);
    }
}

TEST(BuiltInScenarios, AllItuOnesCompleteInOneMixInEitherOrder) { expect_all_to_complete(false); }

TEST(BuiltInScenarios, AllAnsiOnesCompleteInOneMixInEitherOrder) { expect_all_to_complete(true); }

TEST(BuiltInScenarios, ConformPlaysEachOnceThoughTheyShareTheirFirstSteps) {
    const Json result = result_of(tcaptain({"conform", "sri-sm", "mt-sms", "register-ss", "erase-ss", "sri-sm",
                                            "--timeout", "1m", "--connect-timeout", "2m"}));
    Values played;
    for (const Json& one : result["cases"]) played.push_back(one["id"]);
    EXPECT_EQ(played, (Values{"sri-sm", "mt-sms", "register-ss", "erase-ss"}));
}

TEST(BuiltInScenarios, TheCamelCallsAreToldApartWhenAFeedGivesBothTheirKeys) {
    const ScratchDir scratch;
    const Command rest{"--count", "40", "--feed", scratch.write("keys.csv", "service_key\n7\n8\n")};
    EXPECT_EQ(result_of(load(Command{"camel-call", "camel-prepaid"} + rest))["dialogues"]["completed"], 40);
    EXPECT_EQ(result_of(load(Command{"camel-prepaid", "camel-call"} + rest))["dialogues"]["completed"], 40);
}

TEST(BuiltInScenarios, CamelCallAloneServesAnyServiceKey) {
    const ScratchDir scratch;
    const std::string feed = scratch.write("keys.csv", "service_key\n200\n31337\n");
    const auto [loaded, served] = load_and_serve({"camel-call", "--count", "10", "--feed", feed}, {"camel-call"});
    EXPECT_EQ(served["dialogues"]["completed"], 10);
}

TEST(BuiltInScenarios, ServeChoosesByServiceKeyBetweenScenariosThatAreOtherwiseAlike) {
    const ScratchDir scratch;
    std::string text = run(tcaptain({"show", "camel-call"})).out;
    const std::string key = "service_key: 100";
    const std::string other = scratch.write("other.yaml", text.replace(text.find(key), key.size(), "service_key: 5"));
    const auto [loaded, served] = load_and_serve({other, "--count", "10"}, {"camel-call", other});
    EXPECT_EQ(served["scenarios"][0]["dialogues"]["started"], 0);
    EXPECT_EQ(served["scenarios"][1]["dialogues"]["completed"], 10);
}

TEST(OwnScenario, RunsWithItsOwnDictionary) {
    const ScratchDir scratch;
    scratch.write("portability.yaml", R"(
name: portability
contexts: {lookup-v1: 2.999.1.1}
operations:
  lookUp: {code: 1, argument: LookUpArg, result: Route}
types:
  LookUpArg: {sequence: {number: "[0] address"}}
  Route: {sequence: {number: "[0] address", prefix: "[1] tbcd"}}
)");
    const std::string scenario = scratch.write("lookup.yaml", R"(
dictionary: portability.yaml
roles: {switch: {ssn: 247}, database: {ssn: 248}}
variables:
  number: {from: "447700900000", to: "447700900999"}
flow:
  - switch -> database:
      begin: {context: lookup-v1}
      components: [{invoke: lookUp, with: {number: $number}}]
  - database -> switch:
      end:
      components: [{result: lookUp, with: {number: $number, prefix: "5501"}}]
)");
    const std::string capture = scratch.path("run.pcap");
    EXPECT_EQ(result_of(load({scenario, "--count", "50", "--pcap", capture}))["dialogues"]["completed"], 50);
    // [0] 447700900049 as an international number, then [1] 5501
    EXPECT_THAT(read_file(capture),
                testing::HasSubstr(std::string("\x80\x07\x91\x44\x77\x00\x09\x00\x94\x81\x02\x55\x10", 13)));
}

void expect_imports_to_play(int loaded_frame, int served_frame, const std::string& capture = "CAP.pcap") {
    const ScratchDir scratch;
    const auto imported = [&](int frame) {
        std::string path = scratch.path(std::to_string(frame) + ".yaml");
        const Finished finished =
            run(tcaptain({"import", shared_path("captures/" + capture), "--frame", std::to_string(frame), "-o", path}));
        EXPECT_EQ(finished.status, 0) << finished.err;
        return path;
    };
    const auto [loaded, served] =
        load_and_serve({imported(loaded_frame), "--count", "100000", "--rate", "max"}, {imported(served_frame)});
    EXPECT_EQ(loaded["dialogues"]["completed"], 100'000);
    EXPECT_EQ(served["dialogues"]["completed"], 100'000);
    EXPECT_EQ(served["dialogues"]["started"], 100'000);
}

TEST(ImportedScenario, UpdateLocationRunsBetweenTwoProcesses) {
    SKIP_WITHOUT_SHARED();
    expect_imports_to_play(10, 10);
}

TEST(ImportedScenario, SriSmRunsBetweenTwoProcesses) {
    SKIP_WITHOUT_SHARED();
    expect_imports_to_play(20, 20);
}

TEST(ImportedScenario, AnsiDialoguesRunBetweenTwoProcesses) {
    SKIP_WITHOUT_SHARED();
    for (const int frame : {1, 14, 17}) expect_imports_to_play(frame, frame, "ansi_map_ota.pcap");
}

// The HLR sends three InsertSubscriberData in the first dialogue, and two in the second.
TEST(ImportedScenario, OneUpdateLocationAcceptsTheAnswersOfAnother) {
    SKIP_WITHOUT_SHARED();
    expect_imports_to_play(10, 22);
}

}  // namespace
}  // namespace tcaptain::test
