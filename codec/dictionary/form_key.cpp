#include "codec/dictionary/form_key.hpp"

#include <arpa/inet.h>
#include <fmt/core.h>

#include <algorithm>
#include <charconv>
#include <cmath>

#include "codec/dictionary/time_stamp.hpp"
#include "codec/text/values.hpp"

namespace tcaptain::dictionary {
namespace {

using Coding = FormKey::Coding;
using text::Yaml;

constexpr u8 gsn_ipv6 = 0x40;  // TS 23.003 5.1
constexpr size_t longest_label = 63;
constexpr i64 half_of_24_bits = 1 << 23;

StampFormat stamp_format(const FormKey& key) noexcept {
    return {.has_century = key.size > 6, .has_zone = key.size == 8};
}

Octets big_endian(u64 value, size_t size) {
    Octets octets(size);
    for (size_t i = size; i-- > 0; value >>= 8) octets[i] = static_cast<u8>(value);
    return octets;
}

i64 from_big_endian(Bytes octets) noexcept {
    i64 value = 0;
    for (const u8 octet : octets) value = value << 8 | octet;
    return value;
}

u8 parse_bits(const FormKey& key, std::string_view text) {
    if (is_flag(key)) return text::parse_boolean(text) ? 1 : 0;
    if (const auto named = std::ranges::find(key.names, text, &NamedValue::name); named != key.names.end())
        return named->value;
    if (key.names.empty() || text.empty() || std::isalpha(static_cast<u8>(text[0])) == 0)
        return static_cast<u8>(text::parse_integer(text, 0, key.mask >> std::countr_zero(key.mask)));
    std::vector<std::string> known;
    for (const NamedValue& one : key.names) known.emplace_back(one.name);
    throw InputError(text::unknown(key.name, text, known));
}

Yaml describe_key_bits(const FormKey& key, u8 octet) {
    const auto value = static_cast<u8>((octet & key.mask) >> std::countr_zero(key.mask));
    if (is_flag(key)) return Yaml::literal(value != 0 ? "true" : "false");
    const auto named = std::ranges::find(key.names, value, &NamedValue::value);
    return named == key.names.end() ? Yaml::number(value) : Yaml::string(std::string(named->name));
}

// TS 24.008 10.5.1.3: the third digits of both codes share the middle octet.
Octets encode_plmn_code(const FormKey& key, std::string_view text) {
    const bool is_mcc = key.coding == Coding::mcc;
    if (!text::all_digits(text) || (text.size() != 3 && (is_mcc || text.size() != 2)))
        throw InputError(fmt::format("\"{}\" is not {} digits, with any leading zeros", text,
                                     is_mcc ? "an MCC of 3" : "an MNC of 2 or 3"));
    const auto pair = static_cast<u8>((text[1] - '0') << 4 | (text[0] - '0'));
    const auto third = static_cast<u8>(text.size() == 3 ? text[2] - '0' : 0x0F);
    return is_mcc ? Octets{pair, third} : Octets{static_cast<u8>(third << 4), pair};
}

std::optional<Yaml> describe_plmn_code(const FormKey& key, Bytes octets) {
    const bool is_mcc = key.coding == Coding::mcc;
    const u8 pair = octets[is_mcc ? 0 : 1];
    const int third = is_mcc ? octets[1] & 0x0F : octets[0] >> 4;
    std::string code{static_cast<char>('0' + (pair & 0x0F)), static_cast<char>('0' + (pair >> 4))};
    if (is_mcc || third != 0x0F) code += static_cast<char>('0' + third);
    if (!text::all_digits(code)) return std::nullopt;
    return Yaml::string(std::move(code));
}

Octets encode_ip_address(const FormKey& key, std::string_view text) {
    const bool is_ipv6 = key.size != 4 && text.find(':') != std::string_view::npos;
    Octets address(is_ipv6 ? 16 : 4);
    if (inet_pton(is_ipv6 ? AF_INET6 : AF_INET, std::string(text).c_str(), address.data()) != 1)
        throw InputError(fmt::format("\"{}\" is not an {} address", text, key.size == 4 ? "IPv4" : "IP"));
    if (key.coding == Coding::gsn_address) address.insert(address.begin(), is_ipv6 ? gsn_ipv6 | 16 : 4);
    return address;
}

std::optional<Yaml> describe_ip_address(const FormKey& key, Bytes octets) {
    if (key.coding == Coding::gsn_address) {
        if (octets[0] != (octets.size() == 5 ? 4 : gsn_ipv6 | 16)) return std::nullopt;
        octets = octets.subspan(1);
    }
    if (octets.size() != 4 && octets.size() != 16) return std::nullopt;
    char text[INET6_ADDRSTRLEN];
    return Yaml::string(inet_ntop(octets.size() == 4 ? AF_INET : AF_INET6, octets.data(), text, sizeof text));
}

bool is_visible_ascii(std::string_view text) noexcept {
    return std::ranges::all_of(text, [](char c) { return c >= 0x20 && c < 0x7F; });
}

Octets encode_ascii(std::string_view text) {
    if (!is_visible_ascii(text)) throw InputError(fmt::format("\"{}\" is not ASCII", text::printable(text)));
    return {text.begin(), text.end()};
}

std::optional<Yaml> describe_ascii(std::string text) {
    if (!is_visible_ascii(text)) return std::nullopt;
    return Yaml::string(std::move(text));
}

Octets encode_labels(std::string_view text) {
    Octets octets;
    for (const std::string& label : text::split(text, '.')) {
        if (label.empty() || label.size() > longest_label)
            throw InputError(fmt::format("each part of \"{}\" between dots needs 1 to 63 characters", text));
        octets.push_back(static_cast<u8>(label.size()));
        append(octets, encode_ascii(label));
    }
    return octets;
}

std::optional<Yaml> describe_labels(Bytes octets) {
    std::string name;
    for (size_t at = 0; at < octets.size(); at += octets[at] + size_t{1}) {
        if (octets[at] == 0 || at + octets[at] >= octets.size()) return std::nullopt;
        if (at > 0) name += '.';
        name.append(&octets[at + 1], &octets[at + 1] + octets[at]);
    }
    return describe_ascii(std::move(name));
}

// TS 23.032 6.1: a latitude has a sign bit, and a longitude is in two's complement.
Octets encode_angle(const FormKey& key, std::string_view text) {
    const double limit = key.coding == Coding::latitude ? 90 : 180;
    double degrees = 0;
    const auto [end, error] = std::from_chars(text.data(), text.data() + text.size(), degrees);
    if (error != std::errc{} || end != text.data() + text.size() || std::isnan(degrees) || std::abs(degrees) > limit)
        throw InputError(fmt::format("\"{}\" is not a {} in degrees, from -{} to {}", text, key.name, limit, limit));
    const auto steps = [&](double angle) {
        return std::min(static_cast<i64>(std::floor(angle / limit * half_of_24_bits)), half_of_24_bits - 1);
    };
    if (key.coding == Coding::longitude) return big_endian(static_cast<u64>(steps(degrees)), 3);
    return big_endian(static_cast<u64>(steps(std::abs(degrees)) | (degrees < 0 ? half_of_24_bits : 0)), 3);
}

// The middle of the step, so that the rounded text gives the same step back.
Yaml describe_angle(const FormKey& key, Bytes octets) {
    const bool is_negative = octets[0] >= 0x80;
    const double middle = (static_cast<double>(from_big_endian(octets) % half_of_24_bits) + 0.5) / half_of_24_bits;
    if (key.coding == Coding::latitude) return Yaml::literal(fmt::format("{:.6f}", middle * (is_negative ? -90 : 90)));
    return Yaml::literal(fmt::format("{:.6f}", (is_negative ? middle - 1 : middle) * 180));
}

Octets encode_alone(const FormKey& key, std::string_view text) {
    Octets octets;
    switch (key.coding) {
        case Coding::bits: return {static_cast<u8>(parse_bits(key, text) << std::countr_zero(key.mask))};
        case Coding::number:
            return big_endian(static_cast<u64>(text::parse_integer(text, 0, (i64{1} << 8 * key.size) - 1)), key.size);
        case Coding::mcc:
        case Coding::mnc: return encode_plmn_code(key, text);
        case Coding::date_time: return encode_stamp(text, stamp_format(key));
        case Coding::ntp_time: return big_endian(parse_ntp_time(text), key.size);
        case Coding::ip_address:
        case Coding::gsn_address: return encode_ip_address(key, text);
        case Coding::labels: return encode_labels(text);
        case Coding::ascii: return encode_ascii(text);
        case Coding::hex: return text::parse_hex(text);
        case Coding::latitude:
        case Coding::longitude: return encode_angle(key, text);
        case Coding::point_code:
            octets = big_endian(static_cast<u32>(text::parse_point_code(text, NetworkVariant::ansi)), key.size);
            std::ranges::reverse(octets);
            break;
        case Coding::octet_list:
            for (const std::string& item : text::split(text, ',')) octets.push_back(parse_bits(key, item));
    }
    return octets;
}

std::optional<Yaml> string_or_nothing(std::optional<std::string> text) {
    if (!text) return std::nullopt;
    return Yaml::string(std::move(*text));
}

}  // namespace

std::optional<Bytes> octets_of(const FormKey& key, Bytes content) noexcept {
    if (content.size() < key.octet + std::max<size_t>(key.size, 1)) return std::nullopt;
    return content.subspan(key.octet, key.size == 0 ? std::dynamic_extent : key.size);
}

u8 mask_of(const FormKey& key, size_t index) noexcept {
    if (key.coding == Coding::mcc && index == 1) return 0x0F;
    if (key.coding == Coding::mnc && index == 0) return 0xF0;
    return key.mask;
}

bool is_flag(const FormKey& key) noexcept { return std::has_single_bit(key.mask) && key.names.empty(); }

Octets encode_key(const FormKey& key, std::string_view text, Bytes around) {
    Octets octets = encode_alone(key, text);
    for (size_t i = 0; i < std::min(octets.size(), around.size()); ++i)
        octets[i] |= static_cast<u8>(around[i] & ~mask_of(key, i));
    return octets;
}

std::optional<Yaml> describe_key(const FormKey& key, Bytes octets) {
    switch (key.coding) {
        case Coding::bits: return describe_key_bits(key, octets[0]);
        case Coding::number: return Yaml::number(from_big_endian(octets));
        case Coding::mcc:
        case Coding::mnc: return describe_plmn_code(key, octets);
        case Coding::date_time: return string_or_nothing(describe_stamp(octets, stamp_format(key)));
        case Coding::ntp_time: return Yaml::string(describe_ntp_time(load_be32(octets.data())));
        case Coding::ip_address:
        case Coding::gsn_address: return describe_ip_address(key, octets);
        case Coding::labels: return describe_labels(octets);
        case Coding::ascii: return describe_ascii({octets.begin(), octets.end()});
        case Coding::hex: return Yaml::string(text::to_hex(octets));
        case Coding::latitude:
        case Coding::longitude: return describe_angle(key, octets);
        case Coding::point_code: return Yaml::string(fmt::format("{}-{}-{}", octets[2], octets[1], octets[0]));
        case Coding::octet_list: break;
    }
    Yaml list = Yaml::list();
    for (const u8 octet : octets) list.items.push_back(describe_key_bits(key, octet));
    return list;
}

}  // namespace tcaptain::dictionary
