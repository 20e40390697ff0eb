// Works out values (X.680) and information objects (X.681).
#pragma once

#include "codec/asn1/library.hpp"

namespace tcaptain::asn1 {

/// Tokens with the scope in which to read them.
struct Term {
    Span tokens;
    Scope scope;
};

struct ObjectClass {
    const Assignment* assignment = nullptr;  ///< Null when it is not a class, or its module is missing.
    Scope scope;
};

/// The settings by the names of their fields, such as "&id".
using Object = std::map<std::string_view, Term>;

// These throw InputError. They give nothing for what a missing module or an unknown parameter should supply.

/// Follows references to the notation that they stand for. `type`, which may be null, lends its named numbers.
std::optional<Term> literal(Library& library, Term value, const TypeSyntax* type = nullptr);
std::optional<i64> integer_of(Library& library, Term value, const TypeSyntax* type = nullptr);
/// Dotted.
std::optional<std::string> identifier_of(Library& library, Term value);
/// The code of an operation or an error, as a dictionary writes it.
std::optional<std::string> code_of(Library& library, Term value);

ObjectClass class_of(Library& library, const TypeSyntax& governor, Scope scope);
ObjectClass class_called(Library& library, const Reference& reference, Scope scope);
std::optional<Object> object_of(Library& library, Term value, ObjectClass object_class);
std::vector<Object> objects_of(Library& library, Term set, ObjectClass object_class);
/// What `object.&field` stands for.
std::optional<Term> setting_of(Library& library, const Reference& reference, Scope scope);

}  // namespace tcaptain::asn1
