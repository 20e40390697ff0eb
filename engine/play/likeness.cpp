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
    fixed_values_ += field.fixed ? 1 : 0;
    return field;
}

i64 Likeness::count_same(std::span<const Field> fields, Bytes elements) noexcept {
    i64 same = 0;
    ber::Reader after_last(elements);
    for (const Field& field : fields) {
        ber::Reader reader = after_last;
        ber::Element element;
        bool found = false;
        while (!found && reader.next(element)) found = element.tag == field.value->tag;
        if (!found) continue;
        after_last = reader;
        const dictionary::Leaf& leaf = field.value->leaf;
        if (field.fixed && leaf.same_value(*field.fixed, leaf.is_part() ? elements : element.content)) ++same;
        same += count_same(field.children, element.content);
    }
    return same;
}

i64 Likeness::of(const tcap::Incoming& incoming) const noexcept {
    constexpr i64 more_than_any_message_has = 1 << 20;
    const auto components = incoming.message.components();
    i64 same = 0;
    for (size_t i = 0; i < std::min(components.size(), parameters_.size()); ++i)
        same += count_same(parameters_[i], components[i].parameter.in(incoming.octets));
    return same * more_than_any_message_has - fixed_values_;
}

bool open_alike(const WrittenMessage& one, const WrittenMessage& another) {
    return one.type == another.type && one.dialogue.context == another.dialogue.context &&
           std::ranges::equal(one.components, another.components, {}, &WrittenComponent::code, &WrittenComponent::code);
}

}  // namespace tcaptain::engine
