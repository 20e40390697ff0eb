// The one place where users' text files are read.
#pragma once

#include <string>

namespace tcaptain::text {

/// The text as UTF-8 with LF line ends, whether it was saved with a byte-order mark, as UTF-16 or with CRLF or CR.
/// Octets that are not UTF-8 are read as Windows-1252. `name` is for messages. Throws InputError.
std::string decode_text(std::string octets, const std::string& name);

/// Reads and decodes a file, refusing one of more than `size_limit` octets. Throws InputError.
std::string read_text_file(const std::string& path, std::size_t size_limit);

}  // namespace tcaptain::text
