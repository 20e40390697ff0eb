#include "dataplane/device/host_interface.hpp"

#include <fmt/core.h>
#include <ifaddrs.h>
#include <net/if.h>
#include <netinet/in.h>
#include <sys/ioctl.h>

#include "dataplane/descriptor.hpp"
#include "dataplane/device/ports.hpp"

namespace tcaptain {
namespace {

void refuse_host_address(ip::Address address) {
    ifaddrs* first = nullptr;
    if (getifaddrs(&first) != 0) return;
    const std::unique_ptr<ifaddrs, decltype(&freeifaddrs)> owner(first, freeifaddrs);
    for (const ifaddrs* entry = first; entry != nullptr; entry = entry->ifa_next) {
        if (entry->ifa_addr == nullptr || entry->ifa_addr->sa_family != AF_INET) continue;
        if (ntohl(reinterpret_cast<const sockaddr_in*>(entry->ifa_addr)->sin_addr.s_addr) != number(address)) continue;
        throw InputError(
            fmt::format("{} belongs to this host (on {}), whose kernel would abort our associations. Give "
                        "--local a free address of that network, or use --device kernel",
                        to_string(address), entry->ifa_name));
    }
}

}  // namespace

void check_host_interface(const Interface& interface) {
    const std::string device = to_string(interface.device);
    const Descriptor socket(::socket(AF_INET, SOCK_DGRAM | SOCK_CLOEXEC, 0));
    ifreq request{};
    interface.device.name.copy(request.ifr_name, sizeof request.ifr_name - 1);
    if (ioctl(socket.number(), SIOCGIFFLAGS, &request) != 0) throw LinkError(device + ": there is no such interface");
    const bool up = (request.ifr_flags & IFF_UP) != 0;
    refuse_host_address(interface.address);
    if (!up) throw LinkError(fmt::format("{} is down; run: ip link set {} up", device, interface.device.name));
    if (ioctl(socket.number(), SIOCGIFMTU, &request) == 0 && request.ifr_mtu < interface.mtu) {
        throw LinkError(
            fmt::format("{} has an MTU of {}, less than our {}; set mtu", device, request.ifr_mtu, interface.mtu));
    }
    if (!Descriptor(::socket(AF_PACKET, SOCK_RAW | SOCK_CLOEXEC, 0)).is_open()) {
        throw LinkError(device + " needs root or CAP_NET_RAW; --device kernel and memif:NAME do not");
    }
}

}  // namespace tcaptain
