// One address of the peer: its round-trip time (RFC 9260 6.3), congestion window (7.2) and health (8.2).
#pragma once

#include <algorithm>

#include "dataplane/ip/host.hpp"
#include "dataplane/sctp/wire.hpp"

namespace tcaptain::sctp {

struct Path {
    ip::Hop hop;
    bool confirmed = false;  ///< RFC 9260 5.4: no DATA goes to an address that the peer has merely named.
    u32 errors = 0;          ///< Any makes it "potentially failed" (RFC 7829), so traffic moves at once.

    Duration rto{};
    Duration smoothed_rtt{};
    Duration rtt_variation{};
    bool rtt_known = false;
    std::optional<Tsn> timed_tsn;
    Time timed_since{};

    size_t mtu = 0;  ///< For chunks.
    size_t cwnd = 0;
    size_t ssthresh = 0;
    size_t partial_bytes_acked = 0;
    size_t flight = 0;
    bool one_packet_only = false;  ///< From a timeout until the next acknowledgement (7.2.3).

    Time retransmit_at = never;  ///< T3-rtx
    Time last_used{};
    Time heartbeat_at = never;
    bool heartbeat_pending = false;
    u64 heartbeat_nonce = 0;

    [[nodiscard]] size_t room() const noexcept {
        return flight >= cwnd || (one_packet_only && flight > 0) ? 0 : cwnd - flight;
    }

    void measure(Duration rtt, const SctpSettings& settings) noexcept {
        rtt_variation = rtt_known ? (3 * rtt_variation + std::chrono::abs(smoothed_rtt - rtt)) / 4 : rtt / 2;
        smoothed_rtt = rtt_known ? (7 * smoothed_rtt + rtt) / 8 : rtt;
        rtt_known = true;
        rto = std::clamp(smoothed_rtt + 4 * rtt_variation, settings.rto_min, settings.rto_max);
    }

    void back_off(const SctpSettings& settings) noexcept { rto = std::min(2 * rto, settings.rto_max); }

    void start_window(size_t chunk_mtu, size_t peer_window) noexcept {
        mtu = chunk_mtu;
        cwnd = std::min(4 * mtu, std::max<size_t>(2 * mtu, 4404));
        ssthresh = std::max(peer_window, 4 * mtu);
    }

    /// `flight` no longer includes the `acknowledged` octets.
    void grow_window(size_t acknowledged, bool in_fast_recovery) noexcept {
        const bool was_full = flight + acknowledged >= cwnd;
        if (cwnd <= ssthresh) {
            if (was_full && !in_fast_recovery) cwnd += std::min(acknowledged, mtu);
            return;
        }
        partial_bytes_acked += acknowledged;
        if (partial_bytes_acked < cwnd) return;
        partial_bytes_acked = was_full ? partial_bytes_acked - cwnd : cwnd;
        if (was_full && !in_fast_recovery) cwnd += mtu;
    }

    void halve_window() noexcept {
        cwnd = ssthresh = std::max(cwnd / 2, 4 * mtu);
        partial_bytes_acked = 0;
    }

    void collapse_window() noexcept {
        halve_window();
        cwnd = mtu;
        one_packet_only = true;
    }

    /// RFC 9260 7.2.1: the window halves for each RTO in which the path was not used.
    void decay_window(Time now) noexcept {
        for (Duration idle = now - last_used; idle > rto && cwnd > 4 * mtu; idle -= rto) {
            cwnd = std::max(cwnd / 2, 4 * mtu);
        }
    }
};

}  // namespace tcaptain::sctp
