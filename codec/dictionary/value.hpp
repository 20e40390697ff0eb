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

    bool example = false;            ///< Any value of `declared` is accepted in its place.
    bool is_list = false;            ///< The number of children matters.
    bool is_set = false;             ///< Their order does not.
    const Type* declared = nullptr;  ///< Null for raw octets.
    std::string path;                ///< "locationInfo.number", for messages.
    text::Place place;
};

/// `type` is null where no dictionary describes the parameter; it is then given as {raw: HEX}. Throws InputError.
Value to_value(const Type* type, const text::Yaml& written);

/// `hole_for` numbers the hole of each variable.
ber::Tree to_node(const Value& value, const std::function<size_t(const Value&)>& hole_for);

/// The written form of one whole element. What `type` (which may be null) does not cover is shown as hex.
text::Yaml describe(const Type* type, Bytes element);

/// Like `describe`, but the smallest part that `to_value` would refuse, or give another meaning, becomes {raw: HEX}.
text::Yaml describe_for_sending(const Type* type, Bytes element);

}  // namespace tcaptain::dictionary
