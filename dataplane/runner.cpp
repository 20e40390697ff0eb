#include "dataplane/runner.hpp"

#include <pthread.h>
#include <sched.h>
#include <sys/prctl.h>

namespace tcaptain {
namespace {

constexpr Duration yield_after = 20us;
constexpr Duration sleep_after = 20ms;
constexpr Duration longest_sleep = 1ms;
constexpr Duration wake_margin = 200us;

// A sleep is at most a fiftieth of the quiet before it, which bounds what it can add to a measured latency.
void rest(const Shard& shard, Duration quiet) noexcept {
    if (quiet < yield_after) return __builtin_ia32_pause();  // Leaves the core to its other hardware thread.
    const Duration until_due = shard.sccp.user().next_due() - shard.clock.now();
    if (quiet < sleep_after || until_due <= wake_margin) {
        sched_yield();  // Free on a core of its own, and lets two shards share one.
    } else {
        std::this_thread::sleep_for(std::min({quiet / 50, longest_sleep, until_due - wake_margin}));
    }
}

}  // namespace

struct ThreadRunner::Worker {
    explicit Worker(Shard& own_shard) noexcept : shard(own_shard) {}

    void run(const std::stop_token& stop) noexcept {
        prctl(PR_SET_NAME, "shard");
        prctl(PR_SET_TIMERSLACK, 1000UL);
        Time busy_at{};
        while (!stop.stop_requested()) {
            if (const auto* waiting = task.load(std::memory_order_acquire)) {
                shard.clock.update();
                (*waiting)();
                task.store(nullptr, std::memory_order_release);
            }
            if (shard.poll()) {
                busy_at = shard.clock.now();
            } else {
                rest(shard, shard.clock.now() - busy_at);
            }
        }
    }

    Shard& shard;
    std::atomic<const std::function<void()>*> task = nullptr;
    std::jthread thread;
};

ThreadRunner::ThreadRunner() = default;
ThreadRunner::~ThreadRunner() = default;

void ThreadRunner::start(Shard& shard, std::optional<int> cpu) {
    Worker& worker = *workers_.emplace_back(std::make_unique<Worker>(shard));
    worker.thread = std::jthread([&worker](const std::stop_token& stop) { worker.run(stop); });
    if (!cpu) return;
    cpu_set_t set{};
    CPU_SET(*cpu, &set);
    pthread_setaffinity_np(worker.thread.native_handle(), sizeof set, &set);
}

void ThreadRunner::stop() { workers_.clear(); }

void ThreadRunner::call(Shard& shard, const std::function<void()>& task) {
    const auto found = std::ranges::find(workers_, &shard, [](const auto& worker) { return &worker->shard; });
    if (found == workers_.end()) return task();
    Worker& worker = **found;
    worker.task.store(&task, std::memory_order_release);
    while (worker.task.load(std::memory_order_acquire) != nullptr) std::this_thread::sleep_for(100us);
}

std::vector<int> allowed_cpus() {
    cpu_set_t set{};
    sched_getaffinity(0, sizeof set, &set);
    std::vector<int> cpus;
    for (int cpu = 0; cpu < CPU_SETSIZE; ++cpu) {
        if (CPU_ISSET(cpu, &set)) cpus.push_back(cpu);
    }
    return cpus;
}

}  // namespace tcaptain
