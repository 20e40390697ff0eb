// The host's own SCTP sockets (RFC 6458), for machines with no port to spare. Costs a system call for each message.
#pragma once

#include <memory>

#include "dataplane/counters.hpp"
#include "dataplane/transport.hpp"

namespace tcaptain::sctp {

/// Throws LinkError when the kernel has no SCTP, or refuses an address or setting.
std::unique_ptr<Transport> kernel_transport(const Site& site, size_t shard, Counters& counters, Clock& clock);

}  // namespace tcaptain::sctp
