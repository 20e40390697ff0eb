// Reads a gateway's file (docs/gateway.md).
#pragma once

#include <memory>

#include "codec/text/document.hpp"
#include "gateway/rules.hpp"

namespace tcaptain::gateway {

/// The front, or one back end.
struct Side {
    std::string name;
    PointCode opc{};
    PointCode dpc{};  ///< Of its first link.
    std::optional<u8> network_indicator;
    Translation called;   ///< Of the dialogues that the gateway opens there.
    Translation calling;  ///< Of all that it sends there.
};

constexpr u8 front = 0;

/// What only a restart changes.
struct Layout {
    static constexpr size_t max_backends = 63;

    Site site;  ///< With the links of every side.
    std::vector<Side> sides;
    std::vector<u8> side_of_link;
    size_t max_open = 1 << 20;
    text::Yaml written;
};

struct Config {
    Layout layout;
    std::unique_ptr<Rules> rules;
};

/// `path` is the file's, for finding a dictionary. Throws InputError.
Config read_config(const text::Yaml& document, const std::string& path);

/// For a reload: the rules, with the back ends in the order of the running layout. Throws InputError, also when the
/// file changes that layout.
std::unique_ptr<Rules> read_new_rules(const text::Yaml& document, const std::string& path, const Layout& running);

}  // namespace tcaptain::gateway
