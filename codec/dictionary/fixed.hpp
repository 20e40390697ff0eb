// Values that are one big-endian number of a fixed size: ANSI-41's enumerations, counters and identities.
#pragma once

#include "codec/dictionary/dictionary.hpp"

namespace tcaptain::dictionary {

/// An ESN in decimal is a manufacturer's code of 3 digits and a serial number of 8.
constexpr size_t decimal_esn_digits = 11;
constexpr u64 esn_serial_limit = 100'000'000;
constexpr u64 esn_from_decimal(u64 number) noexcept {
    return number / esn_serial_limit << 24 | number % esn_serial_limit;
}

/// A billing ID from its other parts and its ID number.
constexpr u64 with_id(u64 around_id, u64 id) noexcept { return around_id | id << 8; }

/// Returns the type's size.
inline size_t write_fixed(const Type& type, u64 value, u8* out) noexcept {
    const auto size = static_cast<size_t>(type.size.lowest);
    for (size_t i = size; i-- > 0; value >>= 8) out[i] = static_cast<u8>(value);
    return size;
}

/// Nothing when the content has another size than the type.
std::optional<i64> read_fixed(const Type& type, Bytes content) noexcept;
std::optional<text::Yaml> describe_fixed(const Type& type, Bytes content);
/// The value's name where the type has one, else its number.
text::Yaml describe_named(const Type& type, i64 value);

// These throw InputError.
u64 parse_fixed(const Type& type, std::string_view text);
/// One of the type's names, or a number within the limits.
i64 parse_named(const Type& type, std::string_view text, Range limits);
u64 parse_billing_number(std::string_view text);
/// All but the ID number of {mscid, id, segment}.
u64 parse_around_id(const text::Yaml& keys);

}  // namespace tcaptain::dictionary
