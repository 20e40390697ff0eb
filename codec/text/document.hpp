// A YAML document as a plain tree. Scalars stay text, so digits keep their leading zeros.
#pragma once

#include <memory>
#include <string>
#include <string_view>
#include <vector>

#include "codec/bytes.hpp"
#include "codec/error.hpp"

namespace tcaptain::text {

/// Where something was written: a line of a file, or (with line 0) an option.
struct Place {
    std::shared_ptr<const std::string> source;
    int line = 0;

    /// Throws an InputError that starts with this place.
    [[noreturn]] void fail(std::string_view cause) const;

    /// Runs `action`, and adds this place to an InputError that it throws.
    template <typename Action>
    auto blame(const Action& action) const {
        try {
            return action();
        } catch (const InputError& error) {
            fail(error.what());
        }
    }
};

struct Yaml {
    enum class Kind : u8 { null, scalar, map, list };

    Kind kind = Kind::null;
    std::string key;  ///< When this is an entry of a map.
    std::string text;
    bool bare = false;        ///< When written out, a number or boolean rather than a string.
    std::vector<Yaml> items;  ///< The entries of a map or list, in order.
    Place place;

    static Yaml string(std::string text) { return {.kind = Kind::scalar, .text = std::move(text)}; }
    static Yaml literal(std::string text) { return {.kind = Kind::scalar, .text = std::move(text), .bare = true}; }
    static Yaml number(i64 value) { return literal(std::to_string(value)); }
    static Yaml map() { return {.kind = Kind::map}; }
    static Yaml list() { return {.kind = Kind::list}; }
    static Yaml map(std::string key, Yaml value) { return std::move(map().add(std::move(key), std::move(value))); }

    /// Appends an entry, and returns this map.
    Yaml& add(std::string entry_key, Yaml value);

    [[nodiscard]] bool is_null() const noexcept { return kind == Kind::null; }
    [[nodiscard]] bool is_scalar() const noexcept { return kind == Kind::scalar; }
    [[nodiscard]] bool is_map() const noexcept { return kind == Kind::map; }
    [[nodiscard]] bool is_list() const noexcept { return kind == Kind::list; }

    /// Null when this is not a map or has no such key.
    [[nodiscard]] const Yaml* find(std::string_view wanted) const noexcept;

    // These fail, with the place, when the value is not of the kind asked for.
    [[nodiscard]] const Yaml& at(std::string_view wanted) const;
    [[nodiscard]] const std::string& scalar() const;
    /// An empty value counts as an empty map.
    [[nodiscard]] std::span<const Yaml> entries() const;
    /// A single value counts as a list of one, and an empty value as a list of none.
    [[nodiscard]] std::span<const Yaml> elements() const noexcept;
    [[nodiscard]] i64 integer(i64 lowest, i64 highest) const;
    [[nodiscard]] bool boolean() const;
    /// Fails at any other key, suggesting the nearest.
    void allow_keys(const std::vector<std::string>& allowed) const;
    /// Fails unless the `format` key is absent or one that this release reads.
    void check_format() const;

    /// Calls `parser(text, extra...)`, adding the place to its errors.
    template <typename Parser, typename... Extra>
    auto parsed(const Parser& parser, const Extra&... extra) const {
        const std::string& value = scalar();
        return place.blame([&] { return parser(value, extra...); });
    }

    [[noreturn]] void fail(std::string_view cause) const { place.fail(cause); }
};

constexpr size_t max_document_size = size_t{4} << 20;
constexpr size_t max_document_items = 500'000;  ///< After aliases are expanded.
constexpr size_t max_document_depth = 64;

Yaml parse_yaml(std::string_view text, const std::string& source);
Yaml read_yaml_file(const std::string& path);
std::string to_yaml(const Yaml& yaml);

}  // namespace tcaptain::text
