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

/// Why a new dialogue may be meant for a TC-user, the weightiest reason first.
struct Claim {
    bool speaks_its_tcap = false;
    bool has_its_subsystem = false;
    bool expects_it = false;
    auto operator<=>(const Claim&) const = default;
};

/// Who opens a transaction, and in which TCAP.
struct Speaker {
    u8 user = 0;  ///< As `Transactions::attach` numbered it.
    Variant variant = Variant::itu;
};

class Transactions final : private sccp::Layer::User {
public:
    static constexpr size_t max_users = 8;
    static constexpr size_t octets_per_slot = Table::octets_per_slot + TimerWheel::octets_per_timer;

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
        /// Asked of a Begin or Unidirectional when there are several users. The strongest claim takes it, and among
        /// equals that of the user attached last.
        [[nodiscard]] virtual Claim claim(const Incoming& /*opening*/) noexcept { return {}; }

    protected:
        ~User() = default;
    };

    Transactions(sccp::Layer& sccp, const m3ua::Layer& m3ua, const Site& site, size_t shard, Mailboxes& crossings,
                 size_t max_open, const Dialect& dialect, const std::optional<Dialect>& second_dialect,
                 Counters& counters, const Time& now);

    /// Returns the user's number. Throws std::out_of_range for one too many.
    u8 attach(User& user) {
        users_.at(user_count_) = &user;
        return user_count_++;
    }

    /// Takes what other shards have passed on, runs timers, and gives the user its turn.
    bool poll() noexcept override;
    [[nodiscard]] Time next_due() const noexcept override;

    [[nodiscard]] const Table& table() const noexcept { return table_; }
    [[nodiscard]] const Dialect& dialect(Variant variant) const noexcept {
        return dialects_[static_cast<size_t>(variant)];
    }
    [[nodiscard]] const Dialect& dialect_of(Handle handle) const noexcept { return dialects_[table_[handle].is_ansi]; }

    /// The table is not full. The caller fills in both addresses, and first sends a Begin or Unidirectional.
    Handle open(const m3ua::Opening& opening, Speaker speaker) noexcept {
        const Handle handle = take();
        const u8 outages_so_far = outages(opening.channel);
        const u8 network_indicator = site_.network_indicator;
        Transaction& transaction = table_[handle];
        transaction.opc = number(site_.opc) & 0xFFFFFF;
        transaction.outages = outages_so_far & outage_mask;
        transaction.withheld = 0;
        transaction.dpc = opening.dpc;
        transaction.network_indicator = network_indicator & network_indicator_mask;
        transaction.is_ansi = speaker.variant == Variant::ansi ? 1 : 0;
        transaction.user = speaker.user & (max_users - 1);
        transaction.peer_id = {};
        transaction.state = State::initiation_sent;
        transaction.channel = opening.channel;
        transaction.sls = opening.sls;
        return handle;
    }

    /// For a transaction that a received message has caused: it takes that one's indicator, unless the site gives one.
    void follow_network(Handle handle, u8 network_indicator) noexcept {
        if (!site_.network_indicator_given)
            table_[handle].network_indicator = network_indicator & network_indicator_mask;
    }

    [[nodiscard]] std::optional<u8> called_subsystem(const Incoming& incoming) const noexcept;

    /// Makes a new transaction, with a new ID, in the slot and on the link of one that is over.
    void reopen(Handle handle) noexcept;

    /// Offers a Begin or Unidirectional that was just handed over to the next shard, where a journey may be waiting
    /// for it. False when every shard has seen it. The caller releases the Begin's slot.
    bool pass_on(const Incoming& opening) noexcept;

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
    /// We are giving the transaction up without the peer's word, so its ID is not to be used again for a while.
    void rest(Handle handle, bool is_unanswered) noexcept { table_.rest(handle, is_unanswered, now_); }
    /// Ends the transaction without a message, and keeps its ID.
    void end(Handle handle) noexcept {
        timers_.stop(handle);
        table_[handle].state = State::ended;
    }

    void start_timer(Handle handle, Time deadline) noexcept { timers_.start(handle, deadline); }
    [[nodiscard]] Time deadline(Handle handle) const noexcept { return timers_.deadline(handle); }
    void stop_timer(Handle handle) noexcept { timers_.stop(handle); }

    /// Whether a message of this transaction would have to wait in SCTP's queue.
    [[nodiscard]] bool is_congested(Handle handle) const noexcept {
        const u8 channel = table_[handle].channel;
        return channel != m3ua::no_channel && m3ua_.link(channel).is_active() &&
               !m3ua_.link(channel).channel().queue.window_is_open();
    }
    /// Whether the link that it was opened on has been down since.
    [[nodiscard]] bool has_lost_link(Handle handle) const noexcept;
    /// That, or the link is not acknowledging now.
    [[nodiscard]] bool has_met_outage(Handle handle) const noexcept;

private:
    static constexpr u8 outage_mask = 0x7F;
    static constexpr u8 network_indicator_mask = 0xF;

    [[nodiscard]] User& user_of(Handle handle) const noexcept { return *users_[table_[handle].user]; }
    [[nodiscard]] u8 claimant(const Incoming& opening) const noexcept {
        return user_count_ == 1 ? 0 : strongest_claimant(opening);
    }
    [[nodiscard]] u8 strongest_claimant(const Incoming& opening) const noexcept;

    void on_unitdata(const sccp::Unitdata& unitdata) noexcept override;
    void on_begin(const sccp::Unitdata& unitdata, const Incoming& incoming) noexcept;
    void on_answer(Handle handle, const sccp::Unitdata& unitdata, Incoming& incoming) noexcept;
    void on_returned(const sccp::Unitdata& unitdata, const Incoming& incoming) noexcept;
    void on_abnormal(const sccp::Unitdata& unitdata, const Incoming& incoming, Table::Found found) noexcept;
    void refuse(const sccp::Unitdata& unitdata, const Incoming& incoming, AbortCause cause) noexcept;

    Handle take() noexcept {
        timers_.prefetch(table_.upcoming());
        const Handle handle = table_.take();
        if (table_.note_reuse(handle)) ++counters_.tcap_ids_reused_unanswered;
        return handle;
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
                                 .network_indicator = static_cast<u8>(transaction.network_indicator),
                                 .sls = transaction.sls};
        return transmit(transaction.channel, label, transaction.peer.bytes(), transaction.own.bytes(), size,
                        [&](u8* out) {
                            write(out);
                            if (transaction.is_ansi != 0) transaction.withheld = ansi::withholds_permission(out[0]);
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
    std::array<User*, max_users> users_{};
    u8 user_count_ = 0;
    u8 shards_asked_ = 0;  ///< Before this one, about the message in hand.
    Table table_;
    TimerWheel timers_;
    std::array<Dialect, 2> dialects_;  ///< By Variant.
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
