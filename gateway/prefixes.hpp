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
            if (branches_[at].next[digit] == 0) {
                branches_[at].next[digit] = static_cast<u32>(branches_.size());
                branches_.emplace_back();
            }
            at = branches_[at].next[digit];
        }
        return branches_[at].value;
    }

    /// Calls `accept(value, length)` for the number's prefixes, longest first, until it returns true.
    template <typename Accept>
    void search(const digits::Digits& number, const Accept& accept) const noexcept {
        u32 path[digits::Digits::capacity + 1];  // Clearing it would cost more than the search.
        path[0] = 0;
        size_t length = 0;
        while (length < number.size && (path[length + 1] = branches_[path[length]].next[number.values[length]]) != 0)
            ++length;
        while (!accept(branches_[path[length]].value, length) && length > 0) --length;
    }

    [[nodiscard]] bool has_digits() const noexcept { return branches_.size() > 1; }

private:
    struct Branch {
        std::array<u32, 16> next{};
        Value value{};
    };

    std::vector<Branch> branches_{1};
};

}  // namespace tcaptain::gateway
