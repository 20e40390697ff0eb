// What a dialogue costs the transaction table and the timer wheel, beside a hash map and an ordered set of timers.
#include <benchmark/benchmark.h>

#include <set>
#include <unordered_map>

#include "dataplane/random.hpp"
#include "dataplane/tcap/table.hpp"
#include "dataplane/timer_wheel.hpp"

namespace tcaptain {
namespace {

constexpr Duration timeout = 1h;
constexpr Duration pace = 100ns;

class TableAndWheel {
public:
    explicit TableAndWheel(size_t open) : table_({}, 0, 1, open), timers_(static_cast<u32>(open), Time()) {}

    tcap::TransactionId open(Time now) {
        const tcap::Handle handle = table_.take();
        table_[handle].state = tcap::State::active;
        timers_.start(handle, now + timeout);
        return table_.id_of(table_[handle]);
    }

    bool close(const tcap::TransactionId& id, Time now) {
        const auto found = table_.find(id.bytes());
        timers_.stop(found.place);
        table_.release(found.place);
        size_t budget = 1;
        return found.kind == tcap::Table::Found::Kind::open && !timers_.next_expired(now, budget);
    }

private:
    tcap::Table table_;
    TimerWheel timers_;
};

class StandardContainers {
public:
    explicit StandardContainers(size_t open) { transactions_.reserve(open); }

    tcap::TransactionId open(Time now) {
        transactions_[++last_].deadline = now + timeout;
        timers_.emplace_hint(timers_.end(), now + timeout, last_);
        return {std::bit_cast<std::array<u8, 4>>(last_), 4};
    }

    bool close(const tcap::TransactionId& id, Time now) {
        const auto found = transactions_.find(load<u32>(id.octets.data()));
        const bool in_time = timers_.begin()->first > now;
        timers_.erase({found->second.deadline, found->first});
        transactions_.erase(found);
        return in_time;
    }

private:
    struct Entry {
        Time deadline;
        std::array<u8, sizeof(tcap::Transaction)> transaction;
    };
    std::unordered_map<u32, Entry> transactions_;
    std::set<std::pair<Time, u32>> timers_;
    u32 last_ = 0;
};

/// Keeps a number of transactions open: finds and ends one at random, and opens another.
template <typename Store>
void churn(benchmark::State& state) {
    const auto count = static_cast<size_t>(state.range(0));
    Store store(count);
    Time now{};
    std::vector<tcap::TransactionId> ids(count);
    for (tcap::TransactionId& id : ids) id = store.open(now += pace);
    Random random(1);
    while (state.KeepRunning()) {
        tcap::TransactionId& id = ids[random.below(count)];
        now += pace;
        if (!store.close(id, now)) state.SkipWithError("a transaction was lost");
        id = store.open(now);
    }
}

// NOLINTBEGIN(clang-analyzer-cplusplus.NewDeleteLeaks): the library owns what it registers
BENCHMARK(churn<TableAndWheel>)->Name("ours")->Arg(1000)->Arg(1'000'000)->Arg(10'000'000)->Iterations(3'000'000);
BENCHMARK(churn<StandardContainers>)->Name("standard")->Arg(1000)->Arg(1'000'000)->Arg(10'000'000)->Iterations(500'000);
// NOLINTEND(clang-analyzer-cplusplus.NewDeleteLeaks)

}  // namespace
}  // namespace tcaptain

BENCHMARK_MAIN();
