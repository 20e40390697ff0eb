// The built-in dictionaries, each read when it is first asked for.
#pragma once

#include <string>
#include <vector>

#include "codec/dictionary/dictionary.hpp"
#include "codec/tcap/message.hpp"

namespace tcaptain::scenarios {

std::vector<std::string> dictionary_names();

/// Null when there is none of that name. Safe from any thread.
const dictionary::Dictionary* built_in_dictionary(std::string_view name);

/// A built-in dictionary by its name, else a dictionary file, an ASN.1 module or a folder of modules. A relative path
/// starts at the folder of `referrer`, which may be empty. Warnings go to standard error. Throws InputError.
std::shared_ptr<const dictionary::Dictionary> open_dictionary(const text::Yaml& name, const std::string& referrer);

/// Finds what a dictionary extends: a built-in one, or a path that starts at the folder of the file which names it.
dictionary::Shelf shelf();

/// The built-in dictionary that knows this application context (which may be empty), else one that lists either
/// subsystem, else null. Only those of this TCAP variant count, and ANSI-41 is taken for any subsystem.
const dictionary::Dictionary* guess_dictionary(Bytes context, u8 called_ssn, u8 calling_ssn,
                                               tcap::Variant variant = tcap::Variant::itu);

/// A built-in file by its path without ".yaml", parsed once. Null when there is none.
const text::Yaml* built_in_document(std::string_view path);

}  // namespace tcaptain::scenarios
