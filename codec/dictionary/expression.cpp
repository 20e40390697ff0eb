#include "codec/dictionary/expression.hpp"

#include <fmt/core.h>

#include "codec/dictionary/number.hpp"
#include "codec/text/values.hpp"

namespace tcaptain::dictionary {
namespace {

using text::Yaml;

constexpr const char* expression_syntax = "a type is written [TAG] [explicit] [containing] TYPE [optional]";

// The inside of "[APPLICATION 5]" or "[5]".
TagName parse_tag(const std::string& inside) {
    constexpr std::string_view classes[] = {"universal", "application", "context", "private"};
    const auto words = text::split(text::trim(inside), ' ');
    TagName tag{.number = static_cast<u32>(text::parse_integer(words.back(), 0, ber::max_tag_number))};
    if (words.size() > 1) tag.tag_class = ber::TagClass(text::parse_choice("tag class", words[0], classes) << 6);
    return tag;
}

// "3", "1..4", "2.." or "..4".
Range parse_range(std::string_view text) {
    using Limits = std::numeric_limits<i64>;
    const auto number = [](std::string_view part) { return text::parse_integer(part, Limits::min(), Limits::max()); };
    const size_t dots = text.find("..");
    if (dots == std::string_view::npos) return {number(text), number(text)};
    Range range{dots == 0 ? Limits::min() : number(text.substr(0, dots))};
    if (dots + 2 < text.size()) range.highest = number(text.substr(dots + 2));
    if (range.highest < range.lowest) throw InputError("a range starts with its lower end");
    return range;
}

void read_setting(const std::string& key, const std::string& value, const Yaml& yaml, Expression& expression) {
    if (key == "default") {
        expression.default_value = value;
        expression.optional = true;
    } else if (key == "before") {
        expression.before = value;
    } else if (key == "choice") {
        expression.choice = value;
    } else if (key == "size" || key == "values" || key == "bit_size") {
        Yaml setting = key == "values" ? Yaml::list() : Yaml::string(value);
        if (setting.is_list()) {
            for (const std::string& range : text::split(value, ','))
                setting.items.emplace_back(Yaml::string(range)).place = yaml.place;
        }
        setting.place = yaml.place;
        expression.refinements.add(key, std::move(setting));
    } else {
        yaml.fail(text::unknown("setting", key, {"size", "bit_size", "values", "default", "before", "choice"}));
    }
}

void read_word(std::string_view word, const Yaml& yaml, Expression& expression) {
    const size_t equals = word.find('=');
    if (word == "explicit") {
        expression.is_explicit = true;
    } else if (word == "containing") {
        expression.containing = true;
    } else if (word == "optional") {
        expression.optional = true;
    } else if (word == "or_hex") {
        expression.or_hex = true;
    } else if (expression.type.empty()) {
        expression.type = word;
    } else if (word == "foreign") {
        expression.foreign = true;
    } else if (equals != std::string_view::npos) {
        read_setting(std::string(word.substr(0, equals)), std::string(word.substr(equals + 1)), yaml, expression);
    } else {
        yaml.fail(expression_syntax);
    }
}

}  // namespace

Expression read_expression(const Yaml& yaml) {
    if (yaml.is_list()) yaml.fail("put quotes around a type that starts with a tag");
    std::string_view rest = yaml.is_null() ? std::string_view("null") : yaml.scalar();
    Expression expression;
    if (const size_t close = rest.find(']'); rest.starts_with('[') && close != std::string_view::npos) {
        expression.tag = yaml.place.blame([&] { return parse_tag(std::string(rest.substr(1, close - 1))); });
        rest.remove_prefix(close + 1);
    }
    while (!(rest = text::trim(rest)).empty()) {
        const std::string_view word = rest.substr(0, rest.find(' '));
        read_word(word, yaml, expression);
        rest.remove_prefix(word.size());
    }
    if (expression.type.empty()) yaml.fail(expression_syntax);
    return expression;
}

void name_values(Type& type, const Yaml& names) {
    type.names.clear();
    for (const Yaml& entry : names.entries()) {
        const i64 value = type.kind == Kind::bits
                              ? entry.integer(0, 0xFFFF)
                              : entry.integer(std::numeric_limits<i64>::min(), std::numeric_limits<i64>::max());
        type.names.emplace_back(entry.key, value);
        if (type.kind != Kind::bits) type.values.push_back({value, value});
    }
}

void refine(Type& type, const Yaml& definition, bool size_is_advice) {
    const bool is_sized_number = type.kind == Kind::unsigned_number || type.kind == Kind::signed_number;
    const bool is_numeric = is_sized_number || type.kind == Kind::integer || type.kind == Kind::enumerated;
    const auto key = [&](std::string_view name, bool applies) {
        const Yaml* yaml = definition.find(name);
        if (yaml != nullptr && !applies) yaml->fail(fmt::format("this type takes no \"{}\"", name));
        return yaml;
    };
    if (const Yaml* yaml = key("tag", type.kind != Kind::choice && !type.tags.empty()))
        type.tags = {yaml->parsed(parse_tag).in_form(ber::is_constructed(type.tags[0]))};
    const bool has_any_size = (is_leaf(type.kind) && !is_fixed(type.kind)) || type.kind == Kind::list;
    if (const Yaml* yaml = key("size", has_any_size || is_sized_number)) {
        const Range size = yaml->parsed(parse_range);
        if (type.kind != Kind::bits) type.stated_size = size;
        if (is_sized_number || !size_is_advice) type.size = size;
        if (is_sized_number && (size.lowest != size.highest || !Range{1, 4}.holds(size.lowest)))
            yaml->fail("such a number has 1, 2, 3 or 4 octets");
    }
    if (const Yaml* yaml = key("bit_size", type.kind == Kind::bits)) type.stated_size = yaml->parsed(parse_range);
    if (const Yaml* yaml = key("names", is_numeric || type.kind == Kind::bits)) name_values(type, *yaml);
    if (const Yaml* yaml = key("values", is_numeric)) {
        for (const Yaml& range : yaml->elements()) type.values.push_back(range.parsed(parse_range));
    }
    if (const Yaml* yaml = key("defaults", is_number(type.kind))) {
        NumberFormat format = NumberFormat::usual(type);
        (void)yaml->entries();  // Fails unless it is a map.
        format.configure(*yaml);
        type.header = format.header;
        type.filler = format.filler;
    }
}

}  // namespace tcaptain::dictionary
