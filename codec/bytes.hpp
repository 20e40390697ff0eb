// Views of octets, and unaligned loads and stores.
#pragma once

#include <bit>
#include <cstddef>
#include <cstdint>
#include <cstring>
#include <span>
#include <utility>
#include <vector>

namespace tcaptain {

static_assert(std::endian::native == std::endian::little);

using u8 = std::uint8_t;
using u16 = std::uint16_t;
using u32 = std::uint32_t;
using u64 = std::uint64_t;
using i8 = std::int8_t;
using i32 = std::int32_t;
using i64 = std::int64_t;
using std::size_t;

using Bytes = std::span<const u8>;
using MutableBytes = std::span<u8>;
using Octets = std::vector<u8>;

template <typename T>
T load(const u8* at) noexcept {
    T value;
    std::memcpy(static_cast<void*>(&value), at, sizeof value);
    return value;
}

template <typename T>
void store(u8* at, const T& value) noexcept {
    std::memcpy(at, static_cast<const void*>(&value), sizeof value);
}

inline u16 load_be16(const u8* at) noexcept { return __builtin_bswap16(load<u16>(at)); }
inline u32 load_be32(const u8* at) noexcept { return __builtin_bswap32(load<u32>(at)); }
inline void store_be16(u8* at, size_t value) noexcept { store(at, __builtin_bswap16(static_cast<u16>(value))); }
inline void store_be32(u8* at, size_t value) noexcept { store(at, __builtin_bswap32(static_cast<u32>(value))); }

constexpr size_t pad4(size_t size) noexcept { return (size + 3) & ~size_t{3}; }

/// memcpy for the few octets of an ID, address or parameter, where the call would cost more than the copy.
inline u8* copy(u8* to, Bytes from) noexcept {
    const size_t size = from.size();
    const u8* source = from.data();
    if (size > 16) {
        std::memcpy(to, source, size);
    } else if (size >= 8) {
        store(to, load<u64>(source));
        store(to + size - 8, load<u64>(source + size - 8));
    } else if (size >= 4) {
        store(to, load<u32>(source));
        store(to + size - 4, load<u32>(source + size - 4));
    } else if (size > 0) {
        to[0] = source[0];
        to[size / 2] = source[size / 2];
        to[size - 1] = source[size - 1];
    }
    return to + size;
}

inline bool equal(Bytes a, Bytes b) noexcept {
    return a.size() == b.size() && (a.empty() || std::memcmp(a.data(), b.data(), a.size()) == 0);
}

inline Octets to_octets(Bytes bytes) { return {bytes.begin(), bytes.end()}; }

inline void append(Octets& to, Bytes from) {
    for (const u8 octet : from) to.push_back(octet);
}

/// A place in a message. Unlike a span it holds for every message of the same layout.
struct Slice {
    u16 offset = 0;
    u16 size = 0;

    static Slice of(Bytes part, Bytes whole) noexcept {
        return {static_cast<u16>(part.data() - whole.data()), static_cast<u16>(part.size())};
    }
    [[nodiscard]] Bytes in(Bytes whole) const noexcept { return {whole.data() + offset, size}; }
    [[nodiscard]] bool empty() const noexcept { return size == 0; }
    bool operator==(const Slice&) const = default;
};

}  // namespace tcaptain
