#include "engine/scenario/expression.hpp"

#include <fmt/core.h>

#include <algorithm>

#include "codec/text/values.hpp"

namespace tcaptain::engine {
namespace {

/// The binary operators, those that bind least first.
const std::vector<std::vector<std::string_view>>& operator_levels() {
    static const std::vector<std::vector<std::string_view>> levels{
        {"or"}, {"and"}, {"==", "!=", "<=", ">=", "<", ">"}, {"+", "-"}, {"*", "/", "%"}};
    return levels;
}
constexpr size_t comparison_level = 2;

class ExpressionParser {
public:
    explicit ExpressionParser(const text::Yaml& yaml) : place_(yaml.place), rest_(yaml.scalar()) {}

    Expression parse() {
        if (rest_.size() > Expression::max_length) place_.fail("an expression has at most 500 characters");
        Expression expression = parse_level(0, 0);
        if (!text::trim(rest_).empty()) expected("an operator");
        return expression;
    }

private:
    [[noreturn]] void expected(std::string_view what) const {
        const std::string_view found = text::trim(rest_);
        place_.fail(found.empty() ? fmt::format("the expression ends where {} is wanted", what)
                                  : fmt::format("{} is wanted at \"{}\"", what, found));
    }

    bool take(std::string_view token) {
        rest_ = text::trim(rest_);
        if (!rest_.starts_with(token)) return false;
        const bool runs_on = is_in_name(token.back()) && rest_.size() > token.size() && is_in_name(rest_[token.size()]);
        if (!runs_on) rest_.remove_prefix(token.size());
        return !runs_on;
    }

    template <typename Test>
    std::string take_while(const Test& test) {
        const auto size = static_cast<size_t>(std::ranges::find_if_not(rest_, test) - rest_.begin());
        std::string word(rest_.substr(0, size));
        rest_.remove_prefix(size);
        return word;
    }

    [[nodiscard]] Expression call(std::string_view name, std::vector<Expression> operands) const {
        return {.kind = Expression::Kind::call,
                .text = std::string(name),
                .operands = std::move(operands),
                .place = place_};
    }

    Expression parse_level(size_t level, size_t depth) {
        if (depth > Expression::max_depth) place_.fail("an expression is nested at most 16 deep");
        if (level == operator_levels().size()) return parse_operand(depth);
        if (level == comparison_level && take("not")) return call("not", {parse_level(level, depth + 1)});
        Expression left = parse_level(level + 1, depth);
        const auto& signs = operator_levels()[level];
        for (;;) {
            const auto sign = std::ranges::find_if(signs, [&](std::string_view one) { return take(one); });
            if (sign == signs.end()) return left;
            left = call(*sign, {std::move(left), parse_level(level + 1, depth)});
        }
    }

    Expression parse_operand(size_t depth) {
        if (depth > Expression::max_depth) place_.fail("an expression is nested at most 16 deep");
        if (take("(")) {
            Expression inner = parse_level(0, depth + 1);
            if (!take(")")) expected("\")\"");
            return inner;
        }
        if (take("-")) return call("negative", {parse_operand(depth + 1)});
        if (take("$")) {
            Expression variable{.kind = Expression::Kind::variable, .text = take_while(is_in_name), .place = place_};
            if (variable.text.empty()) expected("a variable's name");
            return variable;
        }
        for (const std::string_view quote : {"'", "\""}) {
            if (take(quote)) return parse_quoted(quote);
        }
        const std::string word = take_while([](char c) { return is_in_name(c) || c == '.' || c == ':'; });
        if (word.empty()) expected("a number, a time or a $variable");
        return take("(") ? parse_arguments(word, depth) : literal(word);
    }

    Expression parse_quoted(std::string_view quote) {
        Expression digits{.kind = Expression::Kind::digits, .place = place_};
        digits.text = take_while([&](char c) { return c != quote[0]; });
        if (!take(quote)) expected("a closing quote");
        return digits;
    }

    Expression parse_arguments(const std::string& function, size_t depth) {
        std::vector<Expression> arguments{parse_level(0, depth + 1)};
        while (take(",")) arguments.push_back(parse_level(0, depth + 1));
        if (!take(")")) expected("\",\" or \")\"");
        return call(function, std::move(arguments));
    }

    [[nodiscard]] Expression literal(const std::string& word) const {
        constexpr size_t most_digits_of_a_number = 18;
        if (text::all_digits(word)) {
            const bool is_number = (word[0] != '0' || word.size() == 1) && word.size() <= most_digits_of_a_number;
            if (is_number) return {.number = std::stoll(word), .place = place_};
            return {.kind = Expression::Kind::digits, .text = word, .place = place_};
        }
        if (std::isdigit(static_cast<u8>(word[0])) == 0 && word.find(':') == std::string::npos)
            place_.fail(fmt::format("\"{0}\" is no number or time; a variable is written ${0}", word));
        return {
            .kind = Expression::Kind::time, .time = place_.blame([&] { return parse_delay(word); }), .place = place_};
    }

    text::Place place_;
    std::string_view rest_;
};

}  // namespace

std::vector<std::string> Expression::variables() const {
    std::vector<std::string> names;
    if (kind == Kind::variable) names.push_back(text);
    for (const Expression& operand : operands) std::ranges::move(operand.variables(), std::back_inserter(names));
    return names;
}

Expression read_expression(const text::Yaml& yaml) { return ExpressionParser(yaml).parse(); }

}  // namespace tcaptain::engine
