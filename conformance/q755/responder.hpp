// The TC test responder (Q.755.2 5.3.4.2): a TC-user that does what the tester's PDUs say, and knows no test case.
#pragma once

#include "conformance/q755/pdu.hpp"
#include "dataplane/tcap/dialogues.hpp"
#include "engine/play/actor.hpp"
#include "engine/program/route.hpp"
#include "engine/scenario/profile.hpp"

namespace tcaptain::q755 {

/// While a testInit's test is under way, every PDU belongs to it. Otherwise each new dialogue with a testContinue
/// starts a test of its own, with its own commands and references, so that many can run at once as load.
class Responder final : public engine::Actor, private tcap::Dialogues::User {
public:
    /// It speaks the TCAP of the scenario `counted_under`, with that one's profile.
    Responder(Shard& shard, std::span<const std::unique_ptr<engine::Scenario>> scenarios, size_t counted_under);

    /// What it keeps for each slot of the table, apart from the tests that are under way.
    static constexpr size_t octets_per_slot() noexcept {
        return tcap::Dialogues::octets_per_slot() + sizeof(DialogueState);
    }

    void abandon() noexcept override;

private:
    using Handle = tcap::Handle;

    struct Test {
        static constexpr size_t max_commands = 64;
        static constexpr size_t max_dialogues = 256;

        struct Queued {
            Service service;
            std::optional<u8> reference;
            std::optional<Handle> carrier;  ///< The dialogue on which it came, while that is open.
            Slice echo;
        };

        Time deadline;  ///< T-Test
        tcap::Route route;
        size_t next = 0;  ///< Of the commands.
        size_t command_count = 0;
        size_t dialogue_count = 0;
        size_t echo_size = 0;
        std::optional<Handle> unnamed;  ///< A dialogue with no reference that is still to be begun.
        std::array<Queued, max_commands> commands;
        std::array<Handle, max_dialogues> dialogues;
        u8 echoes[8192];

        [[nodiscard]] const Queued* waiting() const noexcept {
            return next < command_count ? &commands[next] : nullptr;
        }
    };

    /// An operation of the tester's that has not been answered.
    struct Pending {
        u8 id;
        bool global;
        bool carried_commands;
    };

    struct DialogueState {
        Test* test;
        bool is_open;
        bool negotiates;
        std::optional<u8> reference;
        u8 next_invoke_id;
        u8 pending_count;
        u8 unknown_size;
        std::array<Pending, 32> pending;
        u8 unknown[255];  ///< User information in another syntax, to be sent back.
    };

    // responder.cpp: events, and the tests and dialogues that they belong to
    void on_indication(std::optional<Handle> dialogue, const tcap::Indication& indication) noexcept override;
    void on_cancel(Handle dialogue, u8 invoke_id) noexcept override;
    void on_guard_timer(Handle dialogue) noexcept override;
    bool poll() noexcept override;
    [[nodiscard]] bool has_subsystem(u8 ssn) const noexcept override {
        return ssn == shard_.site.sccp.calling.ssn.value_or(profile_.ssn);
    }

    bool admit(Handle dialogue, const tcap::Indication& begin) noexcept;
    /// False when the dialogue had to be aborted.
    bool read_user_information(std::optional<Handle> dialogue, Bytes externals) noexcept;
    void read_component(std::optional<Handle> dialogue, const tcap::ComponentIndication& component) noexcept;
    [[nodiscard]] std::optional<u8> find_problem(std::optional<Handle> dialogue,
                                                 const tcap::ComponentIndication& component) const noexcept;
    Test* find_test(std::optional<Handle> dialogue, const tcap::Indication& indication) noexcept;
    Test* find_waiting_test(const tcap::Indication& indication) noexcept;
    /// Null when there is no room for one.
    Test* new_test(const sccp::Unitdata& origin) noexcept;
    /// The first `older` pending invokes came before the message in hand.
    static void drop_spent_invokes(DialogueState& state, size_t older) noexcept;
    void clear_all(std::optional<Handle> kept) noexcept;
    void on_event(Test& test, std::optional<Handle> dialogue) noexcept;
    void enqueue(Test& test, std::optional<Handle> carrier) noexcept;

    void start(Handle dialogue) noexcept;
    void join(Test& test, Handle dialogue) noexcept;
    /// The dialogue is about to be released.
    void finish(Handle dialogue, engine::Failure failure = {}) noexcept;
    /// Frees a test that has nothing left to do, or notes that it waits for a new dialogue.
    void settle(Test& test) noexcept;
    void discard(Test& test, engine::Cause cause, std::optional<Handle> kept = {}) noexcept;

    // commands.cpp
    void run(Test& test) noexcept;
    std::optional<Handle> resolve(Test& test, const Test::Queued& command) noexcept;
    void handle_dialogue(Handle dialogue, Service service, Bytes echo) noexcept;
    void handle_component(Handle dialogue, Service service, Bytes echo) noexcept;
    [[nodiscard]] std::optional<Handle> by_reference(const Test& test, u8 reference) const noexcept;

    struct Codes {
        tcap::CodeView consumer[2];  ///< Local, then global.
        tcap::CodeView supplier[4];  ///< By class.
        tcap::CodeView consumer_error[2];
        tcap::CodeView supplier_error[2];
        Bytes context;
        Bytes negotiable_context;
    };
    static Codes codes_of(const dictionary::Dictionary& dictionary);

    size_t scenario_;
    engine::Profile profile_;
    bool is_ansi_;
    Codes codes_;
    const Time& now_;
    tcap::Dialogues dialogues_;
    std::optional<engine::Whereabouts> own_address_;
    PageArray<DialogueState> states_;
    Pool<Test> tests_;
    Test* initialised_ = nullptr;
    std::vector<Test*> waiting_;  ///< For a dialogue that the tester is still to begin; oldest first.
    Time sweep_at_{};
    size_t pdu_count_ = 0;
    std::array<Bytes, 80> pdus_;  ///< Of the event in hand.
    bool has_init_ = false;
    Pdu pdu_;
};

}  // namespace tcaptain::q755
