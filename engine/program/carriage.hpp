// Whether a site's SCCP can carry a program's messages.
#pragma once

#include "engine/program/program.hpp"

namespace tcaptain::engine {

/// Throws InputError at a message that is too long for the segments which its addresses leave room for.
void check_carriage(const Program& program, const Site& site);

}  // namespace tcaptain::engine
