// Parameters between their written form (docs/scenarios.md) and BER.
#pragma once

#include <functional>

#include "codec/ber/tree.hpp"
#include "codec/dictionary/leaf.hpp"

namespace tcaptain::dictionary {

/// An element as a user wrote it: what to send, and what to expect.
struct Value {
    ber::Tag tag = 0;
    Octets content;
    std::vector<Value> children;
    Octets verbatim;  ///< When given as raw octets, the whole element, to be sent as it stands.

    Leaf leaf;
    std::string variable;  ///< Stands for the content, when not empty.

    /// The children are stretches of the content, with no tags: variables, and the constants between them.
    /// `content` then holds the whole with stand-ins, for comparing.
    bool has_pieces = false;

    bool example = false;            ///< Any value of `declared` is accepted in its place.
    bool is_default = false;         ///< It is its field's default, so a peer may leave it out.
    bool is_list = false;            ///< The number of children matters.
    bool is_set = false;             ///< Their order does not.
    const Type* declared = nullptr;  ///< Null for raw octets.
    std::string path;                ///< "locationInfo.number", for messages.
    text::Place place;
};

/// `type` is null where no dictionary describes the parameter; it is then given as {raw: HEX}. Throws InputError.
/// `path` names the value in messages, and `alphabet` is that of a USSD string with no coding scheme beside it.
Value to_value(const Type* type, const text::Yaml& written, const std::string& path = "",
               Alphabet alphabet = Alphabet::gsm7);

/// `hole_for` numbers the hole of each variable.
ber::Tree to_node(const Value& value, const std::function<size_t(const Value&)>& hole_for);

/// Encodes a USSD string anew, for a coding scheme that is a variable. Throws InputError.
void change_alphabet(Value& string, Alphabet alphabet);

/// The element, with no content where it has a variable.
Octets constant_octets(const Value& value);

/// The written form of one whole element, for scripts. What `type` (which may be null) does not cover is shown as hex,
/// and so are forms. The map `readable`, unless it is null, gets their keys under their paths.
text::Yaml describe(const Type* type, Bytes element, text::Yaml* readable = nullptr);

/// Like `describe`, but with the keys of forms in place of their hex.
text::Yaml describe_readably(const Type* type, Bytes element);

/// Like `describe_readably`, but the smallest part that `to_value` would refuse, or give another meaning, becomes {raw:
/// HEX}.
text::Yaml describe_for_sending(const Type* type, Bytes element);

// For the readers of forms:

/// The name after a $. Empty for a constant. Throws InputError.
std::string_view variable_in(const text::Yaml& written);
/// The text, with $ for a leading $$. Throws InputError.
std::string_view constant_in(const text::Yaml& written);
Value constant_piece(Bytes octets);
std::string below(const std::string& path, const std::string& name);
/// The type inside any tags.
const Type& innermost(const Type& type) noexcept;
/// Whether it chooses the alphabet of the USSD strings after it.
bool is_coding_scheme(const Field& field) noexcept;

}  // namespace tcaptain::dictionary
