// Sending DATA within the windows (RFC 9260 6.1), bundled (6.10), and SACKs.
#include "dataplane/sctp/association.hpp"

namespace tcaptain::sctp {

bool Association::transmit() noexcept {
    run_timers();
    if (!is_up()) return false;
    size_t sent = 0;
    for (size_t size = 1; size > 0 && sent + mtu_ <= settings_.max_burst * mtu_; sent += size)
        size = send_data_packet();  // 6.1 D
    if (sack_at_ <= context_.now) send_sack();
    if (state_ != State::established) continue_shutdown();
    update_window();
    return sent > 0;
}

size_t Association::flight() const noexcept {
    size_t total = 0;
    for (const Path& path : paths()) total += path.flight;
    return total;
}

// Headers count against the peer's window too, which errs on its side.
size_t Association::peer_room() const noexcept { return peer_window_ - std::min(peer_window_, flight()); }

void Association::update_window() noexcept {
    size_t room = std::min(paths_[current_].room(), std::max<size_t>(peer_room(), flight() == 0 ? 1 : 0));
    if (marked_ > 0 || state_ != State::established) room = 0;
    channel_.silent = errors_ > 0;
    channel_.queue.set_window(std::min(room, settings_.max_burst * mtu_));
}

// Returns the size of its chunks, or 0 when nothing can be sent.
size_t Association::send_data_packet() noexcept {
    const SendQueue& queue = channel_.queue;
    Path& path = paths_[current_];
    const bool retransmitting = marked_ > 0;
    if (retransmitting) {
        if (path.room() == 0 && !fast_retransmit_due_) return 0;  // 7.2.4 3: one packet ignores the window
    } else if (!queue.has_unsent() || path.room() == 0 || state_ == State::shutdown_sent ||
               state_ == State::shutdown_ack_sent ||
               (queue.chunk(queue.next_unsent()).size > peer_room() && flight() > 0)) {
        return 0;
    }
    u8* packet = context_.host.begin_packet(path.hop);
    if (packet == nullptr) return 0;
    u8* at = header().write(packet);
    const u8* end = at + mtu_;
    if (retransmitting) {
        at = add_retransmissions(path, at, end);
    } else {
        const size_t spare = mtu_ - queue.chunk(queue.next_unsent()).size;
        if (sack_at_ != never && reply_path_ == current_ && spare >= sack_header_size) at += write_sack({at, spare});
        at = add_new_chunks(path, at, end);
    }
    context_.host.send_packet(at - packet);
    fast_retransmit_due_ = false;
    path.last_used = context_.now;
    if (path.retransmit_at == never) path.retransmit_at = context_.now + path.rto;  // 6.3.2 R1
    return at - packet - common_header_size;
}

u8* Association::add_new_chunks(Path& path, u8* at, const u8* end) noexcept {
    SendQueue& queue = channel_.queue;
    const Tsn tsn = queue.next_unsent();
    if (path.flight == 0) path.decay_window(context_.now);
    if (!path.timed_tsn) {
        path.timed_tsn = tsn;
        path.timed_since = context_.now;
    }
    const Bytes first = queue.octets(queue.chunk(tsn));
    if (first.size() > peer_room()) ++context_.counters.sctp_window_probes;
    const size_t room = std::max(first.size(), settings_.bundling ? std::min<size_t>(end - at, peer_room()) : 0);
    const Bytes run = queue.take_run(room, current_);
    const Bytes wrapped = queue.take_run(room - run.size(), current_);
    path.flight += run.size() + wrapped.size();
    return copy(copy(at, run), wrapped);
}

u8* Association::add_retransmissions(Path& path, u8* at, const u8* end) noexcept {
    const SendQueue& queue = channel_.queue;
    if (before(first_marked_, queue.first())) first_marked_ = queue.first();
    for (; marked_ > 0; ++first_marked_) {
        Chunk& chunk = queue.chunk(first_marked_);
        if (chunk.state != Chunk::State::to_retransmit) continue;
        if (chunk.size > end - at) break;
        at = copy(at, queue.octets(chunk));
        chunk.state = Chunk::State::in_flight;
        chunk.path = current_ & 3;
        chunk.misses = 0;
        path.flight += chunk.size;
        --marked_;
        ++context_.counters.sctp_chunks_retransmitted;
        if (!settings_.bundling) break;
    }
    return at;
}

void Association::mark_for_retransmission(Tsn tsn) noexcept {
    Chunk& chunk = channel_.queue.chunk(tsn);
    if (chunk.state == Chunk::State::to_retransmit) return;
    Path& path = paths_[chunk.path];
    if (chunk.state == Chunk::State::in_flight) path.flight -= chunk.size;
    if (path.flight == 0) path.retransmit_at = never;
    if (path.timed_tsn == tsn) path.timed_tsn.reset();  // 6.3.1 C5
    chunk.state = Chunk::State::to_retransmit;
    if (marked_++ == 0 || before(tsn, first_marked_)) first_marked_ = tsn;
}

size_t Association::write_sack(MutableBytes room) noexcept {
    sack_at_ = never;
    unacknowledged_packets_ = 0;
    size_t window = settings_.receive_window - std::min<size_t>(settings_.receive_window, store_.held_octets());
    // Answers that pile up unsent slow the requests down. Never to a stop, or two such ends would wait for each other.
    const SendQueue& queue = channel_.queue;
    if (queue.unsent_octets() > queue.capacity() / 8) window = std::min(window, mtu_);
    return arrived_.write_sack(window, room);
}

void Association::send_sack() noexcept {
    u8* packet = context_.host.begin_packet(paths_[reply_path_].hop);
    if (packet == nullptr) {
        sack_at_ = context_.now;
        return;
    }
    context_.host.send_packet(common_header_size + write_sack({header().write(packet), mtu_}));
}

// A chunk that the device has no room for is as good as lost, which the timers make up for.
void Association::send_chunk(const Path& path, u16 tag, Bytes value) noexcept {
    u8* packet = chunk_header_size + value.size() <= mtu_ ? context_.host.begin_packet(path.hop) : nullptr;
    if (packet == nullptr) return;
    TlvWriter chunks({header().write(packet), mtu_});
    context_.host.send_packet(common_header_size + chunks.add(tag, value).written().size());
}

}  // namespace tcaptain::sctp
