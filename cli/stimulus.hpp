// The two ways to make a node without a responder act: the user's command, and the operator.
#pragma once

#include "conformance/conform.hpp"

namespace tcaptain::cli {

/// Runs the command in a shell, with TCAPTAIN_CASE, TCAPTAIN_COMMANDS and TCAPTAIN_INSTRUCTION set.
std::unique_ptr<conformance::Stimulus> command_stimulus(std::string command, Duration patience);

/// Prints the instruction, and waits for a line on standard input.
std::unique_ptr<conformance::Stimulus> operator_stimulus();

}  // namespace tcaptain::cli
