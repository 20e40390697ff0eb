// The tag and length of a BER element (X.690 8.1), as every writer puts them down.
#pragma once

#include "codec/ber/reader.hpp"

namespace tcaptain::ber {

enum class LengthForm : u8 { shortest, long_form, indefinite };

/// In the first length octet. The other bits then count the octets that follow, and none means "indefinite".
constexpr u8 long_length = 0x80;

/// The last `size` octets of the value, highest first. Returns the end.
inline u8* write_big_endian(u8* out, u64 value, size_t size) noexcept {
    for (; size > sizeof value; --size) *out++ = 0;
    while (size-- > 0) *out++ = static_cast<u8>(value >> 8 * size);
    return out;
}

inline u8* write_tag(u8* out, Tag tag) noexcept { return write_big_endian(out, tag, tag_size(tag)); }

/// How many length octets follow the first.
constexpr size_t extra_length_octets(size_t length, LengthForm form = LengthForm::shortest) noexcept {
    if (form == LengthForm::indefinite) return 0;
    if (form == LengthForm::shortest && length < long_length) return 0;
    return (std::bit_width(length | 1) + 7) / 8;
}

/// A definite length, with that many octets after the first. Returns the end.
inline u8* write_length(u8* out, size_t length, size_t extra_octets) noexcept {
    *out++ = static_cast<u8>(extra_octets == 0 ? length : long_length | extra_octets);
    return write_big_endian(out, length, extra_octets);
}

constexpr size_t header_size(Tag tag, size_t length, LengthForm form = LengthForm::shortest) noexcept {
    return tag_size(tag) + 1 + extra_length_octets(length, form);
}

/// Returns where the content starts.
inline u8* write_header(u8* out, Tag tag, size_t length, LengthForm form = LengthForm::shortest) noexcept {
    out = write_tag(out, tag);
    if (form != LengthForm::indefinite) return write_length(out, length, extra_length_octets(length, form));
    *out = long_length;
    return out + 1;
}

}  // namespace tcaptain::ber
