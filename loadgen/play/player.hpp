// Plays compiled scenarios on one shard. The Opener and the Answerer add how dialogues begin.
#pragma once

#include "dataplane/shard.hpp"
#include "loadgen/scenario/program.hpp"
#include "loadgen/stats/tally.hpp"

namespace tcaptain::loadgen {

class Player : protected tcap::Transactions::User {
public:
    static constexpr size_t max_scenarios = 64;

    virtual ~Player() = default;

    /// Gives the player an empty tally for the one that it has been filling.
    void swap_tally(std::unique_ptr<Tally>& empty) noexcept { std::swap(tally_, empty); }
    [[nodiscard]] std::unique_ptr<Tally> make_tally() const;
    [[nodiscard]] size_t open() const noexcept { return open_; }
    [[nodiscard]] Shard& shard() const noexcept { return shard_; }

    /// Fails every open dialogue, and aborts those that can be.
    void abandon() noexcept;

protected:
    struct Dialogue {
        static constexpr u64 queued_mask = (u64{1} << 56) - 1;
        static constexpr u64 number_mask = (u64{1} << 40) - 1;

        Time since;       ///< Its last message.
        u64 queued : 56;  ///< Nanoseconds from its due time to its Begin.
        bool measured : 1;
        bool awaits_first_answer : 1;
        bool held : 1;  ///< By a soak, or by an emulated delay.
        u64 number : 40;
        u64 node : 16;
        u64 scenario : 8;
        u8 invoke_ids[Component::max_registers];
    };
    static_assert(sizeof(Dialogue) == 32);

    enum class Ending : u8 { completed, failed, timed_out };

    Player(Shard& shard, std::vector<Program> programs, Duration timeout, u64 seed);

    /// Fills in a new dialogue and counts it.
    Dialogue& start(tcap::Handle handle, size_t scenario, u64 number, bool measured) noexcept {
        Dialogue& dialogue = dialogues_[handle];
        dialogue = {
            .since = now_, .measured = measured, .number = number & Dialogue::number_mask, .scenario = scenario & 0xFF};
        ++tally_of(dialogue).scenarios[scenario].outcomes.started;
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
    /// For a peer that does not use the dialogue portion.
    void send_plain_abort(tcap::Handle handle) noexcept;

    void on_message(tcap::Handle handle, const tcap::Incoming& incoming) noexcept override;
    void on_damaged(tcap::Handle handle, const tcap::Incoming& incoming) noexcept override;
    void on_returned(tcap::Handle handle, u8 cause) noexcept override;
    void on_timer(tcap::Handle handle) noexcept override;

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

    Shard& shard_;
    tcap::Transactions& transactions_;
    const Time& now_;
    std::vector<Program> programs_;
    Duration timeout_;
    Random random_;
    PageArray<Dialogue> dialogues_;
    std::unique_ptr<Tally> tally_;
    size_t awaiting_first_answer_ = 0;
    const tcap::TransactionId* borrowed_id_ = nullptr;  ///< To send in place of the dialogue's own.

private:
    [[nodiscard]] bool send(tcap::Handle handle, Sending& sending) noexcept;
    void record_first_answer(Dialogue& dialogue) noexcept;
    [[nodiscard]] Cause why_not_sent(tcap::Handle handle) noexcept;

    size_t cells_each_;
    PageArray<Cell> cells_;
    std::unique_ptr<Tally> unmeasured_;
    size_t open_ = 0;
    u64 too_long_seen_ = 0;
    ber::Template empty_continue_;
    ber::Template empty_end_;
    ber::Template plain_abort_;
    ber::Template dialogue_abort_;
};

/// A message whose only holes are its transaction IDs.
ber::Node empty_message(tcap::MessageType type, const tcap::DialogueParts& dialogue = {});

}  // namespace tcaptain::loadgen
