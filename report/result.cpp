#include "report/result.hpp"

#include <fmt/chrono.h>

#include <nlohmann/json.hpp>

#include "capture/decode/render.hpp"
#include "codec/text/values.hpp"
#include "report/evidence.hpp"
#include "report/hdr.hpp"

namespace tcaptain::report {
namespace {

double in_microseconds(Duration time) { return double(time.count()) / 1e3; }

template <typename Value, typename Convert>
Json or_null(const std::optional<Value>& value, const Convert& convert) {
    return value ? Json(convert(*value)) : Json();
}

Json text_or_null(const std::string& text) { return text.empty() ? Json() : Json(text); }

Json percentiles(const engine::Histogram& histogram) {
    constexpr std::pair<const char*, double> marks[] = {{"p50", 50},     {"p90", 90},       {"p99", 99},
                                                        {"p99_9", 99.9}, {"p99_99", 99.99}, {"max", 100}};
    const auto figure = [&](Duration time) { return histogram.count() == 0 ? Json() : Json(in_microseconds(time)); };
    Json json;
    for (const auto& [key, percent] : marks) json[key] = figure(histogram.percentile(percent));
    json["min"] = figure(histogram.min());
    json["mean"] = figure(histogram.mean());
    json["count"] = histogram.count();
    return json;
}

Json failures_json(const engine::Tally& tally, const loadgen::Mix& mix) {
    Json json = Json::object();
    for (const engine::FailureCount& one : tally.failures) {
        Json& count = json[name(one.failure, *mix.scenarios[one.scenario], one.step)];
        count = (count.is_null() ? 0 : count.get<u64>()) + one.count;
    }
    return json;
}

Json failure_samples(const engine::Tally& tally, const loadgen::Mix& mix) {
    Json json = Json::array();
    for (const engine::FailureCount& one : tally.failures) {
        const engine::Scenario& scenario = *mix.scenarios[one.scenario];
        Json sample{{"cause", name(one.failure, scenario, one.step)}, {"count", one.count}};
        if (one.failure.cause > engine::Cause::link_down) {
            sample["scenario"] = scenario.name;
            if (one.step < scenario.messages.size())
                sample["step"] = fmt::format("{} {}", one.step + 1, scenario.messages[one.step].name);
        }
        if (!one.sample().empty()) {
            sample["hex"] = text::to_hex(one.sample());
            sample["decoded"] = decode::render_tcap(one.sample(), scenario.protocol_at(one.step).dictionary);
        }
        json.push_back(std::move(sample));
    }
    return json;
}

// An outcome that is named stands there even with 0, so that a script can rely on its key.
Json labelled_counts(const std::vector<std::string>& labels, std::span<const u64> counts, bool with_zeros) {
    Json json = Json::object();
    for (size_t i = 0; i < labels.size(); ++i) {
        if (with_zeros || counts[i] > 0) json[labels[i]] = counts[i];
    }
    return json;
}

Json scenarios(const engine::Tally& tally, const loadgen::Mix& mix) {
    Json json = Json::array();
    for (size_t i = 0; i < mix.scenarios.size(); ++i) {
        const engine::Tally::OfScenario& own = tally.scenarios[i];
        Json steps = Json::array();
        for (const engine::WrittenMessage& message : mix.scenarios[i]->messages) {
            const engine::Histogram& step = own.steps[message.index];
            if (step.count() > 0)
                steps.push_back({{"step", message.index + 1}, {"name", message.name}, {"latency_us", to_json(step)}});
        }
        json.push_back({{"name", mix.scenarios[i]->name},
                        {"dialogues", to_json(own.outcomes)},
                        {"transactions", own.transactions},
                        {"outcomes", labelled_counts(mix.scenarios[i]->outcomes, own.named, true)},
                        {"errors", loadgen::errors_met(tally, mix, i)},
                        {"tolerated", labelled_counts(mix.scenarios[i]->tolerances, own.tolerated, false)},
                        {"latency_us", to_json(own.latency)},
                        {"completed_latency_us", to_json(own.completed_latency)},
                        {"failed_latency_us", to_json(own.failed_latency)},
                        {"steps", std::move(steps)}});
    }
    return json;
}

Json timeline(const std::vector<loadgen::Sample>& samples) {
    Json json = Json::array();
    for (const loadgen::Sample& sample : samples) {
        Json point{{"end_s", to_seconds(sample.end)}, {"length_s", to_seconds(sample.length)}};
        point.update(to_json(sample.outcomes));
        point["open"] = sample.open;
        const auto figure = [&](Duration time) { return sample.answers == 0 ? Json() : Json(in_microseconds(time)); };
        point.update({{"p50_us", figure(sample.p50)},
                      {"p90_us", figure(sample.p90)},
                      {"p99_us", figure(sample.p99)},
                      {"max_us", figure(sample.max)}});
        json.push_back(std::move(point));
    }
    return json;
}

Json intervals_of_step(const loadgen::Timeline& step) {
    Json json = Json::array();
    for (const loadgen::Sample& sample : step.samples()) {
        const auto figure = [&](Duration time) { return sample.answers == 0 ? Json() : Json(in_microseconds(time)); };
        json.push_back({{"end_s", to_seconds(sample.end)},
                        {"length_s", to_seconds(sample.length)},
                        {"count", sample.answers},
                        {"p50_us", figure(sample.p50)},
                        {"p90_us", figure(sample.p90)},
                        {"p99_us", figure(sample.p99)}});
    }
    return json;
}

void add_course(Json& scenario, const engine::Scenario& played, const engine::Tally::OfScenario& tally,
                const loadgen::ScenarioTimeline& course) {
    for (Json& step : scenario["steps"])
        step["intervals"] = intervals_of_step(course.steps[step["step"].get<size_t>() - 1]);
    scenario["failed_at"] = Json::object();
    for (const engine::WrittenMessage& message : played.messages) {
        if (const u64 failed = tally.failed_at[message.index]; failed > 0)
            scenario["failed_at"][fmt::format("{} {}", message.index + 1, message.name)] = failed;
    }
    scenario["timeline"] = timeline(course.own.samples());
}

void add_figures(Json& json, const loadgen::Figures& figures) {
    json["offered_for_s"] = to_seconds(figures.offered_for);
    json["completed_per_second"] = figures.completed_per_second;
    json["generator_limited"] = figures.generator_limited();
    json["limited_by"] = figures.limited_by == engine::Cause::none ? Json() : Json(name(figures.limited_by));
}

Json cycle_json(const loadgen::Cycle& cycle) {
    constexpr const char* limits[] = {"refusal", "silence", "peer_lets_go", "max_open",
                                      "own_ids", "link",    "stopped",      "inconclusive"};
    return {{"ceiling", cycle.ceiling},
            {"limit", limits[static_cast<size_t>(cycle.limit)]},
            {"shown_by", text_or_null(cycle.shown_by)},
            {"inconclusive", text_or_null(cycle.doubt)},
            {"stalls", cycle.stalls},
            {"slowed_to_per_second", or_null(cycle.slowed_to, std::identity())},
            {"fill_s", to_seconds(cycle.fill)},
            {"dropped_by_peer", cycle.dropped_by_peer},
            {"duplicate_ids", cycle.duplicate_ids},
            {"leaked", or_null(cycle.leaked, std::identity())},
            {"recovery_s", or_null(cycle.recovery, to_seconds)},
            {"cleanup_s", or_null(cycle.cleanup, to_seconds)}};
}

}  // namespace

std::string iso_8601(std::chrono::system_clock::time_point time) {
    const auto milliseconds = std::chrono::floor<std::chrono::milliseconds>(time.time_since_epoch()).count();
    return fmt::format("{:%FT%T}.{:03}Z", fmt::gmtime(std::time_t{milliseconds / 1000}), milliseconds % 1000);
}

double unix_seconds(std::chrono::system_clock::time_point time) noexcept {
    return double(std::chrono::floor<std::chrono::microseconds>(time.time_since_epoch()).count()) / 1e6;
}

Json to_json(const engine::Outcomes& outcomes) {
    return {{"offered", outcomes.offered()},   {"unsent", outcomes.unsent}, {"started", outcomes.started},
            {"completed", outcomes.completed}, {"failed", outcomes.failed}, {"timed_out", outcomes.timed_out}};
}

Json to_json(const engine::Histogram& histogram) {
    Json json = percentiles(histogram);
    json["histogram"] = encode_hdr(histogram);
    return json;
}

Json to_json(const std::vector<loadgen::Verdict>& verdicts) {
    Json json = Json::array();
    for (const loadgen::Verdict& verdict : verdicts) {
        json.push_back({{"requirement", verdict.requirement}, {"actual", verdict.actual}, {"met", verdict.met}});
        if (verdict.excused) json.back()["excused"] = *verdict.excused;
    }
    return json;
}

std::string to_text(const Json& json) { return json.dump(2, ' ', false, Json::error_handler_t::replace) + "\n"; }

void add_totals_of_scenarios(Json& result) {
    u64 transactions = 0;
    Json outcomes = Json::object();
    Json errors = Json::object();
    Json tolerated = Json::object();
    for (const Json& scenario : result.at("scenarios")) {
        transactions += scenario.at("transactions").get<u64>();
        for (const auto& [key, total] :
             {std::pair("outcomes", &outcomes), {"errors", &errors}, {"tolerated", &tolerated}}) {
            for (const auto& [label, count] : scenario.at(key).items())
                (*total)[label] = total->value(label, u64{0}) + count.get<u64>();
        }
    }
    result.update(
        {{"transactions", transactions}, {"outcomes", outcomes}, {"errors", errors}, {"tolerated", tolerated}});
}

std::vector<std::string> id_warnings(const Json& result) {
    std::vector<std::string> warnings;
    if (const u64 held_back = result.at("failures").value("own_ids_resting", u64{0}); held_back > 0) {
        warnings.push_back(fmt::format(
            "our transaction IDs ran out for {} dialogues, because IDs rest after a dialogue that the peer has not "
            "ended; widen --tid-range, or raise --timeout if the peer is only slow",
            text::format_count(held_back)));
    }
    if (const u64 reused = result.at("counters").value("tcap_ids_reused_unanswered", u64{0}); reused > 0) {
        warnings.push_back(fmt::format(
            "{} transaction IDs were used again while their last dialogue was unanswered, so a late answer may have "
            "been counted for the wrong dialogue; widen --tid-range or raise --tid-rest",
            text::format_count(reused)));
    }
    return warnings;
}

Json common_result(const RunInfo& info, const loadgen::Recorder& recorder, const std::vector<LinkStatus>& links,
                   const Counters& counters, bool finished) {
    const engine::Tally& total = recorder.total();
    const loadgen::Mix& mix = recorder.side.mix();
    const Site& site = recorder.side.node().site();
    Json result{{"format", 1},
                {"command", info.command},
                {"passed", true},
                {"finished", finished},
                {"stopped", recorder.is_stopping()},
                {"version", TCAPTAIN_VERSION},
                {"title", nullptr},
                {"tags", Json::object()},
                {"command_line", info.command_line},
                {"options", info.options},
                {"started_at", iso_8601(info.started_at)},
                {"started_at_unix", unix_seconds(info.started_at)},
                {"elapsed_s", to_seconds(recorder.elapsed())},
                {"seed", info.seed},
                {"part", {{"index", info.part.index + 1}, {"of", info.part.of}}},
                {"built_in_peer", info.built_in_peer},
                {"dialogues", to_json(total.outcomes())},
                {"latency_us", to_json(total.latency())},
                {"completed_latency_us", to_json(total.latency(&engine::Tally::OfScenario::completed_latency))},
                {"failed_latency_us", to_json(total.latency(&engine::Tally::OfScenario::failed_latency))},
                {"queue_us", to_json(total.queueing)},
                {"failures", failures_json(total, mix)},
                {"failure_samples", failure_samples(total, mix)},
                {"scenarios", scenarios(total, mix)},
                {"links", Json::array()}};
    add_totals_of_scenarios(result);
    for (const LinkStatus& link : links) {
        const LinkSettings& settings = site.links[link.link];
        result["links"].push_back({{"name", settings.name},
                                   {"ends", to_string(settings)},
                                   {"state", name(link.stage)},
                                   {"detail", explain(link, site)}});
    }
    for (const CounterName& counter : counter_names)
        result["counters"][std::string(counter.name)] = counters.*counter.member;
    for (const std::string& warning : id_warnings(result)) result["warnings"].push_back(warning);
    result["timeline"] = timeline(recorder.timeline());
    for (size_t i = 0; i < mix.scenarios.size(); ++i)
        add_course(result["scenarios"][i], *mix.scenarios[i], total.scenarios[i], recorder.by_scenario()[i]);
    return result;
}

void add_load(Json& result, const engine::Tally& tally, const loadgen::Mix& mix, const loadgen::Figures& figures,
              const std::vector<loadgen::Requirement>& requirements) {
    add_figures(result, figures);
    for (size_t i = 0; i < tally.scenarios.size(); ++i)
        result["scenarios"][i]["completed_per_second"] = loadgen::rate_of(tally.scenarios[i], figures.offered_for);
    add_doubts(result, doubts_about_load(tally, figures, requirements));
    add_verdicts(result, requirements, evidence_of(tally, mix, figures));
}

// It cannot know when the other side began or stopped, so its rate is that of the gaps between completions.
void add_serve(Json& result, const engine::Tally& tally, const loadgen::Mix& mix,
               const std::vector<loadgen::Requirement>& requirements) {
    loadgen::Figures figures;
    Time first = never;
    Time last{};
    for (const engine::Tally::OfScenario& scenario : tally.scenarios) {
        first = std::min(first, scenario.completions.first());
        last = std::max(last, scenario.completions.last());
    }
    if (last > first) figures.completed_per_second = double(tally.outcomes().completed - 1) / to_seconds(last - first);
    result["served_per_second"] = figures.completed_per_second;
    if (requirements.empty()) return;
    add_verdicts(result, requirements, evidence_of(tally, mix, figures, engine::Side::answering));
}

void add_capacity(Json& result, const loadgen::Capacity& capacity, const loadgen::Mix& mix) {
    constexpr const char* limits[] = {"peer", "generator", "max_rate", "no_recovery", "stopped"};
    constexpr const char* reasons[] = {"", "peer_stalled", "generator_stalled", "passed_again", "stopped"};
    result["capacity_per_second"] = capacity.per_second();
    result["confirmed"] = capacity.confirmed;
    result["limit"] = limits[static_cast<size_t>(capacity.limit)];
    result["generator_limited"] = capacity.limit == loadgen::Capacity::Limit::generator;
    result["best_trial"] = or_null(capacity.best, std::identity());
    result["first_failing_trial"] = or_null(capacity.first_failing, std::identity());
    result["inconclusive"] = text_or_null(capacity.inconclusive);
    result["probes"] = to_json(capacity.probes);
    result["trials"] = Json::array();
    for (const loadgen::Trial& trial : capacity.trials) {
        Json json{{"rate", trial.rate},
                  {"passed", trial.passed()},
                  {"confirms", trial.confirms},
                  {"set_aside", text_or_null(reasons[static_cast<size_t>(trial.set_aside)])},
                  {"stall_s", trial.stall > Duration::zero() ? Json(to_seconds(trial.stall)) : Json()},
                  {"dialogues", to_json(trial.tally->outcomes())},
                  {"latency_us", percentiles(trial.tally->latency())},
                  {"queue_us", percentiles(trial.tally->queueing)},
                  {"failures", failures_json(*trial.tally, mix)},
                  {"requirements", to_json(trial.verdicts)}};
        add_figures(json, trial.figures);
        result["trials"].push_back(std::move(json));
    }
    result["passed"] = capacity.confirmed && capacity.inconclusive.empty();
}

void add_soak(Json& result, const loadgen::Soak& soak, const loadgen::SoakSettings& settings, const loadgen::Mix& mix) {
    const auto hex = [](const tcap::TransactionId& id) {
        return id.size == 0 ? Json() : Json(text::to_hex(id.bytes()));
    };
    const loadgen::IdFindings& ids = soak.ids;
    const bool judged = soak.ids_unseen == 0;
    result["mode"] = settings.steady ? "steady" : "cycles";
    result["cycles"] = Json::array();
    for (const loadgen::Cycle& cycle : soak.cycles) result["cycles"].push_back(cycle_json(cycle));
    result["ceiling"] = or_null(soak.ceiling, std::identity());
    result["inconclusive"] = text_or_null(soak.inconclusive);
    result["leaked"] = soak.leaked;
    result["leak_measured"] = std::ranges::count_if(soak.cycles, &loadgen::Cycle::found_ceiling) > 1;
    result["duplicate_ids"] = judged ? Json(ids.duplicates) : Json();
    result["recovered"] = soak.recovered;
    result["peer_ids"] = {
        {"revealed",
         std::ranges::any_of(mix.scenarios, [](const auto& one) { return loadgen::reveals_peer_id(*one); })},
        {"seen", ids.given},
        {"missed", soak.ids_unseen},
        {"lowest", hex(ids.lowest)},
        {"highest", hex(ids.highest)},
        {"wraps", ids.wraps},
        {"shortest_reuse_s", or_null(ids.shortest_reuse, to_seconds)},
        {"first_duplicate", judged ? or_null(ids.first_duplicate, hex) : Json()}};
    result["own_id_wraps"] = soak.own_wraps;
    const auto never_held = [](const loadgen::Cycle& cycle) {
        return (cycle.ceiling == 0 && cycle.limit < loadgen::Cycle::Limit::stopped) ||
               cycle.limit == loadgen::Cycle::Limit::link;
    };
    result["passed"] = result["passed"].get<bool>() && soak.leaked == 0 && (!judged || ids.duplicates == 0) &&
                       soak.recovered && soak.inconclusive.empty() && std::ranges::none_of(soak.cycles, never_held);
}

}  // namespace tcaptain::report
