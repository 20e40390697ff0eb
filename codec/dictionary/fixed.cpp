#include "codec/dictionary/fixed.hpp"

#include <fmt/core.h>

#include <algorithm>

#include "codec/text/values.hpp"

namespace tcaptain::dictionary {
namespace {

constexpr std::string_view node_types[] = {"unspecified", "serving_msc", "home_msc", "gateway_msc", "hlr",
                                           "vlr",         "eir",         "ac",       "border_msc",  "originating_msc"};

// Numbers between dashes, each of so many octets.
u64 parse_parts(std::string_view text, std::initializer_list<int> sizes, std::string_view form) {
    const auto parts = text::split(text, '-');
    if (parts.size() != sizes.size()) throw InputError(fmt::format("\"{}\" is not {}", text, form));
    u64 value = 0;
    auto part = parts.begin();
    for (const int size : sizes)
        value = value << 8 * size | static_cast<u64>(text::parse_integer(*part++, 0, (i64{1} << 8 * size) - 1));
    return value;
}

u64 parse_mscid(std::string_view text) { return parse_parts(text, {2, 1}, "an MSCID, which is MARKET-SWITCH"); }

u64 parse_esn(std::string_view text) {
    constexpr std::string_view form = "an ESN, which is 8 hex digits or MMM-SSSSSSSS in decimal";
    if (text.find('-') != std::string_view::npos) return parse_parts(text, {1, 3}, form);
    if (text.size() == decimal_esn_digits && text::all_digits(text))
        return parse_parts(fmt::format("{}-{}", text.substr(0, 3), text.substr(3)), {1, 3}, form);
    const std::string_view hex = text.starts_with("0x") ? text.substr(2) : text;
    if (hex.size() != 8 || !std::ranges::all_of(hex, [](char c) { return std::isxdigit(static_cast<u8>(c)) != 0; }))
        throw InputError(fmt::format("\"{}\" is not {}", text, form));
    return load_be32(text::parse_hex(hex).data());
}

// On the wire the point code's member comes first.
u64 parse_pc_ssn(std::string_view text) {
    const auto parts = text::split(text, '/');
    if (parts.size() != 2 && parts.size() != 3)
        throw InputError(fmt::format("\"{}\" is not [TYPE/]POINT-CODE/SSN, such as hlr/1-2-3/6", text));
    u64 value = 0;
    if (parts.size() == 3) {
        value = text::all_digits(parts[0]) ? static_cast<u64>(text::parse_integer(parts[0], 0, 255))
                                           : text::parse_choice("type of node", parts[0], node_types);
    }
    const auto code = static_cast<u32>(text::parse_point_code(parts[parts.size() - 2], NetworkVariant::ansi));
    for (const int shift : {0, 8, 16}) value = value << 8 | (code >> shift & 0xFF);
    return value << 8 | static_cast<u64>(text::parse_integer(parts.back(), 0, 255));
}

std::string describe_pc_ssn(Bytes content) {
    const u8 node = content[0];
    const std::string type = node < std::size(node_types) ? std::string(node_types[node]) : std::to_string(node);
    return fmt::format("{}{}-{}-{}/{}", node == 0 ? "" : type + "/", content[3], content[2], content[1], content[4]);
}

}  // namespace

std::optional<i64> read_fixed(const Type& type, Bytes content) noexcept {
    if (std::ssize(content) != type.size.lowest) return std::nullopt;
    if (type.kind == Kind::signed_number) return ber::to_integer(content);
    i64 value = 0;
    for (const u8 octet : content) value = value << 8 | octet;
    return value;
}

std::optional<text::Yaml> describe_fixed(const Type& type, Bytes content) {
    using text::Yaml;
    const auto read = read_fixed(type, content);
    if (!read) return std::nullopt;
    const i64 value = *read;
    switch (type.kind) {
        case Kind::esn: return Yaml::string(text::to_hex(content));
        case Kind::mscid: return Yaml::string(fmt::format("{}-{}", value >> 8, value & 0xFF));
        case Kind::billing_id:
            return Yaml::string(
                fmt::format("{}-{}-{}-{}", value >> 40, value >> 32 & 0xFF, value >> 8 & 0xFFFFFF, value & 0xFF));
        case Kind::pc_ssn: return Yaml::string(describe_pc_ssn(content));
        default: return describe_named(type, value);
    }
}

text::Yaml describe_named(const Type& type, i64 value) {
    const auto name = std::ranges::find(type.names, value, &std::pair<std::string, i64>::second);
    return name == type.names.end() ? text::Yaml::number(value) : text::Yaml::string(name->first);
}

u64 parse_fixed(const Type& type, std::string_view text) {
    const i64 count = i64{1} << 8 * type.size.lowest;
    switch (type.kind) {
        case Kind::esn: return parse_esn(text);
        case Kind::mscid: return parse_mscid(text);
        case Kind::billing_id:
            return parse_parts(text, {2, 1, 3, 1}, "a billing ID, which is MARKET-SWITCH-ID-SEGMENT");
        case Kind::pc_ssn: return parse_pc_ssn(text);
        case Kind::signed_number: return static_cast<u64>(parse_named(type, text, {-count / 2, count / 2 - 1}));
        default: return static_cast<u64>(parse_named(type, text, {0, count - 1}));
    }
}

i64 parse_named(const Type& type, std::string_view text, Range limits) {
    if (type.names.empty() || text.empty() || std::isalpha(static_cast<u8>(text[0])) == 0)
        return text::parse_integer(text, limits.lowest, limits.highest);
    std::vector<std::string> known;
    for (const auto& [name, value] : type.names) {
        if (name == text && !limits.holds(value)) throw InputError(fmt::format("\"{}\" does not fit its field", text));
        if (name == text) return value;
        known.push_back(name);
    }
    throw InputError(text::unknown("value", text, known));
}

u64 parse_billing_number(std::string_view text) { return static_cast<u64>(text::parse_integer(text, 0, 0xFFFFFF)); }

u64 parse_around_id(const text::Yaml& keys) {
    keys.allow_keys({"mscid", "id", "segment"});
    const text::Yaml* segment = keys.find("segment");
    return keys.at("mscid").parsed(parse_mscid) << 32 |
           static_cast<u64>(segment != nullptr ? segment->integer(0, 255) : 0);
}

}  // namespace tcaptain::dictionary
