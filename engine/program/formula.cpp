#include "engine/program/formula.hpp"

#include <fmt/core.h>

#include "codec/text/values.hpp"

namespace tcaptain::engine {
namespace {

using digits::Digits;
using Calculation = Formula::Calculation;

struct Signature {
    std::string_view name;
    Calculation operation;
    std::vector<ValueType> operands;
    ValueType result;
};

// Of those with one name, the first that fits is taken. Digits and numbers convert into each other.
const std::vector<Signature>& signatures() {
    constexpr ValueType number = ValueType::number, time = ValueType::time, digits = ValueType::digits;
    static const std::vector<Signature> all = [] {
        std::vector<Signature> list{{"==", Calculation::same_digits, {digits, digits}, number},
                                    {"!=", Calculation::other_digits, {digits, digits}, number},
                                    {"*", Calculation::multiply, {number, number}, number},
                                    {"*", Calculation::multiply, {number, time}, time},
                                    {"*", Calculation::multiply, {time, number}, time},
                                    {"/", Calculation::divide, {number, number}, number},
                                    {"/", Calculation::divide, {time, number}, time},
                                    {"/", Calculation::divide, {time, time}, number},
                                    {"and", Calculation::and_, {number, number}, number},
                                    {"or", Calculation::or_, {number, number}, number},
                                    {"not", Calculation::not_, {number}, number},
                                    {"join", Calculation::join, {digits, digits}, digits},
                                    {"first", Calculation::first, {digits, number}, digits},
                                    {"last", Calculation::last, {digits, number}, digits},
                                    {"after", Calculation::after, {digits, number}, digits},
                                    {"length", Calculation::length, {digits}, number}};
        for (const ValueType type : {number, time}) {
            list.insert(list.end(), {{"+", Calculation::add, {type, type}, type},
                                     {"-", Calculation::subtract, {type, type}, type},
                                     {"%", Calculation::remainder, {type, type}, type},
                                     {"min", Calculation::min, {type, type}, type},
                                     {"max", Calculation::max, {type, type}, type},
                                     {"random", Calculation::random, {type, type}, type},
                                     {"negative", Calculation::negative, {type}, type},
                                     {"exponential", Calculation::exponential, {type}, type},
                                     {"<", Calculation::less, {type, type}, number},
                                     {"<=", Calculation::less_or_equal, {type, type}, number},
                                     {">", Calculation::greater, {type, type}, number},
                                     {">=", Calculation::greater_or_equal, {type, type}, number},
                                     {"==", Calculation::equal, {type, type}, number},
                                     {"!=", Calculation::unequal, {type, type}, number}});
        }
        return list;
    }();
    return all;
}

std::string_view in_words(ValueType type) noexcept {
    return type == ValueType::number ? "a number" : type == ValueType::time ? "a time" : "digits";
}

bool converts(ValueType from, ValueType to) noexcept { return (from == ValueType::time) == (to == ValueType::time); }

const Signature& signature_of(const Expression& call, const Bindings& bindings) {
    std::vector<ValueType> given;
    std::string given_in_words;
    for (const Expression& operand : call.operands) {
        given.push_back(type_of_expression(operand, bindings));
        given_in_words += fmt::format("{}{}", given.size() > 1 ? " and " : "", in_words(given.back()));
    }
    std::vector<std::string> names;
    for (const Signature& one : signatures()) {
        names.emplace_back(one.name);
        // With a number on either side, 007 equals 7.
        const bool compares_digits =
            one.operation == Calculation::same_digits || one.operation == Calculation::other_digits;
        const bool fits = compares_digits ? given == one.operands : std::ranges::equal(given, one.operands, converts);
        if (one.name == call.text && fits) return one;
    }
    if (std::ranges::count(names, call.text) == 0) call.place.fail(text::unknown("function", call.text, names));
    call.place.fail(fmt::format("\"{}\" does not take {}", call.text, given_in_words));
}

i64 calculate(Calculation operation, i64 a, i64 b, Random& random) noexcept {
    const auto left = static_cast<u64>(a);
    const auto right = static_cast<u64>(b);
    switch (operation) {
        case Calculation::add: return static_cast<i64>(left + right);
        case Calculation::subtract: return static_cast<i64>(left - right);
        case Calculation::multiply: return static_cast<i64>(left * right);
        case Calculation::divide: return b == 0 ? 0 : b == -1 ? static_cast<i64>(0 - left) : a / b;
        case Calculation::remainder: return b == 0 || b == -1 ? 0 : a % b;
        case Calculation::min: return std::min(a, b);
        case Calculation::max: return std::max(a, b);
        case Calculation::random: return b <= a ? a : static_cast<i64>(left + random.below(right - left + 1));
        case Calculation::less: return i64{a < b};
        case Calculation::less_or_equal: return i64{a <= b};
        case Calculation::greater: return i64{a > b};
        case Calculation::greater_or_equal: return i64{a >= b};
        case Calculation::equal: return i64{a == b};
        case Calculation::unequal: return i64{a != b};
        case Calculation::and_: return i64{a != 0 && b != 0};
        default: return i64{a != 0 || b != 0};
    }
}

Digits cut(Calculation operation, const Digits& whole, i64 wanted) noexcept {
    const auto count = static_cast<size_t>(std::clamp<i64>(wanted, 0, static_cast<i64>(whole.size)));
    const size_t start = operation == Calculation::first  ? 0
                         : operation == Calculation::last ? whole.size - count
                                                          : count;
    Digits part{.size = operation == Calculation::after ? whole.size - count : count};
    std::copy_n(whole.values + start, part.size, part.values);
    return part;
}

void join(Digits& head, const Digits& tail) noexcept {
    const size_t count = std::min(tail.size, Digits::capacity - head.size);
    std::copy_n(tail.values, count, head.values + head.size);
    head.size += count;
}

}  // namespace

ValueType type_of_expression(const Expression& expression, const Bindings& bindings) {
    switch (expression.kind) {
        case Expression::Kind::number: return ValueType::number;
        case Expression::Kind::digits: return ValueType::digits;
        case Expression::Kind::time: return ValueType::time;
        case Expression::Kind::variable: return bindings.type_of(expression.text, expression.place);
        default: return signature_of(expression, bindings).result;
    }
}

Formula::Formula(const Expression& expression, ValueType wanted, Bindings& bindings) : type_(wanted) {
    compile(expression, wanted, 0, bindings);
}

void Formula::compile(const Expression& expression, ValueType wanted, size_t height, Bindings& bindings) {
    const text::Place& place = expression.place;
    const ValueType type = type_of_expression(expression, bindings);
    if (height == stack_size) place.fail("this expression is too deeply nested; split it over two steps");
    if (!converts(type, wanted))
        place.fail(fmt::format("this gives {}, where {} is wanted", in_words(type), in_words(wanted)));
    if (expression.kind == Expression::Kind::number) {
        terms_.push_back({Calculation::number, expression.number});
    } else if (expression.kind == Expression::Kind::digits) {
        const Digits digits = place.blame([&] { return digits::parse(expression.text, digits::bcd_alphabet); });
        terms_.push_back({.operation = Calculation::digits, .digits = digits});
    } else if (expression.kind == Expression::Kind::time) {
        terms_.push_back({.operation = Calculation::draw, .delay = expression.time});
    } else if (expression.kind == Expression::Kind::variable && bindings.bit_of(expression.text)) {
        terms_.push_back({.operation = Calculation::load_note, .note = *bindings.bit_of(expression.text)});
    } else if (expression.kind == Expression::Kind::variable) {
        terms_.push_back({.operation = type == ValueType::digits ? Calculation::load_digits : Calculation::load_number,
                          .use = bindings.to_compute(expression.text, type, place, "part of an expression")});
    } else {
        const Signature& signature = signature_of(expression, bindings);
        for (size_t i = 0; i < signature.operands.size(); ++i)
            compile(expression.operands[i], signature.operands[i], height + i, bindings);
        terms_.push_back({signature.operation});
    }
    if (type != wanted)
        terms_.push_back({wanted == ValueType::digits ? Calculation::to_digits : Calculation::to_number});
}

struct Formula::Stacks {
    // Left uninitialised: clearing them would cost more than most expressions.
    Stacks() noexcept {}  // NOLINT(modernize-use-equals-default)

    void push(i64 number) noexcept { numbers[number_count++] = number; }
    void push(const Digits& value) noexcept { new (&digits[digits_count++]) Digits(value); }
    i64 pop_number() noexcept { return numbers[--number_count]; }
    const Digits& pop_digits() noexcept { return digits[--digits_count]; }

    size_t number_count = 0;
    size_t digits_count = 0;
    i64 numbers[stack_size];
    union {
        Digits digits[stack_size];
    };
};

void Formula::run(const Memory& memory, Random& random, Stacks& stacks) const noexcept {
    u8 scratch[Source::scratch_size];
    for (const Term& term : terms_) {
        switch (const Calculation operation = term.operation) {
            case Calculation::number: stacks.push(term.number); break;
            case Calculation::digits: stacks.push(term.digits); break;
            case Calculation::draw: stacks.push(term.delay.draw(random).count()); break;
            case Calculation::load_number:
                stacks.push(ber::to_integer(term.use.value(memory, scratch)).value_or(0));
                break;
            case Calculation::load_digits: stacks.push(digits_in(term.use, memory)); break;
            case Calculation::load_note:
                stacks.push(i64{(memory.octets[term.note.place] & term.note.mask) != 0});
                break;
            case Calculation::to_number: stacks.push(number_of(stacks.pop_digits())); break;
            case Calculation::to_digits: stacks.push(digits_of(stacks.pop_number())); break;
            case Calculation::not_: stacks.push(i64{stacks.pop_number() == 0}); break;
            case Calculation::negative:
                stacks.push(calculate(Calculation::subtract, 0, stacks.pop_number(), random));
                break;
            case Calculation::length: stacks.push(static_cast<i64>(stacks.pop_digits().size)); break;
            case Calculation::exponential: {
                const Duration mean(std::clamp<i64>(stacks.pop_number(), 0, Duration(30 * 24h).count()));
                stacks.push(Delay{Delay::Shape::exponential, mean}.draw(random).count());
                break;
            }
            case Calculation::same_digits:
            case Calculation::other_digits: {
                const Digits& second = stacks.pop_digits();
                stacks.push(i64{(stacks.pop_digits() == second) == (operation == Calculation::same_digits)});
                break;
            }
            case Calculation::join: {
                const Digits& tail = stacks.pop_digits();
                join(stacks.digits[stacks.digits_count - 1], tail);
                break;
            }
            case Calculation::first:
            case Calculation::last:
            case Calculation::after: stacks.push(cut(operation, stacks.pop_digits(), stacks.pop_number())); break;
            default: {
                const i64 second = stacks.pop_number();
                stacks.push(calculate(operation, stacks.pop_number(), second, random));
            }
        }
    }
}

i64 Formula::number(const Memory& memory, Random& random) const noexcept {
    Stacks stacks;
    run(memory, random, stacks);
    return stacks.pop_number();
}

Digits Formula::digits(const Memory& memory, Random& random) const noexcept {
    Stacks stacks;
    run(memory, random, stacks);
    return stacks.pop_digits();
}

void Formula::store(const Cell& cell, const Memory& memory, Random& random) const noexcept {
    u8 content[Source::scratch_size];
    if (type_ == ValueType::digits) {
        cell.fill(memory, digits_leaf(), {content, digits_leaf().number.write(digits(memory, random), content)});
    } else {
        cell.fill(memory, number_leaf(), {content, ber::write_integer(number(memory, random), content)});
    }
}

}  // namespace tcaptain::engine
