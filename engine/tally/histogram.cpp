#include "engine/tally/histogram.hpp"

#include <cmath>

namespace tcaptain::engine {

void Histogram::add(const Histogram& other) noexcept {
    other.for_each([&](size_t index, u64 count) { counts_[index] += count; });
    count_ += other.count_;
    min_ = std::min(min_, other.min_);
    max_ = std::max(max_, other.max_);
}

void Histogram::clear() noexcept {
    last_ = Duration::min();
    for_each([&](size_t index, u64) { counts_[index] = 0; });
    count_ = 0;
    min_ = highest;
    max_ = 0;
}

bool Histogram::refine_extremes(Duration min, Duration max) noexcept {
    last_ = Duration::min();
    if (min.count() < 0 || max < min || index_of(min.count()) != index_of(min_) ||
        index_of(max.count()) != index_of(max_))
        return false;
    min_ = min.count();
    max_ = max.count();
    return true;
}

Duration Histogram::mean() const noexcept {
    double sum = 0;
    for_each([&](size_t index, u64 count) {
        sum += double(lowest_in(index) + lowest_in(index + 1) - 1) / 2 * double(count);
    });
    return count_ == 0 ? Duration() : std::clamp(Duration(std::llround(sum / double(count_))), min(), max());
}

Duration Histogram::percentile(double percent) const noexcept {
    if (count_ == 0) return {};
    // 99.9% of 1,000 must be 999, though neither factor is exact.
    const u64 rank = std::max<u64>(1, static_cast<u64>(std::ceil(percent / 100 * double(count_) * (1 - 1e-14))));
    size_t index = index_of(min_);
    for (u64 seen = counts_[index]; seen < rank && index < index_of(max_);) seen += counts_[++index];
    return Duration(std::min(lowest_in(index + 1) - 1, max_));
}

}  // namespace tcaptain::engine
