// Runs `load` and `serve` as a user would, and reads their results.
#pragma once

#include <cstdint>
#include <functional>
#include <map>

#include "tests/support/process.hpp"

namespace tcaptain::test {

using Counts = std::map<std::string, std::uint64_t>;

/// The words of a command line that needs no quoting.
Command words(const std::string& line);

/// These give timeouts that only a fault can reach, however busy the machine.
Command load(const std::string& arguments);
Command serve(const std::string& arguments);

/// The whole numbers in a run's JSON. Use `at`, so that a name that is not there fails the test.
struct Result {
    int status = 0;
    std::string printed;
    Counts dialogues;
    Counts failures;
    Counts counters;
    std::vector<Counts> timeline;
};

/// For a run that was given `--json -`. Throws, with all that it printed, when there is no result.
Result read_result(const Finished& finished);

class Running {
public:
    explicit Running(const Command& command) : process_(command + Command{"--json", "-"}) {}

    [[nodiscard]] std::string output() const { return process_.output(); }
    [[nodiscard]] bool wait_for(const std::string& text) { return process_.wait_for(text); }
    /// The dialogues completed a second in each line of progress so far, which are the intervals of the timeline.
    [[nodiscard]] std::vector<std::uint64_t> progress() const;
    /// Until an interval that has not begun yet has completed dialogues.
    [[nodiscard]] bool wait_for_dialogues() const;

    Result wait() { return read_result(process_.wait()); }
    Result stop();
    void kill();

private:
    Process process_;
};

/// Fails the test unless this many dialogues were offered and completed, and nothing received was faulty.
void expect_all_completed(const Result& result, std::uint64_t dialogues);

/// A scenario whose request and answer each carry, and check, a parameter of this many octets (at least 256).
std::string bulky_scenario(size_t octets);

}  // namespace tcaptain::test
