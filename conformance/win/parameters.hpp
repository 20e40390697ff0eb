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

class Builder {
public:
    static constexpr size_t capacity = 3072;

    Builder() noexcept : out_(MutableBytes(&buffer_[0], capacity)) {}
    Builder(const Builder&) = delete;
    Builder& operator=(const Builder&) = delete;

    template <typename Write>
    Builder& nest(ber::Tag tag, const Write& write) noexcept {
        for (size_t left = ber::tag_size(tag); --left > 0;) raw(std::array{static_cast<u8>(tag >> 8 * left)});
        out_.nest(static_cast<u8>(tag), write);
        return *this;
    }
    Builder& raw(Bytes elements) noexcept {
        out_.raw(elements);
        return *this;
    }
    Builder& add(ber::Tag tag, Bytes content) noexcept {
        return nest(tag, [&] { raw(content); });
    }
    template <typename Value>
    Builder& octet(ber::Tag tag, Value value) noexcept {
        return add(tag, std::array{static_cast<u8>(value)});
    }
    /// A national number in BCD.
    Builder& digits(ber::Tag tag, DigitsType type, Number number) noexcept;
    /// The digit count, then the digits in BCD.
    Builder& counted(Number number) noexcept;
    /// A set with each member that the dictionary allows in it and one of the sources has.
    Builder& compose(const dictionary::Type& set, Sources sources) noexcept;

    [[nodiscard]] bool overflowed() const noexcept { return out_.overflowed(); }
    [[nodiscard]] Bytes bytes() const noexcept { return out_.written(); }

private:
    u8 buffer_[capacity];
    ber::Writer out_;
};

}  // namespace tcaptain::win
