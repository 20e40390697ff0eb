// The simulated WIN nodes of one shard (docs/win.md). It finds the node that a message is for, refuses what the
// dictionary forbids, and keeps each transaction's timers.
#pragma once

#include "conformance/win/entity.hpp"
#include "engine/play/actor.hpp"
#include "engine/program/route.hpp"

namespace tcaptain::win {

/// Whom a node may ask. The message goes over the link, even when that role is hosted here too.
enum class Peer : u8 { hlr, scp, other_scp, ip, serving_switch };

class Host final : public engine::Actor, private tcap::Dialogues::User {
public:
    /// Hosts each role that is under test in one of the scenarios that it answers. Throws InputError.
    Host(Shard& shard, std::span<const std::unique_ptr<engine::Scenario>> scenarios);

    /// What it keeps for each slot of the table.
    static constexpr size_t octets_per_slot() noexcept { return tcap::Dialogues::octets_per_slot() + sizeof(Leg); }

    void abandon() noexcept override;

    [[nodiscard]] const Tables& tables() const noexcept { return tables_; }
    [[nodiscard]] Leg& operator[](Handle dialogue) const noexcept { return legs_[dialogue]; }
    [[nodiscard]] bool is_open_at(u64 dialogue, const Entity& entity) const noexcept {
        return dialogue < shard_.transactions.table().slots() && legs_[dialogue].entity == &entity;
    }

    /// Sends a Query, on the link and SLS of its cause. `no_dialogue` when that cannot be done.
    Handle ask(Entity& entity, Peer peer, const sccp::Unitdata& cause, Op op, Sources sources) noexcept;
    /// Sends the invoke in a Conversation.
    void tell(Handle dialogue, Op op, Sources sources = {}) noexcept;
    /// The invoke's result will follow.
    void owe(const Invoke& invoke) noexcept;
    /// Sends the result that is owed in a Conversation.
    void report(Handle dialogue, Sources sources) noexcept;
    /// Sends a Response, with the result if one is owed.
    void conclude(Handle dialogue, Sources sources = {}) noexcept;
    /// The same with an error in its place.
    void conclude(Handle dialogue, Refusal refusal) noexcept;

    void set_alarm(Handle dialogue, std::optional<Duration> after) noexcept;
    void pair(Handle first, Handle second) noexcept;
    /// Returns the former partner, if there was one, and does not tell it.
    Handle unpair(Handle dialogue) noexcept;
    /// Unpairs it, and tells the partner.
    void let_go(Handle dialogue) noexcept;
    /// Offers a switch's call to each node.
    Entity::Reached call(Number number, Handle caller) noexcept;

private:
    struct Hosted {
        engine::NodeAddress address;
        engine::Whereabouts own;
        size_t scenario;  ///< Under which it is counted.
        std::unique_ptr<Entity> entity;
    };

    void on_indication(std::optional<Handle> dialogue, const tcap::Indication& indication) noexcept override;
    void on_cancel(Handle /*dialogue*/, u8 /*invoke_id*/) noexcept override {}
    void on_guard_timer(Handle dialogue) noexcept override;
    bool poll() noexcept override { return false; }
    [[nodiscard]] bool has_subsystem(u8 ssn) const noexcept override {
        return std::ranges::any_of(hosted_, [&](const Hosted& one) { return one.address.ssn == ssn; });
    }

    [[nodiscard]] const Hosted& addressee(const tcap::Indication& opening) const noexcept;
    [[nodiscard]] const Hosted& hosting(const Entity& entity) const noexcept;
    void take_invoke(Entity& entity, Handle dialogue, const tcap::ComponentIndication& component,
                     const sccp::Unitdata& origin) noexcept;
    void take_answer(Handle dialogue, const tcap::ComponentIndication& component,
                     const tcap::Indication& indication) noexcept;
    [[nodiscard]] MaybeRefusal screen(Op op, Bytes parameter) const noexcept;
    void reject(Handle dialogue, const tcap::Reject& problem, const tcap::Indication& indication) noexcept;

    bool queue_invoke(Handle dialogue, Op op, Sources sources) noexcept;
    void queue_result(Handle dialogue, Sources sources) noexcept;
    void queue_error(Handle dialogue, u8 invoke_id, Refusal refusal) noexcept;
    void start(Handle dialogue, Entity& entity, Leg::State state) noexcept;
    void rearm(Handle dialogue) noexcept;
    /// Counts it, once it has been released or is about to be.
    void finish(Handle dialogue, engine::Failure failure = {}) noexcept;
    void count(const Entity& entity, engine::Failure failure) noexcept;

    const Vocabulary& words_ = Vocabulary::get();
    const Tables tables_;
    const Time& now_;
    tcap::Dialogues dialogues_;
    PageArray<Leg> legs_;
    std::vector<Hosted> hosted_;
    std::vector<engine::Whereabouts> peers_;  ///< By Peer.
};

}  // namespace tcaptain::win
