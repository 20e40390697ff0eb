// Single values between their written form and their content octets.
#pragma once

#include "codec/dictionary/number.hpp"

namespace tcaptain::dictionary {

/// How one value is encoded.
struct Leaf {
    const Type* type = nullptr;  ///< Null for octets that no dictionary describes.
    NumberFormat number;
    bool header_given = false;  ///< The user wrote the number's nature or plan, so they are compared too.

    [[nodiscard]] Kind kind() const noexcept { return type == nullptr ? Kind::octets : type->kind; }

    /// Throws InputError.
    [[nodiscard]] Octets encode(std::string_view text) const;
    /// Whether two contents mean the same: 01 and ff are both true.
    [[nodiscard]] bool same_value(Bytes expected, Bytes actual) const noexcept;
};

/// The written form of a content, or {hex: ...} where that would not give the same meaning back.
text::Node describe_leaf(const Type& type, Bytes content);

}  // namespace tcaptain::dictionary
