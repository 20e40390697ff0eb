// The keys of a site file that describe one link.
#pragma once

#include "codec/text/document.hpp"
#include "dataplane/site.hpp"

namespace tcaptain {

/// Maps in rising order of priority.
struct Layers {
    std::vector<const text::Yaml*> maps;

    /// Null when no map gives the key a value.
    [[nodiscard]] const text::Yaml* find(std::string_view key) const;
    /// The maps under a key, which may hold only `keys`.
    [[nodiscard]] Layers below(std::string_view key, const std::vector<std::string>& keys) const;

    // These leave `value` alone when the key is not given.
    void read(std::string_view key, bool& value) const;
    void read(std::string_view key, Duration& value, Duration lowest, Duration highest) const;
    template <typename Number>
    void read(std::string_view key, Number& value, i64 lowest, i64 highest) const {
        if (const text::Yaml* yaml = find(key)) value = static_cast<Number>(yaml->integer(lowest, highest));
    }
    template <typename Enum>
    void read_choice(std::string_view key, Enum& value, std::span<const std::string_view> names) const {
        if (const auto index = choice(key, names)) value = static_cast<Enum>(*index);
    }
    [[nodiscard]] std::optional<size_t> choice(std::string_view key, std::span<const std::string_view> names) const;
};

/// The items of a list, or of a scalar with commas, each with its place.
std::vector<text::Yaml> items_of(const text::Yaml* yaml);

/// The digits of a global title, or of a prefix of one.
digits::Digits read_title_digits(const text::Yaml& yaml);

const std::vector<std::string>& link_keys();

/// Without `device` the link has no addresses, and holds only the settings for the built-in peer's.
LinkSettings read_link(const Layers& layers, NetworkVariant variant, PointCode usual_dpc);

}  // namespace tcaptain
