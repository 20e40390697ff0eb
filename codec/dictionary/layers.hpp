// A dictionary as a stack of files: each lies over those that it extends.
#pragma once

#include "codec/dictionary/dictionary.hpp"

namespace tcaptain::dictionary {

constexpr size_t max_layers = 32;

/// An entry of a table such as `operations`, and the position of its file.
struct Entry {
    const text::Yaml* yaml = nullptr;
    size_t layer = 0;
};

// These throw InputError.

Layer find_layer(const text::Yaml& name, const Shelf& shelf);

/// The file, then those that it extends, the last of them first.
std::vector<Layer> stack_layers(const Layer& file, const Shelf& shelf);

/// For each name in that table of any layer, its entries from the top down. `only` and `without` have been applied.
std::vector<std::vector<Entry>> merged_table(std::span<const Layer> layers, std::string_view table);

/// The key's value in the first layer that has it, or null.
const text::Yaml* topmost(std::span<const Layer> layers, std::string_view key) noexcept;

}  // namespace tcaptain::dictionary
