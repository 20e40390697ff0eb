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

std::vector<Block> blocks_of(const std::filesystem::path& page) {
    std::vector<Block> blocks;
    std::ifstream lines(page);
    size_t fence = std::string::npos;
    int number = 1;
    for (std::string line; std::getline(lines, line); ++number) {
        const size_t indent = line.find_first_not_of(' ');
        const bool is_fence = indent != std::string::npos && line.compare(indent, 3, "```") == 0;
        if (fence == std::string::npos) {
            if (is_fence) blocks.push_back({line.substr(indent + 3), "", number});
            if (is_fence) fence = indent;
        } else if (is_fence) {
            fence = std::string::npos;
        } else {
            blocks.back().text += line.substr(std::min(fence, line.size())) + "\n";
        }
    }
    return blocks;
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
