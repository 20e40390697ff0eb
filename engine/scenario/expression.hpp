// A small expression as it was written: sums, comparisons, and the joining and cutting of digits.
#pragma once

#include "codec/text/document.hpp"
#include "engine/scenario/delay.hpp"

namespace tcaptain::engine {

struct Expression {
    static constexpr size_t max_length = 500;
    static constexpr size_t max_depth = 16;

    /// An operator is a `call` by its sign. A `time` may be a distribution.
    enum class Kind : u8 { number, digits, time, variable, call } kind = Kind::number;
    std::string text;  ///< The digits, or the name of the variable or function.
    i64 number = 0;
    Delay time;
    std::vector<Expression> operands;
    text::Place place;

    /// The names of the variables that it reads.
    [[nodiscard]] std::vector<std::string> variables() const;
};

/// Throws InputError.
Expression read_expression(const text::Yaml& yaml);

/// Whether the character can be part of a variable's name in an expression.
inline bool is_in_name(char c) noexcept { return std::isalnum(static_cast<u8>(c)) != 0 || c == '_'; }

}  // namespace tcaptain::engine
