// The keys that describe an SCCP address, which a site file and a scenario share.
#pragma once

#include "control/link_file.hpp"

namespace tcaptain {

// All of these throw InputError, and leave alone what the text does not name.

/// Digits, a range `FIRST..LAST`, or `$variable`.
void read_title_value(const text::Yaml& yaml, PartySettings& party);

/// `others`, and the keys that `read_title_form` reads.
std::vector<std::string> with_title_form_keys(std::vector<std::string> others);
void read_title_form(const text::Yaml& map, NetworkVariant variant, PartySettings& party);

/// `true` for the routing label's, `false` for none, or a point code.
void read_address_point_code(const text::Yaml& yaml, NetworkVariant variant, PartySettings& party);

/// The site's `route_on`, `e214`, and the keys that begin with `called_` and `calling_`.
void read_site_addresses(const text::Yaml& file, const text::Yaml& options, bool originates, Site& site);

}  // namespace tcaptain
