#pragma once

#include <string>

#include "codec/error.hpp"

namespace tcaptain::test {

/// The text of the InputError that `action` throws, or "accepted".
template <typename Action>
std::string refusal(const Action& action) {
    try {
        action();
    } catch (const InputError& error) {
        return error.what();
    }
    return "accepted";
}

}  // namespace tcaptain::test
