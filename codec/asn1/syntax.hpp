// Modules as they are written. Values, constraints and objects stay tokens, as their meaning depends on what they are
// for.
#pragma once

#include <deque>
#include <map>
#include <optional>

#include "codec/asn1/tokens.hpp"

namespace tcaptain::asn1 {

struct TypeSyntax;
using TypePointer = std::shared_ptr<const TypeSyntax>;

struct Component {
    const Token* name = nullptr;  ///< Null for COMPONENTS OF, and where the 1988 notation leaves it out.
    TypePointer type;
    bool includes = false;  ///< COMPONENTS OF
    bool optional = false;
    bool is_addition = false;  ///< It stands after an extension marker.
    Span default_value;
};

struct NamedNumber {
    const Token* name = nullptr;
    Span value;
    bool is_addition = false;
};

struct Reference {
    std::string_view module;  ///< When written as Module.name
    const Token* name = nullptr;
    std::vector<Span> actuals;
    std::vector<const Token*> fields;  ///< The &field after a class or an object.
};

enum class Tagging : u8 { explicit_tags, implicit_tags, automatic_tags };

struct TypeSyntax {
    enum class Form : u8 { simple, reference, selection, tagged, sequence, set, choice, sequence_of, set_of, macro };

    Form form = Form::simple;
    const Token* first = nullptr;
    std::string_view keyword;  ///< A simple type's first word, a macro's name, or a tag's class.
    Reference reference;
    std::vector<Span> constraints;  ///< Without their brackets.
    std::vector<NamedNumber> names;
    std::vector<Component> components;
    TypePointer inner;   ///< What is tagged, listed or selected from; a macro's argument.
    TypePointer result;  ///< Of an OPERATION macro.
    Span tag_number;
    std::optional<Tagging> tagging;
};

struct ClassField {
    const Token* name = nullptr;
    TypePointer type;  ///< Of a value field.
    Span default_setting;
};

struct ClassSyntax {
    std::vector<ClassField> fields;
    Span syntax;  ///< Inside WITH SYNTAX.
};

struct Parameter {
    std::string_view governor;
    std::string_view name;
};

struct Module;

struct Assignment {
    const Token* name = nullptr;
    const Module* module = nullptr;
    std::vector<Parameter> parameters;
    TypePointer type;  ///< The type that is assigned, or that of the value, set or object.
    Span value;
    std::optional<ClassSyntax> object_class;
};

struct Import {
    const Token* symbol = nullptr;
    const Token* module = nullptr;
};

struct Module {
    const Token* name = nullptr;
    Span tokens;
    Tagging tagging = Tagging::explicit_tags;
    bool has_parameters = false;  ///< It defines or imports something parameterised.
    std::map<std::string_view, Import> imports;
    std::deque<Assignment> assignments;
    std::map<std::string_view, const Assignment*> by_name;

    std::string failure;    ///< Why it could not be read, when not empty.
    bool is_named = false;  ///< By the user, rather than found for an import.
};

}  // namespace tcaptain::asn1
