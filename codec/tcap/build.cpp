#include "codec/tcap/build.hpp"

namespace tcaptain::tcap {
namespace {

using ber::constructed;
using ber::primitive;
using ber::Tree;

Tree tagged(ber::Tag tag, Tree content) {
    content.tag = tag;
    return content;
}

Tree integer(ber::Tag tag, i64 value) { return primitive(tag, ber::integer_content(value)); }

Tree dialogue_portion(const DialogueParts& parts) {
    if (parts.pdu == DialoguePdu::other) return primitive(tag::dialogue_portion, parts.user_information);
    Tree pdu{.tag = parts.pdu == DialoguePdu::response ? tag::aare : tag::aarq};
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
    const Tree external = constructed(
        ber::tag::external, {primitive(ber::tag::oid, to_octets(syntax)), constructed(tag::single_type, {pdu})});
    return constructed(tag::dialogue_portion, {external});
}

Tree component(const ComponentParts& parts) {
    Tree tree{.tag = static_cast<ber::Tag>(parts.type)};
    auto& fields = tree.children;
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
    return tree;
}

Tree ansi_dialogue_portion(const DialogueParts& parts) {
    if (parts.pdu == DialoguePdu::other) return primitive(ansi::dialogue_portion, parts.user_information);
    Tree portion{.tag = ansi::dialogue_portion};
    if (parts.with_version) portion.children.push_back(primitive(ansi::version, {ansi::version_1996}));
    if (ansi::is_integer_context(parts.context)) {
        portion.children.push_back(primitive(ansi::integer_context, {parts.context.begin() + 2, parts.context.end()}));
    } else if (!parts.context.empty()) {
        portion.children.push_back(primitive(ansi::object_context, parts.context));
    }
    if (!parts.user_information.empty())
        portion.children.push_back(constructed(ansi::user_information, {ber::raw(parts.user_information)}));
    return portion;
}

Tree ansi_component(const ComponentParts& parts, const Dialect& dialect) {
    Tree ids{.tag = ansi::component_ids};
    if (parts.invoke_id) ids.children.push_back(*parts.invoke_id);
    if (parts.linked_id) ids.children.push_back(*parts.linked_id);
    Tree tree = constructed(ansi::component_tag(parts.type, parts.last), {ids});
    if (parts.type == ComponentType::reject) {
        tree.children.push_back(
            primitive(ansi::problem, {ansi::problem_type_number(parts.problem_type), parts.problem}));
    } else if (parts.code && (parts.type == ComponentType::invoke || parts.type == ComponentType::error)) {
        tree.children.push_back(*parts.code);
    }
    tree.children.push_back(parts.parameter.value_or(Tree{.tag = dialect.empty_parameters_tag}));
    return tree;
}

Tree ansi_package(const MessageParts& parts, const Dialect& dialect) {
    Tree ids{.tag = ansi::transaction_id};
    if (has_otid(parts.type)) ids.children.push_back(parts.otid);
    if (has_dtid(parts.type)) ids.children.push_back(parts.dtid);
    Tree package = constructed(ansi::package_tag(parts.type, parts.permission), {ids});
    auto& fields = package.children;
    if (parts.dialogue.pdu != DialoguePdu::none) fields.push_back(ansi_dialogue_portion(parts.dialogue));
    if (parts.abort_cause) {
        fields.push_back(primitive(ansi::abort_cause, {*parts.abort_cause}));
    } else if (parts.type == MessageType::abort) {
        fields.push_back(primitive(dialect.user_abort_tag, parts.abort_information.empty()
                                                               ? to_octets(ansi::no_abort_information)
                                                               : parts.abort_information));
    } else if (!parts.components.empty() || fields.size() == 1) {  // A package has at least one of the two portions.
        Tree& portion = fields.emplace_back(Tree{.tag = ansi::component_portion});
        for (const ComponentParts& one : parts.components) portion.children.push_back(ansi_component(one, dialect));
    }
    return package;
}

}  // namespace

Tree build(const MessageParts& parts, const Dialect& dialect) {
    if (dialect.is_ansi()) return ansi_package(parts, dialect);
    Tree message{.tag = static_cast<ber::Tag>(parts.type)};
    auto& fields = message.children;
    if (has_otid(parts.type)) fields.push_back(tagged(tag::otid, parts.otid));
    if (has_dtid(parts.type)) fields.push_back(tagged(tag::dtid, parts.dtid));
    if (parts.abort_cause) fields.push_back(integer(tag::abort_cause, *parts.abort_cause));
    if (parts.dialogue.pdu != DialoguePdu::none) fields.push_back(dialogue_portion(parts.dialogue));
    if (!parts.components.empty()) {
        Tree& portion = fields.emplace_back(Tree{.tag = tag::component_portion});
        for (const ComponentParts& one : parts.components) portion.children.push_back(component(one));
    }
    return message;
}

}  // namespace tcaptain::tcap
