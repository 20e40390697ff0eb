#include "codec/dictionary/layout.hpp"

#include <fmt/core.h>

#include <algorithm>

#include "codec/dictionary/form_key.hpp"
#include "codec/dictionary/time_stamp.hpp"
#include "codec/text/values.hpp"

namespace tcaptain::dictionary {
namespace {

using text::Yaml;

size_t least_size(const Form& form) noexcept { return form.usual.size() / 2; }

// Bits have their usual value when they are left out, and what lies past the least size is optional.
bool is_required(const Form& form, const FormKey& key) noexcept {
    if (form.keys.size() == 1) return true;
    return key.coding != FormKey::Coding::bits && key.octet < least_size(form);
}

void put_key(const FormKey& key, std::string_view text, Octets& content) {
    content.resize(std::max<size_t>(content.size(), key.octet));
    const Octets octets = encode_key(key, text, Bytes(content).subspan(key.octet));
    content.resize(std::max(content.size(), key.octet + octets.size()));
    std::ranges::copy(octets, content.begin() + key.octet);
}

std::string key_text(const FormKey& key, const Yaml& entry) {
    if (key.coding != FormKey::Coding::octet_list || !entry.is_list()) return std::string(constant_in(entry));
    std::string items;
    for (const Yaml& item : entry.items) items += (items.empty() ? "" : ",") + item.scalar();
    return items;
}

Value key_variable(const FormKey& key, const Yaml& entry, Bytes content, const std::string& path) {
    const bool is_plain_number = key.coding == FormKey::Coding::number ||
                                 (key.coding == FormKey::Coding::bits && key.mask == 0xFF && key.names.empty());
    return {.tag = ber::Tree::bare,
            .leaf = {.type = is_plain_number ? &unsigned_type(key.size) : nullptr,
                     .part = {.of = Part::Of::layout,
                              .key = &key,
                              .around = to_octets(content.subspan(key.octet, key.size))}},
            .variable = std::string(variable_in(entry)),
            .path = below(path, std::string(key.name)),
            .place = entry.place};
}

// The content, cut into its constant stretches and its variables.
std::vector<Value> layout_pieces(std::vector<const FormKey*> variables, const Yaml& written, Bytes content,
                                 const std::string& path) {
    std::ranges::sort(variables, {}, &FormKey::octet);
    std::vector<Value> pieces;
    size_t done = 0;
    for (const FormKey* key : variables) {
        const Yaml& entry = written.at(key->name);
        if (key->octet < done)
            entry.fail(fmt::format(
                "\"{}\" shares an octet with another variable; give the whole field one variable, in hex", key->name));
        pieces.push_back(constant_piece(content.subspan(done, key->octet - done)));
        pieces.push_back(key_variable(*key, entry, content, path));
        done = key->octet + size_t{key->size};
    }
    pieces.push_back(constant_piece(content.subspan(done)));
    return pieces;
}

}  // namespace

Value layout_value(const Type& type, const Form& form, const Yaml& written, const std::string& path) {
    std::vector<std::string> names;
    for (const FormKey& key : form.keys) names.emplace_back(key.name);
    written.allow_keys(names);
    Value value{.content = text::parse_hex(form.usual), .leaf = {.type = &type}};
    Octets& compared = value.leaf.compared;
    std::vector<const FormKey*> variables;
    for (const FormKey& key : form.keys) {
        const Yaml* entry = is_required(form, key) ? &written.at(key.name) : written.find(key.name);
        if (entry == nullptr) continue;
        if (!variable_in(*entry).empty()) {
            value.content.resize(std::max<size_t>(value.content.size(), key.octet + key.size));
            variables.push_back(&key);
            continue;
        }
        const std::string text = key_text(key, *entry);
        entry->place.blame([&] { put_key(key, text, value.content); });
        const size_t end = key.size == 0 ? value.content.size() : key.octet + key.size;
        compared.resize(std::max(compared.size(), end));
        for (size_t at = key.octet; at < end; ++at) compared[at] |= mask_of(key, at - key.octet);
        value.leaf.is_size_compared |= key.size == 0;
    }
    compared.resize(std::max<size_t>({compared.size(), least_size(form), 1}));
    if (!variables.empty()) {
        value.children = layout_pieces(variables, written, value.content, path);
        value.has_pieces = true;
    }
    if (std::ranges::none_of(variables, [](const FormKey* key) { return key->size == 0; }))
        written.place.blame([&] { value.leaf.check_size("this", value.content.size()); });
    return value;
}

Octets encode_layout(const Form& form, std::string_view text) {
    if (is_meant_as_hex(&form, text)) return text::parse_hex(text);
    const auto needs_map = [&](const FormKey& key) { return is_required(form, key); };
    if (form.keys.empty() || is_flag(form.keys[0]) || std::ranges::any_of(form.keys.subspan(1), needs_map))
        throw InputError(fmt::format("\"{}\" is neither hex nor a value such as {}", text, form.sample));
    const FormKey& first = form.keys[0];
    // 16 would be hex, and 102 a number.
    if (first.coding == FormKey::Coding::bits && text::all_digits(text))
        throw InputError(fmt::format("\"{0}\" has an odd number of hex digits; for the number write {{{1}: {0}}}", text,
                                     first.name));
    Octets content = text::parse_hex(form.usual);
    put_key(first, text, content);
    return content;
}

std::optional<Yaml> describe_layout(const Form& form, Bytes content) {
    if (content.size() < least_size(form) || !form.fits(content)) return std::nullopt;
    Yaml keys = Yaml::map();
    keys.items.reserve(form.keys.size());
    for (const FormKey& key : form.keys) {
        const auto octets = octets_of(key, content);
        if (!octets) continue;
        // A flag that is off is left out, unless nothing else would tell that its octet is there.
        const bool starts_octet = key.octet >= least_size(form) && key.mask == 0x01;
        if (is_flag(key) && ((*octets)[0] & key.mask) == 0 && !starts_octet) continue;
        auto described = describe_key(key, *octets);
        if (!described) return std::nullopt;
        keys.add(std::string(key.name), std::move(*described));
    }
    if (form.keys.size() > 1) return keys;
    if (keys.items.empty()) return std::nullopt;
    Yaml& only = keys.items[0];
    if (!only.is_scalar() || only.bare || is_meant_as_hex(&form, only.text) || only.text.starts_with('$')) return keys;
    only.key.clear();
    return std::move(only);
}

bool is_meant_as_hex(const Form* form, std::string_view text) noexcept {
    if (looks_like_time(text)) return false;
    if (form != nullptr && form->name.ends_with("_address")) {
        const bool has_long_group = text.find(':') > 2 && std::ranges::count(text, ':') == 7;
        if (has_long_group || text.find("::") != std::string_view::npos) return false;  // IPv6
    }
    size_t nibbles = 0;
    for (size_t i = 0; i < text.size(); ++i) {
        if (nibbles % 2 == 0 && (text.substr(i, 2) == "0x" || text.substr(i, 2) == "0X")) {
            ++i;
        } else if (std::isxdigit(static_cast<u8>(text[i])) != 0) {
            ++nibbles;
        } else if (std::string_view(" \t\r\n:,-").find(text[i]) == std::string_view::npos) {
            return false;
        }
    }
    return nibbles % 2 == 0;
}

}  // namespace tcaptain::dictionary
