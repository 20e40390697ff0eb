#include "loadgen/requirement.hpp"

#include <fmt/core.h>

#include "codec/text/values.hpp"

namespace tcaptain::loadgen {
namespace {

using Comparison = Requirement::Comparison;
using Measure = Requirement::Measure;

void read_measure(std::string name, Requirement& requirement) {
    constexpr std::string_view names[] = {"p99", "mean", "failed", "timed_out", "unsent", "completed", "rate", "max"};
    if (name == "max") name = "p100";
    if (name == "completed_per_second") name = "rate";
    if (name.size() < 2 || name[0] != 'p' || std::isdigit(static_cast<u8>(name[1])) == 0) {
        requirement.measure = static_cast<Measure>(text::parse_choice("measure", name, names));
        return;
    }
    std::ranges::replace(name, '_', '.');
    requirement.measure = Measure::percentile;
    requirement.percent = text::parse_quantity(name.substr(1));
    if (requirement.percent > 100) throw InputError("a percentile is at most 100; write p99.9, not p999");
}

bool holds(double actual, const Requirement& requirement) noexcept {
    switch (requirement.comparison) {
        case Comparison::below: return actual < requirement.limit;
        case Comparison::at_most: return actual <= requirement.limit;
        case Comparison::at_least: return actual >= requirement.limit;
        case Comparison::above: return actual > requirement.limit;
        default: return actual == requirement.limit;
    }
}

u64 count_of(Measure measure, const engine::Outcomes& outcomes) noexcept {
    if (measure == Measure::failed) return outcomes.not_completed();
    return measure == Measure::timed_out ? outcomes.timed_out
           : measure == Measure::unsent  ? outcomes.unsent
                                         : outcomes.completed;
}

}  // namespace

Requirement parse_requirement(std::string_view text) {
    constexpr std::string_view signs[] = {"<", "<=", "=", ">=", ">"};
    const size_t sign = text.find_first_of("<=>");
    const size_t value = text.find_first_not_of("<=>", sign);
    if (value == std::string_view::npos || sign == 0) {
        throw InputError(fmt::format(
            "\"{}\" is not a requirement such as 'p99<5ms' or 'failed<0.1%'; the shell needs the quotes", text));
    }
    Requirement requirement{.text = std::string(text::trim(text))};
    read_measure(text::lower(text::trim(text.substr(0, sign))), requirement);
    const std::string_view written = text.substr(sign, value - sign);
    requirement.comparison =
        static_cast<Comparison>(text::parse_choice("comparison", written == "==" ? "=" : written, signs));
    const std::string_view limit = text::trim(text.substr(value));
    if (requirement.measure <= Measure::mean) {
        requirement.limit = double(text::parse_duration(limit).count());
    } else if (requirement.measure == Measure::rate) {
        requirement.limit = text::parse_quantity(limit);
    } else {
        requirement.relative = limit.ends_with('%');
        requirement.limit =
            requirement.relative ? text::parse_fraction(limit) : double(text::parse_count(limit, 0, u64{1} << 53));
    }
    return requirement;
}

std::vector<Requirement> with_default(std::vector<Requirement> requirements) {
    const auto covers_failures = [](const Requirement& one) {
        return one.measure == Measure::failed || one.measure == Measure::completed;
    };
    if (std::ranges::none_of(requirements, covers_failures)) requirements.push_back(parse_requirement("failed=0"));
    return requirements;
}

std::vector<Verdict> judge(const std::vector<Requirement>& requirements, const engine::Outcomes& outcomes,
                           const engine::Histogram& latency, double completed_per_second) {
    std::vector<Verdict> verdicts;
    for (const Requirement& one : requirements) {
        if (one.measure == Measure::rate) {
            verdicts.push_back({one.text, text::format_count(u64(completed_per_second)) + " a second",
                                holds(completed_per_second, one)});
        } else if (one.measure > Measure::mean) {
            const u64 count = count_of(one.measure, outcomes);
            const double share = count == 0 ? 0 : double(count) / double(outcomes.offered());
            verdicts.push_back({one.text,
                                one.relative ? fmt::format("{:.4g}%", 100 * share) : text::format_count(count),
                                holds(one.relative ? share : double(count), one)});
        } else if (latency.count() == 0) {
            verdicts.push_back({one.text, "nothing was measured", false});
        } else {
            const Duration actual = one.measure == Measure::mean ? latency.mean() : latency.percentile(one.percent);
            verdicts.push_back({one.text, text::format_duration(actual), holds(double(actual.count()), one)});
        }
    }
    return verdicts;
}

bool all_met(const std::vector<Verdict>& verdicts) noexcept { return std::ranges::all_of(verdicts, &Verdict::met); }

}  // namespace tcaptain::loadgen
