#include "cli/run.hpp"

#include <fmt/core.h>

#include <csignal>
#include <nlohmann/json.hpp>

#include "cli/link_options.hpp"
#include "cli/run_options.hpp"
#include "cli/watch.hpp"
#include "codec/text/values.hpp"
#include "report/evidence.hpp"

namespace tcaptain::cli {
namespace {

using engine::Side;
using std::chrono::system_clock;

constexpr Duration save_interval = 5s;

loadgen::Controls controls;
// Before scenarios and feeds are read, which can take a while.
const WallTime launched_at = system_clock::now();

void stop_unless_stopping() noexcept {
    int none = 0;
    controls.stops.compare_exchange_strong(none, 1);
}

void stop_on_signals() {
    struct sigaction action{};
    action.sa_flags = SA_RESTART;
    action.sa_handler = [](int) { ++controls.stops; };
    for (const int signal : {SIGINT, SIGTERM}) sigaction(signal, &action, nullptr);
    // A closing terminal and its shell each send a SIGHUP, and the second must abandon nothing. Under nohup it stays
    // ignored.
    struct sigaction before{};
    action.sa_handler = [](int) { stop_unless_stopping(); };
    if (sigaction(SIGHUP, nullptr, &before) == 0 && before.sa_handler != SIG_IGN) sigaction(SIGHUP, &action, nullptr);
    // A job in the background that stopped to print, under `stty tostop`, would lose its link.
    std::signal(SIGTTOU, SIG_IGN);
    std::signal(SIGXFSZ, SIG_IGN);  // A file over `ulimit -f` is then reported as a failed write.
}

std::string describe_links(const Site& site, Side side) {
    if (!site.has_device()) return "against the built-in peer, through the whole stack over a DPDK ring";
    std::string text = side == Side::opening ? "over " : "on ";
    for (const LinkSettings& link : site.links) text += (&link == site.links.data() ? "" : " and ") + to_string(link);
    return text;
}

void check_link_options(const Arguments& arguments, const Site& site, Side side) {
    if (side == Side::answering && !site.has_device())
        throw InputError("serve needs a link, such as: --device memif:lab --local 127.0.0.2");
    if (side == Side::opening && site.has_device() && arguments.has("--emulate")) {
        arguments.find("--emulate")->fail("this shapes the built-in peer; with a link, give it to serve instead");
    }
    const text::Yaml* capture = arguments.find("--pcap");
    if (capture == nullptr) return;
    refuse_overwriting_input(arguments, *capture);
    if (uses_kernel(site)) capture->fail("the kernel device shows us no frames; capture with tcpdump or tshark");
    if (capture->text.empty() || capture->text == "-") capture->fail("give the name of a file or a named pipe");
}

}  // namespace

Options run_options(Side side) {
    const Options start{{"--start-at", "TIME", "Start traffic at 14:30:00, 2030-01-31T14:30:00Z or Unix seconds"}};
    return play_options() + link_options() + (side == Side::opening ? start : Options{}) + output_options() +
           Options{{"--pcap", "FILE", "Write every frame sent and received"}} + watch_options(side);
}

std::string names_of(const loadgen::Mix& mix) {
    if (mix.scenarios.size() > 8)
        return fmt::format(
            "{} {}", mix.scenarios.size(),
            std::ranges::all_of(mix.scenarios, [](const auto& one) { return one->test_case.has_value(); })
                ? "test cases"
                : "scenarios");
    std::string names;
    for (const auto& scenario : mix.scenarios) names += (names.empty() ? "" : ", ") + text::printable(scenario->name);
    return names;
}

Run::Run(const Arguments& arguments, const loadgen::Mix& mix, Side side, const loadgen::SideSettings& settings,
         const std::string& what)
    : side_(side),
      outputs_(arguments),
      info_{.command = arguments.command_line.at(1),
            .command_line = arguments.command_line,
            .seed = settings.seed,
            .part = settings.part} {
    Site site = site_from(arguments, side == Side::opening);
    if (settings.one_shard && site.shard_count() > 1) site.cpus.resize(1);
    check_link_options(arguments, site, side);
    const Duration patience = arguments.parsed("--connect-timeout", parse_length).value_or(10s);
    info_.built_in_peer = !site.has_device();
    for (const std::string name : {"rate", "arrivals", "window", "timeout", "trial"}) {
        if (const text::Yaml* value = arguments.find("--" + name)) info_.options[name] = value->text;
    }
    start_at_ = arguments.parsed("--start-at", parse_start_time, launched_at);
    watch_ = std::make_unique<Watch>(arguments, mix, side, settings.part.of, controls);
    stop_on_signals();
    if (const text::Yaml* path = arguments.find("--pcap")) capture_.emplace(path->text);
    rig_ = std::make_unique<Rig>(site, mix, side, settings, capture_ ? capture_->path() : "");
    std::fputs(fmt::format("{} {}\n", what, describe_links(site, side)).c_str(), outputs_.terminal());
    std::fflush(outputs_.terminal());

    recorder_ = std::make_unique<loadgen::Recorder>(rig_->played(), controls,
                                                    std::vector<loadgen::Observer*>{watch_.get(), this});
    recorder_->activity = "waiting for the link";
    watch_->serve(*recorder_, outputs_.terminal());
    if (side == Side::opening) await_first_link(patience);
    if (capture_) capture_->commit();
}

void Run::await_first_link(Duration patience) {
    try {
        await_link(rig_->played(), controls, patience);
    } catch (const LinkError& error) {
        if (!capture_ || !capture_->spares_earlier()) throw;
        throw LinkError(std::string(error.what()) +
                        "\n  The earlier capture is kept. To capture this attempt, give --pcap a new name.");
    }
}

Run::~Run() = default;

bool Run::await_start(Duration notice) {
    if (!start_at_ || recorder_->is_stopping()) return false;
    // The wall clock is read anew each time, as it may be set during a long wait.
    const auto left = [&] { return Duration(*start_at_ - system_clock::now()); };
    if (left() < Duration::zero()) {
        watch_->say(fmt::format("tcaptain: the link came up {} after --start-at; starting now",
                                text::format_duration(-left())));
        return false;
    }
    watch_->say(fmt::format("Waiting until {}, in {}", report::iso_8601(*start_at_), text::format_duration(left())));
    Runner& runner = rig_->played().runner();
    for (Time refreshed{}; left() > notice; runner.wait(std::min(left() - notice, loadgen::Recorder::tick))) {
        if (recorder_->is_stopping()) return false;
        if (runner.now() - refreshed < 1s || left() < 200ms) continue;
        refreshed = runner.now();
        recorder_->activity = "waiting to start, in " + text::format_duration(left());
        watch_->refresh(*recorder_);
    }
    return true;
}

Time Run::begin(Describe describe, Duration notice) {
    describe_ = std::move(describe);
    recorder_->activity.clear();
    watch_->show();
    watch_->refresh(*recorder_);
    constexpr Duration head_start = 2ms;  // For the shards to hear of it, so that the first dialogue is not late.
    const bool on_time = await_start(notice);
    recorder_->activity.clear();
    const WallTime now = system_clock::now();
    info_.started_at = on_time ? std::max(*start_at_, now) : now + head_start;
    const Time start = rig_->played().runner().now() + (info_.started_at - now);
    recorder_->start(start);
    watch_->start(info_.started_at);
    return start;
}

report::Json Run::result(bool finished) const {
    const Counters counters = rig_->played().counters();
    report::Json json = common_result(info_, *recorder_, rig_->played().links(), counters, finished);
    if (info_.command != "conform")
        report::add_doubts(json, loadgen::doubts_about_losses(counters, rig_->missed_frames()));
    if (side_ == Side::answering)
        report::add_doubts(
            json, loadgen::doubts_about_serving(counters, recorder_->elapsed(), rig_->played().node().shards().size()));
    if (stopped_by_) json["stopped_by"] = *stopped_by_;
    describe_(json);
    return json;
}

void Run::stop_when_hopeless(std::vector<loadgen::Requirement> requirements, const loadgen::Plan& plan) {
    stopping_rules_ = std::move(requirements);
    plan_ = plan;
}

void Run::stop_if_hopeless() {
    if (stopping_rules_.empty() || recorder_->is_stopping()) return;
    was_steered_ |= controls.rate > 0;
    const loadgen::Evidence so_far = evidence_of(recorder_->total(), rig_->played().mix(), {}, side_);
    const auto most = was_steered_ ? std::nullopt : most_dialogues(plan_);
    const loadgen::Requirement* hopeless = first_hopeless(stopping_rules_, so_far, most);
    if (hopeless == nullptr) return;
    stopped_by_ = hopeless->text;
    watch_->say(text::printable(fmt::format("Stopping early: '{}' can no longer be met", hopeless->text)));
    stop_unless_stopping();
}

void Run::on_interval(const loadgen::Recorder& recorder) {
    stop_if_hopeless();
    if (!outputs_.has_files() || recorder.elapsed() - saved_at_ < save_interval) return;
    saved_at_ = recorder.elapsed();
    try {
        outputs_.save(result(false));
    } catch (const InputError& error) {  // The run goes on, as there may be room again by its end.
        if (!std::exchange(warned_of_saving_, true)) watch_->say(std::string("tcaptain: ") + error.what());
    }
}

Exit Run::finish() {
    stopping_rules_.clear();
    recorder_->flush();
    const report::Json json = result(true);
    Errors errors;
    errors.during([&] { watch_->close(); });
    rig_->stop();
    std::fputs("\n", outputs_.terminal());
    Exit status = Exit::ok;
    errors.during([&] { status = outputs_.publish(json); });
    errors.during([&] { rig_->finish_capture(); });
    errors.raise();
    return status;
}

}  // namespace tcaptain::cli
