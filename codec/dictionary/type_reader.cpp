#include "codec/dictionary/type_reader.hpp"

#include <fmt/core.h>

#include <algorithm>

#include "codec/ber/tree.hpp"
#include "codec/dictionary/built_in_types.hpp"
#include "codec/text/values.hpp"

namespace tcaptain::dictionary {
namespace {

using text::Yaml;

constexpr ber::Tag parameter_set = ber::make_tag(ber::TagClass::private_use, true, 18);
constexpr const char* too_deep = "types are nested more than 32 deep";
constexpr int being_measured = -1;

const std::vector<std::string> form_keys{"sequence",    "set",    "choice",     "enumerated",
                                         "sequence_of", "set_of", "parameters", "type"};
const std::vector<std::string> definition_keys{
    "tag", "size",   "bit_size",    "names",  "values",     "defaults", "also",       "sequence",
    "set", "choice", "sequence_of", "set_of", "enumerated", "type",     "parameters", "optional_from"};

bool is_form(const Yaml& entry) { return std::ranges::count(form_keys, entry.key) > 0; }

// X.680 31.2.7: a choice or an open type has no tag to replace.
bool lacks_own_tag(const Type& type) {
    if (type.or_hex && type.kind == Kind::implicit_tag) return lacks_own_tag(type.inner());
    return type.kind == Kind::choice || type.kind == Kind::any;
}

bool sizes_are_advice(const Yaml& document) {
    constexpr std::string_view choices[] = {"enforced", "advice"};
    const Yaml* sizes = document.find("sizes");
    const auto parse = [&](std::string_view word) { return text::parse_choice("use of sizes", word, choices); };
    return sizes != nullptr && sizes->parsed(parse) == 1;
}

Octets selector_content(const Yaml& one_case) {
    return one_case.place.blame([&] {
        if (one_case.key.find('.') != std::string::npos) return ber::oid_content(one_case.key);
        return ber::integer_content(text::parse_integer(one_case.key, -0x80000000LL, 0xFFFFFFFF));
    });
}

}  // namespace

TypeReader::TypeReader(std::span<const Layer> layers, std::deque<Type>& store, size_t own_layers) : store_(store) {
    for (const Layer& layer : layers) size_is_advice_.push_back(sizes_are_advice(*layer.document));
    std::vector<Definition*> users_own;
    for (std::vector<Entry>& entries : merged_table(layers, "types")) {
        // An import that one file missed may be defined by another.
        const auto is_missing = [](const Entry& one) { return one.yaml->is_scalar() && one.yaml->text == "unknown"; };
        if (!std::ranges::all_of(entries, is_missing)) std::erase_if(entries, is_missing);
        const Yaml& top = *entries[0].yaml;
        if (is_reserved_type_name(top.key)) top.fail("a built-in type has this name");
        Definition** link = &definitions_[top.key];
        for (const Entry& entry : entries) {
            *link = &all_definitions_.emplace_back(Definition{entry});
            link = &(*link)->replaced;
        }
        if (!layers[entries[0].layer].is_built_in && entries[0].layer < own_layers)
            users_own.push_back(definitions_[top.key]);
    }
    for (Definition* definition : users_own) resolve(*definition, *definition->entry.yaml);
}

void TypeReader::finish() {
    for (; !queue_.empty(); queue_.pop_front()) complete(*queue_.front());
    for (const Definition& definition : all_definitions_) {
        if (definition.type != nullptr) least_depth(*definition.type, *definition.entry.yaml, 0);
    }
}

// How deep its smallest value nests, choices and lists apart. A type that needs itself has no value at all.
int TypeReader::least_depth(const Type& type, const Yaml& place, int above) {
    if (type.fields.empty() || type.kind == Kind::choice || type.kind == Kind::list) return 0;
    if (const auto [known, is_new] = depths_.try_emplace(&type, being_measured); !is_new) {
        if (known->second != being_measured) return known->second;
        place.fail(fmt::format("the type \"{}\" contains itself", type.name.empty() ? place.key : type.name));
    }
    if (above > 4 * ber::max_depth) place.fail(too_deep);
    int depth = 0;
    for (const Field& member : type.fields) {
        if (!member.optional) depth = std::max(depth, least_depth(*member.type, place, above + 1));
    }
    if (type.kind == Kind::sequence || type.kind == Kind::set) ++depth;
    if (depth > ber::max_depth) place.fail(too_deep);
    return depths_[&type] = depth;
}

void TypeReader::later(const Type& type, const Yaml& place, std::function<void()> fill) {
    unfilled_[&type] = {std::move(fill), place.place};
    queue_.push_back(&type);
}

void TypeReader::complete(const Type& type) {
    const auto found = unfilled_.find(&type);
    if (found == unfilled_.end()) return;
    Filling& filling = found->second;
    if (filling.is_running) filling.place.fail(fmt::format("the type \"{}\" contains itself", type.name));
    if (++nesting_ > 2 * ber::max_depth) filling.place.fail(too_deep);
    filling.is_running = true;
    filling.fill();
    --nesting_;
    unfilled_.erase(&type);
}

Type& TypeReader::copy(const Type& source, const Yaml& place, std::function<void(Type&)> then) {
    Type& type = keep(source);
    if (!unfilled_.contains(&source) && !then) return type;
    later(type, place, [this, &type, &source, then = std::move(then)] {
        complete(source);
        type.fields = source.fields;
        if (lacks_own_tag(type)) type.tags = source.tags;
        if (then) then(type);
    });
    return type;
}

// A definition that names itself means the one that it replaces.
const Type* TypeReader::named(const std::string& name, const Yaml& user, const Definition* within) {
    if (within != nullptr && within->replaced != nullptr && within->entry.yaml->key == name)
        return resolve(*within->replaced, user);
    if (const auto found = definitions_.find(name); found != definitions_.end()) return resolve(*found->second, user);
    if (const auto found = built_ins_.find(name); found != built_ins_.end()) return found->second;
    if (auto type = built_in_type(name)) return built_ins_[name] = &keep(std::move(*type));
    std::vector<std::string> known = built_in_type_names();
    for (const Definition& other : all_definitions_) known.push_back(other.entry.yaml->key);
    user.fail(text::unknown("type", name, known));
}

const Type* TypeReader::resolve(Definition& definition, const Yaml& user) {
    if (definition.type != nullptr) return definition.type;
    if (definition.is_being_read) user.fail(fmt::format("the type \"{}\" contains itself", definition.entry.yaml->key));
    if (++nesting_ > 2 * ber::max_depth) user.fail(too_deep);
    definition.is_being_read = true;
    definition.type = define(definition.entry, &definition);
    --nesting_;
    return definition.type;
}

const Type* TypeReader::define(const Entry& entry, const Definition* within) {
    const Yaml& definition = *entry.yaml;
    if (!definition.is_map()) return field(entry, within).type;
    const auto form_count = std::ranges::count_if(definition.items, is_form);
    if (form_count == 0 && within != nullptr && within->replaced != nullptr)
        return changed(resolve(*within->replaced, definition), entry, *within);
    if (form_count == 0 && within != nullptr && definition.find("tag") == nullptr)
        definition.fail(fmt::format("a type has exactly one form, and no extended file has \"{}\"", definition.key));
    definition.allow_keys(definition_keys);
    if (form_count != 1) definition.fail("a type has exactly one form");
    const Yaml& body = *std::ranges::find_if(definition.items, is_form);
    Type* type =
        body.key == "type" ? &copy(*named(body.scalar(), body, within), body) : &structure({&body, entry.layer});
    refine(*type, definition, size_is_advice_[entry.layer]);
    if (within != nullptr) type->name = definition.key;
    if (const Yaml* more = definition.find("optional_from")) {
        if (body.key != "parameters") more->fail("only \"parameters\" take this");
        const Type* source = named(more->scalar(), *more, within);
        type = &copy(*type, *more, [this, source, more](Type& set) { add_optional_members(set, *source, *more); });
    }
    if (const Yaml* also = definition.find("also")) type->also = field({also, entry.layer}, within).type;
    return type;
}

Type& TypeReader::structure(const Entry& entry) {
    const Yaml& body = *entry.yaml;
    Type& type = keep({.tags = {body.key.starts_with("set") ? ber::tag::set : ber::tag::sequence}});
    if (body.key == "enumerated") {
        type = {.kind = Kind::enumerated, .tags = {ber::tag::enumerated}};
        name_values(type, body);
    } else if (body.key == "parameters") {
        type = {.kind = Kind::set, .tags = {parameter_set}};
        later(type, body, [this, &type, entry] { fill_parameters(type, entry); });
    } else if (body.key.ends_with("_of")) {
        type.kind = Kind::list;
        later(type, body, [this, &type, entry] { type.fields = {field(entry)}; });
    } else {
        type.kind = body.key == "choice" ? Kind::choice : body.key == "set" ? Kind::set : Kind::sequence;
        later(type, body, [this, &type, entry] {
            type.fields.reserve(entry.yaml->items.size());
            for (const Yaml& member : entry.yaml->entries()) {
                Field added = field({&member, entry.layer});
                if (!added.selector.empty() && type.field(added.selector) == nullptr)
                    member.fail(fmt::format("no field before this one is called \"{}\"", added.selector));
                type.fields.push_back(std::move(added));
            }
            if (type.kind == Kind::choice) fill_choice(type, *entry.yaml);
        });
    }
    return type;
}

void TypeReader::fill_choice(Type& type, const Yaml& place) {
    if (type.fields.empty()) place.fail("a choice needs alternatives");
    // An alternative whose tag is not known takes what the others leave.
    std::ranges::stable_partition(type.fields, [](const Field& one) { return !one.type->is_unknown; });
    type.tags.clear();
    bool takes_any = false;
    for (const Field& alternative : type.fields) {
        if (lacks_own_tag(*alternative.type)) complete(*alternative.type);
        const auto& tags = alternative.type->tags;
        takes_any |= tags.empty();
        if ((tags.empty() && !alternative.type->is_unknown) ||
            std::ranges::find_first_of(tags, type.tags) != tags.end()) {
            const Yaml* own = place.find(alternative.name);
            (own != nullptr ? *own : place).fail("each alternative of a choice needs a tag of its own");
        }
        type.tags.insert(type.tags.end(), tags.begin(), tags.end());
    }
    if (takes_any) type.tags.clear();
    type.is_unknown = takes_any;
}

// ANSI-41 names a parameter after its type. The members of an untagged choice or group stand among the others.
void TypeReader::fill_parameters(Type& type, const Entry& list) {
    for (const Yaml& item : list.yaml->elements()) {
        const Yaml& entry = item.is_map() && item.items.size() == 1 ? item.items[0] : item;
        std::string name = entry.scalar();
        const bool optional = !name.ends_with('*');
        if (!optional) name.pop_back();
        const Type* member = named(name, entry);
        const auto add = [&](Field added) {
            if (type.field(added.name) != nullptr) entry.fail(fmt::format("\"{}\" is listed twice", added.name));
            type.fields.push_back(std::move(added));
        };
        if (member->kind == Kind::choice) {
            complete(*member);
            for (const Field& inner : member->fields) add({inner.name, inner.type, optional, name});
        } else if (member->tags == std::vector{parameter_set}) {
            complete(*member);
            for (const Field& inner : member->fields)
                add({inner.name, inner.type, optional || inner.optional, inner.choice});
        } else {
            add({item.is_map() ? entry.key : name, member, optional});
        }
    }
}

void TypeReader::add_optional_members(Type& type, const Type& source, const Yaml& place) {
    complete(source);
    if (source.kind != Kind::set) place.fail("this names other \"parameters\"");
    const std::vector<Field> own = type.fields;
    for (const Field& member : source.fields) {
        const auto is_same = [&](const Field& one) {
            return one.name == member.name || one.type->tags == member.type->tags;
        };
        if (std::ranges::none_of(own, is_same)) type.fields.push_back({member.name, member.type, true, member.choice});
    }
}

Field TypeReader::field(const Entry& entry, const Definition* within) {
    const Yaml& yaml = *entry.yaml;
    if (yaml.is_map() && yaml.find("by") != nullptr) return open_field(entry);
    const Expression expression = read_expression(yaml);
    const Type* type = named(expression.type, yaml, within);
    if (!expression.refinements.items.empty()) {
        Type& refined = copy(*type, yaml);
        refine(refined, expression.refinements, size_is_advice_[entry.layer]);
        if (within != nullptr) refined.name = yaml.key;
        type = &refined;
    }
    return {.name = yaml.key,
            .type = tagged(expression, type, yaml),
            .optional = expression.optional,
            .choice = expression.choice,
            .foreign = expression.foreign,
            .default_value = expression.default_value};
}

// {type: "[1] any optional", by: FIELD, cases: {VALUE: TYPE, ...}}
Field TypeReader::open_field(const Entry& entry) {
    const Yaml& yaml = *entry.yaml;
    yaml.allow_keys({"type", "by", "cases"});
    Expression expression = read_expression(yaml.at("type"));
    if (expression.type != "any") yaml.at("type").fail("only \"any\" is chosen by another field");
    Field result = field({&yaml.at("type"), entry.layer});
    result.name = yaml.key;
    result.selector = yaml.at("by").scalar();
    expression.is_explicit = true;
    for (const Yaml& one : yaml.at("cases").entries())
        result.cases.emplace_back(selector_content(one), tagged(expression, read({&one, entry.layer}), one));
    return result;
}

const Type* TypeReader::tagged(const Expression& expression, const Type* type, const Yaml& place) {
    const auto wrap = [&](Kind kind, ber::Tag tag) {
        return &keep({.kind = kind, .tags = {tag}, .fields = {{.type = type}}});
    };
    const bool keeps_hex = type->or_hex && expression.tag && !expression.containing;
    if (keeps_hex) type = &type->inner();  // The hex is the content of the outermost tag.
    if (expression.containing) type = wrap(Kind::containing, ber::tag::octet_string);
    const bool has_unknown_form = type->is_unknown && type->kind != Kind::choice;
    if (const auto& tag = expression.tag; tag && has_unknown_form && !expression.is_explicit) {
        type = &keep({.kind = Kind::opaque, .tags = {tag->in_form(true), tag->in_form(false)}, .is_unknown = true});
    } else if (tag && (expression.is_explicit || lacks_own_tag(*type))) {
        type = wrap(Kind::explicit_tag, tag->in_form(true));
    } else if (tag) {
        type = wrap(Kind::implicit_tag, tag->in_form(ber::is_constructed(type->tags[0])));
    }
    return expression.or_hex || keeps_hex ? with_hex(type, place) : type;
}

const Type* TypeReader::with_hex(const Type* type, const Yaml& place) {
    if (type->or_hex) return type;
    if (type->kind == Kind::any) place.fail("an open type is written in hex already");
    Type& wrapper = keep({.kind = Kind::implicit_tag, .tags = type->tags, .fields = {{.type = type}}, .or_hex = true});
    if (lacks_own_tag(*type)) {
        later(wrapper, place, [this, &wrapper, type] {
            complete(*type);
            wrapper.tags = type->tags;
        });
    }
    return &wrapper;
}

}  // namespace tcaptain::dictionary
