#include "report/live_view.hpp"

#include <fmt/core.h>

#include <cmath>

#include "codec/text/values.hpp"

namespace tcaptain::report {
namespace {

using Lines = std::vector<std::string>;
using text::format_count;

constexpr double rate_step = 1.1;
constexpr size_t most_causes = 8;
constexpr size_t columns_for_all_percentiles = 52;
constexpr size_t columns_for_whole_scenarios = 76;

std::string rate_text(double rate) {
    return rate < 100 ? fmt::format("{:.3g}", rate) : format_count(static_cast<u64>(std::llround(rate)));
}

void add_dialogues(Lines& lines, const Snapshot& run, bool serving, bool narrow) {
    const auto row = [&](std::string_view label, const std::string& rate, const std::string& total) {
        lines.push_back(fmt::format("{:<14}{:>{}}{:>{}}", label, rate, narrow ? 10 : 18, total, narrow ? 14 : 18));
    };
    const auto counts = [&](std::string_view label, u64 latest, u64 total) {
        row(label, rate_text(run.per_second(latest)), format_count(total));
    };
    const engine::Outcomes& latest = run.latest.outcomes;
    row("Dialogues", "a second", "in all");
    counts(serving ? "  started" : "  offered", latest.offered(), run.outcomes.offered());
    counts("  completed", latest.completed, run.outcomes.completed);
    counts("  failed", latest.not_completed(), run.outcomes.not_completed());
    row("  open", "", format_count(run.latest.open));
}

void add_latencies(Lines& lines, const Snapshot& run, bool narrow) {
    const auto row = [&](std::string_view label, const std::array<std::string, 4>& cells) {
        lines.push_back(narrow
                            ? fmt::format("{:<14}{:>10}{:>14}", label, cells[0], cells[2])
                            : fmt::format("{:<14}{:>9}{:>9}{:>9}{:>9}", label, cells[0], cells[1], cells[2], cells[3]));
    };
    const auto times = [&](std::string_view label, const auto& own, u64 count) {
        const auto shown = [&](Duration time) { return count == 0 ? "-" : text::format_duration(time); };
        row(label, {shown(own.p50), shown(own.p90), shown(own.p99), shown(own.max)});
    };
    row("Latency", {"p50", "p90", "p99", "max"});
    times("  last second", run.latest, run.latest.answers);
    times("  whole run", run.latency, run.latency.count);
    times("  own queue", run.queueing, run.queueing.count);
}

// When there is no room for all, those that fail come first.
void add_scenarios(Lines& lines, const Snapshot& run, size_t room, bool narrow) {
    if (run.scenarios.size() < 2 || room < 2) return;
    std::vector<const Snapshot::OfScenario*> shown;
    shown.reserve(run.scenarios.size());
    for (const Snapshot::OfScenario& scenario : run.scenarios) shown.push_back(&scenario);
    if (shown.size() >= room) {
        std::ranges::stable_sort(shown, std::greater(), [](const Snapshot::OfScenario* one) {
            return std::pair(one->outcomes.not_completed(), one->outcomes.started);
        });
        shown.resize(room - 1);
    }
    const auto row = [&](const std::string& label, const std::array<std::string, 5>& cells) {
        lines.push_back(narrow ? fmt::format("{:<18.18}{:>10}{:>10}", label, cells[0], cells[1])
                               : fmt::format("{:<24.24}{:>10}{:>12}{:>10}{:>9}{:>9}", label, cells[0], cells[1],
                                             cells[2], cells[3], cells[4]));
    };
    row(shown.size() == run.scenarios.size() ? "Scenarios"
                                             : fmt::format("Scenarios ({} of {})", shown.size(), run.scenarios.size()),
        {"a second", "failed", "open", "p50", "p99"});
    for (const Snapshot::OfScenario* one : shown) {
        const loadgen::Sample& latest = one->latest;
        const auto time = [&](Duration value) { return latest.answers == 0 ? "-" : text::format_duration(value); };
        row("  " + text::printable(one->name),
            {rate_text(run.per_second(latest.outcomes.completed)), format_count(one->outcomes.not_completed()),
             format_count(latest.open), time(latest.p50), time(latest.p99)});
    }
}

void add_links(Lines& lines, const Snapshot& run) {
    const auto up = std::ranges::count(run.links, Stage::up, &Snapshot::Link::stage);
    if (run.links.size() > 1) lines.push_back(fmt::format("Links: {} of {} up", up, run.links.size()));
    for (const Snapshot::Link& link : run.links) {
        if (run.links.size() == 1 || link.stage != Stage::up)
            lines.push_back(fmt::format("Link {}: {}", name(link.stage), link.ends));
    }
}

void add_failures(Lines& lines, const Snapshot& run, size_t room) {
    if (run.failures.empty() || room < 2) return;
    std::vector<std::pair<u64, std::string>> causes;
    causes.reserve(run.failures.size());
    for (const auto& [cause, count] : run.failures) causes.emplace_back(count, cause);
    std::ranges::sort(causes, std::greater());
    const size_t shown = std::min({causes.size(), room - 1, most_causes});
    lines.push_back(shown == causes.size() ? "Failures"
                                           : fmt::format("Failures (the top {} of {} causes)", shown, causes.size()));
    for (size_t i = 0; i < shown; ++i)
        lines.push_back(fmt::format("{:>13}  {}", format_count(causes[i].first), causes[i].second));
}

}  // namespace

LiveView::LiveView(const Board& board, loadgen::Controls& controls, Steering steering, u64 parts)
    : board_(board),
      controls_(controls),
      steering_(steering),
      parts_(parts),
      thread_([this](const std::stop_token& stop) { run(stop); }) {}

void LiveView::say(std::string line) {
    const std::scoped_lock lock(mutex_);
    to_say_.push_back(std::move(line));
}

void LiveView::run(const std::stop_token& stop) {
    for (;;) {
        const bool is_last = stop.stop_requested();
        follow(board_.read());
        Lines lines;
        {
            const std::scoped_lock lock(mutex_);
            lines.swap(to_say_);
        }
        for (const std::string& line : lines) terminal_.print(line);
        if (is_last) return;
        terminal_.draw(frame());
        const std::string keys = terminal_.read_keys();
        for (const char key : keys) press(key);
    }
}

void LiveView::follow(const std::shared_ptr<const Snapshot>& latest) {
    const bool steered_now = controls_.paused || controls_.rate > 0;
    steered_ |= steered_now;
    if (latest == shown_) return;
    shown_ = latest;
    // Only a second in which nobody steered shows the planned rate.
    const double rate = latest->per_second(latest->latest.outcomes.offered()) * double(parts_);
    if (!steered_ && rate > 0) planned_rate_ = rate;
    steered_ = steered_now;
}

void LiveView::press(char key) {
    if (key == 'q' || key == 'Q') ++controls_.stops;
    if (steering_ != Steering::pace || controls_.stops > 0) return;
    switch (key) {
        case '+':
        case '=': return scale_rate(rate_step);
        case '-':
        case '_': return scale_rate(1 / rate_step);
        case '0': controls_.rate = 0; return;
        case 'p':
        case 'P':
        case ' ': controls_.paused = !controls_.paused; return;
        default: return;
    }
}

void LiveView::scale_rate(double factor) {
    const double set = controls_.rate;
    const double rate = (set > 0 ? set : planned_rate_) * factor;
    if (rate == 0) return say("The rate can be changed once a whole second of traffic has been measured.");
    const double third_digit = std::pow(10, std::floor(std::log10(rate)) - 2);
    controls_.rate = std::clamp(std::round(rate / third_digit) * third_digit, 0.001, loadgen::max_rate);
}

// The controls are read as they are now, since the snapshot may be a second old.
std::string LiveView::heading() const {
    const auto seconds = std::chrono::round<std::chrono::seconds>(shown_->latest.end).count();
    std::string activity = shown_->activity;
    if (activity.empty() || activity == "paused") activity = steering_ == Steering::stop ? "serving" : "running";
    if (controls_.paused) activity = "paused";
    if (controls_.stops > 0) activity = "draining";
    const double rate = controls_.rate;
    return fmt::format("{}:{:02}:{:02}  {}{}", seconds / 3600, seconds / 60 % 60, seconds % 60, activity,
                       rate > 0 ? fmt::format(", rate set to {} a second", rate_text(rate)) : "");
}

std::string LiveView::help() const {
    const std::string stop = terminal_.has_keys() ? "q" : "Ctrl-C";
    if (controls_.stops > 0) return stop + " abandon the open dialogues";
    if (steering_ == Steering::stop) return stop + " stop";
    if (steering_ == Steering::drain || !terminal_.has_keys()) return stop + " drain";
    return fmt::format("q drain  p {}  + - rate{}", controls_.paused ? "resume" : "pause",
                       controls_.rate > 0 ? "  0 as planned" : "");
}

Lines LiveView::frame() const {
    const Terminal::Size size = terminal_.size();
    const bool narrow = size.columns < columns_for_all_percentiles;
    const bool serving = steering_ == Steering::stop;
    const size_t room = std::max<size_t>(size.rows - 1, 1);  // The last row is for the keys.
    Lines lines{heading()};
    add_links(lines, *shown_);
    add_dialogues(lines, *shown_, serving, narrow);
    if (!serving) add_latencies(lines, *shown_, narrow);
    if (lines.size() > room) lines.resize(room);
    const size_t for_failures = shown_->failures.empty() ? 0 : 1 + std::min<size_t>(shown_->failures.size(), 3);
    add_scenarios(lines, *shown_, room - std::min(room, lines.size() + for_failures),
                  size.columns < columns_for_whole_scenarios);
    add_failures(lines, *shown_, room - lines.size());
    lines.push_back(help());
    return lines;
}

}  // namespace tcaptain::report
