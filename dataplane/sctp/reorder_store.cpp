#include "dataplane/sctp/reorder_store.hpp"

namespace tcaptain::sctp {
namespace {

constexpr size_t reserved_blocks = 512;
constexpr size_t window_octets_per_block = 64;  // About the shortest M3UA DATA.

}  // namespace

ReorderStore::ReorderStore(size_t window, u16 max_streams)
    : block_count_(window / window_octets_per_block + reserved_blocks),
      blocks_(block_count_ + 1, Residence::on_use),
      message_(max_message_size, Residence::on_use),
      lists_(size_t{max_streams} + 1) {}

void ReorderStore::reset() noexcept {
    std::ranges::fill(lists_, List{});
    free_ = none;
    blocks_touched_ = 0;
    blocks_used_ = held_octets_ = 0;
}

u32 ReorderStore::take_block() noexcept {
    ++blocks_used_;
    u32 index = free_;
    if (index == none) {
        index = ++blocks_touched_;
    } else {
        free_ = blocks_[index].next_block;
    }
    blocks_[index].next_block = none;
    return index;
}

bool ReorderStore::hold(const DataChunk& chunk, bool oldest_missing) noexcept {
    constexpr size_t block_size = sizeof(Block::octets);
    const size_t needed = (chunk.payload.size() + block_size - 1) / block_size;
    if (blocks_used_ + needed + (oldest_missing ? 0 : reserved_blocks) > block_count_) return false;
    const u32 first = take_block();
    Block* block = &blocks_[first];
    *block = {none,       none, chunk.tsn, chunk.protocol, chunk.stream, chunk.sequence, u16(chunk.payload.size()),
              chunk.flags};
    for (Bytes rest = chunk.payload;; block = &blocks_[block->next_block]) {
        const size_t size = std::min(rest.size(), block_size);
        copy(block->octets, rest.first(size));
        rest = rest.subspan(size);
        if (rest.empty()) break;
        block->next_block = take_block();
    }
    held_octets_ += chunk.payload.size();
    insert(list_of(chunk), first);
    return true;
}

void ReorderStore::insert(List& list, u32 index) noexcept {
    const Tsn tsn = blocks_[index].tsn;
    const bool goes_last = list.first != none && before(blocks_[list.last].tsn, tsn);
    u32* link = goes_last ? &blocks_[list.last].next_chunk : &list.first;
    while (*link != none && before(blocks_[*link].tsn, tsn)) link = &blocks_[*link].next_chunk;
    blocks_[index].next_chunk = *link;
    if (*link == none) list.last = index;
    *link = index;
}

// A message that is too long never completes; the store then fills, and the association is aborted.
bool ReorderStore::is_complete(u32 index) const noexcept {
    if ((blocks_[index].flags & flag::first) == 0) return false;
    size_t size = 0;
    for (Tsn tsn = blocks_[index].tsn; index != none && blocks_[index].tsn == tsn; ++tsn) {
        size += blocks_[index].size;
        if (size > max_message_size) return false;
        if ((blocks_[index].flags & flag::last) != 0) return true;
        index = blocks_[index].next_chunk;
    }
    return false;
}

bool ReorderStore::next_ready(const DataChunk& cause, DataChunk& message) noexcept {
    List& list = list_of(cause);
    if (list.first == none) return false;
    const Block& head = blocks_[list.first];
    const bool ordered = (head.flags & flag::unordered) == 0;
    if ((ordered && head.sequence != list.next_sequence) || !is_complete(list.first)) return false;
    ++list.next_sequence;
    message = {flag::whole, head.tsn, head.stream, head.sequence, head.protocol};
    u8* at = message_.data();
    for (bool last = false; !last;) {
        u32 index = list.first;
        size_t left = blocks_[index].size;
        last = (blocks_[index].flags & flag::last) != 0;
        list.first = blocks_[index].next_chunk;
        held_octets_ -= left;
        while (index != none) {
            Block& block = blocks_[index];
            const size_t size = std::min(left, sizeof block.octets);
            at = copy(at, {block.octets, size});
            left -= size;
            const u32 next = block.next_block;
            block.next_block = free_;
            free_ = index;
            index = next;
            --blocks_used_;
        }
    }
    message.payload = {message_.data(), at};
    return true;
}

}  // namespace tcaptain::sctp
