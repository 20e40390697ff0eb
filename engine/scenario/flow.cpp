#include "engine/scenario/flow.hpp"

#include <fmt/core.h>

#include <filesystem>
#include <set>

#include "codec/text/values.hpp"
#include "engine/scenario/progress.hpp"
#include "engine/scenario/rules.hpp"
#include "engine/scenario/shorthand.hpp"
#include "engine/scenario/test_case.hpp"
#include "engine/scenario/texts.hpp"

namespace tcaptain::engine {
namespace {

using tcap::MessageType;
using text::Yaml;
using Steps = std::vector<Step>;

constexpr size_t max_play_depth = 8;
constexpr size_t max_steps = 10'000;
constexpr size_t max_in_any_order = 4;
constexpr Duration usual_longest_pause = 1h;

/// The file whose steps are being read: the scenario's own, or one that it plays.
struct Scope {
    std::string path;
    Protocol protocol;
    bool is_case = false;
    size_t number = 0;
    size_t depth = 0;
};

class FlowReader {
public:
    FlowReader(const CaseOptions& options, bool is_service, Scenario& scenario)
        : options_(options), is_service_(is_service), scenario_(scenario) {}

    /// The flow of one file, and then its rules.
    Steps read_file(const Yaml& flow, const Yaml* rules, Scope scope, Progress& progress) {
        const size_t first = scenario_.messages.size();
        scope.number = scopes_++;
        std::swap(scope_, scope);
        Steps steps = read_steps(flow, progress);
        if (rules != nullptr) read_rules(*rules, first);
        std::swap(scope_, scope);
        return steps;
    }

    [[nodiscard]] size_t leg_count() const noexcept { return legs_.count(); }

private:
    Steps read_steps(const Yaml& list, Progress& progress) {
        if (!list.is_list() || list.items.empty())
            list.fail("a list of steps is wanted here, each starting with \"- \"");
        if (const auto cut = with_long_texts_in_parts(list)) return read_steps(*cut, progress);
        Steps steps;
        for (const Yaml& item : list.items) {
            if (progress.is_finished) item.fail("the flow has ended before this step");
            if (++steps_ > max_steps) item.fail("a scenario has at most 10,000 steps");
            add_step(item, progress, steps);
        }
        return steps;
    }

    void add_step(const Yaml& item, Progress& progress, Steps& steps) {
        if (item.find("play") != nullptr) return add_played(item, progress, steps);
        if (item.find("repeat") != nullptr) return add_repeat(item, progress, steps);
        if (item.find("while") != nullptr) return steps.push_back(read_while(item, progress));
        if (item.find("if") != nullptr) return steps.push_back(read_if(item, progress));
        if (!item.is_map() || item.items.size() != 1)
            item.fail("a step has one key, such as \"smsc -> hlr:\" or \"pause:\"; indent what belongs to it further");
        const Yaml& yaml = item.items[0];
        if (yaml.key != "set") return steps.push_back(read_step(yaml, progress));
        if (yaml.entries().empty()) yaml.fail("write set: {NAME: VALUE}");
        for (const Yaml& entry : yaml.entries()) steps.push_back(set_step(entry.key, read_expression(entry)));
    }

    Step read_step(const Yaml& yaml, Progress& progress) {
        using Kind = Step::Kind;
        const std::string& key = yaml.key;
        if (key.find("->") != std::string::npos) return {.place = yaml.place, .message = &read(yaml, progress)};
        if (key == "pause") return read_pause(yaml);
        if (key == "silence") return read_silence(yaml);
        if (key == "stimulus") return {.kind = Kind::stimulus, .place = yaml.place, .text = yaml.scalar()};
        if (key == "inconclusive") return {.kind = Kind::inconclusive, .place = yaml.place, .text = yaml.scalar()};
        if (key == "expect")
            return {.kind = Kind::expect, .place = yaml.place, .expression = read_expression(yaml), .text = yaml.text};
        if (key == "outcome") return finish_step(yaml, progress);
        if (key == "optional") return read_skippable(Kind::optional, yaml, progress);
        if (key == "any_number") return read_skippable(Kind::any_number, yaml, progress);
        if (key == "any_order") return read_any_order(yaml, progress);
        if (key == "one_of") return read_one_of(yaml, progress);
        if (key == "choose") return read_choose(yaml, progress);
        if (key == "versions") return read_versions(yaml, progress);
        std::vector<std::string> known{
            "pause",   "silence", "optional", "one_of",   "any_number",   "any_order",
            "choose",  "if",      "while",    "repeat",   "set",          "expect",
            "outcome", "play",    "versions", "stimulus", "inconclusive", "SENDER -> RECEIVER"};
        if (scope_.is_case) known.insert(known.end(), {"ask", "event", "idle"});
        yaml.fail(text::unknown("step", key, known));
    }

    Step read_pause(const Yaml& yaml) {
        scenario_.pauses = true;
        Step step{.kind = Step::Kind::pause, .place = yaml.place};
        if (yaml.is_map()) yaml.allow_keys({"for", "at_most"});
        const Yaml& length = yaml.is_map() ? yaml.at("for") : yaml;
        if (!yaml.is_map() && length.scalar().find_first_of("$(") == std::string::npos) {
            step.pause = length.parsed(parse_delay);
            return step;
        }
        const Yaml* most = yaml.find("at_most");
        step.expression = read_expression(length);
        step.pause.first = most != nullptr ? most->parsed(parse_delay).longest() : usual_longest_pause;
        return step;
    }

    Step read_silence(const Yaml& yaml) {
        const Profile& profile = options_.profile;
        scenario_.pauses = scenario_.has_silence = true;
        Step step{.kind = Step::Kind::silence, .place = yaml.place};
        if (yaml.is_null()) {
            step.pause.first = profile.quiet;
        } else if (yaml.scalar() == "invoke_timer") {
            step.pause.first = profile.invoke_timer + profile.invoke_timer / 10 + profile.quiet;
        } else {
            step.pause = yaml.parsed(parse_delay);
        }
        return step;
    }

    Step set_step(const std::string& variable, Expression value) {
        const text::Place place = value.place;
        if (std::ranges::count(scenario_.variables, variable, &Variable::name) == 0)
            scenario_.variables.push_back({.name = variable, .place = place});
        return {.kind = Step::Kind::set, .place = place, .expression = std::move(value), .text = variable};
    }

    Step finish_step(const Yaml& outcome, Progress& progress) {
        if (!progress.open_legs().empty())
            outcome.fail("an outcome ends the journey, so its dialogues must have ended before it");
        progress.is_finished = true;
        return {.kind = Step::Kind::finish, .place = outcome.place, .outcome = scenario_.outcome(outcome)};
    }

    Step read_skippable(Step::Kind kind, const Yaml& yaml, Progress& progress) {
        Progress inside = progress;
        Step step{.kind = kind, .place = yaml.place, .branches = {read_steps(yaml, inside)}};
        if (kind != Step::Kind::while_ && first_message(step.branches[0]) == nullptr)
            yaml.fail("this block needs a message");
        if (inside.is_finished || inside.open_legs() != progress.open_legs())
            yaml.fail("this block may not end the dialogue, or leave one open that it begins; use one_of for that");
        if (kind == Step::Kind::any_number) turns_of(step);
        progress.pass_over(inside);
        return step;
    }

    Step read_while(const Yaml& item, Progress& progress) {
        item.allow_keys({"while", "flow"});
        scenario_.loops = true;
        Step step = read_skippable(Step::Kind::while_, item.at("flow"), progress);
        step.place = item.at("while").place;
        step.expression = read_expression(item.at("while"));
        return step;
    }

    // A loop over a variable that no file can name.
    void add_repeat(const Yaml& item, Progress& progress, Steps& steps) {
        item.allow_keys({"repeat", "flow"});
        const text::Place& place = item.at("repeat").place;
        const std::string left = fmt::format("turns left of repeat {}", steps_);
        const auto left_and = [&](const char* sign, i64 number) {
            const Expression variable{.kind = Expression::Kind::variable, .text = left, .place = place};
            return Expression{.kind = Expression::Kind::call,
                              .text = sign,
                              .operands = {variable, {.number = number, .place = place}},
                              .place = place};
        };
        scenario_.loops = true;
        steps.push_back(set_step(left, read_expression(item.at("repeat"))));
        Step& loop = steps.emplace_back(read_skippable(Step::Kind::while_, item.at("flow"), progress));
        loop.place = place;
        loop.expression = left_and(">", 0);
        loop.branches[0].push_back(set_step(left, left_and("-", 1)));
    }

    Step read_any_order(const Yaml& yaml, Progress& progress) {
        Step step{.kind = Step::Kind::any_order, .place = yaml.place, .branches = {read_steps(yaml, progress)}};
        const Steps& steps = step.branches[0];
        const auto is_like_first = [&](const Step& one) {
            return one.message != nullptr && one.message->sender == decider(step);
        };
        if (steps.size() > max_in_any_order || !std::ranges::all_of(steps, is_like_first))
            yaml.fail("any_order takes up to four messages of one side");
        return step;
    }

    Step read_one_of(const Yaml& yaml, Progress& progress) {
        if (!yaml.is_list() || yaml.items.size() < 2) yaml.fail("one_of takes a list of two or more lists of steps");
        Step step{.kind = Step::Kind::one_of, .place = yaml.place};
        std::vector<Progress> ends;
        for (const Yaml& alternative : yaml.items) {
            const Steps& steps = step.branches.emplace_back(read_steps(alternative, ends.emplace_back(progress)));
            const WrittenMessage* first = first_message(steps);
            const bool is_silent = steps[0].kind == Step::Kind::silence;
            if (!is_silent && (first == nullptr || first->prearranged))
                alternative.fail("an alternative must begin with a message that is sent, or with silence");
            if ((is_silent ? Side::answering : first_actor(steps)) != decider(step))
                alternative.fail("the same role must begin every alternative");
        }
        progress = join(step, ends);
        return step;
    }

    Step read_choose(const Yaml& yaml, Progress& progress) {
        if (!yaml.is_list() || yaml.items.size() < 2)
            yaml.fail("choose takes a list of two or more entries such as {share: 10%, flow: [...]}");
        Step step{.kind = Step::Kind::choose, .place = yaml.place};
        std::vector<Progress> ends;
        for (const Yaml& entry : yaml.items) {
            entry.allow_keys({"share", "outcome", "flow"});
            Progress& inside = ends.emplace_back(progress);
            const Yaml* flow = entry.find("flow");
            Steps& steps = step.branches.emplace_back(flow != nullptr ? read_steps(*flow, inside) : Steps{});
            if (const Yaml* outcome = entry.find("outcome")) steps.push_back(finish_step(*outcome, inside));
            const bool takes_the_rest = &entry == &yaml.items.back() && entry.find("share") == nullptr;
            step.labels.push_back(takes_the_rest ? Yaml{} : entry.at("share"));
        }
        progress = join(step, ends);
        return step;
    }

    Step read_if(const Yaml& item, Progress& progress) {
        item.allow_keys({"if", "flow", "else"});
        Step step{.kind = Step::Kind::if_, .place = item.at("if").place, .expression = read_expression(item.at("if"))};
        std::vector<Progress> ends(2, progress);
        step.branches.push_back(read_steps(item.at("flow"), ends[0]));
        step.branches.push_back(item.find("else") != nullptr ? read_steps(item.at("else"), ends[1]) : Steps{});
        progress = join(step, ends);
        return step;
    }

    Step read_versions(const Yaml& yaml, Progress& progress) {
        yaml.allow_keys({"try", "first", "fall_back", "flow"});
        Step step{.kind = Step::Kind::versions, .place = yaml.place};
        const auto versions = yaml.at("try").elements();
        if (versions.empty()) yaml.fail("list the versions under \"try\", the latest first");
        if (const Yaml* first = yaml.find("first")) step.first_version = *first;
        std::vector<Progress> ends;
        for (const Yaml& version : versions) {
            const Yaml flow = flow_of_version(yaml.at("flow"), version.scalar(), versions);
            const WrittenMessage* first =
                first_message(step.branches.emplace_back(read_steps(flow, ends.emplace_back(progress))));
            if (first == nullptr || !first->starts_leg())
                flow.fail("each version's flow must start by opening a dialogue");
            step.labels.push_back(version);
            if (yaml.find("fall_back") != nullptr && !yaml.at("fall_back").boolean()) continue;
            step.tolerances.push_back(scenario_.tolerance("fallback to version " + version.text, version.place));
        }
        progress = join(step, ends);
        return step;
    }

    // An alternative that ends every dialogue, while another does not, ends the journey.
    static Progress join(Step& block, std::vector<Progress>& ends) {
        const bool some_stay_open =
            std::ranges::any_of(ends, [](const Progress& end) { return !end.is_finished && !end.open_legs().empty(); });
        std::optional<Progress> after;
        for (size_t i = 0; i < ends.size(); ++i) {
            if (ends[i].is_finished) continue;
            if (some_stay_open && ends[i].open_legs().empty()) {
                block.branches[i].push_back({.kind = Step::Kind::finish, .place = block.place});
            } else if (!after) {
                after = ends[i];
            } else if (after->open_legs() != ends[i].open_legs()) {
                block.place.fail("these alternatives leave different dialogues open");
            } else {
                after->join(ends[i]);
            }
        }
        return after.value_or(Progress{.is_finished = true});
    }

    void check_depth(const Yaml& step) const {
        if (scope_.depth == max_play_depth)
            step.fail("scenarios play each other more than 8 deep; does one play itself?");
    }

    void add_played(const Yaml& item, Progress& progress, Steps& steps) {
        item.allow_keys({"play", "to", "from", "roles", "variables"});
        check_depth(item);
        const ScenarioFile file = played_scenario(item, scope_.path, options_.profile);
        const Scope scope{.path = file.path, .protocol = read_head(file, scenario_), .depth = scope_.depth + 1};
        for (Step& step : read_file(file.document.at("flow"), file.document.find("whenever"), scope, progress))
            steps.push_back(std::move(step));
    }

    void read_rules(const Yaml& rules, size_t first_message) {
        if (!rules.is_list()) rules.fail("a list of rules is wanted here, each starting with \"- \"");
        // The same code means another operation in another application.
        std::vector<const WrittenMessage*> messages;
        for (size_t i = first_message; i < scenario_.messages.size(); ++i) {
            const dictionary::Dictionary* written_in = file_dictionaries_[i];
            if (written_in == scope_.protocol.dictionary) messages.push_back(&scenario_.messages[i]);
        }
        const bool is_one_version = std::ranges::all_of(messages, [&](const WrittenMessage* message) {
            return message->protocol.dictionary == messages[0]->protocol.dictionary;
        });
        for (const Yaml& rule : rules.items) {
            if (rule.find("play") != nullptr) {
                add_service(rule);
            } else if (messages.empty()) {
                rule.fail("no message of the flow is written in this file's dictionary, so the rule could never apply");
            } else {
                read_rule(rule, is_one_version ? messages[0]->protocol : scope_.protocol, messages, scenario_);
            }
        }
    }

    void add_service(const Yaml& rule) {
        rule.allow_keys({"play"});
        // Of a scenario that answers for us, only the answering side is played, and such rules are not that side's.
        if (is_service_ || !services_.insert(scope_.path + " " + rule.at("play").scalar()).second) return;
        auto service = std::make_unique<Scenario>(options_.profile);
        read_whole(played_scenario(rule, scope_.path, options_.profile), options_, true, *service);
        const auto is_same = [&](const Scenario::Service& known) { return known.scenario->name == service->name; };
        if (std::ranges::any_of(scenario_.services, is_same)) return;
        const u8 served = scenario_.tolerance(service->name, rule.place);
        const u8 failed = scenario_.tolerance(service->name + " (failed)", rule.place);
        scenario_.services.push_back({std::move(service), served, failed});
    }

    // The first sender is on the opening side, and each message goes from one side to the other.
    void read_ends(const Yaml& yaml, WrittenMessage& message) {
        const size_t arrow = yaml.key.find("->");
        const auto index_of = [&](std::string_view written) {
            Yaml name = Yaml::string(std::string(text::trim(written)));
            name.place = yaml.place;
            if (scenario_.roles.empty()) yaml.fail("name the roles, such as roles: {smsc: {ssn: 8}, hlr: {ssn: 6}}");
            return static_cast<size_t>(&by_name(scenario_.roles, name, "role") - scenario_.roles.data());
        };
        message.from_role = index_of(std::string_view(yaml.key).substr(0, arrow));
        message.to_role = index_of(std::string_view(yaml.key).substr(arrow + 2));
        if (message.from_role == message.to_role) yaml.fail("a message goes from one role to another");
        Role& sender = scenario_.roles[message.from_role];
        Role& receiver = scenario_.roles[message.to_role];
        message.sender = sender.side.value_or(other(receiver.side.value_or(Side::answering)));
        if (receiver.side == message.sender) {
            yaml.fail(scenario_.test_case
                          ? "a message goes between the tester and a node under test"
                          : fmt::format("{} and {} are both on the {} side, so this message would not cross the link; "
                                        "leave it out, or give a role its \"side\"",
                                        sender.name, receiver.name,
                                        message.sender == Side::opening ? "opening" : "answering"));
        }
        sender.side = message.sender;
        receiver.side = other(message.sender);
    }

    const WrittenMessage& read(const Yaml& yaml, Progress& progress) {
        if (scenario_.messages.size() == Scenario::max_messages) yaml.fail("a scenario has at most 1,000 messages");
        WrittenMessage& message = scenario_.messages.emplace_back(WrittenMessage{.index = scenario_.messages.size(),
                                                                                 .place = yaml.place,
                                                                                 .protocol = scope_.protocol,
                                                                                 .is_exact = scope_.is_case});
        file_dictionaries_.push_back(scope_.protocol.dictionary);
        read_ends(yaml, message);
        message.leg = legs_.of(yaml, message, scenario_, scope_.number, progress);
        Exchanged& exchanged = progress.legs[message.leg];
        const Exchanged before{
            .first = exchanged.first, .answered = exchanged.answered, .has_ended = exchanged.has_ended};
        read_message(yaml, scenario_, scope_.is_case, exchanged, message);
        exchanged.is_unruly |= scope_.is_case || message.has_faults();
        exchanged.has_ended = message.is_last();
        if (exchanged.is_unruly) {
            check_node_opens_once(before, message);
        } else {
            check_order(before, message);
        }
        return message;
    }

    // The tester may send anything in any state, but what the node opens has to be told apart.
    static void check_node_opens_once(const Exchanged& before, const WrittenMessage& message) {
        if (message.sender == Side::opening || message.opens() == (before.first == nullptr)) return;
        message.place.fail(
            fmt::format("the node opens a transaction with a {} or unidirectional, and each needs its own name",
                        key_of(MessageType::begin, message.protocol.dialect)));
    }

    void check_order(const Exchanged& before, const WrittenMessage& message) const {
        const auto key = [&](MessageType type) { return key_of(type, message.protocol.dialect); };
        if (before.has_ended && !message.opens()) message.place.fail("the dialogue has ended before this step");
        if (message.opens() != (before.first == nullptr)) {
            message.place.fail(
                fmt::format("the first message of a transaction, and only that, is a {} or unidirectional",
                            key(MessageType::begin)));
        }
        if (!message.opens() && message.sender == before.first->sender && !before.answered && !message.prearranged) {
            message.place.fail(
                fmt::format("{} cannot send again until {} has answered with a {}, which gives its transaction ID",
                            scenario_.roles[message.from_role].name, scenario_.roles[message.to_role].name,
                            key(MessageType::continue_)));
        }
    }

    const CaseOptions& options_;
    bool is_service_;
    Scenario& scenario_;
    std::set<std::string> services_;
    Scope scope_;
    LegNumbers legs_;
    std::vector<const dictionary::Dictionary*> file_dictionaries_;  ///< Of each message, before its context had a say.
    size_t scopes_ = 0;
    size_t steps_ = 0;
};

std::string text_at(const Yaml& document, std::string_view key) {
    const Yaml* yaml = document.find(key);
    return yaml == nullptr || yaml->is_null() ? std::string() : yaml->scalar();
}

}  // namespace

void read_whole(const ScenarioFile& written, const CaseOptions& options, bool is_service, Scenario& scenario) {
    const ScenarioFile file{resolve_document(written.document, written.path, options.profile), written.path};
    const Yaml& document = file.document;
    const bool is_case = document.find("case") != nullptr;
    scenario.name = text_at(document, "name");
    if (scenario.name.empty()) scenario.name = std::filesystem::path(file.path).stem();
    scenario.description = text_at(document, "description");
    scenario.protocol = read_head(file, scenario);

    const Yaml flow = is_case ? expand_case(document, options, scenario) : document.at("flow");
    FlowReader reader(options, is_service, scenario);
    Progress progress;
    scenario.flow =
        reader.read_file(flow, document.find("whenever"), {file.path, scenario.protocol, is_case}, progress);
    scenario.leg_count = reader.leg_count();
    if (scenario.messages.empty()) flow.fail("the flow needs a message");
    if (!progress.open_legs().empty() && scenario.flow.back().kind != Step::Kind::silence) {
        const tcap::Dialect& dialect = progress.legs[progress.open_legs()[0]].first->protocol.dialect;
        flow.items.back().fail(
            fmt::format("the flow must finish with {} or abort; write \"{}: {{prearranged: true}}\" if none is sent",
                        dialect.is_ansi() ? "a response" : "an end", key_of(MessageType::end, dialect)));
    }
    follow_coding_schemes(scenario);
    if (is_case) scenario.counterpart = counterpart_of(scenario);
    assign_registers(scenario);
}

}  // namespace tcaptain::engine
