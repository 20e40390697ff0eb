#include "dataplane/device/steering.hpp"

#include <algorithm>

#include "dataplane/ip/wire.hpp"
#include "dataplane/sctp/wire.hpp"

namespace tcaptain {
namespace {

// A link that connects to the packet's source, else one that listens at its destination.
std::optional<size_t> owner(const Site& site, const ip::Packet& packet) noexcept {
    if (packet.protocol != ip::protocol_sctp || packet.payload.size() < sctp::common_header_size) return std::nullopt;
    const auto header = sctp::CommonHeader::read(packet.payload);
    std::optional<size_t> fallback;
    for (size_t i = 0; i < site.links.size(); ++i) {
        const LinkSettings& link = site.links[i];
        if (link.local_port != header.destination_port || !link.has_local(packet.destination)) continue;
        if (link.has_remote(packet.source) && link.remote_port == header.source_port) return site.shard_of(i);
        if (link.listens() || !fallback) fallback = site.shard_of(i);
    }
    return fallback;
}

}  // namespace

SteeredDevice::SteeredDevice(SharedPort& port, size_t member, Counters& counters)
    : port_(port),
      member_(member),
      counters_(counters),
      queue_(member < port.queues.size() ? port.queues[member].get() : nullptr) {
    mac = port.queues[0]->mac;
    fills_sctp_checksum = port.queues[0]->fills_sctp_checksum;
}

void SteeredDevice::pass(Bytes frame, size_t member) noexcept {
    const bool is_passed = port_.received.ring(member_, member).push(frame);
    ++(is_passed ? counters_.frames_steered : counters_.frame_steering_full);
}

bool SteeredDevice::steer(Bytes octets) noexcept {
    const auto frame = ip::parse_frame(octets);
    if (frame && frame->ethertype == ip::ethertype_arp && frame->payload.size() >= 8 && frame->payload[7] == 2) {
        for (size_t member = 0; member < port_.shards.size(); ++member) {  // Any of them may have asked.
            if (member != member_) pass(octets, member);
        }
    }
    const auto packet =
        frame && frame->ethertype == ip::ethertype_ipv4 ? ip::parse_packet(frame->payload) : std::nullopt;
    const auto shard = packet ? owner(port_.site, *packet) : std::nullopt;
    if (!shard) return true;
    const auto member = static_cast<size_t>(std::ranges::find(port_.shards, *shard) - port_.shards.begin());
    if (member == member_ || member == port_.shards.size()) return true;
    pass(octets, member);
    return false;
}

std::span<const Bytes> SteeredDevice::receive() noexcept {
    size_t count = 0;
    if (queue_ != nullptr) {
        for (const Bytes frame : queue_->receive()) {
            if (steer(frame)) frames_[count++] = frame;
        }
    }
    ++first_served_;
    for (size_t step = 0; step < port_.shards.size(); ++step) {
        const size_t from = (first_served_ + step) % port_.shards.size();
        if (from == member_) continue;
        RecordRing& inbox = port_.received.ring(from, member_);
        inbox.release();
        while (count < frames_.size() && inbox.read(frames_[count])) ++count;
    }
    return {frames_.data(), count};
}

u8* SteeredDevice::begin_frame() noexcept {
    return queue_ != nullptr ? queue_->begin_frame()
                             : port_.to_send.ring(member_, 0).reserve(max_mtu + max_link_header);
}

void SteeredDevice::send_frame(size_t size) noexcept {
    if (queue_ == nullptr) return port_.to_send.ring(member_, 0).commit(size);
    queue_->send_frame(size);
}

void SteeredDevice::flush() noexcept {
    if (queue_ == nullptr) return;
    for (size_t from = port_.queues.size(); from < port_.shards.size(); ++from) {
        RecordRing& outbox = port_.to_send.ring(from, 0);
        Bytes frame;
        for (size_t count = 0; count < 4 * burst; ++count) {
            u8* room = queue_->begin_frame();
            if (room == nullptr || !outbox.read(frame)) break;
            copy(room, frame);
            queue_->send_frame(frame.size());
        }
        outbox.release();
    }
    queue_->flush();
}

bool SteeredDevice::has_carrier() noexcept {
    if (queue_ != nullptr) port_.carrier.store(queue_->has_carrier(), std::memory_order_relaxed);
    return port_.carrier.load(std::memory_order_relaxed);
}

}  // namespace tcaptain
