// A lock-free queue of records of any size, from one thread to one other.
#pragma once

#include <atomic>

#include "dataplane/pages.hpp"

namespace tcaptain {

class RecordRing {
public:
    static constexpr size_t max_record_size = 16384;

    /// `capacity` is a power of two. A record may run past it into the slack, so none is ever split.
    explicit RecordRing(size_t capacity) : capacity_(capacity), octets_(capacity + footprint(max_record_size)) {}

    /// Room for a record of up to `size` octets, or null when the ring is full.
    [[nodiscard]] u8* reserve(size_t size) noexcept {
        if (!has_room(size)) return nullptr;
        return at(written_.load(std::memory_order_relaxed)) + sizeof(u64);
    }

    [[nodiscard]] bool has_room(size_t size) noexcept {
        const u64 end = written_.load(std::memory_order_relaxed) + footprint(size);
        if (end - known_released_ > capacity_) known_released_ = released_.load(std::memory_order_acquire);
        return end - known_released_ <= capacity_;
    }

    void commit(size_t size) noexcept {
        const u64 start = written_.load(std::memory_order_relaxed);
        store(at(start), u64{size});
        written_.store(start + footprint(size), std::memory_order_release);
    }

    bool push(Bytes record) noexcept {
        u8* room = record.size() <= max_record_size ? reserve(record.size()) : nullptr;
        if (room == nullptr) return false;
        copy(room, record);
        commit(record.size());
        return true;
    }

    /// The next record, which stays valid until `release`.
    [[nodiscard]] bool read(Bytes& record) noexcept {
        if (read_ == known_written_) known_written_ = written_.load(std::memory_order_acquire);
        if (read_ == known_written_) return false;
        record = {at(read_) + sizeof(u64), load<u64>(at(read_))};
        read_ += footprint(record.size());
        return true;
    }

    void release() noexcept {
        if (released_.load(std::memory_order_relaxed) != read_) released_.store(read_, std::memory_order_release);
    }

private:
    static constexpr size_t footprint(size_t size) noexcept { return sizeof(u64) + ((size + 7) & ~size_t{7}); }
    [[nodiscard]] u8* at(u64 position) const noexcept { return &octets_[position & (capacity_ - 1)]; }

    size_t capacity_;
    PageArray<u8> octets_;
    alignas(64) std::atomic<u64> written_ = 0;
    u64 known_released_ = 0;
    alignas(64) std::atomic<u64> released_ = 0;
    u64 read_ = 0;
    u64 known_written_ = 0;
};

}  // namespace tcaptain
