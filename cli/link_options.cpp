#include "cli/link_options.hpp"

#include <algorithm>

#include "codec/text/values.hpp"
#include "control/site_file.hpp"

namespace tcaptain::cli {
namespace {

using text::Node;

// Each stands for the site file's key of the same name.
Options site_keys() {
    return {{"--device", "D", "memif:NAME, af_packet:IFACE, af_xdp:IFACE, pci:ADDRESS or kernel"},
            {"--local", "IP[:PORT]", "Our SCTP end; several addresses with commas (port 2905)"},
            {"--remote", "IP[:PORT]", "The peer's SCTP end; without it, listen"},
            {"--opc", "PC", "Our point code: a number, 3-8-3 or 8-8-8"},
            {"--dpc", "PC", "The point code to call"},
            {"--routing-context", "N", "The M3UA routing context"},
            {"--called-gt", "DIGITS", "Route on this global title, or on a scenario's $variable"},
            {"--calling-gt", "DIGITS", "Our own global title"},
            {"--variant", "V", "Of point codes and SCCP addresses: itu, ansi, china or japan"},
            {"--vlan", "ID", "Tag frames with this VLAN"},
            {"--next-hop", "IP", "The router on the way to the peer"},
            {"--mtu", "N", "The IP MTU (1500)"},
            {"--cpus", "LIST", "The CPUs to run on, such as 2,4-6"},
            {"--tid-range", "A-B", "Our own transaction IDs"},
            {"--tid-length", "N", "Their length, 1 to 4 octets"}};
}

void set(Node& map, const std::vector<std::string>& path, const Node& value) {
    Node* node = &map;
    for (const std::string& key : path) {
        if (node->is_scalar()) value.fail("this key is given both a value and keys below it");
        const auto known = std::ranges::find(node->items, key, &Node::key);
        node = known != node->items.end() ? &*known : &node->add(key, Node::map()).items.back();
        node->place = value.place;
    }
    *node = value;
    node->key = path.back();
}

}  // namespace

Options link_options() {
    return site_keys() + Options{{"--site", "FILE", "All of these and more in YAML; options win"},
                                 {"--set", "KEY=VALUE", "Any key of a site file, such as sctp.bundling=false", true}};
}

Site site_from(const Arguments& arguments, bool originates) {
    Node options = Node::map();
    for (const Node& setting : arguments.all("--set")) {
        const size_t equals = setting.text.find('=');
        if (equals == std::string::npos || equals == 0) setting.fail("write KEY=VALUE, such as m3ua.role=ipsp");
        Node value = setting;
        value.text = setting.text.substr(equals + 1);
        set(options, text::split(setting.text.substr(0, equals), '.'), value);
    }
    for (const Option& option : site_keys()) {
        std::string key = option.names.substr(2);
        std::ranges::replace(key, '-', '_');
        if (const Node* value = arguments.find(option.names)) set(options, {key}, *value);
    }
    const Node* file = arguments.find("--site");
    return read_site(file != nullptr ? text::read_yaml_file(file->text) : Node::map(), options, originates);
}

}  // namespace tcaptain::cli
