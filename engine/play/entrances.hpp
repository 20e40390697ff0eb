// Finds the scenario with which a Begin or Unidirectional starts a journey.
#pragma once

#include "engine/play/likeness.hpp"
#include "engine/play/sifter.hpp"

namespace tcaptain::engine {

class Entrances {
public:
    struct Match {
        size_t program = 0;
        const Edge* edge = nullptr;  ///< Null when none accepts it; `program` is then the one that came nearest.
        bool is_whole = true;        ///< It is just the message that is written, and needs no sifting.
        Failure failure;
    };

    /// Of the programs for the answering side. They, and the sifter, outlive it.
    Entrances(std::span<Program> programs, Sifter& sifter, size_t shard, size_t shards);

    [[nodiscard]] bool is_empty() const noexcept { return entrances_.empty(); }

    /// The first that accepts it, unless a rival that accepts it too is more like it.
    [[nodiscard]] Match find(const tcap::Incoming& opening) noexcept {
        const Shortcut& shortcut = shortcuts_[opening.layout % shortcuts_.size()];
        const bool is_known = shortcut.layout == opening.layout && shortcut.entrance != nullptr;
        if (is_known && !match(*shortcut.entrance, opening)) return enter(*shortcut.entrance, opening);
        return search(opening);
    }

    /// Of the program's next journey, which thereby starts.
    u64 take_number(size_t program) noexcept {
        const u64 number = numbers_[program];
        numbers_[program] += shards_;
        return number;
    }

    /// What to offer a peer whose context is not known: another version of it, else that of the program.
    [[nodiscard]] Bytes context_in_place_of(Bytes unknown, size_t program) const noexcept;

private:
    struct Entrance {
        size_t program;
        const Edge* edge;
        Expectation* expectation;
        mutable Likeness likeness;   ///< It remembers the last layout.
        std::vector<size_t> rivals;  ///< The later ones that open alike.
    };

    /// The first entrance with the context and operations that the Begins of one layout have.
    struct Shortcut {
        u64 layout = 0;
        const Entrance* entrance = nullptr;
    };

    [[nodiscard]] Match enter(const Entrance& first, const tcap::Incoming& opening) noexcept {
        return first.rivals.empty() ? Match{first.program, first.edge} : prefer_likest(first, opening);
    }
    [[nodiscard]] Match search(const tcap::Incoming& opening) noexcept;
    [[nodiscard]] Failure match(const Entrance& entrance, const tcap::Incoming& opening) noexcept {
        return entrance.expectation->match(opening, {numbers_[entrance.program], blank_.data()});
    }
    [[nodiscard]] Match prefer_likest(const Entrance& first, const tcap::Incoming& opening) noexcept;
    [[nodiscard]] Match find_by_sifting(const tcap::Incoming& opening, Match nearest) noexcept;

    std::span<Program> programs_;
    Sifter& sifter_;
    size_t shards_;
    std::vector<u64> numbers_;
    std::vector<Entrance> entrances_;
    std::array<Shortcut, 64> shortcuts_{};
    Octets blank_;  ///< The memory of a journey that has yet to start.
};

}  // namespace tcaptain::engine
