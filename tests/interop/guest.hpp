// An emulated machine with Linux SCTP and osmo-stp, on a bridge in a namespace of its own. See README.md.
#pragma once

#include <optional>

#include "tests/support/network.hpp"

namespace tcaptain::test {

struct GuestOptions {
    bool stp = true;                 ///< osmo-stp takes port 2905 of `Guest::address`.
    std::string stp_config;          ///< A file to use in place of osmo-stp.cfg.
    bool multihomed = false;         ///< Adds `Guest::second_address`.
    Command program;                 ///< A program of the host and its arguments, started once the guest is ready.
    std::vector<std::string> files;  ///< Files and folders that it needs, which keep their paths.
    std::string dpdk_nic;  ///< A QEMU model to leave to DPDK at `Guest::nic_address`. The kernel then has no network.
};

class Guest {
public:
    static constexpr const char* address = "192.0.2.1";
    static constexpr const char* second_address = "198.51.100.1";
    static constexpr const char* nic_address = "0000:00:05.0";

    /// Returns once the guest is ready. Throws, with its console, when it does not boot.
    explicit Guest(const GuestOptions& options = {});

    /// Adds an interface with its own MAC and no IP address, for one process, and returns its name.
    std::string add_interface();
    [[nodiscard]] const Namespace& network() const { return network_; }

    /// All that the kernel, osmo-stp and the program have printed.
    [[nodiscard]] std::string console() const { return machine_->output(); }
    [[nodiscard]] bool wait_for(const std::string& text) { return machine_->wait_for(text); }

    /// What osmo-stp's console answers to a command.
    std::string ask_stp(const std::string& command);

    /// The program's status, and in `out` the console while it ran. Throws when it does not end.
    Finished wait_for_program();
    /// Sends the program SIGTERM, and waits.
    Finished stop_program();

private:
    Namespace network_;
    std::optional<Process> machine_;     ///< After the namespace, so that it ends first.
    std::optional<Namespace> operator_;  ///< A host on the bridge, from which to reach osmo-stp's console.
    int interfaces_ = 0;
};

/// Empty when a guest can be booted.
std::string why_no_guest();

}  // namespace tcaptain::test

#define SKIP_WITHOUT_GUEST() SKIP_FOR_REASON(tcaptain::test::why_no_guest())
