#include "engine/scenario/component.hpp"

#include <algorithm>
#include <ranges>

namespace tcaptain::engine {
namespace {

using dictionary::Operation;
using tcap::ComponentType;
using tcap::ProblemType;
using text::Yaml;

constexpr u8 distance_to_unused_id = 64;
constexpr size_t max_conditions = 4;  // A message is encoded once for each way in which they can come out.

Operation find_operation(const std::vector<Operation>& known, const Yaml& yaml, std::string_view what) {
    if (!is_numeric(yaml.scalar()) && !yaml.text.starts_with(dictionary::national_prefix))
        return by_name(known, yaml, what);
    const dictionary::Code code = yaml.parsed(dictionary::parse_code);
    const Operation* operation = dictionary::find(known, code);
    return operation != nullptr ? *operation : Operation{.name = to_string(code), .code = code};
}

// ANSI's IDs are plain octets, so 255 is -1.
i8 read_id(const Yaml& yaml) { return static_cast<i8>(yaml.integer(-128, 255)); }

class ComponentReader {
public:
    ComponentReader(const Protocol& protocol, History& history, Side sender)
        : dictionary_(*protocol.dictionary),
          is_ansi_(protocol.dialect.is_ansi()),
          history_(history),
          sender_(sender),
          own_(static_cast<size_t>(sender)),
          theirs_(history.sent[1 - own_]) {}

    const dictionary::Type* read_invoke(const Yaml& yaml, const Yaml& head, WrittenComponent& component) {
        const Operation operation = read_operation(dictionary_.operations, head, "operation");
        const Yaml* id = yaml.find("id");
        history_.last_id[own_] = id != nullptr ? read_id(*id) : static_cast<i8>(history_.last_id[own_] + 1);
        component = {.code = operation.code,
                     .name = operation.name,
                     .number = history_.last_id[own_],
                     .id = {&component, sender_},
                     .has_own_id = id != nullptr};
        if (const Yaml* linked = yaml.find("linked")) component.linked = refer(yaml, linked, {}, false);
        if (const Yaml* last = yaml.find("last")) component.last = last->boolean();
        return operation.argument;
    }

    const dictionary::Type* read_result(const Yaml& yaml, const Yaml& head, WrittenComponent& component) {
        if (head.is_map() && !head.items.empty())
            head.fail("name the operation here, and give its result under \"with:\" or \"example:\"");
        const Yaml* last = yaml.find("last");
        component.type = last == nullptr || last->boolean() ? ComponentType::result : ComponentType::result_not_last;
        if (head.is_scalar()) component.code = read_operation(dictionary_.operations, head, "operation").code;
        component.id = refer(yaml, yaml.find("id"), component.code, component.type == ComponentType::result);
        if (!component.code)
            component.code = component.id.invoke != nullptr ? component.id.invoke->code : dictionary::Code{};
        const Operation* operation = dictionary::find(dictionary_.operations, *component.code);
        component.name = (operation != nullptr ? operation->name : to_string(*component.code)) + " result";
        // A code may have several names, as forwardSM has.
        if (component.id.invoke != nullptr && component.id.invoke->code == component.code)
            component.name = component.id.invoke->name + " result";
        return operation != nullptr ? operation->result : nullptr;
    }

    const dictionary::Type* read_error(const Yaml& yaml, const Yaml& head, WrittenComponent& component) {
        const Operation error = read_operation(dictionary_.errors, head, "error");
        std::optional<dictionary::Code> failed;
        if (const Yaml* to = yaml.find("to")) failed = read_operation(dictionary_.operations, *to, "operation").code;
        component = {.type = ComponentType::error,
                     .code = error.code,
                     .name = error.name,
                     .id = refer(yaml, yaml.find("id"), failed, true)};
        return error.argument;
    }

    // It has the ID of the component that it rejects: the other role's latest of its kind.
    void read_reject(const Yaml& yaml, const Yaml& head, WrittenComponent& component) {
        constexpr std::string_view kinds[] = {"general", "invoke", "result", "error", "transaction"};
        const size_t kind = head.parsed([&](std::string_view word) {
            return text::parse_choice("kind of reject", word, std::span(kinds).first(is_ansi_ ? 5 : 4));
        });
        const auto type = static_cast<ProblemType>(0x80 + kind);
        component = {.type = ComponentType::reject,
                     .name = "reject",
                     .problem_type = type,
                     .problem = static_cast<u8>(yaml.at("problem").integer(0, 127))};
        const Yaml* id = yaml.find("id");
        if (id != nullptr && id->scalar() == "none") {
            component.id.form = InvokeId::Form::null;
            return;
        }
        if (id != nullptr && id->text == "unused") {
            component.id = unused();
            return;
        }
        const bool numbered = id != nullptr && id->text != "optional";
        const auto is_rejected = [&](const History::Sent& sent) {
            const WrittenComponent& one = *sent.component;
            const ProblemType its = one.type == ComponentType::invoke  ? ProblemType::invoke
                                    : one.type == ComponentType::error ? ProblemType::error
                                                                       : ProblemType::result;
            return one.type != ComponentType::reject && (type == ProblemType::general || type == its) &&
                   (!numbered || one.id.written() == u8(read_id(*id)));
        };
        const auto rejected = std::find_if(theirs_.rbegin(), theirs_.rend(), is_rejected);
        if (rejected == theirs_.rend() && !numbered)
            yaml.fail("the other role has sent no component of this kind; give the id");
        component.id = rejected != theirs_.rend() ? rejected->component->id : InvokeId{.offset = u8(read_id(*id))};
        if (rejected != theirs_.rend()) rejected->answered = true;
        if (id != nullptr && !numbered) component.id.form = InvokeId::Form::either;
    }

private:
    [[nodiscard]] Operation read_operation(const std::vector<Operation>& known, const Yaml& yaml,
                                           std::string_view what) const {
        Operation operation = find_operation(known, yaml, what);
        if (is_ansi_ && !operation.code.global.empty()) yaml.fail("ANSI TCAP has no global codes");
        if (!is_ansi_ && operation.code.national) yaml.fail("only ANSI TCAP has national codes");
        return operation;
    }

    [[nodiscard]] InvokeId unused() const {
        const auto latest = std::find_if(theirs_.rbegin(), theirs_.rend(), [](const History::Sent& sent) {
            return sent.component->type == ComponentType::invoke;
        });
        return {latest == theirs_.rend() ? nullptr : latest->component, other(sender_), distance_to_unused_id};
    }

    // The other role's latest invoke with this ID, or else its latest unanswered one, of `code` if that is given.
    InvokeId refer(const Yaml& place, const Yaml* id, const std::optional<dictionary::Code>& code, bool answers) {
        if (id != nullptr && id->scalar() == "unused") return unused();
        for (History::Sent& sent : theirs_ | std::views::reverse) {
            const WrittenComponent& invoke = *sent.component;
            if (invoke.type != ComponentType::invoke) continue;
            if (id != nullptr ? invoke.number != read_id(*id) : sent.answered || (code && invoke.code != code))
                continue;
            sent.answered |= answers;
            return invoke.id;
        }
        if (id != nullptr) id->fail(fmt::format("the other role has sent no invoke with the id {}", id->text));
        place.fail(
            fmt::format("the other role has sent no invoke {}that awaits an answer", code ? "of this operation " : ""));
    }

    const dictionary::Dictionary& dictionary_;
    bool is_ansi_;
    History& history_;
    Side sender_;
    size_t own_;
    std::vector<History::Sent>& theirs_;
};

std::vector<const dictionary::Field*> read_without(const Yaml& names, const dictionary::Type* type) {
    const dictionary::Type* parameter = type != nullptr ? &innermost(*type) : nullptr;
    if (parameter == nullptr ||
        (parameter->kind != dictionary::Kind::sequence && parameter->kind != dictionary::Kind::set))
        names.fail("this takes fields of a parameter that the dictionary knows as a sequence or set");
    std::vector<const dictionary::Field*> fields;
    for (const Yaml& name : names.elements()) fields.push_back(&by_name(parameter->fields, name, "field"));
    return fields;
}

// An operation's name is short for an invoke of it, and {OPERATION: VALUE} for one with that parameter.
Yaml awaited_component(const Yaml& item) {
    constexpr std::string_view keys[] = {"invoke", "result", "error", "reject", "one_of", "optional"};
    Yaml component = item;
    std::erase_if(component.items, [](const Yaml& entry) { return entry.key == "optional" || entry.key == "if"; });
    const bool names_operation =
        component.is_map() && component.items.size() == 1 && std::ranges::count(keys, component.items[0].key) == 0;
    if (!item.is_scalar() && !names_operation) return component;
    Yaml operation = Yaml::string(names_operation ? component.items[0].key : item.text);
    operation.place = item.place;
    Yaml invoke = Yaml::map("invoke", std::move(operation));
    invoke.place = item.place;
    if (names_operation && !component.items[0].is_null()) invoke.add("with", component.items[0]);
    return invoke;
}

}  // namespace

void read_awaited(const Yaml& items, History& history, WrittenMessage& message) {
    if (items.elements().empty()) items.fail("list what is awaited; for an empty message, leave \"await\" out");
    if (items.elements().size() > WrittenMessage::max_awaited) items.fail("a step awaits at most 15 components");
    size_t conditions = 0;
    for (const Yaml& item : items.elements()) {
        const Yaml* one_of = item.find("one_of");
        if (one_of != nullptr) item.allow_keys({"one_of", "optional", "if"});
        if (one_of != nullptr && one_of->elements().size() < 2) one_of->fail("one_of takes two or more components");
        const History before = history;
        WrittenComponent* sent = nullptr;
        for (const Yaml& choice : one_of != nullptr ? one_of->elements() : std::span(&item, 1)) {
            History aside = before;
            WrittenComponent& component = (sent == nullptr ? message.components : message.substitutes).emplace_back();
            if (one_of != nullptr && (choice.find("optional") != nullptr || choice.find("if") != nullptr))
                choice.fail("write this beside one_of");
            read_component(awaited_component(choice), message.protocol, message.sender,
                           sent == nullptr ? history : aside, component);
            component.item = static_cast<u8>(message.components.size() - 1);
            component.is_optional = item.find("optional") != nullptr && item.at("optional").boolean();
            if (sent != nullptr && sent->type == ComponentType::invoke && component.type == ComponentType::invoke)
                component.stands_for = sent;
            if (sent == nullptr) sent = &component;
        }
        const Yaml* condition = item.find("if");
        if (condition == nullptr) continue;
        if (++conditions > max_conditions) condition->fail("at most four components of a step have an \"if\"");
        message.components.back().condition = read_expression(*condition);
    }
    if (conditions > 0 && message.has_faults()) items.fail("a step with faults sends all of its components");
}

bool is_numeric(const std::string& text) {
    return !text.empty() && (std::isdigit(static_cast<u8>(text[0])) != 0 || text[0] == '-');
}

std::pair<const Yaml*, size_t> only_one_of(const Yaml& map, std::span<const std::string_view> keys,
                                           std::string_view advice) {
    std::pair<const Yaml*, size_t> found{};
    for (size_t i = 0; i < keys.size(); ++i) {
        const Yaml* yaml = map.find(keys[i]);
        if (yaml == nullptr) continue;
        if (found.first != nullptr) yaml->fail(advice);
        found = {yaml, i};
    }
    if (found.first == nullptr) map.fail(advice);
    return found;
}

void read_component(const Yaml& yaml, const Protocol& protocol, Side sender, History& history,
                    WrittenComponent& component) {
    constexpr std::string_view kinds[] = {"invoke", "result", "error", "reject"};
    yaml.allow_keys({"invoke", "result", "error", "reject", "id", "linked", "last", "to", "problem", "with", "example",
                     "without", "faults"});
    const auto [head, kind] = only_one_of(yaml, kinds, "a component is one of invoke, result, error or reject");
    const std::vector<std::string> keys_of_kind[] = {
        {"linked", "with", "example"}, {"last", "with", "example"}, {"to", "with", "example"}, {"problem"}};
    std::vector<std::string> keys = keys_of_kind[kind];
    keys.insert(keys.end(), {head->key, "id", "faults"});
    if (kind != 3) keys.emplace_back("without");
    if (kind == 0 && protocol.dialect.is_ansi()) keys.emplace_back("last");
    yaml.allow_keys(keys);

    ComponentReader reader(protocol, history, sender);
    const dictionary::Type* type = nullptr;
    if (kind == 0) type = reader.read_invoke(yaml, *head, component);
    if (kind == 1) type = reader.read_result(yaml, *head, component);
    if (kind == 2) type = reader.read_error(yaml, *head, component);
    if (kind == 3) reader.read_reject(yaml, *head, component);
    history.sent[static_cast<size_t>(sender)].push_back({&component});
    if (const Yaml* faults = yaml.find("faults")) component.faults = *faults;
    if (const Yaml* without = yaml.find("without")) component.without = read_without(*without, type);

    const Yaml* with = yaml.find("with");
    const Yaml* example = yaml.find("example");
    if (with != nullptr && example != nullptr) example->fail("give \"with\" or \"example\", not both");
    if (with == nullptr && example == nullptr) return;
    component.parameter = to_value(type, with != nullptr ? *with : *example);
    component.parameter->example |= example != nullptr;
    for (const dictionary::Field* field : component.without) {
        const auto has_its_tag = [&](const dictionary::Value& sent) { return field->type->accepts(sent.tag); };
        if (std::ranges::any_of(component.parameter->children, has_its_tag))
            yaml.at("without").fail(fmt::format("the parameter is written with {}, or with its tag", field->name));
    }
}

}  // namespace tcaptain::engine
