#include "gateway/report.hpp"

#include <fmt/core.h>

#include <nlohmann/json.hpp>
#include <numeric>

#include "codec/text/values.hpp"
#include "control/http/metrics.hpp"

namespace tcaptain::gateway {
namespace {

using http::Metrics;
using Json = nlohmann::ordered_json;

constexpr Duration quiet_period = 10s;

constexpr std::pair<const char*, u64 Traffic::*> outcomes[] = {{"begun", &Traffic::begun},
                                                               {"refused", &Traffic::refused},
                                                               {"ended", &Traffic::ended},
                                                               {"aborted", &Traffic::aborted},
                                                               {"timed_out", &Traffic::timed_out}};

u64 answered(const Traffic& traffic) { return std::accumulate(traffic.answers.begin(), traffic.answers.end(), u64{0}); }

Json to_json(const Traffic& traffic) {
    Json json;
    for (const auto& [key, member] : outcomes) json[key] = traffic.*member;
    json["mean_latency_us"] =
        answered(traffic) == 0 ? Json() : Json(double(traffic.latency_ns) / 1e3 / double(answered(traffic)));
    return json;
}

template <typename Named>
void add_traffic(Metrics& metrics, const std::string& kind, std::span<const Named> all) {
    metrics.counter("gateway_" + kind + "_dialogues",
                    "Dialogues by what became of them. Begun ones end, are aborted or time out.");
    for (const Named& one : all) {
        for (const auto& [outcome, member] : outcomes)
            metrics.sample({{kind, one.name}, {"outcome", outcome}}, one.traffic.*member);
    }
    metrics.histogram("gateway_" + kind + "_latency_seconds", "From passing a dialogue on to its first answer.");
    for (const Named& one : all) {
        std::vector<Metrics::Bucket> buckets;
        for (size_t i = 0; i + 1 < Traffic::buckets; ++i)
            buckets.push_back(
                {double(u64{1} << i) / 1e6, one.traffic.answers[i] + (i == 0 ? 0 : buckets.back().count)});
        metrics.sample({{kind, one.name}}, buckets, answered(one.traffic), double(one.traffic.latency_ns) / 1e9);
    }
}

std::string state_of(const Status::SideStatus& side) {
    if (side.health == Status::Health::draining && side.open == 0) return "drained";
    return fmt::format("{}{}{}", name(side.health), side.detail.empty() ? "" : ": ", side.detail);
}

}  // namespace

std::string to_json(const Status& status) {
    Json json{{"format", 1},
              {"command", "gateway"},
              {"open", status.open},
              {"messages_relayed", status.relayed},
              {"reloads", status.reloads},
              {"reloads_refused", status.reloads_refused}};
    for (const Status::SideStatus& side : status.sides) {
        if (&side == &status.sides[front]) {
            json["front"] = {{"state", name(side.health)}, {"outward_dialogues", to_json(side.traffic)}};
        } else {
            json["backends"][side.name] = {
                {"state", name(side.health)}, {"dialogues", to_json(side.traffic)}, {"open", side.open}};
        }
    }
    for (const Status::RouteStatus& route : status.routes) json["routes"][route.name] = to_json(route.traffic);
    json["clients"] = json["drops"] = json["counters"] = Json::object();
    for (const auto& [client, open] : status.clients) json["clients"][client]["open"] = open;
    for (size_t i = 0; i < drop_names.size(); ++i) {
        if (status.drops[i] != 0) json["drops"][drop_names[i]] = status.drops[i];
    }
    for (const CounterName& counter : counter_names) {
        if (status.counters.*counter.member != 0) json["counters"][counter.name] = status.counters.*counter.member;
    }
    return json.dump(2, ' ', false, Json::error_handler_t::replace) + "\n";
}

std::string to_metrics(const Status& status) {
    Metrics metrics;
    const auto backends = std::span(status.sides).subspan(1);
    metrics.gauge("gateway_open_dialogues", "Dialogues that are open.");
    metrics.sample({}, status.open);
    metrics.counter("gateway_messages_relayed", "TCAP messages passed on, in either direction.");
    metrics.sample({}, status.relayed);
    metrics.counter("gateway_reloads", "Reloads of the file.");
    metrics.sample({{"outcome", "applied"}}, status.reloads);
    metrics.sample({{"outcome", "refused"}}, status.reloads_refused);
    metrics.counter("gateway_drops", "Messages not passed on, and dialogues that the gateway ended.");
    for (size_t i = 0; i < drop_names.size(); ++i) metrics.sample({{"reason", drop_names[i]}}, status.drops[i]);
    metrics.gauge("gateway_front_up", "1 when a client is attached.");
    metrics.sample({}, u64{status.sides[front].health == Status::Health::up});
    metrics.counter("gateway_outward_dialogues", "Dialogues that back ends opened, by what became of them.");
    for (const auto& [outcome, member] : outcomes)
        metrics.sample({{"outcome", outcome}}, status.sides[front].traffic.*member);
    metrics.gauge("gateway_backend_up", "1 when the back end takes new dialogues for all its subsystems.");
    for (const auto& side : backends) metrics.sample({{"backend", side.name}}, u64{side.health == Status::Health::up});
    metrics.gauge("gateway_backend_open_dialogues", "Dialogues that are open at the back end.");
    for (const auto& side : backends) metrics.sample({{"backend", side.name}}, side.open);
    metrics.gauge("gateway_client_open_dialogues", "Dialogues that a named client has open.");
    for (const auto& [client, open] : status.clients) metrics.sample({{"client", client}}, open);
    add_traffic(metrics, "backend", backends);
    add_traffic(metrics, "route", std::span(status.routes));
    metrics.add(status.counters);
    return metrics.text();
}

std::string summary(const Status& status) {
    std::string text = fmt::format("Relayed {} messages\n", text::format_count(status.relayed));
    for (const Status::SideStatus& side : std::span(status.sides).subspan(1)) {
        text += fmt::format("  {}: {} dialogues, {} ended, {} aborted, {} timed out\n", text::printable(side.name),
                            text::format_count(side.traffic.begun), text::format_count(side.traffic.ended),
                            text::format_count(side.traffic.aborted), text::format_count(side.traffic.timed_out));
    }
    for (size_t i = 0; i < drop_names.size(); ++i) {
        if (status.drops[i] != 0)
            text += fmt::format("  dropped, {}: {}\n", drop_names[i], text::format_count(status.drops[i]));
    }
    return text;
}

std::vector<std::string> Log::news(const Status& status, Time now) {
    std::vector<std::string> lines;
    for (const Status::SideStatus& side : status.sides) {
        Subject& subject = subjects_["side " + side.name];
        const std::string state = state_of(side);
        // Links take a moment to come up, and go through several stages.
        if (subject.told.empty() && subject.latest.empty()) subject.quiet_until = now + 2s;
        const bool is_first_up = subject.told.empty() && side.health == Status::Health::up;
        if (state != subject.latest && !subject.told.empty()) ++subject.changes;
        subject.latest = state;
        if ((now < subject.quiet_until && !is_first_up) || (subject.changes == 0 && state == subject.told)) continue;
        lines.push_back(text::printable(
            fmt::format("{} is {}{}", side.name, state,
                        subject.changes > 1 ? fmt::format(" (after {} changes)", subject.changes) : "")));
        subject = {.told = state, .latest = state, .quiet_until = subject.told.empty() ? now : now + quiet_period};
    }
    const auto tell = [&](const char* what, std::string_view reason, u64 count) {
        if (count == 0) return;
        Subject& subject = subjects_[std::string(reason)];
        if (count == subject.count || now < subject.quiet_until) return;
        lines.push_back(fmt::format("{} {}: {}", what, reason, text::format_count(count - subject.count)));
        subject = {.count = count, .quiet_until = now + quiet_period};
    };
    for (size_t i = 0; i < drop_names.size(); ++i) tell("dropped,", drop_names[i], status.drops[i]);
    for (const CounterName& counter : counter_names)
        tell("counted", counter.name, counter.notice ? status.counters.*counter.member : 0);
    return lines;
}

}  // namespace tcaptain::gateway
