#include "codec/tcap/rewrite.hpp"

#include <algorithm>

namespace tcaptain::tcap {
namespace {

constexpr u8 long_form = 0x80;

size_t length_octets_of(Bytes message) noexcept { return message[1] > long_form ? message[1] - long_form : 0; }

}  // namespace

// The length keeps its form and its size, unless it outgrows them.
void Rewrite::measure() noexcept {
    for (size_t i = 0; i < places_.size(); ++i) {
        if (!places_[i].empty()) size_ = size_ + ids_[i].size - places_[i].size;
    }
    if (octets_[1] == long_form) return;  // Indefinite
    const size_t before = length_octets_of(octets_);
    length_ = before == 0 ? octets_[1] : 0;
    for (const u8 octet : octets_.subspan(2, before)) length_ = length_ << 8 | octet;
    length_ = length_ + size_ - octets_.size();
    length_octets_ = std::max<size_t>(before, length_ > 0xFFFF ? 3 : length_ > 0xFF ? 2 : length_ >= long_form ? 1 : 0);
    size_ += length_octets_ - before;
}

void Rewrite::write_resized(u8* out) const noexcept {
    *out++ = octets_[0];
    *out++ = static_cast<u8>(octets_[1] == long_form || length_octets_ > 0 ? long_form | length_octets_ : length_);
    for (size_t left = length_octets_; left-- > 0;)
        *out++ = static_cast<u8>(left < sizeof length_ ? length_ >> 8 * left : 0);
    size_t from = 2 + length_octets_of(octets_);
    for (size_t i = 0; i < places_.size(); ++i) {
        if (places_[i].empty()) continue;
        // In any form, the last length octet of so short an element is its length.
        out = copy(out, octets_.subspan(from, places_[i].offset - 1 - from));
        *out++ = ids_[i].size;
        out = copy(out, ids_[i].bytes());
        from = places_[i].offset + places_[i].size;
    }
    copy(out, octets_.subspan(from));
}

}  // namespace tcaptain::tcap
