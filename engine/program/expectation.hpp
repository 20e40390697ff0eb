// Whether a whole message is the one that a step has written.
#pragma once

#include "dataplane/tcap/transactions.hpp"
#include "engine/program/pattern.hpp"

namespace tcaptain::engine {

class Expectation {
public:
    /// Throws InputError.
    Expectation(const WrittenMessage& expected, Bindings& bindings);

    [[nodiscard]] const WrittenMessage& message() const noexcept { return *expected_; }
    /// Those of its components, and then of their substitutes.
    [[nodiscard]] std::span<const Pattern> patterns() const noexcept { return patterns_; }

    /// Whether it has just the written components, in their order. Leaves the memory as it is.
    [[nodiscard]] Failure match(const tcap::Incoming& incoming, const Memory& memory) noexcept;
    /// Remembers what is to be remembered of the message that has just matched.
    void keep(const tcap::Incoming& incoming, const Memory& memory) const noexcept {
        surveys_[incoming.layout % surveys_.size()].findings.keep(incoming.octets, memory);
    }

    /// Its dialogue portion alone.
    [[nodiscard]] Failure match_portion(const tcap::Incoming& incoming) const noexcept;
    /// Its user information alone, where that is written by its fields.
    [[nodiscard]] Failure survey_information(const tcap::Incoming& incoming, Findings& findings) const noexcept;
    [[nodiscard]] size_t information_size() const noexcept { return information_ ? information_->size() : 0; }
    /// The hash of the value that tells which journey a Begin is for, if it has that.
    [[nodiscard]] std::optional<u64> key(const tcap::Incoming& incoming, Findings& scratch) noexcept;

    /// For a message that is written with faults: how it looks when it arrives.
    void foresee_damage(const tcap::MessageHead& damaged) noexcept { damaged_ = damaged; }
    /// Whether it is damaged in just that way, so that nothing more can be asked of it.
    [[nodiscard]] bool is_damaged_as_written(const tcap::Message& message) const noexcept;
    /// For such a message, whose invokes are taken to have the IDs that are written.
    void keep_written_ids(const Memory& memory) const noexcept {
        for (const Pattern& pattern : patterns_) pattern.keep_written_id(memory);
    }

private:
    /// The structure is walked once for each layout that the decoder recognises.
    struct Survey {
        u64 key = 0;
        Failure failure;
        Findings findings;
    };

    Survey& survey(const tcap::Incoming& incoming) noexcept;
    [[nodiscard]] Failure match_head(const tcap::Incoming& incoming) const noexcept;
    [[nodiscard]] Failure match_exact_portion(const tcap::Incoming& incoming) const noexcept;
    [[nodiscard]] Failure survey_components(const tcap::Incoming& incoming, Findings& findings) const noexcept;

    const WrittenMessage* expected_;
    std::vector<Pattern> patterns_;
    size_t usual_count_ = 0;  ///< So many of them make up the message that takes the short way.
    std::optional<Pattern> information_;
    bool layout_decides_ = true;
    std::array<Survey, 4> surveys_;
    std::optional<tcap::MessageHead> damaged_;
};

/// Why a message that nothing was waiting for fails its dialogue.
Failure explain_unexpected(const tcap::Incoming& incoming) noexcept;

}  // namespace tcaptain::engine
