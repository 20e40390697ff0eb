// The value of one key of a form, between its written form and the octets that it lies in.
#pragma once

#include <optional>

#include "codec/dictionary/form.hpp"
#include "codec/text/document.hpp"

namespace tcaptain::dictionary {

/// The octets of `content` that the key lies in. Nothing when the content ends before them.
std::optional<Bytes> octets_of(const FormKey& key, Bytes content) noexcept;
/// The bits that are the key's, of the `index`th of those octets.
u8 mask_of(const FormKey& key, size_t index) noexcept;
/// Whether it is written true or false.
bool is_flag(const FormKey& key) noexcept;

/// The key's octets, with the bits of other keys taken from `around`, which may be shorter. Throws InputError.
Octets encode_key(const FormKey& key, std::string_view text, Bytes around);
/// Nothing when the octets hold no such value.
std::optional<text::Yaml> describe_key(const FormKey& key, Bytes octets);

}  // namespace tcaptain::dictionary
