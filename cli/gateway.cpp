#include <fmt/core.h>

#include <csignal>
#include <mutex>

#include "cli/commands.hpp"
#include "cli/http_options.hpp"
#include "cli/machine.hpp"
#include "cli/outputs.hpp"
#include "cli/pending_file.hpp"
#include "codec/text/output.hpp"
#include "codec/text/values.hpp"
#include "control/http/metrics.hpp"
#include "gateway/report.hpp"

namespace tcaptain::cli {
namespace {

using gateway::Gateway;
using gateway::Status;

constexpr Duration tick = 50ms;
constexpr size_t octets_per_dialogue = 180;

std::atomic<int> stops = 0;
std::atomic<bool> wants_reload = false;

void watch_signals() {
    struct sigaction action{};
    action.sa_flags = SA_RESTART;
    action.sa_handler = [](int signal) { signal == SIGHUP ? wants_reload.store(true) : void(++stops); };
    for (const int signal : {SIGINT, SIGTERM, SIGHUP}) sigaction(signal, &action, nullptr);
    std::signal(SIGXFSZ, SIG_IGN);
}

void say(const std::string& line) { std::fprintf(stderr, "%s\n", text::printable(line).c_str()); }

/// The latest status, for the HTTP server's threads.
class Board {
public:
    void post(const Status& status) {
        const std::scoped_lock held(lock_);
        status_ = status;
    }

    std::vector<http::Route> routes() {
        return {{"GET", "/metrics",
                 [this](const std::string&) {
                     return http::Response{200, to_metrics(read()), http::Metrics::content_type};
                 }},
                {"GET", "/status",
                 [this](const std::string&) { return http::Response{200, to_json(read()), "application/json"}; }}};
    }

private:
    Status read() {
        const std::scoped_lock held(lock_);
        return status_;
    }

    std::mutex lock_;
    Status status_;
};

void reload(Gateway& gateway, const std::string& path) {
    try {
        gateway.reload(path);
        say("reloaded " + path);
    } catch (const InputError& error) {
        say(fmt::format("not reloaded, the old routes stay in force: {}", error.what()));
    }
}

// Until it is told to stop and has drained, or is told twice.
void supervise(Gateway& gateway, Runner& runner, const std::string& path, Time end, Board& board) {
    gateway::Log log;
    for (std::optional<Time> deadline;; runner.wait(tick)) {
        if (wants_reload.exchange(false)) reload(gateway, path);
        const Status& status = gateway.status();
        board.post(status);
        for (const std::string& line : log.news(status, runner.now())) say(line);
        if (deadline && (status.open == 0 || stops > 1 || runner.now() >= *deadline)) return;
        if (deadline || (stops == 0 && runner.now() < end)) continue;
        gateway.close();
        deadline = runner.now() + gateway.drain_time();
        say(fmt::format("draining {} dialogues, for at most {}", text::format_count(status.open),
                        text::format_duration(gateway.drain_time())));
    }
}

Exit run_gateway(const Arguments& arguments) {
    const std::string& path = arguments.find("CONFIG")->text;
    const auto duration = arguments.parsed("--duration", text::parse_duration);
    gateway::Config config = gateway::read_config(text::read_yaml_file(path), path);
    const Site site = config.layout.site;
    std::optional<text::OutputFile> json;
    std::optional<PendingFile> capture_name;
    std::optional<CaptureFile> capture;
    if (const text::Yaml* file = arguments.find("--json")) {
        refuse_overwriting_input(arguments, *file);
        json.emplace(file->text);
    }
    if (const text::Yaml* file = arguments.find("--pcap")) {
        refuse_overwriting_input(arguments, *file);
        if (uses_kernel(site)) file->fail("the kernel device shows us no frames; capture with tcpdump or tshark");
        capture.emplace(capture_name.emplace(file->text).path(), site.shard_count());
    }
    std::FILE* terminal = json && arguments.find("--json")->text == "-" ? stderr : stdout;
    Board board;
    std::optional<http::Server> server;
    open_http(arguments, board.routes(), server);
    watch_signals();
    confine_to(site.cpus);
    check_memory(config.layout.max_open, config.layout.max_open * octets_per_dialogue, "max_open");
    const auto ports = uses_kernel(site) ? nullptr : start_dpdk(interfaces_of(site), site.shard_count());

    std::optional<Gateway> gateway;
    ThreadRunner runner;  // Its threads stop before the gateway goes.
    gateway.emplace(std::move(config), ports.get(), Node::Options{.capture = capture ? &*capture : nullptr}, runner);
    for (const auto& shard : gateway->node().shards())
        runner.start(*shard, site.cpus.empty() ? std::nullopt : std::optional(site.cpus[shard->index]));
    if (capture_name) capture_name->commit();
    board.post(gateway->status());
    if (server) server->start();
    std::fprintf(terminal, "Relaying from %s\n", to_string(site.links[0]).c_str());
    if (server) std::fprintf(terminal, "Metrics at %s/metrics\n", server->url().c_str());
    std::fflush(terminal);

    supervise(*gateway, runner, path, duration ? runner.now() + *duration : never, board);
    gateway->shut_down();
    const Status& status = gateway->status();
    runner.stop();
    std::fputs(summary(status).c_str(), terminal);
    if (json) {
        json->write(to_json(status));
        json->commit();
    }
    if (capture) capture->finish();
    return Exit::ok;
}

}  // namespace

Command gateway_command() {
    const Options own{{"CONFIG", "FILE", "Its front, back ends and routes", false, true},
                      {"--duration", "TIME", "Drain and stop by itself after this long"},
                      {"--json", "FILE", "Write its counts when it stops; - for standard output"},
                      {"--pcap", "FILE", "Write every frame sent and received"}};
    return {"gateway", "Route dialogues to pools of back ends", own + http_options("/metrics and /status"),
            run_gateway};
}

}  // namespace tcaptain::cli
