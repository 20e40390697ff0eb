// Everything about how this node is attached to a network (docs/network.md).
#pragma once

#include <optional>
#include <string>
#include <vector>

#include "codec/m3ua/message.hpp"
#include "codec/sccp/address.hpp"
#include "codec/sccp/message.hpp"
#include "dataplane/ip/address.hpp"
#include "dataplane/time.hpp"

namespace tcaptain {

struct DeviceName {
    enum class Kind : u8 { ring, memif, af_packet, af_xdp, pci, kernel } kind = Kind::ring;
    std::string name;
    bool operator==(const DeviceName&) const = default;
};

/// One local address and the way out from it.
struct Interface {
    DeviceName device;
    ip::Address address{};
    u16 vlan = 0;  ///< 0 for untagged.
    std::optional<ip::Address> next_hop;
    u16 mtu = 1500;
    bool operator==(const Interface&) const = default;
};

/// The timers are far below RFC 9260's, as signalling must notice a dead path in about a second (RFC 4166 3.2).
struct SctpSettings {
    Duration rto_initial = 500ms;
    Duration rto_min = 250ms;
    Duration rto_max = 1s;
    Duration heartbeat = 2s;  ///< 0 for none.
    Duration sack_delay = 20ms;
    Duration cookie_life = 60s;
    Duration reconnect = 500ms;
    u32 max_retransmits = 10;
    u32 path_max_retransmits = 5;
    u32 max_burst = 16;
    u16 streams = 17;  ///< One for management and one for each ITU SLS.
    bool bundling = true;
    u32 send_buffer = 4 << 20;
    u32 receive_window = 1 << 20;
    std::optional<u32> initial_tsn;  ///< Random unless a test of the wrap sets it.
};

struct M3uaSettings {
    enum class Role : u8 { asp, sgp, ipsp, ipsp_double };
    enum class TrafficMode : u8 { unstated, override, loadshare };  // RFC 4666 3.7.1

    static constexpr size_t max_routing_contexts = 16;

    Role role = Role::asp;
    TrafficMode traffic_mode = TrafficMode::unstated;
    std::vector<u32> routing_contexts;  ///< DATA carries the first.
    std::optional<u32> network_appearance;
    std::optional<u32> asp_id;
    bool registers = false;
    bool audits = true;
    Duration heartbeat{};  ///< 0 for none.
    Duration retry = 2s;   ///< T(ack), and how often a destination that is out of reach is audited.
    Duration congestion_hold = 1s;
};

struct LinkSettings {
    static constexpr size_t max_addresses = 4;

    std::string name;
    std::vector<Interface> local;
    u16 local_port = m3ua::default_port;
    std::vector<ip::Address> remote;  ///< Empty to listen.
    u16 remote_port = m3ua::default_port;
    std::vector<ip::Prefix> allowed;  ///< Empty for anyone.
    size_t max_associations = 8;      ///< When listening.
    std::optional<PointCode> opc;     ///< In place of the site's, as a gateway may have another on each side.
    PointCode dpc{2};
    SctpSettings sctp;
    M3uaSettings m3ua;

    [[nodiscard]] bool listens() const noexcept { return remote.empty(); }
    [[nodiscard]] size_t associations() const noexcept { return listens() ? max_associations : 1; }
    [[nodiscard]] bool allows(ip::Address peer) const noexcept;
    [[nodiscard]] bool has_local(ip::Address address) const noexcept;
    [[nodiscard]] bool has_remote(ip::Address address) const noexcept;
};

constexpr size_t max_title_digits = 24;

struct PartySettings {
    std::optional<u8> ssn;  ///< In place of the scenario's.
    sccp::GlobalTitle title;
    std::string variable;  ///< The scenario variable that gives the title's digits for each dialogue.
};

struct SccpSettings {
    u8 protocol_class = 1;
    bool return_on_error = true;
    sccp::MessageType message_type = sccp::MessageType::udt;
    u8 hop_counter = 15;
    size_t max_message_size = 265;  ///< What fits a narrowband link behind the STP, after the longest routing label.
    Duration reassembly_timeout = 10s;  // Q.714 4.1.1.2.3
    PartySettings called;
    PartySettings calling;
};

struct IdSettings {
    u32 lowest = 1;
    u32 highest = 0xFFFFFFFF;
    u8 length = 4;
    bool little_endian = false;
    bool range_given = false;
    /// Where in the range to begin, as a fraction of 2^64, so that a restarted node does not hand out the IDs that
    /// its peer still holds.
    u64 start = 0;
    Duration rest = 30s;  ///< Of an ID whose dialogue ended without the peer's word.
};

struct Site {
    static constexpr size_t max_shards = 32;
    static constexpr size_t max_associations = 250;

    std::vector<LinkSettings> links;  ///< At least one.
    NetworkVariant variant = NetworkVariant::itu;
    u8 network_indicator = 0;
    bool network_indicator_given = false;  ///< Otherwise answers follow the requests.
    PointCode opc{1};
    bool opc_given = false;  ///< Otherwise the node answers for any point code.
    SccpSettings sccp;
    IdSettings ids;
    std::vector<int> cpus;

    /// If not, its one link holds just the settings for a run against the built-in peer.
    [[nodiscard]] bool has_device() const noexcept { return !links[0].local.empty(); }
    [[nodiscard]] size_t shard_count() const noexcept;
    [[nodiscard]] size_t shard_of(size_t link) const noexcept { return link % shard_count(); }
};

std::string to_string(const DeviceName& device);
/// "memif:lab 127.0.0.1:2905 -> 127.0.0.2:2905"
std::string to_string(const LinkSettings& link);

constexpr std::string_view device_kind_names[] = {"ring", "memif", "af_packet", "af_xdp", "pci", "kernel"};

}  // namespace tcaptain
