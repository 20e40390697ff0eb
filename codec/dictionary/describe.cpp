// The `describe` functions of value.hpp: from BER to the written form.
#include <algorithm>

#include "codec/dictionary/layout.hpp"
#include "codec/dictionary/sms.hpp"
#include "codec/dictionary/value.hpp"
#include "codec/text/values.hpp"

namespace tcaptain::dictionary {
namespace {

using text::Yaml;

Yaml hex(Bytes octets) { return Yaml::string(text::to_hex(octets)); }

bool same_meaning(const Value& value, const ber::Element& element);

// A set has no order, except among members that share a tag.
bool same_members(const Value& value, Bytes content) {
    std::vector<ber::Element> left;
    ber::Reader reader(content);
    for (ber::Element element; reader.next(element);) left.push_back(element);
    for (const Value& child : value.children) {
        const auto found = std::ranges::find(left, child.tag, &ber::Element::tag);
        if (found == left.end() || !same_meaning(child, *found)) return false;
        left.erase(found);
    }
    return left.empty() && reader.at_end();
}

bool same_meaning(const Value& value, const ber::Element& element) {
    if (!value.verbatim.empty()) return equal(value.verbatim, element.whole);
    if (value.tag != element.tag || !value.variable.empty() || value.has_pieces) return false;
    if (!value.leaf.compared.empty() || value.leaf.kind() == Kind::gsm7) return equal(value.content, element.content);
    if (value.children.empty()) return value.leaf.same_value(value.content, element.content);
    if (value.is_set) return same_members(value, element.content);
    ber::Reader reader(element.content);
    for (const Value& child : value.children) {
        ber::Element inner;
        if (!reader.next(inner) || !same_meaning(child, inner)) return false;
    }
    return reader.at_end();
}

bool survives(const Type& type, const Yaml& written, const ber::Element& element, Alphabet alphabet) {
    try {
        return same_meaning(to_value(&type, written, "", alphabet), element);
    } catch (const InputError&) {
        return false;
    }
}

bool is_other_type_of_digits(const Type& type, Bytes content) {
    return type.kind == Kind::ansi_digits && !content.empty() && content[0] != NumberFormat::usual(type).header[0];
}

Bytes innermost_content(ber::Element element) {
    while (ber::is_constructed(element.tag) && ber::Reader(element.content).next(element)) continue;
    return element.content;
}

// An open field has the type that the content of its selector chooses.
const Type* chosen_type(const Field& field, const Type& parent, Bytes members) {
    const Field* selector = field.selector.empty() ? nullptr : parent.field(field.selector);
    if (selector == nullptr) return field.type;
    ber::Reader reader(members);
    for (ber::Element element; reader.next(element);) {
        if (selector->type->accepts(element.tag)) return field.type_for(innermost_content(element));
    }
    return field.type;
}

// A scenario would take a leading $ for a variable's.
void double_dollars(Yaml& yaml) {
    if (yaml.text.starts_with('$')) yaml.text.insert(0, 1, '$');
    for (Yaml& item : yaml.items) double_dollars(item);
}

std::optional<Yaml> describe_ussd(Bytes content, Alphabet alphabet) {
    const auto characters = Characters::read_ussd(content, alphabet);
    auto text = characters ? characters->utf8() : std::nullopt;
    if (!text) return std::nullopt;
    return Yaml::string(std::move(*text));
}

std::optional<Yaml> describe_form(const Form& form, Bytes content) {
    if (form.family == Form::Family::layout) return describe_layout(form, content);
    return describe_sms(content, form.family == Form::Family::short_message_report);
}

// Some nodes clear the extension bit of an E.164 address, and some send an IMSI there with no octet before it. No
// country code of an IMSI starts with 1, so the numbering plan tells which it is.
std::optional<Yaml> describe_irregular_address(const Type& type, Bytes content) {
    constexpr u8 extension_bit = 0x80;
    if (content.size() < 2 || (content[0] & extension_bit) != 0) return std::nullopt;
    if ((content[0] & 0x0F) == 1) {
        Octets mended = to_octets(content);
        mended[0] |= extension_bit;
        auto number = describe_digits(type, mended);
        return number && number->is_scalar() ? Yaml::map("digits", std::move(*number)) : number;
    }
    auto bare = describe_digits(Type{.kind = Kind::tbcd}, content);
    if (!bare || !text::all_digits(bare->text)) return std::nullopt;
    return Yaml::map("tbcd", std::move(*bare));
}

class Describer {
public:
    enum class Purpose : u8 { scripts, reading, sending };

    /// `readable` may be null.
    explicit Describer(Purpose purpose, Yaml* readable = nullptr) noexcept : purpose_(purpose), readable_(readable) {}

    Yaml whole(const Type* type, Bytes octets) {
        ber::Reader reader(octets);
        ber::Element only;
        if (!reader.next(only) || !reader.at_end()) return Yaml::map("raw", hex(octets));
        return one(type, only);
    }

private:
    /// A field's name or an item's number, and the steps that lead to it.
    struct Step {
        const Step* above;
        std::string_view name;
        size_t number = 0;
    };

    static std::string path_of(const Step* step) {
        if (step == nullptr) return {};
        return below(path_of(step->above), step->name.empty() ? std::to_string(step->number) : std::string(step->name));
    }

    Yaml one(const Type* type, const ber::Element& element) {
        const Alphabet alphabet = alphabet_;
        if (type != nullptr && type->accepts(element.tag) && depth_ < ber::max_depth) {
            ++depth_;
            auto yaml = content(*type, element);
            --depth_;
            if (yaml && (purpose_ != Purpose::sending || survives(*type, *yaml, element, alphabet)))
                return std::move(*yaml);
        }
        return Yaml::map("raw", hex(element.whole));
    }

    Yaml member(const Type& type, const ber::Element& element, std::string_view name, size_t number = 0) {
        const Step step{step_, name, number};
        step_ = &step;
        Yaml yaml = one(&type, element);
        step_ = step.above;
        return yaml;
    }

    std::optional<Yaml> fields(const Type& type, Bytes octets) {
        Yaml yaml = Yaml::map();
        yaml.items.reserve(std::min<size_t>(type.fields.size(), 8));
        Octets extra;
        Alphabet alphabet = Alphabet::gsm7;
        auto next = type.fields.begin();
        ber::Reader reader(octets);
        for (ber::Element element; reader.next(element);) {
            const auto is_free = [&](const Field& candidate) {
                return candidate.type->accepts(element.tag) && yaml.find(candidate.name) == nullptr;
            };
            auto field = std::find_if(next, type.fields.end(), is_free);
            // ANSI-41's Digits may come twice, and their first octet tells them apart.
            while (field != type.fields.end() && is_other_type_of_digits(*field->type, element.content)) {
                const auto later = std::find_if(field + 1, type.fields.end(), is_free);
                if (later == type.fields.end()) break;
                field = later;
            }
            if (field == type.fields.end()) {
                append(extra, element.whole);
                continue;
            }
            alphabet_ = alphabet;
            yaml.add(field->name, member(*chosen_type(*field, type, octets), element, field->name));
            if (element.content.size() == 1 && is_coding_scheme(*field)) alphabet = ussd_alphabet(element.content[0]);
            if (type.kind == Kind::sequence) next = field + 1;
        }
        alphabet_ = Alphabet::gsm7;
        if (!reader.at_end()) return std::nullopt;
        if (!extra.empty()) yaml.add("extra", hex(extra));
        return yaml;
    }

    // Scripts get `plain` in its place, and the readable form beside it.
    Yaml either(Yaml plain, std::optional<Yaml> readable, const Type& type, const ber::Element& element) {
        if (!readable) return plain;
        if (purpose_ == Purpose::scripts) {
            readable_->add(step_ == nullptr ? "parameter" : path_of(step_), std::move(*readable));
            return plain;
        }
        if (purpose_ == Purpose::sending && !type.or_hex) double_dollars(*readable);
        if (purpose_ == Purpose::reading && !is_leaf(type.kind)) return std::move(*readable);
        Yaml written = *readable;
        if (purpose_ == Purpose::reading) double_dollars(written);
        const ber::Element untagged{is_leaf(type.kind) ? type.tags[0] : element.tag, element.content, element.whole};
        if (survives(type, written, untagged, alphabet_)) return std::move(*readable);
        if (purpose_ == Purpose::sending) return plain;
        // The keys do not tell every bit.
        if (!readable->is_map()) readable = Yaml::map("value", std::move(*readable));
        return std::move(readable->add("hex", hex(element.content)));
    }

    [[nodiscard]] bool wants_readable() const noexcept { return purpose_ != Purpose::scripts || readable_ != nullptr; }

    Yaml hex_or_fields(const Type& type, const ber::Element& element) {
        if (!wants_readable()) return hex(element.content);
        const Purpose purpose = std::exchange(purpose_, purpose_ == Purpose::sending ? purpose_ : Purpose::reading);
        auto typed = content(type.inner(), element);
        purpose_ = purpose;
        if (typed && typed->is_scalar() && is_number(innermost(type).kind))
            typed = Yaml::map("digits", std::move(*typed));
        if (typed && (typed->find("raw") != nullptr || (typed->find("hex") != nullptr && typed->items.size() == 1)))
            typed.reset();
        return either(hex(element.content), std::move(typed), type, element);
    }

    Yaml leaf(const Type& type, const ber::Element& element) {
        Yaml plain = describe_leaf(type, element.content);
        if (type.kind == Kind::gsm7) {
            if (alphabet_ == Alphabet::gsm7 && plain.is_scalar()) return plain;
            auto text = describe_ussd(element.content, alphabet_);
            if (purpose_ == Purpose::scripts && plain.is_scalar() && text) return std::move(*text);
            plain = Yaml::map("hex", hex(element.content));
            return wants_readable() ? either(std::move(plain), std::move(text), type, element) : plain;
        }
        if (type.kind == Kind::address && plain.find("hex") != nullptr && wants_readable() &&
            purpose_ != Purpose::sending) {
            auto readable = describe_irregular_address(type, element.content);
            if (readable && purpose_ == Purpose::reading) return std::move(readable->add("hex", hex(element.content)));
            return either(std::move(plain), std::move(readable), type, element);
        }
        const Form* form = type.kind == Kind::ansi_digits && plain.find("hex") != nullptr
                               ? form_in_place_of_digits(element.content)
                               : type.form;
        if (form == nullptr || !wants_readable()) return plain;
        return either(std::move(plain), describe_form(*form, element.content), type, element);
    }

    std::optional<Yaml> content(const Type& type, const ber::Element& element) {
        if (type.or_hex && element.tag == type.tags[0]) return hex_or_fields(type, element);
        ber::Reader reader(element.content);
        switch (type.kind) {
            case Kind::any: return hex(element.whole);
            case Kind::opaque: return hex(element.content);
            case Kind::sequence:
            case Kind::set: return fields(type, element.content);
            case Kind::implicit_tag: return content(type.inner(), element);
            case Kind::choice: {
                const auto field = std::ranges::find_if(
                    type.fields, [&](const Field& candidate) { return candidate.type->accepts(element.tag); });
                return Yaml::map(field->name, member(*field->type, element, field->name));
            }
            case Kind::list: {
                Yaml yaml = Yaml::list();
                for (ber::Element item; reader.next(item);)
                    yaml.items.push_back(member(type.inner(), item, {}, yaml.items.size() + 1));
                if (!reader.at_end()) return std::nullopt;
                return yaml;
            }
            case Kind::explicit_tag:
            case Kind::containing: {
                ber::Element inner;
                if (!reader.next(inner) || !reader.at_end() || !type.inner().accepts(inner.tag)) return std::nullopt;
                return content(type.inner(), inner);
            }
            default: return leaf(type, element);
        }
    }

    Purpose purpose_;
    Yaml* readable_;
    const Step* step_ = nullptr;
    Alphabet alphabet_ = Alphabet::gsm7;  ///< By the coding scheme before the element in hand.
    int depth_ = 0;
};

}  // namespace

Yaml describe(const Type* type, Bytes element, Yaml* readable) {
    return Describer(Describer::Purpose::scripts, readable).whole(type, element);
}

Yaml describe_readably(const Type* type, Bytes element) {
    return Describer(Describer::Purpose::reading).whole(type, element);
}

Yaml describe_for_sending(const Type* type, Bytes element) {
    return Describer(Describer::Purpose::sending).whole(type, element);
}

}  // namespace tcaptain::dictionary
