#include "control/address_file.hpp"

#include <fmt/core.h>

#include <algorithm>

#include "codec/text/values.hpp"

namespace tcaptain {
namespace {

using text::Yaml;

constexpr std::string_view routing_names[] = {"gt", "ssn"};

std::optional<bool> routes_on_ssn(const Layers& layers) {
    const auto choice = layers.choice("route_on", routing_names);
    return choice ? std::optional(*choice == 1) : std::nullopt;
}

std::string decimal_digits(std::string_view written, size_t most, std::string_view what, const Yaml& place) {
    const std::string digits = place.place.blame(
        [&] { return to_string(digits::parse(written, digits::bcd_alphabet), digits::bcd_alphabet); });
    if (digits.empty() || digits.size() > most || !text::all_digits(digits))
        place.fail(fmt::format("{} is 1 to {} decimal digits", what, most));
    return digits;
}

void read_title_range(const Yaml& yaml, size_t dots, PartySettings& party) {
    const std::string first = decimal_digits(yaml.text.substr(0, dots), 16, "the end of a range", yaml);
    const std::string last = decimal_digits(yaml.text.substr(dots + 2), 16, "the end of a range", yaml);
    if (first.size() != last.size() || last < first)
        yaml.fail("a range of titles is FIRST..LAST, with ends of one length and the lower first");
    party.title.digits = digits::parse(first, digits::bcd_alphabet);
    party.title_count = std::stoull(last) - std::stoull(first) + 1;
}

// A dash may group the digits of one number, but not so that each half is a whole number.
void refuse_range_with_dash(const Yaml& yaml) {
    constexpr size_t shortest_number = 8;
    const std::vector<std::string> parts = text::split(yaml.text, '-');
    if (parts.size() == 2 && parts[0].size() == parts[1].size() && parts[0].size() >= shortest_number)
        yaml.fail(fmt::format("write a range of titles as {}..{}", parts[0], parts[1]));
}

/// Each layer changes only what it names. Returns the highest entry, or null.
const Yaml* read_site_title(const Layers& top, std::string_view key, NetworkVariant variant, PartySettings& party) {
    for (const Yaml* map : top.maps) {
        const Yaml* written = map->find(key);
        if (written == nullptr || written->is_null()) continue;
        if (written->is_map()) {
            written->allow_keys(with_title_form_keys({"digits"}));
            read_title_form(*written, variant, party);
        }
        if (const Yaml* digits = written->is_map() ? written->find("digits") : written)
            read_title_value(*digits, party);
    }
    return top.find(key);
}

bool gives_called_digits(const Yaml& map) {
    const Yaml* written = map.find("called_gt");
    return written != nullptr && (written->is_scalar() || written->find("digits") != nullptr);
}

void add_e214_rule(std::string_view from, std::string_view to, const Yaml& place, std::vector<E214Rule>& rules) {
    const auto read = [&](std::string_view written) {
        return digits::parse(decimal_digits(written, max_e214_digits, "each side of an E.214 rule", place),
                             digits::bcd_alphabet);
    };
    const E214Rule rule{read(from), read(to)};
    std::erase_if(rules, [&](const E214Rule& earlier) { return earlier.imsi_prefix == rule.imsi_prefix; });
    rules.push_back(rule);
}

std::vector<E214Rule> read_e214_rules(const Layers& top) {
    std::vector<E214Rule> rules;
    for (const Yaml* map : top.maps) {
        const Yaml* written = map->find("e214");
        if (written != nullptr && written->is_map()) {
            for (const Yaml& entry : written->entries()) add_e214_rule(entry.key, entry.scalar(), entry, rules);
            continue;
        }
        for (const Yaml& item : items_of(written)) {
            const std::vector<std::string> sides = text::split(item.text, '=');
            if (sides.size() != 2) item.fail("write an IMSI's leading digits and their replacement, as 00101=447700");
            add_e214_rule(sides[0], sides[1], item, rules);
        }
    }
    std::ranges::stable_sort(rules, std::greater(), [](const E214Rule& rule) { return rule.imsi_prefix.size; });
    return rules;
}

}  // namespace

void read_title_value(const Yaml& yaml, PartySettings& party) {
    party.title.digits = {};
    party.title_count = 1;
    party.variable.clear();
    if (yaml.scalar().starts_with('$')) {
        party.variable = yaml.text.substr(1);
        if (party.variable.empty()) yaml.fail("a variable's name must follow $");
    } else if (const size_t dots = yaml.text.find(".."); dots != std::string::npos) {
        read_title_range(yaml, dots, party);
    } else {
        refuse_range_with_dash(yaml);
        party.title.digits = read_title_digits(yaml);
    }
}

std::vector<std::string> with_title_form_keys(std::vector<std::string> others) {
    others.insert(others.end(), {"indicator", "translation_type", "numbering_plan", "nature", "route_on"});
    return others;
}

void read_title_form(const Yaml& map, NetworkVariant variant, PartySettings& party) {
    const Layers layers{{&map}};
    layers.read("indicator", party.title.indicator, 1, sccp::usual_title_indicator(variant));
    layers.read("translation_type", party.title.translation_type, 0, 255);
    layers.read("numbering_plan", party.title.numbering_plan, 0, 15);
    layers.read("nature", party.title.nature, 0, 127);
    party.translation_type_given |= layers.find("translation_type") != nullptr;
    party.numbering_plan_given |= layers.find("numbering_plan") != nullptr;
    if (const auto on_ssn = routes_on_ssn(layers)) party.route_on_ssn = on_ssn;
}

void read_address_point_code(const Yaml& yaml, NetworkVariant variant, PartySettings& party) {
    const bool is_word = !yaml.scalar().empty() && std::isalpha(static_cast<u8>(yaml.text[0])) != 0;
    party.has_point_code = !is_word || yaml.boolean();
    party.point_code.reset();
    if (!is_word) party.point_code = yaml.parsed(text::parse_point_code, variant);
}

void read_site_addresses(const Yaml& file, const Yaml& options, bool originates, Site& site) {
    const Layers top{{&file, &options}};
    SccpSettings& sccp = site.sccp;
    const std::optional<bool> on_ssn = routes_on_ssn(top);
    sccp.routes_on_titles = on_ssn == false;
    const Yaml* called = read_site_title(top, "called_gt", site.variant, sccp.called);
    const Yaml* calling = read_site_title(top, "calling_gt", site.variant, sccp.calling);
    if (called != nullptr && !sccp.called.has_title() && !sccp.routes_on_titles)
        called->fail("the called title needs \"digits\", unless --route-on gt takes them from the scenario");
    if (calling != nullptr && !sccp.calling.has_title()) calling->fail("the calling title needs \"digits\"");
    if (calling != nullptr && !originates && !sccp.calling.has_one_title())
        calling->fail("a node that answers has one calling title; without any, it answers from the one that is called");

    // The option wins over what the file says of each title, and the key of one title over the general key beside it.
    const bool is_option = options.find("route_on") != nullptr;
    for (const auto& [key, party] : {std::pair("called_gt", &sccp.called), {"calling_gt", &sccp.calling}}) {
        const Yaml* option = options.find(key);
        const bool has_own_option = option != nullptr && option->find("route_on") != nullptr;
        if (is_option && !has_own_option) party->route_on_ssn.reset();
        if (on_ssn == true && !party->route_on_ssn) party->route_on_ssn = true;
    }
    sccp.called_digits_are_fallback = is_option && !gives_called_digits(options);

    sccp.e214_rules = read_e214_rules(top);
    if (const Yaml* rules = options.find("e214"); rules != nullptr && !sccp.routes_on_titles)
        rules->fail("this needs --route-on gt");
    if (const Yaml* yaml = top.find("called_ssn")) sccp.called.ssn = u8(yaml->integer(2, 255));
    if (const Yaml* yaml = top.find("calling_ssn")) sccp.calling.ssn = u8(yaml->integer(2, 255));
    if (const Yaml* yaml = top.find("called_pc")) read_address_point_code(*yaml, site.variant, sccp.called);
    if (const Yaml* yaml = top.find("calling_pc")) read_address_point_code(*yaml, site.variant, sccp.calling);
}

}  // namespace tcaptain
