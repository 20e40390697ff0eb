// A remembered layout: which octets of a message are fixed, and what they are.
#pragma once

#include "codec/bytes.hpp"
#include "codec/simd.hpp"

namespace tcaptain::ber {

class Shape {
public:
    static constexpr size_t max_size = 256;

    /// Starts with every octet of the message fixed.
    void reset(Bytes message) noexcept;
    /// Lets these octets take any value.
    void free(Slice octets) noexcept;
    /// Frees the content of every primitive element in `elements`, a part of `message`. Damage stays fixed.
    void free_values(Bytes elements, Bytes message, int depth = 0) noexcept;

    /// Whether a message of the shape's size has its fixed octets. Reads nothing past the message.
    using Matcher = bool (*)(const Shape& shape, Bytes message) noexcept;
    static Matcher matcher(Simd simd) noexcept;

private:
    static bool matches_scalar(const Shape& shape, Bytes message) noexcept;
    static bool matches_avx2(const Shape& shape, Bytes message) noexcept;
    static bool matches_avx512(const Shape& shape, Bytes message) noexcept;

    alignas(64) u8 octets_[max_size] = {};
    alignas(64) u8 fixed_[max_size] = {};  ///< 0xFF or 0; zero past the message.
};

}  // namespace tcaptain::ber
