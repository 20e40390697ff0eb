#include "loadgen/tester.hpp"

namespace tcaptain::loadgen {
namespace {

using Kind = engine::Program::Node::Kind;
using tcap::Handle;
using tcap::MessageType;

constexpr size_t max_stimuli_waiting = 64;

// An STP may have changed how the address is routed, but not whose it is.
bool is_same_party(Bytes a, Bytes b, NetworkVariant variant) noexcept {
    sccp::Address first;
    sccp::Address second;
    return !parse(a, variant, first) && !parse(b, variant, second) && first.ssn == second.ssn &&
           first.title.digits == second.title.digits;
}

bool has_subsystem(Bytes address, u8 ssn, NetworkVariant variant) noexcept {
    sccp::Address parsed;
    return !parse(address, variant, parsed) && parsed.ssn.value_or(ssn) == ssn;
}

sccp::PackedAddress second_address(const Site& site, const engine::Scenario& scenario) {
    const engine::Profile& profile = scenario.test_case->profile;
    const u8 first_ssn = site.sccp.calling.ssn.value_or(scenario.party(engine::Role::opening).ssn);
    const u8 next_ssn = static_cast<u8>(first_ssn == 255 ? 254 : first_ssn + 1);
    const u8 ssn = profile.second_ssn.value_or(profile.second_title ? first_ssn : next_ssn);
    return engine::whereabouts(site, {.ssn = ssn, .title = profile.second_title}, true).address;
}

size_t legs_needed(const std::vector<engine::Program>& programs) noexcept {
    size_t most = 0;
    for (const engine::Program& program : programs) most = std::max(most, program.scenario->transactions.size());
    return most;
}

}  // namespace

Tester::Tester(Shard& shard, std::vector<engine::Program> programs, Settings settings)
    : Opener(shard, std::move(programs), std::move(settings)),
      legs_each_(legs_needed(programs_)),
      legs_(legs_each_ * transactions_.table().slots()),
      places_(transactions_.table().slots()) {
    std::fill_n(legs_.data(), legs_each_ * transactions_.table().slots(), Leg{none});
    for (const engine::Program& program : programs_) {
        const engine::TestCase& info = *program.scenario->test_case;
        second_addresses_.push_back(second_address(shard.site, *program.scenario));
        auto& nodes = nodes_.emplace_back();
        for (const engine::NodeAddress& node : info.nodes)
            nodes.push_back(engine::whereabouts(shard.site, node, nodes.size() < info.tester_nodes));
    }
    stimuli_.reserve(max_stimuli_waiting);
}

void Tester::play_alone(size_t scenario) noexcept {
    only_scenario_ = scenario;
    stimuli_.clear();
}

Tester::Progress Tester::progress() const noexcept {
    return {stimuli_.empty() ? nullptr : stimuli_.front(), last_node_};
}

void Tester::stimulus_done() noexcept {
    if (!stimuli_.empty()) stimuli_.erase(stimuli_.begin());
    if (alone_ == none) return;
    const engine::Program::Node& node = programs_[dialogues_[alone_].scenario].nodes[dialogues_[alone_].node];
    node.kind == Kind::stimulus&& stimuli_.empty() ? advance(alone_, node.next) : wait(alone_, node);
}

// Each open case may still want all its transactions.
engine::Cause Tester::obstacle(m3ua::Opening& opening) noexcept {
    const tcap::Table& table = transactions_.table();
    if (!transactions_.has_alias_left()) return engine::Cause::own_ids_exhausted;
    if ((open_ + 1) * (legs_each_ + 1) > table.slots())
        return table.is_bound_by_ids() ? engine::Cause::own_ids_exhausted : engine::Cause::open_limit;
    return Opener::obstacle(opening);
}

bool Tester::perform(Handle handle, const engine::Program::Node& node) noexcept {
    if (only_scenario_) alone_ = handle;
    engine::Failure failure;
    if (node.kind == Kind::listen) {
        listen(handle, node);
        return false;
    }
    if (node.kind == Kind::stimulus && stimuli_.size() < max_stimuli_waiting) stimuli_.push_back(node.text);
    // The tester's next message must not overtake the user.
    if (node.kind == Kind::stimulus && only_scenario_ &&
        programs_[dialogues_[handle].scenario].nodes[node.next].kind == Kind::say)
        return false;
    if (node.kind == Kind::inconclusive) failure = {engine::Cause::inconclusive, 0, node.text->c_str()};
    if (node.kind == Kind::say) failure = {say(handle, programs_[dialogues_[handle].scenario].sendings[node.sending])};
    if (failure) fail(handle, failure);
    return !failure;
}

void Tester::adopt(Handle owner, size_t leg, Handle handle) noexcept {
    dialogues_[handle] = {.node = static_cast<engine::Program::Index>(leg),
                          .scenario = dialogues_[owner].scenario,
                          .is_leg = true,
                          .number = owner};
    legs_of(owner)[leg] = {handle};
}

// Until the node gives an ID, the leg has one that the node has not assigned: next to a live one if any is known.
engine::Cause Tester::open_leg(Handle owner, const engine::WrittenMessage& message) noexcept {
    const tcap::Table& table = transactions_.table();
    if (table.is_full()) return engine::Cause::open_limit;
    tcap::TransactionId unassigned = programs_[dialogues_[owner].scenario].scenario->test_case->profile.unassigned_id;
    for (const Leg& known : legs_of(owner)) {
        if (known.handle == none || !known.is_live || table[known.handle].peer_id != unassigned) continue;
        unassigned.octets[0] ^= 0x80;
    }
    const tcap::Transaction& holder = table[owner];
    const Handle handle = transactions_.open({holder.channel, holder.sls, holder.dpc}, holder.own, holder.peer);
    table[handle].peer_id = unassigned;
    if (const auto& nodes = nodes_[dialogues_[owner].scenario]; !nodes.empty()) {
        tcap::Transaction& transaction = table[handle];
        transaction.own = nodes[message.tester_node].address;
        transaction.peer = nodes[message.tested_node].address;
        transaction.opc = number(nodes[message.tester_node].point_code.value_or(shard_.site.opc)) & 0xFFFFFF;
        transaction.dpc = nodes[message.tested_node].point_code.value_or(holder.dpc);
    }
    adopt(owner, message.transaction, handle);
    if (message.id_length == 0 || message.id_length == shard_.site.ids.length) return engine::Cause::none;
    const auto alias = transactions_.take_alias(handle, message.id_length);
    legs_of(owner)[message.transaction].alias = alias.value_or(tcap::TransactionId{});
    return alias ? engine::Cause::none : engine::Cause::own_ids_exhausted;
}

engine::Cause Tester::say(Handle owner, engine::Sending& sending) noexcept {
    const engine::WrittenMessage& message = *sending.message;
    Leg& leg = legs_of(owner)[message.transaction];
    if (const engine::Cause cause = leg.handle == none ? open_leg(owner, message) : engine::Cause::none;
        cause != engine::Cause::none)
        return cause;
    tcap::Transaction& transaction = transactions_.table()[leg.handle];
    if (message.second_address) transaction.own = second_addresses_[dialogues_[owner].scenario];
    const bool unanswered = transaction.state == tcap::State::initiation_sent;
    dialogues_[owner].since = now_;
    borrowed_id_ = leg.alias.size != 0 ? &leg.alias : nullptr;
    const bool sent = send(owner, leg.handle, sending);
    borrowed_id_ = nullptr;
    transaction.state = unanswered ? tcap::State::initiation_sent : tcap::State::active;
    // The node may well ignore an End or Abort with faults.
    if (message.is_last() && message.faults.is_null()) leg.is_live = false;
    return sent ? engine::Cause::none : why_not_sent(leg.handle);
}

void Tester::listen(Handle owner, const engine::Program::Node& node) noexcept {
    wait(owner, node);
    const engine::Program& program = programs_[dialogues_[owner].scenario];
    const auto opens = [&](const engine::Program::Edge& edge) {
        return program.expectations[edge.expectation].message().opens();
    };
    if (std::ranges::none_of(node.edges, opens)) return;
    Line& line = lines_[transactions_.table()[owner].sls];
    places_[owner] = {none, line.last, true};
    (line.last == none ? line.first : places_[line.last].next) = owner;
    line.last = owner;
}

void Tester::leave_line(Handle owner) noexcept {
    Place& place = places_[owner];
    if (!std::exchange(place.in_line, false)) return;
    Line& line = lines_[transactions_.table()[owner].sls];
    (place.previous == none ? line.first : places_[place.previous].next) = place.next;
    (place.next == none ? line.last : places_[place.next].previous) = place.previous;
}

const engine::Program::Edge* Tester::find_edge(Handle owner, std::optional<size_t> leg, const tcap::Incoming& incoming,
                                               engine::Failure& failure) noexcept {
    engine::Program& program = programs_[dialogues_[owner].scenario];
    for (const engine::Program::Edge& edge : program.nodes[dialogues_[owner].node].edges) {
        engine::Expectation& expectation = program.expectations[edge.expectation];
        const engine::WrittenMessage& wanted = expectation.message();
        engine::Failure mismatch = expectation.match(incoming, memory_of(owner));
        if (!mismatch && leg && wanted.transaction != leg) mismatch = {engine::Cause::wrong_transaction};
        if (!mismatch && wanted.second_address &&
            !is_same_party(incoming.origin.called, second_addresses_[dialogues_[owner].scenario].bytes(),
                           shard_.site.variant)) {
            mismatch = {engine::Cause::wrong_address};
        }
        if (!mismatch && !leg && program.scenario->names_nodes() &&
            !has_subsystem(incoming.origin.called, program.scenario->test_case->nodes[wanted.tester_node].ssn,
                           shard_.site.variant)) {
            mismatch = {engine::Cause::wrong_address};
        }
        if (!mismatch) return &edge;
        if (mismatch.cause > failure.cause) failure = mismatch;
    }
    if (!failure) failure = engine::explain_unexpected(incoming);
    return nullptr;
}

void Tester::take(Handle owner, const engine::Program::Edge& edge) noexcept {
    leave_line(owner);
    if (dialogues_[owner].awaits_first_answer) record_first_answer(dialogues_[owner]);
    record_step(dialogues_[owner], edge);
    advance(owner, edge.next);
}

bool Tester::hand_over(Handle handle, const tcap::Incoming& incoming) noexcept {
    Handle blamed = alone_;
    engine::Failure failure;
    for (size_t step = 0; step < lines_.size(); ++step) {
        for (Handle owner = lines_[(incoming.origin.label.sls + step) % lines_.size()].first; owner != none;
             owner = places_[owner].next) {
            engine::Failure own;
            const engine::Program::Edge* edge = find_edge(owner, {}, incoming, own);
            if (edge == nullptr) {
                if (!failure) blamed = owner;
                if (!failure) failure = own;
                continue;
            }
            if (handle != none) {
                const size_t leg =
                    programs_[dialogues_[owner].scenario].expectations[edge->expectation].message().transaction;
                adopt(owner, leg, handle);
                legs_of(owner)[leg].is_live = true;
            }
            take(owner, *edge);
            return true;
        }
    }
    if (blamed != none) fail(blamed, failure ? failure : engine::explain_unexpected(incoming), incoming.octets);
    return false;
}

void Tester::on_begin(Handle handle, const tcap::Incoming& begin) noexcept {
    dialogues_[handle] = {.is_leg = true};
    if (!hand_over(handle, begin)) Opener::on_begin(handle, begin);
}

void Tester::on_unidirectional(const tcap::Incoming& incoming) noexcept {
    if (!hand_over(none, incoming)) Opener::on_unidirectional(incoming);
}

void Tester::on_message(Handle handle, const tcap::Incoming& incoming) noexcept {
    const Handle owner = owner_of(handle);
    if (owner == handle) return fail(owner, {engine::Cause::wrong_transaction}, incoming.octets);
    tcap::Transaction& transaction = transactions_.table()[handle];
    const size_t leg = dialogues_[handle].node;
    const bool goes_on = incoming.message.type == MessageType::continue_;
    legs_of(owner)[leg].is_live = goes_on;
    transaction.state = tcap::State::active;
    engine::Failure failure{goes_on && !equal(incoming.message.otid.in(incoming.octets), transaction.peer_id.bytes())
                                ? engine::Cause::wrong_transaction
                                : engine::Cause::none};
    const engine::Program::Edge* edge = failure ? nullptr : find_edge(owner, leg, incoming, failure);
    edge != nullptr ? take(owner, *edge) : fail(owner, failure, incoming.octets);
}

void Tester::on_damaged(Handle handle, const tcap::Incoming& incoming) noexcept {
    Opener::on_damaged(owner_of(handle), incoming);
}

void Tester::on_returned(Handle handle, u8 cause) noexcept { Opener::on_returned(owner_of(handle), cause); }

void Tester::on_timer(Handle handle) noexcept {
    const engine::Program::Node& node = programs_[dialogues_[handle].scenario].nodes[dialogues_[handle].node];
    if (!stimuli_.empty()) return;  // The wait begins anew when they are done.
    if (!node.is_silence) return Opener::on_timer(handle);
    if (transactions_.has_met_outage(handle) && !shard_.m3ua.is_silent())
        return fail(handle, {engine::Cause::link_down});
    // Silence says nothing of a message that the node has not received yet.
    if (only_scenario_ && !shard_.m3ua.is_drained()) return wait(handle, node);
    leave_line(handle);
    advance(handle, node.next);
}

void Tester::retire(Handle handle, Ending ending) noexcept {
    leave_line(handle);
    for (Leg& leg : legs_of(handle)) {
        if (leg.handle == none) continue;
        if (leg.is_live) transactions_.send(leg.handle, {MessageType::abort});
        if (leg.alias.size != 0) transactions_.give_back_alias(leg.alias);
        transactions_.release(leg.handle);
        leg = {none};
    }
    last_node_ = dialogues_[handle].node;
    alone_ = none;
    Opener::retire(handle, ending);
}

}  // namespace tcaptain::loadgen
