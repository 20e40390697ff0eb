#include "engine/program/party.hpp"

#include <fmt/core.h>

#include "codec/text/values.hpp"
#include "control/address_file.hpp"
#include "engine/program/route.hpp"

namespace tcaptain::engine {
namespace {

using text::Yaml;

// The translation types of ANSI networks, whose titles have no numbering plan to tell what their digits are.
constexpr u8 type_min = 3;
constexpr u8 type_imsi = 9;
constexpr u8 type_node_number = 10;
constexpr u8 type_subscriber_number = 14;
constexpr u8 hlr_ssn = 6;

const Yaml* routed_title_in(const Yaml& written, const Scenario& scenario) {
    const Yaml* number = written.find("routed_gt");
    const Yaml* imsi = written.find("routed_imsi");
    if (number != nullptr && imsi != nullptr) imsi->fail("give \"routed_gt\" or \"routed_imsi\", not both");
    const Yaml* routed = number != nullptr ? number : imsi;
    if (routed == nullptr) return nullptr;
    // A mistake should show now, and not first in a run that routes on titles.
    PartySettings unused;
    read_title_value(*routed, unused);
    if (!unused.variable.empty()) (void)scenario.variable(unused.variable, routed->place);
    return routed;
}

void apply_address(const Yaml& written, bool takes_routed, const Scenario& scenario, NetworkVariant variant,
                   Party& party) {
    written.allow_keys(with_title_form_keys({"gt", "routed_gt", "routed_imsi", "ssn", "pc", "address_pc"}));
    read_title_form(written, variant, party);
    if (const Yaml* title = written.find("gt")) {
        read_title_value(*title, party);
        party.routed = Party::Routed::no;
        party.title_place = title->place;
    }
    if (const Yaml* title = routed_title_in(written, scenario); title != nullptr && takes_routed) {
        read_title_value(*title, party);
        party.routed = title->key == "routed_imsi" ? Party::Routed::imsi : Party::Routed::number;
        party.title_place = title->place;
    }
    if (const Yaml* ssn = written.find("ssn")) party.ssn = static_cast<u8>(ssn->integer(2, 255));
    if (const Yaml* code = written.find("pc")) party.label_code = code->parsed(text::parse_point_code, variant);
    if (const Yaml* code = written.find("address_pc")) read_address_point_code(*code, variant, party);
}

// The site's calling title is the one that the network routes back to us. Its called title is the first dialogue's.
bool site_fixes_title(const Role& role, const Scenario& scenario, Side played, const SccpSettings& sccp) noexcept {
    if (role.side == played) return sccp.calling.has_title();
    return sccp.called.has_title() && !sccp.called_digits_are_fallback && &role == &scenario.main_role(other(played));
}

void refuse_form_without_title(const Yaml& role, const Yaml& message) {
    for (const Yaml* written : {&role, &message}) {
        if (written->find("routed_gt") != nullptr || written->find("routed_imsi") != nullptr) return;
    }
    for (const std::string& key : with_title_form_keys({})) {
        const Yaml* entry = message.find(key);
        if (entry != nullptr && key != "route_on")
            entry->fail(fmt::format("\"{}\" describes a global title, and this address has none; add \"gt\"", key));
    }
}

}  // namespace

Party party_of(const Role& role, const Yaml& written, const Scenario& scenario, Side played, const Site& site) {
    Party party{role.side == played ? site.sccp.calling : site.sccp.called};
    party.ssn = subsystem_of(role, scenario, played, site);
    if (role.title) party.give_title(*role.title);
    if (!role.point_code.is_null()) party.label_code = role.point_code.parsed(text::parse_point_code, site.variant);
    const bool takes_routed = site.sccp.routes_on_titles && !site_fixes_title(role, scenario, played, site.sccp);
    apply_address(role.address, takes_routed, scenario, site.variant, party);
    apply_address(written, takes_routed, scenario, site.variant, party);
    if (!party.has_title()) refuse_form_without_title(role.address, written);
    return party;
}

std::vector<E214Rule> give_usual_form(Party& party, const Site& site, bool is_ansi_tcap) {
    const bool is_imsi = party.routed == Party::Routed::imsi;
    const bool is_ansi_network = site.variant == NetworkVariant::ansi;
    if (party.routed != Party::Routed::no && is_ansi_network && !party.translation_type_given) {
        const u8 of_identity = is_ansi_tcap ? type_min : type_imsi;
        const u8 of_number = party.ssn == hlr_ssn ? type_subscriber_number : type_node_number;
        party.title.translation_type = is_imsi ? of_identity : of_number;
    }
    if (!is_imsi) return {};

    // ANSI-41, and GSM in ANSI networks, route on the identity as it is.
    const bool is_e214 = party.numbering_plan_given
                             ? party.title.numbering_plan != plan_e212
                             : !is_ansi_tcap && (!is_ansi_network || !site.sccp.e214_rules.empty());
    if (!party.numbering_plan_given) party.title.numbering_plan = is_e214 ? plan_e214 : plan_e212;
    if (!is_e214) return {};
    if (!site.sccp.e214_rules.empty()) return site.sccp.e214_rules;
    return {{digits::parse("00101", digits::bcd_alphabet), digits::parse("447700", digits::bcd_alphabet)}};
}

void check_covered(const Variable& imsis, std::span<const E214Rule> rules, const text::Place& place) {
    for (u64 row = 0; row < imsis.count;) {
        const digits::Digits imsi = digits::parse(imsis.text(row), digits::bcd_alphabet);
        const auto rule = std::ranges::find_if(rules, [&](const E214Rule& one) { return one.covers(imsi); });
        if (rule == rules.end()) {
            place.fail(fmt::format(
                "no E.214 rule covers the IMSI {}; give --e214 MCC+MNC=CC+NDC, such as --e214 00101=447700, or "
                "--set called_gt.numbering_plan=6 to route on the IMSI itself",
                imsis.text(row)));
        }
        // In a range, the rule holds until a digit of its prefix changes.
        u64 block = 1;
        for (size_t digit = rule->imsi_prefix.size; !imsis.column && digit < imsi.size; ++digit) block *= 10;
        row += block - (imsis.first + row) % block;
    }
}

}  // namespace tcaptain::engine
