#include "codec/digits.hpp"

#include <fmt/core.h>
#include <immintrin.h>
#include <algorithm>

#include <cctype>

#include "codec/error.hpp"

namespace tcaptain::digits {
namespace {

constexpr std::string_view decimal_digits = "0123456789";

// What an East Asian keyboard types, and what comes along when a number is copied from a document.
std::string in_ascii(std::string_view text) {
    static constexpr std::pair<std::string_view, std::string_view> others[] = {
        {"\uFF10", "0"}, {"\uFF11", "1"}, {"\uFF12", "2"}, {"\uFF13", "3"}, {"\uFF14", "4"}, {"\uFF15", "5"},
        {"\uFF16", "6"}, {"\uFF17", "7"}, {"\uFF18", "8"}, {"\uFF19", "9"}, {"\uFF0B", "+"}, {"\uFF0D", "-"},
        {"\uFF08", "("}, {"\uFF09", ")"}, {"\u3000", " "}, {"\u00A0", " "}, {"\u202F", " "}, {"\u2009", " "},
        {"\u2011", "-"}, {"\u2013", "-"}, {"\u2019", "'"}};
    std::string ascii;
    while (!text.empty()) {
        const auto* other = static_cast<u8>(text[0]) < 0x80
                                ? std::end(others)
                                : std::ranges::find_if(others, [&](auto one) { return text.starts_with(one.first); });
        const bool is_other = other != std::end(others);
        ascii += is_other ? other->second : text.substr(0, 1);
        text.remove_prefix(is_other ? other->first.size() : 1);
    }
    return ascii;
}

// 447,700,900,101. With a single mark, it might be a fraction or a list.
std::string without_thousands_marks(std::string text) {
    const size_t first = text.find_first_of(",.'");
    if (first == 0 || first > 3 || text.size() < first + 8 || (text.size() - first) % 4 != 0) return text;
    const char mark = text[first];
    for (size_t i = 0; i < text.size(); ++i) {
        const bool wants_mark = i >= first && (i - first) % 4 == 0;
        if (wants_mark ? text[i] != mark : decimal_digits.find(text[i]) == std::string_view::npos) return text;
    }
    std::erase(text, mark);
    return text;
}

// In +44 (0)7700 900002 the zero is dialled only in place of the country's code.
std::string without_trunk_prefix(std::string text) {
    const size_t prefix = text.find("(0)");
    if (prefix != std::string::npos && text.find_first_of(decimal_digits) < prefix) text.erase(prefix, 3);
    return text;
}

// A dash may group the digits of a number, but not between two whole numbers of one length.
void refuse_range(std::string text) {
    constexpr size_t shortest_end = 8;
    if (text.size() <= 2 * shortest_end) return;
    std::erase_if(text, [](char character) { return character == ' ' || character == '+'; });
    const size_t mark = text.find_first_not_of(decimal_digits);
    if (mark < shortest_end || mark == std::string::npos) return;
    const std::string_view rest = std::string_view(text).substr(mark);
    const std::string_view last = rest.substr(rest.starts_with("..") ? 2 : rest.starts_with('-') ? 1 : 0);
    if (last.size() != mark || last.find_first_not_of(decimal_digits) != std::string_view::npos) return;
    throw InputError(
        fmt::format("\"{0}\" is a range, and one number is wanted here. A variable takes a range as "
                    "{{from: {1}, to: {2}}}, and --var as {1}..{2}",
                    text, text.substr(0, mark), last));
}

void pack_scalar(const Digits& digits, u8 filler, u8* out) noexcept {
    std::memset(out, 0, packed_capacity);
    for (size_t i = 0; i < digits.size; i += 2) {
        const u8 high = i + 1 < digits.size ? digits.values[i + 1] : filler;
        out[i / 2] = static_cast<u8>(digits.values[i] | high << 4);
    }
}

void unpack_scalar(const u8* packed, size_t count, Digits& out) noexcept {
    out = {.size = count};
    for (size_t i = 0; i < count; ++i) out.values[i] = packed[i / 2] >> (i % 2 * 4) & 0xF;
}

void from_number_scalar(u64 number, size_t width, Digits& out) noexcept {
    out = {.size = width};
    for (size_t i = width; i-- > 0; number /= 10) out.values[i] = static_cast<u8>(number % 10);
}

__m128i lanes() noexcept { return _mm_setr_epi8(0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15); }
__m128i splat(size_t value) noexcept { return _mm_set1_epi8(static_cast<char>(value)); }

[[gnu::target("avx2")]] void pack_vector(const Digits& digits, u8 filler, u8* out) noexcept {
    const __m128i weights = _mm_set1_epi16(0x1001);
    const __m128i pairs = _mm_packus_epi16(_mm_maddubs_epi16(load<__m128i>(digits.values), weights),
                                           _mm_maddubs_epi16(load<__m128i>(digits.values + 16), weights));
    const __m128i last = _mm_cmpeq_epi8(lanes(), splat(digits.size / 2));
    store(out, _mm_or_si128(pairs, _mm_and_si128(last, splat(digits.size % 2 * filler << 4))));
}

[[gnu::target("avx2")]] void unpack_vector(const u8* packed, size_t count, Digits& out) noexcept {
    u8 whole[packed_capacity] = {};  // The input may end before a full vector does.
    copy(whole, {packed, std::min((count + 1) / 2, packed_capacity)});
    const __m128i low = _mm_and_si128(load<__m128i>(whole), splat(0xF));
    const __m128i high = _mm_and_si128(_mm_srli_epi16(load<__m128i>(whole), 4), splat(0xF));
    store(out.values, _mm_and_si128(_mm_unpacklo_epi8(low, high), _mm_cmpgt_epi8(splat(count), lanes())));
    store(out.values + 16, _mm_and_si128(_mm_unpackhi_epi8(low, high), _mm_cmpgt_epi8(splat(count - 16), lanes())));
    out.size = count;
}

// Splits 16 digits into fours, then twos, then ones, dividing every lane at once by a reciprocal.
[[gnu::target("avx2")]] void from_number_vector(u64 number, size_t width, Digits& out) noexcept {
    const auto upper = static_cast<int>(number / 100'000'000);
    const auto lower = static_cast<int>(number % 100'000'000);
    const __m128i fours = _mm_setr_epi32(upper / 10'000, upper % 10'000, lower / 10'000, lower % 10'000);
    const __m128i hundreds = _mm_srli_epi16(_mm_mulhi_epu16(fours, _mm_set1_epi16(5243)), 3);
    const __m128i below = _mm_sub_epi16(fours, _mm_mullo_epi16(hundreds, _mm_set1_epi16(100)));
    const __m128i twos = _mm_or_si128(hundreds, _mm_slli_epi32(below, 16));
    const __m128i tens = _mm_mulhi_epu16(twos, _mm_set1_epi16(6554));
    const __m128i units = _mm_sub_epi16(twos, _mm_mullo_epi16(tens, _mm_set1_epi16(10)));
    const __m128i all = _mm_or_si128(tens, _mm_slli_epi16(units, 8));
    const __m128i source = _mm_add_epi8(lanes(), splat(16 - width));
    store(out.values, _mm_shuffle_epi8(all, _mm_or_si128(source, _mm_cmpgt_epi8(source, splat(15)))));
    store(out.values + 16, _mm_setzero_si128());
    out.size = width;
}

constexpr Kernels scalar_kernels{pack_scalar, unpack_scalar, from_number_scalar};
constexpr Kernels vector_kernels{pack_vector, unpack_vector, from_number_vector};

}  // namespace

const Kernels& kernels(Simd simd) noexcept { return simd == Simd::scalar ? scalar_kernels : vector_kernels; }

const Kernels& best() noexcept {
    static const Kernels& chosen = kernels(best_simd());
    return chosen;
}

Digits parse(std::string_view text, std::string_view alphabet) {
    const std::string plain = without_trunk_prefix(without_thousands_marks(in_ascii(text)));
    refuse_range(plain);
    Digits digits;
    for (const char character : plain) {
        if (std::string_view(" -()").find(character) != std::string_view::npos) continue;
        if (character == '+' && digits.size == 0) continue;
        const size_t value = alphabet.find(static_cast<char>(std::tolower(static_cast<u8>(character))));
        if (value == std::string_view::npos) throw InputError(fmt::format("\"{}\" is not a string of digits", text));
        if (digits.size == Digits::capacity) {
            throw InputError(fmt::format("\"{}\" has more than {} digits", text, Digits::capacity));
        }
        digits.values[digits.size++] = static_cast<u8>(value);
    }
    return digits;
}

std::string to_string(const Digits& digits, std::string_view alphabet) {
    std::string text;
    for (size_t i = 0; i < digits.size; ++i) text += alphabet[digits.values[i]];
    return text;
}

}  // namespace tcaptain::digits
