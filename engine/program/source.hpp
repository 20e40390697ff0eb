// A variable's value for any journey, encoded for the place where it is used.
#pragma once

#include "engine/scenario/scenario.hpp"

namespace tcaptain::engine {

/// The value is a function of the journey's number, so no journey needs to store it. Shared by all shards.
class Source {
public:
    static constexpr size_t scratch_size = dictionary::NumberFormat::max_size;

    /// Throws InputError when a value does not suit the leaf. `field` is for that message.
    Source(const Variable& variable, const dictionary::Leaf& leaf, const std::string& field, u64 seed);

    /// May point into `scratch`.
    [[nodiscard]] Bytes value(u64 journey, u8* scratch) const noexcept {
        const u64 index = random_ ? scale_below(scramble(key_ + journey), count_) : journey % count_;
        if (!ends_.empty()) return {octets_.data() + ends_[index], octets_.data() + ends_[index + 1]};
        return {scratch, encode(first_ + index, scratch)};
    }

    [[nodiscard]] size_t longest() const noexcept { return longest_; }
    [[nodiscard]] bool has_one_value() const noexcept { return count_ == 1; }

private:
    size_t encode(u64 number, u8* out) const noexcept;
    void add(const Octets& content);

    dictionary::Leaf leaf_;
    const digits::Kernels& kernels_;
    bool random_;
    u64 key_;
    u64 first_;
    u64 count_;
    size_t width_;
    bool is_hex_;
    u64 wider_from_ = 1;  ///< The first number that needs more than `width_` digits.
    size_t longest_ = 0;
    Octets octets_;  ///< Listed values are encoded once.
    std::vector<u32> ends_;
};

}  // namespace tcaptain::engine
