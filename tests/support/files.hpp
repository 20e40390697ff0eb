// Files for tests: scratch folders, and the third-party material beside the checkout.
#pragma once

#include <filesystem>
#include <string>
#include <vector>

namespace tcaptain::test {

std::filesystem::path source_dir();
std::filesystem::path build_dir();
/// A path below ../shared, which may be absent.
std::filesystem::path shared_path(const std::string& below);

std::string read_file(const std::filesystem::path& path);

/// A fenced block of a Markdown page.
struct Block {
    std::string language;  ///< All that follows the opening fence.
    std::string text;
    int line = 0;
};

std::vector<Block> blocks_of(const std::filesystem::path& page);

/// Removed with its content when it goes out of scope.
class ScratchDir {
public:
    ScratchDir();
    ~ScratchDir();
    ScratchDir(const ScratchDir&) = delete;
    ScratchDir& operator=(const ScratchDir&) = delete;

    [[nodiscard]] std::string path(const std::string& name) const { return path_ / name; }
    /// Returns the file's path.
    std::string write(const std::string& name, const std::string& content) const;

private:
    std::filesystem::path path_;
};

}  // namespace tcaptain::test

#define SKIP_WITHOUT_SHARED() \
    if (!std::filesystem::exists(tcaptain::test::shared_path("vectors"))) GTEST_SKIP() << "../shared is absent"
