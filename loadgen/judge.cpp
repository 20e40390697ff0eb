#include "loadgen/judge.hpp"

#include <fmt/format.h>

#include <cmath>
#include <set>

#include "codec/text/values.hpp"
#include "dataplane/site.hpp"
#include "loadgen/scope.hpp"

namespace tcaptain::loadgen {
namespace {

using Requirements = std::vector<Requirement>;

u64 count_named(const NamedCounts& counts, const std::string& label) {
    const auto found = counts.find(label);
    return found == counts.end() ? 0 : found->second;
}

engine::Outcomes dialogues_in(const Scope& scope, const Requirement& requirement, const Evidence& evidence) {
    if (requirement.scope.empty()) return evidence.dialogues;
    engine::Outcomes sum;
    for (const Evidence::OfScenario* scenario : scope.scenarios) sum += scenario->dialogues;
    return sum;
}

engine::Histogram latency_in(const Scope& scope) {
    engine::Histogram sum;
    for (const Evidence::OfScenario* scenario : scope.scenarios) sum.add(*scenario->latency);
    return sum;
}

// The failures that a rule on their scenario or their error answers for, and those that were asked for.
u64 excused_failures(const Requirements& requirements, const Evidence& evidence) {
    u64 excused = 0;
    for (const Evidence::OfScenario& scenario : evidence.scenarios) {
        bool has_own_rule = false;
        std::set<std::string> errors;
        for (const Requirement& one : requirements) {
            has_own_rule |= one.is_about_failures() && one.scope == scenario.name;
            if (one.measure == Requirement::Measure::error && (one.scope.empty() || one.scope == scenario.name))
                errors.insert(one.label);
        }
        u64 own = scenario.emulated_failures;
        for (const std::string& error : errors) own += count_named(scenario.failing_errors, error);
        excused += has_own_rule ? scenario.dialogues.not_completed() : own;
    }
    return std::min(excused, evidence.dialogues.not_completed());
}

/// One requirement, held against the evidence.
class Hearing {
public:
    Hearing(const Requirement& requirement, const Requirements& all, const Evidence& evidence)
        : rule_(requirement),
          evidence_(evidence),
          scope_(scope_of(requirement, evidence)),
          dialogues_(dialogues_in(scope_, requirement, evidence)),
          excused_(requirement.is_default ? std::optional(excused_failures(all, evidence)) : std::nullopt) {}

    [[nodiscard]] Verdict verdict() const {
        if (rule_.measure == Measure::valid) return validity();
        if (scope_.is_of_steps) return verdict_on_steps();
        // A scenario that was never played, or a peer that never came, has shown nothing.
        if (dialogues_.offered() == 0 && (!rule_.scope.empty() || evidence_.is_served)) return unmeasured();
        if (rule_.is_about_time()) {
            const engine::Histogram latency = latency_in(scope_);
            return latency.count() == 0 ? unmeasured() : verdict_on(time_of(latency));
        }
        if (rule_.measure == Measure::rate)
            return with(text::format_count(u64(rate())) + " a second", rule_.allows(rate()));
        if (!rule_.relative) return with(text::format_count(count()), rule_.allows(double(count())));
        const double share = count() == 0 ? 0 : double(count()) / double(dialogues_.offered());
        return with(fmt::format("{:.4g}%", 100 * share), rule_.allows(share));
    }

    [[nodiscard]] bool is_hopeless(std::optional<double> most) const {
        if (rule_.is_about_count()) return is_count_hopeless(most);
        if (rule_.measure != Measure::percentile) return false;
        if (!scope_.is_of_steps) return is_time_hopeless(latency_in(scope_), most);
        // A loop may time a step any number of times.
        return std::ranges::any_of(
            scope_.steps, [&](const Scope::Step& one) { return is_time_hopeless(*one.step->latency, std::nullopt); });
    }

private:
    using Measure = Requirement::Measure;

    [[nodiscard]] Verdict with(std::string actual, bool met) const {
        return {rule_.text, std::move(actual), met, excused_};
    }
    [[nodiscard]] Verdict unmeasured() const { return with(std::string(nothing_measured), false); }
    [[nodiscard]] Verdict verdict_on(Duration time) const {
        return with(text::format_duration(time), rule_.allows(double(time.count())));
    }
    [[nodiscard]] Verdict validity() const {
        const bool is_valid = evidence_.doubts.empty();
        return with(is_valid ? "yes" : fmt::format("{}", fmt::join(evidence_.doubts, ", and ")), is_valid);
    }

    [[nodiscard]] Duration time_of(const engine::Histogram& latency) const noexcept {
        return rule_.measure == Measure::mean ? latency.mean() : latency.percentile(rule_.percent);
    }

    // Each is judged by itself, and the worst is shown. One that was never reached has no time to judge.
    [[nodiscard]] Verdict verdict_on_steps() const {
        const bool wants_long = rule_.comparison > Requirement::Comparison::equal;
        const auto badness = [&](const Scope::Step& one) {
            const Duration time = time_of(*one.step->latency);
            return std::pair(!rule_.allows(double(time.count())), wants_long ? -time : time);
        };
        std::vector<Scope::Step> timed = scope_.steps;
        std::erase_if(timed, [](const Scope::Step& one) { return one.step->latency->count() == 0; });
        if (timed.empty()) return unmeasured();
        const Scope::Step worst = *std::ranges::max_element(timed, {}, badness);
        Verdict found = verdict_on(time_of(*worst.step->latency));
        if (timed.size() > 1 || rule_.scope.ends_with(every_step))
            found.actual += fmt::format(" at {}/{}", worst.scenario->name, worst.step->name);
        return found;
    }

    [[nodiscard]] double rate() const noexcept {
        if (rule_.scope.empty()) return evidence_.completed_per_second;
        double sum = 0;
        for (const Evidence::OfScenario* scenario : scope_.scenarios) sum += scenario->completed_per_second;
        return sum;
    }

    [[nodiscard]] u64 count() const {
        switch (rule_.measure) {
            case Measure::failed: return dialogues_.not_completed() - excused_.value_or(0);
            case Measure::timed_out: return dialogues_.timed_out;
            case Measure::unsent: return dialogues_.unsent;
            case Measure::completed: return dialogues_.completed;
            default: break;
        }
        u64 sum = 0;
        for (const Evidence::OfScenario* scenario : scope_.scenarios)
            sum += count_named(rule_.measure == Measure::error ? scenario->errors : scenario->outcomes, rule_.label);
        return sum;
    }

    [[nodiscard]] bool is_too_high(double least) const noexcept {
        return rule_.comparison <= Requirement::Comparison::equal && least >= rule_.limit && !rule_.allows(least);
    }
    [[nodiscard]] bool is_too_low(double highest) const noexcept {
        return rule_.comparison >= Requirement::Comparison::equal && highest <= rule_.limit && !rule_.allows(highest);
    }

    // A count never falls, and grows at most by the dialogues that have not ended yet.
    [[nodiscard]] bool is_count_hopeless(std::optional<double> most) const {
        const auto so_far = double(count());
        if (!most) return !rule_.relative && is_too_high(so_far);
        const double unit = rule_.relative ? *most : 1;
        const double ended = double(dialogues_.completed + dialogues_.not_completed());
        return is_too_high(so_far / unit) || is_too_low((so_far + std::max(*most - ended, 0.0)) / unit);
    }

    // The percentile is lowest if every dialogue that is still to come is answered at once.
    [[nodiscard]] bool is_time_hopeless(const engine::Histogram& latency, std::optional<double> most) const noexcept {
        if (latency.count() == 0) return false;
        if (rule_.percent == 100) return is_too_high(double(latency.max().count()));
        if (!most) return false;
        const auto answers = double(latency.count());
        const double slower = (100 - rule_.percent) / 100 * std::max(*most, answers) + 1;
        return slower < answers && is_too_high(double(latency.percentile(100 * (1 - slower / answers)).count()));
    }

    const Requirement& rule_;
    const Evidence& evidence_;
    Scope scope_;
    engine::Outcomes dialogues_;
    std::optional<u64> excused_;
};

}  // namespace

std::vector<Verdict> judge(const Requirements& requirements, const Evidence& evidence) {
    std::vector<Verdict> verdicts;
    for (const Requirement& one : requirements) verdicts.push_back(Hearing(one, requirements, evidence).verdict());
    return verdicts;
}

bool all_met(const std::vector<Verdict>& verdicts) noexcept { return std::ranges::all_of(verdicts, &Verdict::met); }

std::optional<double> most_dialogues(const Plan& plan) noexcept {
    constexpr double poisson_deviations = 6;
    constexpr double rounding_of_shards = 2 * Site::max_shards;
    const auto count = plan.count == unlimited ? std::nullopt : std::optional(double(plan.count));
    if (plan.window || plan.duration >= forever) return count;
    Duration cycle{};
    for (const Phase& phase : plan.phases) cycle += phase.length;
    Duration rest = plan.duration % cycle;
    double due = 0;
    for (const Phase& phase : plan.phases) {
        const Duration begun = std::min(rest, phase.length);
        rest -= begun;
        due += double(plan.duration / cycle) * to_seconds(phase.length) * (phase.from + phase.to) / 2 +
               to_seconds(begun) * std::max(phase.from, phase.to);
    }
    due += rounding_of_shards + (plan.poisson ? poisson_deviations * std::sqrt(due) : 0);
    return std::min(due, count.value_or(due));
}

const Requirement* first_hopeless(const Requirements& requirements, const Evidence& so_far,
                                  std::optional<double> most) {
    const auto found = std::ranges::find_if(
        requirements, [&](const Requirement& one) { return Hearing(one, requirements, so_far).is_hopeless(most); });
    return found == requirements.end() ? nullptr : &*found;
}

}  // namespace tcaptain::loadgen
