// A value that differs between journeys.
#pragma once

#include <memory>

#include "codec/text/document.hpp"

namespace tcaptain::engine {

/// The listed values of a variable, from its scenario or from a feed.
struct Column {
    std::string name;
    std::vector<std::string> values;
    text::Place place;
    std::vector<int> lines;  ///< Of each value, in the place's file.
};

struct Variable {
    std::string name;
    text::Place place;
    std::shared_ptr<const Column> column;  ///< Null for a range.
    u64 first = 0;
    u64 count = 0;     ///< 0 when only a `set` step gives it a value.
    size_t width = 0;  ///< The least number of digits.
    bool random = false;
    bool is_given = false;    ///< By a feed or an option, in place of what the scenario has.
    u64 salt = 0;             ///< Random variables with the same salt take the same row.
    bool is_checked = false;  ///< What the other side sends for it must be the value that is given here.
    bool is_note = false;     ///< A rule makes it 1 when an operation comes.

    /// As it would be written. `row` is below `count`.
    [[nodiscard]] std::string text(u64 row) const;
};

/// The key is its name. Throws InputError.
Variable read_variable(const text::Yaml& yaml, size_t position);

}  // namespace tcaptain::engine
