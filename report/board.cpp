#include "report/board.hpp"

#include <fmt/core.h>

#include "codec/text/utf8.hpp"

namespace tcaptain::report {
namespace {

constexpr Duration bucket_bounds[] = {10us, 25us,  50us,  100us, 250us, 500us,  1ms, 2500us, 5ms, 10ms, 25ms,
                                      50ms, 100ms, 250ms, 500ms, 1s,    2500ms, 5s,  10s,    30s, 60s};

Spread spread_of(const engine::Histogram& histogram) {
    Spread spread{histogram.count(), 0, histogram.percentile(50), histogram.percentile(90), histogram.percentile(99),
                  histogram.max()};
    for (const Duration bound : bucket_bounds) spread.buckets.push_back({to_seconds(bound), 0});
    histogram.for_each([&](size_t index, u64 count) {
        const Duration lowest(engine::Histogram::lowest_in(index));
        // From the buckets alone, so that the sum never falls, which Prometheus would take for a restart.
        spread.sum_s += to_seconds(lowest) * double(count);
        const auto* bound = std::ranges::lower_bound(bucket_bounds, lowest);
        if (bound != std::end(bucket_bounds)) spread.buckets[bound - bucket_bounds].count += count;
    });
    for (size_t i = 1; i < spread.buckets.size(); ++i) spread.buckets[i].count += spread.buckets[i - 1].count;
    return spread;
}

}  // namespace

std::string distinct_name(const std::string& name, std::vector<std::string>& taken) {
    const std::string sound = text::mend_utf8(name);
    std::string candidate = sound;
    for (int number = 2; std::ranges::count(taken, candidate) != 0; ++number)
        candidate = fmt::format("{}#{}", sound, number);
    return taken.emplace_back(std::move(candidate));
}

void Board::on_interval(const loadgen::Recorder& recorder) {
    const engine::Tally& total = recorder.total();
    const loadgen::Mix& mix = recorder.side.mix();
    const Site& site = recorder.side.node().site();
    Snapshot snapshot{.latest = recorder.latest(),
                      .activity = recorder.activity,
                      .outcomes = total.outcomes(),
                      .latency = spread_of(total.latency()),
                      .queueing = spread_of(total.queueing),
                      .counters = recorder.side.counters()};
    std::vector<std::string> names;
    for (size_t i = 0; i < mix.scenarios.size(); ++i) {
        snapshot.scenarios.push_back({distinct_name(mix.scenarios[i]->name, names), total.scenarios[i].outcomes,
                                      spread_of(total.scenarios[i].latency), recorder.by_scenario()[i].own.latest()});
    }
    for (const engine::FailureCount& one : total.failures)
        snapshot.failures[text::mend_utf8(name(one.failure, *mix.scenarios[one.scenario], one.step))] += one.count;
    names.clear();
    for (const LinkStatus& link : recorder.side.links()) {
        const LinkSettings& settings = site.links[link.link];
        snapshot.links.push_back({distinct_name(settings.name.empty() ? to_string(settings) : settings.name, names),
                                  to_string(settings), link.stage, explain(link, site)});
    }
    auto published = std::make_shared<const Snapshot>(std::move(snapshot));
    const std::scoped_lock lock(mutex_);
    snapshot_.swap(published);
}

std::shared_ptr<const Snapshot> Board::read() const {
    const std::scoped_lock lock(mutex_);
    return snapshot_;
}

}  // namespace tcaptain::report
