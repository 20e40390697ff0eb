#include "engine/scenario/errors.hpp"

#include <fmt/core.h>

#include "engine/tally/tally.hpp"

namespace tcaptain::engine {
namespace {

bool is_coded_error(const WrittenComponent& component) noexcept {
    return component.type == tcap::ComponentType::error && component.code;
}

u8 label_of(const dictionary::Code& code, const Protocol& protocol, const text::Place& place,
            std::vector<std::string>& names) {
    const dictionary::Operation* known = dictionary::find(protocol.dictionary->errors, code);
    const std::string name = known != nullptr ? known->name : to_string(code);
    const auto index = static_cast<size_t>(std::ranges::find(names, name) - names.begin());
    if (index == Tally::max_labels) place.fail(fmt::format("a scenario names at most {} errors", Tally::max_labels));
    if (index == names.size()) names.push_back(name);
    return static_cast<u8>(index);
}

}  // namespace

WrittenErrors errors_of(const Scenario& scenario) {
    WrittenErrors found;
    for (const WrittenMessage& message : scenario.messages) {
        WrittenMessage::each_component(message, [&](const WrittenComponent& component) {
            if (!is_coded_error(component)) return;
            const u8 label = label_of(*component.code, message.protocol, message.place, found.names);
            found.errors.push_back({&component, &message, message.sender, {}, label});
            found.errors.back().legs[message.leg] = true;
        });
    }
    for (const StandingRule& rule : scenario.rules) {
        if (!is_coded_error(rule.trigger)) continue;
        const u8 label = label_of(*rule.trigger.code, rule.protocol, rule.place, found.names);
        found.errors.push_back({&rule.trigger, nullptr, rule.sender, rule.legs, label});
    }
    return found;
}

}  // namespace tcaptain::engine
