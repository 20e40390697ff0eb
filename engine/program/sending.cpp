#include "engine/program/sending.hpp"

#include <fmt/core.h>

#include "engine/program/faults.hpp"

namespace tcaptain::engine {
namespace {

ber::Tree content_hole(size_t index) { return ber::hole(ber::Tree::bare, index); }

// The writer takes user information as octets, so that with variables takes their place afterwards.
bool put_information(const ber::Tree& information, Bytes constant, ber::Tree& tree) {
    if (!equal(tree.content, constant))
        return std::ranges::any_of(tree.children,
                                   [&](ber::Tree& child) { return put_information(information, constant, child); });
    tree.content.clear();
    tree.children = {information};
    return true;
}

/// Turns written components into parts for the TCAP writer, and collects their holes.
class PartsMaker {
public:
    PartsMaker(const tcap::Dialect& dialect, text::Place place, Bindings& bindings)
        : dialect_(dialect), place_(std::move(place)), bindings_(bindings) {}

    tcap::ComponentParts parts_of(const WrittenComponent& component) {
        tcap::ComponentParts parts{.type = component.type,
                                   .problem_type = component.problem_type,
                                   .problem = component.problem,
                                   .last = component.last};
        if (component.type == tcap::ComponentType::invoke) {
            parts.invoke_id = own_id(component);
        } else if (component.id.form != InvokeId::Form::null) {
            parts.invoke_id = id_of(component.id);
        }
        if (component.linked) parts.linked_id = id_of(*component.linked);
        const bool is_result =
            component.type == tcap::ComponentType::result || component.type == tcap::ComponentType::result_not_last;
        if (component.code && (component.parameter || !is_result))
            parts.code = tcap::build(
                component.type, {component.code->local, component.code->global, component.code->national}, dialect_);
        if (component.parameter) parts.parameter = tree_of(*component.parameter);
        return parts;
    }

    std::optional<ber::Tree> information_of(const WrittenMessage& message) {
        if (!message.information || !message.information->parameter) return std::nullopt;
        return tree_of(*message.information->parameter);
    }

    [[nodiscard]] const std::vector<Hole>& holes() const noexcept { return holes_; }

    // With each variable as long as its listed values; one that the peer made longer fails its journey.
    size_t check_size(ber::Template& octets) const {
        static constexpr std::array<u8, ber::Template::max_hole_size> zeros{};
        std::vector<Bytes> longest(tcap::first_free_hole, Bytes(zeros).first(4));
        for (const Hole& hole : holes_)
            longest.push_back(Bytes(zeros).first(hole.use.source ? hole.use.source->longest() : 1));
        const size_t size = octets.prepare(longest.data());
        if (size > sccp::max_user_data)
            place_.fail(fmt::format("this message has {} octets, and SCCP carries at most 3,952", size));
        return size;
    }

private:
    ber::Tree tree_of(const dictionary::Value& whole) {
        std::vector<Use> uses;
        ber::Tree tree = to_node(whole, [&](const dictionary::Value& value) {
            uses.push_back(bindings_.to_send(value));
            return uses.size() - 1;
        });
        place_variables(uses, tree);
        return tree;
    }

    // One that is the same in every journey is written in, and so costs no more than a constant.
    void place_variables(std::span<const Use> uses, ber::Tree& tree) {
        for (ber::Tree& child : tree.children) place_variables(uses, child);
        if (!tree.hole) return;
        const Use& use = uses[*tree.hole];
        if (use.cell || !use.source || !use.source->has_one_value()) {
            tree.hole = add({.use = use});
            return;
        }
        u8 scratch[Source::scratch_size];
        tree.content = to_octets(use.source->value(0, scratch));
        tree.hole.reset();
    }

    size_t add(Hole hole) {
        if (tcap::first_free_hole + holes_.size() == ber::Template::max_holes)
            place_.fail("a message has at most 62 places for variables and answered invoke IDs");
        holes_.push_back(std::move(hole));
        return tcap::first_free_hole + holes_.size() - 1;
    }

    ber::Tree own_id(const WrittenComponent& invoke) {
        if (!invoke.id_varies) return ber::raw({invoke.id.written()});
        return content_hole(add({Hole::Kind::own_id, invoke.id.written(), bindings_.place_of(invoke.id),
                                 invoke.is_counted ? std::optional(bindings_.counter()) : std::nullopt}));
    }

    ber::Tree id_of(const InvokeId& id) {
        const auto place = bindings_.place_of(id);
        return place ? content_hole(add({Hole::Kind::kept_id, id.offset, place})) : ber::raw({id.written()});
    }

    const tcap::Dialect& dialect_;
    text::Place place_;
    Bindings& bindings_;
    std::vector<Hole> holes_;
};

}  // namespace

u8 Encoding::take_id(const Hole& hole, const Memory& memory) noexcept {
    u8 id = hole.number;
    if (hole.counter) {
        id = static_cast<u8>(memory.octets[*hole.counter] % highest_counted_id + 1);
        memory.octets[*hole.counter] = id;
    }
    if (hole.id_place) memory.octets[*hole.id_place] = id;
    return id;
}

Sending encode_message(const WrittenMessage& message, Bindings& bindings, u64 left_out) {
    const tcap::Dialect& dialect = message.protocol.dialect;
    PartsMaker maker(dialect, message.place, bindings);
    tcap::MessageParts parts{message.type, content_hole(tcap::otid_hole), content_hole(tcap::dtid_hole),
                             message.abort_cause, message.dialogue};
    for (size_t i = 0; i < message.components.size(); ++i) {
        if ((left_out >> i & 1) == 0) parts.components.push_back(maker.parts_of(message.components[i]));
    }
    parts.permission = message.permission.value_or(true);
    parts.abort_information = message.abort_information;
    // A fault names elements of the message as it is when the flow is played as written.
    if (message.has_faults() && message.is_first_answer) parts.dialogue = message.first_dialogue;
    const auto information = maker.information_of(message);
    const auto build = [&] {
        ber::Tree built = tcap::build(parts, dialect);
        if (information && !information->children.empty())
            put_information(*information, constant_octets(*message.information->parameter), built);
        return built;
    };
    ber::Tree tree = build();
    if (message.has_faults()) apply_faults(message, dialect.variant, tree);
    Sending sending{&message,
                    message.type,
                    message.starts_leg(),
                    message.dialogue.pdu != tcap::DialoguePdu::none,
                    {maker.holes(), ber::Template(tree)}};
    const bool may_answer = message.first_of_leg->sender != message.sender;
    if (may_answer && !message.has_faults() && message.first_dialogue.pdu != message.dialogue.pdu) {
        parts.dialogue = message.first_dialogue;
        sending.as_first_answer.emplace(build());
    }
    sending.longest = maker.check_size(sending.as_first_answer ? *sending.as_first_answer : sending.encoding.octets);
    return sending;
}

Encoding encode_answer(const StandingRule& rule, Bindings& bindings) {
    PartsMaker maker(rule.protocol.dialect, rule.place, bindings);
    const tcap::MessageParts parts{.type = tcap::MessageType::unidirectional,
                                   .components = {maker.parts_of(*rule.answer)}};
    const ber::Tree whole = tcap::build(parts, rule.protocol.dialect);
    Encoding encoding{maker.holes(), ber::Template(whole.children.back().children[0])};
    (void)maker.check_size(encoding.octets);
    return encoding;
}

tcap::MessageHead foresee(const WrittenMessage& faulty, const Scenario& scenario) {
    Bindings bindings(scenario, faulty.sender, 0, {}, 0);
    Encoding encoding = encode_message(faulty, bindings).encoding;
    Octets remembered(bindings.memory_size() + 1);
    HoleValues holes;
    encoding.fill({0, remembered.data()}, holes);
    constexpr std::array<u8, 4> some_id{0, 0, 0, 1};
    holes.values[tcap::otid_hole] = holes.values[tcap::dtid_hole] = some_id;
    Octets octets(encoding.octets.prepare(holes.values));
    encoding.octets.write(holes.values, octets.data());
    tcap::Message message;
    parse(octets, faulty.protocol.dialect.variant, message);
    return static_cast<const tcap::MessageHead&>(message);
}

}  // namespace tcaptain::engine
