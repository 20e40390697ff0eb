#include "tests/support/network.hpp"

#include <fmt/format.h>
#include <unistd.h>

#include <algorithm>
#include <array>
#include <random>
#include <stdexcept>

namespace tcaptain::test {
namespace {

std::string must_run(const Command& command) {
    const Finished finished = run(command);
    if (finished.status != 0) {
        throw std::runtime_error(
            fmt::format("`{}` gave status {}: {}", fmt::join(command, " "), finished.status, finished.err));
    }
    return finished.out;
}

// For destructors, which cannot throw.
void clean_up(const Command& command) noexcept {
    try {
        must_run(command);
    } catch (const std::exception& error) {
        std::fputs(error.what(), stderr);
    }
}

// veth claims to compute checksums and then leaves them out, which a reader of raw frames takes for damage. It also
// carries VLAN tags beside the frame, where XDP does not see them.
void bring_up_without_offloads(const Namespace& host, const std::string& interface) {
    must_run(host.inside({"ethtool", "-K", interface, "tx", "off", "rx", "off", "tso", "off", "gso", "off", "txvlan",
                          "off", "rxvlan", "off"}));
    host.ip({"link", "set", "dev", interface, "up"});
}

bool is_for_documentation(const std::string& address) {
    constexpr std::array networks{"192.0.2.", "198.51.100.", "203.0.113."};
    return std::ranges::any_of(networks, [&](const char* network) { return address.starts_with(network); });
}

}  // namespace

Namespace::Namespace() : name_(fmt::format("tcaptain-{}-{:08x}", getpid(), std::random_device()())) {
    must_run({"ip", "netns", "add", name_});
    // IPv6 would add its own frames to those that a test counts. The kernel may lack it.
    run(inside({"sh", "-c", "echo 1 >/proc/sys/net/ipv6/conf/default/disable_ipv6; ip link set dev lo up"}));
}

Namespace::~Namespace() { clean_up({"ip", "netns", "delete", name_}); }

Command Namespace::inside(const Command& command) const { return Command{"ip", "netns", "exec", name_} + command; }

void Namespace::ip(const Command& arguments) const { must_run(Command{"ip", "-n", name_} + arguments); }

void Namespace::nft(const std::string& commands) const { must_run(inside({"nft", commands})); }

std::uint64_t Namespace::counted(const std::string& table, const std::string& counter) const {
    const std::string listing = must_run(inside({"nft", "list", "counter", table, counter}));
    const std::string label = "packets ";
    const size_t at = listing.find(label);
    if (at == std::string::npos) throw std::runtime_error("no packet count in: " + listing);
    return std::stoull(listing.substr(at + label.size()));
}

std::uint64_t Namespace::frames_received(const std::string& interface) const {
    return std::stoull(must_run(inside({"cat", "/sys/class/net/" + interface + "/statistics/rx_packets"})));
}

void Namespace::add_veth(const std::string& interface, const Namespace& peer, const std::string& peer_interface) const {
    ip({"link", "add", "name", interface, "type", "veth", "peer", "name", peer_interface, "netns", peer.name_});
    bring_up_without_offloads(*this, interface);
    bring_up_without_offloads(peer, peer_interface);
}

void Namespace::add_tap(const std::string& interface) const {
    ip({"tuntap", "add", "dev", interface, "mode", "tap"});
    ip({"link", "set", "dev", interface, "up"});
}

void Namespace::add_bridge(const std::string& interface) const {
    ip({"link", "add", "name", interface, "up", "type", "bridge", "mcast_snooping", "0"});
}

void Namespace::add_address(const std::string& interface, const std::string& address) const {
    if (!is_for_documentation(address)) throw std::invalid_argument(address + " is not a documentation address");
    ip({"address", "add", address + "/24", "dev", interface});
}

// The hooks are the device's. A drop at IP's output hook is reported to the sender, who then knows of the loss.
SctpLoss::SctpLoss(const Namespace& host, const std::string& interface, int percent)
    : host_(host), table_("loss_" + interface) {
    std::string rules;
    for (const char* hook : {"ingress", "egress"}) {
        rules += fmt::format(
            "add counter netdev {0} dropped_{1}\n"
            "add chain netdev {0} on_{1} {{ type filter hook {1} device \"{2}\" priority 0; }}\n"
            "add rule netdev {0} on_{1} ip protocol sctp numgen random mod 100 < {3} counter name dropped_{1} drop\n",
            table_, hook, interface, percent);
    }
    host_.nft(fmt::format("create table netdev {}\n{}", table_, rules));
}

SctpLoss::~SctpLoss() { clean_up(host_.inside({"nft", "delete", "table", "netdev", table_})); }

SctpLoss::Dropped SctpLoss::dropped() const {
    const std::string table = "netdev " + table_;
    return {host_.counted(table, "dropped_ingress"), host_.counted(table, "dropped_egress")};
}

std::string why_no_network() {
    if (geteuid() != 0) return "network namespaces need root";
    if (!is_installed("ip")) return "iproute2 is not installed";
    if (!is_installed("ethtool")) return "ethtool is not installed";
    const Finished trial = run({"unshare", "--net", "--mount", "ip", "link", "add", "type", "veth"});
    return trial.status == 0 ? "" : "cannot make a network namespace with a veth pair: " + trial.err;
}

std::string why_no_packet_loss() {
    if (!is_installed("nft")) return "nftables is not installed";
    return why_no_network();
}

}  // namespace tcaptain::test
