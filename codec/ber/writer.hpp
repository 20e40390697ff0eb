// Writes BER into a fixed buffer, for messages that are not known until they are sent.
#pragma once

#include "codec/ber/header.hpp"

namespace tcaptain::ber {

/// Writes the content of an INTEGER, at most eight octets, and returns its size.
inline size_t write_integer(i64 value, u8* out) noexcept {
    const size_t size = std::bit_width(static_cast<u64>(value < 0 ? ~value : value)) / 8 + 1;
    write_big_endian(out, static_cast<u64>(value), size);
    return size;
}

/// Lengths take the shortest form. Once something has not fitted, nothing more is written.
class Writer {
public:
    explicit Writer(MutableBytes buffer) noexcept : buffer_(buffer) {}

    void raw(Bytes octets) noexcept {
        if (u8* room = take(octets.size())) copy(room, octets);
    }

    void element(Tag tag, Bytes content) noexcept {
        if (u8* room = take(header_size(tag, content.size()) + content.size()))
            copy(write_header(room, tag, content.size()), content);
    }

    /// An element whose content is one octet: a number or a value of an enumeration.
    template <typename Value>
    void octet(Tag tag, Value value) noexcept {
        const auto content = static_cast<u8>(value);
        element(tag, {&content, 1});
    }

    void integer(Tag tag, i64 value) noexcept {
        u8 content[8];
        element(tag, {content, write_integer(value, content)});
    }

    /// An element whose content `write()` adds.
    template <typename Write>
    void nest(Tag tag, const Write& write) noexcept {
        u8* header = take(header_size(tag, 0));
        const size_t start = size_;
        write();
        // Most lengths fit the one octet that was kept. A longer one moves the content up.
        const size_t length = size_ - start;
        const size_t extra = extra_length_octets(length);
        if (take(extra) == nullptr || header == nullptr) return;
        if (extra > 0) std::memmove(buffer_.data() + start + extra, buffer_.data() + start, length);
        write_length(write_tag(header, tag), length, extra);
    }

    [[nodiscard]] bool overflowed() const noexcept { return overflowed_; }
    [[nodiscard]] Bytes written() const noexcept { return buffer_.first(size_); }

private:
    u8* take(size_t size) noexcept {
        if (size > buffer_.size() - size_) overflowed_ = true;
        if (overflowed_) return nullptr;
        u8* room = buffer_.data() + size_;
        size_ += size;
        return room;
    }

    MutableBytes buffer_;
    size_t size_ = 0;
    bool overflowed_ = false;
};

/// A Writer with a buffer of its own.
template <size_t Capacity>
class Buffer : public Writer {
public:
    Buffer() noexcept : Writer(MutableBytes(&octets_[0], Capacity)) {}
    Buffer(const Buffer&) = delete;
    Buffer& operator=(const Buffer&) = delete;

private:
    u8 octets_[Capacity];
};

}  // namespace tcaptain::ber
