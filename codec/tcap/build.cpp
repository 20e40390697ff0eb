#include "codec/tcap/build.hpp"

namespace tcaptain::tcap {
namespace {

using ber::constructed;
using ber::Node;
using ber::primitive;

Node tagged(ber::Tag tag, Node content) {
    content.tag = tag;
    return content;
}

Node integer(ber::Tag tag, i64 value) { return primitive(tag, ber::integer_content(value)); }

Node dialogue_portion(const DialogueParts& parts) {
    Node pdu{.tag = parts.pdu == DialoguePdu::response ? tag::aare : tag::aarq};
    if (parts.pdu == DialoguePdu::abort) {
        pdu = constructed(tag::abrt, {integer(tag::abort_source, parts.from_provider ? 1 : 0)});
    } else {
        if (parts.with_version) pdu.children.push_back(primitive(tag::version, {0x07, 0x80}));
        pdu.children.push_back(constructed(tag::context, {primitive(ber::tag::oid, parts.context)}));
    }
    if (parts.pdu == DialoguePdu::response) {
        pdu.children.push_back(constructed(tag::result, {integer(ber::tag::integer, parts.refused ? 1 : 0)}));
        const u8 source = parts.from_provider ? tag::from_provider : tag::from_user;
        pdu.children.push_back(
            constructed(tag::diagnostic, {constructed(source, {integer(ber::tag::integer, parts.diagnostic)})}));
    }
    if (!parts.user_information.empty()) {
        pdu.children.push_back(constructed(tag::user_information, {ber::raw(parts.user_information)}));
    }
    const auto& syntax = parts.pdu == DialoguePdu::unidirectional ? unstructured_dialogue_oid : structured_dialogue_oid;
    const Node external = constructed(
        ber::tag::external, {primitive(ber::tag::oid, to_octets(syntax)), constructed(tag::single_type, {pdu})});
    return constructed(tag::dialogue_portion, {external});
}

Node component(const ComponentParts& parts) {
    Node node{.tag = static_cast<ber::Tag>(parts.type)};
    auto& fields = node.children;
    fields.push_back(parts.invoke_id ? tagged(ber::tag::integer, *parts.invoke_id) : primitive(ber::tag::null, {}));
    if (parts.linked_id) fields.push_back(tagged(tag::linked_id, *parts.linked_id));
    if (parts.type == ComponentType::reject) {
        fields.push_back(integer(static_cast<ber::Tag>(parts.problem_type), parts.problem));
    } else if (parts.type == ComponentType::invoke || parts.type == ComponentType::error) {
        if (parts.code) fields.push_back(*parts.code);
        if (parts.parameter) fields.push_back(*parts.parameter);
    } else if (parts.code && parts.parameter) {  // A result names its operation only beside a parameter.
        fields.push_back(constructed(ber::tag::sequence, {*parts.code, *parts.parameter}));
    }
    return node;
}

}  // namespace

Node build(const MessageParts& parts) {
    Node message{.tag = static_cast<ber::Tag>(parts.type)};
    auto& fields = message.children;
    if (has_otid(parts.type)) fields.push_back(tagged(tag::otid, parts.otid));
    if (has_dtid(parts.type)) fields.push_back(tagged(tag::dtid, parts.dtid));
    if (parts.abort_cause) fields.push_back(integer(tag::abort_cause, *parts.abort_cause));
    if (parts.dialogue.pdu != DialoguePdu::none) fields.push_back(dialogue_portion(parts.dialogue));
    if (!parts.components.empty()) {
        Node& portion = fields.emplace_back(Node{.tag = tag::component_portion});
        for (const ComponentParts& one : parts.components) portion.children.push_back(component(one));
    }
    return message;
}

}  // namespace tcaptain::tcap
