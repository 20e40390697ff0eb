#include "engine/scenario/message.hpp"

#include "engine/program/faults.hpp"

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

// A case says exactly which dialogue portion a message has, and may put any PDU anywhere.
void read_case_settings(const Yaml& settings, bool first_answer, WrittenMessage& message) {
    constexpr std::string_view pdus[] = {"none", "request", "response", "abort", "unidirectional"};
    constexpr std::string_view sources[] = {"user", "provider"};
    constexpr std::string_view addresses[] = {"first", "second"};
    tcap::DialogueParts& parts = message.dialogue;
    if (first_answer) parts = message.first_dialogue;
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
        if (message.sender == Role::opening) parts.user_information = portion->parsed(text::parse_hex);
        if (message.sender != Role::opening && portion->scalar() != "any")
            portion->fail("the node's own is not compared; write \"any\"");
    }
    if (const Yaml* length = settings.find("id_length")) message.id_length = static_cast<u8>(length->integer(1, 4));
    if (const Yaml* address = settings.find("address")) message.second_address = choice(*address, addresses) == 1;
    message.first_dialogue = parts;
}

Octets read_context(const Yaml& context, const Scenario& scenario) {
    if (!is_numeric(context.scalar())) return by_name(scenario.dictionary->contexts, context, "context").oid;
    if (!scenario.dialect.is_ansi() || context.text.find('.') != std::string::npos)
        return context.parsed(ber::oid_content);
    return ber::encode(
        ber::primitive(tcap::ansi::integer_context, ber::integer_content(context.integer(0, 0x7FFFFFFF))));
}

std::vector<std::string> setting_keys(const Scenario& scenario, const Exchanged& exchanged,
                                      const WrittenMessage& message) {
    const bool is_ansi = scenario.dialect.is_ansi();
    std::vector<std::string> keys{"context", "user_information", "version"};
    if (!message.opens()) keys.emplace_back("dialogue");
    if (message.type == MessageType::end && !scenario.test_case) keys.emplace_back("prearranged");
    if (message.type == MessageType::abort) keys.emplace_back("cause");
    if (message.type == MessageType::abort && !is_ansi) keys.emplace_back("refuse");
    if (is_ansi && !message.is_last()) keys.emplace_back("permission");
    if (!scenario.test_case) return keys;
    keys.insert(keys.end(), {"portion", "address"});
    if (!is_ansi) keys.insert(keys.end(), {"pdu", "source"});
    if (!is_ansi && !exchanged.opener && message.sender == Role::opening) keys.emplace_back("id_length");
    return keys;
}

void read_settings(const Yaml& settings, const Scenario& scenario, const Exchanged& exchanged,
                   WrittenMessage& message) {
    const bool opens = message.opens();
    settings.allow_keys(setting_keys(scenario, exchanged, message));
    if (const Yaml* permission = settings.find("permission")) message.permission = permission->boolean();

    tcap::DialogueParts& parts = message.first_dialogue;
    const Yaml* context = settings.find("context");
    const auto is_left_to_node = [&](const Yaml* setting, std::string_view word) {
        return setting != nullptr && scenario.test_case && message.sender != Role::opening && setting->scalar() == word;
    };
    message.other_context = is_left_to_node(context, "other");
    message.any_context = is_left_to_node(context, "any");
    message.any_abort = is_left_to_node(settings.find("cause"), "any");
    if (message.any_context && opens && !scenario.dictionary->contexts.empty()) {
        parts.context = scenario.dictionary->contexts[0].oid;  // For the tester's answer
    } else {
        const bool is_named = context != nullptr && !message.other_context && !message.any_context;
        parts.context = is_named ? read_context(*context, scenario) : exchanged.context;
    }
    // ANSI's dialogue portion needs no context.
    const bool is_own =
        context != nullptr || (scenario.dialect.is_ansi() &&
                               (settings.find("user_information") != nullptr || flag(settings, "version", false)));
    const DialoguePdu request = message.type == MessageType::begin ? DialoguePdu::request : DialoguePdu::unidirectional;
    parts.pdu = (!is_own && !exchanged.has_portion) || !flag(settings, "dialogue", true) ? DialoguePdu::none
                : opens                                                                  ? request
                                                                                         : DialoguePdu::response;
    parts.with_version = flag(settings, "version", true);
    if (const Yaml* information = settings.find("user_information")) {
        parts.user_information = information->parsed(text::parse_hex);
        if (parts.pdu == DialoguePdu::none)
            information->fail("user information needs a dialogue portion, so a context");
        if (!ber::is_well_formed(parts.user_information))
            information->fail("give whole EXTERNALs, each with its tag and length");
    }
    message.prearranged = flag(settings, "prearranged", false);
    if (opens || is_own) message.dialogue = parts;
    if (message.type == MessageType::abort) read_abort(settings, scenario.dialect, message);
    if (scenario.test_case)
        read_case_settings(settings, !exchanged.answered && exchanged.opener == other(message.sender), message);
}

void read_components(const Yaml& components, const Scenario& scenario, History& history, WrittenMessage& message) {
    message.needs_component =
        scenario.test_case && message.sender != Role::opening && components.is_scalar() && components.text == "some";
    message.any_components = message.needs_component || (components.is_scalar() && components.text == "any");
    if (message.any_components) return;
    if (components.elements().size() > tcap::Message::max_components)
        components.fail("a message has at most 64 components");
    for (const Yaml& component : components.elements())
        read_component(component, scenario, message.sender, history, message.components.emplace_back());
    if (!message.components.empty() && (message.type == MessageType::abort || message.prearranged)) {
        components.fail("an abort or a prearranged end carries no components");
    }
}

}  // namespace

std::string key_of(MessageType type, const Scenario& scenario) {
    return std::string(name(type, scenario.dialect.variant));
}

bool is_written_as(const Yaml& message, MessageType type, const Scenario& scenario) {
    return message.find(key_of(type, scenario)) != nullptr;
}

void read_message(const Yaml& yaml, const Scenario& scenario, Exchanged& exchanged, WrittenMessage& message) {
    constexpr MessageType types[] = {MessageType::begin, MessageType::continue_,      MessageType::end,
                                     MessageType::abort, MessageType::unidirectional, MessageType::continue_};
    std::vector<std::string> names;
    for (const MessageType one : types) names.push_back(key_of(one, scenario));
    names.back() += "_or_" + key_of(MessageType::end, scenario);
    if (yaml.find("query") != nullptr && !scenario.dialect.is_ansi())
        yaml.fail("a query is ANSI TCAP; add \"tcap: ansi\" or an ANSI dictionary");
    std::vector<std::string> keys(names.begin(),
                                  names.end() - (scenario.test_case && message.sender != Role::opening ? 0 : 1));
    keys.insert(keys.end(), {"components", "name", "timeout", "faults"});
    if (scenario.test_case) keys.emplace_back("transaction");
    yaml.allow_keys(keys);
    const std::vector<std::string_view> type_names(names.begin(), names.end());
    const auto [settings, type] = only_one_of(
        yaml, type_names,
        fmt::format("a message is one of {}, {}, {}, abort or unidirectional", names[0], names[1], names[2]));
    message.type = types[type];
    message.may_end = settings->key == names.back();
    read_settings(*settings, scenario, exchanged, message);
    message.faults = read_faults(yaml.find("faults"), scenario, message.sender);
    if (const Yaml* timeout = yaml.find("timeout")) {
        message.timeout = timeout->parsed(text::parse_duration);
        if (*message.timeout == Duration::zero()) timeout->fail("a timeout must be above 0");
    }
    if (const Yaml* components = yaml.find("components"))
        read_components(*components, scenario, exchanged.history, message);
    if (message.type == MessageType::unidirectional && message.components.empty() && !scenario.test_case)
        yaml.fail("a unidirectional needs a component");
    const Yaml* name = yaml.find("name");
    message.name = name != nullptr                                    ? name->scalar()
                   : message.components.empty() || scenario.test_case ? std::string(type_names[type])
                                                                      : message.components[0].name;
    if (scenario.test_case) message.written = yaml;

    if (!exchanged.opener) {
        exchanged.context = message.dialogue.context;
        exchanged.has_portion =
            scenario.dialect.is_ansi() ? message.dialogue.pdu != DialoguePdu::none : !exchanged.context.empty();
    }
    exchanged.opener = exchanged.opener.value_or(message.sender);
    exchanged.answered |= message.sender != exchanged.opener;
}

}  // namespace tcaptain::engine
