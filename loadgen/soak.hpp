// Exhausts the peer's transaction IDs, releases them and fills them again; or churns through them.
#pragma once

#include "loadgen/load.hpp"
#include "loadgen/peer_ids.hpp"

namespace tcaptain::loadgen {

struct SoakSettings {
    Plan plan = Plan::constant(10'000, forever);  ///< The pace of filling and releasing, or the whole of a steady run.
    bool steady = false;
    u64 cycles = 3;
    Duration duration = forever;  ///< No cycle starts after it.
    size_t max_open = 1'000'000;
    Release release = Release::end;
    Duration hold{};
    Duration keep_alive{};
    Duration recovery_patience = 2min;
};

struct Cycle {
    enum class Limit : u8 { refusal, silence, peer_lets_go, max_open, own_ids, link, stopped, inconclusive };

    u64 ceiling = 0;  ///< The most IDs that the peer had in use at once.
    Limit limit = Limit::stopped;
    std::string shown_by;  ///< The commonest cause of failure at the ceiling.
    std::string doubt;     ///< Why it is inconclusive.
    u64 stalls = 0;        ///< How often the fill was held up by a peer that answered nothing, and then had room.
    std::optional<double> slowed_to;  ///< The pace of the fill, if the peer could not follow the planned one.
    Duration fill{};
    u64 dropped_by_peer = 0;  ///< Held dialogues that the peer ended.
    u64 duplicate_ids = 0;
    std::optional<u64> leaked;         ///< How much lower the next ceiling was, when both were the peer's.
    std::optional<Duration> recovery;  ///< From the end of the release until a dialogue was accepted.
    std::optional<Duration> cleanup;   ///< After walking away: how long the peer kept its oldest dialogue.

    [[nodiscard]] bool found_ceiling() const noexcept { return limit <= Limit::silence; }
};

struct Soak {
    std::vector<Cycle> cycles;
    IdFindings ids;
    std::optional<u64> ceiling;  ///< The highest that was the peer's.
    u64 leaked = 0;
    std::string inconclusive;  ///< The reason, if it is.
    bool recovered = true;
    u64 ids_unseen = 0;  ///< Events that came faster than they could be followed. Duplicates are then not judged.
    u64 own_wraps = 0;
    Duration offered_for{};  ///< In a steady run.
};

/// Whether the answering role sends a Continue, without which its ID is never seen.
bool reveals_peer_id(const engine::Scenario& scenario) noexcept;

/// Gets ready, waits until `start`, and keeps `soak` up to date as it goes.
void run_soak(OpeningSide& side, Recorder& recorder, const SoakSettings& settings, Soak& soak, Time start = {});

}  // namespace tcaptain::loadgen
