#include "report/terminal.hpp"

#include <fmt/core.h>
#include <poll.h>
#include <sys/ioctl.h>
#include <termios.h>
#include <unistd.h>

#include <algorithm>
#include <atomic>

#include "codec/text/utf8.hpp"
#include "codec/text/values.hpp"

namespace tcaptain::report {
namespace {

// Between frames the cursor rests at the top of the frame, so this erases it even after a resize has rewrapped it.
constexpr std::string_view erase_frame = "\r\x1b[J";
constexpr int key_wait_ms = 50;

// Shared with the signal handlers.
termios usual_mode;
std::atomic<bool> mode_changed = false;
std::atomic<bool> frame_shown = false;
std::atomic<bool> suspend_wanted = false;

// One that is not our controlling terminal has no job control, and so no background.
bool is_foreground(int terminal) noexcept {
    const pid_t group = tcgetpgrp(terminal);
    return group < 0 || group == getpgrp();
}

void put(std::string_view text) noexcept {
    while (!text.empty()) {
        const ssize_t written = write(STDERR_FILENO, text.data(), text.size());
        if (written < 0 && errno != EINTR) return;
        if (written > 0) text.remove_prefix(written);
    }
}

// Safe in a signal handler. In the background, the terminal already is the shell's, in the shell's own mode.
void give_back() noexcept {
    const int error = errno;
    if (mode_changed.exchange(false) && is_foreground(STDIN_FILENO)) tcsetattr(STDIN_FILENO, TCSANOW, &usual_mode);
    if (frame_shown.exchange(false) && is_foreground(STDERR_FILENO)) put(erase_frame);
    errno = error;
}

// Also after SIGSTOP, when the shell has put line editing back unseen.
void take_keys() noexcept {
    termios mode{};
    if (!is_foreground(STDIN_FILENO) || tcgetattr(STDIN_FILENO, &mode) != 0) {
        mode_changed = false;
        return;
    }
    if (mode_changed && (mode.c_lflag & ICANON) == 0) return;
    usual_mode = mode;
    mode.c_lflag &= ~static_cast<tcflag_t>(ICANON | ECHO);
    mode.c_cc[VMIN] = 0;
    mode.c_cc[VTIME] = 0;
    mode_changed = true;
    tcsetattr(STDIN_FILENO, TCSANOW, &mode);
}

// The stop itself is left to the terminal's thread, which might otherwise take the keys again just before it.
void on_suspend(int /*signal*/) {
    suspend_wanted = true;
    give_back();
}

void on_fatal_signal(int signal) {
    give_back();
    std::signal(signal, SIG_DFL);
    raise(signal);
}

}  // namespace

std::string fit(const std::string& line, size_t columns) {
    const std::string shown = text::printable(text::mend_utf8(line));
    size_t end = 0;
    for (size_t used = 0; end < shown.size();) {
        // Every wide character takes three octets or more. Counting too many columns only cuts a line early.
        const size_t length = text::utf8_length(std::string_view(shown).substr(end));
        used += length >= 3 ? 2 : 1;
        if (used > columns) break;
        end += length;
    }
    return shown.substr(0, end);
}

bool Terminal::is_available() noexcept {
    const char* kind = std::getenv("TERM");
    return isatty(STDERR_FILENO) == 1 && kind != nullptr && *kind != '\0' && std::string_view(kind) != "dumb";
}

Terminal::Terminal() {
    const auto handle = [&](int signal, void (*handler)(int)) {
        struct sigaction before{};
        if (sigaction(signal, nullptr, &before) != 0 || before.sa_handler != SIG_DFL) return;
        struct sigaction action{};
        action.sa_flags = SA_RESTART;
        action.sa_handler = handler;
        sigaction(signal, &action, nullptr);
        replaced_handlers_.emplace_back(signal, before);
    };
    // The job can be moved to the background between a look and an access.
    for (const int signal : {SIGTTIN, SIGTTOU}) handle(signal, SIG_IGN);
    handle(SIGTSTP, on_suspend);
    for (const int signal : {SIGHUP, SIGINT, SIGQUIT, SIGILL, SIGABRT, SIGBUS, SIGFPE, SIGUSR1, SIGSEGV, SIGUSR2,
                             SIGALRM, SIGTERM, SIGXCPU, SIGXFSZ}) {
        handle(signal, on_fatal_signal);
    }
    take_keys();
}

Terminal::~Terminal() {
    give_back();
    for (const auto& [signal, before] : replaced_handlers_) sigaction(signal, &before, nullptr);
    if (suspend_wanted.exchange(false)) raise(SIGTSTP);
}

void Terminal::suspend() {
    give_back();
    struct sigaction usual{};
    struct sigaction ours{};
    usual.sa_handler = SIG_DFL;
    sigaction(SIGTSTP, &usual, &ours);
    suspend_wanted = false;
    raise(SIGTSTP);
    sigaction(SIGTSTP, &ours, nullptr);
}

std::string Terminal::read_keys() {
    if (suspend_wanted) suspend();
    take_keys();
    pollfd input{.fd = has_keys() ? STDIN_FILENO : -1, .events = POLLIN};
    if (poll(&input, 1, key_wait_ms) <= 0 || !has_keys()) return {};
    char keys[64];
    const ssize_t count = read(STDIN_FILENO, keys, sizeof keys);
    if (count <= 0) {
        poll(nullptr, 0, key_wait_ms);  // A terminal that has hung up is always ready.
        return {};
    }
    // The letters of an escape sequence, such as a function key's, are not keys.
    return {keys, std::find(keys, keys + count, '\x1b')};
}

bool Terminal::has_keys() const noexcept { return mode_changed; }

Terminal::Size Terminal::size() const noexcept {
    winsize window{};
    if (ioctl(STDERR_FILENO, TIOCGWINSZ, &window) != 0 || window.ws_col == 0 || window.ws_row == 0) return {};
    return {window.ws_col, window.ws_row};
}

void Terminal::draw(const std::vector<std::string>& lines) {
    if (suspend_wanted || !is_foreground(STDERR_FILENO)) {
        frame_.clear();
        return;
    }
    const Size window = size();
    const size_t count = std::min(lines.size(), window.rows);
    std::string frame = "\r";
    // The last column stays empty, since terminals differ in when they wrap.
    for (size_t i = 0; i < count; ++i)
        frame += fit(lines[i], window.columns - 1) + (i + 1 < count ? "\x1b[K\r\n" : "\x1b[J\r");
    if (count > 1) frame += fmt::format("\x1b[{}A", count - 1);
    if (frame_shown.exchange(true) && frame == frame_) return;
    frame_ = std::move(frame);
    put(frame_);
}

void Terminal::print(const std::string& line) {
    if (frame_shown.exchange(false) && is_foreground(STDERR_FILENO)) put(erase_frame);
    put(text::printable(line) + "\n");
}

}  // namespace tcaptain::report
