// Times to three significant digits, from a nanosecond to days, in the bucket layout of HdrHistogram.
#pragma once

#include <algorithm>

#include "dataplane/pages.hpp"
#include "dataplane/time.hpp"

namespace tcaptain::engine {

class Histogram {
public:
    static constexpr i64 highest = (i64{1} << 48) - 1;  ///< In nanoseconds: 78 hours.

    static constexpr size_t index_of(i64 nanoseconds) noexcept {
        const auto shift = static_cast<size_t>(std::bit_width(static_cast<u64>(nanoseconds) | 2047) - 11);
        return (shift << 10) + static_cast<size_t>(nanoseconds >> shift);
    }
    static constexpr i64 lowest_in(size_t index) noexcept {
        const size_t shift = index < 2048 ? 0 : (index >> 10) - 1;
        return static_cast<i64>(index - (shift << 10)) << shift;
    }

    Histogram() : counts_(index_of(highest) + 1, Residence::on_use) {}

    void record(Duration time, u64 count = 1) noexcept {
        // The messages of one burst have one time of arrival, so at a high rate most times repeat.
        if (time != last_) {
            const i64 value = std::clamp<i64>(time.count(), 0, highest);
            last_ = time;
            last_index_ = index_of(value);
            min_ = std::min(min_, value);
            max_ = std::max(max_, value);
        }
        counts_[last_index_] += count;
        count_ += count;
    }

    void add(const Histogram& other) noexcept;
    void clear() noexcept;
    /// Says where in their buckets the least and greatest values are. False when they are not in those.
    [[nodiscard]] bool refine_extremes(Duration min, Duration max) noexcept;

    [[nodiscard]] u64 count() const noexcept { return count_; }
    // These are 0 when it is empty.
    [[nodiscard]] Duration min() const noexcept { return Duration(std::min(min_, max_)); }
    [[nodiscard]] Duration max() const noexcept { return Duration(max_); }
    [[nodiscard]] Duration mean() const noexcept;
    /// The least time that `percent` of the values do not exceed, rounded up to the top of its bucket.
    [[nodiscard]] Duration percentile(double percent) const noexcept;

    /// Calls `visit(index, count)` for each bucket in use, in rising order.
    template <typename Visit>
    void for_each(const Visit& visit) const {
        for (size_t index = index_of(min_); count_ > 0 && index <= index_of(max_); ++index) {
            if (counts_[index] != 0) visit(index, counts_[index]);
        }
    }

private:
    PageArray<u64> counts_;
    u64 count_ = 0;
    i64 min_ = highest;
    i64 max_ = 0;
    Duration last_ = Duration::min();  ///< A time that `min_` and `max_` already cover.
    size_t last_index_ = 0;
};

}  // namespace tcaptain::engine
