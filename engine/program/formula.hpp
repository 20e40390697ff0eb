// An expression compiled to a few fixed steps over two small stacks.
#pragma once

#include "engine/program/bindings.hpp"

namespace tcaptain::engine {

/// Sums wrap round at 64 bits, a division by 0 gives 0, and digits are cut to 32.
class Formula {
public:
    /// Its result is converted to `wanted`. Throws InputError.
    Formula(const Expression& expression, ValueType wanted, Bindings& bindings);

    /// For a number or a time. A comparison gives 1 or 0.
    [[nodiscard]] i64 number(const Memory& memory, Random& random) const noexcept;
    [[nodiscard]] digits::Digits digits(const Memory& memory, Random& random) const noexcept;
    void store(const Cell& cell, const Memory& memory, Random& random) const noexcept;

    enum class Calculation : u8 {
        number,
        digits,
        draw,
        load_number,
        load_digits,
        load_note,
        to_number,
        to_digits,
        add,
        subtract,
        multiply,
        divide,
        remainder,
        min,
        max,
        random,
        less,
        less_or_equal,
        greater,
        greater_or_equal,
        equal,
        unequal,
        and_,
        or_,
        not_,
        negative,
        exponential,
        same_digits,
        other_digits,
        join,
        first,
        last,
        after,
        length,
    };

private:
    static constexpr size_t stack_size = 32;

    struct Term {
        Calculation operation;
        i64 number = 0;
        digits::Digits digits;
        Delay delay;
        Use use;
        NoteBit note;
    };
    struct Stacks;

    /// `height` is how many values lie on the stacks beneath its result.
    void compile(const Expression& expression, ValueType wanted, size_t height, Bindings& bindings);
    void run(const Memory& memory, Random& random, Stacks& stacks) const noexcept;

    ValueType type_;
    std::vector<Term> terms_;
};

/// Throws InputError.
ValueType type_of_expression(const Expression& expression, const Bindings& bindings);

}  // namespace tcaptain::engine
