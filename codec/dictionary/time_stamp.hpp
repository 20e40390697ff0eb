// Times between ISO 8601 ("2026-01-31T12:30:00+01:00") and their forms on the wire.
#pragma once

#include <optional>
#include <string>
#include <string_view>

#include "codec/bytes.hpp"

namespace tcaptain::dictionary {

/// Pairs of digits from the year to the second, low digit first (TS 23.040 9.2.3.11, TS 29.078 5.1).
struct StampFormat {
    bool has_century = false;
    bool has_zone = false;
};

/// Whether the text starts like a date and a time of day, and so is not meant as hex.
bool looks_like_time(std::string_view text) noexcept;

/// Throws InputError.
Octets encode_stamp(std::string_view text, StampFormat format);
/// Nothing when the octets are no time.
std::optional<std::string> describe_stamp(Bytes octets, StampFormat format);

/// Seconds since 1900, which start again in 2036 (RFC 6733 4.3.1). Throws InputError.
u32 parse_ntp_time(std::string_view text);
std::string describe_ntp_time(u32 seconds);

}  // namespace tcaptain::dictionary
