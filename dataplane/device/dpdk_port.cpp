#include "dataplane/device/dpdk_port.hpp"

#include <rte_dev.h>

#include "dataplane/ip/wire.hpp"

namespace tcaptain::dpdk {
namespace {

constexpr u16 descriptors = 1024;

void request_checksum(rte_mbuf& buffer) noexcept {
    const Bytes octets(rte_pktmbuf_mtod(&buffer, const u8*), buffer.data_len);
    const auto frame = ip::parse_frame(octets);
    if (!frame || frame->ethertype != ip::ethertype_ipv4 || frame->payload[9] != ip::protocol_sctp) return;
    buffer.ol_flags |= RTE_MBUF_F_TX_IPV4 | RTE_MBUF_F_TX_SCTP_CKSUM;
    buffer.tx_offload = rte_mbuf_tx_offload(octets.size() - frame->payload.size(), ip::header_size, 0, 0, 0, 0, 0);
}

}  // namespace

rte_mempool* make_pool(size_t mtu, size_t queues) {
    static int pools = 0;
    // AF_XDP keeps its own headroom and bookkeeping inside the data room.
    const auto room = static_cast<u16>(RTE_PKTMBUF_HEADROOM + std::max<size_t>(2048, mtu + 512));
    const std::string name = "frames" + std::to_string(pools++);
    rte_mempool* pool =
        rte_pktmbuf_pool_create(name.c_str(), static_cast<u32>(8192 * queues - 1), 256, 0, room, SOCKET_ID_ANY);
    if (pool == nullptr) throw failure("no memory for packet buffers");
    return pool;
}

std::optional<u16> add_virtual_device(const std::string& name, const std::string& arguments) {
    u16 port = 0;
    if (rte_eal_hotplug_add("vdev", name.c_str(), arguments.c_str()) != 0) return std::nullopt;
    return rte_eth_dev_get_port_by_name(name.c_str(), &port) == 0 ? std::optional(port) : std::nullopt;
}

std::optional<Started> start_port(u16 port, const PortRequest& request, rte_mempool* pool) {
    rte_eth_dev_info info{};
    if (rte_eth_dev_info_get(port, &info) != 0) return std::nullopt;
    Started started;
    if (request.queues <= std::min(info.max_rx_queues, info.max_tx_queues)) started.queues = request.queues;
    started.fills_sctp_checksum = request.may_offload && (info.tx_offload_capa & RTE_ETH_TX_OFFLOAD_SCTP_CKSUM) != 0;

    rte_eth_conf configuration{};
    if (started.fills_sctp_checksum) configuration.txmode.offloads = RTE_ETH_TX_OFFLOAD_SCTP_CKSUM;
    if (request.device.kind == DeviceName::Kind::pci) configuration.rxmode.mtu = static_cast<u32>(receive_mtu(request));
    if (const u64 hashes = info.flow_type_rss_offloads & (RTE_ETH_RSS_IP | RTE_ETH_RSS_SCTP);
        started.queues > 1 && hashes != 0) {
        configuration.rxmode.mq_mode = RTE_ETH_MQ_RX_RSS;
        configuration.rx_adv_conf.rss_conf.rss_hf = hashes;
    }
    const auto queues = static_cast<u16>(started.queues);
    u16 to_receive = descriptors;
    u16 to_send = descriptors;
    if (rte_eth_dev_configure(port, queues, queues, &configuration) != 0 ||
        rte_eth_dev_adjust_nb_rx_tx_desc(port, &to_receive, &to_send) != 0) {
        return std::nullopt;
    }
    const auto socket = static_cast<unsigned>(rte_eth_dev_socket_id(port));
    for (u16 queue = 0; queue < queues; ++queue) {
        if (rte_eth_rx_queue_setup(port, queue, to_receive, socket, nullptr, pool) != 0 ||
            rte_eth_tx_queue_setup(port, queue, to_send, socket, nullptr) != 0) {
            return std::nullopt;
        }
    }
    return rte_eth_dev_start(port) == 0 ? std::optional(started) : std::nullopt;
}

Queue::~Queue() {
    discard_unsent();
    rte_pktmbuf_free_bulk(received_.data(), received_count_);
    rte_pktmbuf_free_bulk(spare_.data(), spare_count_);
}

std::span<const Bytes> Queue::receive() noexcept {
    if (rte_lcore_id() == LCORE_ID_ANY) rte_thread_register();  // Gives the thread its own cache of buffers.
    if (received_count_ > 0) rte_pktmbuf_free_bulk(received_.data(), received_count_);
    received_count_ = rte_eth_rx_burst(port_, queue_, received_.data(), burst);
    for (size_t i = 0; i < received_count_; ++i) {
        frames_[i] = {rte_pktmbuf_mtod(received_[i], const u8*), received_[i]->data_len};
    }
    return {frames_.data(), received_count_};
}

u8* Queue::begin_frame() noexcept {
    if (unsent_count_ >= burst) flush();
    if (unsent_count_ == unsent_.size()) return nullptr;
    if (spare_count_ == 0) {
        if (rte_pktmbuf_alloc_bulk(pool_, spare_.data(), burst) != 0) return nullptr;
        spare_count_ = burst;
        for (const rte_mbuf* buffer : spare_) __builtin_prefetch(buffer, 1);
    }
    return rte_pktmbuf_mtod(spare_[spare_count_ - 1], u8*);
}

void Queue::send_frame(size_t size) noexcept {
    rte_mbuf* buffer = spare_[--spare_count_];
    buffer->pkt_len = buffer->data_len = static_cast<u16>(size);
    if (fills_sctp_checksum) request_checksum(*buffer);
    unsent_[unsent_count_++] = buffer;
}

void Queue::flush() noexcept {
    if (unsent_count_ == 0) return;
    const u16 sent = rte_eth_tx_burst(port_, queue_, unsent_.data(), unsent_count_);
    std::copy(unsent_.begin() + sent, unsent_.begin() + unsent_count_, unsent_.begin());
    unsent_count_ -= sent;
    // A full device is waited for, but a dead one would hold up SCTP's timers, which make it try another path.
    if (sent == 0 && !has_carrier()) discard_unsent();
}

void Queue::discard_unsent() noexcept {
    rte_pktmbuf_free_bulk(unsent_.data(), unsent_count_);
    unsent_count_ = 0;
}

bool Queue::has_carrier() noexcept {
    rte_eth_link link{};
    return rte_eth_link_get_nowait(port_, &link) == 0 && link.link_status == RTE_ETH_LINK_UP;
}

}  // namespace tcaptain::dpdk
