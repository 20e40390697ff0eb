// Schedules, histograms and requirements, against figures worked out from their definitions.
#include <gtest/gtest.h>

#include "engine/scenario/delay.hpp"
#include "loadgen/judge.hpp"
#include "loadgen/peer_ids.hpp"
#include "loadgen/schedule.hpp"

namespace tcaptain::loadgen {
namespace {

constexpr Time start{100s};

std::vector<double> due_seconds(const loadgen::Plan& plan, loadgen::Share share = {}) {
    std::vector<double> times;
    for (loadgen::Schedule schedule(plan, share, start, 1); schedule.due() != never; schedule.advance())
        times.push_back(to_seconds(schedule.due() - start));
    return times;
}

TEST(Schedule, OffersExactlyRateTimesDuration) {
    EXPECT_EQ(due_seconds(loadgen::Plan::constant(1000, 100ms)).size(), 100U);
    EXPECT_EQ(due_seconds(loadgen::Plan::constant(100'000, 5s)).size(), 500'000U);
    EXPECT_EQ(due_seconds(loadgen::Plan::constant(0.5, 5s)), (std::vector<double>{0, 2, 4}));
    EXPECT_EQ(due_seconds(loadgen::Plan::constant(1000, loadgen::forever, 1)).size(), 1U);
}

TEST(Schedule, SharesInterleave) {
    EXPECT_EQ(due_seconds(loadgen::Plan::constant(1, loadgen::forever, 7), {0, 3}), (std::vector<double>{0, 3, 6}));
    EXPECT_EQ(due_seconds(loadgen::Plan::constant(1, loadgen::forever, 7), {2, 3}), (std::vector<double>{2, 5}));
    EXPECT_TRUE(due_seconds(loadgen::Plan::constant(1, loadgen::forever, 1), {1, 2}).empty());
}

TEST(Schedule, ARampFollowsItsIntegral) {
    const auto times = due_seconds({.phases = {{10s, 0, 200}}, .duration = 10s});
    ASSERT_EQ(times.size(), 1000U);
    for (const size_t index : {10, 250, 999}) EXPECT_NEAR(times[index], std::sqrt(double(index) / 10), 1e-6);
    EXPECT_EQ(due_seconds({.phases = {{10s, 200, 0}}, .duration = 10s}).size(), 1000U);
}

TEST(Schedule, StepsRepeatAsBursts) {
    EXPECT_EQ(due_seconds({.phases = {{1s, 2, 2}, {2s, 0, 0}}, .duration = 7s}),
              (std::vector<double>{0, 0.5, 3, 3.5, 6, 6.5}));
}

TEST(Schedule, PoissonGapsAreExponential) {
    loadgen::Plan plan = loadgen::Plan::constant(1000, 100s);
    plan.poisson = true;
    const auto times = due_seconds(plan);
    EXPECT_NEAR(double(times.size()), 100'000, 1300);
    double longer_than_mean = 0;
    for (size_t i = 1; i < times.size(); ++i) longer_than_mean += times[i] - times[i - 1] > 0.001 ? 1 : 0;
    EXPECT_NEAR(longer_than_mean / double(times.size()), std::exp(-1), 0.01);
}

TEST(Schedule, SkipsABillionAtOnceAndLeavesOutTheWarmUp) {
    loadgen::Plan plan = loadgen::Plan::constant(1e9, 2s);
    plan.warm_up = 1s;
    loadgen::Schedule schedule(plan, {}, start, 1);
    EXPECT_EQ(schedule.skip(start + 1h), 2'000'000'000U);
    EXPECT_TRUE(schedule.is_over(start + 3s));
}

TEST(Histogram, KeepsThreeDigitsFromAMicrosecondToMinutes) {
    for (Duration time = 1us; time < 2h; time += time / 7) {
        engine::Histogram histogram;
        histogram.record(time, 999);
        histogram.record(3h);
        EXPECT_GE(histogram.percentile(99.9), time);
        EXPECT_LE(histogram.percentile(99.9), time + time / 1000);
        EXPECT_EQ(histogram.percentile(99.91), 3h);
    }
}

TEST(Delay, EachShapeHasItsMedianAndP99) {
    const std::tuple<const char*, double, double> cases[] = {{"5ms", 5, 5},
                                                             {"2ms..4ms", 3, 3.98},
                                                             {"exponential:10ms", 6.93, 46.05},
                                                             {"normal:10ms:1ms", 10, 12.33},
                                                             {"lognormal:5ms:50ms", 5, 50}};
    for (const auto& [text, median, p99] : cases) {
        Random random(1);
        engine::Histogram histogram;
        const engine::Delay delay = engine::parse_delay(text);
        for (int i = 0; i < 200'000; ++i) histogram.record(delay.draw(random));
        EXPECT_NEAR(to_seconds(histogram.percentile(50)) * 1000, median, median / 50) << text;
        EXPECT_NEAR(to_seconds(histogram.percentile(99)) * 1000, p99, p99 / 25) << text;
    }
}

TEST(Requirement, IsJudgedOnTheFigures) {
    engine::Histogram latency;
    for (int i = 1; i <= 1000; ++i) latency.record(1us * i);
    const engine::Outcomes outcomes{.unsent = 1, .started = 999, .completed = 997, .failed = 1, .timed_out = 1};
    const Evidence evidence{outcomes, 500, {{.latency = &latency}}};
    const auto meets = [&](const char* text) { return judge({parse_requirement(text)}, evidence)[0].met; };
    for (const char* text : {"p99<1ms", "P99.9 <= 1ms", "p99_9>990us", "max=1ms", "mean<0.6ms", "failed=3",
                             "failed<0.4%", "timed_out<=1", "rate>=0.5k", "completed>99%"}) {
        EXPECT_TRUE(meets(text)) << text;
    }
    for (const char* text : {"p50<500us", "max<1ms", "failed<0.3%", "failed=0", "unsent=0", "rate>500"})
        EXPECT_FALSE(meets(text)) << text;
    for (const char* text : {"p99", "p99<5", "p999<5ms", "latency<5ms", "<5ms", "p99<", "failed<0.1", "p99=<5ms"})
        EXPECT_THROW(parse_requirement(text), InputError) << text;
    EXPECT_FALSE(judge({parse_requirement("p99<1s")}, {})[0].met);
    EXPECT_EQ(with_default({parse_requirement("p99<1s")}).back().text, "failed=0");
    EXPECT_EQ(with_default({parse_requirement("failed<1%")}).size(), 1U);
}

TEST(PeerIds, AgreesWithAPlainSet) {
    Random random(1);
    loadgen::PeerIds ids(1, 200);
    std::vector<tcap::TransactionId> live;
    u64 duplicates = 0;
    for (int round = 0; round < 50'000; ++round) {
        if (live.size() < 200 && random.chance(0.6)) {
            const auto number = u32(random.below(600));
            const tcap::TransactionId id{{u8(number), u8(number >> 8)}, u8(random.chance(0.8) ? 4 : 2)};
            duplicates += std::ranges::count(live, id) > 0 ? 1 : 0;
            ids.apply({start, live.emplace_back(id), true});
        } else if (!live.empty()) {
            std::swap(live[random.below(live.size())], live.back());
            ids.apply({start, live.back(), false});
            live.pop_back();
        }
    }
    for (const auto& id : live) ids.apply({start, id, false});
    EXPECT_EQ(ids.findings().duplicates, duplicates);
    EXPECT_EQ(ids.findings().wraps, 0U);
    EXPECT_EQ(ids.distinct(), 0U);
}

}  // namespace
}  // namespace tcaptain::loadgen
