#include "dataplane/device/pci.hpp"

#include <fmt/core.h>

#include <filesystem>
#include <fstream>

#include "dataplane/device/ports.hpp"

namespace tcaptain {
namespace {

std::filesystem::path sysfs_folder(const DeviceName& device) { return "/sys/bus/pci/devices/" + device.name; }

}  // namespace

void check_pci_device(const DeviceName& device) {
    constexpr std::string_view network_class = "0x02";
    std::string device_class;
    std::ifstream(sysfs_folder(device) / "class") >> device_class;
    if (device_class.starts_with(network_class)) return;
    throw LinkError(fmt::format("{}: {}; \"lspci -D\" or \"dpdk-devbind.py --status\" lists the addresses",
                                to_string(device),
                                device_class.empty() ? "there is no such PCI device" : "this is not a network device"));
}

std::string pci_advice(const DeviceName& device) {
    std::error_code unbound;
    const std::string driver = std::filesystem::read_symlink(sysfs_folder(device) / "driver", unbound).filename();
    // NVIDIA's ports stay with their kernel driver.
    for (const char* usable : {"vfio-pci", "uio_pci_generic", "igb_uio", "mlx4_core", "mlx5_core"}) {
        if (driver == usable) return "check that DPDK's driver for it is installed; TCAPTAIN_DPDK_LOG=1 shows more";
    }
    return fmt::format("it is bound to {}; run: dpdk-devbind.py --bind vfio-pci {}", unbound ? "no driver" : driver,
                       device.name);
}

}  // namespace tcaptain
