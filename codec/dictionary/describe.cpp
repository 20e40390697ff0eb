// The `describe` functions of value.hpp: from BER to the written form.
#include <algorithm>

#include "codec/dictionary/value.hpp"
#include "codec/text/values.hpp"

namespace tcaptain::dictionary {
namespace {

using text::Yaml;

Yaml hex(Bytes octets) { return Yaml::string(text::to_hex(octets)); }

bool same_meaning(const Value& value, const ber::Element& element);

// A set has no order, except among members that share a tag.
bool same_members(const Value& value, Bytes content) {
    std::vector<ber::Element> left;
    ber::Reader reader(content);
    for (ber::Element element; reader.next(element);) left.push_back(element);
    for (const Value& child : value.children) {
        const auto found = std::ranges::find(left, child.tag, &ber::Element::tag);
        if (found == left.end() || !same_meaning(child, *found)) return false;
        left.erase(found);
    }
    return left.empty() && reader.at_end();
}

bool same_meaning(const Value& value, const ber::Element& element) {
    if (!value.verbatim.empty()) return equal(value.verbatim, element.whole);
    if (value.tag != element.tag || !value.variable.empty()) return false;
    if (value.children.empty()) return value.leaf.same_value(value.content, element.content);
    if (value.is_set) return same_members(value, element.content);
    ber::Reader reader(element.content);
    for (const Value& child : value.children) {
        ber::Element inner;
        if (!reader.next(inner) || !same_meaning(child, inner)) return false;
    }
    return reader.at_end();
}

bool survives(const Type& type, const Yaml& written, const ber::Element& element) {
    try {
        return same_meaning(to_value(&type, written), element);
    } catch (const InputError&) {
        return false;
    }
}

bool is_other_type_of_digits(const Type& type, Bytes content) {
    return type.kind == Kind::ansi_digits && !content.empty() && content[0] != NumberFormat::usual(type).header[0];
}

class Describer {
public:
    explicit Describer(bool for_sending) noexcept : for_sending_(for_sending) {}

    [[nodiscard]] Yaml whole(const Type* type, Bytes octets) const {
        ber::Reader reader(octets);
        ber::Element only;
        if (!reader.next(only) || !reader.at_end()) return Yaml::map("raw", hex(octets));
        return one(type, only);
    }

private:
    [[nodiscard]] Yaml one(const Type* type, const ber::Element& element) const {
        if (type != nullptr && type->accepts(element.tag)) {
            auto yaml = content(*type, element);
            if (yaml && (!for_sending_ || survives(*type, *yaml, element))) return std::move(*yaml);
        }
        return Yaml::map("raw", hex(element.whole));
    }

    [[nodiscard]] std::optional<Yaml> fields(const Type& type, Bytes octets) const {
        Yaml yaml = Yaml::map();
        Octets extra;
        auto next = type.fields.begin();
        ber::Reader reader(octets);
        for (ber::Element element; reader.next(element);) {
            const auto is_free = [&](const Field& candidate) {
                return candidate.type->accepts(element.tag) && yaml.find(candidate.name) == nullptr;
            };
            auto field = std::find_if(next, type.fields.end(), is_free);
            // ANSI-41's Digits may come twice, and their first octet tells them apart.
            while (field != type.fields.end() && is_other_type_of_digits(*field->type, element.content)) {
                const auto later = std::find_if(field + 1, type.fields.end(), is_free);
                if (later == type.fields.end()) break;
                field = later;
            }
            if (field == type.fields.end()) {
                append(extra, element.whole);
                continue;
            }
            yaml.add(field->name, one(field->type, element));
            if (type.kind == Kind::sequence) next = field + 1;
        }
        if (!reader.at_end()) return std::nullopt;
        if (!extra.empty()) yaml.add("extra", hex(extra));
        return yaml;
    }

    [[nodiscard]] std::optional<Yaml> content(const Type& type, const ber::Element& element) const {
        ber::Reader reader(element.content);
        switch (type.kind) {
            case Kind::any: return hex(element.whole);
            case Kind::opaque: return hex(element.content);
            case Kind::sequence:
            case Kind::set: return fields(type, element.content);
            case Kind::implicit_tag: return content(type.inner(), element);
            case Kind::choice: {
                const auto field = std::ranges::find_if(
                    type.fields, [&](const Field& candidate) { return candidate.type->accepts(element.tag); });
                return Yaml::map(field->name, one(field->type, element));
            }
            case Kind::list: {
                Yaml yaml = Yaml::list();
                for (ber::Element item; reader.next(item);) yaml.items.push_back(one(&type.inner(), item));
                if (!reader.at_end()) return std::nullopt;
                return yaml;
            }
            case Kind::explicit_tag:
            case Kind::containing: {
                ber::Element inner;
                if (!reader.next(inner) || !reader.at_end() || !type.inner().accepts(inner.tag)) return std::nullopt;
                return content(type.inner(), inner);
            }
            default: return describe_leaf(type, element.content);
        }
    }

    bool for_sending_;
};

}  // namespace

Yaml describe(const Type* type, Bytes element) { return Describer(false).whole(type, element); }

Yaml describe_for_sending(const Type* type, Bytes element) { return Describer(true).whole(type, element); }

}  // namespace tcaptain::dictionary
