// Reads and writes ANSI-41 parameters where they stand side by side, without allocating.
#pragma once

#include "codec/ber/writer.hpp"
#include "conformance/win/vocabulary.hpp"

namespace tcaptain::win {

/// Up to 15 digits, one in each nibble after a leading 1, so that numbers compare and hash as integers.
struct Number {
    static constexpr size_t max_digits = 15;
    static constexpr u8 star = 0xD;

    u64 nibbles = 0;  ///< 0 for no number, and for one that is too long.

    /// As people write it. Throws InputError.
    static Number parse(std::string_view text);
    /// Two digits an octet, the first in the low nibble.
    static Number of_bcd(Bytes octets, size_t count) noexcept;
    /// From the content of a parameter of the type DigitsType.
    static Number of_digits(Bytes content) noexcept;

    [[nodiscard]] size_t size() const noexcept;
    [[nodiscard]] u8 operator[](size_t index) const noexcept { return nibbles >> 4 * (size() - 1 - index) & 0xF; }
    [[nodiscard]] Number with(u8 digit) const noexcept { return {nibbles << 4 | digit}; }
    [[nodiscard]] bool starts_with(Number prefix) const noexcept;
    explicit operator bool() const noexcept { return nibbles != 0; }
    bool operator==(const Number&) const = default;
};

/// The members of a set, or the items of a list.
struct Parameters {
    Bytes octets;

    /// Of a component, which has them in one element.
    static Parameters inside(Bytes element) noexcept;

    /// The first with that tag. Its `whole` is empty when there is none.
    [[nodiscard]] ber::Element find(ber::Tag tag) const noexcept;
    [[nodiscard]] bool has(ber::Tag tag) const noexcept { return !find(tag).whole.empty(); }
    [[nodiscard]] Bytes operator[](ber::Tag tag) const noexcept { return find(tag).content; }
    [[nodiscard]] Parameters below(ber::Tag tag) const noexcept { return {find(tag).content}; }
    /// A value of one octet, or 0.
    [[nodiscard]] u8 octet(ber::Tag tag) const noexcept { return (*this)[tag].empty() ? 0 : (*this)[tag][0]; }

    template <typename Visit>
    void each(ber::Tag tag, const Visit& visit) const noexcept {
        ber::Reader reader(octets);
        for (ber::Element element; reader.next(element);) {
            if (element.tag == tag) visit(Parameters{element.content});
        }
    }
};

/// Where to look for a message's parameters; the first that has one wins.
using Sources = std::initializer_list<Bytes>;

/// Room for the parameters of one component.
using ParameterBuffer = ber::Buffer<3072>;

/// A national number in BCD.
void write_digits(ber::Writer& out, ber::Tag tag, DigitsType type, Number number) noexcept;
/// The digit count, then the digits in BCD.
void write_counted_digits(ber::Writer& out, Number number) noexcept;
/// A set with each member that the dictionary allows in it and one of the sources has.
void write_set(ber::Writer& out, const dictionary::Type& set, Sources sources) noexcept;

}  // namespace tcaptain::win
