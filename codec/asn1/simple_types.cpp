#include "codec/asn1/simple_types.hpp"

#include <fmt/core.h>

#include <algorithm>

#include "codec/asn1/constraints.hpp"
#include "codec/dictionary/built_in_types.hpp"
#include "codec/dictionary/form.hpp"

namespace tcaptain::asn1 {
namespace {

// X.680 table 1
constexpr SimpleType simple_types[] = {
    {"BOOLEAN", "boolean"},
    {"INTEGER", "integer"},
    {"BIT", "bits"},
    {"OCTET", "octets"},
    {"NULL", "null"},
    {"OBJECT", "oid"},
    {"ANY", "any"},
    {"IA5String", "text"},
    {"ObjectDescriptor", "text", 7},
    {"INSTANCE", "opaque", 8},
    {"REAL", "octets", 9},
    {"ENUMERATED", "integer", 10},
    {"EMBEDDED", "opaque", 11},
    {"UTF8String", "utf8"},
    {"RELATIVE-OID", "octets", 13},
    {"TIME", "text", 14},
    {"NumericString", "text", 18},
    {"PrintableString", "text", 19},
    {"TeletexString", "text", 20},
    {"T61String", "text", 20},
    {"VideotexString", "text", 21},
    {"UTCTime", "text", 23},
    {"GeneralizedTime", "text", 24},
    {"GraphicString", "text", 25},
    {"VisibleString", "text", 26},
    {"ISO646String", "text", 26},
    {"GeneralString", "text", 27},
    {"UniversalString", "octets", 28},
    {"CHARACTER", "opaque", 29},
    {"BMPString", "octets", 30},
    {"DATE", "text", 31},
    {"TIME-OF-DAY", "text", 32},
    {"DATE-TIME", "text", 33},
    {"DURATION", "text", 34},
};

// The standards derive these from types that the dictionary's own table knows. Vendors often do not.
constexpr std::pair<std::string_view, std::string_view> derived_types[] = {
    {"IMSI", "tbcd"},
    {"IMEI", "tbcd"},
    {"TBCDString", "tbcd"},
    {"TBCD-String", "tbcd"},
    {"ISDN-AddressString", "address"},
    {"FTN-AddressString", "address"},
};

}  // namespace

const SimpleType& simple_type(std::string_view keyword) {
    return *std::ranges::find(simple_types, keyword, &SimpleType::keyword);
}

std::string telecom_type(const Options& options, const std::string& name) {
    if (const auto own = options.types.find(name); own != options.types.end()) return own->second;
    const auto* derived = std::ranges::find(derived_types, name, &std::pair<std::string_view, std::string_view>::first);
    return std::string(derived != std::end(derived_types) ? derived->second : dictionary::telecom_type(name));
}

bool has_any_size(std::string_view built_in) {
    const auto type = dictionary::built_in_type(built_in);
    return type && is_leaf(type->kind) && !is_fixed(type->kind) && type->kind != dictionary::Kind::min;
}

bool takes_size(Library& library, const Options& options, ScopedType type) {
    const TypeSyntax& syntax = *type.syntax;
    const Nesting nesting(library.depth, *syntax.first);
    if (!limits_of(library, syntax, type.scope, nullptr).contained.empty()) return false;
    if (syntax.form == TypeSyntax::Form::simple) {  // A dictionary counts octets, and not wider characters.
        return syntax.keyword == "OCTET" || syntax.keyword == "BIT" || simple_type(syntax.keyword).built_in == "text";
    }
    if (const auto other = stand_in(library, type)) return takes_size(library, options, *other);
    if (syntax.form != TypeSyntax::Form::reference)
        return syntax.form == TypeSyntax::Form::sequence_of || syntax.form == TypeSyntax::Form::set_of;
    const std::string known = telecom_type(options, std::string(syntax.reference.name->text));
    if (!known.empty() && !has_any_size(known)) return false;
    const Meaning meaning = library.get(syntax.reference, type.scope);
    return takes_size(library, options, {meaning.assignment->type.get(), meaning.scope});
}

// X.680 20: a name without a number gets the least that is free, and an addition one above the additions before it.
std::vector<i64> numbers_of(Library& library, ScopedType type) {
    const std::vector<NamedNumber>& names = type.syntax->names;
    std::vector<i64> numbers(names.size());
    std::set<i64> taken;
    for (size_t i = 0; i < names.size(); ++i) {
        const Token& name = *names[i].name;
        if (names[i].value.empty()) continue;
        const auto number = integer_of(library, {names[i].value, type.scope});
        if (!number) name.fail("this number is in a module that is missing");
        numbers[i] = *number;
        if (!names[i].is_addition) taken.insert(*number);
    }
    i64 next = 0;
    for (size_t i = 0; i < names.size(); ++i) {
        if (names[i].value.empty()) {
            while (taken.contains(next) && next < std::numeric_limits<i64>::max()) ++next;
            numbers[i] = next;
        } else if (names[i].is_addition) {
            next = std::max(next, numbers[i]);
        }
        taken.insert(numbers[i]);
    }
    return numbers;
}

}  // namespace tcaptain::asn1
