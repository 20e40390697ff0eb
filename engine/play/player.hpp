// Plays journeys on one shard. The Opener and the Answerer add when and how they begin.
#pragma once

#include "engine/play/actor.hpp"
#include "engine/play/entrances.hpp"
#include "engine/play/memory_pool.hpp"
#include "engine/play/waiting_room.hpp"

namespace tcaptain::engine {

class Player : public Actor, protected tcap::Transactions::User {
public:
    static constexpr size_t max_scenarios = max_programs;

    /// What a journey that is played alone has come to.
    struct Solo {
        const std::string* stimulus = nullptr;  ///< The oldest that the user is still to carry out.
        Index instruction = 0;                  ///< Where it ended.
    };

    /// The most that it keeps for each slot of the table.
    static size_t octets_per_slot(std::span<const Program> programs) noexcept;

    void abandon() noexcept override;

    /// From now on one journey is open at a time, whatever the peer sends is held against it, and its stimuli go to
    /// the user.
    void play_alone() noexcept;
    [[nodiscard]] Solo solo() const noexcept;
    /// The user has carried out the oldest stimulus. Until then no wait runs out.
    void stimulus_done() noexcept;

protected:
    static constexpr tcap::Handle no_handle = 0xFFFFFFFF;

    /// A journey lives in the slot of its first leg, its home. The slot of any other leg points there.
    // Each member has octets of its own: reading a word just after writing a part of it stalls the processor.
    struct Journey {
        Time since;    ///< Its last message.
        float waited;  ///< Nanoseconds from its due time to its start, and then to its first answer.
        Index instruction;
        u8 program;
        bool is_playing : 1;
        bool is_leg : 1;  ///< Only the slot of a leg: `number` is the journey's home.
        bool measured : 1;
        bool awaits_first_answer : 1;
        bool has_latency : 1;
        bool held : 1;          ///< By a soak, or by an emulated delay.
        bool is_gathering : 1;  ///< Some of the components that it awaits have come.
        bool has_portion : 1;   ///< The transaction in this slot was opened with a dialogue portion.
        u64 number;
        u8 memory[Program::octets_in_slot];  ///< Or the address of a larger one.
    };
    static_assert(sizeof(Journey) == 32);

    enum class Ending : u8 { completed, failed, timed_out };

    /// The programs are as `compile_all` gives them.
    Player(Shard& shard, std::vector<Program> programs, Duration timeout, u64 seed);

    // player.cpp: a journey from its start to its end
    /// Fills in a new journey and counts it. One that we open has `queued` since it was due.
    Journey& start(tcap::Handle home, size_t index, u64 number, bool measured,
                   std::optional<Duration> queued = {}) noexcept {
        journeys_.prefetch(transactions_.table().upcoming());
        Journey& journey = journeys_[home];
        journey = {.since = now_,
                   .waited = static_cast<float>(queued.value_or(Duration::zero()).count()),
                   .program = static_cast<u8>(index),
                   .is_playing = true,
                   .measured = measured,
                   .awaits_first_answer = queued.has_value(),
                   .number = number};
        ++(measured ? tally_ : unmeasured_)->scenarios[index].outcomes.started;
        ++open_;
        if (pools_[index] != nullptr || programs_[index].slots > 1) equip(home);
        if (plays_alone_ && programs_[index].service == nullptr) alone_ = home;
        return journey;
    }

    /// Plays from the instruction until there is something to wait for.
    void advance(tcap::Handle home, Index index) noexcept;
    void start_wait(tcap::Handle home, const Instruction& wait) noexcept {
        transactions_.start_timer(home, now_ + wait.length);
    }
    void complete(tcap::Handle home, std::optional<u8> outcome = {}) noexcept;
    /// Aborts its dialogues too, where the peer still has them and their IDs are known.
    void fail(tcap::Handle home, const Failure& failure, Bytes sample = {}) noexcept;
    /// A Continue, End or user Abort with no components.
    void send_empty(tcap::Handle leg, tcap::MessageType type) noexcept;
    void on_timer(tcap::Handle home) noexcept override;
    /// Lets the IDs of its legs rest, where the peer has not ended them.
    void rest_ids(tcap::Handle home, bool is_unanswered) noexcept;
    /// For a table that has no room.
    [[nodiscard]] Cause why_no_slot() const noexcept;

    // receiving.cpp: what comes on a leg
    void on_message(tcap::Handle leg, const tcap::Incoming& incoming) noexcept override;
    void on_damaged(tcap::Handle leg, const tcap::Incoming& incoming) noexcept override;
    void on_returned(tcap::Handle leg, u8 cause) noexcept override;
    /// Answers what the standing rules cover, for a journey that is not waiting, and ignores the rest.
    void apply_rules_only(tcap::Handle home, const tcap::Incoming& incoming) noexcept;
    /// Ends the transaction as Q.774 says for a wrong dialogue portion or a damaged component, if that is what came.
    void answer_abnormal(tcap::Handle leg, const tcap::Incoming& incoming) noexcept;
    void end_with(tcap::Handle leg, const tcap::Reject& reject, Bytes accepted_context) noexcept;
    /// For a leg that may have been ended behind the flow's back, so that it is not aborted too.
    void note_if_ended(tcap::Handle slot) noexcept;

    // openings.cpp: what the peer opens. `slot` is no_handle for a Unidirectional.
    /// Gives it to a journey that waits for just such a one. False when there is none.
    bool hand_over(tcap::Handle slot, const tcap::Incoming& opening) noexcept {
        return !waiting_room_.is_empty() && hand_over(slot, opening, Fit::close);
    }
    /// For one that starts no scenario: gives it to any journey that can take it, or to the next shard.
    bool place_elsewhere(tcap::Handle slot, const tcap::Incoming& opening) noexcept;
    /// Fails the journey for which it was most likely meant, where that can be told.
    void blame(const tcap::Incoming& opening) noexcept;
    /// Starts the journey that a Begin has opened, whether it is accepted or not.
    void start_answering(tcap::Handle slot, const tcap::Incoming& begin, const Entrances::Match& match) noexcept {
        const Program& program = programs_[match.program];
        Journey& journey =
            start(slot, match.program, entrances_.take_number(match.program), program.service == nullptr);
        journey.instruction = program.start;
        journey.has_portion = begin.message.dialogue.pdu != tcap::DialoguePdu::none;
        ++tally_of(journey).scenarios[match.program].transactions;
        if (match.edge != nullptr && match.edge->own_address)
            transactions_.table()[slot].own = *match.edge->own_address;
        if (program.has_itinerary) adopt(slot, match.edge != nullptr ? match.edge->leg : 0, slot);
    }
    /// Plays on from the message with which the journey has started.
    void take_opening(tcap::Handle home, tcap::Handle slot, const tcap::Incoming& opening,
                      const Entrances::Match& match) noexcept {
        if (!match.is_whole) return sift({home, slot, match.edge->leg}, {match.edge, 1}, opening, {});
        programs_[match.program].expectations[match.edge->expectation].keep(opening, memory_of(journeys_[home]));
        proceed(home, match.edge->next);
    }
    /// Starts a journey with a Unidirectional, which has no slot of its own. False when the table is full.
    bool start_with_unidirectional(const tcap::Incoming& incoming, const Entrances::Match& match) noexcept;
    [[nodiscard]] tcap::Claim claim(const tcap::Incoming& opening) noexcept override;

    /// The expected message has come, and `next` is the instruction after it.
    virtual void proceed(tcap::Handle home, Index next) noexcept = 0;
    /// The journey has been counted, and the ID of its home is to be given back.
    virtual void retire(tcap::Handle home, Ending ending) noexcept = 0;

    [[nodiscard]] tcap::Handle home_of(tcap::Handle leg) const noexcept {
        return journeys_[leg].is_leg ? static_cast<tcap::Handle>(journeys_[leg].number) : leg;
    }
    [[nodiscard]] const Instruction& instruction_of(const Journey& journey) const noexcept {
        return programs_[journey.program].instructions[journey.instruction];
    }
    Tally& tally_of(const Journey& journey) noexcept { return journey.measured ? *tally_ : *unmeasured_; }
    [[nodiscard]] bool is_open(tcap::Handle leg) const noexcept {
        return transactions_.table()[leg].state > tcap::State::ended;
    }

    tcap::Transactions& transactions_;
    const Time& now_;
    std::vector<Program> programs_;
    Duration timeout_;
    Random random_;
    PageArray<Journey> journeys_;
    Sifter sifter_;
    Entrances entrances_;
    u8 user_;  ///< Its number among the shard's TC-users.

    size_t awaiting_first_answer_ = 0;
    size_t spare_slots_ = 0;                            ///< That open journeys may still take.
    const tcap::TransactionId* borrowed_id_ = nullptr;  ///< To send in place of the transaction's own.

private:
    /// Where a message has come.
    struct Arrival {
        tcap::Handle home;
        tcap::Handle slot;  ///< Of the leg; no_handle for a Unidirectional.
        u8 leg;
    };
    /// A close fit has the value that tells the journey or, where there is no such value, its SLS.
    enum class Fit : u8 { close, loose };
    /// The journey that came nearest to taking what the peer last opened.
    struct Suspect {
        tcap::Handle home = no_handle;
        Failure failure;
    };

    // player.cpp
    void equip(tcap::Handle home) noexcept;
    /// For an instruction that is rare in load. False when the journey now waits, or is over.
    bool perform(tcap::Handle home, Index& index) noexcept;
    [[nodiscard]] Failure send(tcap::Handle home, Sending& sending) noexcept;
    [[nodiscard]] Failure transmit(const Memory& memory, tcap::Handle leg, Sending& sending) noexcept;
    void address(Journey& journey, tcap::Handle leg, const Sending& sending) noexcept;
    [[nodiscard]] Cause why_not_sent(tcap::Handle leg) noexcept;
    void record_first_answer(Journey& journey) noexcept;
    void count_error(Journey& journey, size_t label) noexcept;
    void conclude(tcap::Handle home, Ending ending) noexcept;
    void release_extras(tcap::Handle home, Ending ending) noexcept;

    // receiving.cpp
    void receive(const Arrival& arrival, const tcap::Incoming& incoming) noexcept;
    void receive_on_leg(tcap::Handle slot, const tcap::Incoming& incoming) noexcept;
    /// Whether a message that matches has also come in time, and to the right leg and address.
    [[nodiscard]] Failure check_arrival(const Arrival& arrival, const Edge& edge,
                                        const tcap::Incoming& incoming) const noexcept;
    /// Those of a message that has been accepted. `left` has a bit for each component that is still to be judged.
    void count_errors(const Arrival& arrival, const tcap::Incoming& incoming, u64 left) noexcept;
    void take(const Arrival& arrival, const Edge& edge) noexcept;
    /// For a message that is none of the edges' as written. `failure` is why the nearest did not match.
    void sift(const Arrival& arrival, std::span<const Edge> edges, const tcap::Incoming& incoming,
              Failure failure) noexcept;
    [[nodiscard]] Failure obey_rules(const Arrival& arrival, const tcap::Incoming& incoming, bool accepts) noexcept;
    void finish_by_rule(const Arrival& arrival, std::span<const Edge> edges, u8 outcome) noexcept;
    /// Whether the peer holds the leg.
    [[nodiscard]] bool is_live(const Arrival& arrival) noexcept;
    /// With an empty End, unless the peer has ended it.
    void end_leg(const Arrival& arrival) noexcept;
    void reject(const Arrival& arrival, const tcap::Incoming& incoming, Failure failure) noexcept;
    void carry_on(const Arrival& arrival, const Sifting& sifting, const tcap::Incoming& incoming) noexcept;
    /// For a message that the sifter has refused too. False when it is a failure.
    bool excuse(const Arrival& arrival, std::span<const Edge> edges, const tcap::Incoming& incoming,
                const Failure& failure) noexcept;
    bool fall_back(const Arrival& arrival, std::span<const Edge> edges, const tcap::Incoming& abort) noexcept;

    // legs.cpp: journeys with an itinerary
    [[nodiscard]] Failure send_on_leg(tcap::Handle home, Sending& sending) noexcept;
    [[nodiscard]] Cause open_leg(tcap::Handle home, const Sending& sending) noexcept;
    void adopt(tcap::Handle home, size_t leg, tcap::Handle slot) noexcept;
    /// Without a message.
    void close_leg(tcap::Handle home, size_t leg) noexcept;
    void vacate(tcap::Handle home, Leg& leg, bool keeps_slot) noexcept;
    [[nodiscard]] u8 leg_in(tcap::Handle slot) noexcept;

    // openings.cpp
    void listen(tcap::Handle home, const Instruction& wait) noexcept;
    void stop_listening(tcap::Handle home) noexcept;
    bool hand_over(tcap::Handle slot, const tcap::Incoming& opening, Fit fit) noexcept;
    [[nodiscard]] WaitingRoom::Found find_waiter(const tcap::Incoming& opening, Fit fit) noexcept;
    [[nodiscard]] const Edge* edge_for(tcap::Handle home, const tcap::Incoming& opening, Failure& failure) noexcept;

    Memory memory_of(Journey& journey) noexcept {
        return {journey.number,
                pools_[journey.program] == nullptr ? journey.memory : static_cast<u8*>(load<void*>(journey.memory))};
    }
    Itinerary& itinerary_of(tcap::Handle home) noexcept {
        return *reinterpret_cast<Itinerary*>(memory_of(journeys_[home]).octets);
    }
    std::span<Leg> legs_of(tcap::Handle home) noexcept {
        return {reinterpret_cast<Leg*>(&itinerary_of(home) + 1),
                programs_[journeys_[home].program].scenario->leg_count};
    }

    std::unique_ptr<Tally> unmeasured_;
    std::deque<MemoryPool> pool_store_;
    std::vector<MemoryPool*> pools_;  ///< For each program; null when its memory fits the slot.
    WaitingRoom waiting_room_;
    Suspect suspect_;
    u64 too_long_seen_ = 0;

    bool plays_alone_ = false;
    tcap::Handle alone_ = no_handle;  ///< The open journey, when they are played alone.
    Index last_instruction_ = 0;
    std::vector<const std::string*> stimuli_;
};

}  // namespace tcaptain::engine
