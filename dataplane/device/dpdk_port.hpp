// DPDK's Ethernet ports as Devices. Only the files of this folder that call DPDK include this.
#pragma once

#include <rte_ethdev.h>

#include <array>
#include <functional>

#include "dataplane/device/ports.hpp"

namespace tcaptain::dpdk {

/// `what`, with the last thing that DPDK logged.
LinkError failure(const std::string& what);

/// A small MTU limits what we send. The peer may still fill ordinary frames.
inline size_t receive_mtu(const PortRequest& request) { return std::max<size_t>(request.mtu, RTE_ETHER_MTU); }

rte_mempool* make_pool(size_t mtu, size_t queues);

/// Creates a virtual device and returns its port, or nothing.
std::optional<u16> add_virtual_device(const std::string& name, const std::string& arguments);

struct Started {
    size_t queues = 1;
    bool fills_sctp_checksum = false;
};

/// Configures and starts a port. Nothing when the driver refuses.
std::optional<Started> start_port(u16 port, const PortRequest& request, rte_mempool* pool);

class Queue : public Device {
public:
    Queue(u16 port, u16 queue, rte_mempool* pool) noexcept : port_(port), queue_(queue), pool_(pool) {}
    ~Queue() override;

    std::span<const Bytes> receive() noexcept override;
    u8* begin_frame() noexcept override;
    void send_frame(size_t size) noexcept override;
    void flush() noexcept override;
    bool has_carrier() noexcept override;

protected:
    void discard_unsent() noexcept;

    u16 port_;

private:
    u16 queue_;
    rte_mempool* pool_;
    u16 received_count_ = 0;
    u16 unsent_count_ = 0;
    u16 spare_count_ = 0;
    std::array<rte_mbuf*, burst> received_{};
    std::array<rte_mbuf*, 2 * burst> unsent_{};
    std::array<rte_mbuf*, burst> spare_{};
    std::array<Bytes, burst> frames_;
};

/// Joins the other process that gives the same name, whenever that starts or restarts.
std::unique_ptr<Device> open_memif(const PortRequest& request);

}  // namespace tcaptain::dpdk
