// Telephone numbers and identities in the formats of MAP (TS 29.002 17.7.8), ISUP (Q.763 3.9, 3.10, 3.26) and ANSI-41.
#pragma once

#include <array>

#include "codec/dictionary/dictionary.hpp"
#include "codec/digits.hpp"

namespace tcaptain::dictionary {

/// The octets that stand before a number's digits.
struct NumberFormat {
    static constexpr size_t max_size = 4 + digits::Digits::capacity;
    static constexpr size_t min_digits = 10;  ///< Of a mobile identification number.

    Kind kind = Kind::tbcd;
    std::array<u8, 3> header{};  ///< With ISUP's odd flag clear.
    u8 filler = 0;               ///< After an odd count of ANSI-41 digits.

    /// An international E.164 number.
    static NumberFormat usual(Kind kind) noexcept;
    /// With the defaults that the dictionary gives this type.
    static NumberFormat usual(const Type& type) noexcept;

    [[nodiscard]] bool is_isup() const noexcept { return kind >= Kind::called_number; }
    [[nodiscard]] size_t header_size() const noexcept {
        if (kind == Kind::ansi_digits || kind == Kind::generic_number) return 3;
        return is_isup() ? 2 : kind >= Kind::sms_address ? 1 : 0;
    }
    [[nodiscard]] std::string_view alphabet() const noexcept {
        if (kind == Kind::ansi_digits) return "0123456789abc*#f";
        return is_isup() || kind == Kind::min || kind == Kind::generic_digits ? digits::bcd_alphabet
                                                                              : digits::tbcd_alphabet;
    }

    /// A short message's address may be a name in the 7-bit alphabet (TS 23.040 9.1.2.5).
    [[nodiscard]] bool is_alphanumeric() const noexcept {
        return kind == Kind::sms_address && (header[0] & 0x70) == 0x50;
    }

    /// `out` has room for `max_size` octets. Returns how many count.
    size_t write(const digits::Digits& digits, u8* out) const noexcept;
    /// Takes the header and digits from a number of this kind. False when the content is not one.
    bool read(Bytes content, digits::Digits& digits) noexcept;

    /// Applies the keys beside `digits` in {digits, nature, plan, ...}. Throws InputError.
    void configure(const text::Yaml& keys);
    /// Adds those keys where this differs from `normal`.
    void describe(const NumberFormat& normal, text::Yaml& keys) const;

    bool operator==(const NumberFormat&) const = default;
};

/// Whether two contents hold the same digits, and the same header too if `with_header`.
bool same_number(const NumberFormat& format, bool with_header, Bytes expected, Bytes actual) noexcept;

}  // namespace tcaptain::dictionary
