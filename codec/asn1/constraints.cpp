#include "codec/asn1/constraints.hpp"

#include <fmt/core.h>

#include <algorithm>

#include "codec/asn1/type_parser.hpp"

namespace tcaptain::asn1 {
namespace {

using dictionary::Range;
using Ranges = std::vector<Range>;

constexpr i64 no_lowest = std::numeric_limits<i64>::min();
constexpr i64 no_highest = std::numeric_limits<i64>::max();
constexpr size_t max_ranges = 256;  // More are taken as no limit.

Range hull(const Ranges& ranges) {
    return {std::ranges::min(ranges, {}, &Range::lowest).lowest, std::ranges::max(ranges, {}, &Range::highest).highest};
}

Ranges common(const Ranges& ones, const Ranges& others) {
    Ranges both;
    for (const Range& one : ones) {
        for (const Range& other : others) {
            const Range part{std::max(one.lowest, other.lowest), std::min(one.highest, other.highest)};
            if (part.lowest <= part.highest) both.push_back(part);
        }
    }
    return both.size() > max_ranges ? Ranges{hull(both)} : both;
}

void narrow(Limits& limits, const Limits& by, const Token& where) {
    if (by.values) limits.values = limits.values ? common(*limits.values, *by.values) : by.values;
    const Ranges sizes =
        limits.size && by.size ? common({*limits.size}, {*by.size}) : Ranges{by.size.value_or(Range{})};
    if (sizes.empty() || (limits.values && limits.values->empty())) where.fail("this constraint leaves no value");
    if (by.size) limits.size = sizes[0];
    if (!by.contained.empty()) limits.contained = by.contained;
    if (!by.object_set.empty()) limits.object_set = by.object_set;
    if (!by.selector.empty()) limits.selector = by.selector;
}

void widen(Limits& limits, const Limits& by) {
    if (!by.values || (limits.values && limits.values->size() + by.values->size() > max_ranges)) limits.values.reset();
    if (limits.values) limits.values->insert(limits.values->end(), by.values->begin(), by.values->end());
    limits.size = limits.size && by.size ? std::optional(hull({*limits.size, *by.size})) : std::nullopt;
}

class ConstraintReader {
public:
    ConstraintReader(Library& library, Scope scope, const TypeSyntax* integer) noexcept
        : library_(library), scope_(scope), integer_(integer) {}

    Limits whole(Span tokens) {
        Cursor cursor(tokens);
        if (cursor.is("...")) return {};
        Limits limits = intersection(cursor);
        while (cursor.accept("|") || cursor.accept("UNION")) widen(limits, intersection(cursor));
        if (cursor.accept(",")) {
            cursor.expect("...");
            limits.values.reset();
            limits.size.reset();
        } else if (!cursor.at_end() && !cursor.is("!")) {
            cursor.expected("the end of the constraint");
        }
        return limits;
    }

private:
    Limits intersection(Cursor& cursor) {
        const Token& first = *cursor.position();
        Limits limits = element(cursor);
        for (;;) {
            if (cursor.accept("EXCEPT")) {
                element(cursor);
            } else if (cursor.accept("^") || cursor.accept("INTERSECTION")) {
                narrow(limits, element(cursor), first);
            } else {
                return limits;
            }
        }
    }

    Limits element(Cursor& cursor) {
        if (cursor.is("(")) return whole(cursor.group("(").inside());
        if (cursor.accept("SIZE")) return size(cursor.group("(").inside());
        if (cursor.accept("CONTAINING")) {
            const Span type = cursor.until({"ENCODED", "!"});
            if (type.empty()) cursor.expected("a type");
            cursor.until({"!"});
            return {.contained = type};
        }
        if (cursor.accept("CONSTRAINED")) {  // CAP names so the type whose BER an octet string holds.
            cursor.expect("BY");
            const Span inside = cursor.group("{").inside();
            const bool is_one_type =
                !inside.empty() && inside.begin->is_upper() && Cursor(inside).until({":", ","}).size() == inside.size();
            return {.contained = is_one_type ? inside : Span{}};
        }
        if (cursor.is("{")) return table(cursor);
        const bool is_value = !cursor.peek().is_upper() || cursor.is("MIN") || cursor.is("MAX") || cursor.is(".", 1);
        if (integer_ != nullptr && is_value) return {.values = Ranges{range(cursor)}};
        if (cursor.until({"|", "UNION", "^", "INTERSECTION", "EXCEPT", ",", "!"}).empty())
            cursor.expected("a constraint");
        return {};
    }

    Limits size(Span tokens) {
        static const TypeSyntax plain_integer;
        const Limits inner = ConstraintReader(library_, scope_, &plain_integer).whole(tokens);
        if (!inner.values) return {};
        const Range all = hull(*inner.values);
        if (all.highest < 0) tokens.begin->fail("a size is not negative");
        return {.size = Range{std::max<i64>(all.lowest, 0), all.highest}};
    }

    static Limits table(Cursor& cursor) {
        Limits limits{.object_set = cursor.group("{")};
        if (cursor.is("{")) limits.selector = cursor.group("{").inside().end[-1].text;
        return limits;
    }

    Range range(Cursor& cursor) {
        const Token& first = *cursor.position();
        std::optional<i64> lowest = bound(cursor);
        const bool is_above = cursor.accept("<");
        if (!cursor.accept("..")) return {lowest.value_or(no_lowest), lowest.value_or(no_highest)};
        const bool is_below = cursor.accept("<");
        std::optional<i64> highest = bound(cursor);
        if (lowest && is_above && *lowest < no_highest) ++*lowest;
        if (highest && is_below && *highest > no_lowest) --*highest;
        if (lowest && highest && *highest < *lowest) first.fail("a range starts with its lower end");
        return {lowest.value_or(no_lowest), highest.value_or(no_highest)};
    }

    std::optional<i64> bound(Cursor& cursor) {
        if (cursor.accept("MIN") || cursor.accept("MAX")) return std::nullopt;
        const Span value = parse_value(cursor);
        // A bound that was left behind when its type was given parameters
        if (const Token& name = *value.begin; name.is_lower() && value.size() == 1 && scope_.module->has_parameters &&
                                              integer_->names.empty() && !library_.find({.name = &name}, scope_)) {
            library_.warn_of_undefined_bound(name);
            return std::nullopt;
        }
        const auto number = literal(library_, {value, scope_}, integer_);
        const std::string_view digits = number ? number->tokens.end[-1].text : "";
        constexpr std::string_view largest = "9223372036854775807";
        const bool is_huge = number && number->tokens.end[-1].kind == Token::Kind::number &&
                             std::pair(digits.size(), digits) > std::pair(largest.size(), largest);
        return number && !is_huge ? integer_of(library_, *number) : std::nullopt;
    }

    Library& library_;
    Scope scope_;
    const TypeSyntax* integer_;
};

}  // namespace

Limits limits_of(Library& library, const TypeSyntax& type, Scope scope, const TypeSyntax* integer) {
    Limits limits;
    for (const Span constraint : type.constraints)
        narrow(limits, ConstraintReader(library, scope, integer).whole(constraint), *constraint.begin);
    const auto is_whole = [](const Range& range) { return range.lowest == no_lowest && range.highest == no_highest; };
    if (limits.values && std::ranges::any_of(*limits.values, is_whole)) limits.values.reset();
    if (limits.size && limits.size->lowest == 0 && limits.size->highest == no_highest) limits.size.reset();
    return limits;
}

std::string to_string(Range range) {
    if (range.lowest == range.highest) return std::to_string(range.lowest);
    return fmt::format("{}..{}", range.lowest == no_lowest ? "" : std::to_string(range.lowest),
                       range.highest == no_highest ? "" : std::to_string(range.highest));
}

}  // namespace tcaptain::asn1
