#include "report/http_api.hpp"

#include <nlohmann/json.hpp>

#include "codec/text/values.hpp"
#include "report/result.hpp"

namespace tcaptain::report {
namespace {

void add_dialogue_metrics(http::Metrics& metrics, const Snapshot& run) {
    metrics.counter("dialogues_started", "Dialogues that were begun.");
    for (const auto& scenario : run.scenarios) metrics.sample({{"scenario", scenario.name}}, scenario.outcomes.started);
    metrics.counter("dialogues", "Dialogues that have ended, by how.");
    for (const auto& [name, outcomes, latency, latest] : run.scenarios) {
        metrics.sample({{"scenario", name}, {"outcome", "completed"}}, outcomes.completed);
        metrics.sample({{"scenario", name}, {"outcome", "failed"}}, outcomes.failed);
        metrics.sample({{"scenario", name}, {"outcome", "timed_out"}}, outcomes.timed_out);
    }
    metrics.counter("dialogues_unsent", "Dialogues that were due and could not be begun.");
    metrics.sample({}, run.outcomes.unsent);
    metrics.counter("failures", "Dialogues that did not complete, by cause.");
    for (const auto& [cause, count] : run.failures) metrics.sample({{"cause", cause}}, count);
    metrics.gauge("open_dialogues", "Dialogues that are open.");
    metrics.sample({}, u64{run.latest.open});
}

std::string metrics_of(const Snapshot& run, const loadgen::Controls& controls) {
    http::Metrics metrics;
    add_dialogue_metrics(metrics, run);
    metrics.histogram("latency_seconds", "From the due time of a dialogue to its first answer.");
    for (const auto& [name, outcomes, latency, latest] : run.scenarios)
        metrics.sample({{"scenario", name}}, latency.buckets, latency.count, latency.sum_s);
    metrics.histogram("queue_seconds", "From the due time of a dialogue until its Begin was handed to SCTP.");
    metrics.sample({}, run.queueing.buckets, run.queueing.count, run.queueing.sum_s);
    metrics.gauge("link_up", "Whether the link can carry dialogues.");
    for (const auto& link : run.links) metrics.sample({{"link", link.name}}, u64{link.stage == Stage::up});
    metrics.gauge("link_state", "1 for the state that the link is in.");
    for (const auto& link : run.links) metrics.sample({{"link", link.name}, {"state", name(link.stage)}}, u64{1});
    metrics.gauge("paused", "Whether the opening of dialogues is paused.");
    metrics.sample({}, u64{controls.paused.load()});
    metrics.gauge("set_rate", "Dialogues a second, when set in place of the plan; else 0.");
    metrics.sample({}, controls.rate.load());
    metrics.add(run.counters);
    return metrics.text();
}

Json controls_of(const loadgen::Controls& controls) {
    const double rate = controls.rate;
    return {
        {"rate", rate > 0 ? Json(rate) : Json()}, {"paused", controls.paused.load()}, {"stopping", controls.stops > 0}};
}

template <typename Times>
Json percentiles_of(const Times& times, u64 count) {
    const auto figure = [&](Duration time) { return count == 0 ? Json() : Json(double(time.count()) / 1e3); };
    return {{"p50", figure(times.p50)},
            {"p90", figure(times.p90)},
            {"p99", figure(times.p99)},
            {"max", figure(times.max)},
            {"count", count}};
}

Json status_of(const Snapshot& run, const loadgen::Controls& controls, const std::string& command) {
    const loadgen::Sample& latest = run.latest;
    Json status{{"format", 1}, {"command", command}, {"elapsed_s", to_seconds(latest.end)}, {"activity", run.activity}};
    status.update(controls_of(controls));
    status["open"] = latest.open;
    status["dialogues"] = to_json(run.outcomes);
    status["latency_us"] = percentiles_of(run.latency, run.latency.count);
    status["queue_us"] = percentiles_of(run.queueing, run.queueing.count);
    status["failures"] = run.failures;
    status["latest"] = {{"offered_per_second", run.per_second(latest.outcomes.offered())},
                        {"completed_per_second", run.per_second(latest.outcomes.completed)},
                        {"latency_us", percentiles_of(latest, latest.answers)}};
    status["links"] = Json::array();
    for (const auto& link : run.links) {
        status["links"].push_back(
            {{"name", link.name}, {"ends", link.ends}, {"state", name(link.stage)}, {"detail", link.detail}});
    }
    return status;
}

// 0 stands for the plan's own rate.
double rate_in(const std::string& body) {
    std::string value(text::trim(body));
    if (value.starts_with("rate=")) value.erase(0, value.find('=') + 1);
    if (const Json json = Json::parse(value, nullptr, false); json.contains("rate")) {
        const Json& rate = json["rate"];
        value = rate.is_null() ? "plan" : rate.is_string() ? rate.get<std::string>() : rate.dump();
    }
    if (value == "plan") return 0;
    const double rate = value.empty() ? 0 : text::parse_quantity(value);
    if (rate < 0.001 || rate > loadgen::max_rate)
        throw InputError("send a rate from 0.001 to 1G dialogues a second, or \"plan\"; /pause stops the flow");
    return rate;
}

http::Response as_json(const Json& json) { return {200, to_text(json), "application/json"}; }

}  // namespace

std::vector<http::Route> api_routes(const Board& board, loadgen::Controls& controls, Steering steering,
                                    const std::string& command) {
    using Body = const std::string&;
    const auto pacing = [&controls, steering](void (*change)(loadgen::Controls&, Body)) {
        return [&controls, steering, change](Body body) -> http::Response {
            if (steering == Steering::stop) return {409, "serve opens no dialogues; it can only be stopped\n"};
            if (steering == Steering::drain) return {409, "that would spoil the measurement; it can only be stopped\n"};
            if (controls.stops > 0) return {409, "the run is stopping\n"};
            change(controls, body);
            return as_json(controls_of(controls));
        };
    };
    const auto metrics = [&board, &controls](Body) {
        return http::Response{200, metrics_of(*board.read(), controls), http::Metrics::content_type};
    };
    const auto status = [&board, &controls, command](Body) {
        return as_json(status_of(*board.read(), controls, command));
    };
    // A client that retries must not turn the drain into abandoning, as a second Ctrl-C does.
    const auto stop = [&controls](Body) {
        int none = 0;
        controls.stops.compare_exchange_strong(none, 1);
        return as_json(controls_of(controls));
    };
    return {{"GET", "/metrics", metrics},
            {"GET", "/status", status},
            {"POST", "/rate", pacing([](loadgen::Controls& own, Body body) { own.rate = rate_in(body); })},
            {"POST", "/pause", pacing([](loadgen::Controls& own, Body) { own.paused = true; })},
            {"POST", "/resume", pacing([](loadgen::Controls& own, Body) { own.paused = false; })},
            {"POST", "/stop", stop}};
}

}  // namespace tcaptain::report
