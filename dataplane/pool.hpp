// Large things of which few are in use at once. The one freed last is taken first, so the rest are never touched.
#pragma once

#include <new>

#include "dataplane/pages.hpp"

namespace tcaptain {

template <typename T>
class Pool {
public:
    explicit Pool(size_t capacity)
        : capacity_(capacity), items_(capacity, Residence::on_use), free_(capacity, Residence::on_use) {}

    /// Default-initialised. Null when all are in use.
    [[nodiscard]] T* take() noexcept {
        if (free_count_ == 0 && touched_ == capacity_) return nullptr;
        return new (free_count_ > 0 ? free_[--free_count_] : &items_[touched_++]) T;
    }
    void give_back(T* item) noexcept { free_[free_count_++] = item; }

private:
    size_t capacity_;
    PageArray<T> items_;
    PageArray<T*> free_;
    size_t free_count_ = 0;
    size_t touched_ = 0;
};

}  // namespace tcaptain
