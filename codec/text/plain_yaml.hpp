// A quick reader for the built-in dictionaries, which yaml-cpp would take a tenth of a second to read.
#pragma once

#include "codec/text/document.hpp"

namespace tcaptain::text {

/// Reads only block maps, flow maps and lists, comments, and scalars without escapes. It checks little, so it is not
/// for users' files: a test shows that it reads each built-in one as `parse_yaml` does. Throws InputError.
Yaml parse_plain_yaml(std::string_view text, const std::string& source);

/// Writes a map in that style, which `parse_yaml` reads too. Its texts need no escapes.
std::string to_plain_yaml(const Yaml& map);

}  // namespace tcaptain::text
