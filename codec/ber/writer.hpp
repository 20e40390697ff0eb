// Writes BER into a fixed buffer, for messages that are not known until they are sent.
#pragma once

#include "codec/ber/tree.hpp"

namespace tcaptain::ber {

/// Tags are one octet. Once something has not fitted, nothing more is written.
class Writer {
public:
    explicit Writer(MutableBytes buffer) noexcept : buffer_(buffer) {}

    void raw(Bytes octets) noexcept {
        if (u8* room = take(octets.size())) copy(room, octets);
    }

    /// An element whose content `write()` adds.
    template <typename Write>
    void nest(u8 tag, const Write& write) noexcept {
        u8* header = take(2);
        const size_t start = size_;
        write();
        const size_t length = size_ - start;
        const size_t extra = length < 0x80 ? 0 : length < 0x100 ? 1 : 2;
        if (take(extra) == nullptr || header == nullptr) return;
        if (extra > 0) std::memmove(header + 2 + extra, header + 2, length);
        header[0] = tag;
        header[1] = static_cast<u8>(0x80 | extra);
        if (extra == 2) header[2] = static_cast<u8>(length >> 8);
        header[1 + extra] = static_cast<u8>(length);
    }

    void element(u8 tag, Bytes content) noexcept {
        nest(tag, [&] { raw(content); });
    }

    void integer(u8 tag, i64 value) noexcept {
        u8 content[8];
        element(tag, {content, write_integer(value, content)});
    }

    [[nodiscard]] bool overflowed() const noexcept { return overflowed_; }
    [[nodiscard]] Bytes written() const noexcept { return buffer_.first(size_); }

private:
    u8* take(size_t size) noexcept {
        overflowed_ |= size > buffer_.size() - size_;
        return overflowed_ ? nullptr : buffer_.data() + std::exchange(size_, size_ + size);
    }

    MutableBytes buffer_;
    size_t size_ = 0;
    bool overflowed_ = false;
};

}  // namespace tcaptain::ber
