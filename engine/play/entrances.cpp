#include "engine/play/entrances.hpp"

namespace tcaptain::engine {
namespace {

// The last arc of a context is its version (TS 29.002 17.3.1).
bool is_other_version(Bytes known, Bytes unknown) noexcept {
    return known.size() == unknown.size() && !known.empty() && !equal(known, unknown) &&
           equal(known.first(known.size() - 1), unknown.first(known.size() - 1));
}

/// Empty when a later leg has that very version: the Begin then came out of turn, and no other version would help.
Bytes version_in_later_legs(std::span<const Program> programs, Bytes unknown) noexcept {
    Bytes found;
    for (const Program& program : programs) {
        for (const WrittenMessage& message : program.scenario->messages) {
            if (!message.starts_leg() || message.sender == program.side) continue;
            if (equal(message.named_context, unknown)) return {};
            if (found.empty() && is_other_version(message.named_context, unknown)) found = message.named_context;
        }
    }
    return found;
}

}  // namespace

Entrances::Entrances(std::span<Program> programs, Sifter& sifter, size_t shard, size_t shards)
    : programs_(programs), sifter_(sifter), shards_(shards), numbers_(programs.size(), shard) {
    for (size_t index = 0; index < programs.size(); ++index) {
        Program& program = programs[index];
        if (program.side != Side::answering || program.instructions.empty()) continue;
        blank_.resize(std::max(blank_.size(), program.memory_size + 1));
        for (const Edge& edge : program.instructions[program.start].edges) {
            Expectation& expectation = program.expectations[edge.expectation];
            for (Entrance& earlier : entrances_) {
                if (open_alike(earlier.expectation->message(), expectation.message()))
                    earlier.rivals.push_back(entrances_.size());
            }
            entrances_.push_back({index, &edge, &expectation, Likeness(expectation.message(), *program.scenario)});
        }
    }
}

[[gnu::noinline]] Entrances::Match Entrances::search(const tcap::Incoming& opening) noexcept {
    Match nearest;
    for (const Entrance& entrance : entrances_) {
        const Failure failure = match(entrance, opening);
        if (failure.cause > nearest.failure.cause) nearest = {.program = entrance.program, .failure = failure};
        if (failure) continue;
        // An earlier one that refused a value may accept the next Begin of this layout.
        if (opening.layout != 0 && nearest.failure.cause <= Cause::unexpected_operation)
            shortcuts_[opening.layout % shortcuts_.size()] = {opening.layout, &entrance};
        return enter(entrance, opening);
    }
    return find_by_sifting(opening, nearest);
}

[[gnu::noinline]] Entrances::Match Entrances::prefer_likest(const Entrance& first,
                                                            const tcap::Incoming& opening) noexcept {
    const Entrance* best = &first;
    i64 highest = first.likeness.of(opening);
    for (const size_t index : first.rivals) {
        const Entrance& rival = entrances_[index];
        const i64 likeness = rival.likeness.of(opening);
        if (likeness <= highest || match(rival, opening)) continue;
        best = &rival;
        highest = likeness;
    }
    return {best->program, best->edge};
}

[[gnu::noinline]] Entrances::Match Entrances::find_by_sifting(const tcap::Incoming& opening, Match nearest) noexcept {
    if (!nearest.failure && !entrances_.empty()) nearest.program = entrances_[0].program;
    if (!nearest.failure) nearest.failure = explain_unexpected(opening);
    Match best = nearest;
    Sifting::Verdict best_verdict = Sifting::Verdict::refused;
    for (const Entrance& entrance : entrances_) {
        const Memory memory{numbers_[entrance.program], blank_.data()};
        const Sifting sifting =
            sifter_.judge({programs_[entrance.program], {entrance.edge, 1}, entrance.edge->leg, opening, memory});
        const bool is_faulty = entrance.expectation->is_damaged_as_written(opening.message);
        const Sifting::Verdict verdict =
            is_faulty ? std::max(sifting.verdict, Sifting::Verdict::tolerated) : sifting.verdict;
        if (verdict <= best_verdict) continue;
        best = {entrance.program, entrance.edge, false};
        best_verdict = verdict;
    }
    return best;
}

Bytes Entrances::context_in_place_of(Bytes unknown, size_t program) const noexcept {
    Bytes own;
    for (const Entrance& entrance : entrances_) {
        const Bytes known = entrance.expectation->message().named_context;
        if (is_other_version(known, unknown)) return known;
        if (entrance.program == program && own.empty()) own = known;
    }
    const Bytes of_later_leg = version_in_later_legs(programs_, unknown);
    if (!of_later_leg.empty()) return of_later_leg;
    return own.empty() ? unknown : own;
}

}  // namespace tcaptain::engine
