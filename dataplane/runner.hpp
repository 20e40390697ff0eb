// Keeps shards running while one controlling thread looks on: on cores of their own, or in a simulation.
#pragma once

#include <functional>
#include <thread>

#include "dataplane/shard.hpp"

namespace tcaptain {

class Runner {
public:
    virtual ~Runner() = default;

    [[nodiscard]] virtual Time now() const = 0;
    virtual void wait(Duration duration) = 0;
    /// Runs `task` between two rounds of the shard, and returns after it. The task must be brief and not allocate.
    virtual void call(Shard& shard, const std::function<void()>& task) = 0;
};

class ThreadRunner final : public Runner {
public:
    ThreadRunner();
    ~ThreadRunner() override;

    /// Starts a thread for the shard, whose TC-user is attached.
    void start(Shard& shard, std::optional<int> cpu);
    void stop();

    [[nodiscard]] Time now() const override { return std::chrono::steady_clock::now(); }
    void wait(Duration duration) override { std::this_thread::sleep_for(duration); }
    void call(Shard& shard, const std::function<void()>& task) override;

private:
    struct Worker;
    std::vector<std::unique_ptr<Worker>> workers_;
};

/// The CPUs that this process may use.
std::vector<int> allowed_cpus();

}  // namespace tcaptain
