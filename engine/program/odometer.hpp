// Encodes any number of a range from a few tables, which is quicker than turning it into digits and packing them.
#pragma once

#include <array>
#include <functional>
#include <optional>

#include "codec/bytes.hpp"

namespace tcaptain::engine {

/// In a telephone number each digit has bits of its own. So an encoding is that of the number's millions, changed by
/// each of its last three pairs of digits.
class Odometer {
public:
    static constexpr size_t max_size = 16;
    using Encoder = std::function<Octets(u64 number)>;

    /// The numbers have one length, of six digits or more. None when the range is too wide or they take too many
    /// octets.
    static std::optional<Odometer> of(u64 first, u64 last, const Encoder& encode);

    /// Writes `max_size` octets, and returns how many of them count.
    size_t write(u64 number, u8* out) const noexcept {
        const u64 offset = number - lowest_;
        const auto rest = static_cast<u32>(offset % million);
        const Image image = millions_[offset / million] ^ pairs_[0][rest % 100] ^ pairs_[1][rest / 100 % 100] ^
                            pairs_[2][rest / 10'000];
        store(out, image);
        return size_;
    }

private:
    static constexpr u64 million = 1'000'000;
    static constexpr u64 max_millions = 1000;
    using Image [[gnu::vector_size(max_size)]] = u64;

    u64 lowest_ = 0;  ///< The first number, rounded down to a million.
    size_t size_ = 0;
    std::vector<Image> millions_;
    std::vector<std::array<Image, 100>> pairs_;
};

}  // namespace tcaptain::engine
