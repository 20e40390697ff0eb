// Every event and drop below the TC-user, from one list. Results show them under these names.
#pragma once

#include <array>
#include <string_view>

#include "codec/bytes.hpp"

// TRAFFIC is ordinary; a NOTICE is worth a line in the summary.
#define TCAPTAIN_COUNTERS(TRAFFIC, NOTICE)   \
    TRAFFIC(busy_ns)                         \
    TRAFFIC(frames_received)                 \
    TRAFFIC(frames_sent)                     \
    TRAFFIC(octets_received)                 \
    TRAFFIC(octets_sent)                     \
    TRAFFIC(frames_for_others)               \
    TRAFFIC(frames_steered)                  \
    TRAFFIC(pings_answered)                  \
    NOTICE(frame_malformed)                  \
    NOTICE(frame_steering_full)              \
    NOTICE(capture_dropped)                  \
    NOTICE(arp_unresolved)                   \
    NOTICE(ip_malformed)                     \
    NOTICE(ip_bad_checksum)                  \
    NOTICE(ip_fragment)                      \
    NOTICE(icmp_unreachable)                 \
    TRAFFIC(sctp_associations_up)            \
    TRAFFIC(sctp_shutdowns)                  \
    TRAFFIC(sctp_heartbeats_sent)            \
    NOTICE(sctp_associations_lost)           \
    NOTICE(sctp_restarts)                    \
    NOTICE(sctp_aborts_received)             \
    NOTICE(sctp_errors_received)             \
    NOTICE(sctp_malformed)                   \
    NOTICE(sctp_bad_checksum)                \
    NOTICE(sctp_bad_tag)                     \
    NOTICE(sctp_bad_cookie)                  \
    NOTICE(sctp_stale_cookie)                \
    NOTICE(sctp_out_of_the_blue)             \
    NOTICE(sctp_peer_not_allowed)            \
    NOTICE(sctp_too_many_associations)       \
    NOTICE(sctp_unknown_chunk)               \
    NOTICE(sctp_protocol_violation)          \
    NOTICE(sctp_invalid_stream)              \
    NOTICE(sctp_duplicate_data)              \
    NOTICE(sctp_beyond_window)               \
    NOTICE(sctp_timeouts)                    \
    NOTICE(sctp_fast_retransmits)            \
    NOTICE(sctp_chunks_retransmitted)        \
    NOTICE(sctp_window_probes)               \
    NOTICE(sctp_path_changes)                \
    NOTICE(sctp_send_queue_full)             \
    TRAFFIC(m3ua_data_received)              \
    TRAFFIC(m3ua_data_sent)                  \
    TRAFFIC(m3ua_notify)                     \
    TRAFFIC(m3ua_dava)                       \
    NOTICE(m3ua_duna)                        \
    NOTICE(m3ua_scon)                        \
    NOTICE(m3ua_dupu)                        \
    NOTICE(m3ua_drst)                        \
    NOTICE(m3ua_errors_received)             \
    NOTICE(m3ua_errors_sent)                 \
    NOTICE(m3ua_malformed)                   \
    NOTICE(m3ua_other_protocol)              \
    NOTICE(m3ua_data_while_inactive)         \
    NOTICE(m3ua_wrong_routing_context)       \
    NOTICE(m3ua_wrong_point_code)            \
    NOTICE(m3ua_other_user_part)             \
    NOTICE(m3ua_heartbeat_lost)              \
    NOTICE(m3ua_no_route)                    \
    TRAFFIC(sccp_segments_received)          \
    TRAFFIC(sccp_segments_sent)              \
    TRAFFIC(sccp_status_tests_answered)      \
    TRAFFIC(sccp_subsystem_allowed)          \
    NOTICE(sccp_subsystem_prohibited)        \
    NOTICE(sccp_subsystem_congested)         \
    NOTICE(sccp_malformed)                   \
    NOTICE(sccp_connection_oriented)         \
    NOTICE(sccp_returned)                    \
    NOTICE(sccp_address_too_long)            \
    NOTICE(sccp_message_too_long)            \
    NOTICE(sccp_segment_out_of_order)        \
    NOTICE(sccp_reassembly_timeout)          \
    NOTICE(sccp_reassembly_full)             \
    TRAFFIC(shard_crossings)                 \
    NOTICE(shard_crossing_full)              \
    TRAFFIC(tcap_received)                   \
    TRAFFIC(tcap_sent)                       \
    NOTICE(tcap_malformed)                   \
    NOTICE(tcap_late)                        \
    NOTICE(tcap_ids_reused_unanswered)       \
    NOTICE(tcap_unknown_id)                  \
    NOTICE(tcap_table_full)                  \
    NOTICE(tcap_released_without_permission) \
    NOTICE(tcap_unwanted_dialogue)           \
    NOTICE(tcap_provider_aborts_sent)        \
    NOTICE(responder_commands_dropped)

namespace tcaptain {

struct Counters {
#define TCAPTAIN_MEMBER(name) u64 name = 0;
    TCAPTAIN_COUNTERS(TCAPTAIN_MEMBER, TCAPTAIN_MEMBER)
#undef TCAPTAIN_MEMBER

    Counters& operator+=(const Counters& other) noexcept;
};

struct CounterName {
    std::string_view name;
    u64 Counters::* member;
    bool notice;
};

#define TCAPTAIN_TRAFFIC(name) CounterName{#name, &Counters::name, false},
#define TCAPTAIN_NOTICE(name) CounterName{#name, &Counters::name, true},
inline constexpr CounterName counter_names[] = {TCAPTAIN_COUNTERS(TCAPTAIN_TRAFFIC, TCAPTAIN_NOTICE)};
#undef TCAPTAIN_TRAFFIC
#undef TCAPTAIN_NOTICE

inline Counters& Counters::operator+=(const Counters& other) noexcept {
    for (const CounterName& counter : counter_names) this->*counter.member += other.*counter.member;
    return *this;
}

}  // namespace tcaptain
