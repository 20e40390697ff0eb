// The node that answers when the user gives no link.
#pragma once

#include "loadgen/side.hpp"

namespace tcaptain::loadgen {

/// Puts `site`, which has no device, on one end of a ring, and returns the site of the peer on the other.
Site join_built_in_peer(Site& site);

/// With room for all that the opening side can hold, and more patience than it has.
SideSettings built_in_peer_settings(const SideSettings& opening);

}  // namespace tcaptain::loadgen
