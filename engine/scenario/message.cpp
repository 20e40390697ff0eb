#include "engine/scenario/message.hpp"

#include "codec/dictionary/user_information.hpp"

namespace tcaptain::engine {
namespace {

using tcap::DialoguePdu;
using tcap::MessageType;
using text::Yaml;

bool flag(const Yaml& settings, std::string_view key, bool usual) {
    return settings.find(key) == nullptr ? usual : settings.at(key).boolean();
}

template <size_t Count>
size_t choice(const Yaml& yaml, const std::string_view (&names)[Count]) {
    return yaml.parsed([&](std::string_view word) { return text::parse_choice(yaml.key, word, names); });
}

void read_abort(const Yaml& settings, const tcap::Dialect& dialect, WrittenMessage& message) {
    tcap::DialogueParts& parts = message.first_dialogue;
    const Yaml* cause = settings.find("cause");
    const Yaml* refuse = settings.find("refuse");
    if (cause != nullptr && refuse != nullptr) refuse->fail("an abort has a cause or a refusal, not both");
    if (message.any_abort) return;
    if (cause != nullptr) {
        const auto by_word = [&](std::string_view word) {
            return dialect.number(
                static_cast<tcap::AbortCause>(text::parse_choice("cause", word, dialect.cause_names())));
        };
        message.abort_cause =
            is_numeric(cause->scalar()) ? static_cast<u8>(cause->integer(0, 127)) : cause->parsed(by_word);
        parts.pdu = DialoguePdu::none;
    } else if (refuse != nullptr) {
        if (parts.context.empty()) refuse->fail("only the answer to a begin with a context can refuse it");
        parts.refused = true;
        parts.diagnostic = static_cast<u8>(refuse->integer(0, 127));
    } else if (dialect.is_ansi()) {
        message.abort_information = std::exchange(parts.user_information, {});
        if (settings.find("context") == nullptr) parts.pdu = DialoguePdu::none;
    } else if (parts.pdu != DialoguePdu::none) {
        parts.pdu = DialoguePdu::abort;
    }
    message.dialogue = parts;
}

// These put any PDU anywhere. `usual` is the portion that a first answer, or else a later message, would have.
tcap::DialogueParts exact_dialogue(const Yaml& settings, const tcap::DialogueParts& usual,
                                   const WrittenMessage& message) {
    constexpr std::string_view pdus[] = {"none", "request", "response", "abort", "unidirectional"};
    constexpr std::string_view sources[] = {"user", "provider"};
    tcap::DialogueParts parts = usual;
    if (const Yaml* source = settings.find("source")) {
        parts.from_provider = choice(*source, sources) == 1;
        if (parts.pdu == DialoguePdu::none && message.type == MessageType::abort) parts.pdu = DialoguePdu::abort;
    }
    if (const Yaml* pdu = settings.find("pdu")) {
        const bool from_provider = parts.from_provider;
        parts = message.first_dialogue;
        parts.from_provider = from_provider;
        parts.pdu = static_cast<DialoguePdu>(choice(*pdu, pdus));
        if (parts.context.empty() && parts.pdu != DialoguePdu::none && parts.pdu != DialoguePdu::abort)
            pdu->fail("this PDU needs a context");
    }
    if (const Yaml* portion = settings.find("portion")) {
        parts = {.pdu = DialoguePdu::other};
        if (portion->scalar() != "any") parts.user_information = portion->parsed(text::parse_hex);
        if (message.sender != Side::opening && portion->text != "any")
            portion->fail("the node's own is not compared; write \"any\"");
    }
    return parts;
}

// Where the flow leaves it open whether this is the first answer, only the playing can tell.
void read_exact_settings(const Yaml& settings, const Exchanged& exchanged, WrittenMessage& message) {
    const tcap::DialogueParts as_first = exact_dialogue(settings, message.first_dialogue, message);
    const tcap::DialogueParts as_later = exact_dialogue(settings, message.dialogue, message);
    const bool may_be_first =
        exchanged.first != nullptr && exchanged.first->sender != message.sender && !exchanged.answered;
    message.first_dialogue = may_be_first ? as_first : as_later;
    message.dialogue = message.is_first_answer ? as_first : as_later;
}

Octets read_context(const Yaml& context, const Protocol& protocol) {
    if (!is_numeric(context.scalar())) return by_name(protocol.dictionary->contexts, context, "context").oid;
    if (!protocol.dialect.is_ansi() || context.text.find('.') != std::string::npos)
        return context.parsed(ber::oid_content);
    return ber::encode(
        ber::primitive(tcap::ansi::integer_context, ber::integer_content(context.integer(0, 0x7FFFFFFF))));
}

std::vector<std::string> setting_keys(const Exchanged& exchanged, const WrittenMessage& message) {
    const bool is_ansi = message.protocol.dialect.is_ansi();
    std::vector<std::string> keys{"context", "user_information", "version", "dialogue", "portion", "address"};
    if (message.type == MessageType::end && !message.takes_either_type) keys.emplace_back("prearranged");
    if (message.type == MessageType::abort) keys.emplace_back("cause");
    if (message.type == MessageType::abort && !is_ansi) keys.emplace_back("refuse");
    if (is_ansi && !message.is_last()) keys.emplace_back("permission");
    if (!is_ansi) keys.insert(keys.end(), {"pdu", "source"});
    if (!is_ansi && exchanged.first == nullptr && message.sender == Side::opening) keys.emplace_back("id_length");
    return keys;
}

void read_settings(const Yaml& settings, const Exchanged& exchanged, WrittenMessage& message) {
    constexpr std::string_view addresses[] = {"first", "second"};
    const Protocol& protocol = message.protocol;
    const bool opens = message.opens();
    settings.allow_keys(setting_keys(exchanged, message));
    if (const Yaml* length = settings.find("id_length")) message.id_length = static_cast<u8>(length->integer(1, 4));
    if (const Yaml* address = settings.find("address")) message.second_address = choice(*address, addresses) == 1;
    if (const Yaml* permission = settings.find("permission")) message.permission = permission->boolean();

    tcap::DialogueParts& parts = message.first_dialogue;
    const Yaml* context = settings.find("context");
    const auto is_left_to_node = [&](const Yaml* setting, std::string_view word) {
        return setting != nullptr && message.sender != Side::opening && setting->scalar() == word;
    };
    message.other_context = is_left_to_node(context, "other");
    message.any_context = is_left_to_node(context, "any");
    message.any_abort = is_left_to_node(settings.find("cause"), "any");
    if (message.any_context && opens && !protocol.dictionary->contexts.empty()) {
        parts.context = protocol.dictionary->contexts[0].oid;  // For the tester's answer
    } else {
        const bool is_named = context != nullptr && !message.other_context && !message.any_context;
        parts.context = is_named ? read_context(*context, protocol) : exchanged.context;
    }
    // ANSI's dialogue portion needs no context.
    const bool is_own =
        context != nullptr || (protocol.dialect.is_ansi() &&
                               (settings.find("user_information") != nullptr || flag(settings, "version", false)));
    const DialoguePdu request = message.type == MessageType::begin ? DialoguePdu::request : DialoguePdu::unidirectional;
    parts.pdu = (!is_own && !exchanged.has_portion) || !flag(settings, "dialogue", true) ? DialoguePdu::none
                : opens                                                                  ? request
                                                                                         : DialoguePdu::response;
    parts.with_version = flag(settings, "version", true);
    if (const Yaml* information = settings.find("user_information")) {
        dictionary::Value value = dictionary::user_information_value(*information);
        parts.user_information = constant_octets(value);
        if (parts.pdu == DialoguePdu::none)
            information->fail("user information needs a dialogue portion, so a context");
        const bool has_portion = opens || is_own || message.type == MessageType::abort || message.is_first_answer ||
                                 settings.find("pdu") != nullptr;
        if (!information->is_scalar() && !has_portion)
            information->fail("only the first answer has a dialogue portion for user information");
        if (!information->is_scalar()) message.information = WrittenComponent{.parameter = std::move(value)};
    }
    message.prearranged = flag(settings, "prearranged", false);
    if (opens) message.named_context = parts.context;
    if (opens && parts.pdu == DialoguePdu::none) parts.context.clear();
    if (opens || is_own) message.dialogue = parts;
    if (message.type == MessageType::abort) read_abort(settings, protocol.dialect, message);
    message.is_exact |= message.any_context || message.other_context || settings.find("pdu") != nullptr ||
                        settings.find("source") != nullptr || settings.find("portion") != nullptr;
    if (message.is_exact) read_exact_settings(settings, exchanged, message);
}

void read_components(const Yaml& components, History& history, WrittenMessage& message) {
    message.needs_component = components.is_scalar() && components.text == "some";
    message.any_components = message.needs_component || (components.is_scalar() && components.text == "any");
    if (message.any_components) return;
    if (components.elements().size() > tcap::Message::max_components)
        components.fail("a message has at most 64 components");
    for (const Yaml& component : components.elements())
        read_component(component, message.protocol, message.sender, history, message.components.emplace_back());
}

// A case is about TCAP's own fields, or between nodes about the very parameters.
void tighten_for_case(const Scenario& scenario, const Yaml& written, WrittenComponent& component,
                      const tcap::Dialect& dialect) {
    component.refuses_link =
        component.type == tcap::ComponentType::invoke && !component.linked && !scenario.names_nodes();
    const Yaml* with = written.find("with");
    if (scenario.names_nodes() && dialect.is_ansi() && with != nullptr && with->is_map() && with->items.empty()) {
        component.parameter->tag = dialect.empty_parameters_tag;
        component.parameter->is_list = true;  // So that a member too many matters.
    }
}

/// Sets the message's type, and returns the entry that gave it, with its settings.
const Yaml& read_type(const Yaml& yaml, WrittenMessage& message) {
    constexpr MessageType types[] = {MessageType::begin, MessageType::continue_,      MessageType::end,
                                     MessageType::abort, MessageType::unidirectional, MessageType::continue_,
                                     MessageType::end};
    constexpr size_t plain_types = 5;
    const tcap::Dialect& dialect = message.protocol.dialect;
    std::vector<std::string> names;
    for (const MessageType one : types) names.push_back(key_of(one, dialect));
    names[plain_types] += "_or_" + key_of(MessageType::end, dialect);
    names[plain_types + 1] += "_or_" + key_of(MessageType::continue_, dialect);
    if (yaml.find("query") != nullptr && !dialect.is_ansi())
        yaml.fail("a query is ANSI TCAP; add \"tcap: ansi\" or an ANSI dictionary");
    std::vector<std::string> keys = names;
    keys.insert(keys.end(), {"components", "await", "name", "timeout", "faults", "transaction", "to", "from"});
    yaml.allow_keys(keys);
    const auto is_written = [&](const std::string& name) { return yaml.find(name) != nullptr; };
    if (yaml.find("await") != nullptr && std::ranges::none_of(names, is_written)) {
        static const Yaml no_settings{.key = "continue"};
        message.type = MessageType::continue_;
        return no_settings;
    }
    const std::vector<std::string_view> type_names(names.begin(), names.end());
    const auto [settings, type] = only_one_of(
        yaml, type_names,
        fmt::format("a message is one of {}, {}, {}, abort or unidirectional", names[0], names[1], names[2]));
    message.type = types[type];
    message.takes_either_type = type >= plain_types;
    return *settings;
}

void read_addresses(const Yaml& yaml, WrittenMessage& message) {
    for (const auto& [key, address] : {std::pair("to", &message.to), {"from", &message.from}}) {
        const Yaml* written = yaml.find(key);
        if (written == nullptr) continue;
        if (!message.starts_leg()) written->fail("only the message that opens a dialogue has addresses of its own");
        *address = *written;
    }
}

void read_contents(const Yaml& yaml, History& history, WrittenMessage& message) {
    const Yaml* components = yaml.find("components");
    const Yaml* awaited = yaml.find("await");
    if (components != nullptr && awaited != nullptr) awaited->fail("give \"components\" or \"await\", not both");
    if (components != nullptr) read_components(*components, history, message);
    if (awaited != nullptr) read_awaited(*awaited, history, message);
    message.is_awaited = awaited != nullptr;
    const Yaml* written = awaited != nullptr ? awaited : components;
    const bool carries_none = message.type == MessageType::abort || message.prearranged;
    if (written != nullptr && carries_none && !message.components.empty())
        written->fail("an abort or a prearranged end carries no components");
}

}  // namespace

std::string key_of(MessageType type, const tcap::Dialect& dialect) { return std::string(name(type, dialect.variant)); }

bool is_written_as(const Yaml& message, MessageType type, const tcap::Dialect& dialect) {
    return message.find(key_of(type, dialect)) != nullptr;
}

void read_message(const Yaml& yaml, const Scenario& scenario, bool in_case, Exchanged& exchanged,
                  WrittenMessage& message) {
    const bool is_first = exchanged.first == nullptr;
    message.written = yaml;
    message.first_of_leg = is_first ? &message : exchanged.first;
    message.is_first_answer = message.first_of_leg->sender != message.sender && !exchanged.may_be_answered;
    if (!is_first) message.protocol = exchanged.first->protocol;
    const Yaml& settings = read_type(yaml, message);
    read_settings(settings, exchanged, message);
    if (is_first && !message.any_context)
        message.protocol.dictionary = &message.protocol.dictionary->for_context(message.named_context);
    read_addresses(yaml, message);
    if (const Yaml* faults = yaml.find("faults")) message.faults = *faults;
    if (const Yaml* timeout = yaml.find("timeout")) {
        message.timeout = timeout->parsed(text::parse_duration);
        if (*message.timeout == Duration::zero()) timeout->fail("a timeout must be above 0");
    }
    read_contents(yaml, exchanged.history, message);
    for (size_t i = 0; in_case && !message.is_awaited && i < message.components.size(); ++i)
        tighten_for_case(scenario, yaml.at("components").elements()[i], message.components[i],
                         message.protocol.dialect);
    if (message.type == MessageType::unidirectional && message.components.empty() && !in_case &&
        message.faults.is_null())
        yaml.fail("a unidirectional needs a component");
    const Yaml* name = yaml.find("name");
    message.name = name != nullptr                         ? name->scalar()
                   : message.components.empty() || in_case ? settings.key
                                                           : message.components[0].name;

    if (is_first) {
        exchanged.first = &message;
        exchanged.context = message.dialogue.context;
        exchanged.has_portion =
            message.protocol.dialect.is_ansi() ? message.dialogue.pdu != DialoguePdu::none : !exchanged.context.empty();
    }
    exchanged.answered |= message.sender != exchanged.first->sender;
    exchanged.may_be_answered |= exchanged.answered;
}

}  // namespace tcaptain::engine
