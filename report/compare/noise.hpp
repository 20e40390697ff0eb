// Whether chance explains a difference between two runs. Each test asks whether the second is the higher.
#pragma once

#include <vector>

#include "engine/tally/histogram.hpp"

namespace tcaptain::report::noise {

/// With fewer intervals than this, a run does not show how much it varies.
constexpr size_t fewest_intervals = 3;

/// How many standard errors a difference needs, so that all of `figures` together raise a false alarm once in 50.
double errors_needed(size_t figures) noexcept;

/// The chance that Student's t is above `t`.
double t_tail(double t, size_t degrees_of_freedom) noexcept;

/// Whether the percentiles are further apart than the drawing of so many dialogues explains. It assumes no shape.
bool percentile_is_higher(const engine::Histogram& first, const engine::Histogram& second, double percent,
                          double errors) noexcept;

struct Share {
    double part = 0;
    double whole = 0;

    [[nodiscard]] double value() const noexcept { return whole > 0 ? part / whole : 0; }
};

/// `clumping` is how many events tend to come together.
bool share_is_higher(Share first, Share second, double errors, double clumping = 1) noexcept;
/// How much more the shares of a run's intervals vary than independent events would make them; at least 1.
double clumping_of(const std::vector<Share>& intervals) noexcept;

/// Whether the intervals agree that the second run is higher. One bad second, which can move a whole run's p99, does
/// not make them agree. Each run needs `fewest_intervals`.
bool intervals_are_higher(std::vector<double> first, std::vector<double> second);

}  // namespace tcaptain::report::noise
