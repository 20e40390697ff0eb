// Holds the chunks that cannot be delivered yet: fragments, and messages ahead of their turn (RFC 9260 6.5, 6.9).
#pragma once

#include <vector>

#include "dataplane/pages.hpp"
#include "dataplane/sctp/wire.hpp"

namespace tcaptain::sctp {

/// Each stream waits only for its own missing messages.
class ReorderStore {
public:
    static constexpr size_t max_message_size = 65536;

    ReorderStore(size_t window, u16 max_streams);

    void reset() noexcept;

    /// Whether the chunk is a whole message whose turn it is. If so, the turn passes on.
    [[nodiscard]] bool passes(const DataChunk& chunk) noexcept {
        if ((chunk.flags & flag::whole) != flag::whole) return false;
        if ((chunk.flags & flag::unordered) != 0) return true;
        u16& expected = lists_[chunk.stream].next_sequence;
        if (chunk.sequence != expected) return false;
        ++expected;
        return true;
    }

    /// False when there is no room. Some is kept for chunks that are `oldest_missing`, so that a full store drains.
    [[nodiscard]] bool hold(const DataChunk& chunk, bool oldest_missing) noexcept;

    /// Takes out a message that the arrival of `cause` has made ready. Its payload is valid until the next call.
    [[nodiscard]] bool next_ready(const DataChunk& cause, DataChunk& message) noexcept;

    [[nodiscard]] bool empty() const noexcept { return blocks_used_ == 0; }
    [[nodiscard]] size_t held_octets() const noexcept { return held_octets_; }

private:
    static constexpr u32 none = 0;

    /// A chunk is a chain of blocks, whose first has its header.
    struct Block {
        u32 next_block;
        u32 next_chunk;
        Tsn tsn;
        u32 protocol;
        u16 stream;
        u16 sequence;
        u16 size;
        u8 flags;
        u8 octets[232];
    };
    /// Chunks in the order of their TSNs.
    struct List {
        u32 first = none;
        u32 last = none;
        u16 next_sequence = 0;
    };

    List& list_of(const DataChunk& chunk) noexcept {
        return (chunk.flags & flag::unordered) != 0 ? lists_.back() : lists_[chunk.stream];
    }
    u32 take_block() noexcept;
    void insert(List& list, u32 index) noexcept;
    [[nodiscard]] bool is_complete(u32 index) const noexcept;

    size_t block_count_;
    PageArray<Block> blocks_;
    PageArray<u8> message_;
    std::vector<List> lists_;  ///< One for each stream, then one for unordered fragments.
    u32 free_ = none;
    u32 blocks_touched_ = 0;
    size_t blocks_used_ = 0;
    size_t held_octets_ = 0;
};

}  // namespace tcaptain::sctp
