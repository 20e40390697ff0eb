// Private networks for tests. Nothing here has a route to the machine's own interfaces.
#pragma once

#include <cstdint>
#include <string>

#include "tests/support/process.hpp"

namespace tcaptain::test {

/// A network namespace with a unique name. Its devices go with it. Every method throws when a tool refuses.
class Namespace {
public:
    Namespace();
    ~Namespace();
    Namespace(const Namespace&) = delete;
    Namespace& operator=(const Namespace&) = delete;

    [[nodiscard]] const std::string& name() const { return name_; }
    /// The command, run inside. It keeps the process ID, so signals reach it.
    [[nodiscard]] Command inside(const Command& command) const;
    /// Runs `ip` inside: `ip({"link", "set", "eth0", "down"})`.
    void ip(const Command& arguments) const;
    /// Applies nftables commands, one a line.
    void nft(const std::string& commands) const;
    /// The packets in a named nftables counter: `counted("bridge wire", "dropped")`.
    [[nodiscard]] std::uint64_t counted(const std::string& table, const std::string& counter) const;
    [[nodiscard]] std::uint64_t frames_received(const std::string& interface) const;

    /// A veth pair, up, whose frames carry real checksums. `peer` may be this namespace.
    void add_veth(const std::string& interface, const Namespace& peer, const std::string& peer_interface) const;
    void add_tap(const std::string& interface) const;
    void add_bridge(const std::string& interface) const;
    /// Gives the kernel an address, in a /24 of RFC 5737. An interface that tcaptain drives must have none.
    void add_address(const std::string& interface, const std::string& address) const;

private:
    std::string name_;
};

/// Drops SCTP packets at random as they enter and leave an interface, while it lives.
/// Put it on the kernel's end of a link: AF_PACKET passes by these hooks.
class SctpLoss {
public:
    struct Dropped {
        std::uint64_t inbound = 0;
        std::uint64_t outbound = 0;
    };

    SctpLoss(const Namespace& host, const std::string& interface, int percent = 2);
    ~SctpLoss();
    SctpLoss(const SctpLoss&) = delete;
    SctpLoss& operator=(const SctpLoss&) = delete;

    [[nodiscard]] Dropped dropped() const;

private:
    const Namespace& host_;
    std::string table_;
};

/// Empty when namespaces and veth pairs can be made.
std::string why_no_network();
/// Empty when SctpLoss works too.
std::string why_no_packet_loss();

}  // namespace tcaptain::test

#define SKIP_FOR_REASON(reason) \
    if (const std::string why_skipped = (reason); !why_skipped.empty()) GTEST_SKIP() << why_skipped
#define SKIP_WITHOUT_NETWORK() SKIP_FOR_REASON(tcaptain::test::why_no_network())
#define SKIP_WITHOUT_PACKET_LOSS() SKIP_FOR_REASON(tcaptain::test::why_no_packet_loss())
