// The memories of the journeys whose programs need more than a slot has room for.
#pragma once

#include "dataplane/pages.hpp"

namespace tcaptain::engine {

/// Blocks of one size. The one freed last is taken first, so only as many are touched as were ever in use at once.
class MemoryPool {
public:
    static constexpr size_t alignment = 16;
    static constexpr size_t rounded(size_t size) noexcept { return (size + alignment - 1) / alignment * alignment; }

    MemoryPool(size_t block_size, size_t blocks)
        : size_(rounded(block_size)), octets_(size_ * blocks, Residence::on_use) {}

    [[nodiscard]] size_t block_size() const noexcept { return size_; }

    /// Zeroed. There is one for each slot of the table, so it cannot run out.
    u8* take() noexcept {
        if (free_ == nullptr) return &octets_[size_ * touched_++];
        u8* block = free_;
        free_ = static_cast<u8*>(load<void*>(block));
        std::memset(block, 0, size_);
        return block;
    }

    void give_back(u8* block) noexcept {
        store<void*>(block, free_);
        free_ = block;
    }

private:
    size_t size_;
    PageArray<u8> octets_;
    size_t touched_ = 0;
    u8* free_ = nullptr;  ///< Each free block starts with the address of the next.
};

}  // namespace tcaptain::engine
