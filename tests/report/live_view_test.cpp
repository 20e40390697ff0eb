// The live view under a real shell on a pseudo-terminal. Unlike bash, dash never mends the terminal's mode itself.
#include <fcntl.h>
#include <pty.h>
#include <sys/wait.h>

#include <csignal>
#include <regex>
#include <sstream>

#include "report/terminal.hpp"
#include "tests/support/runs.hpp"

namespace tcaptain::test {
namespace {

class Shell {
public:
    explicit Shell(unsigned short columns = 100, unsigned short rows = 30) {
        const std::string path = "PATH=" + build_dir().string() + ":/usr/bin:/bin";
        const char* environment[] = {path.c_str(), "TERM=xterm", "PS1=ready$ ", nullptr};
        const winsize size{rows, columns};
        pid_ = forkpty(&terminal_, nullptr, nullptr, &size);
        if (pid_ < 0) throw std::runtime_error("no pseudo-terminal");
        if (pid_ == 0) {
            // A test runner may have left these ignored.
            for (const int signal : {SIGHUP, SIGINT, SIGQUIT, SIGTSTP, SIGTTIN, SIGTTOU}) std::signal(signal, SIG_DFL);
            execle("/bin/dash", "dash", "-i", nullptr, environment);
            _exit(127);
        }
        fcntl(terminal_, F_SETFL, O_NONBLOCK);
        await("ready$ ");
        type("ulimit -c 0\n");
        await("ready$ ");
    }
    Shell(const Shell&) = delete;
    Shell& operator=(const Shell&) = delete;

    // Hanging up ends the shell and its job.
    ~Shell() {
        close(terminal_);
        waitpid(pid_, nullptr, 0);
    }

    void type(const std::string& keys) const {
        ASSERT_EQ(write(terminal_, keys.data(), keys.size()), std::ssize(keys));
    }

    /// What has been shown since the last wait, up to and with `text`. Throws when that does not come.
    std::string await(const std::string& text) {
        const bool found = eventually([&] {
            char octets[4096];
            for (ssize_t count = 0; (count = read(terminal_, octets, sizeof octets)) > 0;)
                unread_.append(octets, count);
            return unread_.find(text) != std::string::npos;
        });
        if (!found) throw std::runtime_error("no \"" + text + "\" in: " + unread_);
        const size_t end = unread_.find(text) + text.size();
        return std::exchange(unread_, unread_.substr(end)).substr(0, end);
    }

    [[nodiscard]] bool edits_lines() const {
        termios mode{};
        tcgetattr(terminal_, &mode);
        return (mode.c_lflag & ICANON) != 0 && (mode.c_lflag & ECHO) != 0;
    }

private:
    int terminal_ = -1;
    pid_t pid_ = 0;
    std::string unread_;
};

std::string load_line(const std::string& more = "") {
    return "tcaptain load sri-sm --rate 200 --duration 5m --timeout 2m " + more + "\n";
}

constexpr const char* cursor_control = "\x1b[";

TEST(LiveView, KeysPauseChangeTheRateAndDrain) {
    Shell shell;
    shell.type(load_line("--emulate delay=30ms,max-dialogues=2"));
    shell.await("Link up");
    shell.await("p_abort:resource_limitation");
    EXPECT_FALSE(shell.edits_lines());
    const auto rate_after = [&](const std::string& keys) {
        shell.type(keys);
        shell.await("rate set to ");
        return std::stod(shell.await(" a second"));
    };
    const double raised = rate_after("+");
    ASSERT_TRUE(eventually([&] { return rate_after("-") < raised; }));
    shell.type("p");
    shell.await("paused");
    shell.await("  offered                      0");
    shell.type(" ");
    shell.await("running");
    shell.type("q");
    shell.await("FAILED");
    shell.await("ready$ ");
    EXPECT_TRUE(shell.edits_lines());
}

TEST(LiveView, HasARowForEachScenarioOfAMix) {
    Shell shell;
    shell.type("tcaptain load sri-sm camel-call --rate 200 --duration 5m --timeout 2m\n");
    shell.await("Scenarios  ");
    EXPECT_THAT(shell.await("q drain"), testing::ContainsRegex("  sri-sm +[0-9].*  camel-call +[0-9]"));
    shell.type("q");
    shell.await("PASSED");
}

TEST(LiveView, TheModeComesBackOnEveryWayOut) {
    const std::pair<const char*, const char*> ways[] = {{"", "\x03"}, {"", "\x1c"}, {"--json /dev/full", "q"}};
    for (const auto& [options, key] : ways) {
        Shell shell;
        shell.type(load_line(options));
        shell.await("q drain");
        EXPECT_FALSE(shell.edits_lines());
        shell.type(key);
        shell.await("ready$ ");
        EXPECT_TRUE(shell.edits_lines()) << options << int{key[0]};
    }
}

TEST(LiveView, FollowsCtrlZAndFg) {
    Shell shell;
    shell.type(load_line());
    for (int round = 0; round < 2; ++round) {
        shell.await("q drain");
        EXPECT_FALSE(shell.edits_lines());
        shell.type("\x1a");
        shell.await("ready$ ");
        EXPECT_TRUE(shell.edits_lines());
        shell.type("fg\n");
    }
    shell.await("q drain");
    shell.type("q");
    shell.await("ready$ ");
    EXPECT_TRUE(shell.edits_lines());
}

TEST(LiveView, ABackgroundJobNeitherStopsNorDraws) {
    Shell shell;
    shell.type("stty tostop; tcaptain load sri-sm --count 300 --rate 200 --timeout 2m &\n");
    EXPECT_THAT(shell.await("PASSED"), Not(HasSubstr(cursor_control)));
    EXPECT_TRUE(shell.edits_lines());
}

TEST(LiveView, InputThatIsNoTerminalIsLeftAlone) {
    Shell shell;
    shell.type("echo qqq | { tcaptain load sri-sm --count 300 --rate 200 --timeout 2m; tr q z; }\n");
    shell.await("Ctrl-C drain");
    shell.await("300 completed");
    shell.await("zzz");
}

TEST(LiveView, ADumbTerminalGetsLinesAndQuietGetsNothing) {
    Shell shell;
    shell.type("TERM=dumb tcaptain load sri-sm --count 5 --timeout 2m\n");
    EXPECT_THAT(shell.await("ready$ "), testing::AllOf(HasSubstr("started/s"), Not(HasSubstr(cursor_control))));
    shell.type("tcaptain load sri-sm --count 5 --quiet\n");
    EXPECT_THAT(shell.await("ready$ "), testing::AllOf(Not(HasSubstr("started/s")), Not(HasSubstr(cursor_control))));
}

TEST(LiveView, ACapacitySearchOffersOnlyDrain) {
    Shell shell;
    shell.type("tcaptain capacity sri-sm --trial 2m --rate 100\n");
    shell.await("trial at 100 a second");
    shell.type("p+");
    const std::string shown = shell.await("q drain") + shell.await("q drain");
    EXPECT_THAT(shown, testing::AllOf(Not(HasSubstr("pause")), Not(HasSubstr("rate"))));
    shell.type("q");
    shell.await("ready$ ");
}

TEST(LiveView, FitsASmallTerminal) {
    constexpr size_t columns = 30;
    constexpr size_t rows = 6;
    Shell shell(columns, rows);
    shell.type(load_line());
    shell.await("\x1b[5A");
    const std::string frame = shell.await("\x1b[5A");
    EXPECT_THAT(frame, HasSubstr("q drain"));
    EXPECT_EQ(occurrences(frame, "\n"), rows - 1);
    std::istringstream lines(std::regex_replace(frame, std::regex("\x1b\\[[0-9]*[A-Z]|\r"), ""));
    for (std::string line; std::getline(lines, line);) EXPECT_LT(line.size(), columns) << line;
    shell.type("q");
    shell.await("ready$ ");
}

TEST(LiveView, ANameCannotDriveTheTerminalOrOverflowALine) {
    EXPECT_EQ(report::fit("a\x1b[2Jb", 80), "a?[2Jb");
    EXPECT_EQ(report::fit("5 µs", 3), "5 µ");
    EXPECT_EQ(report::fit("信令网", 5), "信令");
}

}  // namespace
}  // namespace tcaptain::test
