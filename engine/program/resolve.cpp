#include "engine/program/resolve.hpp"

namespace tcaptain::engine {
namespace {

constexpr size_t max_instructions = 0xFFFF;

/// Collects every way from one fork to the next message.
class ForkResolver {
public:
    ForkResolver(Program& program, const std::vector<Instruction>& unresolved, const Instruction& start)
        : program_(program), unresolved_(unresolved), start_(start) {}

    Instruction resolve(Index index) && {
        follow(index, {}, {});
        const bool is_pause = start_.kind == Instruction::Kind::peer_pause;
        if (is_pause && (is_lost_ || wait_.edges.empty()))
            return {.kind = Instruction::Kind::skip, .next = start_.next};
        // That no further dialogue comes can only be told by waiting.
        const bool only_opens = std::ranges::all_of(wait_.edges, &Edge::opens);
        if (is_lost_ || (may_finish_ && !only_opens))
            start_.written->place.fail("the role that begins this block must also send the message after it");
        if (wait_.edges.empty() && !wait_.is_silence) return {.kind = Instruction::Kind::skip, .next = wait_.next};
        return std::move(wait_);
    }

private:
    /// `deferred` are the quiet instructions on the way, which can only be carried out once the way is known.
    void follow(Index index, std::vector<Index> deferred, Duration pause) {
        if (!visited_.insert(index).second) return;
        const Instruction& instruction = unresolved_[index];
        if (is_quiet(instruction)) {
            deferred.push_back(index);
            return follow(instruction.next, deferred, pause);
        }
        switch (instruction.kind) {
            case Instruction::Kind::fork:
                for (const Instruction::Target& target : instruction.targets) follow(target.next, deferred, pause);
                return;
            case Instruction::Kind::peer_pause: return follow(instruction.next, deferred, pause + instruction.length);
            case Instruction::Kind::wait: return add_wait(instruction, deferred, pause);
            case Instruction::Kind::done: may_finish_ = true; [[fallthrough]];
            case Instruction::Kind::stimulus:
            case Instruction::Kind::inconclusive: return lapse_to(index, deferred);
            default: is_lost_ = true;
        }
    }

    void add_wait(const Instruction& wait, const std::vector<Index>& deferred, Duration pause) {
        for (Edge edge : wait.edges) {
            edge.next = after(deferred, edge.next);
            edge.peer_pause += pause;
            wait_.edges.push_back(edge);
        }
        is_lost_ |= wait.lapses && !wait.is_silence;
        if (!wait.is_silence || wait_.is_silence) return;
        wait_.lapses = false;
        lapse_to(wait.next, deferred);
        wait_.is_silence = true;
        wait_.length = wait.length;
        wait_.written = wait.written;
    }

    void lapse_to(Index index, const std::vector<Index>& deferred) {
        if (wait_.lapses) return;
        wait_.lapses = true;
        wait_.next = after(deferred, index);
    }

    Index after(const std::vector<Index>& deferred, Index next) {
        for (size_t i = deferred.size(); i-- > 0;) {
            Instruction copy = unresolved_[deferred[i]];
            copy.next = next;
            next = add_instruction(program_, std::move(copy));
        }
        return next;
    }

    Program& program_;
    const std::vector<Instruction>& unresolved_;
    const Instruction& start_;
    Instruction wait_{.kind = Instruction::Kind::wait};
    std::set<Index> visited_;
    bool may_finish_ = false;
    bool is_lost_ = false;  ///< On some way it is this side that acts next.
};

}  // namespace

Index add_instruction(Program& program, Instruction instruction) {
    if (program.instructions.size() == max_instructions)
        program.scenario->flow[0].place.fail("the flow has too many steps");
    program.instructions.push_back(std::move(instruction));
    return static_cast<Index>(program.instructions.size() - 1);
}

bool is_quiet(const Instruction& instruction) noexcept {
    using Kind = Instruction::Kind;
    return instruction.kind == Kind::set || instruction.kind == Kind::expect || instruction.kind == Kind::close;
}

void resolve_forks(Program& program) {
    const std::vector<Instruction> unresolved = program.instructions;
    for (size_t index = 0; index < unresolved.size(); ++index) {
        if (unresolved[index].kind < Instruction::Kind::fork) continue;
        Instruction resolved = ForkResolver(program, unresolved, unresolved[index]).resolve(static_cast<Index>(index));
        program.instructions[index] = std::move(resolved);
    }
}

}  // namespace tcaptain::engine
