#include "codec/asn1/resolution.hpp"

#include <fmt/core.h>

#include <algorithm>

namespace tcaptain::asn1 {
namespace {

constexpr size_t max_members = 4096;

std::optional<ScopedType> selected(Library& library, ScopedType type) {
    const ScopedType choice = underlying(library, {type.syntax->inner.get(), type.scope}).type;
    if (choice.syntax == nullptr) return std::nullopt;
    for (const Component& alternative : choice.syntax->components) {
        if (alternative.name != nullptr && alternative.name->text == type.syntax->keyword)
            return ScopedType{alternative.type.get(), choice.scope};
    }
    type.syntax->first->fail(fmt::format("expected a CHOICE with the alternative \"{}\"", type.syntax->keyword));
}

std::optional<ScopedType> of_field(Library& library, const Reference& reference, Scope scope) {
    if (reference.name->is_lower()) {
        const auto setting = setting_of(library, reference, scope);
        return setting ? std::optional(ScopedType{&library.type_in(setting->tokens), setting->scope}) : std::nullopt;
    }
    (void)library.get(reference, scope);  // Fails if there is no such class.
    const ObjectClass object_class = class_called(library, reference, scope);
    if (object_class.assignment == nullptr || reference.fields.size() != 1) return std::nullopt;
    for (const ClassField& field : object_class.assignment->object_class->fields) {
        if (field.name->text != reference.fields[0]->text) continue;
        return field.type ? std::optional(ScopedType{field.type.get(), object_class.scope}) : std::nullopt;
    }
    reference.fields[0]->fail(fmt::format("the class has no field \"{}\"", reference.fields[0]->text));
}

// The notation of 1988 may leave a name out. It is then made from the type's.
std::string name_of(const Component& component) {
    if (component.name != nullptr) return std::string(component.name->text);
    const TypeSyntax* type = component.type.get();
    while (type->form == TypeSyntax::Form::tagged) type = type->inner.get();
    std::string name(type->first->text);
    name[0] = static_cast<char>(std::tolower(name[0]));
    return name;
}

void add_members(Library& library, ScopedType structure, std::vector<Member>& members) {
    const Nesting nesting(library.depth, *structure.syntax->first);
    for (const Component& component : structure.syntax->components) {
        if (!component.includes) {
            members.push_back({name_of(component), &component, structure.scope, component.is_addition});
            if (members.size() > max_members) component.type->first->fail("a type has more than 4,096 fields");
            continue;
        }
        const Token& where = *component.type->first;
        const ScopedType included = underlying(library, {component.type.get(), structure.scope}).type;
        if (included.syntax == nullptr) {
            library.warn(fmt::format("{}:{}: {} is missing, so its components are left out", **where.source, where.line,
                                     where.text));
            continue;
        }
        if (included.syntax->form != structure.syntax->form)
            where.fail(fmt::format("expected a {} after COMPONENTS OF", structure.syntax->first->text));
        // Tags that the included type gets automatically stay with it.
        for (Member& member : members_of(library, included)) {
            if (member.is_addition) continue;
            member.is_addition = component.is_addition;
            members.push_back(std::move(member));
        }
        if (members.size() > max_members) where.fail("a type has more than 4,096 fields");
    }
}

}  // namespace

bool Underlying::is_simple(std::string_view keyword) const noexcept {
    return type.syntax != nullptr && type.syntax->form == TypeSyntax::Form::simple && type.syntax->keyword == keyword;
}

bool is_open_type(const TypeSyntax& syntax) noexcept {
    const Reference& reference = syntax.reference;
    return !reference.fields.empty() && reference.name->is_upper() && reference.fields.back()->text[1] <= 'Z';
}

std::optional<ScopedType> stand_in(Library& library, ScopedType type) {
    if (type.syntax->form == TypeSyntax::Form::selection) return selected(library, type);
    if (type.syntax->form != TypeSyntax::Form::reference) return std::nullopt;
    const Reference& reference = type.syntax->reference;
    if (!reference.fields.empty()) return of_field(library, reference, type.scope);
    const Binding* binding = library.get(reference, type.scope).binding;
    if (binding == nullptr || binding->actual.empty()) return std::nullopt;
    return ScopedType{&library.type_in(binding->actual), binding->scope};
}

Underlying underlying(Library& library, ScopedType type) {
    const TypeSyntax& syntax = *type.syntax;
    const Nesting nesting(library.depth, *syntax.first);
    if (syntax.form == TypeSyntax::Form::tagged) {
        Underlying inner = underlying(library, {syntax.inner.get(), type.scope});
        inner.is_tagged = true;
        return inner;
    }
    if (syntax.form != TypeSyntax::Form::reference && syntax.form != TypeSyntax::Form::selection) return {type};
    if (const auto other = stand_in(library, type)) return underlying(library, *other);
    if (syntax.form == TypeSyntax::Form::selection || !syntax.reference.fields.empty())
        return {.is_open = is_open_type(syntax)};
    const Meaning meaning = library.get(syntax.reference, type.scope);
    if (meaning.assignment == nullptr || !meaning.assignment->type) return {};
    return underlying(library, {meaning.assignment->type.get(), meaning.scope});
}

std::vector<Member> members_of(Library& library, ScopedType structure) {
    std::vector<Member> members;
    add_members(library, structure, members);
    std::set<std::string_view> names;
    for (const Member& member : members) {
        if (!names.insert(member.name).second)
            member.component->type->first->fail(fmt::format("two fields are called \"{}\"", member.name));
    }
    const auto is_tagged = [](const Component& one) {
        return !one.includes && one.type->form == TypeSyntax::Form::tagged;
    };
    if (structure.scope.module->tagging != Tagging::automatic_tags ||
        std::ranges::any_of(structure.syntax->components, is_tagged))
        return members;
    int next = 0;
    for (const bool additions : {false, true}) {
        for (Member& member : members) {
            if (member.is_addition == additions) member.automatic_tag = next++;
        }
    }
    return members;
}

}  // namespace tcaptain::asn1
