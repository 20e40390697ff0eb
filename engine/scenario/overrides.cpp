#include "engine/scenario/overrides.hpp"

#include <fmt/core.h>

#include "codec/text/values.hpp"
#include "engine/scenario/texts.hpp"

namespace tcaptain::engine {
namespace {

using text::Yaml;

std::vector<Variable*> variables_named(const std::string& name, const Yaml& origin, Scenarios scenarios) {
    std::vector<Variable*> found;
    std::vector<std::string> known;
    for (Variable* variable : variables_of(scenarios)) {
        if (variable->name == name) found.push_back(variable);
        if (std::ranges::count(known, variable->name) == 0) known.push_back(variable->name);
    }
    if (found.empty())
        origin.fail(known.empty() ? "no scenario of this run has variables" : text::unknown("variable", name, known));
    return found;
}

// As a scenario would write it.
Yaml written_form(std::string_view values, const text::Place& place) {
    const auto scalar = [&](std::string_view value) {
        if (text::trim(value).empty()) place.fail("a value is empty");
        return Yaml{.kind = Yaml::Kind::scalar, .text = std::string(text::trim(value)), .place = place};
    };
    Yaml written{.kind = Yaml::Kind::map, .place = place};
    if (const size_t dots = values.find(".."); dots != std::string_view::npos)
        return written.add("from", scalar(values.substr(0, dots))).add("to", scalar(values.substr(dots + 2)));
    Yaml list{.kind = Yaml::Kind::list, .place = place};
    for (const std::string& value : text::split(values, ',')) list.items.push_back(scalar(value));
    return written.add("values", std::move(list));
}

bool holds(const dictionary::Value& value, const std::string& variable) {
    return value.variable == variable ||
           std::ranges::any_of(value.children, [&](const auto& child) { return holds(child, variable); });
}

bool is_sent_by_node(const Scenario& scenario, const std::string& variable) {
    bool is_sent = false;
    for (const WrittenMessage& message : scenario.messages) {
        WrittenMessage::each_component(message, [&](const WrittenComponent& component) {
            is_sent |=
                message.sender == Side::answering && component.parameter && holds(*component.parameter, variable);
        });
    }
    return is_sent;
}

}  // namespace

std::vector<Variable*> variables_of(Scenarios scenarios) {
    std::vector<Variable*> variables;
    for (const auto& scenario : scenarios) {
        for (Variable& variable : scenario->variables) {
            if (variable.count != 0) variables.push_back(&variable);
        }
        for (const Scenario::Service& service : scenario->services)
            std::ranges::copy(variables_of({&service.scenario, 1}), std::back_inserter(variables));
    }
    return variables;
}

void override_variable(const Yaml& setting, Scenarios scenarios) {
    const size_t equals = setting.scalar().find('=');
    if (equals == std::string::npos) setting.fail("write NAME=VALUE, NAME=FIRST..LAST or NAME=A,B,C");
    std::string_view name = text::trim(std::string_view(setting.text).substr(0, equals));
    if (name.starts_with('$')) name.remove_prefix(1);
    const std::vector<Variable*> variables = variables_named(std::string(name), setting, scenarios);
    Yaml written = written_form(std::string_view(setting.text).substr(equals + 1), setting.place);
    written.key = name;
    for (Variable* variable : variables) {
        Variable given = read_variable(written, 0);
        given.random = variable->random;
        given.is_given = true;
        given.salt = variable->salt;
        given.is_checked = variable->is_checked;
        *variable = std::move(given);
    }
    for (const auto& scenario : scenarios) follow_coding_schemes(*scenario);
}

void check_variable(const Yaml& name, Scenarios scenarios) {
    for (Variable* variable : variables_named(name.scalar(), name, scenarios)) variable->is_checked = true;
    if (std::ranges::none_of(scenarios, [&](const auto& scenario) { return is_sent_by_node(*scenario, name.text); }))
        name.fail(fmt::format("the node sends {} in no scenario of this run, so there is nothing to check", name.text));
}

}  // namespace tcaptain::engine
