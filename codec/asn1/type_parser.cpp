#include "codec/asn1/type_parser.hpp"

#include <algorithm>

namespace tcaptain::asn1 {
namespace {

using Form = TypeSyntax::Form;

bool is_one_of(std::string_view word, std::initializer_list<std::string_view> words) {
    return std::ranges::count(words, word) > 0;
}

bool is_simple_type(std::string_view word) {
    return is_one_of(word, {"BOOLEAN",
                            "NULL",
                            "REAL",
                            "RELATIVE-OID",
                            "IA5String",
                            "NumericString",
                            "VisibleString",
                            "ISO646String",
                            "PrintableString",
                            "UTF8String",
                            "BMPString",
                            "TeletexString",
                            "T61String",
                            "VideotexString",
                            "GraphicString",
                            "UniversalString",
                            "GeneralString",
                            "GeneralizedTime",
                            "UTCTime",
                            "ObjectDescriptor",
                            "DATE",
                            "TIME-OF-DAY",
                            "DATE-TIME",
                            "DURATION",
                            "TIME"});
}

// Where a type should be, these show that it was left out.
bool is_reserved(std::string_view word) {
    return is_one_of(word, {"BEGIN", "END", "OPTIONAL", "DEFAULT", "OF", "FROM", "IMPLICIT", "EXPLICIT", "SIZE",
                            "STRING", "IMPORTS", "EXPORTS", "DEFINITIONS", "TRUE", "FALSE"});
}

// Those whose clauses tell nothing that a dictionary holds.
bool is_other_macro(std::string_view word) {
    return is_one_of(word, {"APPLICATION-CONTEXT", "APPLICATION-SERVICE-ELEMENT", "OPERATION-PACKAGE", "EXTENSION",
                            "BIND", "UNBIND"});
}

bool starts_assignment(const Cursor& cursor) {
    if (cursor.at_end() || cursor.is("END") || cursor.is("::=", 1) || cursor.is("MACRO", 1)) return true;
    if (!cursor.peek().is_lower()) return false;
    const std::string_view second = cursor.peek(1).text;
    return cursor.is("::=", 2) || (is_one_of(second, {"OBJECT", "OCTET", "BIT"}) && cursor.is("::=", 3)) ||
           second == "OPERATION" || second == "ERROR" || is_other_macro(second);
}

class TypeParser {
public:
    TypeParser(Cursor& cursor, bool governs) noexcept : cursor_(cursor), governs_(governs) {}

    TypePointer type() {
        if (cursor_.at_end()) cursor_.expected("a type");
        const Nesting nesting(depth_, cursor_.peek());
        TypeSyntax syntax{.first = &cursor_.peek()};
        if (cursor_.is("[")) {
            tagged(syntax);
        } else if (cursor_.peek().is_lower() && cursor_.is("<", 1)) {
            syntax.form = Form::selection;
            syntax.keyword = cursor_.take().text;
            cursor_.take();
            syntax.inner = type();
        } else if (!structure(syntax) && !simple(syntax) && !macro(syntax)) {
            const bool is_of_object = cursor_.peek().is_lower() && cursor_.is(".", 1);
            if (!is_of_object && (!cursor_.peek().is_upper() || is_reserved(cursor_.peek().text)))
                cursor_.expected("a type");
            syntax.form = Form::reference;
            syntax.reference = parse_reference(cursor_);
        }
        while (cursor_.is("(")) syntax.constraints.push_back(cursor_.group("(").inside());
        return std::make_shared<const TypeSyntax>(std::move(syntax));
    }

private:
    void tagged(TypeSyntax& syntax) {
        syntax.form = Form::tagged;
        cursor_.expect("[");
        if (is_one_of(cursor_.peek().text, {"UNIVERSAL", "APPLICATION", "PRIVATE"}))
            syntax.keyword = cursor_.take().text;
        if (cursor_.peek().kind != Token::Kind::number && !cursor_.peek().is_lower())
            cursor_.expected("a tag's number");
        syntax.tag_number = parse_value(cursor_);
        cursor_.expect("]");
        if (cursor_.accept("IMPLICIT")) {
            syntax.tagging = Tagging::implicit_tags;
        } else if (cursor_.accept("EXPLICIT")) {
            syntax.tagging = Tagging::explicit_tags;
        }
        syntax.inner = type();
    }

    bool structure(TypeSyntax& syntax) {
        const bool is_set = cursor_.is("SET");
        if (cursor_.accept("CHOICE")) {
            syntax.form = Form::choice;
            components(syntax);
        } else if (!cursor_.accept("SEQUENCE") && !cursor_.accept("SET")) {
            return false;
        } else if (cursor_.is("{")) {
            syntax.form = is_set ? Form::set : Form::sequence;
            components(syntax);
        } else {
            syntax.form = is_set ? Form::set_of : Form::sequence_of;
            const Token* first = cursor_.position();
            if (cursor_.is("(")) syntax.constraints.push_back(cursor_.group("(").inside());
            if (cursor_.accept("SIZE")) syntax.constraints.push_back({first, cursor_.group("(").end});
            if (!cursor_.accept("OF")) cursor_.expected(syntax.constraints.empty() ? R"("{" or "OF")" : "\"OF\"");
            syntax.inner = named_type();
        }
        return true;
    }

    // The name tells nothing here.
    TypePointer named_type() {
        if (cursor_.peek().is_lower() && !cursor_.is("<", 1) && !cursor_.is(".", 1)) cursor_.take();
        return type();
    }

    bool extension_marker() {
        if (!cursor_.accept("...")) return false;
        if (cursor_.accept("!")) cursor_.until({",", "}"});
        return true;
    }

    // Vendors' modules often have a comma too many before the brace.
    bool list_goes_on() {
        if (!cursor_.accept(",") && !cursor_.is("}")) cursor_.expected(R"("," or "}")");
        return !cursor_.accept("}");
    }

    void components(TypeSyntax& syntax) {
        cursor_.expect("{");
        if (cursor_.accept("}")) return;
        bool is_addition = false;
        do {
            if (extension_marker()) {
                is_addition = !is_addition;
            } else if (cursor_.is("[") && cursor_.is("[", 1)) {
                addition_group(syntax);
            } else {
                syntax.components.push_back(component(syntax.form, is_addition));
            }
        } while (list_goes_on());
    }

    void addition_group(TypeSyntax& syntax) {
        cursor_.expect("[");
        cursor_.expect("[");
        if (cursor_.peek().kind == Token::Kind::number) {
            cursor_.take();
            cursor_.expect(":");
        }
        do {
            syntax.components.push_back(component(syntax.form, true));
        } while (cursor_.accept(","));
        if (!cursor_.accept("]") || !cursor_.accept("]")) cursor_.expected(R"("," or "]]")");
    }

    Component component(Form parent, bool is_addition) {
        Component result{.is_addition = is_addition};
        if (parent != Form::choice && cursor_.accept("COMPONENTS")) {
            cursor_.expect("OF");
            result.includes = true;
        } else if (cursor_.peek().is_lower()) {
            result.name = cursor_.is("<", 1) ? &cursor_.peek() : &cursor_.take();
        } else if (!cursor_.peek().is_upper() && !cursor_.is("[")) {
            cursor_.expected("the name of a field");
        }
        result.type = type();
        if (parent == Form::choice || result.includes) return result;
        result.optional = cursor_.is("OPTIONAL") || cursor_.is("DEFAULT");
        if (!cursor_.accept("OPTIONAL") && cursor_.accept("DEFAULT")) result.default_value = parse_value(cursor_);
        return result;
    }

    void named_numbers(TypeSyntax& syntax) {
        cursor_.expect("{");
        bool is_addition = false;
        do {
            if (syntax.keyword == "ENUMERATED" && extension_marker()) {
                is_addition = true;
                continue;
            }
            if (cursor_.peek().kind != Token::Kind::word) cursor_.expected("the name of a value");
            NamedNumber named{.name = &cursor_.take(), .is_addition = is_addition};
            if (syntax.keyword != "ENUMERATED" || cursor_.is("(")) {
                cursor_.expect("(");
                named.value = parse_value(cursor_);
                cursor_.expect(")");
            }
            syntax.names.push_back(named);
        } while (list_goes_on());
    }

    bool simple(TypeSyntax& syntax) {
        const std::string_view word = cursor_.peek().text;
        const std::string_view second = is_one_of(word, {"OCTET", "BIT", "CHARACTER"}) ? "STRING"
                                        : word == "OBJECT"                             ? "IDENTIFIER"
                                        : word == "EMBEDDED"                           ? "PDV"
                                        : word == "INSTANCE"                           ? "OF"
                                                                                       : "";
        if (second.empty() && !is_simple_type(word) && !is_one_of(word, {"INTEGER", "ENUMERATED", "ANY"})) return false;
        syntax.keyword = cursor_.take().text;
        if (!second.empty()) cursor_.expect(second);
        if (word == "INSTANCE") parse_reference(cursor_);
        if (word == "ENUMERATED" || (cursor_.is("{") && (word == "INTEGER" || word == "BIT"))) named_numbers(syntax);
        if (word == "ANY" && cursor_.accept("DEFINED")) {
            cursor_.expect("BY");
            cursor_.lower("the name of a field");
        }
        return true;
    }

    bool macro(TypeSyntax& syntax) {
        const std::string_view word = cursor_.peek().text;
        if (cursor_.is(".", 1) || (word != "OPERATION" && word != "ERROR" && !is_other_macro(word))) return false;
        if (is_other_macro(word) && (depth_ > 1 || !cursor_.peek(1).is_upper() || is_reserved(cursor_.peek(1).text)))
            return false;
        syntax.form = Form::macro;
        syntax.keyword = cursor_.take().text;
        if (is_other_macro(word)) {
            skip_clauses();
            return true;
        }
        skip_timer();
        if (cursor_.accept("ARGUMENT") || cursor_.accept("PARAMETER")) syntax.inner = named_type();
        if (cursor_.accept("RESULT") && !cursor_.is("ERRORS") && !cursor_.is("LINKED") && !macro_ends())
            syntax.result = named_type();
        if (cursor_.accept("ERRORS")) cursor_.group("{");
        if (cursor_.accept("LINKED")) cursor_.group("{");
        return true;
    }

    // GSM 09.02 lets the comment that gives a timer run on: "10 min (for MSC/VLR)".
    void skip_timer() {
        if (cursor_.peek().kind != Token::Kind::number || !cursor_.peek(1).is_lower()) return;
        for (const int line = cursor_.peek().line; cursor_.peek().line == line;) cursor_.take();
    }

    [[nodiscard]] bool macro_ends() const {
        return governs_ ? cursor_.at_end() || cursor_.is("::=") : starts_assignment(cursor_);
    }

    void skip_clauses() {
        while (!macro_ends()) {
            if (cursor_.is("{")) {
                cursor_.group("{");
            } else if (cursor_.take().text == "CRITICALITY") {
                cursor_.take();
            }
        }
    }

    Cursor& cursor_;
    bool governs_;
    int depth_ = 0;
};

}  // namespace

TypePointer parse_type(Cursor& cursor, bool governs) { return TypeParser(cursor, governs).type(); }

Reference parse_reference(Cursor& cursor) {
    Reference reference;
    if (cursor.peek().is_upper() && cursor.is(".", 1) && cursor.peek(2).kind == Token::Kind::word) {
        reference.module = cursor.take().text;
        cursor.take();
    }
    if (cursor.peek().kind != Token::Kind::word) cursor.expected("a name");
    reference.name = &cursor.take();
    if (cursor.is("{")) {
        Cursor actuals(cursor.group("{").inside());
        do {
            reference.actuals.push_back(actuals.until({","}));
            if (reference.actuals.back().empty()) actuals.expected("a parameter");
        } while (actuals.accept(","));
    }
    while (cursor.is(".") && cursor.peek(1).kind == Token::Kind::field) {
        cursor.take();
        reference.fields.push_back(&cursor.take());
    }
    return reference;
}

Span parse_value(Cursor& cursor) {
    const Token* first = cursor.position();
    while (cursor.peek().is_lower() && cursor.is(":", 1)) {
        cursor.take();
        cursor.take();
    }
    // The notation of 1988 has no colon after the name of an alternative.
    const bool is_code = is_one_of(cursor.peek().text, {"localValue", "globalValue", "nationalValue", "privateValue"});
    if (cursor.peek().is_lower() && (is_code || cursor.is("-", 1) || cursor.peek(1).kind == Token::Kind::number ||
                                     cursor.peek(1).kind == Token::Kind::string))
        cursor.take();
    if (cursor.is("{")) {
        cursor.group("{");
    } else if (cursor.peek().kind == Token::Kind::string) {
        cursor.take();
    } else if (cursor.accept("-") || cursor.peek().kind == Token::Kind::number) {
        if (cursor.peek().kind != Token::Kind::number) cursor.expected("a number");
        cursor.take();
        if (cursor.is(".") && cursor.peek(1).kind == Token::Kind::number) {  // A REAL's fraction
            cursor.take();
            cursor.take();
        }
    } else if (cursor.peek().kind == Token::Kind::word && !cursor.is("END")) {
        parse_reference(cursor);
    } else {
        cursor.expected("a value");
    }
    return {first, cursor.position()};
}

}  // namespace tcaptain::asn1
