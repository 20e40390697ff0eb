// Fast, repeatable random numbers (SplitMix64). Not for secrets.
#pragma once

#include <cmath>

#include "codec/bytes.hpp"

namespace tcaptain {

constexpr u64 scramble(u64 value) noexcept {
    value = (value ^ value >> 30) * 0xBF58476D1CE4E5B9;
    value = (value ^ value >> 27) * 0x94D049BB133111EB;
    return value ^ value >> 31;
}

/// Maps 64 random bits to [0, limit).
constexpr u64 scale_below(u64 bits, u64 limit) noexcept {
    __extension__ using Wide = unsigned __int128;
    return static_cast<u64>(Wide{bits} * limit >> 64);
}

class Random {
public:
    explicit Random(u64 seed) noexcept : state_(scramble(seed)) {}

    u64 next() noexcept { return scramble(state_ += 0x9E3779B97F4A7C15); }
    u64 below(u64 limit) noexcept { return scale_below(next(), limit); }
    /// In [0, 1).
    double fraction() noexcept { return static_cast<double>(next() >> 11) * 0x1p-53; }
    bool chance(double probability) noexcept { return probability > 0 && fraction() < probability; }
    /// With mean 1.
    double exponential() noexcept { return -std::log(1 - fraction()); }
    /// With mean 0 and deviation 1 (Box and Muller).
    double normal() noexcept {
        const double radius = std::sqrt(2 * exponential());
        return radius * std::cos(2 * M_PI * fraction());
    }

private:
    u64 state_;
};

}  // namespace tcaptain
