#include "loadgen/requirement.hpp"

#include <fmt/core.h>

#include <algorithm>

#include "codec/text/values.hpp"

namespace tcaptain::loadgen {
namespace {

using Comparison = Requirement::Comparison;
using Measure = Requirement::Measure;

bool read_labelled_measure(std::string_view written, Requirement& requirement) {
    constexpr std::string_view kinds[] = {"error", "outcome"};
    const size_t dot = written.find('.');
    const std::string kind = text::lower(written.substr(0, dot));
    if (dot == std::string_view::npos && std::ranges::count(kinds, kind) == 0) return false;
    const bool is_error = text::parse_choice("measure before a dot", kind, kinds) == 0;
    requirement.measure = is_error ? Measure::error : Measure::outcome;
    if (dot != std::string_view::npos) requirement.label = text::trim(written.substr(dot + 1));
    if (requirement.label.empty())
        throw InputError(is_error ? "name the error, as in 'error.unknownSubscriber<3%'"
                                  : "name the outcome, as in 'outcome.busy>=10%'");
    return true;
}

void read_measure(std::string_view written, Requirement& requirement) {
    constexpr std::string_view names[] = {"p99",   "mean",    "failed", "timed_out", "unsent", "completed",
                                          "error", "outcome", "rate",   "valid",     "max"};
    std::string name = text::lower(written);
    if (name == "max") name = "p100";
    if (name == "completed_per_second") name = "rate";
    if (name.size() < 2 || name[0] != 'p' || std::isdigit(static_cast<u8>(name[1])) == 0) {
        if (read_labelled_measure(written, requirement)) return;
        requirement.measure = static_cast<Measure>(text::parse_choice("measure", name, names));
        if (requirement.measure == Measure::valid) throw InputError("valid stands alone, with no scope and no limit");
        return;
    }
    std::ranges::replace(name, '_', '.');
    requirement.measure = Measure::percentile;
    requirement.percent = text::parse_quantity(name.substr(1));
    if (requirement.percent > 100) throw InputError("a percentile is at most 100; write p99.9, not p999");
}

// A scenario's name may have colons, and so may the code of an ANSI error.
void read_subject(std::string_view subject, Requirement& requirement) {
    const size_t colon = subject.substr(0, subject.rfind(".national:")).rfind(':');
    if (colon != std::string_view::npos) {
        requirement.scope = text::trim(subject.substr(0, colon));
        if (requirement.scope.empty()) throw InputError("name a scenario or a step before the colon");
        subject.remove_prefix(colon + 1);
    }
    read_measure(text::trim(subject), requirement);
}

void read_limit(std::string_view limit, Requirement& requirement) {
    if (requirement.is_about_time()) {
        requirement.limit = double(text::parse_duration(limit).count());
    } else if (requirement.measure == Measure::rate) {
        requirement.limit = text::parse_quantity(limit);
    } else {
        requirement.relative = limit.ends_with('%');
        requirement.limit =
            requirement.relative ? text::parse_fraction(limit) : double(text::parse_count(limit, 0, u64{1} << 53));
    }
}

}  // namespace

bool Requirement::allows(double actual) const noexcept {
    switch (comparison) {
        case Comparison::below: return actual < limit;
        case Comparison::at_most: return actual <= limit;
        case Comparison::at_least: return actual >= limit;
        case Comparison::above: return actual > limit;
        default: return actual == limit;
    }
}

Requirement parse_requirement(std::string_view text) {
    constexpr std::string_view signs[] = {"<", "<=", "=", ">=", ">"};
    Requirement requirement{.text = std::string(text::trim(text))};
    if (text::lower(requirement.text) == "valid") {
        requirement.measure = Measure::valid;
        return requirement;
    }
    const size_t sign = text.find_first_of("<=>");
    const size_t value = text.find_first_not_of("<=>", sign);
    if (value == std::string_view::npos || sign == 0) {
        throw InputError(fmt::format(
            "\"{}\" is not a requirement such as 'p99<5ms', 'failed<0.1%' or valid; the shell needs the quotes", text));
    }
    read_subject(text.substr(0, sign), requirement);
    const std::string_view written = text.substr(sign, value - sign);
    requirement.comparison =
        static_cast<Comparison>(text::parse_choice("comparison", written == "==" ? "=" : written, signs));
    read_limit(text::trim(text.substr(value)), requirement);
    return requirement;
}

std::vector<Requirement> with_default(std::vector<Requirement> requirements) {
    const auto covers_failures = [](const Requirement& one) { return one.is_about_failures() && one.scope.empty(); };
    if (std::ranges::any_of(requirements, covers_failures)) return requirements;
    requirements.push_back(parse_requirement("failed=0"));
    requirements.back().is_default = true;
    return requirements;
}

}  // namespace tcaptain::loadgen
