// A network of in-memory Ethernet segments in virtual time. Everything follows from the seed.
#pragma once

#include <map>

#include "dataplane/device/ports.hpp"
#include "dataplane/random.hpp"
#include "dataplane/runner.hpp"

namespace tcaptain::test {

/// What a segment does to frames. The devices of one name share a segment.
struct Faults {
    Duration delay = 100us;
    double loss = 0;
    double duplication = 0;
    double reordering = 0;  ///< Such a frame takes up to 20 times as long.
    double damage = 0;      ///< One bit flips.
    double device_full = 0;
    bool cut = false;
};

/// Allocates nothing while it runs.
class Simulation final : public Runner, public Ports {
public:
    /// Does one round, and returns when it next wants one; the present means that it was busy.
    using Actor = std::function<Time()>;

    explicit Simulation(u64 seed = 1);
    ~Simulation() override;

    std::vector<std::unique_ptr<Device>> open(const PortRequest& request) override;
    Faults& faults(const std::string& segment) { return segments_[segment]; }

    void add(const void* owner, Actor actor) { actors_.emplace_back(owner, std::move(actor)); }
    void add(Shard& shard);
    /// As if its process had been killed.
    void remove(const void* owner);
    /// Runs `action` once, after this long.
    void after(Duration delay, std::function<void()> action) { events_.emplace(now_ + delay, std::move(action)); }

    [[nodiscard]] Time now() const override { return now_; }
    [[nodiscard]] const Time* time() const { return &now_; }
    void wait(Duration duration) override;
    void call(Shard& shard, const std::function<void()>& task) override;

    /// False when `limit` passes first.
    template <typename Done>
    bool run_until(const Done& done, Duration limit = 60s) {
        for (const Time end = now_ + limit; !done(); wait(1ms)) {
            if (now_ >= end) return false;
        }
        return true;
    }

    /// Frame buffers that are on a wire or held by a device.
    [[nodiscard]] size_t buffers_in_use() const { return buffer_count - free_.size(); }

    /// Sees every frame that is sent, may change it, and drops it by returning false.
    std::function<bool(MutableBytes frame)> inspect;

private:
    class Port;
    static constexpr size_t buffer_count = 8192;
    static constexpr size_t buffer_size = 2048;

    void carry(const Port& from, MutableBytes frame);

    Time now_{1000s};
    Random random_;
    u64 frames_carried_ = 0;
    PageArray<u8> buffers_;
    std::vector<u8*> free_;
    std::map<std::string, Faults> segments_;
    std::vector<Port*> ports_;
    std::vector<std::pair<const void*, Actor>> actors_;
    std::multimap<Time, std::function<void()>> events_;
};

/// A site from the text of its file, with buffers small enough to make thousands.
Site site_of(const std::string& yaml, bool originates);

}  // namespace tcaptain::test
