#include "codec/simd.hpp"

#include <cstdlib>

namespace tcaptain {
namespace {

Simd highest_supported() noexcept {
    __builtin_cpu_init();
    if (!__builtin_cpu_supports("avx2") || !__builtin_cpu_supports("bmi2")) return Simd::scalar;
    return __builtin_cpu_supports("avx512bw") && __builtin_cpu_supports("avx512vl") ? Simd::avx512 : Simd::avx2;
}

}  // namespace

std::vector<Simd> supported_simd() {
    std::vector<Simd> supported;
    for (const Simd simd : {Simd::scalar, Simd::avx2, Simd::avx512}) {
        if (simd <= highest_supported()) supported.push_back(simd);
    }
    return supported;
}

Simd best_simd() noexcept {
    const Simd highest = highest_supported();
    const char* wanted = std::getenv("TCAPTAIN_SIMD");
    for (const Simd simd : {Simd::scalar, Simd::avx2}) {
        if (wanted != nullptr && name(simd) == wanted && simd < highest) return simd;
    }
    return highest;
}

std::string_view name(Simd simd) noexcept {
    switch (simd) {
        case Simd::avx512: return "avx512";
        case Simd::avx2: return "avx2";
        default: return "scalar";
    }
}

}  // namespace tcaptain
