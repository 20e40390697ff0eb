// A file that is written as a run goes, but replaces an earlier one only once the run has begun.
#pragma once

#include <string>

namespace tcaptain::cli {

class PendingFile {
public:
    explicit PendingFile(const std::string& path);
    /// Removes what was written, unless it has been committed.
    ~PendingFile();
    PendingFile(const PendingFile&) = delete;
    PendingFile& operator=(const PendingFile&) = delete;

    /// Where to write: beside an earlier file, or else the path itself.
    [[nodiscard]] const std::string& path() const noexcept { return path_; }
    [[nodiscard]] bool spares_earlier() const noexcept { return path_ != target_; }
    /// The file may still be open. Throws InputError.
    void commit();

private:
    std::string target_;
    std::string path_;
};

}  // namespace tcaptain::cli
