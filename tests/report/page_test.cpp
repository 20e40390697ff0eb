// The HTML page as Chromium reads it, and JUnit as xmllint does.
#include "report/html/page.hpp"
#include "codec/error.hpp"
#include "report/junit.hpp"
#include "tests/support/runs.hpp"

namespace tcaptain::test {
namespace {

constexpr const char* hostile = R"(</svg></pre></title><img src=x onerror="a='1'">&amp;]]>)";
constexpr const char* chart = "<svg class=\"chart\"";

Json printed_result(const Command& arguments) {
    return Json::parse(run(tcaptain(arguments + Command{"--json", "-"})).out);
}

Json load_result() { return printed_result({"load", "sri-sm", "--count", "20", "--timeout", "2m"}); }

Json capacity_result() {
    return printed_result({"capacity", "sri-sm", "--rate", "100", "--max-rate", "200", "--trial", "100ms",
                           "--precision", "50%", "--timeout", "2m"});
}

Json soak_result() {
    return printed_result({"soak", "camel-call", "--emulate", "max-dialogues=200,leak=20%", "--cycles", "2", "--rate",
                           "2k", "--timeout", "2m", "--seed", "1"});
}

// One case each that passes, gets a wrong message, gets none, and is skipped.
Json conform_result(const ScratchDir& scratch, const Command& more = {}) {
    const auto own = [&](const std::string& id, const std::string& commands, const std::string& timeout) {
        return scratch.write(id + ".yaml", "format: 1\nname: " + id + "\ndescription: " + Json(hostile).dump() +
                                               "\ncase:\nflow:\n- B -> A: {begin: , ask: [" + commands +
                                               "]}\n- A -> B: {continue: }\n- A -> B: {end: , timeout: " + timeout +
                                               ", components: [{result: }]}\n");
    };
    const std::string profile =
        scratch.write("profile.yaml", "format: 1\nskip: [1.3]\ntimers: {answer: 2m, invoke: 2m}");
    return printed_result(Command{"conform", "q787/2.1.6", own("wrong", "continueReq, uErrorReq, basicEndReq", "2m"),
                                  own("late", "continueReq", "500ms"), "q787/1.3.1.1", "--profile", profile} +
                          more);
}

// Text comes back with < as &lt;, so every < in the answer starts an element.
std::string dom_of(const std::string& path) {
    const ScratchDir profile;
    const Finished chromium =
        run({"chromium", "--headless", "--no-sandbox", "--disable-gpu", "--disable-dev-shm-usage", "--no-first-run",
             "--disable-background-networking", "--disable-component-update", "--host-resolver-rules=MAP * ~NOTFOUND",
             "--user-data-dir=" + profile.path("profile"), "--dump-dom", "file://" + path});
    EXPECT_EQ(chromium.status, 0) << chromium.err;
    return chromium.out;
}

std::string xpath(const std::string& path, const std::string& expression) {
    Finished xmllint = run({"xmllint", "--nonet", "--xpath", expression, path});
    EXPECT_EQ(xmllint.status, 0) << xmllint.err;
    if (xmllint.out.ends_with('\n')) xmllint.out.pop_back();
    return xmllint.out;
}

void poison_strings(Json& json) {
    if (json.is_string()) json = std::string(hostile) + "\x01\xFF\xEF\xBF\xBF";
    if (!json.is_structured()) return;
    for (const auto& item : json.items()) {
        if (item.key() != "histogram") poison_strings(item.value());
    }
}

TEST(Page, HasTheVerdictFirstThenChartsAndNamesOnlyAsText) {
    SKIP_WITHOUT_PROGRAM("chromium");
    const ScratchDir scratch;
    const Finished load =
        run(tcaptain({"load", scenario_named(scratch, "a.yaml", "<script>"), scenario_named(scratch, "b.yaml", hostile),
                      "--count", "50", "--require", "p99<1ns", "--html", scratch.path("page.html")}));
    ASSERT_EQ(load.status, 1) << load.err;
    const std::string dom = dom_of(scratch.path("page.html"));
    EXPECT_THAT(dom, HasSubstr("<body><header id=\"verdict\" class=\"red\"><h1>FAILED</h1>"));
    EXPECT_EQ(occurrences(dom, chart), 8U);
    EXPECT_THAT(dom, HasSubstr(">&lt;script&gt;</td>"));
    EXPECT_THAT(dom, HasSubstr("--require 'p99&lt;1ns'"));
    for (const char* absent : {"<script", "<img", "http://", "https://", "url("})
        EXPECT_THAT(dom, Not(HasSubstr(absent)));
}

TEST(Page, NoStringOfAnyKindOfResultBecomesMarkup) {
    SKIP_WITHOUT_PROGRAM("xmllint");
    const ScratchDir scratch;
    for (Json result : {load_result(), capacity_result(), soak_result(), conform_result(scratch)}) {
        result["warnings"] = {"of a merge"};
        result["title"] = result["tags"][hostile] = "";
        poison_strings(result);
        if (result.contains("trials")) result["trials"][0]["failures"][hostile] = 1;
        const std::string page = report::to_html(result);
        EXPECT_THAT(page, HasSubstr("&lt;img src=x"));
        for (const char* absent : {"<img", "\x01", "\xFF"}) EXPECT_THAT(page, Not(HasSubstr(absent)));
        EXPECT_EQ(xpath(scratch.write("junit.xml", report::to_junit(result)), "count(//img)"), "0");
    }
}

TEST(Page, OfAConformanceRunHasAChartForEachCaseWithTheFailingStepMarked) {
    SKIP_WITHOUT_PROGRAM("chromium");
    SKIP_WITHOUT_PROGRAM("xmllint");
    const ScratchDir scratch;
    const Json result = conform_result(scratch, {"--html", scratch.path("page.html")});
    const std::string dom = dom_of(scratch.path("page.html"));
    EXPECT_THAT(
        dom,
        HasSubstr("<body><header id=\"verdict\" class=\"red\"><h1>FAILED</h1>\n<p>1 passed, 2 failed, 1 skipped."));
    for (const char* absent : {"<script", "<img", "http://", "https://", "url("})
        EXPECT_THAT(dom, Not(HasSubstr(absent)));
    const std::string path = scratch.write("dom.html", dom);
    const auto found = [&](const std::string& expression) {
        return run({"xmllint", "--html", "--xpath", expression, path}).out;
    };
    EXPECT_EQ(
        found("concat(count(//*[@id='cases']//a), count(//*[@id='wrong']//a), count(//article[@id='case-4']//svg))"),
        "420\n");
    EXPECT_EQ(found("count(//article[@id='case-1']//details[summary/svg and pre and not(@open)])"),
              std::to_string(result["cases"][0]["messages"].size()) + "\n");
    for (const char* part : {"The user is told of the local reject.", "A cancel sends nothing"})
        EXPECT_THAT(found("string(//article[@id='case-1'])"), HasSubstr(part));
    EXPECT_EQ(found("count(//*[contains(@class, 'fault')])"), "2\n");
    EXPECT_THAT(found("string(//article[@id='case-2']//details[contains(@class, 'fault')]/pre)"),
                HasSubstr("localSupplierError"));
    const std::string missing = "//article[@id='case-3']//div[contains(@class, 'fault')]";
    EXPECT_EQ(found("concat(" + missing + ", ' after ', count(" + missing + "/preceding-sibling::details))"),
              "missing: line 8, end after 2\n");
}

TEST(Page, OfAConformanceRunIsTheSameFromASavedResultWhichIsChecked) {
    const ScratchDir scratch;
    Json result = conform_result(scratch, {"--html", scratch.path("first.html")});
    const std::string saved = scratch.write("result.json", result.dump());
    const Finished report = run(tcaptain({"report", saved, "--html", scratch.path("again.html")}));
    EXPECT_EQ(report.status, 1) << report.err;
    EXPECT_THAT(report.out, HasSubstr("wrong fail: at line 8, end: return_error:localSupplierError"));
    EXPECT_EQ(read_file(scratch.path("again.html")), read_file(scratch.path("first.html")));
    EXPECT_THAT(run(tcaptain({"report", saved, saved})).err, HasSubstr("cannot be merged"));
    result["cases"][1]["messages"][0].erase("outline");
    const Finished refused = run(tcaptain({"report", scratch.write("damaged.json", result.dump())}));
    EXPECT_EQ(refused.status, 2);
    EXPECT_THAT(refused.err, HasSubstr("cases[1].messages[0].outline is missing"));
}

TEST(Page, ShowsTrialsCyclesAndADecodedFailure) {
    EXPECT_THAT(report::to_html(capacity_result()), HasSubstr("against Offered rate"));
    const std::string page = report::to_html(soak_result());
    EXPECT_THAT(page, HasSubstr("Dialogues held at once against Cycle"));
    EXPECT_THAT(page, HasSubstr("Leak or duplicate IDs"));
    EXPECT_THAT(page, HasSubstr("<pre>TCAP abort"));
}

TEST(Page, RepeatsTheWarningsOfAMerge) {
    Json result = load_result();
    result["warnings"] = {"part 2 is missing"};
    EXPECT_THAT(report::to_html(result), HasSubstr("Warning: part 2 is missing."));
}

TEST(Page, CopesWithNoSampleOneAndTheMost) {
    Json result = load_result();
    result["command_line"] = Command{"tcaptain"};  // Its path could hold any letters.
    Json sample = result["timeline"][0];
    sample.update({{"length_s", 1}, {"p50_us", 5}, {"p90_us", 5}, {"p99_us", 5}, {"max_us", 5}});
    for (const int samples : {0, 1, 4096}) {
        result["timeline"].clear();
        for (int i = 1; i <= samples; ++i) {
            sample["end_s"] = i;
            result["timeline"].push_back(sample);
        }
        const std::string page = report::to_html(result);
        EXPECT_EQ(occurrences(page, chart), samples == 0 ? 1U : 4U);
        EXPECT_LT(page.size(), 500'000U);
        for (const char* absent : {"nan", "inf"}) EXPECT_THAT(page, Not(HasSubstr(absent)));
    }
}

TEST(Page, SurvivesAbsurdNumbersAndRefusesADamagedHistogram) {
    Json result = load_result();
    result["timeline"][0].update({{"end_s", 1e308}, {"length_s", -1e308}, {"completed", -5}, {"p50_us", 1e308}});
    EXPECT_LT(report::to_html(result).size(), 10'000'000U);
    result["latency_us"]["histogram"] = "HISTFAAA";
    EXPECT_THROW(report::to_html(result), InputError);
}

TEST(Page, TheCommandCanBePastedIntoAShell) {
    SKIP_WITHOUT_PROGRAM("xmllint");
    const ScratchDir scratch;
    Json result = load_result();
    result["command_line"] = Command{"printf", "[%s]", "p99<5ms", "it's", "", "$HOME *", "a\nb\t1"};
    const std::string page = scratch.write("page.html", report::to_html(result));
    const std::string line = run({"xmllint", "--html", "--xpath", "string(//*[@id='command']/pre)", page}).out;
    EXPECT_EQ(run({"bash", "-c", line}).out, "[p99<5ms][it's][][$HOME *][a\nb\t1]");
}

TEST(Junit, HasACaseForEachRequirement) {
    SKIP_WITHOUT_PROGRAM("xmllint");
    const ScratchDir scratch;
    const std::string path = scratch.path("junit.xml");
    run(tcaptain({"load", scenario_named(scratch, "a.yaml", hostile), "--count", "5", "--timeout", "2m", "--require",
                  "p99<1ns", "--require", "p50<1h", "--junit", path}));
    EXPECT_EQ(xpath(path, "concat(count(//testcase), ' ', //testsuite/@tests, ' ', //testsuite/@failures)"), "3 3 1");
    EXPECT_EQ(xpath(path, "string(//testcase[failure]/@name)"), "p99<1ns");
    EXPECT_EQ(xpath(path, "string(//testsuite/@name)"), std::string("load ") + hostile);
}

TEST(Junit, HasATestCaseForEachCaseOfASuite) {
    SKIP_WITHOUT_PROGRAM("xmllint");
    const ScratchDir scratch;
    const std::string path = scratch.path("junit.xml");
    conform_result(scratch, {"--junit", path});
    EXPECT_EQ(xpath(path, "concat(count(//testcase), //testsuite/@tests, //testsuite/@failures, //testsuite/@skipped)"),
              "4421");
    EXPECT_EQ(xpath(path, "string(//testcase[skipped]/@name)"), "1.3.1.1");
    EXPECT_THAT(xpath(path, "string(//testcase[@name='wrong']/failure)"),
                testing::ContainsRegex("expected.*result.*received.*localSupplierError"));
    EXPECT_THAT(xpath(path, "string(//testcase[@name='2.1.6']/system-out)"),
                HasSubstr("not observed: The user is told"));
}

TEST(Junit, NamesTheFindingThatFailed) {
    SKIP_WITHOUT_PROGRAM("xmllint");
    const ScratchDir scratch;
    const auto failing = [&](const Json& result) {
        return xpath(scratch.write("junit.xml", report::to_junit(result)), "string(//testcase[failure]/@name)");
    };
    EXPECT_EQ(failing(soak_result()), "no IDs leak");
    Json capacity = capacity_result();
    capacity.update({{"confirmed", false}, {"passed", false}});
    EXPECT_EQ(failing(capacity), "a capacity is found and confirmed");
    Json load = load_result();
    EXPECT_EQ(failing(load), "");
    load["finished"] = false;
    EXPECT_EQ(failing(load), "the run finishes");
}

}  // namespace
}  // namespace tcaptain::test
