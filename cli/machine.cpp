#include "cli/machine.hpp"

#include <fmt/format.h>
#include <sched.h>
#include <unistd.h>

#include "codec/text/values.hpp"
#include "dataplane/runner.hpp"

namespace tcaptain::cli {

void confine_to(const std::vector<int>& cpus) {
    if (cpus.empty()) return;
    cpu_set_t set{};
    for (const int cpu : cpus) CPU_SET(cpu, &set);
    const std::vector<int> before = allowed_cpus();
    sched_setaffinity(0, sizeof set, &set);
    const std::vector<int> after = allowed_cpus();
    for (const int cpu : cpus) {
        if (std::ranges::count(after, cpu) == 0)
            throw InputError(fmt::format("CPU {} is not available; these are: {}", cpu, fmt::join(before, ",")));
    }
}

// Touching more memory than there is would bring the kernel's killer rather than an error.
void check_memory(size_t dialogues, size_t octets, std::string_view setting) {
    const auto installed = static_cast<size_t>(sysconf(_SC_PHYS_PAGES) * sysconf(_SC_PAGESIZE));
    if (octets > installed - installed / 8) {
        throw InputError(fmt::format("room for {} dialogues takes {} GB, and this machine has {}; lower {}",
                                     text::format_count(dialogues), octets >> 30, installed >> 30, setting));
    }
}

}  // namespace tcaptain::cli
