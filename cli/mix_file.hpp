// A file that keeps a run's scenarios, pace and requirements together (docs/requirements.md).
#pragma once

#include "cli/command.hpp"

namespace tcaptain::cli {

bool is_mix(const text::Yaml& document) noexcept;

/// Where a SCENARIO names a mix file, puts its scenarios in its place, and adds the options that the file has for this
/// command and the command line has not. Returns notes on what the command has no use for. Throws InputError.
std::vector<std::string> expand_mix_file(const Command& command, Arguments& arguments);

}  // namespace tcaptain::cli
