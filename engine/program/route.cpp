#include "engine/program/route.hpp"

#include "codec/text/values.hpp"
#include "engine/program/party.hpp"

namespace tcaptain::engine {
namespace {

// Routed on the subsystem, our own address has the point code, which an answer through an STP needs.
sccp::Address address_of(const Site& site, const Party& party, bool own) {
    sccp::Address address{
        .route_on_ssn = party.routes_on_ssn(), .national = site.variant == NetworkVariant::ansi, .ssn = party.ssn};
    if (party.has_title()) address.title = party.whole_title(site.variant);
    if (party.has_point_code.value_or(own && address.route_on_ssn))
        address.point_code = party.point_code.value_or(party.label_code.value_or(own ? site.opc : PointCode{}));
    return address;
}

Whereabouts whereabouts_of(const Site& site, const Party& party, bool own) {
    const sccp::Address address = address_of(site, party, own);
    return {sccp::PackedAddress::of(address, site.variant), party.label_code, address.point_code && !party.point_code};
}

std::optional<Whereabouts> answering_address(const Site& site, Party party, bool is_ansi_tcap) {
    const bool is_given = party.has_title() ? party.has_one_title() : party.has_point_code.has_value();
    if (!is_given || party.routed == Party::Routed::imsi) return std::nullopt;
    give_usual_form(party, site, is_ansi_tcap);
    return whereabouts_of(site, party, true);
}

Party party_of(const WrittenMessage& message, bool own, const Scenario& scenario, const Site& site) {
    return party_of(scenario.roles[own ? message.from_role : message.to_role], own ? message.from : message.to,
                    scenario, message.sender, site);
}

/// One title, or a range of them, as a variable.
Variable titles_of(const Party& party, const text::Place& place) {
    const std::string first = to_string(party.title.digits, digits::bcd_alphabet);
    if (party.title_count == 1) {
        const auto column = std::make_shared<const Column>(Column{"the title", {first}, place, {place.line}});
        return {.name = "the title", .place = place, .column = column, .count = 1};
    }
    return {.name = "the title",
            .place = place,
            .first = std::stoull(first),
            .count = party.title_count,
            .width = first.size()};
}

void give_varying_title(const Party& party, bool own, Bindings& bindings, RouteEnd& end) {
    const std::string purpose = own ? "the calling global title" : "the called global title";
    const text::Place place =
        party.title_place.source ? party.title_place : text::Place{std::make_shared<const std::string>(purpose)};
    const Variable titles =
        party.variable.empty() ? titles_of(party, place) : bindings.scenario().variable(party.variable, place);
    if (party.variable.empty()) {
        end.title = Use{&digits_leaf(), std::make_shared<const Source>(titles, digits_leaf(), purpose, 0)};
    } else {
        end.title = bindings.to_compute(party.variable, ValueType::digits, place, purpose);
    }
    if (end.title->source && end.title->source->longest() > digits_leaf().number.header_size() + max_title_digits / 2)
        titles.place.fail("a global title has at most 24 digits");
    if (!end.e214_rules.empty() && !end.title->cell) check_covered(titles, end.e214_rules, titles.place);
}

void require_title(const WrittenMessage& message, const Party& party, bool own, const Site& site) {
    const bool is_asked_by_site = site.sccp.routes_on_titles && !own && message.sender == Side::opening;
    if (party.has_title() || party.route_on_ssn.value_or(!is_asked_by_site)) return;
    message.written.fail(own ? "this dialogue has no calling title to route on; give --calling-gt, or from: {gt: ...}"
                             : "this dialogue has no title to route on; give --called-gt, or to: {routed_gt: ...}");
}

RouteEnd end_of(const WrittenMessage& message, bool own, const Site& site, Bindings& bindings) {
    Party party = party_of(message, own, bindings.scenario(), site);
    require_title(message, party, own, site);
    RouteEnd end;
    end.e214_rules = give_usual_form(party, site, message.protocol.dialect.is_ansi());
    end.plan_without_rule = party.numbering_plan_given ? party.title.numbering_plan : plan_e212;
    static_cast<Whereabouts&>(end) = whereabouts_of(site, party, own);
    end.parts = address_of(site, party, own);
    end.follows_caller = !own && message.sender == Side::answering && !party.has_title() && !party.label_code &&
                         !party.has_point_code.has_value();
    if (party.has_title() && (!party.has_one_title() || !end.e214_rules.empty()))
        give_varying_title(party, own, bindings, end);
    // Only the opening side knows its own point code beforehand, and the peer's is that of the link.
    const bool is_label_known = party.label_code || (own && message.sender == Side::opening);
    end.varies = end.title || (end.repeats_label && !is_label_known);
    return end;
}

}  // namespace

Whereabouts whereabouts(const Site& site, const NodeAddress& node, bool own) {
    Party party{own ? site.sccp.calling : site.sccp.called};
    party.ssn = node.ssn;
    party.variable.clear();
    if (node.title) party.give_title(*node.title);
    if (!node.point_code.is_null()) party.label_code = node.point_code.parsed(text::parse_point_code, site.variant);
    return whereabouts_of(site, party, own);
}

std::optional<Whereabouts> answering_address(const Site& site, u8 ssn) {
    Party party{site.sccp.calling};
    party.ssn = party.ssn.value_or(ssn);
    return answering_address(site, party, false);
}

std::optional<Whereabouts> answering_address(const Site& site, const Role& role, const Scenario& scenario) {
    return answering_address(site, party_of(role, {}, scenario, Side::answering, site),
                             scenario.protocol.dialect.is_ansi());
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

[[gnu::noinline]] void RouteEnd::write_varying(const Memory& memory, PointCode in_label, NetworkVariant variant,
                                               sccp::PackedAddress& out) const noexcept {
    sccp::Address whole = parts;
    if (repeats_label) whole.point_code = in_label;
    digits::Digits& digits = whole.title.digits;
    if (title) digits = digits_in(*title, memory);
    // An IMSI that the node gave may be of a network that has no rule.
    if (!e214_rules.empty() && !make_e214(digits, e214_rules)) whole.title.numbering_plan = plan_without_rule;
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
