// The commands, each in a file of its name.
#pragma once

#include "cli/command.hpp"

namespace tcaptain::cli {}  // namespace tcaptain::cli
