// Plays scenarios and test cases one at a time, and gives each a verdict.
#pragma once

#include "loadgen/recorder.hpp"

namespace tcaptain::conformance {

/// Makes a node that has no responder act.
class Stimulus {
public:
    enum class State : u8 { running, done, failed };

    virtual ~Stimulus() = default;
    /// `commands` are Q.755.2's service names, with spaces between.
    virtual void start(const std::string& case_id, const std::string& commands) = 0;
    /// Does not wait. `reason` is set when it has failed.
    virtual State poll(std::string& reason) = 0;
    virtual void cancel() = 0;
};

struct CaseResult {
    enum class Verdict : u8 { pass, fail, inconclusive, skipped };

    struct Traced {
        Duration time;  ///< Since the case began.
        bool sent;
        Octets octets;
    };

    const engine::Scenario* scenario = nullptr;
    Verdict verdict = Verdict::skipped;
    std::string reason;
    Duration duration{};
    std::vector<Traced> messages;
    // Of a case that did not pass:
    std::string step;
    std::string expected;  ///< As written in the case.
    Octets received;
};

struct ConformSettings {
    Stimulus* stimulus = nullptr;  ///< When the cases were read for one.
    /// The mix's last scenario is `responder_probe`, to be played before the first case that needs a responder.
    bool probes = false;
    std::function<void(const CaseResult&)> on_result;
};

/// Appends to `results` as it goes. The side has one shard.
void run_conform(loadgen::OpeningSide& side, loadgen::Recorder& recorder, const ConformSettings& settings,
                 std::vector<CaseResult>& results);

}  // namespace tcaptain::conformance
