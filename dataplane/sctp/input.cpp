// Receiving DATA (RFC 9260 6.2) and acknowledgements (6.2.1, 7.2.4).
#include <utility>

#include "dataplane/sctp/association.hpp"

namespace tcaptain::sctp {

void Association::note_source(ip::Hop from) noexcept {
    reply_path_ = current_;
    for (Path& path : mutable_paths()) {
        if (path.hop.remote != from.remote) continue;
        if (link().listens()) path.hop = from;
        if (path.confirmed) reply_path_ = index_of(path);
        context_.host.trust_sender();
    }
}

// What `on_data` does for whole, ordered messages while nothing is missing. Returns how many octets those took.
size_t Association::deliver_in_order(Bytes chunks) noexcept {
    if (arrived_.has_gaps() || !store_.empty()) return 0;
    const u8* at = chunks.data();
    for (size_t left = chunks.size(); left > data_header_size && state_ == State::established;) {
        const size_t length = load_be16(at + 2);
        if (load_be16(at) != flag::whole || length <= data_header_size || pad4(length) > left) break;
        const DataChunk chunk{flag::whole,        load_be32(at + 4),
                              load_be16(at + 8),  load_be16(at + 10),
                              load_be32(at + 12), {at + data_header_size, length - data_header_size}};
        if (chunk.tsn != arrived_.cumulative() + 1 || chunk.stream >= inbound_streams_ || !store_.passes(chunk)) break;
        arrived_.add_next();
        deliver(chunk);
        at += pad4(length);
        left -= pad4(length);
    }
    return at - chunks.data();
}

void Association::on_chunks(ip::Hop from, Bytes chunks) noexcept {
    note_source(from);
    const bool had_gaps = arrived_.has_gaps();
    bool had_data = false;
    TlvReader reader(chunks);
    for (Tlv chunk; state_ != State::closed;) {
        if (const size_t delivered = deliver_in_order(reader.rest()); delivered > 0) {
            had_data = true;
            reader = TlvReader(reader.rest().subspan(delivered));
        }
        if (state_ == State::closed) break;
        if (!reader.next(chunk)) {
            if (!reader.rest().empty()) ++context_.counters.sctp_malformed;
            break;
        }
        if (type_of(chunk) != ChunkType::data) {
            if (!on_control_chunk(chunk, from)) break;
        } else if (is_up()) {
            had_data = true;
            on_data(chunk);
        }
    }
    if (had_data && is_up()) after_data(had_gaps);
}

// False when the rest of the packet is not to be read.
bool Association::on_control_chunk(const Tlv& chunk, ip::Hop from) noexcept {
    switch (type_of(chunk)) {
        case ChunkType::sack: on_sack(chunk.value); return true;
        case ChunkType::init_ack: on_init_ack(chunk, from); return false;
        case ChunkType::cookie_ack:
            if (state_ == State::cookie_echoed) establish();
            return true;
        case ChunkType::heartbeat:
            if (state_ != State::cookie_wait) {
                const auto source =
                    std::ranges::find(paths(), from.remote, [](const Path& path) { return path.hop.remote; });
                send_chunk(source == paths().end() ? paths_[current_] : *source, chunk_tag(ChunkType::heartbeat_ack),
                           chunk.value);
            }
            return true;
        case ChunkType::heartbeat_ack: on_heartbeat_ack(chunk.value); return true;
        case ChunkType::abort:
            if ((flags_of(chunk) & flag::reflected_tag) == 0) on_abort();
            return false;
        case ChunkType::shutdown: on_shutdown(chunk.value); return true;
        case ChunkType::shutdown_ack: on_shutdown_ack(); return true;
        case ChunkType::shutdown_complete:
            if (state_ == State::shutdown_ack_sent) close(true);
            return false;
        case ChunkType::error: on_error(chunk.value); return true;
        case ChunkType::init:
        case ChunkType::cookie_echo: ++context_.counters.sctp_malformed; return false;  // These must come first.
        default:
            ++context_.counters.sctp_unknown_chunk;
            if (reports_unknown(chunk.tag) && state_ != State::cookie_wait) {
                send_chunk(paths_[reply_path_], chunk_tag(ChunkType::error),
                           ErrorCause(cause::unrecognized_chunk, chunk.whole).bytes());
            }
            return skips_unknown(chunk.tag);
    }
}

void Association::violation() noexcept {
    ++context_.counters.sctp_protocol_violation;
    abort(cause::protocol_violation);
}

void Association::on_data(const Tlv& tlv) noexcept {
    if (tlv.whole.size() < data_header_size) return violation();
    const DataChunk chunk = DataChunk::read(tlv);
    if (chunk.payload.empty()) {
        ++context_.counters.sctp_protocol_violation;
        return abort(cause::no_user_data, tlv.value.first(4));
    }
    if ((chunk.flags & flag::sack_immediately) != 0) sack_at_ = context_.now;
    if (const auto arrival = arrived_.classify(chunk.tsn); arrival != TsnMap::Arrival::fresh) {
        const bool duplicate = arrival == TsnMap::Arrival::duplicate;
        ++(duplicate ? context_.counters.sctp_duplicate_data : context_.counters.sctp_beyond_window);
        if (duplicate) arrived_.add_duplicate(chunk.tsn);
        sack_at_ = context_.now;
        return;
    }
    if (chunk.stream >= inbound_streams_) {  // 6.5: acknowledged, reported and dropped
        ++context_.counters.sctp_invalid_stream;
        arrived_.add(chunk.tsn);
        const u8 stream[] = {tlv.value[4], tlv.value[5], 0, 0};
        return send_chunk(paths_[reply_path_], chunk_tag(ChunkType::error),
                          ErrorCause(cause::invalid_stream, stream).bytes());
    }
    const bool oldest_missing = chunk.tsn == arrived_.cumulative() + 1;
    if (store_.passes(chunk)) {
        arrived_.add(chunk.tsn);
        deliver(chunk);
    } else if (store_.hold(chunk, oldest_missing)) {
        arrived_.add(chunk.tsn);
    } else if (oldest_missing) {
        return violation();  // Nothing is missing, so what fills the store can never be delivered.
    } else {
        ++context_.counters.sctp_beyond_window;
        sack_at_ = context_.now;
    }
    for (DataChunk message; !store_.empty() && store_.next_ready(chunk, message);) deliver(message);
}

void Association::deliver(const DataChunk& message) noexcept {
    context_.user->on_message(channel_, message.stream, message.protocol, message.payload);
}

void Association::after_data(bool had_gaps) noexcept {
    if (state_ == State::shutdown_sent) {  // 9.2
        send_sack();
        enter(State::shutdown_sent);
    } else if (had_gaps || arrived_.has_gaps()) {
        send_sack();  // 6.7: one for each packet, since the sender counts them.
    } else {
        sack_at_ =
            std::min(sack_at_, ++unacknowledged_packets_ >= 2 ? context_.now : context_.now + settings_.sack_delay);
    }
}

void Association::on_sack(Bytes value) noexcept {
    if (!is_up()) return;
    constexpr size_t fixed_size = sack_header_size - chunk_header_size;
    const size_t gaps_size = value.size() < fixed_size ? 0 : size_t{load_be16(&value[8])} * 4;
    if (value.size() < fixed_size + gaps_size) return violation();
    if (!acknowledge(load_be32(value.data()), value.subspan(fixed_size, gaps_size))) return;
    const bool was_shut = peer_window_ < flight();
    peer_window_ = load_be32(&value[4]);
    peer_answers_probes_ = peer_window_ < flight();
    // The probe of a shut window was most likely dropped, and need not wait for its timer.
    const SendQueue& queue = channel_.queue;
    if (was_shut && !peer_answers_probes_ && queue.first() + 1 == queue.next_unsent())
        mark_for_retransmission(queue.first());
    update_window();
}

// False when the acknowledgement is out of date, or has ended the association.
bool Association::acknowledge(Tsn cumulative, Bytes gaps) noexcept {
    SendQueue& queue = channel_.queue;
    if (before(cumulative + 1, queue.first())) return false;
    if (cumulative + 1 - queue.first() > queue.next_unsent() - queue.first()) {
        violation();
        return false;
    }
    Progresses progress{};
    const bool advanced = cumulative + 1 != queue.first();
    acknowledge_up_to(cumulative + 1, progress);
    queue.release(cumulative + 1);
    if (advanced) errors_ = 0;
    if (fast_recovery_until_ && !before(cumulative, *fast_recovery_until_)) fast_recovery_until_.reset();
    const bool was_recovering = fast_recovery_until_.has_value();
    if (queue.first() != queue.next_unsent() && queue.chunk(queue.first()).state == Chunk::State::acknowledged) {
        take_back_gaps();
    }
    if (!gaps.empty()) acknowledge_gaps(gaps, advanced, progress);

    for (Path& path : mutable_paths()) {
        const Progress& made = progress[index_of(path)];
        if (made.acknowledged > 0) {
            errors_ = 0;
            path.one_packet_only = false;
            path.grow_window(made.acknowledged, was_recovering);
        }
        if (made.lost && !was_recovering) {
            path.halve_window();
            fast_recovery_until_ = queue.next_unsent() - 1;
        }
        if (made.earliest_acknowledged) path.retransmit_at = context_.now + path.rto;  // 6.3.2 R3
        if (path.flight == 0) path.retransmit_at = never;                              // R2
        if (queue.first() == queue.next_unsent()) path.partial_bytes_acked = 0;
    }
    return true;
}

// The chunks are about to be released, so those that are simply in flight on the current path need only be summed.
void Association::acknowledge_up_to(Tsn end, Progresses& progress) noexcept {
    const SendQueue& queue = channel_.queue;
    const size_t path = current_;
    const Tsn timed = paths_[path].timed_tsn.value_or(end);
    size_t octets = 0;
    for (Tsn tsn = queue.first(); tsn != end; ++tsn) {
        const Chunk& chunk = queue.chunk(tsn);
        if (chunk.state == Chunk::State::in_flight && chunk.path == path && tsn != timed) {
            octets += chunk.size;
        } else {
            acknowledge_chunk(tsn, progress);
        }
    }
    paths_[path].flight -= octets;
    progress[path].acknowledged += octets;
    progress[path].earliest_acknowledged |= octets > 0;
}

// Whether this is the chunk's first acknowledgement.
bool Association::acknowledge_chunk(Tsn tsn, Progresses& progress) noexcept {
    Chunk& chunk = channel_.queue.chunk(tsn);
    if (chunk.state == Chunk::State::acknowledged) return false;
    if (chunk.state == Chunk::State::to_retransmit) {
        --marked_;
    } else {
        Path& path = paths_[chunk.path];
        Progress& made = progress[chunk.path];
        path.flight -= chunk.size;
        made.acknowledged += chunk.size;
        made.earliest_acknowledged |= !made.earlier_outstanding;
        if (path.timed_tsn == tsn) {  // Sent once only, so it also proves that this path works.
            path.timed_tsn.reset();
            path.measure(context_.now - path.timed_since, settings_);
            if (path.errors != 0) {
                path.errors = 0;
                choose_path();
            }
        }
    }
    chunk.state = Chunk::State::acknowledged;
    return true;
}

void Association::acknowledge_gaps(Bytes gaps, bool advanced, Progresses& progress) noexcept {
    const SendQueue& queue = channel_.queue;
    const Tsn cumulative = queue.first() - 1;
    const u32 outstanding = queue.next_unsent() - queue.first();
    Tsn newest = cumulative;
    u32 offset = 1;  // Only ever rises, so blocks that overlap cost nothing more.
    for (size_t at = 0; at < gaps.size(); at += 4) {
        const u32 start = load_be16(&gaps[at]);
        const u32 end = std::min<u32>(load_be16(&gaps[at + 2]), outstanding);
        for (; offset <= end; ++offset) {
            const Tsn tsn = cumulative + offset;
            if (offset >= start && offset > 1) {
                if (acknowledge_chunk(tsn, progress)) newest = tsn;
            } else if (const Chunk& chunk = queue.chunk(tsn); chunk.state == Chunk::State::in_flight) {
                progress[chunk.path].earlier_outstanding = true;
            }
        }
    }
    count_misses(fast_recovery_until_ && advanced ? cumulative + offset : newest, progress);
}

void Association::count_misses(Tsn below, Progresses& progress) noexcept {
    bool any = false;
    for (Tsn tsn = channel_.queue.first(); before(tsn, below); ++tsn) {
        Chunk& chunk = channel_.queue.chunk(tsn);
        if (chunk.state != Chunk::State::in_flight || chunk.fast_retransmitted != 0 || ++chunk.misses < 3) continue;
        chunk.fast_retransmitted = 1;
        any = progress[chunk.path].lost = true;
        progress[chunk.path].earliest_acknowledged |= tsn == channel_.queue.first();  // 7.2.4 4: restart its timer
        mark_for_retransmission(tsn);
    }
    if (!any) return;
    fast_retransmit_due_ = true;
    ++context_.counters.sctp_fast_retransmits;
}

// The peer has dropped chunks that it had reported (6.2.1 D iii); else its cumulative TSN would have passed them.
void Association::take_back_gaps() noexcept {
    const SendQueue& queue = channel_.queue;
    for (Tsn tsn = queue.first(); tsn != queue.next_unsent(); ++tsn) {
        if (queue.chunk(tsn).state == Chunk::State::acknowledged) mark_for_retransmission(tsn);
    }
}

}  // namespace tcaptain::sctp
