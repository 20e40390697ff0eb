// What the site, a role and a message together say of one address of a leg (docs/journeys.md).
#pragma once

#include "dataplane/site.hpp"
#include "engine/scenario/scenario.hpp"

namespace tcaptain::engine {

struct Party : PartySettings {
    /// What its digits are, when `route_on: gt` has taken them from the scenario.
    enum class Routed : u8 { no, number, imsi } routed = Routed::no;
    std::optional<PointCode> label_code;
    text::Place title_place;  ///< Has no source when the title is the site's.
};

// These throw InputError.

/// Of a role when it is `played` or its peer is, with what the message that opens a leg says under `to` or `from`.
Party party_of(const Role& role, const text::Yaml& written, const Scenario& scenario, Side played, const Site& site);

/// Gives a routed title the plan and translation type that networks use for its kind, where the user has given none.
/// Returns the rules that make an E.214 title of it, if it is to be one.
std::vector<E214Rule> give_usual_form(Party& party, const Site& site, bool is_ansi_tcap);

/// Fails unless a rule covers each IMSI that the variable can take.
void check_covered(const Variable& imsis, std::span<const E214Rule> rules, const text::Place& place);

constexpr u8 plan_e212 = 6;  // Q.713 3.4.2.3.3
constexpr u8 plan_e214 = 7;

/// Replaces the leading digits by the first rule that has them (E.214 5). False when none has.
inline bool make_e214(digits::Digits& imsi, std::span<const E214Rule> rules) noexcept {
    const auto rule = std::ranges::find_if(rules, [&](const E214Rule& one) { return one.covers(imsi); });
    if (rule == rules.end()) return false;
    digits::Digits title = rule->replacement;
    const size_t kept = std::min(imsi.size - rule->imsi_prefix.size, max_e214_digits - title.size);
    std::copy_n(imsi.values + rule->imsi_prefix.size, kept, title.values + title.size);
    title.size += kept;
    imsi = title;
    return true;
}

}  // namespace tcaptain::engine
