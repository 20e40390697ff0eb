#include "engine/scenario/progress.hpp"

namespace tcaptain::engine {
namespace {

constexpr size_t max_registers = 127;

/// The invokes that await an answer in `sent`, and that `elsewhere` does not have.
std::vector<WrittenComponent*> own_invokes(const std::vector<History::Sent>& sent,
                                           const std::vector<History::Sent>& elsewhere) {
    std::vector<WrittenComponent*> invokes;
    for (const History::Sent& one : sent) {
        const bool is_shared = std::ranges::count(elsewhere, one.component, &History::Sent::component) != 0;
        if (one.component->type == tcap::ComponentType::invoke && !one.answered && !is_shared)
            invokes.push_back(one.component);
    }
    return invokes;
}

// From the latest backwards, as that is how an answer finds its invoke: by operation, and then by position.
void pair_invokes(const std::vector<History::Sent>& kept, const std::vector<History::Sent>& other) {
    std::vector<WrittenComponent*> referred = own_invokes(kept, other);
    std::vector<WrittenComponent*> unpaired = own_invokes(other, kept);
    for (const bool by_operation : {true, false}) {
        for (size_t i = referred.size(); i-- > 0;) {
            const auto fits = [&](const WrittenComponent* one) {
                return !by_operation || one->code == referred[i]->code;
            };
            const auto found = std::find_if(unpaired.rbegin(), unpaired.rend(), fits);
            if (found == unpaired.rend()) continue;
            (*found)->stands_for = referred[i];
            referred[i]->id_varies |= (*found)->number != referred[i]->number || (*found)->id_varies;
            unpaired.erase(std::next(found).base());
            referred.erase(referred.begin() + static_cast<std::ptrdiff_t>(i));
        }
    }
}

const WrittenComponent* representative(const WrittenComponent* invoke) {
    while (invoke != nullptr && invoke->stands_for != nullptr) invoke = invoke->stands_for;
    return invoke;
}

}  // namespace

std::vector<size_t> Progress::open_legs() const {
    std::vector<size_t> open;
    for (const auto& [number, leg] : legs) {
        if (leg.first != nullptr && !leg.has_ended && !leg.is_unruly) open.push_back(number);
    }
    return open;
}

void Progress::pass_over(const Progress& inside) {
    for (auto& [number, leg] : legs) {
        const Exchanged& played = inside.legs.at(number);
        leg.history.last_id = played.history.last_id;
        leg.may_be_answered |= played.may_be_answered;
    }
}

void Progress::join(const Progress& other) {
    for (auto& [number, leg] : legs) {
        const auto found = other.legs.find(number);
        if (found == other.legs.end()) continue;
        const Exchanged& theirs = found->second;
        leg.answered &= theirs.answered;
        leg.may_be_answered |= theirs.may_be_answered;
        for (size_t side = 0; side < 2; ++side) pair_invokes(leg.history.sent[side], theirs.history.sent[side]);
    }
    for (const auto& [roles, count] : other.begins) begins[roles] = std::max(begins[roles], count);
}

size_t LegNumbers::position(const Key& key) const noexcept {
    return static_cast<size_t>(std::ranges::find(known_, key) - known_.begin());
}

size_t LegNumbers::of(const text::Yaml& written, const WrittenMessage& message, const Scenario& scenario, size_t scope,
                      Progress& progress) {
    Key key{std::minmax(message.from_role, message.to_role)};
    const auto is_a = [&](tcap::MessageType type) { return is_written_as(written, type, message.protocol.dialect); };
    size_t& begins = progress.begins[key.roles];
    if (const text::Yaml* name = written.find("transaction")) {
        key = {key.roles, scope, name->scalar()};
    } else if (message.is_exact) {
        // A case of TCAP itself may say anything on one transaction, even a second Begin.
        if (scenario.names_nodes() && is_a(tcap::MessageType::begin)) ++begins;
        key.ordinal = begins;
    } else if (is_a(tcap::MessageType::begin) || is_a(tcap::MessageType::unidirectional)) {
        key.ordinal = ++begins;
    } else {
        const std::vector<size_t> open = progress.open_legs();
        key.ordinal = begins;
        while (key.ordinal > 0 && std::ranges::count(open, position(key)) == 0) --key.ordinal;
        if (key.ordinal == 0) key.ordinal = begins;
    }
    const size_t number = position(key);
    if (number == max_legs) written.fail("a scenario has at most 250 transactions");
    if (number == known_.size()) known_.push_back(std::move(key));
    return number;
}

void assign_registers(Scenario& scenario) {
    struct Span {
        size_t first = Scenario::max_messages;
        std::optional<size_t> last;
        std::optional<u8> id_register;
    };
    std::map<const WrittenComponent*, Span> spans;
    for (WrittenMessage& message : scenario.messages) {
        WrittenMessage::each_component(message, [&](WrittenComponent& component) {
            component.is_counted = scenario.loops && component.id.invoke == &component && !component.has_own_id;
            component.id_varies |= component.is_counted;
            Span& own = spans[representative(&component)];
            own.first = std::min(own.first, message.index);
            if (component.id.invoke != &component) spans[representative(component.id.invoke)].last = message.index;
            if (component.linked) spans[representative(component.linked->invoke)].last = message.index;
        });
    }
    std::array<std::vector<size_t>, 2> busy_until;
    for (StandingRule& rule : scenario.rules) {
        // A rule answers at once, so all can share the first register.
        if (!rule.answer) continue;
        rule.trigger.id_register = 0;
        busy_until[static_cast<size_t>(rule.sender)].assign(1, Scenario::max_messages);
    }
    for (WrittenMessage& message : scenario.messages) {
        auto& registers = busy_until[static_cast<size_t>(message.sender)];
        WrittenMessage::each_component(message, [&](WrittenComponent& component) {
            const WrittenComponent* referred = representative(&component);
            Span& span = spans[referred];
            if (!span.last) return;
            if (!span.id_register) {
                auto free = std::ranges::find_if(registers, [&](size_t until) { return until < span.first; });
                if (free == registers.end()) free = registers.insert(free, 0);
                if (registers.size() > max_registers)
                    message.place.fail("more than 127 invokes of one side await an answer here");
                *free = *span.last;
                span.id_register = static_cast<u8>(free - registers.begin());
            }
            component.id_register = span.id_register;
            component.id_varies |= referred->id_varies;
        });
    }
}

}  // namespace tcaptain::engine
