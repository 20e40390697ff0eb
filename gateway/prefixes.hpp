// A set of digit prefixes, each with a value, for finding the longest that a number starts with.
#pragma once

#include <array>
#include <vector>

#include "codec/digits.hpp"

namespace tcaptain::gateway {

template <typename Value>
class Prefixes {
public:
    /// The prefix's value, which starts as a default one.
    Value& add(const digits::Digits& prefix) {
        u32 at = 0;
        for (const u8 digit : std::span(prefix.values, prefix.size)) {
            if (nodes_[at].next[digit] == 0) {
                nodes_[at].next[digit] = static_cast<u32>(nodes_.size());
                nodes_.emplace_back();
            }
            at = nodes_[at].next[digit];
        }
        return nodes_[at].value;
    }

    /// Calls `accept(value, length)` for the number's prefixes, longest first, until it returns true.
    template <typename Accept>
    void search(const digits::Digits& number, const Accept& accept) const noexcept {
        u32 path[digits::Digits::capacity + 1];  // Clearing it would cost more than the search.
        path[0] = 0;
        size_t length = 0;
        while (length < number.size && (path[length + 1] = nodes_[path[length]].next[number.values[length]]) != 0)
            ++length;
        while (!accept(nodes_[path[length]].value, length) && length > 0) --length;
    }

    [[nodiscard]] bool has_digits() const noexcept { return nodes_.size() > 1; }

private:
    struct Node {
        std::array<u32, 16> next{};
        Value value{};
    };

    std::vector<Node> nodes_{1};
};

}  // namespace tcaptain::gateway
