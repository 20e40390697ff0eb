#include "codec/asn1/library.hpp"

#include <fmt/core.h>

#include <algorithm>

#include "codec/asn1/module_parser.hpp"
#include "codec/asn1/type_parser.hpp"
#include "codec/text/values.hpp"

namespace tcaptain::asn1 {
namespace {

constexpr size_t max_look_ups = 2'000'000;
constexpr size_t max_warnings = 200;

// What modules import from X.880, Q.775 and X.681, which vendors seldom ship; and EXTERNAL as X.690 8.18 encodes it.
constexpr const char* standard_module = R"(Standard DEFINITIONS ::= BEGIN
OPERATION ::= CLASS {&ArgumentType, &argumentOptional BOOLEAN, &ResultType, &resultOptional BOOLEAN, &returns BOOLEAN,
    &Errors ERROR, &Linked OPERATION, &synchronous BOOLEAN, &responds BOOLEAN, &InvokePriority INTEGER,
    &ResultPriority INTEGER, &operationCode Code}
  WITH SYNTAX {[ARGUMENT &ArgumentType [OPTIONAL &argumentOptional]] [RESULT &ResultType [OPTIONAL &resultOptional]]
    [RETURN RESULT &returns] [ERRORS &Errors] [LINKED &Linked] [SYNCHRONOUS &synchronous] [ALWAYS RESPONDS &responds]
    [INVOKE PRIORITY &InvokePriority] [RESULT-PRIORITY &ResultPriority] [CODE &operationCode]}
ERROR ::= CLASS {&ParameterType, &parameterOptional BOOLEAN, &Priority INTEGER, &errorCode Code}
  WITH SYNTAX {[PARAMETER &ParameterType [OPTIONAL &parameterOptional]] [PRIORITY &Priority] [CODE &errorCode]}
TYPE-IDENTIFIER ::= CLASS {&id OBJECT IDENTIFIER, &Type} WITH SYNTAX {&Type IDENTIFIED BY &id}
ABSTRACT-SYNTAX ::= TYPE-IDENTIFIER
Code ::= CHOICE {local INTEGER, global OBJECT IDENTIFIER}
EXTERNAL ::= [UNIVERSAL 8] IMPLICIT SEQUENCE {direct-reference OBJECT IDENTIFIER OPTIONAL,
  indirect-reference INTEGER OPTIONAL, data-value-descriptor ObjectDescriptor OPTIONAL,
  encoding CHOICE {single-ASN1-type [0] ANY, octet-aligned [1] IMPLICIT OCTET STRING, arbitrary [2] IMPLICIT BIT STRING}}
END)";

std::string_view folder_of(const Module& module) {
    const std::string_view path = **module.name->source;
    return path.substr(0, path.rfind('/') + 1);
}

const Binding* bound(std::string_view name, Scope scope) {
    if (scope.bindings == nullptr) return nullptr;
    const auto found = std::ranges::find(*scope.bindings, name, &Binding::name);
    return found == scope.bindings->end() ? nullptr : &*found;
}

}  // namespace

Library::Library(std::vector<Source> sources, const Options& options) {
    add({"(standard definitions)", standard_module}, false);
    for (Source& source : sources) add(std::move(source), true);
    add_imported(options);
}

void Library::add(Source source, bool is_named) {
    File& file = files_.emplace_back(File{std::make_shared<const std::string>(source.name), std::move(source.text)});
    const text::Place place{file.name};
    if (file.text.size() > max_file_size)
        place.fail(fmt::format("larger than the limit of {} MiB", max_file_size >> 20));
    file.tokens = tokenize(file.text, file.name, max_tokens - token_count_);
    token_count_ += file.tokens.size();
    if (token_count_ > max_tokens)
        place.fail(fmt::format("the modules have more than {} words and symbols", text::format_count(max_tokens)));
    const size_t before = modules_.size();
    parse_modules({file.tokens.data(), &file.tokens.back()}, modules_);
    if (!modules_.back().failure.empty()) read_with_long_comments(file, before);
    if (modules_.size() > max_modules + 1)
        place.fail(fmt::format("more than {} modules", text::format_count(max_modules)));
    for (size_t i = before; i < modules_.size(); ++i) modules_[i].is_named = is_named;
}

void Library::read_with_long_comments(File& file, size_t first_module) {
    std::vector<Token> tokens = tokenize(file.text, file.name, max_tokens, Comments::to_end_of_line);
    std::deque<Module> trial;
    parse_modules({tokens.data(), &tokens.back()}, trial);
    if (!trial.back().failure.empty()) return;
    warn(modules_.back().failure + "; the file is read as if its comments ran to the ends of their lines");
    file.tokens = std::move(tokens);
    modules_.resize(first_module);
    parse_modules({file.tokens.data(), &file.tokens.back()}, modules_);
}

void Library::add_imported(const Options& options) {
    if (!options.find_module) return;
    std::set<std::string_view> asked;
    for (size_t i = 0; i < modules_.size(); ++i) {  // NOLINT(modernize-loop-convert): it grows
        for (const auto& [symbol, import] : modules_[i].imports) {
            const std::string_view name = import.module->text;
            if (!asked.insert(name).second || module_called(name, modules_[i]) != nullptr) continue;
            if (auto source = options.find_module(name)) add(std::move(*source), false);
        }
    }
}

// Of two modules with one name, that in the importer's folder.
const Module* Library::module_called(std::string_view name, const Module& importer) const {
    const Module* found = nullptr;
    for (const Module& module : modules_) {
        if (module.name->text != name || &module == &modules_.front()) continue;
        if (folder_of(module) == folder_of(importer)) return &module;
        if (found == nullptr) found = &module;
    }
    return found;
}

Meaning Library::imported(const Import& import, const Module& importer) {
    const Nesting nesting(depth, *import.symbol);
    const std::string_view name = import.symbol->text;
    const bool is_standard = modules_.front().by_name.contains(name);
    if (const Module* module = module_called(import.module->text, importer)) {
        if (const auto meaning = module->failure.empty() ? in_module(name, *module) : std::nullopt) return *meaning;
        if (!module->failure.empty() && !is_standard) throw InputError(module->failure);
    } else if (!is_standard) {
        // Modules are often renamed, and their importers not told.
        for (const Module& other : modules_) {
            const auto found = other.by_name.find(name);
            if (found == other.by_name.end() || !other.failure.empty() || &other == &importer) continue;
            warn(fmt::format("there is no module {}, so its definitions are taken from {}", import.module->text,
                             other.name->text));
            return {.assignment = found->second, .scope = {&other}};
        }
    }
    return is_standard ? standard(name) : Meaning{.missing = &import};
}

std::optional<Meaning> Library::in_module(std::string_view name, const Module& module) {
    if (const auto own = module.by_name.find(name); own != module.by_name.end())
        return Meaning{.assignment = own->second, .scope = {&module}};
    if (const auto import = module.imports.find(name); import != module.imports.end())
        return imported(import->second, module);
    return std::nullopt;
}

Meaning Library::standard(std::string_view name) {
    return {.assignment = modules_.front().by_name.at(name), .scope = {&modules_.front()}};
}

std::optional<Meaning> Library::find(const Reference& reference, Scope scope) {
    const Token& name = *reference.name;
    if (++look_ups_ > max_look_ups)
        name.fail(fmt::format("the modules need more than {} look-ups of a name", text::format_count(max_look_ups)));
    if (const Binding* binding = reference.module.empty() ? bound(name.text, scope) : nullptr)
        return Meaning{.binding = binding, .scope = binding->scope};
    const Module* module = reference.module.empty() ? nullptr : module_called(reference.module, *scope.module);
    if (module != nullptr && !module->failure.empty()) throw InputError(module->failure);
    std::optional<Meaning> meaning = in_module(name.text, module != nullptr ? *module : *scope.module);
    if (!meaning && modules_.front().by_name.contains(name.text)) meaning = standard(name.text);
    if (!meaning || meaning->assignment == nullptr || meaning->assignment->parameters.empty()) return meaning;

    const std::vector<Parameter>& parameters = meaning->assignment->parameters;
    if (!reference.actuals.empty() && reference.actuals.size() != parameters.size()) {
        name.fail(fmt::format("expected {} parameters for \"{}\", but found {}", parameters.size(), name.text,
                              reference.actuals.size()));
    }
    std::vector<Binding> bindings;
    for (size_t i = 0; i < parameters.size(); ++i) {
        const Span actual = reference.actuals.empty() ? Span{} : reference.actuals[i];
        const Binding* passed_on = actual.size() == 1 ? bound(actual.begin->text, scope) : nullptr;
        bindings.push_back(passed_on != nullptr ? *passed_on : Binding{{}, actual, scope, identity_of(actual, scope)});
        bindings.back().name = parameters[i].name;
        if (bindings.back().identity == 0) bindings.back().actual = {};
    }
    meaning->scope = bind(*meaning->assignment, bindings);
    return meaning;
}

Meaning Library::get(const Reference& reference, Scope scope) {
    if (const auto meaning = find(reference, scope)) return *meaning;
    std::vector<std::string> known;
    known.reserve(scope.module->by_name.size() + scope.module->imports.size());
    for (const auto& [name, assignment] : scope.module->by_name) known.emplace_back(name);
    for (const auto& [name, import] : scope.module->imports) known.emplace_back(name);
    const Token& name = *reference.name;
    look_ups_ += known.size();
    name.fail(text::unknown(name.is_upper() ? "type" : "value", name.text, known));
}

// 0 for a value that is not defined. Tools that cannot read parameters leave such ones in the modules that they ship.
size_t Library::identity_of(Span actual, Scope scope) {
    if (actual.empty()) return 0;
    std::string key;
    for (const Token* token = actual.begin; token != actual.end; ++token) {
        const auto meaning = token->kind == Token::Kind::word ? in_module(token->text, *scope.module) : std::nullopt;
        if (const Binding* binding = bound(token->text, scope)) {
            key += fmt::format("#{} ", binding->identity);
        } else if (meaning && meaning->assignment != nullptr) {
            key += fmt::format("{} ", static_cast<const void*>(meaning->assignment));
        } else if (!meaning && actual.size() == 1 && token->is_lower()) {
            return 0;
        } else {
            key += fmt::format("{} ", token->text);
        }
    }
    look_ups_ += actual.size();
    if (actual.size() > 1) key += std::to_string(static_cast<int>(scope.module->tagging));
    return identities_.try_emplace(std::move(key), identities_.size() + 1).first->second;
}

Scope Library::bind(const Assignment& assignment, const std::vector<Binding>& bindings) {
    std::vector<size_t> identities;
    identities.reserve(bindings.size());
    for (const Binding& binding : bindings) identities.push_back(binding.identity);
    if (std::ranges::count(identities, 0) == std::ssize(identities)) identities.clear();
    return {assignment.module, &instances_.try_emplace({&assignment, identities}, bindings).first->second};
}

Scope Library::with_usual_parameters(const Assignment& assignment) {
    if (assignment.parameters.empty()) return {assignment.module};
    if (usual_parameters_.empty()) {
        usual_parameters_[""] = {};
        for (const Module& module : modules_) {
            if (!module.failure.empty()) continue;
            for (const Token* token = module.tokens.begin + 2; token + 1 < module.tokens.end; ++token) {
                const bool is_passed =
                    token->is_lower() && token[-2].is_lower() && token[-1].text == "{" && token[1].text == "}";
                const auto meaning = is_passed ? in_module(token->text, module) : std::nullopt;
                if (!meaning || meaning->assignment == nullptr) continue;
                const Span actual{token, token + 1};
                usual_parameters_.try_emplace(meaning->assignment->type->first->text,
                                              Binding{{}, actual, {&module}, identity_of(actual, {&module})});
            }
        }
    }
    std::vector<Binding> bindings;
    for (const Parameter& parameter : assignment.parameters) {
        const bool is_class = !parameter.governor.empty() && parameter.governor != "INTEGER";
        const auto usual = is_class ? usual_parameters_.find(parameter.governor) : usual_parameters_.end();
        bindings.push_back(usual != usual_parameters_.end() ? usual->second : Binding{});
        bindings.back().name = parameter.name;
    }
    return bind(assignment, bindings);
}

const TypeSyntax& Library::type_in(Span tokens) {
    TypePointer& type = parsed_types_[tokens.begin];
    if (type) return *type;
    Cursor cursor(tokens);
    TypePointer parsed = parse_type(cursor);
    if (!cursor.at_end()) cursor.expected("the end of the type");
    type = std::move(parsed);
    return *type;
}

void Library::warn_of_missing(const Import& import, std::string_view consequence) {
    const Token& symbol = *import.symbol;
    warn(fmt::format("{}:{}: {} is imported from {}, which is missing or lacks it, so {}", **symbol.source, symbol.line,
                     symbol.text, import.module->text, consequence));
}

void Library::warn_of_undefined_bound(const Token& name) {
    if (!files_with_undefined_bounds_.insert(**name.source).second) return;
    warn(fmt::format("{}:{}: {} is not defined, so it limits nothing; nor do other undefined bounds in this file",
                     **name.source, name.line, name.text));
}

void Library::warn(const std::string& warning) {
    if (!warned_.insert(warning).second || warnings_.size() > max_warnings) return;
    warnings_.push_back(warnings_.size() < max_warnings ? warning : "further warnings are not shown");
}

}  // namespace tcaptain::asn1
