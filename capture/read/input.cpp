#include "capture/read/input.hpp"

#include <fcntl.h>
#include <fmt/core.h>
#include <poll.h>
#include <unistd.h>
#include <zlib.h>

#include <cerrno>

#include "codec/error.hpp"

namespace tcaptain::capture {
namespace {

constexpr size_t block_size = size_t{256} << 10;
constexpr u8 gzip_magic[] = {0x1F, 0x8B};

}  // namespace

struct Input::Source {
    int descriptor = -1;
    bool ended = false;
    bool zipped = false;
    bool inside_member = false;
    z_stream stream{};
    Octets compressed;

    ~Source() {
        if (zipped) inflateEnd(&stream);
        if (descriptor >= 0) close(descriptor);
    }
};

Input::Input(const std::string& path)
    : name_(path == "-" ? "standard input" : path), source_(std::make_unique<Source>()), window_(block_size) {
    if (path == "-" && isatty(STDIN_FILENO) != 0) throw InputError("standard input is a terminal, not a capture");
    source_->descriptor = path == "-" ? dup(STDIN_FILENO) : open(path.c_str(), O_RDONLY | O_CLOEXEC);
    if (source_->descriptor < 0) throw InputError(fmt::format("{}: {}", name_, std::strerror(errno)));
    if (!equal(peek(sizeof gzip_magic), gzip_magic)) return;

    if (inflateInit2(&source_->stream, MAX_WBITS + 16) != Z_OK) throw std::bad_alloc();
    source_->zipped = true;
    source_->compressed = window_;
    source_->stream.next_in = source_->compressed.data();
    source_->stream.avail_in = static_cast<uInt>(end_);
    end_ = 0;
}

Input::~Input() = default;

void Input::fill(size_t size) {
    std::memmove(window_.data(), window_.data() + start_, end_ - start_);
    end_ -= start_;
    start_ = 0;
    if (window_.size() < size) window_.resize(size);
    while (end_ < size) {
        const MutableBytes room = MutableBytes(window_).subspan(end_);
        const size_t added = source_->zipped ? unzip(room) : read(room);
        if (added == 0) return;
        end_ += added;
    }
}

size_t Input::read(MutableBytes into) {
    while (!source_->ended) {
        const ssize_t size = ::read(source_->descriptor, into.data(), into.size());
        if (size > 0) return static_cast<size_t>(size);
        if (size == 0) {
            source_->ended = true;
        } else if (errno == EAGAIN) {
            pollfd readable{.fd = source_->descriptor, .events = POLLIN};
            poll(&readable, 1, -1);
        } else if (errno != EINTR) {
            throw InputError(fmt::format("{}: {}", name_, std::strerror(errno)));
        }
    }
    return 0;
}

size_t Input::unzip(MutableBytes into) {
    z_stream& stream = source_->stream;
    stream.next_out = into.data();
    stream.avail_out = static_cast<uInt>(into.size());
    for (;;) {
        if (stream.avail_in > 0) source_->inside_member = true;
        const int status = inflate(&stream, Z_NO_FLUSH);
        if (status == Z_STREAM_END) {  // Another member may follow (RFC 1952 2.2).
            inflateReset(&stream);
            source_->inside_member = false;
        }
        // What came before any damage is handed over first; zlib repeats the error at the next call.
        if (stream.avail_out < into.size()) return into.size() - stream.avail_out;
        if (status != Z_OK && status != Z_STREAM_END && status != Z_BUF_ERROR) {
            fail(fmt::format("the gzip data is damaged ({})", stream.msg != nullptr ? stream.msg : zError(status)));
        }
        if (stream.avail_in > 0) continue;
        stream.next_in = source_->compressed.data();
        stream.avail_in = static_cast<uInt>(read(source_->compressed));
        if (stream.avail_in == 0) return 0;
    }
}

bool Input::is_idle() const noexcept {
    if (start_ != end_ || source_->stream.avail_in > 0) return false;
    pollfd readable{.fd = source_->descriptor, .events = POLLIN};
    return poll(&readable, 1, 0) == 0;
}

bool Input::is_cut_off() const noexcept { return source_->ended && source_->inside_member; }

void Input::fail(const std::string& cause) const {
    throw InputError(fmt::format("{}: offset {}{}: {}", name_, offset_, source_->zipped ? " (unzipped)" : "", cause));
}

}  // namespace tcaptain::capture
