// Writes JSON straight into a buffer. Building a tree for each of a million messages would take most of the time.
#pragma once

#include <array>
#include <charconv>
#include <string>

#include "codec/bytes.hpp"

namespace tcaptain::decode {

/// Every value is followed by a comma, which `close` takes back.
class JsonWriter {
public:
    /// Appends to `out`, which holds spare room until the writer is gone.
    explicit JsonWriter(std::string& out) : out_(out), at_(out.data() + out.size()), end_(at_) {}
    ~JsonWriter() { out_.resize(static_cast<size_t>(at_ - out_.data())); }
    JsonWriter(const JsonWriter&) = delete;
    JsonWriter& operator=(const JsonWriter&) = delete;

    template <size_t size>
    JsonWriter& key(const char (&name)[size]) {
        reserve(size + 2);
        *at_++ = '"';
        std::memcpy(at_, name, size - 1);
        std::memcpy(at_ + size - 1, "\":", 2);  // NOLINT(bugprone-not-null-terminated-result)
        at_ += size + 1;
        return *this;
    }

    JsonWriter& any_key(std::string_view name) {
        string(name);
        at_[-1] = ':';
        return *this;
    }

    void open(char bracket) {
        reserve(1);
        *at_++ = bracket;
    }

    void close(char bracket) {
        if (at_[-1] == ',') --at_;
        literal({&bracket, 1});
    }

    void end_line() { at_[-1] = '\n'; }

    void literal(std::string_view text) {
        reserve(text.size() + 1);
        at_ = std::copy(text.begin(), text.end(), at_);
        *at_++ = ',';
    }

    void null() { literal("null"); }
    void boolean(bool value) { literal(value ? "true" : "false"); }

    void number(i64 value) {
        reserve(21);
        at_ = std::to_chars(at_, end_, value).ptr;
        *at_++ = ',';
    }

    void string(std::string_view text) {
        reserve(text.size() * 6 + 3);
        char* at = at_;
        *at++ = '"';
        for (const char character : text) {
            if (!needs_escape[static_cast<u8>(character)]) [[likely]] {
                *at++ = character;
            } else if (character == '"' || character == '\\') {
                *at++ = '\\';
                *at++ = character;
            } else {
                at = put_hex(std::copy_n("\\u00", 4, at), static_cast<u8>(character));
            }
        }
        at_ = std::copy_n("\",", 2, at);
    }

    /// Null when there are no octets.
    void hex(Bytes octets) {
        if (octets.empty()) return null();
        reserve(octets.size() * 2 + 3);
        char* at = at_;
        *at++ = '"';
        for (const u8 octet : octets) at = put_hex(at, octet);
        at_ = std::copy_n("\",", 2, at);
    }

private:
    static constexpr std::array<bool, 256> needs_escape = [] {
        std::array<bool, 256> table{};
        for (size_t i = 0; i < table.size(); ++i) table[i] = i < 0x20 || i == 0x7F || i == '"' || i == '\\';
        return table;
    }();

    static char* put_hex(char* at, u8 octet) noexcept {
        at[0] = "0123456789abcdef"[octet >> 4];
        at[1] = "0123456789abcdef"[octet & 0xF];
        return at + 2;
    }

    void reserve(size_t size) {
        if (static_cast<size_t>(end_ - at_) < size) grow(size);
    }

    [[gnu::noinline]] void grow(size_t size) {
        const auto used = static_cast<size_t>(at_ - out_.data());
        out_.resize(used + size + 1024);
        at_ = out_.data() + used;
        end_ = out_.data() + out_.size();
    }

    std::string& out_;
    char* at_;
    char* end_;
};

}  // namespace tcaptain::decode
