#include "report/hdr.hpp"

#include <sodium.h>
#include <zlib.h>

#include "codec/error.hpp"

namespace tcaptain::report {
namespace {

constexpr u32 plain_cookie = 0x1C849313;
constexpr u32 compressed_cookie = 0x1C849314;
constexpr size_t header_size = 40;
constexpr size_t bucket_count = engine::Histogram::index_of(engine::Histogram::highest) + 1;
constexpr int base64 = sodium_base64_VARIANT_ORIGINAL;

// ZigZag LEB128. A negative number stands for that many empty buckets.
void append_number(Octets& out, i64 number) {
    u64 bits = static_cast<u64>(number) << 1 ^ static_cast<u64>(number >> 63);
    for (; bits >= 0x80; bits >>= 7) out.push_back(static_cast<u8>(bits | 0x80));
    out.push_back(static_cast<u8>(bits));
}

void write_header(u8* at, size_t payload_size) {
    constexpr size_t significant_digits = 3;
    store_be32(at, plain_cookie);
    store_be32(at + 4, payload_size);
    store_be32(at + 8, 0);
    store_be32(at + 12, significant_digits);
    store(at + 16, __builtin_bswap64(1));
    store(at + 24, __builtin_bswap64(engine::Histogram::highest));
    store(at + 32, __builtin_bswap64(std::bit_cast<u64>(1.0)));
}

[[noreturn]] void refuse() { throw InputError("a histogram is damaged, or was not written by tcaptain"); }

Octets inflate(std::string_view text) {
    Octets packed(text.size());
    size_t size = 0;
    if (sodium_base642bin(packed.data(), packed.size(), text.data(), text.size(), nullptr, &size, nullptr, base64) !=
            0 ||
        size < 8 || load_be32(packed.data()) != compressed_cookie) {
        refuse();
    }
    Octets plain(header_size + 9 * bucket_count);
    uLongf plain_size = plain.size();
    if (uncompress(plain.data(), &plain_size, &packed[8], size - 8) != Z_OK || plain_size < header_size) refuse();
    plain.resize(plain_size);
    return plain;
}

}  // namespace

std::string encode_hdr(const engine::Histogram& histogram) {
    Octets plain(header_size);
    size_t next = 0;
    histogram.for_each([&](size_t index, u64 count) {
        if (index > next) append_number(plain, index == next + 1 ? 0 : -static_cast<i64>(index - next));
        append_number(plain, static_cast<i64>(count));
        next = index + 1;
    });
    write_header(plain.data(), plain.size() - header_size);
    uLongf size = compressBound(plain.size());
    Octets packed(8 + size);
    if (compress2(&packed[8], &size, plain.data(), plain.size(), Z_BEST_SPEED) != Z_OK) throw std::bad_alloc();
    store_be32(packed.data(), compressed_cookie);
    store_be32(&packed[4], size);
    std::string text(sodium_base64_encoded_len(8 + size, base64), '\0');
    sodium_bin2base64(text.data(), text.size(), packed.data(), 8 + size, base64);
    text.pop_back();
    return text;
}

engine::Histogram decode_hdr(std::string_view text, Duration min, Duration max) {
    const Octets plain = inflate(text);
    u8 header[header_size];
    write_header(header, plain.size() - header_size);
    if (!equal(header, Bytes(plain).first(header_size))) refuse();
    engine::Histogram histogram;
    size_t index = 0;
    for (size_t at = header_size; at < plain.size();) {
        u64 bits = 0;
        for (int shift = 0;; shift += 7) {
            if (at == plain.size() || shift > 49) refuse();
            bits |= u64{plain[at] & 0x7FU} << shift;
            if (plain[at++] < 0x80) break;
        }
        if (index >= bucket_count) refuse();
        const u64 count = bits % 2 == 0 ? bits / 2 : 0;
        if (count > 0) histogram.record(Duration(engine::Histogram::lowest_in(index)), count);
        index += bits % 2 == 0 ? 1 : bits / 2 + 1;
    }
    if (histogram.count() > 0 && !histogram.refine_extremes(min, max)) refuse();
    return histogram;
}

}  // namespace tcaptain::report
