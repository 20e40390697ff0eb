#include "loadgen/scenario/message.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <ranges>

#include "codec/text/values.hpp"

namespace tcaptain::loadgen {
namespace {

using dictionary::Operation;
using tcap::ComponentType;
using tcap::DialoguePdu;
using tcap::MessageType;
using text::Node;

bool is_numeric(const std::string& text) {
    return !text.empty() && (std::isdigit(static_cast<u8>(text[0])) != 0 || text[0] == '-');
}

template <typename Named>
const Named& by_name(const std::vector<Named>& known, const Node& node, std::string_view what) {
    std::vector<std::string> names;
    for (const Named& one : known) {
        if (one.name == node.scalar()) return one;
        names.push_back(one.name);
    }
    if (names.empty())
        node.fail(
            fmt::format("no dictionary names the {} \"{}\"; give its code, or add \"dictionary:\"", what, node.text));
    node.fail(text::unknown(what, node.text, names));
}

Operation read_operation(const std::vector<Operation>& known, const Node& node, std::string_view what) {
    if (!is_numeric(node.scalar())) return by_name(known, node, what);
    const dictionary::Code code = node.parsed(dictionary::parse_code);
    const Operation* operation = dictionary::find(known, code);
    return operation != nullptr ? *operation : Operation{.name = to_string(code), .code = code};
}

// The one entry of the map whose key is among `keys`, and that key's position.
std::pair<const Node*, size_t> only_one_of(const Node& map, std::span<const std::string_view> keys,
                                           std::string_view advice) {
    std::pair<const Node*, size_t> found{};
    for (size_t i = 0; i < keys.size(); ++i) {
        const Node* node = map.find(keys[i]);
        if (node == nullptr) continue;
        if (found.first != nullptr) node->fail(advice);
        found = {node, i};
    }
    if (found.first == nullptr) map.fail(advice);
    return found;
}

class ComponentReader {
public:
    ComponentReader(const Scenario& scenario, Invokes& invokes, Role sender)
        : dictionary_(*scenario.dictionary), invokes_(invokes), own_(static_cast<size_t>(sender)) {}

    void read(const Node& node, Component& component) {
        constexpr std::string_view kinds[] = {"invoke", "result", "error", "reject"};
        node.allow_keys({"invoke", "result", "error", "reject", "id", "linked", "last", "problem", "with", "example"});
        const auto [head, kind] = only_one_of(node, kinds, "a component is one of invoke, result, error or reject");
        const dictionary::Type* type = nullptr;
        if (kind == 0) type = read_invoke(node, *head, component);
        if (kind == 1) type = read_result(node, *head, component);
        if (kind == 2) type = read_error(node, *head, component);
        if (kind == 3) read_reject(node, *head, component);
        const Node* with = node.find("with");
        const Node* example = node.find("example");
        if (with != nullptr && example != nullptr) example->fail("give \"with\" or \"example\", not both");
        if (with == nullptr && example == nullptr) return;
        component.parameter = to_value(type, with != nullptr ? *with : *example);
        component.parameter->example |= example != nullptr;
    }

private:
    static i8 read_id(const Node& node) { return static_cast<i8>(node.integer(-128, 127)); }

    // The other role's latest invoke with this ID, or else its latest unanswered one, of `code` if that is given.
    Invokes::Sent& find_invoke(const Node& place, const Node* id, const std::optional<dictionary::Code>& code) {
        for (Invokes::Sent& sent : invokes_.sent[1 - own_] | std::views::reverse) {
            if (id != nullptr ? sent.component->id == read_id(*id)
                              : !sent.answered && (!code || sent.component->code == code))
                return sent;
        }
        if (id != nullptr) id->fail(fmt::format("the other role has sent no invoke with the id {}", id->text));
        place.fail(
            fmt::format("the other role has sent no invoke {}that awaits an answer", code ? "of this operation " : ""));
    }

    void answer(const Node& node, Component& component, const std::optional<dictionary::Code>& code) {
        Invokes::Sent& sent = find_invoke(node, node.find("id"), code);
        sent.answered |= component.type != ComponentType::result_not_last;
        component.invoke = sent.component;
    }

    const dictionary::Type* read_invoke(const Node& node, const Node& head, Component& component) {
        node.allow_keys({"invoke", "id", "linked", "with", "example"});
        const Operation operation = read_operation(dictionary_.operations, head, "operation");
        const Node* id = node.find("id");
        invokes_.last_id[own_] = id != nullptr ? read_id(*id) : static_cast<i8>(invokes_.last_id[own_] + 1);
        component = {.code = operation.code, .name = operation.name, .id = invokes_.last_id[own_]};
        if (const Node* linked = node.find("linked")) component.invoke = find_invoke(node, linked, {}).component;
        invokes_.sent[own_].push_back({&component});
        return operation.argument;
    }

    const dictionary::Type* read_result(const Node& node, const Node& head, Component& component) {
        node.allow_keys({"result", "id", "last", "with", "example"});
        if (head.is_map() && !head.items.empty())
            head.fail("name the operation here, and give its result under \"with:\" or \"example:\"");
        const Node* last = node.find("last");
        component.type = last == nullptr || last->boolean() ? ComponentType::result : ComponentType::result_not_last;
        if (head.is_scalar()) component.code = read_operation(dictionary_.operations, head, "operation").code;
        answer(node, component, component.code);
        if (!component.code) component.code = component.invoke->code;
        const Operation* operation = dictionary::find(dictionary_.operations, *component.code);
        component.name = (operation != nullptr ? operation->name : to_string(*component.code)) + " result";
        return operation != nullptr ? operation->result : nullptr;
    }

    const dictionary::Type* read_error(const Node& node, const Node& head, Component& component) {
        node.allow_keys({"error", "id", "with", "example"});
        const Operation error = read_operation(dictionary_.errors, head, "error");
        component = {.type = ComponentType::error, .code = error.code, .name = error.name};
        answer(node, component, {});
        return error.argument;
    }

    void read_reject(const Node& node, const Node& head, Component& component) {
        constexpr std::string_view kinds[] = {"general", "invoke", "result", "error"};
        node.allow_keys({"reject", "id", "problem"});
        const size_t kind =
            head.parsed([&](std::string_view word) { return text::parse_choice("kind of reject", word, kinds); });
        component = {.type = ComponentType::reject,
                     .name = "reject",
                     .problem_type = static_cast<tcap::ProblemType>(0x80 + kind),
                     .problem = static_cast<u8>(node.at("problem").integer(0, 127))};
        const Node* id = node.find("id");
        if (id != nullptr && id->scalar() == "none") return;
        const auto has_id = [&](const Invokes::Sent& sent) { return sent.component->id == read_id(*id); };
        if (component.problem_type >= tcap::ProblemType::result) {  // It refuses the answer to an invoke of its own.
            component.id = id != nullptr ? read_id(*id) : invokes_.last_id[own_];
        } else if (id != nullptr && std::ranges::none_of(invokes_.sent[1 - own_], has_id)) {
            component.id = read_id(*id);
        } else {
            answer(node, component, {});
        }
    }

    const dictionary::Dictionary& dictionary_;
    Invokes& invokes_;
    size_t own_;
};

void read_abort(const Node& settings, const Octets& context, Message& message) {
    const Node* cause = settings.find("cause");
    const Node* refuse = settings.find("refuse");
    if (cause != nullptr && refuse != nullptr) refuse->fail("an abort has a cause or a refusal, not both");
    if (cause != nullptr) {
        const auto by_word = [](std::string_view word) {
            return text::parse_choice("cause", word, tcap::abort_cause_names);
        };
        message.abort_cause =
            static_cast<u8>(is_numeric(cause->scalar()) ? cause->integer(0, 127) : cause->parsed(by_word));
        message.first_dialogue.pdu = DialoguePdu::none;
    } else if (refuse != nullptr) {
        if (context.empty() || message.sender == Role::opening)
            refuse->fail("only the answer to a begin with a context can refuse it");
        message.first_dialogue.refused = true;
        message.first_dialogue.diagnostic = static_cast<u8>(refuse->integer(0, 127));
    } else if (message.first_dialogue.pdu != DialoguePdu::none) {
        message.first_dialogue.pdu = DialoguePdu::abort;
    }
    message.dialogue = message.first_dialogue;
}

void read_settings(const Node& settings, const Scenario& scenario, Message& message) {
    const bool opens = message.type == MessageType::begin || message.type == MessageType::unidirectional;
    std::vector<std::string> keys{"context", "user_information", "version"};
    if (!opens) keys.emplace_back("dialogue");
    if (message.type == MessageType::end) keys.emplace_back("prearranged");
    if (message.type == MessageType::abort) keys.insert(keys.end(), {"cause", "refuse"});
    settings.allow_keys(keys);
    const auto flag = [&](std::string_view key, bool usual) {
        return settings.find(key) == nullptr ? usual : settings.at(key).boolean();
    };

    tcap::DialogueParts& parts = message.first_dialogue;
    const Node* context = settings.find("context");
    if (context == nullptr) {
        parts.context = scenario.messages.front().dialogue.context;
    } else {
        parts.context = is_numeric(context->scalar()) ? context->parsed(ber::oid_content)
                                                      : by_name(scenario.dictionary->contexts, *context, "context").oid;
    }
    const DialoguePdu request = message.type == MessageType::begin ? DialoguePdu::request : DialoguePdu::unidirectional;
    parts.pdu = parts.context.empty() || !flag("dialogue", true) ? DialoguePdu::none
                : opens                                          ? request
                                                                 : DialoguePdu::response;
    parts.with_version = flag("version", true);
    if (const Node* information = settings.find("user_information")) {
        parts.user_information = information->parsed(text::parse_hex);
        if (parts.pdu == DialoguePdu::none)
            information->fail("user information needs a dialogue portion, so a context");
        if (!ber::is_well_formed(parts.user_information))
            information->fail("give whole EXTERNALs, each with its tag and length");
    }
    message.prearranged = flag("prearranged", false);
    if (opens || context != nullptr) message.dialogue = parts;
    if (message.type == MessageType::abort) read_abort(settings, parts.context, message);
}

}  // namespace

void read_message(const Node& node, const Scenario& scenario, Invokes& invokes, Message& message) {
    constexpr std::string_view type_names[] = {"begin", "continue", "end", "abort", "unidirectional"};
    constexpr MessageType types[] = {MessageType::begin, MessageType::continue_, MessageType::end, MessageType::abort,
                                     MessageType::unidirectional};
    node.allow_keys({"begin", "continue", "end", "abort", "unidirectional", "components", "name", "timeout"});
    const auto [settings, type] =
        only_one_of(node, type_names, "a message is one of begin, continue, end, abort or unidirectional");
    message.type = types[type];
    read_settings(*settings, scenario, message);
    if (const Node* timeout = node.find("timeout")) {
        message.timeout = timeout->parsed(text::parse_duration);
        if (*message.timeout == Duration::zero()) timeout->fail("a timeout must be above 0");
    }
    if (const Node* components = node.find("components")) {
        ComponentReader reader(scenario, invokes, message.sender);
        if (components->elements().size() > tcap::Message::max_components)
            components->fail("a message has at most 64 components");
        for (const Node& component : components->elements()) reader.read(component, message.components.emplace_back());
        if (!message.components.empty() && (message.type == MessageType::abort || message.prearranged)) {
            components->fail("an abort or a prearranged end carries no components");
        }
    }
    if (message.type == MessageType::unidirectional && message.components.empty())
        node.fail("a unidirectional needs a component");
    const Node* name = node.find("name");
    message.name = name != nullptr              ? name->scalar()
                   : message.components.empty() ? std::string(type_names[type])
                                                : message.components[0].name;
}

}  // namespace tcaptain::loadgen
