#include "engine/program/source.hpp"

#include <fmt/core.h>
#include <tbb/parallel_for.h>

#include "codec/ber/template.hpp"

namespace tcaptain::engine {
namespace {

constexpr u64 max_listed_range = 1'000'000;

/// Some neighbouring values, encoded.
struct Batch {
    static constexpr size_t size = 4096;
    std::vector<Octets> contents;
    std::optional<std::string> error;  ///< Of the value after the last content.
};

// A range of octets, such as call references, counts in decimal digits that stand for hex digits.
size_t write_as_hex(u64 number, size_t digits, u8* out) noexcept {
    for (size_t i = digits / 2; i-- > 0; number /= 100) out[i] = static_cast<u8>(number / 10 % 10 << 4 | number % 10);
    return digits / 2;
}

bool counts_in_hex(const Variable& variable, const dictionary::Leaf& leaf) {
    if (variable.column || leaf.kind() != dictionary::Kind::octets || variable.width > 2 * Source::scratch_size)
        return false;
    u8 octets[Source::scratch_size];
    const size_t size = write_as_hex(variable.first + variable.count - 1, variable.width, octets);
    try {
        return equal(leaf.encode(variable.text(variable.count - 1)), Bytes(octets, size));
    } catch (const InputError&) {
        return false;
    }
}

}  // namespace

Source::Source(const Variable& variable, const dictionary::Leaf& leaf, const std::string& field, u64 seed)
    : leaf_(leaf),
      kernels_(digits::best()),
      random_(variable.random),
      key_(scramble(seed + scramble(variable.salt))),
      first_(variable.first),
      count_(variable.count),
      width_(variable.width),
      is_hex_(counts_in_hex(variable, leaf)) {
    for (size_t digit = 0; digit < width_; ++digit) wider_from_ *= 10;
    const auto is_computed = [&] {
        try {
            return leaf.computes(first_, first_ + count_ - 1, width_);
        } catch (const InputError& error) {
            variable.place.fail(fmt::format("{}, used as {}: {}", variable.name, field, error.what()));
        }
    };
    if (is_hex_ || (!variable.column && is_computed())) {
        u8 scratch[scratch_size];
        longest_ = encode(first_ + count_ - 1, scratch);
        return;
    }
    if (!variable.column && count_ > max_listed_range) {
        variable.place.fail(fmt::format("{} is not a number, so its range may have at most 1,000,000 values", field));
    }
    std::vector<Batch> batches((count_ + Batch::size - 1) / Batch::size);
    const auto encode_batch = [&](size_t batch) {
        try {
            for (size_t i = batch * Batch::size; i < std::min<u64>(count_, (batch + 1) * Batch::size); ++i) {
                Octets content = leaf.encode(variable.column ? variable.column->values[i]
                                                             : fmt::format("{:0{}}", first_ + i, width_));
                if (content.size() > ber::Template::max_hole_size)
                    throw InputError("a variable's value is at most 255 octets");
                batches[batch].contents.push_back(std::move(content));
            }
        } catch (const InputError& error) {
            batches[batch].error = error.what();
        }
    };
    if (batches.size() == 1) encode_batch(0);
    if (batches.size() > 1) tbb::parallel_for(size_t{0}, batches.size(), encode_batch);
    ends_.push_back(0);
    for (const Batch& batch : batches) {
        for (const Octets& content : batch.contents) add(content);
        if (!batch.error) continue;
        text::Place place = variable.place;
        if (variable.column) place = {variable.column->place.source, variable.column->lines[ends_.size() - 1]};
        place.fail(fmt::format("{}, used as {}: {}", variable.name, field, *batch.error));
    }
}

void Source::add(const Octets& content) {
    append(octets_, content);
    ends_.push_back(static_cast<u32>(octets_.size()));
    longest_ = std::max(longest_, content.size());
}

size_t Source::encode(u64 number, u8* out) const noexcept {
    if (!is_number(leaf_.kind())) return is_hex_ ? write_as_hex(number, width_, out) : leaf_.encode_number(number, out);
    size_t width = width_;
    for (u64 limit = wider_from_; number >= limit; limit *= 10) ++width;
    digits::Digits digits;
    kernels_.from_number(number, width, digits);
    return leaf_.number.write(digits, out);
}

}  // namespace tcaptain::engine
