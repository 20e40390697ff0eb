#include "cli/run.hpp"

#include <fmt/core.h>

#include <csignal>
#include <nlohmann/json.hpp>

#include "cli/link_options.hpp"
#include "cli/run_options.hpp"
#include "codec/text/values.hpp"
#include "loadgen/report/progress.hpp"

namespace tcaptain::cli {
namespace {

using loadgen::Role;

constexpr Duration save_interval = 5s;

loadgen::Controls controls;

void stop_on_signals() {
    struct sigaction action{};
    action.sa_flags = SA_RESTART;
    action.sa_handler = [](int) { ++controls.stops; };
    for (const int signal : {SIGINT, SIGTERM}) sigaction(signal, &action, nullptr);
}

std::string describe_links(const Site& site, Role role) {
    if (!site.has_device()) return "against the built-in peer, through the whole stack over a DPDK ring";
    std::string text = role == Role::opening ? "over " : "on ";
    for (const LinkSettings& link : site.links) text += (&link == site.links.data() ? "" : " and ") + to_string(link);
    return text;
}

void check_link_options(const Arguments& arguments, const Site& site, Role role) {
    if (role == Role::answering && !site.has_device())
        throw InputError("serve needs a link, such as: --device memif:lab --local 127.0.0.2");
    if (role == Role::opening && site.has_device() && arguments.has("--emulate")) {
        arguments.find("--emulate")->fail("this shapes the built-in peer; with a link, give it to serve instead");
    }
    const text::Node* capture = arguments.find("--pcap");
    if (capture == nullptr) return;
    refuse_overwriting_input(arguments, *capture);
    if (uses_kernel(site)) capture->fail("the kernel device shows us no frames; capture with tcpdump or tshark");
    if (capture->text.empty() || capture->text == "-") capture->fail("give the name of a file or a named pipe");
}

}  // namespace

Options run_options() {
    return play_options() + link_options() + output_options() +
           Options{{"--pcap", "FILE", "Write every frame sent and received"}, {"--quiet", "", "Show no progress"}};
}

std::string names_of(const loadgen::Mix& mix) {
    std::string names;
    for (const auto& scenario : mix.scenarios) names += (names.empty() ? "" : ", ") + text::printable(scenario->name);
    return names;
}

Run::Run(const Arguments& arguments, const loadgen::Mix& mix, Role role, const loadgen::SideSettings& settings,
         const std::string& what)
    : outputs_(arguments),
      info_{.command = arguments.command_line.at(1),
            .command_line = arguments.command_line,
            .seed = settings.seed,
            .part = settings.part} {
    const Site site = site_from(arguments, role == Role::opening);
    check_link_options(arguments, site, role);
    const Duration patience = arguments.parsed("--connect-timeout", parse_length).value_or(10s);
    info_.built_in_peer = !site.has_device();
    stop_on_signals();
    rig_ =
        std::make_unique<Rig>(site, mix, role, settings, arguments.has("--pcap") ? arguments.find("--pcap")->text : "");
    std::fputs(fmt::format("{} {}\n", what, describe_links(site, role)).c_str(), outputs_.terminal());
    std::fflush(outputs_.terminal());

    if (!arguments.has("--quiet")) observers_.push_back(std::make_unique<loadgen::ProgressLines>(stderr));
    std::vector<loadgen::Observer*> observers{this};
    for (const auto& observer : observers_) observers.push_back(observer.get());
    recorder_ = std::make_unique<loadgen::Recorder>(rig_->side(), controls, std::move(observers));
    if (role == Role::opening) await_link(rig_->side(), controls, patience);
}

Run::~Run() = default;

Time Run::begin(Describe describe) {
    describe_ = std::move(describe);
    constexpr Duration head_start = 2ms;  // For the shards to hear of it, so that the first dialogue is not late.
    const Time start = rig_->side().runner().now() + head_start;
    info_.started_at = std::chrono::system_clock::now();
    recorder_->start(start);
    return start;
}

loadgen::Json Run::result(bool finished) const {
    loadgen::Json json = common_result(info_, *recorder_, rig_->side().links(), rig_->side().counters(), finished);
    describe_(json);
    return json;
}

void Run::on_interval(const loadgen::Recorder& recorder) {
    if (!outputs_.has_files() || recorder.elapsed() - saved_at_ < save_interval) return;
    saved_at_ = recorder.elapsed();
    try {
        outputs_.save(result(false));
    } catch (const InputError& error) {  // The run goes on, as there may be room again by its end.
        if (!std::exchange(warned_of_saving_, true)) std::fprintf(stderr, "tcaptain: %s\n", error.what());
    }
}

Exit Run::finish() {
    recorder_->flush();
    const loadgen::Json json = result(true);
    observers_.clear();
    rig_->stop();
    std::fputs("\n", outputs_.terminal());
    const Exit status = outputs_.publish(json);
    rig_->finish_capture();
    return status;
}

}  // namespace tcaptain::cli
