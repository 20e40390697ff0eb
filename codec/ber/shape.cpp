#include "codec/ber/shape.hpp"

#include <immintrin.h>

#include <algorithm>

#include "codec/ber/reader.hpp"

namespace tcaptain::ber {

void Shape::reset(Bytes message) noexcept {
    copy(octets_, message);
    std::memset(fixed_, 0xFF, message.size());
    std::memset(fixed_ + message.size(), 0, max_size - message.size());
}

void Shape::free(Slice octets) noexcept { std::memset(fixed_ + octets.offset, 0, octets.size); }

void Shape::free_values(Bytes elements, Bytes message, int depth) noexcept {
    Reader reader(elements);
    for (Element element; depth < max_depth && reader.next(element);) {
        if (is_constructed(element.tag)) {
            free_values(element.content, message, depth + 1);
        } else {
            free(Slice::of(element.content, message));
        }
    }
}

bool Shape::matches_scalar(const Shape& shape, Bytes message) noexcept {
    int different = 0;
    for (size_t i = 0; i < message.size(); ++i) different |= (message[i] ^ shape.octets_[i]) & shape.fixed_[i];
    return different == 0;
}

// The last load overlaps the one before it, so that it ends where the message does.
[[gnu::target("avx2")]] bool Shape::matches_avx2(const Shape& shape, Bytes message) noexcept {
    const size_t size = message.size();
    if (size < 8) return matches_scalar(shape, message);
    if (size < 32) {
        u64 different = 0;
        for (size_t next = 0; next < size; next += 8) {
            const size_t at = std::min(next, size - 8);
            different |= (load<u64>(&message[at]) ^ load<u64>(shape.octets_ + at)) & load<u64>(shape.fixed_ + at);
        }
        return different == 0;
    }
    __m256i different = _mm256_setzero_si256();
    for (size_t next = 0; next < size; next += 32) {
        const size_t at = std::min(next, size - 32);
        const __m256i octets = _mm256_loadu_si256(reinterpret_cast<const __m256i*>(&message[at]));
        const __m256i known = _mm256_loadu_si256(reinterpret_cast<const __m256i*>(shape.octets_ + at));
        const __m256i fixed = _mm256_loadu_si256(reinterpret_cast<const __m256i*>(shape.fixed_ + at));
        different |= (octets ^ known) & fixed;
    }
    return _mm256_testz_si256(different, different) != 0;
}

[[gnu::target("avx512bw,bmi2")]] bool Shape::matches_avx512(const Shape& shape, Bytes message) noexcept {
    __m512i different = _mm512_setzero_si512();
    for (size_t at = 0; at < message.size(); at += 64) {
        const auto left = static_cast<u32>(std::min<size_t>(message.size() - at, 64));
        const __m512i octets = _mm512_maskz_loadu_epi8(_bzhi_u64(~u64{0}, left), &message[at]);
        different |= (octets ^ _mm512_load_si512(shape.octets_ + at)) & _mm512_load_si512(shape.fixed_ + at);
    }
    return _mm512_test_epi64_mask(different, different) == 0;
}

Shape::Matcher Shape::matcher(Simd simd) noexcept {
    return simd == Simd::avx512 ? matches_avx512 : simd == Simd::avx2 ? matches_avx2 : matches_scalar;
}

}  // namespace tcaptain::ber
