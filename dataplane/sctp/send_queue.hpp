// The DATA chunks of one association, in wire format, from when they are written until they are acknowledged.
#pragma once

#include <utility>
#include <vector>

#include "codec/m3ua/message.hpp"
#include "dataplane/pages.hpp"
#include "dataplane/sctp/wire.hpp"

namespace tcaptain::sctp {

/// Upper layers write their messages in place, and a packet is one copy of neighbouring chunks.
class SendQueue {
public:
    static constexpr size_t max_message_size = 16384;

    struct Chunk {
        enum class State : u8 { unsent, in_flight, to_retransmit, acknowledged };
        u32 position;
        u16 size;  ///< With header and padding.
        State state;
        u8 path : 2;
        u8 misses : 2;
        u8 fast_retransmitted : 1;
    };

    /// `capacity` in octets is rounded up to a power of two.
    SendQueue(size_t capacity, Residence residence);

    /// Empties the queue for a new association. Messages are cut into payloads of `fragment_size`, a multiple of 4.
    void reset(Tsn first_tsn, u16 streams, size_t fragment_size) noexcept;

    /// Where to write a message, before `end_message`; null when it does not fit.
    [[nodiscard]] u8* begin_message(u16 stream, size_t size) noexcept {
        if (size > fragment_size_) [[unlikely]]
            return begin_fragmented(stream, size);
        if (!fits(1, data_header_size + pad4(size))) [[unlikely]]
            return nullptr;
        return add_chunk(flag::whole, stream, sequences_[stream]++, size);
    }

    void end_message() noexcept {
        if (fragmented_size_ != 0) [[unlikely]]
            fragment();
    }

    bool push(u16 stream, Bytes message) noexcept;

    [[nodiscard]] bool fits(size_t chunks, size_t octets) const noexcept {
        return end_ - first_ + chunks <= chunk_mask_ && used() + octets <= capacity();
    }

    /// Whether a message queued now would leave at once. New work waits for this, so that it queues in one place.
    [[nodiscard]] bool window_is_open() const noexcept { return written_ - sent_ < window_ && used() < capacity() / 2; }
    void set_window(size_t octets) noexcept { window_ = octets; }

    [[nodiscard]] u16 streams() const noexcept { return streams_; }
    [[nodiscard]] size_t capacity() const noexcept { return size_t{octet_mask_} + 1; }
    [[nodiscard]] size_t used() const noexcept { return written_ - released_; }
    [[nodiscard]] size_t unsent_octets() const noexcept { return written_ - sent_; }
    [[nodiscard]] bool empty() const noexcept { return first_ == end_; }

    /// Chunks from `first` up to `next_unsent` have been sent; those from there up to `end` have not.
    [[nodiscard]] Tsn first() const noexcept { return first_; }
    [[nodiscard]] Tsn next_unsent() const noexcept { return next_unsent_; }
    [[nodiscard]] bool has_unsent() const noexcept { return next_unsent_ != end_; }
    [[nodiscard]] Tsn end() const noexcept { return end_; }

    [[nodiscard]] Chunk& chunk(Tsn tsn) const noexcept { return chunks_[tsn & chunk_mask_]; }
    [[nodiscard]] Bytes octets(const Chunk& chunk) const noexcept {
        return {&octets_[chunk.position & octet_mask_], chunk.size};
    }

    /// Marks as in flight the next unsent chunks that fit `room` and lie side by side, and returns their octets.
    Bytes take_run(size_t room, size_t path) noexcept {
        Chunk* const chunks = chunks_.data();
        const u32 mask = chunk_mask_;
        const Tsn end = end_;
        const size_t start = sent_ & octet_mask_;
        const size_t to_ring_end = capacity() - start;
        size_t size = 0;
        Tsn tsn = next_unsent_;
        for (; tsn != end && size < to_ring_end && size + chunks[tsn & mask].size <= room; ++tsn) {
            Chunk& chunk = chunks[tsn & mask];
            size += chunk.size;
            chunk.state = Chunk::State::in_flight;
            chunk.path = path & 3;
        }
        mark_sent(tsn);
        return {&octets_[start], size};
    }

    void mark_sent(Tsn up_to) noexcept {
        next_unsent_ = up_to;
        sent_ = position(up_to);
    }
    void release(Tsn up_to) noexcept {
        first_ = up_to;
        released_ = position(up_to);
    }

private:
    [[nodiscard]] u32 position(Tsn tsn) const noexcept { return tsn == end_ ? written_ : chunk(tsn).position; }

    // A chunk may run past the end of the ring into slack, so none is ever split.
    u8* add_chunk(u8 flags, u16 stream, u16 sequence, size_t size) noexcept {
        const auto padded = static_cast<u16>(data_header_size + pad4(size));
        const u32 position = written_;
        written_ += padded;
        const Tsn tsn = end_++;
        u8* at = &octets_[position & octet_mask_];
        const u32 ahead = (position + 1024) & octet_mask_;
        octets_.prefetch(ahead);
        octets_.prefetch(ahead + 64);
        octets_.prefetch(ahead + 128);
        chunk(tsn) = {.position = position, .size = padded};
        store(at + padded - 4, u32{0});
        store_be32(at, size_t{flags} << 16 | (data_header_size + size));
        store_be32(at + 4, tsn);
        store_be32(at + 8, size_t{stream} << 16 | sequence);
        store_be32(at + 12, m3ua::payload_protocol_id);
        return at + data_header_size;
    }

    u8* begin_fragmented(u16 stream, size_t size) noexcept;
    void fragment() noexcept;

    u32 octet_mask_;
    u32 chunk_mask_;
    PageArray<u8> octets_;
    PageArray<Chunk> chunks_;
    PageArray<u16> sequences_;
    PageArray<u8> fragmented_;
    size_t fragmented_size_ = 0;
    u16 fragmented_stream_ = 0;
    u16 streams_ = 0;
    size_t fragment_size_ = 0;
    size_t window_ = 0;
    Tsn first_ = 0;
    Tsn next_unsent_ = 0;
    Tsn end_ = 0;
    u32 released_ = 0;
    u32 sent_ = 0;
    u32 written_ = 0;
};

}  // namespace tcaptain::sctp
