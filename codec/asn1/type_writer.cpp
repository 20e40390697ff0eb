#include "codec/asn1/type_writer.hpp"

#include <fmt/core.h>

#include <algorithm>

#include "codec/asn1/simple_types.hpp"
#include "codec/ber/reader.hpp"
#include "codec/text/values.hpp"

namespace tcaptain::asn1 {
namespace {

using text::Yaml;
using Shape = TypeSyntax::Form;

constexpr size_t longest_name = 200;

Yaml at(const Token& token, Yaml yaml) {
    yaml.place = token.place();
    return yaml;
}

bool is_structure(const TypeSyntax& syntax) { return syntax.form >= Shape::sequence && syntax.form <= Shape::set_of; }

std::string values_text(const std::vector<dictionary::Range>& values) {
    std::string text;
    for (const dictionary::Range& range : values) text += (text.empty() ? "" : ",") + to_string(range);
    return text;
}

ScopedType without_tags(ScopedType type) {
    while (type.syntax->form == Shape::tagged) type.syntax = type.syntax->inner.get();
    return type;
}

}  // namespace

std::string Use::text() const {
    return fmt::format("{}{}{}{}{}", tag.empty() ? "" : "[" + tag + "] ", is_explicit ? "explicit " : "",
                       containing ? "containing " : "", name, settings);
}

Yaml TypeWriter::expression(ScopedType type, const std::string& name) {
    return at(*type.syntax->first, Yaml::string(use(type, name).text()));
}

void TypeWriter::add(const Assignment& assignment) {
    slot_for({&assignment, nullptr}, std::string(assignment.name->text), {assignment.type.get(), {assignment.module}});
}

std::string TypeWriter::slot_for(Key key, const std::string& name, ScopedType type, Yaml definition) {
    if (const auto known = by_key_.find(key); known != by_key_.end()) return slots_[known->second].name;
    if (slots_.size() == max_types)
        type.syntax->first->fail(fmt::format("the modules make more than {} types", text::format_count(max_types)));
    const std::string own_name = name.substr(0, longest_name);
    std::string unique = own_name;
    while (!names_.insert(unique).second) unique = fmt::format("{}-{}", own_name, 1 + ++name_counts_[own_name]);
    by_key_[key] = slots_.size();
    slots_.push_back({key, unique, own_name, type, std::move(definition)});
    return unique;
}

void TypeWriter::define_all() {
    for (size_t next = defined_; next < slots_.size(); ++next) {
        Slot& slot = slots_[next];
        if (slot.definition.is_null()) slot.definition = at(*slot.type.syntax->first, definition(slot));
    }
    defined_ = slots_.size();
}

void TypeWriter::forget_undefined() {
    for (; slots_.size() > defined_; slots_.pop_back()) {
        by_key_.erase(slots_.back().key);
        names_.erase(slots_.back().name);
    }
}

Yaml TypeWriter::take_definitions() {
    std::map<std::string, Yaml*> sorted;
    for (Slot& slot : slots_) sorted[slot.name] = &slot.definition;
    Yaml definitions = Yaml::map();
    for (auto& [name, definition] : sorted) definitions.add(name, std::move(*definition));
    return definitions;
}

Yaml TypeWriter::definition(const Slot& slot) {
    const TypeSyntax& syntax = *slot.type.syntax;
    if (is_structure(syntax)) return structure(slot.type, slot.own_name);
    if (syntax.form == Shape::simple && !syntax.names.empty()) return named_numbers(slot.type);
    const ScopedType inner{syntax.inner.get(), slot.type.scope};
    if (syntax.form == Shape::tagged && is_structure(*inner.syntax) && inner.syntax->form != Shape::choice &&
        !tags_explicitly(slot.type)) {
        Yaml tagged = Yaml::map("tag", at(*syntax.first, Yaml::string(tag_of(slot.type))));
        for (Yaml& entry : structure(inner, slot.own_name).items) tagged.items.push_back(std::move(entry));
        return tagged;
    }
    return Yaml::string(use(slot.type, slot.own_name).text());
}

Yaml TypeWriter::structure(ScopedType type, const std::string& name) {
    const TypeSyntax& syntax = *type.syntax;
    if (syntax.form == Shape::sequence_of || syntax.form == Shape::set_of) {
        Yaml list = Yaml::map(syntax.form == Shape::set_of ? "set_of" : "sequence_of",
                              expression({syntax.inner.get(), type.scope}, name + ".item"));
        if (const auto size = limits_of(library_, syntax, type.scope, nullptr).size)
            list.add("size", at(*syntax.first, Yaml::string(to_string(*size))));
        return list;
    }
    const std::vector<Member> members = members_of(library_, type);
    Yaml fields = at(*syntax.first, Yaml::map());
    for (const Member& one : members) {
        Yaml field = member(one, members, name);
        const bool may_be_absent = one.component->optional || (one.is_addition && syntax.form != Shape::choice);
        std::string& text = field.is_map() ? field.items[0].text : field.text;
        if (may_be_absent) text += " optional";
        if (const std::string value = default_of(one); !value.empty()) text += " default=" + value;
        fields.add(one.name, std::move(field));
    }
    return Yaml::map(syntax.form == Shape::choice ? "choice" : syntax.form == Shape::set ? "set" : "sequence", fields);
}

Yaml TypeWriter::member(const Member& one, const std::vector<Member>& siblings, const std::string& parent) {
    const ScopedType type{one.component->type.get(), one.scope};
    const std::string name = parent + "." + one.name;
    Use used = use(type, name);
    if (one.automatic_tag) used = with_tag(used, std::to_string(*one.automatic_tag), is_parameter(type), type, name);
    Yaml field = at(*type.syntax->first, Yaml::string(used.text()));
    std::string selector;
    Yaml chosen = cases(one, siblings, name, selector);
    if (chosen.items.empty()) return field;
    Yaml open = at(*type.syntax->first, Yaml::map("type", field));
    return open.add("by", at(*type.syntax->first, Yaml::string(selector))).add("cases", std::move(chosen));
}

// X.682 10: the objects of a set tell which type goes with each value of an earlier field.
Yaml TypeWriter::cases(const Member& one, const std::vector<Member>& siblings, const std::string& name,
                       std::string& selector) {
    Yaml result = Yaml::map();
    const TypeSyntax& open = *without_tags({one.component->type.get()}).syntax;
    if (!is_open_type(open)) return result;
    const Limits limits = limits_of(library_, open, one.scope, nullptr);
    const auto key = std::ranges::find(siblings, limits.selector, &Member::name);
    if (key == siblings.end() || &*key >= &one) return result;
    const std::vector<const Token*>& key_fields = without_tags({key->component->type.get()}).syntax->reference.fields;
    if (key_fields.size() != 1) return result;
    selector = key->name;
    std::set<std::string> seen;
    const ObjectClass object_class = class_called(library_, open.reference, one.scope);
    for (const Object& object : objects_of(library_, {limits.object_set, one.scope}, object_class)) {
        const auto id = object.find(key_fields[0]->text);
        const auto type = object.find(open.reference.fields.back()->text);
        if (id == object.end() || type == object.end()) continue;
        const auto code = code_of(library_, id->second);
        if (code && seen.insert(*code).second)
            result.add(*code, expression({&library_.type_in(type->second.tokens), type->second.scope}, name));
    }
    return result;
}

// Only that of a single value is kept.
std::string TypeWriter::default_of(const Member& one) {
    const Span value = one.component->default_value;
    if (value.empty()) return "";
    const Underlying base = underlying(library_, {one.component->type.get(), one.scope});
    if (base.is_simple("BOOLEAN")) {
        const auto found = literal(library_, {value, one.scope});
        return found ? text::lower(found->tokens.begin->text) : "";
    }
    if (!base.is_simple("INTEGER") && !base.is_simple("ENUMERATED")) return "";
    for (const NamedNumber& named : base.type.syntax->names) {
        if (named.name->text == value.begin->text) return std::string(named.name->text);
    }
    const auto number = base.is_simple("INTEGER") ? integer_of(library_, {value, one.scope}) : std::nullopt;
    return number ? std::to_string(*number) : "";
}

Yaml TypeWriter::named_numbers(ScopedType type) {
    const TypeSyntax& syntax = *type.syntax;
    Yaml names = Yaml::map();
    const std::vector<i64> numbers = numbers_of(library_, type);
    std::set<std::string> seen;
    for (size_t i = 0; i < numbers.size(); ++i) {
        const Token& token = *syntax.names[i].name;
        std::string name(token.text);
        if (!seen.insert(name).second) {  // Several may be called "reserved".
            name += fmt::format("-{}", numbers[i]);
            if (!seen.insert(name).second) token.fail(fmt::format("two values are called \"{}\"", token.text));
            library_.warn(fmt::format("{}:{}: a second {} is called {}", **token.source, token.line, token.text, name));
        }
        names.add(name, at(token, Yaml::number(numbers[i])));
    }
    if (syntax.keyword == "ENUMERATED") return Yaml::map("enumerated", std::move(names));

    const bool is_integer = syntax.keyword == "INTEGER";
    const Limits limits = limits_of(library_, syntax, type.scope, is_integer ? &syntax : nullptr);
    Yaml result = Yaml::map("type", Yaml::string(is_integer ? "integer" : "bits"));
    if (is_integer) {  // Its names do not limit it.
        Yaml values = Yaml::list();
        for (const std::string& range : text::split(limits.values ? values_text(*limits.values) : "..", ','))
            values.items.push_back(Yaml::string(range));
        result.add("values", std::move(values));
    } else if (limits.size) {
        result.add("bit_size", Yaml::string(to_string(*limits.size)));
    }
    return result.add("names", std::move(names));
}

Use TypeWriter::use(ScopedType type, const std::string& name) {
    const TypeSyntax& syntax = *type.syntax;
    const Nesting nesting(library_.depth, *syntax.first);
    if (syntax.form == Shape::tagged) {
        const ScopedType inner{syntax.inner.get(), type.scope};
        return with_tag(use(inner, name), tag_of(type), tags_explicitly(type), inner, name);
    }
    if (const std::string known = known_type(name, type); !known.empty()) return {known, size_setting(type, known)};
    if (is_structure(syntax) || !syntax.names.empty()) return {slot_for({&syntax, type.scope.bindings}, name, type)};
    if (syntax.form == Shape::macro) {  // As the type of a field, it stands for a code.
        const Meaning code = library_.standard("Code");
        return {slot_for({code.assignment, nullptr}, "Code", {code.assignment->type.get(), code.scope})};
    }
    if (!syntax.constraints.empty()) return use_constrained(type, name);
    return syntax.form == Shape::simple ? use_simple(type) : use_reference(type, name);
}

Use TypeWriter::use_constrained(ScopedType type, const std::string& name) {
    const TypeSyntax& syntax = *type.syntax;
    const Underlying base = underlying(library_, type);
    const Limits limits =
        limits_of(library_, syntax, type.scope, base.is_simple("INTEGER") ? base.type.syntax : nullptr);
    if (!limits.contained.empty() && base.is_simple("OCTET") && !base.is_tagged) {
        const ScopedType held{&library_.type_in(limits.contained), type.scope};
        Use inner = use(held, name + ".content");
        if (!inner.tag.empty() || inner.containing)
            inner = {slot_for({held.syntax, type.scope.bindings}, name + ".content", held)};
        inner.containing = true;
        return inner;
    }
    Use used = syntax.form == Shape::simple ? use_simple(type) : use_reference(type, name);
    if (base.type.syntax == nullptr || base.is_tagged || used.containing) return used;
    if (limits.values && base.type.syntax->names.empty()) return {"integer", " values=" + values_text(*limits.values)};
    if (limits.size && takes_size(library_, options_, type)) {
        const bool is_bits = base.is_simple("BIT");
        used.settings = fmt::format(" {}={}", is_bits ? "bit_size" : "size", to_string(*limits.size));
    }
    return used;
}

Use TypeWriter::use_simple(ScopedType type) {
    const SimpleType& simple = simple_type(type.syntax->keyword);
    if (simple.universal_tag == 0) return {std::string(simple.built_in)};
    Yaml definition = Yaml::map("tag", Yaml::string(fmt::format("UNIVERSAL {}", simple.universal_tag)));
    definition.add("type", Yaml::string(std::string(simple.built_in)));
    return {slot_for({&simple, nullptr}, std::string(simple.keyword), type, at(*type.syntax->first, definition))};
}

Use TypeWriter::use_reference(ScopedType type, const std::string& name) {
    if (const auto other = stand_in(library_, type)) return use(*other, name);
    const Reference& reference = type.syntax->reference;
    if (is_open_type(*type.syntax)) return {"any"};
    if (reference.name == nullptr) return {"unknown"};
    const Meaning meaning = library_.get(reference, type.scope);
    if (meaning.missing != nullptr) {
        const Use missing = use_missing(*meaning.missing);
        return reference.fields.empty() ? missing : Use{"unknown"};
    }
    if (meaning.assignment == nullptr || !reference.fields.empty()) return {"unknown"};
    if (!meaning.assignment->type)
        reference.name->fail(fmt::format("expected a type, but \"{}\" is a class", reference.name->text));
    return {slot_for({meaning.assignment, meaning.scope.bindings}, std::string(reference.name->text),
                     {meaning.assignment->type.get(), meaning.scope})};
}

Use TypeWriter::use_missing(const Import& import) {
    const Token& symbol = *import.symbol;
    const std::string name(symbol.text);
    const std::string known = telecom_type(options_, name);
    const auto [syntax, is_new] = missing_.try_emplace(name, TypeSyntax{.first = &symbol});
    if (is_new) {
        recoded_.insert(name);
        library_.warn_of_missing(
            import, known.empty() ? "it is opaque unless an extended dictionary has it" : "it is taken to be " + known);
    }
    const Yaml definition = at(symbol, Yaml::string(known.empty() ? "unknown" : known));
    return {slot_for({&syntax->second, nullptr}, name, {&syntax->second}, definition)};
}

Use TypeWriter::with_tag(Use inner, std::string tag, bool is_explicit, ScopedType inner_type, const std::string& name) {
    if (is_explicit && !inner.tag.empty()) {  // An expression has one tag.
        const Yaml definition = at(*inner_type.syntax->first, Yaml::string(inner.text()));
        inner = {slot_for({&inner_type.syntax->keyword, inner_type.scope.bindings}, name + ".content", inner_type,
                          definition)};
    }
    inner.tag = std::move(tag);
    inner.is_explicit |= is_explicit;
    return inner;
}

std::string TypeWriter::tag_of(ScopedType tagged) {
    const TypeSyntax& syntax = *tagged.syntax;
    const auto number = integer_of(library_, {syntax.tag_number, tagged.scope});
    if (!number) syntax.first->fail("the number of this tag is in a module that is missing");
    if (*number < 0 || *number > ber::max_tag_number)
        syntax.first->fail(fmt::format("expected a tag from 0 to {}, but found {}", ber::max_tag_number, *number));
    return fmt::format("{}{}{}", syntax.keyword, syntax.keyword.empty() ? "" : " ", *number);
}

// X.680 31.2.7. A dictionary wraps a choice or an open type by itself.
bool TypeWriter::tags_explicitly(ScopedType tagged) {
    if (options_.parameter_sets) return false;  // ANSI-41 has no explicit tags, whatever a module's default.
    if (tagged.syntax->tagging) return tagged.syntax->tagging == Tagging::explicit_tags;
    return tagged.scope.module->tagging == Tagging::explicit_tags ||
           is_parameter({tagged.syntax->inner.get(), tagged.scope});
}

bool TypeWriter::is_parameter(ScopedType type) {
    const Reference& reference = type.syntax->reference;
    return type.syntax->form == Shape::reference && reference.fields.empty() &&
           library_.get(reference, type.scope).binding != nullptr;
}

std::string TypeWriter::known_type(const std::string& name, ScopedType type) {
    std::string known = telecom_type(options_, name);
    if (known.empty()) return "";
    const Underlying base = underlying(library_, type);
    if (!base.is_simple("OCTET") || base.is_tagged) return "";
    recoded_.insert(name);
    return known;
}

// The size that the type or the nearest one behind it states.
std::string TypeWriter::size_setting(ScopedType type, std::string_view built_in) {
    if (!has_any_size(built_in)) return "";
    const auto size = limits_of(library_, *type.syntax, type.scope, nullptr).size;
    if (size) return " size=" + to_string(*size);
    if (type.syntax->form != Shape::reference) return "";
    const Meaning meaning = library_.get(type.syntax->reference, type.scope);
    const bool is_type = meaning.assignment != nullptr && meaning.assignment->type != nullptr;
    return is_type ? size_setting({meaning.assignment->type.get(), meaning.scope}, built_in) : "";
}

}  // namespace tcaptain::asn1
