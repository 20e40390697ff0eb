// Values as people type and read them. Each parser throws InputError, saying what it wanted.
#pragma once

#include <chrono>
#include <string>
#include <string_view>
#include <vector>

#include "codec/bytes.hpp"
#include "codec/mtp3.hpp"

namespace tcaptain::text {

std::string_view trim(std::string_view text) noexcept;
std::string lower(std::string_view text);
/// The trimmed parts between separators.
std::vector<std::string> split(std::string_view text, char separator);
/// With a ? for each control character, so that a name cannot drive the terminal.
std::string printable(std::string_view text);
bool all_digits(std::string_view text) noexcept;

/// Either case, with spaces, colons, commas or dashes between octets and 0x before them.
Octets parse_hex(std::string_view text);
std::string to_hex(Bytes octets);

/// Decimal, where a leading zero means nothing, or hexadecimal after 0x.
i64 parse_integer(std::string_view text, i64 lowest, i64 highest);
bool parse_boolean(std::string_view text);
/// "2500", "2.5k", "1M", "1G"; never negative.
double parse_quantity(std::string_view text);
/// A quantity that is whole.
u64 parse_count(std::string_view text, u64 lowest, u64 highest);
/// "0.1%" or "0.001", from 0 to 1.
double parse_fraction(std::string_view text);
/// "250us", "1.5s", "2m", "1h30m", "7d"; at most ten years.
std::chrono::nanoseconds parse_duration(std::string_view text);
/// A number, or three fields: 3-8-3 for ITU, 8-8-8 for ANSI and China, 5-4-7 (main, sub, unit) for Japan.
PointCode parse_point_code(std::string_view text, NetworkVariant variant);

/// Three significant digits and a unit: "1.25 ms".
std::string format_duration(std::chrono::nanoseconds duration);
/// "1,234,567"
std::string format_count(u64 count);

/// Says that `word` is not a known `what`, and suggests the nearest of `known`.
std::string unknown(std::string_view what, std::string_view word, const std::vector<std::string>& known);

/// The position of `word` in `names`, in any letter case.
size_t parse_choice(std::string_view what, std::string_view word, std::span<const std::string_view> names);

}  // namespace tcaptain::text
