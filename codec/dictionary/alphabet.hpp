// Text in the alphabets of TS 23.038, and the coding schemes that choose among them.
#pragma once

#include <array>
#include <optional>
#include <string>
#include <string_view>

#include "codec/bytes.hpp"

namespace tcaptain::dictionary {

enum class Alphabet : u8 {
    gsm7,
    latin1,  ///< "8-bit data", for which the standard names no characters
    ucs2,    ///< With surrogate pairs, as phones send it
    ucs2_after_language,
    compressed,
};

Alphabet ussd_alphabet(u8 scheme) noexcept;
Alphabet sms_alphabet(u8 scheme) noexcept;

/// The septets, octets or 16-bit units that stand for a text, before they are packed.
using Units = std::u16string;

/// From UTF-8. Throws InputError at a character that the alphabet lacks.
Units to_units(std::string_view text, Alphabet alphabet);
bool fits_gsm7(std::string_view text) noexcept;
/// Whether this unit is the first half of a character, so that a text cannot be cut after it.
bool needs_next(char16_t unit, Alphabet alphabet) noexcept;
/// Septets start at the first septet boundary after the octets that `out` holds already.
void append_units(Octets& out, std::u16string_view units, Alphabet alphabet);

/// A received text in UTF-16, held without allocating.
class Characters {
public:
    /// Reads units `first` to `end` of the octets. Nothing when they are too few, or too many for any message.
    static std::optional<Characters> read(Bytes octets, size_t first, size_t end, Alphabet alphabet) noexcept;
    static std::optional<Characters> read_ussd(Bytes content, Alphabet alphabet) noexcept;

    /// Nothing when they hold half a surrogate pair, or a control character other than a tab or a line end.
    [[nodiscard]] std::optional<std::string> utf8() const;
    bool operator==(const Characters& other) const noexcept { return view() == other.view(); }

private:
    [[nodiscard]] std::u16string_view view() const noexcept { return {units_.data(), size_}; }
    bool append(Bytes octets, size_t first, size_t end, Alphabet alphabet) noexcept;

    std::array<char16_t, 300> units_;
    size_t size_ = 0;
};

/// A USSD string from UTF-8. Throws InputError.
Octets encode_ussd(std::string_view text, Alphabet alphabet);

}  // namespace tcaptain::dictionary
