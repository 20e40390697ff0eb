#include "codec/text/output.hpp"

#include <fcntl.h>
#include <fmt/core.h>
#include <poll.h>
#include <sys/stat.h>
#include <unistd.h>

#include <cerrno>
#include <climits>
#include <cstdlib>
#include <cstring>
#include <utility>

#include "codec/error.hpp"

namespace tcaptain::text {
namespace {

bool is_standard_output(const struct stat& file) noexcept {
    struct stat output{};
    return fstat(STDOUT_FILENO, &output) == 0 && file.st_dev == output.st_dev && file.st_ino == output.st_ino;
}

}  // namespace

OutputFile::OutputFile(const std::string& path) : name_(path == "-" ? "standard output" : path), target_(path) {
    if (path.empty()) throw InputError("the output file's name is empty");
    struct stat existing{};
    const bool exists = stat(path.c_str(), &existing) == 0;
    if (path == "-" || (exists && is_standard_output(existing))) {
        descriptor_ = dup(STDOUT_FILENO);
    } else if (exists && !S_ISREG(existing.st_mode)) {
        descriptor_ = open(path.c_str(), O_WRONLY | O_CLOEXEC);
    } else {
        if (exists && access(path.c_str(), W_OK) != 0) fail();
        // A symbolic link stays, and the file behind it is replaced.
        if (char resolved[PATH_MAX]; realpath(path.c_str(), resolved) != nullptr) target_ = resolved;
        for (int attempt = 0; descriptor_ < 0 && (attempt == 0 || errno == EEXIST); ++attempt) {
            temporary_ = fmt::format("{}.{}.part", target_, getpid() + attempt);
            descriptor_ = open(temporary_.c_str(), O_WRONLY | O_CREAT | O_EXCL | O_CLOEXEC, 0666);
        }
        if (descriptor_ >= 0 && exists) fchmod(descriptor_, existing.st_mode & 0777);
    }
    if (descriptor_ < 0) fail();
}

OutputFile::~OutputFile() {
    if (descriptor_ >= 0) close(descriptor_);
    if (!temporary_.empty()) unlink(temporary_.c_str());
}

bool OutputFile::write(std::string_view text) {
    while (!text.empty()) {
        const ssize_t written = ::write(descriptor_, text.data(), text.size());
        if (written >= 0) {
            text.remove_prefix(static_cast<std::size_t>(written));
        } else if (errno == EPIPE) {
            return false;
        } else if (errno == EAGAIN) {
            pollfd writable{.fd = descriptor_, .events = POLLOUT};
            poll(&writable, 1, -1);
        } else if (errno != EINTR) {
            fail();
        }
    }
    return true;
}

void OutputFile::commit() {
    if (close(std::exchange(descriptor_, -1)) != 0) fail();
    if (!temporary_.empty() && rename(temporary_.c_str(), target_.c_str()) != 0) fail();
    temporary_.clear();
}

void OutputFile::fail() const { throw InputError(fmt::format("cannot write {}: {}", name_, std::strerror(errno))); }

}  // namespace tcaptain::text
