// The built-in nodes that answer test cases: the test responder and the simulated WIN nodes.
#pragma once

#include "loadgen/side.hpp"

namespace tcaptain::conformance {

/// Those that the mix needs, for one shard. Throws InputError.
std::vector<std::unique_ptr<engine::Actor>> make_nodes(Shard& shard, const loadgen::Mix& mix);

/// The most that they keep for each slot of the table.
size_t octets_of_nodes(const loadgen::Mix& mix);

}  // namespace tcaptain::conformance
