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
            {"--route-on", "gt|ssn", "gt gives each dialogue the title that a network would; ssn routes on subsystems"},
            {"--e214", "FROM=TO", "With --route-on gt, replaces an IMSI's leading digits, such as 00101=447700", true},
            {"--called-gt", "DIGITS", "Route on this global title, a range A..B, or a scenario's $variable"},
            {"--calling-gt", "DIGITS", "Our own global title, a range A..B, or a scenario's $variable"},
            {"--called-pc", "PC", "A point code in the called address; true for the label's"},
            {"--calling-pc", "PC", "A point code in our own address; true for the label's, false for none"},
            {"--sls", "LIST", "The SLS values to use, such as 0-7,12"},
            {"--sls-bits", "N", "The width of the SLS: 4, 5 or 8 (4; ansi: 8)"},
            {"--priority", "N", "The MTP message priority, 0 to 3"},
            {"--variant", "V", "Of point codes and SCCP addresses: itu, ansi, china or japan"},
            {"--vlan", "ID", "Tag frames with this VLAN"},
            {"--next-hop", "IP", "The router on the way to the peer"},
            {"--mtu", "N", "The IP MTU (1500)"},
            {"--cpus", "LIST", "The CPUs to run on, such as 2,4-6"},
            {"--tid-range", "A-B", "Our own transaction IDs"},
            {"--tid-length", "N", "Their length, 1 to 4 octets"},
            {"--tid-rest", "TIME", "How long an ID that the peer may still answer is not used again (30s)"}};
}

void set(Yaml& map, std::vector<std::string> path, const Yaml& value) {
    // A title's digits leave its other keys as they are.
    if (path.size() == 1 && (path[0] == "called_gt" || path[0] == "calling_gt")) path.emplace_back("digits");
    Yaml* yaml = &map;
    for (const std::string& key : path) {
        if (yaml->is_scalar()) value.fail("this key is given both a value and keys below it");
        const auto known = std::ranges::find(yaml->items, key, &Yaml::key);
        yaml = known != yaml->items.end() ? &*known : &yaml->add(key, Yaml::map()).items.back();
        yaml->place = value.place;
    }
    if (!yaml->items.empty()) value.fail("this key is given both a value and keys below it");
    *yaml = value;
    yaml->key = path.back();
}

void add_e214_rules(const Yaml& rules, Yaml& options) {
    for (const std::string& rule : text::split(rules.text, ',')) {
        const std::vector<std::string> sides = text::split(rule, '=');
        if (sides.size() != 2) rules.fail("write an IMSI's leading digits and their replacement, as 00101=447700");
        Yaml replacement = rules;
        replacement.text = sides[1];
        set(options, {"e214", sides[0]}, replacement);
    }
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
        const Yaml* value = arguments.find(option.names);
        if (value != nullptr && key != "e214") set(options, {key}, *value);
    }
    for (const Yaml& rule : arguments.all("--e214")) add_e214_rules(rule, options);
    const Yaml* file = arguments.find("--site");
    return read_site(file != nullptr ? text::read_yaml_file(file->text) : Yaml::map(), options, originates);
}

}  // namespace tcaptain::cli
