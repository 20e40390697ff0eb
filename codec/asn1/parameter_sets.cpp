#include "codec/asn1/parameter_sets.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <set>

#include "codec/dictionary/expression.hpp"

namespace tcaptain::asn1 {
namespace {

using dictionary::Expression;
using dictionary::read_expression;
using text::Yaml;

// Codings that many parameters share, and that are none themselves.
const std::set<std::string> codings{"DigitsType", "MINType", "IMSIType", "Subaddress"};

std::string parameter_name(std::string name) {
    std::ranges::replace(name, '-', '_');
    std::ranges::replace(name, '.', '_');
    return name;
}

const Yaml* members_in(const Yaml& definition) {
    for (const char* form : {"set", "sequence", "choice"}) {
        if (const Yaml* members = definition.find(form)) return members;
    }
    return nullptr;
}

const Yaml* item_in(const Yaml& definition) {
    const Yaml* item = definition.find("sequence_of");
    return item != nullptr ? item : definition.find("set_of");
}

Yaml as_map(const Expression& expression) {
    Yaml result = Yaml::map("type", Yaml::string(parameter_name(expression.type)));
    for (const Yaml& setting : expression.refinements.items) result.items.push_back(setting);
    return result;
}

class Rewriter {
public:
    explicit Rewriter(const Yaml& definitions) {
        for (const Yaml& definition : definitions.items) {
            definitions_[definition.key] = &definition;
            if (const Yaml* item = item_in(definition)) count_tag(*item);
            const Yaml* members = members_in(definition);
            if (members == nullptr) continue;
            for (const Yaml& member : members->items) count_tag(member);
        }
        for (const Yaml& definition : definitions.items) {
            if (lists_operations(definition)) continue;
            Yaml rewritten = rewrite(definition);
            rewritten.place = definition.place;
            result_[parameter_name(definition.key)] = std::move(rewritten);
        }
    }

    Yaml take() {
        Yaml all = Yaml::map();
        for (auto& [name, definition] : result_) all.add(name, std::move(definition));
        return all;
    }

private:
    void count_tag(const Yaml& member) {
        const Expression expression = read_expression(member);
        if (expression.tag && !expression.is_explicit) ++tag_counts_[expression.type][expression.tag->number];
    }

    // The tag that the type most often has.
    [[nodiscard]] std::optional<u32> own_tag(const std::string& type) const {
        const auto counts = tag_counts_.find(type);
        const auto definition = definitions_.find(type);
        if (counts == tag_counts_.end() || definition == definitions_.end() || codings.contains(type) ||
            definition->second->find("choice") != nullptr)
            return std::nullopt;
        return std::ranges::max_element(counts->second, {}, [](const auto& count) { return count.second; })->first;
    }

    // A sequence of whole parameter sets is a tool's index of them, and no message.
    [[nodiscard]] bool lists_operations(const Yaml& definition) const {
        const Yaml* members = definition.find("sequence");
        if (members == nullptr || members->items.empty()) return false;
        const Expression first = read_expression(members->items[0]);
        return !first.tag && definitions_.contains(first.type) && is_parameter_set(*definitions_.at(first.type));
    }

    [[nodiscard]] static bool is_parameter_set(const Yaml& definition) {
        const Yaml* tag = definition.find("tag");
        return tag != nullptr && tag->text == "PRIVATE 18";
    }

    // The name of the parameter that a member is. One with another tag than its type's is a parameter of its own.
    std::string parameter(const Yaml& member, const std::string& parent) {
        const Expression expression = read_expression(member);
        if (!expression.tag || own_tag(expression.type) == expression.tag->number)
            return parameter_name(expression.type);
        std::string name = member.key.ends_with("_of") ? parent + "_item" : member.key;
        name[0] = static_cast<char>(std::toupper(name[0]));
        if (definitions_.contains(name)) name += fmt::format("_{}", expression.tag->number);
        const auto definition = definitions_.find(expression.type);
        const bool wraps =
            expression.is_explicit || (definition != definitions_.end() && definition->second->find("choice"));
        Yaml own =
            wraps
                ? Yaml::string(fmt::format("[{}] explicit {}", expression.tag->number, parameter_name(expression.type)))
                : with_tag(as_map(expression), std::to_string(expression.tag->number));
        own.place = member.place;
        result_[parameter_name(name)] = std::move(own);
        return parameter_name(name);
    }

    static Yaml with_tag(Yaml definition, const std::string& tag) {
        std::erase_if(definition.items, [](const Yaml& entry) { return entry.key == "tag"; });
        definition.items.insert(definition.items.begin(), Yaml::map("tag", Yaml::string(tag)).items[0]);
        return definition;
    }

    Yaml parameters(const Yaml& members, const std::string& parent) {
        std::map<std::string, int> counts;
        std::set<std::string> alternatives;
        for (const Yaml& member : members.items) {
            const Expression expression = read_expression(member);
            const auto type = definitions_.find(expression.type);
            const Yaml* choice = expression.tag || type == definitions_.end() ? nullptr : type->second->find("choice");
            if (choice == nullptr) continue;
            for (const Yaml& alternative : choice->items) alternatives.insert(parameter(alternative, parent));
        }
        Yaml list = Yaml::list();
        for (const Yaml& member : members.items) {
            const std::string name = parameter(member, parent);
            if (alternatives.contains(name)) continue;
            const Yaml entry = Yaml::string(name + (read_expression(member).optional ? "" : "*"));
            const int count = ++counts[name];
            list.items.push_back(count == 1 ? entry : Yaml::map(fmt::format("{}_{}", name, count), entry));
            list.items.back().place = member.place;
        }
        return list;
    }

    Yaml body(const Yaml& definition) {
        if (const Yaml* choice = definition.find("choice")) {
            Yaml alternatives = Yaml::map();
            for (const Yaml& member : choice->items) {
                const std::string name = parameter(member, definition.key);
                alternatives.add(name, Yaml::string(name));
            }
            return Yaml::map("choice", std::move(alternatives));
        }
        if (const Yaml* members = members_in(definition)) {
            const Yaml set = Yaml::map("parameters", parameters(*members, definition.key));
            return is_parameter_set(definition)
                       ? set
                       : with_tag(set, members->key == "set" ? "UNIVERSAL 17" : "UNIVERSAL 16");
        }
        if (const Yaml* item = item_in(definition))
            return Yaml::map(item->key, Yaml::string(parameter(*item, definition.key)));
        if (const Yaml* names = definition.find("enumerated"))  // Its octet has no sign.
            return Yaml::map("type", Yaml::string("unsigned")).add("names", *names);
        return definition.is_map() ? definition : as_map(read_expression(definition));
    }

    Yaml rewrite(const Yaml& definition) {
        const auto tag = own_tag(definition.key);
        return tag ? with_tag(body(definition), std::to_string(*tag)) : body(definition);
    }

    std::map<std::string, const Yaml*> definitions_;
    std::map<std::string, std::map<u32, int>> tag_counts_;
    std::map<std::string, Yaml> result_;
};

}  // namespace

Yaml as_parameter_sets(const Yaml& definitions) { return Rewriter(definitions).take(); }

}  // namespace tcaptain::asn1
