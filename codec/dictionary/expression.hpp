// The text by which a dictionary uses a type: [TAG] [explicit] [containing] TYPE [optional], and settings.
#pragma once

#include "codec/dictionary/dictionary.hpp"

namespace tcaptain::dictionary {

struct TagName {
    ber::TagClass tag_class = ber::TagClass::context;
    u32 number = 0;

    [[nodiscard]] ber::Tag in_form(bool constructed) const noexcept { return make_tag(tag_class, constructed, number); }
};

struct Expression {
    std::optional<TagName> tag;
    std::string type;
    bool is_explicit = false;
    bool containing = false;
    bool optional = false;
    bool or_hex = false;
    bool foreign = false;
    text::Yaml refinements = text::Yaml::map();  ///< `size=` and the like, as the keys of a definition.
    std::string default_value;
    std::string before;  ///< The field before which a change puts this one.
    std::string choice;
};

// These throw InputError.

Expression read_expression(const text::Yaml& yaml);

/// Applies the keys that stand beside a definition's form. A size that is only advice refuses no value.
void refine(Type& type, const text::Yaml& definition, bool size_is_advice);

/// Adds the entries of a map to the type's names and defined values.
void name_values(Type& type, const text::Yaml& names);

}  // namespace tcaptain::dictionary
