#include "engine/program/faults.hpp"

#include <fmt/core.h>

#include <algorithm>

#include "codec/text/values.hpp"

namespace tcaptain::engine {
namespace {

using ber::Tree;
namespace ansi = tcap::ansi;
namespace tag = tcap::tag;

/// The elements that can be named, each null where the message lacks it.
using Names = std::vector<std::pair<std::string, Tree*>>;

struct Target {
    Tree* element;
    size_t depth;
    const text::Yaml* fault;
};

Tree* child(Tree* parent, ber::Tag wanted) {
    if (parent == nullptr) return nullptr;
    const auto found = std::ranges::find(parent->children, wanted, &Tree::tag);
    return found == parent->children.end() ? nullptr : &*found;
}

Tree* nth(Tree* parent, size_t index) {
    return parent != nullptr && index < parent->children.size() ? &parent->children[index] : nullptr;
}

Names message_elements(Tree& message) {
    Tree* dialogue = child(&message, tag::dialogue_portion);
    Tree* external = nth(dialogue, 0);
    Tree* pdu = nth(nth(external, 1), 0);
    return {{"message", &message},
            {"otid", child(&message, tag::otid)},
            {"dtid", child(&message, tag::dtid)},
            {"cause", child(&message, tag::abort_cause)},
            {"dialogue", dialogue},
            {"external", external},
            {"syntax", nth(external, 0)},
            {"encoding", nth(external, 1)},
            {"pdu", pdu},
            {"version", child(pdu, tag::version)},
            {"source", child(pdu, tag::abort_source)},
            {"context", child(pdu, tag::context)},
            {"result", child(pdu, tag::result)},
            {"diagnostic", child(pdu, tag::diagnostic)},
            {"user_information", child(pdu, tag::user_information)},
            {"components", child(&message, tag::component_portion)}};
}

Names component_elements(const WrittenComponent& written, Tree& component) {
    const bool is_reject = written.type == tcap::ComponentType::reject;
    const bool is_result =
        !is_reject && written.type != tcap::ComponentType::invoke && written.type != tcap::ComponentType::error;
    Tree* holder = is_result ? nth(&component, 1) : is_reject ? nullptr : &component;
    const size_t code = is_result ? 0 : written.linked ? 2 : 1;
    return {{"component", &component},
            {"id", nth(&component, 0)},
            {"linked", written.linked ? nth(&component, 1) : nullptr},
            {"sequence", is_result ? holder : nullptr},
            {"code", nth(holder, code)},
            {"parameter", nth(holder, code + 1)},
            {"problem", is_reject ? nth(&component, 1) : nullptr}};
}

Names package_elements(const WrittenMessage& written, Tree& package) {
    Tree* ids = nth(&package, 0);
    Tree* dialogue = child(&package, ansi::dialogue_portion);
    Tree* context = child(dialogue, ansi::object_context);
    const bool has_otid = tcap::has_otid(written.type);
    const bool is_user_abort = written.type == tcap::MessageType::abort && !written.abort_cause;
    return {{"message", &package},
            {"tid", ids},
            {"otid", has_otid ? nth(ids, 0) : nullptr},
            {"dtid", nth(ids, has_otid ? 1 : 0)},
            {"cause", child(&package, ansi::abort_cause)},
            {"abort_information", is_user_abort ? &package.children.back() : nullptr},
            {"dialogue", dialogue},
            {"version", child(dialogue, ansi::version)},
            {"context", context != nullptr ? context : child(dialogue, ansi::integer_context)},
            {"user_information", child(dialogue, ansi::user_information)},
            {"components", child(&package, ansi::component_portion)}};
}

Names ansi_component_elements(const WrittenComponent& written, Tree& component) {
    const bool is_reject = written.type == tcap::ComponentType::reject;
    return {{"component", &component},
            {"id", nth(&component, 0)},
            {"linked", nth(nth(&component, 0), 1)},
            {"code", !is_reject && component.children.size() == 3 ? nth(&component, 1) : nullptr},
            {"problem", is_reject ? nth(&component, 1) : nullptr},
            {"parameter", &component.children.back()}};
}

// An element inside a parameter, by the name of its field.
Tree* field(const dictionary::Value& value, Tree& element, std::string_view path) {
    if (value.path == path) return &element;
    for (size_t i = 0; i < std::min(value.children.size(), element.children.size()); ++i) {
        if (Tree* found = field(value.children[i], element.children[i], path)) return found;
    }
    return nullptr;
}

void add_fields(const WrittenComponent& written, Names& names) {
    Tree* parameter = std::ranges::find(names, "parameter", &Names::value_type::first)->second;
    if (!written.parameter || parameter == nullptr) return;
    for (const text::Yaml& fault : written.faults.entries()) {
        if (Tree* element = field(*written.parameter, *parameter, fault.key)) names.emplace_back(fault.key, element);
    }
}

std::optional<size_t> depth_of(const Tree* wanted, const Tree& from) {
    if (wanted == &from) return 0;
    for (const Tree& below : from.children) {
        if (const auto depth = depth_of(wanted, below)) return *depth + 1;
    }
    return std::nullopt;
}

// "parameter.2.1" is the first element inside the second inside the parameter.
void find_targets(const text::Yaml& faults, const Names& names, const Tree& root, std::vector<Target>& targets) {
    for (const text::Yaml& fault : faults.entries()) {
        const bool is_name = std::ranges::count(names, fault.key, &Names::value_type::first) != 0;
        const auto path = is_name ? std::vector{fault.key} : text::split(fault.key, '.');
        const auto named = std::ranges::find(names, path[0], &Names::value_type::first);
        if (named == names.end()) {
            std::vector<std::string> known;
            for (const auto& [name, element] : names) known.push_back(name);
            fault.fail(text::unknown("element", path[0], known));
        }
        Tree* element = named->second;
        for (size_t i = 1; i < path.size(); ++i)
            element = nth(element, fault.place.blame([&] { return text::parse_integer(path[i], 1, 1000); }) - 1);
        if (element == nullptr) fault.fail(fmt::format("there is no \"{}\" here", fault.key));
        targets.push_back({element, depth_of(element, root).value_or(0), &fault});
    }
}

Octets tag_octets(ber::Tag number) {
    Octets octets;
    for (size_t left = ber::tag_size(number); left-- > 0;) octets.push_back(static_cast<u8>(number >> 8 * left));
    return octets;
}

Tree group(std::vector<Tree> parts) { return ber::constructed(Tree::bare, std::move(parts)); }

void apply(const text::Yaml& fault, Tree& element) {
    constexpr std::string_view forms[] = {"shortest", "long", "indefinite"};
    fault.allow_keys({"content", "prefix", "suffix", "tag", "form", "length", "unwrap", "omit", "duplicate", "raw",
                      "before", "after"});
    const auto hex = [&](std::string_view key) {
        return fault.find(key) == nullptr ? Octets() : fault.at(key).parsed(text::parse_hex);
    };
    const auto flag = [&](std::string_view key) { return fault.find(key) != nullptr && fault.at(key).boolean(); };
    if (element.tag == Tree::bare) {  // A parameter that was given as raw octets
        ber::Element whole;
        if (ber::Reader(element.content).next(whole)) element = ber::primitive(whole.tag, to_octets(whole.content));
    }
    ber::Tag own_tag = std::exchange(element.tag, Tree::bare);
    Tree content =
        group({ber::raw(hex("prefix")), fault.find("content") != nullptr ? ber::raw(hex("content")) : element,
               ber::raw(hex("suffix"))});
    if (const text::Yaml* written = fault.find("tag")) {
        const Octets octets = hex("tag");
        if (octets.empty() || octets.size() > 3) written->fail("a tag is 1 to 3 octets, in hex");
        own_tag = 0;
        for (const u8 octet : octets) own_tag = own_tag << 8 | octet;
    }
    if (fault.find("length") != nullptr) {
        element = group({ber::raw(tag_octets(own_tag)), ber::raw(hex("length")), content});
    } else {
        element = ber::constructed(flag("unwrap") ? Tree::bare : own_tag, {content});
    }
    if (const text::Yaml* form = fault.find("form")) {
        element.form = static_cast<ber::LengthForm>(
            form->parsed([&](std::string_view word) { return text::parse_choice("form", word, forms); }));
    }
    if (flag("omit") || fault.find("raw") != nullptr) element = ber::raw(hex("raw"));
    element = group({ber::raw(hex("before")), element, flag("duplicate") ? element : Tree{}, ber::raw(hex("after"))});
}

}  // namespace

void apply_faults(const WrittenMessage& message, tcap::Variant variant, Tree& tree) {
    const bool is_ansi = variant == tcap::Variant::ansi;
    std::vector<Target> targets;
    find_targets(message.faults, is_ansi ? package_elements(message, tree) : message_elements(tree), tree, targets);
    for (size_t i = 0; i < message.components.size(); ++i) {
        const WrittenComponent& written = message.components[i];
        Tree& component = tree.children.back().children[i];
        Names names = is_ansi ? ansi_component_elements(written, component) : component_elements(written, component);
        add_fields(written, names);
        find_targets(written.faults, names, tree, targets);
    }
    // Changing an element moves what is inside it.
    std::ranges::stable_sort(targets, std::greater(), &Target::depth);
    for (const Target& target : targets) apply(*target.fault, *target.element);
}

}  // namespace tcaptain::engine
