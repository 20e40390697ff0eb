// When a run starts, and what becomes of its outputs when it ends badly.
#include <csignal>

#include "cli/start_time.hpp"
#include "codec/error.hpp"
#include "tests/support/runs.hpp"

namespace tcaptain::test {
namespace {

using namespace std::chrono_literals;
using cli::parse_start_time;
using cli::WallTime;

constexpr WallTime noon(1'909'137'600s);  // date -ud 2030-07-01T12:00:00 +%s

std::int64_t unix_now() { return std::time(nullptr); }

TEST(StartTime, ReadsEachForm) {
    EXPECT_EQ(parse_start_time("2030-07-01T12:00:05Z", noon), noon + 5s);
    EXPECT_EQ(parse_start_time("2030-07-01T14:30:00.25+02:00", noon), noon + 30min + 250ms);
    EXPECT_EQ(parse_start_time("2030-07-01 08:31-0330", noon), noon + 1min);
    EXPECT_EQ(parse_start_time("2030-07-02T01:00:00,5+09", noon), noon + 4h + 500ms);
    EXPECT_EQ(parse_start_time("1909137601.000000001", noon), noon + 1s + 1ns);
}

TEST(StartTime, ATimeOfDayIsLocalAndToday) {
    setenv("TZ", "CET-1CEST,M3.5.0,M10.5.0/3", 1);
    EXPECT_EQ(parse_start_time("14:30", noon), noon + 30min);
    EXPECT_EQ(parse_start_time("23:00:01.5", noon), noon + 9h + 1500ms);
    EXPECT_THROW(parse_start_time("13:59", noon), InputError);
    unsetenv("TZ");
}

TEST(StartTime, RefusesWhatIsPastAmbiguousOrImpossible) {
    for (const char* text : {"", "soon", "5s", "-5", "1909137599.999", "1909137605000", "1909137605.", "24:00", "23:60",
                             "2030-07-01T13:00:00", "2030-09-31T13:00Z", "2030-07-02", "9999-01-01T00:00Z",
                             "0001-01-01T00:00Z", "2030-07-01T13:00Zx", "99999999999999999999999"}) {
        EXPECT_THROW(parse_start_time(text, noon), InputError) << text;
    }
}

TEST(StartAt, NoTrafficComesBeforeIt) {
    const std::int64_t start = unix_now() + 5;
    const Finished load = run(tcaptain(
        {"load", "sri-sm", "--count", "5", "--timeout", "2m", "--start-at", std::to_string(start), "--json", "-"}));
    ASSERT_EQ(load.status, 0) << load.err;
    EXPECT_GE(unix_now(), start);
    const Json result = Json::parse(load.out);
    EXPECT_GE(result["started_at_unix"].get<double>(), double(start));
    EXPECT_THAT(result["started_at"].get<std::string>(), testing::MatchesRegex(R"([-0-9]{10}T[:0-9]{8}\.[0-9]{3}Z)"));
    EXPECT_EQ(result["dialogues"]["completed"], 5);
}

TEST(StartAt, APastTimeIsAnError) {
    const Finished load = run(long_load({"--start-at", std::to_string(unix_now() - 60)}));
    EXPECT_EQ(load.status, 2);
    EXPECT_THAT(load.err, HasSubstr("--start-at: that time is past"));
}

TEST(StartAt, ALateLinkDrawsAWarningAndTheRunStarts) {
    const std::string device = "memif:late" + std::to_string(getpid());
    const std::int64_t start = unix_now() + 5;
    Process load(
        tcaptain({"load", "sri-sm", "--device", device, "--local", "127.0.0.1", "--remote", "127.0.0.2", "--count", "5",
                  "--timeout", "2m", "--connect-timeout", "3m", "--start-at", std::to_string(start)}));
    ASSERT_TRUE(eventually([&] { return unix_now() > start; }));
    Process serve(tcaptain({"serve", "sri-sm", "--device", device, "--local", "127.0.0.2", "--duration", "5m"}));
    const Finished finished = load.wait();
    EXPECT_EQ(finished.status, 0) << finished.err;
    EXPECT_THAT(finished.err, HasSubstr("after --start-at; starting now"));
    serve.stop(SIGTERM);
}

TEST(StartAt, CtrlCEndsTheWait) {
    for (const char* command : {"load", "capacity", "soak"}) {
        Process process(
            tcaptain({command, "camel-call", "--start-at", std::to_string(unix_now() + 3600), "--json", "-"}));
        ASSERT_TRUE(process.wait_for("Waiting until")) << process.output();
        const Finished finished = process.stop(SIGINT);
        EXPECT_LE(finished.status, 1);
        EXPECT_THAT(finished.err, HasSubstr("stopped before any dialogue was offered"));
        EXPECT_EQ(Json::parse(finished.out)["dialogues"]["offered"], 0);
    }
}

class Outputs : public testing::Test {
protected:
    ScratchDir scratch;
    std::string json = scratch.path("run.json");
    std::string html = scratch.path("run.html");
    std::string junit = scratch.path("run.xml");
    std::string log = scratch.path("run.hlog");
    Command all{"--json", json, "--html", html, "--junit", junit, "--hdr-log", log};
    Command short_load = tcaptain({"load", "sri-sm", "--count", "5", "--timeout", "2m"});
};

TEST_F(Outputs, AKilledRunLeavesWhatItHadSoFar) {
    Process load(long_load(all));
    ASSERT_TRUE(eventually([&] { return std::filesystem::exists(html); }));
    load.stop(SIGKILL);
    EXPECT_EQ(read_json(json)["finished"], false);
    EXPECT_GT(read_json(json)["dialogues"]["offered"], 0);
    EXPECT_THAT(read_file(html), testing::AllOf(HasSubstr("UNFINISHED"), testing::EndsWith("</html>\n")));
    EXPECT_THAT(read_file(log), HasSubstr("Tag=queue,"));
}

TEST_F(Outputs, SigtermDrainsAndWritesEveryOne) {
    Process load(long_load(all + Command{"--emulate", "delay=500ms"}));
    ASSERT_TRUE(load.wait_for("started/s"));
    EXPECT_EQ(load.stop(SIGTERM).status, 0);
    const Json result = read_json(json);
    EXPECT_EQ(result["finished"], true);
    EXPECT_EQ(result["stopped"], true);
    EXPECT_EQ(result["dialogues"]["completed"], result["dialogues"]["started"]);
    EXPECT_THAT(read_file(html), HasSubstr("<h1>PASSED"));
    EXPECT_THAT(read_file(junit), HasSubstr("failures=\"0\""));
    EXPECT_EQ(occurrences(read_file(log), "Tag=queue,"), result["timeline"].size());
}

TEST_F(Outputs, AFullDiskCostsOnlyThatOne) {
    for (size_t broken = 1; broken < all.size(); broken += 2) {
        Command options = all;
        options[broken] = "/dev/full";
        for (const std::string& path : {json, html, junit, log}) std::filesystem::remove(path);
        const Finished load = run(short_load + options);
        EXPECT_EQ(load.status, 2);
        EXPECT_THAT(load.err, HasSubstr("cannot write /dev/full: No space left on device"));
        for (size_t other = 1; other < all.size(); other += 2)
            EXPECT_EQ(std::filesystem::exists(all[other]) && !read_file(all[other]).empty(), other != broken);
    }
}

TEST_F(Outputs, AClosedPipeCostsOnlyThatOne) {
    // The reader has exited before the program starts.
    const Command closed{"bash", "-c", R"(exec 3> >(:); wait $!; exec "$@" >&3)", "bash"};
    const Finished result = run(closed + short_load + Command{"--json", "-", "--html", html});
    EXPECT_EQ(result.status, 2);
    EXPECT_THAT(result.err, HasSubstr("cannot write standard output: the pipe is closed"));
    EXPECT_THAT(read_file(html), HasSubstr("<h1>PASSED"));
    const Finished summary = run(closed + short_load + Command{"--json", json});
    EXPECT_EQ(summary.status, 2);
    EXPECT_THAT(summary.err, HasSubstr("cannot write the summary: Broken pipe"));
    EXPECT_EQ(read_json(json)["finished"], true);
}

TEST_F(Outputs, TwoCannotShareAFile) {
    const Finished load = run(short_load + Command{"--json", json, "--hdr-log", scratch.path("./run.json")});
    EXPECT_EQ(load.status, 2);
    EXPECT_THAT(load.err, HasSubstr("another output goes there already"));
}

}  // namespace
}  // namespace tcaptain::test
