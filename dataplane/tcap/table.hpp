// One shard's transactions. The ID is the index: it tells the shard, the slot and the slot's generation.
#pragma once

#include "codec/tcap/message.hpp"
#include "dataplane/sccp/layer.hpp"
#include "dataplane/tcap/rests.hpp"

namespace tcaptain::tcap {

/// A slot of the table. Users keep their own state in arrays with the same index.
using Handle = u32;

/// Q.774 3.3.3. An `ended` transaction takes no message, but keeps its ID until it is released.
enum class State : u8 { free, ended, initiation_sent, initiation_received, active };

struct alignas(64) Transaction {
    u32 serial;  ///< Its ID, counted from the start of the shard's share.
    u32 opc : 24;
    u32 outages : 7;   ///< The link's count when it was last used.
    u32 withheld : 1;  ///< Our last package gave no permission to release.
    PointCode dpc : 24;
    u32 network_indicator : 4;
    u32 is_ansi : 1;
    u32 user : 3;  ///< Which of the shard's TC-users has it.
    TransactionId peer_id;
    State state;
    u8 channel;
    u8 sls;
    sccp::PackedAddress own;
    sccp::PackedAddress peer;
};
static_assert(sizeof(Transaction) == 64);

/// Only its own shard touches it, so it needs no lock. Freed slots are reused oldest first.
class Table {
public:
    /// Holds fewer than `max_open` when its share of the IDs is smaller. Throws InputError when that is none.
    Table(const IdSettings& ids, size_t shard, size_t shards, size_t max_open);

    /// What a slot takes, with its place in the free list.
    static constexpr size_t octets_per_slot = sizeof(Transaction) + sizeof(Handle);

    [[nodiscard]] size_t slots() const noexcept { return slots_; }
    /// With the slots that are set aside while their ID rests.
    [[nodiscard]] size_t open() const noexcept { return taken_ - returned_; }
    [[nodiscard]] size_t resting() const noexcept { return rests_.set_aside(); }
    [[nodiscard]] bool is_full() const noexcept { return open() == slots_; }
    /// Whether it is the range of IDs, not `max_open`, that bounds it.
    [[nodiscard]] bool is_bound_by_ids() const noexcept { return slots_ == share_; }
    /// How many IDs have been handed out, and how many there are.
    [[nodiscard]] u64 issued() const noexcept { return taken_; }
    [[nodiscard]] u64 share() const noexcept { return share_; }

    Transaction& operator[](Handle handle) const noexcept { return transactions_[handle]; }

    /// The table is not full.
    Handle take() noexcept {
        const Handle handle = free_[head_];
        head_ = head_ + 1 == slots_ ? 0 : head_ + 1;
        ++taken_;
        transactions_.prefetch(upcoming());
        return handle;
    }

    /// A slot that will soon be taken, as far as can be told, so that it can be fetched into the cache meanwhile.
    [[nodiscard]] Handle upcoming() const noexcept {
        constexpr size_t ahead = 24;
        return free_[head_ + ahead < slots_ ? head_ + ahead : 0];
    }

    /// Gives the slot its next ID, unless that one rests.
    void renew(Handle handle) noexcept {
        if (!next_rests(handle)) transactions_[handle].serial = next_serial(handle);
    }

    void release(Handle handle) noexcept {
        if (!next_rests(handle)) return make_free(handle);
        transactions_[handle].state = State::ended;
        rests_.put_aside(handle);
    }

    /// The peer has not ended this transaction, and may yet send to its ID. A table with rests needs `end_rests`.
    void rest(Handle handle, bool is_unanswered, Time now) noexcept {
        rests_.begin(handle, transactions_[handle].serial, is_unanswered, now);
    }
    /// Frees some of the slots whose rest is over. Called once a round.
    void end_rests(Time now) noexcept {
        if (rests_.any()) free_rested(now);
    }
    /// For an ID that was found to be late. The peer's End or Abort ends its rest.
    void hear_late(u32 serial, bool is_last_word) noexcept;
    /// For a slot that has just got an ID: whether an answer to that ID's last dialogue may still come.
    [[nodiscard]] bool note_reuse(Handle handle) noexcept {
        return rests_.any() && rests_.reuse(handle, transactions_[handle].serial);
    }

    [[nodiscard]] TransactionId id_of(const Transaction& transaction) const noexcept {
        const u32 number = first_ + transaction.serial;
        TransactionId id{.size = length_};
        store(id.octets.data(), little_endian_ ? number : __builtin_bswap32(number << 8 * (4 - length_)));
        return id;
    }

    struct Found {
        enum class Kind : u8 { open, late, unknown, elsewhere } kind;
        u32 place = 0;  ///< The handle of an open one, the serial of a late one, or the shard that has it.
    };

    [[nodiscard]] Found find(Bytes id) const noexcept {
        if (id.size() != length_) return {Found::Kind::unknown};
        const u32 octets = length_ == 4 ? load<u32>(id.data()) : load<u32>(TransactionId::from(id).octets.data());
        const u32 number = little_endian_ ? octets : __builtin_bswap32(octets) >> 8 * (4 - length_);
        const u32 serial = number - first_;
        const auto handle = static_cast<Handle>(serial & (stride_ - 1));
        if (serial < share_ && handle < slots_) {
            const Transaction& transaction = transactions_[handle];
            if (transaction.serial == serial && transaction.state > State::ended) return {Found::Kind::open, handle};
        }
        return explain(number);
    }

private:
    [[nodiscard]] Found explain(u32 number) const noexcept;
    [[nodiscard]] u32 next_serial(Handle handle) const noexcept {
        const u64 next = transactions_[handle].serial + stride_;
        return next < share_ ? static_cast<u32>(next) : handle;
    }
    [[nodiscard]] bool next_rests(Handle handle) const noexcept {
        return rests_.any() && rests_.is_resting(handle, next_serial(handle));
    }
    void make_free(Handle handle) noexcept {
        transactions_[handle].serial = next_serial(handle);
        transactions_[handle].state = State::free;
        free_[tail_] = handle;
        tail_ = tail_ + 1 == slots_ ? 0 : tail_ + 1;
        ++returned_;
    }
    void free_rested(Time now) noexcept;

    u32 lowest_;
    size_t shards_;
    u64 share_;
    u32 first_;
    size_t slots_;
    u64 stride_;  ///< A power of two: what a slot's ID grows by each time.
    u8 length_;
    bool little_endian_;
    PageArray<Transaction> transactions_;
    PageArray<Handle> free_;
    size_t head_ = 0;
    size_t tail_ = 0;
    u64 taken_ = 0;
    u64 returned_ = 0;
    Rests rests_;
};

}  // namespace tcaptain::tcap
