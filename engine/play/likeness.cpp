#include "engine/play/likeness.hpp"

#include <algorithm>

#include "engine/program/source.hpp"

namespace tcaptain::engine {

Likeness::Likeness(const WrittenMessage& opening, const Scenario& scenario) {
    for (const WrittenComponent& component : opening.components) {
        auto& parameter = parameters_.emplace_back();
        if (component.parameter) parameter.push_back(survey(*component.parameter, scenario));
    }
}

Likeness::Field Likeness::survey(const dictionary::Value& value, const Scenario& scenario) {
    Field field{&value};
    for (const dictionary::Value& child : value.children) {
        if (!value.has_pieces) field.children.push_back(survey(child, scenario));
    }
    if (value.variable.empty()) {
        if (field.children.empty()) field.fixed = value.content;
    } else if (const Variable& variable = scenario.variable(value.variable, value.place); variable.count == 1) {
        u8 scratch[Source::scratch_size];
        field.fixed = to_octets(Source(variable, value.leaf, value.path, 0).value(0, scratch));
    }
    if (field.fixed) places_.emplace_back();
    // A layout says nothing of what is inside an OCTET STRING.
    if (!field.children.empty() && (!ber::is_constructed(value.tag) || value.tag == ber::Tree::bare))
        layout_decides_ = false;
    return field;
}

void Likeness::find_places(std::span<const Field> fields, Bytes elements, Bytes message) noexcept {
    ber::Reader after_last(elements);
    for (const Field& field : fields) {
        ber::Reader reader = after_last;
        ber::Element element;
        bool found = false;
        while (!found && reader.next(element)) found = element.tag == field.value->tag;
        if (!found) continue;
        after_last = reader;
        const Bytes holder = field.value->leaf.is_part() ? elements : element.content;
        if (field.fixed) places_[places_found_++] = {&field, Slice::of(holder, message)};
        find_places(field.children, element.content, message);
    }
}

i64 Likeness::of(const tcap::Incoming& incoming) noexcept {
    constexpr i64 more_than_any_message_has = 1 << 20;
    if (!layout_decides_ || incoming.layout == 0 || incoming.layout != layout_) {
        layout_ = incoming.layout;
        places_found_ = 0;
        const auto components = incoming.message.components();
        for (size_t i = 0; i < std::min(components.size(), parameters_.size()); ++i)
            find_places(parameters_[i], components[i].parameter.in(incoming.octets), incoming.octets);
    }
    const i64 same = std::ranges::count_if(std::span(places_).first(places_found_), [&](const Place& place) {
        return place.field->value->leaf.same_value(*place.field->fixed, place.found.in(incoming.octets));
    });
    return same * more_than_any_message_has - std::ssize(places_);
}

bool open_alike(const WrittenMessage& one, const WrittenMessage& another) {
    return one.type == another.type && one.dialogue.context == another.dialogue.context &&
           std::ranges::equal(one.components, another.components, {}, &WrittenComponent::code, &WrittenComponent::code);
}

}  // namespace tcaptain::engine
