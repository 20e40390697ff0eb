#include "dataplane/node.hpp"

#include "dataplane/sctp/endpoint.hpp"
#include "dataplane/sctp/kernel.hpp"

namespace tcaptain {

std::vector<Interface> interfaces_of(const Site& site) {
    std::vector<Interface> interfaces;
    for (const LinkSettings& link : site.links)
        interfaces.insert(interfaces.end(), link.local.begin(), link.local.end());
    return interfaces;
}

bool uses_kernel(const Site& site) noexcept {
    return site.has_device() && site.links[0].local[0].device.kind == DeviceName::Kind::kernel;
}

Node::Node(Site site, Ports* ports, const Options& options) : site_(std::move(site)), exchange_(site_.shard_count()) {
    // A capture should show the checksums that go on the wire.
    if (ports != nullptr) open_ports(*ports, options.capture == nullptr);
    for (size_t shard = 0; shard < site_.shard_count(); ++shard) {
        const auto make = [&](Counters& counters, Clock& clock) -> std::unique_ptr<Transport> {
            if (ports == nullptr) return sctp::kernel_transport(site_, shard, counters, clock);
            std::vector<std::pair<DeviceName, Device*>> devices;
            const auto find_device = [&](const DeviceName& name) -> Device& {
                const auto known = std::ranges::find(devices, name, &std::pair<DeviceName, Device*>::first);
                if (known != devices.end()) return *known->second;
                return *devices.emplace_back(name, &add_device(name, shard, counters, options.capture)).second;
            };
            const auto seed = options.simulation_seed ? std::optional(*options.simulation_seed + shard) : std::nullopt;
            return std::make_unique<sctp::Endpoint>(site_, shard, find_device, counters, clock, seed);
        };
        shards_.push_back(std::make_unique<Shard>(site_, shard, options.stack, exchange_, make));
    }
}

void Node::open_ports(Ports& ports, bool may_offload) {
    for (const Interface& interface : interfaces_of(site_)) {
        if (std::ranges::count(ports_, interface.device, &SharedPort::device) != 0) continue;
        PortRequest request{interface.device, ip::mac_for(interface.address), 0, 0, may_offload};
        std::vector<size_t> shards;
        for (size_t link = 0; link < site_.links.size(); ++link) {
            for (const Interface& local : site_.links[link].local) {
                if (local.device != interface.device) continue;
                request.mtu = std::max<size_t>(request.mtu, local.mtu);
                if (std::ranges::count(shards, site_.shard_of(link)) == 0) shards.push_back(site_.shard_of(link));
            }
        }
        request.queues = shards.size();
        ports_.emplace_back(site_, interface.device, shards, ports.open(request));
    }
}

Device& Node::add_device(const DeviceName& name, size_t shard, Counters& counters, CaptureFile* capture) {
    SharedPort& port = *std::ranges::find(ports_, name, &SharedPort::device);
    Device* device = port.queues[0].get();
    if (port.shards.size() > 1) {
        const auto member = static_cast<size_t>(std::ranges::find(port.shards, shard) - port.shards.begin());
        device = wrappers_.emplace_back(std::make_unique<SteeredDevice>(port, member, counters)).get();
    }
    if (capture != nullptr) {
        device = wrappers_.emplace_back(std::make_unique<TappedDevice>(*device, capture->ring(shard), counters)).get();
    }
    return *device;
}

}  // namespace tcaptain
