// What follows a run as it goes: progress lines or the live view, the HDR log and the HTTP endpoint.
#pragma once

#include "cli/command.hpp"
#include "control/http/server.hpp"
#include "report/hdr_log.hpp"
#include "report/live_view.hpp"
#include "report/progress.hpp"

namespace tcaptain::cli {

Options watch_options(engine::Side side);

class Watch final : public loadgen::Observer {
public:
    /// Takes the port and opens the log, so that neither fails after the link is up. Throws InputError.
    Watch(const Arguments& arguments, const loadgen::Mix& mix, engine::Side side, u64 parts,
          loadgen::Controls& controls);

    /// Starts answering over HTTP, and says where on `out`.
    void serve(const loadgen::Recorder& recorder, std::FILE* out);
    /// Brings the live view and HTTP up to date outside an interval.
    void refresh(const loadgen::Recorder& recorder);
    /// Takes the terminal. Until `close`, print only through `say`.
    void show();
    void start(std::chrono::system_clock::time_point time);
    void on_interval(const loadgen::Recorder& recorder) override;
    void say(const std::string& line);
    /// Gives the terminal back. Throws InputError when the log could not be written.
    void close();

private:
    loadgen::Controls& controls_;
    report::Steering steering_;
    u64 parts_;
    bool quiet_;
    report::Board board_;
    std::optional<http::Server> server_;
    std::optional<report::HdrLog> log_;
    std::optional<report::ProgressLines> lines_;
    std::optional<report::LiveView> view_;
};

}  // namespace tcaptain::cli
