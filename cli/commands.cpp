#include "cli/commands.hpp"

#include <fmt/core.h>

#include "codec/simd.hpp"
#include "dataplane/device/ports.hpp"

namespace tcaptain::cli {

std::vector<Command> all_commands() {
    return {load_command(),    serve_command(),   capacity_command(),   soak_command(),
            conform_command(), gateway_command(), decode_command(),     import_command(),
            report_command(),  compare_command(), list_command(),       dictionary_command(),
            show_command(),    check_command(),   completion_command(), man_command()};
}

std::string version() {
    return fmt::format("tcaptain {}\n{}\nvector path: {}", TCAPTAIN_VERSION, dpdk_version(), name(best_simd()));
}

}  // namespace tcaptain::cli
