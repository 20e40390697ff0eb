// A message or a component encoded once, with holes for IDs and variables.
#pragma once

#include "dataplane/tcap/transactions.hpp"
#include "engine/program/bindings.hpp"
#include "engine/program/route.hpp"

namespace tcaptain::engine {

/// The values for the holes of one message.
struct HoleValues {
    // Left uninitialised: clearing them would cost more than the message.
    HoleValues() noexcept {}  // NOLINT(modernize-use-equals-default)

    union {
        Bytes values[ber::Template::max_holes];
    };
    u8 scratch[ber::Template::max_holes][Source::scratch_size];
};

struct Hole {
    enum class Kind : u8 { variable, kept_id, own_id } kind = Kind::variable;
    u8 number = 0;  ///< What is added to a kept ID, or an own ID that is not counted.
    std::optional<u32> id_place;
    std::optional<u32> counter;
    Use use;
};

struct Encoding {
    std::vector<Hole> holes;  ///< From tcap::first_free_hole on.
    ber::Template octets;

    /// Also notes the IDs that its invokes take.
    void fill(const Memory& memory, HoleValues& out) const noexcept {
        size_t index = tcap::first_free_hole;
        for (const Hole& hole : holes) {
            u8* scratch = out.scratch[index];
            if (hole.kind == Hole::Kind::variable) {
                out.values[index++] = hole.use.value(memory, scratch);
                continue;
            }
            *scratch = hole.kind == Hole::Kind::kept_id ? u8(memory.octets[*hole.id_place] + hole.number)
                                                        : take_id(hole, memory);
            out.values[index++] = {scratch, 1};
        }
    }

private:
    static u8 take_id(const Hole& hole, const Memory& memory) noexcept;
};

struct Sending {
    const WrittenMessage* message;
    tcap::MessageType type;
    bool starts_leg;
    bool has_portion;  ///< When it opens its leg.
    Encoding encoding;
    std::optional<ber::Template> as_first_answer;  ///< When that differs.
    std::optional<Route> route;                    ///< When it may open its leg.
    size_t longest = 0;                            ///< In octets, with the longest values that are listed.

    /// What it means that the peer has ended the dialogue first: nothing, if this would only have ended it too.
    [[nodiscard]] Failure after_peers_end() const noexcept {
        if (message->is_last() && message->components.empty()) return {};
        return {Cause::unexpected_message, static_cast<i32>(tcap::MessageType::end)};
    }
};

// These throw InputError.
/// `left_out` has a bit for each component that is not sent.
Sending encode_message(const WrittenMessage& message, Bindings& bindings, u64 left_out = 0);
/// The component alone.
Encoding encode_answer(const StandingRule& rule, Bindings& bindings);

/// How a message with faults looks to its receiver, when it is sent in the first journey.
tcap::MessageHead foresee(const WrittenMessage& faulty, const Scenario& scenario);

}  // namespace tcaptain::engine
