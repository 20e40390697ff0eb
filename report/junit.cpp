#include "report/junit.hpp"

#include <fmt/core.h>

#include <nlohmann/json.hpp>

#include "report/findings.hpp"
#include "report/markup.hpp"
#include "report/phrases.hpp"
#include "report/summary.hpp"

namespace tcaptain::report {
namespace {

using namespace phrases;
using State = Finding::State;

std::string test_case(const Finding& finding, const std::string& class_name) {
    const std::string actual = escape_markup(finding.actual);
    const std::string text = finding.detail.empty() ? actual : actual + "\n" + escape_markup(finding.detail);
    const std::string body =
        finding.state == State::met ? fmt::format("<system-out>{}</system-out>", text)
        : finding.state == State::missed
            ? fmt::format(R"(<failure type="{}" message="{}">{}</failure>)", finding.kind, actual, text)
            : fmt::format(R"(<skipped message="{}"/>)", actual);
    return fmt::format("    <testcase classname=\"{}\" name=\"{}\" time=\"{:.3f}\">\n      {}\n    </testcase>\n",
                       escape_markup(class_name), escape_markup(finding.name), finding.seconds, body);
}

std::string properties(const Json& result) {
    std::string xml;
    const auto add = [&](const std::string& name, const Json& value) {
        xml += fmt::format("      <property name=\"{}\" value=\"{}\"/>\n", escape_markup(words(name)),
                           escape_markup(words(value)));
    };
    if (const Json& title = member(result, "title"); !title.is_null()) add("title", title);
    for (const auto& [name, value] : member(result, "tags").items()) add(name, value);
    return xml.empty() ? xml : "    <properties>\n" + xml + "    </properties>\n";
}

}  // namespace

std::string to_junit(const Json& result) {
    std::vector<Finding> findings = findings_of(result);
    // Serving may have no requirements, and CI servers take a suite without cases for a broken one.
    if (findings.empty()) findings.push_back({"served", verdict_of(result), State::not_judged});
    const std::string command = words(result.at("command"));
    const std::string scenarios = scenario_names(result);
    const Json& run = result.at("command") == "compare" ? result.at("new") : result;
    const std::string totals =
        fmt::format(R"(tests="{}" failures="{}" errors="0" time="{:.3f}")", findings.size(),
                    std::ranges::count(findings, State::missed, &Finding::state), run.at("elapsed_s").get<double>());
    constexpr size_t to_the_second = 19;  // The schema's timestamp has no fraction and no zone.
    std::string xml = fmt::format(
        "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n<testsuites name=\"tcaptain\" {0}>\n"
        "  <testsuite name=\"{1}\" {0} skipped=\"{2}\" timestamp=\"{3}\">\n",
        totals, escape_markup(command + " " + scenarios),
        std::ranges::count(findings, State::not_judged, &Finding::state),
        escape_markup(words(run.at("started_at")).substr(0, to_the_second)));
    xml += properties(result);
    const std::string class_name = fmt::format("tcaptain.{}.{}", command, scenarios);
    for (const Finding& finding : findings) xml += test_case(finding, class_name);
    return xml + fmt::format("    <system-out>{}</system-out>\n  </testsuite>\n</testsuites>\n",
                             escape_markup(summarise(result)));
}

}  // namespace tcaptain::report
