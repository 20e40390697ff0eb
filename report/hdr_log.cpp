#include "report/hdr_log.hpp"

#include <fcntl.h>
#include <fmt/core.h>

#include <cstring>

#include "report/board.hpp"
#include "report/hdr.hpp"
#include "report/result.hpp"

namespace tcaptain::report {
namespace {

// Readers split a line at commas and white space, and read it in their own locale's encoding.
std::string tag_for(std::string name) {
    std::ranges::replace_if(
        name, [](char character) { return character <= ' ' || character > '~' || character == ','; }, '_');
    return "scenario:" + name;
}

}  // namespace

HdrLog::HdrLog(std::string path, const loadgen::Mix& mix)
    : path_(std::move(path)), file_(open(path_.c_str(), O_WRONLY | O_CREAT | O_CLOEXEC, 0666)) {
    if (!file_.is_open()) error_ = errno;
    check();
    if (mix.scenarios.size() == 1) return;
    for (const auto& scenario : mix.scenarios) distinct_name(tag_for(scenario->name), scenario_tags_);
}

void HdrLog::start(std::chrono::system_clock::time_point time) {
    // Pipes and devices cannot be truncated, and need not be.
    if (ftruncate(file_.number(), 0) != 0 && errno != EINVAL) error_ = errno;
    append(
        fmt::format("#[Logged with tcaptain {0}; values are nanoseconds, and Interval_Max is milliseconds]\n"
                    "#[Histogram log format version 1.3]\n"
                    "#[StartTime: {1:.3f} (seconds since epoch), {2}]\n"
                    "#[BaseTime: {1:.3f} (seconds since epoch)]\n"
                    "\"StartTimestamp\",\"Interval_Length\",\"Interval_Max\",\"Interval_Compressed_Histogram\"\n",
                    TCAPTAIN_VERSION, unix_seconds(time), iso_8601(time)));
}

void HdrLog::on_interval(const loadgen::Recorder& recorder) {
    const loadgen::Sample& sample = recorder.latest();
    const engine::Tally& interval = recorder.interval();
    std::string lines;
    const auto add = [&](const std::string& tag, const engine::Histogram& histogram) {
        lines += fmt::format("{}{:.3f},{:.3f},{:.3f},{}\n", tag.empty() ? "" : "Tag=" + tag + ",",
                             to_seconds(sample.end - sample.length), to_seconds(sample.length),
                             1e3 * to_seconds(histogram.max()), encode_hdr(histogram));
    };
    add("", interval.latency());
    add("queue", interval.queueing);
    for (size_t i = 0; i < scenario_tags_.size(); ++i) add(scenario_tags_[i], interval.scenarios[i].latency);
    append(lines);
}

void HdrLog::append(std::string_view lines) {
    for (size_t done = 0; error_ == 0 && done < lines.size();) {
        const ssize_t written = write(file_.number(), &lines[done], lines.size() - done);
        if (written >= 0) {
            done += written;
        } else if (errno != EINTR) {
            error_ = errno;
            std::ignore = ftruncate(file_.number(), size_);  // Half a line would make a reader refuse the whole log.
        }
    }
    size_ += static_cast<off_t>(lines.size());
}

void HdrLog::check() const {
    if (error_ != 0) throw InputError(fmt::format("cannot write {}: {}", path_, std::strerror(error_)));
}

}  // namespace tcaptain::report
