#include "engine/scenario/rules.hpp"

#include "engine/scenario/component.hpp"

namespace tcaptain::engine {
namespace {

using text::Yaml;

Yaml without_rule_keys(const Yaml& rule) {
    Yaml component = rule;
    std::erase_if(component.items, [](const Yaml& entry) {
        return entry.key == "from" || entry.key == "answer" || entry.key == "outcome" || entry.key == "note";
    });
    return component;
}

// "result" is short for an empty one.
Yaml answer_of(const Yaml& written) {
    if (written.is_scalar() && written.text != "result")
        written.fail("an answer is \"result\", or a component such as {error: systemFailure}");
    if (!written.is_scalar()) return written;
    Yaml result = Yaml::map("result", {.place = written.place});
    result.place = written.place;
    return result;
}

void read_trigger(const Yaml& yaml, StandingRule& rule) {
    // An error or a reject is about some invoke of the receiver's, for which this one stands in.
    WrittenComponent some_invoke;
    History history;
    history.sent[static_cast<size_t>(other(rule.sender))].push_back({&some_invoke});
    read_component(without_rule_keys(yaml), rule.protocol, rule.sender, history, rule.trigger);
    const bool is_invoke = rule.trigger.type == tcap::ComponentType::invoke;
    if (!is_invoke) rule.trigger.id = {.form = InvokeId::Form::any_in_use};
    const Yaml* answer = yaml.find("answer");
    if (answer == nullptr) return;
    if (!is_invoke) answer->fail("only an invoke can be answered");
    read_component(answer_of(*answer), rule.protocol, other(rule.sender), history, rule.answer.emplace());
    if (rule.answer->type == tcap::ComponentType::invoke) answer->fail("an answer is a result, an error or a reject");
    if (!rule.answer->faults.is_null()) answer->fail("faults go in the messages of the flow");
}

bool has_variable(const dictionary::Value& value) {
    return !value.variable.empty() || std::ranges::any_of(value.children, has_variable);
}

void read_note(const Yaml& note, StandingRule& rule, Scenario& scenario) {
    if (rule.trigger.parameter && has_variable(*rule.trigger.parameter))
        note.fail("a rule that takes a note has no variables under \"with\"");
    rule.kind = StandingRule::Kind::note;
    rule.note = note.scalar();
    const auto known = std::ranges::find(scenario.variables, rule.note, &Variable::name);
    if (known == scenario.variables.end()) {
        scenario.variables.push_back({.name = rule.note, .place = note.place, .is_note = true});
    } else if (!known->is_note) {
        note.fail("another variable has this name");
    }
}

}  // namespace

void read_rule(const Yaml& yaml, const Protocol& protocol, std::span<const WrittenMessage* const> messages,
               Scenario& scenario) {
    constexpr std::string_view heads[] = {"invoke", "error", "reject", "end", "abort"};
    yaml.allow_keys(
        {"invoke", "error", "reject", "end", "abort", "play", "problem", "with", "from", "answer", "outcome", "note"});
    const Yaml& head =
        *only_one_of(yaml, heads, "a rule is about one of invoke, error, reject, end, abort or play").first;
    const auto kind = head.key == "end"     ? StandingRule::Kind::end
                      : head.key == "abort" ? StandingRule::Kind::abort
                                            : StandingRule::Kind::component;
    if (kind != StandingRule::Kind::component) {
        yaml.allow_keys({head.key, "from", "outcome"});
        if (!head.is_null()) head.fail("leave this empty: the rule is about any such message");
    }
    const Yaml* note = yaml.find("note");
    if (note != nullptr) yaml.allow_keys({"invoke", "with", "from", "note"});
    const Yaml* outcome = yaml.find("outcome");
    if (outcome == nullptr && head.key != "invoke")
        yaml.fail(fmt::format("{} is a failure unless it is named: add \"outcome: NAME\"", head.key));
    std::optional<size_t> from;
    if (const Yaml* role = yaml.find("from"))
        from = static_cast<size_t>(&by_name(scenario.roles, *role, "role") - scenario.roles.data());

    // Without `from` it holds whichever side sends.
    for (const Side sender : {Side::answering, Side::opening}) {
        if (from && scenario.roles[*from].side != sender) continue;
        StandingRule& rule = scenario.rules.emplace_back(StandingRule{kind, protocol, sender, yaml.place});
        for (const WrittenMessage* message : messages) {
            const bool has_role = !from || message->from_role == from || message->to_role == from;
            if (has_role) rule.legs[message->leg] = true;
        }
        if (kind == StandingRule::Kind::component) read_trigger(yaml, rule);
        if (note != nullptr) {
            read_note(*note, rule, scenario);
        } else if (outcome != nullptr) {
            rule.outcome = scenario.outcome(*outcome);
        } else {
            rule.tolerance = scenario.tolerance(rule.trigger.name, yaml.place);
        }
    }
    if (from && !scenario.roles[*from].side) yaml.fail("this role has no message in the flow");
}

}  // namespace tcaptain::engine
