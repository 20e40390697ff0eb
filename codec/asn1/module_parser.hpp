// Reads modules: their heads, imports and assignments (X.680 13, X.681, X.683).
#pragma once

#include "codec/asn1/syntax.hpp"

namespace tcaptain::asn1 {

/// Adds the modules of one file. A mistake ends the reading, and is kept as the `failure` of the last one added.
void parse_modules(Span file, std::deque<Module>& modules);

}  // namespace tcaptain::asn1
