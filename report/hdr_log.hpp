// The latency of each interval as an HdrHistogram interval log, format 1.3. The values are nanoseconds.
#pragma once

#include "dataplane/descriptor.hpp"
#include "loadgen/recorder.hpp"

namespace tcaptain::report {

class HdrLog final : public loadgen::Observer {
public:
    /// Opens the file, and leaves what it holds until `start`. Throws InputError.
    HdrLog(std::string path, const loadgen::Mix& mix);

    void start(std::chrono::system_clock::time_point time);
    /// A write that fails ends the log, but not the run.
    void on_interval(const loadgen::Recorder& recorder) override;
    /// Throws InputError when a write has failed.
    void check() const;

private:
    void append(std::string_view lines);

    std::string path_;
    Descriptor file_;
    std::vector<std::string> scenario_tags_;  ///< Empty when there is only one.
    off_t size_ = 0;
    int error_ = 0;
};

}  // namespace tcaptain::report
