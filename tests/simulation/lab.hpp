// Whole nodes playing scenarios in a simulation.
#pragma once

#include "conformance/conform.hpp"
#include "loadgen/load.hpp"
#include "tests/simulation/simulation.hpp"

namespace tcaptain::test {

constexpr const char* client_site = "device: memif:lab\nlocal: 192.0.2.1\nremote: 192.0.2.2\n";
constexpr const char* server_site = "device: memif:lab\nlocal: 192.0.2.2\n";

/// Each is the name of a built-in scenario, case or node, or the text of a file.
loadgen::Mix mix_of(const std::vector<std::string>& scenarios, const engine::CaseOptions& options = {});

using FailureCounts = std::map<std::string, u64>;
FailureCounts failures_of(const engine::Tally& tally, const loadgen::Mix& mix);

class Lab {
public:
    explicit Lab(u64 seed = 1);
    ~Lab();

    /// These take `settings` and `cases` as they are then. A server that is running is killed first.
    void start_client(const std::vector<std::string>& scenarios, const std::string& site = client_site);
    void start_server(const std::vector<std::string>& scenarios, const std::string& site = server_site,
                      const std::string& emulation = {});
    void kill_server();

    /// Waits for the link, and returns what became of the plan's dialogues.
    const engine::Tally& load(const loadgen::Plan& plan);
    const engine::Tally& load(u64 count) { return load(loadgen::Plan::constant(1000, loadgen::forever, count)); }
    /// Of the last load.
    [[nodiscard]] FailureCounts failures() const { return failures_of(*loaded_, client_mix_); }
    [[nodiscard]] loadgen::Figures figures() const {
        return loadgen::figures_of(*loaded_, offered_for_, client->node().shards().size());
    }

    /// Waits for the link, and plays each of the client's test cases once.
    std::vector<conformance::CaseResult> conform(const conformance::ConformSettings& how = {});

    /// What the server has done since it started.
    const engine::Tally& served();
    FailureCounts server_failures() { return failures_of(served(), server_mix_); }

    Simulation simulation;
    loadgen::SideSettings settings;
    engine::CaseOptions cases;
    loadgen::Controls controls;

private:
    void watch(const loadgen::PlayedSide& side);

    loadgen::Mix client_mix_;
    loadgen::Mix server_mix_;
    std::unique_ptr<engine::Tally> loaded_;
    std::unique_ptr<engine::Tally> served_;
    Duration offered_for_{};

public:
    std::unique_ptr<loadgen::OpeningSide> client;
    std::unique_ptr<loadgen::AnsweringSide> server;
    std::unique_ptr<loadgen::Recorder> recorder;
};

}  // namespace tcaptain::test
