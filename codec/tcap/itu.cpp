// The parser of ITU TCAP (Q.773).
#include "codec/tcap/parser.hpp"

namespace tcaptain::tcap {
namespace {

using ber::Element;
using ber::Reader;

MessageType type_of(u8 first_octet) noexcept {
    const auto type = static_cast<MessageType>(first_octet);
    return has_otid(type) || has_dtid(type) || type == MessageType::unidirectional ? type : MessageType::unknown;
}

// Reads the one element, of this tag, that an explicit tag wraps.
bool unwrap(Bytes content, ber::Tag inner_tag, Element& inner) noexcept {
    Reader reader(content);
    return reader.next_if(inner_tag, inner) && reader.at_end();
}

bool read_small(Bytes content, u8& value) noexcept {
    const auto number = ber::to_integer(content);
    if (!number || *number < 0 || *number > 0xFF) return false;
    value = static_cast<u8>(*number);
    return true;
}

class ItuParser : Parser {
public:
    using Parser::Parser;

    bool transaction() noexcept {
        const MessageType type = message_.type = type_of(octets_[0]);
        Element whole;
        if (!outermost(whole, "not an ITU TCAP message type")) {
            salvage_ids(ber::after_header(octets_));
            return false;
        }
        Reader reader(whole.content);
        if ((has_otid(type) && !id(reader, tag::otid, message_.otid)) ||
            (has_dtid(type) && !id(reader, tag::dtid, message_.dtid))) {
            salvage_ids(whole.content);
            return false;
        }

        Element cause;
        Element dialogue;
        Element components;
        if (type == MessageType::abort && reader.next_if(tag::abort_cause, cause)) {
            if (!read_small(cause.content, message_.abort_cause.emplace())) {
                return fail(Damage::badly_formatted_transaction, "the P-Abort cause is not valid", cause.whole.data());
            }
        } else {
            (void)reader.next_if(tag::dialogue_portion, dialogue);
        }
        if (type != MessageType::abort) (void)reader.next_if(tag::component_portion, components);
        if (!ends_well(reader, components)) return false;
        if (dialogue.tag != 0 && !dialogue_portion(dialogue.content)) {
            return fail(Damage::dialogue_portion, "the dialogue portion is not valid", dialogue.whole.data());
        }
        return component_portion(components.content);
    }

private:
    bool mistyped(const Reader& reader, const char* cause) noexcept {
        return blame(reader, Damage::badly_structured_component, Damage::mistyped_component, cause);
    }

    static bool is_id(const Element& element) noexcept { return element.content.size() - 1 < 4; }

    // The first ID of each kind, wherever it stands.
    void salvage_ids(Bytes content) noexcept {
        Reader reader(content);
        for (Element element; reader.next(element);) {
            Slice& slice = element.tag == tag::otid ? message_.otid : message_.dtid;
            if ((element.tag == tag::otid || element.tag == tag::dtid) && is_id(element) && slice.empty())
                slice = place(element.content);
        }
    }

    bool id(Reader& reader, u8 wanted, Slice& slice) noexcept {
        Element element;
        if (!reader.next_if(wanted, element)) return misplaced(reader, "a transaction ID is missing");
        if (!is_id(element)) {
            return fail(Damage::incorrect_transaction, "a transaction ID is not 1 to 4 octets", element.whole.data());
        }
        slice = place(element.content);
        return true;
    }

    // Q.773 4.2.3
    bool dialogue_portion(Bytes content) noexcept {
        DialoguePortion& dialogue = message_.dialogue;
        dialogue.portion = place(content);
        Element external;
        Element syntax;
        Element wrapper;
        if (!unwrap(content, ber::tag::external, external)) return false;
        Reader fields(external.content);
        if (!fields.next_if(ber::tag::oid, syntax)) return false;
        const bool structured = equal(syntax.content, structured_dialogue_oid);
        if (!structured && !equal(syntax.content, unstructured_dialogue_oid)) {
            dialogue.pdu = DialoguePdu::other;
            return true;
        }
        dialogue.indirect_reference = fields.next_if(ber::tag::integer, wrapper);
        if (!fields.next(wrapper) || !fields.at_end()) return false;
        // X.690 8.18: the PDU as a single type, as octets, or as bits with none unused.
        if (wrapper.tag == 0x82 && !wrapper.content.empty() && wrapper.content[0] == 0) {
            wrapper.content = wrapper.content.subspan(1);
        } else if (wrapper.tag != tag::single_type && wrapper.tag != 0x81) {
            return false;
        }

        Element pdu;
        if (unwrap(wrapper.content, tag::aarq, pdu)) {
            dialogue.pdu = structured ? DialoguePdu::request : DialoguePdu::unidirectional;
        } else if (structured && unwrap(wrapper.content, tag::aare, pdu)) {
            dialogue.pdu = DialoguePdu::response;
        } else if (structured && unwrap(wrapper.content, tag::abrt, pdu)) {
            dialogue.pdu = DialoguePdu::abort;
        } else {
            return false;
        }
        return dialogue_pdu(Reader(pdu.content), dialogue);
    }

    bool dialogue_pdu(Reader reader, DialoguePortion& dialogue) noexcept {
        Element field;
        Element inner;
        u8 value = 0;
        if (dialogue.pdu == DialoguePdu::abort) {
            if (!reader.next_if(tag::abort_source, field) || !read_small(field.content, value)) return false;
            dialogue.from_provider = value != 0;
        } else {
            if (reader.next_if(tag::version, field)) dialogue.version = place(field.content);
            if (!reader.next_if(tag::context, field) || !unwrap(field.content, ber::tag::oid, inner)) return false;
            dialogue.context = place(inner.content);
        }
        if (dialogue.pdu == DialoguePdu::response) {
            if (!reader.next_if(tag::result, field) || !unwrap(field.content, ber::tag::integer, inner)) return false;
            if (!read_small(inner.content, value) || !reader.next_if(tag::diagnostic, field)) return false;
            dialogue.refused = value != 0;
            Element source;
            dialogue.from_provider = unwrap(field.content, tag::from_provider, source);
            if (!dialogue.from_provider && !unwrap(field.content, tag::from_user, source)) return false;
            if (!unwrap(source.content, ber::tag::integer, inner)) return false;
            if (!read_small(inner.content, dialogue.diagnostic)) return false;
        }
        if (reader.next_if(tag::user_information, field)) dialogue.user_information = place(field.content);
        return reader.at_end();
    }

    // Q.773 4.2.2
    bool component_portion(Bytes content) noexcept {
        Reader reader(content);
        for (Element element; reader.next(element); ++message_.component_count) {
            if (message_.component_count == Message::max_components) {
                return fail(Damage::too_many_components, "more than 64 components", element.whole.data());
            }
            if ((element.tag < 0xA1 || element.tag > 0xA4) && element.tag != 0xA7) {
                return fail(Damage::unrecognized_component, "not a component type", element.whole.data());
            }
            Component& next = message_.component_store[message_.component_count];
            next = {.type = static_cast<ComponentType>(element.tag)};
            if (element.content.empty()
                    ? fail(Damage::badly_structured_component, "a component is empty", element.whole.data())
                    : component(Reader(element.content), next)) {
                continue;
            }
            message_.damaged = next;
            return false;
        }
        return reader.at_end() || fail(Damage::badly_structured_component, reader);
    }

    bool component(Reader reader, Component& component) noexcept {
        Element field;
        const bool is_reject = component.type == ComponentType::reject;
        if (!(is_reject && reader.next_if(ber::tag::null, field))) {
            if (!reader.next_if(ber::tag::integer, field)) return mistyped(reader, "the invoke ID is missing");
            if (!invoke_id(field, component.invoke_id)) return false;
        }
        if (is_reject) return problem(reader, component);
        if (component.type == ComponentType::invoke) {
            if (reader.next_if(tag::linked_id, field) && !invoke_id(field, component.linked_id)) return false;
        } else if (component.type != ComponentType::error) {
            if (reader.at_end()) return true;
            if (!reader.next_if(ber::tag::sequence, field) || !reader.at_end()) {
                return mistyped(reader, "a result is not one sequence");
            }
            reader = Reader(field.content);
        }
        return code_and_parameter(reader, component);
    }

    bool invoke_id(const Element& field, Slice& slice) noexcept {
        if (field.content.size() != 1) {
            return fail(Damage::mistyped_component, "an invoke ID is not one octet", field.whole.data());
        }
        slice = place(field.content);
        return true;
    }

    bool problem(Reader reader, Component& component) noexcept {
        const Reader before = reader;
        Element field;
        if (!reader.next(field) || field.tag < 0x80 || field.tag > 0x83 ||
            !read_small(field.content, component.problem) || !reader.at_end()) {
            return mistyped(before, "a Reject has no valid problem code");
        }
        component.problem_type = static_cast<ProblemType>(field.tag);
        return true;
    }

    bool code_and_parameter(Reader reader, Component& component) noexcept {
        Element field;
        if (reader.next_if(ber::tag::integer, field)) {
            const auto value = ber::to_integer(field.content);
            if (!value || *value != static_cast<i32>(*value)) {
                return fail(Damage::mistyped_component, "a local code is not 1 to 4 octets", field.whole.data());
            }
            component.code = {.form = Code::Form::local, .local = static_cast<i32>(*value)};
        } else if (reader.next_if(ber::tag::oid, field)) {
            component.code = {.form = Code::Form::global, .global = place(field.content)};
        } else {
            return mistyped(reader, "the operation or error code is missing");
        }
        if (reader.next(field)) component.parameter = place(field.whole);
        return reader.at_end() || mistyped(reader, "a component has more than one parameter");
    }
};

}  // namespace

void parse_itu(Bytes octets, Message& message) noexcept { ItuParser(octets, message).transaction(); }

}  // namespace tcaptain::tcap
