#include "control/site_file.hpp"

#include <fmt/core.h>
#include <sched.h>

#include <algorithm>

#include "codec/text/values.hpp"
#include "control/link_file.hpp"

namespace tcaptain {
namespace {

using text::Yaml;

std::pair<i64, i64> parse_range(std::string_view text, i64 highest) {
    const size_t dash = text.find('-', 1);
    const i64 first = text::parse_integer(text::trim(text.substr(0, dash)), 0, highest);
    return {first, dash == std::string_view::npos
                       ? first
                       : text::parse_integer(text::trim(text.substr(dash + 1)), first, highest)};
}

// Digits alone, or a map that also gives the form of the title.
void read_title(const Yaml& yaml, NetworkVariant variant, PartySettings& party) {
    sccp::GlobalTitle& title = party.title;
    title.indicator = sccp::usual_title_indicator(variant);
    const Yaml& digits = yaml.is_map() ? yaml.at("digits") : yaml;
    if (yaml.is_map()) {
        yaml.allow_keys({"digits", "indicator", "translation_type", "numbering_plan", "nature"});
        const Layers layers{{&yaml}};
        layers.read("indicator", title.indicator, 1, sccp::usual_title_indicator(variant));
        layers.read("translation_type", title.translation_type, 0, 255);
        layers.read("numbering_plan", title.numbering_plan, 0, 15);
        layers.read("nature", title.nature, 0, 127);
    }
    if (digits.scalar().starts_with('$')) {
        party.variable = digits.scalar().substr(1);
        if (party.variable.empty()) digits.fail("a variable's name must follow $");
        return;
    }
    title.digits = read_title_digits(digits);
}

void read_sccp(const Layers& top, Site& site) {
    constexpr std::string_view type_names[] = {"udt", "xudt", "ludt"};
    constexpr sccp::MessageType types[] = {sccp::MessageType::udt, sccp::MessageType::xudt, sccp::MessageType::ludt};
    SccpSettings& sccp = site.sccp;
    const Layers layers = top.below(
        "sccp", {"class", "return_on_error", "message", "hop_counter", "max_message_size", "reassembly_timeout"});
    layers.read("class", sccp.protocol_class, 0, 1);
    layers.read("return_on_error", sccp.return_on_error);
    sccp.message_type = types[layers.choice("message", type_names).value_or(0)];
    layers.read("hop_counter", sccp.hop_counter, 1, 15);
    layers.read("max_message_size", sccp.max_message_size, 64, 4096);
    layers.read("reassembly_timeout", sccp.reassembly_timeout, 1ms, 1h);
    if (const Yaml* yaml = top.find("called_gt")) read_title(*yaml, site.variant, sccp.called);
    if (const Yaml* yaml = top.find("calling_gt")) read_title(*yaml, site.variant, sccp.calling);
    if (!sccp.calling.variable.empty()) top.find("calling_gt")->fail("only the called title can be a variable");
    if (const Yaml* yaml = top.find("called_ssn")) sccp.called.ssn = u8(yaml->integer(2, 255));
    if (const Yaml* yaml = top.find("calling_ssn")) sccp.calling.ssn = u8(yaml->integer(2, 255));
}

void read_ids(const Layers& top, Site& site) {
    constexpr std::string_view orders[] = {"big", "little"};
    IdSettings& ids = site.ids;
    top.read("tid_length", ids.length, 1, 4);
    top.read_choice("tid_byte_order", ids.little_endian, orders);
    top.read("tid_rest", ids.rest, 0s, 24h);
    ids.highest = 0xFFFFFFFF >> 8 * (4 - ids.length);
    const Yaml* range = top.find("tid_range");
    if (range == nullptr) return;
    const auto [lowest, highest] = range->parsed(parse_range, 0xFFFFFFFF);
    if (highest > ids.highest) range->fail(fmt::format("an ID of {} octets is at most {}", ids.length, ids.highest));
    ids.lowest = u32(lowest);
    ids.highest = u32(highest);
    ids.range_given = true;
}

void read_cpus(const Yaml* yaml, Site& site) {
    for (const Yaml& item : items_of(yaml)) {
        const auto [first, last] = item.parsed(parse_range, CPU_SETSIZE - 1);
        for (i64 cpu = first; cpu <= last; ++cpu) site.cpus.push_back(int(cpu));
    }
}

}  // namespace

void add_link(Site& site, LinkSettings link, const Yaml& place) {
    size_t associations = link.associations();
    const auto is_kernel = [](const Interface& local) { return local.device.kind == DeviceName::Kind::kernel; };
    const bool kernel = is_kernel((site.links.empty() ? link : site.links[0]).local[0]);
    if (std::ranges::any_of(link.local, [&](const Interface& local) { return is_kernel(local) != kernel; })) {
        place.fail("the kernel device cannot be mixed with others");
    }
    for (const LinkSettings& other : site.links) {
        associations += other.associations();
        const bool same_local =
            link.local_port != 0 && link.local_port == other.local_port &&
            std::ranges::any_of(link.local, [&](const Interface& local) { return other.has_local(local.address); });
        const bool same_remote =
            link.remote_port == other.remote_port &&
            std::ranges::any_of(link.remote, [&](ip::Address remote) { return other.has_remote(remote); });
        if (same_local && (same_remote || (link.listens() && other.listens()))) {
            place.fail("this link has the addresses and ports of an earlier one; give it another local port");
        }
    }
    if (associations > Site::max_associations)
        place.fail(fmt::format("a site has at most {} associations", Site::max_associations));
    site.links.push_back(std::move(link));
}

Site read_site(const Yaml& file, const Yaml& options, bool originates) {
    constexpr std::string_view indicators[] = {"international", "spare", "national", "reserved"};
    std::vector<std::string> keys = link_keys();
    keys.insert(keys.end(),
                {"format", "links", "variant", "network_indicator", "opc", "called_gt", "calling_gt", "called_ssn",
                 "calling_ssn", "sccp", "tid_range", "tid_length", "tid_byte_order", "tid_rest", "cpus"});
    file.check_format();
    file.allow_keys(keys);
    options.allow_keys(keys);
    const Layers top{{&file, &options}};

    Site site;
    top.read_choice("variant", site.variant, network_variant_names);
    site.network_indicator = site.variant == NetworkVariant::itu ? 0 : 2;
    if (const Yaml* yaml = top.find("network_indicator")) {
        site.network_indicator_given = true;
        site.network_indicator =
            u8(text::all_digits(yaml->scalar()) ? yaml->integer(0, 3) : *top.choice("network_indicator", indicators));
    }
    const Yaml* opc = top.find("opc");
    site.opc_given = opc != nullptr;
    site.opc = opc != nullptr ? opc->parsed(text::parse_point_code, site.variant) : PointCode{originates ? 1U : 2U};
    read_sccp(top, site);
    read_ids(top, site);
    read_cpus(top.find("cpus"), site);

    const PointCode usual_dpc{originates ? 2U : 1U};
    const Yaml* links = top.find("links");
    if (links == nullptr || links->elements().empty()) {
        LinkSettings link = read_link(top, site.variant, usual_dpc);
        if (link.local.empty()) {
            site.links.push_back(std::move(link));
        } else {
            add_link(site, std::move(link), *top.find("device"));
        }
        return site;
    }
    for (const Yaml& entry : links->elements()) {
        entry.allow_keys(link_keys());
        LinkSettings link = read_link({{&file, &entry, &options}}, site.variant, usual_dpc);
        if (link.local.empty()) entry.fail("this link has no device");
        add_link(site, std::move(link), entry);
    }
    return site;
}

}  // namespace tcaptain
