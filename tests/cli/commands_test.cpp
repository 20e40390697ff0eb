// The program as a user runs it, over DPDK's ring and memif.
#include <gmock/gmock.h>
#include <unistd.h>

#include <csignal>
#include <nlohmann/json.hpp>

#include "tests/support/process.hpp"

namespace tcaptain::test {
namespace {

using nlohmann::json;
using testing::HasSubstr;

json result_with_status(const Command& arguments, int status = 0) {
    const Finished finished = run(tcaptain(arguments + Command{"--json", "-"}));
    EXPECT_EQ(finished.status, status) << finished.err;
    return json::parse(finished.out);
}

std::string memif() {
    return "memif:test-" + std::to_string(getpid()) + "-" +
           testing::UnitTest::GetInstance()->current_test_info()->name();
}

TEST(Load, CompletesEveryDialogueAgainstTheBuiltInPeer) {
    const json result = result_with_status({"load", "sri-sm", "--rate", "max", "--count", "500k", "--timeout", "2m"});
    EXPECT_EQ(result["format"], 1);
    EXPECT_EQ(
        result["dialogues"],
        json::parse(
            R"({"offered": 500000, "unsent": 0, "started": 500000, "completed": 500000, "failed": 0, "timed_out": 0})"));
    EXPECT_EQ(result["failures"], json::object());
    EXPECT_EQ(result["counters"]["tcap_sent"], 500'000);
    EXPECT_EQ(result["counters"]["tcap_received"], 500'000);
    EXPECT_EQ(result["latency_us"]["count"], 500'000);
    double previous = 0;
    for (const char* key : {"p50", "p90", "p99", "p99_9", "p99_99", "max"}) {
        EXPECT_LE(previous, result["latency_us"][key].get<double>()) << key;
        previous = result["latency_us"][key];
    }
}

TEST(Load, RunsAsAnOrdinaryUser) {
    if (getuid() != 0) GTEST_SKIP() << "the other tests already run as one";
    const ScratchDir folder;
    namespace fs = std::filesystem;
    fs::copy_file(build_dir() / "tcaptain", folder.path("tcaptain"));
    fs::permissions(folder.path(""), fs::perms::others_read | fs::perms::others_exec, fs::perm_options::add);
    const Finished finished = run({"setpriv", "--reuid=65534", "--regid=65534", "--clear-groups", "--reset-env",
                                   folder.path("tcaptain"), "load", "camel-call", "--count", "1"});
    EXPECT_EQ(finished.status, 0) << finished.err;
    EXPECT_THAT(finished.out.substr(0, finished.out.find('\n')), HasSubstr("built-in peer"));
    EXPECT_THAT(finished.out, HasSubstr("1 offered, 0 unsent, 1 completed"));
}

TEST(Load, AMissedRequirementGivesStatus1) {
    const json result =
        result_with_status({"load", "sri-sm", "--count", "20", "--emulate", "delay=20ms", "--require", "p50<10ms"}, 1);
    EXPECT_EQ(result["requirements"][0]["met"], false);
    EXPECT_EQ(result["dialogues"]["completed"], 20);
    EXPECT_EQ(result_with_status({"load", "sri-sm", "--count", "5", "--emulate", "max-dialogues=0"}, 1)["failures"],
              json::parse(R"({"p_abort:resource_limitation": 5})"));
}

// Both bounds hold however slow the machine is.
TEST(Load, TheRateIsWhatCompletedOverTheTimeThatItTook) {
    const auto began = std::chrono::steady_clock::now();
    const json result = result_with_status({"load", "sri-sm", "--rate", "500", "--duration", "2s", "--timeout", "2m"});
    const std::chrono::duration<double> whole_run = std::chrono::steady_clock::now() - began;
    EXPECT_EQ(result["dialogues"]["completed"], 1000);
    EXPECT_EQ(result["offered_for_s"], 2);
    EXPECT_LE(result["completed_per_second"], 500);
    EXPECT_GE(result["completed_per_second"], 1000 / whole_run.count());
}

TEST(Load, StepsGiveTheirOwnDuration) {
    EXPECT_EQ(result_with_status({"load", "sri-sm", "--rate", "1k:100ms,0..2k:200ms"})["dialogues"]["completed"], 300);
}

TEST(Load, FindsServeOverMemifWhicheverStartsFirst) {
    const Command serve = tcaptain({"serve", "camel-call", "--device", memif(), "--local", "127.0.0.2", "--json", "-"});
    const Command load = tcaptain({"load", "camel-call", "--device", memif(), "--local", "127.0.0.1", "--remote",
                                   "127.0.0.2", "--count", "100", "--connect-timeout", "2m"});
    Process early(load);
    ASSERT_TRUE(early.wait_for("Loading"));
    Process server(serve);
    EXPECT_EQ(early.wait().status, 0);
    EXPECT_EQ(run(load).status, 0);
    const Finished served = server.stop(SIGTERM);
    EXPECT_EQ(served.status, 0);
    const json dialogues = json::parse(served.out)["dialogues"];
    EXPECT_EQ(dialogues["started"], 200);
    EXPECT_EQ(dialogues["completed"], 200);
}

TEST(Load, APeerThatNeverAnswersGivesStatus3AndItsLayer) {
    const Finished finished = run(tcaptain({"load", "sri-sm", "--device", memif(), "--local", "127.0.0.1", "--remote",
                                            "127.0.0.2", "--connect-timeout", "200ms"}));
    EXPECT_EQ(finished.status, 3);
    EXPECT_THAT(finished.err, HasSubstr("Ethernet: the device has no link"));
}

TEST(Soak, ReportsTheCeilingAndFailsOnALeakOrADuplicate) {
    const Command soak{"soak", "camel-call", "--cycles", "3", "--rate", "50k", "--emulate", "max-dialogues=5000"};
    const json clean = result_with_status(soak);
    ASSERT_EQ(clean["cycles"].size(), 3U);
    for (const json& cycle : clean["cycles"]) EXPECT_EQ(cycle["ceiling"], 5000);
    EXPECT_EQ(clean["leaked"], 0);
    EXPECT_EQ(clean["duplicate_ids"], 0);
    EXPECT_EQ(clean["recovered"], true);

    // The bounds are five standard deviations. The third cycle shows the leak of the two before it.
    const json leaky = result_with_status(soak + Command{"--emulate", "leak=1%"}, 1);
    EXPECT_NEAR(leaky["leaked"].get<double>(), 100, 50);
    EXPECT_EQ(leaky["leaked"], 5000 - leaky["cycles"][2]["ceiling"].get<int>());
    EXPECT_EQ(leaky["duplicate_ids"], 0);
    const json doubled = result_with_status(soak + Command{"--emulate", "duplicate-ids=1%"}, 1);
    EXPECT_NEAR(doubled["duplicate_ids"].get<double>(), 150, 62);
}

TEST(Capacity, FailsWhenNoRateMeetsTheRequirements) {
    const json result = result_with_status(
        {"capacity", "sri-sm", "--emulate", "max-dialogues=0", "--rate", "8", "--trial", "100ms"}, 1);
    EXPECT_EQ(result["capacity_per_second"], 0);
    EXPECT_EQ(result["trials"].back()["rate"], 1);
    EXPECT_EQ(result["generator_limited"], false);
}

TEST(Catalogue, WhatShowPrintsPassesCheck) {
    const ScratchDir folder;
    const std::string listed = run(tcaptain({"list"})).out;
    for (const std::string name : {"sri-sm", "camel-call", "map"}) {
        EXPECT_THAT(listed, HasSubstr("  " + name + " "));
        const Finished checked = run(tcaptain({"check", folder.write("copy.yaml", run(tcaptain({"show", name})).out)}));
        EXPECT_EQ(checked.status, 0) << checked.err;
        EXPECT_THAT(checked.out, HasSubstr(name));
    }
}

TEST(BadInput, GivesStatus2AndItsCause) {
    const ScratchDir folder;
    const std::string scenario = folder.write("mine.yaml", run(tcaptain({"show", "sri-sm"})).out);
    const std::pair<Command, std::string> cases[] = {
        {{"lode"}, "did you mean \"load\"?"},
        {{"load"}, "SCENARIO"},
        {{"load", "sri-sn"}, "did you mean \"sri-sm\"?"},
        {{"load", "absent.yaml"}, "absent.yaml"},
        {{"load", "sri-sm", "--rat", "1"}, "did you mean \"--rate\"?"},
        {{"load", "sri-sm", "--rate", "fast"}, "--rate: "},
        {{"load", "sri-sm", "--rate", "0"}, "above 0"},
        {{"load", "sri-sm", "--rate", "1,000"}, "without commas"},
        {{"load", "sri-sm", "--duration", "10"}, "--duration: "},
        {{"load", "sri-sm", "--require", "p99"}, "quotes"},
        {{"load", "sri-sm", "--emulate", "dely=1ms"}, "did you mean \"delay\"?"},
        {{"load", "sri-sm", "--remote", "192.0.2.1"}, "needs a device"},
        {{"load", "sri-sm", "--cpus", "1000"}, "CPU 1000 is not available"},
        {{"load", "sri-sm", "--called-gt", "$vlr"}, "unknown variable"},
        {{"load", "sri-sm", "--set", "sctp.rto=1s"}, "--set: unknown key"},
        {{"load", "sri-sm", "--json", folder.path("no/such.json")}, "cannot write"},
        {{"load", "sri-sm", "--pcap", folder.path("no/such.pcap")}, "cannot write"},
        {{"load", scenario, "--json", scenario}, "would be lost"},
        {{"serve", "sri-sm"}, "needs a link"},
        {{"soak", "sri-sm"}, "never reveals the peer's transaction ID"},
        {{"check", folder.write("site.yaml", "device: kernel\nopc: 9-9-9\n")}, "site.yaml:2: "},
    };
    for (const auto& [arguments, message] : cases) {
        const Finished finished = run(tcaptain(arguments));
        EXPECT_EQ(finished.status, 2) << message;
        EXPECT_THAT(finished.err, HasSubstr(message));
    }
}

}  // namespace
}  // namespace tcaptain::test
