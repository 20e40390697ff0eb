#include "codec/dictionary/fit.hpp"

#include <algorithm>

namespace tcaptain::dictionary {
namespace {

Fit fit_element(const Type& type, const ber::Element& element, int depth) noexcept;

bool has_member(Bytes content, const Type& type) noexcept {
    ber::Reader reader(content);
    for (ber::Element element; reader.next(element);) {
        if (type.accepts(element.tag)) return true;
    }
    return false;
}

Fit fit_members(const Type& type, Bytes content, int depth) noexcept {
    Fit result = Fit::wholly;
    auto next = type.fields.begin();
    ber::Reader reader(content);
    for (ber::Element element; result != Fit::none && reader.next(element);) {
        const auto taking = [&](ber::Tag tag) {
            return std::find_if(next, type.fields.end(), [&](const Field& one) { return one.type->accepts(tag); });
        };
        const auto field = taking(element.tag);
        if (field == type.fields.end()) {
            if (taking(element.tag ^ ber::constructed_bit(element.tag)) != type.fields.end()) return Fit::none;
            result = Fit::partly;
            continue;
        }
        result = std::min(result, fit_element(*field->type, element, depth + 1));
        if (type.kind == Kind::sequence) next = field + 1;
    }
    const auto is_missing = [&](const Field& one) {
        return !one.optional && one.choice.empty() && !has_member(content, *one.type);
    };
    return type.kind != Kind::list && std::ranges::any_of(type.fields, is_missing) ? Fit::none : result;
}

Fit fit_whole(const Type& type, Bytes octets, int depth) noexcept {
    ber::Element element;
    if (!ber::Reader(octets).next(element) || !type.accepts(element.tag)) return Fit::none;
    return fit_element(type, element, depth);
}

Fit fit_element(const Type& type, const ber::Element& element, int depth) noexcept {
    if (depth > ber::max_depth) return Fit::none;
    if (type.or_hex) return Fit::wholly;  // Any content may be written.
    switch (type.kind) {
        case Kind::sequence:
        case Kind::set:
        case Kind::list: return fit_members(type, element.content, depth);
        case Kind::choice:
            for (const Field& alternative : type.fields) {
                if (alternative.type->accepts(element.tag)) return fit_element(*alternative.type, element, depth);
            }
            return Fit::none;
        case Kind::implicit_tag: return fit_element(type.inner(), element, depth);
        case Kind::explicit_tag:
        case Kind::containing: return fit_whole(type.inner(), element.content, depth + 1);
        default: return Fit::wholly;
    }
}

}  // namespace

Fit fit(const Type& type, Bytes whole_element) noexcept { return fit_whole(type, whole_element, 0); }

const Type* best_type(const Type* type, Bytes whole_element, bool for_sending) noexcept {
    if (type == nullptr || (type->also == nullptr && type->fallback.general == nullptr)) return type;
    const Fit own = fit(*type, whole_element);
    if (own == Fit::wholly) return type;
    if (type->also != nullptr && fit(*type->also, whole_element) > own) return type->also;
    const Type* general = type->fallback.general;
    if (general == nullptr || (for_sending && own == Fit::none && !type->fallback.is_preferred)) return type;
    return fit(*general, whole_element) > own ? general : type;
}

}  // namespace tcaptain::dictionary
