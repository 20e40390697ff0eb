// The modules that are read together, and what a name means in each.
#pragma once

#include <functional>
#include <set>

#include "codec/asn1/syntax.hpp"
#include "codec/asn1/translate.hpp"

namespace tcaptain::asn1 {

struct Binding;

/// Where some tokens stand: their module, and the actual parameters of the definition that holds them.
struct Scope {
    const Module* module = nullptr;
    const std::vector<Binding>* bindings = nullptr;
};

struct Binding {
    std::string_view name;
    Span actual;  ///< Empty when nothing is known of it.
    Scope scope;
    size_t identity = 0;  ///< The same for actual parameters that mean the same.
};

/// What a reference stands for. With neither `assignment` nor `binding`, it is imported from a missing module.
struct Meaning {
    const Assignment* assignment = nullptr;
    const Binding* binding = nullptr;
    Scope scope;  ///< In which to read either.
    const Import* missing = nullptr;
};

/// Its methods throw InputError.
class Library {
public:
    Library(std::vector<Source> sources, const Options& options);

    [[nodiscard]] const std::deque<Module>& modules() const noexcept { return modules_; }

    /// Nothing when the name is not defined.
    std::optional<Meaning> find(const Reference& reference, Scope scope);
    Meaning get(const Reference& reference, Scope scope);
    /// One of the definitions that every module may use, such as the class OPERATION.
    Meaning standard(std::string_view name);
    /// The scope of a definition whose parameters nobody gives. Each takes the object that the modules pass for it.
    Scope with_usual_parameters(const Assignment& assignment);

    /// The type that these tokens hold.
    const TypeSyntax& type_in(Span tokens);

    void warn(const std::string& warning);
    void warn_of_missing(const Import& import, std::string_view consequence);
    /// Of the first in each file, as a standard may have a hundred.
    void warn_of_undefined_bound(const Token& name);
    std::vector<std::string> take_warnings() { return std::move(warnings_); }

    /// For the recursions over definitions.
    int depth = 0;

private:
    struct File {
        std::shared_ptr<const std::string> name;
        std::string text;
        std::vector<Token> tokens;
    };

    void add(Source source, bool is_named);
    void read_with_long_comments(File& file, size_t first_module);
    void add_imported(const Options& options);
    const Module* module_called(std::string_view name, const Module& importer) const;
    Meaning imported(const Import& import, const Module& importer);
    std::optional<Meaning> in_module(std::string_view name, const Module& module);
    size_t identity_of(Span actual, Scope scope);
    Scope bind(const Assignment& assignment, const std::vector<Binding>& bindings);

    std::deque<File> files_;
    std::deque<Module> modules_;  ///< The first holds the standard definitions.
    size_t token_count_ = 0;
    size_t look_ups_ = 0;
    std::map<std::string, size_t> identities_;
    std::map<std::pair<const Assignment*, std::vector<size_t>>, std::vector<Binding>> instances_;
    std::map<std::string_view, Binding> usual_parameters_;
    std::map<const Token*, TypePointer> parsed_types_;
    std::vector<std::string> warnings_;
    std::set<std::string> warned_;
    std::set<std::string> files_with_undefined_bounds_;
};

}  // namespace tcaptain::asn1
