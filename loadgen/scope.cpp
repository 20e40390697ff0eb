#include "loadgen/scope.hpp"

#include <fmt/core.h>

#include "codec/text/values.hpp"
#include "loadgen/load.hpp"

namespace tcaptain::loadgen {
namespace {

using Names = std::vector<std::string>;

void add_once(Names& names, const std::string& name) {
    if (std::ranges::count(names, name) == 0) names.push_back(name);
}

/// What follows "SCENARIO/" in the scope, if it starts so.
std::optional<std::string_view> step_in(std::string_view scope, const std::string& scenario) noexcept {
    if (!scope.starts_with(scenario) || !scope.substr(scenario.size()).starts_with('/')) return std::nullopt;
    return scope.substr(scenario.size() + 1);
}

std::string why_no_step(const Evidence::OfScenario& scenario, std::string_view step) {
    if (scenario.steps.empty()) return fmt::format("{} has no timed step", scenario.name);
    Names names;
    for (const Evidence::Step& one : scenario.steps) add_once(names, one.name);
    return fmt::format("in {}, {}", scenario.name, text::unknown("timed step", step, names));
}

std::string why_nothing_in(const std::string& scope, const Evidence& evidence) {
    if (scope == every_step) return "no scenario of this run has a timed step";
    Names names;
    for (const Evidence::OfScenario& scenario : evidence.scenarios) {
        if (const auto step = step_in(scope, scenario.name)) return why_no_step(scenario, *step);
        if (std::ranges::count(scenario.steps, scope, &Evidence::Step::name) != 0)
            return fmt::format(R"("{0}" is a step; did you mean "{1}/{0}"?)", scope, scenario.name);
        add_once(names, scenario.name);
    }
    names.emplace_back(every_step);
    const bool has_cases = std::ranges::any_of(names, [](const auto& name) { return name.find('/') != name.npos; });
    return text::unknown("scenario", has_cases ? scope : scope.substr(0, scope.find('/')), names);
}

void check_outcome(const std::string& outcome, const Scope& scope) {
    Names names;
    for (const Evidence::OfScenario* scenario : scope.scenarios) {
        for (const auto& [name, count] : scenario->outcomes) add_once(names, name);
    }
    if (names.empty())
        throw InputError(fmt::format("no outcome is named in {}", scope.scenarios.size() == 1
                                                                      ? scope.scenarios[0]->name
                                                                      : "any of these scenarios"));
    if (std::ranges::count(names, outcome) == 0) throw InputError(text::unknown("outcome", outcome, names));
}

bool is_code(const std::string& text) {
    try {
        return to_string(dictionary::parse_code(text)) == text;
    } catch (const InputError&) {
        return false;
    }
}

// Whatever a scenario expects, the node may send any error. Results give a code only where there is no name.
void check_error(const std::string& error, const Scope& scope, const KnownErrors& known) {
    Names names;
    for (const Evidence::OfScenario* scenario : scope.scenarios) {
        if (scenario->errors.contains(error)) return;
        for (const auto& [name, count] : scenario->errors) add_once(names, name);
    }
    std::optional<std::string> name_of_code;
    for (const Evidence::OfScenario* scenario : scope.scenarios) {
        const std::vector<dictionary::Operation> errors = known(*scenario);
        if (std::ranges::count(errors, error, &dictionary::Operation::name) != 0) return;
        const auto coded = std::ranges::find(errors, error, [](const auto& one) { return to_string(one.code); });
        if (coded == errors.end() && is_code(error)) return;
        if (coded != errors.end()) name_of_code = coded->name;
        for (const dictionary::Operation& one : errors) add_once(names, one.name);
    }
    if (name_of_code) throw InputError(fmt::format(R"(error {} has a name; did you mean "{}"?)", error, *name_of_code));
    throw InputError(text::unknown("error", error, names) +
                     (names.empty() ? "; with no dictionary, give its code" : ""));
}

void check_requirement(const Requirement& requirement, const Evidence& evidence, const KnownErrors& known) {
    using Measure = Requirement::Measure;
    const Scope scope = scope_of(requirement, evidence);
    if (scope.scenarios.empty() && scope.steps.empty()) throw InputError(why_nothing_in(requirement.scope, evidence));
    if (scope.is_of_steps && !requirement.is_about_time())
        throw InputError("a step is judged by its time: a percentile, mean or max");
    if (evidence.is_served && requirement.is_about_time() && !scope.is_of_steps)
        throw InputError("serve waits for no first answer, but times steps: write 'steps:' or 'SCENARIO/STEP:' first");
    if (requirement.measure == Measure::unsent && evidence.is_served)
        throw InputError("serve offers no dialogues, so none is unsent");
    if (requirement.measure == Measure::unsent && !requirement.scope.empty())
        throw InputError("unsent dialogues belong to no scenario; leave out the scope");
    if (requirement.measure == Measure::outcome) check_outcome(requirement.label, scope);
    if (requirement.measure == Measure::error) check_error(requirement.label, scope, known);
}

std::vector<dictionary::Operation> errors_in_dictionaries(const engine::Scenario& scenario) {
    std::vector<const dictionary::Dictionary*> dictionaries{scenario.protocol.dictionary};
    for (const engine::WrittenMessage& message : scenario.messages) {
        if (std::ranges::count(dictionaries, message.protocol.dictionary) == 0)
            dictionaries.push_back(message.protocol.dictionary);
    }
    std::vector<dictionary::Operation> errors;
    for (const dictionary::Dictionary* one : dictionaries) {
        if (one != nullptr) errors.insert(errors.end(), one->errors.begin(), one->errors.end());
    }
    return errors;
}

}  // namespace

Scope scope_of(const Requirement& requirement, const Evidence& evidence) {
    Scope scope;
    for (const Evidence::OfScenario& scenario : evidence.scenarios) {
        if (requirement.scope.empty() || requirement.scope == scenario.name) scope.scenarios.push_back(&scenario);
    }
    scope.is_of_steps = scope.scenarios.empty() && !requirement.scope.empty();
    if (!scope.is_of_steps) return scope;
    for (const Evidence::OfScenario& scenario : evidence.scenarios) {
        const auto wanted = requirement.scope == every_step ? every_step : step_in(requirement.scope, scenario.name);
        for (const Evidence::Step& step : scenario.steps) {
            if (wanted == every_step || wanted == step.name || wanted == std::to_string(step.number))
                scope.steps.push_back({&scenario, &step});
        }
    }
    return scope;
}

void check_names(const std::vector<Requirement>& requirements, const Evidence& evidence, const KnownErrors& known) {
    for (const Requirement& requirement : requirements) {
        try {
            check_requirement(requirement, evidence, known);
        } catch (const InputError& error) {
            requirement.place.fail(text::printable(fmt::format("'{}': {}", requirement.text, error.what())));
        }
    }
}

void check_names(const std::vector<Requirement>& requirements, const Mix& mix, engine::Side side) {
    const engine::Tally nothing_yet(engine::message_counts(mix.scenarios));
    const Evidence evidence = evidence_of(nothing_yet, mix, {}, side);
    check_names(requirements, evidence, [&](const Evidence::OfScenario& scenario) {
        return errors_in_dictionaries(*mix.scenarios[static_cast<size_t>(&scenario - evidence.scenarios.data())]);
    });
}

}  // namespace tcaptain::loadgen
