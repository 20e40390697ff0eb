// Retransmission (RFC 9260 6.3.3), heartbeats (8.3) and failover (6.4, RFC 7829).
#include <utility>

#include "dataplane/sctp/association.hpp"

namespace tcaptain::sctp {
namespace {

struct HeartbeatInfo {
    u64 nonce;
    Time sent;
};

}  // namespace

void Association::run_timers() noexcept {
    const Time now = context_.now;
    if (state_timer_ <= now) on_state_timeout();
    for (Path& path : mutable_paths()) {
        if (is_up() && path.retransmit_at <= now) on_retransmission_timeout(path);
        if (is_up() && path.heartbeat_at <= now) on_heartbeat_timer(path);
    }
}

void Association::on_state_timeout() noexcept {
    if (state_ == State::closed) {
        state_timer_ = never;
        if (!link().listens() && !context_.closing) connect();
        return;
    }
    if (++errors_ > settings_.max_retransmits) return abort(cause::user_abort);
    paths_[current_].back_off(settings_);
    context_.host.doubt(paths_[current_].hop);
    do {
        current_ = (current_ + 1) % path_count_;
    } while (!paths_[current_].confirmed);
    send_state_chunk();
}

void Association::on_retransmission_timeout(Path& path) noexcept {
    const SendQueue& queue = channel_.queue;
    for (Tsn tsn = queue.first(); tsn != queue.next_unsent(); ++tsn) {
        Chunk& chunk = queue.chunk(tsn);
        if (chunk.state != Chunk::State::in_flight || chunk.path != index_of(path)) continue;
        chunk.fast_retransmitted = 0;
        mark_for_retransmission(tsn);
    }
    path.retransmit_at = never;
    path.back_off(settings_);
    if (peer_answers_probes_) {  // 6.1 A: a shut window is no sign of a dead peer.
        peer_answers_probes_ = false;
        ++context_.counters.sctp_window_probes;
        path.one_packet_only = true;
        errors_ = 0;
        return;
    }
    ++context_.counters.sctp_timeouts;
    fast_recovery_until_.reset();
    path.collapse_window();
    count_error(path, true);
}

void Association::count_error(Path& path, bool against_association) noexcept {
    path.errors = std::min(path.errors + 1, settings_.path_max_retransmits + 1);
    if (against_association && ++errors_ > settings_.max_retransmits) return abort(cause::user_abort);
    context_.host.doubt(path.hop);
    // When every path has failed as often as is counted, they take turns.
    const auto same = [&](const Path& other) { return other.errors == path.errors || !other.confirmed; };
    if (path.errors > settings_.path_max_retransmits && std::ranges::all_of(paths(), same)) {
        for (Path& other : mutable_paths()) {
            if (&other != &path && other.errors > 1) --other.errors;
        }
    }
    choose_path();
    if (!path.heartbeat_pending) schedule_heartbeat(path);
}

// The first of the confirmed paths with the fewest errors, so traffic returns to the primary when that recovers.
void Association::choose_path() noexcept {
    const auto best =
        std::ranges::min_element(paths(), {}, [](const Path& path) { return std::pair(!path.confirmed, path.errors); });
    if (index_of(*best) == current_) return;
    current_ = index_of(*best);
    ++context_.counters.sctp_path_changes;
}

void Association::schedule_heartbeat(Path& path) noexcept {
    const bool failed = path.errors > settings_.path_max_retransmits;
    const bool in_doubt = !path.confirmed || (path.errors > 0 && index_of(path) != current_);
    if (in_doubt && !failed) {
        path.heartbeat_at = context_.now;
    } else if (settings_.heartbeat == Duration::zero() && !in_doubt) {
        path.heartbeat_at = never;
    } else {
        const Duration jitter(context_.secret.random() % path.rto.count());
        path.heartbeat_at = context_.now + settings_.heartbeat + path.rto / 2 + jitter;
    }
}

void Association::on_heartbeat_timer(Path& path) noexcept {
    if (path.heartbeat_pending) {
        path.heartbeat_pending = false;
        path.back_off(settings_);
        return count_error(path, index_of(path) == current_);
    }
    const bool busy =
        index_of(path) == current_ && (path.flight > 0 || context_.now - path.last_used < settings_.heartbeat);
    if (busy || state_ != State::established) {
        path.heartbeat_at = context_.now + std::max(settings_.heartbeat, path.rto);
        return;
    }
    if (path.heartbeat_nonce == 0) path.heartbeat_nonce = context_.secret.random() | 1;
    u8 info[sizeof(HeartbeatInfo)];
    u8 value[4 + sizeof info];
    store(info, HeartbeatInfo{path.heartbeat_nonce, context_.now});
    send_chunk(path, chunk_tag(ChunkType::heartbeat), TlvWriter(value).add(parameter::heartbeat_info, info).written());
    ++context_.counters.sctp_heartbeats_sent;
    path.heartbeat_pending = true;
    path.heartbeat_at = context_.now + path.rto;
}

void Association::on_heartbeat_ack(Bytes value) noexcept {
    const auto octets = find_tlv(value, parameter::heartbeat_info);
    if (!is_up() || !octets || octets->size() != sizeof(HeartbeatInfo)) return;
    const auto info = load<HeartbeatInfo>(octets->data());
    for (Path& path : mutable_paths()) {
        if (info.nonce == 0 || info.nonce != path.heartbeat_nonce) continue;
        if (info.sent <= context_.now && info.sent > context_.now - 1min)
            path.measure(context_.now - info.sent, settings_);
        path.confirmed = true;
        path.heartbeat_pending = false;
        path.errors = 0;
        if (flight() == 0) errors_ = 0;  // 8.1: not while DATA goes unanswered, or a stuck peer would never be left.
        choose_path();
        schedule_heartbeat(path);
    }
}

}  // namespace tcaptain::sctp
