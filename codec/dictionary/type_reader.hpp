// Builds the types that a dictionary's files define.
#pragma once

#include <unordered_map>

#include "codec/dictionary/expression.hpp"
#include "codec/dictionary/layers.hpp"

namespace tcaptain::dictionary {

/// A type gets its kind at once and its fields later, so that it may contain itself. Every method throws InputError.
class TypeReader {
public:
    /// `store` keeps the types. The layers from `own_layers` on only supply names that the others lack.
    TypeReader(std::span<const Layer> layers, std::deque<Type>& store, size_t own_layers = max_layers * 3);

    [[nodiscard]] bool defines(std::string_view name) const { return definitions_.contains(name); }

    /// The type of an expression or a definition. It is whole only after `finish`.
    const Type* read(const Entry& definition) { return define(definition, nullptr); }

    void finish();

private:
    struct Definition {
        Entry entry;
        Definition* replaced = nullptr;  ///< The one of this name in a file below.
        const Type* type = nullptr;
        bool is_being_read = false;
    };
    struct Filling {
        std::function<void()> fill;
        text::Place place;
        bool is_running = false;
    };

    const Type* named(const std::string& name, const text::Yaml& user, const Definition* within = nullptr);
    const Type* resolve(Definition& definition, const text::Yaml& user);
    const Type* define(const Entry& entry, const Definition* within);
    Type& structure(const Entry& body);
    void fill_choice(Type& type, const text::Yaml& place);
    void fill_parameters(Type& type, const Entry& list);
    void add_optional_members(Type& type, const Type& source, const text::Yaml& place);
    Field field(const Entry& entry, const Definition* within = nullptr);
    Field open_field(const Entry& entry);
    const Type* tagged(const Expression& expression, const Type* type, const text::Yaml& place);
    const Type* with_hex(const Type* type, const text::Yaml& place);

    // Changes to the definition in a file below: type_changes.cpp
    const Type* changed(const Type* base, const Entry& changes, const Definition& within);
    void change_fields(Type& type, const Entry& changes);

    Type& keep(Type type) { return store_.emplace_back(std::move(type)); }
    /// Its fields come when those of `source` are known; `then` runs after that.
    Type& copy(const Type& source, const text::Yaml& place, std::function<void(Type&)> then = {});
    void later(const Type& type, const text::Yaml& place, std::function<void()> fill);
    void complete(const Type& type);
    int least_depth(const Type& type, const text::Yaml& place, int above);

    std::deque<Type>& store_;
    std::vector<bool> size_is_advice_;  ///< For each layer.
    std::deque<Definition> all_definitions_;
    std::unordered_map<std::string_view, Definition*> definitions_;
    std::map<std::string, const Type*> built_ins_;
    std::unordered_map<const Type*, Filling> unfilled_;
    std::deque<const Type*> queue_;
    std::unordered_map<const Type*, int> depths_;
    int nesting_ = 0;
};

}  // namespace tcaptain::dictionary
