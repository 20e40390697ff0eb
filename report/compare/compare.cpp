#include "report/compare/compare.hpp"

#include <fmt/core.h>

#include "report/compare/likeness.hpp"
#include "report/compare/noise.hpp"
#include "report/phrases.hpp"

namespace tcaptain::report::comparison {
namespace {

using namespace phrases;

struct Mark {
    const char* key;
    const char* of_interval;
    double percent;
};

constexpr Mark judged_marks[] = {{"p50", "p50_us", 50}, {"p90", "p90_us", 90}, {"p99", "p99_us", 99}};

// What one run holds for one row.
struct Measured {
    Json rate;
    Json latency;
    std::optional<noise::Share> failed;
    std::vector<const Json*> intervals;
    std::vector<noise::Share> failed_by_interval;
};

// The warm-up, the drain and the sliver at the end hold too few dialogues to be like the others.
std::vector<const Json*> full_intervals(const Json& timeline, const char* count_key) {
    double sum = 0;
    double squares = 0;
    for (const Json& point : timeline) {
        sum += point.at(count_key).get<double>();
        squares += std::pow(point.at(count_key).get<double>(), 2);
    }
    std::vector<const Json*> full;
    for (const Json& point : timeline) {
        if (sum > 0 && point.at(count_key) >= squares / sum / 4 && point.at("length_s") > 0) full.push_back(&point);
    }
    return full;
}

template <typename Value>
std::vector<double> by_interval(const Measured& measured, const Value& value) {
    std::vector<double> values;
    for (const Json* point : measured.intervals) {
        if (const Json one = value(*point); !one.is_null()) values.push_back(one.get<double>());
    }
    return values;
}

// The part of the run's rate that so many dialogues or messages stand for.
Json rate_in(const Json& result, double events) {
    const double completed = result.at("dialogues").at("completed");
    if (completed > 0) return result.at("completed_per_second").get<double>() * events / completed;
    return result.at("offered_for_s") > 0 ? Json(events / result.at("offered_for_s").get<double>()) : Json();
}

double not_completed(const Json& counts) {
    return counts.at("unsent").get<double>() + counts.at("failed").get<double>() + counts.at("timed_out").get<double>();
}

// Fast refusals would hide a slowdown. The first release did not keep them apart.
const char* latency_key(const Json& before, const Json& after) {
    const char* completed = "completed_latency_us";
    return before.contains(completed) && after.contains(completed) ? completed : "latency_us";
}

// `owner` is the result or one of its scenarios.
Measured measure_dialogues(const Json& result, const Json* owner, const char* latency) {
    if (owner == nullptr) return {};
    const Json& counts = owner->at("dialogues");
    Measured measured{owner->value("completed_per_second", rate_in(result, counts.at("completed"))),
                      member(*owner, latency), noise::Share{not_completed(counts), counts.at("offered")},
                      full_intervals(member(*owner, "timeline"), "started")};
    for (const Json& point : member(*owner, "timeline")) {
        // Against what ended in the interval, and only while the load was on: timeouts come late, and alone.
        if (point.at("offered") == 0) continue;
        measured.failed_by_interval.push_back(
            {not_completed(point), not_completed(point) + point.at("completed").get<double>()});
    }
    return measured;
}

// A journey may meet several errors.
noise::Share errors_in(const Json& owner) {
    noise::Share share{0, owner.at("dialogues").at("started")};
    for (const Json& journeys : owner.at("errors")) share.part += journeys.get<double>();
    share.part = std::min(share.part, share.whole);
    return share;
}

std::string step_label(const Json& step) {
    return fmt::format("{} {}", step.at("step").get<u64>(), step.at("name").get<std::string>());
}

Measured measure_step(const Json& result, const Json* scenario, const Json* step) {
    if (step == nullptr) return {};
    const double received = step->at("latency_us").at("count");
    Measured measured{rate_in(result, received), step->at("latency_us"), std::nullopt,
                      full_intervals(member(*step, "intervals"), "count")};
    if (scenario->contains("failed_at")) {
        const double failed = scenario->at("failed_at").value(step_label(*step), 0.0);
        measured.failed = {failed, failed + received};
    }
    return measured;
}

Json side_by_side(const Json& before, const Json& after) {
    const bool has_change = before.is_number() && after.is_number() && before > 0;
    return {{"old", before},
            {"new", after},
            {"change", has_change ? Json(after.get<double>() / before.get<double>() - 1) : Json()},
            {"verdict", nullptr},
            {"reason", nullptr}};
}

Json share_or_null(const std::optional<noise::Share>& share) {
    return share && share->whole > 0 ? Json(share->value()) : Json();
}

class Judge {
public:
    Judge(const Json& before, const Json& after, const Settings& settings, bool same_offer)
        : before_(before), after_(after), settings_(settings), same_offer_(same_offer) {}

    [[nodiscard]] Json rows_of_loads() {
        const auto scenarios = counterparts(before_.at("scenarios"), after_.at("scenarios"));
        size_t figures = 0;
        for (const Counterparts& scenario : scenarios)
            figures += 2 + std::size(judged_marks) * (1 + scenario.either().at("steps").size());
        errors_ = noise::errors_needed(figures);

        // A lone scenario takes the run's row, which has the unsent dialogues too.
        const bool is_alone = scenarios.size() == 1;
        Json rows = Json::array();
        rows.push_back(dialogue_row(is_alone ? scenarios[0].either().at("name") : Json(), {&before_, &after_}));
        for (const Counterparts& scenario : scenarios) {
            const Json& name = scenario.either().at("name");
            if (!is_alone) rows.push_back(dialogue_row(name, scenario));
            const auto steps_of = [](const Json* one) -> const Json& {
                static const Json none = Json::array();
                return one != nullptr ? one->at("steps") : none;
            };
            for (const Counterparts& step : counterparts(steps_of(scenario.before), steps_of(scenario.after))) {
                const Measured old_step = measure_step(before_, scenario.before, step.before);
                const Measured new_step = measure_step(after_, scenario.after, step.after);
                rows.push_back(row(name, step_label(step.either()), old_step, new_step));
            }
        }
        return rows;
    }

    // The true capacity is between the rate that held and the next that failed.
    [[nodiscard]] Json rows_of_searches() const {
        const auto failed_at = [](const Json& search) {
            const Json& trial = search.at("first_failing_trial");
            const bool by_peer = !trial.is_null() && search.at("generator_limited") == false;
            return by_peer ? search.at("trials").at(trial.get<size_t>()).at("rate").get<double>() : HUGE_VAL;
        };
        Json capacity = side_by_side(before_.at("capacity_per_second"), after_.at("capacity_per_second"));
        if (const auto rose = beyond_tolerance(capacity, 0)) {
            const Json& lower = *rose ? before_ : after_;
            const bool is_clear = failed_at(lower) <= capacity.at(*rose ? "new" : "old").get<double>();
            conclude(capacity, !*rose, is_clear ? "" : "the lower search did not see the peer fail at the higher rate");
        }
        Json rows = Json::array();
        rows.push_back({{"scenario", nullptr}, {"step", nullptr}, {"figures", {{"capacity_per_second", capacity}}}});
        std::map<double, Counterparts> trials;
        for (const Json& trial : before_.at("trials")) {
            if (member(trial, "set_aside").is_null()) trials[trial.at("rate")].before = &trial;
        }
        for (const Json& trial : after_.at("trials")) {
            if (member(trial, "set_aside").is_null()) trials[trial.at("rate")].after = &trial;
        }
        for (const auto& [offered, trial] : trials) {
            if (!trial.both()) continue;
            const auto measure = [](const Json& one) {
                return Measured{one.at("completed_per_second"), one.at("latency_us"),
                                noise::Share{not_completed(one.at("dialogues")), one.at("dialogues").at("offered")}};
            };
            rows.push_back({{"scenario", nullptr},
                            {"step", nullptr},
                            {"trial_rate", offered},
                            {"figures", unjudged(measure(*trial.before), measure(*trial.after))}});
        }
        return rows;
    }

private:
    static Json unjudged(const Measured& before, const Measured& after) {
        Json figures{{"per_second", side_by_side(before.rate, after.rate)},
                     {"failed_share", side_by_side(share_or_null(before.failed), share_or_null(after.failed))}};
        for (const char* key : {"p50", "p90", "p99", "max"})
            figures[key + std::string("_us")] = side_by_side(member(before.latency, key), member(after.latency, key));
        return figures;
    }

    [[nodiscard]] Json dialogue_row(const Json& name, const Counterparts& owners) const {
        const char* latency = latency_key(before_, after_);
        Json made = row(name, Json(), measure_dialogues(before_, owners.before, latency),
                        measure_dialogues(after_, owners.after, latency));
        if (owners.both() && owners.before->contains("errors") && owners.after->contains("errors")) {
            const Measured before{.failed = errors_in(*owners.before)};
            const Measured after{.failed = errors_in(*owners.after)};
            Json errors = side_by_side(share_or_null(before.failed), share_or_null(after.failed));
            judge_failures(errors, before, after);
            if (before.failed->part + after.failed->part > 0) made["figures"]["error_share"] = std::move(errors);
        }
        return made;
    }

    // A step's rate and failures are judged with those of its scenario.
    [[nodiscard]] Json row(const Json& scenario, const Json& step, const Measured& before,
                           const Measured& after) const {
        Json figures = unjudged(before, after);
        if (step.is_null()) {
            judge_failures(figures["failed_share"], before, after);
            if (same_offer_) judge_rate(figures["per_second"], before, after, figures["failed_share"]["verdict"]);
        }
        if (member(before.latency, "count") > 0 && member(after.latency, "count") > 0)
            judge_latency(figures, before, after, step.is_null());
        return {{"scenario", scenario}, {"step", step}, {"figures", std::move(figures)}};
    }

    /// Whether the figure rose, when it moved far enough to matter. Otherwise its verdict is settled here.
    std::optional<bool> beyond_tolerance(Json& figure, double floor) const {
        if (figure.at("old").is_null() || figure.at("new").is_null()) return std::nullopt;
        const double before = figure.at("old");
        const double moved = figure.at("new").get<double>() - before;
        const bool is_tolerated = std::abs(moved) <= settings_.tolerance * before * (1 + 1e-9);
        if (!is_tolerated && std::abs(moved) >= floor) return moved > 0;
        figure["verdict"] = "same";
        if (!is_tolerated) figure["reason"] = "it moved by less than " + microseconds(floor);
        return std::nullopt;
    }

    static void conclude(Json& figure, bool is_worse, std::string_view doubt) {
        figure["verdict"] = !doubt.empty() ? "unclear" : is_worse ? "worse" : "better";
        if (!doubt.empty()) figure["reason"] = doubt;
    }

    static bool has_enough(const std::vector<double>& one, const std::vector<double>& other) noexcept {
        return std::min(one.size(), other.size()) >= noise::fewest_intervals;
    }

    void judge_rate(Json& figure, const Measured& before, const Measured& after, const Json& of_failures) const {
        const auto rose = beyond_tolerance(figure, 0);
        if (!rose) return;
        if (of_failures == (*rose ? "better" : "worse")) return conclude(figure, !*rose, "");
        const Measured& lower = *rose ? before : after;
        const Measured& higher = *rose ? after : before;
        const auto variance = [](const Measured& one) {
            const double completed = one.failed->whole - one.failed->part;
            return completed > 0 ? std::pow(one.rate.get<double>(), 2) / completed : 0;
        };
        const auto completed = [](const Json& point) {
            return Json(point.at("completed").get<double>() / point.at("length_s").get<double>());
        };
        const std::vector<double> low = by_interval(lower, completed);
        const std::vector<double> high = by_interval(higher, completed);
        const char* doubt = "";
        if (higher.rate.get<double>() - lower.rate.get<double>() <=
            errors_ * std::sqrt(variance(lower) + variance(higher))) {
            doubt = too_few;
        } else if (has_enough(low, high) && !noise::intervals_are_higher(low, high)) {
            doubt = unsteady;
        }
        conclude(figure, !*rose, doubt);
    }

    // A burst of failures is a regression, unless the better run had bursts too.
    void judge_failures(Json& figure, const Measured& before, const Measured& after) const {
        const auto rose = beyond_tolerance(figure, 0);
        if (!rose) return;
        const Measured& lower = *rose ? before : after;
        const Measured& higher = *rose ? after : before;
        const char* doubt = "";
        if (!noise::share_is_higher(*lower.failed, *higher.failed, errors_)) {
            doubt = "too few failed to tell";
        } else if (!noise::share_is_higher(*lower.failed, *higher.failed, errors_,
                                           noise::clumping_of(lower.failed_by_interval))) {
            doubt = "failures come in bursts, and there were too few bursts to tell";
        }
        conclude(figure, *rose, doubt);
    }

    void judge_latency(Json& figures, const Measured& before, const Measured& after, bool holds_own_queue) const {
        const engine::Histogram histograms[] = {histogram_of(before.latency), histogram_of(after.latency)};
        for (const Mark& mark : judged_marks) {
            Json& figure = figures[mark.of_interval];
            const auto rose = beyond_tolerance(figure, to_seconds(settings_.floor) * 1e6);
            if (!rose) continue;
            const auto latency = [&](const Json& point) { return point.at(mark.of_interval); };
            const std::vector<double> low = by_interval(*rose ? before : after, latency);
            const std::vector<double> high = by_interval(*rose ? after : before, latency);
            const char* doubt = "";
            if (!noise::percentile_is_higher(histograms[*rose ? 0 : 1], histograms[*rose ? 1 : 0], mark.percent,
                                             errors_)) {
                doubt = too_few;
            } else if (holds_own_queue && is_own_queueing(figure, mark)) {
                doubt = "most of the change is in tcaptain's own queue";
            } else if (has_enough(low, high)) {
                if (!noise::intervals_are_higher(low, high)) doubt = unsteady;
            } else if (mark.percent > 50) {  // One hiccup moves a tail, but not a median.
                doubt = "a run has too few intervals to tell it from one hiccup";
            }
            conclude(figure, *rose, doubt);
        }
    }

    // A shut window also fills our queue, but that is the peer's doing.
    [[nodiscard]] bool is_own_queueing(const Json& figure, const Mark& mark) const {
        const Json& old_queue = before_.at("queue_us").at(mark.key);
        const Json& new_queue = after_.at("queue_us").at(mark.key);
        if (old_queue.is_null() || new_queue.is_null()) return false;
        if (before_.at("limited_by") == "sctp_window" || after_.at("limited_by") == "sctp_window") return false;
        const double moved = figure.at("new").get<double>() - figure.at("old").get<double>();
        return (new_queue.get<double>() - old_queue.get<double>()) / moved > 0.5;
    }

    static constexpr const char* too_few = "too few dialogues to tell";
    static constexpr const char* unsteady = "it varies as much from one interval to the next";

    const Json& before_;
    const Json& after_;
    const Settings& settings_;
    bool same_offer_;
    double errors_ = 0;
};

// What names the run, and what its curves are drawn from.
Json extract_of(const SavedResult& run, const char* latency) {
    Json extract{{"file", run.path}};
    for (const char* key : {"title", "tags", "command", "command_line", "version", "started_at", "elapsed_s", "passed",
                            "dialogues", "timeline", "capacity_per_second", "trials"}) {
        if (run.json.contains(key)) extract[key] = run.json.at(key);
    }
    extract["latency_us"] = run.json.at(latency);
    extract["scenarios"] = Json::array();
    for (const Json& scenario : run.json.at("scenarios")) {
        Json steps = scenario.at("steps");
        for (Json& step : steps) step.erase("intervals");
        extract["scenarios"].push_back(
            {{"name", scenario.at("name")}, {"latency_us", member(scenario, latency)}, {"steps", std::move(steps)}});
    }
    return extract;
}

}  // namespace

Json compare(const SavedResult& old_run, const SavedResult& new_run, const Settings& settings) {
    const Likeness likeness = likeness_of(old_run, new_run);
    Judge judge(old_run.json, new_run.json, settings, likeness.same_offer);
    Json rows = old_run.json.contains("trials") ? judge.rows_of_searches() : judge.rows_of_loads();
    size_t regressions = 0;
    for (const Json& row : rows) {
        for (const Json& figure : row.at("figures")) regressions += figure.at("verdict") == "worse" ? 1 : 0;
    }
    const char* latency = latency_key(old_run.json, new_run.json);
    const bool comparable = likeness.differences.empty();
    return {{"format", 1},
            {"command", "compare"},
            {"passed", regressions == 0 && (comparable || !settings.strict)},
            {"version", TCAPTAIN_VERSION},
            {"title", nullptr},
            {"tags", Json::object()},
            {"tolerance", settings.tolerance},
            {"floor_us", to_seconds(settings.floor) * 1e6},
            {"regressions", regressions},
            {"comparable", comparable},
            {"differences", likeness.differences},
            {"notes", likeness.notes},
            {"rows", std::move(rows)},
            {"old", extract_of(old_run, latency)},
            {"new", extract_of(new_run, latency)}};
}

}  // namespace tcaptain::report::comparison
