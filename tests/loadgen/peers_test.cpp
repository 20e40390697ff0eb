// load, capacity and soak against drawn peers with mixed faults. TCAPTAIN_PEERS says how many; a failure names its
// seed.
#include <fmt/core.h>
#include <gtest/gtest.h>

#include "loadgen/capacity.hpp"
#include "loadgen/soak.hpp"
#include "tests/simulation/lab.hpp"

namespace tcaptain::test {
namespace peers {

using namespace engine;
using namespace loadgen;

constexpr Duration timeout = 1s;
constexpr Duration step_of_time = 1ms;  // The peer's timers are up to this late.
constexpr double tolerance = 0.05;

u64 from_environment(const char* name, u64 usual) {
    const char* text = std::getenv(name);
    return text != nullptr ? std::stoull(text) : usual;
}

struct Peer {
    explicit Peer(u64 own_seed) : seed(own_seed) {
        Random random(scramble(seed));
        const auto between = [&](u64 low, u64 high) { return low + random.below(high - low + 1); };
        if (random.chance(0.75)) delay_ms = between(30, 120);
        if (delay_ms > 0 && random.chance(0.4)) jitter_ms = between(5, 25);
        if (random.chance(0.7)) capacity = between(80, 200);
        if (random.chance(0.45)) stall_ms = between(150, 3500);
        stall_at_ms = between(0, random.chance(0.5) ? 1500 : 12'000);
        if (random.chance(0.25)) drop_percent = between(1, 3);
        if (random.chance(0.3)) leak_percent = between(1, 3);
        if (random.chance(0.3)) slow_step_ms = between(100, 600);
        if (stall_ms == 0 && random.chance(0.3)) longest_call_ms = between(200, 2000);
        if (random.chance(0.3)) own_ids = between(100, 800);
        rest_ms = random.chance(0.25) ? between(0, 300) : 4000;
        ceiling = between(40, 200);
        is_silent_when_full = random.chance(0.4);
        rate = between(60, 200);
        fill_rate = between(300, 2000);
        allows_drops = random.chance(0.85);
    }

    [[nodiscard]] std::string emulation() const {
        std::string text = fmt::format("cleanup=1h,drop={}%,leak={}%", drop_percent, leak_percent);
        if (jitter_ms > 0) text += fmt::format(",delay={}ms..{}ms", delay_ms, delay_ms + jitter_ms);
        if (delay_ms > 0 && jitter_ms == 0) text += fmt::format(",delay={}ms", delay_ms);
        if (capacity > 0) text += fmt::format(",capacity={}", capacity);
        if (stall_ms > 0) text += fmt::format(",stall={}ms@{}ms", stall_ms, stall_at_ms);
        return text;
    }

    [[nodiscard]] std::string scenario(bool with_calls) const {
        std::string text = "name: call\nroles: {a: {ssn: 146}, b: {ssn: 146}}\nflow:\n";
        text += "  - a -> b: {begin: , components: [{invoke: 1}]}\n";
        text += "  - b -> a: {continue: , components: [{invoke: 2}]}\n";
        if (with_calls && longest_call_ms > 0) text += fmt::format("  - pause: 1ms..{}ms\n", longest_call_ms);
        text += "  - a -> b: {continue: , components: [{invoke: 3}]}\n";
        if (slow_step_ms > 0) text += fmt::format("  - pause: {}ms\n", slow_step_ms);
        return text + "  - b -> a: {end: , components: [{invoke: 4}]}\n";
    }

    [[nodiscard]] std::string description() const {
        return fmt::format("TCAPTAIN_FIRST_PEER={}: {}; slow step {} ms, calls {} ms, {} IDs resting {} ms, rate {}",
                           seed, emulation(), slow_step_ms, longest_call_ms, own_ids, rest_ms, rate);
    }

    u64 seed;
    u64 delay_ms = 0;
    u64 jitter_ms = 0;
    u64 capacity = 0;
    u64 stall_ms = 0;
    u64 stall_at_ms = 0;
    u64 drop_percent = 0;
    u64 leak_percent = 0;
    u64 slow_step_ms = 0;
    u64 longest_call_ms = 0;
    u64 own_ids = 0;  ///< 0 for all.
    u64 rest_ms = 0;
    u64 ceiling = 0;
    bool is_silent_when_full = false;
    u64 rate = 0;
    u64 fill_rate = 0;
    bool allows_drops = false;
};

/// Returns the peer's shard, whose k-th dialogue has the ID k.
Shard& connect(Lab& lab, const Peer& peer, const std::string& scenario, const std::string& more_emulation = {}) {
    lab.settings.timeout = timeout;
    lab.simulation.faults("lab").delay = 1us;
    lab.start_server({scenario}, std::string(server_site) + "tid_range: 1-100000000",
                     peer.emulation() + more_emulation);
    const std::string ids = fmt::format("tid_range: 1-{}\ntid_rest: {}ms", peer.own_ids, peer.rest_ms);
    lab.start_client({scenario}, client_site + (peer.own_ids > 0 ? ids : ""));
    // Each would otherwise ask for a round every 10 µs while it holds an answer, or cannot send.
    Shard& own = *lab.client->node().shards()[0];
    lab.simulation.remove(&own);
    lab.simulation.add(&own, [&] {
        const Time now = lab.simulation.now();
        if (own.poll()) return now;
        const Time due = own.transactions.next_due();
        return due > now ? due : now + step_of_time;
    });
    Shard& shard = *lab.server->node().shards()[0];
    lab.simulation.remove(&shard);
    lab.simulation.add(&shard, [&] { return lab.simulation.now() + (shard.poll() ? Duration() : step_of_time); });
    await_link(*lab.client, lab.controls, 10s);
    return shard;
}

/// What the peer did in one dialogue, by its own trace.
struct Served {
    Time begun;
    Time answered = never;
    Time asked_again = never;
    Time ended = never;

    [[nodiscard]] bool was_in_time(Duration limit) const {
        return answered != never && answered - begun < limit && ended != never && ended - asked_again < limit;
    }
};

std::vector<Served> read_trace(RecordRing& trace) {
    std::vector<Served> all;
    std::map<u32, size_t> by_our_id;
    for (Bytes record; trace.read(record);) {
        const auto traced = load<tcap::Traced>(record.data());
        const Bytes message = record.subspan(sizeof traced);
        const auto id = [&](size_t which) { return __builtin_bswap32(load<u32>(&message[4 + 6 * which])); };
        if (message[0] == 0x62) all.push_back({traced.time});
        if (message[0] == 0x65 && traced.sent) all.at(id(0) - 1).answered = traced.time;
        // A Continue that follows a late answer reaches the dialogue which that answer was really of.
        if (message[0] == 0x65 && !traced.sent) {
            by_our_id[id(0)] = id(1) - 1;
            all.at(id(1) - 1).asked_again = traced.time;
        }
        if (message[0] == 0x64) all.at(by_our_id.at(id(0))).ended = traced.time;
    }
    return all;
}

void expect_percentiles(const Histogram& measured, std::vector<Duration> truth, const char* what) {
    std::ranges::sort(truth);
    for (const size_t percent : {50, 90, 100}) {
        const double expected = to_seconds(truth[(truth.size() * percent + 99) / 100 - 1]);
        EXPECT_NEAR(to_seconds(measured.percentile(double(percent))), expected, tolerance * expected + 0.0001)
            << what << " p" << percent;
    }
}

// Each of these returns whether the result was conclusive, and fails the test if it was that and wrong.

bool check_load(const Peer& peer) {
    constexpr Duration length = 2s;
    Lab lab(peer.seed);
    RecordRing trace(1 << 18);
    connect(lab, peer, peer.scenario(true)).transactions.trace(&trace);
    const Tally& tally = lab.load(Plan::constant(double(peer.rate), length));
    const Outcomes outcomes = tally.outcomes();
    const std::vector<Served> all = read_trace(trace);
    EXPECT_EQ(outcomes.offered(), 2 * peer.rate);
    EXPECT_EQ(outcomes.started, all.size());
    if (lab.client->counters().tcap_ids_reused_unanswered > 0) return false;

    // An answer that comes in the very step of time in which its timer runs out may count either way.
    const auto in_time = [&](Duration limit) {
        return u64(std::ranges::count_if(all, [&](const Served& one) { return one.was_in_time(limit); }));
    };
    EXPECT_GE(outcomes.completed, in_time(timeout - 100us));
    EXPECT_LE(outcomes.completed, in_time(timeout + step_of_time));
    EXPECT_EQ(outcomes.timed_out, outcomes.started - outcomes.completed);
    if (lab.figures().generator_limited()) return false;

    std::vector<Duration> latencies;
    std::vector<Duration> last_steps;
    Time first = never;
    Time last{};
    for (size_t i = 0; i < all.size(); ++i) {
        const Served& one = all[i];
        if (!one.was_in_time(timeout + step_of_time)) continue;
        last_steps.push_back(one.ended - one.asked_again);
        latencies.push_back(one.answered - (all[0].begun + from_seconds(double(i) / double(peer.rate))));
        const Time done_but_for_the_call = one.answered + last_steps.back();
        first = std::min(first, done_but_for_the_call);
        last = std::max(last, done_but_for_the_call);
    }
    if (latencies.empty()) return true;
    expect_percentiles(tally.scenarios[0].completed_latency, latencies, "latency");
    expect_percentiles(tally.scenarios[0].steps[3], last_steps, "last step");
    const double rate = double(latencies.size()) / to_seconds(std::max(length, last - first));
    // A stall that outlasts the run, and whose answers then come out of order, need not stretch the time.
    const bool may_leave_out_stall = peer.jitter_ms > 0 && 1ms * peer.stall_at_ms < last - all[0].begun &&
                                     peer.stall_ms > 0 && 1ms * (peer.stall_at_ms + peer.stall_ms) > length;
    const double highest = may_leave_out_stall ? double(latencies.size()) / to_seconds(length) : rate;
    EXPECT_GE(lab.figures().completed_per_second, rate * (1 - tolerance));
    EXPECT_LE(lab.figures().completed_per_second, highest * (1 + tolerance));
    return true;
}

bool check_capacity(const Peer& peer) {
    CapacitySettings settings{.first_rate = 100, .highest_rate = 300, .trial = 1s, .confirmation = 3s};
    double truth = peer.capacity > 0 ? double(peer.capacity) / (1 - double(peer.drop_percent) / 100) : 300;
    // A peer with no queue is bounded by how many dialogues it can hold, where that has one right answer.
    std::string limit;
    if (peer.capacity + peer.jitter_ms + peer.drop_percent + peer.leak_percent == 0 && peer.delay_ms > 0) {
        const double holds = double(peer.delay_ms + (peer.slow_step_ms > 0 ? peer.slow_step_ms : peer.delay_ms)) / 1000;
        const auto most = u64(double(peer.rate) * holds) + 1;
        limit = fmt::format(",max-dialogues={},exhausted={}", most, peer.is_silent_when_full ? "silence" : "abort");
        truth = double(most) / holds;
    }
    if (peer.drop_percent > 0 && peer.allows_drops) settings.requirements = {parse_requirement("failed<10%")};
    settings.requirements = with_default(settings.requirements);
    Lab lab(peer.seed);
    connect(lab, peer, peer.scenario(false), limit);
    Capacity found;
    run_capacity(*lab.client, *lab.recorder, settings, found);

    Outcomes listed = found.probes;
    std::string trials;
    for (const Trial& trial : found.trials) {
        listed += trial.tally->outcomes();
        trials += fmt::format("\n{} {} {} {}", trial.rate, trial.passed() ? "passed" : "failed",
                              trial.counts() ? "" : "(set aside)", trial.verdicts.back().actual);
        if (peer.stall_ms == 0) {
            EXPECT_EQ(trial.stall, Duration::zero()) << trials;
        }
    }
    EXPECT_EQ(listed.offered(), lab.recorder->total().outcomes().offered());
    if (!found.inconclusive.empty() || found.limit == Capacity::Limit::generator) return false;
    if (peer.drop_percent > 0 && !peer.allows_drops && !found.confirmed) return true;  // No rate is free of failures.
    EXPECT_TRUE(found.confirmed) << trials;
    EXPECT_NEAR(found.per_second(), truth, tolerance * truth) << trials;
    return true;
}

bool check_soak(const Peer& peer) {
    Lab lab(peer.seed);
    const Shard& shard = connect(
        lab, peer, peer.scenario(false),
        fmt::format(",max-dialogues={},exhausted={}", peer.ceiling, peer.is_silent_when_full ? "silence" : "abort"));
    // The IDs that the peer has not lost, as each fill begins and as it ends.
    Soak found;
    std::array<std::optional<u64>, 2> at_start;
    std::array<u64, 2> at_end{};
    std::function<void()> look = [&] {
        lab.simulation.after(Recorder::tick / 2, look);
        const std::string& activity = lab.recorder->activity;
        if (!activity.ends_with("filling") && !activity.ends_with("ceiling")) return;
        const size_t cycle = found.cycles.size();
        at_end.at(cycle) = peer.ceiling - (shard.transactions.table().open() - lab.server->open());
        if (!at_start[cycle]) at_start[cycle] = at_end[cycle];
    };
    look();
    run_soak(*lab.client, *lab.recorder,
             {.plan = Plan::constant(double(peer.fill_rate), forever),
              .cycles = 2,
              .max_open = lab.settings.max_open,
              .recovery_patience = 20s},
             found);

    EXPECT_TRUE(found.recovered);
    EXPECT_EQ(found.ids.duplicates, 0U);
    if (peer.leak_percent == 0) {
        EXPECT_EQ(found.leaked, 0U);
    }
    // Only a dialogue that we gave up can leak while a fill goes on.
    const bool gave_up = lab.client->counters().tcap_late > 0;
    for (size_t i = 0; i < found.cycles.size(); ++i) {
        const Cycle& cycle = found.cycles[i];
        if (!cycle.found_ceiling()) continue;
        EXPECT_LE(cycle.ceiling, at_start[i].value()) << "cycle " << i;
        EXPECT_GE(cycle.ceiling, gave_up ? at_end[i] : at_start[i].value()) << "cycle " << i;
        EXPECT_EQ(cycle.limit, peer.is_silent_when_full ? Cycle::Limit::silence : Cycle::Limit::refusal);
        if (peer.stall_ms == 0) {
            EXPECT_EQ(cycle.stalls, 0U);
        }
    }
    if (!std::ranges::all_of(found.cycles, &Cycle::found_ceiling)) return false;
    EXPECT_EQ(found.leaked, found.ceiling.value() - found.cycles.at(1).ceiling);
    return true;
}

void check_all(bool (*check)(const Peer&)) {
    const u64 first = from_environment("TCAPTAIN_FIRST_PEER", 1);
    const u64 count = from_environment("TCAPTAIN_PEERS", 5);
    u64 inconclusive = 0;
    for (u64 seed = first; seed < first + count; ++seed) {
        const Peer peer(seed);
        SCOPED_TRACE(peer.description());
        if (check(peer)) continue;
        ++inconclusive;
        fmt::print("inconclusive: {}\n", peer.description());
    }
    fmt::print("{} of {} results are inconclusive\n", inconclusive, count);
    EXPECT_LE(inconclusive, count < 100 ? count / 2 : count / 10);  // A few seeds are no fair sample.
}

TEST(DrawnPeers, LoadIsRightOrSaysThatItMayNotBe) { check_all(check_load); }
TEST(DrawnPeers, CapacityIsRightOrInconclusive) { check_all(check_capacity); }
TEST(DrawnPeers, SoakIsRightOrInconclusive) { check_all(check_soak); }

}  // namespace peers
}  // namespace tcaptain::test
