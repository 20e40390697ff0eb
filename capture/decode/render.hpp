// Messages as text for people. Nothing that a peer sent can put a control character in it.
#pragma once

#include <string>

#include "codec/dictionary/dictionary.hpp"

namespace tcaptain::decode {

struct Record;

/// Whole lines for one TCAP message, however damaged. Without a dictionary, codes are numbers and parameters are hex.
std::string render_tcap(Bytes octets, const dictionary::Dictionary* dictionary = nullptr);

/// Every layer that the record has.
void append_text(const Record& record, std::string& out);

}  // namespace tcaptain::decode
