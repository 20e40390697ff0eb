// Turns ASN.1 modules into a dictionary (docs/dictionaries.md).
#pragma once

#include <functional>
#include <map>
#include <optional>

#include "codec/text/document.hpp"

namespace tcaptain::asn1 {

constexpr size_t max_modules = 1000;
constexpr size_t max_types = 20'000;

struct Source {
    std::string name;  ///< For messages.
    std::string text;
};

struct Options {
    std::string name;
    /// Built-in types for octet strings, by the name of their type or as "Type.field", beside those that are known.
    std::map<std::string, std::string> types;
    bool only_used_types = false;  ///< Leave out those that no operation or error needs.
    bool parameter_sets = false;   ///< Name fields after their types, as ANSI-41 does.
    /// Looks for a module that is imported but not among the sources. May be empty.
    std::function<std::optional<Source>(std::string_view module)> find_module;
};

struct Translation {
    text::Yaml dictionary;  ///< Its places are those of the modules.
    std::vector<std::string> warnings;
};

/// Throws InputError.
Translation translate(std::vector<Source> sources, const Options& options);

}  // namespace tcaptain::asn1
