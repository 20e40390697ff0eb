// How failures are told: a value on the packet path, an exception off it.
#pragma once

#include <cstddef>
#include <stdexcept>

namespace tcaptain {

/// Why a parser refused its input. True when there is a fault.
struct [[nodiscard]] Fault {
    const char* cause = nullptr;  ///< A string literal.
    std::size_t offset = 0;       ///< From the start of the parser's input.

    explicit operator bool() const noexcept { return cause != nullptr; }
};

/// A wrong option or file. The text names the place and the cause; the program exits with status 2.
class InputError : public std::runtime_error {
public:
    using std::runtime_error::runtime_error;
};

}  // namespace tcaptain
