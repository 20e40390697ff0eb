#include "codec/asn1/values.hpp"

#include <fmt/core.h>

#include <algorithm>

#include "codec/asn1/type_parser.hpp"
#include "codec/text/values.hpp"

namespace tcaptain::asn1 {
namespace {

constexpr size_t max_arcs = 128;

// X.660 annexes A to C: the arcs that may go without their numbers.
std::optional<int> well_known_arc(const std::string& above, std::string_view name) {
    struct Arc {
        std::string_view above;
        std::string_view name;
        int number;
    };
    constexpr Arc arcs[] = {{"", "itu-t", 0},
                            {"", "ccitt", 0},
                            {"", "iso", 1},
                            {"", "joint-iso-itu-t", 2},
                            {"", "joint-iso-ccitt", 2},
                            {"0", "recommendation", 0},
                            {"0", "question", 1},
                            {"0", "administration", 2},
                            {"0", "network-operator", 3},
                            {"0", "identified-organization", 4},
                            {"1", "standard", 0},
                            {"1", "registration-authority", 1},
                            {"1", "member-body", 2},
                            {"1", "identified-organization", 3}};
    if (above == "0.0" && name.size() == 1) return name[0] - 'a' + 1;
    for (const Arc& arc : arcs) {
        if (arc.above == above && arc.name == name) return arc.number;
    }
    return std::nullopt;
}

std::optional<std::string> number_text(std::optional<i64> number) {
    return number ? std::optional(std::to_string(*number)) : std::nullopt;
}

std::optional<std::string> next_arcs(Library& library, Cursor& cursor, Scope scope, const std::string& above) {
    const Token* first = cursor.position();
    if (cursor.peek().kind == Token::Kind::number) return std::string(cursor.take().text);
    if (cursor.peek().kind != Token::Kind::word) cursor.expected("an arc of an object identifier");
    if (cursor.is("(", 1)) {
        cursor.take();
        return number_text(integer_of(library, {cursor.group("(").inside(), scope}));
    }
    const Reference reference = parse_reference(cursor);
    if (const auto arc = well_known_arc(above, first->text); arc && !library.find(reference, scope))
        return std::to_string(*arc);
    const auto value = literal(library, {{first, cursor.position()}, scope});
    if (!value) return std::nullopt;
    return value->tokens.begin->text == "{" ? identifier_of(library, *value) : number_text(integer_of(library, *value));
}

const ClassField& field_called(const ClassSyntax& syntax, const Token& name) {
    const auto found =
        std::ranges::find_if(syntax.fields, [&](const ClassField& one) { return one.name->text == name.text; });
    if (found == syntax.fields.end()) name.fail(fmt::format("the class has no field \"{}\"", name.text));
    return *found;
}

Span parse_setting(Cursor& cursor, const ClassField& field) {
    const bool is_type = field.type == nullptr && field.name->text[1] <= 'Z';
    if (!is_type) return parse_value(cursor);
    const Token* first = cursor.position();
    parse_type(cursor);
    return {first, cursor.position()};
}

// X.681 10: a group in square brackets is there if its first word is.
void match_syntax(Cursor pattern, Cursor& cursor, const ClassSyntax& syntax, Scope scope, Object& object) {
    while (!pattern.at_end()) {
        if (pattern.is("[")) {
            const Cursor group(pattern.group("[").inside());
            const bool has_second_word = group.peek(1).kind == Token::Kind::word;
            if (!cursor.at_end() && cursor.is(group.peek().text) &&
                (!has_second_word || cursor.is(group.peek(1).text, 1)))
                match_syntax(group, cursor, syntax, scope, object);
        } else if (const Token& token = pattern.take(); token.kind == Token::Kind::field) {
            object[token.text] = {parse_setting(cursor, field_called(syntax, token)), scope};
        } else {
            cursor.expect(token.text);
        }
    }
}

void add_objects(Library& library, Term set, ObjectClass object_class, std::vector<Object>& objects) {
    constexpr size_t max_objects = 10'000;
    const Nesting nesting(library.depth, *set.tokens.begin);
    for (Cursor cursor(set.tokens.inside()); !cursor.at_end();) {
        if (cursor.accept("|") || cursor.accept("UNION") || cursor.accept(",") || cursor.accept("...")) continue;
        const bool is_set = cursor.peek().is_upper() && !(cursor.is(".", 1) && cursor.peek(2).is_lower());
        const auto member = literal(library, {parse_value(cursor), set.scope});
        if (!member || member->tokens.begin->text != "{") continue;
        if (is_set) {
            add_objects(library, *member, object_class, objects);
        } else if (auto object = object_of(library, *member, object_class)) {
            objects.push_back(std::move(*object));
        }
        if (objects.size() > max_objects) set.tokens.begin->fail("a set has more than 10,000 objects");
    }
}

}  // namespace

std::optional<Term> literal(Library& library, Term value, const TypeSyntax* type) {
    if (value.tokens.empty()) return std::nullopt;
    const Token& first = *value.tokens.begin;
    const Nesting nesting(library.depth, first);
    Cursor cursor(value.tokens);
    const bool is_keyword = first.text == "TRUE" || first.text == "FALSE" || first.text == "NULL";
    if (first.kind != Token::Kind::word || is_keyword || first.text == "globalValue") return value;
    const Reference reference = parse_reference(cursor);
    if (!cursor.at_end()) return value;  // An alternative of a choice, with its value
    if (!reference.fields.empty()) {
        const auto setting = setting_of(library, reference, value.scope);
        return setting ? literal(library, *setting) : std::nullopt;
    }
    if (type != nullptr) {
        for (const NamedNumber& named : type->names) {
            if (named.name->text == first.text) return literal(library, {named.value, value.scope});
        }
    }
    const Meaning meaning = library.get(reference, value.scope);
    if (meaning.binding != nullptr) return literal(library, {meaning.binding->actual, meaning.scope});
    if (meaning.assignment == nullptr) {
        library.warn_of_missing(*meaning.missing, "what needs it is left out");
        return std::nullopt;
    }
    if (meaning.assignment->value.empty())
        first.fail(fmt::format("expected a value, but \"{}\" is a type", first.text));
    const TypeSyntax* governor = meaning.assignment->type.get();
    const auto own =
        governor->form == TypeSyntax::Form::reference ? library.find(governor->reference, meaning.scope) : std::nullopt;
    if (own && own->assignment != nullptr) governor = own->assignment->type.get();
    return literal(library, {meaning.assignment->value, meaning.scope}, governor);
}

std::optional<i64> integer_of(Library& library, Term value, const TypeSyntax* type) {
    const auto found = literal(library, value, type);
    if (!found) return std::nullopt;
    Cursor cursor(found->tokens);
    const std::string sign = cursor.accept("-") ? "-" : "";
    if (cursor.peek().kind != Token::Kind::number) cursor.expected("a whole number");
    const Token& digits = cursor.take();
    using Limits = std::numeric_limits<i64>;
    return digits.place().blame(
        [&] { return text::parse_integer(sign + std::string(digits.text), Limits::min(), Limits::max()); });
}

std::optional<std::string> identifier_of(Library& library, Term value) {
    const auto found = literal(library, value);
    if (!found) return std::nullopt;
    const Nesting nesting(library.depth, *found->tokens.begin);
    std::string dotted;
    for (Cursor cursor(Cursor(found->tokens).group("{").inside()); !cursor.at_end();) {
        const auto arcs = next_arcs(library, cursor, found->scope, dotted);
        if (!arcs) return std::nullopt;
        dotted += (dotted.empty() ? "" : ".") + *arcs;
        if (static_cast<size_t>(std::ranges::count(dotted, '.')) >= max_arcs)
            found->tokens.begin->fail(fmt::format("an object identifier has more than {} arcs", max_arcs));
    }
    return dotted;
}

std::optional<std::string> code_of(Library& library, Term value) {
    const auto found = literal(library, value);
    if (!found) return std::nullopt;
    const Token& first = *found->tokens.begin;
    if (first.text == "{") return identifier_of(library, *found);
    if (!first.is_lower()) return number_text(integer_of(library, *found));
    const Nesting nesting(library.depth, first);
    Cursor cursor(found->tokens);
    cursor.take();
    cursor.accept(":");
    const auto code = code_of(library, {{cursor.position(), found->tokens.end}, found->scope});
    return code && first.text.starts_with("national") ? "national:" + *code : code;
}

ObjectClass class_of(Library& library, const TypeSyntax& governor, Scope scope) {
    if (governor.form == TypeSyntax::Form::macro) return class_called(library, {.name = governor.first}, scope);
    const bool is_name = governor.form == TypeSyntax::Form::reference && governor.reference.fields.empty();
    return is_name ? class_called(library, governor.reference, scope) : ObjectClass{};
}

ObjectClass class_called(Library& library, const Reference& reference, Scope scope) {
    const Nesting nesting(library.depth, *reference.name);
    const auto meaning = library.find(reference, scope);
    if (meaning && meaning->binding != nullptr && !meaning->binding->actual.empty())
        return class_called(library, {.name = meaning->binding->actual.begin}, meaning->scope);
    if (!meaning || meaning->assignment == nullptr) return {};
    if (meaning->assignment->object_class) return {meaning->assignment, meaning->scope};
    return class_of(library, *meaning->assignment->type, meaning->scope);
}

std::optional<Object> object_of(Library& library, Term value, ObjectClass object_class) {
    const auto found = object_class.assignment != nullptr ? literal(library, value) : std::nullopt;
    if (!found) return std::nullopt;
    const ClassSyntax& syntax = *object_class.assignment->object_class;
    Object object;
    Cursor cursor(Cursor(found->tokens).group("{").inside());
    if (cursor.peek().kind == Token::Kind::field) {
        do {
            const ClassField& field = field_called(syntax, cursor.take());
            object[field.name->text] = {parse_setting(cursor, field), found->scope};
        } while (cursor.accept(","));
    } else {
        match_syntax(Cursor(syntax.syntax), cursor, syntax, found->scope, object);
    }
    if (!cursor.at_end())
        cursor.expected(fmt::format("\"}}\", or a clause of {} in its order", object_class.assignment->name->text));
    for (const ClassField& field : syntax.fields) {
        if (!field.default_setting.empty())
            object.try_emplace(field.name->text, Term{field.default_setting, object_class.scope});
    }
    return object;
}

std::vector<Object> objects_of(Library& library, Term set, ObjectClass object_class) {
    std::vector<Object> objects;
    add_objects(library, set, object_class, objects);
    return objects;
}

std::optional<Term> setting_of(Library& library, const Reference& reference, Scope scope) {
    const Nesting nesting(library.depth, *reference.name);
    const auto meaning = library.find(reference, scope);
    if (!meaning || reference.fields.size() != 1) return std::nullopt;
    if (meaning->binding != nullptr) {
        Cursor cursor(meaning->binding->actual);
        if (!cursor.peek().is_lower()) return std::nullopt;
        Reference passed = parse_reference(cursor);
        passed.fields = reference.fields;
        return setting_of(library, passed, meaning->scope);
    }
    if (meaning->assignment == nullptr || !meaning->assignment->name->is_lower()) return std::nullopt;
    const ObjectClass object_class = class_of(library, *meaning->assignment->type, meaning->scope);
    const auto object = object_of(library, {meaning->assignment->value, meaning->scope}, object_class);
    if (!object) return std::nullopt;
    const auto setting =
        object->find(field_called(*object_class.assignment->object_class, *reference.fields[0]).name->text);
    return setting != object->end() ? std::optional(setting->second) : std::nullopt;
}

}  // namespace tcaptain::asn1
