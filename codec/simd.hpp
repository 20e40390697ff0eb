// The vector instruction set, chosen at run time.
#pragma once

#include <string_view>
#include <vector>

namespace tcaptain {

enum class Simd : unsigned char { scalar, avx2, avx512 };

/// What this processor can run, from scalar up.
std::vector<Simd> supported_simd();

/// The best of them, or the one that TCAPTAIN_SIMD names if that is supported.
Simd best_simd() noexcept;

std::string_view name(Simd simd) noexcept;

}  // namespace tcaptain
