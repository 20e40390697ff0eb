#include "codec/dictionary/built_in_types.hpp"

#include <algorithm>

#include "codec/dictionary/form.hpp"

namespace tcaptain::dictionary {
namespace {

struct BuiltIn {
    std::string_view name;
    Kind kind;
    ber::Tag tag;
    Range size;
};

constexpr BuiltIn built_ins[] = {
    {"boolean", Kind::boolean, ber::tag::boolean},
    {"integer", Kind::integer, ber::tag::integer},
    {"null", Kind::null, ber::tag::null},
    {"octets", Kind::octets, ber::tag::octet_string},
    {"bits", Kind::bits, ber::tag::bit_string},
    {"oid", Kind::oid, ber::tag::oid},
    {"text", Kind::text, ber::tag::ia5_string},
    {"gsm7", Kind::gsm7, ber::tag::octet_string},
    {"tbcd", Kind::tbcd, ber::tag::octet_string},
    {"unsigned", Kind::unsigned_number, ber::tag::octet_string, {1, 1}},
    {"signed", Kind::signed_number, ber::tag::octet_string, {1, 1}},
    {"esn", Kind::esn, ber::tag::octet_string, {4, 4}},
    {"mscid", Kind::mscid, ber::tag::octet_string, {3, 3}},
    {"billing_id", Kind::billing_id, ber::tag::octet_string, {7, 7}},
    {"pc_ssn", Kind::pc_ssn, ber::tag::octet_string, {5, 5}},
    {"min", Kind::min, ber::tag::octet_string, {5, 5}},
    {"ansi_digits", Kind::ansi_digits, ber::tag::octet_string},
    {"address", Kind::address, ber::tag::octet_string},
    {"called_number", Kind::called_number, ber::tag::octet_string},
    {"calling_number", Kind::calling_number, ber::tag::octet_string},
    {"generic_number", Kind::generic_number, ber::tag::octet_string},
    {"opaque", Kind::opaque, ber::tag::sequence},
    {"any", Kind::any, 0},
};

// A dictionary may give these names to types of its own.
std::optional<Type> later_built_in(std::string_view name) {
    Type type{.tags = {ber::tag::octet_string}, .form = find_form(name)};
    if (name == "utf8") return Type{.kind = Kind::utf8, .tags = {0x0C}};
    if (name == "sms_address") type.kind = Kind::sms_address;
    if (name == "generic_digits") type.kind = Kind::generic_digits;
    if (type.kind == Kind::octets && type.form == nullptr) return std::nullopt;
    return type;
}

}  // namespace

std::optional<Type> built_in_type(std::string_view name) {
    if (name == "unknown") return Type{.kind = Kind::any, .is_unknown = true};
    const auto* found = std::ranges::find(built_ins, name, &BuiltIn::name);
    if (found == std::end(built_ins)) return later_built_in(name);
    Type type{.kind = found->kind, .size = found->size, .stated_size = found->size};
    if (found->tag != 0) type.tags = {found->tag};
    return type;
}

std::vector<std::string> built_in_type_names() {
    std::vector<std::string> names{"unknown", "utf8", "sms_address", "generic_digits"};
    for (const BuiltIn& one : built_ins) names.emplace_back(one.name);
    for (const Form& form : forms()) names.emplace_back(form.name);
    return names;
}

bool is_reserved_type_name(std::string_view name) noexcept {
    return std::ranges::count(built_ins, name, &BuiltIn::name) > 0;
}

}  // namespace tcaptain::dictionary
