// Single values between their written form and their content octets.
#pragma once

#include "codec/dictionary/number.hpp"

namespace tcaptain::dictionary {

/// How one value is encoded.
struct Leaf {
    const Type* type = nullptr;  ///< Null for octets that no dictionary describes.
    NumberFormat number;
    bool header_given = false;     ///< The user wrote the number's nature or plan, so they are compared too.
    std::optional<u64> around_id;  ///< The rest of a billing ID whose ID number alone is written.

    [[nodiscard]] Kind kind() const noexcept { return type == nullptr ? Kind::octets : type->kind; }

    /// Throws InputError.
    [[nodiscard]] Octets encode(std::string_view text) const;
    /// Whether `encode_number` gives what `encode` would for each number of a range, written with `width` digits.
    /// Throws InputError when an end of such a range does not suit the leaf.
    [[nodiscard]] bool computes(u64 first, u64 last, size_t width) const;
    /// For a kind that is not a string of digits. `out` has room for 8 octets. Returns how many count.
    size_t encode_number(u64 number, u8* out) const noexcept;
    /// Whether two contents mean the same: 01 and ff are both true.
    [[nodiscard]] bool same_value(Bytes expected, Bytes actual) const noexcept;
};

/// The written form of a content, or {hex: ...} where that would not give the same meaning back.
text::Yaml describe_leaf(const Type& type, Bytes content);

}  // namespace tcaptain::dictionary
