#include "dataplane/site.hpp"

#include <fmt/core.h>

#include <algorithm>

namespace tcaptain {

bool LinkSettings::allows(ip::Address peer) const noexcept {
    return allowed.empty() || std::ranges::any_of(allowed, [&](ip::Prefix prefix) { return prefix.holds(peer); });
}

bool LinkSettings::has_local(ip::Address address) const noexcept {
    return std::ranges::find(local, address, &Interface::address) != local.end();
}

bool LinkSettings::has_remote(ip::Address address) const noexcept {
    return std::ranges::find(remote, address) != remote.end();
}

sccp::GlobalTitle PartySettings::whole_title(NetworkVariant variant) const noexcept {
    sccp::GlobalTitle whole = title;
    if (whole.indicator == 0) whole.indicator = sccp::usual_title_indicator(variant);
    return whole;
}

void PartySettings::give_title(const digits::Digits& digits) noexcept {
    title.digits = digits;
    title_count = 1;
    variable.clear();
}

size_t Site::shard_count() const noexcept {
    return std::clamp<size_t>(std::min(cpus.size(), links.size()), 1, max_shards);
}

std::string to_string(const DeviceName& device) {
    const std::string_view kind = device_kind_names[static_cast<size_t>(device.kind)];
    return device.name.empty() ? std::string(kind) : fmt::format("{}:{}", kind, device.name);
}

std::string to_string(const LinkSettings& link) {
    std::string local;
    std::string remote;
    for (const Interface& interface : link.local) local += (local.empty() ? "" : ",") + to_string(interface.address);
    for (const ip::Address address : link.remote) remote += (remote.empty() ? "" : ",") + to_string(address);
    const std::string ours = fmt::format("{} {}:{}", to_string(link.local[0].device), local, link.local_port);
    return link.listens() ? ours : fmt::format("{} -> {}:{}", ours, remote, link.remote_port);
}

}  // namespace tcaptain
