// The octets of a file or pipe, unzipped if need be, through a sliding window.
#pragma once

#include <memory>
#include <string>

#include "codec/bytes.hpp"

namespace tcaptain::capture {

class Input {
public:
    /// "-" is standard input. Throws InputError, as does every read.
    explicit Input(const std::string& path);
    ~Input();
    Input(const Input&) = delete;
    Input& operator=(const Input&) = delete;

    /// The next `size` octets, or fewer at the end. Valid until the next call.
    [[nodiscard]] Bytes peek(size_t size) {
        if (end_ - start_ < size) fill(size);
        return {window_.data() + start_, std::min(size, end_ - start_)};
    }

    /// At most what was last peeked.
    void skip(size_t size) noexcept {
        start_ += size;
        offset_ += size;
    }

    [[nodiscard]] const std::string& name() const noexcept { return name_; }
    /// In the unzipped data.
    [[nodiscard]] u64 offset() const noexcept { return offset_; }
    /// Whether all that has arrived is used up, and the writer of the pipe has nothing more yet.
    [[nodiscard]] bool is_idle() const noexcept;
    /// Whether the gzip stream stopped before its trailer.
    [[nodiscard]] bool is_cut_off() const noexcept;

    [[noreturn]] void fail(const std::string& cause) const;

private:
    struct Source;

    void fill(size_t size);
    size_t read(MutableBytes into);
    size_t unzip(MutableBytes into);

    std::string name_;
    std::unique_ptr<Source> source_;
    Octets window_;
    size_t start_ = 0;
    size_t end_ = 0;
    u64 offset_ = 0;
};

}  // namespace tcaptain::capture
