#include "engine/program/note.hpp"

#include "engine/program/pattern.hpp"

namespace tcaptain::engine {
namespace {

// Event types and modes are most of what is compared, and need no decoding.
bool has_value(const dictionary::Value& wanted, Bytes content) noexcept {
    if (wanted.leaf.kind() == dictionary::Kind::enumerated && content.size() == 1 && wanted.content.size() == 1)
        return content[0] == wanted.content[0];
    return wanted.leaf.same_value(wanted.content, content);
}

// Unlike a Pattern, this finds an item anywhere in its list, as an event is armed among others.
bool is_among(const dictionary::Value& wanted, Bytes elements) noexcept {
    bool has_tag = false;
    ber::Reader reader(elements);
    for (ber::Element element; reader.next(element);) {
        if (element.tag != wanted.tag) continue;
        has_tag = true;
        if (wanted.example) return true;
        const auto is_inside = [&](const dictionary::Value& child) { return is_among(child, element.content); };
        const bool is_leaf = !ber::is_constructed(wanted.tag) && (wanted.children.empty() || wanted.has_pieces);
        if (is_leaf ? has_value(wanted, element.content) : std::ranges::all_of(wanted.children, is_inside)) return true;
    }
    return wanted.is_default && !has_tag;
}

}  // namespace

[[gnu::noinline]] void Note::take(u8 leg, const tcap::Incoming& incoming, const Memory& memory) const noexcept {
    const WrittenComponent& wanted = rule_->trigger;
    for (const tcap::Component& component : incoming.message.components()) {
        if (component.type != tcap::ComponentType::invoke || !has_code(component, *wanted.code, incoming.octets))
            continue;
        if (rule_->legs[leg] &&
            (!wanted.parameter || is_among(*wanted.parameter, component.parameter.in(incoming.octets))))
            memory.octets[bit_.place] |= bit_.mask;
    }
}

}  // namespace tcaptain::engine
