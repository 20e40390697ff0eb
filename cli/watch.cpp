#include "cli/watch.hpp"

#include "cli/outputs.hpp"
#include "codec/text/file.hpp"
#include "loadgen/report/http_api.hpp"

namespace tcaptain::cli {
namespace {

using loadgen::Role;
using loadgen::Steering;

Steering steering_of(const Arguments& arguments, Role role) {
    if (role == Role::answering) return Steering::stop;
    return arguments.command_line.at(1) == "load" || arguments.has("--steady") ? Steering::pace : Steering::drain;
}

// Never an option's value, since results record the command line.
std::string token_from(const Arguments& arguments) {
    constexpr size_t largest_file = 4096;
    if (const text::Node* file = arguments.find("--http-token-file"))
        return file->place.blame([&] { return http::parse_token(text::read_text_file(file->text, largest_file)); });
    const char* token = std::getenv("TCAPTAIN_HTTP_TOKEN");
    if (token == nullptr || *token == '\0') return {};
    try {
        return http::parse_token(token);
    } catch (const InputError& error) {
        throw InputError(std::string("TCAPTAIN_HTTP_TOKEN: ") + error.what());
    }
}

}  // namespace

Options watch_options(Role role) {
    const Options log{{"--hdr-log", "FILE", "Write each second's latency as an HdrHistogram interval log"}};
    return (role == Role::opening ? log : Options{}) +
           Options{{"--http", "[IP:]PORT", "Serve /metrics, /status and controls (on 127.0.0.1; port 0 picks one)"},
                   {"--http-token-file", "FILE", "The token that requests must bear; or set TCAPTAIN_HTTP_TOKEN"},
                   {"--quiet", "", "Show no progress"}};
}

Watch::Watch(const Arguments& arguments, const loadgen::Mix& mix, Role role, u64 parts, loadgen::Controls& controls)
    : controls_(controls), steering_(steering_of(arguments, role)), parts_(parts), quiet_(arguments.has("--quiet")) {
    if (const text::Node* endpoint = arguments.find("--http")) {
        const std::string token = token_from(arguments);
        endpoint->place.blame([&] {
            server_.emplace(http::parse_endpoint(endpoint->text), token,
                            api_routes(board_, controls, steering_, arguments.command_line.at(1)));
        });
    } else if (const text::Node* file = arguments.find("--http-token-file")) {
        file->fail("this is for --http");
    }
    if (const text::Node* path = arguments.find("--hdr-log")) {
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
    if (loadgen::Terminal::is_available()) {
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
