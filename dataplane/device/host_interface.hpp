// What the host knows of an interface that we share with it.
#pragma once

#include "dataplane/descriptor.hpp"
#include "dataplane/site.hpp"

struct ifreq;

namespace tcaptain {

class HostInterface {
public:
    explicit HostInterface(std::string name);

    /// These make a system call, and give nothing when the interface is absent or its driver does not say.
    [[nodiscard]] std::optional<int> flags() const noexcept;
    [[nodiscard]] std::optional<int> mtu() const noexcept;
    [[nodiscard]] std::optional<u32> receive_queues() const noexcept;
    [[nodiscard]] bool strips_vlan_tags() const noexcept;
    [[nodiscard]] bool has_carrier() const noexcept;

private:
    bool ask(unsigned long question, ifreq& request) const noexcept;

    std::string name_;
    Descriptor socket_;
};

/// For af_packet and af_xdp. Throws LinkError when the interface is absent, down or unfit, and InputError when the
/// host itself has our address or would be cut off.
void check_host_interface(const Interface& interface);

}  // namespace tcaptain
