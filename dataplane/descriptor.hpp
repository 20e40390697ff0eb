// An open file or socket, closed with its owner.
#pragma once

#include <unistd.h>

#include <cerrno>
#include <utility>

namespace tcaptain {

class Descriptor {
public:
    Descriptor() = default;
    explicit Descriptor(int number) noexcept : number_(number) {}
    Descriptor(Descriptor&& other) noexcept : number_(std::exchange(other.number_, -1)) {}
    Descriptor& operator=(Descriptor&& other) noexcept {
        std::swap(number_, other.number_);
        return *this;
    }
    /// Leaves errno alone, so that it still tells why the descriptor is being given up.
    ~Descriptor() {
        const int error = errno;
        if (is_open()) close(number_);
        errno = error;
    }

    [[nodiscard]] int number() const noexcept { return number_; }
    [[nodiscard]] bool is_open() const noexcept { return number_ >= 0; }

private:
    int number_ = -1;
};

}  // namespace tcaptain
