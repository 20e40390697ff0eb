// What makes a result fit to hand in: its title and tags, its scenarios apart, and its table for spreadsheets.
#include "codec/text/values.hpp"
#include "loadgen/timeline.hpp"
#include "report/csv.hpp"
#include "report/html/page.hpp"
#include "report/merge.hpp"
#include "report/phrases.hpp"
#include "report/summary.hpp"
#include "tests/support/runs.hpp"
#include "tests/support/traffic.hpp"

namespace tcaptain::test {
namespace {

TEST(Csv, TextStaysText) {
    const std::pair<const char*, const char*> cells[] = {
        {"sri-sm", R"("sri-sm")"},    {"3gpp, \"x\"", R"("3gpp, ""x""")"},
        {"=1+1", R"("'=1+1")"},       {" @SUM(A1)", R"x("' @SUM(A1)")x"},
        {"-A1", R"("'-A1")"},         {"a;=A1", R"("a;'=A1")"},
        {"\t=A1\r\n", R"("?=A1??")"}, {"001010000000001", R"("'001010000000001")"},
        {"1.1.2", R"("'1.1.2")"},     {"TRUE", R"("'TRUE")"}};
    for (const auto& [text, cell] : cells) EXPECT_EQ(report::csv_text(text), cell);
}

TEST(Share, NeverRoundsToAllOrNone) {
    const std::pair<double, const char*> shares[] = {
        {1, "100%"}, {0, "0%"}, {0.1, "10%"}, {0.9999997, "99.99997%"}, {2.5e-8, "0.0000025%"}, {2.0 / 3, "66.7%"}};
    for (const auto& [share, text] : shares) EXPECT_EQ(report::phrases::percent(share), text);
}

TEST(Timeline, OfALargeMixStaysSmallAndLosesNoCount) {
    engine::Tally tally(std::vector<size_t>(200, 1));
    tally.scenarios[0].outcomes.completed = 1;
    loadgen::ScenarioTimeline timeline = loadgen::scenario_timelines(tally, 1s)[0];
    for (int second = 1; second <= 10'000; ++second) timeline.add({second * 1s, 1s}, tally.scenarios[0], {});
    u64 completed = 0;
    for (const loadgen::Sample& sample : timeline.own.samples()) completed += sample.outcomes.completed;
    EXPECT_EQ(completed, 10'000U);
    EXPECT_LE(timeline.own.samples().size(), 16'384U / 200);
}

TEST(HandIn, EveryOutputHasTheTitleTheTagsAndEachScenario) {
    SKIP_WITHOUT_PROGRAM("xmllint");
    const ScratchDir scratch;
    Command command = load({"camel-call", scenario_named(scratch, "a.yaml", "=A1"), "--count", "200", "--title",
                            "<b>Lab</b> & co", "--tag", "build=4.2=rc", "--tag", "\"site\" = Zürich"});
    for (const std::string format : {"json", "html", "junit", "csv"})
        command = command + Command{"--" + format, scratch.path(format)};
    const Finished finished = run(command);
    ASSERT_EQ(finished.status, 0) << finished.err;
    EXPECT_THAT(finished.out, HasSubstr("<b>Lab</b> & co\nbuild=4.2=rc, \"site\"=Zürich\n"));
    const Json result = read_json(scratch.path("json"));
    EXPECT_EQ(result["tags"], (Json{{"build", "4.2=rc"}, {"\"site\"", "Zürich"}}));
    EXPECT_EQ(run({"xmllint", "--xpath", "string(//property[@name='title']/@value)", scratch.path("junit")}).out,
              "<b>Lab</b> & co\n");
    for (const char* part : {"<h1>&lt;b&gt;Lab&lt;/b&gt; &amp; co</h1>", "<dt>Succeeded</dt><dd>100%</dd>",
                             "<h4>=A1: latency</h4>", "Open dialogues over time"})
        EXPECT_THAT(read_file(scratch.path("html")), HasSubstr(part));

    std::map<std::string, u64> completed;
    const auto lines = text::split(text::trim(read_file(scratch.path("csv"))), '\n');
    ASSERT_EQ(text::split(lines[0], ',')[6], "completed");
    for (size_t i = 1; i < lines.size(); ++i)
        completed[text::split(lines[i], ',')[2]] += std::stoull(text::split(lines[i], ',')[6]);
    EXPECT_EQ(completed["\"camel-call\""], result["scenarios"][0]["dialogues"]["completed"]);
    EXPECT_EQ(completed["\"'=A1\""] + completed["\"camel-call\""], 200U);

    Json other = result;
    other["seed"] = 1;
    other["tags"]["build"] = "4.3";
    const Json merged = report::merge_results({{"a", result}, {"b", other}}, {});
    EXPECT_EQ(merged["title"], result["title"]);
    EXPECT_EQ(merged["tags"], (Json{{"build", "4.2=rc, 4.3"}, {"\"site\"", "Zürich"}}));
    EXPECT_FALSE(merged["scenarios"][1]["timeline"].empty());
}

TEST(HandIn, ATagNeedsANameAndOnlyOneValue) {
    EXPECT_THAT(refusal_of(load({"sri-sm", "--tag", "build"})), HasSubstr("NAME=VALUE"));
    EXPECT_THAT(refusal_of(load({"sri-sm", "--tag", "a=1", "--tag", "a=2"})), HasSubstr("a is given twice"));
}

TEST(HandIn, TheSummaryShowsWhatArrivedForTheCommonestFailure) {
    Json result = read_json(source_dir() / "tests/promises/0.1.0/results/part1.json");
    result["failure_samples"] = Json::parse(R"([
        {"cause": "user_abort", "count": 1, "scenario": "sri-sm", "decoded": "rare"},
        {"cause": "timeout", "count": 9, "scenario": "sri-sm"},
        {"cause": "return_error:systemFailure", "count": 5, "scenario": "sri-sm", "decoded": "end\n  \u001b[2J\n"}])");
    EXPECT_THAT(report::summarise(result),
                HasSubstr("What arrived for return_error:systemFailure in sri-sm, the first time\n  end\n    ?[2J\n"));
    EXPECT_THAT(report::to_html(result), HasSubstr(">error</td><td class=\"words\">systemFailure</td><td>5</td>"));
}

}  // namespace
}  // namespace tcaptain::test
