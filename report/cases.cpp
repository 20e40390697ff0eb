#include "report/cases.hpp"

#include <fmt/core.h>

#include <map>
#include <nlohmann/json.hpp>

#include "capture/decode/render.hpp"
#include "codec/text/values.hpp"
#include "conformance/suite.hpp"

namespace tcaptain::report {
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

// The trace has no addresses. So a message is between the roles of its transaction, and a new transaction between
// those of the step that is most like its first message.
class Roles {
public:
    struct Pair {
        size_t tester;
        size_t tested;
        const dictionary::Dictionary* dictionary;
    };

    explicit Roles(const engine::Scenario& scenario) : scenario_(scenario), is_used_(scenario.messages.size()) {}

    [[nodiscard]] const std::string& name(size_t role) const { return scenario_.roles[role].name; }

    /// Those under test stand after the tester's first role, so that few arrows cross a lifeline.
    [[nodiscard]] Json to_json() const {
        const engine::Role& first = scenario_.main_role(engine::Side::opening);
        Json roles = Json::array({{{"name", first.name}, {"tester", true}}});
        for (const engine::Side side : {engine::Side::answering, engine::Side::opening}) {
            for (const engine::Role& role : scenario_.roles) {
                if (role.side == side && &role != &first)
                    roles.push_back({{"name", role.name}, {"tester", side == engine::Side::opening}});
            }
        }
        return roles;
    }

    /// Takes the messages in their order.
    Pair of(const conformance::CaseResult::Traced& traced) {
        tcap::Message message;
        parse(traced.octets, message);
        const auto known = by_id_.find({!traced.sent, to_octets(message.dtid.in(traced.octets))});
        const Pair pair = known != by_id_.end() ? known->second : of_first(message, traced.sent);
        if (!message.otid.empty()) by_id_[{traced.sent, to_octets(message.otid.in(traced.octets))}] = pair;
        return pair;
    }

private:
    Pair of_first(const tcap::Message& message, bool sent) {
        const engine::WrittenMessage* best = nullptr;
        for (const engine::WrittenMessage& step : scenario_.messages) {
            if (is_used_[step.index] || (step.sender == engine::Side::opening) != sent || step.type != message.type)
                continue;
            const bool same_operation = !step.components.empty() && step.components[0].code &&
                                        !message.components().empty() &&
                                        step.components[0].code->local == message.components()[0].code.local;
            if (best == nullptr || same_operation) best = &step;
            if (same_operation) break;
        }
        if (best != nullptr) is_used_[best->index] = true;
        if (best == nullptr) best = &scenario_.messages[0];
        if (best->sender == engine::Side::opening) return {best->from_role, best->to_role, best->protocol.dictionary};
        return {best->to_role, best->from_role, best->protocol.dictionary};
    }

    const engine::Scenario& scenario_;
    std::vector<bool> is_used_;
    std::map<std::pair<bool, Octets>, Pair> by_id_;  ///< True for an ID of the tester's.
};

// The place in the trace of the message that was wrong, or where one is missing.
Json place_of_failure(const conformance::CaseResult& result) {
    if (result.step.empty()) return {};
    const auto is_sought = [&](const conformance::CaseResult::Traced& one) {
        if (one.time > result.duration) return false;
        if (!result.received.empty()) {
            return !one.sent && one.octets.size() >= result.received.size() &&
                   std::equal(result.received.begin(), result.received.end(), one.octets.begin());
        }
        tcap::Message message;
        parse(one.octets, message);
        const bool clears_up = one.sent && message.type == tcap::MessageType::abort && one.time > result.duration / 2;
        return !clears_up;
    };
    for (size_t end = result.messages.size(); end > 0; --end) {
        if (is_sought(result.messages[end - 1])) return result.received.empty() ? end : end - 1;
    }
    return {};
}

Json case_json(const conformance::CaseResult& result) {
    const engine::Scenario& scenario = *result.scenario;
    const engine::TestCase sheet = scenario.test_case.value_or(engine::TestCase{});
    const dictionary::Dictionary* of_received = scenario.protocol.dictionary;
    const auto or_null = [](const std::string& text) { return text.empty() ? Json() : Json(text); };
    Json messages = Json::array();
    Roles roles(scenario);
    for (const conformance::CaseResult::Traced& one : result.messages) {
        const auto [tester, tested, dictionary] = roles.of(one);
        if (one.octets == result.received) of_received = dictionary;
        messages.push_back({{"time_ms", to_seconds(one.time) * 1000},
                            {"from", one.sent ? "tester" : "node"},
                            {"from_role", roles.name(one.sent ? tester : tested)},
                            {"to_role", roles.name(one.sent ? tested : tester)},
                            {"outline", outline(one.octets)},
                            {"hex", text::to_hex(one.octets)},
                            {"decoded", decode::render_tcap(one.octets, dictionary)}});
    }
    return {{"id", conformance::case_id(scenario)},
            {"verdict", verdict_names[static_cast<size_t>(result.verdict)]},
            {"reason", result.reason},
            {"title", scenario.description},
            {"duration_s", to_seconds(result.duration)},
            {"not_observed", sheet.not_observed},
            {"reading", or_null(sheet.reading)},
            {"step", or_null(result.step)},
            {"expected", or_null(result.expected)},
            {"received", or_null(result.received.empty() ? "" : decode::render_tcap(result.received, of_received))},
            {"failed_at", place_of_failure(result)},
            {"roles", roles.to_json()},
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

void add_cases(Json& result, const std::string& suite, const std::vector<conformance::CaseResult>& cases) {
    for (const char* key : {"dialogues", "transactions", "outcomes", "tolerated", "latency_us", "queue_us", "failures",
                            "failure_samples", "scenarios", "timeline"})
        result.erase(key);
    result["suite"] = suite;
    for (size_t verdict = 0; verdict < std::size(verdict_names); ++verdict) {
        result["verdicts"][verdict_names[verdict]] = std::ranges::count(
            cases, static_cast<conformance::CaseResult::Verdict>(verdict), &conformance::CaseResult::verdict);
    }
    const Json& verdicts = result["verdicts"];
    const bool passed = verdicts["pass"] != 0 && verdicts["fail"] == 0 && verdicts["inconclusive"] == 0;
    result["passed"] = passed && result.at("stopped") == false;
    result["cases"] = Json::array();
    for (const conformance::CaseResult& one : cases) result["cases"].push_back(case_json(one));
}

std::string case_line(const conformance::CaseResult& result) {
    const std::string line = fmt::format("{:<13}{:<20} {}{}", verdict_names[static_cast<size_t>(result.verdict)],
                                         conformance::case_id(*result.scenario), result.scenario->description,
                                         result.reason.empty() ? "" : " (" + result.reason + ")");
    return text::printable(line) + "\n";
}

std::string expected_and_received(const Json& one) {
    return block("expected", one.at("expected")) + block("received", one.at("received"));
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
        text += expected_and_received(one) + "\n";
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
    if (result.at("stopped") == true) return text + "; the run was stopped";
    return verdicts.at("skipped") == result.at("cases").size() ? text + "; no case was run" : text;
}

}  // namespace tcaptain::report
