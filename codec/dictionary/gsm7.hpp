// The GSM 7-bit default alphabet, packed as in a USSD string (TS 23.038 6.1.2.3, 6.2.1).
#pragma once

#include <string>
#include <string_view>

#include "codec/bytes.hpp"

namespace tcaptain::dictionary {

/// From UTF-8. Throws InputError at a character that the alphabet lacks.
Octets pack_gsm7(std::string_view text);
std::string unpack_gsm7(Bytes packed);

}  // namespace tcaptain::dictionary
