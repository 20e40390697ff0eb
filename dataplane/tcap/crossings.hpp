// How a message passes from one shard to another.
#pragma once

#include "dataplane/mailboxes.hpp"
#include "dataplane/sccp/layer.hpp"

namespace tcaptain::tcap {

/// What the other shard is to do with a message.
struct Errand {
    bool is_outgoing = false;  ///< To be sent from there, rather than received for a transaction of theirs.
    u8 side = 0;               ///< Of a gateway.
    u8 shards_asked = 0;       ///< Of a Begin that goes round the shards to find the one that waits for it.
};

/// One shard's end of the mailboxes. A message arrives without its channel, which means nothing on another shard.
class Crossings {
public:
    Crossings(Mailboxes& mailboxes, size_t shard, Counters& counters) noexcept
        : mailboxes_(mailboxes), shard_(shard), counters_(counters) {}

    [[nodiscard]] size_t shards() const noexcept { return mailboxes_.shards(); }

    /// False when the mailbox is full, which is counted.
    [[gnu::noinline]] bool pass(size_t to, const sccp::Unitdata& unitdata, Errand errand = {}) noexcept {
        return pass(to, unitdata, errand, unitdata.data.size(), [&](u8* out) { copy(out, unitdata.data); });
    }

    /// With `size` octets that `write(u8*)` provides in place of the data.
    template <typename Write>
    bool pass(size_t to, const sccp::Unitdata& unitdata, Errand errand, size_t size, const Write& write) noexcept {
        RecordRing& ring = mailboxes_.ring(shard_, to);
        const size_t total = sizeof(Head) + size;
        u8* record = total <= RecordRing::max_record_size ? ring.reserve(total) : nullptr;
        if (record == nullptr) {
            ++counters_.shard_crossing_full;
            return false;
        }
        Head head{errand, unitdata.return_on_error, unitdata.return_cause, unitdata.label};
        head.called.assign(unitdata.called);
        head.calling.assign(unitdata.calling);
        store(record, head);
        write(record + sizeof head);
        ring.commit(total);
        ++counters_.shard_crossings;
        return true;
    }

    /// Hands a burst of the waiting messages to `take(const sccp::Unitdata&, Errand)`. False when there were none.
    template <typename Take>
    bool drain(const Take& take) noexcept {
        return mailboxes_.drain(shard_, [&](Bytes record) {
            const auto head = load<Head>(record.data());
            take(sccp::Unitdata{.return_cause = head.return_cause,
                                .label = head.label,
                                .called = head.called.bytes(),
                                .calling = head.calling.bytes(),
                                .data = record.subspan(sizeof head),
                                .return_on_error = head.return_on_error},
                 head.errand);
        });
    }

private:
    /// Stands before the data in each record.
    struct Head {
        Errand errand;
        bool return_on_error;
        std::optional<u8> return_cause;
        RoutingLabel label;
        sccp::PackedAddress called;
        sccp::PackedAddress calling;
    };

    Mailboxes& mailboxes_;
    size_t shard_;
    Counters& counters_;
};

}  // namespace tcaptain::tcap
