// A parameter written out for people: every field with a value that suits it, its type, and whether it is optional.
#pragma once

#include "codec/dictionary/dictionary.hpp"

namespace tcaptain::dictionary {

struct OutlineOptions {
    bool with_optional = false;  ///< Optional fields are sent, rather than being comments.
    bool from_phone = false;     ///< A short message is a submit, and its report that of a submit.
};

/// YAML lines for "KEY: VALUE", each after `indent`. Further alternatives are comments.
/// A structured type is written out once, and later only as its smallest value.
std::string outline(const Type& type, const std::string& key, const std::string& indent, const OutlineOptions& options);

}  // namespace tcaptain::dictionary
