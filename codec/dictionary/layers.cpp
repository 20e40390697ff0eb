#include "codec/dictionary/layers.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <ranges>
#include <set>
#include <unordered_map>

#include "codec/text/values.hpp"

namespace tcaptain::dictionary {
namespace {

using text::Yaml;

// A misspelt name would leave in what the user meant to leave out.
void check_names(const Yaml* names, std::span<const Layer> below) {
    if (names == nullptr) return;
    std::vector<std::string> known;
    for (const Layer& layer : below) {
        for (const char* key : {"operations", "errors", "contexts"}) {
            const Yaml* table = layer.document->find(key);
            if (table == nullptr) continue;
            for (const Yaml& entry : table->entries()) known.push_back(entry.key);
        }
    }
    for (const Yaml& name : names->elements()) {
        if (std::ranges::count(known, name.scalar()) == 0) name.fail(text::unknown("name", name.text, known));
    }
}

void push_layer(const Layer& file, const Shelf& shelf, std::vector<Layer>& layers) {
    const Yaml& document = *file.document;
    document.check_format();
    document.allow_keys({"format", "name", "description", "tcap", "subsystems", "contexts", "operations", "errors",
                         "types", "extends", "only", "without", "versions", "sizes"});
    layers.push_back(file);
    const size_t first_below = layers.size();
    if (const Yaml* bases = document.find("extends")) {
        for (const Yaml& base : bases->elements() | std::views::reverse) {
            if (layers.size() >= max_layers)
                base.fail(fmt::format("a dictionary extends itself, or is made of more than {} files", max_layers));
            push_layer(find_layer(base, shelf), shelf, layers);
        }
    }
    check_names(document.find("only"), std::span(layers).subspan(first_below));
    check_names(document.find("without"), std::span(layers).subspan(first_below));
}

bool lists(const Yaml& names, const std::string& name) {
    return std::ranges::count(names.elements(), name, &Yaml::text) > 0;
}

bool is_left_out(std::span<const Layer> above, std::string_view table, const std::string& name) {
    return std::ranges::any_of(above, [&](const Layer& layer) {
        const Yaml* only = table == "operations" ? layer.document->find("only") : nullptr;
        const Yaml* without = layer.document->find("without");
        return (only != nullptr && !lists(*only, name)) || (without != nullptr && lists(*without, name));
    });
}

}  // namespace

Layer find_layer(const Yaml& name, const Shelf& shelf) {
    if (!shelf.file) name.fail("this dictionary cannot use another");
    return shelf.file(name);
}

std::vector<Layer> stack_layers(const Layer& file, const Shelf& shelf) {
    std::vector<Layer> layers;
    push_layer(file, shelf, layers);
    return layers;
}

std::vector<std::vector<Entry>> merged_table(std::span<const Layer> layers, std::string_view table) {
    std::vector<std::vector<Entry>> merged;
    std::unordered_map<std::string_view, size_t> positions;
    for (size_t layer = 0; layer < layers.size(); ++layer) {
        const Yaml* entries = layers[layer].document->find(table);
        if (entries == nullptr) continue;
        for (const Yaml& entry : entries->entries()) {
            if (table != "types" && is_left_out(layers.first(layer), table, entry.key)) continue;
            const auto [position, is_new] = positions.try_emplace(entry.key, merged.size());
            if (is_new) merged.emplace_back();
            merged[position->second].push_back({&entry, layer});
        }
    }
    return merged;
}

const Yaml* topmost(std::span<const Layer> layers, std::string_view key) noexcept {
    for (const Layer& layer : layers) {
        if (const Yaml* value = layer.document->find(key)) return value;
    }
    return nullptr;
}

}  // namespace tcaptain::dictionary
