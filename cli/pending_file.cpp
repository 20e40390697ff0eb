#include "cli/pending_file.hpp"

#include <fmt/core.h>
#include <unistd.h>

#include <filesystem>

#include "codec/error.hpp"

namespace tcaptain::cli {

PendingFile::PendingFile(const std::string& path) : target_(path), path_(path) {
    std::error_code error;
    if (path.starts_with("/dev/std") || path.starts_with("/dev/fd/") || !std::filesystem::is_regular_file(path, error))
        return;
    // A symbolic link stays, and the file behind it is replaced.
    const std::filesystem::path resolved = std::filesystem::canonical(path, error);
    if (error || access(resolved.c_str(), W_OK) != 0 || access(resolved.parent_path().c_str(), W_OK) != 0) return;
    target_ = resolved;
    path_ = fmt::format("{}.{}.part", target_, getpid());
}

PendingFile::~PendingFile() {
    if (spares_earlier()) unlink(path_.c_str());
}

void PendingFile::commit() {
    if (!spares_earlier()) return;
    std::error_code error;
    std::filesystem::permissions(path_, std::filesystem::status(target_, error).permissions(), error);
    std::filesystem::rename(path_, target_, error);
    if (error) throw InputError(fmt::format("cannot write {}: {}", target_, error.message()));
    path_ = target_;
}

}  // namespace tcaptain::cli
