// Which of a dictionary's built-in types stands for an ASN.1 type that is written as one value.
#pragma once

#include "codec/asn1/resolution.hpp"

namespace tcaptain::asn1 {

struct SimpleType {
    std::string_view keyword;
    std::string_view built_in;
    int universal_tag = 0;  ///< 0 when it is the built-in type's own.
};

const SimpleType& simple_type(std::string_view keyword);

/// The built-in type for an OCTET STRING of this name, or for a field as "Type.field". Empty when there is none.
std::string telecom_type(const Options& options, const std::string& name);

bool has_any_size(std::string_view built_in);
/// Whether a dictionary can hold a SIZE constraint on this untagged type. Throws InputError.
bool takes_size(Library& library, const Options& options, ScopedType type);

/// The number of each name of an ENUMERATED, an INTEGER or a BIT STRING. Throws InputError.
std::vector<i64> numbers_of(Library& library, ScopedType type);

}  // namespace tcaptain::asn1
