#include "codec/dictionary/value.hpp"

#include <fmt/core.h>

#include <algorithm>

#include "codec/dictionary/fit.hpp"
#include "codec/dictionary/fixed.hpp"
#include "codec/dictionary/layout.hpp"
#include "codec/dictionary/sms.hpp"
#include "codec/text/values.hpp"

namespace tcaptain::dictionary {
namespace {

using text::Yaml;

std::vector<Value> untyped(Bytes elements, const Yaml& written, const std::string& path, int depth = 0);

// Takes a constructed content apart where it can, so that it is compared by meaning.
Value untyped_element(ber::Tag tag, Bytes content, const Yaml& written, const std::string& path, int depth = 0) {
    Value value{.tag = tag, .path = path, .place = written.place};
    if (ber::is_constructed(tag) && ber::is_well_formed(content, depth)) {
        value.children = untyped(content, written, path, depth + 1);
    } else {
        value.content = to_octets(content);
    }
    return value;
}

std::vector<Value> untyped(Bytes elements, const Yaml& written, const std::string& path, int depth) {
    std::vector<Value> values;
    ber::Reader reader(elements);
    for (ber::Element element; reader.next(element);) {
        const std::string name = below(path, fmt::format("tag_{:02x}", element.tag));
        values.push_back(untyped_element(element.tag, element.content, written, name, depth));
        values.back().verbatim = to_octets(element.whole);
    }
    if (!reader.at_end()) {
        written.fail(fmt::format("at octet {} of the hex, {}; give whole elements, each with its tag and length",
                                 reader.position() - elements.data(), reader.damage()));
    }
    return values;
}

Value raw_value(const Yaml& hex, const std::string& path) {
    std::vector<Value> values = untyped(hex.parsed(text::parse_hex), hex, path);
    if (values.size() != 1) {
        hex.fail(fmt::format("the hex holds {} elements; give one, with its tag and length", values.size()));
    }
    return std::move(values[0]);
}

const Type& unsized_octets() {
    static const Type type{.tags = {ber::tag::octet_string}};
    return type;
}

Value leaf_value(const Type& type, const Yaml& written, const std::string& path, Alphabet alphabet) {
    if (type.form != nullptr && written.is_map()) {
        if (type.form->family == Form::Family::layout) return layout_value(type, *type.form, written, path);
        return sms_value(type, written, path);
    }
    if (type.kind == Kind::ansi_digits && written.find("point_code") != nullptr)
        return layout_value(unsized_octets(), *find_form("point_code_digits"), written, path);
    if (type.kind == Kind::ansi_digits && written.find("address") != nullptr)
        return layout_value(unsized_octets(), *find_form("ip_digits"), written, path);
    Value value{.tag = type.tags[0], .leaf = {.type = &type, .number = NumberFormat::usual(type)}};
    if (type.kind == Kind::gsm7) value.leaf.alphabet = alphabet;
    const Yaml* scalar = &written;
    if (is_number(type.kind) && written.is_map()) {
        value.leaf.number.configure(written);
        value.leaf.header_given = written.items.size() > (written.find("filler") != nullptr ? 2 : 1);
        scalar = &written.at("digits");
    }
    if (type.kind == Kind::billing_id && written.is_map()) {
        value.leaf.around_id = parse_around_id(written);
        scalar = &written.at("id");
    }
    if (type.kind == Kind::bits && written.is_list() && !type.names.empty()) {
        std::string names = "|";
        for (const Yaml& name : written.items) names += name.scalar() + '|';
        value.content = written.place.blame([&] { return value.leaf.encode(names); });
        return value;
    }
    if (type.kind == Kind::null && !scalar->is_scalar() && scalar->items.empty()) return value;
    value.variable = variable_in(*scalar);
    if (!value.variable.empty()) return value;
    const std::string_view text = constant_in(*scalar);
    value.content = scalar->place.blame([&] { return value.leaf.encode(text); });
    return value;
}

Value convert(const Type* type, const Yaml& written, const std::string& path, Alphabet alphabet = Alphabet::gsm7);

std::vector<std::string> field_names(const Type& type) {
    std::vector<std::string> names;
    names.reserve(type.fields.size());
    for (const Field& field : type.fields) names.push_back(field.name);
    return names;
}

const Yaml* entry_for(const Field& field, const Yaml& written) {
    const Yaml* entry = written.find(field.name);
    const Yaml* by_alias = field.alias.empty() ? nullptr : written.find(field.alias);
    if (entry != nullptr && by_alias != nullptr)
        by_alias->fail(fmt::format("\"{}\" and \"{}\" are one field; give it once", field.alias, field.name));
    return entry != nullptr ? entry : by_alias;
}

// An open field has the type that the value of its selector chooses.
const Type* type_of(const Field& field, const Type& parent, const Yaml& written) {
    const Field* selector = field.selector.empty() ? nullptr : parent.field(field.selector);
    const Yaml* chosen = selector != nullptr ? entry_for(*selector, written) : nullptr;
    if (chosen == nullptr) return field.type;
    const Value value = convert(selector->type, *chosen, "");
    const Value* inner = &value;
    while (!inner->children.empty()) inner = inner->children.data();
    return field.type_for(inner->content);
}

bool is_default_of(const Field& field, const Value& value) {
    if (field.default_value.empty() || !value.variable.empty()) return false;
    return constant_octets(convert(field.type, Yaml::string(field.default_value), "")) == constant_octets(value);
}

bool has_alternative(const Type& type, const Field& field, const Yaml& written) {
    return !field.choice.empty() && std::ranges::any_of(type.fields, [&](const Field& other) {
        return other.choice == field.choice && written.find(other.name) != nullptr;
    });
}

// A string beside a scheme that is not fixed is compared by its characters, under whichever scheme comes.
void follow_scheme(const Value& scheme, Value& string) {
    if (string.leaf.kind() != Kind::gsm7 || (!scheme.example && scheme.variable.empty())) return;
    string.leaf.part = {.of = Part::Of::sequence, .tag = string.tag};
}

std::string_view scalar_in(const Yaml& written) {
    const Yaml* example = written.find("example");
    return example != nullptr ? example->text : written.text;
}

Value sequence_value(const Type& type, const Yaml& written, const std::string& path) {
    for (const Yaml& entry : written.entries()) {
        if (entry.key != "extra" && type.field(entry.key) == nullptr)
            entry.fail(text::unknown("field", entry.key, field_names(type)));
    }
    Value value{.tag = type.tags[0], .is_set = type.kind == Kind::set};
    std::optional<size_t> scheme;
    Alphabet alphabet = Alphabet::gsm7;
    for (const Field& field : type.fields) {
        if (const Yaml* entry = entry_for(field, written)) {
            if (entry->is_map() && entry->find("omit") != nullptr) {
                entry->allow_keys({"omit"});
                if (!entry->at("omit").boolean()) entry->fail("write {omit: true}, or give the field's value");
                continue;
            }
            // The scheme's variable decides later. Until then any alphabet that holds the text will do.
            if (scheme && !value.children[*scheme].variable.empty() && !fits_gsm7(scalar_in(*entry)))
                alphabet = Alphabet::ucs2;
            Value& child = value.children.emplace_back(
                convert(type_of(field, type, written), *entry, below(path, field.name), alphabet));
            child.is_default = is_default_of(field, child);
            if (scheme == value.children.size() - 2) follow_scheme(value.children[*scheme], child);
            if (!is_coding_scheme(field)) continue;
            scheme = value.children.size() - 1;
            if (child.content.size() == 1) alphabet = ussd_alphabet(child.content[0]);
        } else if (!field.optional && !has_alternative(type, field, written)) {
            written.fail(fmt::format("the mandatory field \"{}\"{} is missing", below(path, field.name),
                                     field.choice.empty() ? "" : ", or another form of " + field.choice + ","));
        }
    }
    if (const Yaml* extra = written.find("extra")) {
        for (Value& more : untyped(extra->parsed(text::parse_hex), *extra, path))
            value.children.push_back(std::move(more));
    }
    return value;
}

Value choice_value(const Type& type, const Yaml& written, const std::string& path) {
    if (!written.is_map() || written.items.size() != 1) {
        written.fail(fmt::format("give exactly one alternative, such as {{{}: ...}}", type.fields[0].name));
    }
    const Yaml& entry = written.items[0];
    const Field* field = type.field(entry.key);
    if (field == nullptr) entry.fail(text::unknown("alternative", entry.key, field_names(type)));
    return convert(field->type, entry, below(path, entry.key));
}

// Whether a value of an `or_hex` type is written as that of plain octets, or of an opaque sequence.
bool is_written_in_hex(const Type& type, const Yaml& written) {
    if (!written.is_scalar()) return written.items.empty() && ber::is_constructed(type.tags[0]);
    return written.text.starts_with('$') || is_meant_as_hex(nullptr, written.text);
}

// Only the hex can tell whether a type that is missing is constructed.
Value unknown_value(const Type& type, const Yaml& written, const std::string& path) {
    const Octets content = written.is_scalar() || !written.items.empty() ? written.parsed(text::parse_hex) : Octets{};
    const bool is_constructed = !content.empty() && ber::is_well_formed(content);
    return untyped_element(type.tags[is_constructed ? 0 : 1], content, written, path);
}

Value typed_value(const Type& type, const Yaml& written, const std::string& path, Alphabet alphabet) {
    if (type.is_unknown && type.kind == Kind::opaque) return unknown_value(type, written, path);
    if (type.or_hex && !is_written_in_hex(type, written)) return typed_value(type.inner(), written, path, alphabet);
    const Kind in_hex = !type.tags.empty() && ber::is_constructed(type.tags[0]) ? Kind::opaque : Kind::octets;
    Value value;
    switch (type.or_hex ? in_hex : type.kind) {
        case Kind::any: return raw_value(written, path);
        case Kind::choice: return choice_value(type, written, path);
        case Kind::sequence:
        case Kind::set: value = sequence_value(type, written, path); break;
        case Kind::opaque:
            if (written.is_scalar() || !written.items.empty())
                value.children = untyped(written.parsed(text::parse_hex), written, path);
            break;
        case Kind::list:
            value.is_list = true;
            for (const Yaml& item : written.elements()) {
                value.children.push_back(
                    convert(&type.inner(), item, below(path, std::to_string(value.children.size() + 1))));
            }
            break;
        case Kind::implicit_tag: value = typed_value(type.inner(), written, path, alphabet); break;
        case Kind::explicit_tag:
        case Kind::containing: value.children.push_back(convert(&type.inner(), written, path, alphabet)); break;
        default: value = leaf_value(type.or_hex ? unsized_octets() : type, written, path, alphabet);
    }
    value.tag = type.tags[0];
    value.path = path;
    value.place = written.place;
    return value;
}

Value as_written(const Type* type, const Yaml& written, const std::string& path, Alphabet alphabet) {
    const Yaml* only = written.is_map() && written.items.size() == 1 ? written.items.data() : nullptr;
    const std::string_view form = only == nullptr ? "" : std::string_view(only->key);
    if (form == "example") {
        Value value = convert(type, *only, path, alphabet);
        value.example = true;
        value.declared = type;
        return value;
    }
    if (form == "raw") return raw_value(*only, path);
    if (type == nullptr) written.fail("no dictionary describes this parameter; give it as {raw: HEX}, with its tag");
    if (form == "hex" && type->kind != Kind::explicit_tag) {
        if (type->tags.size() != 1 && !type->or_hex)
            only->fail("this field has no tag of its own; give it as {raw: HEX}, with its tag");
        return untyped_element(type->tags[0], only->parsed(text::parse_hex), *only, path);
    }
    return typed_value(*type, written, path, alphabet);
}

std::optional<Value> attempt(const Type* type, const Yaml& written, const std::string& path, Alphabet alphabet) {
    try {
        return type != nullptr ? std::optional(convert(type, written, path, alphabet)) : std::nullopt;
    } catch (const InputError&) {
        return std::nullopt;
    }
}

// What is written for the general dictionary holds under any version that its octets suit.
Value convert(const Type* type, const Yaml& written, const std::string& path, Alphabet alphabet) {
    if (type == nullptr || (type->also == nullptr && type->fallback.general == nullptr))
        return as_written(type, written, path, alphabet);
    const Fallback& fallback = type->fallback;
    if (auto value = attempt(fallback.is_preferred ? fallback.general : nullptr, written, path, alphabet))
        return *value;
    try {
        return as_written(type, written, path, alphabet);
    } catch (const InputError& error) {
        if (auto value = attempt(type->also, written, path, alphabet)) return *value;
        if (fallback.general == nullptr) throw;
        if (fallback.is_preferred) return convert(fallback.general, written, path, alphabet);  // For its message
        auto value = attempt(fallback.general, written, path, alphabet);
        if (value && fit(*type, constant_octets(*value)) != Fit::none) return *value;
        throw InputError(fmt::format("{} (the context chooses {})", error.what(), fallback.version));
    }
}

}  // namespace

Value to_value(const Type* type, const Yaml& written, const std::string& path, Alphabet alphabet) {
    return convert(type, written, path, alphabet);
}

ber::Tree to_node(const Value& value, const std::function<size_t(const Value&)>& hole_for) {
    if (!value.verbatim.empty()) return ber::raw(value.verbatim);
    if (!value.variable.empty()) return ber::hole(value.tag, hole_for(value));
    ber::Tree tree = ber::primitive(value.tag, value.has_pieces ? Octets{} : value.content);
    for (const Value& child : value.children) tree.children.push_back(to_node(child, hole_for));
    return tree;
}

void change_alphabet(Value& string, Alphabet alphabet) {
    const Alphabet before = std::exchange(string.leaf.alphabet, alphabet);
    if (before == alphabet || !string.variable.empty()) return;
    const auto characters = Characters::read_ussd(string.content, before);
    const auto text = characters ? characters->utf8() : std::nullopt;
    if (!text) string.place.fail("under a variable coding scheme, a text has no control characters");
    string.content = string.place.blame([&] { return string.leaf.encode(*text); });
}

Octets constant_octets(const Value& value) {
    return ber::encode(to_node(value, [](const Value&) { return size_t{0}; }));
}

std::string_view variable_in(const Yaml& written) {
    const std::string_view text = written.text;
    if (text == "$") written.fail("a variable's name must follow $; write $$ for a dollar sign");
    return text.starts_with('$') && !text.starts_with("$$") ? text.substr(1) : std::string_view();
}

std::string_view constant_in(const Yaml& written) {
    const std::string_view text = written.scalar();
    return text.substr(text.starts_with("$$") ? 1 : 0);
}

Value constant_piece(Bytes octets) { return {.tag = ber::Tree::bare, .content = to_octets(octets)}; }

std::string below(const std::string& path, const std::string& name) { return path.empty() ? name : path + "." + name; }

const Type& innermost(const Type& type) noexcept {
    return type.kind == Kind::implicit_tag || type.kind == Kind::explicit_tag ? innermost(type.inner()) : type;
}

bool is_coding_scheme(const Field& field) noexcept {
    const Form* form = innermost(*field.type).form;
    return (form != nullptr && form->name == "ussd_scheme") || field.name == "ussd-DataCodingScheme";
}

}  // namespace tcaptain::dictionary
