// The errors that a scenario provides for, and so that a journey may meet and still complete.
#pragma once

#include "engine/scenario/scenario.hpp"

namespace tcaptain::engine {

struct WrittenError {
    const WrittenComponent* component;
    const WrittenMessage* message;  ///< Null for that of a standing rule.
    Side sender;
    std::bitset<max_legs> legs;
    u8 label;  ///< Its place among the names.
};

struct WrittenErrors {
    std::vector<std::string> names;
    std::vector<WrittenError> errors;
};

/// They point into the scenario. Throws InputError when there are more names than a tally has room for.
WrittenErrors errors_of(const Scenario& scenario);

}  // namespace tcaptain::engine
