// Finds the operations, errors and application contexts that modules define, as objects or by the macros of 1988.
#pragma once

#include "codec/asn1/type_writer.hpp"

namespace tcaptain::asn1 {

/// Tables as a dictionary has them.
struct Application {
    text::Yaml contexts = text::Yaml::map();
    text::Yaml operations = text::Yaml::map();
    text::Yaml errors = text::Yaml::map();
};

/// Those that the named modules define or import. Throws InputError.
Application find_application(Library& library, TypeWriter& types);

/// Whether a module that could not be read looks as if it defines operations or errors.
bool seems_to_define_operations(const Module& module) noexcept;

}  // namespace tcaptain::asn1
