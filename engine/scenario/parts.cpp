#include "engine/scenario/parts.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <deque>
#include <filesystem>

#include "codec/text/values.hpp"
#include "scenarios/library.hpp"

namespace tcaptain::loadgen {
namespace {

using text::Node;

std::string placeholder(const std::string& name) { return "<" + name + ">"; }

void replace_keeping_key(Node& node, Node value) {
    value.key = node.key;
    node = std::move(value);
}

bool is_omitted(const Node& node) { return node.is_scalar() && node.text == "omit"; }

// Results name a step by its line, which must be one of the file that uses the part.
void move_steps(Node& node, const text::Place& place, bool in_event = false) {
    const bool is_step = node.key.find("->") != std::string::npos || node.key == "silence" || node.key == "event";
    if ((is_step || in_event) && node.place.source != place.source) node.place = place;
    for (Node& item : node.items) move_steps(item, place, node.key == "event");
}

class Resolver {
public:
    explicit Resolver(const Profile& profile) : profile_(profile) {}

    void add(const Node& parts) {
        for (const Node& part : parts.entries()) parts_[part.key] = &part;
    }

    void resolve(Node& node, size_t depth) {
        if (depth > text::max_document_depth) node.fail("parts are nested more than 64 deep; does one use itself?");
        spend(node, 1);
        if (node.find("use") != nullptr) return use(node, depth);
        if (node.is_scalar() && node.text.starts_with('$') && !node.text.starts_with("$$") &&
            node.text.find('.') != std::string::npos) {
            return replace_keeping_key(node, profile_.at(node.text.substr(1), node.place));
        }
        std::vector<Node> items;
        for (Node& item : node.items) {
            const bool splices = node.is_list() && item.find("use") != nullptr;
            resolve(item, depth + 1);
            if (splices && item.is_list()) {
                items.insert(items.end(), item.items.begin(), item.items.end());
            } else if (!is_omitted(item)) {
                items.push_back(std::move(item));
            }
        }
        node.items = std::move(items);
    }

private:
    void spend(const Node& node, size_t values) {
        values_ += values;
        if (values_ > text::max_document_nodes) node.fail("the parts come to more than 500,000 values");
    }

    static size_t count(const Node& node) {
        size_t total = 1;
        for (const Node& item : node.items) total += count(item);
        return total;
    }

    void fill_text(std::string& text, const Node& argument) {
        const std::string wanted = placeholder(argument.key);
        for (size_t at = 0; (at = text.find(wanted, at)) != std::string::npos; at += argument.text.size()) {
            spend(argument, argument.scalar().size());
            text.replace(at, wanted.size(), argument.text);
        }
    }

    // A list that stands for an item of a list gives its items.
    void fill(Node& node, std::span<const Node> arguments) {
        for (const Node& argument : arguments) fill_text(node.key, argument);
        for (const Node& argument : arguments) {
            if (node.is_scalar() && node.text == placeholder(argument.key)) {
                spend(argument, count(argument));
                return replace_keeping_key(node, argument);
            }
        }
        for (const Node& argument : arguments) fill_text(node.text, argument);
        std::vector<Node> items;
        for (Node& item : node.items) {
            const bool splices = node.is_list() && item.is_scalar();
            fill(item, arguments);
            splices&& item.is_list() ? void(items.insert(items.end(), item.items.begin(), item.items.end()))
                                     : items.push_back(std::move(item));
        }
        node.items = std::move(items);
    }

    // A key that is not one of the part's arguments changes that entry of its value.
    void use(Node& node, size_t depth) {
        const Node& name = node.at("use");
        const auto part = parts_.find(name.scalar());
        if (part == parts_.end()) {
            std::vector<std::string> known;
            known.reserve(parts_.size());
            for (const auto& [other, definition] : parts_) known.push_back(other);
            name.fail(text::unknown("part", name.text, known));
        }
        const Node& definition = *part->second;
        const bool has_arguments = definition.find("takes") != nullptr;
        if (has_arguments) definition.allow_keys({"takes", "is"});
        std::vector<std::string> keys{"use"};
        std::vector<Node> arguments;
        for (const Node& usual : has_arguments ? definition.at("takes").entries() : std::span<const Node>()) {
            const Node* given = node.find(usual.key);
            if (given == nullptr && usual.is_null()) name.fail(fmt::format("this part needs \"{}\"", usual.key));
            keys.push_back(usual.key);
            arguments.push_back(given != nullptr ? *given : usual);
        }
        Node value = has_arguments ? definition.at("is") : definition;
        spend(node, count(value));
        fill(value, arguments);
        resolve(value, depth + 1);
        if (!value.is_map()) node.allow_keys(keys);
        for (Node& change : node.items) {
            if (std::ranges::count(keys, change.key) != 0) continue;
            resolve(change, depth + 1);
            const auto known = std::ranges::find(value.items, change.key, &Node::key);
            if (known == value.items.end() && is_omitted(change)) change.fail("the part has no such entry to omit");
            known == value.items.end() ? value.items.push_back(change) : void(*known = change);
        }
        std::erase_if(value.items, is_omitted);
        move_steps(value, node.place);
        replace_keeping_key(node, std::move(value));
    }

    const Profile& profile_;
    std::map<std::string, const Node*> parts_;
    size_t values_ = 0;
};

// The document's own come first, and take the place of any of the same name.
void add_variables(const Node& variables, Node& document) {
    if (document.find("variables") == nullptr) document.add("variables", Node::map());
    Node& own = *std::ranges::find(document.items, "variables", &Node::key);
    if (own.entries().empty()) own.kind = Node::Kind::map;
    for (const Node& variable : variables.entries()) {
        if (own.find(variable.key) == nullptr) own.items.push_back(variable);
    }
}

}  // namespace

Node resolve_parts(const Node& document, const std::string& path, const Profile& profile) {
    if (document.find("include") == nullptr && document.find("parts") == nullptr && document.find("case") == nullptr)
        return document;
    Resolver resolver(profile);
    std::deque<Node> files;
    Node resolved = document;
    for (const Node& name :
         document.find("include") != nullptr ? document.at("include").elements() : std::span<const Node>()) {
        const Node* file = scenarios::built_in_document("parts/" + name.scalar());
        if (file == nullptr) {
            file = &files.emplace_back(name.place.blame(
                [&] { return text::read_yaml_file(std::filesystem::path(path).parent_path() / name.text); }));
        }
        file->check_format();
        file->allow_keys({"format", "description", "variables", "parts"});
        if (const Node* variables = file->find("variables")) add_variables(*variables, resolved);
        resolver.add(file->at("parts"));
    }
    if (const Node* own = document.find("parts")) resolver.add(*own);
    std::erase_if(resolved.items, [](const Node& entry) { return entry.key == "include" || entry.key == "parts"; });
    resolver.resolve(resolved, 0);
    return resolved;
}

}  // namespace tcaptain::loadgen
