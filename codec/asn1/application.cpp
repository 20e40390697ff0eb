#include "codec/asn1/application.hpp"

#include <fmt/core.h>

#include <algorithm>

#include "codec/asn1/type_parser.hpp"
#include "codec/text/values.hpp"

namespace tcaptain::asn1 {
namespace {

using text::Yaml;

Yaml placed(const Token& token, Yaml yaml) {
    yaml.place = token.place();
    return yaml;
}

std::string where(const Token& token) { return fmt::format("{}:{}", **token.source, token.line); }

struct Signature {
    bool is_error = false;
    std::optional<Term> code;
    ScopedType argument;
    ScopedType result;
};

bool is_object(Span value) {
    const Token& inner = value.begin[1];
    return value.begin->text == "{" && (inner.is_upper() || inner.kind == Token::Kind::field || inner.text == "}");
}

// By the habits of MAP, CAP and INAP: "networkLocUpContext-v3", "id-ac-srf-scfAC".
bool names_context(const Assignment& assignment) {
    const std::string_view name = assignment.name->text;
    const std::string lowered = "-" + text::lower(name) + "-";
    return lowered.find("context") != std::string::npos || lowered.find("-ac-") != std::string::npos ||
           name.ends_with("AC") || text::lower(assignment.module->name->text).find("context") != std::string::npos;
}

class Finder {
public:
    Finder(Library& library, TypeWriter& types) noexcept : library_(library), types_(types) {}

    void consider(const Assignment& assignment) {
        if (!assignment.name->is_lower() || !seen_.insert(&assignment).second) return;
        if (assignment.module->name->text.starts_with("Remote-Operations-")) return;  // X.880's own no-op and refuse
        const TypeSyntax& governor = *assignment.type;
        if (governor.first->text == "APPLICATION-CONTEXT") return add_context(assignment);
        if (governor.keyword == "OBJECT") {
            if (names_context(assignment) && assignment.parameters.empty()) identifiers_.push_back(&assignment);
            return;
        }
        if (const auto signature = signature_of(assignment)) add_operation(assignment, *signature);
    }

    Application finish() {
        add_plain_contexts();
        for (Yaml* table : {&found_.operations, &found_.errors}) {
            std::ranges::stable_sort(table->items, {}, [](const Yaml& entry) {
                const std::string& code = entry.items[0].text;
                return std::pair(code.size(), code);
            });
        }
        return std::move(found_);
    }

private:
    std::optional<Signature> signature_of(const Assignment& assignment) {
        Scope scope = library_.with_usual_parameters(assignment);
        const Term value{assignment.value, scope};
        const ObjectClass object_class = class_of(library_, *assignment.type, scope);
        const std::string_view kind = object_class.assignment != nullptr ? object_class.assignment->name->text : "";
        if (!kind.ends_with("OPERATION") && !kind.ends_with("ERROR")) {
            warn_if_type_is_missing(assignment, scope);
            return std::nullopt;
        }
        const auto notation = literal(library_, value);
        if (notation && is_object(notation->tokens)) return of_object(*object_of(library_, value, object_class), kind);
        const ScopedType macro = underlying(library_, {assignment.type.get(), scope}).type;
        if (macro.syntax == nullptr) return std::nullopt;
        return Signature{kind.ends_with("ERROR"),
                         value,
                         {macro.syntax->inner.get(), macro.scope},
                         {macro.syntax->result.get(), macro.scope}};
    }

    void warn_if_type_is_missing(const Assignment& assignment, Scope scope) {
        const TypeSyntax& governor = *assignment.type;
        if (governor.form != TypeSyntax::Form::reference || !assignment.value.begin->text.ends_with("Value")) return;
        if (const Import* missing = library_.get(governor.reference, scope).missing)
            library_.warn_of_missing(*missing, fmt::format("{} is left out", assignment.name->text));
    }

    // The fields go by several names, in X.880 and in the classes that vendors write for themselves.
    Signature of_object(const Object& object, std::string_view kind) {
        Signature signature{.is_error = kind.ends_with("ERROR")};
        for (const auto& [field, setting] : object) {
            const std::string name = text::lower(field);
            const bool is_type = field[1] <= 'Z' && setting.tokens.begin->text != "{";
            const auto type = [&, term = setting] { return ScopedType{&library_.type_in(term.tokens), term.scope}; };
            if (is_type && (name.starts_with("&arg") || name.starts_with("&param"))) signature.argument = type();
            if (is_type && name.starts_with("&res")) signature.result = type();
            if (field[1] > 'Z' && (name.ends_with("code") || name == "&id")) signature.code = setting;
        }
        return signature;
    }

    void add_operation(const Assignment& assignment, const Signature& signature) {
        if (!signature.code) return;  // As a bind has none
        const Token& token = *assignment.name;
        const std::string name(token.text);
        const auto code = code_of(library_, *signature.code);
        if (!code)
            return library_.warn(
                fmt::format("{}: {} is left out, as its code is in a missing module", where(token), name));
        const auto [earlier, is_new] = codes_.try_emplace({signature.is_error, name}, *code);
        if (!is_new && earlier->second != *code)
            library_.warn(fmt::format("{}: {} is left out, as another has its name", where(token), name));
        if (!is_new) return;

        std::string type_name = name;
        type_name[0] = static_cast<char>(std::toupper(type_name[0]));
        Yaml entry = placed(token, Yaml::map("code", placed(token, Yaml::string(*code))));
        if (signature.argument.syntax != nullptr) {
            entry.add(
                signature.is_error ? "parameter" : "argument",
                types_.expression(signature.argument, type_name + (signature.is_error ? ".parameter" : ".argument")));
        }
        if (signature.result.syntax != nullptr)
            entry.add("result", types_.expression(signature.result, type_name + ".result"));
        (signature.is_error ? found_.errors : found_.operations).add(name, std::move(entry));
    }

    // The object of Q.775 ends with its name, so its class is not needed.
    void add_context(const Assignment& assignment) {
        Span value = assignment.value;
        if (is_object(value)) {
            Cursor cursor(value.inside());
            cursor.until({"NAME", "&applicationContextName"});
            if (cursor.at_end()) cursor.expected("APPLICATION CONTEXT NAME");
            cursor.take();
            value = parse_value(cursor);
        }
        add_context(assignment, identifier_of(library_, {value, library_.with_usual_parameters(assignment)}));
    }

    void add_context(const Assignment& assignment, const std::optional<std::string>& identifier) {
        const Token& name = *assignment.name;
        if (identifier && context_names_.insert(name.text).second) {
            context_identifiers_.insert(*identifier);
            found_.contexts.add(std::string(name.text), placed(name, Yaml::string(*identifier)));
        }
    }

    // An identifier that others begin with is only their branch.
    void add_plain_contexts() {
        std::vector<std::optional<std::string>> values;
        std::set<std::string> all = context_identifiers_;
        for (const Assignment* assignment : identifiers_) {
            values.push_back(identifier_of(library_, {assignment->value, {assignment->module}}));
            if (values.back()) all.insert(*values.back());
        }
        const std::set<std::string> of_objects = context_identifiers_;
        for (size_t i = 0; i < values.size(); ++i) {
            const auto& value = values[i];
            const auto longer = value ? all.lower_bound(*value + ".") : all.end();
            if (longer != all.end() && longer->starts_with(*value + ".")) continue;
            if (!value || (!of_objects.contains(*value) && value->find('.') != std::string::npos))
                add_context(*identifiers_[i], value);
        }
    }

    Library& library_;
    TypeWriter& types_;
    Application found_;
    std::set<const Assignment*> seen_;
    std::map<std::pair<bool, std::string>, std::string> codes_;
    std::vector<const Assignment*> identifiers_;
    std::set<std::string_view> context_names_;
    std::set<std::string> context_identifiers_;
};

}  // namespace

Application find_application(Library& library, TypeWriter& types) {
    Finder finder(library, types);
    for (const bool imported : {false, true}) {
        for (const Module& module : library.modules()) {
            if (!module.is_named || !module.failure.empty()) continue;
            if (!imported) {
                for (const Assignment& assignment : module.assignments) finder.consider(assignment);
                continue;
            }
            for (const auto& [name, import] : module.imports) {
                if (!import.symbol->is_lower()) continue;
                if (const Assignment* assignment = library.get({.name = import.symbol}, {&module}).assignment)
                    finder.consider(*assignment);
            }
        }
    }
    return finder.finish();
}

bool seems_to_define_operations(const Module& module) noexcept {
    for (Cursor cursor(module.tokens); !cursor.at_end(); cursor.take()) {
        const bool is_class = cursor.is("OPERATION", 1) || cursor.is("ERROR", 1);
        if (cursor.is("::=") && (is_class || cursor.is("localValue", 1))) return true;
        const bool is_defined = cursor.is("::=", 2) || cursor.is("ARGUMENT", 2) || cursor.is("PARAMETER", 2);
        if (is_class && is_defined && !cursor.is("CLASS", 3)) return true;
    }
    return false;
}

}  // namespace tcaptain::asn1
