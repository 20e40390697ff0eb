// A TC-user of one shard, as the controlling thread sees it: a player of scenarios, or a built-in node.
#pragma once

#include "dataplane/shard.hpp"
#include "engine/scenario/scenario.hpp"
#include "engine/tally/tally.hpp"

namespace tcaptain::engine {

/// The shape of a tally for these scenarios.
inline std::vector<size_t> message_counts(std::span<const std::unique_ptr<Scenario>> scenarios) {
    std::vector<size_t> counts;
    for (const auto& scenario : scenarios) counts.push_back(scenario->messages.size());
    return counts;
}

class Actor {
public:
    virtual ~Actor() = default;

    /// Gives the actor an empty tally for the one that it has been filling.
    void swap_tally(std::unique_ptr<Tally>& empty) noexcept { std::swap(tally_, empty); }
    [[nodiscard]] std::unique_ptr<Tally> make_tally() const { return std::make_unique<Tally>(message_counts_); }
    [[nodiscard]] size_t open() const noexcept { return open_; }
    [[nodiscard]] Shard& shard() const noexcept { return shard_; }

    /// Refuses new dialogues from now on.
    void close() noexcept { closed_ = true; }
    /// Fails every open dialogue, and aborts those that can be.
    virtual void abandon() noexcept = 0;

protected:
    /// One number of messages for each scenario.
    Actor(Shard& shard, std::vector<size_t> message_counts)
        : shard_(shard), message_counts_(std::move(message_counts)), tally_(make_tally()) {}

    Shard& shard_;
    std::vector<size_t> message_counts_;
    std::unique_ptr<Tally> tally_;
    size_t open_ = 0;
    bool closed_ = false;
};

}  // namespace tcaptain::engine
