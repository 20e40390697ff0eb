// For formats whose readers refuse a whole document over one stray octet.
#pragma once

#include <string>
#include <string_view>

namespace tcaptain::text {

/// How many octets the character at the start of `text` takes, or 0 when it is not UTF-8 (RFC 3629, section 4).
constexpr size_t utf8_length(std::string_view text) noexcept {
    if (text.empty()) return 0;
    const auto first = static_cast<unsigned char>(text[0]);
    if (first < 0x80) return 1;
    const size_t length = first < 0xE0 ? 2 : first < 0xF0 ? 3 : 4;
    if (first < 0xC2 || first > 0xF4 || text.size() < length) return 0;
    int lowest = first == 0xE0 ? 0xA0 : first == 0xF0 ? 0x90 : 0x80;
    int highest = first == 0xED ? 0x9F : first == 0xF4 ? 0x8F : 0xBF;
    for (size_t i = 1; i < length; ++i, lowest = 0x80, highest = 0xBF) {
        const auto octet = static_cast<unsigned char>(text[i]);
        if (octet < lowest || octet > highest) return 0;
    }
    return length;
}

/// With U+FFFD for each octet that is not UTF-8, and for U+FFFE and U+FFFF, which XML forbids.
inline std::string mend_utf8(std::string_view text) {
    std::string mended;
    while (!text.empty()) {
        const size_t length = utf8_length(text);
        const std::string_view character = text.substr(0, length == 0 ? 1 : length);
        const bool sound = length != 0 && character != "\xEF\xBF\xBE" && character != "\xEF\xBF\xBF";
        mended += sound ? character : "\xEF\xBF\xBD";
        text.remove_prefix(character.size());
    }
    return mended;
}

}  // namespace tcaptain::text
