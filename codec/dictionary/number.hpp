// Telephone numbers and identities in MAP's (TS 29.002 17.7.8) and ISUP's (Q.763 3.9, 3.10, 3.26) formats.
#pragma once

#include <array>

#include "codec/dictionary/dictionary.hpp"
#include "codec/digits.hpp"

namespace tcaptain::dictionary {

/// The octets that stand before a number's digits.
struct NumberFormat {
    static constexpr size_t max_size = 3 + digits::packed_capacity;

    Kind kind = Kind::tbcd;
    std::array<u8, 3> header{};  ///< With ISUP's odd flag clear.

    /// An international E.164 number.
    static NumberFormat usual(Kind kind) noexcept;

    [[nodiscard]] bool is_isup() const noexcept { return kind >= Kind::called_number; }
    [[nodiscard]] size_t header_size() const noexcept {
        return kind == Kind::tbcd ? 0 : kind == Kind::address ? 1 : kind == Kind::generic_number ? 3 : 2;
    }
    [[nodiscard]] std::string_view alphabet() const noexcept {
        return is_isup() ? digits::bcd_alphabet : digits::tbcd_alphabet;
    }

    /// `out` has room for `max_size` octets. Returns how many count.
    size_t write(const digits::Digits& digits, u8* out) const noexcept;
    /// Takes the header and digits from a number of this kind. False when the content is not one.
    bool read(Bytes content, digits::Digits& digits) noexcept;

    /// Applies the keys beside `digits` in {digits, nature, plan, indicators, qualifier}. Throws InputError.
    void configure(const text::Node& keys);
    /// Adds those keys where the header is not the usual one.
    void describe(text::Node& keys) const;

    bool operator==(const NumberFormat&) const = default;
};

}  // namespace tcaptain::dictionary
