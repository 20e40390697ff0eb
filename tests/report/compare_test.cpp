// compare: its statistics against published tables, its verdicts against simulated peers, and its outputs.
#include "report/compare/compare.hpp"

#include <fmt/core.h>

#include "report/compare/noise.hpp"
#include "report/compare/wording.hpp"
#include "report/html/page.hpp"
#include "report/merge.hpp"
#include "tests/simulation/lab.hpp"
#include "tests/support/runs.hpp"
#include "tests/support/traffic.hpp"

namespace tcaptain::test {
namespace {

using loadgen::Plan;
using report::comparison::changes;
using testing::ElementsAre;
using testing::IsEmpty;
using testing::StartsWith;

// The peer takes `release` before its second answer.
std::string two_step_call(const std::string& release) {
    return R"(name: call
dictionary: camel
roles: {ssf: {ssn: 146}, scf: {ssn: 146}}
flow:
  - ssf -> scf: {begin: , components: [{invoke: initialDP, example: {serviceKey: 1}}]}
  - pause: lognormal:10ms:50ms
  - scf -> ssf: {name: grant, continue: , components: [{invoke: continue}]}
  - ssf -> scf: {continue: , components: [{invoke: eventReportBCSM, example: {eventTypeBCSM: oDisconnect}}]}
  - pause: )" +
           release + R"(
  - scf -> ssf: {name: release, end: , components: [{invoke: releaseCall, example: "8090"}]}
)";
}

Json simulated_load(u64 seed, const std::vector<std::string>& scenarios, const std::string& emulation,
                    const Plan& plan) {
    Lab lab(seed);
    lab.settings.timeout = 1s;
    lab.start_server(scenarios, server_site, emulation);
    lab.start_client(scenarios);
    // They would otherwise ask for a round every 10 µs while they hold something back.
    const auto slow_down = [&](Shard* shard) {
        lab.simulation.remove(shard);
        lab.simulation.add(shard, [&lab, shard] { return lab.simulation.now() + (shard->poll() ? 0ms : 1ms); });
    };
    slow_down(lab.server->node().shards()[0].get());
    if (plan.window) slow_down(lab.client->node().shards()[0].get());
    await_link(*lab.client, lab.controls, 10s);
    lab.recorder->start(lab.simulation.now());
    const engine::Tally& tally = lab.load(plan);
    lab.recorder->flush();
    Json result = report::common_result({.command = "load", .seed = seed}, *lab.recorder, {}, {}, true);
    if (plan.window) result["options"]["rate"] = "max";
    if (plan.poisson) result["options"]["arrivals"] = "poisson";
    report::add_load(result, tally, lab.recorder->side.mix(), lab.figures(), {});
    return result;
}

Json simulated_lookups(u64 seed, const std::string& emulation, double rate = 200, Duration length = 6s) {
    return simulated_load(seed, {"sri-sm"}, emulation, Plan::constant(rate, length));
}

Json compared(const Json& before, const Json& after, const report::comparison::Settings& settings = {}) {
    return report::comparison::compare({"old.json", before}, {"new.json", after}, settings);
}

std::string stored_result(const std::string& name) { return source_dir() / "tests/promises/0.1.0/results" / name; }

TEST(Noise, StudentsTailIsThatOfTheTables) {
    const std::pair<size_t, double> one_in_a_hundred[] = {{1, 31.821}, {2, 6.965},  {3, 4.541},
                                                          {8, 2.896},  {15, 2.602}, {120, 2.358}};
    for (const auto& [degrees, t] : one_in_a_hundred) EXPECT_NEAR(report::noise::t_tail(t, degrees), 0.01, 2e-5);
    EXPECT_NEAR(report::noise::errors_needed(20), 3.09, 0.011);
}

TEST(Noise, IntervalsSeeThroughAStallAndARamp) {
    using report::noise::intervals_are_higher;
    const std::vector<double> level{100, 102, 99, 101, 98, 100, 103, 99, 101, 100};
    std::vector<double> stalled = level;
    stalled[4] = 9000;
    EXPECT_FALSE(intervals_are_higher(level, stalled));
    EXPECT_TRUE(intervals_are_higher(stalled, {115, 117, 114, 116, 113, 115, 118, 114, 116}));
    EXPECT_TRUE(intervals_are_higher({100, 200, 400, 800, 1600}, {116, 229, 462, 918, 1850}));
    EXPECT_FALSE(intervals_are_higher({100, 200, 400, 800, 1600}, {104, 195, 410, 790, 1620}));
}

// Each pair has a peer of its own: the shape and size of its delays, its drops, and sometimes a stall in any run.
TEST(Compare, FindsASlowerStepAndRaisesFewFalseAlarmsOverAHundredPairs) {
    int found = 0;
    int false_alarms = 0;
    int beyond_tolerance_by_chance = 0;
    for (u64 pair = 0; pair < 100; ++pair) {
        u64 draws = pair * 1000;
        const auto draw = [&](u64 below) { return scramble(++draws) % below; };
        const u64 shape = draw(3);
        const auto typical_us = double(30'000 + draw(70'000));
        const std::string peer = fmt::format("drop={}%", draw(3));
        Plan plan = Plan::constant(double(200 + draw(100)), 6s);
        plan.poisson = draw(2) == 0;
        const auto run_with = [&](double factor) {
            const auto times = [&](double share) { return fmt::format("{:.0f}us", typical_us * factor * share); };
            const std::string release = shape == 0   ? times(0.5) + ".." + times(1.5)
                                        : shape == 1 ? "normal:" + times(1) + ":" + times(0.25)
                                                     : "lognormal:" + times(1) + ":" + times(3);
            const std::string stall = draw(4) == 0 ? fmt::format(",stall={}ms@{}s", 50 + draw(150), 1 + draw(4)) : "";
            return simulated_load(scramble(++draws), {two_step_call(release)}, peer + stall, plan);
        };
        const Json base = run_with(1);
        const Json equal = compared(base, run_with(1));
        const Json slower = compared(base, run_with(1.15));
        EXPECT_THAT(equal["differences"], IsEmpty()) << pair;
        false_alarms += equal["passed"] == false ? 1 : 0;
        beyond_tolerance_by_chance += changes(equal, "unclear").empty() ? 0 : 1;
        const auto names_the_step = [](const std::string& line) { return line.starts_with("call, step 4 release"); };
        found += std::ranges::any_of(changes(slower, "worse"), names_the_step) ? 1 : 0;
    }
    fmt::print("found {}, false alarms {}, equal pairs with a figure beyond the tolerance {}\n", found, false_alarms,
               beyond_tolerance_by_chance);
    EXPECT_GE(found, 95);
    EXPECT_LE(false_alarms, 5);
    EXPECT_GE(beyond_tolerance_by_chance, 50) << "the peers are too quiet to test anything";
}

TEST(Compare, TheToleranceAndTheFloorDecideWhatMatters) {
    const Json before = simulated_lookups(1, "delay=50ms");
    const Json after = simulated_lookups(2, "delay=60ms");
    EXPECT_EQ(compared(before, after)["passed"], false);
    EXPECT_EQ(compared(before, after, {.tolerance = 0.25})["passed"], true);
    EXPECT_EQ(compared(before, after, {.floor = 20ms})["passed"], true);
    const Json improved = compared(after, before);
    EXPECT_EQ(improved["passed"], true);
    EXPECT_EQ(improved["rows"][1]["figures"]["p50_us"]["verdict"], "better");
}

TEST(Compare, OneStallIsNoRegressionButASlowerTailIs) {
    const Json before = simulated_lookups(1, "delay=lognormal:5ms:10ms");
    const Json stalled = compared(before, simulated_lookups(2, "delay=lognormal:5ms:10ms,stall=300ms@2s"));
    EXPECT_GT(stalled["rows"][1]["figures"]["p99_us"]["change"], 10);
    EXPECT_EQ(stalled["passed"], true);
    const Json tail = compared(before, simulated_lookups(3, "delay=lognormal:5ms:30ms"));
    EXPECT_EQ(tail["rows"][1]["figures"]["p50_us"]["verdict"], "same");
    EXPECT_EQ(tail["rows"][1]["figures"]["p99_us"]["verdict"], "worse");
}

TEST(Compare, FailuresAndALowerUnpacedRateAreRegressions) {
    const Json drops = compared(simulated_lookups(1, "delay=1ms"), simulated_lookups(2, "delay=1ms,drop=2%"));
    EXPECT_EQ(drops["rows"][0]["figures"]["failed_share"]["verdict"], "worse");
    EXPECT_NEAR(drops["rows"][1]["figures"]["failed_share"]["new"].get<double>(), 0.02, 0.01);

    const auto flat_out = [](const std::string& capacity) {
        Plan plan = Plan::constant(loadgen::max_rate, 4s);
        plan.window = 8;
        return simulated_load(1, {"sri-sm"}, "capacity=" + capacity, plan);
    };
    const Json slower = compared(flat_out("1000"), flat_out("800"));
    EXPECT_THAT(slower["differences"], IsEmpty());
    EXPECT_EQ(slower["rows"][0]["figures"]["per_second"]["verdict"], "worse");
}

TEST(Compare, MoreErrorsAreARegressionThoughTheScenarioAcceptsThem) {
    Json before = simulated_lookups(1, "delay=1ms", 200, 2s);
    Json after = before;
    before["errors"] = {{"unknownSubscriber", 8}};
    after["errors"] = {{"unknownSubscriber", 400}};
    EXPECT_THAT(changes(compared(before, after), "worse"),
                ElementsAre("sri-sm: the share that met an error went from 2% to 100% (x50)"));
}

TEST(Compare, SaysWhyRunsAreNotComparable) {
    const Json base = simulated_lookups(1, "delay=1ms", 200, 2s);
    const Json half_the_rate = simulated_lookups(2, "delay=1ms", 100, 2s);
    const Json unlike = compared(base, half_the_rate);
    EXPECT_EQ(report::comparison::verdict_line(unlike),
              "NOT COMPARABLE: the old run offered 200 dialogues a second and the new 100.");
    EXPECT_EQ(unlike["passed"], true);
    EXPECT_EQ(compared(base, half_the_rate, {.strict = true})["passed"], false);

    const auto differences_with = [&](const Json& patch) {
        Json changed = base;
        changed.merge_patch(patch);
        return compared(base, changed)["differences"].get<std::vector<std::string>>();
    };
    EXPECT_THAT(differences_with({{"generator_limited", true}}), ElementsAre(HasSubstr("limited by tcaptain")));
    EXPECT_THAT(differences_with({{"finished", false}}), ElementsAre("the new run did not finish"));
    EXPECT_THAT(differences_with({{"built_in_peer", true}}), ElementsAre(HasSubstr("built-in peer")));
    EXPECT_THAT(differences_with({{"options", nullptr}, {"command_line", Command{"--timeout=1s"}}}),
                ElementsAre(StartsWith("--timeout")));
    EXPECT_THAT(differences_with({{"options", {{"timeout", "5000ms"}}}}), IsEmpty());

    const auto mix = [](const std::vector<std::string>& names) {
        return simulated_load(3, names, "delay=1ms", Plan::constant(200, 2s));
    };
    const Json both = mix({"sri-sm", "sri"});
    EXPECT_THAT(compared(base, both)["differences"].dump(), HasSubstr("played sri-sm and the new sri-sm, sri"));
    EXPECT_THAT(report::to_html(compared(base, both)), HasSubstr("<h1>NOT COMPARABLE</h1>"));
}

TEST(Compare, MergedPartsKeepWhatTellsNoiseFromChange) {
    const auto merged = [](u64 seed, const std::string& delay) {
        return report::merge_results({{"a", simulated_lookups(seed, delay)}, {"b", simulated_lookups(seed + 1, delay)}},
                                     {});
    };
    const Json tail = compared(merged(1, "delay=lognormal:5ms:10ms"), merged(3, "delay=lognormal:5ms:30ms"));
    EXPECT_EQ(tail["rows"][1]["figures"]["p99_us"]["verdict"], "worse");
}

TEST(Compare, ACapacityIsWorseOnlyWhenThePeerWasSeenToFail) {
    const auto search = [](double held, double failed, bool generator_limited = false) {
        Json result = read_json(stored_result("capacity.json"));
        Json trial = result["trials"][0];
        trial["rate"] = failed;
        result.update({{"capacity_per_second", held},
                       {"trials", Json::array({trial})},
                       {"first_failing_trial", 0},
                       {"generator_limited", generator_limited}});
        return result;
    };
    const auto verdict = [&](const Json& after) {
        return compared(search(1000, 1020), after)["rows"][0]["figures"]["capacity_per_second"]["verdict"];
    };
    EXPECT_EQ(verdict(search(800, 820)), "worse");
    EXPECT_EQ(verdict(search(950, 960)), "same");
    EXPECT_EQ(verdict(search(800, 1200)), "unclear");
    EXPECT_EQ(verdict(search(800, 820, true)), "unclear");
    EXPECT_EQ(verdict(search(1500, 1520)), "better");
}

TEST(CompareCommand, OpensWhatTheFirstReleaseStored) {
    const ScratchDir scratch;
    for (const char* name : {"capacity.json", "failures.json", "merged.json", "part1.json", "steady-soak.json"}) {
        const Finished same = run(tcaptain({"compare", stored_result(name), stored_result(name), "--html",
                                            scratch.path("c.html"), "--csv", scratch.path("c.csv")}));
        EXPECT_EQ(same.status, 0) << name << same.err;
        EXPECT_THAT(same.out, HasSubstr("both files hold the same run"));
    }
    const auto refusal = [](const char* before, const char* after) {
        return refusal_of(tcaptain({"compare", stored_result(before), stored_result(after)}));
    };
    EXPECT_THAT(refusal("part1.json", "capacity.json"), HasSubstr("not comparable"));
    for (const char* name : {"conform.json", "serve.json", "soak.json"})
        EXPECT_THAT(refusal(name, name), HasSubstr("compare takes those of load"));
}

TEST(CompareCommand, FailsOnARegressionAndWritesEveryOutput) {
    SKIP_WITHOUT_PROGRAM("xmllint");
    const ScratchDir scratch;
    const auto saved = [&](const char* file, const std::string& release) {
        Json result = simulated_load(1, {two_step_call(release)}, "delay=1ms", Plan::constant(100, 3s));
        result["title"] = result["scenarios"][0]["name"] = "<img>";
        result["counters"] = Json::object();
        return scratch.write(file, result.dump());
    };
    const Command command = tcaptain({"compare", saved("old.json", "10ms"), saved("new.json", "15ms")});
    const Finished failed = run(command + Command{"--json", scratch.path("c.json"), "--html", scratch.path("c.html"),
                                                  "--junit", scratch.path("c.xml"), "--title", "Release 2"});
    EXPECT_EQ(failed.status, 1) << failed.err;
    EXPECT_THAT(failed.out, HasSubstr("FAILED: 2 regressions beyond 10%"));
    EXPECT_EQ(read_json(scratch.path("c.json"))["title"], "Release 2");
    EXPECT_EQ(run({"xmllint", "--xpath", "string(//testcase[failure]/@name)", scratch.path("c.xml")}).out,
              "<img>, step 4 release: p50\n");
    const std::string page = read_file(scratch.path("c.html"));
    EXPECT_THAT(page, HasSubstr("<h4>&lt;img&gt;: step 4 release</h4>"));
    EXPECT_THAT(page, Not(HasSubstr("<img")));

    EXPECT_EQ(run(command + Command{"--tolerance", "150%"}).status, 0);
    EXPECT_THAT(refusal_of(command + Command{"--tolerance", "10"}), HasSubstr("such as 10%"));
    EXPECT_THAT(refusal_of(command + Command{"--json", scratch.path("old.json")}), HasSubstr("is an input"));
    EXPECT_THAT(refusal_of(tcaptain({"report", scratch.path("c.json")})), HasSubstr("is a comparison"));
}

}  // namespace
}  // namespace tcaptain::test
