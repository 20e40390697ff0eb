#include <csignal>

#include "cli/commands.hpp"

int main(int argc, char** argv) {
    using namespace tcaptain::cli;
    std::signal(SIGPIPE, SIG_IGN);  // A closed pipe is reported as a failed write.
    const std::vector<Command> commands{load_command(),    serve_command(),   capacity_command(), soak_command(),
                                        conform_command(), gateway_command(), decode_command(),   import_command(),
                                        report_command(),  list_command(),    show_command(),     check_command()};
    return static_cast<int>(dispatch(commands, "tcaptain " TCAPTAIN_VERSION, argc, argv));
}
