#include "codec/dictionary/alphabet.hpp"

#include <fmt/core.h>

#include <algorithm>

#include "codec/error.hpp"
#include "codec/text/utf8.hpp"

namespace tcaptain::dictionary {
namespace {

// 6.2.1 and 6.2.1.1
constexpr char16_t escape = 0x1B;
constexpr std::u16string_view basic_table =
    u"@£$¥èéùìòÇ\nØø\rÅåΔ_ΦΓΛΩΠΨΣΘΞ\x1BÆæßÉ !\"#¤%&'()*+,-./0123456789:;<=>?"
    u"¡ABCDEFGHIJKLMNOPQRSTUVWXYZÄÖÑÜ§¿abcdefghijklmnopqrstuvwxyzäöñüà";
constexpr std::u16string_view extended_characters = u"\f^{}\\[~]|€";
constexpr std::u16string_view extended_septets = u"\x0A\x14\x28\x29\x2F\x3C\x3D\x3E\x40\x65";
static_assert(basic_table.size() == 128 && extended_characters.size() == extended_septets.size());

constexpr size_t absent = std::u16string_view::npos;
constexpr char32_t not_utf8 = 0xFFFFFFFF;

bool is_high_surrogate(char32_t unit) noexcept { return unit >= 0xD800 && unit < 0xDC00; }
bool is_low_surrogate(char32_t unit) noexcept { return unit >= 0xDC00 && unit < 0xE000; }

char32_t take_character(std::string_view& text) noexcept {
    const size_t length = text::utf8_length(text);
    char32_t character = length == 0 ? not_utf8 : static_cast<u8>(text[0]) & (length == 1 ? 0x7F : 0x7F >> length);
    for (size_t i = 1; i < length; ++i) character = character << 6 | (text[i] & 0x3F);
    text.remove_prefix(std::max<size_t>(length, 1));
    return character;
}

void append_utf8(std::string& text, char32_t character) {
    const int more = character < 0x80 ? 0 : character < 0x800 ? 1 : character < 0x10000 ? 2 : 3;
    const char32_t lead = more == 0 ? 0 : 0xFF80 >> more;
    text += static_cast<char>(lead | character >> 6 * more);
    for (int i = more; i-- > 0;) text += static_cast<char>(0x80 | (character >> 6 * i & 0x3F));
}

size_t position_in(std::u16string_view table, char32_t character) noexcept {
    return character > 0xFFFF ? absent : table.find(static_cast<char16_t>(character));
}

bool append_character(Units& units, char32_t character, Alphabet alphabet) {
    if (alphabet == Alphabet::gsm7) {
        if (const size_t plain = position_in(basic_table, character); plain != absent) {
            units += static_cast<char16_t>(plain);
            return true;
        }
        const size_t extended = position_in(extended_characters, character);
        if (extended != absent) units += {escape, extended_septets[extended]};
        return extended != absent;
    }
    if (character > 0xFFFF) {
        units += static_cast<char16_t>(0xD800 + ((character - 0x10000) >> 10));
        units += static_cast<char16_t>(0xDC00 + (character & 0x3FF));
    } else {
        units += static_cast<char16_t>(character);
    }
    return alphabet != Alphabet::latin1 || character <= 0xFF;
}

u8 septet_at(Bytes packed, size_t index) noexcept {
    const size_t octet = index * 7 / 8;
    const int next = octet + 1 < packed.size() ? packed[octet + 1] : 0;
    return (packed[octet] | next << 8) >> index * 7 % 8 & 0x7F;
}

// Bits 3 and 2 of the general groups. What is reserved counts as the default alphabet (4, 5).
Alphabet general_alphabet(u8 scheme) noexcept {
    constexpr Alphabet alphabets[] = {Alphabet::gsm7, Alphabet::latin1, Alphabet::ucs2, Alphabet::gsm7};
    return alphabets[scheme >> 2 & 3];
}

constexpr u8 compressed_bit = 0x20;
constexpr u8 data_bit = 0x04;  // In group 1111

}  // namespace

// Clause 5
Alphabet ussd_alphabet(u8 scheme) noexcept {
    const int group = scheme >> 4;
    if (scheme == 0x11) return Alphabet::ucs2_after_language;
    if (group >= 4 && group <= 7)
        return (scheme & compressed_bit) != 0 ? Alphabet::compressed : general_alphabet(scheme);
    if (group == 9) return general_alphabet(scheme);
    if (group == 13 || group == 14) return Alphabet::latin1;  // The data of I1 and WAP
    return group == 15 && (scheme & data_bit) != 0 ? Alphabet::latin1 : Alphabet::gsm7;
}

// Clause 4
Alphabet sms_alphabet(u8 scheme) noexcept {
    const int group = scheme >> 4;
    if (group <= 7) return (scheme & compressed_bit) != 0 ? Alphabet::compressed : general_alphabet(scheme);
    if (group == 14) return Alphabet::ucs2;
    return group == 15 && (scheme & data_bit) != 0 ? Alphabet::latin1 : Alphabet::gsm7;
}

Units to_units(std::string_view text, Alphabet alphabet) {
    if (alphabet == Alphabet::compressed) throw InputError("this coding scheme is for compressed text; give it in hex");
    Units units;
    while (!text.empty()) {
        const std::string_view from = text;
        const char32_t character = take_character(text);
        if (character == not_utf8) throw InputError("the text is not UTF-8");
        if (append_character(units, character, alphabet)) continue;
        throw InputError(fmt::format("\"{}\" is not in the {} alphabet; choose UCS-2, or give {{hex: ...}}",
                                     from.substr(0, from.size() - text.size()),
                                     alphabet == Alphabet::gsm7 ? "GSM 7-bit" : "8-bit (Latin-1)"));
    }
    return units;
}

bool fits_gsm7(std::string_view text) noexcept {
    while (!text.empty()) {
        const char32_t character = take_character(text);
        if (position_in(basic_table, character) == absent && position_in(extended_characters, character) == absent)
            return false;
    }
    return true;
}

bool needs_next(char16_t unit, Alphabet alphabet) noexcept {
    return alphabet == Alphabet::gsm7 ? unit == escape : is_high_surrogate(unit);
}

void append_units(Octets& out, std::u16string_view units, Alphabet alphabet) {
    if (alphabet != Alphabet::gsm7) {
        for (const char16_t unit : units) {
            if (alphabet != Alphabet::latin1) out.push_back(static_cast<u8>(unit >> 8));
            out.push_back(static_cast<u8>(unit));
        }
        return;
    }
    const size_t start = (out.size() * 8 + 6) / 7 * 7;
    out.resize((start + units.size() * 7 + 7) / 8);
    for (size_t bit = 0; bit < units.size() * 7; ++bit)
        out[(start + bit) / 8] |= static_cast<u8>((units[bit / 7] >> bit % 7 & 1) << (start + bit) % 8);
}

bool Characters::append(Bytes octets, size_t first, size_t end, Alphabet alphabet) noexcept {
    const size_t unit_bits = alphabet == Alphabet::gsm7 ? 7 : alphabet == Alphabet::latin1 ? 8 : 16;
    if (alphabet == Alphabet::compressed || first > end || end * unit_bits > octets.size() * 8 ||
        size_ + end - first > units_.size())
        return false;
    for (size_t i = first; i < end; ++i) {
        if (alphabet != Alphabet::gsm7) {
            units_[size_++] = alphabet == Alphabet::latin1 ? octets[i] : load_be16(&octets[i * 2]);
            continue;
        }
        u8 septet = septet_at(octets, i);
        size_t extended = absent;
        if (septet == escape && i + 1 < end) {
            septet = septet_at(octets, ++i);
            extended = extended_septets.find(septet);
        }
        units_[size_++] = extended != absent ? extended_characters[extended] : basic_table[septet];
    }
    return true;
}

std::optional<Characters> Characters::read(Bytes octets, size_t first, size_t end, Alphabet alphabet) noexcept {
    Characters characters;
    if (!characters.append(octets, first, end, alphabet)) return std::nullopt;
    return characters;
}

std::optional<Characters> Characters::read_ussd(Bytes content, Alphabet alphabet) noexcept {
    if (alphabet == Alphabet::gsm7) {
        size_t count = content.size() * 8 / 7;
        if (count > 0 && count % 8 == 0 && septet_at(content, count - 1) == '\r') --count;
        return read(content, 0, count, alphabet);
    }
    if (alphabet == Alphabet::latin1) return read(content, 0, content.size(), alphabet);
    if (content.size() % 2 != 0) return std::nullopt;
    if (alphabet != Alphabet::ucs2_after_language) return read(content, 0, content.size() / 2, alphabet);
    auto characters = read(content, 0, 2, Alphabet::gsm7);
    if (!characters) return std::nullopt;
    characters->units_[characters->size_++] = '\r';
    return characters->append(content, 1, content.size() / 2, Alphabet::ucs2) ? characters : std::nullopt;
}

std::optional<std::string> Characters::utf8() const {
    std::string text;
    text.reserve(size_);
    for (size_t i = 0; i < size_; ++i) {
        char32_t character = units_[i];
        if (is_high_surrogate(character) && i + 1 < size_ && is_low_surrogate(units_[i + 1]))
            character = 0x10000 + ((character & 0x3FF) << 10 | (units_[++i] & 0x3FF));
        const bool is_spacing = character == '\t' || character == '\n' || character == '\r';
        const bool is_control = character < 0x20 || (character >= 0x7F && character < 0xA0);
        const bool is_no_character = (character & 0xFFFE) == 0xFFFE || (character >= 0xFDD0 && character <= 0xFDEF);
        if ((is_control && !is_spacing) || is_no_character || is_high_surrogate(character) ||
            is_low_surrogate(character))
            return std::nullopt;
        append_utf8(text, character);
    }
    return text;
}

Octets encode_ussd(std::string_view text, Alphabet alphabet) {
    Octets content;
    if (alphabet == Alphabet::ucs2_after_language) {
        // Written as under the scheme 10, where the language and a CR are the first three characters.
        const auto is_letter = [](char c) { return std::isalpha(static_cast<u8>(c)) != 0; };
        if (text.size() < 3 || !is_letter(text[0]) || !is_letter(text[1]) || text[2] != '\r')
            throw InputError(R"(under this coding scheme a text starts with its language and a CR, as in "en\rHello")");
        append_units(content, to_units(text.substr(0, 2), Alphabet::gsm7), Alphabet::gsm7);
        text.remove_prefix(3);
    }
    Units units = to_units(text, alphabet);
    // 6.1.2.3.1: seven spare bits would read as "@", and a CR that ends on an octet boundary would read as padding.
    if (alphabet == Alphabet::gsm7 && (units.size() % 8 == 7 || (units.size() % 8 == 0 && text.ends_with('\r'))))
        units += '\r';
    append_units(content, units, alphabet);
    return content;
}

}  // namespace tcaptain::dictionary
