// Tells a network's variant from one message, since no header says it.
#pragma once

#include "capture/read/unit.hpp"

namespace tcaptain::capture {

/// Fills in `unit.sccp` and `unit.variant`, which is `given` or else the one under which the addresses, and
/// `unit.label` if there is one, make most sense.
Fault read_sccp(Bytes octets, std::optional<NetworkVariant> given, Unit& unit) noexcept;

/// Likewise from an MTP3 message for SCCP, which starts with its service information octet. Fills in the label too.
Fault read_mtp3(Bytes octets, std::optional<NetworkVariant> given, Unit& unit) noexcept;

/// Whether an MTP3 message for SCCP has a connection-oriented type after the label of any variant.
bool may_be_connection_oriented(Bytes mtp3) noexcept;
constexpr bool is_connection_oriented(u8 type) noexcept {
    return type >= 1 && type <= 0x10 && !sccp::is_connectionless(type);
}

}  // namespace tcaptain::capture
