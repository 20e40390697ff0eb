// Whether octets have the structure of a type, for choosing between the versions of a parameter.
#pragma once

#include "codec/dictionary/dictionary.hpp"

namespace tcaptain::dictionary {

enum class Fit : u8 {
    none,    ///< A wrong tag or form, or a mandatory field is missing.
    partly,  ///< It has members that the type does not know, as a later version's would.
    wholly,
};

/// Looks at tags alone, and not at values.
Fit fit(const Type& type, Bytes whole_element) noexcept;

/// The type by which to show a parameter: `type` (which may be null), unless only another version or spelling of it
/// covers the octets. `for_sending` keeps to those that `to_value` would take for `type`.
const Type* best_type(const Type* type, Bytes whole_element, bool for_sending) noexcept;

}  // namespace tcaptain::dictionary
