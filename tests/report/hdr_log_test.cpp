// The interval log, read back by HdrHistogram for Java.
#include <sstream>

#include "tests/support/runs.hpp"

namespace tcaptain::test {
namespace {

constexpr const char* library = "/usr/share/java/hdrhistogram.jar";

// Each row of the distribution is a value, a fraction, and the count of all the values up to that one.
void expect_same(const ScratchDir& scratch, const Command& tag, const Json& ours) {
    const Finished java = run(Command{"java", "-cp", library, "org.HdrHistogram.HistogramLogProcessor", "-i",
                                      scratch.path("run.hlog"), "-o", scratch.path("read"), "-outputValueUnitRatio",
                                      "1000", "-percentilesOutputTicksPerHalf", "1000"} +
                              tag);
    ASSERT_EQ(java.status, 0) << java.err;
    std::map<double, double> value_by_count;
    std::istringstream lines(read_file(scratch.path("read.hgrm")));
    for (std::string line; std::getline(lines, line);) {
        double value = 0;
        double fraction = 0;
        double count = 0;
        if (std::istringstream(line) >> value >> fraction >> count) value_by_count[count] = value;
    }
    ASSERT_FALSE(value_by_count.empty()) << java.out << java.err;
    const double total = value_by_count.rbegin()->first;
    EXPECT_EQ(total, ours["count"].get<double>());
    for (const auto& [key, percent] : {std::pair{"p50", 50}, {"p90", 90}, {"p99", 99}, {"max", 100}}) {
        const double theirs = value_by_count.lower_bound(total * percent / 100)->second;
        EXPECT_NEAR(ours[key].get<double>(), theirs, theirs / 1000 + 0.001) << key;
    }
}

TEST(HdrLog, JavaReadsTheSameCountsAndPercentiles) {
    SKIP_WITHOUT_PROGRAM("java");
    if (!std::filesystem::exists(library)) GTEST_SKIP() << "libhdrhistogram-java is not installed";
    const ScratchDir scratch;
    scratch.write("run.hlog", std::string(100'000, 'x'));
    // The gap in the rate gives an interval with nothing in it.
    const Finished load = run(tcaptain(
        {"load", "sri-sm", scenario_named(scratch, "a.yaml", "a b,c"), "--rate", "333:1500ms,0:2s,333:1s", "--timeout",
         "2m", "--emulate", "delay=exponential:5ms", "--hdr-log", scratch.path("run.hlog"), "--json", "-"}));
    const Json result = Json::parse(load.out);
    expect_same(scratch, {}, result["latency_us"]);
    expect_same(scratch, {"-tag", "queue"}, result["queue_us"]);
    expect_same(scratch, {"-tag", "scenario:a_b_c"}, result["scenarios"][1]["latency_us"]);
    const std::string log = read_file(scratch.path("run.hlog"));
    EXPECT_EQ(occurrences(log, ",HIST"), 4 * result["timeline"].size());
    EXPECT_THAT(log, Not(HasSubstr("xxxxxxxx")));
}

TEST(HdrLog, AnUnwritablePathIsFoundBeforeTheRun) {
    const ScratchDir scratch;
    const Finished load = run(long_load({"--hdr-log", scratch.path("absent/run.hlog")}));
    EXPECT_EQ(load.status, 2);
    EXPECT_THAT(load.err, HasSubstr("absent/run.hlog: No such file"));
    EXPECT_EQ(load.out, "");
}

}  // namespace
}  // namespace tcaptain::test
