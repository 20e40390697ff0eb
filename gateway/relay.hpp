// The gateway's packet path on one shard.
#pragma once

#include "dataplane/tcap/abnormal.hpp"
#include "gateway/pool.hpp"

namespace tcaptain::gateway {

/// A dialogue has a leg to its client and a leg to its back end, and one ID of ours on both.
class Relay final : private sccp::Layer::User {
public:
    /// What goes with one version of the rules. The controlling thread makes it, so that the shard need not allocate.
    struct Edition {
        Edition(const Rules& own_rules, size_t sides);

        const Rules* rules;
        std::vector<i64> credits;
        Statistics statistics;
    };

    Relay(Shard& shard, const Layout& layout, Shared& shared, const Rules& rules);

    /// Takes the edition, and leaves the old one in its place.
    void swap_edition(Edition& edition) noexcept;
    /// Likewise for the counts alone.
    void swap_statistics(Statistics& empty) noexcept { std::swap(edition_.statistics, empty); }
    /// Refuses new dialogues from now on.
    void close() noexcept { closed_ = true; }
    /// Aborts every open dialogue on both legs, over the next rounds.
    void abandon() noexcept;

    [[nodiscard]] size_t open() const noexcept { return table_.open(); }
    [[nodiscard]] Shard& shard() const noexcept { return shard_; }

private:
    using Handle = tcap::Handle;
    using Leg = tcap::Transaction;

    struct RelayedDialogue {
        static constexpr u16 no_route = 0xFFFF;

        Time begun;
        Account* client;  ///< Null when the back end opened it.
        u32 idle_ms;
        u32 epoch;         ///< Of the back end.
        u32 edition : 24;  ///< Under which `route` is valid.
        u32 network_indicator : 8;
        u16 route;
        u8 backend;
        bool is_ansi : 1;
        bool is_answered : 1;
        bool returns : 1;  ///< Its first message asked to be returned if it cannot be delivered.
    };
    static_assert(sizeof(RelayedDialogue) == 32);

    /// A message, and the side that it came from.
    struct Arrival : Incoming {
        u8 side;
    };

    // relay.cpp: messages
    void on_unitdata(const sccp::Unitdata& unitdata) noexcept override;
    void on_subsystem(u8 channel, const sccp::Management& news) noexcept override {
        exits_.on_subsystem(channel, news);
    }
    bool poll() noexcept override;
    [[nodiscard]] Time next_due() const noexcept override { return never; }
    void on_message(u8 side, const sccp::Unitdata& unitdata) noexcept;
    void on_crossed(const sccp::Unitdata& unitdata, tcap::Errand errand) noexcept;
    void on_answer(Handle handle, const Arrival& arrival) noexcept;
    void on_returned(Handle handle, const Arrival& arrival) noexcept;
    void on_abnormal(std::optional<Handle> handle, const Arrival& arrival) noexcept;
    /// To the leg on the other side from where it came.
    [[nodiscard]] bool forward(Handle handle, const Arrival& arrival) noexcept;
    template <typename Write>
    bool send(u8 side, Leg& leg, u8 network_indicator, size_t size, const Write& write) noexcept {
        if (side == front && leg.channel != m3ua::no_channel && leg.outages != stamp(leg.channel))
            leg.channel = m3ua::no_channel;
        const RoutingLabel label{.opc = PointCode{leg.opc},
                                 .dpc = leg.dpc,
                                 .network_indicator = layout_.sides[side].network_indicator.value_or(network_indicator),
                                 .priority = static_cast<u8>(leg.priority),
                                 .sls = leg.sls};
        return exits_.send(side, leg.channel, label, leg.peer.bytes(), leg.own.bytes(), size, write);
    }
    [[nodiscard]] u8 stamp(u8 channel) const noexcept {
        return channel == m3ua::no_channel ? 0 : exits_.outages(channel) & 0x7F;
    }

    // opening.cpp: new dialogues
    void on_opening(const Arrival& arrival) noexcept;
    void open_inward(const Arrival& arrival) noexcept;
    void open_outward(const Arrival& arrival) noexcept;
    /// `far` has its way and its called address, and the dialogue its accounts.
    void begin(const Arrival& arrival, Leg& far, const RelayedDialogue& dialogue) noexcept;
    void refuse(const Arrival& arrival, Drop drop, Route::Refusal how) noexcept;
    void answer(const Arrival& arrival, const tcap::Envelope& envelope) noexcept;

    // ending.cpp: how dialogues end
    void release(Handle handle) noexcept;
    void abort_leg(Handle handle, bool at_front, tcap::AbortCause cause) noexcept;
    void on_timer(Handle handle) noexcept;
    /// Looks through a part of the table for the dialogues of dead back ends.
    bool sweep() noexcept;
    [[nodiscard]] bool is_lost(Handle handle) const noexcept;

    [[nodiscard]] Leg& leg(Handle handle, bool at_front) const noexcept {
        return at_front ? table_[handle] : back_legs_[handle];
    }
    [[nodiscard]] tcap::Dialect dialect(bool is_ansi) const noexcept {
        return is_ansi ? edition_.rules->ansi : tcap::Dialect{};
    }
    void count(Drop drop) noexcept { ++edition_.statistics.drops[static_cast<size_t>(drop)]; }
    /// For the dialogue's back end, and for its route if the rules are still the same.
    template <typename Change>
    void tally(const RelayedDialogue& dialogue, const Change& change) noexcept {
        change(edition_.statistics.sides[dialogue.client == nullptr ? front : dialogue.backend]);
        if (dialogue.route != RelayedDialogue::no_route && dialogue.edition == editions_)
            change(edition_.statistics.routes[dialogue.route]);
    }

    Shard& shard_;
    const Layout& layout_;
    Shared& shared_;
    const Time& now_;
    Edition edition_;
    u32 editions_ = 0;
    Exits exits_;
    Pools pools_;
    tcap::Decoder decoder_;
    tcap::Table table_;  ///< Of the legs at the front.
    PageArray<Leg> back_legs_;
    PageArray<RelayedDialogue> dialogues_;
    TimerWheel timers_;
    std::vector<Account> associations_;  ///< By channel.
    u32 changes_seen_ = 0;
    size_t unswept_ = 0;
    Handle sweep_at_ = 0;
    bool closed_ = false;
    bool abandoning_ = false;
};

}  // namespace tcaptain::gateway
