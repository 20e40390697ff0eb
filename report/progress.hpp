// A line of progress for each interval.
#pragma once

#include <cstdio>

#include "loadgen/recorder.hpp"

namespace tcaptain::report {

/// Also says when a link changes state. Intervals in which nothing happened are passed over.
class ProgressLines final : public loadgen::Observer {
public:
    explicit ProgressLines(std::FILE* out) noexcept : out_(out) {}
    void on_interval(const loadgen::Recorder& recorder) override;

private:
    std::FILE* out_;
    std::vector<Stage> stages_;
};

}  // namespace tcaptain::report
