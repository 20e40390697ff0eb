#include "codec/dictionary/gsm7.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <array>

#include "codec/error.hpp"

namespace tcaptain::dictionary {
namespace {

constexpr u8 escape = 0x1B;
constexpr u8 carriage_return = 0x0D;
constexpr std::string_view basic_table =
    "@£$¥èéùìòÇ\nØø\rÅåΔ_ΦΓΛΩΠΨΣΘΞ\x1BÆæßÉ !\"#¤%&'()*+,-./0123456789:;<=>?"
    "¡ABCDEFGHIJKLMNOPQRSTUVWXYZÄÖÑÜ§¿abcdefghijklmnopqrstuvwxyzäöñüà";
using Extended = std::pair<std::string_view, u8>;
constexpr Extended extension_table[] = {{"\f", 0x0A}, {"^", 0x14}, {"{", 0x28}, {"}", 0x29}, {"\\", 0x2F},
                                        {"[", 0x3C},  {"~", 0x3D}, {"]", 0x3E}, {"|", 0x40}, {"€", 0x65}};

std::vector<std::string_view> characters_of(std::string_view utf8) {
    std::vector<std::string_view> characters;
    while (!utf8.empty()) {
        characters.push_back(utf8.substr(0, std::max(1, std::countl_one(static_cast<u8>(utf8[0])))));
        utf8.remove_prefix(characters.back().size());
    }
    return characters;
}

const std::vector<std::string_view>& basic() {
    static const auto table = characters_of(basic_table);
    return table;
}

}  // namespace

Octets pack_gsm7(std::string_view text) {
    Octets septets;
    for (const std::string_view character : characters_of(text)) {
        const auto plain = std::ranges::find(basic(), character);
        const auto* extended = std::ranges::find(extension_table, character, &Extended::first);
        if (plain != basic().end()) {
            septets.push_back(static_cast<u8>(plain - basic().begin()));
        } else if (extended != std::end(extension_table)) {
            septets.push_back(escape);
            septets.push_back(extended->second);
        } else {
            throw InputError(fmt::format("\"{}\" is not in the GSM 7-bit alphabet; give {{hex: ...}}", character));
        }
    }
    // Seven spare bits would read as "@", and a CR that ends on an octet boundary would read as that padding.
    if (septets.size() % 8 == 7 || (septets.size() % 8 == 0 && text.ends_with('\r')))
        septets.push_back(carriage_return);
    Octets packed((septets.size() * 7 + 7) / 8);
    for (size_t bit = 0; bit < septets.size() * 7; ++bit) {
        packed[bit / 8] |= static_cast<u8>((septets[bit / 7] >> bit % 7 & 1) << bit % 8);
    }
    return packed;
}

std::string unpack_gsm7(Bytes packed) {
    Octets septets(packed.size() * 8 / 7);
    for (size_t bit = 0; bit < septets.size() * 7; ++bit) {
        septets[bit / 7] |= static_cast<u8>((packed[bit / 8] >> bit % 8 & 1) << bit % 7);
    }
    if (!septets.empty() && septets.size() % 8 == 0 && septets.back() == carriage_return) septets.pop_back();
    std::string text;
    for (size_t i = 0; i < septets.size(); ++i) {
        const auto* extended = std::end(extension_table);
        if (septets[i] == escape && i + 1 < septets.size()) {
            extended = std::ranges::find(extension_table, septets[++i], &Extended::second);
        }
        text += extended != std::end(extension_table) ? extended->first : basic()[septets[i]];
    }
    return text;
}

}  // namespace tcaptain::dictionary
