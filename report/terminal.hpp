// A few lines redrawn in place on standard error, and single keys from standard input, under job control.
#pragma once

#include <csignal>
#include <string>
#include <vector>

namespace tcaptain::report {

/// There is one at a time, used by one thread at a time. The terminal's mode is put back on destruction, on Ctrl-Z
/// and on a fatal signal. In the background, the terminal is neither read nor drawn on.
class Terminal {
public:
    struct Size {
        size_t columns = 80;
        size_t rows = 24;
    };

    /// Whether standard error is a terminal that can move its cursor.
    static bool is_available() noexcept;

    Terminal();
    ~Terminal();
    Terminal(const Terminal&) = delete;
    Terminal& operator=(const Terminal&) = delete;

    /// Waits briefly for keys. Call it in a loop, as it also follows the job into the background and back.
    std::string read_keys();
    [[nodiscard]] bool has_keys() const noexcept;
    [[nodiscard]] Size size() const noexcept;

    /// Replaces the last frame. What does not fit is cut off.
    void draw(const std::vector<std::string>& lines);
    /// Prints a line that stays, above the frame.
    void print(const std::string& line);

private:
    void suspend();

    std::vector<std::pair<int, struct sigaction>> replaced_handlers_;
    std::string frame_;
};

/// The start of `line` that fits the columns, made printable.
std::string fit(const std::string& line, size_t columns);

}  // namespace tcaptain::report
