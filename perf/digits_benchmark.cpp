// Packing and unpacking numbers of 10 to 15 digits, and making them from a counter.
#include <fmt/format.h>

#include <array>
#include <random>

#include "codec/digits.hpp"
#include "perf/codec_benchmark.hpp"

namespace tcaptain::perf {
namespace {

using Packed = std::array<u8, digits::packed_capacity>;

struct Number {
    digits::Digits digits;
    Packed packed{};
    u64 value = 0;
};

std::vector<Number> make_numbers() {
    std::mt19937 random;
    std::vector<Number> numbers(4096);
    for (Number& number : numbers) {
        number.digits.size = 10 + random() % 6;
        for (u8& digit : std::span(number.digits.values, number.digits.size)) {
            digit = static_cast<u8>(random() % 10);
            number.value = number.value * 10 + digit;
        }
        digits::kernels(Simd::scalar).pack(number.digits, digits::tbcd_filler, number.packed.data());
    }
    return numbers;
}

void check(const digits::Kernels& kernels, const Number& number) {
    Packed packed{};
    digits::Digits unpacked, counted;
    kernels.pack(number.digits, digits::tbcd_filler, packed.data());
    kernels.unpack(number.packed.data(), number.digits.size, unpacked);
    kernels.from_number(number.value, number.digits.size, counted);
    if (packed != number.packed || unpacked != number.digits || counted != number.digits) {
        throw std::runtime_error(fmt::format("the digit kernels disagree on {}", number.value));
    }
}

}  // namespace

// The kernels are called through pointers, as in the program, so the compiler cannot leave a call out.
void add_digits_benchmarks() {
    static const std::vector<Number> numbers = make_numbers();
    for (const Simd simd : supported_simd()) {
        const digits::Kernels kernels = digits::kernels(simd);
        for (const Number& number : numbers) check(kernels, number);
        add_benchmark(fmt::format("digits-pack/{}", name(simd)), [kernels](benchmark::State& state) {
            Packed out{};
            time_each(state, numbers,
                      [&](const Number& in) { kernels.pack(in.digits, digits::tbcd_filler, out.data()); });
        });
        add_benchmark(fmt::format("digits-unpack/{}", name(simd)), [kernels](benchmark::State& state) {
            digits::Digits out;
            time_each(state, numbers, [&](const Number& in) { kernels.unpack(in.packed.data(), in.digits.size, out); });
        });
        add_benchmark(fmt::format("digits-from-number/{}", name(simd)), [kernels](benchmark::State& state) {
            digits::Digits out;
            time_each(state, numbers, [&](const Number& in) { kernels.from_number(in.value, in.digits.size, out); });
        });
    }
}

}  // namespace tcaptain::perf
