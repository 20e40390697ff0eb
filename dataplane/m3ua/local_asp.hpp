// Brings our own ASP up and active at the peer (RFC 4666 4.3.4, 4.4), and keeps it so.
#pragma once

#include "dataplane/m3ua/peer.hpp"

namespace tcaptain::m3ua {

class LocalAsp {
public:
    enum class State : u8 { idle, going_up, registering, activating, active, standby };

    explicit LocalAsp(Peer& peer) noexcept : peer_(peer) {}

    void start() noexcept { request(State::going_up); }
    void reset() noexcept { settle(State::idle); }
    /// Sends ASP Down.
    void stop() noexcept;

    /// An acknowledgement, a REG RSP or a NTFY.
    void on_message(const Message& message) noexcept;
    void poll() noexcept {
        if (retry_at_ <= peer_.now) request(state_);
    }

    [[nodiscard]] State state() const noexcept { return state_; }
    /// The status of the last registration that was refused, else 0.
    [[nodiscard]] u32 registration_status() const noexcept { return registration_status_; }

private:
    void request(State state) noexcept;
    void settle(State state) noexcept;
    void retry_later(State state) noexcept;
    void on_registration(Bytes parameters) noexcept;

    Peer& peer_;
    State state_ = State::idle;
    Time retry_at_ = never;  ///< T(ack)
    u32 registration_status_ = 0;
};

}  // namespace tcaptain::m3ua
