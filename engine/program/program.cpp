#include "engine/program/program.hpp"

#include <fmt/core.h>

#include <map>

#include "engine/program/faults.hpp"
#include "engine/scenario/flow.hpp"

namespace tcaptain::engine {
namespace {

using dictionary::Value;
using Index = Program::Index;
using Node = Program::Node;

constexpr size_t max_nodes = 0xFFFF;

template <typename Visit>
void for_each_variable(const Value& value, const Visit& visit) {
    if (!value.variable.empty()) visit(value);
    for (const Value& child : value.children) for_each_variable(child, visit);
}

ber::Tree code_node(const WrittenComponent& component, const tcap::Dialect& dialect) {
    const dictionary::Code& code = *component.code;
    return tcap::build(component.type, {code.local, code.global, code.national}, dialect);
}

ber::Tree content_hole(size_t index) { return ber::hole(ber::Tree::bare, index); }

class Compiler {
public:
    Compiler(const Scenario& scenario, Role role, u64 seed) : scenario_(scenario), role_(role), seed_(seed) {}

    Program run() && {
        program_.scenario = &scenario_;
        if (scenario_.test_case && role_ != Role::opening)
            throw InputError(scenario_.name + " is a test case, which only the tester plays");
        survey_variables();
        program_.start = compile(scenario_.flow, add({}), nullptr);
        return std::move(program_);
    }

private:
    struct Origin {
        Role owner;
        const Value* first_use;
        std::optional<u8> cell;
    };

    // The role that first sends a variable owns it. This role needs a cell for each of the other's that it sends.
    void survey_variables() {
        for (const WrittenMessage& message : scenario_.messages) {
            const auto note = [&](const Value& value) {
                (void)scenario_.variable(value.variable, value.place);
                Origin& origin = origins_.try_emplace(value.variable, Origin{message.sender, &value}).first->second;
                const auto kind = origin.first_use->leaf.kind();
                if (origin.owner == message.sender) return;
                const bool other_size = is_fixed(kind) && kind == value.leaf.kind() &&
                                        origin.first_use->leaf.type->size.lowest != value.leaf.type->size.lowest;
                if ((kind != value.leaf.kind() || other_size) && !(is_number(kind) && is_number(value.leaf.kind()))) {
                    value.place.fail(fmt::format("${} came as {}, and cannot be sent back as another type",
                                                 value.variable, origin.first_use->path));
                }
                if (message.sender != role_ || origin.cell) return;
                if (program_.cells == Cell::max_per_dialogue)
                    value.place.fail("a role can remember at most 8 variables");
                if (source_for(*origin.first_use)->longest() > sizeof(Cell::octets))
                    value.place.fail("a value that is sent back is at most 31 octets");
                origin.cell = static_cast<u8>(program_.cells++);
            };
            for (const WrittenComponent& component : message.components) {
                if (component.parameter) for_each_variable(*component.parameter, note);
            }
        }
    }

    std::shared_ptr<const Source> source_for(const Value& value) {
        for (const auto& [known, source] : sources_) {
            const bool same_type = is_number(value.leaf.kind()) ? known->leaf.number == value.leaf.number
                                                                : known->leaf.type == value.leaf.type &&
                                                                      known->leaf.around_id == value.leaf.around_id;
            if (known->variable == value.variable && known->leaf.kind() == value.leaf.kind() && same_type)
                return source;
        }
        const Variable& variable = scenario_.variable(value.variable, value.place);
        const std::string field = value.path.empty() ? "the parameter" : value.path;
        return sources_.emplace_back(&value, std::make_shared<const Source>(variable, value.leaf, field, seed_)).second;
    }

    Use use_to_receive(const Value& value) {
        const Origin& origin = origins_.at(value.variable);
        if (origin.owner == role_) return {.source = source_for(value)};
        // In a case the node may give a new value in the same field of each transaction.
        const bool renews = scenario_.test_case && value.leaf.type == origin.first_use->leaf.type;
        return {.cell = origin.first_use == &value || renews ? origin.cell : std::nullopt};
    }

    // The source also stands in for a value that was to be remembered but did not come.
    Use use_to_send(const Value& value) {
        const Origin& origin = origins_.at(value.variable);
        Use use{source_for(value), origin.cell};
        const dictionary::Leaf& first = origin.first_use->leaf;
        if (use.cell && is_number(value.leaf.kind()) &&
            (first.kind() != value.leaf.kind() || first.type->header != value.leaf.type->header ||
             value.leaf.header_given || first.number.filler != value.leaf.number.filler)) {
            use.came_as = first.number;
        }
        return use;
    }

    tcap::ComponentParts parts_of(const WrittenComponent& component,
                                  const std::function<size_t(Sending::Hole)>& add_hole) {
        tcap::ComponentParts parts{.type = component.type,
                                   .problem_type = component.problem_type,
                                   .problem = component.problem,
                                   .last = component.last};
        const auto id_node = [&](const InvokeId& id) {
            const auto kept = id.register_for(role_);
            return kept ? content_hole(add_hole({.id_register = kept, .id_offset = id.offset}))
                        : ber::raw({id.written()});
        };
        if (component.id.form != InvokeId::Form::null) parts.invoke_id = id_node(component.id);
        if (component.linked) parts.linked_id = id_node(*component.linked);
        const bool is_result =
            component.type == tcap::ComponentType::result || component.type == tcap::ComponentType::result_not_last;
        if (component.code && (component.parameter || !is_result)) parts.code = code_node(component, scenario_.dialect);
        if (component.parameter) {
            parts.parameter = to_node(*component.parameter, [&](const Value& value) {
                return add_hole({{}, 0, use_to_send(value), value.leaf.number});
            });
        }
        return parts;
    }

    Index add_sending(const WrittenMessage& message) {
        std::vector<Sending::Hole> holes;
        const auto add_hole = [&](Sending::Hole hole) {
            if (tcap::first_free_hole + holes.size() == ber::Template::max_holes) {
                message.place.fail("a message has at most 14 places for variables and answered invoke IDs");
            }
            holes.push_back(std::move(hole));
            return tcap::first_free_hole + holes.size() - 1;
        };
        tcap::MessageParts parts{message.type, content_hole(tcap::otid_hole), content_hole(tcap::dtid_hole),
                                 message.abort_cause, message.dialogue};
        for (const WrittenComponent& component : message.components)
            parts.components.push_back(parts_of(component, add_hole));
        parts.permission = message.permission.value_or(true);
        parts.abort_information = message.abort_information;
        ber::Tree tree = tcap::build(parts, scenario_.dialect);
        apply_faults(message, scenario_.dialect.variant, tree);
        Sending sending{&message, holes, ber::Template(tree)};
        if (role_ == Role::answering && message.first_dialogue.pdu != message.dialogue.pdu) {
            parts.dialogue = message.first_dialogue;
            sending.as_first_answer.emplace(tcap::build(parts, scenario_.dialect));
        }
        check_size(sending);
        program_.sendings.push_back(std::move(sending));
        return static_cast<Index>(program_.sendings.size() - 1);
    }

    static void check_size(Sending& sending) {
        static constexpr std::array<u8, ber::Template::max_hole_size> zeros{};
        std::vector<Bytes> longest(tcap::first_free_hole, Bytes(zeros).first(4));
        for (const Sending::Hole& hole : sending.holes)
            longest.push_back(Bytes(zeros).first(hole.use.source ? hole.use.source->longest() : 1));
        const size_t size =
            (sending.as_first_answer ? *sending.as_first_answer : sending.octets).prepare(longest.data());
        if (size > sccp::max_user_data)
            sending.message->place.fail(
                fmt::format("this message has {} octets, and SCCP carries at most 3,952", size));
    }

    Index add(Node node) {
        if (program_.nodes.size() == max_nodes) scenario_.flow[0].place.fail("the flow has too many steps");
        program_.nodes.push_back(std::move(node));
        return static_cast<Index>(program_.nodes.size() - 1);
    }

    Index compile(const WrittenMessage& message, Index next) {
        const bool in_case = scenario_.test_case.has_value();
        if (message.is_last() && !in_case) next = 0;
        if (message.prearranged) return next;
        if (message.sender == role_)
            return add(
                {.kind = in_case ? Node::Kind::say : Node::Kind::send, .sending = add_sending(message), .next = next});
        program_.expectations.emplace_back(message, [&](const Value& value) { return use_to_receive(value); });
        const auto expectation = static_cast<Index>(program_.expectations.size() - 1);
        return add({.kind = in_case ? Node::Kind::listen : Node::Kind::expect,
                    .edges = {{expectation, next}},
                    .timeout = message.timeout});
    }

    void merge(Index into, Index from) {
        Node& node = program_.nodes[into];
        const Node& more = program_.nodes[from];
        node.edges.insert(node.edges.end(), more.edges.begin(), more.edges.end());
        if (more.is_silence && !node.is_silence) {
            node.next = more.next;
            node.timeout = more.timeout;
            node.is_silence = true;
            node.line = more.line;
        }
        if (!node.is_silence) node.timeout = std::max(node.timeout, more.timeout);
        node.peer_pause = std::max(node.peer_pause, more.peer_pause);
    }

    Index compile_pause(const Step& step, Index next, const WrittenMessage& following) {
        if (following.sender == role_) return add({.kind = Node::Kind::pause, .next = next, .pause = step.pause});
        Node waiting = program_.nodes[next];
        waiting.peer_pause += step.pause.longest();
        return add(waiting);
    }

    Index compile_any_order(const std::vector<Step>& steps, unsigned left, Index next) {
        if (left == 0) return next;
        const Index choice = add({.kind = Node::Kind::listen});
        for (size_t i = 0; i < steps.size(); ++i) {
            if ((left >> i & 1) != 0)
                merge(choice, compile(*steps[i].message, compile_any_order(steps, left & ~(1U << i), next)));
        }
        return choice;
    }

    Index compile_block(const Step& step, Index next, const WrittenMessage* following) {
        if (step.kind == Step::Kind::any_order)
            return compile_any_order(step.branches[0], (1U << step.branches[0].size()) - 1, next);
        if (step.kind == Step::Kind::silence) {
            return add({.kind = Node::Kind::listen,
                        .next = next,
                        .timeout = step.pause.longest(),
                        .is_silence = true,
                        .line = step.place.line});
        }
        if (step.kind >= Step::Kind::stimulus) {
            return add({.kind = step.kind == Step::Kind::stimulus ? Node::Kind::stimulus : Node::Kind::inconclusive,
                        .next = next,
                        .text = &step.text});
        }
        if (!scenario_.test_case && first_message(step.branches[0])->sender == role_)
            return compile(step.branches[0], next, following);
        const Index choice = add({.kind = scenario_.test_case ? Node::Kind::listen : Node::Kind::expect});
        if (step.kind == Step::Kind::any_number) {
            for (const Turn& turn : turns_of(step))
                merge(choice, compile(*turn.request, turn.reply != nullptr ? compile(*turn.reply, choice) : choice));
        } else {
            for (const auto& branch : step.branches) merge(choice, compile(branch, next, following));
        }
        if (step.kind != Step::Kind::one_of) merge(choice, next);
        return choice;
    }

    // From the last step to the first, so that each knows the node after it. `following` is the message after them.
    Index compile(std::span<const Step> steps, Index next, const WrittenMessage* following) {
        for (size_t i = steps.size(); i-- > 0;) {
            const Step& step = steps[i];
            if (step.kind == Step::Kind::pause) {
                if (following != nullptr) next = compile_pause(step, next, *following);
                continue;
            }
            next = step.message != nullptr ? compile(*step.message, next) : compile_block(step, next, following);
            following = first_message(steps.subspan(i));
        }
        return next;
    }

    const Scenario& scenario_;
    Role role_;
    u64 seed_;
    Program program_;
    std::map<std::string, Origin> origins_;
    std::vector<std::pair<const Value*, std::shared_ptr<const Source>>> sources_;
};

}  // namespace

size_t Program::step_at(Index index) const noexcept {
    const Node& node = nodes[index];
    if (node.kind == Node::Kind::done) return scenario->messages.size() - 1;
    if (node.kind == Node::Kind::send || node.kind == Node::Kind::say) return sendings[node.sending].message->index;
    return node.edges.empty() ? step_at(node.next) : expectations[node.edges[0].expectation].message().index;
}

Program compile(const Scenario& scenario, Role role, u64 seed) { return Compiler(scenario, role, seed).run(); }

void check_playable(const Scenario& scenario) {
    compile(scenario, Role::opening, 0);
    if (!scenario.test_case) compile(scenario, Role::answering, 0);
}

}  // namespace tcaptain::engine
