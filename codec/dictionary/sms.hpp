// Short messages between their written form (docs/text.md) and their octets.
#pragma once

#include "codec/dictionary/value.hpp"

namespace tcaptain::dictionary {

/// From a map of keys. Throws InputError.
Value sms_value(const Type& type, const text::Yaml& written, const std::string& path);

/// Into how many messages its text must be cut: 1 when it fits, or when a `part` is chosen. Throws InputError.
size_t count_sms_parts(const text::Yaml& written);

/// Nothing when the content is not a TPDU.
std::optional<text::Yaml> describe_sms(Bytes content, bool is_report);

/// Compares the fields that were written for `leaf`, and texts by their characters.
bool same_sms(Bytes expected, Bytes actual, const Leaf& leaf) noexcept;

}  // namespace tcaptain::dictionary
