#include "codec/dictionary/validate.hpp"

#include <algorithm>

#include "codec/dictionary/fixed.hpp"

namespace tcaptain::dictionary {
namespace {

using Fault = Finding::Fault;

constexpr u8 empty_parameter_sequence[] = {0xF0, 0x00};

ber::Tag first_tag(const Type& type) noexcept { return type.tags.empty() ? 0 : type.tags[0]; }
ber::Tag other_form(ber::Tag tag) noexcept { return tag ^ ber::constructed_bit(tag); }

Fault check_ansi_digits(Bytes content) noexcept {
    constexpr u8 point_code_plan = 13, ip_address_plan = 14, bcd = 1, octet_string = 3;
    if (content.size() < 4) return Fault::malformed;
    const u8 plan = content[2] >> 4;
    const u8 encoding = content[2] & 0x0F;
    // These two have four octets and no count.
    if (plan == point_code_plan || plan == ip_address_plan) return content.size() == 7 ? Fault::none : Fault::malformed;
    if (encoding < bcd || encoding > octet_string) return Fault::out_of_range;
    const size_t count = content[3];
    return content.size() - 4 == (encoding == bcd ? (count + 1) / 2 : count) ? Fault::none : Fault::malformed;
}

Fault check_leaf(const Type& type, Bytes content) noexcept {
    if (!type.size.holds(std::ssize(content))) return Fault::malformed;
    const auto defined_if = [](bool defined) { return defined ? Fault::none : Fault::out_of_range; };
    switch (type.kind) {
        case Kind::null: return content.empty() ? Fault::none : Fault::malformed;
        case Kind::boolean: return content.size() == 1 ? Fault::none : Fault::malformed;
        case Kind::integer:
        case Kind::enumerated:
        case Kind::unsigned_number:
        case Kind::signed_number: {
            const auto value = is_fixed(type.kind) ? read_fixed(type, content) : ber::to_integer(content);
            return value ? defined_if(type.defines(*value)) : Fault::malformed;
        }
        case Kind::billing_id: return defined_if(content.back() <= 127 || content.back() == 0xFF);  // The segment
        case Kind::min:
            return defined_if(
                std::ranges::all_of(content, [](u8 pair) { return (pair & 0x0F) <= 9 && pair >> 4 <= 9; }));
        case Kind::ansi_digits: return check_ansi_digits(content);
        default: return Fault::none;
    }
}

Finding check(const Type& type, const ber::Element& element) noexcept;

// An element that none of the fields takes is skipped, unless only its form is wrong.
Finding check_member(const Type& parent, const ber::Element& element) noexcept {
    for (const Field& field : parent.fields) {
        if (field.type->accepts(element.tag)) return check(*field.type, element);
    }
    const ber::Tag meant = other_form(element.tag);
    const bool is_known =
        std::ranges::any_of(parent.fields, [&](const Field& field) { return field.type->accepts(meant); });
    return is_known ? Finding{Fault::malformed, meant} : Finding{};
}

// A sequence may use one tag for several fields, which their order tells apart.
Finding check_in_order(const Type& parent, const ber::Element& element, size_t& next) noexcept {
    for (size_t i = next; i < parent.fields.size(); ++i) {
        if (!parent.fields[i].type->accepts(element.tag)) continue;
        next = i + 1;
        return check(*parent.fields[i].type, element);
    }
    return check_member(parent, element);
}

i64 count_of(const Type& type, Bytes content) noexcept {
    i64 count = 0;
    ber::Reader reader(content);
    for (ber::Element element; reader.next(element);) count += type.accepts(element.tag) ? 1 : 0;
    return count;
}

Finding find_missing(const Type& type, ber::Tag tag, Bytes content) noexcept {
    if (type.kind == Kind::list) {
        const i64 count = count_of(type.inner(), content);
        if (count < type.size.lowest) return {Fault::missing, first_tag(type.inner())};
        return count > type.size.highest ? Finding{Fault::malformed, tag} : Finding{};
    }
    for (const Field& field : type.fields) {
        const auto stands_for_it = [&](const Field& other) {
            return (&other == &field || (!field.choice.empty() && other.choice == field.choice)) &&
                   count_of(*other.type, content) > 0;
        };
        if (!field.optional && std::ranges::none_of(type.fields, stands_for_it))
            return {Fault::missing, first_tag(*field.type)};
    }
    return {};
}

Finding check_members(const Type& type, const ber::Element& parent) noexcept {
    ber::Reader reader(parent.content);
    size_t next = 0;
    for (ber::Element element; reader.next(element);) {
        const Finding finding =
            type.kind == Kind::sequence ? check_in_order(type, element, next) : check_member(type, element);
        if (finding) return finding;
    }
    if (reader.at_end()) return find_missing(type, parent.tag, parent.content);
    // The damaged member is to blame where its tag can still be told.
    const Bytes rest = parent.content.subspan(static_cast<size_t>(reader.position() - parent.content.data()));
    ber::Tag tag = 0;
    for (const u8 octet : rest.first(std::min(rest.size(), sizeof tag))) {
        tag = tag << 8 | octet;
        const auto has_tag = [&](const Field& field) { return std::ranges::count(field.type->tags, tag) > 0; };
        if (std::ranges::any_of(type.fields, has_tag)) return {Fault::malformed, tag};
    }
    return {Fault::malformed, parent.tag};
}

// Only the simulated nodes call this, and no type of their dictionary contains itself.
Finding check(const Type& type, const ber::Element& element) noexcept {
    switch (type.kind) {
        case Kind::any: return {};
        case Kind::opaque:
            return ber::is_well_formed(element.content) ? Finding{} : Finding{Fault::malformed, element.tag};
        case Kind::choice: return check_member(type, element);
        case Kind::sequence:
        case Kind::set:
        case Kind::list: return check_members(type, element);
        case Kind::implicit_tag: return check(type.inner(), element);
        case Kind::explicit_tag:
        case Kind::containing: return validate(type.inner(), element.content);
        default: {
            const Fault fault = check_leaf(type, element.content);
            return {fault, fault == Fault::none ? 0 : element.tag};
        }
    }
}

}  // namespace

Finding validate(const Type& type, Bytes whole_element) noexcept {
    if (whole_element.empty() || equal(whole_element, empty_parameter_sequence))
        return type.kind == Kind::set ? find_missing(type, first_tag(type), {})
                                      : Finding{Fault::missing, first_tag(type)};
    ber::Reader reader(whole_element);
    ber::Element element;
    if (!reader.next(element) || !reader.at_end() || !type.accepts(element.tag))
        return {Fault::malformed, first_tag(type)};
    return check(type, element);
}

}  // namespace tcaptain::dictionary
