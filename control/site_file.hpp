// Reads a site from its file and from options, which have the same keys and win (docs/network.md).
#pragma once

#include "codec/text/document.hpp"
#include "dataplane/site.hpp"

namespace tcaptain {

/// Both nodes are maps, or empty. A node that `originates` has point code 1 and calls 2 unless told otherwise, and
/// the other the reverse. Throws InputError.
Site read_site(const text::Yaml& file, const text::Yaml& options, bool originates);

/// Throws InputError, at `place`, when the link clashes with those that the site has.
void add_link(Site& site, LinkSettings link, const text::Yaml& place);

}  // namespace tcaptain
