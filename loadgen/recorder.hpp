// Follows a side through a run: sums its tallies, keeps a timeline, and lets others watch and steer.
#pragma once

#include <atomic>

#include "loadgen/side.hpp"
#include "loadgen/timeline.hpp"

namespace tcaptain::loadgen {

/// Set by signals, keys and the HTTP API, from any thread.
struct Controls {
    std::atomic<int> stops = 0;    ///< The first stops opening dialogues, and the second abandons the open ones.
    std::atomic<double> rate = 0;  ///< In place of the plan's, when above 0.
    std::atomic<bool> paused = false;
};

class Recorder;

class Observer {
public:
    virtual ~Observer() = default;
    /// At the end of each interval, on the controlling thread.
    virtual void on_interval(const Recorder& recorder) = 0;
};

class Recorder {
public:
    /// Past this many samples, neighbours are joined: counts add up, and percentiles keep the worse.
    static constexpr size_t max_samples = 4096;
    /// How often the controlling thread looks at the shards between intervals.
    static constexpr Duration tick = 20ms;

    Recorder(PlayedSide& side, Controls& controls, std::vector<Observer*> observers, Duration interval = 1s);

    /// The timeline begins here.
    void start(Time time) noexcept;
    /// Waits a tick, and closes the interval if that is over.
    void wait(Duration longest = tick);
    /// Closes the interval now, unless nothing has happened in it.
    void flush();
    /// Brings `total` up to date, and hands over what has happened since the last call.
    std::unique_ptr<engine::Tally> take_lap();

    [[nodiscard]] bool is_stopping() const noexcept { return controls.stops > 0; }
    [[nodiscard]] Duration elapsed() const { return std::max(side.runner().now() - start_, Duration::zero()); }
    [[nodiscard]] const engine::Tally& total() const noexcept { return *total_; }
    /// Of the interval that has just closed.
    [[nodiscard]] const engine::Tally& interval() const noexcept { return *interval_; }
    [[nodiscard]] const Sample& latest() const noexcept { return timeline_.latest(); }
    [[nodiscard]] const std::vector<Sample>& timeline() const noexcept { return timeline_.samples(); }
    [[nodiscard]] const std::vector<ScenarioTimeline>& by_scenario() const noexcept { return by_scenario_; }

    PlayedSide& side;
    Controls& controls;
    std::string activity;  ///< For people: "warming up", "trial at 8,000 a second".
    /// Called in every tick.
    std::function<void()> chore;

private:
    void collect();
    void close_interval(Time end);

    std::vector<Observer*> observers_;
    Duration length_;
    Time start_;
    Time interval_start_;
    std::unique_ptr<engine::Tally> fresh_;
    std::unique_ptr<engine::Tally> interval_;
    std::unique_ptr<engine::Tally> lap_;
    std::unique_ptr<engine::Tally> total_;
    Timeline timeline_;
    std::vector<ScenarioTimeline> by_scenario_;
};

/// Returns when a link is up, and the others have had a moment to follow, or when a stop is asked for.
/// Throws LinkError, saying which layer did not come up.
void await_link(const PlayedSide& side, const Controls& controls, Duration patience);

}  // namespace tcaptain::loadgen
