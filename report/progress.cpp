#include "report/progress.hpp"

#include <fmt/core.h>

#include "codec/text/values.hpp"

namespace tcaptain::report {

void ProgressLines::on_interval(const loadgen::Recorder& recorder) {
    const loadgen::Sample& sample = recorder.latest();
    const std::string time = fmt::format("{:7.1f} s", to_seconds(sample.end));
    const Site& site = recorder.side.node().site();
    std::string text;
    stages_.resize(site.links.size(), Stage::up);
    for (const LinkStatus& link : recorder.side.links()) {
        if (stages_[link.link] == link.stage) continue;
        stages_[link.link] = link.stage;
        text += fmt::format("{}  {}: {}\n", time, to_string(site.links[link.link]), explain(link, site));
    }
    const engine::Outcomes& outcomes = sample.outcomes;
    if (outcomes.offered() + outcomes.completed + outcomes.not_completed() + sample.open > 0) {
        const auto rate = [&](u64 count) {
            return text::format_count(
                static_cast<u64>(std::llround(double(count) / to_seconds(std::max(sample.length, Duration(1))))));
        };
        text += fmt::format("{}{:>11} started/s{:>11} completed/s{:>10} open  {} failed", time, rate(outcomes.started),
                            rate(outcomes.completed), text::format_count(sample.open),
                            text::format_count(recorder.total().outcomes().not_completed()));
        if (sample.answers > 0)
            text +=
                fmt::format("  p50 {}  p99 {}", text::format_duration(sample.p50), text::format_duration(sample.p99));
        text += recorder.activity.empty() ? "\n" : fmt::format("  ({})\n", recorder.activity);
    }
    std::fputs(text.c_str(), out_);
}

}  // namespace tcaptain::report
