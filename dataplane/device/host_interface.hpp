// What the host knows of an interface that we share with it.
#pragma once

#include "dataplane/site/site.hpp"

namespace tcaptain {

/// For af_packet and af_xdp. Throws LinkError when the interface is absent or down, or its MTU too small, and
/// InputError when the host itself has our address.
void check_host_interface(const Interface& interface);

}  // namespace tcaptain
