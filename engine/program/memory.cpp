#include "engine/program/memory.hpp"

#include "codec/dictionary/fixed.hpp"

namespace tcaptain::engine {
namespace {

using dictionary::Kind;
using dictionary::Leaf;

// A number goes back with the nature and plan that it came with, unless the place has others.
bool can_go_as_it_came(const Leaf& came, const Leaf& goes) noexcept {
    if (came.kind() != goes.kind()) return false;
    if (!is_number(goes.kind())) return true;
    return &came != &digits_leaf() && came.type->header == goes.type->header && !goes.header_given &&
           came.number.filler == goes.number.filler;
}

}  // namespace

const Leaf& number_leaf() noexcept {
    static const dictionary::Type type{.kind = Kind::integer};
    static const Leaf leaf{&type};
    return leaf;
}

// An ISUP number has the alphabet of a global title, and tells an odd count of digits in the same way.
const Leaf& digits_leaf() noexcept {
    static const dictionary::Type type{.kind = Kind::called_number};
    static const Leaf leaf{&type, dictionary::NumberFormat::usual(Kind::called_number)};
    return leaf;
}

Bytes Use::remembered(const Memory& memory, u8* scratch) const noexcept {
    const Leaf& came = *cell->leaf(memory);
    const Bytes content = cell->content(memory);
    if (can_go_as_it_came(came, *leaf)) return content;
    if (is_number(came.kind())) {
        digits::Digits digits;
        if (dictionary::NumberFormat format = came.number; !format.read(content, digits)) return content;
        return {scratch, is_number(leaf->kind()) ? leaf->number.write(digits, scratch)
                                                 : leaf->encode_number(static_cast<u64>(number_of(digits)), scratch)};
    }
    const i64 number = (is_fixed(came.kind()) ? read_fixed(*came.type, content) : ber::to_integer(content)).value_or(0);
    if (leaf->kind() == Kind::boolean) return {scratch, ber::write_integer(number != 0 ? -1 : 0, scratch)};
    if (is_number(leaf->kind())) return {scratch, leaf->number.write(digits_of(number), scratch)};
    return {scratch,
            leaf->encode_number(static_cast<u64>(came.kind() == Kind::boolean ? i64{number != 0} : number), scratch)};
}

digits::Digits digits_in(const Use& use, const Memory& memory) noexcept {
    u8 scratch[Source::scratch_size];
    digits::Digits digits;
    dictionary::NumberFormat format = digits_leaf().number;
    return format.read(use.value(memory, scratch), digits) ? digits : digits::Digits{};
}

i64 number_of(const digits::Digits& digits) noexcept {
    constexpr size_t most = 18;
    i64 number = 0;
    for (const u8 digit : std::span(digits.values).first(std::min(digits.size, most))) number = number * 10 + digit;
    return number;
}

digits::Digits digits_of(i64 number) noexcept {
    digits::Digits digits;
    u64 rest = number < 0 ? 0 - static_cast<u64>(number) : static_cast<u64>(number);
    do {
        digits.values[digits.size++] = static_cast<u8>(rest % 10);
        rest /= 10;
    } while (rest != 0);
    std::reverse(digits.values, digits.values + digits.size);
    return digits;
}

u64 hash_of(const Leaf& leaf, Bytes content) noexcept {
    digits::Digits digits;
    if (dictionary::NumberFormat format = leaf.number; is_number(leaf.kind()) && format.read(content, digits)) {
        // A digit takes half of its octet, so two words fold into one.
        const auto word = [&](size_t index) { return load<u64>(digits.values + index * sizeof(u64)); };
        return scramble(word(0) | word(1) << 4) + (word(2) | word(3) << 4) + digits.size;
    }
    u64 hash = content.size();
    for (const u8 octet : content) hash = hash * 257 + octet;
    return scramble(hash);
}

}  // namespace tcaptain::engine
