#include "loadgen/recorder.hpp"

#include <fmt/core.h>

#include "codec/text/values.hpp"

namespace tcaptain::loadgen {
namespace {

constexpr Duration wait_for_other_links = 2s;

}  // namespace

Recorder::Recorder(PlayedSide& own_side, Controls& own_controls, std::vector<Observer*> observers, Duration interval)
    : side(own_side),
      controls(own_controls),
      observers_(std::move(observers)),
      length_(interval),
      fresh_(side.make_tally()),
      interval_(side.make_tally()),
      lap_(side.make_tally()),
      total_(side.make_tally()),
      timeline_(max_samples, interval),
      by_scenario_(scenario_timelines(*total_, interval)) {
    start(side.runner().now());
}

void Recorder::start(Time time) noexcept { start_ = interval_start_ = time; }

void Recorder::collect() {
    side.collect(*fresh_);
    for (engine::Tally* tally : {interval_.get(), lap_.get(), total_.get()}) tally->add(*fresh_);
    fresh_->clear();
}

void Recorder::wait(Duration longest) {
    Runner& runner = side.runner();
    const Time end = interval_start_ + length_;
    runner.wait(std::clamp(end - runner.now(), Duration::zero(), longest));
    if (chore) chore();
    if (runner.now() >= end) close_interval(runner.now());
}

void Recorder::flush() {
    collect();
    const engine::Outcomes outcomes = interval_->outcomes();
    if (outcomes.offered() + outcomes.completed + outcomes.not_completed() > 0) close_interval(side.runner().now());
}

std::unique_ptr<engine::Tally> Recorder::take_lap() {
    collect();
    return std::exchange(lap_, side.make_tally());
}

void Recorder::close_interval(Time end) {
    collect();
    Sample sample{end - start_, end - interval_start_, interval_->outcomes(), side.open()};
    sample.set_latency(interval_->latency());
    timeline_.add(sample);
    for (size_t i = 0; i < by_scenario_.size(); ++i)
        by_scenario_[i].add(sample, interval_->scenarios[i], total_->scenarios[i].outcomes);
    for (Observer* observer : observers_) observer->on_interval(*this);
    interval_->clear();
    interval_start_ = end;
}

void await_link(const PlayedSide& side, const Controls& controls, Duration patience) {
    Runner& runner = side.runner();
    const auto is_up = [](const LinkStatus& link) { return link.stage == Stage::up; };
    Time deadline = runner.now() + patience;
    std::vector<LinkStatus> furthest = side.links();
    for (; controls.stops == 0; runner.wait(2ms)) {
        const std::vector<LinkStatus> links = side.links();
        if (std::ranges::all_of(links, is_up)) return;
        const bool any = std::ranges::any_of(links, is_up);
        if (any) deadline = std::min(deadline, runner.now() + wait_for_other_links);
        // A link that keeps being dropped is best explained by how far it got.
        for (size_t i = 0; i < links.size(); ++i) {
            if (links[i].stage >= furthest[i].stage || links[i].stage > Stage::auditing) furthest[i] = links[i];
        }
        if (runner.now() < deadline) continue;
        if (any) return;
        const Site& site = side.node().site();
        std::string text = fmt::format("the link did not come up within {}", text::format_duration(patience));
        for (const LinkStatus& link : furthest)
            text += fmt::format("\n  {}\n    {}", to_string(site.links[link.link]), explain(link, site));
        throw LinkError(text);
    }
}

}  // namespace tcaptain::loadgen
