// Reads one message of a scenario: its type, dialogue portion and components.
#pragma once

#include "loadgen/scenario/scenario.hpp"

namespace tcaptain::loadgen {

/// The invokes written so far, for each role.
struct Invokes {
    struct Sent {
        const Component* component;
        bool answered = false;
    };
    std::array<std::vector<Sent>, 2> sent;
    std::array<i8, 2> last_id{};
};

/// `message` is in the scenario already, with its sender. Throws InputError.
void read_message(const text::Node& node, const Scenario& scenario, Invokes& invokes, Message& message);

}  // namespace tcaptain::loadgen
