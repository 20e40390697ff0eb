#include "codec/tcap/decoder.hpp"

namespace tcaptain::tcap {
namespace {

// Frees only octets that `parse` does not look at, so a match implies the same result.
void learn(ber::Shape& shape, Bytes octets, const Message& message) noexcept {
    shape.reset(octets);
    shape.free(message.otid);
    shape.free(message.dtid);
    shape.free_values(message.dialogue.user_information.in(octets), octets);
    for (const Component& component : message.components()) {
        shape.free(component.invoke_id);
        shape.free(component.linked_id);
        shape.free_values(component.parameter.in(octets), octets);
    }
}

}  // namespace

Decoder::Decoder(Simd simd, std::optional<Variant> variant)
    : matches_(ber::Shape::matcher(simd)), variant_(variant), sets_(set_count), known_(capacity) {}

Decoded Decoder::parse_and_learn(Bytes octets, Set& set, u16 key) noexcept {
    if (credit_ < max_credit) ++credit_;
    misses_ += misses_ < misses_until_wary ? 1 : 0;
    parse_only(octets);
    if (credit_ < cost_of_learning || parsed_.damage != Damage::none) return {parsed_, 0};
    credit_ -= cost_of_learning;

    const size_t way = set.oldest++ % ways;
    if (set.keys[way] != 0) known_[set.places[way]].key = nullptr;
    const size_t place = layouts_learned_++ % capacity;
    Known& known = known_[place];
    if (known.key != nullptr) *known.key = 0;
    known.key = &set.keys[way];
    set.keys[way] = key;
    set.places[way] = static_cast<u8>(place);

    known.layout = layouts_learned_;
    known.message = parsed_;
    learn(known.shape, octets, parsed_);
    return {known.message, known.layout};
}

}  // namespace tcaptain::tcap
