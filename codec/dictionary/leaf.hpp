// Single values between their written form and their content octets.
#pragma once

#include "codec/dictionary/form.hpp"
#include "codec/dictionary/number.hpp"
#include "codec/dictionary/tpdu.hpp"

namespace tcaptain::dictionary {

/// Where a value lies that cannot be judged by a BER element of its own.
struct Part {
    enum class Of : u8 {
        nothing,
        layout,
        short_message,
        report,
        sequence,  ///< A USSD string, which is read by whatever coding scheme comes before it
    };

    Of of = Of::nothing;
    const FormKey* key = nullptr;  ///< In a layout.
    Tpdu::Field field = Tpdu::Field::first;
    Octets around;     ///< The octets that a key shares with others, or the header before a short message's text.
    ber::Tag tag = 0;  ///< In a sequence.
};

/// How one value is encoded.
struct Leaf {
    const Type* type = nullptr;  ///< Null for octets that no dictionary describes.
    NumberFormat number;
    bool header_given = false;     ///< The user wrote the number's nature or plan, so they are compared too.
    std::optional<u64> around_id;  ///< The rest of a billing ID whose ID number alone is written.
    Alphabet alphabet = Alphabet::gsm7;
    Part part;
    /// Of a form that is written by its keys: the bits that they cover, in each octet or each field of a TPDU.
    Octets compared;
    bool is_size_compared = false;  ///< One of those keys runs to the end.

    [[nodiscard]] Kind kind() const noexcept { return type == nullptr ? Kind::octets : type->kind; }
    [[nodiscard]] const Form* form() const noexcept { return type == nullptr ? nullptr : type->form; }
    [[nodiscard]] bool is_part() const noexcept { return part.of != Part::Of::nothing; }
    [[nodiscard]] bool is_report() const noexcept {
        return part.of == Part::Of::report ||
               (form() != nullptr && form()->family == Form::Family::short_message_report);
    }

    /// Throws InputError.
    [[nodiscard]] Octets encode(std::string_view text) const;
    /// Throws InputError, which calls the value `what`, unless the type allows that many octets.
    void check_size(std::string_view what, size_t size) const;
    /// Whether `encode_number` gives what `encode` would for each number of a range, written with `width` digits.
    /// Throws InputError when an end of such a range does not suit the leaf.
    [[nodiscard]] bool computes(u64 first, u64 last, size_t width) const;
    /// For a kind that is not a string of digits. `out` has room for 8 octets. Returns how many count.
    size_t encode_number(u64 number, u8* out) const noexcept;
    /// Whether every text gives the same octets in both.
    [[nodiscard]] bool encodes_like(const Leaf& other) const noexcept;
    /// Whether the octets that came in `first` mean the same here, or are a number that can be converted.
    [[nodiscard]] bool can_repeat(const Leaf& first) const noexcept;

    /// Whether two contents mean the same: 01 and ff are both true. For a part, `actual` is the content that holds it.
    [[nodiscard]] bool same_value(Bytes expected, Bytes actual) const noexcept;
    /// A part's own octets in the content that holds it, or none when it lacks them. Otherwise all of them.
    [[nodiscard]] Bytes own_octets(Bytes content) const noexcept;
};

/// A big-endian number of 1 to 5 octets.
const Type& unsigned_type(size_t size) noexcept;

/// The written form of a content, or {hex: ...} where that would not give the same meaning back. A form is hex.
text::Yaml describe_leaf(const Type& type, Bytes content);
/// Of a type that is a number. Nothing where `describe_leaf` gives hex.
std::optional<text::Yaml> describe_digits(const Type& type, Bytes content);

}  // namespace tcaptain::dictionary
