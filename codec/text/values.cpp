#include "codec/text/values.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <array>
#include <charconv>
#include <cmath>
#include <numeric>
#include <utility>

#include "codec/error.hpp"

namespace tcaptain::text {
namespace {

// Takes a non-negative number off the front of the text.
bool take_number(std::string_view& text, double& value) {
    const auto [next, error] = std::from_chars(text.data(), text.data() + text.size(), value);
    if (error != std::errc{} || !std::isfinite(value) || text.front() == '-') return false;
    text = trim(text.substr(static_cast<size_t>(next - text.data())));
    return true;
}

// Drops the separators of "100,000" and "100_000". A decimal comma stays, and is refused.
std::string without_grouping(std::string_view text) {
    std::string plain;
    for (size_t i = 0; i < text.size(); ++i) {
        const bool before_three = i > 0 && std::min(text.find_first_not_of("0123456789", i + 1), text.size()) == i + 4;
        if (!before_three || (text[i] != ',' && text[i] != '_')) plain += text[i];
    }
    return plain;
}

size_t edit_distance(const std::string& a, const std::string& b) {
    std::vector<size_t> row(b.size() + 1);
    std::iota(row.begin(), row.end(), 0);
    std::vector<size_t> above;
    for (size_t i = 0; i < a.size(); ++i) {
        const std::vector<size_t> two_above = std::exchange(above, row);
        ++row[0];
        for (size_t j = 0; j < b.size(); ++j) {
            row[j + 1] = std::min({row[j] + 1, above[j + 1] + 1, above[j] + (a[i] == b[j] ? 0 : 1)});
            // Two letters that have changed places are one slip.
            if (i > 0 && j > 0 && a[i] == b[j - 1] && a[i - 1] == b[j])
                row[j + 1] = std::min(row[j + 1], two_above[j - 1] + 1);
        }
    }
    return row.back();
}

}  // namespace

std::string_view trim(std::string_view text) noexcept {
    constexpr std::string_view blanks = " \t\r\n";
    const size_t first = text.find_first_not_of(blanks);
    if (first == std::string_view::npos) return {};
    return text.substr(first, text.find_last_not_of(blanks) - first + 1);
}

std::string lower(std::string_view text) {
    std::string result(text);
    for (char& character : result) character = static_cast<char>(std::tolower(static_cast<u8>(character)));
    return result;
}

std::vector<std::string> split(std::string_view text, char separator) {
    std::vector<std::string> parts;
    for (size_t start = 0; start <= text.size();) {
        const size_t end = std::min(text.find(separator, start), text.size());
        parts.emplace_back(trim(text.substr(start, end - start)));
        start = end + 1;
    }
    return parts;
}

std::string printable(std::string_view text) {
    std::string shown;
    for (size_t at = 0; at < text.size(); ++at) {
        const auto octet = static_cast<u8>(text[at]);
        const bool second_range =
            octet == 0xC2 && at + 1 < text.size() && (static_cast<u8>(text[at + 1]) & 0xE0) == 0x80;
        shown += octet < 0x20 || octet == 0x7F || second_range ? '?' : text[at];
        if (second_range) ++at;
    }
    return shown;
}

bool all_digits(std::string_view text) noexcept {
    return !text.empty() && text.find_first_not_of("0123456789") == std::string_view::npos;
}

Octets parse_hex(std::string_view text) {
    Octets octets;
    size_t nibbles = 0;
    for (size_t i = 0; i < text.size(); ++i) {
        if (std::string_view(" \t\r\n:,-").find(text[i]) != std::string_view::npos) continue;
        if (nibbles % 2 == 0 && text[i] == '0' && i + 1 < text.size() && (text[i + 1] | 0x20) == 'x') {
            ++i;
            continue;
        }
        u8 value = 0;
        if (std::from_chars(&text[i], &text[i] + 1, value, 16).ec != std::errc{}) {
            throw InputError(fmt::format("character {} of \"{:.60}\" is not a hex digit", i + 1, text));
        }
        if (nibbles++ % 2 == 0) octets.push_back(0);
        octets.back() = static_cast<u8>(octets.back() << 4 | value);
    }
    if (nibbles % 2 != 0) throw InputError(fmt::format("\"{:.60}\" has an odd number of hex digits", text));
    return octets;
}

std::string to_hex(Bytes octets) {
    std::string text;
    text.reserve(octets.size() * 2);
    for (const u8 octet : octets) {
        text += "0123456789abcdef"[octet >> 4];
        text += "0123456789abcdef"[octet & 0xF];
    }
    return text;
}

i64 parse_integer(std::string_view text, i64 lowest, i64 highest) {
    const std::string plain = lower(without_grouping(trim(text)));
    const bool hex = plain.starts_with("0x");
    const char* end = plain.data() + plain.size();
    i64 value = 0;
    const auto [next, error] = std::from_chars(plain.data() + (hex ? 2 : 0), end, value, hex ? 16 : 10);
    if (error != std::errc{} || next != end || (hex && value < 0) || value < lowest || value > highest) {
        const bool bounded = lowest != std::numeric_limits<i64>::min();
        throw InputError(fmt::format("\"{}\" is not a whole number{}", text,
                                     bounded ? fmt::format(" from {} to {}", lowest, highest) : ""));
    }
    return value;
}

bool parse_boolean(std::string_view text) {
    const std::string word = lower(trim(text));
    if (word == "true" || word == "yes" || word == "on") return true;
    if (word == "false" || word == "no" || word == "off") return false;
    throw InputError(fmt::format("\"{}\" is not true or false", text));
}

double parse_quantity(std::string_view text) {
    const std::string plain = without_grouping(trim(text));
    std::string_view rest = plain;
    double value = 0;
    if (take_number(rest, value) && std::isfinite(value * 1e9)) {
        if (rest.empty()) return value;
        if (rest == "k" || rest == "K") return value * 1e3;
        if (rest == "M" || rest == "m") return value * 1e6;
        if (rest == "G" || rest == "g") return value * 1e9;
    }
    throw InputError(fmt::format("\"{}\" is not a number such as 500, 2.5k or 1M", text));
}

u64 parse_count(std::string_view text, u64 lowest, u64 highest) {
    const double value = parse_quantity(text);
    const double whole = std::round(value);
    if (std::abs(value - whole) > 1e-4 || whole < static_cast<double>(lowest) || whole > static_cast<double>(highest)) {
        throw InputError(fmt::format("\"{}\" is not a whole number from {} to {}", text, format_count(lowest),
                                     format_count(highest)));
    }
    return static_cast<u64>(whole);
}

double parse_fraction(std::string_view text) {
    std::string_view rest = trim(text);
    double value = 0;
    if (take_number(rest, value) && (rest.empty() || rest == "%")) {
        if (rest == "%") value /= 100;
        if (value <= 1) return value;
    }
    throw InputError(fmt::format("\"{}\" is not a share from 0% to 100%", text));
}

std::chrono::nanoseconds parse_duration(std::string_view text) {
    constexpr std::pair<std::string_view, double> units[] = {{"ns", 1},   {"us", 1e3},   {"µs", 1e3},   {"μs", 1e3},
                                                             {"ms", 1e6}, {"sec", 1e9},  {"s", 1e9},    {"min", 60e9},
                                                             {"m", 60e9}, {"h", 3600e9}, {"d", 86400e9}};
    const std::string plain = lower(trim(text));
    if (plain == "0") return {};
    std::string_view rest = plain;
    double total = 0;
    do {
        double value = 0;
        const bool has_number = take_number(rest, value);
        const auto* unit = std::ranges::find_if(units, [&](const auto& one) { return rest.starts_with(one.first); });
        if (!has_number || unit == std::end(units)) {
            throw InputError(fmt::format("\"{}\" is not a time with its unit, such as 250ms, 10s, 5m or 2h", text));
        }
        total += value * unit->second;
        rest = trim(rest.substr(unit->first.size()));
    } while (!rest.empty());
    if (total > 3650 * 86400e9) throw InputError(fmt::format("\"{}\" is longer than ten years", text));
    return std::chrono::nanoseconds(std::llround(total));
}

PointCode parse_point_code(std::string_view text, NetworkVariant variant) {
    const int bits = point_code_bits(variant);
    const auto widths = bits == 14 ? std::array{3, 8, 3} : bits == 16 ? std::array{5, 4, 7} : std::array{8, 8, 8};
    const auto fields = split(text, text.find('.') != std::string_view::npos ? '.' : '-');
    try {
        if (fields.size() != 3) return PointCode{static_cast<u32>(parse_integer(text, 0, (1 << bits) - 1))};
        u32 code = 0;
        int below = 0;  // Japan's first field is the lowest; the others' is the highest.
        for (size_t i = 0; i < 3; ++i) {
            const auto field = static_cast<u32>(parse_integer(fields[i], 0, (1 << widths[i]) - 1));
            code = variant == NetworkVariant::japan ? code | field << below : code << widths[i] | field;
            below += widths[i];
        }
        return PointCode{code};
    } catch (const InputError&) {
        throw InputError(
            fmt::format("\"{}\" is not a point code of the {} variant: a number up to {}, or fields of {} bits{}", text,
                        name(variant), (1 << bits) - 1, fmt::join(widths, "-"),
                        bits < 24 ? "; for 24 bits set the variant to ansi or china" : ""));
    }
}

std::string format_duration(std::chrono::nanoseconds duration) {
    auto value = static_cast<double>(duration.count());
    std::string_view unit = "ns";
    for (const std::string_view larger : {"µs", "ms", "s"}) {
        if (value < 999.5) break;
        value /= 1000;
        unit = larger;
    }
    const int decimals = value >= 99.95 || unit == "ns" ? 0 : value >= 9.995 ? 1 : 2;
    return fmt::format("{:.{}f} {}", value, decimals, unit);
}

std::string format_count(u64 count) {
    std::string text = std::to_string(count);
    for (size_t at = text.size(); at > 3;) text.insert(at -= 3, ",");
    return text;
}

std::string unknown(std::string_view what, std::string_view word, const std::vector<std::string>& known) {
    std::string message = fmt::format("unknown {} \"{:.80}\"", what, word);
    const std::string wanted = lower(word.substr(0, 80));
    const std::string* nearest = nullptr;
    size_t least = std::max<size_t>(2, wanted.size() / 3) + 1;
    for (const std::string& candidate : known) {
        const size_t distance = edit_distance(wanted, lower(candidate));
        if (distance >= least) continue;
        least = distance;
        nearest = &candidate;
    }
    if (nearest != nullptr) return fmt::format("{}; did you mean \"{}\"?", message, *nearest);
    if (known.empty() || known.size() > 16) return message;
    return fmt::format("{}; the choices are {}", message, fmt::join(known, ", "));
}

size_t parse_choice(std::string_view what, std::string_view word, std::span<const std::string_view> names) {
    const auto found = std::ranges::find(names, lower(trim(word)), lower);
    if (found == names.end()) throw InputError(unknown(what, word, {names.begin(), names.end()}));
    return static_cast<size_t>(found - names.begin());
}

}  // namespace tcaptain::text
