// memif needs one end to be the server and never reconnects, so the roles are settled here, again after each parting.
#include <dlfcn.h>
#include <fmt/core.h>
#include <rte_dev.h>
#include <sys/socket.h>
#include <sys/un.h>

#include <atomic>
#include <mutex>
#include <thread>

#include "dataplane/descriptor.hpp"
#include "dataplane/device/dpdk_port.hpp"

namespace tcaptain::dpdk {
namespace {

constexpr Duration check_interval = 20ms;
constexpr size_t max_devices = RTE_MAX_ETHPORTS;

/// For each memif device, odd while its shard is inside the driver.
struct alignas(64) Visits {
    std::atomic<u64> count = 0;
};
std::array<Visits, max_devices> visits;
std::atomic<size_t> device_count = 0;

class Visit {
public:
    explicit Visit(Visits& own) noexcept : count_(own.count) { step(); }
    ~Visit() { step(); }

private:
    void step() noexcept { count_.store(count_.load(std::memory_order_relaxed) + 1, std::memory_order_release); }
    std::atomic<u64>& count_;
};

void wait_for_visits_to_end() noexcept {
    if (device_count == 0) return;
    std::this_thread::sleep_for(1ms);  // Stands in for a fence that the shards would otherwise need in every round.
    for (const Visits& device : visits) {
        const u64 seen = device.count.load();
        while (seen % 2 == 1 && device.count.load() == seen) std::this_thread::sleep_for(100us);
    }
}

// Abstract sockets vanish with their process, however it ends. Closed when another process holds the name.
Descriptor claim(const std::string& name) noexcept {
    Descriptor socket(::socket(AF_UNIX, SOCK_STREAM | SOCK_CLOEXEC, 0));
    sockaddr_un address{.sun_family = AF_UNIX};
    name.copy(address.sun_path + 1, sizeof address.sun_path - 1);
    if (bind(socket.number(), reinterpret_cast<sockaddr*>(&address), sizeof address) != 0) return {};
    return socket;
}

class Memif final : public Queue {
public:
    Memif(PortRequest request, rte_mempool* pool)
        : Queue(0, 0, pool),
          request_(std::move(request)),
          pool_(pool),
          visits_(visits.at(device_count)),
          name_(fmt::format("net_memif{}", device_count++)),
          socket_("tcaptain-" + request_.device.name) {
        mac = request_.mac;
        seat_ = claim(socket_ + ".a");
        if (!seat_.is_open()) seat_ = claim(socket_ + ".b");
        if (!seat_.is_open()) throw LinkError(to_string(request_.device) + " already joins two processes");
        attach();
        if (server_.is_open() && !attached_) throw failure("cannot open " + to_string(request_.device));
    }

    ~Memif() override { detach(); }

    std::span<const Bytes> receive() noexcept override {
        std::span<const Bytes> frames;
        if (attached_) {
            const Visit visit(visits_);
            frames = Queue::receive();
        }
        if (frames.empty() && !(server_.is_open() && attached_)) supervise();
        return frames;
    }

    void flush() noexcept override {
        if (!attached_) return discard_unsent();
        const Visit visit(visits_);
        Queue::flush();
    }

    bool has_carrier() noexcept override { return attached_ && Queue::has_carrier(); }

private:
    // Runs only while the link is down, so its lock and allocations are off the packet path.
    void attach() {
        static std::mutex hotplug;
        const std::scoped_lock lock(hotplug);
        detach();
        if (!server_.is_open()) server_ = claim(socket_ + ".server");
        const auto port = add_virtual_device(
            name_,
            fmt::format("role={},socket={},socket-abstract=yes,bsize={}", server_.is_open() ? "server" : "client",
                        socket_, std::bit_ceil(std::max<size_t>(request_.mtu + max_link_header, 2048))));
        created_ = port.has_value();
        port_ = port.value_or(0);
        attached_ = created_ && start_port(port_, request_, pool_);
    }

    void detach() noexcept {
        attached_ = false;
        if (!created_) return;
        created_ = false;
        rte_eth_dev_stop(port_);
        rte_eth_dev_close(port_);
        rte_eal_hotplug_remove("vdev", name_.c_str());
    }

    void supervise() noexcept {
        const Time now = std::chrono::steady_clock::now();
        if (now < check_at_) return;
        check_at_ = now + check_interval;
        checks_down_ = has_carrier() ? 0 : checks_down_ + 1;
        if (checks_down_ < (attached_ ? 10 : 2)) return;  // A handshake takes a moment.
        checks_down_ = 0;
        try {
            attach();
        } catch (const std::exception&) {
            attached_ = false;
        }
    }

    PortRequest request_;
    rte_mempool* pool_;
    Visits& visits_;
    std::string name_;
    std::string socket_;
    Descriptor seat_;
    Descriptor server_;
    bool created_ = false;
    bool attached_ = false;
    Time check_at_{};
    int checks_down_ = 0;
};

}  // namespace

std::unique_ptr<Device> open_memif(const PortRequest& request) {
    return std::make_unique<Memif>(request, make_pool(request.mtu, 1));
}

}  // namespace tcaptain::dpdk

// When its peer goes, DPDK 22.11's memif driver unmaps the shared memory from the interrupt thread, even while a shard
// is in the middle of a burst. Between marking the port as disconnected and unmapping it calls this function of the
// EAL, so standing in for it is the one place to wait for those bursts.
extern "C" int rte_intr_callback_unregister(const rte_intr_handle* handle, rte_intr_callback_fn callback,
                                            void* argument) {
    static const auto original =
        reinterpret_cast<decltype(&rte_intr_callback_unregister)>(dlsym(RTLD_NEXT, "rte_intr_callback_unregister"));
    tcaptain::dpdk::wait_for_visits_to_end();
    return original(handle, callback, argument);
}
