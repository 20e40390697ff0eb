// The component sublayer (Q.774 3.2, T1.114.4): dialogue handling and invocation state machines, as the primitives of
// Q.771.
#pragma once

#include "dataplane/pool.hpp"
#include "dataplane/tcap/transactions.hpp"

namespace tcaptain::tcap {

/// Which outcomes are reported (Q.771 2.3.1.3).
enum class OperationClass : u8 { both = 1, failure_only, success_only, neither };

struct ComponentIndication {
    enum class Kind : u8 { invoke, result, result_not_last, error, local_reject, remote_reject, user_reject } kind;
    std::optional<u8> invoke_id;
    std::optional<u8> linked_id;
    std::optional<CodeView> code;
    Bytes parameter;
    ProblemType problem_type = ProblemType::general;
    u8 problem = 0;    ///< As on the wire.
    u8 operation = 0;  ///< What the user called the invocation of its own that this answers or is linked to.
};

/// A dialogue handling primitive with its components. Valid during the call that hands it over.
struct Indication {
    enum class Kind : u8 { unidirectional, begin, continue_, end, user_abort, provider_abort, notice } kind;
    Bytes context;
    Bytes user_information;
    std::optional<u8> cause;  ///< Of a P-Abort from the transaction sublayer, or of a returned message.
    std::span<const ComponentIndication> components;
    const sccp::Unitdata* origin = nullptr;
    bool permission = true;  ///< To release, in ANSI.

    [[nodiscard]] bool ends_dialogue() const noexcept { return kind >= Kind::end && kind <= Kind::provider_abort; }
};

/// Where a new dialogue goes.
struct Route {
    m3ua::Opening opening;
    PointCode opc{};
    std::optional<u8> network_indicator;  ///< In place of the site's, unless that was given.
    sccp::PackedAddress own;
    sccp::PackedAddress peer;

    /// To the sender of a message.
    static Route back_from(const sccp::Unitdata& origin, NetworkVariant network) noexcept;
};

class Dialogues final : private Transactions::User {
public:
    static constexpr size_t max_invocations = 16;  ///< At once, in one dialogue.
    static constexpr size_t max_context_size = 32;

    class User {
    public:
        /// There is no dialogue for a Unidirectional. One that has ended is released after the call.
        virtual void on_indication(std::optional<Handle> dialogue, const Indication& indication) noexcept = 0;
        /// TC-L-CANCEL: the invocation's timer has run out.
        virtual void on_cancel(Handle dialogue, u8 invoke_id) noexcept = 0;
        virtual void on_guard_timer(Handle dialogue) noexcept = 0;
        virtual bool poll() noexcept = 0;
        /// Whether a subsystem is its own, for when the shard has several TC-users.
        [[nodiscard]] virtual bool has_subsystem(u8 /*ssn*/) const noexcept { return false; }

    protected:
        ~User() = default;
    };

    /// A `blue_book` node (1988) knows no dialogue portion.
    Dialogues(Transactions& transactions, User& user, Variant variant, bool blue_book, const Time& now);

    /// What it keeps for each slot of the table, apart from queues of components in use.
    static constexpr size_t octets_per_slot() noexcept { return sizeof(DialogueState); }

    /// A dialogue for components to be queued on, before `begin` or `unidirectional`. Nothing when the table is full.
    std::optional<Handle> open(const Route& route) noexcept;

    // Component requests are queued until the dialogue's next message. False when there is no room.
    bool invoke(Handle dialogue, u8 invoke_id, std::optional<u8> linked_id, const CodeView& code, Bytes parameter,
                OperationClass operation_class, Duration timeout, u8 operation) noexcept;
    bool result(Handle dialogue, u8 invoke_id, const CodeView& code, Bytes parameter, bool last) noexcept;
    bool error(Handle dialogue, u8 invoke_id, const CodeView& code, Bytes parameter) noexcept;
    /// Rejecting a result or an error ends its invocation.
    bool reject(Handle dialogue, const Reject& reject) noexcept;
    /// Ends the invocation, and takes back its Invoke if that has not been sent.
    void cancel(Handle dialogue, u8 invoke_id) noexcept;
    /// The oldest invocation that is still in progress.
    [[nodiscard]] std::optional<u8> oldest_invocation(Handle dialogue) const noexcept;

    // Dialogue requests return false when the state does not allow them, or nothing could be sent. An empty context
    // opens a Blue Book dialogue, and in a first answer stands for the one that was proposed.
    bool begin(Handle dialogue, Bytes context, Bytes user_information, bool permission = true) noexcept;
    bool continue_(Handle dialogue, Bytes context, Bytes user_information, bool permission = true) noexcept;
    // These release the dialogue in any case.
    bool unidirectional(Handle dialogue, Bytes context, Bytes user_information) noexcept;
    bool end(Handle dialogue, Bytes context, Bytes user_information) noexcept;
    void abort(Handle dialogue, Bytes user_information) noexcept;
    /// Aborts a dialogue that has just begun because of its context, and proposes another.
    void refuse(Handle dialogue, Bytes proposed_context) noexcept;
    /// A prearranged end.
    void release(Handle dialogue) noexcept;

    /// For the user's own watch on a dialogue.
    void set_guard_timer(Handle dialogue, Time deadline) noexcept;
    /// Whether it was opened with a dialogue portion.
    [[nodiscard]] bool has_context(Handle dialogue) const noexcept { return states_[dialogue].has_portion; }
    [[nodiscard]] bool is_established(Handle dialogue) const noexcept { return state_of(dialogue) == State::active; }

private:
    struct Invocation {
        Time deadline;  ///< `never` until it has been sent.
        Duration timeout;
        u8 id;
        OperationClass operation_class;
        u8 operation;
    };
    struct Queue {
        size_t size = 0;
        u8 octets[sccp::max_user_data];
    };
    struct DialogueState {
        Time guard;
        Queue* queue;
        bool begun;
        bool has_portion;
        u8 context_size;
        u8 invocation_count;
        u8 context[max_context_size];
        std::array<Invocation, max_invocations> invocation_store;

        std::span<Invocation> invocations() noexcept { return {invocation_store.data(), invocation_count}; }
    };

    // dialogues.cpp
    void on_begin(Handle handle, const Incoming& begin) noexcept override;
    void on_message(Handle handle, const Incoming& incoming) noexcept override;
    void on_unidirectional(const Incoming& incoming) noexcept override;
    void on_damaged(Handle handle, const Incoming& incoming) noexcept override;
    void on_returned(Handle handle, u8 cause) noexcept override;
    void on_timer(Handle handle) noexcept override;
    bool poll() noexcept override { return user_.poll(); }
    [[nodiscard]] Time next_due() const noexcept override { return never; }
    [[nodiscard]] Claim claim(const Incoming& opening) noexcept override;

    void reset(Handle handle) noexcept;
    [[nodiscard]] State state_of(Handle handle) const noexcept { return transactions_.table()[handle].state; }
    void indicate(std::optional<Handle> handle, Indication::Kind kind, const Incoming& incoming) noexcept;
    void conclude(Handle handle, const Indication& indication) noexcept;
    bool answer(Handle handle, MessageType type, Bytes context, Bytes user_information, bool permission) noexcept;
    bool send(Handle handle, const Envelope& envelope) noexcept;

    // components.cpp
    template <typename View>
    bool enqueue(Handle handle, const View& component) noexcept;
    Invocation* find_sent(Handle handle, u8 invoke_id) noexcept;
    void forget(Handle handle, const Invocation* invocation) noexcept;
    ComponentIndication judge(std::optional<Handle> handle, const Component& component, Bytes octets) noexcept;
    ComponentIndication reject_locally(std::optional<Handle> handle, const Reject& reject) noexcept;
    std::span<const ComponentIndication> take_components(std::optional<Handle> handle,
                                                         const Incoming& incoming) noexcept;
    /// Also rearms the dialogue's one timer. False when the user has released the dialogue meanwhile.
    bool expire_invocations(Handle handle) noexcept;
    void rearm(Handle handle) noexcept;

    Transactions& transactions_;
    User& user_;
    const Dialect& dialect_;
    Speaker speaker_;
    bool blue_book_;
    const Time& now_;
    PageArray<DialogueState> states_;
    Pool<Queue> queues_;
    std::optional<Handle> concluding_;
    std::array<ComponentIndication, Message::max_components + 1> indications_{};
};

}  // namespace tcaptain::tcap
