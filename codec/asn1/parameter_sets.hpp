// ANSI-41's way with types: a parameter has one tag wherever it stands, and its field is named after it.
#pragma once

#include "codec/text/document.hpp"

namespace tcaptain::asn1 {

/// The same definitions with `parameters` for each set and sequence, and with the tags on the members' types.
text::Yaml as_parameter_sets(const text::Yaml& definitions);

}  // namespace tcaptain::asn1
