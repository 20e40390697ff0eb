// A signalling point: the shards, devices and transports that a site describes.
#pragma once

#include "dataplane/device/ports.hpp"
#include "dataplane/device/steering.hpp"
#include "dataplane/device/tap.hpp"
#include "dataplane/shard.hpp"

namespace tcaptain {

class Node {
public:
    struct Options {
        StackOptions stack;
        CaptureFile* capture = nullptr;
        std::optional<u64> simulation_seed;
    };

    /// `ports` is null when the links use the kernel's SCTP. Throws LinkError.
    Node(Site site, Ports* ports, const Options& options);

    [[nodiscard]] const Site& site() const noexcept { return site_; }
    [[nodiscard]] const std::vector<std::unique_ptr<Shard>>& shards() const noexcept { return shards_; }

private:
    void open_ports(Ports& ports, bool may_offload);
    Device& add_device(const DeviceName& name, size_t shard, Counters& counters, CaptureFile* capture);

    Site site_;
    Exchange exchange_;
    std::deque<SharedPort> ports_;
    std::vector<std::unique_ptr<Device>> wrappers_;
    std::vector<std::unique_ptr<Shard>> shards_;
};

/// Every local address of every link.
std::vector<Interface> interfaces_of(const Site& site);
bool uses_kernel(const Site& site) noexcept;

}  // namespace tcaptain
