#include "conformance/win/host.hpp"

#include <fmt/core.h>

#include <algorithm>

#include "codec/dictionary/validate.hpp"
#include "conformance/ending.hpp"

namespace tcaptain::win {
namespace {

using engine::Cause;
using tcap::ComponentIndication;
using tcap::Indication;
using tcap::ProblemType;
using State = Leg::State;

// Longer than any guard timer, which is what ends a wait.
constexpr Duration invocation_timer = 365 * 24h;

std::unique_ptr<Entity> make_entity(const std::string& role, Host& host) {
    if (role == "SSP" || role == "VMSC") return make_switch(host);
    if (role == "SCP" || role == "SCP2") return make_scp(host);
    if (role == "IP") return make_peripheral(host);
    if (role == "HLR") return make_hlr(host);
    throw InputError(fmt::format("no simulated node plays {}; they are SSP, VMSC, SCP, SCP2, IP and HLR", role));
}

}  // namespace

Host::Host(Shard& shard, std::span<const std::unique_ptr<engine::Scenario>> scenarios)
    : Actor(shard, engine::message_counts(scenarios)),
      tables_(scenarios[0]->profile),
      now_(shard.clock.now()),
      dialogues_(shard.transactions, *this, tcap::Variant::ansi, false, now_),
      legs_(shard.transactions.table().slots()) {
    tables_.check_distinct();
    for (size_t i = 0; i < scenarios.size(); ++i) {
        if (scenarios[i]->counterpart != engine::Counterpart::win_nodes) continue;
        for (const engine::Role& role : scenarios[i]->roles) {
            if (role.side != engine::Side::answering) continue;
            if (std::ranges::none_of(hosted_, [&](const Hosted& one) { return one.address.name == role.name; }))
                hosted_.push_back({role, whereabouts(shard.site, role, true), i, make_entity(role.name, *this)});
        }
    }
    for (const char* role : {"HLR", "SCP", "SCP2", "IP", "VMSC"})
        peers_.push_back(whereabouts(shard.site, scenarios[0]->profile.node(text::Yaml::string(role)), false));
}

const Host::Hosted& Host::hosting(const Entity& entity) const noexcept {
    return *std::ranges::find(hosted_, &entity, [](const Hosted& one) { return one.entity.get(); });
}

// By subsystem, then by global title. A switch and its own IP may share both, so the operation has the last word.
const Host::Hosted& Host::addressee(const Indication& opening) const noexcept {
    if (hosted_.size() == 1) return hosted_[0];
    sccp::Address called;
    (void)parse(opening.origin->called, shard_.site.variant, called);
    const auto first = opening.components.empty() ? std::nullopt : opening.components[0].code;
    const Op op = first ? words_.operation(*first) : Op::none;
    return *std::ranges::max_element(hosted_, {}, [&](const Hosted& one) {
        return std::tuple(called.ssn == one.address.ssn, called.title.digits == one.address.title,
                          one.entity->supports(op));
    });
}

void Host::start(Handle dialogue, Entity& entity, State state) noexcept {
    legs_[dialogue] = {
        .entity = &entity, .guard = now_ + tables_.guard, .alarm = never, .partner = no_dialogue, .state = state};
    rearm(dialogue);
    ++tally_->scenarios[hosting(entity).scenario].outcomes.started;
    ++tally_->scenarios[hosting(entity).scenario].transactions;
    ++open_;
}

void Host::count(const Entity& entity, engine::Failure failure) noexcept {
    conformance::count_ending(*tally_, hosting(entity).scenario, failure);
}

void Host::finish(Handle dialogue, engine::Failure failure) noexcept {
    const Entity* entity = std::exchange(legs_[dialogue].entity, nullptr);
    if (entity == nullptr) return;
    count(*entity, failure);
    --open_;
    let_go(dialogue);
}

void Host::abandon() noexcept {
    for (Handle dialogue = 0; open_ > 0; ++dialogue) {
        if (legs_[dialogue].entity == nullptr) continue;
        unpair(dialogue);
        dialogues_.abort(dialogue, {});
        finish(dialogue, {Cause::abandoned});
    }
}

void Host::rearm(Handle dialogue) noexcept {
    dialogues_.set_guard_timer(dialogue, std::min(legs_[dialogue].guard, legs_[dialogue].alarm));
}

void Host::set_alarm(Handle dialogue, std::optional<Duration> after) noexcept {
    legs_[dialogue].alarm = after ? now_ + *after : never;
    rearm(dialogue);
}

void Host::on_guard_timer(Handle dialogue) noexcept {
    Leg& leg = legs_[dialogue];
    if (leg.guard <= now_) {
        dialogues_.abort(dialogue, {});
        return finish(dialogue, {Cause::timeout});
    }
    set_alarm(dialogue, {});
    leg.entity->on_alarm(dialogue);
}

void Host::pair(Handle first, Handle second) noexcept {
    legs_[first].partner = second;
    legs_[second].partner = first;
}

Handle Host::unpair(Handle dialogue) noexcept {
    const Handle partner = std::exchange(legs_[dialogue].partner, no_dialogue);
    if (partner != no_dialogue) legs_[partner].partner = no_dialogue;
    return partner;
}

void Host::let_go(Handle dialogue) noexcept {
    if (const Handle partner = unpair(dialogue); partner != no_dialogue) legs_[partner].entity->on_alone(partner);
}

Entity::Reached Host::call(Number number, Handle caller) noexcept {
    for (const Hosted& one : hosted_) {
        if (const auto reached = one.entity->on_call(number, caller); reached != Entity::Reached::elsewhere)
            return reached;
    }
    return Entity::Reached::elsewhere;
}

bool Host::queue_invoke(Handle dialogue, Op op, Sources sources) noexcept {
    const bool has_result = words_[op].result != nullptr;
    ParameterBuffer argument;
    write_set(argument, *words_[op].argument, sources);
    // So that a long call does not run out of invocations, a ResetTimer gives up the last invoke but one.
    if (op == Op::resettimer) dialogues_.cancel(dialogue, static_cast<u8>(legs_[dialogue].last_id - 1));
    return !argument.overflowed() &&
           dialogues_.invoke(dialogue, ++legs_[dialogue].last_id, {}, words_.code(op), argument.written(),
                             has_result ? tcap::OperationClass::both : tcap::OperationClass::failure_only,
                             invocation_timer, static_cast<u8>(op));
}

void Host::queue_result(Handle dialogue, Sources sources) noexcept {
    Leg& leg = legs_[dialogue];
    const Op op = std::exchange(leg.owed, Op::none);
    if (op == Op::none) return;
    ParameterBuffer result;
    if (words_[op].result != nullptr) write_set(result, *words_[op].result, sources);
    if (result.overflowed() || !dialogues_.result(dialogue, leg.owed_id, words_.code(op), result.written(), true))
        queue_error(dialogue, leg.owed_id, {Error::resource_shortage});
}

void Host::queue_error(Handle dialogue, u8 invoke_id, Refusal refusal) noexcept {
    u8 tag[sizeof refusal.faulty];
    const Bytes faulty(tag, ber::write_tag(tag, refusal.faulty));
    ParameterBuffer parameter;
    parameter.nest(words_.any_parameters.tags[0], [&] {
        if (refusal.faulty != 0) parameter.element(words_.faulty_parameter, faulty);
    });
    dialogues_.error(dialogue, invoke_id, words_.code(refusal.error), parameter.written());
}

Handle Host::ask(Entity& entity, Peer peer, const sccp::Unitdata& cause, Op op, Sources sources) noexcept {
    const engine::Whereabouts& own = hosting(entity).own;
    const engine::Whereabouts& other = peers_[static_cast<size_t>(peer)];
    const NetworkVariant network = shard_.site.variant;
    const PointCode opc = own.point_code.value_or(cause.label.dpc);
    const PointCode dpc = other.point_code.value_or(cause.reply_code(network));
    const auto dialogue = dialogues_.open({{cause.channel, cause.label.sls, dpc},
                                           opc,
                                           cause.label.network_indicator,
                                           own.address_at(opc, network),
                                           other.address_at(dpc, network)});
    if (!dialogue) return no_dialogue;
    start(*dialogue, entity, State::asking);
    if (queue_invoke(*dialogue, op, sources) && dialogues_.begin(*dialogue, {}, {})) return *dialogue;
    dialogues_.release(*dialogue);
    finish(*dialogue, {Cause::send_queue_full});
    return no_dialogue;
}

// Permission to release is given as in the diagrams of YD/T 1307.
void Host::tell(Handle dialogue, Op op, Sources sources) noexcept {
    if (queue_invoke(dialogue, op, sources)) dialogues_.continue_(dialogue, {}, {}, op == Op::connfailrpt);
}

void Host::owe(const Invoke& invoke) noexcept {
    legs_[invoke.dialogue].owed = invoke.op;
    legs_[invoke.dialogue].owed_id = invoke.id;
}

void Host::report(Handle dialogue, Sources sources) noexcept {
    const bool permission = legs_[dialogue].owed != Op::seizeres;
    queue_result(dialogue, sources);
    dialogues_.continue_(dialogue, {}, {}, permission);
}

void Host::conclude(Handle dialogue, Sources sources) noexcept {
    queue_result(dialogue, sources);
    dialogues_.end(dialogue, {}, {});
    finish(dialogue);
}

void Host::conclude(Handle dialogue, Refusal refusal) noexcept {
    Leg& leg = legs_[dialogue];
    if (leg.owed != Op::none) queue_error(dialogue, leg.owed_id, refusal);
    leg.owed = Op::none;
    conclude(dialogue);
}

MaybeRefusal Host::screen(Op op, Bytes parameter) const noexcept {
    using Fault = dictionary::Finding::Fault;
    if (words_[op].argument == nullptr) return {};
    if (const dictionary::Finding finding = validate(*words_[op].argument, parameter)) {
        if (finding.fault == Fault::missing) return Refusal{Error::missing_parameter, finding.tag};
        if (finding.fault == Fault::malformed) return Refusal{Error::parameter_error, finding.tag};
        return Refusal{Error::unrecognized_parameter_value, finding.tag};
    }
    // The digits that a node routes on must be of a type that it knows.
    for (const ber::Tag tag : {words_.digits, words_.destination_digits}) {
        if (Parameters::inside(parameter).octet(tag) > static_cast<u8>(DigitsType::highest))
            return Refusal{Error::unrecognized_parameter_value, tag};
    }
    return {};
}

void Host::take_invoke(Entity& entity, Handle dialogue, const ComponentIndication& component,
                       const sccp::Unitdata& origin) noexcept {
    const Op op = words_.operation(*component.code);
    if (dialogue == no_dialogue && !is_event(op)) return;
    const Invoke invoke{op, component.invoke_id.value_or(0), Parameters::inside(component.parameter), dialogue, origin};
    if (op == Op::ping && legs_[dialogue].state == State::idle) {
        owe(invoke);
        return conclude(dialogue);
    }
    MaybeRefusal refusal =
        entity.supports(op) ? screen(op, component.parameter) : Refusal{Error::operation_not_supported};
    if (!refusal) refusal = entity.on_invoke(invoke);
    if (!refusal) return;
    if (dialogue == no_dialogue) {
        ++tally_->scenarios[hosting(entity).scenario].outcomes.started;
        return count(entity, {Cause::return_error, words_.code(refusal->error).local});
    }
    queue_error(dialogue, invoke.id, *refusal);
    if (legs_[dialogue].state == State::idle) return conclude(dialogue);
    dialogues_.continue_(dialogue, {}, {});
    entity.on_refused(invoke);
}

// What came in a Response can be rejected only in a Unidirectional.
void Host::reject(Handle dialogue, const tcap::Reject& problem, const Indication& indication) noexcept {
    if (!indication.ends_dialogue()) {
        dialogues_.reject(dialogue, problem);
        if (legs_[dialogue].state != State::idle) dialogues_.continue_(dialogue, {}, {});
    } else if (const auto alone = dialogues_.open(tcap::Route::back_from(*indication.origin, shard_.site.variant))) {
        dialogues_.reject(*alone, problem);
        dialogues_.unidirectional(*alone, {}, {});
    }
}

void Host::take_answer(Handle dialogue, const ComponentIndication& component, const Indication& indication) noexcept {
    using Kind = ComponentIndication::Kind;
    Answer answer{static_cast<Op>(component.operation), Error::system_failure, {}, dialogue, *indication.origin};
    if (answer.op == Op::none || component.kind == Kind::result_not_last) return;
    if (component.kind == Kind::error) {
        answer.error = words_.error(*component.code).value_or(Error::system_failure);
    } else if (component.kind != Kind::result) {
        if (component.problem_type > ProblemType::invoke) return;
    } else if (validate(*words_[answer.op].result, component.parameter)) {
        reject(dialogue, {component.invoke_id, ProblemType::result, tcap::problem::mistyped_result}, indication);
    } else {
        answer.error.reset();
        answer.parameters = Parameters::inside(component.parameter);
    }
    legs_[dialogue].entity->on_answer(answer);
}

void Host::on_indication(std::optional<Handle> known, const Indication& indication) noexcept {
    using Kind = ComponentIndication::Kind;
    const Handle dialogue = known.value_or(no_dialogue);
    Entity& entity =
        indication.kind <= Indication::Kind::begin ? *addressee(indication).entity : *legs_[dialogue].entity;
    if (!known) {
        for (const ComponentIndication& component : indication.components) {
            if (component.kind == Kind::invoke && !closed_)
                take_invoke(entity, dialogue, component, *indication.origin);
        }
        return;
    }
    if (indication.kind == Indication::Kind::begin) start(dialogue, entity, State::idle);
    if (indication.kind == Indication::Kind::notice) {
        dialogues_.release(dialogue);  // An Abort would only come back too.
        return finish(dialogue, {Cause::returned, indication.cause.value_or(0)});
    }
    if (indication.kind == Indication::Kind::begin && closed_) {
        dialogues_.abort(dialogue, {});
        return finish(dialogue, {Cause::abandoned});
    }
    Leg& leg = legs_[dialogue];
    if (indication.kind == Indication::Kind::continue_) {
        leg.guard = now_ + tables_.guard;
        rearm(dialogue);
    }
    // A transaction that a component ends may be reused at once, by another of the same message.
    const u32 serial = shard_.transactions.table()[dialogue].serial;
    const auto goes_on = [&] {
        return leg.entity != nullptr && shard_.transactions.table()[dialogue].serial == serial;
    };
    for (const ComponentIndication& component : indication.components) {
        if (!goes_on()) return;
        if (component.kind == Kind::local_reject) {
            if (leg.state != State::idle) dialogues_.continue_(dialogue, {}, {});
        } else if (component.kind != Kind::invoke) {
            take_answer(dialogue, component, indication);
        } else if (!words_.defines(*component.code)) {
            reject(dialogue, {component.invoke_id, ProblemType::invoke, tcap::problem::unrecognized_operation},
                   indication);
        } else if (!indication.ends_dialogue()) {
            take_invoke(entity, dialogue, component, *indication.origin);
        }
    }
    if (!goes_on()) return;
    if (indication.kind == Indication::Kind::provider_abort) {
        finish(dialogue, {indication.cause ? Cause::p_abort : Cause::malformed_message, indication.cause.value_or(0)});
    } else if (indication.ends_dialogue()) {
        finish(dialogue);
    } else if (leg.state == State::idle) {
        conclude(dialogue);
    }
}

}  // namespace tcaptain::win
