#include "engine/scenario/test_case.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <deque>

#include "codec/tcap/write.hpp"
#include "codec/text/values.hpp"
#include "engine/scenario/message.hpp"

namespace tcaptain::engine {
namespace {

using tcap::MessageType;
using text::Yaml;

constexpr int first_carrier_id = 100;  // Clear of the IDs that a case counts from 1.

void place_all(Yaml& node, const text::Place& place) {
    node.place = place;
    for (Yaml& item : node.items) place_all(item, place);
}

/// Generated steps, whose errors point at the shorthand.
Yaml generated(const std::string& yaml, const Yaml& origin) {
    Yaml node = text::parse_yaml(yaml, "");
    place_all(node, origin.place);
    return node;
}

std::optional<Yaml> take(Yaml& map, std::string_view key) {
    const auto found = map.is_map() ? std::ranges::find(map.items, key, &Yaml::key) : map.items.end();
    if (found == map.items.end()) return std::nullopt;
    Yaml taken = std::move(*found);
    map.items.erase(found);
    return taken;
}

// {1993: X, 1997: Y} stands for the value of the edition.
void choose_edition(Yaml& node, const std::string& edition) {
    if (node.is_map() && node.items.size() == 2 && node.find("1993") != nullptr && node.find("1997") != nullptr) {
        Yaml chosen = node.at(edition);
        chosen.key = node.key;
        node = std::move(chosen);
    }
    for (Yaml& item : node.items) choose_edition(item, edition);
}

/// "SERVICE [REFERENCE] [echo=HEX]"
struct Asked {
    std::string service;
    std::string reference;
    std::string echo;
};

Asked read_asked(const Yaml& node, const std::string& usual_reference) {
    const auto words = text::split(node.scalar(), ' ');
    Asked asked{words.empty() ? "" : words[0], usual_reference};
    if (asked.service.empty() ||
        !std::ranges::all_of(asked.service, [](char c) { return std::isalnum(static_cast<u8>(c)) != 0; })) {
        node.fail(
            "a command is a service such as continueReq, or wait; then perhaps a dialogue reference, and echo=HEX");
    }
    for (size_t i = 1; i < words.size(); ++i) {
        node.place.blame([&] {
            if (words[i].starts_with("echo=")) return asked.echo = text::to_hex(text::parse_hex(words[i].substr(5)));
            return asked.reference = std::to_string(text::parse_integer(words[i], 0, 255));
        });
    }
    return asked;
}

class Expander {
public:
    Expander(const CaseOptions& options, Scenario& scenario, const Yaml* test_timer)
        : options_(options),
          scenario_(scenario),
          profile_(options.profile),
          info_(*scenario.test_case),
          tester_(scenario.parties[0].name),
          node_(scenario.parties[1].name),
          timeout_(test_timer == nullptr ? "" : fmt::format("timeout: {}, ", test_timer->integer(1, 127))) {}

    Yaml expand_flow(const Yaml& flow) {
        Yaml steps = expand(flow);
        // A node that is dead is silent too.
        if (!proven_alive_) add_probe(steps, "alive", flow.items.back());
        return steps;
    }

private:
    Yaml expand(const Yaml& list) {
        if (!list.is_list()) return list;
        Yaml steps = list;
        steps.items.clear();
        for (const Yaml& item : list.items) {
            if (item.is_map() && item.items.size() == 1) {
                expand_step(item.items[0], steps);
            } else {
                steps.items.push_back(item);
            }
        }
        return steps;
    }

    static void add(Yaml& steps, const std::string& key, Yaml value) {
        const text::Place place = value.place;
        steps.items.emplace_back(Yaml::map(key, std::move(value))).place = place;
    }

    [[nodiscard]] bool is_tester(std::string_view role) const {
        return role == tester_ ||
               std::ranges::count(std::span(info_.nodes).first(info_.tester_nodes), role, &NodeAddress::name) != 0;
    }

    [[nodiscard]] std::string key(MessageType type) const { return key_of(type, scenario_); }

    void expand_step(Yaml step, Yaml& steps) {
        const size_t arrow = step.key.find("->");
        if (arrow != std::string::npos) {
            is_tester(text::trim(std::string_view(step.key).substr(0, arrow))) ? add_sent(step, steps)
                                                                               : add_expected(step, steps);
        } else if (step.key == "event") {
            add_event(step, steps);
        } else if (step.key == "ask") {
            add_opening_request(step, steps);
        } else if (step.key == "idle") {
            add_idle_probe(step, steps);
        } else if (step.key == "silence") {
            const Duration outwait = profile_.invoke_timer + profile_.invoke_timer / 10 + profile_.quiet;
            if (step.is_null() || step.scalar() == "invoke_timer") {
                step = generated(fmt::format("{}ns", (step.is_null() ? profile_.quiet : outwait).count()), step);
            }
            proven_alive_ = false;
            add(steps, "silence", step);
        } else {
            const std::string key = step.key;
            const bool alive_before = proven_alive_;
            if (key == "one_of") expand_alternatives(step);
            if (key == "any_order" || key == "optional") step = expand(step);
            if (key == "optional") proven_alive_ &= alive_before;
            add(steps, key, step);
        }
    }

    void expand_alternatives(Yaml& step) {
        const bool alive_before = proven_alive_;
        const auto later_before = later_;
        bool alive_after = true;
        for (Yaml& alternative : step.items) {
            proven_alive_ = alive_before;
            later_ = later_before;
            alternative = expand(alternative);
            alive_after &= proven_alive_;
        }
        proven_alive_ = alive_after;
    }

    void add_expected(Yaml message, Yaml& steps) {
        if (message.is_map() && message.find("components") == nullptr)
            message.add("components", generated("any", message));
        proven_alive_ = true;
        const std::string ends = message.key.empty() ? node_ + " -> " + tester_ : message.key;
        add(steps, ends, std::move(message));
    }

    // In band, the commands are the component's parameter. Otherwise they go to the user, a part for each wait.
    void carry(const Yaml& commands, const std::string& usual_reference, const std::string& first_command,
               Yaml& component) {
        info_.needs_stimulus = true;
        std::vector<std::string> encoded;
        if (!first_command.empty()) encoded.push_back(first_command);
        if (parts_.empty()) parts_.emplace_back();
        for (const Yaml& command : commands.elements()) {
            const Asked asked = read_asked(command, usual_reference);
            const std::string reference =
                asked.reference.empty() ? "{unspecified: true}" : fmt::format("{{dialogue: {}}}", asked.reference);
            if (asked.service == "wait") {
                encoded.push_back(fmt::format("{{wait: {}}}", reference));
                parts_.emplace_back();
                continue;
            }
            encoded.push_back(
                fmt::format("{{action: {{service: {}{}{}}}}}", asked.service,
                            asked.reference.empty() ? "" : ", dialogueReference: " + reference,
                            asked.echo.empty() ? "" : fmt::format(", to-be-echoed: {{simple: '{}'}}", asked.echo)));
            parts_.back() += (parts_.back().empty() ? "" : " ") + asked.service;
        }
        if (options_.external) return;
        const std::string list = fmt::format("[{}]", fmt::join(encoded, ", "));
        const bool initialises = !options_.concurrent && !std::exchange(initialised_, true);
        component.add("with", generated(initialises ? "{testInit: {" + timeout_ + "commands: " + list + "}}"
                                                    : "{testContinue: " + list + "}",
                                        commands));
    }

    Yaml carrier(const Yaml& origin) {
        return generated(fmt::format("{{invoke: localConsumerOperation, id: {}}}", next_carrier_id_++), origin);
    }

    void add_stimulus(Yaml& steps, const Yaml& origin) {
        if (options_.external) later_.insert(later_.end(), parts_.begin(), parts_.end());
        parts_.clear();
        if (later_.empty()) return;
        if (!later_.front().empty()) add(steps, "stimulus", generated(later_.front(), origin));
        later_.pop_front();
    }

    // A nudge is for a node that would otherwise hold its answer back, and is left out when nothing can carry it.
    std::optional<Yaml> take_commands(Yaml& holder) const {
        auto nudge = take(holder, "nudge");
        auto asked = take(holder, "ask");
        if (nudge && asked) nudge->fail("give ask or nudge, not both");
        return asked ? asked : options_.external || profile_.responder != false ? nudge : std::nullopt;
    }

    void add_argument(Yaml& component) const {
        const bool has_responder = !options_.external && profile_.responder != false;
        if (has_responder || profile_.argument.empty() || scenario_.names_nodes() || !component.is_map()) return;
        if (component.find("invoke") != nullptr && component.find("with") == nullptr &&
            component.find("example") == nullptr)
            component.add("with", generated(fmt::format("{{raw: '{}'}}", text::to_hex(profile_.argument)), component));
    }

    void add_sent(Yaml message, Yaml& steps) {
        const auto asked = take_commands(message);
        Yaml components = take(message, "components").value_or(Yaml{.kind = Yaml::Kind::list, .place = message.place});
        if (!components.is_list()) components.fail("a list of components is wanted here");
        if (asked) {
            Yaml invoke = carrier(*asked);
            carry(*asked, "", "", invoke);
            const bool is_needed = !options_.external ||
                                   (components.items.empty() && is_written_as(message, MessageType::begin, scenario_));
            if (is_needed) components.items.insert(components.items.begin(), std::move(invoke));
        }
        for (Yaml& component : components.items) {
            if (const auto commands = take_commands(component)) carry(*commands, "", "", component);
            add_argument(component);
        }
        if (message.is_map()) message.add("components", std::move(components));
        add(steps, message.key.empty() ? tester_ + " -> " + node_ : message.key, message);
        add_stimulus(steps, message);
    }

    // The commands go in a Begin of their own, which the responder ends at once, and are about dialogue 1.
    void add_opening_request(const Yaml& commands, Yaml& steps) {
        Yaml invoke = carrier(commands);
        carry(commands, "1", "{action: {service: localEndReq}}", invoke);
        if (options_.external) return add_stimulus(steps, commands);
        Yaml message = generated(fmt::format("{{name: ask, transaction: ask-{}, {}: , components: []}}",
                                             next_carrier_id_, key(MessageType::begin)),
                                 commands);
        message.items.back().items.push_back(std::move(invoke));
        add(steps, tester_ + " -> " + node_, std::move(message));
    }

    // To a simulated node it is an invoke: alone, or in the transaction with the role that `via` names.
    void add_event(Yaml step, Yaml& steps) {
        info_.needs_stimulus = true;
        const auto at = take(step, "at");
        const auto via = take(step, "via");
        const auto transaction = take(step, "transaction");
        if (!at || step.items.size() != 1) step.fail("an event is written {at: NODE, EVENT: {ITS PARAMETERS}}");
        const Yaml& event = step.items[0];
        if (options_.external) {
            Yaml words = generated("event", event);
            words.text = fmt::format("{} at={}", event.key, at->scalar());
            for (const Yaml& one : event.entries()) words.text += fmt::format(" {}={}", one.key, one.scalar());
            return add(steps, "stimulus", words);
        }
        Yaml invoke = carrier(event);
        invoke.items[0].text = event.key;
        if (!event.is_null()) invoke.add("with", event);
        Yaml message = generated(
            via ? fmt::format("{{name: event, {}: {{dialogue: false}}, components: []}}", key(MessageType::continue_))
                : "{name: event, transaction: events, unidirectional: , components: []}",
            event);
        message.items.back().items.push_back(std::move(invoke));
        if (via && transaction) message.add("transaction", *transaction);
        add(steps, (via ? via->scalar() : tester_) + " -> " + at->scalar(), std::move(message));
    }

    // Q.787 7.1.1
    void add_probe(Yaml& steps, const std::string& name, const Yaml& origin, const Yaml* transaction = nullptr) {
        const auto message = [&](const std::string& what) {
            Yaml node = generated(fmt::format("{{name: {} probe, {}}}", name, what), origin);
            if (transaction != nullptr || name == "alive")
                node.add("transaction", transaction != nullptr ? *transaction : generated("alive-probe", origin));
            return node;
        };
        Yaml probe = message(key(MessageType::continue_) + ": {dialogue: false}");
        // ANSI's package always has a component portion, and some nodes take an empty one for damage.
        if (scenario_.dialect.is_ansi() && !scenario_.names_nodes()) {
            probe.add("components", Yaml{.kind = Yaml::Kind::list, .place = origin.place});
            add_argument(probe.items.back().items.emplace_back(carrier(origin)));
        }
        add(steps, tester_ + " -> " + node_, std::move(probe));
        add_expected(message(fmt::format(
                         "abort: {{cause: {}}}",
                         scenario_.dialect.cause_names()[size_t(tcap::AbortCause::unrecognized_transaction_id)])),
                     steps);
    }

    // Q.787 7.2.1 b for an invocation
    void add_idle_probe(const Yaml& step, Yaml& steps) {
        step.allow_keys({"transaction", "invoke"});
        const Yaml* transaction = step.find("transaction");
        if (step.find("invoke") == nullptr) return add_probe(steps, "idle", step, transaction);
        const i64 id = step.at("invoke").integer(-128, 127);
        Yaml probe =
            generated(fmt::format("{{name: idle probe, {}: , ask: [continueReq], components: [{{result: , id: {}}}]}}",
                                  key(MessageType::continue_), id),
                      step);
        Yaml answer =
            generated(fmt::format("{{name: idle probe, {}_or_{}: , components: [{{reject: result, problem: {}}}]}}",
                                  key(MessageType::continue_), key(MessageType::end),
                                  tcap::problem::number(scenario_.dialect.variant, tcap::ProblemType::result,
                                                        tcap::problem::unrecognized_invoke_id)),
                      step);
        for (Yaml* message : {&probe, &answer}) {
            if (transaction != nullptr) message->add("transaction", *transaction);
        }
        add_sent(probe, steps);
        add_expected(answer, steps);
    }

    const CaseOptions& options_;
    const Scenario& scenario_;
    const Profile& profile_;
    TestCase& info_;
    std::string tester_;
    std::string node_;
    std::string timeout_;  ///< The first field of the testInit.
    bool initialised_ = false;
    bool proven_alive_ = false;
    int next_carrier_id_ = first_carrier_id;
    std::vector<std::string> parts_;  ///< Of all the commands of the message in hand.
    std::deque<std::string> later_;   ///< For the user, one after each of the tester's next messages.
};

void read_nodes(const Yaml& head, Scenario& scenario) {
    TestCase& info = *scenario.test_case;
    for (const Role role : {Role::opening, Role::answering}) {
        const Yaml& names = head.at(role == Role::opening ? "tester" : "under_test");
        if (names.elements().empty()) names.fail("name at least one of the profile's nodes");
        for (const Yaml& name : names.elements()) {
            if (std::ranges::count(info.nodes, name.scalar(), &NodeAddress::name) != 0)
                name.fail("this role is named twice");
            info.nodes.push_back(info.profile.node(name));
        }
        const NodeAddress& first = info.nodes[info.tester_nodes];
        scenario.parties[static_cast<size_t>(role)] = {first.name, first.ssn};
        if (role == Role::opening) info.tester_nodes = info.nodes.size();
    }
}

}  // namespace

Yaml expand_case(const Yaml& document, const CaseOptions& options, Scenario& scenario) {
    const Yaml& head = document.at("case");
    head.allow_keys({"tester", "under_test", "editions", "not_observed", "reading", "components_only", "test_timer"});
    TestCase& info = scenario.test_case.emplace(TestCase{.profile = options.profile});
    if (head.find("tester") != nullptr || head.find("under_test") != nullptr) read_nodes(head, scenario);
    if (const Yaml* editions = head.find("editions")) {
        info.in_1993 = std::ranges::any_of(editions->elements(),
                                           [](const Yaml& year) { return year.integer(1988, 1997) <= 1993; });
    }
    if (const Yaml* list = head.find("not_observed")) {
        for (const Yaml& item : list->elements()) info.not_observed.push_back(item.scalar());
    }
    if (const Yaml* reading = head.find("reading")) info.reading = reading->scalar();
    if (const Yaml* only = head.find("components_only")) info.components_only = only->boolean();
    Yaml flow = document.at("flow");
    if (!flow.is_list() || flow.items.empty()) return flow;
    choose_edition(flow, options.edition_1993 ? "1993" : "1997");
    return Expander(options, scenario, head.find("test_timer")).expand_flow(flow);
}

}  // namespace tcaptain::engine
