#include "engine/scenario/test_case.hpp"

#include <fmt/core.h>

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

using Entries = std::initializer_list<std::pair<std::string, Yaml>>;

Yaml map_of(Entries entries) {
    Yaml map = Yaml::map();
    for (const auto& [key, value] : entries) map.add(key, value);
    return map;
}

Yaml list_of(std::vector<Yaml> items) { return {.kind = Yaml::Kind::list, .items = std::move(items)}; }

/// For generated steps, whose errors point at the shorthand.
Yaml placed(Yaml generated, const Yaml& origin) {
    if (!generated.place.source) generated.place = origin.place;
    for (Yaml& item : generated.items) item = placed(std::move(item), origin);
    return generated;
}

std::optional<Yaml> take(Yaml& map, std::string_view key) {
    const auto found = map.is_map() ? std::ranges::find(map.items, key, &Yaml::key) : map.items.end();
    if (found == map.items.end()) return std::nullopt;
    Yaml taken = std::move(*found);
    map.items.erase(found);
    return taken;
}

// {1993: X, 1997: Y} stands for the value of the edition.
void choose_edition(Yaml& yaml, const std::string& edition) {
    if (yaml.is_map() && yaml.items.size() == 2 && yaml.find("1993") != nullptr && yaml.find("1997") != nullptr) {
        Yaml chosen = yaml.at(edition);
        chosen.key = yaml.key;
        yaml = std::move(chosen);
    }
    for (Yaml& item : yaml.items) choose_edition(item, edition);
}

/// "SERVICE [REFERENCE] [echo=HEX]"
struct Asked {
    std::string service;
    std::string reference;
    std::string echo;
};

Asked read_asked(const Yaml& yaml, const std::string& usual_reference) {
    const auto words = text::split(yaml.scalar(), ' ');
    Asked asked{words.empty() ? "" : words[0], usual_reference};
    if (asked.service.empty() ||
        !std::ranges::all_of(asked.service, [](char c) { return std::isalnum(static_cast<u8>(c)) != 0; })) {
        yaml.fail(
            "a command is a service such as continueReq, or wait; then perhaps a dialogue reference, and echo=HEX");
    }
    for (size_t i = 1; i < words.size(); ++i) {
        yaml.place.blame([&] {
            if (words[i].starts_with("echo=")) return asked.echo = text::to_hex(text::parse_hex(words[i].substr(5)));
            return asked.reference = std::to_string(text::parse_integer(words[i], 0, 255));
        });
    }
    return asked;
}

// Q.755.2 5.4
Yaml command_of(const Asked& asked) {
    const Yaml reference = asked.reference.empty() ? Yaml::map("unspecified", Yaml::literal("true"))
                                                   : Yaml::map("dialogue", Yaml::literal(asked.reference));
    if (asked.service == "wait") return Yaml::map("wait", reference);
    Yaml action = Yaml::map("service", Yaml::string(asked.service));
    if (!asked.reference.empty()) action.add("dialogueReference", reference);
    if (!asked.echo.empty()) action.add("to-be-echoed", Yaml::map("simple", Yaml::string(asked.echo)));
    return Yaml::map("action", std::move(action));
}

class Expander {
public:
    Expander(const CaseOptions& options, Scenario& scenario, const Yaml* test_timer)
        : options_(options),
          scenario_(scenario),
          profile_(options.profile),
          info_(*scenario.test_case),
          tester_(scenario.main_role(Side::opening).name),
          node_(scenario.main_role(Side::answering).name),
          test_timer_(test_timer == nullptr ? std::nullopt : std::optional(test_timer->integer(1, 127))) {}

    Yaml expand_flow(const Yaml& flow) {
        Yaml steps = expand(flow);
        // A node that is dead is silent too.
        const Yaml transaction = Yaml::string("alive-probe");
        if (!proven_alive_) add_probe(steps, "alive", flow.items.back(), &transaction);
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
                steps.items.push_back(with_flows_expanded(item));
            }
        }
        return steps;
    }

    // A step of several keys, or an entry of `choose`. What its flows prove may not be played.
    Yaml with_flows_expanded(Yaml holder) {
        for (Yaml& entry : holder.items) {
            if (entry.key != "flow" && entry.key != "else") continue;
            const bool alive_before = proven_alive_;
            entry = expand(entry);
            proven_alive_ &= alive_before;
        }
        return holder;
    }

    [[nodiscard]] const tcap::Dialect& dialect() const noexcept { return scenario_.protocol.dialect; }

    static void add(Yaml& steps, const std::string& key, Yaml value) {
        const text::Place place = value.place;
        steps.items.emplace_back(Yaml::map(key, std::move(value))).place = place;
    }

    [[nodiscard]] bool is_tester(std::string_view role) const {
        return std::ranges::any_of(scenario_.roles,
                                   [&](const Role& one) { return one.name == role && one.side == Side::opening; });
    }

    [[nodiscard]] std::string key(MessageType type) const { return key_of(type, dialect()); }

    void expand_step(Yaml step, Yaml& steps) {
        const size_t arrow = step.key.find("->");
        if (arrow != std::string::npos && is_tester(text::trim(std::string_view(step.key).substr(0, arrow)))) {
            add_sent(step, steps);
        } else if (arrow != std::string::npos) {
            add_expected(step, steps);
        } else if (step.key == "event") {
            add_event(step, steps);
        } else if (step.key == "ask") {
            add_opening_request(step, steps);
        } else if (step.key == "idle") {
            add_idle_probe(step, steps);
        } else if (step.key == "silence") {
            proven_alive_ = false;
            add(steps, "silence", step);
        } else {
            const std::string key = step.key;
            const bool alive_before = proven_alive_;
            if (key == "one_of") expand_alternatives(step);
            if (key == "any_order" || key == "optional" || key == "any_number") step = expand(step);
            if (key == "optional" || key == "any_number") proven_alive_ &= alive_before;
            if (key == "versions") step = with_flows_expanded(step);
            if (key == "choose")
                std::ranges::for_each(step.items, [&](Yaml& entry) { entry = with_flows_expanded(entry); });
            if (key == "play") proven_alive_ = true;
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
        if (message.is_map() && message.find("components") == nullptr && message.find("await") == nullptr)
            message.add("components", placed(Yaml::string("any"), message));
        proven_alive_ = true;
        const std::string ends = message.key.empty() ? node_ + " -> " + tester_ : message.key;
        add(steps, ends, std::move(message));
    }

    // In band, the commands are the component's parameter. Otherwise they go to the user, a part for each wait.
    void carry(const Yaml& commands, const std::string& usual_reference, std::vector<Yaml> encoded, Yaml& component) {
        info_.needs_stimulus = true;
        if (parts_.empty()) parts_.emplace_back();
        for (const Yaml& command : commands.elements()) {
            const Asked asked = read_asked(command, usual_reference);
            encoded.push_back(command_of(asked));
            if (asked.service == "wait") {
                parts_.emplace_back();
            } else {
                parts_.back() += (parts_.back().empty() ? "" : " ") + asked.service;
            }
        }
        if (options_.external) return;
        Yaml pdu = Yaml::map("testContinue", list_of(encoded));
        if (!options_.concurrent && !initialised_) {
            Yaml init = Yaml::map();
            if (test_timer_) init.add("timeout", Yaml::number(*test_timer_));
            pdu = Yaml::map("testInit", init.add("commands", list_of(encoded)));
            initialised_ = true;
        }
        component.add("with", placed(pdu, commands));
    }

    Yaml carrier(const Yaml& origin) {
        return placed(
            map_of({{"invoke", Yaml::string("localConsumerOperation")}, {"id", Yaml::number(next_carrier_id_++)}}),
            origin);
    }

    void add_stimulus(Yaml& steps, const Yaml& origin) {
        if (options_.external) later_.insert(later_.end(), parts_.begin(), parts_.end());
        parts_.clear();
        if (later_.empty()) return;
        if (!later_.front().empty()) add(steps, "stimulus", placed(Yaml::string(later_.front()), origin));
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
            component.add("with", placed(Yaml::map("raw", Yaml::string(text::to_hex(profile_.argument))), component));
    }

    void add_sent(Yaml message, Yaml& steps) {
        const auto asked = take_commands(message);
        Yaml components = take(message, "components").value_or(Yaml{.kind = Yaml::Kind::list, .place = message.place});
        if (!components.is_list()) components.fail("a list of components is wanted here");
        if (asked) {
            Yaml invoke = carrier(*asked);
            carry(*asked, "", {}, invoke);
            const bool is_needed = !options_.external ||
                                   (components.items.empty() && is_written_as(message, MessageType::begin, dialect()));
            if (is_needed) components.items.insert(components.items.begin(), std::move(invoke));
        }
        for (Yaml& component : components.items) {
            if (const auto commands = take_commands(component)) carry(*commands, "", {}, component);
            add_argument(component);
        }
        const bool is_awaited = message.find("await") != nullptr && components.items.empty();
        if (message.is_map() && !is_awaited) message.add("components", std::move(components));
        add(steps, message.key.empty() ? tester_ + " -> " + node_ : message.key, message);
        add_stimulus(steps, message);
    }

    // The commands go in a Begin of their own, which the responder ends at once, and are about dialogue 1.
    void add_opening_request(const Yaml& commands, Yaml& steps) {
        Yaml invoke = carrier(commands);
        carry(commands, "1", {command_of({"localEndReq"})}, invoke);
        if (options_.external) return add_stimulus(steps, commands);
        const Yaml message = map_of({{"name", Yaml::string("ask")},
                                     {"transaction", Yaml::string(fmt::format("ask-{}", next_carrier_id_))},
                                     {key(MessageType::begin), {}},
                                     {"components", list_of({invoke})}});
        add(steps, tester_ + " -> " + node_, placed(message, commands));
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
            Yaml words = placed(Yaml::string(fmt::format("{} at={}", event.key, at->scalar())), event);
            for (const Yaml& one : event.entries()) words.text += fmt::format(" {}={}", one.key, one.scalar());
            return add(steps, "stimulus", words);
        }
        Yaml invoke = carrier(event);
        invoke.items[0].text = event.key;
        if (!event.is_null()) invoke.add("with", event);
        Yaml message = Yaml::map("name", Yaml::string("event"));
        if (via) {
            message.add(key(MessageType::continue_), without_dialogue());
            if (transaction) message.add("transaction", *transaction);
        } else {
            message.add("transaction", Yaml::string("events")).add("unidirectional", {});
        }
        message.add("components", list_of({invoke}));
        add(steps, (via ? via->scalar() : tester_) + " -> " + at->scalar(), placed(message, event));
    }

    static Yaml without_dialogue() { return Yaml::map("dialogue", Yaml::literal("false")); }

    static Yaml probe_message(const std::string& name, const Yaml* transaction, Entries entries, const Yaml& origin) {
        Yaml message = Yaml::map("name", Yaml::string(name + " probe"));
        for (const auto& [key, value] : entries) message.add(key, value);
        if (transaction != nullptr) message.add("transaction", *transaction);
        return placed(message, origin);
    }

    // Q.787 7.1.1
    void add_probe(Yaml& steps, const std::string& name, const Yaml& origin, const Yaml* transaction) {
        Yaml probe = probe_message(name, transaction, {{key(MessageType::continue_), without_dialogue()}}, origin);
        // ANSI's package always has a component portion, and some nodes take an empty one for damage.
        if (dialect().is_ansi() && !scenario_.names_nodes()) {
            Yaml invoke = carrier(origin);
            add_argument(invoke);
            probe.add("components", placed(list_of({invoke}), origin));
        }
        add(steps, tester_ + " -> " + node_, std::move(probe));
        const std::string cause(dialect().cause_names()[size_t(tcap::AbortCause::unrecognized_transaction_id)]);
        add_expected(probe_message(name, transaction, {{"abort", Yaml::map("cause", Yaml::string(cause))}}, origin),
                     steps);
    }

    // Q.787 7.2.1 b for an invocation
    void add_idle_probe(const Yaml& step, Yaml& steps) {
        step.allow_keys({"transaction", "invoke"});
        const Yaml* transaction = step.find("transaction");
        if (step.find("invoke") == nullptr) return add_probe(steps, "idle", step, transaction);
        const Yaml result = map_of({{"result", {}}, {"id", Yaml::number(step.at("invoke").integer(-128, 127))}});
        const u8 problem =
            tcap::problem::number(dialect().variant, tcap::ProblemType::result, tcap::problem::unrecognized_invoke_id);
        const Yaml reject = map_of({{"reject", Yaml::string("result")}, {"problem", Yaml::number(problem)}});
        const std::string goes_on = key(MessageType::continue_);
        add_sent(
            probe_message(
                "idle", transaction,
                {{goes_on, {}}, {"ask", list_of({Yaml::string("continueReq")})}, {"components", list_of({result})}},
                step),
            steps);
        add_expected(
            probe_message("idle", transaction,
                          {{goes_on + "_or_" + key(MessageType::end), {}}, {"components", list_of({reject})}}, step),
            steps);
    }

    const CaseOptions& options_;
    const Scenario& scenario_;
    const Profile& profile_;
    TestCase& info_;
    std::string tester_;
    std::string node_;
    std::optional<i64> test_timer_;  ///< For the testInit.
    bool initialised_ = false;
    bool proven_alive_ = false;
    int next_carrier_id_ = first_carrier_id;
    std::vector<std::string> parts_;  ///< Of all the commands of the message in hand.
    std::deque<std::string> later_;   ///< For the user, one after each of the tester's next messages.
};

void read_nodes(const Yaml& head, Scenario& scenario) {
    scenario.roles.clear();
    for (const Side side : {Side::opening, Side::answering}) {
        const Yaml& names = head.at(side == Side::opening ? "tester" : "under_test");
        if (names.elements().empty()) names.fail("name at least one of the profile's nodes");
        for (const Yaml& name : names.elements()) {
            if (std::ranges::count(scenario.roles, name.scalar(), &Role::name) != 0)
                name.fail("this role is named twice");
            scenario.roles.push_back({scenario.profile.node(name), side});
        }
    }
}

// The first role is the tester, and the others are under test unless they say otherwise.
void take_sides(const Yaml& document, Scenario& scenario) {
    if (document.find("roles") == nullptr)
        scenario.roles = {{{"B", scenario.profile.ssn}}, {{"A", scenario.profile.ssn}}};
    for (Role& role : scenario.roles)
        role.side = role.side.value_or(&role == scenario.roles.data() ? Side::opening : Side::answering);
    for (const Side side : {Side::opening, Side::answering}) {
        if (std::ranges::count(scenario.roles, side, &Role::side) == 0)
            document.at("roles").fail("a case needs a role for the tester, and one under test");
    }
}

}  // namespace

Yaml expand_case(const Yaml& document, const CaseOptions& options, Scenario& scenario) {
    const Yaml& head = document.at("case");
    head.allow_keys({"tester", "under_test", "editions", "not_observed", "reading", "components_only", "test_timer"});
    TestCase& info = scenario.test_case.emplace();
    info.names_nodes = head.find("tester") != nullptr || head.find("under_test") != nullptr;
    if (info.names_nodes) read_nodes(head, scenario);
    if (!info.names_nodes) take_sides(document, scenario);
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

Counterpart counterpart_of(const Scenario& scenario) {
    const bool is_ansi = scenario.protocol.dialect.is_ansi();
    if (scenario.names_nodes() && is_ansi) return Counterpart::win_nodes;
    const bool has_own_dictionary =
        scenario.protocol.dictionary != scenario.profile.dictionaries[is_ansi ? 1 : 0].get();
    const bool tester_begins = scenario.messages[0].sender == Side::opening;
    const bool is_played = has_own_dictionary && tester_begins && !scenario.test_case->needs_stimulus;
    return is_played ? Counterpart::player : Counterpart::responder;
}

}  // namespace tcaptain::engine
