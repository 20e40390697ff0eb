// Large tables straight from the kernel: zeroed, aligned, and on huge pages where it offers them.
#pragma once

#include <memory>
#include <type_traits>

#include "codec/bytes.hpp"

namespace tcaptain {

enum class Residence : u8 {
    at_once,  ///< So that no page fault shows up as latency later.
    on_use,   ///< For tables of which little is ever touched.
};

struct Unmap {
    size_t size;
    void operator()(void* pages) const noexcept;
};

/// Throws std::bad_alloc.
std::unique_ptr<void, Unmap> map_pages(size_t size, Residence residence);

/// Its elements start as zero octets.
template <typename T>
class PageArray {
    static_assert(std::is_trivially_copyable_v<T>);

public:
    explicit PageArray(size_t size, Residence residence = Residence::at_once)
        : pages_(map_pages(size * sizeof(T), residence)) {}

    [[nodiscard]] T* data() const noexcept { return static_cast<T*>(pages_.get()); }
    T& operator[](size_t index) const noexcept { return data()[index]; }
    void prefetch(size_t index) const noexcept { __builtin_prefetch(data() + index, 1); }

private:
    std::unique_ptr<void, Unmap> pages_;
};

}  // namespace tcaptain
