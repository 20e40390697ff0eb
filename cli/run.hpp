// What load, serve, capacity and soak share: from the options to a running link, and from a run to its outputs.
#pragma once

#include "cli/outputs.hpp"
#include "cli/pending_file.hpp"
#include "cli/rig.hpp"
#include "cli/start_time.hpp"
#include "report/result.hpp"

namespace tcaptain::cli {

class Watch;

/// The link and output options, and those of `play_options`.
Options run_options(engine::Side side = engine::Side::opening);

class Run final : private loadgen::Observer {
public:
    /// Adds the command's own keys to a result, during the run or after it.
    using Describe = std::function<void(report::Json& result)>;

    /// Checks the rest of the options, starts the stack, and for the opening side waits for the link. `what` is for
    /// the first line. Throws InputError or LinkError.
    Run(const Arguments& arguments, const loadgen::Mix& mix, engine::Side side, const loadgen::SideSettings& settings,
        const std::string& what);
    ~Run() override;

    [[nodiscard]] std::FILE* terminal() const noexcept { return outputs_.terminal(); }
    [[nodiscard]] const Rig& rig() const noexcept { return *rig_; }
    [[nodiscard]] loadgen::Recorder& recorder() const noexcept { return *recorder_; }

    /// Waits for --start-at, less the `notice` that a caller wants who hands the start on to the shards. Returns when
    /// the traffic is to start. From then on the result so far is saved every few seconds.
    Time begin(Describe describe, Duration notice = {});
    /// From now on, stops the run when one of them can no longer be met under this plan.
    void stop_when_hopeless(std::vector<loadgen::Requirement> requirements, const loadgen::Plan& plan);
    /// Takes the link down and publishes the result.
    Exit finish();

private:
    /// False when there is no such time, it is past, or a stop came first.
    bool await_start(Duration notice);
    void await_first_link(Duration patience);
    void stop_if_hopeless();
    void on_interval(const loadgen::Recorder& recorder) override;
    [[nodiscard]] report::Json result(bool finished) const;

    engine::Side side_;
    Outputs outputs_;
    report::RunInfo info_;
    std::optional<PendingFile> capture_;
    std::unique_ptr<Rig> rig_;
    std::unique_ptr<Watch> watch_;
    std::unique_ptr<loadgen::Recorder> recorder_;
    std::optional<WallTime> start_at_;
    Describe describe_;
    std::vector<loadgen::Requirement> stopping_rules_;
    loadgen::Plan plan_;
    bool was_steered_ = false;  ///< The plan no longer says how many dialogues there will be.
    std::optional<std::string> stopped_by_;
    Duration saved_at_{};
    bool warned_of_saving_ = false;
};

/// "sri-sm, camel-call"
std::string names_of(const loadgen::Mix& mix);

}  // namespace tcaptain::cli
