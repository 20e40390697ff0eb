// The sides of a gateway's file, and whether a reload would change them.
#include "gateway/config.hpp"

#include <fmt/core.h>

#include <algorithm>

#include "codec/text/values.hpp"
#include "control/link_file.hpp"
#include "control/site_file.hpp"
#include "gateway/rules_file.hpp"

namespace tcaptain::gateway {
namespace {

using text::Yaml;

// Of a site file, these hold for the whole process.
constexpr std::string_view common_keys[] = {"variant", "sccp", "tid_range", "tid_length", "tid_byte_order", "cpus"};
constexpr std::string_view rule_keys[] = {"routes", "clients", "timers", "health", "dictionary",
                                          "ansi",   "weight",  "limit",  "drain",  "format"};

bool is_among(std::span<const std::string_view> keys, const Yaml& entry) {
    return std::ranges::count(keys, entry.key) != 0;
}

// They may stand at the top, or under any one side.
Yaml common_settings(const Yaml& document, std::span<const Yaml* const> sides) {
    Yaml common = Yaml::map();
    std::vector<const Yaml*> maps{&document};
    maps.insert(maps.end(), sides.begin(), sides.end());
    for (const Yaml* map : maps) {
        for (const Yaml& entry : map->entries()) {
            if (!is_among(common_keys, entry)) continue;
            const Yaml* earlier = common.find(entry.key);
            if (earlier == nullptr) common.items.push_back(entry);
            if (earlier != nullptr && to_yaml(*earlier) != to_yaml(entry))
                entry.fail(fmt::format("\"{}\" holds for the whole gateway, and line {} gives another value", entry.key,
                                       earlier->place.line));
        }
    }
    return common;
}

Translation translation_of(const PartySettings& party, NetworkVariant variant) {
    return {.title = party.has_title() ? std::optional(party.whole_title(variant)) : std::nullopt,
            .ssn = party.ssn,
            .route_on_ssn = party.route_on_ssn};
}

void add_side(const Yaml& written, const Yaml& common, Layout& layout) {
    const bool is_front = layout.sides.empty();
    std::vector<std::string> keys = link_keys();
    keys.insert(keys.end(), common_keys, std::end(common_keys));
    keys.insert(keys.end(),
                {"links", "network_indicator", "opc", "called_gt", "calling_gt", "called_ssn", "calling_ssn", "limit"});
    if (!is_front) keys.insert(keys.end(), {"weight", "drain"});
    written.allow_keys(keys);
    Yaml file = common;
    file.place = written.place;
    for (const Yaml& entry : written.entries()) {
        if (!is_among(common_keys, entry) && !is_among(rule_keys, entry)) file.items.push_back(entry);
    }
    Site site = read_site(file, Yaml::map(), !is_front);
    if (!site.has_device()) written.fail(fmt::format("{} needs a device and a local address", written.key));
    for (const auto& [key, party] : {std::pair("called_gt", &site.sccp.called), {"calling_gt", &site.sccp.calling}}) {
        if (party->has_title() && !party->has_one_title())
            written.at(key).fail("a gateway has no variables, and no ranges of titles");
    }
    layout.sides.push_back({written.key, site.opc, site.links[0].dpc,
                            site.network_indicator_given ? std::optional(site.network_indicator) : std::nullopt,
                            translation_of(site.sccp.called, site.variant),
                            translation_of(site.sccp.calling, site.variant)});
    if (is_front) {
        layout.site = site;
        layout.site.links.clear();
        layout.site.opc_given = false;  // It stands in for whatever is behind it.
    }
    for (LinkSettings& link : site.links) {
        if (site.opc_given || link.m3ua.registers) link.opc = site.opc;
        add_link(layout.site, std::move(link), written);
        layout.side_of_link.push_back(static_cast<u8>(layout.sides.size() - 1));
    }
}

Layout read_layout(const Yaml& document) {
    if (!document.is_map()) document.fail("this is not a gateway file, which has front, backends and routes");
    document.check_format();
    std::vector<std::string> keys{"format", "front",  "backends",   "routes", "clients",
                                  "timers", "health", "dictionary", "ansi",   "max_open"};
    keys.insert(keys.end(), common_keys, std::end(common_keys));
    document.allow_keys(keys);
    const Yaml& backends = document.at("backends");
    if (backends.entries().empty() || backends.items.size() > Layout::max_backends)
        backends.fail("a gateway has 1 to 63 back ends");
    if (const Yaml* clash = backends.find("front")) clash->fail("a back end needs another name than the front");
    std::vector<const Yaml*> sides{&document.at("front")};
    for (const Yaml& backend : backends.items) sides.push_back(&backend);

    Layout layout{.written = document};
    const Yaml common = common_settings(document, sides);
    for (const Yaml* side : sides) add_side(*side, common, layout);
    if (const Yaml* yaml = document.find("max_open"))
        layout.max_open = yaml->parsed(text::parse_count, 1, 1'000'000'000);
    return layout;
}

// `depth` tells a back end that is called "limit" from that key.
void require_same(const Yaml& running, const Yaml& changed, size_t depth) {
    const auto refuse = [](const Yaml& place, const std::string& key) {
        place.fail(fmt::format(
            "a change to \"{}\" needs a restart; a reload changes routes, weights, limits and timers", key));
    };
    const bool holds_rules = changed.key != "backends" || depth != 1;
    if (running.kind != changed.kind || running.text != changed.text ||
        (changed.is_list() && running.items.size() != changed.items.size()))
        refuse(changed, changed.key);
    for (size_t i = 0; i < changed.items.size(); ++i) {
        const Yaml& item = changed.items[i];
        if (holds_rules && is_among(rule_keys, item)) continue;
        const Yaml* before = changed.is_list() ? &running.items[i] : running.find(item.key);
        if (before == nullptr) return refuse(item, item.key);
        require_same(*before, item, depth + 1);
    }
    for (const Yaml& item : running.items) {
        if (running.is_map() && !(holds_rules && is_among(rule_keys, item)) && changed.find(item.key) == nullptr)
            refuse(changed, item.key);
    }
}

}  // namespace

Config read_config(const Yaml& document, const std::string& path) {
    Config config{read_layout(document)};
    config.rules = read_rules(document, path, config.layout);
    return config;
}

std::unique_ptr<Rules> read_new_rules(const Yaml& document, const std::string& path, const Layout& running) {
    read_layout(document);
    require_same(running.written, document, 0);
    return read_rules(document, path, running);
}

}  // namespace tcaptain::gateway
