// Names for the two ends of a captured dialogue.
#pragma once

#include <array>
#include <string>

#include "codec/bytes.hpp"

namespace tcaptain::importing {

/// Two different names, the opener's first. `operation` names the first invoke, and may be empty.
std::array<std::string, 2> name_roles(std::string_view dictionary, std::string_view operation, std::array<u8, 2> ssns);

}  // namespace tcaptain::importing
