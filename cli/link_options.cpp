#include "cli/link_options.hpp"

#include <algorithm>

#include "codec/text/values.hpp"
#include "control/site_file.hpp"

namespace tcaptain::cli {
namespace {

using text::Yaml;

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
            {"--tid-length", "N", "Their length, 1 to 4 octets"},
            {"--tid-rest", "TIME", "How long an ID that the peer may still answer is not used again (30s)"}};
}

void set(Yaml& map, const std::vector<std::string>& path, const Yaml& value) {
    Yaml* yaml = &map;
    for (const std::string& key : path) {
        if (yaml->is_scalar()) value.fail("this key is given both a value and keys below it");
        const auto known = std::ranges::find(yaml->items, key, &Yaml::key);
        yaml = known != yaml->items.end() ? &*known : &yaml->add(key, Yaml::map()).items.back();
        yaml->place = value.place;
    }
    *yaml = value;
    yaml->key = path.back();
}

}  // namespace

Options link_options() {
    return site_keys() + Options{{"--site", "FILE", "All of these and more in YAML; options win"},
                                 {"--set", "KEY=VALUE", "Any key of a site file, such as sctp.bundling=false", true}};
}

Site site_from(const Arguments& arguments, bool originates) {
    Yaml options = Yaml::map();
    for (const Yaml& setting : arguments.all("--set")) {
        const size_t equals = setting.text.find('=');
        if (equals == std::string::npos || equals == 0) setting.fail("write KEY=VALUE, such as m3ua.role=ipsp");
        Yaml value = setting;
        value.text = setting.text.substr(equals + 1);
        set(options, text::split(setting.text.substr(0, equals), '.'), value);
    }
    for (const Option& option : site_keys()) {
        std::string key = option.names.substr(2);
        std::ranges::replace(key, '-', '_');
        if (const Yaml* value = arguments.find(option.names)) set(options, {key}, *value);
    }
    const Yaml* file = arguments.find("--site");
    return read_site(file != nullptr ? text::read_yaml_file(file->text) : Yaml::map(), options, originates);
}

}  // namespace tcaptain::cli
