// The options that say how the node is attached.
#pragma once

#include "cli/command.hpp"
#include "dataplane/site.hpp"

namespace tcaptain::cli {

Options link_options();

/// From --site and the options, which win. Throws InputError.
Site site_from(const Arguments& arguments, bool originates);

}  // namespace tcaptain::cli
