// What a run may take of the machine.
#pragma once

#include <cstddef>
#include <string_view>
#include <vector>

namespace tcaptain::cli {

/// This thread, and those that it makes later. Throws InputError for a CPU that is not available.
void confine_to(const std::vector<int>& cpus);

/// Throws InputError, naming the setting to lower, when the dialogues would not fit the memory.
void check_memory(std::size_t dialogues, std::size_t octets, std::string_view setting);

}  // namespace tcaptain::cli
