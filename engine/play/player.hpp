// Plays compiled scenarios on one shard. The Opener and the Answerer add how dialogues begin.
#pragma once

#include "engine/play/actor.hpp"
#include "engine/program/program.hpp"

namespace tcaptain::engine {

class Player : public Actor, protected tcap::Transactions::User {
public:
    static constexpr size_t max_scenarios = 255;

    void abandon() noexcept override;

protected:
    // Each member has octets of its own: reading a word just after writing a part of it stalls the processor.
    struct Dialogue {
        Time since;    ///< Its last message.
        float queued;  ///< Nanoseconds from its due time to its Begin.
        Program::Index node;
        u8 scenario;
        bool measured : 1;
        bool awaits_first_answer : 1;
        bool held : 1;    ///< By a soak, or by an emulated delay.
        bool is_leg : 1;  ///< A transaction of a test case: `number` is the case's slot, and `node` its place there.
        u64 number;
        u8 invoke_ids[WrittenComponent::max_registers];
    };
    static_assert(sizeof(Dialogue) == 32);

    enum class Ending : u8 { completed, failed, timed_out };

    Player(Shard& shard, std::vector<Program> programs, Duration timeout, u64 seed);

    /// Fills in a new dialogue and counts it.
    /// One that we open has `queued` since it was due.
    Dialogue& start(tcap::Handle handle, size_t scenario, u64 number, bool measured,
                    std::optional<Duration> queued = {}) noexcept {
        dialogues_.prefetch(transactions_.table().upcoming());
        Dialogue& dialogue = dialogues_[handle];
        dialogue = {.since = now_,
                    .queued = static_cast<float>(queued.value_or(Duration::zero()).count()),
                    .scenario = static_cast<u8>(scenario),
                    .measured = measured,
                    .awaits_first_answer = queued.has_value(),
                    .number = number};
        ++(measured ? tally_ : unmeasured_)->scenarios[scenario].outcomes.started;
        ++open_;
        return dialogue;
    }

    /// Plays from `node` until there is something to wait for.
    void advance(tcap::Handle handle, Program::Index node) noexcept;
    /// Finds the edge that the message follows, or else why there is none.
    const Program::Edge* follow(Program& program, Program::Index node, const tcap::Incoming& incoming,
                                const Memory& memory, Failure& failure) noexcept;
    void wait(tcap::Handle handle, const Program::Node& node) noexcept {
        transactions_.start_timer(handle, now_ + node.timeout.value_or(timeout_) + node.peer_pause);
    }

    void complete(tcap::Handle handle) noexcept;
    /// Aborts the dialogue too, where the peer still has it and its ID is known.
    void fail(tcap::Handle handle, const Failure& failure, Bytes sample = {}) noexcept;
    /// A Continue, End or user Abort with no components.
    void send_empty(tcap::Handle handle, tcap::MessageType type) noexcept;
    /// Over the transaction `via`, with what the dialogue remembers.
    [[nodiscard]] bool send(tcap::Handle handle, tcap::Handle via, Sending& sending) noexcept;
    [[nodiscard]] Cause why_not_sent(tcap::Handle handle) noexcept;
    void record_first_answer(Dialogue& dialogue) noexcept;
    void record_step(Dialogue& dialogue, const Program::Edge& edge) noexcept {
        const size_t step = programs_[dialogue.scenario].expectations[edge.expectation].message().index;
        tally_of(dialogue).scenarios[dialogue.scenario].steps[step].record(now_ - std::exchange(dialogue.since, now_));
    }
    /// Ends the transaction as Q.774 says for a wrong dialogue portion or a damaged component, if that is what came.
    void answer_abnormal(tcap::Handle handle, const tcap::Incoming& incoming) noexcept;
    void end_with(tcap::Handle handle, const tcap::Reject& reject, Bytes accepted_context) noexcept;

    void on_message(tcap::Handle handle, const tcap::Incoming& incoming) noexcept override;
    void on_damaged(tcap::Handle handle, const tcap::Incoming& incoming) noexcept override;
    void on_returned(tcap::Handle handle, u8 cause) noexcept override;
    void on_timer(tcap::Handle handle) noexcept override;

    /// A node of a test case. False when the dialogue now waits, or is over.
    virtual bool perform(tcap::Handle /*handle*/, const Program::Node& /*node*/) noexcept { return false; }
    /// The expected message has come, and `next` is the node after it.
    virtual void proceed(tcap::Handle handle, Program::Index next) noexcept = 0;
    /// The dialogue has been counted, and its ID is to be given back.
    virtual void retire(tcap::Handle handle, Ending ending) noexcept = 0;

    Tally& tally_of(const Dialogue& dialogue) noexcept { return dialogue.measured ? *tally_ : *unmeasured_; }
    Memory memory_of(tcap::Handle handle) noexcept {
        return {dialogues_[handle].number, dialogues_[handle].invoke_ids, &cells_[handle * cells_each_]};
    }
    [[nodiscard]] bool is_open(tcap::Handle handle) const noexcept {
        return transactions_.table()[handle].state > tcap::State::ended;
    }

    tcap::Transactions& transactions_;
    const Time& now_;
    std::vector<Program> programs_;
    Duration timeout_;
    Random random_;
    PageArray<Dialogue> dialogues_;

    size_t awaiting_first_answer_ = 0;
    const tcap::TransactionId* borrowed_id_ = nullptr;  ///< To send in place of the dialogue's own.

private:
    size_t cells_each_;
    PageArray<Cell> cells_;
    std::unique_ptr<Tally> unmeasured_;

    u64 too_long_seen_ = 0;
};

}  // namespace tcaptain::engine
