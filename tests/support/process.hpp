// Runs programs from tests. Every wait is bounded, and a process never outlives its object.
#pragma once

#include <chrono>
#include <functional>
#include <string>
#include <vector>

#include "tests/support/files.hpp"

namespace tcaptain::test {

using Command = std::vector<std::string>;

inline Command operator+(Command first, const Command& second) {
    first.insert(first.end(), second.begin(), second.end());
    return first;
}

struct Finished {
    int status = 0;  ///< 128 + the signal when one ended it.
    std::string out;
    std::string err;
};

class Process {
public:
    static constexpr std::chrono::seconds patience{300};

    explicit Process(const Command& command);
    ~Process();
    Process(const Process&) = delete;
    Process& operator=(const Process&) = delete;

    [[nodiscard]] int pid() const { return pid_; }
    /// Standard output, then standard error, so far.
    [[nodiscard]] std::string output() const;
    /// False when the process ends, or patience runs out, before it has printed the text.
    [[nodiscard]] bool wait_for(const std::string& text);
    /// Kills the process when patience runs out.
    Finished wait();
    /// Sends the signal and waits.
    Finished stop(int signal);

private:
    bool running();

    ScratchDir scratch_;
    int pid_ = 0;
    int status_ = -1;
};

inline Finished run(const Command& command) { return Process(command).wait(); }

/// The built program with these arguments.
inline Command tcaptain(const Command& arguments) { return Command{build_dir() / "tcaptain"} + arguments; }

bool is_installed(const std::string& program);

/// False when patience runs out first.
[[nodiscard]] bool eventually(const std::function<bool()>& condition);

}  // namespace tcaptain::test

#define SKIP_WITHOUT_PROGRAM(program) \
    if (!tcaptain::test::is_installed(program)) GTEST_SKIP() << (program) << " is not installed"
