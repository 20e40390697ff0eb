// Takes a running node off the network.
#pragma once

#include "dataplane/node.hpp"
#include "dataplane/runner.hpp"

namespace tcaptain {

/// Takes the links down in good order, or gives up after a second.
void disconnect(const Node& node, Runner& runner);

}  // namespace tcaptain
