// The commands, each in a file of its name.
#pragma once

#include "cli/command.hpp"

namespace tcaptain::cli {

Command decode_command();
Command import_command();

}  // namespace tcaptain::cli
