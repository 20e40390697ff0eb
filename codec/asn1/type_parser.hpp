// Reads the notation of types (X.680), and of the macros that stand for types (X.208, Q.773 of 1988 and 1993).
#pragma once

#include "codec/asn1/syntax.hpp"

namespace tcaptain::asn1 {

// These throw InputError.

/// `governs` when it is the type of the value that an assignment defines, so that "::=" follows.
TypePointer parse_type(Cursor& cursor, bool governs = false);
Reference parse_reference(Cursor& cursor);
/// The tokens of one value, object or set.
Span parse_value(Cursor& cursor);

}  // namespace tcaptain::asn1
