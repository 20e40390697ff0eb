// Notices when a peer that owes answers sends nothing at all, which neither a slow nor a full peer does.
#pragma once

#include "loadgen/opener.hpp"

namespace tcaptain::loadgen {

class Silences {
public:
    /// Anything shorter is lost between two looks, or is a machine's ordinary hiccup.
    static constexpr Duration shortest_stall = 100ms;

    Silences(Time start, const Opener::Status& status) noexcept : since_(start), before_(status), latest_(status) {}

    /// Called in every tick.
    void look(Time now, const Opener::Status& status) noexcept;

    /// The longest stall, or 0. The wait for the very first answer is one only as far as it exceeds `usual_latency`.
    [[nodiscard]] Duration stall(Duration usual_latency) const noexcept;

private:
    Time since_;             ///< The peer's last message, or the start.
    Opener::Status before_;  ///< At that time.
    Opener::Status latest_;
    bool has_heard_ = false;
    Duration first_{};
    Duration longest_{};
};

}  // namespace tcaptain::loadgen
