// A length of time that may vary: a scenario's pause, or an emulated node's delay.
#pragma once

#include <string_view>

#include "dataplane/random.hpp"
#include "dataplane/time.hpp"

namespace tcaptain::engine {

struct Delay {
    enum class Shape : u8 { fixed, uniform, exponential, normal, lognormal } shape = Shape::fixed;
    Duration first{};
    Duration second{};

    [[nodiscard]] bool is_zero() const noexcept { return first == Duration::zero() && second == Duration::zero(); }
    [[nodiscard]] Duration draw(Random& random) const noexcept;
    /// No draw is longer.
    [[nodiscard]] Duration longest() const noexcept;
};

/// "5ms", "1ms..9ms", "exponential:MEAN", "normal:MEAN:DEVIATION" or "lognormal:MEDIAN:P99". Throws InputError.
Delay parse_delay(std::string_view text);

}  // namespace tcaptain::engine
