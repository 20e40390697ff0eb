// Follows a type's references, and lays out the members of a structure with their tags.
#pragma once

#include "codec/asn1/values.hpp"

namespace tcaptain::asn1 {

struct ScopedType {
    const TypeSyntax* syntax = nullptr;
    Scope scope;
};

/// The type at the end of a chain of references, and what lay on the way.
struct Underlying {
    ScopedType type;  ///< Its syntax is null for an open type, and where a module is missing.
    bool is_tagged = false;
    bool is_open = false;

    [[nodiscard]] bool is_simple(std::string_view keyword) const noexcept;
};

struct Member {
    std::string name;
    const Component* component = nullptr;
    Scope scope;
    bool is_addition = false;
    std::optional<int> automatic_tag;
};

// These throw InputError.

/// What a selection, a parameter or a field of a class or an object stands for. Nothing for any other type, for an open
/// type, and where a module is missing.
std::optional<ScopedType> stand_in(Library& library, ScopedType type);
Underlying underlying(Library& library, ScopedType type);
/// With COMPONENTS OF expanded, and automatic tags given (X.680 25).
std::vector<Member> members_of(Library& library, ScopedType structure);

/// Whether it is the type field of a class, such as EXTENSION.&ExtensionType.
bool is_open_type(const TypeSyntax& syntax) noexcept;

}  // namespace tcaptain::asn1
