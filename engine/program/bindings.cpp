#include "engine/program/bindings.hpp"

#include <fmt/core.h>

#include "codec/ber/template.hpp"
#include "codec/dictionary/fixed.hpp"
#include "codec/text/values.hpp"
#include "engine/program/formula.hpp"

namespace tcaptain::engine {
namespace {

using dictionary::Kind;
using dictionary::Leaf;
using dictionary::Value;

template <typename Visit>
void for_each_variable(const Value& value, const Visit& visit) {
    if (!value.variable.empty()) visit(value);
    for (const Value& child : value.children) for_each_variable(child, visit);
}

template <typename Visit>
void for_each_variable(const WrittenComponent& component, const Visit& visit) {
    if (component.parameter) for_each_variable(*component.parameter, visit);
}

bool is_countable(Kind kind) noexcept {
    return kind == Kind::boolean || kind == Kind::integer || kind == Kind::enumerated || is_fixed(kind);
}

// With some room for a node that overruns the size that its type allows.
size_t longest_of(const Leaf& leaf) noexcept {
    constexpr i64 least = 31;
    constexpr i64 most = ber::Template::max_hole_size;
    // ANSI-41 may give each digit an octet.
    if (leaf.kind() == dictionary::Kind::ansi_digits) return dictionary::NumberFormat::max_size;
    if (is_number(leaf.kind())) {
        u8 longest[dictionary::NumberFormat::max_size];
        return leaf.number.write({.size = digits::Digits::capacity}, longest);
    }
    if (is_countable(leaf.kind())) return sizeof(i64) + 1;
    return static_cast<size_t>(leaf.type == nullptr ? most : std::clamp(leaf.type->size.highest, least, most));
}

void check_can_go_back(const Value& first, const Value& later) {
    if (later.leaf.can_repeat(first.leaf)) return;
    later.place.fail(
        fmt::format("${} came as {}, and cannot be sent back as another type", later.variable, first.path));
}

bool is_time(const std::string& value) {
    try {
        text::parse_duration(value);
        return !text::all_digits(value);
    } catch (const InputError&) {
        return false;
    }
}

Variable in_nanoseconds(Variable variable) {
    Column column = *variable.column;
    for (size_t row = 0; row < column.values.size(); ++row) {
        const text::Place place{column.place.source, column.lines[row]};
        column.values[row] =
            std::to_string(place.blame([&] { return text::parse_duration(column.values[row]); }).count());
    }
    variable.column = std::make_shared<const Column>(std::move(column));
    return variable;
}

// Values such as "true" and "oAnswer" are numbers only to the field that they stand in.
Variable as_numbers(Variable variable, const Leaf& leaf) {
    if (!variable.column) return variable;
    Column column = *variable.column;
    for (size_t row = 0; row < column.values.size(); ++row) {
        const text::Place place{column.place.source, column.lines[row]};
        const Octets content = place.blame([&] { return leaf.encode(column.values[row]); });
        const i64 number =
            (is_fixed(leaf.kind()) ? read_fixed(*leaf.type, content) : ber::to_integer(content)).value_or(0);
        column.values[row] = std::to_string(leaf.kind() == Kind::boolean ? i64{number != 0} : number);
    }
    variable.column = std::make_shared<const Column>(std::move(column));
    return variable;
}

}  // namespace

Bindings::Bindings(const Scenario& scenario, Side side, u64 seed, const std::vector<std::string>& titles,
                   size_t reserved)
    : scenario_(scenario), side_(side), seed_(seed), size_(reserved) {
    Owners owners;
    survey(scenario.flow, Side::opening, false, owners);
    for (const StandingRule& rule : scenario.rules) {
        Owners known = owners;
        for_each_variable(rule.trigger, [&](const Value& value) { survey_value(value, rule.sender, true, known); });
        if (!rule.answer) continue;
        for_each_variable(*rule.answer,
                          [&](const Value& value) { survey_value(value, other(rule.sender), true, known); });
    }
    for (const std::string& name : titles) facts_[name].is_read = true;
    follow_assignments();
    give_cells();
    give_bits();
}

// `following` is the side that acts next after these steps.
void Bindings::survey(std::span<const Step> steps, Side following, bool in_loop, Owners& owners) {
    std::optional<Side> latest_receiver;
    for (size_t i = 0; i < steps.size(); ++i) {
        const Step& step = steps[i];
        const Side next = first_actor(steps.subspan(i + 1)).value_or(following);
        Side& actor = actors_[&step] = decider(step).value_or(next);
        if (step.kind == Step::Kind::expect) actor = latest_receiver.value_or(Side::opening);
        if (step.kind == Step::Kind::set) {
            facts_[step.text].assignments.push_back(&step);
        } else if (step.expression && actor == side_) {
            note_reads(*step.expression);
        }
        if (step.message != nullptr) survey_message(*step.message, in_loop, owners);
        if (!step.branches.empty()) survey_block(step, next, in_loop, owners);
        if (step.message != nullptr) latest_receiver = other(step.message->sender);
        if (!step.branches.empty()) latest_receiver.reset();
    }
}

// Who owns a variable depends on who sends it first, and so on the branch.
void Bindings::survey_block(const Step& block, Side following, bool in_loop, Owners& owners) {
    const bool is_loop = block.kind == Step::Kind::while_;
    const Owners before = owners;
    for (const auto& branch : block.branches) {
        Owners inside = before;
        survey(branch, is_loop ? actors_.at(&block) : following, in_loop || is_loop, inside);
        for (const auto& [name, owner] : inside) {
            Owner& joined = owners.try_emplace(name, owner).first->second;
            if (joined != owner) joined = Owner::either;
        }
    }
}

void Bindings::survey_message(const WrittenMessage& message, bool in_loop, Owners& owners) {
    if (message.starts_leg() && message.sender != side_) choose_key(message, owners);
    if (message.information) {
        for_each_variable(*message.information,
                          [&](const Value& value) { survey_value(value, message.sender, in_loop, owners); });
    }
    WrittenMessage::each_component(message, [&](const WrittenComponent& component) {
        if (component.condition && message.sender == side_) note_reads(*component.condition);
        for_each_variable(component, [&](const Value& value) {
            // In a case the node may give a new value in the same field of each transaction.
            const Value* first = facts_[value.variable].first_use;
            const bool same_field = first != nullptr && value.leaf.type == first->leaf.type;
            survey_value(value, message.sender, in_loop || message.is_awaited || (scenario_.test_case && same_field),
                         owners);
        });
    });
}

void Bindings::survey_value(const Value& value, Side sender, bool renews, Owners& owners) {
    const Variable& variable = scenario_.variable(value.variable, value.place);
    if (variable.is_note) value.place.fail(fmt::format("${} is a note, and stands only in expressions", variable.name));
    Facts& facts = facts_[value.variable];
    if (facts.first_use == nullptr) facts.first_use = &value;
    facts.first_sender = facts.first_sender.value_or(sender);
    if (sender != facts.first_sender) check_can_go_back(*facts.first_use, value);
    const auto [known, is_first] =
        owners.try_emplace(value.variable, sender == side_ ? Owner::this_side : Owner::other_side);
    if (sender == side_) {
        facts.is_read = true;
    } else if (variable.is_checked && side_ == Side::opening) {
        actions_[&value] = Use::Action::require;
    } else if (known->second != Owner::other_side) {
        actions_[&value] = Use::Action::check;
        facts.is_read = true;
    } else {
        actions_[&value] = is_first || renews ? Use::Action::renew : Use::Action::learn;
        facts.longest_learned = std::max(facts.longest_learned, longest_of(value.leaf));
    }
}

// Of the values that the journey has sent or received before, the one that differs most between journeys.
void Bindings::choose_key(const WrittenMessage& begin, const Owners& owners) {
    const Value* key = nullptr;
    u64 most = 1;
    for (const WrittenComponent& component : begin.components) {
        for_each_variable(component, [&](const Value& value) {
            const auto known = owners.find(value.variable);
            if (known == owners.end() || (scenario_.test_case && known->second != Owner::this_side)) return;
            // What the other side chooses may well differ, whatever this file lists.
            const u64 count = scenario_.variable(value.variable, value.place).count;
            const u64 variety = count != 1 ? std::max<u64>(count, 3) : known->second == Owner::this_side ? 1 : 2;
            if (variety <= most) return;
            most = variety;
            key = &value;
        });
    }
    if (key == nullptr) return;
    keys_[&begin] = key;
    facts_[key->variable].is_read = true;
}

void Bindings::note_reads(const Expression& expression) {
    for (const std::string& name : expression.variables()) {
        (void)scenario_.variable(name, expression.place);
        facts_[name].is_read = true;
    }
}

// A side computes what it needs, unless the other side sends it that.
bool Bindings::sets(const Facts& facts) const noexcept {
    return facts.is_read && !facts.assignments.empty() && facts.first_sender.value_or(side_) == side_;
}

void Bindings::follow_assignments() {
    std::set<std::string> followed;
    for (size_t before = 1; before != followed.size();) {
        before = followed.size();
        for (const auto& [name, facts] : facts_) {
            if (!sets(facts) || !followed.insert(name).second) continue;
            for (const Step* assignment : facts.assignments) note_reads(*assignment->expression);
        }
    }
}

void Bindings::give_cells() {
    for (auto& [name, facts] : facts_) {
        size_t capacity = facts.is_read ? facts.longest_learned : 0;
        if (sets(facts)) {
            const bool is_digits = type_of(name, facts.assignments[0]->place) == ValueType::digits;
            capacity = std::max(capacity, longest_of(is_digits ? digits_leaf() : number_leaf()));
        }
        if (capacity > 0) facts.cell = Cell{allocate(Cell::header_size + capacity), static_cast<u8>(capacity)};
    }
}

void Bindings::give_bits() {
    NoteBit next;
    for (const Variable& variable : scenario_.variables) {
        const auto facts = facts_.find(variable.name);
        if (!variable.is_note || facts == facts_.end()) continue;
        if (!facts->second.assignments.empty())
            facts->second.assignments[0]->place.fail("this is a note, which only its rule sets");
        if (next.mask == 0) next = {allocate(1), 1};
        facts->second.bit = next;
        next.mask = static_cast<u8>(next.mask << 1);
    }
}

std::optional<NoteBit> Bindings::bit_of(const std::string& name) const {
    const auto facts = facts_.find(name);
    return facts == facts_.end() ? std::nullopt : facts->second.bit;
}

std::shared_ptr<const Source> Bindings::source_for(const Value& value) {
    const Variable& variable = scenario_.variable(value.variable, value.place);
    if (variable.count == 0) return nullptr;
    for (const auto& [known, source] : sources_) {
        if (known->variable == value.variable && known->leaf.encodes_like(value.leaf)) return source;
    }
    const std::string field = value.path.empty() ? "the parameter" : value.path;
    return sources_.emplace_back(&value, std::make_shared<const Source>(variable, value.leaf, field, seed_)).second;
}

// The source also stands in for a value that was to be remembered but did not come.
Use Bindings::to_send(const Value& value) {
    const Facts& facts = facts_.at(value.variable);
    if (sets(facts) && type_of(value.variable, value.place) == ValueType::time)
        value.place.fail(
            fmt::format("${} is a time; divide it by the field's unit, such as 100ms, to send it", value.variable));
    if (sets(facts) && !is_number(value.leaf.kind()) && !is_countable(value.leaf.kind()))
        value.place.fail(
            fmt::format("${} is computed, and so can only go in a field of digits or a number", value.variable));
    return {&value.leaf, source_for(value), facts.cell};
}

Use Bindings::to_receive(const Value& value) {
    Use use{.leaf = &value.leaf, .cell = facts_.at(value.variable).cell, .action = actions_.at(&value)};
    use.is_key = std::ranges::any_of(keys_, [&](const auto& entry) { return entry.second == &value; });
    const bool compares = use.action == Use::Action::check || use.action == Use::Action::require;
    if (compares) use.source = source_for(value);
    if (!compares && !use.cell) use.action = Use::Action::none;
    return use;
}

Use Bindings::to_compute(const std::string& name, ValueType type, const text::Place& place,
                         const std::string& purpose) {
    const Variable& variable = scenario_.variable(name, place);
    const Facts& facts = facts_.at(name);
    if (!facts.cell && variable.count == 0)
        place.fail(fmt::format("${} has no value on the side that needs it here", name));
    Use use{.leaf = type == ValueType::digits ? &digits_leaf() : &number_leaf(), .cell = facts.cell};
    if (variable.count == 0) return use;
    auto& source = computing_sources_[{name, type}];
    if (!source && facts.first_use != nullptr && is_countable(facts.first_use->leaf.kind()) &&
        type == ValueType::number) {
        source = std::make_shared<const Source>(as_numbers(variable, facts.first_use->leaf), *use.leaf, purpose, seed_);
    } else if (!source) {
        source = std::make_shared<const Source>(
            type == ValueType::time && variable.column ? in_nanoseconds(variable) : variable, *use.leaf, purpose,
            seed_);
    }
    use.source = source;
    return use;
}

// By the step that sets it, else the field that it stands in, else its values.
ValueType Bindings::type_of(const std::string& name, const text::Place& place) const {
    const Variable& variable = scenario_.variable(name, place);
    if (variable.is_note) return ValueType::number;
    const auto facts = facts_.find(name);
    const bool is_set = facts != facts_.end() && !facts->second.assignments.empty();
    if (is_set && being_typed_.insert(name).second) {
        const ValueType type = type_of_expression(*facts->second.assignments[0]->expression, *this);
        being_typed_.erase(name);
        return type;
    }
    if (const Value* use = facts != facts_.end() ? facts->second.first_use : nullptr) {
        if (is_number(use->leaf.kind())) return ValueType::digits;
        if (is_countable(use->leaf.kind())) return ValueType::number;
        place.fail(fmt::format("${} stands in {}, which is neither digits nor a number", name, use->path));
    }
    if (variable.count == 0) place.fail(fmt::format("${} is used before it has a value", name));
    const std::string first = variable.text(0);
    if (is_time(first)) return ValueType::time;
    return first.starts_with('-') ? ValueType::number : ValueType::digits;
}

std::optional<Cell> Bindings::to_set(const std::string& name) const {
    const Facts& facts = facts_.at(name);
    return sets(facts) ? facts.cell : std::nullopt;
}

const Value* Bindings::key_of(const WrittenMessage& begin) const {
    const auto found = keys_.find(&begin);
    return found == keys_.end() ? nullptr : found->second;
}

std::optional<u32> Bindings::place_of(const InvokeId& id) {
    const auto id_register = id.register_for(side_);
    if (!id_register) return std::nullopt;
    const auto [place, is_new] = id_places_.try_emplace({id.invoker, *id_register});
    if (is_new) place->second = allocate(1);
    return place->second;
}

u32 Bindings::counter() {
    if (!counter_) counter_ = allocate(1);
    return *counter_;
}

std::bitset<256> Bindings::own_invoke_ids() const {
    std::bitset<256> ids;
    for (const WrittenMessage& message : scenario_.messages) {
        for (const WrittenComponent& component : message.components) {
            if (message.sender != side_ || component.type != tcap::ComponentType::invoke) continue;
            ids[static_cast<u8>(component.number)] = true;
            for (size_t id = 1; component.is_counted && id <= highest_counted_id; ++id) ids[id] = true;
        }
    }
    return ids;
}

u32 Bindings::allocate(size_t octets) noexcept {
    size_ += octets;
    return static_cast<u32>(size_ - octets);
}

}  // namespace tcaptain::engine
