#include "control/link_file.hpp"

#include <fmt/core.h>

#include <algorithm>

#include "codec/text/values.hpp"
#include "dataplane/device/device.hpp"

namespace tcaptain {
namespace {

using text::Yaml;
using Kind = DeviceName::Kind;

constexpr i64 max_u32 = 0xFFFFFFFF;
constexpr std::string_view device_forms = "memif:NAME, af_packet:IFACE, af_xdp:IFACE, pci:ADDRESS or kernel";

DeviceName parse_device(std::string_view text) {
    const size_t colon = text.find(':');
    const size_t kind = text::parse_choice("device", text.substr(0, colon), std::span(device_kind_names).subspan(1));
    DeviceName device{static_cast<Kind>(kind + 1),
                      colon == std::string_view::npos ? "" : std::string(text.substr(colon + 1))};
    if (device.name.empty() != (device.kind == Kind::kernel))
        throw InputError(fmt::format("a device is {}", device_forms));
    // The name goes into DPDK's own option syntax.
    const auto is_plain = [](char c) {
        return std::isalnum(static_cast<u8>(c)) != 0 || std::string_view("._-:@+").find(c) != std::string_view::npos;
    };
    const size_t longest = device.kind == Kind::memif ? 64 : 15;
    if (!std::ranges::all_of(device.name, is_plain) || device.name.size() > longest) {
        throw InputError(fmt::format("the device's name may have up to {} letters, digits and . _ - : @ +", longest));
    }
    if (device.kind == Kind::pci)
        device.name = (std::ranges::count(device.name, ':') == 1 ? "0000:" : "") + text::lower(device.name);
    return device;
}

std::vector<ip::Address> read_addresses(const Yaml* yaml, u16& port) {
    std::vector<ip::Address> addresses;
    std::optional<u16> given;
    for (const Yaml& item : items_of(yaml)) {
        const std::string& text = item.scalar();
        if (std::ranges::count(text, ':') > 1)
            item.fail("IPv6 is not supported; give an IPv4 address, as IP or IP:PORT");
        const size_t colon = text.find(':');
        const auto address = item.place.blame([&] { return ip::parse_address(text.substr(0, colon)); });
        if (std::ranges::count(addresses, address) != 0) item.fail(to_string(address) + " is given twice");
        addresses.push_back(address);
        if (colon == std::string::npos) continue;
        port =
            static_cast<u16>(item.place.blame([&] { return text::parse_integer(text.substr(colon + 1), 1, 65535); }));
        if (given.value_or(port) != port) item.fail("the addresses of one end share one port");
        given = port;
    }
    if (addresses.size() > LinkSettings::max_addresses) yaml->fail("an end has at most 4 addresses");
    return addresses;
}

// A key that has one value for all the local addresses, or one for each.
template <typename Apply>
void for_each_interface(const Yaml* yaml, std::vector<Interface>& interfaces, const Apply& apply) {
    const std::vector<Yaml> items = items_of(yaml);
    if (items.empty()) return;
    if (items.size() != 1 && items.size() != interfaces.size())
        yaml->fail("give one value, or one for each local address");
    for (size_t i = 0; i < interfaces.size(); ++i) apply(items[items.size() == 1 ? 0 : i], interfaces[i]);
}

void read_ends(const Layers& layers, const Yaml& device, LinkSettings& link) {
    link.remote = read_addresses(layers.find("remote"), link.remote_port);
    for (const ip::Address address : read_addresses(layers.find("local"), link.local_port))
        link.local.push_back({.address = address});
    const bool anywhere = link.local.empty();
    if (anywhere) link.local.emplace_back();
    for_each_interface(&device, link.local,
                       [](const Yaml& value, Interface& one) { one.device = value.parsed(parse_device); });
    const bool kernel = link.local[0].device.kind == Kind::kernel;
    if (anywhere && !kernel) device.fail("this device needs a local address: --local IP, or the key \"local\"");
    if (anywhere && !link.listens()) link.local_port = 0;
    for (const Interface& local : link.local) {
        if (!kernel && !is_unicast(local.address))
            layers.find("local")->fail(to_string(local.address) + " is not a host's address");
    }
    for (const ip::Address remote : link.remote) {
        if (!is_unicast(remote)) layers.find("remote")->fail(to_string(remote) + " is not a host's address");
        if (!kernel && link.has_local(remote))
            layers.find("remote")->fail(to_string(remote) + " is the local address too");
    }
    for (const char* key : {"vlan", "next_hop", "mtu"}) {
        if (kernel && layers.find(key) != nullptr)
            layers.find(key)->fail("with the kernel device this is the host's setting, not ours");
    }
    for_each_interface(layers.find("vlan"), link.local,
                       [](const Yaml& value, Interface& one) { one.vlan = u16(value.integer(0, 4094)); });
    for_each_interface(layers.find("mtu"), link.local,
                       [](const Yaml& value, Interface& one) { one.mtu = u16(value.integer(576, Device::max_mtu)); });
    for_each_interface(layers.find("next_hop"), link.local,
                       [](const Yaml& value, Interface& one) { one.next_hop = value.parsed(ip::parse_address); });
    for (const Yaml& item : items_of(layers.find("allow"))) link.allowed.push_back(item.parsed(ip::parse_prefix));
}

SctpSettings read_sctp(const Layers& link) {
    const Layers layers = link.below("sctp", {"rto_initial", "rto_min", "rto_max", "heartbeat", "sack_delay",
                                              "cookie_life", "reconnect", "max_retransmits", "path_max_retransmits",
                                              "max_burst", "streams", "bundling", "send_buffer", "receive_window"});
    SctpSettings sctp;
    // A timer that is not given makes way for those that are.
    layers.read("rto_min", sctp.rto_min, 1ms, 1h);
    sctp.rto_max = std::max(sctp.rto_max, sctp.rto_min);
    layers.read("rto_max", sctp.rto_max, layers.find("rto_min") == nullptr ? 1ms : sctp.rto_min, 1h);
    sctp.rto_min = std::min(sctp.rto_min, sctp.rto_max);
    sctp.rto_initial = std::clamp(sctp.rto_initial, sctp.rto_min, sctp.rto_max);
    layers.read("rto_initial", sctp.rto_initial, 1ms, 1h);
    if (layers.find("rto_max") == nullptr) sctp.rto_max = std::max(sctp.rto_max, sctp.rto_initial);
    layers.read("heartbeat", sctp.heartbeat, 0s, 24h);
    layers.read("sack_delay", sctp.sack_delay, 0s, 500ms);
    layers.read("cookie_life", sctp.cookie_life, 1ms, 1h);
    layers.read("reconnect", sctp.reconnect, 1ms, 24h);
    layers.read("max_retransmits", sctp.max_retransmits, 1, 65535);
    layers.read("path_max_retransmits", sctp.path_max_retransmits, 1, 65535);
    layers.read("max_burst", sctp.max_burst, 1, 1024);
    layers.read("streams", sctp.streams, 2, 65535);
    layers.read("bundling", sctp.bundling);
    layers.read("send_buffer", sctp.send_buffer, 1 << 16, 1 << 28);
    layers.read("receive_window", sctp.receive_window, 1500, 1 << 26);
    return sctp;
}

M3uaSettings read_m3ua(const Layers& link, bool listens) {
    constexpr std::string_view roles[] = {"asp", "sgp", "ipsp", "ipsp-double"};
    constexpr std::string_view modes[] = {"none", "override", "loadshare"};
    const Layers layers = link.below("m3ua", {"role", "traffic_mode", "network_appearance", "asp_id", "register",
                                              "audit", "heartbeat", "retry", "congestion_hold"});
    M3uaSettings m3ua{.role = listens ? M3uaSettings::Role::sgp : M3uaSettings::Role::asp};
    layers.read_choice("role", m3ua.role, roles);
    layers.read_choice("traffic_mode", m3ua.traffic_mode, modes);
    if (const Yaml* yaml = layers.find("network_appearance")) m3ua.network_appearance = u32(yaml->integer(0, max_u32));
    if (const Yaml* yaml = layers.find("asp_id")) m3ua.asp_id = u32(yaml->integer(0, max_u32));
    layers.read("register", m3ua.registers);
    layers.read("audit", m3ua.audits);
    layers.read("heartbeat", m3ua.heartbeat, 0s, 24h);
    layers.read("retry", m3ua.retry, 1ms, 1h);
    layers.read("congestion_hold", m3ua.congestion_hold, 0s, 1h);
    for (const Yaml& item : items_of(link.find("routing_context"))) {
        if (m3ua.routing_contexts.size() == M3uaSettings::max_routing_contexts)
            item.fail("a link has at most 16 routing contexts");
        m3ua.routing_contexts.push_back(u32(item.integer(0, max_u32)));
    }
    return m3ua;
}

}  // namespace

const Yaml* Layers::find(std::string_view key) const {
    const Yaml* found = nullptr;
    for (const Yaml* map : maps) {
        if (const Yaml* yaml = map->find(key); yaml != nullptr && !yaml->is_null()) found = yaml;
    }
    return found;
}

Layers Layers::below(std::string_view key, const std::vector<std::string>& keys) const {
    Layers layers;
    for (const Yaml* map : maps) {
        const Yaml* yaml = map->find(key);
        if (yaml == nullptr) continue;
        yaml->allow_keys(keys);
        layers.maps.push_back(yaml);
    }
    return layers;
}

void Layers::read(std::string_view key, bool& value) const {
    if (const Yaml* yaml = find(key)) value = yaml->boolean();
}

void Layers::read(std::string_view key, Duration& value, Duration lowest, Duration highest) const {
    const Yaml* yaml = find(key);
    if (yaml == nullptr) return;
    value = yaml->parsed(text::parse_duration);
    if (value < lowest || value > highest) {
        yaml->fail(fmt::format("{} must be from {} to {}", key, text::format_duration(lowest),
                               text::format_duration(highest)));
    }
}

std::optional<size_t> Layers::choice(std::string_view key, std::span<const std::string_view> names) const {
    const Yaml* yaml = find(key);
    if (yaml == nullptr) return std::nullopt;
    return yaml->parsed([&](std::string_view word) { return text::parse_choice(key, word, names); });
}

std::vector<Yaml> items_of(const Yaml* yaml) {
    std::vector<Yaml> items;
    if (yaml == nullptr) return items;
    for (const Yaml& element : yaml->elements()) {
        for (std::string& part : text::split(element.scalar(), ',')) {
            items.push_back(Yaml::string(std::move(part)));
            items.back().place = element.place;
        }
    }
    return items;
}

digits::Digits read_title_digits(const Yaml& yaml) {
    const digits::Digits title = yaml.parsed(digits::parse, digits::bcd_alphabet);
    if (title.size == 0 || title.size > max_title_digits) yaml.fail("a global title has 1 to 24 digits");
    return title;
}

const std::vector<std::string>& link_keys() {
    static const std::vector<std::string> keys{
        "name",  "device",           "local", "remote",          "vlan", "next_hop", "mtu",
        "allow", "max_associations", "dpc",   "routing_context", "sctp", "m3ua"};
    return keys;
}

LinkSettings read_link(const Layers& layers, NetworkVariant variant, PointCode usual_dpc) {
    LinkSettings link;
    if (const Yaml* name = layers.find("name")) link.name = name->scalar();
    const Yaml* device = layers.find("device");
    if (device != nullptr && device->elements().empty()) device->fail(fmt::format("a device is {}", device_forms));
    if (device != nullptr) read_ends(layers, *device, link);
    for (const char* key : {"local", "remote", "vlan", "next_hop", "mtu", "allow"}) {
        if (device == nullptr && layers.find(key) != nullptr)
            layers.find(key)->fail(fmt::format("this needs a device too: {}", device_forms));
    }
    layers.read("max_associations", link.max_associations, 1, Site::max_associations);
    const Yaml* dpc = layers.find("dpc");
    link.dpc = dpc == nullptr ? usual_dpc : dpc->parsed(text::parse_point_code, variant);
    link.sctp = read_sctp(layers);
    link.m3ua = read_m3ua(layers, device != nullptr && link.listens());
    return link;
}

}  // namespace tcaptain
