#include "engine/scenario/scenario.hpp"

#include <fmt/core.h>

#include "codec/text/values.hpp"
#include "engine/scenario/flow.hpp"
#include "engine/scenario/head.hpp"
#include "engine/tally/tally.hpp"
#include "scenarios/embedded.hpp"

namespace tcaptain::engine {
namespace {

u8 number_of(const std::string& label, std::vector<std::string>& known, const text::Place& place,
             std::string_view what) {
    const auto index = static_cast<size_t>(std::ranges::find(known, label) - known.begin());
    if (index == Tally::max_labels) place.fail(fmt::format("a scenario has at most {} {}", Tally::max_labels, what));
    if (index == known.size()) known.push_back(label);
    return static_cast<u8>(index);
}

}  // namespace

const Role& Scenario::main_role(Side side) const noexcept {
    if (!test_case && !messages.empty()) {
        const WrittenMessage& first = messages[0];
        return roles[first.sender == side ? first.from_role : first.to_role];
    }
    const auto found = std::ranges::find(roles, side, &Role::side);
    return found != roles.end() ? *found : roles[0];
}

const Protocol& Scenario::protocol_at(size_t message) const noexcept {
    return message < messages.size() ? messages[message].protocol : protocol;
}

bool Scenario::speaks(tcap::Variant variant) const noexcept {
    const auto is_in_it = [&](const WrittenMessage& message) { return message.protocol.dialect.variant == variant; };
    const auto serves_in_it = [&](const Service& service) { return service.scenario->speaks(variant); };
    if (messages.empty()) return protocol.dialect.variant == variant;
    return std::ranges::any_of(messages, is_in_it) || std::ranges::any_of(services, serves_in_it);
}

const Variable& Scenario::variable(const std::string& wanted, const text::Place& place) const {
    std::vector<std::string> known;
    for (const Variable& one : variables) {
        if (one.name == wanted) return one;
        known.push_back(one.name);
    }
    place.fail(known.empty() ? fmt::format("\"{}\" is not among the variables of {}", wanted, name)
                             : text::unknown("variable", wanted, known));
}

text::Yaml Scenario::constant(const text::Yaml& written) const {
    if (!written.scalar().starts_with('$')) return written;
    const Variable& named = variable(written.text.substr(1), written.place);
    if (named.count != 1) named.place.fail(fmt::format("{} is a setting, and so takes one value", named.name));
    text::Yaml value = text::Yaml::string(named.text(0));
    value.place = named.place;
    return value;
}

u8 Scenario::outcome(const text::Yaml& written) {
    const std::string& label = written.scalar();
    // Rules such as 'outcome.busy>=10%' must be able to name it.
    if (label.empty() || !std::ranges::all_of(label, [](char c) { return is_in_name(c) || c == '-'; }))
        written.fail("an outcome's name has letters, digits, dashes and underscores");
    return number_of(label, outcomes, written.place, "outcomes");
}

u8 Scenario::tolerance(const std::string& label, const text::Place& place) {
    return number_of(label, tolerances, place, "things that it tolerates");
}

std::unique_ptr<Scenario> read_scenario(const text::Yaml& written, const std::string& path,
                                        const CaseOptions& options) {
    auto scenario = std::make_unique<Scenario>(options.profile);
    read_whole({written, path}, options, 0, *scenario);
    return scenario;
}

std::vector<std::string> built_in_scenario_names() {
    std::vector<std::string> names;
    for (const auto& file : scenarios::embedded_files()) {
        if (file.path.find('/') == std::string_view::npos) names.emplace_back(file.path);
    }
    return names;
}

std::unique_ptr<Scenario> load_scenario(const std::string& name, const CaseOptions& options) {
    const ScenarioFile file = open_scenario(name);
    return read_scenario(file.document, file.path, options);
}

}  // namespace tcaptain::engine
