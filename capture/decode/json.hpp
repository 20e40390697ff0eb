// A message as one line of JSON (docs/captures.md).
#pragma once

#include "capture/decode/record.hpp"

namespace tcaptain::decode {

/// `with_values` adds each parameter by field name, which is several times slower.
void append_json(const Record& record, bool with_values, std::string& out);

}  // namespace tcaptain::decode
