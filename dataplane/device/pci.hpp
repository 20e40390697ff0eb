// What the host knows of a PCI device, to explain why DPDK cannot have it.
#pragma once

#include "dataplane/site.hpp"

namespace tcaptain {

/// Throws LinkError unless there is a network device at that address.
void check_pci_device(const DeviceName& device);

/// What to try when DPDK has not opened the device, going by the driver that it is bound to.
std::string pci_advice(const DeviceName& device);

}  // namespace tcaptain
