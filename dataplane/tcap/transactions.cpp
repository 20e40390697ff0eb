#include "dataplane/tcap/transactions.hpp"

#include <utility>

namespace tcaptain::tcap {
namespace {

using Kind = Table::Found::Kind;

constexpr size_t timers_per_round = 256;

ber::Node provider_abort() {
    return ber::constructed(static_cast<ber::Tag>(MessageType::abort),
                            {ber::hole(tag::dtid, dtid_hole), ber::hole(tag::abort_cause, first_free_hole)});
}

constexpr AbortCause cause_of(Damage damage) noexcept {
    if (damage == Damage::unrecognized_message_type) return AbortCause::unrecognized_message_type;
    return damage == Damage::badly_formatted_transaction ? AbortCause::badly_formatted_transaction_portion
                                                         : AbortCause::incorrect_transaction_portion;
}

/// What crosses to another shard, before the data.
struct Crossing {
    RoutingLabel label;
    std::optional<u8> return_cause;
    sccp::PackedAddress called;
    sccp::PackedAddress calling;
};

}  // namespace

Transactions::Transactions(sccp::Layer& sccp, const m3ua::Layer& m3ua, const Site& site, size_t shard,
                           Mailboxes& crossings, size_t max_open, Counters& counters, const Time& now)
    : sccp_(sccp),
      m3ua_(m3ua),
      site_(site),
      shard_(shard),
      crossings_(crossings),
      counters_(counters),
      now_(now),
      network_indicator_(site.network_indicator),
      table_(site.ids, shard, crossings.shards(), max_open),
      timers_(static_cast<u32>(table_.slots()), now),
      provider_abort_(provider_abort()) {
    sccp.attach(*this);
}

bool Transactions::poll() noexcept {
    bool any = crossings_.drain(shard_, [&](Bytes record) { on_crossed(record); });
    size_t budget = timers_per_round;
    while (const auto handle = timers_.next_expired(now_, budget)) {
        any = true;
        user_->on_timer(*handle);
    }
    return user_->poll() || any || budget == 0;
}

bool Transactions::has_met_outage(Handle handle) const noexcept {
    const Transaction& transaction = table_[handle];
    if (transaction.channel == m3ua::no_channel) return m3ua_.stage() != Stage::up;
    const m3ua::Link& link = m3ua_.link(transaction.channel);
    return link.outages() != transaction.outages || link.channel().silent || !link.reaches(transaction.dpc);
}

void Transactions::on_unitdata(const sccp::Unitdata& unitdata) noexcept {
    const Decoded decoded = decoder_.decode(unitdata.data);
    const Message& message = decoded.message;
    Incoming incoming{unitdata.data, message, decoded.layout};
    if (unitdata.return_cause) return on_returned(unitdata, incoming);
    Table::Found found{Kind::unknown};
    if (!message.dtid.empty() && message.type != MessageType::begin)
        found = table_.find(message.dtid.in(unitdata.data));
    if (found.kind == Kind::elsewhere) return cross(found.place, unitdata);
    // Nobody has been told the ID of a transaction that is yet to be answered.
    if (found.kind == Kind::open && table_[found.place].state == State::initiation_received) found.kind = Kind::unknown;

    ++counters_.tcap_received;
    if (message.damage != Damage::none) ++counters_.tcap_malformed;
    if (in_transaction_portion(message.damage)) {
        on_damaged(unitdata, incoming, found);
    } else if (found.kind == Kind::open) {
        on_answer(found.place, unitdata, incoming);
    } else if (message.type == MessageType::begin) {
        on_begin(unitdata, incoming);
    } else if (message.type == MessageType::unidirectional) {
        user_->on_unidirectional(incoming);
    } else {
        ++(found.kind == Kind::late ? counters_.tcap_late : counters_.tcap_unknown_id);
        if (message.type == MessageType::continue_) refuse(unitdata, incoming, AbortCause::unrecognized_transaction_id);
    }
}

void Transactions::on_begin(const sccp::Unitdata& unitdata, const Incoming& incoming) noexcept {
    if (table_.is_full()) {
        ++counters_.tcap_table_full;
        return refuse(unitdata, incoming, AbortCause::resource_limitation);
    }
    const Handle handle = table_.take();
    Transaction& transaction = table_[handle];
    transaction.opc = number(unitdata.label.dpc) & 0xFFFFFF;
    transaction.dpc = unitdata.label.opc;
    transaction.peer_id = TransactionId::from(incoming.message.otid.in(incoming.octets));
    transaction.state = State::initiation_received;
    transaction.channel = unitdata.channel;
    transaction.outages = outages(unitdata.channel);
    transaction.sls = unitdata.label.sls;
    transaction.own.assign(unitdata.called);
    transaction.peer.assign(unitdata.calling);
    if (!site_.network_indicator_given) network_indicator_ = unitdata.label.network_indicator;
    user_->on_begin(handle, incoming);
}

void Transactions::on_answer(Handle handle, const sccp::Unitdata& unitdata, Incoming& incoming) noexcept {
    Transaction& transaction = table_[handle];
    incoming.first_answer = transaction.state == State::initiation_sent;
    if (incoming.message.type != MessageType::continue_) {
        transaction.state = State::ended;
    } else if (incoming.first_answer) {  // 3.3.3.2.2: its address holds for the rest of the transaction.
        transaction.state = State::active;
        transaction.peer_id = TransactionId::from(incoming.message.otid.in(incoming.octets));
        transaction.peer.assign(unitdata.calling);
        transaction.dpc = unitdata.label.opc;
    }
    user_->on_message(handle, incoming);
}

// Table 7 of Q.774. With no originating ID there is nobody to send an Abort to.
void Transactions::on_damaged(const sccp::Unitdata& unitdata, const Incoming& incoming, Table::Found found) noexcept {
    const Message& message = incoming.message;
    if (message.type == MessageType::unidirectional) return;
    if (message.type != MessageType::end && message.type != MessageType::abort) {
        if (message.otid.empty()) return;
        refuse(unitdata, incoming, cause_of(message.damage));
    }
    if (found.kind != Kind::open) return;
    const bool first_answer = std::exchange(table_[found.place].state, State::ended) == State::initiation_sent;
    user_->on_damaged(found.place, {incoming.octets, message, incoming.layout, first_answer});
}

// What comes back is our own message, or its first segment, so our ID is the originating one.
void Transactions::on_returned(const sccp::Unitdata& unitdata, const Incoming& incoming) noexcept {
    const Table::Found found = table_.find(incoming.message.otid.in(incoming.octets));
    if (found.kind == Kind::elsewhere) cross(found.place, unitdata);
    if (found.kind == Kind::open) user_->on_returned(found.place, *unitdata.return_cause);
}

void Transactions::refuse(const sccp::Unitdata& unitdata, const Incoming& incoming, AbortCause cause) noexcept {
    const u8 code[] = {static_cast<u8>(cause)};
    const Bytes holes[] = {{}, incoming.message.otid.in(incoming.octets), code};
    RoutingLabel label = unitdata.label;
    std::swap(label.opc, label.dpc);
    u8 channel = unitdata.channel;
    if (transmit(channel, label, unitdata.calling, unitdata.called, provider_abort_, holes))
        ++counters_.tcap_provider_aborts_sent;
}

void Transactions::abort(Handle handle, AbortCause cause) noexcept {
    const u8 code[] = {static_cast<u8>(cause)};
    Bytes holes[] = {{}, {}, code};
    if (send(handle, MessageType::abort, provider_abort_, holes)) ++counters_.tcap_provider_aborts_sent;
}

void Transactions::cross(size_t shard, const sccp::Unitdata& unitdata) noexcept {
    RecordRing& ring = crossings_.ring(shard_, shard);
    const size_t size = sizeof(Crossing) + unitdata.data.size();
    u8* record = size <= RecordRing::max_record_size ? ring.reserve(size) : nullptr;
    ++(record == nullptr ? counters_.shard_crossing_full : counters_.shard_crossings);
    if (record == nullptr) return;
    Crossing crossing{unitdata.label, unitdata.return_cause};
    crossing.called.assign(unitdata.called);
    crossing.calling.assign(unitdata.calling);
    store(record, crossing);
    copy(record + sizeof crossing, unitdata.data);
    ring.commit(size);
}

void Transactions::on_crossed(Bytes record) noexcept {
    const auto crossing = load<Crossing>(record.data());
    on_unitdata({m3ua::no_channel, crossing.return_cause, crossing.label, crossing.called.bytes(),
                 crossing.calling.bytes(), record.subspan(sizeof crossing)});
}

}  // namespace tcaptain::tcap
