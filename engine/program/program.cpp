#include "engine/program/program.hpp"

#include <fmt/core.h>

#include "codec/text/values.hpp"
#include "engine/program/carriage.hpp"
#include "engine/program/itinerary.hpp"
#include "engine/program/resolve.hpp"

namespace tcaptain::engine {
namespace {

using Opcode = Instruction::Kind;

/// What decides how a journey is kept, which must be known before its memory is laid out.
struct Traits {
    bool listens = false;
    bool reopens = false;
    bool is_unruly = false;

    Traits(const Scenario& scenario, Side side) : is_unruly(scenario.test_case || scenario.has_silence) {
        for (const WrittenMessage& message : scenario.messages) {
            is_unruly |= message.has_faults() || message.id_length != 0 || message.second_address;
            const bool is_first_leg = message.leg == scenario.messages[0].leg && side == Side::answering;
            listens |= message.starts_leg() && message.sender != side && !is_first_leg;
        }
        find_loops(scenario.flow, side, false);
    }

    void find_loops(std::span<const Step> steps, Side side, bool in_loop) {
        for (const Step& step : steps) {
            const bool opens_again = in_loop && step.message != nullptr && step.message->starts_leg();
            reopens |= opens_again;
            listens |= opens_again && step.message->sender != side;
            const bool is_loop = step.kind == Step::Kind::while_ || step.kind == Step::Kind::any_number;
            for (const auto& branch : step.branches) find_loops(branch, side, in_loop || is_loop);
        }
    }
};

Program outline_of(const Scenario& scenario, Side side) {
    const Traits traits(scenario, side);
    Program program{
        .scenario = &scenario, .side = side, .first_variant = scenario.messages[0].protocol.dialect.variant};
    program.has_itinerary = scenario.leg_count > 1 || traits.listens || traits.reopens || traits.is_unruly;
    program.listens = traits.listens;
    program.keeps_legs_open = traits.is_unruly;
    // A leg that the peer opens brings its own slot, so the journey's may stay unused.
    program.slots = scenario.leg_count + (traits.listens ? 1 : 0);
    if (side == Side::opening) {
        for (const Scenario::Service& service : scenario.services) program.slots += service.scenario->leg_count;
    }
    return program;
}

class Compiler {
public:
    Compiler(const Scenario& scenario, Side side, u64 seed, const Site& site)
        : scenario_(scenario),
          side_(side),
          site_(site),
          program_(outline_of(scenario, side)),
          bindings_(scenario, side, seed, title_variables(scenario, side, site),
                    program_.has_itinerary ? Itinerary::size(scenario.leg_count, program_.listens) : 0) {}

    Program run() && {
        if (side_ == Side::answering && scenario_.messages[0].sender == side_)
            scenario_.messages[0].place.fail(
                "this flow starts with a message of the answering side, so only a real node can play that");
        learn_errors();
        program_.start = compile(scenario_.flow, add({}));
        // The answering side can do nothing until the first Begin has come.
        if (side_ == Side::answering)
            program_.start =
                add({.kind = Opcode::fork, .targets = {{program_.start}}, .written = scenario_.flow.data()});
        resolve_forks(program_);
        complete_waits();
        for (size_t index = 0; index < program_.instructions.size(); ++index)
            program_.instructions[index].step = step_at(static_cast<Index>(index));
        for (const StandingRule& rule : scenario_.rules) {
            if (rule.sender != side_) add_rule(rule);
        }
        if (scenario_.loops) program_.turns_place = bindings_.allocate(sizeof(u16));
        if (program_.has_itinerary && side_ == Side::opening)
            program_.second_address = second_address(site_, scenario_);
        program_.memory_size = bindings_.memory_size();
        check_carriage(program_, site_);
        return std::move(program_);
    }

private:
    Index add(Instruction instruction) { return add_instruction(program_, std::move(instruction)); }

    Index add_formula(const Expression& expression, ValueType type) {
        program_.formulas.emplace_back(expression, type, bindings_);
        return static_cast<Index>(program_.formulas.size() - 1);
    }

    void learn_errors() {
        WrittenErrors written = errors_of(scenario_);
        program_.errors = std::move(written.errors);
        if (std::ranges::any_of(program_.errors, [](const WrittenError& error) { return error.message != nullptr; }))
            program_.errors_place = bindings_.allocate((written.names.size() + 7) / 8);
    }

    Index after_sending_errors(const WrittenMessage& message, Index next) {
        for (const WrittenComponent& component : message.components) {
            const auto error = std::ranges::find(program_.errors, &component, &WrittenError::component);
            if (error != program_.errors.end())
                next = add({.kind = Opcode::count_error, .next = next, .operand = error->label});
        }
        return next;
    }

    void add_rule(const StandingRule& written) {
        if (written.kind == StandingRule::Kind::note) {
            if (const auto bit = bindings_.bit_of(written.note)) program_.notes.emplace_back(written, *bit);
            return;
        }
        Rule& rule = program_.rules.emplace_back(Rule{&written});
        if (written.kind == StandingRule::Kind::component) rule.trigger.emplace(written.trigger, bindings_);
        if (written.answer) rule.answer = encode_answer(written, bindings_);
    }

    // From the last step to the first, so that each knows the instruction after it.
    Index compile(std::span<const Step> steps, Index next) {
        for (size_t i = steps.size(); i-- > 0;) next = compile(steps[i], next);
        return next;
    }

    Index compile(const Step& step, Index next) {
        const bool is_tester = side_ == Side::opening;
        switch (step.kind) {
            case Step::Kind::message: return compile(*step.message, next);
            case Step::Kind::pause: return compile_pause(step, next);
            case Step::Kind::silence: return compile_silence(step, next);
            case Step::Kind::set: return compile_set(step, next);
            case Step::Kind::expect:
                if (!bindings_.acts_on(step)) return next;
                return add({.kind = Opcode::expect,
                            .next = next,
                            .operand = add_formula(*step.expression, ValueType::number),
                            .written = &step});
            case Step::Kind::finish: return add({.written = &step});
            case Step::Kind::stimulus:
                return is_tester ? add({.kind = Opcode::stimulus, .next = next, .written = &step}) : next;
            case Step::Kind::inconclusive:
                return is_tester ? add({.kind = Opcode::inconclusive, .next = next, .written = &step}) : next;
            default: return bindings_.acts_on(step) ? decide(step, next) : observe(step, next);
        }
    }

    // The transaction sublayer answers these by itself, and no player hears of them.
    [[nodiscard]] bool is_left_to_sublayer(const WrittenMessage& message) const {
        const WrittenMessage& first = *message.first_of_leg;
        if (first.sender == side_) return false;
        return !first.opens() || (first.has_faults() && in_transaction_portion(foresee(first, scenario_).damage));
    }

    Index compile(const WrittenMessage& message, Index next) {
        const auto leg = static_cast<u8>(message.leg);
        if (is_left_to_sublayer(message)) return next;
        if (message.prearranged) return add({.kind = Opcode::close, .next = next, .operand = leg});
        if (message.sender == side_) return compile_sending(message, 0, 0, after_sending_errors(message, next));
        Expectation& expectation = program_.expectations.emplace_back(message, bindings_);
        if (message.has_faults()) expectation.foresee_damage(foresee(message, scenario_));
        Edge edge{.expectation = static_cast<Index>(program_.expectations.size() - 1),
                  .next = next,
                  .step = static_cast<Index>(message.index),
                  .leg = leg,
                  .opens = message.starts_leg(),
                  .ends_leg = message.takes_either_type && message.type == tcap::MessageType::end};
        if (edge.opens) give_addresses(message, edge);
        edge.is_plain = !edge.subsystem && !(message.second_address && side_ == Side::opening);
        edge.is_plain &= std::ranges::count(program_.errors, &message, &WrittenError::message) == 0;
        return add({.kind = Opcode::wait, .edges = {edge}});
    }

    /// Branches on the condition of each component from `first` on. `left_out` has a bit for those before it.
    Index compile_sending(const WrittenMessage& message, size_t first, u64 left_out, Index next) {
        for (size_t i = first; i < message.components.size(); ++i) {
            const std::optional<Expression>& condition = message.components[i].condition;
            if (!condition) continue;
            const Index with = compile_sending(message, i + 1, left_out, next);
            const Index without = compile_sending(message, i + 1, left_out | u64{1} << i, next);
            return add({.kind = Opcode::branch,
                        .operand = add_formula(*condition, ValueType::number),
                        .targets = {{with}, {without}}});
        }
        Sending& sending = program_.sendings.emplace_back(encode_message(message, bindings_, left_out));
        if (may_open_leg(message)) sending.route = route_of(message, site_, bindings_);
        return add({.kind = Opcode::send, .next = next, .operand = static_cast<Index>(program_.sendings.size() - 1)});
    }

    void give_addresses(const WrittenMessage& begin, Edge& edge) const {
        const Role& role = scenario_.roles[begin.to_role];
        const u8 ssn = subsystem_of(role, scenario_, side_, site_);
        // A case of TCAP itself leaves it to the node which address it calls.
        if (side_ == Side::opening && (scenario_.names_nodes() || !scenario_.test_case) &&
            begin.to.find("ssn") == nullptr)
            edge.subsystem = ssn;
        if (side_ == Side::answering) edge.own_address = answering_address(site_, role, scenario_);
    }

    Index compile_pause(const Step& step, Index next) {
        if (!bindings_.acts_on(step)) return after_peer_pause(step.pause.longest(), next);
        const Index formula = step.expression ? add_formula(*step.expression, ValueType::time) : 0;
        return add({.kind = Opcode::pause, .next = next, .operand = formula, .written = &step});
    }

    // What this side has to work out meanwhile does not wait for the pause.
    Index after_peer_pause(Duration length, Index next) {
        Instruction instruction = program_.instructions[next];
        if (!is_quiet(instruction)) return add({.kind = Opcode::peer_pause, .next = next, .length = length});
        instruction.next = after_peer_pause(length, instruction.next);
        return add(std::move(instruction));
    }

    // The opening side listens. The answering side, whose clock may have started first, keeps quiet a little longer.
    Index compile_silence(const Step& step, Index next) {
        const Duration length = step.pause.longest();
        if (side_ == Side::opening)
            return add({.kind = Opcode::wait,
                        .lapses = true,
                        .is_silence = true,
                        .next = next,
                        .length = length,
                        .written = &step});
        if (!bindings_.acts_on(step)) return after_peer_pause(length, next);
        return add({.kind = Opcode::wait,
                    .lapses = true,
                    .next = next,
                    .length = length + length / 10 + 10ms,
                    .written = &step});
    }

    Index compile_set(const Step& step, Index next) {
        const std::optional<Cell> cell = bindings_.to_set(step.text);
        if (!cell) return next;
        const Index formula = add_formula(*step.expression, bindings_.type_of(step.text, step.place));
        return add({.kind = Opcode::set, .next = next, .operand = formula, .cell = *cell});
    }

    /// A block for the side that says which way it goes.
    Index decide(const Step& block, Index next) {
        if (block.kind == Step::Kind::versions) return decide_version(block, next);
        if (block.kind < Step::Kind::choose) return compile(block.branches[0], next);
        const bool is_choice = block.kind == Step::Kind::choose;
        const Index head = add({.kind = is_choice ? Opcode::choose : Opcode::branch, .next = next, .written = &block});
        std::vector<Instruction::Target> targets = compile_branches(block, head, next);
        if (is_choice) give_shares(block, targets);
        const Index formula = is_choice ? 0 : add_formula(*block.expression, ValueType::number);
        program_.instructions[head].operand = formula;
        program_.instructions[head].targets = std::move(targets);
        return head;
    }

    /// A block for the side that tells from the next message which way it went.
    Index observe(const Step& block, Index next) {
        if (!decider(block)) return next;
        if (block.kind == Step::Kind::any_order)
            return observe_any_order(block, (1U << block.branches[0].size()) - 1, next);
        const Index fork = add({.kind = Opcode::fork, .written = &block});
        std::vector<Instruction::Target> targets;
        if (block.kind == Step::Kind::any_number) {
            for (const Turn& turn : turns_of(block))
                targets.push_back({compile(*turn.request, turn.reply != nullptr ? compile(*turn.reply, fork) : fork)});
            targets.push_back({next});
        } else {
            targets = compile_branches(block, fork, next);
        }
        program_.instructions[fork].targets = std::move(targets);
        return fork;
    }

    std::vector<Instruction::Target> compile_branches(const Step& block, Index head, Index next) {
        const bool is_loop = block.kind == Step::Kind::while_;
        std::vector<Instruction::Target> targets;
        targets.reserve(block.branches.size() + 1);
        for (const auto& branch : block.branches) targets.push_back({compile(branch, is_loop ? head : next)});
        if (is_loop || block.kind == Step::Kind::optional) targets.push_back({next});
        return targets;
    }

    /// `left` has a bit for each message that is still to come.
    Index observe_any_order(const Step& block, unsigned left, Index next) {
        if (left == 0) return next;
        Instruction fork{.kind = Opcode::fork, .written = &block};
        for (size_t i = 0; i < block.branches[0].size(); ++i) {
            if ((left >> i & 1) == 0) continue;
            fork.targets.push_back(
                {compile(*block.branches[0][i].message, observe_any_order(block, left & ~(1U << i), next))});
        }
        return add(std::move(fork));
    }

    void give_shares(const Step& block, std::vector<Instruction::Target>& targets) const {
        constexpr double rounding = 0.001;
        double sum = 0;
        for (size_t i = 0; i < targets.size(); ++i) {
            const text::Yaml& share = block.labels[i];
            sum += share.is_null() ? std::max(1 - sum, 0.0) : scenario_.constant(share).parsed(text::parse_fraction);
            targets[i].below = sum >= 1 ? ~u64{0} : static_cast<u64>(sum * 0x1p64);
        }
        if (std::abs(sum - 1) > rounding)
            block.place.fail(fmt::format(
                "the shares come to {:.4g}%, not 100%; the last may be left out, to take the rest", sum * 100));
    }

    Index decide_version(const Step& block, Index next) {
        size_t first = 0;
        if (!block.first_version.is_null()) {
            const text::Yaml wanted = scenario_.constant(block.first_version);
            std::vector<std::string> known;
            std::ranges::transform(block.labels, std::back_inserter(known), &text::Yaml::text);
            first = static_cast<size_t>(std::ranges::find(known, wanted.text) - known.begin());
            if (first == known.size()) wanted.fail(text::unknown("version", wanted.text, known));
        }
        const Index start = compile(block.branches[first], next);
        for (size_t older = first + 1; older < block.tolerances.size(); ++older) {
            const Index its_start = compile(block.branches[older], next);
            for (size_t refused = first; refused < older; ++refused) {
                program_.fallbacks.push_back({first_message(block.branches[refused]),
                                              first_message(block.branches[older]), its_start,
                                              block.tolerances[older]});
            }
        }
        return start;
    }

    [[nodiscard]] const WrittenMessage& message_of(const Edge& edge) const { return scenario_.messages[edge.step]; }

    /// The waits that a fork has taken the edges of are left behind.
    [[nodiscard]] std::vector<bool> reachable_instructions() const {
        std::vector<bool> is_reached(program_.instructions.size());
        std::vector<Index> to_visit{program_.start};
        for (const Fallback& fallback : program_.fallbacks) to_visit.push_back(fallback.start);
        while (!to_visit.empty()) {
            const Index index = to_visit.back();
            to_visit.pop_back();
            if (is_reached[index]) continue;
            is_reached[index] = true;
            const Instruction& instruction = program_.instructions[index];
            to_visit.push_back(instruction.next);
            for (const Edge& edge : instruction.edges) to_visit.push_back(edge.next);
            for (const Instruction::Target& target : instruction.targets) to_visit.push_back(target.next);
        }
        return is_reached;
    }

    void complete_waits() {
        const std::vector<bool> is_reachable = reachable_instructions();
        size_t most_gathering = 0;
        const size_t count = program_.instructions.size();
        for (size_t index = 0; index < count; ++index) {
            std::vector<Edge> edges = program_.instructions[index].edges;
            size_t gathering = 0;
            for (Edge& edge : edges) {
                if (!message_of(edge).is_awaited) continue;
                if (!edge.opens) ++gathering;
                if (edge.opens) edge.rest = add_rest(edge);
                most_gathering = std::max({most_gathering, gathering, size_t{1}});
            }
            Instruction& wait = program_.instructions[index];
            wait.edges = std::move(edges);
            // Every Begin is held against every wait that listens.
            wait.listens = program_.listens && is_reachable[index] && std::ranges::any_of(wait.edges, &Edge::opens);
            if (wait.listens) wait.key = key_of(wait);
        }
        program_.gathered_size = awaits_a_result() ? sizeof(Gathered) : sizeof(Gathered::items);
        program_.gathered_place = bindings_.allocate(most_gathering * program_.gathered_size);
    }

    [[nodiscard]] bool awaits_a_result() const {
        const auto is_result = [](const Pattern& one) { return one.wanted().type == tcap::ComponentType::result; };
        return std::ranges::any_of(program_.expectations, [&](const Expectation& expectation) {
            return expectation.message().is_awaited && std::ranges::any_of(expectation.patterns(), is_result);
        });
    }

    Index add_rest(Edge begin) {
        begin.opens = false;
        begin.subsystem.reset();
        begin.peer_pause = {};
        return add({.kind = Opcode::wait, .edges = {begin}});
    }

    // Only one that every Begin of the wait has will do.
    std::optional<Use> key_of(const Instruction& wait) {
        const dictionary::Value* key = nullptr;
        for (const Edge& edge : wait.edges) {
            const dictionary::Value* own = edge.opens ? bindings_.key_of(message_of(edge)) : key;
            if (edge.opens && (own == nullptr || (key != nullptr && own->variable != key->variable)))
                return std::nullopt;
            key = own;
        }
        if (key == nullptr) return std::nullopt;
        return bindings_.to_send(*key);
    }

    [[nodiscard]] Index step_at(Index index) const noexcept {
        for (size_t hops = 0; hops < program_.instructions.size(); ++hops) {
            const Instruction& instruction = program_.instructions[index];
            if (instruction.kind == Opcode::done) break;
            if (instruction.kind == Opcode::send)
                return static_cast<Index>(program_.sendings[instruction.operand].message->index);
            if (!instruction.edges.empty()) return instruction.edges[0].step;
            index = instruction.targets.empty() ? instruction.next : instruction.targets[0].next;
        }
        return static_cast<Index>(scenario_.messages.size() - 1);
    }

    const Scenario& scenario_;
    Side side_;
    const Site& site_;
    Program program_;
    Bindings bindings_;
};

}  // namespace

void Program::set_timeout(Duration usual) noexcept {
    // A journey that is merely waiting to see whether more comes should not hold its slot for long.
    constexpr Duration longest_lapse = 30s;
    for (Instruction& wait : instructions) {
        if (wait.edges.empty() || wait.is_silence) continue;
        for (Edge& edge : wait.edges) {
            const Duration unwritten = wait.lapses ? std::min(usual, longest_lapse) : usual;
            edge.limit = scenario->messages[edge.step].timeout.value_or(unwritten) + edge.peer_pause;
        }
        wait.length = std::ranges::max_element(wait.edges, {}, &Edge::limit)->limit;
        for (Edge& edge : wait.edges)
            edge.is_plain &= edge.limit == wait.length || !scenario->messages[edge.step].timeout;
    }
}

Program compile(const Scenario& scenario, Side side, u64 seed, const Site& site) {
    return Compiler(scenario, side, seed, site).run();
}

std::vector<Program> compile_all(std::span<const std::unique_ptr<Scenario>> scenarios, Side side, u64 seed,
                                 const Site& site) {
    std::vector<Program> programs;
    for (const auto& scenario : scenarios) {
        const bool is_played = side == Side::opening || scenario->counterpart == Counterpart::player;
        programs.push_back(is_played ? compile(*scenario, side, seed, site) : Program{scenario.get(), side});
    }
    for (size_t host = 0; side == Side::opening && host < scenarios.size(); ++host) {
        for (const Scenario::Service& service : scenarios[host]->services) {
            Program& program = programs.emplace_back(compile(*service.scenario, Side::answering, seed, site));
            program.host = host;
            program.service = &service;
        }
    }
    if (programs.size() > max_programs)
        throw InputError("a run has at most 255 scenarios, counting those that their rules play");
    return programs;
}

void check_playable(const Scenario& scenario, const Site& site) {
    compile(scenario, Side::opening, 0, site);
    if (scenario.counterpart == Counterpart::player && scenario.messages[0].sender == Side::opening)
        compile(scenario, Side::answering, 0, site);
    for (const Scenario::Service& service : scenario.services) check_playable(*service.scenario, site);
}

}  // namespace tcaptain::engine
