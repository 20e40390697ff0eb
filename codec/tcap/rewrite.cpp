#include "codec/tcap/rewrite.hpp"

#include <algorithm>

#include "codec/ber/header.hpp"

namespace tcaptain::tcap {
namespace {

constexpr u8 indefinite = ber::long_length;

size_t length_octets_of(Bytes message) noexcept {
    return message[1] > ber::long_length ? message[1] - ber::long_length : 0;
}

}  // namespace

// The length keeps its form and its size, unless it outgrows them.
void Rewrite::measure() noexcept {
    for (size_t i = 0; i < places_.size(); ++i) {
        if (!places_[i].empty()) size_ = size_ + ids_[i].size - places_[i].size;
    }
    if (octets_[1] == indefinite) return;
    const size_t before = length_octets_of(octets_);
    length_ = before == 0 ? octets_[1] : 0;
    for (const u8 octet : octets_.subspan(2, before)) length_ = length_ << 8 | octet;
    length_ = length_ + size_ - octets_.size();
    length_octets_ = std::max(before, ber::extra_length_octets(length_));
    size_ += length_octets_ - before;
}

void Rewrite::write_resized(u8* out) const noexcept {
    *out++ = octets_[0];
    if (octets_[1] == indefinite) {
        *out++ = indefinite;
    } else {
        out = ber::write_length(out, length_, length_octets_);
    }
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
