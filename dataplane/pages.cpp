#include "dataplane/pages.hpp"

#include <sys/mman.h>

#include <algorithm>

namespace tcaptain {

void Unmap::operator()(void* pages) const noexcept { munmap(pages, size); }

std::unique_ptr<void, Unmap> map_pages(size_t size, Residence residence) {
    constexpr size_t page_size = 4096;
    size = std::max(size, page_size);
    void* pages = mmap(nullptr, size, PROT_READ | PROT_WRITE, MAP_PRIVATE | MAP_ANONYMOUS, -1, 0);
    if (pages == MAP_FAILED) throw std::bad_alloc();
    if (residence == Residence::at_once) {
        madvise(pages, size, MADV_HUGEPAGE);
        for (size_t at = 0; at < size; at += page_size) static_cast<volatile u8*>(pages)[at] = 0;
    }
    return {pages, Unmap{size}};
}

}  // namespace tcaptain
