// A scenario compiled for one side: a graph of things to send, to wait for and to work out.
#pragma once

#include "engine/program/expectation.hpp"
#include "engine/program/formula.hpp"
#include "engine/program/note.hpp"
#include "engine/program/sending.hpp"
#include "engine/scenario/errors.hpp"

namespace tcaptain::engine {

/// Of an instruction, or of something else in a program.
using Index = u16;

constexpr size_t max_programs = 255;

/// A message that ends a wait, and where it leads.
struct Edge {
    Index expectation = 0;
    Index next = 0;
    Index step = 0;  ///< The index of its message.
    Index rest = 0;  ///< Where a journey awaits what a Begin did not bring.
    u8 leg = 0;
    bool opens = false;                      ///< Its message starts a leg.
    bool is_plain = true;                    ///< It has no error, and its address and time do not matter.
    bool ends_leg = false;                   ///< If the message leaves the dialogue open, we end it.
    Duration peer_pause{};                   ///< Added to its timeout.
    Duration limit{};                        ///< How long it is waited for, in all.
    std::optional<u8> subsystem;             ///< To which a Begin must be sent.
    std::optional<Whereabouts> own_address;  ///< From which a Begin is answered, if not the one called.
};

struct Instruction {
    enum class Kind : u8 {
        done,
        send,
        wait,
        pause,
        close,  ///< A prearranged end.
        set,
        expect,
        branch,
        choose,
        stimulus,
        inconclusive,
        count_error,  ///< One that has just been sent.
        skip,
        // These are gone once the graph is resolved.
        fork,        ///< The other side decides which of `targets` follows.
        peer_pause,  ///< The other side pauses.
    };
    struct Target {
        Index next;
        u64 below = 0;  ///< Of a `choose`: taken when 64 random bits are below this, and no earlier one is.
    };

    Kind kind = Kind::done;
    bool lapses = false;      ///< The end of a wait is no failure, but leads to `next`.
    bool is_silence = false;  ///< It lapses, and no other message may come meanwhile.
    bool listens = false;     ///< One of its edges opens a leg.
    Index next = 0;
    Index operand = 0;  ///< The sending, the leg, the formula, or the error's label.
    Index step = 0;     ///< The index of the message that a journey here is about to send or receive.
    std::vector<Edge> edges;
    Duration length{};            ///< Of a wait.
    std::vector<Target> targets;  ///< Those of a `branch` are for true and for false.
    Cell cell;
    std::optional<Use> key;  ///< By which a Begin finds a journey that listens here.
    const Step* written = nullptr;
};

/// A standing rule, for the side that receives what it is about.
struct Rule {
    const StandingRule* written;
    std::optional<Pattern> trigger;
    std::optional<Encoding> answer;
};

/// What to play when the node refuses the version of a Begin.
struct Fallback {
    const WrittenMessage* refused;
    const WrittenMessage* instead;
    Index start;
    u8 tolerance;
};

/// Each shard has a copy, as it remembers sizes and layouts. The scenario outlives it.
struct Program {
    /// A memory of up to this size lies in the journey's slot.
    static constexpr size_t octets_in_slot = 8;
    static constexpr u16 max_turns = 10'000;

    const Scenario* scenario = nullptr;
    Side side = Side::opening;
    tcap::Variant first_variant = tcap::Variant::itu;
    Index start = 0;
    std::vector<Instruction> instructions;  ///< None when something else plays this side.
    std::vector<Sending> sendings;
    std::vector<Expectation> expectations;
    std::vector<Formula> formulas;
    std::vector<Rule> rules;
    std::vector<Note> notes;
    std::vector<Fallback> fallbacks;
    sccp::PackedAddress second_address;
    std::vector<WrittenError> errors;
    /// In the memory: a bit for each error that the journey has met, unless every error would end it.
    std::optional<u32> errors_place;

    /// Without an itinerary, a journey is one leg at a time, in its own slot, and keeps to TCAP's order.
    bool has_itinerary = false;
    bool listens = false;          ///< For a Begin, once it has started.
    bool keeps_legs_open = false;  ///< A leg can send and receive until the journey is over, whatever has ended it.
    size_t slots = 1;              ///< The most that a journey holds at once.
    size_t memory_size = 0;
    u32 gathered_place = 0;  ///< In the memory: what has come for each edge that awaits components.
    u32 gathered_size = 0;   ///< Of each.
    u32 turns_place = 0;     ///< How many turns its loops have taken.

    /// Of a scenario that answers unasked dialogues: the one of the mix that it belongs to, and its entry there.
    size_t host = 0;
    const Scenario::Service* service = nullptr;

    /// Fills in the waits for which no step has a timeout.
    void set_timeout(Duration usual) noexcept;
};

/// Throws InputError.
Program compile(const Scenario& scenario, Side side, u64 seed, const Site& site = {});

/// A program for each scenario, and after those the ones that answer unasked dialogues. Throws InputError.
std::vector<Program> compile_all(std::span<const std::unique_ptr<Scenario>> scenarios, Side side, u64 seed,
                                 const Site& site);

/// Compiles each side that can be played, for the InputError alone.
void check_playable(const Scenario& scenario, const Site& site = {});

}  // namespace tcaptain::engine
