// The part of TypeReader that changes a type of an extended file, where a definition has no form of its own.
#include <fmt/core.h>

#include <algorithm>

#include "codec/dictionary/type_reader.hpp"
#include "codec/text/values.hpp"

namespace tcaptain::dictionary {
namespace {

using text::Yaml;

bool has_members(const Type& type) {
    return type.kind == Kind::sequence || type.kind == Kind::set || type.kind == Kind::choice;
}

std::vector<Field>::iterator member_called(Type& type, const std::string& name, const Yaml& place) {
    if (const Field* found = type.field(name)) return type.fields.begin() + (found - type.fields.data());
    std::vector<std::string> known;
    known.reserve(type.fields.size());
    for (const Field& member : type.fields) known.push_back(member.name);
    place.fail(text::unknown("field", name, known));
}

// The new name is the one that is shown, and both may be written.
void rename_values(Type& type, const Yaml& renamings) {
    for (const Yaml& renaming : renamings.entries()) {
        const auto old = std::ranges::find(type.names, renaming.key, &std::pair<std::string, i64>::first);
        if (old == type.names.end()) renaming.fail(fmt::format("the type has no value \"{}\"", renaming.key));
        type.names.insert(old, {renaming.scalar(), old->second});
    }
}

std::span<const Yaml> listed(const Yaml& changes, std::string_view key) {
    const Yaml* list = changes.find(key);
    return list != nullptr ? list->elements() : std::span<const Yaml>();
}

}  // namespace

const Type* TypeReader::changed(const Type* base, const Entry& entry, const Definition& within) {
    const Yaml& changes = *entry.yaml;
    changes.allow_keys({"fields", "without", "foreign", "or_hex", "rename", "aliases", "as", "also", "size", "bit_size",
                        "names", "values", "defaults"});
    Type* type = nullptr;
    if (base->kind == Kind::implicit_tag || base->kind == Kind::explicit_tag || base->kind == Kind::containing) {
        const Type* inner = changed(&base->inner(), entry, within);
        if (base->or_hex) return with_hex(inner, changes);
        type = &keep(*base);
        type->fields[0].type = inner;
    } else if (const Yaml* as = changes.find("as")) {
        type = &copy(*named(as->scalar(), *as), *as);
        if (!base->is_unknown && (!is_leaf(base->kind) || !is_leaf(type->kind)))
            as->fail("\"as\" gives one single value the coding of another");
        if (!base->is_unknown) type->tags = base->tags;
        if (!base->is_unknown && !is_fixed(type->kind) && type->kind != Kind::min) {
            type->size = base->size;
            type->stated_size = base->stated_size;
        }
        refine(*type, changes, size_is_advice_[entry.layer]);
    } else if (has_members(*base)) {
        type = &copy(*base, changes, [this, entry](Type& whole) { change_fields(whole, entry); });
        refine(*type, changes, size_is_advice_[entry.layer]);
    } else {
        for (const char* key : {"fields", "without", "foreign", "or_hex", "aliases"}) {
            if (const Yaml* wrong = changes.find(key)) wrong->fail("this type has no fields");
        }
        type = &copy(*base, changes);
        refine(*type, changes, size_is_advice_[entry.layer]);
        if (const Yaml* renamings = changes.find("rename")) rename_values(*type, *renamings);
    }
    if (const Yaml* also = changes.find("also")) type->also = field({also, entry.layer}, &within).type;
    return type;
}

void TypeReader::change_fields(Type& type, const Entry& entry) {
    const Yaml& changes = *entry.yaml;
    for (const Yaml& name : listed(changes, "without")) type.fields.erase(member_called(type, name.scalar(), name));
    if (const Yaml* members = changes.find("fields")) {
        for (const Yaml& member : members->entries()) {
            Field added = field({&member, entry.layer});
            if (!added.selector.empty()) member_called(type, added.selector, member);
            const std::string before = member.is_map() ? "" : read_expression(member).before;
            auto position = type.fields.end();
            if (type.field(member.key) != nullptr)
                position = type.fields.erase(member_called(type, member.key, member));
            if (!before.empty()) position = member_called(type, before, member);
            type.fields.insert(position, std::move(added));
        }
    }
    if (const Yaml* renamings = changes.find("rename")) {
        for (const Yaml& renaming : renamings->entries()) {
            Field& member = *member_called(type, renaming.key, renaming);
            member.alias = std::exchange(member.name, renaming.scalar());
        }
    }
    if (const Yaml* aliases = changes.find("aliases")) {
        for (const Yaml& alias : aliases->entries()) member_called(type, alias.key, alias)->alias = alias.scalar();
    }
    for (const Yaml& name : listed(changes, "foreign")) member_called(type, name.scalar(), name)->foreign = true;
    for (const Yaml& name : listed(changes, "or_hex")) {
        Field& member = *member_called(type, name.scalar(), name);
        member.type = with_hex(member.type, name);
    }
    if (type.kind == Kind::choice) fill_choice(type, changes);
}

}  // namespace tcaptain::dictionary
