// A scenario compiled for one role: a graph of things to send, to wait out and to expect.
#pragma once

#include "engine/program/expectation.hpp"

namespace tcaptain::engine {

/// A message encoded once, with holes.
struct Sending {
    /// An invoke ID that was kept, or a variable.
    struct Hole {
        std::optional<u8> id_register;
        u8 id_offset = 0;
        Use use;
        dictionary::NumberFormat number;
    };

    const WrittenMessage* message;
    std::vector<Hole> holes;  ///< From tcap::first_free_hole on.
    ber::Template octets;
    std::optional<ber::Template> as_first_answer;  ///< When that differs.
};

/// Each shard has a copy, as it remembers sizes and layouts. The scenario outlives it.
struct Program {
    using Index = u16;

    struct Edge {
        Index expectation;
        Index next;
    };

    struct Node {
        /// Those from `say` on are in test cases only.
        enum class Kind : u8 { done, send, pause, expect, say, listen, stimulus, inconclusive } kind = Kind::done;
        Index sending = 0;
        Index next = 0;
        Delay pause;
        std::vector<Edge> edges;
        std::optional<Duration> timeout;
        Duration peer_pause{};    ///< Added to the timeout.
        bool is_silence = false;  ///< The timeout is no failure, but leads to `next`.
        int line = 0;
        const std::string* text = nullptr;
    };

    const Scenario* scenario = nullptr;
    Index start = 0;
    std::vector<Node> nodes;
    std::vector<Sending> sendings;
    std::vector<Expectation> expectations;
    size_t cells = 0;

    /// The index of the message that a dialogue at this node is about to send or receive.
    [[nodiscard]] size_t step_at(Index node) const noexcept;
};

/// Throws InputError.
Program compile(const Scenario& scenario, Role role, u64 seed);

/// Compiles each role that can be played, for the InputError alone.
void check_playable(const Scenario& scenario);

}  // namespace tcaptain::engine
