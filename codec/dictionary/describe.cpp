// The `describe` of value.hpp: from BER to the written form.
#include <algorithm>

#include "codec/dictionary/value.hpp"
#include "codec/text/values.hpp"

namespace tcaptain::dictionary {
namespace {

using text::Node;

Node hex(Bytes octets) { return Node::string(text::to_hex(octets)); }

std::optional<Node> describe_content(const Type& type, const ber::Element& element);

Node describe_element(const Type* type, const ber::Element& element) {
    if (type != nullptr && type->accepts(element.tag)) {
        if (auto node = describe_content(*type, element)) return std::move(*node);
    }
    return Node::map("raw", hex(element.whole));
}

std::optional<Node> describe_fields(const Type& type, Bytes content) {
    Node node = Node::map();
    Octets extra;
    auto next = type.fields.begin();
    ber::Reader reader(content);
    for (ber::Element element; reader.next(element);) {
        const auto field = std::find_if(next, type.fields.end(), [&](const Field& one) {
            return one.type->accepts(element.tag) && node.find(one.name) == nullptr;
        });
        if (field == type.fields.end()) {
            append(extra, element.whole);
            continue;
        }
        node.add(field->name, describe_element(field->type, element));
        if (type.kind == Kind::sequence) next = field + 1;
    }
    if (!reader.at_end()) return std::nullopt;
    if (!extra.empty()) node.add("extra", hex(extra));
    return node;
}

std::optional<Node> describe_content(const Type& type, const ber::Element& element) {
    ber::Reader reader(element.content);
    switch (type.kind) {
        case Kind::any: return hex(element.whole);
        case Kind::opaque: return hex(element.content);
        case Kind::sequence:
        case Kind::set: return describe_fields(type, element.content);
        case Kind::implicit_tag: return describe_content(type.inner(), element);
        case Kind::choice: {
            const auto field =
                std::ranges::find_if(type.fields, [&](const Field& one) { return one.type->accepts(element.tag); });
            return Node::map(field->name, describe_element(field->type, element));
        }
        case Kind::list: {
            Node node = Node::list();
            for (ber::Element item; reader.next(item);) node.items.push_back(describe_element(&type.inner(), item));
            if (!reader.at_end()) return std::nullopt;
            return node;
        }
        case Kind::explicit_tag:
        case Kind::containing: {
            ber::Element inner;
            if (!reader.next(inner) || !reader.at_end() || !type.inner().accepts(inner.tag)) return std::nullopt;
            return describe_content(type.inner(), inner);
        }
        default: return describe_leaf(type, element.content);
    }
}

}  // namespace

Node describe(const Type* type, Bytes element) {
    ber::Reader reader(element);
    ber::Element whole;
    if (!reader.next(whole) || !reader.at_end()) return Node::map("raw", hex(element));
    return describe_element(type, whole);
}

}  // namespace tcaptain::dictionary
