// Judges, component by component, a message that is not exactly one that the flow has written: some may be awaited,
// and some may fall under a standing rule.
#pragma once

#include "engine/program/itinerary.hpp"
#include "engine/program/program.hpp"

namespace tcaptain::engine {

struct Sifting {
    /// From the least welcome to the most.
    enum class Verdict : u8 {
        refused,
        finished,    ///< A rule has named an outcome.
        tolerated,   ///< Rules cover all of it, and the wait goes on.
        progressed,  ///< Some of what is awaited has come.
        carried_on,  ///< The edge is complete, and the rest of the message is for the next wait.
        completed,
    } verdict = Verdict::refused;
    const Edge* edge = nullptr;
    Failure failure;
    bool rules_apply = false;  ///< To some of the components of a message that is refused.
    u8 outcome = 0;
    u64 left = 0;  ///< A bit for each component that is carried on.
};

class Sifter {
public:
    /// One message for one journey.
    struct Question {
        Program& program;
        std::span<const Edge> edges;  ///< Those on other legs are passed over.
        u8 leg;
        const tcap::Incoming& incoming;
        Memory memory;
        bool resumes = false;  ///< Earlier messages have brought some of what is awaited.
    };

    explicit Sifter(std::span<const Program> programs);

    /// Leaves the memory as it is.
    [[nodiscard]] Sifting judge(const Question& question) noexcept;
    /// Also remembers what has come, and prepares what the rules ask for.
    [[nodiscard]] Sifting sift(const Question& question) noexcept;

    // Of the last `sift`:
    /// Whole components, side by side.
    [[nodiscard]] Bytes answers() const noexcept { return {answers_.data(), answers_size_}; }
    [[nodiscard]] bool answers_overflowed() const noexcept { return overflowed_; }
    [[nodiscard]] std::span<const u8> tolerances() const noexcept { return {tolerances_.data(), tolerance_count_}; }

    [[nodiscard]] Findings& scratch() noexcept { return findings_; }

    /// The message with only the components that have a bit in `wanted`.
    static void filter(const tcap::Message& whole, u64 wanted, tcap::Message& part) noexcept;

private:
    struct Trial : Sifting {
        Gathered gathered;
        u64 ruled = 0;  ///< A bit for each component that falls under a rule.
    };

    [[nodiscard]] Trial best_trial(const Question& question) noexcept;
    [[nodiscard]] Trial try_edge(const Question& question, const Edge& edge, Gathered gathered, bool keeps) noexcept;
    [[nodiscard]] Trial try_awaited(const Question& question, const Edge& edge, Gathered gathered, bool keeps) noexcept;
    [[nodiscard]] Trial try_exact(const Question& question, const Edge& edge, bool keeps) noexcept;
    [[nodiscard]] Trial try_rules_alone(const Question& question) noexcept;
    /// Whether one of the items that are still awaited takes the component.
    bool gather(const Question& question, const tcap::Component& component, Trial& trial, bool keeps) noexcept;
    void conclude_awaited(const Question& question, bool took_any, Trial& trial) const noexcept;
    /// Shares the components out between `ruled` and `left`. Returns a rule that names an outcome, if one applies.
    const Rule* apply_rules(const Question& question, u64 components, Trial& trial) noexcept;
    [[nodiscard]] Rule* rule_for(const Question& question, const tcap::Component& component) noexcept;
    [[nodiscard]] Failure fit(const Pattern& pattern, const tcap::Component& component, const Question& question,
                              Pattern::Parts* parts = nullptr) noexcept;
    void obey(const Question& question, const tcap::Component& component) noexcept;

    Findings findings_;
    std::array<u8, sccp::max_user_data> answers_{};
    size_t answers_size_ = 0;
    bool overflowed_ = false;
    std::array<u8, tcap::Message::max_components> tolerances_{};
    size_t tolerance_count_ = 0;
};

/// The rule about any End, or any Abort, of the leg; null when there is none.
const Rule* rule_about(StandingRule::Kind kind, const Program& program, u8 leg) noexcept;

}  // namespace tcaptain::engine
