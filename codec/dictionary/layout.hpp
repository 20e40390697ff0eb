// Values of the forms whose keys lie at fixed places.
#pragma once

#include "codec/dictionary/form.hpp"
#include "codec/dictionary/value.hpp"

namespace tcaptain::dictionary {

/// From a map of the form's keys. Throws InputError.
Value layout_value(const Type& type, const Form& form, const text::Yaml& written, const std::string& path);

/// From a single value: hex, or else the form's first key. Throws InputError.
Octets encode_layout(const Form& form, std::string_view text);

/// Nothing when the content does not have this form.
std::optional<text::Yaml> describe_layout(const Form& form, Bytes content);

/// Whether a single value is taken as hex. `form` may be null.
bool is_meant_as_hex(const Form* form, std::string_view text) noexcept;

}  // namespace tcaptain::dictionary
