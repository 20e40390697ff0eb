#include "dataplane/device/host_interface.hpp"

#include <fmt/core.h>
#include <ifaddrs.h>
#include <linux/ethtool.h>
#include <linux/sockios.h>
#include <net/if.h>
#include <netinet/in.h>
#include <sys/ioctl.h>

#include "dataplane/device/ports.hpp"

namespace tcaptain {
namespace {

void refuse_clash_with_host(const Interface& interface) {
    ifaddrs* first = nullptr;
    if (getifaddrs(&first) != 0) return;
    const std::unique_ptr<ifaddrs, decltype(&freeifaddrs)> owner(first, freeifaddrs);
    for (const ifaddrs* entry = first; entry != nullptr; entry = entry->ifa_next) {
        if (entry->ifa_addr == nullptr || entry->ifa_addr->sa_family != AF_INET) continue;
        const ip::Address hosts{ntohl(reinterpret_cast<const sockaddr_in*>(entry->ifa_addr)->sin_addr.s_addr)};
        if (hosts == interface.address) {
            throw InputError(
                fmt::format("{} belongs to this host (on {}), whose kernel would abort our associations. Give "
                            "--local a free address of that network, or use --device kernel",
                            to_string(hosts), entry->ifa_name));
        }
        if (interface.device.kind == DeviceName::Kind::af_xdp && interface.device.name == entry->ifa_name) {
            throw InputError(
                fmt::format("af_xdp takes every frame that arrives on {0}, which would cut off this host's address "
                            "{1}. Use af_packet:{0}, or an interface with no address",
                            entry->ifa_name, to_string(hosts)));
        }
    }
}

void check_fit_for_xdp(const HostInterface& host, const Interface& interface) {
    const std::string& name = interface.device.name;
    // We listen on the first queue only, and the NIC's hash would put most peers on another.
    if (const u32 queues = host.receive_queues().value_or(1); queues > 1) {
        throw LinkError(fmt::format(
            "af_xdp:{0} has {1} receive queues and needs one; run: ethtool -L {0} combined 1 (or rx 1)", name, queues));
    }
    if (interface.vlan != 0 && host.strips_vlan_tags()) {
        throw LinkError(fmt::format("af_xdp:{0} would not see VLAN tags; run: ethtool -K {0} rxvlan off", name));
    }
}

}  // namespace

HostInterface::HostInterface(std::string name)
    : name_(std::move(name)), socket_(::socket(AF_INET, SOCK_DGRAM | SOCK_CLOEXEC, 0)) {}

bool HostInterface::ask(unsigned long question, ifreq& request) const noexcept {
    name_.copy(request.ifr_name, sizeof request.ifr_name - 1);
    return ioctl(socket_.number(), question, &request) == 0;
}

std::optional<int> HostInterface::flags() const noexcept {
    ifreq request{};
    return ask(SIOCGIFFLAGS, request) ? std::optional<int>(request.ifr_flags) : std::nullopt;
}

std::optional<int> HostInterface::mtu() const noexcept {
    ifreq request{};
    return ask(SIOCGIFMTU, request) ? std::optional(request.ifr_mtu) : std::nullopt;
}

std::optional<u32> HostInterface::receive_queues() const noexcept {
    ethtool_channels channels{.cmd = ETHTOOL_GCHANNELS};
    ifreq request{};
    request.ifr_data = reinterpret_cast<char*>(&channels);
    return ask(SIOCETHTOOL, request) ? std::optional(channels.rx_count + channels.combined_count) : std::nullopt;
}

bool HostInterface::strips_vlan_tags() const noexcept {
    ethtool_value offloads{.cmd = ETHTOOL_GFLAGS};
    ifreq request{};
    request.ifr_data = reinterpret_cast<char*>(&offloads);
    return ask(SIOCETHTOOL, request) && (offloads.data & ETH_FLAG_RXVLAN) != 0;
}

bool HostInterface::has_carrier() const noexcept { return (flags().value_or(0) & IFF_RUNNING) != 0; }

void check_host_interface(const Interface& interface) {
    const std::string device = to_string(interface.device);
    const std::string& name = interface.device.name;
    const HostInterface host(name);
    const auto flags = host.flags();
    if (!flags) throw LinkError(device + ": there is no such interface");
    refuse_clash_with_host(interface);
    if ((*flags & IFF_UP) == 0) throw LinkError(fmt::format("{} is down; run: ip link set {} up", device, name));
    if (const int mtu = host.mtu().value_or(interface.mtu); mtu < interface.mtu) {
        throw LinkError(
            fmt::format("{0} has an MTU of {1}, less than our {2}; give --mtu {1}", device, mtu, interface.mtu));
    }
    if (interface.device.kind == DeviceName::Kind::af_xdp) check_fit_for_xdp(host, interface);
    if (!Descriptor(::socket(AF_PACKET, SOCK_RAW | SOCK_CLOEXEC, 0)).is_open()) {
        throw LinkError(device + " needs root or CAP_NET_RAW; --device kernel and memif:NAME do not");
    }
}

}  // namespace tcaptain
