// Where devices come from: DPDK, or a simulation.
#pragma once

#include <memory>
#include <stdexcept>

#include "dataplane/device/device.hpp"
#include "dataplane/site.hpp"

namespace tcaptain {

/// A device or link that cannot be brought up. The program exits with status 3.
class LinkError : public std::runtime_error {
public:
    using std::runtime_error::runtime_error;
};

struct PortRequest {
    DeviceName device;
    ip::Mac mac{};  ///< For a device that has none of its own.
    size_t mtu = 0;
    size_t queues = 1;
    bool may_offload = true;
};

class Ports {
public:
    virtual ~Ports() = default;
    /// As many queues as were asked for, or one. They must not outlive this object. Throws LinkError.
    virtual std::vector<std::unique_ptr<Device>> open(const PortRequest& request) = 0;
    /// How many frames came when a port had no room for them, as far as its driver tells.
    [[nodiscard]] virtual u64 missed_frames() const { return 0; }
};

/// Starts DPDK, which can be done once in a process, for these devices. Throws LinkError, or InputError for an
/// address that the host's own stack would fight over.
std::unique_ptr<Ports> start_dpdk(const std::vector<Interface>& interfaces, size_t shards);

/// Of the library that is loaded: "DPDK 22.11.1".
const char* dpdk_version();

}  // namespace tcaptain
