// Whether a message means what a scenario expects, whatever its length forms, IDs and further fields.
#pragma once

#include <functional>

#include "dataplane/tcap/transactions.hpp"
#include "engine/program/source.hpp"
#include "engine/tally/failure.hpp"

namespace tcaptain::engine {

/// A value that the other role chose, kept in order to send it back.
struct Cell {
    static constexpr size_t max_per_dialogue = 8;

    u8 size_plus_one;  ///< 0 until a value has come.
    u8 octets[31];
};

/// What one dialogue remembers.
struct Memory {
    u64 number;
    u8* invoke_ids;
    Cell* cells;
};

/// What a role does with a variable at one place in a message.
struct Use {
    std::shared_ptr<const Source> source;  ///< To send or check its own value.
    std::optional<u8> cell;                ///< To remember the other role's, or send that back.
    /// When sending a number back in another format: the one in which it came.
    std::optional<dictionary::NumberFormat> came_as;
};

class Expectation {
public:
    using Binder = std::function<Use(const dictionary::Value&)>;

    Expectation(const WrittenMessage& expected, const Binder& bind);

    /// Fills in `memory` as it goes.
    [[nodiscard]] Failure match(const tcap::Incoming& incoming, const Memory& memory) noexcept;

    [[nodiscard]] const WrittenMessage& message() const noexcept { return *expected_; }

private:
    struct Pattern {
        const dictionary::Value* value;
        bool loose;  ///< Inside an example, where it is looked for only to be remembered.
        Use use;
        std::vector<Pattern> children;
    };

    /// What is left to do once the structure is known to be right.
    struct Check {
        enum class Kind : u8 { keep_id, id_is, kept_id_is, value } kind;
        u8 number;  ///< A register or an ID.
        Slice place;
        const Pattern* pattern;
        u8 offset;
    };

    /// The structure is walked once for each layout that the decoder recognises.
    struct Plan {
        u64 key = 0;
        Failure failure;
        size_t count = 0;
        std::vector<Check> checks;
    };

    Pattern compile(const dictionary::Value& value, bool loose, const Binder& bind, size_t& checks);
    [[nodiscard]] Failure match_head(const tcap::Incoming& incoming) const noexcept;
    [[nodiscard]] Failure match_case_dialogue(const tcap::Incoming& incoming) const noexcept;
    Failure match_id(const InvokeId& id, Slice found, Plan& plan) const noexcept;
    Failure match_components(const tcap::Incoming& incoming, Plan& plan) const noexcept;
    Failure match_element(const Pattern& pattern, const ber::Element& element, Bytes whole, Plan& plan) const noexcept;
    Failure match_children(const Pattern& pattern, Bytes content, Bytes whole, Plan& plan) const noexcept;

    const WrittenMessage* expected_;
    std::vector<std::optional<Pattern>> parameters_;
    bool layout_decides_ = true;  ///< Not when it looks inside an OCTET STRING, which a layout says nothing of.
    std::array<Plan, 4> plans_;
};

/// Why a message that nothing was waiting for fails its dialogue.
Failure explain_unexpected(const tcap::Incoming& incoming) noexcept;

}  // namespace tcaptain::engine
