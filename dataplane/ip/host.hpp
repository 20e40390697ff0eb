// A small IPv4 host on some devices: VLANs, ARP (RFC 826), ping replies, and SCTP packets in and out.
#pragma once

#include <vector>

#include "dataplane/counters.hpp"
#include "dataplane/device/device.hpp"
#include "dataplane/ip/wire.hpp"
#include "dataplane/site.hpp"

namespace tcaptain::ip {

/// A peer's address, and the interface through which it is reached.
struct Hop {
    size_t interface = 0;
    Address remote{};
    bool operator==(const Hop&) const = default;
};

class Host {
public:
    class User {
    public:
        /// The checksum has been verified.
        virtual void on_packet(Hop from, Bytes packet) noexcept = 0;

    protected:
        ~User() = default;
    };

    Host(Counters& counters, Clock& clock);

    /// Returns the interface's number; one that is already there keeps its own.
    size_t add(const Interface& interface, Device& device);
    [[nodiscard]] const Interface& interface(size_t index) const noexcept { return ports_[index].interface; }

    /// Takes one burst from each device. False when nothing came.
    bool receive(User& user) noexcept;
    void flush() noexcept;

    /// Room for an SCTP packet, or null while the device is full. The last packet for a neighbour whose Ethernet
    /// address is not known waits for it.
    u8* begin_packet(Hop to) noexcept;
    /// The same, back to where the packet now being received came from. Keeps no state.
    u8* begin_reply() noexcept;
    /// Fills in the checksum.
    void send_packet(size_t size) noexcept;

    /// The packet now being received is genuine, so its Ethernet source is the way back.
    void trust_sender() noexcept;
    /// The peer has gone quiet, perhaps because its Ethernet address has changed.
    void doubt(Hop hop) noexcept;

    [[nodiscard]] bool is_resolved(Hop hop) const noexcept;
    [[nodiscard]] bool has_carrier(size_t interface) const noexcept { return ports_[interface].device->has_carrier(); }

private:
    static constexpr size_t max_neighbours = 1024;
    static constexpr Duration arp_interval = 100ms;

    struct Port {
        Interface interface;
        Device* device;
        Octets waiting;  ///< A frame that lacks its Ethernet destination.
        size_t waiting_size = 0;
        Address waiting_for{};
    };
    struct Neighbour {
        Hop hop;
        std::optional<Mac> mac;
        Time next_request{};
    };
    /// The frame being written.
    struct Outgoing {
        Port* port = nullptr;
        u8* frame = nullptr;
        u8* packet = nullptr;
        Address destination{};
    };

    void on_frame(Device& device, Bytes octets, User& user) noexcept;
    void on_ip(Device& device, const Frame& frame, User& user) noexcept;
    void on_arp(Device& device, const Frame& frame) noexcept;
    void on_icmp(Bytes message) noexcept;
    [[nodiscard]] std::optional<size_t> find_port(const Device& device, u16 vlan, Address address) const noexcept;

    [[nodiscard]] Hop next_hop(Hop hop) const noexcept;
    Neighbour& neighbour(Hop next) noexcept;
    void learn(Neighbour& neighbour, const Mac& mac) noexcept;
    void request(Neighbour& neighbour) noexcept;
    void send_arp(Port& port, u16 operation, const Mac& mac, Address address) noexcept;

    u8* begin_ip(Port& port, u8* frame, const Mac& mac, Address destination) noexcept;
    void send_ip(u8 protocol, size_t size) noexcept;
    void send_frame(Port& port, u8* frame, size_t size) noexcept;

    Counters& counters_;
    Clock& clock_;
    std::vector<Port> ports_;
    std::vector<Device*> devices_;
    std::vector<Neighbour> neighbours_;
    size_t next_evicted_ = 0;
    Hop sender_;
    Mac sender_mac_{};
    Outgoing outgoing_;
    u16 identification_ = 0;
};

}  // namespace tcaptain::ip
