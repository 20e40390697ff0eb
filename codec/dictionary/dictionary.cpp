#include "codec/dictionary/dictionary.hpp"

#include <fmt/core.h>
#include <fnmatch.h>

#include <algorithm>
#include <limits>

#include "codec/ber/tree.hpp"
#include "codec/dictionary/layers.hpp"
#include "codec/dictionary/type_reader.hpp"
#include "codec/text/values.hpp"

namespace tcaptain::dictionary {
namespace {

using text::Yaml;

const Operation* find_named(const std::vector<Operation>& operations, std::string_view name) {
    const auto found = std::ranges::find(operations, name, &Operation::name);
    return found == operations.end() ? nullptr : &*found;
}

Operation borrow(const Yaml& from, const std::string& name, std::string_view table, const Shelf& shelf) {
    const Dictionary* lender = shelf.built_in ? shelf.built_in(from) : nullptr;
    if (lender == nullptr) from.fail("\"from\" names a built-in dictionary");
    const Operation* found = find_named(table == "errors" ? lender->errors : lender->operations, name);
    if (found == nullptr) from.fail(fmt::format("{} has no \"{}\"", lender->name, name));
    return *found;
}

// An entry without a code changes the one of its name below it. A version may lack that one.
std::vector<Operation> read_operations(std::span<const Layer> layers, std::string_view table, TypeReader& types,
                                       const Shelf& shelf, bool is_version) {
    const std::vector<std::string> keys = table == "errors"
                                              ? std::vector<std::string>{"code", "parameter", "from"}
                                              : std::vector<std::string>{"code", "argument", "result", "from"};
    std::vector<Operation> operations;
    for (const std::vector<Entry>& entries : merged_table(layers, table)) {
        const auto is_whole = [](const Entry& one) {
            return one.yaml->find("code") != nullptr || one.yaml->find("from") != nullptr;
        };
        const auto whole = std::ranges::find_if(entries, is_whole);
        if (whole == entries.end() && is_version) continue;
        const Yaml& base = *(whole == entries.end() ? entries.front() : *whole).yaml;
        base.allow_keys(keys);
        const Yaml* from = base.find("from");
        Operation operation = from != nullptr ? borrow(*from, base.key, table, shelf) : Operation{.name = base.key};
        if (from == nullptr || base.find("code") != nullptr) operation.code = base.at("code").parsed(parse_code);
        for (auto entry = std::make_reverse_iterator(whole + 1); entry != entries.rend(); ++entry) {
            entry->yaml->allow_keys(keys);
            for (const Yaml& part : entry->yaml->entries()) {
                if (part.key == "code" || part.key == "from") continue;
                const bool is_none = part.is_scalar() && part.text == "none" && !types.defines("none");
                const Type*& type = part.key == "result" ? operation.result : operation.argument;
                type = is_none ? nullptr : types.read({&part, entry->layer});
            }
        }
        operations.push_back(std::move(operation));
    }
    return operations;
}

// The last pattern that matches decides, and one that starts with ! excludes.
bool is_listed(const Yaml& patterns, const std::string& name) {
    bool listed = false;
    for (const Yaml& pattern : patterns.elements()) {
        const bool excludes = pattern.scalar().starts_with('!');
        if (fnmatch(pattern.text.c_str() + (excludes ? 1 : 0), name.c_str(), 0) == 0) listed = !excludes;
    }
    return listed;
}

}  // namespace

Dictionary::Dictionary(const Yaml& document, const Shelf& shelf)
    : Dictionary(Layer{std::make_shared<const Yaml>(document)}, shelf) {}

Dictionary::Dictionary(const Layer& file, Shelf shelf) : shelf_(std::move(shelf)), layers_(stack_layers(file, shelf_)) {
    name = file.document->at("name").scalar();
    if (const Yaml* yaml = file.document->find("description")) description = yaml->scalar();
    if (const Yaml* yaml = topmost(layers_, "tcap")) is_ansi = yaml->parsed(names_ansi);
    if (const Yaml* yaml = topmost(layers_, "subsystems")) {
        for (const Yaml& ssn : yaml->elements()) subsystems.push_back(static_cast<u8>(ssn.integer(0, 255)));
    }
    for (const std::vector<Entry>& entries : merged_table(layers_, "contexts"))
        contexts.push_back({entries[0].yaml->key, entries[0].yaml->parsed(ber::oid_content)});
    TypeReader types(layers_, types_);
    operations = read_operations(layers_, "operations", types, shelf_, false);
    errors = read_operations(layers_, "errors", types, shelf_, false);
    types.finish();
    read_versions();
}

void Dictionary::read_versions() {
    const Yaml* table = topmost(layers_, "versions");
    if (table == nullptr) return;
    while (layers_[versioned_layer_].document->find("versions") == nullptr) ++versioned_layer_;
    for (const Yaml& entry : table->entries()) {
        const size_t before = versions_.size();
        for (Context& one : contexts) {
            if (one.version || !is_listed(entry, one.name)) continue;
            if (versions_.size() == before) versions_.emplace_back().name = &entry;
            one.version = before;
        }
        if (std::ranges::count(entry.elements(), "none", &Yaml::text) > 0) {
            version_without_context_ = versions_.size();
            versions_.emplace_back().name = &entry;
        }
        if (versions_.size() == before && versioned_layer_ == 0) entry.fail("no context has such a name");
    }
    // A user's mistake is told now, and not in the middle of a capture.
    if (layers_.front().is_built_in) return;
    for (size_t i = 0; i < versions_.size(); ++i) read_version(i);
}

const Dictionary& Dictionary::for_context(Bytes oid) const {
    if (general_ != nullptr) return general_->for_context(oid);
    if (versions_.empty()) return *this;
    const Context* known = context(oid);
    const auto index = oid.empty() ? version_without_context_ : known != nullptr ? known->version : std::nullopt;
    return index ? read_version(*index) : *this;
}

// The files that extend a dictionary extend each of its versions too.
const Dictionary& Dictionary::read_version(size_t index) const {
    Version& slot = versions_[index];
    std::call_once(slot.read, [&] {
        Yaml reference = Yaml::string(slot.name->key);
        reference.place = slot.name->place;
        auto result = std::make_unique<Dictionary>();
        const auto above = layers_.begin() + static_cast<std::ptrdiff_t>(versioned_layer_);
        std::vector<Layer>& layers = result->layers_;
        layers.assign(layers_.begin(), above);
        for (Layer& layer : stack_layers(find_layer(reference, shelf_), shelf_)) layers.push_back(std::move(layer));
        const size_t own_layers = layers.size();
        if (versioned_layer_ > 0) layers.insert(layers.end(), above, layers_.end());  // For the types that they use

        result->general_ = this;
        result->name = name;
        result->version = reference.text;
        result->is_ansi = is_ansi;
        result->subsystems = subsystems;
        result->contexts = contexts;
        TypeReader types(layers, result->types_, own_layers);
        const auto own = std::span(layers).first(own_layers);
        result->operations = read_operations(own, "operations", types, shelf_, true);
        result->errors = read_operations(own, "errors", types, shelf_, true);
        types.finish();
        result->adopt(result->operations, operations, index == version_without_context_);
        result->adopt(result->errors, errors, index == version_without_context_);
        slot.dictionary = std::move(result);
    });
    return *slot.dictionary;
}

// Nodes mix versions, and so do scenarios. What a version lacks therefore comes from the general dictionary.
void Dictionary::adopt(std::vector<Operation>& own, const std::vector<Operation>& general_ones, bool has_no_context) {
    const auto backed = [&](const Type* type, const Type* general_type) {
        if (type == nullptr || general_type == nullptr) return type != nullptr ? type : general_type;
        Type& copy = types_.emplace_back(*type);
        copy.fallback = {general_type, has_no_context, version};
        return static_cast<const Type*>(&copy);
    };
    for (Operation& operation : own) {
        const Operation* other = find(general_ones, operation.code);
        if (other == nullptr) continue;
        operation.argument = backed(operation.argument, other->argument);
        operation.result = backed(operation.result, other->result);
    }
    for (const Operation& other : general_ones) {
        if (find_named(own, other.name) != nullptr) continue;
        const Operation* same_code = find(own, other.code);
        Operation added = same_code != nullptr ? *same_code : other;
        added.name = other.name;
        added.foreign = true;
        own.push_back(std::move(added));
    }
}

const Type* Field::type_for(Bytes selector_content) const noexcept {
    for (const auto& [content, chosen] : cases) {
        if (equal(content, selector_content)) return chosen;
    }
    return type;
}

bool Type::accepts(ber::Tag tag) const noexcept { return tags.empty() || std::ranges::find(tags, tag) != tags.end(); }

bool Type::defines(i64 value) const noexcept {
    return values.empty() || std::ranges::any_of(values, [&](const Range& range) { return range.holds(value); });
}

const Field* Type::field(std::string_view wanted) const noexcept {
    const auto is_named = [&](const Field& one) {
        return one.name == wanted || (!wanted.empty() && one.alias == wanted);
    };
    const auto found = std::ranges::find_if(fields, is_named);
    return found == fields.end() ? nullptr : &*found;
}

const Context* Dictionary::context(Bytes oid) const noexcept {
    // An application's contexts differ in their last two arcs, so most are passed over without a call of memcmp.
    const size_t telling = oid.size() < 2 ? 0 : oid.size() - 2;
    const auto found = std::ranges::find_if(contexts, [&](const Context& one) {
        return !oid.empty() && one.oid.size() == oid.size() && one.oid[telling] == oid[telling] && equal(one.oid, oid);
    });
    return found == contexts.end() ? nullptr : &*found;
}

const Operation* find(const std::vector<Operation>& operations, const Code& code) noexcept {
    const auto found = std::ranges::find(operations, code, &Operation::code);
    return found == operations.end() ? nullptr : &*found;
}

bool names_ansi(std::string_view text) {
    constexpr std::string_view variants[] = {"itu", "ansi"};
    return text::parse_choice("TCAP variant", text, variants) == 1;
}

Code parse_code(std::string_view text) {
    if (text.starts_with(national_prefix))
        return {static_cast<i32>(text::parse_integer(text.substr(national_prefix.size()), 0, 0xFFFF)), {}, true};
    if (text.find('.') != std::string_view::npos) return {.global = ber::oid_content(text)};
    using Limits = std::numeric_limits<i32>;
    return {.local = static_cast<i32>(text::parse_integer(text, Limits::min(), Limits::max()))};
}

std::string to_string(const Code& code) {
    if (code.national) return fmt::format("{}{}", national_prefix, code.local);
    return code.global.empty() ? std::to_string(code.local) : ber::oid_text(code.global);
}

}  // namespace tcaptain::dictionary
