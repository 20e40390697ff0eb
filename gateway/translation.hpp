// Changes to an SCCP address on its way through the gateway.
#pragma once

#include "dataplane/sccp/layer.hpp"

namespace tcaptain::gateway {

struct Translation {
    std::optional<sccp::GlobalTitle> title;  ///< In place of the address's own.
    size_t strip = 0;                        ///< Digits to take from the front of the title,
    digits::Digits prefix;                   ///< and to put there.
    std::optional<u8> ssn;
    std::optional<bool> route_on_ssn;

    [[nodiscard]] bool is_empty() const noexcept {
        return !title && strip == 0 && prefix.size == 0 && !ssn && !route_on_ssn;
    }
    /// False when the address cannot be read, or would grow too long.
    [[nodiscard]] bool apply(sccp::PackedAddress& address, NetworkVariant variant) const noexcept {
        return is_empty() || translate(address, variant);
    }
    [[nodiscard]] bool translate(sccp::PackedAddress& address, NetworkVariant variant) const noexcept;
};

}  // namespace tcaptain::gateway
