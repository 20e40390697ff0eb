#include "conformance/q755/responder.hpp"

#include "conformance/ending.hpp"
#include "engine/program/route.hpp"

namespace tcaptain::q755 {
namespace {

using engine::Cause;
using tcap::CodeView;
using tcap::ComponentIndication;
using tcap::Indication;
namespace problem = tcap::problem;

constexpr Duration test_timer_unit = 30s;

CodeView code_of(const std::vector<dictionary::Operation>& known, std::string_view name) {
    const dictionary::Code& code = std::ranges::find(known, name, &dictionary::Operation::name)->code;
    return {code.local, code.global, code.national};
}

bool is_among(const CodeView& code, std::span<const CodeView> codes) noexcept {
    return std::ranges::count(codes, code) != 0;
}

}  // namespace

Responder::Codes Responder::codes_of(const dictionary::Dictionary& dictionary) {
    const auto operation = [&](std::string_view name) { return code_of(dictionary.operations, name); };
    const auto error = [&](std::string_view name) { return code_of(dictionary.errors, name); };
    const auto context = [&](std::string_view name) {
        return Bytes(std::ranges::find(dictionary.contexts, name, &dictionary::Context::name)->oid);
    };
    return {{operation("localConsumerOperation"), operation("globalConsumerOperation")},
            {operation("class1SupplierOperation"), operation("class2SupplierOperation"),
             operation("class3SupplierOperation"), operation("class4SupplierOperation")},
            {error("localConsumerError"), error("globalConsumerError")},
            {error("localSupplierError"), error("globalSupplierError")},
            context("testing"),
            context("negotiable")};
}

Responder::Responder(Shard& shard, std::span<const std::unique_ptr<engine::Scenario>> scenarios, size_t counted_under)
    : Actor(shard, engine::message_counts(scenarios)),
      scenario_(counted_under),
      profile_(scenarios[scenario_]->profile),
      is_ansi_(scenarios[scenario_]->protocol.dialect.is_ansi()),
      codes_(codes_of(*profile_.dictionaries[is_ansi_ ? 1 : 0])),
      now_(shard.clock.now()),
      dialogues_(shard.transactions, *this, scenarios[scenario_]->protocol.dialect.variant, profile_.blue_book, now_),
      states_(shard.transactions.table().slots()),
      tests_(shard.transactions.table().slots()) {
    waiting_.reserve(shard.transactions.table().slots());
    own_address_ = engine::answering_address(shard.site, profile_.ssn);
}

void Responder::start(Handle dialogue) noexcept {
    DialogueState& state = states_[dialogue];
    state.test = nullptr;
    state.is_open = true;
    state.negotiates = false;
    state.reference.reset();
    state.next_invoke_id = state.pending_count = state.unknown_size = 0;
    ++tally_->scenarios[scenario_].outcomes.started;
    ++tally_->scenarios[scenario_].transactions;
    ++open_;
}

void Responder::join(Test& test, Handle dialogue) noexcept {
    states_[dialogue].test = &test;
    test.dialogues[test.dialogue_count++] = dialogue;
    dialogues_.set_guard_timer(dialogue, test.deadline);
}

void Responder::finish(Handle dialogue, engine::Failure failure) noexcept {
    DialogueState& state = states_[dialogue];
    if (!state.is_open) return;
    state.is_open = false;
    conformance::count_ending(*tally_, scenario_, failure);
    --open_;
    Test* test = state.test;
    if (test == nullptr) return;
    Handle* first = test->dialogues.data();
    test->dialogue_count = std::remove(first, first + test->dialogue_count, dialogue) - first;
    if (test->unnamed == dialogue) test->unnamed.reset();
    for (size_t i = test->next; i < test->command_count; ++i) {
        if (test->commands[i].carrier == dialogue) test->commands[i].carrier.reset();
    }
}

// 5.3.4.2.2, note 6: no message is sent.
void Responder::discard(Test& test, Cause cause, std::optional<Handle> kept) noexcept {
    while (test.dialogue_count > 0) {
        const Handle dialogue = test.dialogues[test.dialogue_count - 1];
        if (dialogue == kept) {
            states_[dialogue].test = nullptr;
            --test.dialogue_count;
            continue;
        }
        finish(dialogue, {cause});
        dialogues_.release(dialogue);
    }
    test.next = test.command_count;
    settle(test);
}

void Responder::settle(Test& test) noexcept {
    const Test::Queued* wait = test.waiting();
    const bool wants_new =
        wait != nullptr && (wait->reference ? !by_reference(test, *wait->reference) : test.dialogue_count == 0);
    if (!waiting_.empty()) std::erase(waiting_, &test);
    if (wants_new) waiting_.push_back(&test);
    if (wait != nullptr || test.dialogue_count > 0) return;
    if (initialised_ == &test) initialised_ = nullptr;
    tests_.give_back(&test);
}

void Responder::clear_all(std::optional<Handle> kept) noexcept {
    while (!waiting_.empty()) discard(*waiting_.back(), Cause::abandoned, kept);
    if (initialised_ != nullptr) discard(*initialised_, Cause::abandoned, kept);
    const size_t staying = kept && states_[*kept].is_open ? 1 : 0;
    for (Handle dialogue = 0; open_ > staying; ++dialogue) {
        const DialogueState& state = states_[dialogue];
        if (state.is_open && state.test != nullptr) discard(*state.test, Cause::abandoned, kept);
    }
}

void Responder::abandon() noexcept { clear_all({}); }

void Responder::on_guard_timer(Handle dialogue) noexcept { discard(*states_[dialogue].test, Cause::timeout); }

bool Responder::poll() noexcept {
    if (waiting_.empty() || now_ < sweep_at_) return false;
    sweep_at_ = now_ + 1s;
    for (size_t i = waiting_.size(); i-- > 0;) {
        if (waiting_[i]->deadline <= now_) discard(*waiting_[i], Cause::timeout);
    }
    return false;
}

// The end of an invocation's timer is an event too (5.3.4.2.3).
void Responder::on_cancel(Handle dialogue, u8 /*invoke_id*/) noexcept {
    Test& test = *states_[dialogue].test;
    on_event(test, dialogue);
    run(test);
}

bool Responder::admit(Handle dialogue, const Indication& begin) noexcept {
    start(dialogue);
    tcap::Transaction& transaction = shard_.transactions.table()[dialogue];
    if (own_address_) transaction.own = own_address_->address_at(PointCode{transaction.opc}, shard_.site.variant);
    const Bytes context = begin.context;
    states_[dialogue].negotiates = !context.empty() && equal(context, codes_.negotiable_context);
    const bool known =
        context.empty() || equal(context, codes_.context) || states_[dialogue].negotiates ||
        (context.size() >= context_root.size() && equal(context.first(context_root.size()), context_root));
    if (known && !closed_) return true;
    if (closed_) {
        finish(dialogue, {Cause::abandoned});
        dialogues_.abort(dialogue, {});
    } else {
        finish(dialogue);
        dialogues_.refuse(dialogue, codes_.context);
    }
    return false;
}

bool Responder::read_user_information(std::optional<Handle> dialogue, Bytes externals) noexcept {
    ber::Reader reader(externals);
    for (ber::Element external; reader.next(external);) {
        if (const auto octets = pdu_in(external)) {
            if (!parse(*octets, pdu_)) return false;
            has_init_ |= pdu_.kind == Pdu::Kind::init;
            if (pdu_count_ < pdus_.size() - tcap::Message::max_components) pdus_[pdu_count_++] = *octets;
        } else if (dialogue &&
                   states_[*dialogue].unknown_size + external.whole.size() <= sizeof(DialogueState::unknown)) {
            DialogueState& state = states_[*dialogue];
            state.unknown_size =
                static_cast<u8>(copy(state.unknown + state.unknown_size, external.whole) - state.unknown);
        }
    }
    return true;
}

// What the operations' definitions in 5.4 do not allow. `operation` is the class of ours that is referred to.
std::optional<u8> Responder::find_problem(std::optional<Handle> dialogue,
                                          const ComponentIndication& component) const noexcept {
    if (component.kind == ComponentIndication::Kind::invoke) {
        if (!is_among(*component.code, codes_.consumer)) return problem::unrecognized_operation;
        if (component.linked_id && component.operation > 2) return problem::linked_response_unexpected;
        if (component.linked_id && *component.code != codes_.consumer[0]) return problem::unexpected_linked_operation;
        if (!dialogue || !component.invoke_id) return std::nullopt;
        const DialogueState& state = states_[*dialogue];
        const auto pending = std::span(state.pending).first(state.pending_count);
        if (std::ranges::count(pending, *component.invoke_id, &Pending::id) != 0) return problem::duplicate_invoke_id;
        if (pending.size() == state.pending.size()) return problem::resource_limitation;
    } else if (component.kind == ComponentIndication::Kind::error) {
        if (*component.code == codes_.consumer_error[0]) return std::nullopt;
        const bool known =
            is_among(*component.code, codes_.consumer_error) || is_among(*component.code, codes_.supplier_error);
        return known ? problem::unexpected_error : problem::unrecognized_error;
    } else if (component.code && *component.code != codes_.supplier[component.operation - 1]) {
        return problem::mistyped_result;
    }
    return std::nullopt;
}

void Responder::read_component(std::optional<Handle> dialogue, const ComponentIndication& component) noexcept {
    using Kind = ComponentIndication::Kind;
    if (component.kind > Kind::error) return;
    const auto type = component.kind == Kind::invoke  ? tcap::ProblemType::invoke
                      : component.kind == Kind::error ? tcap::ProblemType::error
                                                      : tcap::ProblemType::result;
    auto found = find_problem(dialogue, component);
    const Bytes parameter = is_ansi_ ? ber::after_header(component.parameter) : component.parameter;
    const bool has_pdu = !found && !parameter.empty() && parse(parameter, pdu_);
    if (!found && !has_pdu && !parameter.empty()) {
        found = component.kind == Kind::error ? problem::mistyped_error_parameter : problem::mistyped_argument;
    }
    if (has_pdu) {
        has_init_ |= pdu_.kind == Pdu::Kind::init;
        pdus_[pdu_count_++] = parameter;
    }
    if (!dialogue) return;
    DialogueState& state = states_[*dialogue];
    if (found) {
        dialogues_.reject(*dialogue, {component.invoke_id, type, *found});
    } else if (component.kind == Kind::invoke && component.invoke_id) {
        state.pending[state.pending_count++] = {*component.invoke_id, *component.code != codes_.consumer[0],
                                                has_pdu && pdu_.count > 0};
    }
}

// A dialogue that brings no commands is the one that some test waits for; on the same SLS, they come in order.
Responder::Test* Responder::find_waiting_test(const Indication& indication) noexcept {
    const auto same_link = [&](const Test* test) { return test->route.opening.sls == indication.origin->label.sls; };
    const auto found = std::ranges::find_if(waiting_, same_link);
    if (found != waiting_.end()) return *found;
    return waiting_.empty() ? nullptr : waiting_.front();
}

Responder::Test* Responder::new_test(const sccp::Unitdata& origin) noexcept {
    Test* test = tests_.take();
    if (test == nullptr) return nullptr;
    test->deadline = now_ + profile_.test_timer;
    test->route = tcap::Route::back_from(origin, shard_.site.variant);
    if (own_address_) test->route.own = own_address_->address_at(origin.label.dpc, shard_.site.variant);
    return test;
}

Responder::Test* Responder::find_test(std::optional<Handle> dialogue, const Indication& indication) noexcept {
    // 5.3.4.1: a testInit counts only in a Begin or Unidirectional.
    const bool opens = indication.kind <= Indication::Kind::begin;
    if (!opens) return states_[*dialogue].test;
    if (has_init_) clear_all(dialogue);
    Test* test = initialised_;
    if (test == nullptr && pdu_count_ == 0) test = find_waiting_test(indication);
    if (test == nullptr) test = new_test(*indication.origin);
    if (has_init_) initialised_ = test;
    if (test == nullptr || test->dialogue_count == Test::max_dialogues) return nullptr;
    if (dialogue) join(*test, *dialogue);
    return test;
}

void Responder::on_event(Test& test, std::optional<Handle> dialogue) noexcept {
    const Test::Queued* wait = test.waiting();
    if (wait == nullptr) return;
    if (wait->reference && dialogue && !by_reference(test, *wait->reference) && !states_[*dialogue].reference) {
        states_[*dialogue].reference = wait->reference;
    }
    if (!wait->reference || (dialogue && states_[*dialogue].reference == wait->reference)) ++test.next;
}

void Responder::enqueue(Test& test, std::optional<Handle> carrier) noexcept {
    if (test.waiting() == nullptr) test.next = test.command_count = test.echo_size = 0;
    for (const Bytes octets : std::span(pdus_).first(pdu_count_)) {
        if (!parse(octets, pdu_)) continue;
        if (pdu_.timeout && &test == initialised_) {
            test.deadline = now_ + *pdu_.timeout * test_timer_unit;
            if (carrier) dialogues_.set_guard_timer(*carrier, test.deadline);
        }
        for (const Command& command : pdu_.commands()) {
            if (test.command_count == Test::max_commands) {
                std::shift_left(test.commands.begin(), test.commands.end(), static_cast<long>(test.next));
                test.command_count -= test.next;
                test.next = 0;
            }
            if (test.command_count == Test::max_commands || test.echo_size + command.echo.size() > sizeof test.echoes) {
                ++shard_.counters.responder_commands_dropped;
                continue;
            }
            test.commands[test.command_count++] = {
                command.service, command.reference, carrier, {u16(test.echo_size), u16(command.echo.size())}};
            test.echo_size = copy(test.echoes + test.echo_size, command.echo) - test.echoes;
        }
    }
}

// As in annex A b: an invoke that only brought commands, all of them done, makes way for one that brings more.
void Responder::drop_spent_invokes(DialogueState& state, size_t older) noexcept {
    const auto pending = std::span(state.pending).first(state.pending_count);
    if (std::ranges::none_of(pending.subspan(older), &Pending::carried_commands)) return;
    const auto spent = std::ranges::remove_if(pending.first(older), &Pending::carried_commands);
    const auto end = std::copy(spent.end(), pending.end(), spent.begin());
    state.pending_count = static_cast<u8>(end - pending.begin());
}

void Responder::on_indication(std::optional<Handle> dialogue, const Indication& indication) noexcept {
    if (indication.kind == Indication::Kind::begin && !admit(*dialogue, indication)) return;
    pdu_count_ = 0;
    has_init_ = false;
    const size_t pending_before = dialogue ? states_[*dialogue].pending_count : 0;
    const bool readable = read_user_information(dialogue, indication.user_information);
    if (readable) {
        for (const ComponentIndication& component : indication.components) read_component(dialogue, component);
    }
    Test* test = readable || indication.kind > Indication::Kind::begin ? find_test(dialogue, indication) : nullptr;
    if (test != nullptr) on_event(*test, dialogue);
    if (test != nullptr && readable) {
        if (dialogue && test->waiting() == nullptr) drop_spent_invokes(states_[*dialogue], pending_before);
        enqueue(*test, dialogue);
    }
    if (dialogue && (test == nullptr || !readable || indication.ends_dialogue())) {
        finish(*dialogue);
        dialogues_.abort(*dialogue, {});  // Sends nothing when the dialogue has ended.
    }
    if (test != nullptr) run(*test);
}

}  // namespace tcaptain::q755
