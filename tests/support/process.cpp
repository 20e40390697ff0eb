#include "tests/support/process.hpp"

#include <fcntl.h>
#include <sys/prctl.h>
#include <sys/wait.h>
#include <unistd.h>

#include <csignal>
#include <thread>

namespace tcaptain::test {

Process::Process(const Command& command) {
    std::vector<char*> arguments;
    arguments.reserve(command.size() + 1);
    for (const std::string& word : command) arguments.push_back(const_cast<char*>(word.c_str()));
    arguments.push_back(nullptr);
    const std::string out = scratch_.write("out", "");
    const std::string err = scratch_.write("err", "");
    pid_ = fork();
    if (pid_ < 0) throw std::runtime_error("cannot start " + command[0]);
    if (pid_ > 0) return;
    prctl(PR_SET_PDEATHSIG, SIGKILL);
    dup2(open("/dev/null", O_RDONLY | O_CLOEXEC), STDIN_FILENO);
    dup2(open(out.c_str(), O_WRONLY | O_APPEND | O_CLOEXEC), STDOUT_FILENO);
    dup2(open(err.c_str(), O_WRONLY | O_APPEND | O_CLOEXEC), STDERR_FILENO);
    execvp(arguments[0], arguments.data());
    _exit(127);
}

Process::~Process() {
    if (!running()) return;
    kill(pid_, SIGKILL);
    waitpid(pid_, nullptr, 0);
}

bool Process::running() {
    int status = 0;
    if (status_ < 0 && waitpid(pid_, &status, WNOHANG) == pid_) {
        status_ = WIFEXITED(status) ? WEXITSTATUS(status) : 128 + WTERMSIG(status);
    }
    return status_ < 0;
}

std::string Process::output() const { return read_file(scratch_.path("out")) + read_file(scratch_.path("err")); }

bool Process::wait_for(const std::string& text) {
    const auto printed = [&] { return output().find(text) != std::string::npos; };
    (void)eventually([&] { return printed() || !running(); });
    return printed();
}

Finished Process::wait() {
    (void)eventually([&] { return !running(); });
    if (running()) return stop(SIGKILL);
    return {status_, read_file(scratch_.path("out")), read_file(scratch_.path("err"))};
}

Finished Process::stop(int signal) {
    if (running()) kill(pid_, signal);
    return wait();
}

bool eventually(const std::function<bool()>& condition) {
    const auto deadline = std::chrono::steady_clock::now() + Process::patience;
    while (!condition()) {
        if (std::chrono::steady_clock::now() > deadline) return false;
        std::this_thread::sleep_for(std::chrono::milliseconds(5));
    }
    return true;
}

bool is_installed(const std::string& program) { return run({"sh", "-c", "command -v \"$0\"", program}).status == 0; }

}  // namespace tcaptain::test
