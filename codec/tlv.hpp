// The tag-length-value layout that SCTP parameters, M3UA and M2UA share: 16-bit tag and length, padded to 4.
#pragma once

#include <algorithm>
#include <optional>

#include "codec/bytes.hpp"

namespace tcaptain {

struct Tlv {
    u16 tag = 0;
    Bytes value;
    Bytes whole;  ///< Without the padding.
};

/// Stops for good at the first damage. The last value may lack its padding.
class TlvReader {
public:
    explicit TlvReader(Bytes octets) noexcept : rest_(octets) {}

    [[nodiscard]] bool next(Tlv& tlv) noexcept {
        if (rest_.size() < 4) return false;
        const size_t length = load_be16(rest_.data() + 2);
        if (length < 4 || length > rest_.size()) return false;
        tlv = {load_be16(rest_.data()), rest_.subspan(4, length - 4), rest_.first(length)};
        rest_ = rest_.subspan(std::min(pad4(length), rest_.size()));
        return true;
    }

    /// What has not been read; not empty after damage.
    [[nodiscard]] Bytes rest() const noexcept { return rest_; }

private:
    Bytes rest_;
};

inline std::optional<Bytes> find_tlv(Bytes octets, u16 tag) noexcept {
    TlvReader reader(octets);
    for (Tlv tlv; reader.next(tlv);) {
        if (tlv.tag == tag) return tlv.value;
    }
    return std::nullopt;
}

/// The first four octets of the value, as a number.
inline std::optional<u32> find_tlv_number(Bytes octets, u16 tag) noexcept {
    const auto value = find_tlv(octets, tag);
    if (!value || value->size() < 4) return std::nullopt;
    return load_be32(value->data());
}

/// Appends to a fixed buffer. A value that does not fit is left out.
class TlvWriter {
public:
    explicit TlvWriter(MutableBytes buffer) noexcept : buffer_(buffer) {}

    TlvWriter& add(u16 tag, Bytes value) noexcept {
        const size_t length = 4 + value.size();
        if (pad4(length) > buffer_.size() - size_ || length > 0xFFFF) return *this;
        u8* at = buffer_.data() + size_;
        store(at + pad4(length) - 4, u32{0});
        store_be16(at, tag);
        store_be16(at + 2, length);
        copy(at + 4, value);
        unpadded_size_ = size_ + length;
        size_ += pad4(length);
        return *this;
    }

    TlvWriter& add_number(u16 tag, std::optional<u32> number) noexcept {
        if (!number) return *this;
        u8 value[4];
        store_be32(value, *number);
        return add(tag, value);
    }

    [[nodiscard]] Bytes written() const noexcept { return buffer_.first(size_); }
    /// Without the last value's padding, which an SCTP chunk's length leaves out (RFC 9260 3.2).
    [[nodiscard]] size_t unpadded_size() const noexcept { return unpadded_size_; }

private:
    MutableBytes buffer_;
    size_t size_ = 0;
    size_t unpadded_size_ = 0;
};

}  // namespace tcaptain
