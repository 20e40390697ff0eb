#include <csignal>

#include "cli/commands.hpp"

int main(int argc, char** argv) {
    using namespace tcaptain::cli;
    std::signal(SIGPIPE, SIG_IGN);  // A closed pipe is reported as a failed write,
    std::signal(SIGXFSZ, SIG_IGN);  // and so is a limit on a file's size.
    return static_cast<int>(dispatch(all_commands(), version(), argc, argv));
}
