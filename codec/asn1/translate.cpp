#include "codec/asn1/translate.hpp"

#include <fmt/core.h>

#include <algorithm>

#include "codec/asn1/application.hpp"
#include "codec/asn1/parameter_sets.hpp"

namespace tcaptain::asn1 {
namespace {

using text::Yaml;

// A folder of modules, as it is cut from a standard, often holds some that are not whole and that nothing needs.
void judge_failures(Library& library, bool has_operations) {
    for (const Module& module : library.modules()) {
        if (module.failure.empty() || !module.is_named) continue;
        if (!has_operations || seems_to_define_operations(module)) throw InputError(module.failure);
        library.warn(module.failure + "; no operation needs this module, so it is left out");
    }
}

bool defines_type(Library& library, const Assignment& assignment) {
    if (!assignment.name->is_upper() || !assignment.type || !assignment.parameters.empty()) return false;
    const Scope scope{assignment.module};
    if (assignment.type->form == TypeSyntax::Form::macro ||
        class_of(library, *assignment.type, scope).assignment != nullptr)
        return false;
    // A set of objects whose class is missing
    return assignment.value.empty() || underlying(library, {assignment.type.get(), scope}).type.syntax != nullptr;
}

void add_other_types(Library& library, TypeWriter& types, bool are_needed) {
    constexpr size_t max_failures = 100;
    size_t failures = 0;
    for (const Module& module : library.modules()) {
        if (!module.is_named || !module.failure.empty()) continue;
        for (const Assignment& assignment : module.assignments) {
            try {
                if (defines_type(library, assignment)) types.add(assignment);
                types.define_all();
            } catch (const InputError& error) {
                if (are_needed || ++failures > max_failures) throw;
                types.forget_undefined();
                library.warn(
                    fmt::format("{}; no operation needs {}, so it is left out", error.what(), assignment.name->text));
            }
        }
    }
}

bool has_national_code(const Yaml& operations) {
    return std::ranges::any_of(operations.items,
                               [](const Yaml& one) { return one.items[0].text.starts_with("national"); });
}

}  // namespace

Translation translate(std::vector<Source> sources, const Options& options) {
    const text::Place place{std::make_shared<const std::string>(sources.empty() ? options.name : sources[0].name)};
    Library library(std::move(sources), options);
    judge_failures(library, true);
    TypeWriter types(library, options);
    Application application = find_application(library, types);
    types.define_all();
    const bool has_operations = !application.operations.items.empty() || !application.errors.items.empty();
    judge_failures(library, has_operations);
    if (!options.only_used_types) add_other_types(library, types, !has_operations);

    for (const auto& [name, built_in] : options.types) {
        if (!types.has_recoded(name))
            throw InputError(fmt::format("the modules use no OCTET STRING called \"{}\"", name));
    }

    Yaml definitions = types.take_definitions();
    if (options.parameter_sets) definitions = as_parameter_sets(definitions);
    Yaml dictionary = Yaml::map("format", Yaml::number(1));
    dictionary.place = place;
    dictionary.add("name", Yaml::string(options.name));
    if (options.parameter_sets || has_national_code(application.operations))
        dictionary.add("tcap", Yaml::string("ansi"));
    for (auto [key, table] : {std::pair("contexts", &application.contexts),
                              {"operations", &application.operations},
                              {"errors", &application.errors},
                              {"types", &definitions}}) {
        if (!table->items.empty()) dictionary.add(key, std::move(*table));
    }
    return {std::move(dictionary), library.take_warnings()};
}

}  // namespace tcaptain::asn1
