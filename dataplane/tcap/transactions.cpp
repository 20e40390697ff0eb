#include "dataplane/tcap/transactions.hpp"

#include <utility>

namespace tcaptain::tcap {
namespace {

using Found = Table::Found::Kind;

constexpr size_t timers_per_round = 256;

}  // namespace

Transactions::Transactions(sccp::Layer& sccp, const m3ua::Layer& m3ua, const Site& site, size_t shard,
                           Mailboxes& crossings, size_t max_open, const Dialect& dialect,
                           const std::optional<Dialect>& second_dialect, Counters& counters, const Time& now)
    : sccp_(sccp),
      m3ua_(m3ua),
      site_(site),
      shard_(shard),
      crossings_(crossings, shard, counters),
      counters_(counters),
      now_(now),
      table_(site.ids, shard, crossings.shards(), max_open),
      timers_(static_cast<u32>(table_.slots()), now),
      dialects_{{{Variant::itu}, {Variant::ansi}}},
      decoder_(best_simd(), second_dialect ? std::nullopt : std::optional(dialect.variant)) {
    dialects_[static_cast<size_t>(dialect.variant)] = dialect;
    if (second_dialect) dialects_[static_cast<size_t>(second_dialect->variant)] = *second_dialect;
    if ((dialect.is_ansi() || second_dialect) && site.ids.length != ansi::id_size)
        throw InputError("an ANSI transaction ID has 4 octets");
    sccp.attach(*this);
}

bool Transactions::poll() noexcept {
    table_.end_rests(now_);
    bool any = crossings_.drain([&](const sccp::Unitdata& unitdata, Errand errand) {
        shards_asked_ = errand.shards_asked;
        on_unitdata(unitdata);
        shards_asked_ = 0;
    });
    size_t budget = timers_per_round;
    while (const auto handle = timers_.next_expired(now_, budget)) {
        any = true;
        user_of(*handle).on_timer(*handle);
    }
    for (User* user : std::span(users_).first(user_count_)) any |= user->poll();
    return any || budget == 0;
}

Time Transactions::next_due() const noexcept {
    Time due = never;
    for (const User* user : std::span(users_).first(user_count_)) due = std::min(due, user->next_due());
    return due;
}

[[gnu::noinline]] u8 Transactions::strongest_claimant(const Incoming& opening) const noexcept {
    u8 strongest = 0;
    Claim best;
    for (u8 user = 0; user < user_count_; ++user) {
        const Claim claim = users_[user]->claim(opening);
        if (claim < best) continue;
        best = claim;
        strongest = user;
    }
    return strongest;
}

std::optional<u8> Transactions::called_subsystem(const Incoming& incoming) const noexcept {
    sccp::Address called;
    return parse(incoming.origin.called, site_.variant, called) ? std::nullopt : called.ssn;
}

void Transactions::reopen(Handle handle) noexcept {
    table_.renew(handle);
    if (table_.note_reuse(handle)) ++counters_.tcap_ids_reused_unanswered;
    Transaction& transaction = table_[handle];
    transaction.withheld = 0;
    transaction.peer_id = {};
    transaction.state = State::initiation_sent;
}

bool Transactions::pass_on(const Incoming& opening) noexcept {
    const auto asked = static_cast<u8>(shards_asked_ + 1);
    if (asked == crossings_.shards()) return false;
    if (!crossings_.pass((shard_ + 1) % crossings_.shards(), opening.origin, {.shards_asked = asked})) return false;
    --counters_.tcap_received;  // The shard that takes it counts it.
    return true;
}

bool Transactions::has_lost_link(Handle handle) const noexcept {
    const Transaction& transaction = table_[handle];
    if (transaction.channel == m3ua::no_channel) return m3ua_.stage() != Stage::up;
    const m3ua::Link& link = m3ua_.link(transaction.channel);
    return (link.outages() & outage_mask) != transaction.outages || !link.reaches(transaction.dpc);
}

bool Transactions::has_met_outage(Handle handle) const noexcept {
    const u8 channel = table_[handle].channel;
    return has_lost_link(handle) || (channel != m3ua::no_channel && m3ua_.link(channel).channel().silent);
}

[[gnu::flatten]] void Transactions::on_unitdata(const sccp::Unitdata& unitdata) noexcept {
    const Decoded decoded = decoder_.decode(unitdata.data);
    const Message& message = decoded.message;
    Incoming incoming{unitdata.data, message, decoded.layout, unitdata, dialect(message.variant)};
    if (unitdata.return_cause) return on_returned(unitdata, incoming);
    Table::Found found{Found::unknown};
    if (!message.dtid.empty() && message.type != MessageType::begin) found = find(message.dtid.in(unitdata.data));
    if (found.kind == Found::elsewhere) {
        crossings_.pass(found.place, unitdata);
        return;
    }
    if (found.kind == Found::open) {
        // Nobody has been told the ID of a transaction that is yet to be answered, and each has one TCAP.
        const Transaction& transaction = table_[found.place];
        const bool same_tcap = (transaction.is_ansi != 0) == (message.variant == Variant::ansi);
        if (transaction.state == State::initiation_received || !same_tcap) found.kind = Found::unknown;
    }

    ++counters_.tcap_received;
    if (trace_ != nullptr) record(unitdata.data, false);
    if (message.damage != Damage::none) ++counters_.tcap_malformed;
    if (in_transaction_portion(message.damage)) {
        on_abnormal(unitdata, incoming, found);
    } else if (found.kind == Found::open) {
        on_answer(found.place, unitdata, incoming);
    } else if (message.type == MessageType::begin) {
        on_begin(unitdata, incoming);
    } else if (message.type == MessageType::unidirectional) {
        users_[claimant(incoming)]->on_unidirectional(incoming);
    } else {
        ++(found.kind == Found::late ? counters_.tcap_late : counters_.tcap_unknown_id);
        if (found.kind == Found::late) table_.hear_late(found.place, message.type != MessageType::continue_);
        on_abnormal(unitdata, incoming, found);
    }
}

void Transactions::on_begin(const sccp::Unitdata& unitdata, const Incoming& incoming) noexcept {
    if (table_.is_full()) {
        ++counters_.tcap_table_full;
        return refuse(unitdata, incoming, AbortCause::resource_limitation);
    }
    const u8 user = claimant(incoming);
    const u8 network_indicator =
        site_.network_indicator_given ? site_.network_indicator : unitdata.label.network_indicator;
    const u8 outages_so_far = outages(unitdata.channel);
    const RoutingLabel label = unitdata.label;
    const bool is_ansi = incoming.dialect.is_ansi();
    const Handle handle = take();
    Transaction& transaction = table_[handle];
    transaction.opc = number(label.dpc) & 0xFFFFFF;
    transaction.outages = outages_so_far & outage_mask;
    transaction.withheld = 0;
    transaction.dpc = label.opc;
    transaction.network_indicator = network_indicator & network_indicator_mask;
    transaction.is_ansi = is_ansi ? 1 : 0;
    transaction.user = user & (max_users - 1);
    transaction.peer_id = TransactionId::from(incoming.message.otid.in(incoming.octets));
    transaction.state = State::initiation_received;
    transaction.channel = unitdata.channel;
    transaction.sls = unitdata.label.sls;
    transaction.own.assign(unitdata.called);
    transaction.peer.assign(unitdata.calling);
    users_[user]->on_begin(handle, incoming);
}

void Transactions::on_answer(Handle handle, const sccp::Unitdata& unitdata, Incoming& incoming) noexcept {
    Transaction& transaction = table_[handle];
    incoming.first_answer = transaction.state == State::initiation_sent;
    if (incoming.message.type != MessageType::continue_) {
        transaction.state = State::ended;
        if (transaction.withheld != 0 && incoming.message.type == MessageType::end) {
            ++counters_.tcap_released_without_permission;
            if (incoming.dialect.enforces_permission) return user_of(handle).on_damaged(handle, incoming);
        }
    } else if (incoming.first_answer) {  // 3.3.3.2.2: its address holds for the rest of the transaction.
        transaction.state = State::active;
        transaction.peer_id = TransactionId::from(incoming.message.otid.in(incoming.octets));
        transaction.peer.assign(unitdata.calling);
        transaction.dpc = unitdata.label.opc;
    }
    user_of(handle).on_message(handle, incoming);
}

[[gnu::noinline]] void Transactions::on_abnormal(const sccp::Unitdata& unitdata, const Incoming& incoming,
                                                 Table::Found found) noexcept {
    const Message& message = incoming.message;
    const Remedy remedy = remedy_for(message, found.kind == Found::open);
    if (remedy.aborts_sender) refuse(unitdata, incoming, remedy.cause);
    if (!remedy.ends_transaction) return;
    const bool first_answer = std::exchange(table_[found.place].state, State::ended) == State::initiation_sent;
    user_of(found.place)
        .on_damaged(found.place, {incoming.octets, message, incoming.layout, unitdata, incoming.dialect, first_answer});
}

// What comes back is our own message, or its first segment, so our ID is the originating one.
[[gnu::noinline]] void Transactions::on_returned(const sccp::Unitdata& unitdata, const Incoming& incoming) noexcept {
    const Table::Found found = find(incoming.message.otid.in(incoming.octets));
    if (found.kind == Found::elsewhere) crossings_.pass(found.place, unitdata);
    if (found.kind == Found::open) user_of(found.place).on_returned(found.place, *unitdata.return_cause);
}

[[gnu::noinline]] void Transactions::refuse(const sccp::Unitdata& unitdata, const Incoming& incoming,
                                            AbortCause cause) noexcept {
    u8 buffer[16];
    ber::Writer out(buffer);
    sccp::Unitdata abort = abort_sender(unitdata, incoming.message, incoming.dialect, {.cause = cause}, out);
    if (transmit(abort.channel, abort.label, abort.called, abort.calling, abort.data.size(),
                 [&](u8* room) { copy(room, abort.data); }))
        ++counters_.tcap_provider_aborts_sent;
}

bool Transactions::send(Handle handle, const Envelope& envelope, Bytes components) noexcept {
    Transaction& transaction = table_[handle];
    const TransactionId id = table_.id_of(transaction);
    u8 buffer[sccp::max_user_data];
    ber::Writer out(buffer);
    write(out, dialect_of(handle), envelope, id.bytes(), transaction.peer_id.bytes(), components);
    if (envelope.cause) ++counters_.tcap_provider_aborts_sent;
    if (out.overflowed()) ++counters_.sccp_message_too_long;
    return !out.overflowed() &&
           send_as(transaction, envelope.type, out.written().size(), [&](u8* room) { copy(room, out.written()); });
}

// The shards take the aliases in turn, so that an answer finds its way.
std::optional<TransactionId> Transactions::take_alias(Handle handle, u8 length) noexcept {
    if (!has_alias_left()) return std::nullopt;
    do {
        next_alias_ = (next_alias_ + 1) % aliases_.size();
    } while (next_alias_ % crossings_.shards() != shard_ || aliases_[next_alias_].length != 0);
    aliases_[next_alias_] = {handle, length};
    ++aliases_in_use_;
    TransactionId alias{.size = length};
    alias.octets[length - 1] = static_cast<u8>(next_alias_);
    return alias;
}

void Transactions::give_back_alias(const TransactionId& alias) noexcept {
    aliases_[alias.number()] = {};
    --aliases_in_use_;
}

Table::Found Transactions::find_alias(Bytes id) const noexcept {
    const u32 number = TransactionId::from(id).number();
    if (id.empty() || id.size() == site_.ids.length || number >= aliases_.size()) return {Found::unknown};
    if (number % crossings_.shards() != shard_)
        return {Found::elsewhere, static_cast<u32>(number % crossings_.shards())};
    const Alias& alias = aliases_[number];
    return alias.length == id.size() && table_[alias.handle].state > State::ended
               ? Table::Found{Found::open, alias.handle}
               : Table::Found{Found::unknown};
}

[[gnu::noinline]] void Transactions::record(Bytes message, bool sent) noexcept {
    const size_t size = sizeof(Traced) + message.size();
    u8* room = size <= RecordRing::max_record_size ? trace_->reserve(size) : nullptr;
    if (room == nullptr) return;
    store(room, Traced{now_, sent});
    copy(room + sizeof(Traced), message);
    trace_->commit(size);
}

}  // namespace tcaptain::tcap
