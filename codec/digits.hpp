// Digits packed two to an octet, low nibble first, as in TBCD, ISUP numbers and global titles.
#pragma once

#include <string>
#include <string_view>

#include "codec/bytes.hpp"
#include "codec/simd.hpp"

namespace tcaptain::digits {

/// One digit value (0 to 15) per octet. Those from `size` on are zero.
struct Digits {
    static constexpr size_t capacity = 32;
    alignas(16) u8 values[capacity] = {};
    size_t size = 0;

    [[nodiscard]] size_t packed_size() const noexcept { return (size + 1) / 2; }
    bool operator==(const Digits&) const = default;
};

constexpr size_t packed_capacity = Digits::capacity / 2;
constexpr u8 tbcd_filler = 0xF;  // TS 29.002 17.7.8
constexpr u8 bcd_filler = 0x0;   // Q.713 3.4.2.3 and Q.763 3.9, where a flag tells odd from even

struct Kernels {
    /// Writes all `packed_capacity` octets of `out`; those past the digits are zero.
    void (*pack)(const Digits& digits, u8 filler, u8* out) noexcept;
    /// `count` is at most the capacity, and `packed` holds that many digits.
    void (*unpack)(const u8* packed, size_t count, Digits& out) noexcept;
    /// The last `width` (at most 16) decimal digits of a number below 10^16.
    void (*from_number)(u64 number, size_t width, Digits& out) noexcept;
};

const Kernels& kernels(Simd simd) noexcept;
/// The kernels of `best_simd()`.
const Kernels& best() noexcept;

constexpr std::string_view tbcd_alphabet = "0123456789*#abcf";
constexpr std::string_view bcd_alphabet = "0123456789abcdef";

/// Reads digits as people write them: a leading +, and spaces, dashes and brackets between. Throws InputError.
Digits parse(std::string_view text, std::string_view alphabet);
std::string to_string(const Digits& digits, std::string_view alphabet);

}  // namespace tcaptain::digits
