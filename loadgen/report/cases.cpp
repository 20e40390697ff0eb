#include "loadgen/report/cases.hpp"

#include <fmt/core.h>

#include <nlohmann/json.hpp>

#include "codec/text/values.hpp"
#include "loadgen/conform/suite.hpp"
#include "loadgen/decode/render.hpp"

namespace tcaptain::loadgen {
namespace {

using Json = nlohmann::ordered_json;

constexpr const char* verdict_names[] = {"pass", "fail", "inconclusive", "skipped"};

std::string outline(const tcap::Component& component, Bytes octets) {
    const std::string id =
        component.invoke_id.empty() ? "no ID" : std::to_string(static_cast<i8>(component.invoke_id.in(octets)[0]));
    if (component.type != tcap::ComponentType::reject) return fmt::format("{}({})", name(component.type), id);
    return fmt::format("reject({}, {} {})", id, name(component.problem_type), component.problem);
}

// For the arrow of a sequence chart.
std::string outline(Bytes octets) {
    constexpr const char* pdus[] = {"", " AARQ", " AARE", " ABRT", " AUDT", " user information"};
    tcap::Message message;
    parse(octets, message);
    std::string text = std::string(name(message.type, message.variant));
    if (!message.permission) text += " without permission";
    if (message.variant == tcap::Variant::itu) text += pdus[static_cast<size_t>(message.dialogue.pdu)];
    if (message.variant == tcap::Variant::ansi && !message.dialogue.portion.empty()) text += " with a dialogue portion";
    if (message.abort_cause) text += fmt::format(" cause {}", *message.abort_cause);
    for (const tcap::Component& component : message.components()) text += " " + outline(component, octets);
    return message.damage == tcap::Damage::none ? text : fmt::format("{} [{}]", text, message.fault.cause);
}

Json to_json(const CaseResult& result) {
    const Scenario& scenario = *result.scenario;
    const auto decoded = [&](Bytes octets) { return decode::render_tcap(octets, scenario.dictionary.get()); };
    const auto or_null = [](const std::string& text) { return text.empty() ? Json() : Json(text); };
    Json messages = Json::array();
    for (const CaseResult::Traced& one : result.messages) {
        messages.push_back({{"time_ms", to_seconds(one.time) * 1000},
                            {"from", one.sent ? "tester" : "node"},
                            {"outline", outline(one.octets)},
                            {"hex", text::to_hex(one.octets)},
                            {"decoded", decoded(one.octets)}});
    }
    return {{"id", case_id(scenario)},
            {"verdict", verdict_names[static_cast<size_t>(result.verdict)]},
            {"reason", result.reason},
            {"title", scenario.description},
            {"duration_s", to_seconds(result.duration)},
            {"not_observed", scenario.test_case->not_observed},
            {"reading", or_null(scenario.test_case->reading)},
            {"step", or_null(result.step)},
            {"expected", or_null(result.expected)},
            {"received", or_null(result.received.empty() ? "" : decoded(result.received))},
            {"messages", std::move(messages)}};
}

std::string block(const char* label, const Json& lines) {
    if (lines.is_null()) return {};
    std::string text = fmt::format("  {}\n", label);
    std::string_view rest = lines.get_ref<const std::string&>();
    while (!rest.empty()) {
        const size_t end = std::min(rest.find('\n'), rest.size());
        text += fmt::format("    {}\n", text::printable(rest.substr(0, end)));
        rest.remove_prefix(std::min(end + 1, rest.size()));
    }
    return text;
}

}  // namespace

void add_cases(Json& result, const std::string& suite, const std::vector<CaseResult>& cases) {
    for (const char* key :
         {"dialogues", "latency_us", "queue_us", "failures", "failure_samples", "scenarios", "timeline"})
        result.erase(key);
    result["suite"] = suite;
    for (size_t verdict = 0; verdict < std::size(verdict_names); ++verdict) {
        result["verdicts"][verdict_names[verdict]] =
            std::ranges::count(cases, static_cast<CaseResult::Verdict>(verdict), &CaseResult::verdict);
    }
    result["passed"] = result["verdicts"]["fail"] == 0 && result["verdicts"]["inconclusive"] == 0;
    result["cases"] = Json::array();
    for (const CaseResult& one : cases) result["cases"].push_back(to_json(one));
}

std::string case_line(const CaseResult& result) {
    const std::string line =
        fmt::format("{:<13}{:<20} {}{}", verdict_names[static_cast<size_t>(result.verdict)], case_id(*result.scenario),
                    result.scenario->description, result.reason.empty() ? "" : " (" + result.reason + ")");
    return text::printable(line) + "\n";
}

std::string case_details(const Json& result) {
    std::string text;
    size_t unobserved = 0;
    for (const Json& one : result.at("cases")) {
        const std::string verdict = one.at("verdict");
        unobserved += verdict == "pass" && !one.at("not_observed").empty() ? 1 : 0;
        if (verdict == "pass" || verdict == "skipped") continue;
        text += text::printable(fmt::format("{} {}: {}", one.at("id").get<std::string>(), verdict,
                                            one.at("reason").get<std::string>())) +
                "\n";
        text += block("expected", one.at("expected")) + block("received", one.at("received")) + "\n";
    }
    if (unobserved > 0)
        text += fmt::format(
            "{} of the cases that passed have checks that the wire cannot show; --html and --json list them as not "
            "observed.\n",
            unobserved);
    return text;
}

std::string case_totals(const Json& result) {
    const Json& verdicts = result.at("verdicts");
    std::string text =
        fmt::format("{} passed, {} failed", verdicts.at("pass").get<u64>(), verdicts.at("fail").get<u64>());
    for (const char* key : {"inconclusive", "skipped"}) {
        if (verdicts.at(key) != 0) text += fmt::format(", {} {}", verdicts.at(key).get<u64>(), key);
    }
    return text;
}

}  // namespace tcaptain::loadgen
