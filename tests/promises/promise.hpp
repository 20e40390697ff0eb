// One entry of a release's promises.yaml; README.md has its keys.
#pragma once

#include <filesystem>

#include "codec/text/document.hpp"
#include "tests/promises/facts.hpp"

namespace tcaptain::test {

struct Promise {
    std::filesystem::path release;  ///< Its folder.
    text::Yaml entry;

    [[nodiscard]] std::filesystem::path record() const;
};

/// Of every release.
std::vector<Promise> all_promises();

struct Observed {
    Facts facts;
    std::string result;  ///< What the last command wrote with --json.
    std::string log;     ///< What the commands printed, to explain a failure.
};

/// Runs the promise's commands with this program, in a copy of the release's folder.
Observed observe(const Promise& promise, const std::filesystem::path& program);

}  // namespace tcaptain::test
