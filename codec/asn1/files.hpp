// ASN.1 modules in files and folders.
#pragma once

#include "codec/asn1/translate.hpp"

namespace tcaptain::asn1 {

/// Whether the path is a folder, or a file with an ending such as .asn.
bool is_asn1_path(const std::string& path);

/// Reads the files, and those with such an ending in the folders. A module that they import is looked for beside them.
/// The dictionary is named after the first path unless the options name it. Throws InputError.
Translation translate_files(const std::vector<std::string>& paths, Options options);

}  // namespace tcaptain::asn1
