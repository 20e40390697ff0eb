// Turns ASN.1 types into the definitions of a dictionary.
#pragma once

#include "codec/asn1/constraints.hpp"
#include "codec/asn1/resolution.hpp"

namespace tcaptain::asn1 {

/// A type's name with what stands around it in a dictionary's expression.
struct Use {
    std::string name;
    std::string settings;  ///< " size=1..4"
    std::string tag;       ///< "5" or "APPLICATION 5"
    bool is_explicit = false;
    bool containing = false;

    [[nodiscard]] std::string text() const;
};

/// Names a type at once and defines it later, so that it may contain itself. Its methods throw InputError.
class TypeWriter {
public:
    TypeWriter(Library& library, const Options& options) : library_(library), options_(options) {}

    /// The expression for a type. One that has no name of its own gets `name`.
    text::Yaml expression(ScopedType type, const std::string& name);
    void add(const Assignment& assignment);
    /// Defines the types that were named. When that fails, `forget_undefined` drops all since the last success.
    void define_all();
    void forget_undefined();

    [[nodiscard]] bool has_recoded(const std::string& name) const { return recoded_.contains(name); }

    /// By name.
    text::Yaml take_definitions();

private:
    using Key = std::pair<const void*, const void*>;
    struct Slot {
        Key key;
        std::string name;
        std::string own_name;  ///< Without what sets it apart from others of that name.
        ScopedType type;
        text::Yaml definition;
    };

    std::string slot_for(Key key, const std::string& name, ScopedType type, text::Yaml definition = {});
    text::Yaml definition(const Slot& slot);
    text::Yaml structure(ScopedType type, const std::string& name);
    text::Yaml named_numbers(ScopedType type);
    text::Yaml member(const Member& one, const std::vector<Member>& siblings, const std::string& parent);
    text::Yaml cases(const Member& one, const std::vector<Member>& siblings, const std::string& name,
                     std::string& selector);
    std::string default_of(const Member& one);

    Use use(ScopedType type, const std::string& name);
    Use use_constrained(ScopedType type, const std::string& name);
    Use use_simple(ScopedType type);
    Use use_reference(ScopedType type, const std::string& name);
    Use use_missing(const Import& import);
    Use with_tag(Use inner, std::string tag, bool is_explicit, ScopedType inner_type, const std::string& name);
    std::string tag_of(ScopedType tagged);
    bool tags_explicitly(ScopedType tagged);
    bool is_parameter(ScopedType type);
    std::string known_type(const std::string& name, ScopedType type);
    std::string size_setting(ScopedType type, std::string_view built_in);

    Library& library_;
    const Options& options_;
    std::deque<Slot> slots_;
    size_t defined_ = 0;
    std::map<Key, size_t> by_key_;
    std::map<std::string, size_t> name_counts_;
    std::set<std::string> names_;
    std::set<std::string> recoded_;
    std::map<std::string, TypeSyntax> missing_;  ///< Stand-ins for imports, which give them a place.
};

}  // namespace tcaptain::asn1
