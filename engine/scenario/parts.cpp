#include "engine/scenario/parts.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <deque>
#include <filesystem>

#include "codec/text/values.hpp"
#include "scenarios/library.hpp"

namespace tcaptain::engine {
namespace {

using text::Yaml;

std::string placeholder(const std::string& name) { return "<" + name + ">"; }

void replace_keeping_key(Yaml& yaml, Yaml value) {
    value.key = yaml.key;
    yaml = std::move(value);
}

bool is_omitted(const Yaml& yaml) { return yaml.is_scalar() && yaml.text == "omit"; }

// Results name a step by its line, which must be one of the file that uses the part.
void move_steps(Yaml& yaml, const text::Place& place, bool in_event = false) {
    const bool is_step = yaml.key.find("->") != std::string::npos || yaml.key == "silence" || yaml.key == "event";
    if ((is_step || in_event) && yaml.place.source != place.source) yaml.place = place;
    for (Yaml& item : yaml.items) move_steps(item, place, yaml.key == "event");
}

class Resolver {
public:
    explicit Resolver(const Profile& profile) : profile_(profile) {}

    void add(const Yaml& parts) {
        for (const Yaml& part : parts.entries()) parts_[part.key] = &part;
    }

    void resolve(Yaml& yaml, size_t depth) {
        if (depth > text::max_document_depth) yaml.fail("parts are nested more than 64 deep; does one use itself?");
        spend(yaml, 1);
        if (yaml.find("use") != nullptr) return use(yaml, depth);
        if (yaml.is_scalar() && yaml.text.starts_with('$') && !yaml.text.starts_with("$$") &&
            yaml.text.find('.') != std::string::npos && yaml.text.find_first_of(" (*/+<>=") == std::string::npos) {
            return replace_keeping_key(yaml, profile_.at(yaml.text.substr(1), yaml.place));
        }
        std::vector<Yaml> items;
        for (Yaml& item : yaml.items) {
            const bool splices = yaml.is_list() && item.find("use") != nullptr;
            resolve(item, depth + 1);
            if (splices && item.is_list()) {
                items.insert(items.end(), item.items.begin(), item.items.end());
            } else if (!is_omitted(item) || yaml.key == "by_version") {
                items.push_back(std::move(item));
            }
        }
        yaml.items = std::move(items);
    }

private:
    void spend(const Yaml& yaml, size_t values) {
        values_ += values;
        if (values_ > text::max_document_items) yaml.fail("the parts come to more than 500,000 values");
    }

    static size_t count(const Yaml& yaml) {
        size_t total = 1;
        for (const Yaml& item : yaml.items) total += count(item);
        return total;
    }

    void fill_text(std::string& text, const Yaml& argument) {
        const std::string wanted = placeholder(argument.key);
        for (size_t at = 0; (at = text.find(wanted, at)) != std::string::npos; at += argument.text.size()) {
            spend(argument, argument.scalar().size());
            text.replace(at, wanted.size(), argument.text);
        }
    }

    // A list that stands for an item of a list gives its items.
    void fill(Yaml& yaml, std::span<const Yaml> arguments) {
        for (const Yaml& argument : arguments) fill_text(yaml.key, argument);
        for (const Yaml& argument : arguments) {
            if (yaml.is_scalar() && yaml.text == placeholder(argument.key)) {
                spend(argument, count(argument));
                return replace_keeping_key(yaml, argument);
            }
        }
        for (const Yaml& argument : arguments) fill_text(yaml.text, argument);
        std::vector<Yaml> items;
        for (Yaml& item : yaml.items) {
            const bool splices = yaml.is_list() && item.is_scalar();
            fill(item, arguments);
            if (splices && item.is_list()) {
                items.insert(items.end(), item.items.begin(), item.items.end());
            } else {
                items.push_back(std::move(item));
            }
        }
        yaml.items = std::move(items);
    }

    // A key that is not one of the part's arguments changes that entry of its value.
    void use(Yaml& yaml, size_t depth) {
        const Yaml& name = yaml.at("use");
        const auto part = parts_.find(name.scalar());
        if (part == parts_.end()) {
            std::vector<std::string> known;
            known.reserve(parts_.size());
            for (const auto& [other, definition] : parts_) known.push_back(other);
            name.fail(text::unknown("part", name.text, known));
        }
        const Yaml& definition = *part->second;
        const bool has_arguments = definition.find("takes") != nullptr;
        if (has_arguments) definition.allow_keys({"takes", "is"});
        std::vector<std::string> keys{"use"};
        std::vector<Yaml> arguments;
        for (const Yaml& usual : has_arguments ? definition.at("takes").entries() : std::span<const Yaml>()) {
            const Yaml* given = yaml.find(usual.key);
            if (given == nullptr && usual.is_null()) name.fail(fmt::format("this part needs \"{}\"", usual.key));
            keys.push_back(usual.key);
            arguments.push_back(given != nullptr ? *given : usual);
        }
        Yaml value = has_arguments ? definition.at("is") : definition;
        spend(yaml, count(value));
        fill(value, arguments);
        resolve(value, depth + 1);
        if (!value.is_map()) yaml.allow_keys(keys);
        for (Yaml& change : yaml.items) {
            if (std::ranges::count(keys, change.key) != 0) continue;
            resolve(change, depth + 1);
            const auto known = std::ranges::find(value.items, change.key, &Yaml::key);
            if (known == value.items.end() && is_omitted(change)) change.fail("the part has no such entry to omit");
            if (known == value.items.end()) {
                value.items.push_back(change);
            } else {
                *known = change;
            }
        }
        std::erase_if(value.items, is_omitted);
        move_steps(value, yaml.place);
        replace_keeping_key(yaml, std::move(value));
    }

    const Profile& profile_;
    std::map<std::string, const Yaml*> parts_;
    size_t values_ = 0;
};

// The document's own come first, and take the place of any of the same name.
void add_variables(const Yaml& variables, Yaml& document) {
    if (document.find("variables") == nullptr) document.add("variables", Yaml::map());
    Yaml& own = *std::ranges::find(document.items, "variables", &Yaml::key);
    if (own.entries().empty()) own.kind = Yaml::Kind::map;
    for (const Yaml& variable : variables.entries()) {
        if (own.find(variable.key) == nullptr) own.items.push_back(variable);
    }
}

}  // namespace

Yaml resolve_parts(const Yaml& document, const std::string& path, const Profile& profile) {
    if (document.find("include") == nullptr && document.find("parts") == nullptr && document.find("case") == nullptr)
        return document;
    Resolver resolver(profile);
    std::deque<Yaml> files;
    Yaml resolved = document;
    for (const Yaml& name :
         document.find("include") != nullptr ? document.at("include").elements() : std::span<const Yaml>()) {
        const Yaml* file = scenarios::built_in_document("parts/" + name.scalar());
        if (file == nullptr) {
            file = &files.emplace_back(name.place.blame(
                [&] { return text::read_yaml_file(std::filesystem::path(path).parent_path() / name.text); }));
        }
        file->check_format();
        file->allow_keys({"format", "description", "variables", "parts"});
        if (const Yaml* variables = file->find("variables")) add_variables(*variables, resolved);
        resolver.add(file->at("parts"));
    }
    if (const Yaml* own = document.find("parts")) resolver.add(*own);
    std::erase_if(resolved.items, [](const Yaml& entry) { return entry.key == "include" || entry.key == "parts"; });
    resolver.resolve(resolved, 0);
    return resolved;
}

}  // namespace tcaptain::engine
