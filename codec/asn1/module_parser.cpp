#include "codec/asn1/module_parser.hpp"

#include <fmt/core.h>

#include "codec/asn1/translate.hpp"
#include "codec/asn1/type_parser.hpp"

namespace tcaptain::asn1 {
namespace {

void parse_head(Cursor& cursor, Module& module) {
    cursor.upper("the name of a module");
    if (cursor.is("{")) cursor.group("{");
    if (cursor.peek().kind == Token::Kind::string) cursor.take();
    cursor.expect("DEFINITIONS");
    if (cursor.is("INSTRUCTIONS", 1)) {
        cursor.take();
        cursor.take();
    }
    if (cursor.is("IMPLICIT") || cursor.is("EXPLICIT") || cursor.is("AUTOMATIC")) {
        if (cursor.is("IMPLICIT")) module.tagging = Tagging::implicit_tags;
        if (cursor.is("AUTOMATIC")) module.tagging = Tagging::automatic_tags;
        cursor.take();
        cursor.expect("TAGS");
    }
    if (cursor.accept("EXTENSIBILITY")) cursor.expect("IMPLIED");
    cursor.expect("::=");
    cursor.expect("BEGIN");
}

std::vector<const Token*> parse_symbols(Cursor& cursor) {
    std::vector<const Token*> symbols;
    do {
        if (!symbols.empty() && (cursor.is("FROM") || cursor.is(";"))) break;
        if (cursor.peek().kind != Token::Kind::word || cursor.is("FROM")) cursor.expected("a name");
        symbols.push_back(&cursor.take());
        if (cursor.accept("{")) cursor.expect("}");
    } while (cursor.accept(","));
    return symbols;
}

void parse_imports(Cursor& cursor, Module& module) {
    while (!cursor.accept(";")) {
        const std::vector<const Token*> symbols = parse_symbols(cursor);
        if (!cursor.accept("FROM")) cursor.expected(R"("," or "FROM", or a ";" after the imports)");
        const Token& source = cursor.upper("the name of a module");
        for (const Token* symbol : symbols) {
            module.imports.try_emplace(symbol->text, Import{symbol, &source});
            module.has_parameters |= symbol[1].text == "{";
        }
        // X.680 13.16: a name that no comma or FROM follows is the module's identifier.
        if (cursor.is("{")) {
            cursor.group("{");
        } else if (cursor.peek().is_lower() && !cursor.is(",", 1) && !cursor.is("FROM", 1) && !cursor.is("{", 1)) {
            cursor.take();
        }
        if (cursor.accept("WITH")) cursor.take();
    }
}

std::vector<Parameter> parse_parameters(Cursor& cursor) {
    std::vector<Parameter> parameters;
    Cursor list(cursor.group("{").inside());
    do {
        const Span one = list.until({","});
        if (one.empty() || one.end[-1].kind != Token::Kind::word) list.expected("the name of a parameter");
        parameters.push_back({one.size() > 1 ? one.begin->text : "", one.end[-1].text});
    } while (list.accept(","));
    return parameters;
}

ClassSyntax parse_class(Cursor& cursor) {
    ClassSyntax result;
    cursor.expect("{");
    do {
        if (cursor.peek().kind != Token::Kind::field) cursor.expected("a field, such as &id");
        ClassField field{.name = &cursor.take()};
        const bool is_bare = cursor.is(",") || cursor.is("}") || cursor.is("OPTIONAL") || cursor.is("DEFAULT");
        if (cursor.peek().kind == Token::Kind::field) {
            cursor.take();
        } else if (!is_bare && (cursor.is("OPTIONAL", 1) || cursor.is("DEFAULT", 1) || cursor.is("UNIQUE", 1))) {
            Cursor name({cursor.position(), cursor.position() + 1});  // So that no macro takes what follows.
            field.type = parse_type(name);
            cursor.take();
        } else if (!is_bare) {
            field.type = parse_type(cursor);
        }
        cursor.accept("UNIQUE");
        if (!cursor.accept("OPTIONAL") && cursor.accept("DEFAULT")) field.default_setting = cursor.until({",", "}"});
        result.fields.push_back(field);
    } while (cursor.accept(","));
    if (!cursor.accept("}")) cursor.expected(R"("," or "}")");
    if (cursor.accept("WITH")) {
        cursor.expect("SYNTAX");
        result.syntax = cursor.group("{").inside();
    }
    return result;
}

// The macros that matter are known by their names.
void skip_macro_definition(Cursor& cursor) {
    cursor.expect("::=");
    if (!cursor.accept("BEGIN")) {
        parse_reference(cursor);
        return;
    }
    while (!cursor.accept("END")) {
        if (cursor.at_end()) cursor.expected("the END of the macro");
        cursor.take();
    }
}

void parse_assignment(Cursor& cursor, Module& module) {
    if (cursor.peek().kind != Token::Kind::word) cursor.expected(R"(a definition or "END")");
    Assignment assignment{.name = &cursor.take(), .module = &module};
    if (cursor.accept("MACRO")) return skip_macro_definition(cursor);
    if (cursor.is("{")) assignment.parameters = parse_parameters(cursor);
    module.has_parameters |= !assignment.parameters.empty();
    if (assignment.name->is_upper() && cursor.accept("::=")) {
        if (cursor.accept("CLASS")) {
            assignment.object_class = parse_class(cursor);
        } else {
            assignment.type = parse_type(cursor);
        }
    } else {
        if (cursor.is("::=")) cursor.expected("the type of this value; the name of a type starts with a capital");
        const bool lacks_sign = assignment.name->is_upper() && (cursor.is("{", 1) || !cursor.peek().is_upper());
        if (lacks_sign) cursor.expected("\"::=\"");
        assignment.type = parse_type(cursor, true);
        cursor.expect("::=");
        assignment.value = assignment.name->is_upper() ? cursor.group("{") : parse_value(cursor);
    }
    const Assignment& added = module.assignments.emplace_back(std::move(assignment));
    const auto [earlier, is_new] = module.by_name.try_emplace(added.name->text, &added);
    if (!is_new)
        added.name->fail(
            fmt::format("\"{}\" is defined on line {} already", added.name->text, earlier->second->name->line));
}

void parse_module(Cursor& cursor, Module& module) {
    parse_head(cursor, module);
    if (cursor.accept("EXPORTS")) {
        if (!cursor.is(";")) parse_symbols(cursor);
        if (!cursor.accept(";")) cursor.expected(R"("," or ";")");
    }
    if (cursor.accept("IMPORTS")) parse_imports(cursor, module);
    while (!cursor.accept("END")) parse_assignment(cursor, module);
}

}  // namespace

void parse_modules(Span file, std::deque<Module>& modules) {
    Cursor cursor(file);
    do {
        Module& module = modules.emplace_back();
        module.name = cursor.position();
        module.tokens = {cursor.position(), file.end};
        try {
            parse_module(cursor, module);
        } catch (const InputError& error) {
            module.failure = error.what();
            return;
        }
        module.tokens.end = cursor.position();
    } while (!cursor.at_end() && modules.size() <= max_modules + 1);
}

}  // namespace tcaptain::asn1
