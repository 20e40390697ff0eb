// What the constraints of a type (X.680 49 to 51, X.682) tell a dictionary.
#pragma once

#include "codec/asn1/values.hpp"
#include "codec/dictionary/dictionary.hpp"

namespace tcaptain::asn1 {

/// An extensible constraint limits nothing, and neither does one that a dictionary cannot hold.
struct Limits {
    std::optional<std::vector<dictionary::Range>> values;
    std::optional<dictionary::Range> size;
    Span contained;             ///< The type whose encoding an octet string holds.
    Span object_set;            ///< Of a table constraint, with its braces.
    std::string_view selector;  ///< The field after its @.
};

/// `integer` is the INTEGER that `type` comes to, or null: the values of other types are not read. Throws InputError.
Limits limits_of(Library& library, const TypeSyntax& type, Scope scope, const TypeSyntax* integer);

/// "2", "1..4", "1.." or "..4".
std::string to_string(dictionary::Range range);

}  // namespace tcaptain::asn1
