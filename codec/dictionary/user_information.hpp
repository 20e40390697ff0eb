// The user information of a dialogue portion: MAP's dialogue PDUs, CAP's, and any other EXTERNAL.
#pragma once

#include "codec/dictionary/value.hpp"

namespace tcaptain::dictionary {

/// A value with no tag of its own, whose children are the EXTERNALs. What is given in hex is an example.
/// Throws InputError.
Value user_information_value(const text::Yaml& written);

/// One EXTERNAL as a map, and several as a list. Nothing when none of them has fields.
std::optional<text::Yaml> describe_user_information(Bytes externals);

/// Like `describe_user_information`, but nothing unless that gives these very octets back.
std::optional<text::Yaml> describe_user_information_for_sending(Bytes externals);

}  // namespace tcaptain::dictionary
