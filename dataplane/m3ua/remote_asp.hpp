// The peer's ASP as an SGP or IPSP sees it (RFC 4666 4.3.1): answers its requests.
#pragma once

#include "dataplane/m3ua/peer.hpp"

namespace tcaptain::m3ua {

class RemoteAsp {
public:
    enum class State : u8 { down, inactive, active };

    explicit RemoteAsp(Peer& peer) noexcept : peer_(peer) {}

    void reset() noexcept;
    /// ASP Up, Down, Active or Inactive, or a registration request. `whole` is the message's octets.
    void on_request(const Message& message, Bytes whole) noexcept;

    void notify(u32 what) const noexcept;
    /// Another ASP has taken over the traffic (4.3.4.3).
    void displace() noexcept;

    [[nodiscard]] State state() const noexcept { return state_; }
    [[nodiscard]] bool overrides() const noexcept { return mode_ == M3uaSettings::TrafficMode::override; }
    /// The routing context that it activated first, which DATA to it carries.
    [[nodiscard]] std::optional<u32> context() const noexcept { return activated_.first(); }

private:
    void on_active(Bytes parameters, Bytes whole) noexcept;
    void on_register(Bytes parameters, Bytes whole) noexcept;
    void on_deregister(Bytes parameters) noexcept;

    Peer& peer_;
    State state_ = State::down;
    M3uaSettings::TrafficMode mode_ = M3uaSettings::TrafficMode::unstated;
    Contexts activated_;
};

}  // namespace tcaptain::m3ua
