#include "loadgen/scenario/flow.hpp"

#include <fmt/core.h>

#include <algorithm>

#include "codec/text/values.hpp"
#include "loadgen/scenario/message.hpp"

namespace tcaptain::loadgen {
namespace {

using tcap::MessageType;
using text::Node;

/// What is so on every way through the flow to a step.
struct Progress {
    bool answered = false;
    bool ended = false;
    Invokes invokes;
};

class FlowReader {
public:
    explicit FlowReader(Scenario& scenario) : scenario_(scenario) {}

    std::vector<Step> read_steps(const Node& list, Progress& progress) {
        if (!list.is_list() || list.items.empty())
            list.fail("a list of steps is wanted here, each starting with \"- \"");
        std::vector<Step> steps;
        for (const Node& item : list.items) {
            if (progress.ended) item.fail("the dialogue has ended before this step");
            if (!item.is_map() || item.items.size() != 1) {
                item.fail(
                    "a step has one key, such as \"smsc -> hlr:\" or \"pause:\"; indent what belongs to it further");
            }
            steps.push_back(read_step(item.items[0], progress));
        }
        return steps;
    }

private:
    Step read_step(const Node& node, Progress& progress) {
        if (node.key.find("->") != std::string::npos) return {.place = node.place, .message = &read(node, progress)};
        constexpr std::string_view kinds[] = {"pause", "optional", "one_of", "any_number"};
        const auto kind = std::ranges::find(kinds, node.key);
        if (kind == std::end(kinds)) {
            const std::string arrow = scenario_.parties[0].name + " -> " + scenario_.parties[1].name;
            node.fail(text::unknown("step", node.key, {arrow, "pause", "optional", "one_of", "any_number"}));
        }
        if (scenario_.messages.empty()) node.fail("the flow must start with a message");
        Step step{.kind = static_cast<Step::Kind>(1 + (kind - kinds)), .place = node.place};
        if (step.kind == Step::Kind::pause) {
            step.pause = node.parsed(parse_delay);
            scenario_.pauses = true;
        } else if (step.kind == Step::Kind::one_of) {
            read_alternatives(node, step, progress);
        } else {
            Progress inside = progress;
            step.branches.push_back(read_steps(node, inside));
            if (first_message(step.branches[0]) == nullptr) node.fail("this block needs a message");
            if (inside.ended) node.fail("this block may not end the dialogue; use one_of for that");
            if (step.kind == Step::Kind::any_number) turns_of(step);
            progress.invokes.last_id = inside.invokes.last_id;
        }
        return step;
    }

    void read_alternatives(const Node& node, Step& step, Progress& progress) {
        if (!node.is_list() || node.items.size() < 2) node.fail("one_of takes a list of two or more lists of steps");
        std::optional<Progress> after;
        for (const Node& alternative : node.items) {
            Progress inside = progress;
            const Message* first = first_message(step.branches.emplace_back(read_steps(alternative, inside)));
            if (first == nullptr || first->prearranged)
                alternative.fail("an alternative must begin with a message that is sent");
            if (first->sender != first_message(step.branches[0])->sender)
                alternative.fail("the same role must begin every alternative");
            if (inside.ended) continue;
            if (!after) after = inside;
            after->answered &= inside.answered;
        }
        progress = after.value_or(Progress{.ended = true});
    }

    Role sender_of(const Node& node) {
        const size_t arrow = node.key.find("->");
        const std::vector<std::string> names{scenario_.parties[0].name, scenario_.parties[1].name};
        const std::string sender(text::trim(std::string_view(node.key).substr(0, arrow)));
        const std::string receiver(text::trim(std::string_view(node.key).substr(arrow + 2)));
        for (const std::string& name : {sender, receiver}) {
            if (std::ranges::count(names, name) == 0) node.fail(text::unknown("role", name, names));
        }
        if (sender == receiver) node.fail("a message goes from one role to the other");
        if (scenario_.messages.empty() && sender != names[0]) std::swap(scenario_.parties[0], scenario_.parties[1]);
        return sender == scenario_.parties[0].name ? Role::opening : Role::answering;
    }

    const Message& read(const Node& node, Progress& progress) {
        if (scenario_.messages.size() == Scenario::max_messages) node.fail("a scenario has at most 1,000 messages");
        const Role sender = sender_of(node);
        Message& message = scenario_.messages.emplace_back(
            Message{.index = scenario_.messages.size(), .place = node.place, .sender = sender});
        read_message(node, scenario_, progress.invokes, message);
        const bool opens = message.type == MessageType::begin || message.type == MessageType::unidirectional;
        if (opens != (message.index == 0)) node.fail("the first message, and only that, is a begin or unidirectional");
        if (!opens && sender == Role::opening && !progress.answered && !message.prearranged) {
            node.fail(fmt::format(
                "{} cannot send again until {} has answered with a continue, which gives its transaction ID",
                scenario_.parties[0].name, scenario_.parties[1].name));
        }
        progress.answered |= sender == Role::answering;
        progress.ended = message.is_last();
        return message;
    }

    Scenario& scenario_;
};

// The role that waits must be able to tell from the next message whether a block is being played.
void check_blocks(std::span<const Step> steps, const Message* following) {
    for (size_t i = 0; i < steps.size(); ++i) {
        const Step& step = steps[i];
        const Message* next = first_message(steps.subspan(i + 1));
        if (next == nullptr) next = following;
        for (const auto& branch : step.branches) check_blocks(branch, next);
        if (step.kind != Step::Kind::optional && step.kind != Step::Kind::any_number) continue;
        if (next == nullptr || next->prearranged || next->sender != first_message(step.branches[0])->sender) {
            step.place.fail("the role that begins this block must also send the message after it");
        }
    }
}

// An invoke's ID is kept from its arrival until the last component that refers to it.
void assign_registers(Scenario& scenario) {
    std::map<const Component*, size_t> last_use;
    for (const Message& message : scenario.messages) {
        for (const Component& component : message.components) last_use[component.invoke] = message.index;
    }
    std::array<std::array<size_t, Component::max_registers>, 2> busy_until{};
    for (Message& message : scenario.messages) {
        auto& registers = busy_until[static_cast<size_t>(message.sender)];
        for (Component& component : message.components) {
            if (!last_use.contains(&component)) continue;
            const auto free = std::ranges::find_if(registers, [&](size_t until) { return until <= message.index; });
            if (free == registers.end()) message.place.fail("more than 8 invokes of one role await an answer here");
            *free = last_use[&component];
            component.id_register = static_cast<u8>(free - registers.begin());
        }
    }
}

}  // namespace

const Message* first_message(std::span<const Step> steps) noexcept {
    for (const Step& step : steps) {
        if (step.kind != Step::Kind::pause)
            return step.message != nullptr ? step.message : first_message(step.branches[0]);
    }
    return nullptr;
}

std::vector<Turn> turns_of(const Step& block) {
    std::vector<Turn> turns;
    size_t answered = 0;
    for (const Step& step : block.branches[0]) {
        if (step.message == nullptr) step.place.fail("an any_number block holds only messages");
        const Message& message = *step.message;
        if (turns.empty() || message.sender == turns[0].request->sender) {
            turns.push_back({&message});
            continue;
        }
        std::optional<size_t> turn;
        for (const Component& component : message.components) {
            const auto holds_invoke = [&](const Turn& one) {
                return std::ranges::any_of(one.request->components,
                                           [&](const Component& sent) { return &sent == component.invoke; });
            };
            const auto found = static_cast<size_t>(std::ranges::find_if(turns, holds_invoke) - turns.begin());
            if (found == turns.size()) continue;
            if (turn.value_or(found) != found) step.place.fail("in an any_number block a reply answers one request");
            turn = found;
        }
        const size_t index = turn.value_or(turns.size() - 1);
        if (index < answered)
            step.place.fail("in an any_number block each request has at most one reply, in the same order");
        turns[index].reply = &message;
        answered = index + 1;
    }
    return turns;
}

void read_flow(const Node& flow, Scenario& scenario) {
    Progress progress;
    scenario.flow = FlowReader(scenario).read_steps(flow, progress);
    if (!progress.ended) {
        flow.items.back().fail(
            "the flow must finish with an end or abort; write \"end: {prearranged: true}\" if none is sent");
    }
    check_blocks(scenario.flow, nullptr);
    assign_registers(scenario);
}

}  // namespace tcaptain::loadgen
