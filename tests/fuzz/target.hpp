// A fuzz target: a parser or a live node that takes any octets, with what must hold whatever they are.
#pragma once

#include <stdexcept>
#include <string_view>
#include <vector>

#include "codec/bytes.hpp"

namespace tcaptain::fuzz {

using Inputs = std::vector<Octets>;

struct Target {
    std::string_view name;
    /// Whether the input was accepted, or drew an answer. Throws std::logic_error when a property does not hold.
    bool (*run)(Bytes input);
    /// Valid inputs to start from.
    Inputs (*seeds)();
};

std::vector<Target> codec_targets();
std::vector<Target> node_targets();
std::vector<Target> file_targets();
std::vector<Target> text_targets();

inline std::vector<Target> targets() {
    std::vector<Target> all;
    for (const auto& some : {codec_targets(), node_targets(), file_targets(), text_targets()})
        all.insert(all.end(), some.begin(), some.end());
    return all;
}

inline void require(bool holds, const char* property) {
    if (!holds) throw std::logic_error(property);
}

}  // namespace tcaptain::fuzz
