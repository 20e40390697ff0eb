// Reads BER (X.690) elements in every length form. The scalar reference for everything above it.
#pragma once

#include <optional>

#include "codec/bytes.hpp"

namespace tcaptain::ber {

/// The identifier octets as one number, first octet highest: 0x30, 0xA1, 0x9F32.
using Tag = u32;

enum class TagClass : u8 { universal = 0x00, application = 0x40, context = 0x80, private_use = 0xC0 };

constexpr u32 max_tag_number = (1U << 21) - 1;
constexpr int max_depth = 32;

constexpr size_t tag_size(Tag tag) noexcept { return tag > 0xFFFFFF ? 4 : tag > 0xFFFF ? 3 : tag > 0xFF ? 2 : 1; }
constexpr Tag constructed_bit(Tag tag) noexcept { return Tag{0x20} << 8 * (tag_size(tag) - 1); }
constexpr bool is_constructed(Tag tag) noexcept { return (tag & constructed_bit(tag)) != 0; }

constexpr Tag make_tag(TagClass tag_class, bool constructed, u32 number) noexcept {
    Tag tag = static_cast<Tag>(tag_class) | (constructed ? 0x20 : 0);
    if (number < 0x1F) return tag | number;
    tag |= 0x1F;
    if (number >= 1U << 14) tag = tag << 8 | 0x80 | number >> 14;
    if (number >= 1U << 7) tag = tag << 8 | 0x80 | (number >> 7 & 0x7F);
    return tag << 8 | (number & 0x7F);
}

namespace tag {
constexpr Tag boolean = 0x01, integer = 0x02, bit_string = 0x03, octet_string = 0x04, null = 0x05, oid = 0x06,
              enumerated = 0x0A, ia5_string = 0x16, external = 0x28, sequence = 0x30, set = 0x31;
}

struct Element {
    Tag tag = 0;
    Bytes content;  ///< Without the end-of-contents octets.
    Bytes whole;    ///< From the tag to the last octet.
};

/// Walks the elements that stand side by side in some octets. Stops for good at the first damage.
class Reader {
public:
    explicit Reader(Bytes octets) noexcept : at_(octets.data()), end_(octets.data() + octets.size()) {}

    [[nodiscard]] bool next(Element& element) noexcept {
        const auto left = static_cast<size_t>(end_ - at_);
        if (left == 0) return false;
        if (left < 2 || (at_[0] & 0x1F) == 0x1F || at_[1] >= 0x80 || at_[1] > left - 2) return next_general(element);
        element = {at_[0], {at_ + 2, at_[1]}, {at_, at_[1] + size_t{2}}};
        at_ += element.whole.size();
        return true;
    }

    /// Takes the next element only if it has this one-octet tag.
    [[nodiscard]] bool next_if(Tag wanted, Element& element) noexcept {
        return at_ != end_ && *at_ == wanted && next(element);
    }

    [[nodiscard]] bool at_end() const noexcept { return at_ == end_; }
    [[nodiscard]] const u8* position() const noexcept { return at_; }
    /// Why `next` failed before the end, else null.
    [[nodiscard]] const char* damage() const noexcept { return damage_; }

private:
    bool next_general(Element& element) noexcept;

    const u8* at_;
    const u8* end_;
    const char* damage_ = nullptr;
};

/// The octets after an element's tag and length, whatever the length claims: for salvaging a damaged message.
Bytes after_header(Bytes element) noexcept;

/// The content of an INTEGER of one to eight octets.
inline std::optional<i64> to_integer(Bytes content) noexcept {
    if (content.empty() || content.size() > 8) return std::nullopt;
    u64 value = content[0] >= 0x80 ? ~u64{0} : 0;
    for (const u8 octet : content) value = value << 8 | octet;
    return static_cast<i64>(value);
}

/// Whether the octets are whole elements, and so is the content of every constructed one.
bool is_well_formed(Bytes octets, int depth = 0) noexcept;

}  // namespace tcaptain::ber
