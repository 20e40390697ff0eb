#include "engine/program/route.hpp"

#include "codec/text/values.hpp"

namespace tcaptain::engine {
namespace {

using text::Yaml;

sccp::Address address_of(const Site& site, const PartySettings& party, u8 ssn) {
    return {.route_on_ssn = party.title.indicator == 0,
            .national = site.variant == NetworkVariant::ansi,
            .ssn = party.ssn.value_or(ssn),
            .title = party.title};
}

void give_title(PartySettings& party, NetworkVariant variant) {
    if (party.title.indicator == 0) party.title.indicator = variant == NetworkVariant::ansi ? 2 : 4;
    party.variable.clear();
}

/// What the site says of the role, and then what the role says of itself.
PartySettings party_of(const Role& role, const Scenario& scenario, Side played, const Site& site) {
    PartySettings party = role.side == played ? site.sccp.calling : site.sccp.called;
    party.ssn = subsystem_of(role, scenario, played, site);
    if (!role.title) return party;
    give_title(party, site.variant);
    party.title.digits = *role.title;
    return party;
}

void apply_title(const Yaml& title, NetworkVariant variant, PartySettings& party) {
    give_title(party, variant);
    if (title.scalar().starts_with('$')) {
        party.variable = title.text.substr(1);
        return;
    }
    party.title.digits = title.parsed(digits::parse, digits::bcd_alphabet);
    if (party.title.digits.size == 0 || party.title.digits.size > max_title_digits)
        title.fail("a global title has 1 to 24 digits");
}

/// With what the message's `to` or `from` says.
PartySettings party_of(const WrittenMessage& message, bool own, const Scenario& scenario, const Site& site) {
    PartySettings party =
        party_of(scenario.roles[own ? message.from_role : message.to_role], scenario, message.sender, site);
    const Yaml& written = own ? message.from : message.to;
    written.allow_keys({"gt", "ssn", "pc"});
    if (const Yaml* title = written.find("gt")) apply_title(*title, site.variant, party);
    if (const Yaml* ssn = written.find("ssn")) party.ssn = static_cast<u8>(ssn->integer(2, 255));
    return party;
}

RouteEnd end_of(const WrittenMessage& message, bool own, const Site& site, Bindings& bindings) {
    const Scenario& scenario = bindings.scenario();
    const PartySettings party = party_of(message, own, scenario, site);
    const Yaml& written = own ? message.from : message.to;
    const Yaml* own_code = written.find("pc");
    const Yaml& point_code =
        own_code != nullptr ? *own_code : scenario.roles[own ? message.from_role : message.to_role].point_code;
    RouteEnd end{.address = address_of(site, party, 0)};
    if (!point_code.is_null()) end.point_code = point_code.parsed(text::parse_point_code, site.variant);
    if (own && end.address.route_on_ssn) end.address.point_code = end.point_code.value_or(site.opc);
    end.packed = sccp::PackedAddress::of(end.address, site.variant);
    end.follows_caller = !own && message.sender == Side::answering && party.title.indicator == 0 && !end.point_code;
    if (party.variable.empty()) return end;

    const std::string purpose = own ? "the calling global title" : "the called global title";
    const text::Place place =
        written.find("gt") != nullptr ? written.place : text::Place{std::make_shared<const std::string>(purpose)};
    end.title = bindings.to_compute(party.variable, ValueType::digits, place, purpose);
    if (end.title->source && end.title->source->longest() > digits_leaf().number.header_size() + max_title_digits / 2)
        scenario.variable(party.variable, place).place.fail("a global title has at most 24 digits");
    return end;
}

}  // namespace

sccp::PackedAddress own_address(const Site& site, u8 ssn) {
    sccp::Address address = address_of(site, site.sccp.calling, ssn);
    if (address.route_on_ssn) address.point_code = site.opc;
    return sccp::PackedAddress::of(address, site.variant);
}

Whereabouts whereabouts(const Site& site, const NodeAddress& node, bool own) {
    PartySettings party = own ? site.sccp.calling : site.sccp.called;
    party.ssn = node.ssn;
    if (node.title) {
        if (party.title.indicator == 0) party.title.indicator = site.variant == NetworkVariant::ansi ? 2 : 4;
        party.title.digits = *node.title;
    }
    Whereabouts found;
    if (!node.point_code.is_null()) found.point_code = node.point_code.parsed(text::parse_point_code, site.variant);
    sccp::Address address = address_of(site, party, node.ssn);
    if (own && address.route_on_ssn) address.point_code = found.point_code.value_or(site.opc);
    found.address = sccp::PackedAddress::of(address, site.variant);
    return found;
}

// The site's subsystems are those of the first dialogue. The profile gives each of its nodes their own.
u8 subsystem_of(const Role& role, const Scenario& scenario, Side played, const Site& site) noexcept {
    const bool is_main = role.side && &role == &scenario.main_role(*role.side) && !scenario.names_nodes();
    const PartySettings& party = role.side == played ? site.sccp.calling : site.sccp.called;
    return is_main ? party.ssn.value_or(role.ssn) : role.ssn;
}

sccp::PackedAddress second_address(const Site& site, const Scenario& scenario) {
    const Profile& profile = scenario.profile;
    const u8 first_ssn = site.sccp.calling.ssn.value_or(scenario.main_role(Side::opening).ssn);
    const u8 next_ssn = static_cast<u8>(first_ssn == 255 ? 254 : first_ssn + 1);
    const u8 ssn = profile.second_ssn.value_or(profile.second_title ? first_ssn : next_ssn);
    return whereabouts(site, {.ssn = ssn, .title = profile.second_title}, true).address;
}

bool is_same_party(Bytes a, Bytes b, NetworkVariant variant) noexcept {
    sccp::Address first;
    sccp::Address second;
    return !parse(a, variant, first) && !parse(b, variant, second) && first.ssn == second.ssn &&
           first.title.digits == second.title.digits;
}

[[gnu::noinline]] void RouteEnd::write_with_title(const Memory& memory, NetworkVariant variant,
                                                  sccp::PackedAddress& out) const noexcept {
    sccp::Address whole = address;
    digits::Digits& digits = whole.title.digits = digits_in(*title, memory);
    if (digits.size > max_title_digits) {
        std::fill(digits.values + max_title_digits, std::end(digits.values), 0);
        digits.size = max_title_digits;
    }
    u8 octets[sccp::max_address_size];
    out.assign({octets, sccp::write(whole, variant, octets)});
}

std::vector<std::string> title_variables(const Scenario& scenario, Side side, const Site& site) {
    std::vector<std::string> names;
    for (const WrittenMessage& message : scenario.messages) {
        if (message.sender != side || !may_open_leg(message)) continue;
        for (const bool own : {true, false}) {
            const std::string name = party_of(message, own, scenario, site).variable;
            if (!name.empty()) names.push_back(name);
        }
    }
    return names;
}

Route route_of(const WrittenMessage& message, const Site& site, Bindings& bindings) {
    return {end_of(message, true, site, bindings), end_of(message, false, site, bindings)};
}

}  // namespace tcaptain::engine
