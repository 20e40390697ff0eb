// A run as it goes, on the terminal, with keys to steer it.
#pragma once

#include <thread>

#include "report/board.hpp"
#include "report/terminal.hpp"

namespace tcaptain::report {

/// It has a thread of its own, so that keys act at once and a slow terminal does not hold up the run.
class LiveView {
public:
    /// A rate that is set is shared among the `parts` of the run.
    LiveView(const Board& board, loadgen::Controls& controls, Steering steering, u64 parts);

    /// Prints a line that stays, above the view.
    void say(std::string line);

private:
    void run(const std::stop_token& stop);
    void follow(const std::shared_ptr<const Snapshot>& latest);
    void press(char key);
    void scale_rate(double factor);
    [[nodiscard]] std::vector<std::string> frame() const;
    [[nodiscard]] std::string heading() const;
    [[nodiscard]] std::string help() const;

    const Board& board_;
    loadgen::Controls& controls_;
    Steering steering_;
    u64 parts_;
    Terminal terminal_;
    std::shared_ptr<const Snapshot> shown_;
    double planned_rate_ = 0;  ///< As measured in the last interval that nobody steered.
    bool steered_ = false;
    std::mutex mutex_;
    std::vector<std::string> to_say_;
    std::jthread thread_;
};

}  // namespace tcaptain::report
