// A scenario to start from for one operation or error of a dictionary.
#pragma once

#include "codec/dictionary/dictionary.hpp"

namespace tcaptain::scenarios {

/// The operation's invoke and its result, or an invoke that draws the error, with every field. `reference` is how the
/// scenario names the dictionary. Throws InputError when it has no operation or error of that name.
std::string sketch(const dictionary::Dictionary& dictionary, const std::string& reference, const std::string& name,
                   bool with_optional);

/// The names that `sketch` takes, a line for each.
std::string list_sketches(const dictionary::Dictionary& dictionary);

}  // namespace tcaptain::scenarios
