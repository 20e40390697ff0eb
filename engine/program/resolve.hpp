// Turns what the other side decides into waits, each for whichever message can come next.
#pragma once

#include "engine/program/program.hpp"

namespace tcaptain::engine {

/// Throws InputError when the program has no room for it.
Index add_instruction(Program& program, Instruction instruction);

/// Whether it is carried out at once, sends nothing, and has one successor.
bool is_quiet(const Instruction& instruction) noexcept;

/// Replaces each fork and each pause of the other side. Throws InputError where no message tells the way.
void resolve_forks(Program& program);

}  // namespace tcaptain::engine
