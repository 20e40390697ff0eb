// Starts journeys when they are due, and for a soak holds and releases them.
#pragma once

#include "engine/play/player.hpp"
#include "loadgen/schedule.hpp"

namespace tcaptain::loadgen {

/// The peer has given an ID to a dialogue, or that dialogue has ended.
struct IdEvent {
    Time time;
    tcap::TransactionId id;
    bool given;
};

enum class Release : u8 { end, abort, silence };

class Opener final : public engine::Player {
public:
    struct Settings {
        Duration timeout = 5s;
        u64 seed = 0;
        Share share;
        std::vector<double> weights;
        size_t max_open = 0;  ///< Journeys, on this shard.
    };

    struct Status {
        bool offering = false;  ///< More dialogues are to come.
        size_t held = 0;
        u64 lost_while_held = 0;
        u64 answered_twice = 0;  ///< Held dialogues that got a Continue with another ID of the peer's.
        u64 refused_in_a_row = 0;
        u64 events_dropped = 0;
        u64 ids_issued = 0;
        size_t ids_resting = 0;
        size_t unanswered = 0;  ///< Open, and waiting for their first answer.
        u64 heard = 0;          ///< Messages from the peer.
        u64 late = 0;           ///< Those of them for a dialogue that was over.
        Time last_opened{};
        Time first_held = never;  ///< Since the last offer.
    };

    Opener(Shard& shard, std::vector<engine::Program> programs, Settings settings);

    /// The plan outlives its run.
    void offer(const Plan& plan, Time start) noexcept;
    /// 0 pauses, and nothing returns to the plan.
    void change_rate(std::optional<double> rate) noexcept;
    void stop() noexcept { schedule_.stop(now_); }
    /// Gives up the dialogues that are overdue, too.
    void cancel() noexcept;
    /// Stops as if the overdue dialogues had never been offered.
    void withdraw() noexcept { schedule_ = {}; }

    /// Opens only this scenario of the mix from now on.
    void play_only(size_t scenario) noexcept { only_scenario_ = scenario; }

    /// From now on a dialogue stops at the peer's first Continue. `keep_alive` is 0 for none.
    void hold(Duration keep_alive) noexcept { keep_alive_ = keep_alive; }
    /// Lets go of the held dialogues, each when the plan says, and no more than its count.
    void release(Release how, const Plan& plan) noexcept;
    /// Sends an IdEvent for every ID of the peer.
    void watch(RecordRing* events) noexcept { events_ = events; }

    [[nodiscard]] Status status() const noexcept;

private:
    bool poll() noexcept override;
    [[nodiscard]] Time next_due() const noexcept override { return schedule_.due(); }
    void on_begin(tcap::Handle handle, const tcap::Incoming& begin) noexcept override;
    void on_unidirectional(const tcap::Incoming& incoming) noexcept override;
    void on_message(tcap::Handle handle, const tcap::Incoming& incoming) noexcept override;
    void on_timer(tcap::Handle handle) noexcept override;
    void proceed(tcap::Handle handle, engine::Index next) noexcept override;
    void retire(tcap::Handle handle, Ending ending) noexcept override;

    [[nodiscard]] engine::Cause obstacle(m3ua::Opening& opening) noexcept;
    /// Gives what the peer has opened to a journey, a standing rule or another shard. False when none wants it.
    bool place(tcap::Handle slot, const tcap::Incoming& opening) noexcept;
    void open_one(const m3ua::Opening& opening, Time due) noexcept;
    size_t open_those_due() noexcept;
    size_t fill_window() noexcept;
    size_t release_those_due() noexcept;
    void give_up(Time due_by, engine::Cause cause) noexcept;
    /// Whether it is the home of a journey that we have opened, which is what a soak holds and watches.
    [[nodiscard]] bool is_first_leg(tcap::Handle handle) const noexcept {
        return !journeys_[handle].is_leg && programs_[journeys_[handle].program].service == nullptr;
    }
    void report_id(tcap::Handle handle, bool given) noexcept;
    [[nodiscard]] size_t choose_scenario() noexcept;

    Share share_;
    u64 seed_;
    std::vector<u64> thresholds_;  ///< The weights, summed and scaled to 2^64.
    u64 mix_position_ = 0;
    std::optional<size_t> only_scenario_;
    size_t max_open_;
    size_t most_slots_ = 1;  ///< That a journey of the mix holds.
    bool uses_aliases_ = false;
    std::vector<u64> numbers_;  ///< Of each scenario's next dialogue.

    Schedule schedule_;
    std::optional<size_t> window_;
    bool unpaced_ = false;
    engine::Cause held_up_by_ = engine::Cause::generator_behind;
    Time last_poll_{};
    Time last_opened_{};

    std::optional<Duration> keep_alive_;  ///< Set when dialogues are held.
    std::optional<Release> releasing_;
    tcap::Handle release_cursor_ = 0;
    size_t held_ = 0;
    Time first_held_ = never;
    u64 lost_while_held_ = 0;
    u64 answered_twice_ = 0;
    u64 refused_in_a_row_ = 0;
    RecordRing* events_ = nullptr;
    u64 events_dropped_ = 0;
};

}  // namespace tcaptain::loadgen
