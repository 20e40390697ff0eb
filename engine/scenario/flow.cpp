#include "engine/scenario/flow.hpp"

#include <fmt/core.h>

#include <algorithm>

#include "codec/text/values.hpp"
#include "engine/scenario/message.hpp"

namespace tcaptain::engine {
namespace {

using tcap::MessageType;
using text::Yaml;

constexpr size_t max_transactions = 16;

/// What is so on every way through the flow to a step.
struct Progress {
    bool ended = false;
    std::array<Exchanged, max_transactions> transactions;
    std::map<std::pair<size_t, size_t>, size_t> queries;  ///< Of each pair of named nodes.
};

class FlowReader {
public:
    explicit FlowReader(Scenario& scenario) : scenario_(scenario) {}

    std::vector<Step> read_steps(const Yaml& list, Progress& progress) {
        if (!list.is_list() || list.items.empty())
            list.fail("a list of steps is wanted here, each starting with \"- \"");
        std::vector<Step> steps;
        for (const Yaml& item : list.items) {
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
    Step read_step(const Yaml& yaml, Progress& progress) {
        if (yaml.key.find("->") != std::string::npos) return {.place = yaml.place, .message = &read(yaml, progress)};
        const std::vector<std::string> kinds{"pause",     "optional", "one_of",   "any_number",
                                             "any_order", "silence",  "stimulus", "inconclusive"};
        std::vector<std::string> allowed{"pause", "optional", "one_of", "any_number"};
        if (scenario_.test_case)
            allowed = {"one_of", "optional", "any_order", "silence",     "ask",
                       "event",  "idle",     "stimulus",  "inconclusive"};
        if (std::ranges::count(allowed, yaml.key) == 0) {
            allowed.push_back(scenario_.parties[0].name + " -> " + scenario_.parties[1].name);
            yaml.fail(text::unknown("step", yaml.key, allowed));
        }
        if (scenario_.messages.empty() && !scenario_.test_case) yaml.fail("the flow must start with a message");
        Step step{.kind = static_cast<Step::Kind>(1 + (std::ranges::find(kinds, yaml.key) - kinds.begin())),
                  .place = yaml.place};
        if (step.kind >= Step::Kind::stimulus) {
            step.text = yaml.scalar();
        } else if (step.kind == Step::Kind::pause || step.kind == Step::Kind::silence) {
            step.pause = yaml.parsed(parse_delay);
            scenario_.pauses = true;
        } else if (step.kind == Step::Kind::one_of) {
            read_alternatives(yaml, step, progress);
        } else if (step.kind == Step::Kind::any_order) {
            const auto& steps = step.branches.emplace_back(read_steps(yaml, progress));
            const auto is_expected = [](const Step& one) {
                return one.message != nullptr && one.message->sender == Role::answering;
            };
            if (steps.size() > 4 || !std::ranges::all_of(steps, is_expected))
                yaml.fail("any_order takes up to four messages of the node");
        } else {
            Progress inside = progress;
            step.branches.push_back(read_steps(yaml, inside));
            if (first_message(step.branches[0]) == nullptr) yaml.fail("this block needs a message");
            if (scenario_.test_case && first_message(step.branches[0])->sender == Role::opening)
                yaml.fail("in a test case this block begins with a message of the node");
            if (inside.ended) yaml.fail("this block may not end the dialogue; use one_of for that");
            if (step.kind == Step::Kind::any_number) turns_of(step);
            progress.transactions[0].history.last_id = inside.transactions[0].history.last_id;
        }
        return step;
    }

    void read_alternatives(const Yaml& yaml, Step& step, Progress& progress) {
        if (!yaml.is_list() || yaml.items.size() < 2) yaml.fail("one_of takes a list of two or more lists of steps");
        std::optional<Progress> after;
        for (const Yaml& alternative : yaml.items) {
            Progress inside = progress;
            step.branches.push_back(read_steps(alternative, inside));
            check_alternative(alternative, step.branches.back(), step.branches[0]);
            if (inside.ended) continue;
            if (!after) after = inside;
            after->transactions[0].answered &= inside.transactions[0].answered;
        }
        progress = after.value_or(Progress{.ended = true});
    }

    void check_alternative(const Yaml& yaml, const std::vector<Step>& steps,
                           const std::vector<Step>& first_steps) const {
        const WrittenMessage* first = first_message(steps);
        if (scenario_.test_case) {
            const bool waits = steps[0].kind == Step::Kind::silence ||
                               (steps[0].message != nullptr && first->sender == Role::answering);
            if (!waits) yaml.fail("in a test case an alternative begins with a message of the node, or with silence");
            return;
        }
        if (first == nullptr || first->prearranged) yaml.fail("an alternative must begin with a message that is sent");
        if (first->sender != first_message(first_steps)->sender)
            yaml.fail("the same role must begin every alternative");
    }

    // Unless it is named, two nodes have one transaction between them: for named nodes, that of their latest Begin.
    size_t transaction_of(const Yaml& message, const WrittenMessage& read, Progress& progress) {
        const Yaml* name = message.find("transaction");
        size_t& queries = progress.queries[{read.tester_node, read.tested_node}];
        if (name == nullptr && scenario_.names_nodes() && is_written_as(message, MessageType::begin, scenario_))
            ++queries;
        std::vector<std::string>& known = scenario_.transactions;
        const std::string wanted =
            fmt::format("{} {} {} {}", read.tester_node, read.tested_node, name != nullptr ? 0 : queries,
                        name != nullptr && scenario_.test_case ? name->scalar() : "");
        const auto index = static_cast<size_t>(std::ranges::find(known, wanted) - known.begin());
        if (index == max_transactions) message.fail("a case has at most 16 transactions");
        if (index == known.size()) known.push_back(wanted);
        return index;
    }

    void read_ends(const Yaml& yaml, WrittenMessage& message) {
        const size_t arrow = yaml.key.find("->");
        std::vector<std::string> names{scenario_.parties[0].name, scenario_.parties[1].name};
        if (scenario_.names_nodes()) {
            names.clear();
            for (const NodeAddress& one : scenario_.test_case->nodes) names.push_back(one.name);
        }
        const std::string sender(text::trim(std::string_view(yaml.key).substr(0, arrow)));
        const std::string receiver(text::trim(std::string_view(yaml.key).substr(arrow + 2)));
        for (const std::string& name : {sender, receiver}) {
            if (std::ranges::count(names, name) == 0) yaml.fail(text::unknown("role", name, names));
        }
        if (sender == receiver) yaml.fail("a message goes from one role to the other");
        if (message.index == 0 && !scenario_.test_case && sender != names[0])
            std::swap(scenario_.parties[0], scenario_.parties[1]);
        message.sender = sender == scenario_.parties[0].name ? Role::opening : Role::answering;
        if (!scenario_.names_nodes()) return;
        const auto from = static_cast<size_t>(std::ranges::find(names, sender) - names.begin());
        const auto to = static_cast<size_t>(std::ranges::find(names, receiver) - names.begin());
        const size_t testers = scenario_.test_case->tester_nodes;
        if ((from < testers) == (to < testers)) yaml.fail("a message goes between the tester and a node under test");
        message.sender = from < testers ? Role::opening : Role::answering;
        message.tester_node = std::min(from, to);
        message.tested_node = std::max(from, to);
    }

    const WrittenMessage& read(const Yaml& yaml, Progress& progress) {
        if (scenario_.messages.size() == Scenario::max_messages) yaml.fail("a scenario has at most 1,000 messages");
        WrittenMessage& message =
            scenario_.messages.emplace_back(WrittenMessage{.index = scenario_.messages.size(), .place = yaml.place});
        read_ends(yaml, message);
        const Role sender = message.sender;
        message.transaction = transaction_of(yaml, message, progress);
        Exchanged& exchanged = progress.transactions[message.transaction];
        const bool is_new = !exchanged.opener;
        read_message(yaml, scenario_, exchanged, message);
        const bool opens = message.opens();
        if (scenario_.test_case) {
            if (sender == Role::answering && opens != is_new)
                yaml.fail(
                    fmt::format("the node opens a transaction with a {} or unidirectional, and each needs its own name",
                                key_of(MessageType::begin, scenario_)));
            return message;
        }
        if (opens != (message.index == 0))
            yaml.fail(fmt::format("the first message, and only that, is a {} or unidirectional",
                                  key_of(MessageType::begin, scenario_)));
        if (!opens && sender == Role::opening && !exchanged.answered && !message.prearranged) {
            yaml.fail(fmt::format(
                "{} cannot send again until {} has answered with a {}, which gives its transaction ID",
                scenario_.parties[0].name, scenario_.parties[1].name, key_of(MessageType::continue_, scenario_)));
        }

        progress.ended = message.is_last();
        return message;
    }

    Scenario& scenario_;
};

// The role that waits must be able to tell from the next message whether a block is being played.
void check_blocks(std::span<const Step> steps, const WrittenMessage* following, bool in_case) {
    for (size_t i = 0; i < steps.size(); ++i) {
        const Step& step = steps[i];
        const WrittenMessage* next = first_message(steps.subspan(i + 1));
        if (next == nullptr) next = following;
        for (const auto& branch : step.branches) check_blocks(branch, next, in_case);
        if (step.kind != Step::Kind::optional && step.kind != Step::Kind::any_number) continue;
        if (in_case && i + 1 < steps.size() && steps[i + 1].kind == Step::Kind::silence) continue;
        if (next == nullptr || next->prearranged || next->sender != first_message(step.branches[0])->sender) {
            step.place.fail("the role that begins this block must also send the message after it");
        }
    }
}

// An invoke's ID is kept from its arrival until the last component that refers to it.
void assign_registers(Scenario& scenario) {
    std::map<const WrittenComponent*, size_t> last_use;
    for (const WrittenMessage& message : scenario.messages) {
        for (const WrittenComponent& component : message.components) {
            if (component.id.invoke != &component) last_use[component.id.invoke] = message.index;
            if (component.linked) last_use[component.linked->invoke] = message.index;
        }
    }
    std::array<std::array<size_t, WrittenComponent::max_registers>, 2> busy_until{};
    for (WrittenMessage& message : scenario.messages) {
        auto& registers = busy_until[static_cast<size_t>(message.sender)];
        for (WrittenComponent& component : message.components) {
            if (!last_use.contains(&component)) continue;
            const auto free = std::ranges::find_if(registers, [&](size_t until) { return until <= message.index; });
            if (free == registers.end()) message.place.fail("more than 8 invokes of one role await an answer here");
            *free = last_use[&component];
            component.id_register = static_cast<u8>(free - registers.begin());
        }
    }
}

}  // namespace

const WrittenMessage* first_message(std::span<const Step> steps) noexcept {
    for (const Step& step : steps) {
        if (step.message != nullptr) return step.message;
        if (!step.branches.empty()) return first_message(step.branches[0]);
    }
    return nullptr;
}

std::vector<Turn> turns_of(const Step& block) {
    std::vector<Turn> turns;
    size_t answered = 0;
    for (const Step& step : block.branches[0]) {
        if (step.message == nullptr) step.place.fail("an any_number block holds only messages");
        const WrittenMessage& message = *step.message;
        if (turns.empty() || message.sender == turns[0].request->sender) {
            turns.push_back({&message});
            continue;
        }
        std::optional<size_t> turn;
        for (const WrittenComponent& component : message.components) {
            const auto holds_invoke = [&](const Turn& one) {
                return std::ranges::any_of(one.request->components, [&](const WrittenComponent& sent) {
                    return &sent == component.linked.value_or(component.id).invoke;
                });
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

void read_flow(const Yaml& flow, Scenario& scenario) {
    Progress progress;
    scenario.flow = FlowReader(scenario).read_steps(flow, progress);
    if (!progress.ended && !scenario.test_case) {
        flow.items.back().fail(
            fmt::format("the flow must finish with {} or abort; write \"{}: {{prearranged: true}}\" if none is sent",
                        scenario.dialect.is_ansi() ? "a response" : "an end", key_of(MessageType::end, scenario)));
    }
    check_blocks(scenario.flow, nullptr, scenario.test_case.has_value());
    assign_registers(scenario);
}

}  // namespace tcaptain::engine
