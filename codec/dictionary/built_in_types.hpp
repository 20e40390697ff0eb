// The types that every dictionary has (docs/dictionaries.md).
#pragma once

#include "codec/dictionary/dictionary.hpp"

namespace tcaptain::dictionary {

std::optional<Type> built_in_type(std::string_view name);
std::vector<std::string> built_in_type_names();

/// Whether no dictionary may define a type of this name. It may for those that later releases added.
bool is_reserved_type_name(std::string_view name) noexcept;

}  // namespace tcaptain::dictionary
