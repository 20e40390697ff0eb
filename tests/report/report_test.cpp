#include "report/merge.hpp"
#include "tests/support/traffic.hpp"

namespace tcaptain::test {
namespace {

using report::SavedResult;
using testing::HasSubstr;

const Json& real_result() {
    static const Json result = result_of(load({"sri-sm", "--count", "100", "--require", "p99<1m"}));
    return result;
}

// A real result, rewritten as a part of three that completed 100 dialogues in two seconds, each in `latency`.
SavedResult part(int index, double start, Duration latency = 1ms) {
    Json json = real_result();
    engine::Histogram histogram;
    histogram.record(latency, 100);
    Json& scenario = json["scenarios"][0];
    json["latency_us"] = scenario["latency_us"] = scenario["steps"][0]["latency_us"] = report::to_json(histogram);
    json.update({{"part", {{"index", index}, {"of", 3}}},
                 {"started_at_unix", 1e9 + start},
                 {"elapsed_s", 2},
                 {"offered_for_s", 2},
                 {"completed_per_second", 50}});
    Json point = json["timeline"][0];
    point.update(report::to_json(engine::Outcomes{.started = 50, .completed = 50}));
    point.update({{"end_s", 1}, {"length_s", 1}, {"open", 3}, {"p99_us", json["latency_us"]["p99"]}});
    json["timeline"] = {point, point};
    json["timeline"][1]["end_s"] = 2;
    return {"part" + std::to_string(index), json};
}

Json merge(const std::vector<SavedResult>& results) { return report::merge_results(results, {}); }

TEST(Merge, PercentilesAreOfAllDialoguesTogether) {
    const Json merged = merge({part(1, 0, 1ms), part(2, 0, 2ms), part(3, 0, 90ms)});
    const Json& scenario = merged["scenarios"][0];
    for (const Json& latency : {merged["latency_us"], scenario["latency_us"], scenario["steps"][0]["latency_us"]}) {
        EXPECT_EQ(latency["count"], 300);
        EXPECT_EQ(latency["min"], 1000);
        EXPECT_NEAR(latency["p50"].get<double>(), 2000, 2);
        EXPECT_EQ(latency["p90"], 90'000);
    }
    EXPECT_EQ(scenario["dialogues"]["completed"], 300);
    EXPECT_EQ(merged["counters"]["frames_sent"], 3 * real_result()["counters"]["frames_sent"].get<u64>());
    EXPECT_EQ(merged["completed_per_second"], 150);
    EXPECT_EQ(merged["warnings"], Json::array());
}

TEST(Merge, RatesAddOnlyWhileTheRunsOverlap) {
    const Json apart = merge({part(1, 0), part(2, 100), part(3, 200)});
    EXPECT_EQ(apart["completed_per_second"], 50);
    EXPECT_THAT(apart["warnings"].dump(), HasSubstr("same time"));
    EXPECT_EQ(merge({part(1, 0), part(2, 1), part(3, 2)})["completed_per_second"], 75);
}

TEST(Merge, TimelinesAreAlignedByTheirStarts) {
    const Json timeline = merge({part(2, 1.1, 5ms), part(1, 0, 1ms)})["timeline"];
    Json seen;
    for (const Json& point : timeline)
        seen.push_back({point["end_s"], point["completed"], point["open"], point["p99_us"]});
    EXPECT_EQ(seen, Json::parse("[[1, 50, 3, 1000], [2, 100, 6, 5000], [3, 50, 3, 5000]]"));
}

TEST(Merge, FailuresAddAndTheRequirementsAreJudgedAgain) {
    std::vector parts{part(1, 0), part(2, 0), part(3, 0)};
    for (SavedResult& one : parts) {
        one.json["dialogues"] = report::to_json(engine::Outcomes{.started = 102, .completed = 100, .timed_out = 2});
        one.json["failures"] = {{"timeout", 2}};
        one.json["failure_samples"] = Json::parse(R"([{"cause": "timeout", "count": 2}])");
        one.json["requirements"] = report::to_json({{"failed<5", "2", true}});
    }
    const Json merged = merge(parts);
    EXPECT_EQ(merged["failures"]["timeout"], 6);
    EXPECT_EQ(merged["failure_samples"], Json::parse(R"([{"cause": "timeout", "count": 6}])"));
    EXPECT_EQ(merged["passed"], false);
    EXPECT_EQ(report::merge_results(parts, {loadgen::parse_requirement("failed<2%")})["passed"], true);
}

TEST(Merge, WarnsOfMissingRepeatedAndUnfinishedParts) {
    SavedResult unfinished = part(1, 0.01);
    unfinished.json["finished"] = false;
    const Json merged = merge({part(1, 0), unfinished});
    EXPECT_EQ(merged["finished"], false);
    EXPECT_THAT(merged["warnings"].dump(), testing::AllOf(HasSubstr("missing: 2, 3"), HasSubstr("unfinished"),
                                                          HasSubstr("part 1 of 3 is here 2 times")));
}

TEST(Merge, AMergedResultCanBeMergedAgainButNotWithItsOwnParts) {
    const SavedResult two{"two", merge({part(1, 0), part(2, 10, 2ms)})};
    const Json stepwise = merge({two, part(3, 5, 3ms)});
    const Json at_once = merge({part(1, 0), part(2, 10, 2ms), part(3, 5, 3ms)});
    for (const char* key : {"latency_us", "completed_per_second", "timeline", "warnings"})
        EXPECT_EQ(stepwise[key], at_once[key]) << key;
    EXPECT_THROW(merge({two, part(1, 0)}), InputError);
}

TEST(Report, PassesOneResultThroughHoweverItWasSaved) {
    const ScratchDir scratch;
    const std::string text = real_result().dump();
    std::string utf16 = "\xFF\xFE";
    for (const char character : real_result().dump(-1, ' ', true)) utf16 += {character, '\0'};
    for (const std::string& octets : {text, "\xEF\xBB\xBF" + text, utf16})
        EXPECT_EQ(result_of(tcaptain({"report", scratch.write("r.json", octets)})), real_result());
    EXPECT_EQ(run(tcaptain({"report", scratch.path("r.json"), "--require", "completed>100"})).status, 1);
}

TEST(Report, ShowsOneCapacityOrSoakButMergesNone) {
    const ScratchDir scratch;
    for (const Command& command : {Command{"capacity", "sri-sm", "--trial", "50ms", "--max-rate", "1k"},
                                   Command{"soak", "camel-call", "--cycles", "1", "--max-open", "50"}}) {
        const std::string file = scratch.path("r.json");
        const int status = run(tcaptain(command + Command{"--json", file})).status;
        const Finished shown = run(tcaptain({"report", file, "--json", "-"}));
        EXPECT_EQ(shown.status, status) << shown.err;
        EXPECT_EQ(Json::parse(shown.out), Json::parse(read_file(file)));
        EXPECT_THAT(refusal_of(tcaptain({"report", file, file})), HasSubstr(command[0] + " cannot be merged"));
        EXPECT_THAT(refusal_of(tcaptain({"report", file, scratch.write("load.json", real_result().dump())})),
                    HasSubstr("one command"));
    }
}

TEST(Report, RefusesWhatIsNotAResultOrIsThereTwice) {
    const ScratchDir scratch;
    const auto refusal = [&](const std::string& content) {
        std::string message = refusal_of(tcaptain({"report", scratch.write("r.json", content)}));
        EXPECT_THAT(message, HasSubstr("r.json: "));
        return message;
    };
    const auto with = [](const char* pointer, const Json& value) {
        Json json = real_result();
        json[Json::json_pointer(pointer)] = value;
        return json.dump();
    };
    const std::string whole = real_result().dump();
    EXPECT_THAT(refusal(""), HasSubstr("not a result"));
    EXPECT_THAT(refusal(R"({"name": "x"})"), HasSubstr("not a result"));
    EXPECT_THAT(refusal("{\"format\": " + std::string(100'000, '[')), HasSubstr("not a result"));
    EXPECT_THAT(refusal(whole.substr(0, 500)), HasSubstr("cut short"));
    EXPECT_THAT(refusal(with("/format", 2)), HasSubstr("newer"));
    EXPECT_THAT(refusal(with("/dialogues/failed", -1)), HasSubstr("dialogues.failed is not a count"));
    EXPECT_THAT(refusal(with("/scenarios/0/latency_us/histogram", "AAAA")), HasSubstr("scenarios[0].latency_us has"));
    EXPECT_THAT(refusal(with("/latency_us/count", 7)), HasSubstr("not its histogram's"));
    EXPECT_THAT(refusal_of(tcaptain({"report", scratch.write("a.json", whole), scratch.write("b.json", whole)})),
                HasSubstr("counted twice"));
}

TEST(Report, ReadingFindsAWrongTypeAtEveryPlace) {
    const ScratchDir scratch;
    const Json places = real_result().flatten();
    for (const auto& [place, value] : places.items()) {
        Json json = real_result();
        json[Json::json_pointer(place)] = Json::parse("[[]]");
        EXPECT_THROW(report::read_result(scratch.write("r.json", json.dump())), InputError) << place;
    }
}

}  // namespace
}  // namespace tcaptain::test
