#include "codec/dictionary/dictionary.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <limits>

#include "codec/ber/tree.hpp"
#include "codec/dictionary/form.hpp"
#include "codec/dictionary/number.hpp"
#include "codec/text/values.hpp"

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

struct TagName {
    ber::TagClass tag_class = ber::TagClass::context;
    u32 number = 0;
};

// The inside of "[APPLICATION 5]" or "[5]".
TagName parse_tag(const std::string& inside) {
    constexpr std::string_view classes[] = {"universal", "application", "context", "private"};
    const auto words = text::split(text::trim(inside), ' ');
    TagName tag{.number = static_cast<u32>(text::parse_integer(words.back(), 0, ber::max_tag_number))};
    if (words.size() > 1) tag.tag_class = ber::TagClass(text::parse_choice("tag class", words[0], classes) << 6);
    return tag;
}

constexpr ber::Tag parameter_set = ber::make_tag(ber::TagClass::private_use, true, 18);

// "3", "1..4" or "2..".
Range parse_range(std::string_view text) {
    const auto number = [](std::string_view part) { return text::parse_integer(part, -0x80000000LL, 0xFFFFFFFF); };
    const size_t dots = text.find("..");
    if (dots == std::string_view::npos) return {number(text), number(text)};
    Range range{number(text.substr(0, dots))};
    if (dots + 2 < text.size()) range.highest = number(text.substr(dots + 2));
    if (range.highest < range.lowest) throw InputError("a range starts with its lower end");
    return range;
}

void name_values(Type& type, const text::Yaml& names) {
    type.names.clear();
    for (const text::Yaml& entry : names.entries()) {
        const i64 value = entry.integer(-0x80000000LL, 0x7FFFFFFF);
        type.names.emplace_back(entry.key, value);
        type.values.push_back({value, value});
    }
}

// Applies the keys that stand beside a definition's form.
void refine(Type& type, const text::Yaml& definition) {
    const bool is_sized_number = type.kind == Kind::unsigned_number || type.kind == Kind::signed_number;
    const bool is_numeric = is_sized_number || type.kind == Kind::integer || type.kind == Kind::enumerated;
    const auto key = [&](std::string_view name, bool applies) {
        const text::Yaml* yaml = definition.find(name);
        if (yaml != nullptr && !applies) yaml->fail(fmt::format("this type takes no \"{}\"", name));
        return yaml;
    };
    if (const text::Yaml* yaml = key("tag", type.kind != Kind::choice && type.kind != Kind::any)) {
        const TagName tag = yaml->parsed(parse_tag);
        type.tags = {ber::make_tag(tag.tag_class, ber::is_constructed(type.tags[0]), tag.number)};
    }
    const bool has_any_size = (is_leaf(type.kind) && !is_fixed(type.kind)) || type.kind == Kind::list;
    if (const text::Yaml* yaml = key("size", has_any_size || is_sized_number)) {
        type.size = yaml->parsed(parse_range);
        if (is_sized_number && (type.size.lowest != type.size.highest || !Range{1, 4}.holds(type.size.lowest)))
            yaml->fail("such a number has 1, 2, 3 or 4 octets");
    }
    if (const text::Yaml* yaml = key("names", is_numeric)) name_values(type, *yaml);
    if (const text::Yaml* yaml = key("values", is_numeric)) {
        for (const text::Yaml& range : yaml->elements()) type.values.push_back(range.parsed(parse_range));
    }
    if (const text::Yaml* yaml = key("defaults", is_number(type.kind))) {
        NumberFormat format = NumberFormat::usual(type);
        (void)yaml->entries();  // Fails unless it is a map.
        format.configure(*yaml);
        type.header = format.header;
        type.filler = format.filler;
    }
}

}  // namespace

class Loader {
public:
    Loader(Dictionary& dictionary, const text::Yaml* definitions) : dictionary_(dictionary) {
        for (const BuiltIn& one : built_ins) {
            Type type{.kind = one.kind, .size = one.size};
            if (one.tag != 0) type.tags = {one.tag};
            resolved_[std::string(one.name)] = keep(std::move(type));
        }
        if (definitions == nullptr) return;
        for (const text::Yaml& definition : definitions->entries()) {
            if (resolved_.contains(definition.key)) definition.fail("a built-in type has this name");
            definitions_[definition.key] = &definition;
        }
        for (const text::Yaml& definition : definitions->entries()) named(definition.key, definition);
    }

    std::vector<Operation> operations(const text::Yaml* table, const std::vector<std::string>& keys) {
        std::vector<Operation> result;
        if (table == nullptr) return result;
        for (const text::Yaml& entry : table->entries()) {
            entry.allow_keys(keys);
            Operation operation{.name = entry.key, .code = entry.at("code").parsed(parse_code)};
            for (const text::Yaml& part : entry.entries()) {
                if (part.key != "code") (part.key == "result" ? operation.result : operation.argument) = define(part);
            }
            result.push_back(std::move(operation));
        }
        return result;
    }

private:
    const Type* keep(Type type) { return &dictionary_.types_.emplace_back(std::move(type)); }

    const Type* wrap(Kind kind, ber::Tag tag, const Type* inner) {
        return keep({.kind = kind, .tags = {tag}, .fields = {{.type = inner}}});
    }

    const Type* named(const std::string& name, const text::Yaml& user) {
        if (const auto found = resolved_.find(name); found != resolved_.end()) {
            if (found->second == nullptr) user.fail(fmt::format("the type \"{}\" contains itself", name));
            return found->second;
        }
        const auto definition = definitions_.find(name);
        if (definition == definitions_.end()) {
            if (const auto type = later_built_in(name)) return resolved_[name] = keep(*type);
            std::vector<std::string> known;
            known.reserve(definitions_.size() + std::size(built_ins));
            for (const auto& [other, yaml] : definitions_) known.push_back(other);
            for (const BuiltIn& one : built_ins) known.emplace_back(one.name);
            for (const Form& form : forms()) known.emplace_back(form.name);
            user.fail(text::unknown("type", name, known));
        }
        if (++depth_ > ber::max_depth) user.fail("types are nested more than 32 deep");
        resolved_[name] = nullptr;
        const Type* type = define(*definition->second);
        --depth_;
        return resolved_[name] = type;
    }

    const Type* define(const text::Yaml& definition) {
        if (!definition.is_map()) return field(definition).type;
        static const std::vector<std::string> forms{"sequence",    "set",    "choice",     "enumerated",
                                                    "sequence_of", "set_of", "parameters", "type"};
        std::vector<std::string> keys{"tag", "size", "names", "values", "defaults"};
        keys.insert(keys.end(), forms.begin(), forms.end());
        definition.allow_keys(keys);
        const auto is_form = [](const text::Yaml& entry) { return std::ranges::count(forms, entry.key) > 0; };
        if (std::ranges::count_if(definition.items, is_form) != 1) definition.fail("a type has exactly one form");
        const text::Yaml& body = *std::ranges::find_if(definition.items, is_form);
        Type type = body.key == "type"         ? *named(body.scalar(), body)
                    : body.key == "parameters" ? parameters(body)
                                               : structure(body);
        refine(type, definition);
        return keep(std::move(type));
    }

    // ANSI-41 names a parameter after its type. The members of an untagged choice or group stand among the others.
    Type parameters(const text::Yaml& list) {
        Type type{.kind = Kind::set, .tags = {parameter_set}};
        for (const text::Yaml& item : list.elements()) {
            const text::Yaml& entry = item.is_map() && item.items.size() == 1 ? item.items[0] : item;
            std::string name = entry.scalar();
            const bool optional = !name.ends_with('*');
            if (!optional) name.pop_back();
            const Type* member = named(name, entry);
            const auto add = [&](Field added) {
                if (type.field(added.name) != nullptr) entry.fail(fmt::format("\"{}\" is listed twice", added.name));
                type.fields.push_back(std::move(added));
            };
            if (member->kind == Kind::choice) {
                for (const Field& inner : member->fields) add({inner.name, inner.type, optional, name});
            } else if (member->tags == type.tags) {
                for (const Field& inner : member->fields)
                    add({inner.name, inner.type, optional || inner.optional, inner.choice});
            } else {
                add({item.is_map() ? entry.key : name, member, optional});
            }
        }
        return type;
    }

    Type structure(const text::Yaml& body) {
        Type type{.tags = {body.key.starts_with("set") ? ber::tag::set : ber::tag::sequence}};
        if (body.key == "enumerated") {
            type = {.kind = Kind::enumerated, .tags = {ber::tag::enumerated}};
            name_values(type, body);
        } else if (body.key.ends_with("_of")) {
            type.kind = Kind::list;
            type.fields = {field(body)};
        } else {
            type.kind = body.key == "choice" ? Kind::choice : body.key == "set" ? Kind::set : Kind::sequence;
            for (const text::Yaml& entry : body.entries()) type.fields.push_back(field(entry));
        }
        if (type.kind == Kind::choice) {
            type.tags.clear();
            for (const Field& alternative : type.fields) {
                const auto& tags = alternative.type->tags;
                if (tags.empty() || std::ranges::find_first_of(tags, type.tags) != tags.end()) {
                    body.at(alternative.name).fail("each alternative of a choice needs a tag of its own");
                }
                type.tags.insert(type.tags.end(), tags.begin(), tags.end());
            }
            if (type.tags.empty()) body.fail("a choice needs alternatives");
        }
        return type;
    }

    // [TAG] [explicit] [containing] TYPE [optional] [or_hex]
    Field field(const text::Yaml& yaml) {
        if (yaml.is_list()) yaml.fail("put quotes around a type that starts with a tag");
        std::string expression = yaml.is_null() ? "null" : yaml.scalar();
        std::optional<TagName> tag;
        if (const size_t close = expression.find(']'); expression.starts_with('[') && close != std::string::npos) {
            tag = yaml.place.blame([&] { return parse_tag(expression.substr(1, close - 1)); });
            expression.erase(0, close + 1);
        }
        auto words = text::split(expression, ' ');
        std::erase(words, "");
        const bool is_explicit = std::erase(words, "explicit") > 0;
        const bool containing = std::erase(words, "containing") > 0;
        const bool or_hex = std::erase(words, "or_hex") > 0;
        Field result{.name = yaml.key, .optional = std::erase(words, "optional") > 0};
        if (words.size() != 1) yaml.fail("a type is written [TAG] [explicit] [containing] TYPE [optional]");

        result.type = named(words[0], yaml);
        if (containing) result.type = wrap(Kind::containing, ber::tag::octet_string, result.type);
        if (tag) {
            // X.680 31.2.7: a choice or an open type has no tag to replace.
            const bool wraps = is_explicit || result.type->kind == Kind::choice || result.type->kind == Kind::any;
            const bool constructed = wraps || ber::is_constructed(result.type->tags[0]);
            result.type = wrap(wraps ? Kind::explicit_tag : Kind::implicit_tag,
                               ber::make_tag(tag->tag_class, constructed, tag->number), result.type);
        }
        if (or_hex) {
            if (result.type->tags.empty()) yaml.fail("an open type is written in hex already");
            result.type = keep({.kind = Kind::implicit_tag,
                                .tags = result.type->tags,
                                .fields = {{.type = result.type}},
                                .or_hex = true});
        }
        return result;
    }

    Dictionary& dictionary_;
    std::map<std::string, const text::Yaml*> definitions_;
    std::map<std::string, const Type*> resolved_;  ///< Null while a type is being defined.
    int depth_ = 0;
};

Dictionary::Dictionary(const text::Yaml& document) {
    document.check_format();
    document.allow_keys(
        {"format", "name", "description", "tcap", "subsystems", "contexts", "operations", "errors", "types"});
    name = document.at("name").scalar();
    if (const text::Yaml* yaml = document.find("description")) description = yaml->scalar();
    if (const text::Yaml* yaml = document.find("tcap")) is_ansi = yaml->parsed(names_ansi);
    if (const text::Yaml* yaml = document.find("subsystems")) {
        for (const text::Yaml& ssn : yaml->elements()) subsystems.push_back(static_cast<u8>(ssn.integer(0, 255)));
    }
    if (const text::Yaml* yaml = document.find("contexts")) {
        for (const text::Yaml& entry : yaml->entries()) contexts.push_back({entry.key, entry.parsed(ber::oid_content)});
    }
    Loader loader(*this, document.find("types"));
    operations = loader.operations(document.find("operations"), {"code", "argument", "result"});
    errors = loader.operations(document.find("errors"), {"code", "parameter"});
}

bool Type::accepts(ber::Tag tag) const noexcept { return tags.empty() || std::ranges::find(tags, tag) != tags.end(); }

bool Type::defines(i64 value) const noexcept {
    return values.empty() || std::ranges::any_of(values, [&](const Range& range) { return range.holds(value); });
}

const Field* Type::field(std::string_view name) const noexcept {
    const auto found = std::ranges::find(fields, name, &Field::name);
    return found == fields.end() ? nullptr : &*found;
}

const Context* Dictionary::context(Bytes oid) const noexcept {
    const auto found = std::ranges::find_if(contexts, [&](const Context& one) { return equal(one.oid, oid); });
    return found == contexts.end() ? nullptr : &*found;
}

const Operation* find(const std::vector<Operation>& operations, const Code& code) noexcept {
    const auto found = std::ranges::find(operations, code, &Operation::code);
    return found == operations.end() ? nullptr : &*found;
}

bool names_ansi(std::string_view text) {
    constexpr std::string_view variants[] = {"itu", "ansi"};
    return text::parse_choice("TCAP variant", text, variants) == 1;
}

Code parse_code(std::string_view text) {
    if (text.starts_with(national_prefix))
        return {static_cast<i32>(text::parse_integer(text.substr(national_prefix.size()), 0, 0xFFFF)), {}, true};
    if (text.find('.') != std::string_view::npos) return {.global = ber::oid_content(text)};
    using Limits = std::numeric_limits<i32>;
    return {.local = static_cast<i32>(text::parse_integer(text, Limits::min(), Limits::max()))};
}

std::string to_string(const Code& code) {
    if (code.national) return fmt::format("{}{}", national_prefix, code.local);
    return code.global.empty() ? std::to_string(code.local) : ber::oid_text(code.global);
}

}  // namespace tcaptain::dictionary
