#include "cli/watch.hpp"

#include "cli/http_options.hpp"
#include "cli/outputs.hpp"
#include "report/http_api.hpp"

namespace tcaptain::cli {
namespace {

using engine::Side;
using report::Steering;

Steering steering_of(const Arguments& arguments, Side side) {
    if (side == Side::answering) return Steering::stop;
    return arguments.command_line.at(1) == "load" || arguments.has("--steady") ? Steering::pace : Steering::drain;
}

}  // namespace

Options watch_options(Side side) {
    const Options log{{"--hdr-log", "FILE", "Write each second's latency as an HdrHistogram interval log"}};
    return (side == Side::opening ? log : Options{}) + http_options("/metrics, /status and controls") +
           Options{{"--quiet", "", "Show no progress"}};
}

Watch::Watch(const Arguments& arguments, const loadgen::Mix& mix, Side side, u64 parts, loadgen::Controls& controls)
    : controls_(controls), steering_(steering_of(arguments, side)), parts_(parts), quiet_(arguments.has("--quiet")) {
    open_http(arguments, api_routes(board_, controls, steering_, arguments.command_line.at(1)), server_);
    if (const text::Yaml* path = arguments.find("--hdr-log")) {
        if (path->text.empty() || path->text == "-") path->fail("give the name of a file or a named pipe");
        refuse_overwriting_input(arguments, *path);
        log_.emplace(path->text, mix);
    }
}

void Watch::serve(const loadgen::Recorder& recorder, std::FILE* out) {
    if (!server_) return;
    refresh(recorder);
    server_->start();
    std::fprintf(out, "Metrics and control at %s\n", server_->url().c_str());
    std::fflush(out);
}

void Watch::refresh(const loadgen::Recorder& recorder) {
    if (server_ || view_) board_.on_interval(recorder);
}

void Watch::show() {
    if (quiet_) return;
    if (report::Terminal::is_available()) {
        view_.emplace(board_, controls_, steering_, parts_);
    } else {
        lines_.emplace(stderr);
    }
}

void Watch::start(std::chrono::system_clock::time_point time) {
    if (log_) log_->start(time);
}

void Watch::on_interval(const loadgen::Recorder& recorder) {
    if (log_) log_->on_interval(recorder);
    refresh(recorder);
    if (lines_) lines_->on_interval(recorder);
}

void Watch::say(const std::string& line) {
    if (view_) return view_->say(line);
    std::fprintf(stderr, "%s\n", line.c_str());
}

void Watch::close() {
    view_.reset();
    if (log_) log_->check();
}

}  // namespace tcaptain::cli
