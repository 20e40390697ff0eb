#include "report/compare/noise.hpp"

#include <cmath>
#include <numbers>

namespace tcaptain::report::noise {
namespace {

constexpr double false_alarms = 0.02;
// Lenient, as a change must pass the test on the histograms too.
constexpr double chance_for_intervals = 0.01;

double normal_tail(double z) noexcept { return std::erfc(z / std::numbers::sqrt2) / 2; }

struct Mean {
    double value = 0;
    double variance = 0;  // Of the mean itself
    double degrees_of_freedom = 0;
};

Mean mean_of(const std::vector<double>& values) noexcept {
    const auto size = double(values.size());
    Mean mean{.degrees_of_freedom = size - 1};
    for (const double value : values) mean.value += value / size;
    for (const double value : values) mean.variance += std::pow(value - mean.value, 2) / (size - 1) / size;
    return mean;
}

double chance_of(const Mean& difference) noexcept {
    if (difference.value <= 0) return 1;
    if (difference.variance < 1e-18) return 0;
    return t_tail(difference.value / std::sqrt(difference.variance),
                  static_cast<size_t>(difference.degrees_of_freedom + 1e-9));
}

// Welch's test, which can tell from a few intervals.
double chance_by_means(const std::vector<double>& first, const std::vector<double>& second) noexcept {
    const Mean one = mean_of(first);
    const Mean other = mean_of(second);
    const double variance = one.variance + other.variance;
    const double spread =
        std::pow(one.variance, 2) / one.degrees_of_freedom + std::pow(other.variance, 2) / other.degrees_of_freedom;
    return chance_of({other.value - one.value, variance, spread > 0 ? variance * variance / spread : 1});
}

// Mann and Whitney's test, which a stall in either run does not blind.
double chance_by_ranks(std::vector<double> first, const std::vector<double>& second) {
    std::ranges::sort(first);
    double wins = 0;
    for (const double value : second) {
        const auto ties = std::ranges::equal_range(first, value);
        wins += double(ties.begin() - first.begin()) + double(ties.size()) / 2;
    }
    const auto pairs = double(first.size() * second.size());
    return normal_tail((wins - pairs / 2 - 0.5) / std::sqrt(pairs * double(first.size() + second.size() + 1) / 12));
}

// Each interval against the same one of the other run, so that a ramp which both follow is not taken for noise.
double chance_by_pairs(const std::vector<double>& first, std::vector<double> second) noexcept {
    if (first.size() != second.size()) return 1;
    for (size_t i = 0; i < first.size(); ++i) second[i] -= first[i];
    return chance_of(mean_of(second));
}

}  // namespace

double errors_needed(size_t figures) noexcept {
    double errors = 0;
    while (normal_tail(errors) * double(figures) > false_alarms) errors += 0.01;
    return errors;
}

// The finite series for whole degrees of freedom, in the angle whose tangent is t over their root.
double t_tail(double t, size_t degrees_of_freedom) noexcept {
    const double angle = std::atan(t / std::sqrt(double(degrees_of_freedom)));
    const bool odd = degrees_of_freedom % 2 == 1;
    double sum = 0;
    double term = odd ? std::cos(angle) : 1;
    for (size_t power = odd ? 1 : 0; power + 2 <= degrees_of_freedom; power += 2) {
        sum += term;
        term *= std::pow(std::cos(angle), 2) * double(power + 1) / double(power + 2);
    }
    const double within = odd ? (angle + std::sin(angle) * sum) * 2 / std::numbers::pi : std::sin(angle) * sum;
    return (1 - within) / 2;
}

// The number of values below the true percentile is binomial, which bounds it by two other percentiles.
bool percentile_is_higher(const engine::Histogram& first, const engine::Histogram& second, double percent,
                          double errors) noexcept {
    const auto slack = [&](const engine::Histogram& histogram) {
        return errors * std::sqrt(percent * (100 - percent) / double(histogram.count()));
    };
    const auto at = [](const engine::Histogram& histogram, double mark) {
        return double(histogram.percentile(mark).count());
    };
    if (percent + slack(first) >= 100 || percent - slack(second) <= 0) return false;
    const double could_be_higher = at(first, percent + slack(first)) - at(first, percent);
    const double could_be_lower = at(second, percent) - at(second, percent - slack(second));
    return at(second, percent) - at(first, percent) > std::hypot(could_be_higher, could_be_lower);
}

// The likelihood ratio test, with half an event given away for continuity.
bool share_is_higher(Share first, Share second, double errors, double clumping) noexcept {
    first.part += clumping / 2;
    second.part -= clumping / 2;
    if (first.whole <= 0 || second.value() <= first.value()) return false;
    const double common = (first.part + second.part) / (first.whole + second.whole);
    const auto term = [](double seen, double expected) { return seen > 0 ? seen * std::log(seen / expected) : 0; };
    double deviance = 0;
    for (const Share& one : {first, second})
        deviance += 2 * (term(one.part, one.whole * common) + term(one.whole - one.part, one.whole * (1 - common)));
    return deviance / clumping > errors * errors;
}

double clumping_of(const std::vector<Share>& intervals) noexcept {
    Share all;
    for (const Share& one : intervals) {
        all.part += one.part;
        all.whole += one.whole;
    }
    const double share = all.value();
    if (intervals.size() < fewest_intervals || share <= 0 || share >= 1) return 1;
    double squares = 0;
    for (const Share& one : intervals) {
        if (one.whole > 0) squares += std::pow(one.part - share * one.whole, 2) / (one.whole * share * (1 - share));
    }
    return std::max(1.0, squares / double(intervals.size() - 1));
}

bool intervals_are_higher(std::vector<double> first, std::vector<double> second) {
    // Rates and latencies change by factors.
    for (std::vector<double>* values : {&first, &second}) {
        for (double& value : *values) value = std::log(std::max(value, 1e-3));
    }
    return std::min({chance_by_means(first, second), chance_by_ranks(first, second), chance_by_pairs(first, second)}) <
           chance_for_intervals;
}

}  // namespace tcaptain::report::noise
