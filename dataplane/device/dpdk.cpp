// Starts DPDK's environment and opens its devices.
#include <dlfcn.h>
#include <fmt/core.h>
#include <rte_eal.h>
#include <rte_eth_ring.h>
#include <rte_log.h>
#include <rte_version.h>
#include <sched.h>

#include <map>
#include <mutex>

#include "codec/text/values.hpp"
#include "dataplane/device/dpdk_port.hpp"
#include "dataplane/device/host_interface.hpp"
#include "dataplane/device/pci.hpp"

namespace tcaptain {
namespace dpdk {
namespace {

using Kind = DeviceName::Kind;

std::mutex log_mutex;
std::string recent_log;

ssize_t keep_log(void* /*unused*/, const char* text, size_t size) {
    constexpr size_t kept = 300;
    const std::scoped_lock lock(log_mutex);
    recent_log.append(text, size);
    if (recent_log.size() > kept) recent_log.erase(0, recent_log.find('\n', recent_log.size() - kept) + 1);
    return static_cast<ssize_t>(size);
}

bool shows_log() { return std::getenv("TCAPTAIN_DPDK_LOG") != nullptr; }

bool is_shared_with_host(const DeviceName& device) {
    return device.kind == Kind::af_packet || device.kind == Kind::af_xdp;
}

// libbpf and libxdp, which the af_xdp driver has loaded, print harmless remarks at every start.
void quieten_xdp_libraries() {
    using Printer = int (*)(int level, const char* format, va_list);
    const Printer to_dpdk_log = [](int level, const char* format, va_list arguments) {
        constexpr int warning = 0;
        return level == warning ? rte_vlog(RTE_LOG_ERR, RTE_LOGTYPE_EAL, format, arguments) : 0;
    };
    for (const auto& [file, setter] :
         {std::pair("libbpf.so.1", "libbpf_set_print"), std::pair("libxdp.so.1", "libxdp_set_print")}) {
        void* library = dlopen(file, RTLD_LAZY | RTLD_NOLOAD);
        if (library == nullptr) continue;
        if (void* set = dlsym(library, setter)) reinterpret_cast<Printer (*)(Printer)>(set)(to_dpdk_log);
        dlclose(library);
    }
}

std::vector<std::string> eal_arguments(const std::vector<Interface>& interfaces, size_t shards) {
    std::vector<std::string> arguments{"tcaptain", "--no-telemetry", fmt::format("--lcores=0@{}", sched_getcpu())};
    arguments.emplace_back(shows_log() ? "--log-level=*:info" : "--log-level=*:error");
    size_t megabytes = 32;
    bool any_pci = false;
    std::vector<DeviceName> seen;
    for (const Interface& interface : interfaces) {
        megabytes += (interface.mtu / 1024 + 3) * 10 * shards;
        if (std::ranges::count(seen, interface.device) != 0) continue;
        seen.push_back(interface.device);
        if (interface.device.kind != Kind::pci) continue;
        any_pci = true;
        arguments.push_back("--allow=" + interface.device.name);
    }
    if (any_pci) {
        arguments.emplace_back("--in-memory");
    } else {
        arguments.insert(arguments.end(), {"--no-huge", "--no-pci", "--no-shconf", "-m", std::to_string(megabytes)});
    }
    return arguments;
}

void start_eal(std::vector<std::string> arguments) {
    if (!shows_log()) {
        std::FILE* log = fopencookie(nullptr, "w", {.write = keep_log});
        if (log != nullptr) rte_openlog_stream(log);
    }
    std::vector<char*> pointers;
    pointers.reserve(arguments.size() + 1);
    for (std::string& argument : arguments) pointers.push_back(argument.data());
    pointers.push_back(nullptr);
    cpu_set_t cpus{};
    sched_getaffinity(0, sizeof cpus, &cpus);
    const int status = rte_eal_init(static_cast<int>(arguments.size()), pointers.data());
    sched_setaffinity(0, sizeof cpus, &cpus);  // The EAL pins its caller.
    if (status >= 0) return;
    throw failure(arguments.back() == "--in-memory" ? "DPDK did not start; a PCI port needs huge pages and root"
                                                    : "DPDK did not start");
}

// The af_packet and af_xdp drivers report a link that is always up.
class HostQueue final : public Queue {
public:
    HostQueue(u16 port, u16 queue, rte_mempool* pool, const std::string& interface)
        : Queue(port, queue, pool), interface_(interface) {}

    bool has_carrier() noexcept override { return interface_.has_carrier(); }

private:
    HostInterface interface_;
};

class DpdkPorts final : public Ports {
public:
    ~DpdkPorts() override {
        for (const u16 port : started_) {
            rte_eth_dev_stop(port);
            rte_eth_dev_close(port);
        }
    }

    std::vector<std::unique_ptr<Device>> open(const PortRequest& request) override {
        std::vector<std::unique_ptr<Device>> queues;
        if (request.device.kind == Kind::memif) {
            queues.push_back(open_memif(request));
            return queues;
        }
        rte_mempool* pool = make_pool(request.mtu, request.queues);
        const auto port = create(request);
        const auto started = port ? start_port(*port, request, pool) : std::nullopt;
        if (!started) {
            const std::string advice = request.device.kind == Kind::pci ? ": " + pci_advice(request.device) : "";
            throw failure("cannot open " + to_string(request.device) + advice);
        }
        started_.push_back(*port);
        rte_ether_addr own{};
        rte_eth_macaddr_get(*port, &own);
        for (u16 queue = 0; queue < static_cast<u16>(started->queues); ++queue) {
            Device& device =
                *queues.emplace_back(is_shared_with_host(request.device)
                                         ? std::make_unique<HostQueue>(*port, queue, pool, request.device.name)
                                         : std::make_unique<Queue>(*port, queue, pool));
            device.mac = request.device.kind == Kind::ring ? request.mac : load<ip::Mac>(own.addr_bytes);
            device.fills_sctp_checksum = started->fills_sctp_checksum;
        }
        return queues;
    }

    [[nodiscard]] u64 missed_frames() const override {
        u64 missed = 0;
        for (const u16 port : started_) {
            rte_eth_stats stats{};
            if (rte_eth_stats_get(port, &stats) == 0) missed += stats.imissed;
        }
        return missed;
    }

private:
    std::optional<u16> create(const PortRequest& request) {
        const std::string& name = request.device.name;
        const size_t serial = started_.size();
        u16 port = 0;
        switch (request.device.kind) {
            case Kind::af_packet: {
                // A slot must fit an mbuf, and the slots of a block must fill whole pages.
                const size_t frame = RTE_ALIGN_CEIL(receive_mtu(request) + 128, 256);
                return add_virtual_device(fmt::format("net_af_packet{}", serial),
                                          fmt::format("iface={},qpairs={},framesz={},blocksz={},framecnt=4096", name,
                                                      request.queues, frame, 16 * frame));
            }
            case Kind::af_xdp:
                if (!shows_log()) quieten_xdp_libraries();
                return add_virtual_device(fmt::format("net_af_xdp{}", serial), "iface=" + name + ",busy_budget=0");
            case Kind::ring: return create_ring_end(name);
            default: return rte_eth_dev_get_port_by_name(name.c_str(), &port) == 0 ? std::optional(port) : std::nullopt;
        }
    }

    // The second port of a name is the other end of the first.
    std::optional<u16> create_ring_end(const std::string& name) {
        const std::string serial = std::to_string(started_.size());
        auto& [in, out] = rings_[name];
        std::swap(in, out);
        if (in == nullptr) {
            in = rte_ring_create(("in" + serial).c_str(), 1024, SOCKET_ID_ANY, RING_F_SP_ENQ | RING_F_SC_DEQ);
            out = rte_ring_create(("out" + serial).c_str(), 1024, SOCKET_ID_ANY, RING_F_SP_ENQ | RING_F_SC_DEQ);
        }
        if (in == nullptr || out == nullptr) return std::nullopt;
        const int port = rte_eth_from_rings(("end" + serial).c_str(), &in, 1, &out, 1, rte_socket_id());
        return port < 0 ? std::nullopt : std::optional(static_cast<u16>(port));
    }

    std::vector<u16> started_;
    std::map<std::string, std::pair<rte_ring*, rte_ring*>> rings_;
};

}  // namespace

LinkError failure(const std::string& what) {
    const std::scoped_lock lock(log_mutex);
    std::string log(text::trim(recent_log));
    std::ranges::replace(log, '\n', ' ');
    return LinkError{log.empty() ? what : fmt::format("{} ({})", what, log)};
}

}  // namespace dpdk

std::unique_ptr<Ports> start_dpdk(const std::vector<Interface>& interfaces, size_t shards) {
    for (const Interface& interface : interfaces) {
        if (dpdk::is_shared_with_host(interface.device)) check_host_interface(interface);
        if (interface.device.kind == DeviceName::Kind::pci) check_pci_device(interface.device);
    }
    dpdk::start_eal(dpdk::eal_arguments(interfaces, shards));
    return std::make_unique<dpdk::DpdkPorts>();
}

const char* dpdk_version() { return rte_version(); }

}  // namespace tcaptain
