#include "codec/dictionary/leaf.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <limits>

#include "codec/ber/tree.hpp"
#include "codec/dictionary/fixed.hpp"
#include "codec/dictionary/gsm7.hpp"
#include "codec/text/values.hpp"

namespace tcaptain::dictionary {
namespace {

Octets encode_integer(const Type& type, std::string_view text) {
    using Limits = std::numeric_limits<i64>;
    return ber::integer_content(parse_named(type, text, {Limits::min(), Limits::max()}));
}

Octets encode_bits(std::string_view text) {
    Octets content{0};
    size_t count = 0;
    for (const char bit : text) {
        if (bit == ' ') continue;
        if (bit != '0' && bit != '1') throw InputError(fmt::format("\"{}\" is not a string of 0 and 1", text));
        if (count % 8 == 0) content.push_back(0);
        content.back() |= static_cast<u8>((bit - '0') << (7 - count++ % 8));
    }
    content[0] = static_cast<u8>((8 - count % 8) % 8);
    return content;
}

std::string describe_bits(Bytes content) {
    std::string text;
    for (size_t bit = 8; bit + content[0] < content.size() * 8; ++bit) {
        text += (content[bit / 8] >> (7 - bit % 8) & 1) != 0 ? '1' : '0';
    }
    return text;
}

// A leading $ names a variable in a scenario.
std::optional<text::Yaml> printable(std::string text) {
    const bool control = std::ranges::any_of(text, [](char c) { return (u8(c) < 0x20 && c != '\n') || c == 0x7F; });
    if (control || text.starts_with('$')) return std::nullopt;
    return text::Yaml::string(std::move(text));
}

bool is_ascii(Bytes octets) {
    return std::ranges::all_of(octets, [](u8 octet) { return octet < 0x80; });
}

std::optional<text::Yaml> written_form(const Type& type, Bytes content) {
    using text::Yaml;
    if (is_fixed(type.kind)) return describe_fixed(type, content);
    switch (type.kind) {
        case Kind::null: return Yaml::literal("true");
        case Kind::boolean: return Yaml::literal(!content.empty() && content[0] != 0 ? "true" : "false");
        case Kind::integer:
        case Kind::enumerated: {
            const auto value = ber::to_integer(content);
            if (!value) return std::nullopt;
            return describe_named(type, *value);
        }
        case Kind::bits: return Yaml::string(content.empty() ? "" : describe_bits(content));
        case Kind::oid: {
            const std::string dotted = ber::oid_text(content);
            return dotted.empty() ? std::nullopt : printable(dotted);
        }
        case Kind::text: return is_ascii(content) ? printable({content.begin(), content.end()}) : std::nullopt;
        case Kind::gsm7: return printable(unpack_gsm7(content));
        default: return Yaml::string(text::to_hex(content));
    }
}

std::optional<text::Yaml> describe_number(const Type& type, Bytes content) {
    Leaf leaf{.type = &type, .number = NumberFormat::usual(type), .header_given = true};
    NumberFormat found = leaf.number;
    digits::Digits digits;
    if (!found.read(content, digits)) return std::nullopt;
    const std::string text = digits::to_string(digits, found.alphabet());
    text::Yaml keys = text::Yaml::map("digits", text::Yaml::string(text));
    found.describe(leaf.number, keys);
    leaf.number.configure(keys);
    // By meaning, as switches fill the last octet of an odd number with either 0 or F.
    if (!leaf.same_value(leaf.encode(text), content)) return std::nullopt;
    return keys.items.size() == 1 ? text::Yaml::string(text) : keys;
}

Octets encode_digits(const NumberFormat& format, std::string_view text) {
    const digits::Digits digits = digits::parse(text, format.alphabet());
    const bool is_decimal = std::ranges::all_of(digits.values, [](u8 digit) { return digit <= 9; });
    if (format.kind == Kind::min && (digits.size != NumberFormat::min_digits || !is_decimal))
        throw InputError(fmt::format("\"{}\" is not a MIN, which has ten decimal digits", text));
    u8 content[NumberFormat::max_size];
    return {content, content + format.write(digits, content)};
}

Octets encode_content(const Leaf& leaf, std::string_view text) {
    if (is_number(leaf.kind())) return encode_digits(leaf.number, text);
    if (is_fixed(leaf.kind())) {
        u8 content[sizeof(u64)];
        const u64 value =
            leaf.around_id ? with_id(*leaf.around_id, parse_billing_number(text)) : parse_fixed(*leaf.type, text);
        return {content, content + write_fixed(*leaf.type, value, content)};
    }
    switch (leaf.kind()) {
        case Kind::null:
            if (!text.empty() && text != "true") throw InputError("a null field is written \"true\", or left out");
            return {};
        case Kind::boolean: return {static_cast<u8>(text::parse_boolean(text) ? 0xFF : 0)};
        case Kind::integer:
        case Kind::enumerated: return encode_integer(*leaf.type, text);
        case Kind::bits: return encode_bits(text);
        case Kind::oid: return ber::oid_content(text);
        case Kind::gsm7: return pack_gsm7(text);
        case Kind::text: {
            Octets content(text.begin(), text.end());
            if (!is_ascii(content)) throw InputError(fmt::format("\"{}\" is not ASCII", text));
            return content;
        }
        default: return text::parse_hex(text);
    }
}

}  // namespace

Octets Leaf::encode(std::string_view text) const {
    Octets content = encode_content(*this, text);
    if (type == nullptr || type->size.holds(std::ssize(content))) return content;
    const bool too_few = std::ssize(content) < type->size.lowest;
    throw InputError(
        fmt::format("\"{}\" makes {} octets, and this field has at {} {}; to send it anyway give {{hex: ...}}", text,
                    content.size(), too_few ? "least" : "most", too_few ? type->size.lowest : type->size.highest));
}

bool Leaf::computes(u64 first, u64 last, size_t width) const {
    const bool is_decimal_esn =
        kind() == Kind::esn && width == decimal_esn_digits && first / esn_serial_limit == last / esn_serial_limit;
    const bool is_plain = kind() == Kind::integer || kind() == Kind::enumerated || kind() == Kind::unsigned_number ||
                          kind() == Kind::signed_number;
    if (!is_number(kind()) && !is_plain && !is_decimal_esn && !around_id) return false;
    for (const u64 end : {first, last}) (void)encode(fmt::format("{:0{}}", end, width));
    return true;
}

size_t Leaf::encode_number(u64 value, u8* out) const noexcept {
    if (!is_fixed(kind())) return ber::write_integer(static_cast<i64>(value), out);
    return write_fixed(*type,
                       around_id             ? with_id(*around_id, value)
                       : kind() == Kind::esn ? esn_from_decimal(value)
                                             : value,
                       out);
}

bool Leaf::same_value(Bytes expected, Bytes actual) const noexcept {
    if (equal(expected, actual)) return true;
    if (kind() == Kind::boolean)
        return expected.size() == 1 && actual.size() == 1 && expected[0] != 0 && actual[0] != 0;
    if (kind() == Kind::integer || kind() == Kind::enumerated) {
        const auto value = ber::to_integer(actual);
        return value && value == ber::to_integer(expected);
    }
    if (!is_number(kind())) return false;
    NumberFormat wanted = number;
    NumberFormat found = number;
    digits::Digits wanted_digits;
    digits::Digits found_digits;
    return wanted.read(expected, wanted_digits) && found.read(actual, found_digits) && wanted_digits == found_digits &&
           (!header_given || wanted.header == found.header);
}

text::Yaml describe_leaf(const Type& type, Bytes content) {
    try {
        if (is_number(type.kind)) {
            if (auto node = describe_number(type, content)) return *node;
        } else if (auto node = written_form(type, content)) {
            const Leaf leaf{.type = &type};
            if (leaf.same_value(leaf.encode(node->text), content)) return *node;
        }
    } catch (const InputError&) {  // NOLINT(bugprone-empty-catch): what cannot be written back is shown as hex
    }
    return text::Yaml::map("hex", text::Yaml::string(text::to_hex(content)));
}

}  // namespace tcaptain::dictionary
