// Which part of a run this process is, and what that does to its options (docs/clusters.md).
#pragma once

#include "cli/command.hpp"

namespace tcaptain::loadgen {
struct Share;
}

namespace tcaptain::cli {

/// For a command that takes --part: sets that to "I/N" from the launcher's environment when it is not given, puts the
/// part's number in place of {part}, and gives each part its own output files. Throws InputError.
void adapt_to_part(const Command& command, Arguments& arguments);

/// "I/N", with I from 1. Throws InputError.
loadgen::Share parse_part(std::string_view text);

}  // namespace tcaptain::cli
