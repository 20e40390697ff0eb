#include "tests/support/files.hpp"

#include <cstdlib>
#include <fstream>
#include <sstream>

namespace tcaptain::test {

std::filesystem::path source_dir() { return TCAPTAIN_SOURCE_DIR; }
std::filesystem::path build_dir() { return TCAPTAIN_BUILD_DIR; }
std::filesystem::path shared_path(const std::string& below) { return source_dir().parent_path() / "shared" / below; }

std::string read_file(const std::filesystem::path& path) {
    std::ostringstream content;
    content << std::ifstream(path, std::ios::binary).rdbuf();
    return content.str();
}

ScratchDir::ScratchDir() {
    std::string pattern = std::filesystem::temp_directory_path() / "tcaptain-test-XXXXXX";
    if (mkdtemp(pattern.data()) == nullptr) throw std::runtime_error("cannot make " + pattern);
    path_ = pattern;
}

ScratchDir::~ScratchDir() {
    std::error_code ignored;
    std::filesystem::remove_all(path_, ignored);
}

std::string ScratchDir::write(const std::string& name, const std::string& content) const {
    std::ofstream(path(name), std::ios::binary) << content;
    return path(name);
}

}  // namespace tcaptain::test
