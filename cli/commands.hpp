// The commands, each in a file of its name.
#pragma once

#include "cli/command.hpp"

namespace tcaptain::cli {

Command load_command();
Command serve_command();
Command capacity_command();
Command soak_command();
Command conform_command();
Command gateway_command();
Command decode_command();
Command import_command();
Command report_command();
Command compare_command();
Command dictionary_command();
Command list_command();
Command show_command();
Command check_command();
Command completion_command();
Command man_command();

std::vector<Command> all_commands();
/// The release, DPDK's version and the vector path, a line each.
std::string version();

}  // namespace tcaptain::cli
