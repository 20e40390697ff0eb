// The transaction sublayer (Q.774 3.3, T1.114.4) of one shard.
#pragma once

#include "codec/ber/template.hpp"
#include "codec/tcap/decoder.hpp"
#include "dataplane/tcap/abnormal.hpp"
#include "dataplane/tcap/crossings.hpp"
#include "dataplane/tcap/table.hpp"
#include "dataplane/timer_wheel.hpp"

namespace tcaptain::tcap {

/// In a template for `Transactions::send`, these holes stand for the transaction IDs.
constexpr size_t otid_hole = 0, dtid_hole = 1, first_free_hole = 2;

/// Valid during the call that hands it over.
struct Incoming {
    Bytes octets;
    const Message& message;
    u64 layout;
    const sccp::Unitdata& origin;
    const Dialect& dialect;
    bool first_answer = false;
};

/// Stands before each message of a trace.
struct Traced {
    Time time;
    bool sent;
};

class Transactions final : private sccp::Layer::User {
public:
    /// It releases every transaction that it opens or is handed.
    class User {
    public:
        virtual void on_begin(Handle handle, const Incoming& begin) noexcept = 0;
        /// After an End or Abort the transaction has ended.
        virtual void on_message(Handle handle, const Incoming& incoming) noexcept = 0;
        virtual void on_unidirectional(const Incoming& incoming) noexcept = 0;
        /// The transaction has ended, because of a message whose transaction portion is damaged, or which released it
        /// without permission where that is enforced.
        virtual void on_damaged(Handle handle, const Incoming& incoming) noexcept = 0;
        /// SCCP could not deliver a message of this transaction (Q.713 3.12).
        virtual void on_returned(Handle handle, u8 cause) noexcept = 0;
        virtual void on_timer(Handle handle) noexcept = 0;
        /// Called once a round; false when there was nothing to do.
        virtual bool poll() noexcept = 0;
        /// When it next has something to do of its own accord.
        [[nodiscard]] virtual Time next_due() const noexcept = 0;

    protected:
        ~User() = default;
    };

    Transactions(sccp::Layer& sccp, const m3ua::Layer& m3ua, const Site& site, size_t shard, Mailboxes& crossings,
                 size_t max_open, const Dialect& dialect, Counters& counters, const Time& now);

    void attach(User& user) noexcept { user_ = &user; }

    /// Takes what other shards have passed on, runs timers, and gives the user its turn.
    bool poll() noexcept override;
    [[nodiscard]] Time next_due() const noexcept override { return user_->next_due(); }

    [[nodiscard]] const Table& table() const noexcept { return table_; }
    [[nodiscard]] const Dialect& dialect() const noexcept { return dialect_; }

    /// The table is not full. The first message sent is a Begin or Unidirectional.
    Handle open(const m3ua::Opening& opening, const sccp::PackedAddress& own,
                const sccp::PackedAddress& peer) noexcept {
        const Handle handle = take();
        const u8 outages_so_far = outages(opening.channel);
        Transaction& transaction = table_[handle];
        transaction.opc = number(site_.opc) & 0xFFFFFF;
        transaction.outages = outages_so_far & outage_mask;
        transaction.withheld = 0;
        transaction.dpc = opening.dpc;
        transaction.peer_id = {};
        transaction.state = State::initiation_sent;
        transaction.channel = opening.channel;
        transaction.sls = opening.sls;
        transaction.own = own;
        transaction.peer = peer;
        return handle;
    }

    /// Fills in the ID holes and sends. `otid` is for a node that misbehaves on purpose.
    [[nodiscard]] bool send(Handle handle, MessageType type, ber::Template& message, Bytes* holes,
                            const TransactionId* otid = nullptr) noexcept {
        Transaction& transaction = table_[handle];
        const TransactionId id = otid != nullptr ? *otid : table_.id_of(transaction);
        holes[otid_hole] = id.bytes();
        holes[dtid_hole] = transaction.peer_id.bytes();
        return send_as(transaction, type, message.prepare(holes), [&](u8* out) { message.write(holes, out); });
    }

    /// For a message that has no template. `components` are whole ones, side by side.
    bool send(Handle handle, const Envelope& envelope, Bytes components = {}) noexcept;

    /// Gives the transaction a second ID, of another length than the table's, for tests of ID lengths. A node has 256.
    [[nodiscard]] std::optional<TransactionId> take_alias(Handle handle, u8 length) noexcept;
    void give_back_alias(const TransactionId& alias) noexcept;
    [[nodiscard]] bool has_alias_left() const noexcept {
        return aliases_in_use_ < aliases_.size() / crossings_.shards();
    }

    /// Copies every message to the ring, as far as that has room. Null stops it.
    void trace(RecordRing* ring) noexcept { trace_ = ring; }

    /// Sends a P-Abort; the peer's ID is known.
    void abort(Handle handle, AbortCause cause) noexcept { send(handle, {.cause = cause}); }

    void release(Handle handle) noexcept {
        timers_.stop(handle);
        table_.release(handle);
    }
    /// Ends the transaction without a message, and keeps its ID.
    void end(Handle handle) noexcept {
        timers_.stop(handle);
        table_[handle].state = State::ended;
    }

    void start_timer(Handle handle, Time deadline) noexcept { timers_.start(handle, deadline); }
    void stop_timer(Handle handle) noexcept { timers_.stop(handle); }

    /// Whether a message of this transaction would have to wait in SCTP's queue.
    [[nodiscard]] bool is_congested(Handle handle) const noexcept {
        const u8 channel = table_[handle].channel;
        return channel != m3ua::no_channel && m3ua_.link(channel).is_active() &&
               !m3ua_.link(channel).channel().queue.window_is_open();
    }
    /// Whether the link that it was opened on has been down since, or is not acknowledging now.
    [[nodiscard]] bool has_met_outage(Handle handle) const noexcept;

private:
    static constexpr u8 outage_mask = 0x7F;

    void on_unitdata(const sccp::Unitdata& unitdata) noexcept override;
    void on_begin(const sccp::Unitdata& unitdata, const Incoming& incoming) noexcept;
    void on_answer(Handle handle, const sccp::Unitdata& unitdata, Incoming& incoming) noexcept;
    void on_returned(const sccp::Unitdata& unitdata, const Incoming& incoming) noexcept;
    void on_abnormal(const sccp::Unitdata& unitdata, const Incoming& incoming, Table::Found found) noexcept;
    void refuse(const sccp::Unitdata& unitdata, const Incoming& incoming, AbortCause cause) noexcept;

    Handle take() noexcept {
        timers_.prefetch(table_.upcoming());
        return table_.take();
    }

    [[nodiscard]] u8 outages(u8 channel) const noexcept {
        return channel == m3ua::no_channel ? 0 : m3ua_.link(channel).outages();
    }

    [[nodiscard]] Table::Found find(Bytes id) const noexcept {
        const Table::Found found = table_.find(id);
        return found.kind == Table::Found::Kind::unknown ? find_alias(id) : found;
    }
    [[nodiscard]] Table::Found find_alias(Bytes id) const noexcept;

    template <typename Write>
    bool send_as(Transaction& transaction, MessageType type, size_t size, const Write& write) noexcept {
        if (type != MessageType::begin)
            transaction.state = type == MessageType::continue_ ? State::active : State::ended;
        const RoutingLabel label{.opc = PointCode{transaction.opc},
                                 .dpc = transaction.dpc,
                                 .network_indicator = network_indicator_,
                                 .sls = transaction.sls};
        return transmit(transaction.channel, label, transaction.peer.bytes(), transaction.own.bytes(), size,
                        [&](u8* out) {
                            write(out);
                            if (dialect_.is_ansi()) transaction.withheld = ansi::withholds_permission(out[0]);
                        });
    }

    template <typename Write>
    bool transmit(u8& channel, const RoutingLabel& label, Bytes called, Bytes calling, size_t size,
                  const Write& write) noexcept {
        const bool sent = sccp_.send(channel, label, called, calling, size, [&](u8* out) {
            write(out);
            if (trace_ != nullptr) record({out, size}, true);
        });
        counters_.tcap_sent += sent ? 1 : 0;
        return sent;
    }
    void record(Bytes message, bool sent) noexcept;

    sccp::Layer& sccp_;
    const m3ua::Layer& m3ua_;
    const Site& site_;
    size_t shard_;
    Crossings crossings_;
    Counters& counters_;
    const Time& now_;
    User* user_ = nullptr;
    u8 network_indicator_;
    Table table_;
    TimerWheel timers_;
    Dialect dialect_;
    Decoder decoder_;
    RecordRing* trace_ = nullptr;
    struct Alias {
        Handle handle = 0;
        u8 length = 0;  ///< 0 when it is free.
    };
    std::array<Alias, 256> aliases_{};  ///< By the ID's last octet; the others are 0.
    size_t aliases_in_use_ = 0;
    size_t next_alias_ = 0;
};

}  // namespace tcaptain::tcap
