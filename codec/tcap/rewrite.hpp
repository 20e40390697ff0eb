// Gives a message other transaction IDs, and leaves every other octet as it is but for the enclosing length.
#pragma once

#include "codec/tcap/message.hpp"

namespace tcaptain::tcap {

class Rewrite {
public:
    /// The message's transaction portion is sound. ANSI's IDs keep their length. An ID that it lacks is ignored.
    Rewrite(Bytes octets, const MessageHead& message, const TransactionId& otid, const TransactionId& dtid) noexcept
        : octets_(octets), places_{message.otid, message.dtid}, ids_{otid, dtid}, size_(octets.size()) {
        for (size_t i = 0; i < places_.size(); ++i) resizes_ |= !places_[i].empty() && places_[i].size != ids_[i].size;
        if (resizes_) measure();
    }

    [[nodiscard]] size_t size() const noexcept { return size_; }

    void write(u8* out) const noexcept {
        if (resizes_) return write_resized(out);
        std::memcpy(out, octets_.data(), size_);
        for (size_t i = 0; i < places_.size(); ++i) {
            if (!places_[i].empty()) copy(out + places_[i].offset, ids_[i].bytes());
        }
    }

private:
    void measure() noexcept;
    void write_resized(u8* out) const noexcept;

    Bytes octets_;
    std::array<Slice, 2> places_;
    std::array<TransactionId, 2> ids_;
    size_t size_;
    bool resizes_ = false;
    size_t length_ = 0;         ///< Of the new content.
    size_t length_octets_ = 0;  ///< After the first, in the long form.
};

}  // namespace tcaptain::tcap
