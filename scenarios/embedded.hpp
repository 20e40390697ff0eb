// The YAML files of this folder, built into the program by tools/embed.
#pragma once

#include <span>
#include <string_view>

namespace tcaptain::scenarios {

struct EmbeddedFile {
    std::string_view path;  ///< Below scenarios/, without ".yaml".
    std::string_view text;
};

/// Sorted by path.
std::span<const EmbeddedFile> embedded_files() noexcept;

}  // namespace tcaptain::scenarios
