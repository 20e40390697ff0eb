#include "conformance/win/parameters.hpp"

#include <algorithm>
#include <bit>

#include "codec/dictionary/number.hpp"

namespace tcaptain::win {
namespace {

constexpr Number no_digits{1};

dictionary::NumberFormat digits_format() noexcept {
    return dictionary::NumberFormat::usual(dictionary::Kind::ansi_digits);
}

Number number_of(const digits::Digits& digits) noexcept {
    if (digits.size > Number::max_digits) return {};
    Number number = no_digits;
    for (size_t i = 0; i < digits.size; ++i) number = number.with(digits.values[i]);
    return number;
}

}  // namespace

Number Number::parse(std::string_view text) {
    const Number number = number_of(digits::parse(text, digits_format().alphabet()));
    if (number.size() == 0) throw InputError("a number has 1 to 15 digits");
    return number;
}

Number Number::of_bcd(Bytes octets, size_t count) noexcept {
    if (count > max_digits || count > 2 * octets.size()) return {};
    Number number = no_digits;
    for (size_t i = 0; i < count; ++i) number = number.with(octets[i / 2] >> 4 * (i % 2) & 0xF);
    return number;
}

Number Number::of_digits(Bytes content) noexcept {
    digits::Digits digits;
    return digits_format().read(content, digits) ? number_of(digits) : Number{};
}

size_t Number::size() const noexcept { return static_cast<size_t>(std::bit_width(nibbles)) / 4; }

bool Number::starts_with(Number prefix) const noexcept {
    return size() >= prefix.size() && nibbles >> 4 * (size() - prefix.size()) == prefix.nibbles;
}

Parameters Parameters::inside(Bytes element) noexcept {
    ber::Element set;
    return {ber::Reader(element).next(set) ? set.content : Bytes{}};
}

ber::Element Parameters::find(ber::Tag tag) const noexcept {
    ber::Reader reader(octets);
    for (ber::Element element; reader.next(element);) {
        if (element.tag == tag) return element;
    }
    return {};
}

void write_counted_digits(ber::Writer& out, Number number) noexcept {
    u8 octets[1 + (Number::max_digits + 1) / 2] = {static_cast<u8>(number.size())};
    for (size_t i = 0; i < number.size(); ++i) octets[1 + i / 2] |= static_cast<u8>(number[i] << 4 * (i % 2));
    out.raw({octets, 1 + (number.size() + 1) / 2});
}

void write_digits(ber::Writer& out, ber::Tag tag, DigitsType type, Number number) noexcept {
    auto header = digits_format().header;
    header[0] = static_cast<u8>(type);
    out.nest(tag, [&] {
        out.raw(header);
        write_counted_digits(out, number);
    });
}

void write_set(ber::Writer& out, const dictionary::Type& set, Sources sources) noexcept {
    constexpr size_t max_offered = 128;
    ber::Tag tags[max_offered];
    Bytes elements[max_offered];
    size_t count = 0;
    for (const Bytes source : sources) {
        ber::Reader reader(source);
        for (ber::Element element; count < max_offered && reader.next(element); ++count) {
            tags[count] = element.tag;
            elements[count] = element.whole;
        }
    }
    out.nest(set.tags[0], [&] {
        for (const dictionary::Field& field : set.fields) {
            const ber::Tag* found = std::find(tags, tags + count, field.type->tags[0]);
            if (found == tags + count) continue;
            Bytes& element = elements[found - tags];
            out.raw(element);
            element = {};  // Taken only once, as Digits of several types share a tag.
        }
    });
}

}  // namespace tcaptain::win
