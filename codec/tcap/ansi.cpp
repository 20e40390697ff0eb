// The parser of ANSI TCAP (T1.114.3).
#include "codec/tcap/ansi.hpp"

#include "codec/tcap/parser.hpp"

namespace tcaptain::tcap {
namespace {

using ber::Element;
using ber::Reader;

MessageType package_type_of(u8 tag) noexcept {
    for (const MessageType type : {MessageType::begin, MessageType::end, MessageType::continue_, MessageType::abort,
                                   MessageType::unidirectional}) {
        if (tag == ansi::package_tag(type, true) || tag == ansi::package_tag(type, false)) return type;
    }
    return MessageType::unknown;
}

std::optional<ComponentType> component_type_of(ber::Tag tag) noexcept {
    for (const ComponentType type : {ComponentType::invoke, ComponentType::result, ComponentType::error,
                                     ComponentType::reject, ComponentType::result_not_last}) {
        if (tag == ansi::component_tag(type, true) || tag == ansi::component_tag(type, false)) return type;
    }
    return std::nullopt;
}

// The dialogue PDU that ITU would have in that message.
DialoguePdu counterpart_pdu(MessageType type, bool names_context) noexcept {
    if (type == MessageType::begin) return DialoguePdu::request;
    if (type == MessageType::unidirectional) return DialoguePdu::unidirectional;
    return names_context ? DialoguePdu::response : DialoguePdu::other;
}

class AnsiParser : Parser {
public:
    using Parser::Parser;

    bool package() noexcept {
        const MessageType type = message_.type = package_type_of(octets_[0]);
        message_.permission = !ansi::withholds_permission(octets_[0]);
        Element whole;
        if (!outermost(whole, "not an ANSI TCAP package type")) {
            salvage_ids(ber::after_header(octets_));
            return false;
        }
        Reader reader(whole.content);
        if (!transaction_ids(reader)) {
            salvage_ids(whole.content);
            return false;
        }
        Element dialogue;
        Element components;
        (void)reader.next_if(ansi::dialogue_portion, dialogue);
        if (type != MessageType::abort) (void)reader.next_if(ansi::component_portion, components);
        if (type == MessageType::abort && !abort_reason(reader)) return false;
        if (!ends_well(reader, components)) return false;
        if (dialogue.tag != 0 && !dialogue_portion(dialogue.content)) {
            return fail(Damage::dialogue_portion, "the dialogue portion is not valid", dialogue.whole.data());
        }
        return component_portion(components.content);
    }

private:
    // A Conversation that has one ID, and a package of an unknown type, start with the originating one.
    void take_ids(Bytes ids) noexcept {
        const bool only_responding = message_.type == MessageType::end || message_.type == MessageType::abort;
        if (ids.size() == ansi::id_size) (only_responding ? message_.dtid : message_.otid) = place(ids);
        if (ids.size() != 2 * ansi::id_size || only_responding || message_.type == MessageType::begin) return;
        message_.otid = place(ids.first(ansi::id_size));
        message_.dtid = place(ids.subspan(ansi::id_size));
    }

    void salvage_ids(Bytes content) noexcept {
        Reader reader(content);
        for (Element element; reader.next(element);) {
            if (element.tag == ansi::transaction_id) return take_ids(element.content);
        }
    }

    bool transaction_ids(Reader& reader) noexcept {
        const size_t size = ansi::id_size * (size_t{has_otid(message_.type)} + size_t{has_dtid(message_.type)});
        Element ids;
        // YD/T 1152 prints its Unidirectionals without the empty element.
        if (!reader.next_if(ansi::transaction_id, ids))
            return size == 0 || misplaced(reader, "the transaction ID is missing");
        if (ids.content.size() != size)
            return fail(Damage::incorrect_transaction, "the transaction ID has the wrong length", ids.whole.data());
        take_ids(ids.content);
        return true;
    }

    bool abort_reason(Reader& reader) noexcept {
        Element reason;
        if (reader.next_if(ansi::user_abort, reason) || reader.next_if(ansi::primitive_user_abort, reason)) {
            message_.abort_information = place(reason.content);
        } else if (reader.next_if(ansi::abort_cause, reason)) {
            if (reason.content.size() != 1)
                return fail(Damage::badly_formatted_transaction, "the P-Abort cause is not valid", reason.whole.data());
            message_.abort_cause = reason.content[0];
        }
        return true;
    }

    bool dialogue_portion(Bytes content) noexcept {
        DialoguePortion& dialogue = message_.dialogue;
        dialogue.portion = place(content);
        Reader reader(content);
        Element field;
        if (reader.next_if(ansi::version, field)) {
            if (field.content.size() != 1) return false;
            dialogue.version = place(field.content);
        }
        if (reader.next_if(ansi::integer_context, field)) {
            if (!ansi::is_integer_context(field.whole)) return false;
            dialogue.context = place(field.whole);
        } else if (reader.next_if(ansi::object_context, field)) {
            dialogue.context = place(field.content);
        }
        if (reader.next_if(ansi::user_information, field)) dialogue.user_information = place(field.content);
        const u8* security = reader.position();
        (void)(reader.next_if(ansi::integer_security, field) || reader.next_if(ansi::object_security, field));
        (void)reader.next_if(ansi::confidentiality, field);
        if (reader.position() != security) dialogue.security = place({security, reader.position()});
        dialogue.pdu = counterpart_pdu(message_.type, !dialogue.context.empty());
        if (reader.at_end()) return true;
        dialogue.unrecognized = reader.next(field);
        return false;
    }

    // For the Reject of a component whose tag or length is wrong.
    void salvage_invoke_id(const u8* component, Bytes portion) noexcept {
        Element ids;
        if (Reader(ber::after_header({component, portion.data() + portion.size()})).next_if(ansi::component_ids, ids) &&
            !ids.content.empty())
            message_.damaged.invoke_id = place(ids.content.first(1));
    }

    bool component_portion(Bytes content) noexcept {
        Reader reader(content);
        for (Element element; !reader.at_end(); ++message_.component_count) {
            const u8* start = reader.position();
            if (message_.component_count == Message::max_components)
                return fail(Damage::too_many_components, "more than 64 components", start);
            const auto type = component_type_of(*start);
            const bool delimited = reader.next(element);
            Component& next = message_.component_store[message_.component_count];
            next = {.type = type.value_or(ComponentType::invoke), .last = *start != ansi::invoke_not_last};
            if (delimited && type && !element.content.empty() && component(Reader(element.content), next)) continue;
            message_.damaged = next;
            if (message_.damage != Damage::none) return false;
            salvage_invoke_id(start, content);
            if (!delimited) return fail(Damage::badly_structured_component, reader);
            return type ? fail(Damage::badly_structured_component, "a component is empty", start)
                        : fail(Damage::unrecognized_component, "not a component type", start);
        }
        return true;
    }

    bool incorrect(const char* cause, const u8* at) noexcept { return fail(Damage::mistyped_component, cause, at); }

    bool component(Reader reader, Component& component) noexcept {
        const bool is_invoke = component.type == ComponentType::invoke;
        const bool is_reject = component.type == ComponentType::reject;
        Element field;
        if (reader.next_if(ansi::component_ids, field) && field.content.size() > (is_invoke ? 2 : 1))
            return incorrect("the component IDs are too long", field.whole.data());
        if (!field.content.empty()) component.invoke_id = place(field.content.first(1));
        if (field.content.size() == 2) component.linked_id = place(field.content.subspan(1));
        if (field.content.empty() && !is_invoke && !is_reject)
            return incorrect("the correlation ID is missing", reader.position());
        if (is_reject && !problem(reader, component)) return false;
        if ((is_invoke || component.type == ComponentType::error) && !code(reader, component)) return false;
        if (reader.next_if(ansi::parameter_set, field) || reader.next_if(ansi::parameter_sequence, field) ||
            reader.next_if(ber::tag::sequence, field))
            component.parameter = place(field.whole);
        return reader.at_end() || incorrect("this is not a parameter set or sequence", reader.position());
    }

    bool problem(Reader& reader, Component& component) noexcept {
        const u8* at = reader.position();
        Element field;
        if (!reader.next_if(ansi::problem, field) || field.content.size() != 2 || field.content[0] < 1 ||
            field.content[0] > ansi::problem_type_number(ProblemType::transaction))
            return incorrect("a Reject has no valid problem code", at);
        component.problem_type = static_cast<ProblemType>(0x7F + field.content[0]);
        component.problem = field.content[1];
        return true;
    }

    bool code(Reader& reader, Component& component) noexcept {
        const u8* at = reader.position();
        Element field;
        const bool national = reader.next_if(ansi::code_tag(component.type, true), field);
        if (!national && !reader.next_if(ansi::code_tag(component.type, false), field))
            return incorrect("the operation or error code is missing", at);
        if (field.content.empty() || field.content.size() > 4) return incorrect("a code is not 1 to 4 octets", at);
        u32 number = 0;
        for (const u8 octet : field.content) number = number << 8 | octet;
        component.code = {national ? Code::Form::national : Code::Form::local, static_cast<i32>(number)};
        return true;
    }
};

}  // namespace

void parse_ansi(Bytes octets, Message& message) noexcept { AnsiParser(octets, message).package(); }

}  // namespace tcaptain::tcap
